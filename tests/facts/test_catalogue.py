import re
import shutil

import pytest

from keelmark.facts.catalogue import Catalogue, catalogue
from tests.support import ROOT, run_in, scratch_copy


def test_two_subjects_cannot_take_one_name():
    with pytest.raises(TypeError, match="two subjects declare vessel"):
        Catalogue([catalogue().subjects[0]] * 2)


@pytest.fixture(scope="module")
def with_the_manuals_subject(tmp_path_factory):
    """A scratch copy with the files of the example in docs/architecture.md, and its one line."""
    scratch = scratch_copy(tmp_path_factory.mktemp("toy"))
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    for path, text in re.findall(r"^`(\S+)`:\n\n```\w+\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        (scratch / path).parent.mkdir(exist_ok=True)
        (scratch / path).write_text(text, encoding="utf-8")
    names = scratch / "src/keelmark/subjects/__init__.py"
    names.write_text(names.read_text(encoding="utf-8").replace("\n)", '\n    "bridges",\n)'), encoding="utf-8")
    return scratch


def test_a_subject_is_added_by_one_folder_and_one_line(with_the_manuals_subject):
    scratch = with_the_manuals_subject
    ran = run_in(scratch, "-m", "keelmark", "check", "bridges.yaml")
    assert (ran.returncode, ran.stderr) == (0, "")
    assert re.search(r"pass +clearance +0\.7000? m +≥ 0\.3000? m", ran.stdout)  # 9.1 m less 8.4 m
    assert "Only in calm water." in ran.stdout
    assert "bridge_passage.clearance" in run_in(scratch, "-m", "keelmark", "facts").stdout
    assert run_in(scratch, "-m", "keelmark", "report", "bridges.yaml", "-o", "r.html").returncode == 0
    assert "Heights above the water" in (scratch / "r.html").read_text(encoding="utf-8")


def test_its_guard_withholds_a_pass(with_the_manuals_subject):
    scratch = with_the_manuals_subject
    record = (scratch / "bridges.yaml").read_text(encoding="utf-8")
    (scratch / "slip.yaml").write_text(record.replace("8.4 m", "0.84 m"), encoding="utf-8")
    ran = run_in(scratch, "-m", "keelmark", "check", "slip.yaml")
    assert (ran.returncode, "air_draught 0.84 m (slip.yaml:4) does not fit" in ran.stdout) == (3, True)


def with_mistake(sound, folder, file, right, wrong):
    scratch = shutil.copytree(sound, folder / "copy", symlinks=True)
    path = scratch / "src/keelmark/subjects/bridges" / file
    assert right in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(right, wrong), encoding="utf-8")
    shutil.rmtree(path.parent / "__pycache__", ignore_errors=True)
    return scratch


@pytest.mark.parametrize(
    ("file", "right", "wrong", "words"),
    [
        ("facts.py", '("bridge_passages",)', '("bridge_passage",)', "PassageFacts.listed_at must be"),
        ("facts.py", '("bridge_passages",)', '("bridge_passages")', "PassageFacts.listed_at must be"),
        ("facts.py", "float(headroom - air_draught)", "None", "PassageFacts.clearance must give a length, not None"),
        ("__init__.py", "guards=[guards],", "", "does not list its guards"),
        ("__init__.py", "[guards]", "[guards.air_draught]", "must list modules"),
        ("__init__.py", "{facts.PassageFacts:", "{section.Passage:", "must be classes of facts"),
        ("guards.py", ", PassageFacts)", ")", "air-draught would never run"),
        ("guards.py", ", PassageFacts)", ", PassageFacts.model)", "air-draught would never run"),
        ("guards.py", ", PassageFacts)", ', PassageFacts, reach=("bridges.",))', "no fact starts with that"),
    ],
)
def test_a_mistake_in_its_code_is_named_and_gives_no_pass(
    with_the_manuals_subject, tmp_path, monkeypatch, file, right, wrong, words
):
    monkeypatch.delenv("KEELMARK_DEBUG")
    scratch = with_mistake(with_the_manuals_subject, tmp_path, file, right, wrong)
    record = (scratch / "bridges.yaml").read_text(encoding="utf-8")
    (scratch / "slip.yaml").write_text(record.replace("8.4 m", "0.84 m"), encoding="utf-8")
    ran = run_in(scratch, "-m", "keelmark", "check", "slip.yaml")
    assert (ran.returncode, words in ran.stderr) == (70, True)


@pytest.mark.parametrize(
    "instead",
    [
        "from keelmark.facts.lazy import require; require(passage.vessel('breadth'))",
        "from keelmark.facts.exhibits import Chart, Series; return [Chart(Text('A'), *columns, [Series('', [])])]",
    ],
)
def test_its_annex_may_lack_an_input(with_the_manuals_subject, tmp_path, instead):
    scratch = with_mistake(
        with_the_manuals_subject, tmp_path, "annex.py", "    return [", f"    {instead}\n    return ["
    )
    assert run_in(scratch, "-m", "keelmark", "report", "bridges.yaml", "-o", "own.html").returncode == 0
    assert "Heights above the water" not in (scratch / "own.html").read_text(encoding="utf-8")
