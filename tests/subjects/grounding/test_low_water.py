"""A box of 100 × 20 m and 8200 t aground. It displaces 2050 t for each metre, and hogs by R (L − b)/8."""

import pytest

import keelmark
from tests.support import CASES, EXAMPLES, changed, checks, figures, refusal_of

G = 9.80665
SURVEY = "grounding.surveys.0."
LIMIT = 140_000 / G


def judged(record=None, files=None, **survey):
    changes = {SURVEY + key: value for key, value in survey.items()} | (record or {})
    return keelmark.check(changed(CASES / "strength/aground.yaml", changes, **(files or {})), only="grounding")


def reasons(result):
    return " ".join(check.reason or "" for check in result.checks)


def on_the_tide(rows, time, **survey):
    table = "time,level [m]\n" + "\n".join(f"{when},{level}" for when, level in rows)
    return judged({"grounding.tide": "tide.csv"}, {"tide_csv": table}, time=time, **{"further_fall": None} | survey)


BONJEAN = "x,2,4,6\n0,40,80,120\n100,40,80,120"


@pytest.mark.parametrize("record", [{}, {"geometry": None, "booklet.bonjean": "b.csv"}], ids=["hull", "Bonjean"])
def test_now_at_low_water_and_at_the_limit(record):
    found = figures(judged(record, {"b_csv": BONJEAN}))
    assert (found["bending_moment"], found["low_water_moment"]) == pytest.approx((10_250, 15_375))
    assert (found["shear_force"], found["low_water_shear"]) == pytest.approx((410 * G, 615 * G))
    assert found["low_water_pressure"] == pytest.approx(1537.5 / 400)
    assert found["rise_to_float"] == pytest.approx(0.5)
    assert found["fall_to_limit"] == pytest.approx(LIMIT / 10 / 2050 - 0.5 - 0.0005, abs=0.0005)


def test_a_limit_that_is_passed_already_lies_above_the_water():
    found = figures(judged(draught_fore=3, draught_mid=3, draught_aft=3))
    assert found["fall_to_limit"] == pytest.approx(LIMIT / 10 / 2050 - 1 - 0.0005, abs=0.0005)


def forward(reaction, x=80):
    """The draughts under a reaction at x: she rises by R/2050, and trims by R (x − 50) × 12/(2050 × 100)."""
    middle, half = 4 - reaction / 2050, reaction * (x - 50) * 6 / 205_000
    return {"draught_fore": middle - half, "draught_mid": middle, "draught_aft": middle + half}


def test_off_the_middle_she_trims_about_the_ground():
    """The keel at 30 m from the middle rises by R (1 + 12 × 0.3²)/2050."""
    found = figures(judged(**forward(400)))
    assert found["reaction_x"] == pytest.approx(80)
    assert found["low_water_reaction"] == pytest.approx(400 + 0.25 * 2050 / 2.08)
    assert found["rise_to_float"] == pytest.approx(400 * (1 + 12 * 0.3 * 0.4) / 2050)


def test_a_pass_must_hold_on_ground_that_keeps_her_trim():
    soft = checks(judged(**forward(400)))["low-water-moment"].value * G
    limits = [
        {"x": x, "hogging": f"{1.05 * soft} kN.m", "sagging": "140000 kN.m", "shear": "20000 kN"} for x in (0, 100)
    ]
    result = judged({"strength.permissible": limits}, **forward(400, 55))
    tight = 1.02 * checks(result)["low-water-moment"].value * G
    result = judged(
        {"strength.permissible": [row | {"hogging": f"{tight} kN.m"} for row in limits]}, **forward(400, 55)
    )
    assert (result.verdict, "holds her trim" in reasons(result)) == ("undetermined", True)


def test_a_pass_must_hold_with_the_keel_bent_as_measured():
    """A sag of 0.19 m leaves 2050 × 0.19/12 t more on the ground, and adds 20.5 × 0.19 × 100²/48 t·m."""
    sagged = {"draught_fore": 3.3575, "draught_mid": 3.5475, "draught_aft": 3.3575, "further_fall": None}
    bent = 10 * (1025 + 2050 * 0.19 / 12) + 20.5 * 0.19 * 100**2 / 48

    def verdict(limit):
        rows = [{"x": x, "hogging": f"{limit} t.m", "sagging": "9000 t.m", "shear": "2000 t"} for x in (0, 100)]
        return judged({"strength.permissible": rows}, **sagged).verdict

    assert (verdict(0.998 * bent), verdict(1.002 * bent)) == ("undetermined", "pass")


def test_the_bend_counts_together_with_an_unknown_length():
    """On a point, the straight keel has 12,812 t·m, and the sag of 0.15 m makes that 13,773 t·m."""
    sagged = {"draught_fore": 3.3875, "draught_mid": 3.5375, "draught_aft": 3.3875, "further_fall": None}
    rows = [{"x": x, "hogging": "13500 t.m", "sagging": "9000 t.m", "shear": "2000 t"} for x in (0, 100)]
    found = reasons(judged({"strength.permissible": rows}, bearing_length=None, **sagged))
    assert ("keel bent" in found, "bearing_length" in found) == (True, True)


def test_a_survey_lacks_the_lightship_of_a_condition():
    conditions = [{"name": "a", "weights": [{"name": "lightship", "mass": 2000, "lcg": 50, "vcg": 5}]}]
    assert "the record's lightship" in reasons(judged({"conditions": conditions}, further_fall=None))


def test_a_ship_that_floats_has_no_look_ahead():
    result = judged(draught_fore=4.1, draught_mid=4.1, draught_aft=4.1, bearing_centre=50, further_fall=0.7)
    assert checks(result)["low-water-moment"].verdict == "undetermined"


def test_a_survey_with_a_part_of_the_lightship_gets_no_pass():
    parts = [
        {"name": name, "mass": mass, "x_aft": 0, "x_fore": 100} for name, mass in (("lightship", 8200), ("outfit", 900))
    ]
    assert "lightship" in reasons(judged({"lightship": parts}, weights=parts[:1], further_fall=None))


def test_influence_figures_that_nothing_checks_are_a_restriction():
    def restrictions(changes):
        return keelmark.check(changed(CASES / "grounding/as-reported.yaml", changes)).restrictions[0].text

    assert restrictions({}) == "Only in sea water."
    assert "hogging as positive" in restrictions({"grounding.sections.0.x": None})


def test_a_ship_that_dries_out_rests_with_all_her_weight():
    found = figures(judged(further_fall=5))
    assert (found["low_water_reaction"], found["low_water_moment"]) == pytest.approx((8200, 82_000))


@pytest.mark.parametrize(("fall", "verdict"), [(0.05, "pass"), (0.1, "undetermined"), (0.4, "fail")])
def test_without_soundings_a_pass_holds_on_a_point_too(fall, verdict):
    result = judged(bearing_length=None, further_fall=fall)
    assert figures(result)["bending_moment"] == pytest.approx(1025 * (100 - 100 / 3) / 8)
    assert result.verdict == verdict


def test_a_light_touch_needs_its_place():
    touching = {"draught_fore": 3.99, "draught_mid": 3.99, "draught_aft": 3.99}
    assert "bearing_centre" in reasons(judged(**touching))
    assert figures(judged(**touching, bearing_centre=50))["low_water_moment"] == pytest.approx(0.26 * 20_500)


def test_without_a_fall_low_water_is_not_assessed():
    result = judged(further_fall=None)
    assert (result.verdict, "grounding.low-water" in [each.id for each in result.not_assessed]) == ("pass", True)
    assert "no more than 0.1 m" in judged(further_fall=0.1).restrictions[0].text


TURNS = [("20:00", 2.4), ("02:00", 1.4), ("08:00", 3.4)]


@pytest.mark.parametrize(
    ("time", "level"), [("22:00", 2.15), ("23:00", 1.9), ("00:00", 2.4 - 2 / 3)], ids=["cosine", "both", "straight"]
)
def test_the_level_between_high_and_low_water_is_the_higher_estimate(time, level):
    assert figures(on_the_tide(TURNS, time))["low_water_fall"] == pytest.approx(level - 1.4)


def test_the_tide_table_gives_levels_and_times():
    found = figures(
        on_the_tide([(f"2026-07-{14 + (i > 0)} {when}", level) for i, (when, level) in enumerate(TURNS)], "23:00")
    )
    assert (found["limit_level"], found["floating_level"]) == pytest.approx((1.9 - 0.196, 2.4))
    # On the cosine, 1.704 m comes 3 h 46 min after high water; 2.4 m halfway up the flood.
    assert (found["limit_time"], found["floating_time"]) == ("2026-07-14 23:45", "2026-07-15 05:00")


def test_the_greater_of_two_falls_counts():
    assert [
        figures(on_the_tide(TURNS, "23:00", further_fall=own))["low_water_fall"] for own in (0.4, 0.8)
    ] == pytest.approx([0.5, 0.8])


@pytest.mark.parametrize(
    ("rows", "time", "words"),
    [
        (TURNS, None, "time"),
        (TURNS, "12:00", "outside the tide table"),
        ([("03:00", 1), ("04:00", 1.6), ("05:00", 1.9), ("06:00", 1.3)], "03:30", "before the next low water"),
        ([("03:00", 2.5), ("15:25", 2.4)], "04:00", "low water that is missing"),
        (TURNS, "03:00", "before the next low water"),
        ([("20:00", 2.4), ("21:00", 2.38), ("22:00", 2.3)], "20:30", "before the next low water"),
        ([(f"2026-07-{day} {hour}:00", hour / 10) for day in (14, 15) for hour in (9, 21)], "12:00", "more than one"),
    ],
)
def test_a_tide_table_that_does_not_show_low_water_gives_no_pass(rows, time, words):
    result = on_the_tide(rows, time)
    assert (result.verdict, words in reasons(result)) == ("undetermined", True)


def test_a_time_is_read_as_people_write_it():
    assert {
        figures(on_the_tide(TURNS, time))["low_water_fall"] for time in ("23:00", "11:00 PM", "23u00", "23:00:00")
    } == {0.5}
    assert "is not a time" in refusal_of(on_the_tide, TURNS, "23.00")


def test_the_date_may_have_its_own_column():
    table = "date,time,height [cm]\n14 July 2026,20:00,240\n15 July 2026,02:00,140\n15 July 2026,08:00,340"
    result = judged({"grounding.tide": "t.csv"}, {"t_csv": table}, time="2026-07-14 23:00", further_fall=None)
    assert figures(result)["low_water_fall"] == pytest.approx(0.5)


def test_a_survey_lies_in_the_water_of_its_condition():
    fresh = {SURVEY + "water_density": None, "conditions.0.water_density": "1.000 t/m3"}
    salt, found = (
        figures(keelmark.check(changed(EXAMPLES / "strength/aground.yaml", own), only="grounding"))
        for own in ({}, fresh)
    )
    assert found["displacement"] == pytest.approx(salt["displacement"] / 1.025)


def test_influence_figures_look_ahead_too():
    """Each tonne of reaction adds 220 m × 0.074 to the moment."""
    found = figures(
        keelmark.check(changed(CASES / "grounding/as-reported.yaml", {SURVEY + "further_fall": 0.5})), "ebb"
    )
    more = found["low_water_reaction"] - found["ground_reaction"]
    assert more == pytest.approx(50 * 76, rel=0.05)  # the account's table has 76 t for each centimetre here
    assert found["low_water_moment"] - found["bending_moment"] == pytest.approx(220 * 0.074 * more)


def test_emptying_tanks_at_the_same_level():
    """100 t in the middle 20 m go straight to the ground, so they change no moment."""
    weights = [
        {"name": "hull", "mass": 8100, "x_aft": 0, "x_fore": 100},
        {"name": "ballast tank", "mass": 100, "x_aft": 40, "x_fore": 60},
    ]
    assert figures(judged(weights=weights))["emptying ballast tank"] == pytest.approx(0, abs=1e-3)


def test_a_survey_takes_the_doubts_of_its_condition():
    path = EXAMPLES / "strength/aground.yaml"
    assert keelmark.check(path, only="grounding").verdict == "pass"
    result = keelmark.check(changed(path, {"conditions.0.weights.0.lcg": "110 m"}), only="grounding")
    assert (result.verdict, "hold 1" in reasons(result)) == ("undetermined", True)
    assert "there is no condition" in refusal_of(changed, path, {SURVEY + "condition": "ballast"})
