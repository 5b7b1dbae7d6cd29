"""What a ship displaces along its length, by its hull or by a Bonjean table, and the liquid in its tanks. SI units."""

import math
from typing import NamedTuple, Protocol

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.equilibrium import level_for
from keelmark.hull.solid import Frame, Immersion, Solid
from keelmark.subjects.strength.spreads import Immersed, Spread, Trapezia

_STEEPEST = math.tan(math.radians(30))


class Waterline(NamedTuple):
    """The water's height above the base line on the centre plane: `height` at x = 0, and its `slope` along x."""

    height: float
    slope: float

    @classmethod
    def through(cls, x: float, draught: float, slope: float) -> "Waterline":
        """The one with this draught at this place."""
        return cls(draught - slope * x, slope)

    def at(self, x: float) -> float:
        """The draught at a place along the ship."""
        return self.height + self.slope * x


class Form(Protocol):
    """A ship's form under water. `bounds` are its least x and z, and its greatest x and z."""

    bounds: tuple[float, float, float, float]

    def displaced(self, waterlines: Array) -> Array:
        """For each row of height and slope: the volume (m³), and its moment about x = 0."""

    def buoyancy(self, waterline: Waterline, density: float) -> Spread:
        """The displaced water along the ship."""


class MeshForm:
    """A closed mesh at a fixed heel (rad): a hull, or a tank."""

    def __init__(self, solid: Solid, heel: float = 0.0) -> None:
        self.solid, self.heel = solid, heel
        self.bounds = float(solid.low[0]), float(solid.low[2]), float(solid.high[0]), float(solid.high[2])

    def _frame(self, slopes: Array) -> Frame:
        return Frame.at(np.full(len(slopes), self.heel), np.arctan(slopes * math.cos(self.heel)))

    def _totals(self, frame: Frame, wet: Immersion) -> Array:
        moments = zip((wet.moment_u, wet.moment_v, wet.moment_w), frame, strict=True)
        about_centre = sum(moment * axis[:, 0] for moment, axis in moments)
        return np.column_stack([wet.volume, about_centre + wet.volume * self.solid.centre[0]])

    def displaced(self, waterlines: Array) -> Array:
        """See `Form`."""
        frame = self._frame(waterlines[:, 1])
        levels = frame.up[:, 2] * waterlines[:, 0] - frame.up @ self.solid.centre
        return self._totals(frame, self.solid.immerse(frame, levels))

    def filled(self, volume: float, slope: float, near: Waterline | None = None) -> tuple[Waterline, float]:
        """The surface of this volume (m³) of liquid at this slope, and the x of its centre. `near` is a first guess."""
        if volume >= self.solid.volume * (1 - 1e-9):
            above = np.abs([self.solid.low[1], self.solid.high[1]]).max() * abs(math.tan(self.heel)) + 1
            return Waterline(self.bounds[3] + float(above), 0.0), float(self.solid.centroid[0])
        frame = self._frame(np.array([slope]))
        x, _, z = self.solid.centre.tolist()
        level, wet = level_for(
            self.solid, frame, np.array([volume]), frame.up[:, 2] * (near.at(x) - z) if near else None
        )
        ((held, moment),) = self._totals(frame, wet)
        height = (level[0] + frame.up[0] @ self.solid.centre) / frame.up[0, 2]
        return Waterline(float(height), slope), float(moment / held)

    def buoyancy(self, waterline: Waterline, density: float) -> Spread:
        """See `Form`."""
        across = np.array([waterline.slope, -math.tan(self.heel), -1.0])
        return Immersed(self.solid.triangles, waterline.height + self.solid.triangles @ across, density)


class BonjeanForm:
    """Section areas (m²) at stations by draughts, with straight lines between both."""

    def __init__(self, xs: Array, draughts: Array, areas: Array) -> None:
        self.xs, self.draughts, self.areas = xs, draughts, areas
        self.bounds = float(xs[0]), float(draughts[0]), float(xs[-1]), float(draughts[-1])

    def faired(self) -> "BonjeanForm":
        """The same table with smooth curves through its figures. How far it differs shows the table's error."""
        from scipy.interpolate import PchipInterpolator  # slow to import

        xs, draughts = (
            np.interp(np.linspace(0, len(own) - 1, 4 * len(own) - 3), np.arange(len(own)), own)
            for own in (self.xs, self.draughts)
        )
        areas = PchipInterpolator(self.draughts, self.areas, axis=1)(draughts)
        return BonjeanForm(xs, draughts, PchipInterpolator(self.xs, areas)(xs))

    @property
    def unseen(self) -> float:
        """What a bulb or a skeg between two stations may add to the moment, over the weight times the length.

        It grows with the square of their distance, and is nothing in a parallel body. `benchmarks/bonjean_tables.py`
        measures it on hulls.
        """
        changes = np.abs(np.diff(self.areas, axis=0)) / np.maximum(
            self.areas.max(axis=0), 1e-3 * self.areas.max() + 1e-9
        )
        return float(0.7 * (np.diff(self.xs) / (self.xs[-1] - self.xs[0])) ** 2 @ changes.mean(axis=1))

    def _under(self, height: float, slope: float, density: float) -> Trapezia:
        """Past its deepest draught the table runs straight on, so that a search can tell how far it falls short."""
        local = np.maximum(height + slope * self.xs, self.draughts[0])
        row = np.clip(np.searchsorted(self.draughts, local) - 1, 0, len(self.draughts) - 2)
        share, stations = (local - self.draughts[row]) / np.diff(self.draughts)[row], np.arange(len(self.xs))
        load = density * ((1 - share) * self.areas[stations, row] + share * self.areas[stations, row + 1])
        return Trapezia(self.xs[:-1], self.xs[1:], load[:-1], load[1:])

    def displaced(self, waterlines: Array) -> Array:
        """See `Form`."""
        return np.array([self._under(height, slope, 1.0).totals for height, slope in waterlines])

    def buoyancy(self, waterline: Waterline, density: float) -> Spread:
        """See `Form`."""
        return self._under(*waterline, density)


def balanced(form: Form, volume: float, lcg: float, start: Waterline | None = None) -> Waterline | None:
    """The waterline that displaces a volume (m³) with its LCB at the LCG, along the keel. None if there is none.

    True equilibrium has G plumb over B, which would leave a moment at the ship's fore end.
    """
    aft, keel, fore, top = form.bounds
    length, depth, nudge = fore - aft, top - keel, 1e-6 * (top - keel)
    # The unknowns are the draught at the LCG, and half the trim over the whole length.
    to_waterline = np.array([[1.0, 0.0], [-2 * lcg / length, 2 / length]])
    if start is None:
        heights = np.linspace(keel, top, 9)
        start = Waterline(float(np.interp(volume, form.displaced(np.outer(heights, [1, 0]))[:, 0], heights)), 0.0)
    state = np.array([start.at(lcg), start.slope * length / 2])
    for _ in range(80):
        held, moment = form.displaced((state + nudge * np.array([[0, 0], [1, 0], [0, 1]])) @ to_waterline).T
        errors = np.array([held - volume, (moment - held * lcg) / length]) / volume
        if np.abs(errors[:, 0]).max() < 1e-11:
            found = Waterline(*(state @ to_waterline).tolist())
            return found if abs(found.slope) < _STEEPEST else None
        step = np.linalg.lstsq((errors[:, 1:] - errors[:, :1]) / nudge, -errors[:, 0], rcond=None)[0]
        state = state + step / max(1.0, 4 * float(np.abs(step).max()) / depth)
    return None
