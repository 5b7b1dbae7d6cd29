"""The Grain Code, on closed forms and on two published examples."""

from math import radians, sin

import pytest
from scipy.interpolate import CubicSpline

import keelmark
from tests.support import CASES, OTHERS, changed, checks, figures, needs_others, notes

SLACK = CASES / "law/grain/slack-hold.yaml"


def graded(changes=None, **condition):
    changes = (changes or {}) | {f"conditions.0.{key}": value for key, value in condition.items()}
    return keelmark.check(changed(SLACK, changes), only="imo-grain")


def hold(moment, stowage=1.25):
    row = {"name": "1", "stow": "filled", "stowage_factor": f"{stowage} m3/t"}
    return [row | {"volumetric_heeling_moment": f"{moment} m4"}]


def curve(lever, last=60):
    return [{"heel": heel, "gz": round(float(lever(heel)), 6)} for heel in range(0, last + 1, 5)]


def test_a_slack_hold_by_its_size():
    result = graded(grain=[{"name": "3", "stow": "slack", "length": 20, "breadth": 16, "stowage_factor": "1.25 m3/t"}])
    assert figures(result)["upright_arm"] == pytest.approx(0.158459, abs=1e-6)
    assert checks(result)["grain-heel"].value == pytest.approx(8.8173, abs=1e-3)
    assert (checks(result)["grain-area"].value, result.verdict) == (pytest.approx(0.119125, abs=1e-5), "pass")


def test_early_flooding_and_a_low_deck_edge():
    assert checks(graded(flooding_angle=25))["grain-area"].value == pytest.approx(0.036583, abs=1e-5)
    low = {"vessel.depth": 9.5, "conditions.0.deck_edge_angle": 8}
    verdicts = [checks(graded(low | {"vessel.keel_laid": laid}))["grain-heel"].verdict for laid in (None, 1994, 1993)]
    assert verdicts == ["fail", "fail", "pass"]


def test_the_area_ends_where_the_curves_are_furthest_apart():
    result = graded(gm=0.9, gz=curve(lambda heel: 0.3 * sin(3 * radians(heel))), grain=hold(0.12 * 18000 * 1.25))
    assert [figures(result)[name] for name in ("grain_angle", "end_angle")] == pytest.approx([7.546, 30.7297], abs=0.01)
    assert checks(result)["grain-area"].value == pytest.approx(0.052206, abs=5e-5)


@pytest.mark.parametrize(("arm", "verdict"), [(0.22, "fail"), (0.21636, "fail"), (0.21634, "pass")])
def test_the_heel_governs(arm, verdict):
    result = graded(grain=hold(arm * 18000 * 1.25))
    assert (result.verdict, checks(result)["grain-area"].verdict) == (verdict, "pass")
    if arm == 0.22:
        assert checks(result)["grain-heel"].value == pytest.approx(12.2016, abs=1e-3)
        assert checks(result)["grain-area"].value == pytest.approx(0.091445, abs=1e-5)


def test_the_published_cargo_ship():
    levers = [0, 0.052, 0.108, 0.177, 0.262, 0.369, 0.472, 0.581, 0.720, 0.837, 0.903, 0.914, 0.881]
    ship = {"vessel.length": 130.5, "vessel.breadth": 15.87, "vessel.depth": 11.15, "conditions.0.draught": None}
    angles = {"flooding_angle": 49.144, "deck_edge_angle": 28.058}
    gz = curve(lambda heel: levers[heel // 5])
    found = checks(graded(ship, displacement=13163.9, gm=0.571, gz=gz, grain=hold(565.296 * 1.84, 1.84), **angles))
    assert found["grain-heel"].value == pytest.approx(4.091, abs=0.1)
    assert found["grain-area"].value == pytest.approx(0.182, abs=0.001)


@needs_others
def test_that_ship_from_her_own_workbooks():
    found = checks(keelmark.check(OTHERS / "real-ship/grain.yaml"))
    assert found["grain-heel"].value == pytest.approx(4.091, abs=0.15)
    assert found["grain-area"].value == pytest.approx(0.182, abs=0.003)


def test_the_textbook_exercise():
    """C. L. Dubey's levers lie 15° apart, which is too coarse to trust. They are filled in by a spline first."""
    heels, levers = range(0, 91, 15), [0, 0.267, 0.645, 0.571, 0.163, -0.454, -1.104]
    ship = {"displacement": 16500, "flooding_angle": 40, "gm": None, "grain": hold(3960, 1.2)}
    coarse = graded(gz=[{"heel": heel, "gz": gz} for heel, gz in zip(heels, levers, strict=True)], **ship)
    assert "too coarse" in checks(coarse)["grain-area"].reason
    result = graded(gz=curve(CubicSpline(heels, levers, bc_type=("natural", "not-a-knot")), 90), **ship)
    found = figures(result)
    assert [found["upright_arm"], found["grain_angle"], found["end_angle"]] == pytest.approx(
        [0.2, 11.58, 35.26], abs=0.02
    )
    assert checks(result)["grain-area"].value == pytest.approx(0.125, abs=0.001)


def test_a_moment_must_say_whether_it_has_the_factor():
    result = graded({"conditions.0.grain.0.factor_included": None})
    assert (result.verdict, "factor_included in record.yaml:" in checks(result)["grain-heel"].reason) == (
        "undetermined",
        True,
    )


def test_a_recalled_factor_is_flagged_only_where_it_is_used():
    assert "recalled" not in notes(graded())
    assert "lowered_centre_factor" in notes(graded({"conditions.0.grain.0.stow": "filled_lowered_centre"}))


@pytest.mark.parametrize("changes", [{"vessel.type": "bulk_carrier"}, {"conditions.0.weights.1.name": "Wheat"}])
def test_a_ship_that_may_have_grain_and_lists_none_is_restricted(changes):
    result = keelmark.check(changed(CASES.parents[1] / "examples/barge/loaded.yaml", changes))
    assert any("with no grain in bulk" in note.text for note in result.restrictions)
