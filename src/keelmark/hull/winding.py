"""Finds space that a closed mesh counts twice, or negatively: overlapping bodies, a shell in a shell, a fold."""

from typing import Any, NamedTuple

import numpy as np

from keelmark.core.arrays import Array

_MOST_HITS = 2_000_000  # face-and-ray pairs tried at once


class Miscount(NamedTuple):
    """A volume (m³) that is counted `twice`, or else negatively, with a place inside it."""

    volume: float
    position: Array
    twice: bool


def _grid(low: Array, high: Array, rays: tuple[int, int]) -> tuple[Array, Array]:
    """The first ray and the step. They lie off the middle of each cell, so that none runs along an edge of a mesh."""
    step = (high - low)[:2] / rays
    return low[:2] + step * (0.4142135624, 0.5772156649), step


def ray_hits(triangles: Array, low: Array, high: Array, rays: tuple[int, int]) -> Array:
    """Where a grid of vertical rays through a box meets a closed mesh, ray by ray and from the bottom up.

    The three rows are the ray's number, the height, and 1 on entering or -1 on leaving.
    """
    origin, step = _grid(low, high, rays)
    return hits_at(triangles, *(origin[axis] + step[axis] * np.arange(rays[axis]) for axis in (0, 1)))


def hits_at(triangles: Array, xs: Array, ys: Array) -> Array:
    """As `ray_hits`, for a ray at each pair of these rising values. They are numbered with y changing fastest."""
    x, y, z = np.ascontiguousarray(triangles.transpose(2, 1, 0))
    first_i, first_j = (np.searchsorted(at, c.min(axis=0)) for c, at in ((x, xs), (y, ys)))
    last_i, last_j = (np.searchsorted(at, c.max(axis=0), "right") - 1 for c, at in ((x, xs), (y, ys)))
    across = np.maximum(last_j - first_j + 1, 0)
    counts = np.maximum(last_i - first_i + 1, 0) * across
    faces = np.flatnonzero(counts)
    hits = []
    for batch in np.array_split(faces, counts.sum() // _MOST_HITS + 1):
        face = np.repeat(batch, counts[batch])
        i, j = np.divmod(
            np.arange(len(face)) - np.repeat(np.cumsum(counts[batch]) - counts[batch], counts[batch]), across[face]
        )
        i, j = i + first_i[face], j + first_j[face]
        u, v = x.take(face, axis=1) - xs[i], y.take(face, axis=1) - ys[j]
        weights = u[[1, 2, 0]] * v[[2, 0, 1]] - u[[2, 0, 1]] * v[[1, 2, 0]]
        inside = (weights > 0).all(axis=0) | (weights < 0).all(axis=0)
        weights, area = weights[:, inside], weights.sum(axis=0)[inside]
        hits.append([(i * len(ys) + j)[inside], (weights * z[:, face[inside]]).sum(axis=0) / area, -np.sign(area)])
    ray, height, entering = np.concatenate(hits, axis=1)
    # A ray that grazed an edge does not come out again; it proves nothing.
    sound = np.bincount(ray.astype(np.intp), entering)[ray.astype(np.intp)] == 0
    order = np.flatnonzero(sound)[np.lexsort((height[sound], ray[sound]))]
    return np.array([ray[order], height[order], entering[order]])


def stretches_at(triangles: Array, xs: Array, ys: Array) -> tuple[Any, Array, Array]:
    """Where those rays run inside a closed mesh: the ray's number, and the heights from and to. Faces may cancel."""
    rays, heights, entering = hits_at(triangles, xs, ys)
    inside = (np.cumsum(entering)[:-1] > 0) & (np.diff(heights) > 1e-7)
    return rays[:-1][inside].astype(np.intp), heights[:-1][inside], heights[1:][inside]


def miscounted(triangles: Array, low: Array, high: Array, rays: tuple[int, int]) -> Miscount | None:
    """The space in a box that the mesh counts twice or negatively, or None.

    It is found with a grid of vertical rays. On its way up, a ray must be inside the mesh once or not at all.
    """
    (origin, step), (ray, height, entering) = _grid(low, high, rays), ray_hits(triangles, low, high, rays)
    winding = np.cumsum(entering)[:-1]
    lengths = np.diff(height) * ((winding < 0) | (winding > 1))
    if not lengths.any():
        return None
    worst = int(lengths.argmax())
    position = np.append(origin + step * divmod(int(ray[worst]), rays[1]), height[worst] + lengths[worst] / 2)
    return Miscount(float(lengths.sum() * step.prod()), position, bool(winding[worst] > 1))
