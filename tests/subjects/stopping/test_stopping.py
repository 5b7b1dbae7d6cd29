from datetime import date

import pytest

import keelmark
from tests.support import CASES, EXAMPLES, changed, checks, figures, notes, refusal_of

EXAMPLE = CASES / "stopping/example-1.yaml"
LOGGED = EXAMPLES / "convoy/logged.yaml"
STILL = {"current": "0 m/s", "ground_speed": "3.6 m/s", "speed_astern": "7 km/h"}


def trial(vessel=None, path=EXAMPLE, log=None, **changes):
    changes = {f"stopping_trials.0.{key}": value for key, value in changes.items()}
    changes |= {f"vessel.{key}": value for key, value in (vessel or {}).items()}
    return keelmark.check(changed(path, changes, **({"log_csv": log} if log else {})))


def theoretical(k, f, ground_speed, current, reversal=16, slope=0.16, displacement=5179):
    """The instruction's formula in its own units: m, s, m³ and kN."""
    k1, k2, k3, k4, k6, k7 = k
    v2 = k6 * (ground_speed - current)
    force = k3 * f * 1500 + 10.8 * (k7 * v2) ** 2 - slope * displacement * 1000 * 9.81e-6
    return k1 * ground_speed * reversal + k2 * v2**2 * displacement * 9.81 / force * (k4 + current / v2)


FORMATIONS = {
    "single_file": (0.95, 0.115, 1.20, 0.48, 0.90, 0.58),
    "two_abreast": (0.95, 0.120, 1.15, 0.48, 0.85, 0.55),
    "three_abreast": (0.95, 0.125, 1.10, 0.48, 0.80, 0.52),
}
PROPULSIONS = {
    "modern_nozzle": 0.118,
    "classic_nozzle": 0.112,
    "open_propeller": 0.096,
    "rudder_propeller_nozzle": 0.157,
    "rudder_propeller_open": 0.113,
}
TWO = FORMATIONS["two_abreast"]


@pytest.mark.parametrize("propulsion", PROPULSIONS)
@pytest.mark.parametrize("formation", FORMATIONS)
def test_snorm_for_every_formation_and_propulsion(formation, propulsion):
    k, f = FORMATIONS[formation], PROPULSIONS[propulsion]
    found = figures(trial(formation=formation, propulsion=propulsion))
    assert (found["s_ist"], found["s_soll"]) == pytest.approx(
        (theoretical(k, f, 4.9, 1.4), theoretical(k, f, 5.1, 1.5))
    )
    assert found["s_norm"] == pytest.approx(340 * found["s_soll"] / found["s_ist"])


def test_in_still_water_the_standard_has_no_current():
    found = figures(trial(**STILL | {"current": "0.1 m/s"}))
    assert found["s_norm"] == pytest.approx(340 * theoretical(TWO, 0.118, 3.6, 0) / theoretical(TWO, 0.118, 3.6, 0.1))


def test_a_slow_reversal_counts_as_twenty_seconds():
    result = trial(reversal_time="30 s")
    assert figures(result)["s_ist"] == pytest.approx(theoretical(TWO, 0.118, 4.9, 1.4, reversal=20))
    assert "30 s counts as 20 s" in notes(result)
    assert "counts as" not in notes(trial(reversal_time="20 s"))


@pytest.mark.parametrize(
    ("length", "breadth", "flowing", "still"),
    [(110, 11.45, 480, 305), (110.01, 11.45, 550, 350), (110, 11.46, 550, 350)],
)
def test_the_size_classes_and_their_limits(length, breadth, flowing, still):
    vessel = {"length": length, "breadth": breadth, "max_deadweight": 2750, "max_displacement": "3237 m3"}
    loaded = {"load": 2200, "displacement": "2590 m3", "resistance_coefficient": "4.3 kN.s2/m2"}
    # In the standard conditions Snorm is the measured distance.
    for water, limit in (({"current": "1.5 m/s", "ground_speed": "5.1 m/s"}, flowing), (STILL, still)):
        for distance, verdict in ((limit - 0.01, "pass"), (limit, "pass"), (limit + 0.01, "fail")):
            result = trial(vessel, stopping_distance=distance, **loaded, **water)
            assert (checks(result)["stopping-distance"].at_most, result.verdict) == (limit, verdict)


def entering(speed, current=1.4):
    return {"current": f"{current} m/s", "ground_speed": f"{speed + current * 3.6:.6f} km/h", "speed_astern": "7 km/h"}


@pytest.mark.parametrize(
    ("inside", "on", "outside", "verdict"),
    [
        (*({"speed_ahead": f"{v} km/h"} for v in (13.01, 13, 12.99)), "fail"),
        (*(STILL | {"speed_astern": f"{v} km/h", "stopping_distance": 300} for v in (6.51, 6.5, 6.49)), "fail"),
        (*(entering(v) for v in (12.01, 12, 11.99)), "undetermined"),
        (*(entering(v) for v in (13.99, 14, 14.01)), "undetermined"),
        (*(entering(13, v) for v in (1.31, 1.3, 1.29)), "undetermined"),
        (*(entering(13, v) for v in (2.19, 2.2, 2.21)), "undetermined"),
        (*(entering(13, v) for v in (0.1, 0.199, 0.2)), "undetermined"),
        (*({"draught": 3, "water_depth": v} for v in (3.61, 3.6, 3.59)), "undetermined"),
        (
            *({"draught": 2, "water_depth": v, "resistance_coefficient": "9.8 kN.s2/m2"} for v in (2.51, 2.5, 2.49)),
            "undetermined",
        ),
        (*({"requested_displacement": f"{v} m3"} for v in (975, 974, 973)), "fail"),
        ({}, {}, {"manoeuvrable": False}, "fail"),
    ],
)
def test_each_limit(inside, on, outside, verdict):
    results = [trial(**changes) for changes in (inside, on, outside)]
    assert [result.verdict for result in results] == ["pass", "pass", verdict]
    if verdict == "undetermined":
        assert "Repeat the trial" in checks(results[-1])["stopping-distance"].reason
        assert results[-1].restrictions == ()


def test_a_light_trial_permits_only_what_was_tested():
    assert trial(load=3850).restrictions == trial(load=3851).restrictions == ()
    (restriction,) = trial(load=3849).restrictions
    assert "at most 5179 m³ and the deadweight at most 4205 t" in restriction.text


def test_a_vessel_that_passes_as_tested_is_restricted_where_it_would_not():
    result = trial(stopping_distance=500)
    s_1 = 0.95 * 5.1 * 16
    limiting = (550 * theoretical(TWO, 0.118, 4.9, 1.4) / 500 - s_1) / (
        (theoretical(TWO, 0.118, 5.1, 1.5) - s_1) / 5179
    )
    assert (result.verdict, figures(result)["permitted_displacement"]) == ("pass", pytest.approx(limiting))
    assert f"at most {int(limiting)} m³" in result.restrictions[0].text


@pytest.mark.parametrize(
    "left_out", [{"vessel": {"max_displacement": None}}, {"vessel": {"max_deadweight": None}}, {"load": None}]
)
def test_without_the_data_for_the_restriction_there_is_no_pass(left_out):
    assert trial(**left_out).verdict == "undetermined"


def test_a_vessel_that_cannot_brake_against_the_slope_fails():
    check = checks(trial(slope="5 m/km"))["stopping-distance"]
    assert (check.verdict, "cannot stop" in check.reason) == ("fail", True)


def test_without_the_resistance_it_is_read_from_the_chart():
    found = figures(trial(resistance_coefficient=None))
    assert found["resistance_coefficient"] == pytest.approx(9.43 + (10.74 - 9.43) * 46.90 / 50, abs=1e-3)
    assert (found["s_norm"], found["limiting_displacement"]) == pytest.approx((361.84, 8722.4), rel=2e-5)


def test_past_the_end_of_the_chart_it_asks_for_the_resistance():
    convoy = {"length": "193 m", "breadth": "34.35 m", "max_deadweight": "20000 t", "max_displacement": "23000 m3"}
    result = trial(convoy, resistance_coefficient=None, displacement="18000 m3", load="15000 t", power="4000 kW")
    check = checks(result)["stopping-distance"]
    assert (check.verdict, "1055 m²" in check.reason) == ("undetermined", True)  # 18000^(1/3) × 40.27


@pytest.mark.parametrize(("day", "edition"), [("2018-10-06", "1995"), ("2018-10-07", "2017"), ("2026-01-01", "2025")])
def test_the_edition_is_that_in_force(day, edition):
    result = keelmark.check(EXAMPLE, as_of=date.fromisoformat(day))
    assert [rules.edition for rules in result.rule_sets] == [edition]
    assert ("in the text that it replaced" in notes(result)) == (edition != "1995")


def log_of(times, marks, position=lambda s: s, clock=str):
    """4.9 m/s, and from time 0 slowing evenly so as to reach 1.4 m/s after 340 m."""
    slowing = (4.9**2 - 1.4**2) / 680
    rows = (f"{clock(t + 10)},{position(4.9 * t - slowing * max(t, 0) ** 2 / 2):.6f},{marks.get(t, '')}" for t in times)
    return "time [s],position [m],point\n" + "\n".join(rows)


TIMES = (-10, 0, 8, 16, 30, 45, 60, 80, 100, 120, 140)
MARKS = {0: "A", 8: "B", 16: "C"}


@pytest.mark.parametrize(
    "log",
    [
        log_of(TIMES, MARKS),
        log_of(TIMES, MARKS, position=lambda s: 612_000 - s),
        log_of(TIMES, MARKS, clock=lambda t: f"{t // 60}:{t % 60:02}"),
        log_of(sorted((*TIMES, 680 / 6.3)), MARKS | {680 / 6.3: "D"}),
        log_of(TIMES, MARKS | {45: "D"}),
    ],
    ids=["D found", "falling", "by a watch", "D marked", "D marked too early"],
)
def test_a_log_gives_the_same_snorm_as_its_summary(log):
    assert figures(trial(path=LOGGED, log=log))["s_norm"] == pytest.approx(figures(trial())["s_norm"], abs=1e-3)


def test_the_instructions_own_interval_speed():
    result = trial(path=LOGGED, log="time,position,point\n0,0,A\n10,50,\n20,95,C\n")
    assert figures(result)["ground_speed"] * 3.6 == pytest.approx(18.0)
    assert "never falls to the current" in checks(result)["stopping-distance"].reason


@pytest.mark.parametrize(
    ("log", "message"),
    [
        ("0,0,A\n10,50,C\n9,95,\n", "log.csv:4: time runs backwards"),
        ("0,0,A\n10,50,C\n20,45,\n30,90,", "log.csv:4: the position turns back"),
        ("0,0,A\n10,50,D\n20,95,C\n", "log.csv:4: point C follows D"),
        ("0,0,\n10,50,\n20,95,C\n", "needs point A"),
    ],
)
def test_a_faulty_log_names_its_row(log, message):
    assert message in refusal_of(trial, path=LOGGED, log=f"time,position,point\n{log}")
