"""From the sea to the gear, against table 5.2 of the 1991 study."""

from functools import cache

import pytest

import keelmark
from tests.support import CASES, EXAMPLES, changed, checks, figures, notes, refusal_of

SEA = CASES / "sea/cutter.yaml"


def record(changes=None, **sea):
    return changed(SEA, {"trawl.tows.0.sea": {"heading": 135, "speed": "5.25 kn"} | sea} | (changes or {}))


@cache
def towed(heading, beaufort):
    return keelmark.check(record(heading=heading, beaufort=beaufort), only="trawl-gear")


@pytest.mark.parametrize(
    ("heading", "beaufort", "time_off", "jump"),
    [
        (135, 6, 16.03, 0.15),
        (135, 7, 29.13, 0.51),
        (135, 8, 34.13, 0.60),
        (135, 9, 34.65, 0.88),
        (90, 6, 0, 0),
        (90, 7, 0.34, 0.02),
        (90, 8, 0.35, 0.01),
        (90, 9, 0.52, 0.02),
    ],
)
def test_the_lee_tip_follows_the_study(heading, beaufort, time_off, jump):
    found = figures(towed(heading, beaufort))
    assert found["port_time_off_bottom"] == pytest.approx(time_off, abs=13)
    assert found["port_jump_height"] == pytest.approx(jump, abs=0.45)


def test_the_tips_move_as_a_separate_implementation_has_them():
    found = figures(towed(135, 7))
    ours = [
        found[f"{side}_{name}{part}"]
        for side in ("port", "starboard")
        for name in ("surge", "heave")
        for part in ("", "_period")
    ]
    assert ours == pytest.approx([0.86, 5.21, 2.62, 6.15, 0.47, 6.49, 3.28, 6.72], rel=0.03)


def test_the_worse_tip_counts_from_either_side():
    from_starboard, from_port = figures(towed(90, 9)), figures(towed(270, 9))
    assert (from_starboard["worse_tip"], from_port["worse_tip"]) == ("starboard", "port")
    assert (
        from_starboard["time_off_bottom"] == from_starboard["starboard_time_off_bottom"] == from_port["time_off_bottom"]
    )
    assert towed(90, 9).verdict == "fail"


def test_a_beaufort_number_is_its_height_and_period():
    by_height = keelmark.check(record(significant_height=3.6, zero_crossing_period=6.17), only="trawl-gear")
    assert [check.value for check in by_height.checks] == [check.value for check in towed(135, 7).checks]


def test_page_one_names_the_sea_and_a_roll_past_linear_theory():
    restrictions = " ".join(note.text for note in towed(90, 7).restrictions)
    assert "in waves of 3.6 m and 6.17 s that come from 90° off the bow" in restrictions
    assert "if linear theory holds" in restrictions


def test_the_tension_swings_with_a_regular_tip():
    """At a small amplitude the line is linear, so the swing goes with it."""

    def swing(heave):
        tow = {"name": "a", "line_depth_ratio": 5} | (
            {"boom_tip": {"surge": 0, "heave": heave, "heave_period": 6.6}} if heave else {}
        )
        found = figures(keelmark.check(changed(SEA, {"trawl.tows": [tow]}), only="trawl-gear"))
        return found["tension_amplitude"], found["tension_period"]

    (small, period), (large, _) = swing(0.2), swing(0.4)
    assert (large / small, period) == pytest.approx((2, 6.6), rel=0.02)
    assert swing(0)[1] is None


def test_a_pass_must_not_rest_on_the_phase_of_two_sines():
    result = keelmark.check(record({"trawl.tows.0.line_depth_ratio": 4.9}, heading=0, beaufort=9), only="trawl-gear")
    assert checks(result)["bottom-contact"].value < 10
    assert (result.verdict, "phase" in checks(result)["bottom-contact"].reason) == ("undetermined", True)


def test_a_pass_must_not_rest_on_where_a_short_run_ends():
    """A run of 100 s holds 3.6 and 4.9 beats of this sea's two tips."""

    def verdict(**more):
        changes = {f"trawl.tows.0.{key}": value for key, value in ({"line_depth_ratio": 4.02} | more).items()}
        return keelmark.check(record(changes, beaufort=8, heading=90), only="trawl-gear").verdict

    assert (verdict(), verdict(duration=1060)) == ("undetermined", "fail")


def test_a_long_swell_on_the_beam_is_met_as_it_comes():
    result = keelmark.check(record(significant_height=2, zero_crossing_period=11.5, heading=90), only="trawl-gear")
    assert (result.verdict, "slowly" in notes(result)) == ("pass", False)


def test_a_pass_must_not_rest_on_one_draw_of_the_sea():
    rules, weaker = keelmark.load_rules(EXAMPLES / "cutter/irregular"), {"trawl.warp.breaking_load": "280 kN"}
    found = checks(keelmark.check(record(weaker, beaufort=7), rules, only="trawl-gear"))
    assert (found["warp-strength"].verdict, "four more" in found["warp-strength"].reason) == ("undetermined", True)


def test_an_irregular_sea_is_the_rule_files_choice_and_replays(tmp_path):
    rules = keelmark.load_rules(EXAMPLES / "cutter/irregular")
    result = keelmark.certify(SEA, tmp_path / "c.pdf", rules=rules, only=["trawl-gear"]).result
    found = figures(result)
    # A separate implementation had 0.6 to 1.3 % and 187 to 194 kN with three other seeds.
    assert (found["motion_kind"], 0.2 < found["port_time_off_bottom"] < 3) == ("irregular", True)
    assert found["port_peak_tension"] == pytest.approx(190, rel=0.12)
    assert "irregular sea" in notes(result)
    assert keelmark.verify(tmp_path / "c.pdf", replay=True).replay.reproduced


@pytest.mark.parametrize(
    ("changes", "sea", "words"),
    [
        ({}, {"beaufort": 10}, "does not cover 10"),
        ({}, {"significant_height": 2}, "zero_crossing_period"),
        (
            {"conditions.0.roll_damping": None, "trawl.boom.x": None},
            {"beaufort": 5},
            "boom.x; conditions[0].roll_damping",
        ),
        ({"conditions.0.weights.0.vcg": 4.6}, {"beaufort": 5}, "positive GM"),
        ({"conditions.0.weights.0.vcg": 0}, {"beaufort": 5}, "base line"),
        ({"conditions.0.weights.0.lcg": 14.92}, {"beaufort": 5}, "of trim"),
        ({"geometry.openings": [{"x": 18, "y": 4, "z": 3}]}, {"beaufort": 5}, "above water"),
        ({"trawl.boom.z": 4.4}, {"beaufort": 5}, "not the base line"),
        ({"conditions.0.roll_damping": 0.8}, {"beaufort": 5}, "roll_damping"),
    ],
)
def test_no_verdict_without_a_sound_ship_and_sea(changes, sea, words):
    result = keelmark.check(record(changes, **sea), only="trawl-gear")
    assert (result.verdict, words in result.checks[0].reason) == ("undetermined", True)


def test_a_sea_is_given_in_one_way():
    assert "in one way" in refusal_of(record, beaufort=5, significant_height=2)
    assert "one of the two" in refusal_of(record, {"trawl.tows.0.boom_tip": {"surge": 0}}, beaufort=5)
    assert "there is no condition" in refusal_of(record, {"trawl.condition": "steaming"}, beaufort=5)
