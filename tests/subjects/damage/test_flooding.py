"""A damaged ship against closed forms, a published case, and the properties that any flooding has."""

import math
import random

import numpy as np
import pytest
from scipy.optimize import brentq

import keelmark
from keelmark.engine.assessment import Assessment
from tests.subjects.damage.ships import OWN, barge, judged, reasons, record, room, values
from tests.support import CASES, changed, checks, rules_of

FIGURES = ("list", "draught_aft", "draught_fore", "heel", "range", "gm", "lever", "openings")
STAGES = """
      - {id: stage-gm, value: "least_of(damage.stages, if row.share == 50 % then row.gm else none)", at_least: 0 m}
      - {id: stage-heel, value: "least_of(damage.stages, if row.share == 50 % then row.equilibrium_angle else none)",
         at_most: 90 deg}
      - {id: stage-range, value: "least_of(damage.stages, row.range)", at_least: 5 deg}
    damages:
      intermediate_stages: 3
"""


def figures_of(contents, more=""):
    found = values(judged(contents, more))
    return [found[name] for name in FIGURES]


def test_the_worked_case_of_a_passenger_vessel():
    """A box of 40 by 8 m with 8 m flooded amidships at 95 %, and 200 passengers to one side."""
    rooms = [room(name, x, use="void") for name, x in (("aft", (0, 16)), ("middle", (16, 24)), ("fore", (24, 40)))]
    papers = changed(CASES / "law/inland-passenger/day-trip.yaml", {"geometry.compartments": rooms})
    result = keelmark.check(papers, only=["es-trin-passenger"])
    found = values(result, "loaded: middle")
    assert (found["draught_aft"], found["draught_fore"]) == pytest.approx((1.4815, 1.4815), abs=5e-5)
    assert found["damage-heel"] == pytest.approx(5.610, abs=5e-4)
    assert (found["crowded-deck"], found["damage-gz"]) == pytest.approx((0.5231, 0.3571), abs=1e-4)
    assert found["damage-area"] == pytest.approx(0.05975, abs=1e-5)
    assert {check.verdict for check in checks(result, "loaded: middle").values()} == {"pass"}
    assert "es-trin-passenger.damage" not in {rules.id for rules in result.not_assessed}

    same = barge(room("middle", (16, 24), permeability=0.95), size=(40, 8, 2.4), mass=384, vcg=2.6)
    same["conditions"][0]["water_density"], same["geometry"]["openings"][0] = 1.0, {"x": 20, "y": -3.5, "z": 2.9}
    found = values(judged(same))
    assert (found["gm"], found["range"]) == pytest.approx((1.7407, 20.957), abs=5e-4)


def test_a_loll_follows_the_wall_sided_formula():
    radius = 20**3 * 80 / 12 / 10_000
    gm = 3.125 + radius - 8.5
    found = values(judged(barge(room("hold", (40, 60)), vcg=8.5)))
    assert found["heel"] == pytest.approx(math.degrees(math.atan(math.sqrt(-2 * gm / radius))), abs=1e-4)


def test_a_ship_that_lolls_is_judged_to_the_side_with_the_lower_opening():
    """She lists to starboard, but can loll to port as well."""
    contents = barge(room("hold", (40, 60)), vcg=8.6, geometry__openings=[{"x": 50, "y": 9, "z": 10.2}])
    contents["conditions"][0]["weights"][0]["tcg"] = -0.002
    result = judged(contents)
    assert values(result)["list"] > 0
    assert (checks(result)["range"].side, checks(result)["range"].verdict) == ("port", "fail")


@pytest.mark.parametrize(("gross", "surface"), [("false", 0.8), ("true", 1.0)])
def test_a_stage_is_the_intact_ship_with_added_water(gross, surface):
    final = 10_000 / (20 * (100 - 0.8 * 20))
    water = 0.5 * 0.8 * 20 * 20 * final
    volume = 10_000 + water
    vcg = (10_000 * 7 + water * final / 4) / volume
    expected = volume / 2000 / 2 + (100 - surface * 20) * 20**3 / 12 / volume - vcg
    found = values(judged(barge(room("hold", (40, 60), permeability=0.8)), f"{STAGES}      gross_surfaces: {gross}"))
    assert found["stage-gm"] == pytest.approx(expected, abs=1e-6)


def tanker(filling, density=1.5, **changes):
    tank = room("tank", (40, 60), (-10, 10), (0, 10), permeability=1, density=density, use="cargo")
    return barge(
        mass=10_250 - filling * density,
        geometry__tanks=[tank],
        conditions__0__fillings={"tank": f"{filling} m3"},
        **changes,
    )


def test_in_a_stage_half_the_cargo_is_out_and_half_the_sea_is_in():
    ship, sea = 7250, 7250 / 1.025 / (20 * 80) * 400 / 2
    liquid, height = 1000 * 1.5 + sea * 1.025, (1000 + sea) / 400
    mass = ship + liquid
    vcg, surface = (ship * 7 + liquid * height / 2) / mass, liquid / (1000 + sea) * 20 * 20**3 / 12 / mass
    gm = mass / 1.025 / 4000 + 100 * 20**3 / 12 / (mass / 1.025) - vcg - surface
    found = values(judged(tanker(2000, flooded=["tank"]), STAGES))
    assert found["stage-gm"] == pytest.approx(gm * mass / max(mass, 10_250), abs=1e-6)
    assert found["outflow"] == pytest.approx(3000)


def test_the_result_says_which_displacement_divides_the_levers():
    intact = values(judged(tanker(2000, flooded=["tank"])))
    less = values(judged(tanker(2000, flooded=["tank"]), "    damages: {levers_less_outflow: true}"))
    assert (intact["lever_displacement"], less["lever_displacement"]) == (10_250, 7250)
    assert less["gm"] == pytest.approx(7250 / 1.025 / 1600 / 2 + 80 * 20**3 / 12 / (7250 / 1.025) - 7, abs=1e-6)
    assert intact["lever"] * 10_250 == pytest.approx(less["lever"] * 7250)


def test_liquid_really_shifts_in_a_tank_that_is_not_breached():
    """Ship and tank are wall-sided, so each has the moment I·sin φ·(1 + tan²φ / 2)."""
    contents = tanker(2000, 1.025, flooded=["aft", "fore"])
    contents["geometry"]["compartments"] = [
        room("aft", (0, 5), permeability=1),
        room("fore", (95, 100), permeability=1),
    ]
    contents["conditions"][0]["weights"][0]["tcg"] = -0.25
    tcg, vcg = 0.25 * 8200 / 10_250, (8200 * 7 + 2050 * 2.5) / 10_250
    radius = (90 - 20) * 20**3 / 12 / 10_000
    gm = 10_000 / 1800 / 2 + radius - vcg
    slope = brentq(lambda t: t * (gm + radius * t * t / 2) - tcg, 0, 1)
    assert values(judged(contents))["list"] == pytest.approx(math.degrees(math.atan(slope)), abs=1e-4)


def test_a_consumable_keeps_its_worst_surface_although_its_tank_is_nearly_full():
    def lever(use):
        tank = room("tank", (30, 70), (-10, 10), (0, 2), density=1.0, use=use)
        contents = barge(
            room("aft", (0, 5)), mass=8730, geometry__tanks=[tank], conditions__0__fillings={"tank": "95 %"}
        )
        return values(judged(contents))["lever"]

    assert lever("fresh_water") < lever("ballast") - 0.2


def random_room(chance, name="room"):
    aft, side, floor = chance.uniform(5, 70), chance.uniform(-10, 2), chance.choice([0, 0, 2])
    ends = (aft, aft + chance.uniform(6, 16)), (side, side + chance.uniform(4, 9)), (floor, 10)
    return room(
        name, *([round(end, 2) for end in each] for each in ends), permeability=round(chance.uniform(0.6, 1), 2)
    )


@pytest.mark.parametrize("seed", range(9))
def test_splitting_a_room_changes_nothing(seed):
    whole, axis = random_room(random.Random(seed)), "xyz"[seed % 3]
    low, high = whole["box"][axis]
    cut = round(low + 0.37 * (high - low), 2)
    parts = [whole | {"name": f"part {end}", "box": whole["box"] | {axis: [end, cut]}} for end in (low, high)]
    boxes = {"name": "room", "permeability": whole["permeability"], "boxes": [part["box"] for part in parts]}
    expected = values(judged(barge(whole), STAGES))
    for found in (values(judged(barge(*parts), STAGES)), values(judged(barge(boxes), STAGES))):
        # A deck between two rooms gives each its own surface on the way, which is a real difference.
        names = FIGURES if axis == "z" and found["rooms"] != "room" else (*FIGURES, "stage-gm", "stage-heel")
        assert [found[name] for name in names] == pytest.approx([expected[name] for name in names], abs=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_a_mirrored_ship_gives_mirrored_results(seed):
    def ship(sign):
        chance = random.Random(seed)
        hold, tank = (
            random_room(chance),
            room("tank", (88, 98), (2 * sign, 9 * sign), (1, 7), permeability=0.95, density=1.2, use="cargo"),
        )
        hold["box"]["y"] = [sign * y for y in hold["box"]["y"]]
        openings = [{"x": 30, "y": -7 * sign, "z": 11}, {"x": 60, "y": 9 * sign, "z": 12}]
        flooded = ["room", "tank"][: 1 + seed % 2]
        fillings = {"tank": "60 %"}
        return values(
            judged(
                barge(
                    hold,
                    flooded=flooded,
                    geometry__tanks=[tank],
                    geometry__openings=openings,
                    conditions__0__fillings=fillings,
                ),
                STAGES,
            )
        )

    one, other = ship(1), ship(-1)
    names = (*FIGURES[1:], "stage-gm", "stage-heel", "stage-range")
    assert abs(one["list"]) > 0.01
    assert [-other["list"], *(other[name] for name in names)] == pytest.approx(
        [one["list"], *(one[name] for name in names)], abs=1e-6
    )


@pytest.mark.parametrize(
    ("outcome", "contents"),
    [
        ("sinks", barge(room("hold", (20, 80)))),
        ("plunges", barge(room("hold", (70, 100)))),
        ("capsizes", barge(room("hold", (30, 70), (-10, 0)), vcg=8.6)),
    ],
)
def test_a_lost_ship_fails_every_check(outcome, contents):
    result = judged(contents, STAGES)
    assert values(result)["outcome"] == outcome
    assert {check.verdict for check in result.checks} == {"fail"}


def with_a_low_opening(**opening):
    rooms = room("wing", (40, 60), (-10, -4)), room("hold", (60, 66))
    low = {"x": 63, "y": -10, "z": 7} | opening
    return barge(*rooms, flooded=["wing"], geometry__openings=[low, {"x": 50, "y": 8, "z": 13, "mirrored": True}])


def test_flooding_spreads_through_an_immersed_opening():
    spread, both = with_a_low_opening(into="hold"), with_a_low_opening(into="hold")
    both["damages"][0]["flooded"] = ["wing", "hold"]
    assert values(judged(spread))["rooms"] == "hold + wing"
    assert figures_of(spread)[:3] == pytest.approx(figures_of(both)[:3])
    assert figures_of(both)[-1] > 4  # that opening limits nothing any more
    assert checks(judged(spread, "    damages: {progressive_flooding: false}"))["openings"].verdict == "fail"


@pytest.mark.parametrize(
    ("opening", "clearance", "limits"),
    [({}, False, True), ({"closure": "weathertight"}, False, False), ({"closure": "watertight"}, True, False)],
)
def test_an_opening_counts_by_its_closure(opening, clearance, limits):
    found = values(judged(with_a_low_opening(**opening)))
    assert (found["openings"] > 0, found["range"] == 0) == (clearance, limits)


def test_a_ship_that_more_water_would_right_must_pass_without_it_too():
    rooms = room("wing", (40, 60), (-10, -4)), room("far side", (40, 60), (4, 10)), room("duct", (60, 62))
    openings = [{"x": 50, "y": -10, "z": 7, "into": "far side"}]
    contents = barge(
        *rooms, flooded=["wing"], geometry__openings=openings, explanations={"opening-into": "It is a cross duct."}
    )
    result = judged(contents)
    assert values(result)["list"] == 0
    assert checks(result)["heel"].verdict == "fail"


def test_the_twin_of_a_mirrored_opening_leads_into_the_room_on_its_own_side():
    rooms = room("wing S", (40, 50), (-10, -6)), room("wing P", (40, 50), (6, 10)), room("hold", (55, 70), (2, 10))
    openings = [{"x": 45, "y": -10, "z": 6.5, "mirrored": True, "into": "wing S"}]
    assert (
        values(judged(barge(*rooms, flooded=["wing S", "hold"], geometry__openings=openings)))["rooms"]
        == "hold + wing P + wing S"
    )


def test_a_door_in_a_bulkhead_floods_both_ways():
    door = {"x": 50, "y": 0, "z": 5.2, "closure": "weathertight", "into": "one"}
    contents = barge(room("one", (40, 50)), room("other", (50, 60)), flooded=["one"], geometry__openings=[door])
    assert values(judged(contents))["rooms"] == "one + other"


def test_where_no_opening_counts_any_clearance_is_met():
    check = checks(judged(barge(room("hold", (40, 60)), geometry__openings="none")))["openings"]
    assert (check.verdict, check.bound) == ("pass", "at_least")
    assert "geometry.openings" in reasons(judged(barge(room("hold", (40, 60)), geometry__openings=None)))


def test_the_greatest_kg_takes_damage_into_account():
    """Only GM is asked for. It is KB + BM − KG of the ship less her largest room."""
    rules = """
        selection: named
        for_each: damage
        checks: [{id: gm, value: damage.upright_gm, at_least: 0.5 m}]
    """
    contents = barge(room("small", (45, 55)), room("aft", (0, 10)), room("fore", (90, 100)))
    contents["damages"] = [{"name": "small", "flooded": "small"}, {"name": "ends", "flooded": ["aft", "fore"]}]
    result = keelmark.check(record(contents), rules_of(rules), only=["own"], max_vcg=True)
    found = values(result, "loaded")
    assert found["max_vcg"] == pytest.approx(3.125 + 80 * 20**3 / 12 / 10_000 - 0.5 - 0.0005, abs=0.0005)
    assert found["max_vcg_check"] == "own/gm (ends)"


@pytest.mark.parametrize(("floor", "outcome"), [(5.5, "capsizes"), (6.8, "floats")])
def test_a_ship_that_lolls_fares_as_her_mirror_image_does(floor, outcome):
    def stages(sign):
        rooms = room("high", (30, 70), (-10 * sign, -4 * sign), (floor, 10))
        found = values(
            judged(
                barge(rooms, vcg=9.25),
                STAGES.replace(
                    "least_of(damage.stages, if row.share == 50 % then row.eq",
                    "greatest_of(damage.stages, if row.share == 50 % then row.eq",
                ),
            )
        )
        assert found["outcome"] == outcome
        return [found[name] for name in ("heel", "stage-heel", "stage-range")]

    assert stages(1) == pytest.approx(stages(-1), abs=1e-5)


def test_a_narrow_stable_range_is_found():
    """The levers are GZ(KG 7 m) less the rise of G times the sine, so a range is left until that uses up the peak."""
    rooms = room("wing", (30, 70), (-10, -7))
    assessment = Assessment(record(barge(rooms)), rules_of(OWN), ["own"])
    curve = assessment.groups[0].runs[0][0].read("gz")
    rise = max(curve.spline(heel) / math.sin(heel) for heel in np.radians(np.arange(5, 35, 0.05)).tolist())
    assert values(judged(barge(rooms, vcg=round(7 + rise - 0.004, 4))))["outcome"] == "floats"
    assert values(judged(barge(rooms, vcg=round(7 + rise + 0.004, 4))))["outcome"] == "capsizes"


def test_a_crowd_to_each_side_does_not_flood_both_wings_at_once():
    rooms = room("hold", (45, 55)), room("wing S", (20, 45), (-10, -6)), room("wing P", (20, 45), (6, 10))

    def heel(mirrored):
        openings = [{"x": 30, "y": -10, "z": 6.2, "mirrored": mirrored, "into": "wing S", "closure": "weathertight"}]
        contents = barge(*rooms, flooded=["hold"], geometry__openings=openings)
        return checks(judged(contents, "    damages: {heeling_moment: 2000 t.m}"))["heel"].value

    assert heel(True) == pytest.approx(heel(False))
    assert heel(True) > 10
