"""Every distinct set of rooms that a breach can open, at any place and with any lesser extent."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.flooding import depths
from keelmark.hull.flooding.bulkheads import Extent, end_of_compartments, zones_of
from keelmark.hull.flooding.depths import Depths
from keelmark.hull.solid import Solid

Opened = frozenset[int]
_HAIR = 1e-6  # a breach that only touches a bulkhead does not pierce it
_FLAT = 1e-3
_BEFORE_BULKHEADS = 4  # times as many sets may be found, before those that pierce sound bulkheads are dropped


@dataclass(frozen=True)
class Breach:
    """The greatest extent of a box that enters through the `side`, the `bottom`, or only the `bottom_shell`.

    All is in metres. `depth` runs inward, and `span` up a side or across the bottom. The box lies between `aft` and
    `fore`, and crosses no plane in `sound`. It pierces at most `bulkheads` of those that `zones_of` finds sound. It
    never opens a `spared` room, and never pierces an end of the `alone` ones. Longitudinal bulkheads that are nearer to
    the shell than `ignored_within` may as well not be there. With `alongside`, the rooms beside it may flood too.
    """

    through: str
    depth: float
    length: float = math.inf
    span: float = math.inf
    aft: float = -math.inf
    fore: float = math.inf
    sound: tuple[float, ...] = ()
    bulkheads: int | None = None
    spacing: float = 0.0
    step: float = 0.0
    spared: Opened = frozenset()
    alone: Opened = frozenset()
    ignored_within: float = 0.0
    alongside: bool = False


class TooManyError(Exception):
    """There are more distinct sets than were allowed."""


def opened_by(
    breaches: Sequence[Breach], hull: Solid, rooms: Sequence[Array], waterline: float, most: int
) -> set[Opened]:
    """The sets of rooms, by their places in `rooms`, on both sides. Raises TooManyError past `most` of them."""
    limits = [
        x for breach in breaches for x in (breach.aft, breach.fore, *breach.sound) if hull.low[0] < x < hull.high[0]
    ]
    along, across, up = (depths.stations(hull, rooms, axis, limits if axis == 0 else ()) for axis in range(3))
    measured: dict[str, list[Depths]] = {}
    for through in dict.fromkeys(breach.through for breach in breaches):
        measured[through] = (
            [depths.from_side(hull, rooms, along, up, waterline, side) for side in (1, -1)]
            if through == "side"
            else [depths.from_bottom(hull, rooms, along, across, waterline, shell_only=through == "bottom_shell")]
        )
    ignores = any(breach.ignored_within for breach in breaches)
    beside = depths.longitudinal_bulkheads(hull, rooms, along, up, waterline) if ignores else {}
    found: set[Opened] = set()
    for breach in breaches:
        own = {opened for grid in measured[breach.through] for opened in _opened(breach, grid, most)}
        near = (pair for pair, distance in beside.items() if distance < breach.ignored_within - _HAIR)
        if joined := [pair for pair in near if not _is_a_step(rooms[pair[0]], rooms[pair[1]], breach.step)]:
            groups = _groups(joined)
            own |= {opened.union(*(groups.get(room, ()) for room in opened)) for opened in own}
        found |= {opened for opened in own if opened.isdisjoint(breach.spared)}
        if len(found) > most:
            raise TooManyError
    return found


def _is_a_step(one: Array, other: Array, longest: float) -> bool:
    """Whether two rooms lie side by side only at a short step in the bulkhead between them."""
    (aft, fore), (next_aft, next_fore) = sorted((mesh[..., 0].min(), mesh[..., 0].max()) for mesh in (one, other))
    return bool(aft < next_aft - _HAIR and fore < next_fore - _HAIR and fore - next_aft <= longest + _HAIR)


def _groups(pairs: Sequence[tuple[int, int]]) -> dict[int, Opened]:
    groups: dict[int, Opened] = {}
    for pair in pairs:
        whole = frozenset(pair).union(*(groups.get(room, ()) for room in pair))
        groups |= dict.fromkeys(whole, whole)
    return groups


def _opened(breach: Breach, grid: Depths, most: int) -> Iterator[Opened]:
    from keelmark.hull.flooding.sweep import sweep

    hits, extents = [], dict[int, Extent]()
    for room, ((first_i, first_j), values) in enumerate(zip(grid.first, grid.values, strict=True)):
        i, j = np.nonzero(values < breach.depth - _HAIR)
        if len(i):
            hits.append(np.array([i + first_i, j + first_j, np.full(len(i), len(extents)), values[i, j]]))
            extents[room] = float(grid.along.places[first_i + i.min()]), float(grid.along.places[first_i + i.max()])
    if not hits:
        return
    ends, reached, plain = list(extents.values()), np.array(list(extents)), np.concatenate(hits, axis=1)
    spares_bulkheads = _bulkhead_test(breach, extents)
    keys = np.random.default_rng(0).integers(1, 2**52, len(ends))
    last_i, places = _last_along(breach, grid, ends), grid.across.places
    last_j = np.searchsorted(places, places + breach.span - _HAIR) - 1
    for table in (plain, _with_neighbours(plain)) if breach.alongside else (plain,):
        by_ray = _by_ray(table, len(last_i), len(last_j))
        sets = sweep(*by_ray, keys, last_i, last_j, _BEFORE_BULKHEADS * most)
        if len(sets) == _BEFORE_BULKHEADS * most:
            raise TooManyError
        yield from filter(spares_bulkheads, (frozenset(reached[row].tolist()) for row in sets))


def _bulkhead_test(breach: Breach, extents: dict[int, Extent]) -> Callable[[Opened], bool]:
    """Whether a set of rooms can be opened without piercing a bulkhead that holds. `extents` are within its reach."""
    zones = dict(zip(extents, zones_of(list(extents.values()), breach.step, breach.spacing), strict=True))

    def test(opened: Opened) -> bool:
        ends = [extents[room] for room in sorted(opened)]
        if own := [extents[room] for room in opened & breach.alone]:
            aft, fore = min(end for end, _ in own), max(end for _, end in own)
            if any(start >= fore - _FLAT or end <= aft + _FLAT for start, end in ends):
                return False
        if breach.bulkheads is None or np.ptp([zones[room] for room in opened]) <= breach.bulkheads:
            return True
        # A lesser breach meets fewer rooms, and among those the bulkheads may stand too close together.
        return max(zones_of(ends, breach.step, breach.spacing)) <= breach.bulkheads

    return test


def _last_along(breach: Breach, grid: Depths, extents: Sequence[Extent]) -> Any:
    """For each ray along the ship, the last one that a breach which starts there can reach; -1 if none starts there."""
    rays, places = grid.along
    last = np.searchsorted(places, places + breach.length - _HAIR) - 1
    if breach.bulkheads is not None and math.isinf(breach.length):
        # Where bulkheads are staggered none is sound, and the breach would run the whole length of the ship.
        ends = [end_of_compartments(extents, start, breach.spacing, breach.bulkheads + 1) for start in rays.tolist()]
        last = np.maximum(np.searchsorted(rays, ends) - 1, np.arange(len(rays)))
    for plane in (*breach.sound, breach.fore):
        last = np.where(rays < plane, np.minimum(last, np.searchsorted(rays, plane) - 1), last)
    return np.where((breach.aft < rays) & (rays < breach.fore), last, -1)


def _by_ray(hits: Array, rows: int, columns: int) -> tuple[Array, Any]:
    """Columns of i, j, room and depth, as the depths and the rooms along each ray."""
    i, j, room = hits[:3].astype(np.int64)
    order = np.argsort(ray := i * columns + j, kind="stable")
    place = np.arange(len(ray)) - np.searchsorted(ray[order], ray[order])
    shape = rows, columns, int(place.max()) + 1
    found, rooms = np.full(shape, np.inf), np.full(shape, -1, np.int64)
    found[i[order], j[order], place], rooms[i[order], j[order], place] = hits[3, order], room[order]
    return found, rooms


def _with_neighbours(hits: Array) -> Array:
    """The hits, and with each of them the rooms that lie next to its room across the ship."""
    more = []
    for i in np.unique(hits[0]):
        row = hits[:, hits[0] == i]
        for room in np.unique(row[2]):
            own = row[:, row[2] == room]
            edges = np.setdiff1d(np.concatenate([own[1] - 1, own[1] + 1]), own[1])
            # A room that lies over this one as well as past its edge is not beside it.
            for other in np.setdiff1d(row[2, np.isin(row[1], edges)], row[2, np.isin(row[1], own[1])]):
                more.append(np.array([own[0], own[1], np.full(own.shape[1], other), own[3]]))
    return np.concatenate([hits, *more], axis=1)
