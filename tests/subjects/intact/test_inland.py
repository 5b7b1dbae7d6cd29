"""ES-TRIN's passenger vessels and floating equipment, on closed boxes whose figures were worked out separately."""

from math import cos, radians, sin

import pytest

import keelmark
from tests.meshes import ascii_stl, box
from tests.support import CASES, EXAMPLES, amended, changed, checks, figures, record_of

PASSENGERS = {
    # The size, draught, KG, passengers, speed, windage and opening; then what should come of them.
    "day trip": (
        ((40, 8, 2.4), 1.2, 2.6, (200, "day_trip"), 5.0, (160, 2.0), (3.5, 2.9)),
        {"crowding_moment": 647.46, "wind_moment": 104, "turn_moment": 216, "total_angle": 5.971, "peak": 22.32},
        {"heel-with-wind": 4.653, "heel-in-turn": 5.338, "residual-freeboard": 0.7774, "residual-clearance": 1.3267}
        | {"gz-max": 0.8781, "flooding-angle": 25.907, "gz-area": 0.1899, "gm": 2.4444},
        {"gz-area": 0.04268, "freeboard": 0.5737},
        [],
    ),
    "low window": (
        ((40, 8, 2.4), 1.2, 3.2, (250, "day_trip"), 5.0, (160, 2.0), (4.0, 2.0)),
        {"crowding_moment": 809.325, "wind_moment": 104, "turn_moment": 280.8, "total_angle": 9.566, "peak": 20.68},
        {"heel-with-wind": 7.402, "heel-in-turn": 8.773, "residual-freeboard": 0.5186, "residual-clearance": 0.1242}
        | {"gz-max": 0.3792, "flooding-angle": 11.310, "gz-area": 0.03667, "gm": 1.8444},
        {"gz-area": 0.05, "freeboard": 0.8173, "flooding-angle": 11.773},
        ["flooding-angle", "gz-area"],
    ),
    "cabins": (
        ((60, 9, 3.0), 1.5, 2.4, (100, "cabin"), 5.5, (330, 2.8), (4.0, 3.1)),
        {"crowding_moment": 496.63, "wind_moment": 292.875, "turn_moment": 303.22, "total_angle": 2.761, "peak": 26.13},
        {"heel-with-wind": 1.996, "heel-in-turn": 2.022, "residual-freeboard": 1.2815, "residual-clearance": 1.4055}
        | {"gz-max": 1.1165, "flooding-angle": 21.801, "gz-area": 0.2147, "gm": 2.85},
        {"gz-area": 0.04320, "freeboard": 0.3589},
        [],
    ),
}


def passenger_vessel(size, draught, vcg, passengers, speed, windage, opening):
    length, breadth, depth = size
    contents = {
        "vessel": {"name": "Box", "type": "inland_passenger", "length": length, "breadth": breadth, "depth": depth},
        "geometry": {
            "hull": "hull.stl",
            "openings": [{"x": length / 2, "y": opening[0], "z": opening[1], "mirrored": True}],
            "deck_edge": [{"x": x, "y": breadth / 2, "z": depth} for x in (0, length)],
        },
        "declarations": {"passengers": passengers[0], "passenger_service": passengers[1], "top_speed": f"{speed} m/s"},
        "conditions": [
            {
                "name": "loaded",
                "water_density": 1.0,
                "weights": [{"name": "ship", "mass": length * breadth * draught, "vcg": vcg, "lcg": length / 2}],
                "windage_area": windage[0],
                "windage_lever": windage[1] + draught / 2,
            }
        ],
    }
    return contents, {"hull_stl": ascii_stl(box(*size))}


@pytest.mark.parametrize(("ship", "steps", "values", "limits", "failing"), PASSENGERS.values(), ids=PASSENGERS)
def test_a_passenger_vessel(ship, steps, values, limits, failing):
    contents, files = passenger_vessel(*ship)
    result = keelmark.check(record_of(contents, **files))
    found = checks(result)
    assert {name: figures(result)[name] for name in steps} == pytest.approx(steps, rel=3e-4)
    assert {name: found[name].value for name in values} == pytest.approx(values, rel=4e-4)
    assert {name: found[name].at_least for name in limits} == pytest.approx(limits, rel=3e-4)
    assert [check.id for check in result.checks if check.verdict not in ("pass", "not_applicable")] == failing


def test_without_a_hull_the_heights_are_those_of_a_box_and_restricted():
    contents, _ = passenger_vessel(*PASSENGERS["day trip"][0])
    gz = {0: 0, 5: 0.21453, 10: 0.43647, 15: 0.67396, 20: 0.86219, 25: 0.86218, 30: 0.77224}
    declared = {
        "draught": 1.2,
        "gm": 2.4444,
        "flooding_angle": 25.9,
        "gz": [{"heel": h, "gz": z} for h, z in gz.items()],
    }
    contents = amended(contents, {"geometry": None} | {f"conditions.0.{key}": value for key, value in declared.items()})
    result = keelmark.check(record_of(contents))
    assert checks(result)["residual-freeboard"].value == pytest.approx(0.7774, abs=1e-3)
    assert "safety_clearance" in checks(result)["residual-clearance"].reason
    assert "with upright sides" in result.restrictions[-1].text

    result = keelmark.check(
        record_of(amended(contents, {"conditions.0.safety_clearance": 1.7, "conditions.0.trim": 0.4}))
    )
    heel = radians(5.971)
    assert checks(result)["flooding-angle"].value == pytest.approx(23.025, abs=1e-3)  # tan φ = 1.7 / 4
    assert checks(result)["residual-clearance"].value == pytest.approx(1.7 * cos(heel) - 4 * sin(heel), abs=1e-3)
    assert checks(result)["residual-freeboard"].value == pytest.approx(1.0 * cos(heel) - 4 * sin(heel), abs=1e-3)


def test_an_opening_on_the_high_side_of_a_list_is_judged_on_its_own_side():
    contents, files = passenger_vessel(*PASSENGERS["day trip"][0])
    contents = amended(contents, {"geometry.openings.0.mirrored": False, "geometry.openings.0.z": 2.4})
    check = checks(keelmark.check(record_of(contents, **files)))["residual-clearance"]
    heel = radians(5.971)
    assert (check.side, check.value) == ("port", pytest.approx(1.2 * cos(heel) - 3.5 * sin(heel), abs=1e-3))


def test_a_crane_pontoon_with_heel_and_trim():
    result = keelmark.check(EXAMPLES / "inland/crane-pontoon.yaml")
    steps = {"wind_moment": 114, "heel_angle": 3.578, "trim_angle": 0.334}
    values = {"residual-freeboard": 0.5364, "residual-clearance": 0.9273, "bottom-immersed": 0.7360}
    assert {name: figures(result)[name] for name in steps} == pytest.approx(steps, abs=5e-4)
    assert {name: checks(result)[name].value for name in values} == pytest.approx(values, abs=2e-4)
    assert (result.verdict, checks(result)["range"].verdict) == ("pass", "not_applicable")


def test_a_crane_pontoon_with_little_freeboard_left():
    moments = {"heeling_moment": "3800 kN.m", "trimming_moment": "0 kN.m"}
    changes = {"conditions.0.declarations": moments, "geometry.openings.0.x": 15, "geometry.openings.0.y": 4}
    result = keelmark.check(changed(EXAMPLES / "inland/crane-pontoon.yaml", changes))
    values = {"heel-and-trim": 7.331, "residual-freeboard": 0.2262, "residual-clearance": 0.7789, "range": 47.73}
    values |= {"bottom-immersed": 0.4245, "gz-max": 1.5414, "residual-lever": 0.6354}
    assert {name: checks(result)[name].value for name in values} == pytest.approx(values, rel=4e-4)
    assert [checks(result)[name].at_least for name in ("gz-max", "residual-lever")] == pytest.approx([0.1544, 0.0804])
    assert result.verdict == "pass"


def test_a_sailing_vessel_whose_deck_goes_under_fails():
    result = keelmark.check(CASES / "law/deck-under-sail/record.yaml", only="inland-sailing")
    assert [check.id for check in result.checks if check.verdict == "fail"] == ["residual-freeboard"]
    assert "es-trin-passenger" in [rules.id for rules in result.not_assessed]


def test_a_deck_edge_that_is_given_amidships_alone_does_not_hide_the_trim():
    trimmed = {"conditions.0.weights.0.lcg": 14}
    found = [
        checks(keelmark.check(changed(EXAMPLES / "inland/crane-pontoon.yaml", trimmed | edge)))[
            "residual-freeboard"
        ].value
        for edge in ({}, {"geometry.deck_edge": [{"x": 15, "y": 6, "z": 2.2}]})
    ]
    assert found[1] == pytest.approx(found[0], abs=1e-3)


@pytest.mark.parametrize("claim", ["half_full", "unladen"])
def test_a_failing_condition_does_not_escape_by_its_mark(claim):
    record = changed(CASES / "law/inland-passenger/low-window.yaml", {"conditions.0.prescribed": claim})
    assert checks(keelmark.check(record))["flooding-angle"].verdict == "fail"


def test_a_low_window_that_is_only_declared_floods_too():
    result = keelmark.check(changed(EXAMPLES / "inland/day-trip-vessel.yaml", {"conditions.0.safety_clearance": 0.56}))
    check = checks(result, "departure")["flooding-angle"]
    assert (check.verdict, check.value) == ("fail", pytest.approx(7.970, abs=1e-3))  # tan φ = 0.56 / 4


def test_declared_sails_are_judged_unasked():
    assert "inland-sailing" in [rules.id for rules in keelmark.check(EXAMPLES / "inland/sailing-vessel.yaml").rule_sets]


@pytest.mark.parametrize(
    ("changes", "name", "value"),
    [
        ({"conditions.0.safety_clearance": 0.2}, "safety-clearance", 100),  # 3.4 + 0.2 − 3.5 m
        ({"declarations.opening_height": 3.7}, "safety-clearance", 200),
        ({"frames": [{"frame": 0, "x": 0}, {"frame": 100, "x": 80}]}, "bottom-plating", 7.9),
    ],
)
def test_what_else_the_record_says_counts_against_a_declaration(changes, name, value):
    check = checks(keelmark.check(changed(EXAMPLES / "inland/container-vessel.yaml", changes)))[name]
    assert (check.verdict, check.value) == ("fail", pytest.approx(value))
