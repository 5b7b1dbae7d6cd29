"""What was left out or was not judged is said wherever the certificate is read."""

import pytest

import keelmark
from keelmark.engine.assessment import Assessment
from tests.support import CARGO_SHIP, EXAMPLES, changed, notes, pages, refusal_of, rules_of

CANAL_SHIP = EXAMPLES / "canal-ship" / "trials.yaml"
CROSSING = [{"name": "crossing", "backfill": "sand", "cover": "5 m"}]


def test_a_failing_set_that_is_left_out_is_on_page_one_and_in_verify(cli, write, tmp_path):
    record = write("r.yaml", CANAL_SHIP.read_text().replace("900 kg", "90 kg"))
    assert cli("check", record).code == 1
    ran = cli("certify", record, "--rules", "rosr-evasive", "-o", pdf := tmp_path / "c.pdf")
    assert (ran.code, "rosr-anchors is left out and is not met" in ran.err) == (0, True)
    assert all(words in pages(pdf)[0] for words in ("Left out, and not met", "rosr-anchors", "NOT MET"))
    headline, *rest = cli("verify", pdf, "--replay").out.splitlines()
    assert headline == "SPECIMEN, VALID, but left out and not met: rosr-anchors"
    assert "comes out the same" in "".join(rest)
    assert {r.id: r.verdict for r in keelmark.verify(pdf).certificate.not_assessed}["rosr-anchors"] == "fail"


@pytest.mark.parametrize(
    ("anchor", "verdict"), [("900 kg", None), ("90 kg", "fail"), (None, "undetermined"), ("heavy", "undetermined")]
)
def test_only_a_set_that_is_met_is_left_out_quietly(anchor, verdict):
    result = keelmark.check(changed(CANAL_SHIP, {"declarations.first_bow_anchor": anchor}), only="rosr-evasive")
    assert (result.verdict, {r.id: r.verdict for r in result.not_assessed}["rosr-anchors"]) == ("pass", verdict)


def test_strict_refuses_even_an_advisory_set_that_is_not_met(tmp_path):
    advisory = rules_of("for_each: condition\nchecks: [{id: stiff, value: condition.gm, at_least: 5 m}]")
    terms = {"only": ["imo-a749", "imo-a562"], "complete": True}
    assert keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf", advisory, **terms).result.verdict == "pass"
    assert "own is not assessed" in refusal_of(
        keelmark.certify, CARGO_SHIP, tmp_path / "c.pdf", advisory, strict=True, **terms
    )


@pytest.mark.parametrize(
    ("section", "contents"),
    [
        ("pipeline_crossings", CROSSING),
        ("lightship", [{"name": "ship", "mass": "400 t"}]),
        ("booklet", {"water_density": "1 t/m3"}),
        ("trawl", {"ship": {"mass": "400 t"}}),
    ],
)
def test_a_section_that_nothing_judged_is_on_page_one_and_refused_if_strict(section, contents, tmp_path):
    record, only = changed(CANAL_SHIP, {section: contents}), ["rosr-anchors", "rosr-evasive"]
    keelmark.certify(record, tmp_path / "c.pdf", only=only)
    assert f"`{section}` is not assessed" in pages(tmp_path / "c.pdf")[0]
    assert f"`{section}` is not assessed" in refusal_of(
        keelmark.certify, record, tmp_path / "d.pdf", only=only, strict=True
    )


def test_a_subject_on_which_no_check_was_made_is_named():
    rules = rules_of(
        "for_each: condition\nchecks: [{id: gm, applies: condition.gm > 1 m, value: condition.gm, at_least: 1 m}]"
    )
    record = changed(CARGO_SHIP, {"conditions": [{"name": "stiff", "gm": "2 m"}, {"name": "tender", "gm": "0.2 m"}]})
    assert "no check was made on tender" in notes(keelmark.check(record, rules, only="own"))


def test_a_lightship_that_no_condition_takes_is_named():
    assert "`lightship` is not assessed" in notes(
        keelmark.check(changed(CARGO_SHIP, {"lightship": [{"name": "ship", "mass": "400 t"}]}))
    )


def test_a_set_that_was_tried_is_judged_even_without_the_declarations_that_start_it():
    changes = {"declarations.sail_area": None, "declarations.sail_height": None, "conditions.0.weights.0.vcg": "2.6 m"}
    record, rules = changed(EXAMPLES / "inland/sailing-vessel.yaml", changes), keelmark.load_rules()
    result = Assessment(record, rules, ["es-trin-passenger"], tried=["inland-sailing"]).result
    assert {r.id: r.verdict for r in result.not_assessed}["inland-sailing"] == "fail"
