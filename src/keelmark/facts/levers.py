"""Splines through tabulated righting levers. Heel is positive to starboard; TCG is positive to port."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

from keelmark.core.spline import Spline

# The widest steps that we trust a spline over: our decision, about interpolation and not about any rule.
FINE_RANGE = math.radians(30)
FINE_STEP = math.radians(10)
WIDE_STEP = math.radians(15)
_UNEVEN = 3.01  # steps of 1°, 3° and 5°, as booklets have them, are still even


def trusted_points(heels: Sequence[float]) -> int:
    """How many of the heels, counted out from upright, come before the first step that is too wide."""
    for count, (low, high) in enumerate(pairwise(heels), 1):
        if high - low > (FINE_STEP if low < FINE_RANGE - 1e-4 else WIDE_STEP) + 1e-4:
            return count
    return len(heels)


def both_sides(heels: Sequence[float], levers: Sequence[float], tcg: float) -> Spline:
    """The curve of a symmetric hull to both sides: GZ + TCG cos φ, in radians and metres.

    The levers are those to starboard with G on the centre plane. Heels start at zero.
    """
    all_heels = [*(-heel for heel in heels[:0:-1]), *heels]
    centred = [*(-lever for lever in levers[:0:-1]), 0.0, *levers[1:]]
    return through_rows(all_heels, [gz + tcg * math.cos(heel) for heel, gz in zip(all_heels, centred, strict=True)])


def through_rows(heels: Sequence[float], levers: Sequence[float]) -> Spline:
    """The spline through a table's rows, one of which is upright.

    Two rounded rows close together give a slope that is mostly rounding, and a plain spline would carry it far into
    the wide steps beside them. So the slopes come from well-spaced rows only. The curve still meets every row.
    """
    upright = heels.index(0.0)
    to_port = [upright - index for index in _well_spaced([-heel for heel in heels[upright::-1]])]
    kept = [*to_port[:0:-1], *(upright + index for index in _well_spaced(heels[upright:]))]
    if len(kept) in (len(heels), 2):
        return Spline.through(heels, levers)
    smooth = Spline.through([heels[index] for index in kept], [levers[index] for index in kept])
    return Spline(heels, levers, [smooth.slope(heel) for heel in heels])


def _well_spaced(heels: Sequence[float]) -> list[int]:
    """Which of the rising heels to keep, so that no step is far shorter than one beside it. Both ends are kept."""
    kept, at = list(range(len(heels))), 0
    while at < len(kept) - 1 and len(kept) > 2:
        before, step, after = (
            heels[kept[i + 1]] - heels[kept[i]] if 0 <= i < len(kept) - 1 else 0.0 for i in (at - 1, at, at + 1)
        )
        if step * _UNEVEN >= max(before, after):
            at += 1
            continue
        # The row on the side of the shorter neighbour goes, so that the wide step does not grow wider.
        del kept[at + 1 if at == 0 or (before > after and at + 2 < len(kept)) else at]
        at = max(0, at - 2)
    return kept


def earliest_peak(spline: Spline, peak: float, rows: Sequence[float] | None = None) -> float:
    """The least heel at which a hull with these rows can have the peak that the spline has at this heel.

    A curve turns down sharply where the deck edge goes under, and a spline rounds that off. The error is 0.6° for rows
    5° apart and 1.75° for 10°, which covers the hulls of `benchmarks/level_tables.py`. The rows are the
    spline's knots, unless their heels are given.
    """
    rows = rows or spline.knots
    after = min(bisect_right(rows, peak), len(rows) - 1)
    step = math.degrees(rows[after] - rows[after - 1])
    error = math.radians(0.075 * step + 0.01 * step**2)
    further, _ = spline.peak(peak, min(peak + error, spline.knots[-1]))  # a curve that is cut off may still rise
    return max(0.0, min(peak, further - error))
