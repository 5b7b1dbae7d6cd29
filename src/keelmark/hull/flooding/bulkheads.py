"""The transverse bulkheads that a breach meets, found from where the rooms within its reach begin and end.

>>> zones_of([(0.0, 20.0), (20.0, 22.0), (22.0, 40.0), (40.0, 60.0)], step=3.0, spacing=5.0)
[0, 0, 0, 1]
"""

from collections.abc import Sequence
from itertools import accumulate, pairwise

Extent = tuple[float, float]
_ROUNDING = 0.02  # metres by which two rooms may overlap at a flat bulkhead


def zones_of(extents: Sequence[Extent], step: float, spacing: float) -> list[int]:
    """For each room, how many sound bulkheads lie behind it. `extents` are the rooms' ends along the ship.

    A bulkhead is sound if no room reaches through it by more than `step`, and no other bulkhead, nor an end of the
    ship, is nearer to it than `spacing`. All are in metres.
    """
    order = sorted(range(len(extents)), key=lambda room: sum(extents[room]))
    fores = list(accumulate((extents[room][1] for room in order), max))
    afts = list(accumulate((extents[room][0] for room in reversed(order)), min))[::-1]
    # By the number of rooms behind it, the stretch over which each bulkhead is stepped.
    cuts = {0: (afts[0], afts[0]), len(order): (fores[-1], fores[-1])}
    for overlap, count in sorted((fores[count - 1] - afts[count], count) for count in range(1, len(order))):
        low, high = sorted((fores[count - 1], afts[count]))
        # A small room against a bulkhead would otherwise pass for a second, stepped one.
        is_new = all(low > end + _ROUNDING or high < start - _ROUNDING for start, end in cuts.values())
        if overlap <= max(step + 1e-9, _ROUNDING) and is_new:
            cuts[count] = low, high
    sound = set(cuts)
    for behind, ahead in pairwise(sorted(cuts)):
        if cuts[ahead][0] - cuts[behind][1] < spacing - 1e-9:
            sound -= {behind, ahead}
    zones = dict(zip(order, accumulate(int(count > 0 and count in sound) for count in range(len(order))), strict=True))
    return [zones[room] for room in range(len(extents))]


def _end_of_room(extents: Sequence[Extent], start: float, spacing: float) -> float:
    """How far forward of `start` one room reaches. Rooms that are shorter than `spacing` are passed over."""
    while here := [extent for extent in extents if extent[0] <= start < extent[1]]:
        aft, fore = max(here, key=lambda extent: extent[1])
        if fore - aft >= spacing:
            return fore
        start = fore + _ROUNDING
    return start


def end_of_compartments(extents: Sequence[Extent], start: float, spacing: float, count: int) -> float:
    """How far forward of `start` this many rooms in a row reach, not counting those shorter than `spacing`."""
    for _ in range(count - 1):
        start = _end_of_room(extents, start, spacing) + _ROUNDING
    return _end_of_room(extents, start, spacing)
