import pytest

import keelmark
from tests.support import CARGO_SHIP, changed, checks, notes, record_of, refusal_of, rules_of

ANCHOR = "inputs: {anchor: {unit: kg}}\nchecks: [{id: a, value: declared.anchor, at_least: 500 kg}]"


def run(result):
    return [rules.id for rules in result.rule_sets]


@pytest.mark.parametrize(
    ("changes", "sets"),
    [
        ({"vessel.keel_laid": "2010-06-30"}, ["imo-a749", "imo-a562"]),
        ({"vessel.keel_laid": "2010-07-01"}, ["imo-is2008"]),
        ({"vessel.length": "24 m"}, ["imo-a749", "imo-a562"]),
        ({"vessel.length": "24 m", "vessel.keel_laid": "2020-01-01"}, ["imo-is2008"]),
        ({"vessel.length": "23.99 m"}, []),
        ({"vessel.length": "23.99 m", "vessel.keel_laid": "2020-01-01"}, []),
        ({"vessel.type": "other"}, []),
    ],
)
def test_sets_select_themselves(changes, sets):
    assert run(keelmark.check(changed(CARGO_SHIP, changes))) == sets


def test_no_check_at_all_is_undetermined():
    result = keelmark.check(record_of("vessel: {name: x, type: other}"))
    assert (result.verdict, result.checks) == ("undetermined", ())
    assert "No check applies" in result.reason


def test_a_scope_that_cannot_be_decided_is_undetermined():
    result = keelmark.check(changed(CARGO_SHIP, {"vessel.keel_laid": None}))
    assert result.verdict == "undetermined"
    assert {check.reason for check in result.checks} == {"Supply vessel.keel_laid."}


@pytest.mark.parametrize(
    ("changes", "note"), [({"vessel.type": "other"}, "does not apply"), ({"vessel.keel_laid": None}, "not known")]
)
def test_a_named_set_runs_whatever_its_scope(changes, note):
    result = keelmark.check(changed(CARGO_SHIP, changes), only="imo-a749")
    assert result.verdict == "pass"
    assert note in notes(result)


def test_a_named_set_with_nothing_to_assess_is_undetermined_beside_one_that_passes():
    result = keelmark.check(CARGO_SHIP, rules_of(ANCHOR), only=["imo-a749", "own"])
    assert (result.verdict, checks(result)["a"].reason) == ("undetermined", "Supply declarations.anchor.")
    result = keelmark.check(changed(CARGO_SHIP, {"conditions": None}), only="imo-a749")
    assert (result.verdict, result.checks[0].reason) == ("undetermined", "Supply conditions.")


def test_what_applies_but_is_not_run_is_listed():
    left_out = keelmark.check(CARGO_SHIP, only="imo-a749").not_assessed
    assert [(rules.id, rules.reason) for rules in left_out] == [("imo-a562", "left out by the choice of rule sets")]
    result = keelmark.check(CARGO_SHIP, rules_of(ANCHOR))
    assert (result.verdict, [rules.id for rules in result.not_assessed]) == ("pass", ["own"])


def test_a_named_only_set_does_not_select_itself():
    result = keelmark.check(CARGO_SHIP, rules_of("selection: named\nchecks: [{id: a, require: 'false'}]"))
    assert (result.verdict, result.not_assessed) == ("pass", ())


def test_a_declaration_selects_its_set():
    result = keelmark.check(changed(CARGO_SHIP, {"declarations.anchor": "0.4 t"}), rules_of(ANCHOR))
    assert (result.verdict, checks(result)["a"].value) == ("fail", 400)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"declarations.ancor": "400 kg"}, "Did you mean anchor?"),
        ({"declarations.anchor": 400}, "needs its unit"),
        ({"declarations.anchor": "-400 kg"}, "negative"),
        ({"declarations.anchor": "none"}, "cannot be none"),
        ({"conditions.0.declarations.anchor": "400 kg"}, "Move it"),
    ],
)
def test_no_typo_switches_a_rule_off(changes, message):
    assert message in refusal_of(keelmark.check, changed(CARGO_SHIP, changes), rules_of(ANCHOR))
