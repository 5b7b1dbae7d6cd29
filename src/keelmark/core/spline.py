"""A cubic spline with exact areas, peaks and crossings.

Importing scipy.interpolate would take longer than a whole check; the tests hold this against it.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Self

import numpy as np


class Spline:
    """The piecewise cubic through the given points with the given slopes. It is never used outside its knots."""

    def __init__(self, knots: Sequence[float], values: Sequence[float], slopes: Sequence[float]) -> None:
        self.knots, self.values, self.slopes = list(knots), list(values), list(slopes)
        self._pieces = []
        for (x0, x1), (y0, y1), (s0, s1) in zip(pairwise(knots), pairwise(values), pairwise(slopes), strict=True):
            step = x1 - x0
            chord = (y1 - y0) / step
            self._pieces.append((y0, s0, (3 * chord - 2 * s0 - s1) / step, (s0 + s1 - 2 * chord) / step**2))

    @classmethod
    def through(cls, knots: Sequence[float], values: Sequence[float]) -> Self:
        """The not-a-knot spline through three or more points."""
        x, y = np.asarray(knots, float), np.asarray(values, float)
        if len(x) == 3:
            return cls(x.tolist(), y.tolist(), np.gradient(y, x, edge_order=2).tolist())
        h = np.diff(x)
        chord, inner = np.diff(y) / h, np.arange(1, len(x) - 1)
        matrix, right = np.zeros((len(x), len(x))), np.empty(len(x))
        matrix[inner, inner - 1], matrix[inner, inner], matrix[inner, inner + 1] = h[1:], 2 * (h[:-1] + h[1:]), h[:-1]
        right[inner] = 3 * (h[1:] * chord[:-1] + h[:-1] * chord[1:])
        for end, near in ((0, 1), (-1, -2)):
            both = h[end] + h[near]
            matrix[end, end], matrix[end, near] = h[near], both
            right[end] = ((h[end] + 2 * both) * h[near] * chord[end] + h[end] ** 2 * chord[near]) / both
        return cls(x.tolist(), y.tolist(), np.linalg.solve(matrix, right).tolist())

    def reflected(self) -> "Spline":
        """The curve y(x) = −self(−x): a lever curve as seen from the other side."""
        return Spline([-x for x in self.knots[::-1]], [-y for y in self.values[::-1]], self.slopes[::-1])

    def plus(self, other: "Spline", factor: float = 1.0, end: float = math.inf) -> "Spline":
        """This curve plus a multiple of another, exactly, where both are known and no further than `end`."""
        start, end = max(self.knots[0], other.knots[0]), min(self.knots[-1], other.knots[-1], end)
        knots = [start]
        for x in sorted(self.knots + other.knots):
            if knots[-1] + 1e-7 < x < end - 1e-7:  # a knot that both have may differ in its last digits
                knots.append(x)
        knots.append(end)
        return Spline(
            knots,
            [self(x) + factor * other(x) for x in knots],
            [self.slope(x) + factor * other.slope(x) for x in knots],
        )

    def _index(self, x: float) -> int:
        return min(max(bisect_right(self.knots, x) - 1, 0), len(self._pieces) - 1)

    def __call__(self, x: float) -> float:
        """The value of the curve at x."""
        index = self._index(x)
        (a, b, c, d), t = self._pieces[index], x - self.knots[index]
        return a + t * (b + t * (c + t * d))

    def slope(self, x: float) -> float:
        """The first derivative at x."""
        index = self._index(x)
        (_, b, c, d), t = self._pieces[index], x - self.knots[index]
        return b + t * (2 * c + 3 * t * d)

    def _area_in(self, index: int, x: float) -> float:
        (a, b, c, d), t = self._pieces[index], x - self.knots[index]
        return t * (a + t * (b / 2 + t * (c / 3 + t * d / 4)))

    @cached_property
    def _areas(self) -> list[float]:
        return list(accumulate((self._area_in(index, x) for index, x in enumerate(self.knots[1:])), initial=0.0))

    def integral(self, start: float, end: float) -> float:
        """The exact area under the curve between two places, in the unit of x times that of y."""
        first, last = self._index(start), self._index(end)
        return self._areas[last] - self._areas[first] + self._area_in(last, end) - self._area_in(first, start)

    @cached_property
    def _stations(self) -> list[float]:
        """The knots and the turning points: between two neighbours the curve only rises or only falls."""
        turns = []
        for (_, b, c, d), (x0, x1) in zip(self._pieces, pairwise(self.knots), strict=True):
            if (discriminant := c * c - 3 * b * d) > 0:
                q = -(c + math.copysign(math.sqrt(discriminant), c))  # the form that does not cancel
                turns += [x0 + t for t in (b / q, q / (3 * d) if d else -1) if 0 < t < x1 - x0]
        return sorted(self.knots + turns)

    def _between(self, start: float, end: float) -> list[float]:
        return [start, *self._stations[bisect_right(self._stations, start) : bisect_left(self._stations, end)], end]

    def peak(self, start: float, end: float) -> tuple[float, float]:
        """Where the curve is greatest, and its value there. Of equal peaks the first is taken."""
        stations = self._between(start, end)
        values = [self(x) for x in stations]
        top = max(values)
        return next(x for x, y in zip(stations, values, strict=True) if y >= top - 1e-14), top

    def crossings(self, level: float, start: float, end: float) -> list[tuple[float, bool]]:
        """Each place where the curve reaches the level from below (True) or drops under it (False)."""
        found = []
        for low, high in pairwise(self._between(start, end)):
            rising = self(high) >= level
            if (self(low) >= level) != rising:
                found.append((self._crossing(level, low, high, rising), rising))
        return found

    def _crossing(self, level: float, low: float, high: float, rising: bool) -> float:
        """By bisection within one piece; the answer lies on the side where the curve has reached the level."""
        index = self._index((low + high) / 2)
        (a, b, c, d), origin = self._pieces[index], self.knots[index]
        while high - low > 1e-15:
            middle = (low + high) / 2
            t = middle - origin
            if (a + t * (b + t * (c + t * d)) >= level) == rising:
                high = middle
            else:
                low = middle
        return high if rising else low

    def area_above(self, level: float, start: float, end: float) -> float:
        """The area between the curve and the level, where the curve is the higher."""
        bounds = [start, *(x for x, _ in self.crossings(level, start, end)), end]
        return sum(max(0.0, self.integral(a, b) - level * (b - a)) for a, b in pairwise(bounds))
