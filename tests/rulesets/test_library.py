from datetime import date

import pytest

import keelmark
from tests.support import CARGO_SHIP, EXAMPLES, HEADING, checks, notes, refusal_of, rules_of

CHECK = "checks: [{id: a, require: 'true'}]\n"
STRICTER = (
    HEADING.replace("id: own", "id: imo-a749").replace("2000-01-01", "2020-01-01")
    + "extends: imo-a749\nchecks: [{id: gm, value: condition.gm, at_least: 0.5 m}]"
)


@pytest.mark.parametrize(("day", "edition"), [(date(2025, 12, 31), "2020"), (date(2026, 1, 1), "2026")])
def test_the_edition_in_force_is_used(day, edition):
    result = keelmark.check(
        EXAMPLES / "anchors/record.yaml", keelmark.load_rules(EXAMPLES / "anchors/rules"), as_of=day
    )
    assert [(rules.id, rules.edition) for rules in result.rule_sets] == [("harbour-anchors", edition)]


def test_a_named_set_with_no_edition_in_force_is_refused():
    assert "no edition of imo-a749" in refusal_of(keelmark.check, CARGO_SHIP, only="imo-a749", as_of=date(1990, 1, 1))


def test_an_unknown_set_is_refused():
    assert "Did you mean imo-a749?" in refusal_of(keelmark.check, CARGO_SHIP, only="imo-749")


def test_overlapping_editions_are_refused():
    later = HEADING.replace('"1"', '"2"').replace("2000", "2010")
    assert "overlaps own/1" in refusal_of(rules_of, CHECK, later + CHECK)


def test_a_folder_without_rules_is_refused(tmp_path):
    assert "holds no rule files" in refusal_of(keelmark.load_rules, tmp_path)
    assert "no such folder" in refusal_of(keelmark.load_rules, tmp_path / "rules")


def test_a_folder_shadows_a_shipped_set_and_says_so():
    result = keelmark.check(CARGO_SHIP, rules_of(STRICTER))
    assert checks(result)["gm"].verdict == "fail"
    assert "shadows imo-a749/1993" in notes(result)
    assert {rules.id: rules.shadows for rules in result.rule_sets}["imo-a749"] == "imo-a749/1993"


def test_the_shipped_edition_holds_while_the_folders_is_not_in_force():
    result = keelmark.check(CARGO_SHIP, rules_of(STRICTER), as_of=date(2019, 1, 1))
    assert result.verdict == "pass"
    assert "shadows" not in notes(result)


@pytest.mark.parametrize("switch", ["applies: 'false'", "selection: named"])
def test_shadowing_a_set_to_switch_it_off_is_not_silent(switch):
    result = keelmark.check(CARGO_SHIP, rules_of(f"{STRICTER}\n{switch}"))
    assert "gm" not in checks(result)
    assert "shadows imo-a749/1993" in notes(result)
