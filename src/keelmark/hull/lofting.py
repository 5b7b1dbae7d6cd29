"""A closed mesh from offsets. Points are joined by straight lines, and the port side is mirrored exactly."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from keelmark.core.arrays import Array


def loft(stations: Sequence[Array]) -> tuple[Array, Array]:
    """The triangles of a hull through its stations, and the points of its sheer.

    Each station has its points (x, half breadth, z) in metres, from keel to sheer.
    """
    matched = len({len(station) for station in stations}) == 1
    sections = [_closed(station) for station in stations]
    places = [np.arange(len(section), dtype=float) if matched else _places(section) for section in sections]
    port = [_end(sections[0]), _end(sections[-1])[:, ::-1]]
    for (aft, fore), (at_aft, at_fore) in zip(pairwise(sections), pairwise(places), strict=True):
        both = np.union1d(at_aft, at_fore)
        port.append(_panels(_resampled(aft, at_aft, both), _resampled(fore, at_fore, both)))
    half = np.concatenate(port)
    sheer = np.array([station[-1] for station in stations if station[-1, 1] > 0]).reshape(-1, 3)
    return np.concatenate([half, half[:, ::-1] * (1, -1, 1)]), np.concatenate([sheer, sheer * (1, -1, 1)])


def _closed(station: Array) -> Array:
    return np.concatenate([station[:1] * (1, 0, 1), station, station[-1:] * (1, 0, 1)])


def _places(section: Array) -> Array:
    """Where each point lies from keel (0) to sheer (1): by height, and along a flat by girth. The deck ends at 2."""
    steps = np.diff(section[:-1], axis=0)
    rises, girths = np.abs(steps[:, 2]), np.linalg.norm(steps, axis=1)
    run = np.cumsum(rises / (rises.sum() or 1) + 1e-6 * girths / (girths.sum() or 1) + 1e-12)
    return np.concatenate([[0], run / run[-1], [2]])


def _resampled(section: Array, places: Array, wanted: Array) -> Array:
    return np.column_stack([np.interp(wanted, places, coordinate) for coordinate in section.T])


def _panels(aft: Array, fore: Array) -> Array:
    """Four triangles about the middle of each panel; two would make a twisted one depend on the diagonal."""
    corners = [aft[:-1], aft[1:], fore[1:], fore[:-1]]
    middle = np.mean(corners, axis=0)
    return np.concatenate([np.stack([a, b, middle], axis=1) for a, b in pairwise([*corners, corners[0]])])


def _end(section: Array) -> Array:
    """The flat end at a station, facing aft."""
    return np.stack([section[1:], section[:-1], np.broadcast_to(section[0], section[1:].shape)], axis=1)


def box(low: Sequence[float], high: Sequence[float]) -> Array:
    """The triangles of a box between two corners, in metres."""
    half = (high[1] - low[1]) / 2
    triangles, _ = loft([np.array([(x, half, low[2]), (x, half, high[2])]) for x in (low[0], high[0])])
    moved: Array = triangles + np.array([0, low[1] + half, 0])
    return moved
