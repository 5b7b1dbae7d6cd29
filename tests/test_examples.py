"""Every rule set for ships has an example that earns a certificate, and a place in the manual's table."""

from datetime import date

import pytest

import keelmark
from keelmark.rulesets.library import shipped_rules
from tests.support import EXAMPLES, ROOT, pages

CERTIFIED = {
    "seagoing/bulk-carrier": ["imo-is2008", "imo-grain"],
    "seagoing/tanker": ["marpol-intact"],
    "seagoing/tug": ["imo-towing"],
    "seagoing/pontoon": ["imo-pontoon"],
    "seagoing/container-ship": ["imo-container"],
    "seagoing/timber-carrier": ["imo-timber"],
    "seagoing/fishing-vessel": ["imo-fishing", "imo-fishing-wind", "imo-fishing-gm"],
    "seagoing/supply-vessel": ["imo-offshore-supply", "imo-wide-ships"],
    "inland/day-trip-vessel": ["es-trin-passenger"],
    "inland/sailing-vessel": ["inland-sailing"],
    "inland/container-vessel": ["es-trin-containers", "es-trin-freeboard", "es-trin-plating"],
    "inland/crane-pontoon": ["es-trin-floating-equipment"],
    "damage/passenger-vessel": ["es-trin-passenger"],
    "damage/tanker": ["marpol-damage", "load-line-damage"],
    "damage/inland-tanker": ["adn-tankers", "es-trin-long-vessels"],
    "sailing/ketch": ["sail-wind"],
    "strength/cargo-ship": ["imo-is2008", "hull-girder"],
    "canal-ship/trials": ["rosr-anchors", "rosr-evasive"],
}


@pytest.mark.parametrize(("name", "sets"), CERTIFIED.items(), ids=CERTIFIED)
def test_an_example_earns_a_certificate_that_replays(name, sets, tmp_path):
    certificate = keelmark.certify(EXAMPLES / f"{name}.yaml", tmp_path / "c.pdf", only=sets)
    assert set(sets) <= {rules.id for rules in certificate.result.rule_sets}
    assert keelmark.verify(tmp_path / "c.pdf", replay=True).replay.reproduced
    first = pages(tmp_path / "c.pdf")[0]
    assert "Signed electronically" in first
    assert ("not read in the text in force" in first) == (sets != ["marpol-intact"])


def test_the_supply_vessel_needs_her_alternative():
    result = keelmark.check(EXAMPLES / "seagoing/supply-vessel.yaml")
    assert [check.id for check in result.checks if check.verdict == "fail"] == ["peak-angle"]


def test_the_manual_says_what_each_set_covers():
    page = (ROOT / "docs/coverage.md").read_text(encoding="utf-8")
    assert [each.id for each in shipped_rules().choosable(date.today()) if f"`{each.id}`" not in page] == []
