"""The arithmetic of an inclining test, as described in IMO Resolution A.749(18)."""

from collections.abc import Sequence
from statistics import linear_regression
from typing import NamedTuple


class Line(NamedTuple):
    """A straight line, which can be called for its value at x."""

    slope: float
    intercept: float

    def __call__(self, x: float) -> float:
        """The value of the line at x."""
        return self.intercept + self.slope * x


def fitted_line(x: Sequence[float], y: Sequence[float]) -> Line:
    """The straight line through these points by least squares, with a free intercept."""
    return Line(*linear_regression(x, y))


def gm_from_move(moment: float, displacement: float, tangent: float) -> float:
    """GM = w·d / (Δ tan φ), in metres. The moment w·d is in kg·m, and the displacement Δ in kg."""
    return moment / (displacement * tangent)


def crookedness(line: Line, points: Sequence[tuple[float, float]]) -> float:
    """How far the worst point lies from the line, as a share of the range of the moments."""
    moments = [moment for _, moment in points]
    return max(abs(moment - line(tangent)) for tangent, moment in points) / (max(moments) - min(moments))
