import pytest

from keelmark.reading.tree import parse_tree
from tests.support import refusal_of


def parsed(text, label="a.yaml"):
    problems = []
    return parse_tree(text, label, problems), "\n".join(map(str, problems))


def test_scalars_stay_text():
    assert parsed("article: 3.10\neni: 04012345\nflag: NO")[0] == {"article": "3.10", "eni": "04012345", "flag": "NO"}


def test_a_duplicate_key_names_both_lines():
    assert "a.yaml:3: gm: duplicate key: 'gm' is already given on line 1" in parsed("gm: 1\nkg: 2\ngm: 3")[1]


def test_a_duplicate_key_in_json_is_refused_too():
    assert "a.json:2: gm: duplicate key" in parsed('{"gm": 1,\n"gm": 2}', "a.json")[1]


def test_tags_are_refused():
    assert "tags are not allowed" in parsed("a: !!python/object:os.system x")[1]


def test_a_merge_keeps_the_entries_own_values():
    tree, problems = parsed("a: &plan {x: 1, y: 2}\nb: {<<: *plan, y: 3}")
    assert (tree["b"], problems) == ({"x": "1", "y": "3"}, "")


def test_a_decimal_comma_inside_braces_stays_one_value():
    assert parsed("a: {mass: 80,5 t, vcg: 1,92}")[0]["a"] == {"mass": "80,5 t", "vcg": "1,92"}


@pytest.mark.parametrize(
    ("text", "label", "cause"),
    [
        ("", "a.yaml", "empty"),
        ("a:\n\tb: 1", "a.yaml", "a.yaml:2: YAML allows no tabs"),
        ("a: [1\nb: 2", "a.yaml", "not valid YAML"),
        ("a: 1\n---\nb: 2", "a.yaml", "second document"),
        ('{"a": 1,}', "a.json", "a.json:1: this is not valid JSON"),
        ("a: *nowhere", "a.yaml", "names no anchor"),
    ],
)
def test_a_broken_file_says_what_is_wrong(text, label, cause):
    assert cause in refusal_of(parsed, text, label)
