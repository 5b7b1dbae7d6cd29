"""Linear interpolation that never extrapolates."""

from bisect import bisect_left
from collections.abc import Sequence

Shares = list[tuple[int, float]]


def shares(keys: Sequence[float], key: float) -> Shares | None:
    """The one or two rows around `key`, each with its share; None outside the table. Keys rise."""
    index = bisect_left(keys, key)
    for near in (index, index - 1):
        # Weights that add up to a tabulated displacement must hit its row despite rounding.
        if 0 <= near < len(keys) and abs(keys[near] - key) <= 1e-9 * max(1.0, abs(key)):
            return [(near, 1.0)]
    if index in (0, len(keys)):
        return None
    share = (key - keys[index - 1]) / (keys[index] - keys[index - 1])
    return [(index - 1, 1 - share), (index, share)]


def interpolate(keys: Sequence[float], values: Sequence[float], key: float) -> float | None:
    """The value at `key`, on a straight line between its two neighbours; None outside the table. Keys rise."""
    rows = shares(keys, key)
    return None if rows is None else sum(share * values[index] for index, share in rows)
