"""Booklet tables of a 100 × 20 m box, made from closed forms."""

from math import atan, cos, degrees, radians, sin, tan

import pytest

import keelmark
from tests.support import amended, checks, figures, notes, record_of

L, B = 100, 20


def hydrostatics(draught, trim=0.0):
    tonnes = 1.025 * L * B * draught
    return {
        "draught": draught,
        "trim": trim,
        "displacement": tonnes,
        "lcb": L / 2 + trim * L / (12 * draught),
        "lcf": L / 2,
        "mtc": tonnes * L / (12 * draught) / 100,
        "km": draught / 2 + B**2 / (12 * draught) + trim**2 / (24 * draught),
    }


def kn(draught, heel):
    """Wall-sided."""
    return sin(heel) * (draught / 2 + B**2 / (12 * draught) * (1 + tan(heel) ** 2 / 2))


RECORD = {
    "vessel": {"name": "box", "length": L, "breadth": B},
    "booklet": {
        "hydrostatics": [hydrostatics(draught) for draught in (9, 10, 11)],
        "cross_curves": [
            {"draught": draught} | {str(heel): kn(draught, radians(heel)) for heel in range(0, 46, 5)}
            for draught in (9, 10, 11)
        ],
        "windage": [{"draught": 9, "area": 1100, "lever": 10}, {"draught": 11, "area": 900, "lever": 10}],
        "angles": [{"draught": 9, "flooding_angle": 44}, {"draught": 11, "flooding_angle": 40}],
    },
    "conditions": [
        {
            "name": "loaded",
            "weights": [
                {"name": "ship", "mass": 20_000, "vcg": 7, "lcg": 50},
                {"name": "cargo", "mass": 500, "vcg": 11.1, "lcg": 70.5},
            ],
        }
    ],
}


def assessed(changes=None):
    return keelmark.check(record_of(amended(RECORD, changes or {})), only="imo-a749")


def test_totals_draughts_and_gm():
    wanted = {"displacement": 20_500, "vcg": 7.1, "lcg": 50.5, "trim": 0.6, "draught_aft": 9.7, "draught_fore": 10.3}
    wanted |= {"gm": 5 + 10 / 3 - 7.1, "windage_area": 1000, "flooding_angle": 42}
    found = figures(assessed())
    assert {name: found[name] for name in wanted} == pytest.approx(wanted)


def test_area_under_the_wall_sided_curve():
    gm, bm, heel = 5 + 10 / 3 - 7.1, 10 / 3, radians(30)
    exact = gm * (1 - cos(heel)) + bm / 2 * (1 / cos(heel) + cos(heel) - 2)
    assert checks(assessed())["area-0-30"].value == pytest.approx(exact, abs=1e-5)


def test_a_free_surface_lowers_gm_and_the_curve():
    solid, slack = checks(assessed()), checks(assessed({"conditions.0.weights.1.free_surface_moment": 4100}))
    assert solid["gm"].value - slack["gm"].value == pytest.approx(0.2)
    assert solid["area-0-30"].value - slack["area-0-30"].value == pytest.approx(0.2 * (1 - cos(radians(30))), abs=1e-6)


def test_a_weight_to_port_lists_the_ship_to_port():
    slope, gm = 0.1, 5 + 10 / 3 - 7.1
    tcg = slope * (gm + 10 / 3 / 2 * slope**2)
    found = figures(assessed({"conditions.0.weights.1.tcg": tcg * 41}))
    assert found["list"] == pytest.approx(-degrees(atan(slope)), abs=1e-3)


def test_tables_for_several_trims_are_interpolated_in_trim():
    found = figures(assessed({"booklet.hydrostatics": [hydrostatics(d, t) for t in (2, 0, -2) for d in (9, 10, 11)]}))
    assert found["trim"] == pytest.approx(0.6)
    assert found["km"] == pytest.approx(5 + 10 / 3 + 0.3 * 2**2 / 240)


def test_a_trim_past_the_tables_is_undetermined():
    gm = checks(assessed({"booklet.hydrostatics": [hydrostatics(d, t) for t in (0, 0.5) for d in (9, 10, 11)]}))["gm"]
    assert gm.verdict == "undetermined"
    assert "trims past" in gm.reason


def test_the_tables_are_entered_by_volume_in_other_water():
    assert figures(assessed({"conditions.0.water_density": "1.000 t/m3"}))["draught"] == pytest.approx(10.25)


def test_a_table_is_not_extrapolated_and_a_declared_figure_does_not_stand_in():
    gm = checks(assessed({"conditions.0.weights.0.mass": 30_000, "conditions.0.gm": 2}))["gm"]
    assert gm.verdict == "undetermined"
    assert "not extrapolated" in gm.reason


def test_the_booklet_outranks_a_declared_figure():
    result = assessed({"conditions.0.gm": 2.5})
    (gm,) = (figure for figure in result.figures if figure.name == "gm")
    assert (gm.value, gm.origin) == (pytest.approx(5 + 10 / 3 - 7.1), "booklet")
    assert "declared gm of 2.5 m is set aside" in notes(result)


def test_a_weight_without_a_height_is_named():
    assert "vcg of cargo" in checks(assessed({"conditions.0.weights.1.vcg": None}))["gm"].reason
