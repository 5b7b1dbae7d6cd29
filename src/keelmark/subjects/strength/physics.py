"""Shear force and bending moment in still water. SI units.

The ship is cut at x, and all that lies aft of the cut is added up. Downward load is positive, and so is hogging, as in
IACS UR S11.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.units import STANDARD_GRAVITY
from keelmark.subjects.strength.spreads import HAIR, Spread

_STEPS = 400  # between the ship's ends, beside every place where a load or a limit has a corner


class Curves(NamedTuple):
    """At each place: the weight and the support (kg) that lie aft of it, the shear force (N) and the moment (N·m)."""

    x: Array
    weight: Array
    support: Array
    shear: Array
    moment: Array

    def residue(self) -> float:
        """What is left at the fore end, as a share of the weight, or of the weight times the length."""
        left = max(abs(self.shear[-1]), abs(self.moment[-1]) / (self.x[-1] - self.x[0]))
        return float(left / (STANDARD_GRAVITY * self.weight[-1]))


def curves_at(xs: Array, weights: Sequence[Spread], supports: Sequence[Spread]) -> Curves:
    """The curves at these rising places. The supports are the buoyancy, and the ground if she is aground."""
    down, up = (sum((each.aft_of(xs) for each in spreads), np.zeros((2, len(xs)))) for spreads in (weights, supports))
    mass, moment = STANDARD_GRAVITY * (down - up)
    return Curves(xs, down[0], up[0], mass, mass * xs - moment)


def curves(weights: Sequence[Spread], supports: Sequence[Spread], corners: Array) -> Curves:
    """The curves from end to end: in small steps, at each knot of a load, at these corners, and at each peak."""
    knots = np.concatenate([each.knots for each in (*weights, *supports)])
    aft, fore = knots.min() - HAIR, knots.max() + HAIR
    xs = np.unique(np.concatenate([np.linspace(aft, fore, _STEPS + 1), knots, corners.clip(aft, fore)]))
    found = curves_at(xs, weights, supports)
    before, after = found.shear[:-1], found.shear[1:]
    turns = np.flatnonzero((before * after < 0) & (np.diff(xs) > 10 * HAIR))
    peaks = curves_at(xs[turns] + np.diff(xs)[turns] * before[turns] / (before - after)[turns], weights, supports)
    return Curves(*np.insert(np.array(found), turns + 1, np.array(peaks), axis=1))


class Envelope(NamedTuple):
    """The least and the greatest that the shear force (N) and the bending moment (N·m) may be at each place."""

    x: Array
    low_shear: Array
    high_shear: Array
    low_moment: Array
    high_moment: Array

    @classmethod
    def of(cls, own: Curves) -> "Envelope":
        """That of curves which are known exactly."""
        return cls(own.x, own.shear, own.shear, own.moment, own.moment)

    def for_any_spread(self, masses: Array, centres: Array) -> "Envelope":
        """Widened for masses that were taken as point loads, but may be spread about their centres in any way.

        A point gives the most sagging, and a mass that is parted between the ship's two ends the most hogging.
        """
        x, (aft, fore) = self.x, (self.x[0] - HAIR, self.x[-1] + HAIR)
        less, more, hogging = np.zeros((3, len(x)))
        for weight, centre in zip(STANDARD_GRAVITY * masses, centres, strict=True):
            counted = np.clip((x - centre) / HAIR + 0.5, 0, 1)
            less += weight * (counted - np.maximum(0, (x - centre) / (x - aft)))
            more += weight * (np.minimum(1, (fore - centre) / (fore - x)) - counted)
            hogging += weight * ((x - aft) * (fore - centre) / (fore - aft) - np.maximum(0, x - centre))
        return Envelope(x, self.low_shear - less, self.high_shear + more, self.low_moment, self.high_moment + hogging)

    def with_width_of(self, other: "Envelope") -> "Envelope":
        """Widened to each side by half the width of another."""
        shear, moment = (np.interp(self.x, other.x, high - low) / 2 for low, high in (other[1:3], other[3:]))
        return Envelope(
            self.x, self.low_shear - shear, self.high_shear + shear, self.low_moment - moment, self.high_moment + moment
        )

    def inside_out(self) -> "Envelope":
        """With low and high exchanged, so that what is judged is the most favourable that it may be."""
        return Envelope(self.x, self.high_shear, self.low_shear, self.high_moment, self.low_moment)


def beyond(own: Curves, other: Curves, unseen: float) -> Envelope:
    """The curves with twice their distance from the other's on either side, since the truth may lie past both.

    On top comes a moment amidships of the share `unseen` of the weight times the length, and the shear that makes it.
    """
    length, force = own.x[-1] - own.x[0], unseen * STANDARD_GRAVITY * own.weight[-1]
    arch = 4 * (own.x - own.x[0]) * (own.x[-1] - own.x) / length**2
    shear = 2 * np.abs(np.interp(own.x, other.x, other.shear) - own.shear) + 6 * force * np.sqrt(arch)
    moment = 2 * np.abs(np.interp(own.x, other.x, other.moment) - own.moment) + force * length * arch
    return Envelope(own.x, own.shear - shear, own.shear + shear, own.moment - moment, own.moment + moment)
