"""Loads along the ship. Each can say exactly how much of it lies aft of any cut. SI units.

>>> cargo = Trapezia.of(masses=[600.0], centres=[50.0], afts=[40.0], fores=[60.0])
>>> cargo.aft_of(np.array([45.0, 70.0])).tolist()  # the masses, and their moments about x = 0
[[150.0, 600.0], [6375.0, 30000.0]]
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np

from keelmark.core.arrays import Array

HAIR = 1e-6  # m; a load that is shorter is a point load, and is looked at from both sides
_MOST_PAIRS = 500_000  # of a piece and a cut in one batch, which bounds the memory
_MOST_KNOTS = 200  # of one mesh


class Spread(Protocol):
    """A mass that is spread along the ship."""

    @property
    def knots(self) -> Array:
        """The places where the load may jump, and its two ends."""

    def aft_of(self, xs: Array) -> Array:
        """Two rows: the mass (kg) aft of each of these rising places, and its moment about x = 0."""


def _cut(afts: Array, fores: Array, xs: Array) -> Iterator[tuple[Any, Any]]:
    """Each piece with each cut that goes through it, as two arrays of indices."""
    first = np.searchsorted(xs, afts, "right")
    counts = np.maximum(np.searchsorted(xs, fores, "left") - first, 0)
    bounds = np.searchsorted(np.cumsum(counts), np.arange(_MOST_PAIRS, counts.sum(), _MOST_PAIRS))
    for batch in np.split(np.arange(len(afts)), bounds):
        own = counts[batch]
        yield np.repeat(batch, own), np.arange(own.sum()) + np.repeat(first[batch] - (np.cumsum(own) - own), own)


def _by_cut(cuts: Any, parts: Array, count: int) -> Array:
    return np.array([np.bincount(cuts, row, count + 1)[:count] for row in parts], dtype=float)


def _whole_pieces(fores: Array, wholes: Array, xs: Array) -> Array:
    return np.cumsum(_by_cut(np.searchsorted(xs, fores, "left"), wholes, len(xs)), axis=1)


class Trapezia(NamedTuple):
    """Loads that each run straight from `at_aft` to `at_fore`, in kg/m."""

    aft: Array
    fore: Array
    at_aft: Array
    at_fore: Array

    @classmethod
    def of(
        cls, masses: Sequence[float], centres: Sequence[float], afts: Sequence[float], fores: Sequence[float]
    ) -> "Trapezia":
        """Masses over their extents. One whose centre lies outside the middle third is a shorter triangle."""
        mass, centre, aft, fore = (np.array(each, dtype=float) for each in (masses, centres, afts, fores))
        aft, fore = np.minimum(aft, centre - HAIR / 2), np.maximum(fore, centre + HAIR / 2)
        aft, fore = np.maximum(aft, 3 * centre - 2 * fore), np.minimum(fore, 3 * centre - 2 * aft)
        length = fore - aft
        lean = 6 * (centre - (aft + fore) / 2) / length
        return cls(aft, fore, mass / length * (1 - lean), mass / length * (1 + lean))

    @property
    def knots(self) -> Array:
        """The ends of each load."""
        return np.concatenate([self.aft, self.fore])

    def _first(self, pieces: Any, run: Array) -> Array:
        aft, start = self.aft[pieces], self.at_aft[pieces]
        rise = (self.at_fore[pieces] - start) * run / (self.fore[pieces] - aft)
        mass = run * (start + rise / 2)
        return np.array([mass, mass * aft + run**2 * (start / 2 + rise / 3)])

    @property
    def totals(self) -> Array:
        """The whole mass, and its moment about x = 0."""
        totals: Array = self._first(slice(None), self.fore - self.aft).sum(axis=1)
        return totals

    def aft_of(self, xs: Array) -> Array:
        """See `Spread`."""
        found = _whole_pieces(self.fore, self._first(slice(None), self.fore - self.aft), xs)
        for pieces, cuts in _cut(self.aft, self.fore, xs):
            found += _by_cut(cuts, self._first(pieces, xs[cuts] - self.aft[pieces]), len(xs))
        return found


class Immersed:
    """What fills a closed mesh up to a plane: the water that a hull displaces, or the liquid in a tank.

    `depths` has that of each corner under the plane. By the divergence theorem, each wet face stands for the column of
    water over it; a cut across the ship and the plane itself add nothing.
    """

    def __init__(self, triangles: Array, depths: Array, density: float) -> None:
        faces = _wet(np.array([triangles[:, :, 0].T, triangles[:, :, 1].T, depths.T]))
        (x0, x1, x2), (y0, y1, y2), _ = faces
        # The area in plan, positive for a face that looks down.
        plan = ((x2 - x0) * (y1 - y0) - (x1 - x0) * (y2 - y0)) / 2
        self._corners, counted = faces[0], abs(plan) > 1e-14  # an upright face has no water over it
        faces, self._plan = faces.compress(counted, axis=2), density * plan[counted]
        self._x, self._depth = np.take_along_axis(faces[::2], faces[:1].argsort(axis=1), axis=1)
        self._wholes = _columns(self._plan, self._x, self._depth)

    @property
    def knots(self) -> Array:
        """Every corner of a simple mesh; of any other, its ends and the faces that stand across it."""
        aft, fore = self._corners.min(axis=0), self._corners.max(axis=0)
        if len(aft) <= 20 * _MOST_KNOTS and len(corners := np.unique(self._corners.round(9))) <= _MOST_KNOTS:
            return corners
        across = np.unique(aft[fore - aft < 1e-3].round(9))
        return np.concatenate([across[:: len(across) // _MOST_KNOTS + 1], [aft.min(), fore.max()]])

    def aft_of(self, xs: Array) -> Array:
        """See `Spread`."""
        found = _whole_pieces(self._x[2], self._wholes, xs)
        for faces, cuts in _cut(self._x[0], self._x[2], xs):
            x, depth, at = self._x.take(faces, axis=1), self._depth.take(faces, axis=1), xs[cuts]
            # The cut takes a tip off the aft corner, or else leaves all but a tip at the fore corner.
            is_aft = at <= x[1]
            x, depth = np.where(is_aft, x, x[::-1]), np.where(is_aft, depth, depth[::-1])
            shares = (at - x[0]) / (x[1:] - x[0])
            x[1:], depth[1:] = at, depth[0] + shares * (depth[1:] - depth[0])
            tip = _columns(self._plan[faces] * shares[0] * shares[1], x, depth)
            found += _by_cut(cuts, np.where(is_aft, tip, self._wholes.take(faces, axis=1) - tip), len(xs))
        return found


def _columns(plan: Array, x: Array, depth: Array) -> Array:
    total = depth.sum(axis=0)
    return np.array([plan * total / 3, plan * ((x * depth).sum(axis=0) + x.sum(axis=0) * total) / 12])


def _wet(faces: Array) -> Array:
    """What lies under water of faces given as (x, y, depth) × corners × faces. A dry tip counts against its face."""
    is_wet = faces[2] > 0
    counts = is_wet.sum(axis=0)
    cut = np.flatnonzero((counts == 1) | (counts == 2))
    alone = counts[cut] == 1
    order = ((is_wet[:, cut] == alone).argmax(axis=0) + np.arange(3)[:, None]) % 3
    tips = faces[:, order, cut]
    tips[:, 1:] = tips[:, :1] + tips[2, 0] / (tips[2, 0] - tips[2, 1:]) * (tips[:, 1:] - tips[:, :1])
    return np.concatenate([faces.compress(counts >= 2, axis=2), np.where(alone, tips, tips[:, ::-1])], axis=2)
