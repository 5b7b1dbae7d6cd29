"""Free surfaces by the 2008 Code. The expected shifts come from clipping a tank's section in two dimensions."""

from datetime import date
from math import radians, sin

import pytest

import keelmark
from keelmark.engine.assessment import Assessment
from keelmark.facts.fact import on_side
from keelmark.rulesets.library import shipped_rules
from keelmark.subjects.intact import variants
from tests.meshes import box_record, lever_2d
from tests.support import CASES, changed, checks, figures, rules_of

HULL = [(-10, 0), (10, 0), (10, 10), (-10, 10)]
CONSTANT = """
format: keelmark-rules/1
id: imo-free-surfaces
edition: ours
extends: imo-free-surfaces
title: The constant correction
source: A test
standing: advisory
in_force: {from: 2010-07-01}
parameters: {liquid_shifts: false}
"""


def tank(name, use, y=(-6, 6), z=(0, 4), x=(40, 60), density=1.0):
    return {"name": name, "density": density, "box": {"x": [*x], "y": [*y], "z": [*z]}} | ({"use": use} if use else {})


def record(tanks, fillings, **changes):
    changes = {key.replace("__", "."): value for key, value in changes.items()}
    return box_record({"geometry.tanks": tanks, "conditions.0.fillings": fillings} | changes)


def condition_of(found, rules=None):
    return Assessment(found, rules or shipped_rules(), ["imo-a749"]).subjects[0]


def moment(tanks, fillings, **options):
    """The free-surface moment that counts for GM, in t·m."""
    found = figures(keelmark.check(record(tanks, fillings), only="imo-a749", **options))
    return found["free_surface_correction"] * found["displacement"]


def shift(y, z, share, degrees):
    """How far the centre of the liquid in a box moves sideways, in metres."""
    section, depth = [(y[0], z[0]), (y[1], z[0]), (y[1], z[1]), (y[0], z[1])], share * (z[1] - z[0])
    return lever_2d(section, depth * (y[1] - y[0]), sum(y) / 2, z[0] + depth / 2, degrees)


@pytest.mark.parametrize("y", [(-6, 6), (2, 9)])
@pytest.mark.parametrize("share", [0.03, 0.5, 0.95])
def test_liquid_really_shifts_to_both_sides(y, share):
    condition = condition_of(record([tank("t", "ballast", y)], {"t": f"{100 * share} %"}))
    liquid = share * 4 * (y[1] - y[0]) * 20
    mass = 10250 + liquid
    tcg, vcg = liquid * sum(y) / 2 / mass, (10250 * 7 + liquid * share * 2) / mass
    for degrees in (-47, -13, -1.2, 0.7, 3.3, 21, 38, 64):
        expected = lever_2d(HULL, mass / 102.5, tcg, vcg, degrees) - liquid * shift(y, (0, 4), share, degrees) / mass
        side = "starboard" if degrees > 0 else "port"
        found = on_side(condition.gz_uncut, side).spline(radians(abs(degrees)))
        assert found == pytest.approx(expected if degrees > 0 else -expected, abs=1e-4)


def test_an_authority_may_choose_the_constant_correction():
    curve = condition_of(record([tank("t", "ballast")], {"t": "50 %"}), rules_of(CONSTANT)).gz_uncut.starboard
    mass = 10250 + 480
    vcg = (10250 * 7 + 480 * 1 + 20 * 12**3 / 12) / mass
    assert curve.spline(radians(30)) == pytest.approx(lever_2d(HULL, mass / 102.5, 0, vcg, 30), abs=1e-4)


def test_a_nominally_full_cargo_tank_has_its_surface_at_five_degrees():
    """A box of 100 × 16 × 10 m with a tank of 70 × 12 × 8 m at 98 %, worked by hand."""
    for filling in ("98 %", "full"):
        condition = condition_of(
            changed(CASES / "law/cargo-tank-98/record.yaml", {"conditions.0.fillings.cargo": filling})
        )
        mass = condition.displacement / 1000
        assert condition.free_surface_correction * mass == pytest.approx(0.9 * 1715.75, abs=0.01)
        solid = lever_2d([(-8, 0), (8, 0), (8, 10), (-8, 10)], mass / 102.5, 0, condition.vcg, 30)
        assert (solid - condition.gz_uncut.starboard.spline(radians(30))) * mass == pytest.approx(563.65, abs=0.5)
    original = figures(keelmark.check(CASES / "law/cargo-tank-98/record.yaml"))
    assert (original["displacement"], original["gm"]) == pytest.approx((9840.04, 0.11172), abs=1e-5)


def test_the_worst_pair_of_each_consumable_is_slack():
    tanks = [
        tank("a", "fuel", (0, 7), density=0.9),
        tank("b", "fuel", (-7, 0), density=0.9),
        tank("c", "fuel", (-4, 4), x=(20, 40), density=0.9),  # the greatest single tank, but less than the pair
        tank("d", "fuel", (-2, 2), x=(60, 70), density=0.83),  # another liquid
        tank("e", "fresh_water", (-3, 3), x=(70, 75)),
        tank("f", "fresh_water", (-9, 9), x=(75, 85)),  # empty
        tank("g", "ballast", (-9, 9), x=(5, 15), density=1.025),
    ]
    fillings = dict.fromkeys("abcdeg", "full") | {"f": "empty"}
    always = (0.83 * 10 * 4**3 + 5 * 6**3) / 12
    assert moment(tanks, fillings) == pytest.approx(always + 0.9 * 2 * 20 * 7**3 / 12)
    assert moment(tanks, fillings | {"c": "50 %"}) == pytest.approx(always + 0.9 * 20 * (2 * 7**3 + 8**3) / 12)
    assert moment(tanks, fillings | {"a": "empty"}) == pytest.approx(always + 0.9 * 20 * 8**3 / 12)
    assert moment(tanks, fillings, as_of=date(2009, 1, 1)) == 0


def test_a_consumable_loses_the_greater_of_its_real_shift_and_the_constant_correction():
    for z, degrees in (((0, 1), 30), ((0, 10), 30)):
        condition = condition_of(record([tank("t", "fresh_water", (-3, 3), z)], {"t": "50 %"}))
        liquid, mass = 60 * z[1], 10250 + 60 * z[1]
        loss = max(liquid * shift((-3, 3), z, 0.5, degrees), 20 * 6**3 / 12 * sin(radians(degrees))) / mass
        expected = lever_2d(HULL, mass / 102.5, 0, condition.vcg, degrees) - loss
        assert condition.gz_uncut.starboard.spline(radians(degrees)) == pytest.approx(expected, abs=1e-4)


def test_a_tank_of_unstated_use_and_a_consumable_without_a_surface_are_restrictions():
    def restrictions(found):
        return " ".join(note.text for note in keelmark.check(found, only="imo-a749").restrictions)

    assert "tanks of unstated use (t)" in restrictions(record([tank("t", None)], {"t": "full"}))
    assert "unstated use" not in restrictions(record([tank("t", "ballast")], {"t": "full"}))
    weights = [
        {"name": name, "mass": mass, "vcg": 6, "lcg": 50, "free_surface_moment": 0}
        for name, mass in (("ship", 10000), ("fuel oil", 250))
    ]
    assert "as slack (fuel oil)" in restrictions(box_record({"conditions.0.weights": weights}))


def test_a_tankers_ballast_tanks_are_slack_and_every_surface_counts_upright():
    tanks = [tank("wing", "ballast", (-9, 9), x=(5, 15), density=1.025), tank("centre", "cargo", density=0.85)]
    tanker = {"vessel__type": "oil_tanker", "vessel__max_deadweight": "8000 t"}
    result = keelmark.check(record(tanks, {"wing": "empty", "centre": "98 %"}, **tanker), only="marpol-intact")
    found = figures(result)
    solid = found["gm"] + found["free_surface_correction"]
    lost = (1.025 * 10 * 18**3 + 0.85 * 20 * 12**3) / 12 / found["displacement"]
    assert checks(result)["gm"].value == pytest.approx(solid - lost)
    unstated = keelmark.check(record([tank("wing", None)], {"wing": "empty"}, **tanker), only="marpol-intact")
    assert "geometry.tanks[0].use" in checks(unstated)["gm"].reason


@pytest.mark.parametrize("real", [False, True])
def test_a_declared_curve_may_have_either_correction(real):
    mass = 10250 + 240
    vcg, correction = (10250 * 7 + 240 * 0.3) / mass, 20 * 20**3 / 12 / mass

    def lever(degrees):
        lost = 240 * shift((-10, 10), (0, 1.2), 0.5, degrees) / mass if real else correction * sin(radians(degrees))
        return lever_2d(HULL, mass / 102.5, 0, vcg, degrees) - lost

    gz = [{"heel": degrees, "gz": round(lever(degrees), 3)} for degrees in range(0, 61, 5)]
    found = record([tank("t", "ballast", (-10, 10), (0, 1.2))], {"t": "50 %"}, conditions__0__gz=gz)
    assert checks(keelmark.check(found, only="declared-values"))["declared-gz"].verdict == "pass"


def test_advice_on_ballast_keeps_the_shift():
    condition = condition_of(keelmark.load_record(CASES / "law/liquid-shift/deep-tanks.yaml"))
    ballasted = variants.with_ballast(condition, 0.0, 30, 0, 0)
    levers = (each.gz_uncut.starboard.spline(radians(35)) for each in (condition, ballasted))
    assert next(levers) == pytest.approx(next(levers), abs=1e-6)


def sounded(name, use, rows, tcg=0, lcg=50):
    table = [{"volume": volume, "vcg": 1, "lcg": lcg, "tcg": tcg, "inertia": inertia} for volume, inertia in rows]
    table = [{key: value for key, value in row.items() if value is not None} for row in table]
    return {"name": name, "use": use, "density": 1.0, "table": table}


def by_tables(tanks, fillings, only="imo-a749", **changes):
    return keelmark.check(record([], fillings, booklet__tanks=tanks, **changes), only=only)


def test_a_sounded_consumable_counts_between_its_rows_and_pairs_with_any_opposite_tank():
    rows = [(0, 400), (50, 420), (100, 500)]
    found = figures(
        by_tables([sounded("p", "fuel", rows, 4), sounded("s", "fuel", rows, -4, 58)], dict.fromkeys("ps", "99 %"))
    )
    assert found["free_surface_correction"] * found["displacement"] == pytest.approx(2 * 498.4, rel=0.005)


def test_a_tanker_gets_no_verdict_without_the_surface_of_her_ballast():
    tanker = {"vessel__type": "oil_tanker", "vessel__max_deadweight": "8000 t"}
    gap = by_tables(
        [sounded("b", "ballast", [(0, 400), (50, None), (100, 400)])], {"b": "empty"}, "marpol-intact", **tanker
    )
    assert "inertia" in checks(gap)["gm"].reason
    listed = record([], None, conditions__0__weights__0__name="ship with ballast", **tanker)
    assert "listed without a free surface" in checks(keelmark.check(listed, only="marpol-intact"))["gm"].reason


def test_a_tankers_limits_keep_her_slack_ballast():
    condition = condition_of(record([tank("wing", "ballast", (-9, 9))], {"wing": "empty"}))
    for variant in (variants.with_ballast(condition, 1e6, 50, 0, 0), variants.at_displacement(condition, 11.25e6)):
        assert variant.slack_ballast_correction == pytest.approx(20 * 18**3 / 12 / 11250)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"weights": [("ship", 9000, 0), ("cargo oil tank 1", 1250, 0)]}, "as slack (cargo oil tank 1)"),
        ({"weights": [("ship", 9747, 0), ("HFO 3", 500, 0), ("MDO day tank", 3, 1)]}, "as slack (HFO 3)"),
        ({"weights": None, "displacement": 10250, "vcg": 7, "lcg": 50, "free_surface_correction": 0}, "as slack (t)"),
    ],
)
def test_a_surface_that_cannot_be_added_is_a_restriction(changes, words):
    keys = ("name", "mass", "free_surface_moment")
    weights = changes["weights"] and [dict(zip(keys, row, strict=True), vcg=7, lcg=50) for row in changes["weights"]]
    changes = {f"conditions__0__{key}": value for key, value in (changes | {"weights": weights}).items()}
    result = keelmark.check(record([] if weights else [tank("t", "cargo")], None, **changes), only="imo-a749")
    assert words in result.restrictions[-1].text
