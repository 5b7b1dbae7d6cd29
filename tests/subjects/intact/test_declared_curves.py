"""Curves of the form GZ = a sin 2φ, whose areas and crossings have closed forms."""

from math import asin, cos, degrees, radians, sin

import pytest

import keelmark
from tests.support import CARGO_SHIP, changed, checks, figures


def assessed(heels=range(0, 91, 5), lever=lambda heel: 0.5 * sin(2 * heel), only=(), **changes):
    rows = [{"heel": heel, "gz": round(lever(radians(heel)), 7)} for heel in heels]
    changes = {"gz": rows, "flooding_angle": "none", "gm": 1.0} | changes
    return keelmark.check(changed(CARGO_SHIP, {f"conditions.0.{k}": v for k, v in changes.items()}), only=only)


def area(start, end):
    return 0.25 * (cos(2 * start) - cos(2 * end))


def test_areas_and_peak():
    found = checks(assessed())
    assert found["area-0-30"].value == pytest.approx(area(0, radians(30)), abs=1e-6)
    assert found["area-30-40"].value == pytest.approx(area(radians(30), radians(40)), abs=1e-6)
    assert (found["gz-30"].value, found["peak-angle"].value) == pytest.approx((0.5, 45), abs=1e-3)


def test_the_weather_criterion():
    found = figures(assessed())
    steady = 504 * 872.728 * 9.352 / (9810 * 14194.5)
    first, gust = asin(2 * steady) / 2, asin(3 * steady) / 2
    windward = first - radians(found["roll_angle"])
    assert found["steady_angle"] == pytest.approx(degrees(first), abs=1e-3)
    assert found["area_a"] == pytest.approx(1.5 * steady * (gust - windward) - area(windward, gust), abs=1e-6)
    assert found["area_b"] == pytest.approx(area(gust, radians(50)) - 1.5 * steady * (radians(50) - gust), abs=1e-6)


def test_nothing_counts_past_flooding():
    result = assessed(flooding_angle=22)
    found = checks(result)
    assert found["area-0-30"].value == found["area-0-40"].value == pytest.approx(area(0, radians(22)), abs=1e-6)
    assert (found["area-30-40"].value, found["gz-30"].value, found["peak-angle"].value) == (0, 0, 22)
    assert figures(result)["greatest_gz"] == pytest.approx(0.5, abs=1e-5)


@pytest.mark.parametrize(("tcg", "side", "sign"), [(0.1, "port", -1), (-0.1, "starboard", 1)])
def test_the_low_side_is_assessed_from_the_angle_of_list(tcg, side, sign):
    result, heel = assessed(tcg=tcg), asin(0.1)  # sin φ cos φ = 0.1 cos φ
    found = checks(result)["area-0-30"]
    assert (figures(result)["list"], found.side) == (pytest.approx(sign * degrees(heel), abs=1e-3), side)
    assert found.value == pytest.approx(area(heel, radians(30)) - 0.1 * (0.5 - sin(heel)), abs=1e-6)


def test_a_curve_that_stops_early_decides_only_what_it_proves():
    found = checks(assessed(range(0, 36, 5)))
    assert (found["peak-angle"].verdict, found["peak-angle"].value, found["peak-angle"].bound) == (
        "pass",
        35,
        "at_least",
    )
    assert found["area-0-40"].verdict == "undetermined"
    assert "stops at 35°" in found["area-0-40"].reason
    assert checks(assessed(range(0, 21, 5)))["peak-angle"].verdict == "undetermined"


def test_a_coarse_curve_is_not_trusted():
    found = checks(assessed(range(0, 91, 30)))["area-0-30"]
    assert found.verdict == "undetermined"
    assert "its step is 30°" in found.reason


def test_wind_that_the_curve_never_reaches_is_a_fail():
    found = checks(assessed(windage_area=20_000))
    assert [found[name].verdict for name in ("steady-heel", "steady-heel-deck-edge", "gust-area")] == ["fail"] * 3


def test_a_ship_without_equilibrium_fails():
    assert checks(assessed(range(0, 61, 5), lambda heel: -0.1 * sin(heel), gm=-0.1))["area-0-30"].verdict == "fail"


def test_rows_to_port_that_are_worse_count():
    def lever(heel):  # the same slope at upright to both sides; to port, a peak of 0.15 m at 45°
        return 0.15 * sin(2 * heel) * (1 + (heel > 0) * sin(2 * heel))

    found = checks(assessed(range(-60, 61, 5), lever, gm=0.3))["gz-30"]
    assert (found.verdict, found.side, found.value) == ("fail", "port", pytest.approx(0.15, abs=1e-4))


def test_the_2008_code_keeps_the_figures():
    old, new = checks(assessed()), checks(assessed(only="imo-is2008"))
    assert new.pop("stern-freeboard").verdict == "not_applicable"
    assert {name: (c.value, c.at_least, c.at_most) for name, c in old.items()} == {
        name: (c.value, c.at_least, c.at_most) for name, c in new.items()
    }
