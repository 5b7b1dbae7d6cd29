"""The residual freeboard and safety clearance of a loading condition: exact on a hull, and else for upright sides."""

import math
from collections.abc import Callable, Iterator
from functools import cache, cached_property

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.unknowns import NOTHING, Nothing, Unknown, obstacle
from keelmark.facts.base import Extension
from keelmark.facts.fact import BySide, fact
from keelmark.facts.heights import Heights
from keelmark.facts.lazy import attempt, require
from keelmark.formula.types import HEIGHTS
from keelmark.hull.spaces import section_at
from keelmark.subjects.intact import physics
from keelmark.subjects.intact.facts import ConditionFacts

_AtHeel = Callable[[float, float], float]
_AT_THE_STERN = 0.1  # of the hull's length
_NO_EQUILIBRIUM = obstacle("The hull finds no equilibrium in trim at that heel.")


class ConditionHeights(Extension[ConditionFacts]):
    """How high the deck edge and the openings stand above the water. Of several sources, the least height counts."""

    extends = ConditionFacts

    def _points(self, angle: str) -> Array | Unknown:
        shape = self.subject.hull.shape
        return shape if isinstance(shape, Unknown) else shape.limiting_points(angle)

    @cached_property
    def top(self) -> Array:
        """The top of the hull along its length. A deck edge that leaves out a low part of the deck lies above it."""
        solid, found = require(self.subject.hull.shape).solid, []
        for x in solid.low[0] + solid.size[0] * np.linspace(0.0, 1.0, 41):
            section = section_at(solid, float(x)).reshape(-1, 2)
            if len(section) and np.ptp(section[:, 0]) > 0.4 * solid.size[1]:  # not a bulb or a rudder
                top = section[section[:, 1] > section[:, 1].max() - 1e-6]
                found += [(x, top[:, 0].min(), top[0, 1]), (x, top[:, 0].max(), top[0, 1])]
        return np.array(found).reshape(-1, 3)

    def _on_hull(self, points: Array, side: str) -> _AtHeel:
        heeling = require(self.subject.hull.heeling)
        # Sides with the same curve and angles are judged as one, and may still differ in a height.
        signs = (1, -1) if len(self.subject.sides()) == 1 else (1,) if side == "starboard" else (-1,)
        return lambda heel, trim: min(heeling.height(points, sign * heel, trim) for sign in signs)

    def _on_box(self, height: float) -> _AtHeel:
        """For a point this high above the water, at the side and at an end."""
        breadth = require(self.subject.vessel("breadth"))

        def at(heel: float, trim: float) -> float:
            length = require(self.subject.vessel("length")) if trim else 0.0
            return physics.height_when_heeled(height, breadth / 2, length / 2, abs(heel), trim)

        return at

    def _by_angle(self, name: str, side: str) -> Iterator[_AtHeel]:
        """An angle that is declared or tabulated shows how high its point can be at most."""
        angle = self.subject.read(name, side)
        if isinstance(angle, float) and angle < math.radians(80) and self.subject.origin(name) != "geometry":
            yield self._on_box(require(self.subject.vessel("breadth")) / 2 * math.tan(angle))

    def _least_freeboard(self) -> float:
        condition = self.subject
        depth, draught = require(condition.vessel("depth"), condition.draught)
        return float(depth - draught - (abs(condition.trim) / 2 if isinstance(condition.trim, float) else 0.0))

    @fact(HEIGHTS, "Height of the deck edge above the water", sided=True)
    def residual_freeboard(self) -> BySide[Heights]:
        """By the deck edge on the hull. Or else by the depth at the deeper end, and by the deck-edge angle."""

        def heights(side: str) -> Heights | Unknown:
            points, found = self._points("deck_edge_angle"), list(self._by_angle("deck_edge_angle", side))
            if not isinstance(points, Unknown):
                return _least([*found, self._on_hull(np.concatenate([points, self.top]), side)])
            if isinstance(upright := attempt(self._least_freeboard), float):
                found.append(self._on_box(upright))
            elif not found or not upright.allows_fallback:
                return upright
            self.subject.origins["residual_freeboard"] = "computed"
            return _least(found)

        return BySide.each(heights)

    @fact(HEIGHTS, "Height of the lowest opening above the water", sided=True)
    def residual_clearance(self) -> BySide[Heights | Nothing]:
        """By the openings that are not watertight, and any `safety_clearance`. None where nothing can flood."""

        def heights(side: str) -> Heights | Nothing | Unknown:
            points, found = self._points("clearance"), list[_AtHeel]()
            if not isinstance(points, Unknown) and len(points):
                found.append(self._on_hull(points, side))
            if (declared := self.subject.unlisted_clearance) is not None:
                found.append(self._on_box(declared))
            if found:
                return _least([*found, *self._by_angle("flooding_angle", side)])
            is_dry = self.subject.read("flooding_angle", side) is NOTHING
            return NOTHING if is_dry else self.subject.missing("safety_clearance")

        return BySide.each(heights)

    @fact("m", "Freeboard at the stern")
    def stern_freeboard(self) -> float | Unknown:
        """By the deck edge, or else the depth less the draught aft. A lower top of the hull counts instead."""
        condition, points = self.subject, self._points("deck_edge_angle")

        def at_the_stern(points: Array) -> list[float]:
            heeling, heel = require(condition.hull.heeling), condition.list
            aft = points[points[:, 0] <= heeling.solid.low[0] + _AT_THE_STERN * heeling.solid.size[0]]
            return [heeling.height(aft, heel if isinstance(heel, float) else 0.0)] if len(aft) else []

        if isinstance(points, Unknown) or not (found := at_the_stern(points)):
            depth, draught = require(condition.vessel("depth"), condition.draught_aft)
            found = [depth - draught]
        return min(found if isinstance(condition.hull.shape, Unknown) else found + at_the_stern(self.top))


def _least(sources: list[_AtHeel]) -> Heights:
    @cache
    def at(heel: float, trim: float) -> float | Unknown:
        if isinstance(heights := attempt(lambda: [source(heel, trim) for source in sources]), Unknown):
            return heights
        return _NO_EQUILIBRIUM if any(map(math.isnan, heights)) else min(heights)

    return Heights(at)
