import importlib
import re

import pytest

from keelmark import subjects
from keelmark.engine.guarding import all_guards, guard_modules, guards_in
from keelmark.facts.catalogue import Catalogue, catalogue, facts_of
from keelmark.facts.guard import ALL_THAT_FLOAT
from tests.support import ROOT, run_in, scratch_copy

FOLDER = ROOT / "src" / "keelmark" / "subjects"


def test_every_folder_is_listed():
    assert sorted(subjects.NAMES) == sorted(path.parent.name for path in FOLDER.glob("*/__init__.py"))


def test_every_guard_that_is_written_is_run():
    names = (".".join(path.relative_to(ROOT / "src").with_suffix("").parts) for path in FOLDER.rglob("*.py"))
    with_guards = {module for module in map(importlib.import_module, names) if guards_in(module)}
    assert with_guards <= set(guard_modules())


def test_every_guard_reaches_some_fact():
    """A misspelt reach would block nothing."""
    facts = [f"{kind}.{name}" for kind in catalogue().kinds for name in facts_of(kind)]
    reaches = [guard.reach or () for guard in all_guards().values()]
    reaches += [reach for subject in catalogue().subjects for reach in subject.resting_on.values()]
    starts = {start for reach in reaches for start in reach if not start.startswith((ALL_THAT_FLOAT, "declared."))}
    assert {start for start in starts if not any(fact.startswith(start) for fact in facts)} == set()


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
    assert "bridge_passage.clearance" in run_in(scratch, "-m", "keelmark", "facts").stdout
    assert run_in(scratch, "-m", "keelmark", "report", "bridges.yaml", "-o", "r.html").returncode == 0
    assert "Heights above the water" in (scratch / "r.html").read_text(encoding="utf-8")


def test_its_guard_withholds_a_pass(with_the_manuals_subject):
    scratch = with_the_manuals_subject
    record = (scratch / "bridges.yaml").read_text(encoding="utf-8")
    (scratch / "slip.yaml").write_text(record.replace("8.4 m", "0.84 m"), encoding="utf-8")
    ran = run_in(scratch, "-m", "keelmark", "check", "slip.yaml")
    assert (ran.returncode, "air_draught 0.84 m (slip.yaml:4) does not fit" in ran.stdout) == (3, True)
