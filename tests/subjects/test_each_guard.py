"""For each guard, a slip that it must find in a record in which it finds nothing otherwise."""

import re
from importlib import import_module
from pathlib import Path

import pytest

from keelmark.engine.guarding import all_guards
from tests.subjects import sound
from tests.subjects.sound import (
    assessed,
    changed,
    findings,
)

SLIPS = [
    slip
    for path in sorted(Path(__file__).parent.glob("*/slips.py"))
    for slip in import_module(f"tests.subjects.{path.parent.name}.slips").SLIPS
]
# These need a mesh or a file with titles, and have tests of their own.
ELSEWHERE = {"misread-table", "totals-in-title", "density-in-title", "limit-in-title", "hull-off-centre", "open-deck"}
ELSEWHERE |= {"tank-mesh-placed", "angle-in-title", "permeability"}


def test_every_guard_is_tried():
    assert {name for name, *_ in SLIPS} | ELSEWHERE == set(all_guards())


@pytest.mark.parametrize(
    "name", [name for name in vars(sound) if name.isupper() and hasattr(vars(sound)[name], "tables")]
)
def test_a_sound_record_raises_no_alarm(name):
    assessment = assessed(vars(sound)[name])
    assert (findings(assessment), assessment.result.verdict in ("pass", "fail")) == ([], True)


@pytest.mark.parametrize(("name", "papers", "words"), SLIPS, ids=[name for name, *_ in SLIPS])
def test_a_slip_is_named_with_its_line_and_gets_no_pass(name, papers, words):
    assessment = assessed(papers)
    reason = " ".join(finding.reason for finding in findings(assessment) if finding.guard.id == name)
    assert words in reason
    assert re.search(r"\.(yaml|csv)(:\d+)?\b", reason)
    assert assessment.result.verdict != "pass"


@pytest.mark.parametrize(("name", "papers"), [slip[:2] for slip in SLIPS if all_guards()[slip[0]].explainable])
def test_an_explanation_lifts_its_guard_and_becomes_a_restriction(name, papers):
    assessment = assessed(changed(papers, {f"explanations.{name}": "It is really so."}))
    assert name not in {finding.guard.id for finding in findings(assessment)}
    assert any("“It is really so.”" in note.text for note in assessment.result.restrictions)
