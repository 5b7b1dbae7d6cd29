"""Records that truly fail, one or more for each subject, and the slips that no guard can see in them."""

from typing import NamedTuple

import keelmark
from tests.hunt.papers import Papers
from tests.hunt.ships import fleet
from tests.hunt.single_slips import passes, slips_in
from tests.support import CASES, EXAMPLES, amended

# The fields in which a slip can leave a plausible figure, each with the words that name it in known-limits.md.
UNSEEN = {
    "weights.mass": "the mass or the centre of one weight",
    "weights.vcg": "the mass or the centre of one weight",
    "geometry.openings.x": "the place of an opening",
    "geometry.openings.y": "the place of an opening",
    "geometry.openings.y (column)": "the place of an opening",
    "geometry.tanks.box.x": "the size of a tank",
    "geometry.tanks.box.z": "the size of a tank",
    "grounding.sections.reference_moment": "reference moment",
    "influence.reference_mass": "reference masses",
    "refloating_plans.high_water_current": "the current at high water",
    "weights.x_aft": "a weight's extent",
    "weights.x_aft (column)": "a weight's extent",
    "strength.permissible.hogging": "a permissible value",
    "strength.permissible.hogging (column)": "a permissible value",
    "grounding.surveys.bearing_length": "the length that bears",
    "grounding.surveys.further_fall": "the further fall of the water",
    "survey.bed_level (column)": "a whole column of bed levels",
}


class Failing(NamedTuple):
    """`origin` has midships and the waterline, from which a careless submitter might measure."""

    papers: Papers
    origin: tuple[float, float] = (0, 0)
    only: tuple[str, ...] = ()

    @classmethod
    def of(cls, ship, way):
        return cls(getattr(ship, way), (ship.form.length / 2, ship.draught))


def failing_ships(count):
    """G lies too high by 0.2 to 2 % of the breadth, so that a small slip is enough."""
    return fleet(count, (-0.02, -0.002))


def slipped(failing, *, every_row=False):
    """Each slip, and whether it gets a pass. Without `every_row`, each kind is made once in each field."""
    options = {"rules": keelmark.load_rules(), "only": failing.only}
    assert not passes(failing.papers, **options)
    alike = {}
    for slip in slips_in(failing.papers, failing.origin):
        alike.setdefault((slip.field, slip.kind), []).append(slip)
    # The middle row of a booklet table is one that the condition uses.
    chosen = (slip for slips in alike.values() for slip in (slips if every_row else [slips[len(slips) // 2]]))
    return [(slip, passes(slip.papers, **options)) for slip in chosen]


def _failing(path, changes, *more):
    papers = Papers.at(path)
    return Failing(papers._replace(contents=amended(papers.contents, changes)), *more)


def _inclined_barge():
    """A box of 40 × 10 × 4 m, whose deck cargo is too high for the lightship that its test gives."""
    changes = {"booklet": None, "geometry": {"hull": "offsets.csv", "deck": "weathertight", "openings": []}}
    changes |= {"vessel.depth": "4 m", "conditions.0.weights.0.mass": "150 t", "conditions.0.weights.0.vcg": "12.5 m"}
    failing = _failing(EXAMPLES / "inclining/barge.yaml", changes, (20, 2), ("imo-a749", "imo-inclining"))
    corners = ((0, 0), (5, 0), (5, 4))
    failing.papers.tables["offsets.csv"] = [{"x": x, "half_breadth": y, "z": z} for x in (0, 40) for y, z in corners]
    return failing


_CANAL_SHIP, _TRIAL, _PLAN = EXAMPLES / "canal-ship/trials.yaml", "stopping_trials.0.", "refloating_plans.0."
_PASSENGERS = {"passengers": 1200, "crowding_lever": "6.5 m", "service_speed": "26 kn"}
_WINDAGE = {"conditions.0.windage_area": "2600 m2", "conditions.0.windage_lever": "16 m"}
OTHER_SUBJECTS = {
    "early flooding": _failing(CASES / "cargo-ship/early-flooding.yaml", {}, (65, 8)),
    "wind": _failing(CASES / "cargo-ship/departure.yaml", _WINDAGE, (65, 8)),
    "passengers": _failing(
        CASES / "cargo-ship/departure.yaml", {"vessel.type": "passenger", "declarations": _PASSENGERS}, (65, 8)
    ),
    "inclining test": _failing(CASES / "kogge/inclining.yaml", {}, (6, 2)),
    "inclined lightship": _inclined_barge(),
    "stopping trial": _failing(CASES / "stopping/example-2.yaml", {}),
    "logged trial": _failing(EXAMPLES / "convoy/logged.yaml", {_TRIAL + "speed_ahead": "12.5 km/h"}),
    "anchors": _failing(_CANAL_SHIP, {"declarations.second_bow_anchor": "700 kg"}),
    "evasive action": _failing(_CANAL_SHIP, {"declarations.t4_port_20": "120 s"}),
    "aground": _failing(
        CASES / "grounding/not-lightened.yaml", {"grounding.surveys.0.draught_mid": "3.25 m"}, (125, 0)
    ),
    "refloating": _failing(
        CASES / "grounding/refloating.yaml", {"refloating_plans.1": None, _PLAN + "high_water_current": "0.9 m/s"}
    ),
    "hull girder": _failing(
        CASES / "strength/sagging.yaml", {"conditions.0.weights.0.name": "lightship"}, (50, 5), ("hull-girder",)
    ),
    "low water": _failing(CASES / "strength/aground.yaml", {}, (50, 5), ("grounding",)),
    "pipeline": _failing(CASES / "pipeline/two-metres.yaml", {f"pipeline_crossings.{i}": None for i in (2, 1, 0)}),
    "trawl": _failing(
        CASES / "cutter/trawl.yaml", {f"trawl.tows.{i}": None for i in (3, 1, 0)}, (0, 0), ("trawl-gear",)
    ),
}
