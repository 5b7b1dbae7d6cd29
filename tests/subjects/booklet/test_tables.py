"""Several tables under one key, windage by heights, and the limit curve. The box floats at 6 m."""

from itertools import permutations

import pytest

import keelmark
from tests.subjects.sound import BOOKLET, assessed, changed, findings
from tests.support import checks, figures, record_of, refusal_of

WEIGHTS = BOOKLET.contents["conditions"][0]["weights"]
KM, KG = 3 + 400 / 72, (4300 * 7 + 8000 * 7.5 + 100) / 12_300


def with_tables(changes, **tables):
    own = changed(BOOKLET, changes)
    return own._replace(tables=own.tables | {f"{name}.csv": rows for name, rows in tables.items()})


def result_of(changes, **tables):
    assessment = assessed(with_tables(changes, **tables))
    assert findings(assessment) == []
    return assessment.result


def columns(name, *kept):
    return [{key: row[key] for key in kept} for row in BOOKLET.tables[name]]


def test_pages_of_columns_become_one_table():
    heels = [str(heel) for heel in range(0, 46, 5)]
    pages = {"a": columns("kn.csv", "displacement", *heels[:6]), "b": columns("kn.csv", "displacement", *heels[5:])}
    pages |= {"c": columns("hydrostatics.csv", "draught", "displacement", "km")}
    pages |= {"d": columns("hydrostatics.csv", "draught", "displacement", "lcb", "lcf", "mtc [t.m/cm]")}
    result = result_of(
        {"booklet.cross_curves": ["a.csv", "b.csv"], "booklet.hydrostatics": ["c.csv", "d.csv"]}, **pages
    )
    assert result.checks == assessed(BOOKLET).result.checks


def test_a_table_for_each_trim():
    aft = [row | {"lcb": 48.6} for row in BOOKLET.tables["hydrostatics.csv"]]
    listed = ["hydrostatics.csv", {"file": "aft.csv", "trim": 1, "axes": {"trim_positive": "by_stern"}}]
    changes = {"booklet.hydrostatics": listed, "conditions.0.weights.0.lcg": 49.3, "conditions.0.weights.1.lcg": 49.3}
    assert figures(result_of(changes, aft=aft))["trim"] == pytest.approx(-0.5)
    untrimmed = with_tables({"booklet.hydrostatics": ["hydrostatics.csv", "aft.csv"]}, aft=aft)
    assert "aft.csv:2: this row is for the same draught and trim as hydrostatics.csv:2" in refusal_of(untrimmed.record)


@pytest.mark.parametrize(("lcg", "verdict"), [(50.1, "pass"), (50.2, "undetermined")])
def test_a_trim_just_past_the_last_table(lcg, verdict):
    level = BOOKLET.tables["hydrostatics.csv"]
    rows = [row | {"trim": trim, "lcb": 50 + 1.4 * trim} for trim in (-1, 0) for row in level]
    changes = {"conditions.0.weights.0.lcg": lcg, "conditions.0.weights.1.lcg": lcg}
    assert assessed(with_tables(changes, hydrostatics=rows)).result.verdict == verdict


def test_of_several_tables_of_angles_the_least_counts():
    vent = [{"draught": 5.5, "flooding_angle": 46}, {"draught": 6.5, "flooding_angle": 40}]
    door = [{"displacement": 12_000, "flooding_angle": 42}, {"displacement": 12_600, "flooding_angle": 41}]
    result = result_of({"booklet.angles": ["vent.csv", "door.csv"]}, vent=vent, door=door)
    assert figures(result)["flooding_angle"] == pytest.approx(41.5)


HEIGHTS = [{"draught": d, "area": 100 * (16 - d), "centre_height": 8 + d / 2} for d in (5.5, 6, 6.5)]


@pytest.mark.parametrize(("more", "lever"), [({}, 8), ({"underwater_centre_height": 2.8}, 8.2), ({"lever": 8.5}, 8.5)])
def test_windage_by_centre_heights(more, lever):
    assert figures(result_of({}, windage=[row | more for row in HEIGHTS]))["windage_lever"] == pytest.approx(lever)


@pytest.mark.parametrize(
    "changes", [{}, {"booklet.windage": None, "conditions.0.windage_area": 1000, "conditions.0.windage_lever": 8}]
)
def test_deck_cargo_adds_its_area_at_its_height(changes):
    found = figures(result_of(changes | {"conditions.0.deck_cargo": [{"area": 250, "centre_height": 18}]}))
    assert (found["windage_area"], found["windage_lever"]) == pytest.approx((1250, (8000 + 250 * 15) / 1250))


def limits(column, at_six):
    return [{"draught": 5, column: at_six - 0.2}, {"draught": 7, column: at_six + 0.2}]


@pytest.mark.parametrize(
    ("tables", "least", "verdict"),
    [
        ({"a": limits("least_gm", 1.2)}, 1.2, "pass"),
        ({"a": limits("least_gm", 1.3)}, 1.3, "fail"),
        ({"a": limits("greatest_vcg", 7.3)}, KM - 7.3, "fail"),
        ({"a": limits("least_gm", 0.5), "b": limits("Max KG", 7.4)}, KM - 7.4, "pass"),
    ],
)
def test_the_approved_limit(tables, least, verdict):
    check = checks(result_of({"booklet.limits": [f"{name}.csv" for name in tables]}, **tables))["least-gm"]
    assert (check.value, check.at_least, check.verdict) == (
        pytest.approx(KM - KG, abs=1e-3),
        pytest.approx(least, abs=1e-3),
        verdict,
    )


def test_the_greatest_kg_respects_it():
    found = figures(
        keelmark.check(with_tables({"booklet.limits": "a.csv"}, a=limits("greatest_vcg", 7.4)).record(), max_vcg=True)
    )
    assert (found["max_vcg"], found["max_vcg_check"]) == (7.4, "booklet-limits/least-gm")


def test_a_limit_curve_is_not_extrapolated():
    result = result_of({"booklet.limits": "a.csv"}, a=[{"draught": d, "least_gm": 0.2} for d in (4, 5.9)])
    assert "lies outside booklet.limits" in checks(result)["least-gm"].reason


def test_a_density_in_a_title_is_held_against_the_records():
    record = (
        "vessel: {name: V, type: pontoon}\nbooklet: {hydrostatics: h.csv}\nconditions: [{name: c, displacement: 10}]"
    )
    result = keelmark.check(record_of(record, h_csv="Specific gravity = 1.000\ndraught,displacement\n1,10\n"))
    assert "h.csv:1) does not fit sea water" in checks(result)["range"].reason


@pytest.mark.parametrize("order", list(permutations("abc")))
def test_the_order_of_tables_for_several_trims_changes_nothing(order):
    tables = {
        name: [row | {"trim": trim} for row in limits("least_gm", gm)]
        for name, trim, gm in (("a", 0, 1.3), ("b", 0, 0.5), ("c", -1, 0.5))
    }
    changes = {"booklet.limits": [f"{name}.csv" for name in order], "conditions.0.weights.1.lcg": 49}
    assert checks(result_of(changes, **tables))["least-gm"].at_least == pytest.approx(1.3)


def test_at_a_step_in_the_curve_the_stricter_limit_counts():
    step = [{"draught": d, "least_gm": gm} for d, gm in ((5, 0.5), (6, 0.5), (6, 1.3), (7, 1.3))]
    assert checks(result_of({"booklet.limits": "a.csv"}, a=step))["least-gm"].at_least == 1.3


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"hydrostatics.csv/0/Max KG": 7}, "limit in the column 'Max KG'"),
        ({"hydrostatics.csv/0/Max. allowable KG": 7}, "limit in the column 'Max. allowable KG'"),
        (
            {"conditions.0.weights": [*WEIGHTS, {"name": "boxes", "mass": 130, "vcg": 15, "lcg": 50}]},
            "above the deck (boxes)",
        ),
    ],
)
def test_what_the_booklet_leaves_open_is_a_restriction(changes, words):
    assert words in result_of(changes).restrictions[0].text
