"""A booklet's tables, computed from the hull: to write a booklet, or to hold a submitted one against."""

import math
from functools import cached_property

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Dossier
from keelmark.facts.lazy import require
from keelmark.hull import hydrostatics
from keelmark.hull.heeling import Heeling
from keelmark.subjects.geometry.facts import HullShape, Windage, windage


class HullTables:
    """The columns for given upright states, in SI units. NaN where the hull gives no figure."""

    def __init__(
        self, dossier: Dossier, shape: HullShape, upright: hydrostatics.Upright, trims: Array, density: float
    ) -> None:
        self.dossier, self.shape, self.upright, self.trims, self.density = dossier, shape, upright, trims, density
        self._floats = (upright.volume > 1e-9 * shape.solid.volume) & (upright.volume < shape.solid.volume * (1 - 1e-9))

    @cached_property
    def hydrostatics(self) -> dict[str, Array]:
        """Each column of the hydrostatic table, by its name in a booklet."""
        upright, density = self.upright, self.density
        lengths = [self.shape.waterline_length(*state) for state in zip(upright.draught, self.trims, strict=True)]
        afloat = {
            "tpc": upright.area * density,
            "mtc": upright.inertia_along * density / self.shape.length,  # with BML for GML, as no KG is known
            "lcb": upright.buoyancy[:, 0],
            "lcf": upright.lcf,
            "kb": upright.buoyancy[:, 2],
            "km": upright.km,
            "waterline_length": np.array(lengths),
        }
        columns = {"draught": upright.draught, "displacement": upright.volume * density}
        return columns | {name: np.where(self._floats, values, np.nan) for name, values in afloat.items()}

    def cross_curves(self, heels: Array) -> Array:
        """KN in metres, as rows × heels. Heels are in radians."""
        kn = np.full((len(self.trims), len(heels)), np.nan)
        if self._floats.any():
            afloat = hydrostatics.Upright(*(figures[self._floats] for figures in self.upright))
            kn[self._floats] = hydrostatics.cross_curves(self.shape.solid, afloat, heels)
        return kn

    @cached_property
    def _heelings(self) -> list[Heeling | None]:
        states = zip(self.upright.volume.tolist(), self.upright.buoyancy * (1, 0, 1), self._floats, strict=True)
        return [Heeling(self.shape.solid, volume, centre) if floats else None for volume, centre, floats in states]

    def angles(self, name: str) -> Array:
        """The flooding or deck-edge angle (rad) of each row: the lesser side, or 180° if nothing goes under."""
        points = require(self.shape.limiting_points(name))

        def least(heeling: Heeling) -> float:
            sides = (heeling.immersion_angle(points, side, quick=True) for side in (1, -1) if len(points))
            return min((angle for angle in sides if angle is not None), default=math.pi)

        return np.array([least(heeling) if heeling else math.nan for heeling in self._heelings])

    @cached_property
    def windage(self) -> dict[str, Array]:
        """The windage area and its lever, for each row."""
        shape, states = self.shape, zip(self.upright.draught.tolist(), self.trims.tolist(), strict=True)
        rows = [
            windage(self.dossier, draught, trim / shape.length, shape.midships, shape.note) for draught, trim in states
        ]
        figures = np.array([Windage(*[math.nan] * 4) if isinstance(row, Unknown) else row for row in rows])
        return {"area": figures[:, 0], "lever": figures[:, 1]}
