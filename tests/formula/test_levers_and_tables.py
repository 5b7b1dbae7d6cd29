"""Levers that vary with the heel, and inputs that are tables, as a rule author and a submitter meet them."""

from math import asin, degrees, radians, sin

import pytest

import keelmark
from keelmark.documents.annex import Annex
from keelmark.engine.assessment import Assessment
from tests.support import checks, figures, record_of, refusal_of, rules_of

TABLE = """
inputs:
  holds:
    title: Holds
    columns: {length: {unit: m}, wet: {type: yes_no}, mass: {unit: t, title: Cargo}}
let:
  total: sum_of(declared.holds, row.length)
  wet: sum_of(declared.holds, if given(row.wet) and row.wet then row.length else none)
  shortest: least_of(declared.holds, row.length)
  longest: greatest_of(declared.holds, row.length - total)
  rows: count_of(declared.holds)
checks:
  - {id: load, value: "greatest_of(declared.holds, row.mass / row.length)", at_most: 50 t/m}
"""
ROWS = [{"name": "fore", "length": 10, "wet": "yes", "mass": 300}, {"length": "3000 cm", "mass": "600 t"}]


def on_curve(lets, last=90, lever=lambda heel: 0.6 * sin(2 * heel), flooding="none"):
    gz = [{"heel": heel, "gz": round(lever(radians(heel)), 6)} for heel in range(0, last + 1, 5)]
    record = record_of({"vessel": {"name": "V"}, "conditions": [{"name": "c", "gz": gz, "flooding_angle": flooding}]})
    body = "".join(f"  {name}: {formula!r}\n" for name, formula in lets.items())
    rules = rules_of(f"for_each: condition\nlet:\n{body}checks: [{{id: c, require: 'true'}}]")
    return {figure.name: figure for figure in keelmark.check(record, rules, only="own").figures}


COSINE = {"excess": "residual(condition.gz, by_heel(0.3 m * cos(heel)))", "first": "rises_to(excess, 0, 0)"}


def test_crossings_and_areas_against_a_cosine():
    found = on_curve(COSINE | {"reserve": "area(excess, first, 60 deg)", "left": "lever(excess, 60 deg)"})
    first = asin(0.25)  # 1.2 sin φ cos φ = 0.3 cos φ

    def integral(heel):
        return 0.6 * sin(heel) ** 2 - 0.3 * sin(heel)

    assert found["first"].value == pytest.approx(degrees(first), abs=1e-3)
    assert found["reserve"].value == pytest.approx(integral(radians(60)) - integral(first), abs=1e-6)
    assert found["left"].value == pytest.approx(0.6 * sin(radians(120)) - 0.15, abs=1e-6)


def test_a_residual_curve_keeps_the_cut_and_the_doubt_of_its_curve():
    lets = COSINE | {"end": "falls_to(excess, 0, first)", "reserve": "area_above(excess, 0, first, end)"}
    assert on_curve(lets, flooding=33)["end"].value == pytest.approx(33)
    short = on_curve(lets, last=30)
    assert [short[name].bound for name in ("end", "reserve")] == ["at_least", "at_least"]


def test_a_later_hump_does_not_meet_the_lever():
    def humps(heel):
        return 0.1 * sin(6 * heel) if heel < radians(50) else heel - radians(55)

    assert on_curve(COSINE, lever=humps)["first"].value is None


def test_a_lever_is_known_only_as_far_as_its_formula_has_an_answer():
    lets = {"arm": "by_heel(1 m * sqrt(1 - heel / 20 deg))", "near": "lever(arm, 15 deg)", "far": "lever(arm, 25 deg)"}
    found = on_curve(lets)
    assert (found["near"].value, "far" in found) == (pytest.approx(0.5), False)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("by_heel(heel)", "a lever is a length"),
        ("1 m * cos(heel)", "inside by_heel"),
        ("by_heel(1 m, 2 m)", "takes one formula"),
        ("by_heel(sum_of(declared.holds, row.length))", "Give it a `let`"),
        ("sum_of(declared.holds, row.lenght)", "row.length"),
        ("row.length", "only inside sum_of"),
        ("sum_of(vessel.length, 1)", "takes a table"),
        ("sum_of(declared.holds, row.wet)", "must be a number"),
        ("declared.holds == declared.holds", "not a single value"),
    ],
)
def test_a_mistake_is_explained(formula, words):
    assert words in refusal_of(rules_of, TABLE.replace("let:\n", f"let:\n  x: {formula!r}\n"))


def test_a_rule_file_may_have_its_own_table_or_let_under_a_newer_name():
    rules = rules_of("""
    tables: {residual: {ends: hold, points: {0: 1, 1: 3}}}
    let: {heel: residual(0.5)}
    checks: [{id: c, value: heel, at_least: 2}]
    """)
    assert keelmark.check(record_of({"vessel": {"name": "V"}}), rules, only="own").verdict == "pass"


def with_holds(holds, **files):
    return record_of({"vessel": {"name": "V"}, "declarations": {"holds": holds}}, **files)


@pytest.mark.parametrize(
    ("holds", "files"),
    [
        (ROWS, {}),
        ("holds.csv", {"holds_csv": "Name;Length [m];wet;Cargo [t]\nfore;10,0;ja;300\n;30;;600\n"}),
        ({"file": "h.csv", "columns": {"L": "length"}}, {"h_csv": "L,wet,mass\n10,yes,300\n30,no,600\n"}),
    ],
)
def test_sums_and_extremes_over_rows_in_the_record_or_in_a_file(holds, files):
    result = keelmark.check(with_holds(holds, **files), rules_of(TABLE))
    assert figures(result) == {"total": 40, "wet": 10, "shortest": 10, "longest": -10, "rows": 2}
    assert (checks(result)["load"].value, len(result.inputs)) == (pytest.approx(30_000), 1 + len(files))


def test_an_empty_cell_is_asked_for_with_its_line():
    result = keelmark.check(with_holds("h.csv", h_csv="length,mass\n10,300\n30,\n"), rules_of(TABLE))
    assert (result.verdict, checks(result)["load"].reason) == ("undetermined", "Supply mass in h.csv:3.")


@pytest.mark.parametrize(
    ("holds", "words"),
    [
        ([{"lenght": 10}], "unknown key. Did you mean"),
        ([{"length": "10 t"}], "holds[0].length"),
        ("none", "must be a table with the columns length, wet, mass"),
        ("80 m", "must be a table with the columns"),
        ("800 ton", "must be a table with the columns"),
        ("absent.csv", "there is no file"),
        ({"length": 10}, "must be a table with the columns"),
        ([10, 30], "a row must be written as"),
    ],
)
def test_a_table_that_cannot_be_read_is_refused(holds, words):
    assert words in refusal_of(lambda: keelmark.check(with_holds(holds), rules_of(TABLE)))


def test_a_list_for_a_single_value_is_refused():
    record = record_of({"vessel": {"name": "V", "type": "inland_cargo"}, "declarations": {"first_bow_anchor": [1, 2]}})
    assert "must be a single value" in refusal_of(keelmark.check, record)


def test_the_annex_prints_the_rows():
    (stated, *_) = Annex(Assessment(with_holds(ROWS), rules_of(TABLE))).record
    assert "fore" in str(stated.sheets[0])


@pytest.mark.parametrize(
    ("last", "outcome"),
    [
        ("Totaal,40,900", 40),
        ("Total,45,950", "may be a total"),
        ("TotalHolds,40,900", "may be a total"),
        ("∑ holds,40,900", "may be a total"),
        (",40,900", "sum of those above"),
        ("aft,40,900", 80),
        ("Samen,40,900", "sum of those above"),
        (",40,900\nc,5,10", "sum of those above"),
        ("b,30,600", "listed twice"),
    ],
)
def test_a_total_never_counts_as_a_row(last, outcome):
    result = keelmark.check(
        with_holds("h.csv", h_csv=f"name,length,mass\na,10,300\nb,30,600\n{last}\n"), rules_of(TABLE)
    )
    assert outcome in checks(result)["load"].reason if isinstance(outcome, str) else figures(result)["total"] == outcome


@pytest.mark.parametrize("line", ["aft,20,yes,5000", "#aft,20,yes,5000"])
def test_a_row_above_the_header_or_behind_a_mark_is_not_lost(line):
    lines = ["name,length,wet,mass", "fore,10,no,300"]
    lines.insert(2 if line[0] == "#" else 0, line)
    assert keelmark.check(with_holds("h.csv", h_csv="\n".join(lines)), rules_of(TABLE)).verdict != "pass"


def test_a_curve_that_falls_from_upright_does_not_reach_the_level_there():
    lets = {
        name: f"rises_to(with_higher_g(condition.gz, {rise} m), 0, 0)" for name, rise in (("loll", 0.5), ("lost", 3))
    }
    found = on_curve(lets, last=60, lever=lambda heel: 0.2 * sin(heel) + 0.6 * sin(heel) ** 3)
    assert (found["loll"].value, found["lost"].value) == (pytest.approx(45, abs=0.01), None)  # sin² φ = 0.3 / 0.6


def test_past_flooding_the_residual_is_the_heeling_lever_alone():
    lets = {"at": "lever(excess, 60 deg)", "best": "greatest(excess, 60 deg)", "past": "area(excess, 40 deg, 60 deg)"}
    lets |= {"cut": "lever(with_higher_g(up_to(excess, 1 deg), 0.1 m), 60 deg)", "dry": "lever(up_to(excess, none), 0)"}
    found = {name: each.value for name, each in on_curve(COSINE | lets, flooding=40).items() if name in lets}
    past = -0.3 * (sin(radians(60)) - sin(radians(40)))
    assert found == pytest.approx({"at": -0.15, "best": -0.15, "past": past, "cut": -0.15, "dry": -0.3}, abs=1e-6)


def test_too_many_rows_are_refused():
    record = with_holds("h.csv", h_csv="length,mass\n" + "10,300\n" * 2001)
    assert "over 2000 rows" in refusal_of(keelmark.check, record, rules_of(TABLE))
