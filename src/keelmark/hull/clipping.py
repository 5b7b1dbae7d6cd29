"""The part of a closed mesh that lies in a box."""

from typing import Any

import numpy as np

from keelmark.core.arrays import Array


def in_box(triangles: Array, low: Array, high: Array) -> Array:
    """The closed mesh of what lies between two corners. It has no faces if nothing does."""
    for axis in range(3):
        for level, side in ((low[axis], -1), (high[axis], 1)):
            triangles = _clipped(triangles, axis, float(level), side)
    return triangles


def _clipped(triangles: Array, axis: int, level: float, side: int) -> Array:
    """What lies on the near side of a plane, closed by a fan. Where the cut is hollow, faces of the fan cancel."""
    beyond = side * (triangles[:, :, axis] - level)
    kept = beyond < 0
    counts = kept.sum(axis=1)
    cut = (counts == 1) | (counts == 2)
    if not cut.any():
        return np.compress(counts == 3, triangles, axis=0)
    alone = counts[cut] == 1  # the tip is the one corner that is kept, or else the one that is not
    order = ((kept[cut] == alone[:, None]).argmax(axis=1)[:, None] + np.arange(3)) % 3
    tip, second, third = np.take_along_axis(triangles[cut], order[:, :, None], axis=1).transpose(1, 0, 2)
    at_tip, at_second, at_third = np.take_along_axis(beyond[cut], order, axis=1).T
    near = tip + (at_tip / (at_tip - at_second))[:, None] * (second - tip)
    far = tip + (at_tip / (at_tip - at_third))[:, None] * (third - tip)
    near[:, axis] = far[:, axis] = level
    middle = np.broadcast_to(np.concatenate([near, far]).mean(axis=0), near.shape).copy()
    middle[:, axis] = level
    faces = [
        (alone, (tip, near, far)),
        (alone, (far, near, middle)),
        (~alone, (near, second, third)),
        (~alone, (near, third, far)),
        (~alone, (near, far, middle)),
    ]
    return np.concatenate([triangles[counts == 3], *(np.stack(corners, axis=1)[which] for which, corners in faces)])


def with_fewer_faces(triangles: Array, low: Array, high: Array) -> Array:
    """What `in_box` gave, with each flat side as one fan over its outline. It is the same solid."""
    for axis in range(3):
        for level in (low[axis], high[axis]):
            if (flat := (triangles[:, :, axis] == level).all(axis=1)).any():
                edges = _outline(triangles[flat], [other for other in range(3) if other != axis], low, high)
                fan = np.concatenate([np.broadcast_to(edges[:1, :1], (len(edges), 1, 3)), edges], axis=1)
                has_area = np.abs(np.cross(fan[:, 1] - fan[:, 0], fan[:, 2] - fan[:, 0])[:, axis]) > 1e-14
                triangles = np.concatenate([triangles[~flat], fan[has_area]])
    return triangles


def _outline(faces: Array, axes: list[int], low: Array, high: Array) -> Array:
    """The edges of faces in one plane that do not cancel. Those along an edge of the box are joined up."""
    edges = np.stack([faces, np.roll(faces, -1, axis=1)], axis=2).reshape(-1, 2, 3)
    joined = []
    for axis in axes:
        for level in (low[axis], high[axis]):
            along = (edges[:, :, axis] == level).all(axis=1)
            points, counts = _net(edges[along].reshape(-1, 3), np.tile([-1, 1], along.sum()))
            spokes = np.stack([np.broadcast_to(points[:1], points.shape), points], axis=1)
            joined.append(_repeated(spokes[1:], counts[1:]))
            edges = edges[~along]
    is_reversed = (edges[:, 0] - edges[:, 1]) @ (1.0, 0.7071, 0.3183) > 0
    rest, counts = _net(np.where(is_reversed[:, None, None], edges[:, ::-1], edges), np.where(is_reversed, -1, 1))
    return np.concatenate([*joined, _repeated(rest, counts)])


def _net(items: Array, signs: Any) -> tuple[Array, Any]:
    """The distinct items whose signs do not add up to zero, and those sums."""
    if not len(items):
        return items, signs
    keys = items.reshape(len(items), -1).round(9) + 0.0
    _, first, which = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    sums = np.bincount(which.reshape(-1), signs).astype(np.intp)
    return items[first[sums != 0]], sums[sums != 0]


def _repeated(edges: Array, counts: Any) -> Array:
    return np.repeat(np.where((counts < 0)[:, None, None], edges[:, ::-1], edges), np.abs(counts), axis=0)
