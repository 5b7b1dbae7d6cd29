"""A pass must survive the known error of its method, and holds only on what was assumed."""

from math import cos, radians, sin

import numpy as np
import pytest

import keelmark
from keelmark.documents.annex import Annex
from keelmark.facts.levers import both_sides
from tests.hunt.papers import Papers
from tests.meshes import box_record, prism
from tests.subjects.sound import BOOKLET, DECLARED, HULL, assessed, changed
from tests.support import EXAMPLES, checks, figures, rules_of

KM = 3 + 400 / 72  # of the box at 6 m
ANY_GM = rules_of("for_each: condition\nchecks: [{id: gm, value: condition.gm, at_least: 1 m}]")


def with_gm(gm, trim=0.0, papers=BOOKLET):
    weight = {"name": "all", "mass": 12300, "vcg": round(KM - gm, 4), "lcg": 50 + round(trim * 17083 / 12300, 5)}
    return checks(keelmark.check(changed(papers, {"conditions.0.weights": [weight]}).record(), ANY_GM, only="own"))[
        "gm"
    ]


@pytest.mark.parametrize("trim", [-2, 1])
def test_level_tables_must_have_a_quarter_of_the_trim_in_hand(trim):
    found = [with_gm(gm, trim) for gm in (1.01 + abs(trim) / 4, 0.99 + abs(trim) / 4, 0.99)]
    assert [check.verdict for check in found] == ["pass", "undetermined", "fail"]
    assert (found[1].value, "Give the hull" in found[1].reason) == (pytest.approx(0.99 + abs(trim) / 4, abs=1e-3), True)


def test_past_the_calibrated_trim_level_tables_are_not_used():
    assert [with_gm(2.5, trim).verdict for trim in (-3.9, -4.1)] == ["pass", "undetermined"]


def rows_at(*draughts):
    rows = [
        {
            "draught": d,
            "displacement": 2050 * d,
            "km": round(d / 2 + 400 / 12 / d, 3),
            "lcb": 50,
            "lcf": 50,
            "mtc": 170.83,
        }
        for d in draughts
    ]
    return changed(BOOKLET, {"booklet.hydrostatics": rows})


def test_a_straight_line_between_rows_must_not_earn_the_pass():
    # Between 5.25 and 6.75 m it overstates KM by 0.088 m.
    assert [with_gm(gm, papers=rows_at(5.25, 6.75)).verdict for gm in (1.01, 0.99, 0.9)] == [
        "pass",
        "undetermined",
        "fail",
    ]


def test_rows_too_far_apart_are_not_interpolated():
    assert "too far apart" in with_gm(2, papers=rows_at(4, 8)).reason


def test_a_table_keyed_by_draught_is_entered_at_the_level_draught():
    """With the centre of flotation 10 m aft of midships, 1 m of trim by the stern takes 0.1 m off the draught there."""
    windage = [{"draught": d, "area": 100 * (16 - d), "lever": 8} for d in (5.5, 6, 6.5)]
    changes = {
        "hydrostatics.csv/*/lcf": 40,
        "booklet.windage": windage,
        "conditions.0.weights.1.lcg": 50 - 17083 / 8000,
    }
    found = figures(assessed(changed(BOOKLET, changes)).result)
    assert (found["draught"], found["windage_area"]) == pytest.approx((5.9, 1000))


@pytest.mark.parametrize(("step", "peak", "verdict"), [(10, 27, "pass"), (10, 26, "undetermined"), (2, 26, "pass")])
def test_a_peak_between_rows_must_be_clear_of_its_limit(step, peak, verdict):
    rows = [{"heel": heel, "gz": round(0.4 * sin(radians(90 * heel / peak)), 4)} for heel in range(0, 51, step)]
    changes = {"conditions.0.gz": rows, "conditions.0.gm": round(36 / peak, 3)}
    assert checks(assessed(changed(DECLARED, changes)).result)["peak-angle"].verdict == verdict


@pytest.mark.parametrize("extra", [10.1, 29.5, 30.2, 39.9])
def test_a_rounded_row_close_to_another_does_not_make_the_spline_swing(extra):
    heels = [radians(heel) for heel in sorted([*range(0, 61, 10), extra])]
    levers = [round(0.4 * sin(2 * heel) + 0.004 * (heel == radians(extra)), 2) for heel in heels]
    spline = both_sides(heels, levers, 0)
    assert max(abs(spline(radians(heel)) - 0.4 * sin(radians(2 * heel))) for heel in range(60)) < 0.01


@pytest.mark.parametrize("papers", [BOOKLET, HULL])
def test_the_greater_windage_counts(papers):
    bare = figures(assessed(papers).result)["windage_area"]
    for declared in (0.9 * bare, 1.1 * bare):
        found = figures(assessed(changed(papers, {"conditions.0.windage_area": round(declared, 6)})).result)
        assert found["windage_area"] == pytest.approx(max(bare, declared))


@pytest.mark.parametrize(("points", "verdict"), [(13, "undetermined"), (2, "pass")])
def test_a_round_hull_must_pass_with_a_round_bilge(points, verdict):
    """A bilge of 3 m radius, as an arc or as one chamfer."""
    arc = [(7 + 3 * sin(turn), 3 - 3 * cos(turn)) for turn in np.linspace(0, np.pi / 2, points)]
    side = [*arc, (10, 10)]
    record = box_record(hull=prism([*side, *((-y, z) for y, z in reversed(side))]))
    rules = rules_of("""
        for_each: condition
        checks: [{id: any, value: condition.gm, at_least: 0 m}, {id: roll, require: vessel.bilge == "sharp"}]
    """)
    found = checks(keelmark.check(record, rules, only="own"))
    assert (found["any"].verdict, found["roll"].verdict) == ("pass", verdict)


def restrictions(papers, changes):
    return [note.text for note in assessed(changed(papers, changes)).result.restrictions]


BARE = [{"name": "ship and cargo", "mass": 12300, "vcg": 7.3}]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"conditions.0.weights.0.tcg": None}, ["Only upright."]),
        ({"conditions.0.weights.1.free_surface_moment": None}, ["Only with no slack tanks."]),
        ({"conditions.0.weights.1.free_surface_moment": 0}, []),
        ({"conditions.0.flooding_angle": "none"}, ["Only with no openings that can flood."]),
        ({"conditions.0.water_density": None}, ["Only in sea water."]),
        ({"conditions.0.weights": BARE}, ["Only on an even keel, upright and with no slack tanks."]),
    ],
)
def test_what_is_assumed_is_one_line_of_restriction(changes, expected):
    assert restrictions(BOOKLET, changes) == expected


def test_page_one_has_each_restriction_once():
    (stated,) = DECLARED.contents["conditions"]
    alike = [stated, stated | {"name": "arrival"}]
    for conditions, named in ((alike, ""), ([*alike, stated | {"name": "listed", "tcg": 0}], "departure; arrival")):
        assert Annex(assessed(changed(DECLARED, {"conditions": conditions}))).restrictions == [(named, "Only upright.")]


def test_a_condition_may_be_its_lightship_alone():
    papers = changed(Papers.at(EXAMPLES / "inclining/barge.yaml"), {"conditions.0.weights": None})
    papers = changed(papers, {"inclining_test.remove.0.mass": 10})
    result = keelmark.check(papers.record(), ANY_GM, only="own")
    assert (result.verdict, figures(result, "with deck cargo")["displacement"]) == ("pass", pytest.approx(810))
    assert "with no load" in result.restrictions[0].text


@pytest.mark.parametrize(
    ("value", "verdict", "heel"),
    [
        ("max(reached, never)", "fail", None),
        ("max(reached, never + 1 deg)", "fail", None),
        ("min(reached, never)", "pass", 0),
        ("max(reached, condition.flooding_angle)", "pass", 0),
        ("min(reached, condition.flooding_angle)", "pass", 0),
        ("max(reached, min(never, condition.flooding_angle))", "fail", None),
        ("min(reached, 90 deg - never)", "fail", None),
    ],
)
def test_a_crossing_that_is_never_reached_differs_from_none(value, verdict, heel):
    rules = rules_of(f"""
        for_each: condition
        let:
          reached: rises_to(condition.gz, 0 m, 0 deg)
          never: rises_to(condition.gz, 5 m, 0 deg)
        checks: [{{id: heel, value: "{value}", at_most: 10 deg}}]
    """)
    check = checks(
        keelmark.check(changed(DECLARED, {"conditions.0.flooding_angle": "none"}).record(), rules, only="own")
    )
    assert (check["heel"].verdict, check["heel"].value) == (verdict, heel)
