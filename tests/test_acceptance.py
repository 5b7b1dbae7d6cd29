import json
import tomllib

import pytest

from tests.support import CASES

EXPECTED = [
    case for path in sorted(CASES.glob("*.toml")) for case in tomllib.loads(path.read_text(encoding="utf-8"))["case"]
]
EXIT_CODES = {"pass": [0], "fail": [1], "refused": [2], "undetermined": [3], "any": [0, 1, 3]}
EXIT_CODES |= {"no pass": [1, 2, 3], "no verdict": [2, 3]}


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: " ".join([case["record"], *case.get("rules", [])]))
def test_case(case, cli):
    options = [*case.get("options", []), *(f"--rules={name}" for name in case.get("rules", []))]
    options += ["--rules-dir", CASES / case["rules_dir"]] if "rules_dir" in case else []
    ran = cli("check", CASES / case["record"], "--format", "json", *options)

    assert ran.code in EXIT_CODES[case["verdict"]], ran.err
    if ran.code == 2:
        assert not ran.out
        assert all(word.lower() in ran.err.lower() for word in case.get("mentions", [])), ran.err
        assert_says(ran.err.replace(str((CASES / case["record"]).parent), ""), case.get("cause"))
        return
    result = json.loads(ran.out)
    assert EXIT_CODES[result["verdict"]] == [ran.code]
    assert_says(" ".join(note["text"] for note in result["restrictions"]), case.get("restricted"))
    if result["verdict"] == "undetermined":
        assert_says(" ".join(check.get("reason") or "" for check in result["checks"]), case.get("cause"))
    for part, key in (("checks", "id"), ("figures", "name")):
        found = {(item["subject"], item[key]): item for item in result[part]}
        for subject, items in case.get(part, {}).items():
            for name, wanted in items.items():
                assert_as_expected(found[subject, name], wanted)


def assert_says(text, words):
    assert words is None or any(word.lower() in text.lower() for word in words), text


def assert_as_expected(found, wanted):
    for key, value in wanted.items():
        if key == "reason":
            assert value.lower() in found[key].lower()
        elif isinstance(value, str):
            assert found[key] == value, found
        elif key != "within":
            assert found[key] == pytest.approx(value, rel=0, abs=wanted.get("within", 1e-9)), found
