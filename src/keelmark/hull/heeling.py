"""A solid's whole righting-lever curve, and the heels at which points go under water."""

import math
from functools import cached_property

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.spline import Spline
from keelmark.hull.equilibrium import Floating, float_freely, level_for
from keelmark.hull.solid import Frame, Solid

_FIRST_STEPS = 36  # to each side: 5°, which is halved at least once
_MOST_HALVINGS = 8
_ACCURACY = 5e-6  # of a lever, as a share of the breadth


class Heeling:
    """A solid of one volume (m³) and centre of gravity (m), at all heels.

    Heels run from 180° to port to 180° to starboard, or as far each way as there is a stable trim.
    """

    def __init__(self, solid: Solid, volume: float, gravity: Array) -> None:
        self.solid, self.volume, self.gravity = solid, volume, gravity

    def _float(self, heels: Array, known: Floating | None = None) -> Floating:
        near = known and Floating(*(np.interp(heels, known.heel, figures) for figures in known))
        return float_freely(self.solid, self.volume, self.gravity, heels, near)

    @cached_property
    def upright(self) -> Floating:
        """How the solid floats at no heel."""
        return self._float(np.zeros(1))

    @cached_property
    def _coarse(self) -> Floating:
        return _about_upright(
            self._float(np.array([math.pi * step / _FIRST_STEPS for step in range(-_FIRST_STEPS, _FIRST_STEPS + 1)]))
        )

    @cached_property
    def floating(self) -> Floating:
        """How the solid floats at enough heels for a spline. A step is halved wherever the spline misses its middle."""
        known = self._coarse
        doubtful = (known.heel[:-1] + known.heel[1:]) / 2
        for halving in range(_MOST_HALVINGS):
            if len(known.heel) < 3 or not len(doubtful):
                break
            spline, new = Spline.through(known.heel.tolist(), known.lever.tolist()), self._float(doubtful, known)
            missed = np.abs([spline(heel) for heel in doubtful.tolist()] - new.lever) > _ACCURACY * self.solid.size[1]
            both = np.concatenate([known, new], axis=1)
            known = _about_upright(Floating(*both[:, both[0].argsort()]))
            quarter = math.pi / _FIRST_STEPS / 2 ** (halving + 2)
            doubtful = np.concatenate([doubtful[missed] - quarter, doubtful[missed] + quarter])
            doubtful = doubtful[(known.heel[0] < doubtful) & (doubtful < known.heel[-1])][:500]
        return known

    @cached_property
    def spline(self) -> Spline:
        """GZ (m) against heel (rad).

        For a symmetric ship it is made exactly symmetric, so rounding gives it no list.
        """
        heels, levers = self.floating.heel.tolist(), self.floating.lever.tolist()
        spline = Spline.through(heels, levers)
        if not self._is_symmetric(spline):
            return spline
        upright = heels.index(0.0)
        heels, levers = heels[upright + 1 :], levers[upright + 1 :]
        return Spline.through([*(-h for h in heels[::-1]), 0.0, *heels], [*(-z for z in levers[::-1]), 0.0, *levers])

    def _is_symmetric(self, spline: Spline) -> bool:
        heels, tolerance = self._coarse.heel.tolist(), 1e-7 * self.solid.size[1]
        return spline.knots[0] == -spline.knots[-1] and all(
            abs(spline(h) + spline(-h)) < tolerance for h in heels if abs(h) <= spline.knots[-1]
        )

    def height(self, points: Array, heel: float, more_trim: float = 0.0) -> float:
        """The height above water of the lowest of the points at a heel, with more trim (rad) towards the worse end."""
        afloat = self._float(np.array([heel]), self._coarse)
        if more_trim:
            heels, trims = np.full(2, heel), afloat.trim + np.array([-more_trim, more_trim])
            level, _ = level_for(self.solid, Frame.at(heels, trims), np.full(2, self.volume))
            afloat = afloat._replace(heel=heels, trim=trims, level=level)
        return float(afloat.freeboard(self.solid, points).min())

    def immersion_angle(self, points: Array, side: int, *, quick: bool = False) -> float | None:
        """The least heel to starboard (1) or port (-1) that puts one of the points under water; None if none does."""
        known = self._coarse if quick else self.floating
        onward = np.flatnonzero(side * known.heel >= 0)[::side]
        heels, freeboards = known.heel[onward], known.freeboard(self.solid, points)[onward]
        if not (under := np.flatnonzero(freeboards <= 0)).size:
            return None
        if not (index := under[0]):
            return 0.0
        (dry, wet), (above, below) = heels[index - 1 : index + 1], freeboards[index - 1 : index + 1]
        for _ in range(4):  # each pass looks closely around the last straight-line estimate
            estimate = dry + (wet - dry) * above / (above - below)
            tried = estimate + np.array([dry - estimate, 0, wet - estimate]) / 30
            for heel, height in zip(tried, self._float(tried, known).freeboard(self.solid, points), strict=True):
                if not height > 0:
                    wet, below = heel, np.nan_to_num(height)
                    break
                dry, above = heel, height
        return round(abs(float(dry + (wet - dry) * above / (above - below))), 9)


def _about_upright(floating: Floating) -> Floating:
    """The heels out to the first one on each side that has no stable equilibrium."""
    failed = floating.heel[~(floating.gml > 0)]
    kept = (floating.heel > failed[failed <= 0].max(initial=-9)) & (floating.heel < failed[failed >= 0].min(initial=9))
    return Floating(*(figures[kept] for figures in floating))
