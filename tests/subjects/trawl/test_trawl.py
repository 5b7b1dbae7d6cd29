"""Against table 5.2 of the 1991 study, with the tolerances that a separate implementation of its model met."""

from functools import cache
from math import pi, sin

import pytest

import keelmark
from keelmark.facts.base import Dossier
from keelmark.subjects.trawl import physics as trawl
from keelmark.subjects.trawl.facts import TowFacts
from tests.support import CASES, changed, checks, figures, notes, refusal_of

CUTTER = CASES / "cutter/trawl.yaml"
WAVES = {"surge": 1.26, "surge_period": 7.5, "heave": 4.39, "heave_period": 6.16}


def record(changes=None, **files):
    tows = {"trawl.tows": [{"name": "a", "line_depth_ratio": 4, "boom_tip": WAVES}]}
    return changed(CUTTER, tows | {f"trawl.{key}": value for key, value in (changes or {}).items()}, **files)


def towed(changes=None, **files):
    return keelmark.check(record(changes, **files), only="trawl-gear")


def summary(result):
    found = figures(result)
    return found["time_off_bottom"], found["jump_height"], found["mean_tension"]


@cache
def standard():
    return summary(towed())


def lighter(beam, gear, weight):
    return {"gear.beam.mass": f"{beam} kg", "gear.mass": f"{gear} kg", "gear.beam.weight": f"{weight} N"}


def drag(normal, tangential):
    return {"warp.normal_drag": f"{normal} kg/m2", "warp.tangential_drag": f"{tangential} kg/m2"}


@pytest.mark.parametrize(
    ("kind", "changes", "published", "prototype"),
    [
        ("A", {}, (29.13, 0.51, 98.4), (29.0, 0.51, 98.1)),
        ("A", {"tows.0.line_depth_ratio": 3}, (85.47, 2.29, 103.7), (84.9, 2.30, 101.5)),
        ("A", {"tows.0.line_depth_ratio": 5}, (0, 0, 97.9), (0, 0, 97.0)),
        ("A", drag(30.7, 6.2), (33.77, 0.55, 98.4), (32.3, 0.61, 97.2)),
        ("A", drag(43.0, 12.3), (25.66, 0.42, 99.7), (30.8, 0.54, 98.0)),
        ("A", {"gear.beam.drag_z": "2000 kg/m"}, (36.60, 0.54, 99.4), (33.0, 0.51, 98.1)),
        ("A", {"gear.beam.drag_z": "6000 kg/m"}, (26.79, 0.48, 99.4), (27.1, 0.50, 98.1)),
        ("B", lighter(2400, 6240, 18853), (87.55, 1.45, 98.9), (72.6, 1.51, 97.9)),
        ("B", lighter(1200, 5040, 9427), (100, 2.61, 99.7), (99.7, 3.16, 99.3)),
        ("A", {"gear.beam.weight": "22280 N"}, (69.62, 1.10, 99.0), (64.5, 1.02, 97.8)),
        ("A", {"warp.stiffness": "40 MN"}, (31.51, 0.52, 99.4), (29.3, 0.52, 98.1)),
        ("A", {"warp.stiffness": "45 MN"}, (30.57, 0.52, 99.4), (29.2, 0.52, 98.1)),
        ("A", {"warp.stiffness": "50 MN"}, (30.57, 0.51, 99.4), (29.1, 0.51, 98.1)),
        ("A", {"warp.top_stiffness": "5 MN"}, (31.32, 0.53, 99.5), (28.8, 0.58, 98.2)),
    ],
)
def test_the_studys_table(kind, changes, published, prototype):
    off, jump, tension = summary(towed(changes))
    assert off == pytest.approx(published[0], abs=0 if not published[0] else 7 if kind == "A" else 17)
    assert jump == pytest.approx(published[1], abs=0.15 if kind == "A" else 0.25 * published[1])
    assert tension == pytest.approx(published[2], rel=0.03)
    assert off == pytest.approx(prototype[0], abs=2)
    assert jump == pytest.approx(prototype[1], abs=0.03, rel=0.03)
    assert tension == pytest.approx(prototype[2], abs=1)


@pytest.mark.parametrize(
    ("ratio", "wanted", "penetration"),
    [(5, (80.7, 94.4, 5.51), 0.43), (4, (79.8, 94.9, 5.58), 0.32), (3, (78.3, 96.1, 5.71), 0.11)],
)
def test_still_water(ratio, wanted, penetration):
    result = towed({"tows.0.line_depth_ratio": ratio, "tows.0.boom_tip": None})
    found = figures(result)
    assert (found["gear_resistance"], found["mean_tension"], found["speed"]) == pytest.approx(wanted, rel=0.01)
    assert found["penetration"] == pytest.approx(penetration, abs=0.05)
    assert (result.verdict, "still water" in notes(result)) == ("pass", True)


def assert_converged(off, jump, tension):
    assert off == pytest.approx(standard()[0], abs=0.7)
    assert jump == pytest.approx(standard()[1], abs=0.01)
    assert tension == pytest.approx(standard()[2], abs=0.7)


def setup():
    return Dossier(record()).subjects(TowFacts)[0].setup


def test_halving_the_step():
    run = trawl.simulate(setup(), 2 * setup().substeps)
    assert 100 * run.time_off_bottom == pytest.approx(standard()[0], abs=0.2)
    assert_converged(100 * run.time_off_bottom, run.jump_height, run.tension.mean() / 1000)


def test_doubling_the_segments():
    assert_converged(*summary(towed({"warp.segments": 10})))


def test_a_measured_series_gives_what_its_amplitudes_give():
    # The series holds nearly whole periods of both motions, so its mean is that of the sines.
    rows = (f"{t / 4 + 50},{1.26 * sin(pi * t / 15):.5f},{8 + 4.39 * sin(pi * t / 12.32):.5f}" for t in range(1849))
    series = {"tows.0.boom_tip": {"series": "tip.csv"}, "tows.0.duration": 160}
    assert_converged(*summary(towed(series, tip_csv="time,surge,heave\n" + "\n".join(rows))))


def test_the_peak_load_and_its_heeling_moment():
    result = towed()
    assert figures(result)["peak_tension"] == pytest.approx(208, rel=0.02)
    assert checks(result)["warp-strength"].value == pytest.approx(figures(result)["peak_tension"] / 2)
    # In still water, a light line without drag across it is straight: a quarter of its tension pulls down.
    straight = drag(0, 0) | {
        "warp.weight": "0 N/m",
        "warp.damping": "none",
        "block.weight": "0 N",
        "block.normal_drag": "0 kg/m",
    }
    found = figures(towed(straight | {"bridle.normal_drag": "0 kg/m2", "tows.0.boom_tip": None}))
    assert found["heeling_moment"] == pytest.approx(14.8 * found["peak_tension"] / 4, rel=0.01)
    assert "heeling_moment" not in figures(towed({"boom": None}))


def test_a_run_that_diverges_is_undetermined(monkeypatch):
    monkeypatch.setattr(trawl.Tow, "substeps", 1)
    result = towed()
    assert (result.verdict, "diverged" in checks(result)["bottom-contact"].reason) == ("undetermined", True)
    assert "mean_tension" not in figures(result)


def test_every_missing_input_is_named():
    reason = checks(towed({"seabed": None, "warp.mass_x": None, "tows.0.boom_tip.heave_period": None}))[
        "bottom-contact"
    ].reason
    assert all(name in reason for name in ("trawl.seabed", "trawl.warp.mass_x", "trawl.tows[0].boom_tip.heave_period"))


@pytest.mark.parametrize(
    "changes", [{"tows.0.duration": 30}, {"tows.0.duration": 100}, {"ship.thrust_at_power": "20000 pk"}]
)
def test_a_tow_that_proves_nothing_is_no_pass(changes):
    assert towed({"tows.0.boom_tip": None} | changes).verdict == "undetermined"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"warp.segments": 101}, "over the limit of 100"),
        ({"tows.0.duration": "2 h"}, "over 3600 s"),
        ({"tows": [{"name": str(number)} for number in range(51)]}, "the limit is 50"),
        ({"warp.segments": 100, "tows.0.duration": 3000}, "Use fewer segments"),
        ({"block.mass": "1e-6 kg", "warp.mass_x": "1e-9 kg/m"}, "Use fewer segments"),
    ],
)
def test_past_a_limit_it_is_refused(changes, message):
    assert message in refusal_of(towed, changes)


def test_several_tows_show_progress(cli):
    ran = cli("check", CUTTER, "--format", "json")
    assert ("tow 4 of 4: long warp" in ran.err, ran.out[0]) == (True, "{")
