"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, trial, under, vessel
from tests.subjects.sound import CANAL_SHIP, CONTAINERS, LOGGED, STOPPING, changed

ANCHORS = {"first_bow_anchor": "3000 kg", "second_bow_anchor": "none", "stern_anchors": "1500 kg"}
SLIPS = [
    (
        "permitted-draught",
        changed(vessel(STOPPING, type="inland_cargo"), {"declarations": ANCHORS | {"permitted_draught": 2.69}}),
        "2.96 m",
    ),
    ("evasive-draught", under("declarations", CANAL_SHIP, evasive_draught=3.5), "permitted_draught"),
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
]
_GAUGED = STOPPING.contents["stopping_trials"][0] | {"date": "2026-05-04", "water_level": "3.9 m"}
SLIPS += [
    (
        "trial-gauge",
        changed(STOPPING, {"stopping_trials": [_GAUGED, _GAUGED | {"name": "again", "water_level": "39 m"}]}),
        "within 0.5 m",
    ),
    (
        "top-speed",
        changed(
            CONTAINERS,
            {"declarations.top_speed": "12 km/h", "stopping_trials": [{"name": "trial", "speed_ahead": "18 km/h"}]},
        ),
        "at least 17.1 km/h",
    ),
]
