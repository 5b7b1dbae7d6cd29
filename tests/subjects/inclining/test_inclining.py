"""A box barge of 820 t with KM 5.167 m, inclined with exact readings for a GM of 2 m."""

from math import radians, tan

import pytest

import keelmark
from tests.support import EXAMPLES, changed, checks, figures, refusal_of

BARGE = EXAMPLES / "inclining/barge.yaml"
ORDER = (1, 1, -1, -1, -1, -1, 1, 1)


def readings(order=ORDER, heel=2.5, lengths=(4, 5), slip=0.0):
    """Each move heels the barge half way to `heel`. `slip` spoils the first reading, and the second undoes it."""
    step = tan(radians(heel)) / 2
    moves = [
        {
            "mass": 8,
            "shift": f"{sign * step * 820 * 2 / 8:.14f}",
            "deflections": [
                f"{(sign + {0: slip, 1: -slip}.get(index, 0)) * step * length:.14f} m" for length in lengths
            ],
        }
        for index, sign in enumerate(order)
    ]
    return {"inclining_test.moves": moves, "inclining_test.pendulum_lengths": list(lengths)}


def inclined(*changes, only="imo-inclining"):
    return keelmark.check(
        changed(BARGE, {k: v for change in (readings(), *changes) for k, v in change.items()}), only=only
    )


def trimmed(trim):
    return {
        "inclining_test.draughts": [
            {"x": x, "port": d, "starboard": d} for x, d in ((0, 2 - trim / 2), (40, 2 + trim / 2))
        ]
    }


def test_the_lightship():
    add = [{"name": "anchor", "mass": 2, "vcg": 4, "lcg": 39, "tcg": 1}]
    found = figures(inclined({"inclining_test.free_surface_moment": 82, "inclining_test.add": add}))
    vcg, lcg = 5.167 - 2 - 0.1, 20 - 0.2 * 1367 / 820
    wanted = {
        "displacement": 820,
        "gm_fit": 2,
        "gm_mean": 2,
        "gm_move_8": 2,
        "lightship_mass": 802,
        "lightship_tcg": 2 / 802,
    }
    wanted |= {"lightship_vcg": (820 * vcg - 90 + 8) / 802, "lightship_lcg": (820 * lcg - 400 + 78) / 802}
    assert {name: found[name] for name in wanted} == pytest.approx(wanted)


def test_a_list_during_the_test_gives_the_tcg():
    draughts = [{"x": x, "port": 2.05, "starboard": 1.95} for x in (0, 40)]
    assert figures(inclined({"inclining_test.draughts": draughts}))["lightship_tcg"] == pytest.approx(
        820 * 2 * 0.01 / 800
    )


@pytest.mark.parametrize(
    ("name", "inside", "on", "outside"),
    [
        ("moves", readings(ORDER[:7]), readings(ORDER[:6]), readings(ORDER[:5])),
        ("moves", readings((*ORDER, 1), slip=0.18), readings(slip=0.18), readings(ORDER[:7], slip=0.18)),
        ("pendulums", *(readings(lengths=(4,) * count) for count in (3, 2, 1))),
        *((name, *(readings(heel=heel) for heel in (1.01, 1, 0.99))) for name in ("heel-port", "heel-starboard")),
        *((name, *(readings(heel=heel) for heel in (3.99, 4, 4.01))) for name in ("heel-port", "heel-starboard")),
        ("trim", trimmed(0.39), trimmed(-0.4), trimmed(-0.41)),
        ("deflection", *(readings(lengths=(5, size / tan(radians(2.5)))) for size in (0.151, 0.15, 0.149))),
    ],
)
def test_each_limit(name, inside, on, outside):
    assert [checks(inclined(changes))[name].verdict for changes in (inside, on, outside)] == ["pass", "pass", "fail"]


def test_a_test_to_one_side_only_fails():
    assert checks(inclined(readings((1, 1, -1, -1) * 2)))["heel-port"].verdict == "fail"


def test_a_condition_takes_its_lightship_from_the_test():
    gm = checks(inclined(only="imo-a749"))["gm"]
    km = 5.167 - (5.167 - 5.018) * 30 / 41
    assert (gm.verdict, gm.value) == ("pass", pytest.approx(km - (820 * 3.167 - 90 + 250) / 850))


def test_a_test_that_fails_supplies_no_lightship_even_when_its_rules_are_left_out():
    gm = checks(inclined(readings(lengths=(4,)), only="imo-a749"))["gm"]
    assert gm.verdict == "undetermined"
    assert "does not pass its own checks: pendulums" in gm.reason


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"inclining_test.moves.2.deflections": ["5 mm", "5 mm"]},
            "moves[2]: the shift and each deflection must have one sign",
        ),
        ({"inclining_test.moves.0.deflections": ["5 mm"]}, "1 deflection for 2 pendulums"),
        ({"inclining_test.moves.0.deflections": [98, 122]}, "needs its unit"),
        ({"conditions.0.weights.0.name": "Light ship"}, "would count twice"),
        ({"conditions.0.name": "at the yard"}, "duplicate name"),
        ({"inclining_test": None}, "no inclining_test"),
    ],
)
def test_bad_input(changes, message):
    assert message in refusal_of(inclined, changes)
