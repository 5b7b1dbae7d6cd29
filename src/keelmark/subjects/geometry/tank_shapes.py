"""The room in a tank that is given by its shape, once the hull has cut it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from keelmark.hull import hydrostatics, overlaps, spaces
from keelmark.hull.ghs_parts import FileTank
from keelmark.hull.solid import Solid, volume_within
from keelmark.subjects.geometry import shapes
from keelmark.subjects.geometry.tanks import Liquid, Tank

NOTABLE = 0.02  # of a tank's volume
# The least share that the hull leaves of a tank. A GHS file has its tanks fitted to the hull already.
_LEAST_LEFT, _LEAST_LEFT_IN_FILE = 0.05, 0.9


@dataclass(frozen=True, eq=False)
class TankShape:
    """A tank's shape. `given` is that in the record, and `solid` what the hull leaves of it.

    `above_deck` is the volume (m³) over the hull that was cut off. `overboard` is that beside or under the hull that
    was not.
    """

    given: Solid
    solid: Solid
    above_deck: float = 0.0
    overboard: float = 0.0

    @property
    def volume(self) -> float:
        """All that it can hold, in m³."""
        return self.solid.volume

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The heights of its floor and its top. A cut shape may have faces that cancel, and lie past those."""
        if self.solid is self.given:
            return float(self.solid.low[2]), float(self.solid.high[2])
        floor, top = hydrostatics.at_volumes(
            self.solid, self.volume * np.array([1e-9, 1 - 1e-9]), np.zeros(2), 0.0
        ).draught
        return float(floor), float(top)

    @cached_property
    def _surfaces(self) -> hydrostatics.Upright:
        """The surface at even steps, and on both sides of the height of each corner."""
        corners = np.unique(self.solid.triangles[:, :, 2].round(4))
        corners = corners[:: len(corners) // 200 + 1]
        levels = np.clip(np.concatenate([np.linspace(*self.ends, 101), corners - 1e-4, corners + 1e-4]), *self.ends)
        return hydrostatics.at_draughts(self.solid, levels, 0 * levels, 0.0)

    @property
    def greatest_inertia(self) -> float:
        """In m⁴."""
        return float(np.nanmax(self._surfaces.inertia_across))

    def greatest_inertia_up_to(self, volume: float) -> float:
        """In m⁴, as the tank is emptied from this volume (m³)."""
        lower = self._surfaces.inertia_across[self._surfaces.volume <= volume * (1 + 1e-9)]
        return float(np.nanmax(lower, initial=0.0))

    def liquid(self, volume: float) -> Liquid:
        """The contents at this volume (m³), with the ship upright."""
        found = hydrostatics.at_volumes(self.solid, np.array([volume]), np.zeros(1), 0.0)
        lcg, tcg, vcg = found.buoyancy[0].tolist()
        return Liquid(lcg, round(tcg, 9), vcg, float(found.inertia_across[0]))

    def volume_at(self, gauge: str, metres: float) -> float | None:
        """A sounding counts from the tank's lowest point, and an ullage from its highest."""
        floor, top = self.ends
        if metres > top - floor + 0.005:
            return None
        level = floor + metres if gauge == "sounding" else top - metres
        if level < floor + 1e-6:
            return 0.0
        return max(0.0, float(hydrostatics.at_draughts(self.solid, np.array([level]), np.zeros(1), 0.0).volume[0]))


def shape_of(tank: Tank, hull: Solid | None, in_file: FileTank | None) -> TankShape:
    """The tank as the hull leaves it.

    One that stands on deck, or rises through it as a trunk does, stays whole unless the record says `cut: true`.
    So does one that seems to be out of place, for a guard to find.
    """
    if tank.all_boxes:
        given = Solid(shapes.whole(tank.all_boxes))
    elif tank.mesh:
        given = tank.mesh.solid
    else:
        assert in_file
        given = Solid(in_file.triangles)
    if hull is None:
        return TankShape(given, given)
    inside = shapes.inside(tank.all_boxes, hull.triangles) if tank.all_boxes else None
    if inside is not None and volume_within(inside) > (1 - 1e-9) * given.volume:
        return TankShape(given, given)
    overboard = spaces.volume_overboard(given, hull)
    # The rays that measure a mesh see little of a sliver, and a mesh that follows the hull has many.
    if tank.cut is False or (inside is None and not tank.cut and overboard <= NOTABLE * given.volume):
        return TankShape(given, given, overboard=overboard)
    inside = overlaps.common(given.triangles, hull.triangles) if inside is None else inside
    if inside is None or (left := volume_within(inside)) < 1e-6 * given.volume:
        return TankShape(given, given, overboard=given.volume if tank.cut else overboard)
    above = spaces.volume_on_deck(given, hull)
    is_trunk = overboard <= NOTABLE * given.volume and above > 1e-3 * given.volume
    is_on_deck = above > 0.25 * left and given.low[2] > hull.centroid[2]
    is_mostly_lost = left < (_LEAST_LEFT if tank.has_shape else _LEAST_LEFT_IN_FILE) * given.volume
    if tank.cut is None and (
        is_trunk or is_on_deck or is_mostly_lost or spaces.volume_between(given, hull) > NOTABLE * left
    ):
        return TankShape(given, given, overboard=overboard)
    return TankShape(given, Solid(inside), above_deck=above)
