"""The arithmetic of an inclining test."""

from collections.abc import Sequence
from statistics import linear_regression
from typing import NamedTuple


class Line(NamedTuple):
    slope: float
    intercept: float

    def __call__(self, x: float) -> float:
        return self.intercept + self.slope * x


def fitted_line(x: Sequence[float], y: Sequence[float]) -> Line:
    """By least squares, with a free intercept."""
    return Line(*linear_regression(x, y))


def gm_from_move(moment: float, displacement: float, tangent: float) -> float:
    return moment / (displacement * tangent)


def crookedness(line: Line, points: Sequence[tuple[float, float]]) -> float:
    """How far the worst point lies from the line, as a share of the range of the moments."""
    moments = [moment for _, moment in points]
    return max(abs(moment - line(tangent)) for tangent, moment in points) / (max(moments) - min(moments))
