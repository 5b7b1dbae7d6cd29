"""How deep under the ship's side or bottom each room begins, measured along a grid of rays.

The rays stand on both sides of every plane at which a room ends, so for boxes in a box the depths are exact.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.solid import Solid
from keelmark.hull.winding import stretches_at

_BESIDE = 1e-4 * np.array([1.0, 0.7318, 0.5772])  # unequal, so that no ray runs along the diagonal of a face
_LEAST_RAYS = 60, 24, 16  # over the hull's length, breadth and height
_SAME_PLANE = 1e-3
_THICKEST_WALL = 0.1  # of the breadth; solid space between two rooms is a bulkhead too


class Stations(NamedTuple):
    """Where the rays stand along one axis, and the places that they count for: a ray beside a plane counts for it."""

    rays: Array
    places: Array


class Depths(NamedTuple):
    """For each room, the depth (m) at which each ray enters it; infinite where it does not.

    `first` has the indices of each room's first ray, and `values` its own part of the grid, which may be empty.
    """

    along: Stations
    across: Stations
    first: list[tuple[int, int]]
    values: list[Array]


def flat_faces(mesh: Array, axis: int) -> tuple[Array, Array]:
    """Where a mesh has flat faces across an axis, and the net area (m²) that faces along that axis at each place."""
    flat = mesh[np.ptp(mesh[:, :, axis], axis=1) < 1e-6]
    areas = np.cross(flat[:, 1] - flat[:, 0], flat[:, 2] - flat[:, 0])[:, axis] / 2
    places, which = np.unique(flat[:, 0, axis].round(6), return_inverse=True)
    return places, np.asarray(np.bincount(which, areas, len(places)), float)


def planes_of(mesh: Array, axis: int) -> list[float]:
    """Where a mesh ends along an axis, and where it has flat faces across that axis, such as a step in a bulkhead."""
    corners, (places, areas) = mesh[:, :, axis], flat_faces(mesh, axis)
    return [float(corners.min()), float(corners.max()), *places[np.abs(areas) > 0.01].tolist()]


def stations(hull: Solid, rooms: Sequence[Array], axis: int, more: Sequence[float] = ()) -> Stations:
    """Rays on both sides of each plane of the rooms and of `more`, and evenly between those."""
    planes: list[float] = []
    for plane in sorted({*more, *(at for mesh in (hull.triangles, *rooms) for at in planes_of(mesh, axis))}):
        if not planes or plane - planes[-1] > _SAME_PLANE:
            planes.append(plane)
    rays, places, beside = [], [], _BESIDE[axis]
    for low, high in pairwise(planes):
        cell = np.linspace(low, high, max(3, 1 + int(np.ceil((high - low) / hull.size[axis] * _LEAST_RAYS[axis]))))
        places.append(cell)
        rays.append(np.append(cell[:-1] + beside, high - beside))
    return Stations(np.concatenate(rays), np.concatenate(places))


def _entries(mesh: Array, xs: Array, ts: Array) -> tuple[tuple[int, int], Array]:
    """The least third coordinate inside the mesh, for the rays that pass through its bounding box."""
    (i, end_i), (j, end_j) = (
        np.searchsorted(at, [mesh[..., axis].min(), mesh[..., axis].max()]).tolist() for axis, at in enumerate((xs, ts))
    )
    least = np.full((end_i - i, end_j - j), np.inf)
    if least.size:
        rays, starts, _ = stretches_at(mesh, xs[i:end_i], ts[j:end_j])
        np.minimum.at(least.reshape(-1), rays, starts)
    return (i, j), least


def _whole(mesh: Array, xs: Array, ts: Array) -> Array:
    (i, j), own = _entries(mesh, xs, ts)
    least = np.full((len(xs), len(ts)), np.inf)
    least[i : i + own.shape[0], j : j + own.shape[1]] = own
    return least


def _seen_from(mesh: Array, side: int) -> Array:
    """The mesh in axes of x, z and the distance inboard from starboard (1) or port (-1)."""
    turned: Array = mesh[:, ::-side, [0, 2, 1]] * (1, 1, side)
    return turned


def shell_at(hull: Solid, xs: Array, waterline: float, side: int) -> Array:
    """Where the waterline (m) meets the side at each x, as `_seen_from` counts. Past its ends, the centre plane."""
    height = np.array([min(waterline, hull.high[2] - 0.001) + _BESIDE[2] / 3])
    shell = _whole(_seen_from(hull.triangles, side), xs, height)[:, 0]
    return np.where(np.isfinite(shell), shell, 0.0)


def from_side(
    hull: Solid, rooms: Sequence[Array], along: Stations, up: Stations, waterline: float, side: int
) -> Depths:
    """The depths inboard from starboard (1) or port (-1), counted from the shell at the waterline."""
    shell = shell_at(hull, along.rays, waterline, side)
    found = [_entries(_seen_from(mesh, side), along.rays, up.rays) for mesh in rooms]
    return Depths(along, up, [at for at, _ in found], [own - shell[i : i + len(own), None] for (i, _), own in found])


def from_bottom(
    hull: Solid,
    rooms: Sequence[Array],
    along: Stations,
    across: Stations,
    waterline: float,
    *,
    shell_only: bool = False,
) -> Depths:
    """The heights above the bottom at the centre plane, or above the base line where that is higher.

    Between two hulls the lowest point of the section counts. With `shell_only`, each ray ends in the first room.
    """
    shell = _whole(hull.triangles, along.rays, across.rays)
    middle = _whole(hull.triangles, along.rays, _BESIDE[1:2])[:, 0]
    keel = np.maximum(0.0, np.where(middle < waterline, middle, shell.min(axis=1)))
    keel[np.isinf(keel)] = 0.0
    found, lowest = [_entries(mesh, along.rays, across.rays) for mesh in rooms], np.full(shell.shape, np.inf)
    windows = [(slice(i, i + own.shape[0]), slice(j, j + own.shape[1])) for (i, j), own in found]
    for window, (_, own) in zip(windows, found, strict=True):
        lowest[window] = np.minimum(lowest[window], own)
    values = [
        np.where(shell_only & (own > lowest[window] + _SAME_PLANE), np.inf, own) - keel[window[0], None]
        for window, (_, own) in zip(windows, found, strict=True)
    ]
    return Depths(along, across, [first for first, _ in found], values)


def longitudinal_bulkheads(
    hull: Solid, rooms: Sequence[Array], along: Stations, up: Stations, waterline: float
) -> dict[tuple[int, int], float]:
    """For each two rooms that lie side by side, the least distance (m) from their bulkhead to the shell."""
    found = [stretches_at(_seen_from(mesh, 1), along.rays, up.rays) for mesh in rooms]
    owners = np.repeat(np.arange(len(rooms)), [len(rays) for rays, _, _ in found])
    rays, starts, ends = (np.concatenate(column) for column in zip(*found, strict=True))
    order = np.lexsort((starts, rays))
    before, after = order[:-1], order[1:]
    meet = (rays[before] == rays[after]) & (owners[before] != owners[after])
    meet &= np.abs(starts[after] - ends[before]) < _THICKEST_WALL * hull.size[1]
    before, after = before[meet], after[meet]
    starboard, port = (shell_at(hull, along.rays, waterline, side)[rays[after] // len(up.rays)] for side in (1, -1))
    distances = np.minimum(ends[before] - starboard, -starts[after] - port)
    least: dict[tuple[int, int], float] = {}
    for one, other, distance in zip(owners[before].tolist(), owners[after].tolist(), distances.tolist(), strict=True):
        least[one, other] = min(distance, least.get((one, other), distance))
    return least
