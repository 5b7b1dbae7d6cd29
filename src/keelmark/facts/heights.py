"""How high a part of the ship stands above the water at any heel: the residual freeboard and safety clearance.

>>> deck_edge = Heights(lambda heel, trim: 1.2 - 4 * heel)
>>> round(height_at(deck_edge, 0.1, 0.0), 9)
0.8
"""

from collections.abc import Callable
from dataclasses import dataclass

from keelmark.core.unknowns import Unknown
from keelmark.formula.types import HEIGHTS, function


@dataclass(frozen=True, eq=False)
class Heights:
    """The least vertical height above the water (m) at a heel and a change of trim (rad). Under water it is negative.

    The heel is towards the side that is assessed. The trim changes by the head or by the stern, whichever is worse.
    """

    at: Callable[[float, float], float | Unknown]


def height_at(heights: Heights, heel: float, trim: float) -> float | Unknown:
    """The height in metres."""
    return heights.at(heel, abs(trim))


HEIGHT_FUNCTIONS = (
    function(
        "height_at",
        "The vertical height above the water at a heel, with that much more trim towards the worse end.",
        height_at,
        "m",
        heights=HEIGHTS,
        heel="deg",
        trim="deg",
    ),
)
