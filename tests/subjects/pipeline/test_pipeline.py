from math import radians, tan

import pytest
from scipy.optimize import brentq

import keelmark
from tests.support import CASES, checks, figures, notes, record_of, refusal_of

SOILS = {"sand": (0.8, 30), "clay": (0.4, 20)}
SURVEY = (CASES / "pipeline/survey.csv").read_text()


def crossing(vessel=None, survey_csv=SURVEY, **given):
    contents = {
        "vessel": {"name": "x", "anchor_mass": "800 kg"} | (vessel or {}),
        "pipeline_crossings": [{"name": "a"} | given],
    }
    return keelmark.check(record_of(contents, survey_csv=survey_csv))


def depth(soil, tonnes, length, thickness, chain):
    """The memorandum's equilibrium, solved by search."""
    weight, friction = SOILS[soil]

    def resistance(p):
        area = thickness * p**2 if p <= length else chain * (p - length) ** 2 + thickness * length * (2 * p - length)
        return weight * tan(radians(45 + friction / 2)) ** 2 * area

    return brentq(lambda p: resistance(p) - tonnes, 0, 50)


@pytest.mark.parametrize(("soil", "limit"), [("sand", 1.5), ("clay", 2.5)])
def test_the_least_cover(soil, limit):
    assert [crossing(backfill=soil, cover=f"{limit + more:.3f}").verdict for more in (0.001, 0, -0.001)] == [
        "pass",
        "pass",
        "fail",
    ]


@pytest.mark.parametrize("soil", SOILS)
@pytest.mark.parametrize("scale", [0.5, 1, 2])
def test_the_depth_of_a_scaled_anchor(soil, scale):
    result = crossing({"anchor_mass": f"{0.8 * scale**3} t"}, backfill=soil, cover=3)
    assert figures(result)["anchor_depth"] == pytest.approx(
        depth(soil, 0.8 * scale**3, 1.5 * scale, 0.185 * scale, 0.055 * scale)
    )
    assert ("our extension" in notes(result)) == (scale != 1)


def test_an_anchor_of_stated_size_can_fail_where_the_cover_passes():
    anchor = {"anchor_mass": "2 t", "anchor_length": 1.8, "anchor_thickness": 0.2, "chain_thickness": 0.06}
    reach = depth("sand", 2, 1.8, 0.2, 0.06)
    for more, verdict in ((0.001, "pass"), (0, "pass"), (-0.001, "fail")):
        found = checks(crossing(anchor, backfill="sand", cover=f"{reach + more:.13f}"))
        assert (found["cover"].verdict, found["anchor-clearance"].verdict) == ("pass", verdict)


def test_a_survey_gives_the_least_cover_and_its_place():
    found = figures(crossing(backfill="sand", survey="survey.csv", cover=2))
    assert (found["cover"], found["least_cover_chainage"]) == (1.4, 20)
    assert figures(crossing(backfill="sand", survey="survey.csv", cover=1))["cover"] == 1


def test_an_unknown_backfill_or_anchor_is_no_pass():
    assert (
        crossing(cover=9).verdict == crossing({"anchor_mass": None}, backfill="sand", cover=9).verdict == "undetermined"
    )


def test_a_survey_that_turns_back_names_its_row():
    assert "survey.csv:5: chainage is not monotonic" in refusal_of(
        crossing, survey="survey.csv", survey_csv=SURVEY.replace("30,", "15,")
    )
