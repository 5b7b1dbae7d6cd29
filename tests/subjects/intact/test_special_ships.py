"""The form factor of a container ship, and the levers on a tug."""

from math import atan, cos, degrees, radians, sin, sqrt

import pytest
from scipy.optimize import brentq

import keelmark
from tests.meshes import assessed, prism
from tests.support import amended, checks, figures, record_of

CONTAINER_SHIP = {"vessel.type": "container", "vessel.length": 120, "vessel.depth": 10, "vessel.keel_laid": 2020}
CONTAINER_SHIP |= {"geometry.windage_profile.1.x": 120, "geometry.windage_profile.2.x": 120}
CONTAINER_SHIP |= {"geometry.deck_edge.1.x": 120, "conditions.0.weights.0.lcg": 60}
TUG = {
    "vessel": {"name": "Tug", "type": "tug", "keel_laid": 2021, "length": 30, "breadth": 10, "depth": 4.6},
    "declarations": {
        "bollard_pull": "500 kN",
        "towing_drive": "stern_drive_over_stern",
        "towing_point_height": 6.5,
        "propulsor_height": 1,
        "towing_point_ahead_of_ap": 11,
        "towing_point_to_propulsor": 9,
    },
    "conditions": [
        {
            "name": "towing",
            "displacement": 600,
            "draught": 3.4,
            "trim": 0,
            "gm": 1.2,
            "flooding_angle": 50,
            "gz": [{"heel": heel, "gz": round(0.6 * sin(2 * radians(heel)), 6)} for heel in range(0, 91, 5)],
        }
    ],
}


def container_ship(changes):
    """Her sides flare from 12 m at the bottom to 20 m at the deck. At 5 m she is 16 m wide, with 70 m² immersed."""
    hull = prism([(-6, 0), (6, 0), (10, 10), (-10, 10)], 120)
    return assessed(CONTAINER_SHIP | {"conditions.0.weights.0.mass": 70 * 123} | changes, hull, "imo-container")


def test_the_form_factor_comes_from_the_hull():
    coamings = {"declarations.hatch_coamings": [{"length": 50, "breadth": 15, "height": 1.2}]}
    depth = 10 + 1.2 * (30 - 20) / 20 * 100 / 120
    expected = 5 * depth / 14**2 * sqrt(5 / 7) * (70 / (16 * 5)) ** 2 * sqrt(100 / 120)
    assert checks(container_ship(coamings))["gz-max"].at_least == pytest.approx(0.042 / expected)
    for declared, counts in ((0.9, expected), (0.1, 0.1)):
        result = container_ship(coamings | {"declarations.form_factor": declared})
        assert figures(result)["form_factor_c"] == pytest.approx(counts)


@pytest.mark.parametrize(("flooding", "area", "verdict"), [(50, 0.14613, "pass"), (30, 0.03104, "fail")])
def test_self_tripping(flooding, area, verdict):
    result = keelmark.check(record_of(amended(TUG, {"conditions.0.flooding_angle": flooding})), only="imo-towing")
    check = checks(result)["self-tripping"]
    assert figures(result)["self_tripping_angle"] == pytest.approx(15.815, abs=1e-3)
    assert (check.value, check.at_least) == pytest.approx((area, 0.04457), abs=1e-5)
    assert check.verdict == verdict


def test_tow_tripping_with_its_kinked_lever():
    deck = atan(2 * 1.2 / 10)

    def excess(heel):
        c1, c2, c3 = (
            2.8 * (11 / 30 - 0.1),
            max(1, heel / (3 * deck) + 0.5),
            min(max(0.26 * heel / deck + 0.3, 0.5), 0.83),
        )
        lever = c1 * c2 * 1.025 * 2.57**2 * 30 * 3.4 * (3.1 * cos(heel) + c3 * 3.4) / (2 * 9.81 * 600)
        return 0.6 * sin(2 * heel) - lever

    result = keelmark.check(record_of(TUG), only="imo-towing")
    assert checks(result)["tow-tripping"].value == pytest.approx(degrees(brentq(excess, 0, 0.5)), abs=0.02)
