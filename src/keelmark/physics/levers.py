"""Righting-lever curves from tabulated points. Heel is positive to starboard; TCG is positive to port."""

import math
from collections.abc import Sequence
from itertools import pairwise

from keelmark.physics.spline import Spline

# The widest steps that we trust a spline over: our decision, about interpolation and not about any rule.
FINE_RANGE = math.radians(30)
FINE_STEP = math.radians(10)
WIDE_STEP = math.radians(15)


def trusted_points(heels: Sequence[float]) -> int:
    """How many of the heels, counted out from upright, come before the first step that is too wide."""
    for count, (low, high) in enumerate(pairwise(heels), 1):
        if high - low > (FINE_STEP if low < FINE_RANGE - 1e-4 else WIDE_STEP) + 1e-4:
            return count
    return len(heels)


def righting_lever(kn: float, fluid_vcg: float, heel: float) -> float:
    """GZ = KN − KG′ sin φ, for a centre of gravity on the centre plane."""
    return kn - fluid_vcg * math.sin(heel)


def both_sides(heels: Sequence[float], levers: Sequence[float], tcg: float) -> Spline:
    """The curve of a symmetric hull, from its starboard levers with G on the centre plane. Heels start at zero."""
    all_heels = [*(-heel for heel in heels[:0:-1]), *heels]
    centred = [*(-lever for lever in levers[:0:-1]), 0.0, *levers[1:]]
    return Spline.through(all_heels, [gz + tcg * math.cos(heel) for heel, gz in zip(all_heels, centred, strict=True)])


def initial_list(tcg: float, gm: float) -> float:
    """The list of a ship with positive GM, for small angles."""
    return math.atan(-tcg / gm)
