"""What follows from the geometry whatever the loading: the hull's axes, the points that limit heel, and the windage."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Dossier
from keelmark.facts.lazy import UnavailableError
from keelmark.hull import hydrostatics
from keelmark.hull.bodies import Body
from keelmark.hull.solid import Frame
from keelmark.subjects.geometry import physics
from keelmark.subjects.geometry.section import Geometry, points_of
from keelmark.subjects.vessel.section import Vessel

Noting = Callable[..., None]


class Windage(NamedTuple):
    """The lateral area above water (m²), with its lever, and the height above water and the x of its centre (m)."""

    area: float
    lever: float
    height: float
    x: float


def hull_in(dossier: Dossier) -> Body | None:
    """The record's hull; None if it has none."""
    geometry = dossier.find(Geometry)
    return geometry.hull if geometry else None


class HullShape:
    """The record's hull in the ship's axes. Without a hull, making one ends the computation as unknown."""

    def __init__(self, dossier: Dossier, note: Noting) -> None:
        geometry = dossier.find(Geometry)
        if geometry is None or geometry.hull is None:
            raise UnavailableError(dossier.missing("geometry", "hull"))
        self.geometry, self.hull, self.solid, self.note = geometry, geometry.hull, geometry.hull.solid, note
        self._dossier, self._length = dossier, dossier.require(Vessel).length

    @property
    def length(self) -> float:
        """The length over which trim is measured, in metres: the vessel's, or else that of the whole hull."""
        if self._length is None:
            self.note("No length is stated; draughts and trim are taken over the hull's whole length.")
        return self._length or float(self.solid.size[0])

    @property
    def midships(self) -> float:
        """The x at which the draught amidships is measured, in metres."""
        middle = float(self.solid.centre[0])
        if self._length and abs(self._length / 2 - middle) < 0.2 * self._length:
            return self._length / 2
        if self._length:
            self.note(
                "The hull's x does not start at the aft perpendicular; amidships is taken at x = {x}.",
                x=show(middle, "m", 6),
            )
        return middle

    def at_draughts(self, draughts: Array, trims: Array) -> hydrostatics.Upright:
        """The hydrostatics at these draughts amidships and trims, in metres."""
        return hydrostatics.at_draughts(self.solid, draughts, np.arctan(trims / self.length), self.midships)

    def at_volumes(self, volumes: Array, trims: Array) -> hydrostatics.Upright:
        """The hydrostatics at these volumes (m³) and trims (m)."""
        return hydrostatics.at_volumes(self.solid, volumes, np.arctan(trims / self.length), self.midships)

    def checked_draught(self, draught: float) -> float | Unknown:
        """The draught, or an unknown if z = 0 is too far from the keel to be the base line."""
        keel = float(self.solid.low[2])
        if -0.6 * (draught - keel) <= keel <= 0.25 * (draught - keel):  # a dome or a skeg may hang well under it
            if abs(keel) > 0.01 * draught:
                self.note(
                    "The hull's lowest point is at z = {z}. Every height must count from that same z = 0.",
                    z=show(keel, "m"),
                )
            return draught
        return obstacle(
            "The hull's lowest point is at z = {z}, so z = 0 is not its base line. Give the hull its `origin`.",
            z=show(keel, "m"),
        )

    def waterline_length(self, draught: float, trim: float) -> float:
        """The length of the waterline at a draught amidships and a trim, all in metres."""
        up = Frame.at(np.zeros(1), np.array([math.atan(trim / self.length)])).up[0]
        level = float(up @ (np.array([self.midships, 0, draught]) - self.solid.centre))
        x = self.solid.section(up, level)[..., 0]
        return float(np.ptp(x)) if x.size else 0.0

    @property
    def open_sheer(self) -> Array | None:
        """The sheer, where water comes in over it. With `deck: open`, it comes in over the deck edge too."""
        if self.geometry.deck == "open" and self.geometry.deck_edge:
            self.note("The deck is stated to be open, so the deck edge counts as the flooding line.")
            edge = points_of(self.geometry.deck_edge, mirrored=True)
            return edge if self.hull.sheer is None else np.concatenate([edge, self.hull.sheer])
        if self.hull.sheer is None or self.geometry.deck == "weathertight":
            return None
        self.note(
            "The hull has no deck, so its sheer counts as the flooding line. `deck: weathertight` says otherwise."
        )
        return self.hull.sheer

    def limiting_points(self, angle: str) -> Array | Unknown:
        """The points whose immersion is the `flooding_angle` or the `deck_edge_angle`.

        For `clearance`, they are all openings that are not watertight. The papers of an inland passenger vessel mean
        those by her flooding angle too.
        """
        if angle in ("flooding_angle", "clearance"):
            if self.geometry.openings is None:
                return self._dossier.missing("geometry", "openings")
            if not self.geometry.openings:
                self.note("The record states that there are no openings through which water can enter.")
            counts_all = angle == "clearance" or self._dossier.require(Vessel).type == "inland_passenger"
            shut = ("watertight",) if counts_all else ("watertight", "weathertight")
            counted = (row for row in self.geometry.openings if row.closure not in shut)
            openings, sheer = points_of(counted, mirrored=False), self.open_sheer
            return openings if sheer is None else np.concatenate([openings, sheer])
        if self.geometry.deck_edge is not None:
            edge = points_of(self.geometry.deck_edge, mirrored=True)
            if (above := float(self.solid.high[2] - edge[:, 2].max())) > 0.03 * self.solid.size[1]:  # past any camber
                self.note(
                    "The hull rises {above} above its deck edge, and all of it counts as buoyant. A bulwark must not.",
                    above=show(above, "m"),
                )
            return edge
        if self.hull.sheer is None:
            return self._dossier.missing("geometry", "deck_edge")
        self.note("No deck edge is stated; the sheer is used.")
        return self.hull.sheer


def windage(dossier: Dossier, draught: float, slope: float, midships: float, note: Noting) -> Windage | Unknown:
    """The windage of the profile above a waterline with this draught (m) and slope.

    The lever runs from the centre of the area above water to that of the area under water, as in IMO A.749(18).
    """
    geometry = dossier.find(Geometry)
    assert geometry
    assert geometry.windage_profile
    outline, at_origin = [(row.x, row.z) for row in geometry.windage_profile], draught - slope * midships
    above, below = (physics.patch(physics.beside_line(outline, at_origin, slope, side)) for side in (1, -1))
    lowest, xs = min(z for _, z in outline), [x for x, _ in outline]
    if lowest > 0.1 * draught:
        note("The windage profile does not reach the keel, so the lever runs to half draught.")
        xs += [geometry.hull.solid.low[0], geometry.hull.solid.high[0]] if geometry.hull else []
        side = [(min(xs), -999.0), (max(xs), -999.0), (max(xs), lowest), (min(xs), lowest)]
        if (gap := physics.patch(physics.beside_line(side, at_origin, slope, 1))).area > 1e-6 * above.area:
            note(
                "The windage profile starts above the waterline; {area} of side is added under it.",
                area=show(gap.area, "m2"),
            )
            above = physics.combined(above, gap)
    if not above.area:
        return obstacle("The windage profile lies under water. Check it.")
    height = above.y - at_origin - slope * above.x
    depth = draught / 2 if lowest > 0.1 * draught or not below.area else at_origin + slope * below.x - below.y
    return Windage(float(above.area), float(height + depth), float(height), float(above.x))
