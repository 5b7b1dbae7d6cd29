"""How a ship aground lies as the water falls or rises. Masses are in kg, and lengths in metres."""

from collections.abc import Callable
from typing import NamedTuple

from keelmark.core.unknowns import obstacle
from keelmark.facts.lazy import UnavailableError
from keelmark.subjects.strength.waters import Waterline

_STEEPEST = 0.15  # change of slope; long before this she would touch elsewhere


class Resting(NamedTuple):
    """A waterline, with the ground's reaction and its place."""

    waterline: Waterline
    reaction: float
    x: float


class Stranded(NamedTuple):
    """A ship of this `weight` and `lcg`, which at the `surveyed` waterline bears at `pivot`.

    `displaced` gives the mass of water under a waterline, and its moment about x = 0.
    """

    displaced: Callable[[Waterline], tuple[float, float]]
    weight: float
    lcg: float
    surveyed: Waterline
    pivot: float

    def trimming(self, fall: float, about: float | None = None) -> Resting:
        """On soft ground: her keel stays where it is at one place, and she trims about that until she balances."""
        x = self.pivot if about is None else about

        def at(change: float) -> Waterline:
            return Waterline.through(x, self.surveyed.at(x) - fall, self.surveyed.slope + change)

        def arm(change: float) -> float:
            mass, moment = self.displaced(at(change))
            return (moment - mass * x) / self.weight - (self.lcg - x)

        waterline = at(_root(arm, 1e-4, _STEEPEST))
        return Resting(waterline, self.weight - self.displaced(waterline)[0], x)

    def held(self, fall: float, aft: float, fore: float) -> Resting:
        """On hard ground from `aft` to `fore`: she keeps her trim, until the reaction reaches an edge and she tips."""
        waterline = self.surveyed._replace(height=self.surveyed.height - fall)
        mass, moment = self.displaced(waterline)
        if (reaction := self.weight - mass) <= 0:
            return self.trimming(fall)
        x = (self.weight * self.lcg - moment) / reaction
        return Resting(waterline, reaction, x) if aft <= x <= fore else self.trimming(fall, aft if x < aft else fore)

    def rise_to_float(self, aft: float, fore: float) -> float:
        """How far the water must rise until she is clear of the ground from `aft` to `fore`."""
        afloat = self.trimming(_root(lambda fall: self.trimming(fall).reaction / self.weight, 0.05, 50.0)).waterline
        return max(afloat.at(x) - self.surveyed.at(x) for x in (aft, fore))


def _root(rising: Callable[[float], float], step: float, furthest: float) -> float:
    """Where a rising function is zero. The search starts at 0, and goes no further than it must."""
    from scipy.optimize import brentq  # slow to import

    near, at_near = 0.0, rising(0.0)
    way = -1 if at_near > 0 else 1
    while abs(at_near) > 1e-10:
        if abs(near) > furthest:
            raise UnavailableError(obstacle("She finds no balance on this ground. Check where she bears, and her LCG."))
        try:
            at_far = rising(far := near + way * step)
        except UnavailableError:  # past the end of a table, where the root need not be
            if (step := step / 4) < 1e-5:
                raise
            continue
        if at_far * at_near < 0:
            return float(brentq(rising, near, far, xtol=1e-13))
        near, at_near, step = far, at_far, 2 * step
    return near
