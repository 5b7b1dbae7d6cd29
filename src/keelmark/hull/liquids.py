"""The liquid in a tank of a heeled ship: the inertia of its surface, and how far its centre shifts."""

from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.equilibrium import level_for
from keelmark.hull.solid import Frame, Solid

# In a tank that is nearly full or nearly empty, the surface meets the top or the floor within a few degrees.
_ONE_SIDE = np.radians([0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8.5, *np.arange(10, 90, 2.5), *range(90, 181, 10)])
HEELS: Array = np.concatenate([-_ONE_SIDE[::-1], [0.0], _ONE_SIDE])


class Shift(NamedTuple):
    """At each heel: volume times the horizontal shift to starboard (m⁴), its slope, and the surface's inertia (m⁴).

    The shift counts from where the liquid would be if it had frozen with the ship upright.
    """

    moment: Array
    slope: Array
    inertia: Array


def shift(tank: Solid, volume: float, heels: Array = HEELS) -> Shift:
    """How this volume (m³) of liquid lies at each heel (rad), on an even keel."""
    every = np.concatenate([[0.0], heels])
    frame = Frame.at(every, 0 * every)
    _, wet = level_for(tank, frame, np.full(len(every), volume))
    frozen = np.array([wet.moment_u[0], wet.moment_v[0], wet.moment_w[0]])
    with np.errstate(all="ignore"):
        inertia = np.nan_to_num(wet.area_vv - wet.area_v**2 / wet.area)
    moment, slope = frame.port @ frozen - wet.moment_v, inertia + wet.moment_w - frame.up @ frozen
    return Shift(moment[1:], slope[1:], inertia[1:])
