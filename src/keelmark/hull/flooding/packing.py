"""Closed meshes as two flat arrays, which is the form that the compiled kernel reads."""

from collections.abc import Sequence

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.solid import neighbourly_order, tetrahedra

_FACES_IN_LEAF, _LEAVES_IN_BRANCH = 4, 8


class Pack:
    """Meshes in one set of axes, which count from `origin`. Each is a tree of boxes: a root, branches and leaves.

    A row of `faces` has three corners, and the volume and moments of the tetrahedron to the origin. A row of `nodes`
    has a box's middle and half sizes, those four sums, and the range of rows under it. `roots` has each mesh's row.
    """

    def __init__(self, meshes: Sequence[Array], origin: Array) -> None:
        faces, nodes, self.roots = [], [], list[int]()
        face_count = node_count = 0
        for mesh in meshes:
            own = _faces(mesh - origin)
            corners = own[:, :9].reshape(-1, 3, 3)
            level, first = np.column_stack([corners.min(axis=1), corners.max(axis=1), own[:, 9:]]), face_count
            for size in (_FACES_IN_LEAF, _LEAVES_IN_BRANCH, len(own)):
                level, spans = _grouped(level, size)
                low, high = level[:, :3], level[:, 3:6]
                nodes.append(np.column_stack([(low + high) / 2, (high - low) / 2 + 1e-9, level[:, 6:], spans + first]))
                first, node_count = node_count, node_count + len(level)
            self.roots.append(node_count - 1)
            faces.append(own)
            face_count += len(own)
        self.faces: Array = np.ascontiguousarray(np.concatenate(faces))
        self.nodes: Array = np.ascontiguousarray(np.concatenate(nodes))


def _faces(triangles: Array) -> Array:
    middles = triangles.mean(axis=1)
    places = (middles - middles.min(axis=0)) / np.maximum(np.ptp(middles, axis=0), 1e-9)
    triangles = triangles[neighbourly_order(places.T)]
    volumes = tetrahedra(triangles)
    return np.column_stack([triangles.reshape(-1, 9), volumes, triangles.sum(axis=1) * volumes[:, None] / 4])


def _grouped(boxes: Array, size: int) -> tuple[Array, Array]:
    """Rows of two corners and four sums, taken together `size` at a time, and the range of rows in each group."""
    starts = np.arange(0, len(boxes), size)
    low, high = np.minimum.reduceat(boxes[:, :3], starts), np.maximum.reduceat(boxes[:, 3:6], starts)
    spans = np.column_stack([starts, np.minimum(starts + size, len(boxes))]).astype(float)
    return np.column_stack([low, high, np.add.reduceat(boxes[:, 6:], starts)]), spans
