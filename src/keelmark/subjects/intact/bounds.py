"""What the shape of any ship allows. The guards hold a record's figures against these bounds.

They are closed forms for a box, or our own decisions where a constant says so. Lengths are in metres.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array

_STRIPS = 60
# How far the slope of a lever curve may change at one row, over KM: a fixed part, and a part for each radian of step.
_ZIGZAG, _ZIGZAG_PER_STEP, _BEND, _BEND_PER_STEP = 0.03, 0.3, 0.25, 1.5


def box_deck_edge_angle(breadth: float, draught: float, depth: float) -> float:
    """The heel (rad) at which the deck edge of a box goes under.

    In a light box the bilge comes out of the water first.
    """
    if draught >= depth / 2:
        return math.atan(2 * (depth - draught) / breadth)
    return math.atan(depth**2 / (2 * breadth * draught))


def box_depth(breadth: float, draught: float, deck_edge_angle: float) -> float:
    """The depth of the box whose deck edge goes under at this heel, which is less than 90°."""
    slope = math.tan(deck_edge_angle)
    return draught + breadth * slope / 2 if slope <= 2 * draught / breadth else math.sqrt(2 * breadth * draught * slope)


def box_kn(breadth: float, depth: float, area: float, heel: float) -> float:
    """KN (m) of a box at a heel (rad), with this area of its section under water. It is summed over narrow strips."""
    across = (np.arange(_STRIPS) + 0.5) / _STRIPS * breadth - breadth / 2
    rise = across * math.tan(heel)
    levels = np.linspace(rise[0], depth - rise[0], _STRIPS)
    areas = np.clip(levels[:, None] + rise, 0, depth).mean(axis=1) * breadth
    wet = np.clip(np.interp(area, areas, levels) + rise, 0, depth)
    return float(wet @ (across * math.cos(heel) + wet / 2 * math.sin(heel)) / wet.sum())


def is_round(section: Array) -> bool:
    """Whether the lower part of a section turns by 45° or more, but nowhere by 35° within 2 % of its breadth.

    The points are (y, z), in any order. A corner at the keel does not count.
    """
    middle = section[:, 1].min() + 0.6 * np.ptp(section[:, 1])
    side = section[section[:, 0] > 1e-9]
    side = np.vstack([[0, section[:, 1].min()], side[np.argsort(np.arctan2(side[:, 1] - middle, side[:, 0]))]])
    girth = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(side, axis=0).T))])
    y, z = (np.interp(np.arange(0, girth[-1], np.ptp(section[:, 0]) / 200), girth, axis) for axis in side.T)
    headings = np.degrees(np.unwrap(np.arctan2(np.diff(z), np.diff(y))))[z[1:] < middle]
    return bool(len(headings) > 4 and np.ptp(headings) >= 45 and np.abs(headings[4:] - headings[:-4]).max() < 35)


def km_range(length: float, breadth: float, draught: float, volume: float) -> tuple[float, float]:
    """The least and the greatest KM of a hull of this volume within this box.

    The least is that of a narrow box of the full length and draught. The greatest is that of a shallow box of the full
    length and breadth, with a fin down to the full draught.
    """
    narrow, shallow = volume / (length * draught), volume / (length * breadth)
    return draught / 2 + narrow**2 / (12 * draught), draught - shallow / 2 + breadth**2 / (12 * shallow)


class FirstSlope(NamedTuple):
    """A lever curve near upright, as lever over the sine of the heel: at its first usable row, and taken on to 0°."""

    row: int
    heel: float
    at_row: float
    wall_sided: float
    straight: float


def first_slope(heels: Sequence[float], levers: Sequence[float]) -> FirstSlope | None:
    """How a lever curve starts, in radians and metres; None if it has no row from 4° to 10°.

    Rounding swamps the levers at smaller heels. The slope is taken on to upright by the wall-sided formula, and also by
    a straight line.
    """
    first = next((row for row, heel in enumerate(heels) if math.radians(3.99) <= heel <= math.radians(10.01)), None)
    if first is None:
        return None
    second = next((row for row in range(first, len(heels)) if heels[row] >= 1.49 * heels[first]), None)
    if second is None or heels[second] > math.radians(30.01):
        return None
    (a, b), (near, far) = (heels[first], heels[second]), (levers[r] / math.sin(heels[r]) for r in (first, second))
    wall_sided = near - (far - near) * math.tan(a) ** 2 / (math.tan(b) ** 2 - math.tan(a) ** 2)
    return FirstSlope(first, a, near, wall_sided, near - (far - near) * a / (b - a))


def odd_lever(heels: Sequence[float], levers: Sequence[float], km: float, rounding: float) -> int | None:
    """The row that no hull could give between its neighbours, or None.

    A curve may bend down sharply where the deck edge goes under. It bends up only gently, and never zigzags.
    """
    bends, noise = [0.0], [0.0]  # the rise of the slope at each row, over KM; and how much of that may be rounding
    for (a, b, c), (p, q, r) in zip(_triples(heels), _triples(levers), strict=True):
        bends.append(((r - q) / (c - b) - (q - p) / (b - a)) / km)
        noise.append(2 * rounding * (1 / (c - b) + 1 / (b - a)) / km)
    sure = [math.copysign(max(0.0, abs(bend) - slack), bend) for bend, slack in zip(bends, noise, strict=True)] + [0.0]
    steps = [0.0, *((c - a) / 2 for a, _, c in _triples(heels))]
    zigzags = {
        row: min(abs(sure[row - 1]), abs(sure[row]) / 2, abs(sure[row + 1])) / (_ZIGZAG + _ZIGZAG_PER_STEP * steps[row])
        for row in range(2, len(steps) - 1)
        if sure[row - 1] * sure[row] < 0 and sure[row + 1] * sure[row] < 0
    }
    if zigzags and max(zigzags.values()) > 1:
        return max(zigzags, key=lambda row: zigzags[row])
    for row in range(1, len(steps)):
        if sure[row] > _BEND + _BEND_PER_STEP * steps[row]:
            return row + 1 if row == len(steps) - 1 or sure[row + 1] < sure[row - 1] else max(1, row - 1)
    return None


def _triples(values: Sequence[float]) -> list[tuple[float, float, float]]:
    return list(zip(values, values[1:], values[2:], strict=False))
