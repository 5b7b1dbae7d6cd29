"""Sound ships raise no alarm however they are written down, and a single slip earns a failing one no pass."""

import pytest

from tests.hunt.failing import OTHER_SUBJECTS, UNSEEN, Failing, failing_ships, slipped
from tests.hunt.ships import WAYS, fleet
from tests.subjects.sound import assessed, findings
from tests.support import ROOT


@pytest.mark.parametrize("first", range(0, 120, 10))
def test_a_sound_ship_passes_all_three_ways(first):
    (ship,) = fleet(1, (0.05, 0.08), first)
    for way in WAYS:
        assessment = assessed(getattr(ship, way))
        assert ([finding.reason for finding in findings(assessment)], assessment.result.verdict) == ([], "pass"), way


def unforeseen(outcomes):
    return [(slip.field, slip.kind, slip.detail) for slip, passed in outcomes if passed and slip.field not in UNSEEN]


@pytest.mark.parametrize("way", WAYS)
def test_no_slip_lets_a_failing_ship_pass_unless_it_is_plausible(way):
    for ship in failing_ships(1):
        assert ship.exact.verdict == "fail"
        assert unforeseen(slipped(Failing.of(ship, way))) == []


@pytest.mark.parametrize("name", OTHER_SUBJECTS)
def test_nor_in_the_other_subjects(name):
    assert unforeseen(slipped(OTHER_SUBJECTS[name])) == []


@pytest.mark.parametrize("words", sorted(set(UNSEEN.values())))
def test_the_known_limits_name_each_plausible_kind(words):
    assert words in " ".join((ROOT / "docs/known-limits.md").read_text(encoding="utf-8").lower().split())
