"""For each guard, a slip that it must find in a record in which it finds nothing otherwise."""

import re
from math import sin

import pytest

from keelmark.engine.guarding import all_guards
from tests.hunt.papers import Papers
from tests.subjects import sound
from tests.subjects.sound import (
    AGROUND,
    BOOKLET,
    CANAL_SHIP,
    DECLARED,
    HULL,
    INCLINING,
    LOGGED,
    PIPELINE,
    REFLOATING,
    STOPPING,
    TRAWL,
    WATERLINES,
    assessed,
    changed,
    findings,
)
from tests.support import EXAMPLES


def under(prefix, papers, **changes):
    return changed(papers, {f"{prefix}.{key.replace('__', '.')}": value for key, value in changes.items()})


def vessel(papers, **changes):
    return under("vessel", papers, **changes)


def condition(papers, **changes):
    return under("conditions.0", papers, **changes)


def geometry(**changes):
    return under("geometry", HULL, **changes)


def inclining(**changes):
    return under("inclining_test", INCLINING, **changes)


def trial(papers=STOPPING, **changes):
    return under("stopping_trials.0", papers, **changes)


def feet(metres):
    return round(metres / 0.3048, 3)


def cells(papers, path, value):
    return changed(papers, {path: value})


def without(papers, table, heading):
    rows = [{key: value for key, value in row.items() if key != heading} for row in papers.tables[table]]
    return papers._replace(tables=papers.tables | {table: rows})


(LOADED,) = BOOKLET.contents["conditions"]
LIGHT, CARGO = LOADED["weights"]
CROWD, FUEL = (
    {"name": "Passengers (800)", "mass": 60, "vcg": 14, "lcg": 50},
    {"name": "Gas oil", "mass": 77.5, "vcg": 0.71, "lcg": 18},
)
PASSENGERS = {"passengers": 80, "crowding_lever": 8, "service_speed": "12 kn"}
ANCHORS = {"first_bow_anchor": "3000 kg", "second_bow_anchor": "none", "stern_anchors": "1500 kg"}
ANGLES = [{"displacement": t, "flooding_angle": 44, "Flooding angle door": 28} for t in (12000, 13000)]
SLOW_SERIES = [{"time": t, "surge": 0, "heave": round(2 * sin(t / 10), 3)} for t in range(0, 400, 5)]
INCLINED = changed(Papers.at(EXAMPLES / "inclining/barge.yaml"), {"vessel.type": "pontoon"})
X, _, Z = (f"offsets.csv/*/{heading}" for heading in HULL.tables["offsets.csv"][0])
TAPERED = {f"offsets.csv/*/{height}": 8 - height / 4 for height in range(8)}
OF_ANOTHER_BARGE = [
    {"draught": draught, "displacement": 760 * draught, "km": 10.5, "lcb": 29.4} for draught in (3.2, 3.4, 3.6, 3.8)
]
SLIPS = [
    (
        "unknown-column",
        condition(without(cells(BOOKLET, "hydrostatics.csv/*/Meta", 8.5), "hydrostatics.csv", "km"), gm=1.2),
        "Meta",
    ),
    ("length-overall", vessel(DECLARED, length_overall="13.5 m"), "slipped digit"),
    ("proportions", vessel(DECLARED, depth=feet(9.8)), "feet"),
    ("keel-area", vessel(DECLARED, keel_area=400), "slipped digit"),
    ("capacity", vessel(STOPPING, max_deadweight=55000), "max_displacement"),
    ("cargo-capacity", vessel(STOPPING, max_deadweight=550), "max_displacement"),
    ("power", vessel(TRAWL, power="200 pk"), "slipped digit"),
    ("anchor", vessel(PIPELINE, anchor_mass="80 kg"), "max_deadweight"),
    ("water-density", condition(HULL, water_density=1.25), "1.04"),
    ("trial-date", vessel(trial(date="2001-05-14"), keel_laid="2010-05-14"), "keel_laid"),
    (
        "permitted-draught",
        changed(vessel(STOPPING, type="inland_cargo"), {"declarations": ANCHORS | {"permitted_draught": 2.69}}),
        "2.96 m",
    ),
    ("evasive-draught", under("declarations", CANAL_SHIP, evasive_draught=3.5), "permitted_draught"),
    ("same-anchor", vessel(CANAL_SHIP, anchor_mass="500 kg"), "first_bow_anchor"),
    (
        "passengers-weighed",
        changed(condition(BOOKLET, weights=[LIGHT, CARGO | {"mass": 7940}, CROWD]), {"declarations": PASSENGERS}),
        "60 t",
    ),
    (
        "second-flooding-angle",
        under("booklet", BOOKLET._replace(tables=BOOKLET.tables | {"angles.csv": ANGLES}), angles="angles.csv"),
        "door",
    ),
    ("tank-counted-twice", condition(HULL, weights=[*HULL.contents["conditions"][0]["weights"], FUEL]), "twice"),
    ("slack-by-name", condition(BOOKLET, weights__0__name="Ballast 2, 50 %"), "empty cell"),
    (
        "same-lightship",
        changed(BOOKLET, {"conditions": [LOADED, LOADED | {"name": "b", "weights": [LIGHT | {"vcg": 6}, CARGO]}]}),
        "old lightship",
    ),
    (
        "same-lightship",
        condition(INCLINED, lightship=None, weights=[LIGHT | {"mass": 800, "vcg": 2.8, "lcg": 20}]),
        "lightship_vcg",
    ),
    ("lightship-left-out", condition(INCLINED, lightship=None, weights__0__mass=800), "no ship"),
    ("windage-without-lever", condition(BOOKLET, windage_area=1100), "windage_lever is left out"),
    ("weight-above-profile", condition(HULL, weights__1__vcg=12), "deck cargo"),
    ("levers-against-freeboard", vessel(BOOKLET, depth=6.8), "deck edge"),
    (
        "booklet-against-geometry",
        under("booklet", HULL, angles=[{"displacement": t, "flooding_angle": 25} for t in (2600, 2800)]),
        "not complete",
    ),
    (
        "booklet-against-geometry",
        under("booklet", HULL, windage=[{"draught": d, "area": 900, "lever": 7} for d in (3, 4)]),
        "900",
    ),
    (
        "log-marks",
        cells(LOGGED._replace(tables={"log.csv": LOGGED.tables["log.csv"][:8]}), "log.csv/6/point", "D"),
        "wrong row",
    ),
    (
        "log-marks",
        cells(LOGGED._replace(tables={"log.csv": LOGGED.tables["log.csv"][:7]}), "log.csv/6/point", "E"),
        "cut off",
    ),
    ("log-against-summary", trial(LOGGED, stopping_distance=360), "from the log"),
    ("trial-power", trial(speed_ahead="12 kn"), "resistance_coefficient"),
    ("particulars-against-trials", vessel(STOPPING, max_deadweight=3500), "max_deadweight"),
    (
        "draughts-against-weights",
        under("grounding.surveys.0", AGROUND, draught_fore=8.3, draught_mid=8.2, draught_aft=8.4),
        "disagree",
    ),
    (
        "influence-of-ends",
        cells(AGROUND, "influence.csv/*/influence", lambda influence: influence / 10),
        "slipped digit",
    ),
    ("refloating-size", vessel(REFLOATING, depth=20), "above the water"),
    (
        "survey-jump",
        changed(PIPELINE, {"survey.csv/*/chainage [m]": lambda at: 4 * at, "survey.csv/3/bed_level [m]": -0.43}),
        "jumps",
    ),
    ("boom-tip", under("trawl.tows.0", TRAWL, boom_tip={"series": SLOW_SERIES}), "mean period"),
    ("hull-size", changed(HULL, {X: lambda x: 0.9 * x}), "another ship"),
    ("keel-above-base", changed(HULL, {Z: lambda z: z + 0.5}), "base line"),
    ("hull-above-deck", vessel(HULL, depth=6), "bulwark"),
    ("hull-under-depth", vessel(HULL, depth=9), "depth"),
    ("hull-upside-down", changed(WATERLINES, TAPERED), "z down"),
    ("zeros-above-sheer", cells(WATERLINES, "offsets.csv/*/7.2", 0), "roof"),
    ("stray-offset", cells(HULL, "offsets.csv/6/x [m]", -8), "no station"),
    ("offsets-column", cells(WATERLINES, "offsets.csv/*/deck", 8), "deck"),
    ("deck-edge-on-hull", geometry(deck_edge__1__y=0.8), "half breadth"),
    ("opening-height", geometry(openings__0__z=feet(9.2)), "feet"),
    (
        "windage-profile",
        geometry(windage_profile=[{"x": x, "z": z} for x, z in ((-30, 0), (30, 0), (30, 11), (-30, 11))]),
        "origin",
    ),
    ("tank-outside-hull", geometry(tanks__0__box__y=[-4, 12]), "fuel"),
    ("tanks-overlap", geometry(tanks__1__box__x=[18, 46]), "overlap"),
    ("tank-density", geometry(tanks__0__density="8.5 t/m3"), "slipped digit"),
    ("tank-counted-twice", condition(HULL, weights__1__name="Fuel"), "twice"),
    ("weight-along", condition(BOOKLET, weights__0__lcg=-2), "midships"),
    ("weight-height", condition(BOOKLET, weights__1__vcg=0), "0 for unknown"),
    ("weight-too-low", condition(BOOKLET, weights__1__vcg=0.75), "8000 t"),
    ("weight-across", condition(BOOKLET, weights__0__tcg=50), "breadth"),
    ("lightship", condition(BOOKLET, weights__0__vcg=1), "depth"),
    ("weight-twice", condition(BOOKLET, weights=[*[CARGO | {"mass": 4000}] * 2, CARGO | {"mass": 4300}]), "twice"),
    ("block-too-full", condition(DECLARED, displacement=141945), "slipped digit"),
    ("block-too-fine", condition(DECLARED, draught=feet(7.996)), "block coefficient"),
    ("km-against-size", condition(DECLARED, vcg=3.4), "KM"),
    ("freeboard", vessel(DECLARED, depth=7.5), "freeboard"),
    ("overloaded", vessel(DECLARED, max_displacement="12000 m3"), "max_displacement"),
    ("centre-along", condition(DECLARED, lcg=-1.2), "midships"),
    ("centre-height", condition(DECLARED, vcg=0.6433), "slipped digit"),
    ("waterline-length", condition(DECLARED, waterline_length=feet(130)), "feet"),
    ("declared-figure", condition(BOOKLET, tcg=0.4), "tcg"),
    ("deck-edge-angle", condition(BOOKLET, deck_edge_angle=60), "depth"),
    ("deck-edge-angle", condition(BOOKLET, deck_edge_angle="none"), "none for unknown"),
    ("windage-area", condition(DECLARED, windage_area=87.3), "slipped digit"),
    ("windage-lever", condition(DECLARED, windage_lever=5.35), "to the waterline"),
    ("ice-on-deck", condition(BOOKLET, icing={"deck_area": 2000, "deck_vcg": 1.2, "deck_lcg": 50}), "depth"),
    ("curve-against-gm", cells(DECLARED, "departure-gz.csv/*/gz [m]", feet), "feet"),
    ("kn-against-km", changed(BOOKLET, {f"kn.csv/*/{heel}": feet for heel in range(5, 46, 5)}), "feet"),
    ("odd-lever", cells(BOOKLET, "kn.csv/2/35", lambda kn: kn + 1), "35°"),
    ("declared-list", condition(DECLARED, list=6), "TCG"),
    ("booklet-origin", cells(BOOKLET, "hydrostatics.csv/*/lcf", 0), "midships"),
    ("booklet-heights", cells(BOOKLET, "hydrostatics.csv/*/kb", feet), "feet"),
    ("booklet-waterplane", cells(BOOKLET, "hydrostatics.csv/*/mtc [t.m/cm]", 1708.3), "slipped digit"),
    ("booklet-jump", cells(BOOKLET, "windage.csv/2/area", 700), "jumps"),
    ("booklet-keys", cells(BOOKLET, "windage.csv/*/draught", lambda draught: draught + 1), "booklet.windage"),
    ("booklet-against-hull", changed(HULL, {"booklet.hydrostatics": OF_ANOTHER_BARGE}), "booklet.hydrostatics"),
    ("trim-unknown", condition(without(BOOKLET, "hydrostatics.csv", "mtc [t.m/cm]"), weights__1__lcg=53), "mtc"),
    ("deck-under-by-trim", vessel(condition(BOOKLET, weights__1__lcg=57), depth=7.5), "cross curves"),
    ("pendulums", inclining(pendulum_lengths=[5, 4]), "swapped"),
    ("odd-move", cells(INCLINING, "moves.csv/3/mass [t]", 50), "slipped digit"),
    ("shift-across", cells(INCLINING, "moves.csv/*/shift [m]", feet), "feet"),
    ("draught-readings", inclining(draughts__1__port=2.9), "starboard"),
    ("test-displacement", vessel(INCLINING, breadth=7.5), "displacement"),
    ("test-corrections", inclining(remove__0__mass=200), "slipped digit"),
    ("test-lightship", cells(INCLINING, "moves.csv/*/mass [t]", 11), "depth"),
    ("trial-load", trial(load=44000), "slipped digit"),
    ("trial-lightship", trial(load=2400), "lightship"),
    ("trial-draught", trial(draught=0.296), "draught"),
    ("trial-water", trial(water_depth=50), "slipped digit"),
    ("resistance-chart", trial(resistance_coefficient="1.08 kN.s2/m2"), "chart gives 10.7"),
    ("trial-power", vessel(STOPPING, power="1000 kW"), "vessel.power"),
    ("trial-speeds", trial(speed_astern="70 km/h"), "speed_ahead"),
    ("stopping-distance", trial(stopping_distance=34), "slipped digit"),
    ("log-against-summary", trial(LOGGED, stopping_distance=520), "from the log"),
    ("log-speeds", cells(LOGGED, "log.csv/7/time [s]", 60.2), "log.csv:9"),
    ("formation", vessel(trial(formation="three_abreast"), breadth=11.4), "three_abreast"),
    ("survey-draughts", under("grounding.surveys.0", AGROUND, draught_mid=30.5), "draught_mid"),
    ("survey-displacement", vessel(AGROUND, breadth=20), "displacement"),
    ("ground-reaction", under("grounding.surveys.0", AGROUND, bearing_length=800), "slipped digit"),
    ("girder-section", under("grounding.sections.0", AGROUND, permissible_moment=6500000), "slipped digit"),
    ("influence-figures", under("grounding.sections.0", AGROUND, ground_influence=0.074), "sign"),
    ("tenfold-mass", cells(AGROUND, "influence.csv/2/reference_mass [t]", 27720), "ten times"),
    ("refloating-size", under("refloating_plans.0", REFLOATING, hawse_offset=100), "slipped digit"),
    ("refloating-gear", under("refloating_plans.0", REFLOATING, propeller_diameter=69), "propeller_diameter"),
    ("refloating-drag", under("refloating_plans.0", REFLOATING, transverse_drag=0.1), "slipped digit"),
    ("trench-depth", under("pipeline_crossings.0", PIPELINE, cover=15), "6 m"),
    ("survey-jump", cells(PIPELINE, "survey.csv/3/bed_level [m]", -0.43), "jumps"),
    ("bed-upside-down", cells(PIPELINE, "survey.csv/*/bed_level [m]", abs), "depths"),
    ("gear-weights", under("trawl.gear", TRAWL, beam__weight="282800 N"), "in water"),
    ("gear-masses", under("trawl.gear", TRAWL, beam__friction=0.05), "friction"),
    ("warp", under("trawl.warp", TRAWL, breaking_load="5380 kN"), "stiffness"),
    ("trawler", under("trawl.ship", TRAWL, mass=7000), "slipped digit"),
    ("boom-tip", under("trawl.tows.0", TRAWL, boom_tip__heave_period=61.6), "heave_period"),
    ("warp-out", under("trawl.tows.0", TRAWL, line_depth_ratio=30), "slipped digit"),
    (
        "towing-speed",
        TRAWL._replace(tables=TRAWL.tables | {"propulsion.csv": TRAWL.tables["propulsion.csv"][:4]}),
        "propulsion",
    ),
]
# These need a mesh or a file with titles, and have tests of their own.
ELSEWHERE = {"misread-table", "totals-in-title", "hull-off-centre", "open-deck"}


def test_every_guard_is_tried():
    assert {name for name, *_ in SLIPS} | ELSEWHERE == set(all_guards())


@pytest.mark.parametrize(
    "name", [name for name in vars(sound) if name.isupper() and hasattr(vars(sound)[name], "tables")]
)
def test_a_sound_record_raises_no_alarm(name):
    assessment = assessed(vars(sound)[name])
    assert (findings(assessment), assessment.result.verdict in ("pass", "fail")) == ([], True)


@pytest.mark.parametrize(("name", "papers", "words"), SLIPS, ids=[name for name, *_ in SLIPS])
def test_a_slip_is_named_with_its_line_and_gets_no_pass(name, papers, words):
    assessment = assessed(papers)
    reason = " ".join(finding.reason for finding in findings(assessment) if finding.guard.id == name)
    assert words in reason
    assert re.search(r"\.(yaml|csv)(:\d+)?\b", reason)
    assert assessment.result.verdict != "pass"


@pytest.mark.parametrize(("name", "papers"), [slip[:2] for slip in SLIPS if all_guards()[slip[0]].explainable])
def test_an_explanation_lifts_its_guard_and_becomes_a_restriction(name, papers):
    assessment = assessed(changed(papers, {f"explanations.{name}": "It is really so."}))
    assert name not in {finding.guard.id for finding in findings(assessment)}
    assert any("“It is really so.”" in note.text for note in assessment.result.restrictions)
