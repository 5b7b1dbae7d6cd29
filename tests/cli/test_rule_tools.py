import json
import shutil

import pytest

from tests.support import CARGO_SHIP, CASES, EXAMPLES, HEADING, pages

ANCHORS = EXAMPLES / "anchors/rules/harbour-anchors"
RECORD = EXAMPLES / "anchors/record.yaml"
GM = HEADING + "for_each: condition\nchecks: [{id: gm, cite: '1', value: condition.gm, at_least: 0.3 m}]\n"


def test_every_shipped_set_is_clean_and_fully_covered(cli):
    assert cli("rules", "lint") == (0, "0 errors, 0 warnings.\n", "")
    ran = cli("rules", "test", "--full-coverage")
    assert (ran.code, ran.out.endswith("0 failures, 0 checks not covered.\n")) == (0, True), ran.out


def test_list_says_what_is_in_force_and_what_shadows(cli):
    ran = cli("rules", "list", "--rules-dir", EXAMPLES / "amendment", "--as-of", "2040-01-01", "--format", "json")
    anchors = [
        (e["edition"], e["in_force"], e["shadows"])
        for e in json.loads(ran.out)["editions"]
        if e["id"] == "rosr-anchors"
    ]
    assert anchors == [
        *((year, False, None) for year in ("1995", "2017", "2025")),
        ("draft", True, "rosr-anchors/2025"),
    ]


def test_show_reads_as_a_text_with_citations(cli):
    text = " ".join(cli("rules", "show", "imo-fishing").out.split())
    assert "for vessels keel laid from 2010-07-01 succeeds imo-fishing/1993" in text
    assert "cites B 2.1 value condition.gm at least 0.35 m provenance read in the text that this one replaced" in text
    assert "ten minste 0,055 m·rad" in " ".join(cli("rules", "show", "imo-a749/1993", "--lang", "nl").out.split())


def test_lint_points_at_an_error(cli):
    ran = cli("rules", "lint", CASES / "anchors/bad-rules")
    assert (ran.code, "2020.yaml:25" in ran.out, "^" in ran.out) == (2, True, True)


def test_lint_warns(cli, write):
    first = GM.replace("2000-01-01}", "2000-01-01, until: 2009-12-30}") + "parameters: {spare: 1 m}"
    write("r/own/1.yaml", first)
    folder = write("r/own/2.yaml", GM.replace('"1"', '"2"').replace("2000", "2010").replace("cite: '1', ", "")).parents[
        1
    ]
    ran = cli("rules", "lint", folder)
    assert ran.code == 1
    assert all(
        words in ran.out
        for words in ("1.yaml:10: parameters.spare: is unused", "has no citation", "from 2009-12-31 to 2009-12-31")
    )
    write("r/own/1.yaml", GM)
    assert "overlaps own/1" in cli("rules", "lint", "--rules-dir", folder).out


@pytest.fixture
def tested(cli, write):
    def run(case, *options):
        folder = write("r/own/1.yaml", GM).parent
        shutil.copytree(CARGO_SHIP.parent, folder, dirs_exist_ok=True)
        write("r/own/cases.yaml", f"format: keelmark-cases/1\ncases:\n  - {{name: a, {case}}}")
        return cli("rules", "test", folder.parent, *options)

    return run


@pytest.mark.parametrize("given", ["facts: {condition.gm: 30.9 cm}", "record: departure.yaml"])
def test_a_case_gives_facts_or_names_a_record_and_coverage_is_reported(given, tested):
    case = f"{given}, checks: {{gm: {{verdict: pass, value: 0.309 m}}}}"
    assert (tested(case).code, tested(case, "--full-coverage").code) == (0, 1)
    assert "no case fails gm" in tested(case).out


@pytest.mark.parametrize(
    ("case", "message"),
    [
        (
            "facts: {condition.gm: 0.2}, checks: {gm: pass}",
            "cases.yaml:3: 'a': gm is fail, not pass. Its value is 0.2 m.",
        ),
        ("facts: {condition.gm: 0.4}, checks: {gm: {verdict: pass, value: 0.41}}", "`value` of gm is 0.4 m, not 0.41."),
        ("checks: {gm: pass}", "Supply condition.gm."),
        ("facts: {condition.mg: 1}, checks: {gm: pass}", "no such fact"),
        ("facts: {condition.gm: 1 t}, checks: {gm: pass}", "t measures a mass"),
        ("facts: {condition.gm: 1}, checks: {gn: pass}", "there is no check gn"),
        ("record: nowhere.yaml, checks: {gm: pass}", "there is no file"),
        ("edition: '9', checks: {gm: undetermined}", "0 cases"),
    ],
)
def test_a_case_that_is_not_met_says_why(case, message, tested):
    ran = tested(case)
    assert (ran.code, message in ran.out) == (1, True), ran.out


def test_diff_speaks_in_the_rules_own_terms(cli):
    said = cli("rules", "diff", ANCHORS / "2020.yaml", ANCHORS / "2026.yaml").out
    assert "Parameter coefficient, value: 70 kg/m² → 75 kg/m²  (used by bow-anchors)" in said
    said = cli("rules", "diff", "imo-a562", EXAMPLES / "kogge/rules").out
    assert "wind_pressure, value: 504 Pa → 18.3 kgf/m²  (used by steady-heel, steady-heel-deck-edge, gust-area)" in said
    assert cli("rules", "diff", "imo-a749", "imo-a749/1993").out == "The rules are the same.\n"


@pytest.mark.parametrize(
    "sides",
    [
        [ANCHORS / "2020.yaml", ANCHORS / "2026.yaml"],
        ["harbour-anchors/2020", "harbour-anchors/2026", "--rules-dir", ANCHORS.parent],
        [ANCHORS / "2020.yaml", ANCHORS.parent],
    ],
)
def test_impact_names_the_vessel_the_check_and_the_margins(sides, cli):
    ran = cli("rules", "impact", *sides[:2], RECORD, CARGO_SHIP, *sides[2:], "--format", "json")
    (found,) = map(json.loads, ran.out.splitlines())
    (check,) = found["checks"]
    assert (ran.code, found["old"], found["new"], check["id"]) == (0, "pass", "fail", "bow-anchors")
    assert (check["old_margin"], check["new_margin"]) == pytest.approx((44.31, -77.52), abs=0.01)


def test_impact_of_a_draft_that_is_not_yet_in_force_or_is_a_new_set(cli):
    assert "pass → fail" in cli("rules", "impact", "shipped", EXAMPLES / "amendment", EXAMPLES / "canal-ship").out
    assert "undetermined → fail" in cli("rules", "impact", "shipped", ANCHORS.parent, RECORD).out


def test_a_shadowing_folder_is_on_the_certificate_and_in_verify(cli, write, tmp_path):
    overlay = HEADING.replace("own", "imo-a562") + "extends: imo-a562\nparameters: {wind_pressure: 1 Pa}"
    assert (
        cli("certify", CARGO_SHIP, "--rules-dir", write("r/a.yaml", overlay).parent, "-o", tmp_path / "c.pdf").code == 0
    )
    assert "shadows imo-a562/1985" in pages(tmp_path / "c.pdf")[0]
    ran = cli("verify", tmp_path / "c.pdf", "--replay")
    assert (ran.code, "shadows imo-a562/1985" in ran.out, "differ from the installed" in ran.out) == (0, True, True)
