import pytest

import keelmark
from tests.support import CASES, changed, checks, figures, notes, record_of, refusal_of

REPORTED = CASES / "grounding/as-reported.yaml"
PLANS = CASES / "grounding/refloating.yaml"
WEIGHTS = (CASES / "grounding/weights-ballasted.csv").read_text()


def aground(changes=None, **files):
    return keelmark.check(changed(REPORTED, changes, **files))


@pytest.mark.parametrize(
    ("mid", "verdict"), [(4.51, "pass"), (4.5, "pass"), (4.499, "fail"), (5.49, "pass"), (5.5, "pass"), (5.501, "fail")]
)
def test_three_draughts_and_a_length_decide_hogging_and_sagging(mid, verdict):
    survey = {"name": "a", "draught_fore": 5.2, "draught_mid": mid, "draught_aft": 4.8}
    result = keelmark.check(record_of({"vessel": {"name": "x", "length": 250}, "grounding": {"surveys": [survey]}}))
    assert (result.verdict, checks(result)["bending-moment"].verdict) == (verdict, "not_applicable")
    assert ("our extension" in notes(result)) == (mid > 5)


@pytest.mark.parametrize(("spare", "verdict"), [(1, "pass"), (0, "pass"), (-1, "fail")])
def test_the_limit_on_the_bending_moment(spare, verdict):
    moment = checks(aground(), "ebb")["bending-moment"].value
    assert aground({"grounding.sections.0.permissible_moment": f"{moment + spare:.8f} t.m"}).verdict == verdict


def test_the_section_that_uses_most_of_its_limit_governs():
    weak = {"name": "weak", "permissible_moment": 1000, "reference_moment": -1500, "influence_length": "1 mm"}
    weak |= {"influence": "influence.csv", "ground_influence": 0}
    strong = {**weak, "name": "strong", "permissible_moment": 9e5, "reference_moment": 5e5}
    explained = dict.fromkeys(("girder-section", "influence-figures"), "The sections are made up for a test.")
    result = aground({"grounding.sections": [strong, weak], "explanations": explained})
    assert (result.verdict, figures(result)["governing_section"]) == ("fail", "weak")


def test_emptying_a_tank_is_what_a_new_calculation_gives():
    before = figures(aground(), "ebb")
    after = figures(aground(**{"weights-ballasted_csv": WEIGHTS.replace("peak,2772", "peak,0")}), "ebb")
    assert before["emptying fore peak"] == pytest.approx(after["bending_moment"] - before["bending_moment"])
    assert before["emptying fore peak"] == pytest.approx(-220 * 2772 * (0.094 + 0.074))
    assert "emptying lightship" not in before


def test_without_soundings_a_third_of_the_length_bears():
    result = aground({"grounding.surveys.0.bearing_length": None})
    found = figures(result, "ebb")
    assert found["bearing_pressure"] == pytest.approx(found["ground_reaction"] / (250 / 3 * 34))
    assert found["point_support_moment"] - found["bending_moment"] == pytest.approx(
        250 / 3 * found["ground_reaction"] / 8
    )
    assert "Without soundings" in notes(result)


def test_a_negative_reaction_is_said_and_gives_no_pass():
    result = aground({f"grounding.surveys.1.draught_{end}": 7.5 for end in ("fore", "mid", "aft")})
    assert result.verdict == "undetermined"
    assert "afloat or its draughts and weights disagree" in checks(result, "low water")["bending-moment"].reason


def test_a_survey_outside_the_table_names_its_row():
    found = checks(aground({f"grounding.surveys.1.draught_{end}": 2 for end in ("fore", "mid", "aft")}), "low water")
    assert (found["hogging"].verdict, found["bending-moment"].verdict) == ("pass", "undetermined")
    assert all(words in found["bending-moment"].reason for words in ("surveys[1] (record.yaml:", "not extrapolated"))


def test_weights_and_influences_must_name_the_same_items():
    message = refusal_of(aground, **{"weights-ballasted_csv": WEIGHTS.replace("bunkers", "bunker")})
    assert (
        "weights-ballasted.csv:3: 'bunker' is not in the influence table of bulkhead 5/6. Did you mean bunkers?"
        in message
    )


def plan(**changes):
    return keelmark.check(
        changed(PLANS, {"refloating_plans.1": None} | {f"refloating_plans.0.{k}": v for k, v in changes.items()})
    )


@pytest.mark.parametrize(
    ("hawse", "current", "heading", "side_force", "anchor_force", "chain_angle"),
    [
        (10, 0.70, 62.1, 139, 132, 137),
        (10, 0.60, 74.1, 116, 118, 145),
        (10, 0.50, 93.0, 85, 104, 159),
        (10, 0.48, 101.1, 76, 101, 164),
        (-10, 0.70, 68.1, 149, 140, 134),
        (-10, 0.60, 81.4, 121, 121, 143),
        (-10, 0.55, 90.9, 103, 111, 150),
        (-10, 0.52, 101.2, 90, 106, 157),
    ],
)
def test_the_published_table(hawse, current, heading, side_force, anchor_force, chain_angle):
    found = figures(plan(hawse_offset=hawse, current=f"{current} m/s"))
    assert found["heading"] == pytest.approx(heading, abs=1.2)
    assert found["side_force"] == pytest.approx(side_force, abs=1.5)
    assert found["anchor_force"] == pytest.approx(anchor_force, abs=1)
    assert found["chain_angle"] == pytest.approx(chain_angle, abs=1.2)


def test_the_current_at_high_water_must_be_under_the_limit():
    limit = figures(plan())["limiting_current"]
    verdicts = [plan(high_water_current=f"{limit + more:.13f} m/s").verdict for more in (-0.001, 0, 0.001)]
    assert verdicts == ["pass", "fail", "fail"]
    assert figures(plan(current=f"{limit + 0.001} m/s"))["heading"] > 90
    assert "swings right round" in notes(plan(current=f"{limit - 0.001} m/s"))


@pytest.mark.parametrize(("height", "verdict"), [(9.99, "pass"), (10, "pass"), (10.01, "fail"), (50, "fail")])
def test_the_slope_of_the_chain(height, verdict):
    assert plan(chain_length=f"{1700**0.5:.13f}", hawse_height=height).verdict == verdict


@pytest.mark.parametrize(("depth", "drag"), [(8, 4.0), (16, 1.6), (32, 0.8), (48, 0.55), (100, 0.55)])
def test_the_drag_by_water_depth(depth, drag):
    found = figures(plan(transverse_drag=None, water_depth=depth))
    assert found["across"] == pytest.approx(52.2 * drag * 250 * 8 / 1000)  # 418 tf at 1 m/s in the shallowest


def test_a_downstream_anchor_has_a_warning():
    assert "runs under the hull" in notes(plan(hawse_offset=-1))
    assert "runs under the hull" not in notes(plan(hawse_offset=0))
