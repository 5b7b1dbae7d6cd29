"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, condition, under
from tests.subjects.sound import SUBDIVIDED, Papers, changed
from tests.support import EXAMPLES

ROOMS = "passenger-rooms.csv"
OIL = {"name": "galley", "mass": "2 t", "vcg": 1, "lcg": 19, "tcg": 0, "free_surface_moment": 3}
HULL = {"name": "lightship", "mass": "1300 t", "vcg": 2.7, "lcg": 63, "tcg": 0}
CARGO = HULL | {"name": "more cargo", "mass": "200 t"}

SLIPS = [
    ("rooms-overlap", cells(SUBDIVIDED, f"{ROOMS}/0/x to [m]", 5.2), "overlap"),
    ("space-in-no-room", cells(SUBDIVIDED, f"{ROOMS}/0/z to [m]", 2.3), "no room"),
    ("solid-space", cells(SUBDIVIDED, f"{ROOMS}/8/use", "solid"), "at most"),
    ("room-shape", changed(SUBDIVIDED, {f"{ROOMS}/0/x from [m]": -42, f"{ROOMS}/0/x to [m]": -1}), "none of it"),
    (
        "room-in-pieces",
        changed(SUBDIVIDED, {f"{ROOMS}/9/name": "after peak", f"{ROOMS}/9/use": "void"}),
        "not joined",
    ),
    ("room-use", cells(SUBDIVIDED, f"{ROOMS}/9/use", "solid"), "lower saloon"),
    (
        "ballast-compartment",
        cells(Papers.at(EXAMPLES / "damage/tanker.yaml"), "tanker-rooms.csv/0/use", "ballast"),
        "tank",
    ),
    ("room-end", cells(SUBDIVIDED, f"{ROOMS}/0/name", "bow room"), "other end"),
    ("liquid-in-no-room", condition(Papers.at(EXAMPLES / "damage/inland-tanker.yaml"), weights=[HULL, CARGO]), "cargo"),
    ("room-side", changed(SUBDIVIDED, {f"{ROOMS}/3/name": "void port"}), "other side"),
    ("opening-into", under("geometry.openings.2", SUBDIVIDED, into="engine room"), "engine room"),
    ("unlisted-opening", condition(SUBDIVIDED, safety_clearance=1.5), "safety_clearance"),
    ("unlisted-opening", condition(SUBDIVIDED, flooding_angle=45), "flooding_angle"),
    ("liquid-in-no-room", condition(SUBDIVIDED, weights=[OIL]), "stay on board"),
    ("opening-closure", under("geometry.openings.1", SUBDIVIDED, closure="watertight"), "engine-room vent"),
]
