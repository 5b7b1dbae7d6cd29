"""A ship at anchor in a current, pushed round by its own rudder. The heading is the angle to the current.

The method is that of a consulting engineer's account of a grounding in the Western Scheldt in July 1980.
"""

import math

import numpy as np

from keelmark.core.arrays import Array

_HEADINGS = np.radians(np.linspace(0, 180, 18_001))


def side_force_arm(heading: Array) -> Array:
    """Where the current's side force acts, as a share of the length from the bow.

    The form was recovered from the printed results of the 1980 Scheldt account, whose own table is illegible.
    """
    degrees = np.clip(np.degrees(heading), 30, 150)
    ahead, astern = 0.25 + 0.25 * ((degrees - 30) / 60) ** 2, 0.75 - 0.25 * ((150 - degrees) / 60) ** 2
    arm: Array = np.where(degrees <= 90, ahead, astern)
    return arm


def _holding_moment(heading: Array, along: float, across: float, length: float, hawse: float) -> Array:
    """The current's moment about the hawse. `along` is its force head on, and `across` its force abeam."""
    side: Array = across * np.abs(np.sin(heading)) ** 1.5 * side_force_arm(heading) * length
    return side - along * np.cos(heading) * hawse


def equilibrium_heading(
    thrust: float, rudder: float, along: float, across: float, length: float, hawse: float
) -> float | None:
    """The first heading (rad) at which the current holds the rudder; None if the ship swings right round.

    Forces are in newtons: `along` is the current's force head on, and `across` its force abeam. The ship's `length` and
    the offset of the `hawse` are in metres.
    """
    turning = rudder * length - thrust * hawse
    headings = _HEADINGS
    for _ in range(3):  # each pass looks a thousand times closer
        held = np.flatnonzero(_holding_moment(headings, along, across, length, hawse) >= turning)
        if not held.size:
            return None
        found = float(headings[held[0]])
        headings = np.linspace(headings[max(held[0] - 1, 0)], found, 1001)
    return found


def limiting_current(thrust: float, rudder: float, along: float, across: float, length: float, hawse: float) -> float:
    """The current (m/s) under which there is no equilibrium. Here `along` and `across` are in N·s²/m²."""
    turning = max(0.0, rudder * length - thrust * hawse)
    return math.sqrt(turning / float(_holding_moment(_HEADINGS, along, across, length, hawse).max()))
