import hashlib
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import keelmark
from keelmark.core.translation import say
from keelmark.engine.display import shown
from keelmark.subjects.loading.facts import LoadingFacts
from tests.support import CARGO_SHIP, changed, checks, notes, record_of, rules_of

VESSEL = "vessel: {name: x, length: 100 m}"
PASS, FAIL = "{id: p, require: 'true'}", "{id: f, require: 'false'}"
UNKNOWN, IDLE = "{id: u, require: vessel.depth > 0}", "{id: n, applies: 'false', require: 'false'}"


def judged(body):
    return keelmark.check(record_of(VESSEL), rules_of(body))


@pytest.mark.parametrize(
    ("listed", "verdict"),
    [
        ([PASS, IDLE], "pass"),
        ([PASS, UNKNOWN], "undetermined"),
        ([FAIL, UNKNOWN, PASS], "fail"),
        ([IDLE], "undetermined"),
        ([PASS, "{id: m, applies: vessel.depth > 0, require: 'true'}"], "undetermined"),
    ],
)
def test_overall_verdict(listed, verdict):
    assert judged(f"checks: [{', '.join(listed)}]").verdict == verdict


@pytest.mark.parametrize(
    ("limits", "verdict", "margin"),
    [
        ("at_least: 100 m", "pass", 0),
        ("at_least: 100 m, exclusive: true", "fail", 0),
        ("at_least: 90 m, at_most: 103 m", "pass", 3),
        ("at_least: 90 m, at_most: 99 m", "fail", -1),
        ("at_least: vessel.depth, at_most: 99 m", "fail", -1),
        ("at_least: vessel.depth, at_most: 101 m", "undetermined", None),
    ],
)
def test_limits_and_margin(limits, verdict, margin):
    (check,) = judged(f"checks: [{{id: a, value: vessel.length, {limits}}}]").checks
    assert (check.verdict, check.margin) == (verdict, margin)


@pytest.mark.parametrize("check", [PASS, FAIL])
@pytest.mark.parametrize(
    ("test", "reason"), [("vessel.length < 50 m", "Repeat it."), ("vessel.depth > 0", "vessel.depth")]
)
def test_an_unmet_precondition_makes_a_check_undetermined(check, test, reason):
    result = judged(f"preconditions: [{{id: short, require: {test}, remedy: Repeat it.}}]\nchecks: [{check}]")
    assert result.verdict == "undetermined"
    assert reason in result.checks[0].reason


def test_a_restriction_carries_its_figures():
    result = judged(
        f"checks: [{PASS}]\nlet: {{load: {{value: vessel.length * 12.345 kg/m, unit: t}}}}\n"
        "restrictions: [{text: 'At most {load}.'}, {when: 'false', text: Never.}]"
    )
    assert [(note.text, say(note.text, "nl")) for note in result.restrictions] == [
        ("At most 1.2345 t.", "At most 1,2345 t.")
    ]


@pytest.mark.parametrize(
    "restriction", ["{when: vessel.depth > 0, text: Stay in.}", "{text: 'Load to {vessel.depth}.'}"]
)
def test_a_restriction_that_cannot_be_worked_out_stops_a_pass(restriction):
    assert judged(f"checks: [{PASS}]\nrestrictions: [{restriction}]").verdict == "undetermined"


def test_a_warning_that_cannot_be_decided_is_not_dropped():
    assert "not known whether this holds: Deep." in notes(
        judged(f"checks: [{PASS}]\nnotes: [{{when: vessel.depth > 0, text: Deep.}}]")
    )


def test_a_recalled_figure_is_flagged():
    body = "parameters: {c: {value: 1 m, provenance: recalled}}\nchecks: [{id: a, value: vessel.length, at_least: c}]"
    assert "recalled and have not been read in the source: c." in notes(judged(body))


@given(st.floats(1e-10, 1e-2))
def test_rounding_never_hides_a_failure(shortfall):
    changes = {"conditions.0.gm": f"{0.15 - shortfall:.15f}", "conditions.0.gz": None}
    gm = checks(keelmark.check(changed(CARGO_SHIP, changes)))["gm"]
    value, limit, margin = (float(re.search(r"-?[\d.]+", text)[0]) for text in shown(gm))
    assert (gm.verdict, value < limit, margin < 0) == ("fail", True, True)
    assert float(re.search(r"= ([\d.]+)", gm.formula)[1]) < 0.15


def test_a_fact_is_computed_once(monkeypatch):
    calls, fact = [], vars(LoadingFacts)["displacement"]
    monkeypatch.setattr(fact, "compute", lambda facts, compute=fact.compute: calls.append(1) or compute(facts))
    keelmark.check(CARGO_SHIP)
    assert calls == [1]


def test_the_result_names_every_file_by_its_hash():
    result = keelmark.check(CARGO_SHIP).to_dict()
    assert result["inputs"] == [
        {"name": path.name, "sha256": hashlib.sha256(path.read_bytes()).hexdigest()}
        for path in (CARGO_SHIP, CARGO_SHIP.with_name("departure-gz.csv"))
    ]
    assert [file["name"] for file in result["rule_files"]] == ["imo-a749/1993.yaml", "imo-a562/1985.yaml"]
