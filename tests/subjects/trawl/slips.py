"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from math import sin

from tests.subjects.slipping import under
from tests.subjects.sound import IN_A_SEA, TRAWL

SLOW_SERIES = [{"time": t, "surge": 0, "heave": round(2 * sin(t / 10), 3)} for t in range(0, 400, 5)]
SLIPS = [
    (
        "sea-state",
        under("trawl.tows.0.sea", IN_A_SEA, beaufort=None, significant_height=2.5, zero_crossing_period=52.5),
        "zero_crossing_period",
    ),
    ("sea-speed", under("trawl.tows.0.sea", IN_A_SEA, speed="5.25 km/h"), "should agree"),
    ("boom-place", under("trawl.boom", IN_A_SEA, x=5.6), "boom.x"),
    ("boom-place", under("trawl.boom", IN_A_SEA, z=0.8), "boom.z"),
    ("boom-tip", under("trawl.tows.0", TRAWL, boom_tip={"series": SLOW_SERIES}), "mean period"),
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
