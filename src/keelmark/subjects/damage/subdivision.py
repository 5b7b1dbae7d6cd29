"""What the rooms say about the vessel as a whole. Rule sets choose and place their damages by these facts."""

import numpy as np

from keelmark.core.unknowns import NOTHING, Nothing, Unknown
from keelmark.facts.base import Dossier, Extension
from keelmark.facts.fact import fact
from keelmark.facts.lazy import require, require_all
from keelmark.formula.types import YES_OR_NO
from keelmark.hull.solid import volume_within
from keelmark.subjects.damage.rooms import rooms_in
from keelmark.subjects.damage.section import listed_in
from keelmark.subjects.geometry.facts import HullShape
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tank_shapes import TankShape
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.loading.tanks import tanks_in
from keelmark.subjects.vessel.facts import VesselFacts


def subdivided_at(dossier: Dossier) -> tuple[str, ...] | None:
    """The keys that show that a record is meant for damage stability. Tanks do so only if they fill the hull."""
    geometry = dossier.find(Geometry)
    stated = [key for key in ("compartments", "other_space") if geometry and getattr(geometry, key)]
    if geometry and geometry.hull and geometry.hull.tanks:
        in_file = sum(volume_within(tank.triangles) for tank in geometry.hull.tanks)
        stated += ["hull"] if in_file > 0.9 * geometry.hull.solid.volume else []
    return ("damages",) if listed_in(dossier.contents) else ("geometry", stated[0]) if stated else None


class Subdivision(Extension[VesselFacts]):
    """Whether the vessel has rooms, and the places from which breaches are measured."""

    extends = VesselFacts

    @fact(YES_OR_NO, "Whether the record has compartments or damages")
    def is_subdivided(self) -> bool:
        """Without them, no damage is made."""
        return subdivided_at(self.dossier) is not None

    @fact("m", "Greatest length of the hull's file")
    def hull_length(self) -> float:
        """To the centimetre, with any bulb and rudder that the file has."""
        return round(float(HullShape(self.dossier, self.subject.note).solid.size[0]), 2)

    @fact("m", "x of the forward perpendicular")
    def fore_perpendicular(self) -> float:
        """Half the vessel's length forward of amidships, but never ahead of the hull."""
        length, shape = require(self.subject.vessel("length")), HullShape(self.dossier, self.subject.note)
        return float(min(shape.midships + length / 2, shape.solid.high[0]))

    @fact("m", "Greatest breadth of the hull up to the deepest waterline")
    def immersed_breadth(self) -> float:
        """To the centimetre. Flare above the water does not count."""
        solid, draught = HullShape(self.dossier, self.subject.note).solid, require(self.deepest_draught)
        levels = solid.low[2] + (draught - solid.low[2]) * np.array([0.5, 0.75, 0.999]) - solid.centre[2]
        across = np.concatenate([solid.section(np.array([0, 0, 1.0]), level)[..., 1].ravel() for level in levels])
        return round(float(np.ptp(across)), 2) if len(across) else 0.0

    @fact("m", "x of the centre of the main engine room")
    def engine_room_centre(self) -> float | Nothing:
        """That is the largest compartment for machinery. None if there is none."""
        rooms = rooms_in(self.dossier)
        return float(rooms.all[rooms.engine_room[0]].solid.centroid[0]) if rooms.engine_room else NOTHING

    @fact("m", "Breadth of the widest cargo tank")
    def widest_cargo_tank(self) -> float | Unknown:
        """Known only where every tank that may hold cargo has a shape."""
        tanks = list(tanks_in(self.dossier.contents))
        spaces = [tank.space for tank in tanks if tank.stated.use in ("cargo", "other", None)]
        shapes = [space for space in spaces if isinstance(space, TankShape)]
        if not any(tank.stated.use == "cargo" for tank in tanks) or len(shapes) < len(spaces):
            return self.dossier.missing("geometry", "tanks")
        return max(float(shape.solid.size[1]) for shape in shapes)

    @fact("m", "Greatest draught of the loading conditions")
    def deepest_draught(self) -> float:
        """Amidships. A breach in the side is measured from the shell at this height."""
        conditions = self.dossier.subjects(ConditionFacts)
        return max(require_all([each.draught for each in conditions] or [self.dossier.missing("conditions")]))

    @fact("m", "Greatest waterline length of the loading conditions")
    def longest_waterline(self) -> float:
        """For extents that go by the length at the greatest draught."""
        conditions = self.dossier.subjects(ConditionFacts)
        lengths = [each.waterline_length for each in conditions] or [self.dossier.missing("conditions")]
        return max(require_all(lengths))
