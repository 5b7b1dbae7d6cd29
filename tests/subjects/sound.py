"""Sound records, one or more for each subject, and a way to make a slip in them."""

from math import radians, sin, tan

import keelmark
from keelmark.engine.assessment import Assessment
from tests.hunt.papers import Papers
from tests.support import CARGO_SHIP, CASES, EXAMPLES, amended


def changed(papers, changes):
    """Changes by dotted path. `weights.csv/2/mass` is a cell of a table, and `weights.csv/*/mass` its whole column."""
    tables = {name: [dict(row) for row in rows] for name, rows in papers.tables.items()}
    for path, value in changes.items():
        if "/" in path:
            name, row, heading = path.split("/", 2)
            for cells in tables[name] if row == "*" else [tables[name][int(row)]]:
                cells[heading] = value(float(cells[heading])) if callable(value) else value
    return Papers(amended(papers.contents, {path: v for path, v in changes.items() if "/" not in path}), tables)


def assessed(papers, *only):
    return Assessment(papers.record(), keelmark.load_rules(), only)


def findings(assessment):
    subjects = [*assessment.subjects, *(group.runs[0][0] for group in assessment.groups)]
    return [finding for subject in subjects for finding in assessment.screening.on(subject)]


def _box_booklet():
    """A box of 100 × 20 × 12 m at 6 m draught, by closed forms. It is wall-sided up to 30°."""
    draughts = [5.5 + 0.25 * row for row in range(5)]

    def kn(draught, heel):
        radius, heel = 400 / 12 / draught, radians(heel)
        return (draught / 2 + radius * (1 + tan(min(heel, radians(30))) ** 2 / 2)) * sin(heel)

    def table(columns):
        return [{"displacement": 2050 * d} | {k: round(v, 3) for k, v in columns(d).items()} for d in draughts]

    level = {"lcb": 50, "lcf": 50, "tpc [t/cm]": 20.5, "mtc [t.m/cm]": 170.83}
    tables = {
        "hydrostatics.csv": table(lambda d: {"draught": d, "kb": d / 2, "km": d / 2 + 400 / 12 / d} | level),
        "kn.csv": table(lambda d: {str(heel): kn(d, heel) for heel in range(0, 46, 5)}),
        "windage.csv": table(lambda d: {"draught": d, "area": 100 * (16 - d), "lever": 8}),
    }
    vessel = {"name": "Box", "type": "cargo", "keel_laid": "2015-01-01", "length": 100, "breadth": 20, "depth": 12}
    weights = [
        {"name": "lightship", "mass": 4300, "vcg": 7, "lcg": 50, "tcg": 0},
        {"name": "cargo", "mass": 8000, "vcg": 7.5, "lcg": 50, "free_surface_moment": 100},
    ]
    condition = {"name": "loaded", "weights": weights, "flooding_angle": 44, "deck_edge_angle": 30.9}
    contents = {
        "vessel": vessel | {"bilge": "sharp"},
        "booklet": {"hydrostatics": "hydrostatics.csv", "cross_curves": "kn.csv", "windage": "windage.csv"},
        "conditions": [condition | {"water_density": 1.025}],
    }
    return Papers(contents, tables)


DECLARED = Papers.at(CARGO_SHIP)
BOOKLET = _box_booklet()
HULL = changed(Papers.at(EXAMPLES / "barge/loaded.yaml"), {"conditions.1": None})
WATERLINES = changed(
    Papers(HULL.contents, {"offsets.csv": [{"x": x} | dict.fromkeys(map(str, range(8)), 8) for x in (0, 30, 60)]}),
    {"geometry.deck_edge.2.y": 8, "geometry.deck_edge.2.z": 7, "conditions.0.gm": None, "conditions.0.draught": None},
)
GRAIN = changed(Papers.at(EXAMPLES / "seagoing/bulk-carrier.yaml"), {f"conditions.{i}": None for i in (3, 2, 1)})
TANKER = Papers.at(EXAMPLES / "seagoing/tanker.yaml")
SUBDIVIDED = changed(
    Papers.at(EXAMPLES / "damage/passenger-vessel.yaml"), {f"conditions.{i}": None for i in (4, 3, 2, 1)}
)
CONTAINERS = changed(Papers.at(EXAMPLES / "inland/container-vessel.yaml"), {"declarations.plates": None})
CONTAINERS = changed(CONTAINERS, {f"declarations.{key}": None for key in ("frame_spacing", "double_hull")})
COASTER = changed(Papers.at(EXAMPLES / "coaster/booklet.yaml"), {"conditions.1": None})
INCLINING = changed(Papers.at(EXAMPLES / "inclining/barge.yaml"), {"conditions": None, "vessel.depth": 4})
CANAL_SHIP = Papers.at(EXAMPLES / "canal-ship/trials.yaml")
STOPPING = Papers.at(CASES / "stopping/example-1.yaml")
LOGGED = Papers.at(EXAMPLES / "convoy/logged.yaml")
AGROUND = Papers.at(CASES / "grounding/as-reported.yaml")
REFLOATING = Papers.at(CASES / "grounding/refloating.yaml")
GIRDER = changed(Papers.at(EXAMPLES / "strength/cargo-ship.yaml"), {"conditions.1": None})
ON_THE_EBB = Papers.at(EXAMPLES / "strength/aground.yaml")
_AREAS = [{"x": x} | {str(draught): 20 * draught for draught in range(1, 11)} for x in range(0, 101, 10)]
BONJEAN = changed(
    BOOKLET._replace(tables=BOOKLET.tables | {"bonjean.csv": _AREAS}),
    {"booklet.bonjean": "bonjean.csv", "strength": Papers.at(CASES / "strength/trimmed.yaml").contents["strength"]}
    | {"conditions.0.weights.0.x_aft": 0, "conditions.0.weights.0.x_fore": 100}
    | {"conditions.0.weights.1.x_aft": 10, "conditions.0.weights.1.x_fore": 90},
)
IN_A_SEA = changed(
    Papers.at(EXAMPLES / "cutter/trawl.yaml"),
    {"trawl.tows.0": None, "trawl.tows.0.sea.beaufort": 6, "vessel.type": "other"},
)
PIPELINE = Papers.at(EXAMPLES / "pipeline/crossings.yaml")
TRAWL = changed(Papers.at(CASES / "cutter/trawl.yaml"), {f"trawl.tows.{index}": None for index in (2, 1, 0)})
