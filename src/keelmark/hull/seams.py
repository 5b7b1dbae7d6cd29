"""Closes the seams that CAD programs leave between surfaces: hair gaps, and vertices on a neighbour's edge."""

import numpy as np

from keelmark.hull.topology import Mesh, components

_MOST_OPEN_EDGES = 100_000  # past this it is no seam
_MOST_CANDIDATES = 5_000_000


def stitched(mesh: Mesh, gap: float) -> Mesh:
    """The mesh with every seam closed that is narrower than `gap`, in the mesh's own unit."""
    from scipy.spatial import KDTree  # slow to import, and a sound mesh never gets here

    if len(mesh.open_edges) > 10 * _MOST_OPEN_EDGES:
        return mesh
    loose = np.unique(np.concatenate([ends[mesh.open_edges] for ends in mesh.ends]))
    tree = KDTree(mesh.points[loose])
    nearest = np.asarray(tree.query(tree.data, k=list(range(2, 13)), distance_upper_bound=gap)[1])
    a, column = np.nonzero(nearest < len(loose))
    faces = components(len(mesh.points), loose[a], loose[nearest[a, column]])[mesh.faces]
    mesh = Mesh(mesh.points, faces[(faces != faces[:, [1, 2, 0]]).all(axis=1)])
    for _ in range(3):  # one edge of a face at a time
        if not 0 < len(mesh.open_edges) <= _MOST_OPEN_EDGES or (split := _split_edges(mesh, gap)) is mesh:
            break
        mesh = split
    return mesh


def _split_edges(mesh: Mesh, gap: float) -> Mesh:
    from scipy.spatial import KDTree

    edges, points = mesh.open_edges, mesh.points
    starts, ends = mesh.ends[0][edges], mesh.ends[1][edges]
    loose = np.union1d(starts, ends)
    tree, along = KDTree(points[loose]), points[ends] - points[starts]
    lengths = np.linalg.norm(along, axis=1)
    if np.sum(tree.query_ball_point(mesh.middle_of(edges), lengths / 2, return_length=True)) > _MOST_CANDIDATES:
        return mesh
    fans: dict[int, list[tuple[int, int, int]]] = {}
    for index, near in enumerate(tree.query_ball_point(mesh.middle_of(edges), np.maximum(lengths / 2 - gap, 0))):
        face, corner = divmod(int(edges[index]), 3)
        if near and face not in fans:
            apex, vertices = int(mesh.faces[face, corner - 1]), loose[near]
            offsets, direction = points[vertices] - points[starts[index]], along[index] / lengths[index]
            run = offsets @ direction
            on_edge = (np.linalg.norm(offsets - run[:, None] * direction, axis=1) < gap) & (vertices != apex)
            if on_edge.any():
                chain = [starts[index], *vertices[on_edge][np.argsort(run[on_edge])], ends[index]]
                fans[face] = [(chain[i], chain[i + 1], apex) for i in range(len(chain) - 1)]
    if not fans:
        return mesh
    added = np.array([triangle for fan in fans.values() for triangle in fan])
    return Mesh(points, np.concatenate([np.delete(mesh.faces, list(fans), axis=0), added]))
