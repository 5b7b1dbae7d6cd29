"""Editions by the keel date, successors, alternatives, prescribed conditions, and the strict certificate."""

from datetime import date

import pytest

import keelmark
from tests.support import CASES, EXAMPLES, HEADING, changed, checks, notes, pages, record_of, refusal_of, rules_of

TIMBER, BULK = CASES / "law/timber-gm/record.yaml", EXAMPLES / "seagoing/bulk-carrier.yaml"


def edition(name, least, period):
    return HEADING.replace('"1"', name) + f"{period}\nchecks: [{{id: long, value: vessel.length, at_least: {least} m}}]"


OLD, NEW = edition("old", 10, "keel_laid: {until: 2010-06-30}"), edition("new", 20, "keel_laid: {from: 2010-07-01}")


def by_keel(laid, rules, only="own"):
    vessel = {"name": "V", "length": 15} | ({"keel_laid": laid} if laid else {})
    return keelmark.check(record_of({"vessel": vessel}), rules, only=only)


@pytest.mark.parametrize(
    ("laid", "editions"),
    [("2010-06-30", ["old"]), ("2010-07-01", ["new"]), (2009, ["old"]), (2010, ["new", "old"]), (None, ["new", "old"])],
)
def test_the_keel_date_chooses_the_edition_and_without_it_both_hold(laid, editions):
    result = by_keel(laid, rules_of(OLD, NEW))
    assert [rules.edition for rules in result.rule_sets] == editions
    assert [check.verdict for check in result.checks] == ["fail" if "new" in editions else "pass"]
    assert ("each must be met" in notes(result)) == (len(editions) == 2)


def test_an_overlay_follows_the_edition_for_the_keel():
    overlay = HEADING.replace("own", "port") + "extends: own"
    rules = rules_of(OLD, NEW, overlay)
    assert [by_keel(laid, rules, "port").verdict for laid in (2000, 2020, None)] == ["pass", "fail", "fail"]


def test_editions_for_the_same_ships_may_not_overlap():
    assert "overlaps" in refusal_of(rules_of, OLD.replace("2010-06-30", "2010-07-01"), NEW)


def test_a_named_set_without_an_edition_for_the_keel_is_not_skipped():
    assert by_keel(2000, rules_of(NEW)).verdict == "fail"


def test_lint_finds_ships_left_out_and_a_replacement_in_vain(cli, tmp_path):
    (tmp_path / "a.yaml").write_text(NEW + "\nselection: named\nreplaces: [{rule_set: imo-a749, checks: [gn]}]")
    said = " ".join(cli("rules", "lint", tmp_path).out.split())
    assert "no edition holds for a keel laid on 2010-06-30" in said
    assert "imo-a749 has no check gn" in said


def test_a_successor_has_not_been_read():
    check = checks(keelmark.check(EXAMPLES / "canal-ship/trials.yaml"))["bow-anchors"]
    assert (check.cite, check.provenance) == ("13.01", "predecessor")
    check = checks(keelmark.check(EXAMPLES / "canal-ship/trials.yaml", as_of=date(2018, 10, 6)))["bow-anchors"]
    assert (check.cite, check.provenance) == ("10.01", "read")


def made(result, rule_set):
    return [c.id for c in result.checks if c.rule_set == rule_set and c.verdict != "not_applicable"]


@pytest.mark.parametrize(
    ("laid", "kept"),
    [
        (2020, {"imo-is2008": ["steady-heel", "gust-area"]}),
        (2000, {"imo-a749": [], "imo-a562": ["steady-heel", "steady-heel-deck-edge", "gust-area"]}),
    ],
)
def test_an_alternative_keeps_the_weather_criterion(laid, kept):
    result = keelmark.check(changed(TIMBER, {"vessel.keel_laid": laid}), only="imo-timber")
    assert {name: made(result, name) for name in kept} == kept
    assert (checks(result)["gm"].verdict == "pass") == (laid == 2000)
    assert "imo-timber takes the place of these checks" in notes(result)


@pytest.mark.parametrize(
    "changes",
    [
        {"vessel.type": "container"},
        {"conditions.0.declarations.timber_on_deck": "no"},
        {"conditions.0.prescribed": "Ballast arrival"},
    ],
)
def test_an_alternative_replaces_nothing_where_it_does_not_apply(changes):
    result = keelmark.check(changed(TIMBER, changes), only="imo-timber")
    assert {"gm", "area-0-30", "steady-heel-deck-edge"} <= set(made(result, "imo-is2008"))
    assert "replaces no check" in notes(result)


def test_an_alternative_keeps_the_other_sets_for_conditions():
    assert "imo-grain" in [rules.id for rules in keelmark.check(BULK, only="imo-timber").rule_sets]


def test_the_greatest_kg_is_that_under_the_alternative():
    result = keelmark.check(EXAMPLES / "seagoing/supply-vessel.yaml", only="imo-offshore-supply", max_vcg=True)
    found = {figure.name: figure.value for figure in result.figures}
    assert found["max_vcg"] > found["fluid_vcg"]


def test_only_the_authority_can_lower_a_fishing_vessels_gm():
    record = changed(CASES / "law/fishing-gm/record.yaml", {"declarations.complete_superstructure": "yes"})
    assert checks(keelmark.check(record))["gm"].verdict == "fail"
    assert checks(keelmark.check(record, only="imo-fishing-gm"))["gm"].verdict == "pass"
    short = changed(CASES / "law/fishing-gm/record.yaml", {"vessel.length": 69})
    assert keelmark.check(short, only="imo-fishing-gm").verdict == "fail"


def test_an_alternative_must_be_named():
    assert "selection: named" in refusal_of(rules_of, "replaces: []\nchecks: [{id: c, require: 'true'}]")


def test_a_part_without_data_is_listed_as_not_assessed():
    result = keelmark.check(CASES / "law/pushing/record.yaml")
    assert {"rosr-anchors.chains", "rosr-anchors.lines", "es-trin-freeboard"} <= {
        each.id for each in result.not_assessed
    }
    assert result.verdict == "pass"


def test_page_one_lists_the_missing_conditions_and_strict_refuses(tmp_path, cli):
    record = changed(BULK, {"conditions.3.prescribed": None})
    keelmark.certify(record, tmp_path / "c.pdf", complete=True)
    assert "in ballast, arrival (ballast_arrival)" in pages(tmp_path / "c.pdf")[0]
    assert "ballast_arrival" in refusal_of(keelmark.certify, record, tmp_path / "d.pdf", strict=True)
    (tmp_path / "authority.yaml").write_text("format: keelmark-authority/1\nstrict: yes")
    assert "strict" in refusal_of(keelmark.certify, record, tmp_path / "d.pdf", authority=tmp_path / "authority.yaml")
    assert not (tmp_path / "d.pdf").exists()
    assert cli("certify", EXAMPLES / "seagoing/tanker.yaml", "-o", tmp_path / "d.pdf", "--strict").code == 2
    assert cli("certify", BULK, "-o", tmp_path / "d.pdf", "--strict").code == 0


@pytest.mark.parametrize(
    ("changes", "options", "words"),
    [
        ({}, {"only": "imo-grain"}, "imo-is2008 is not assessed"),
        ({"declarations.containers": "secured"}, {}, "declarations are not assessed"),
        ({"stopping_trials": [{"name": "t"}]}, {}, "`stopping_trials` is not assessed"),
    ],
)
def test_strict_also_refuses_what_nothing_judged(changes, options, words, tmp_path):
    assert words in refusal_of(keelmark.certify, changed(BULK, changes), tmp_path / "c.pdf", strict=True, **options)


def test_a_condition_does_not_count_as_one_that_its_load_contradicts():
    swapped = {"conditions.0.prescribed": "loaded_arrival", "conditions.1.prescribed": "loaded_departure"}
    said = notes(keelmark.check(changed(BULK, swapped)))
    assert "is marked as loaded_arrival, but does not count as that" in said
    assert "(loaded_departure); fully loaded, arrival (loaded_arrival)." in said


def test_a_misspelt_prescribed_condition_is_refused():
    record = changed(BULK, {"conditions.0.prescribed": "loaded_departur"})
    assert "Did you mean loaded_departure?" in refusal_of(keelmark.check, record)


SUPPLY = EXAMPLES / "seagoing/supply-vessel.yaml"
EARLY_PEAK = """
selection: named
replaces: [{rule_set: imo-is2008, checks: [peak-angle]}]
checks: [{id: c, require: 'true'}]
"""


@pytest.mark.parametrize(
    ("more", "laid", "verdict"),
    [
        ("for_each: condition", 2022, "pass"),
        ("", 2022, "fail"),
        ("for_each: condition\nkeel_laid: {from: 2024-07-01}", 2022, "fail"),
        ("for_each: condition\nkeel_laid: {from: 2024-07-01}", 2024, "fail"),
        ("for_each: condition\nkeel_laid: {from: 2024-07-01}", 2025, "pass"),
    ],
)
def test_an_alternative_replaces_only_for_its_own_ships_and_subject(more, laid, verdict):
    record = changed(SUPPLY, {"vessel.keel_laid": laid})
    assert keelmark.check(record, rules_of(EARLY_PEAK + more), only="own").verdict == verdict


def test_an_alternative_or_a_supplement_gives_no_pass_alone():
    other = changed(BULK, {"vessel.type": "other"})
    assert "comes on top of other criteria" in checks(keelmark.check(other))["subjects"].reason
    assert keelmark.check(other, only="imo-grain").verdict == "pass"
    assert "only replaces checks of imo-is2008" in checks(keelmark.check(other, only="imo-timber"))["subjects"].reason


def test_a_declaration_that_decides_whether_a_set_applies_is_not_passed_over_in_a_condition():
    changes = {"vessel.keel_laid": 2015, "conditions.0.declarations.converted_for_towing": "2021-01-01"}
    assert "Move it" in checks(keelmark.check(changed(EXAMPLES / "seagoing/tug.yaml", changes)))["applies"].reason


def test_an_overlay_keeps_its_own_name_when_its_base_gains_the_same():
    overlay = """
    extends: rosr-anchors
    parameters: {least_share: 10 %, special_anchor: 2}
    let: {tonnage: 1 m}
    checks: [{id: own, value: least_share * special_anchor * tonnage, at_least: 0.2 m}]
    """
    found = checks(keelmark.check(EXAMPLES / "canal-ship/trials.yaml", rules_of(overlay), only="own"))
    assert (found["own"].value, found["lighter-bow-anchor"].at_least) == pytest.approx((0.2, 767.56), abs=0.01)
    assert "is internal to" in refusal_of(rules_of, "extends: rosr-anchors\nparameters: {least_share: 50 %}")


def test_diff_compares_the_editions_for_each_keel(cli, tmp_path):
    heading = HEADING.replace("own", "imo-fishing") + "keel_laid: {until: 2010-06-30}\nextends: imo-fishing\n"
    (tmp_path / "old.yaml").write_text(heading + "checks: [{id: gm, value: condition.gm, at_least: 5 m}]")
    said = cli("rules", "diff", "shipped", tmp_path).out
    assert ([line for line in said.splitlines() if line[0] != " "], "0.35 m → 5 m" in said) == (
        ["imo-fishing/1993 → imo-fishing/1"],
        True,
    )
