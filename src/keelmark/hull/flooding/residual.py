"""Where a damaged ship comes to rest, and the stability that she has left."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.flooding import kernel
from keelmark.hull.flooding.kernel import HEEL, MOMENT, SLOPE, UNPROTECTED

Loss = Literal["sinks", "plunges", "capsizes"]
_ANY_ACCURACY, _SETTLED, _CLOSE = 2e-3, 1e-5, 1e-6


class Care(NamedTuple):
    """How closely a curve is followed.

    The levers are right to about a third of `accuracy` times the breadth. With less list than `upright` (rad), she
    may as well be heeled the other way.
    """

    accuracy: float
    upright: float


FINAL, INTERMEDIATE = Care(3e-5, math.radians(1)), Care(2e-4, math.radians(0.1))


class Model(NamedTuple):
    """The arrays that the kernel takes; its module says what they hold."""

    nodes: Array
    faces: Array
    parts: Array
    pools: Array
    ship: Array
    points: Array

    def at(self, heel: float, near: Array) -> Array:
        """The knot at a heel (rad, to starboard). Its moment is NaN without a stable trim."""
        # The kernel keeps its last levels in the pools. With a copy, no answer depends on what was asked before.
        return kernel.balance(*self._replace(pools=self.pools.copy()), near, heel, _SETTLED)


@dataclass(frozen=True, eq=False)
class Branch:
    """The knots towards starboard (`side` 1) or port (-1), in order. At row `rest` the ship is in equilibrium.

    Unless it `goes_on`, it ends where the ship capsizes, floods or loses her trim.
    """

    side: int
    knots: Array
    rest: int
    goes_on: bool

    def angle(self, row: int) -> float:
        """The heel of a knot towards this side, in radians."""
        return self.side * float(self.knots[row, HEEL]) + 0.0

    def dips_at(self, column: int) -> float | None:
        """The heel from the equilibrium on at which a kind of point is under water; None if the branch ends first."""
        under = np.flatnonzero(self.knots[self.rest :, column] <= _CLOSE)
        return self.angle(self.rest + int(under[0])) if len(under) else None


def branches(
    model: Model, start: Array, reach: float, care: Care, *, both_sides: bool = False
) -> Sequence[Branch] | Loss:
    """The branch towards the list, and then that to the other side if it matters; or else how the ship is lost.

    Each is followed for `reach` (rad) past its equilibrium. The other side matters with `both_sides`, if the ship is
    nearly upright, and if she can loll that way too.
    """
    ship, buoyant = model.ship, model.parts[: int(model.ship[kernel.BUOYANT])]
    if buoyant[:, 1] @ model.nodes[buoyant[:, 0].astype(np.intp), 6] <= ship[kernel.WEIGHT] * (1 + 1e-9):
        return "sinks"
    upright = model.at(0.0, start)
    if math.isnan(upright[MOMENT]):
        return "plunges"
    if abs(upright[MOMENT]) < 1e-8 * ship[kernel.BREADTH] * ship[kernel.WEIGHT]:
        upright[MOMENT] = 0.0
    side, is_unstable = -1 if upright[MOMENT] > 0 else 1, upright[SLOPE] < 0

    def to_rest(way: int) -> Array:
        accuracy = care.accuracy if both_sides else _ANY_ACCURACY
        return kernel.follow(*model, upright, float(way), True, kernel.FURTHEST_HEEL, accuracy)

    def onward(way: int, first: Array, rest: int) -> Branch:
        end = min(kernel.FURTHEST_HEEL, way * first[rest, HEEL] + reach)
        knots = np.concatenate([first[:-1], kernel.follow(*model, first[-1], float(way), False, end, care.accuracy)])
        last = knots[-1]
        return Branch(way, knots, rest, bool(way * last[HEEL] >= end and last[MOMENT] and last[UNPROTECTED] > _CLOSE))

    def is_at_rest(knots: Array) -> bool:
        return not knots[-1, MOMENT] and (len(knots) > 1 or not is_unstable)

    listing = to_rest(side) if upright[MOMENT] or is_unstable else upright[None]
    if not is_at_rest(listing):
        return _loss(listing)
    found = [onward(side, listing, len(listing) - 1)]
    lolling = to_rest(-side) if is_unstable else None
    if lolling is not None and is_at_rest(lolling):
        return [*found, onward(-side, lolling, len(lolling) - 1)]
    # Unstable and all but balanced when upright, she may as well fall to the side where nothing stops her.
    is_balanced = abs(upright[MOMENT]) < -upright[SLOPE] * FINAL.upright
    if lolling is not None and is_balanced and -side * lolling[-1, MOMENT] <= 0:
        return _loss(lolling)
    if both_sides or abs(listing[-1, HEEL]) < care.upright:
        found.append(onward(-side, listing[::-1], 0))
    return found


def _loss(knots: Array) -> Loss:
    return "capsizes" if abs(knots[-1, HEEL]) >= kernel.FURTHEST_HEEL else "plunges"
