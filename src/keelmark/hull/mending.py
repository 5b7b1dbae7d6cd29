"""Makes a sound closed mesh of what a program exported: mends what is safe to mend, and names the rest."""

from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.seams import stitched
from keelmark.hull.solid import tetrahedra
from keelmark.hull.topology import Indices, Mesh
from keelmark.hull.winding import miscounted

Repair = Literal["degenerate", "repeated", "seams", "mirrored", "decked", "inverted"]
Fault = Literal["open", "crowded", "one_sided", "twice", "folded", "flat", "scattered"]
SEAM = 1e-5  # the widest gap that is closed, as a share of the mesh's greatest size
MOST_BODIES = 200
_NOTABLE_MISCOUNT = 1e-5  # as a share of the volume; rounded coordinates give a little


class MeshError(ValueError):
    """A fault in a mesh that cannot safely be mended, with a place near it."""

    def __init__(self, fault: Fault, position: Array, count: int = 0) -> None:
        super().__init__(fault)
        self.fault, self.position, self.count = fault, position, count


class Mended(NamedTuple):
    """A closed mesh whose faces all point outward.

    `sheer` holds the points along which a missing deck was closed. `repairs` counts the faces of each kind.
    """

    triangles: Array
    sheer: Array | None
    repairs: dict[Repair, int]


def mend(triangles: Array, *, as_hull: bool = True) -> Mended:
    """Make a closed mesh of these triangles, or raise MeshError. Only a hull is mirrored or given a deck."""
    repairs: dict[Repair, int] = {}
    gap = SEAM * float(np.ptp(np.ascontiguousarray(triangles.reshape(-1, 3).T), axis=1).max())
    mesh = _cleaned(Mesh.welded(triangles), gap, repairs)
    if as_hull and (whole := _mirrored(mesh, gap)) is not None:
        repairs["mirrored"] = 1
        mesh = _cleaned(Mesh.welded(whole), gap, {})
    if len(mesh.crowded_edges):
        raise MeshError("crowded", mesh.middle_of(mesh.crowded_edges)[0], len(mesh.crowded_edges))
    if (found := mesh.shells()) is None:
        raise MeshError("one_sided", mesh.points.mean(axis=0))
    labels, turned = found
    mesh, own, sheer = mesh.turned(turned), len(labels), None
    shell = (np.cumsum(labels == np.arange(own)) - 1)[labels]
    if len(mesh.open_edges):
        mesh, shell, sheer = _decked(mesh, shell, as_hull)
        repairs["decked"] = 1
    volumes = np.bincount(shell, tetrahedra(mesh.triangles - mesh.points.mean(axis=0)))
    if np.abs(volumes).sum() <= gap * (gap / SEAM) ** 2 / 100:
        raise MeshError("flat", mesh.points.mean(axis=0))
    repairs["inverted"] = int((turned ^ (volumes < 0)[shell[:own]]).sum())
    sound = mesh.turned((volumes < 0)[shell]).triangles
    _check_bodies(sound, shell, float(np.abs(volumes).sum()))
    return Mended(sound, sheer, {kind: count for kind, count in repairs.items() if count})


def _is_closed(mesh: Mesh) -> bool:
    return not len(mesh.open_edges) and not len(mesh.crowded_edges)


def _cleaned(mesh: Mesh, gap: float, repairs: dict[Repair, int]) -> Mesh:
    count, faces = len(mesh.faces), mesh.faces
    mesh = mesh.only((faces[:, 0] != faces[:, 1]) & (faces[:, 1] != faces[:, 2]) & (faces[:, 2] != faces[:, 0]))
    if not _is_closed(mesh):
        a, b, c = mesh.triangles.transpose(1, 0, 2)
        longest = np.max([np.linalg.norm(edge, axis=1) for edge in (b - a, c - b, a - c)], axis=0)
        mesh = mesh.only(np.linalg.norm(np.cross(b - a, c - a), axis=1) > 1e-4 * gap * longest)
    repairs["degenerate"], count = count - len(mesh.faces), len(mesh.faces)
    if not count:
        raise MeshError("flat", mesh.points.mean(axis=0))
    if len(mesh.crowded_edges):
        mesh = _without_repeats(mesh)
        repairs["repeated"] = count - len(mesh.faces)
    if unclosed := len(mesh.open_edges):
        mesh = stitched(mesh, gap)
        repairs["seams"] = max(0, unclosed - len(mesh.open_edges))
    return mesh


def _without_repeats(mesh: Mesh) -> Mesh:
    """One of each face; or neither of two that lie back to back, as in a skeg of no thickness."""
    a, b, c = mesh.faces.T
    _, firsts, kinds = np.unique(np.sort(mesh.faces, axis=1), axis=0, return_index=True, return_inverse=True)
    turns = np.bincount(kinds.ravel(), np.sign(b - a) * np.sign(c - b) * np.sign(c - a))
    options = [Mesh(mesh.points, mesh.faces[np.sort(kept)]) for kept in (firsts, firsts[turns != 0]) if len(kept)]
    return min(options, key=lambda option: len(option.open_edges) + len(option.crowded_edges))


def _mirrored(mesh: Mesh, gap: float) -> Array | None:
    """The whole of half a hull that is open on the centre plane."""
    if not len(mesh.open_edges):
        return None
    y = mesh.triangles[:, :, 1]
    if (y.min() < -gap and y.max() > gap) or not (np.abs(mesh.middle_of(mesh.open_edges)[:, 1]) <= gap).any():
        return None
    half = mesh.triangles[(np.abs(y) > gap).any(axis=1)]
    half[:, :, 1] *= np.abs(half[:, :, 1]) > gap
    return np.concatenate([half, half[:, ::-1] * (1, -1, 1)]) if len(half) else None


def _decked(mesh: Mesh, shell: Indices, allowed: bool) -> tuple[Mesh, Indices, Array]:
    """Closes each shell whose only opening is where its deck should be. Any other opening is a hole."""
    edges = mesh.open_edges
    faces, shells, sheers = [mesh.faces], [shell], []
    for number in np.unique(shell[edges // 3]):
        own = edges[shell[edges // 3] == number]
        loops = _loops(mesh.ends[1][own], mesh.ends[0][own])
        body = mesh.points[mesh.faces[shell == number]]
        deck = next((loop for loop in loops if allowed and _is_sheer(mesh.points[loop], body)), None)
        if deck is None or len(deck) < len(own):
            holes = own[~np.isin(mesh.ends[0][own], deck or [])]
            raise MeshError("open", mesh.middle_of(holes if len(holes) else own)[0], len(edges) - len(deck or []))
        faces.append(_ladder(deck, mesh.points[:, 0]))
        shells.append(np.full(len(faces[-1]), number))
        sheers.append(mesh.points[deck])
    return Mesh(mesh.points, np.concatenate(faces)), np.concatenate(shells), np.concatenate(sheers)


def _loops(starts: Indices, ends: Indices) -> list[list[int]]:
    following, loops = dict(zip(starts.tolist(), ends.tolist(), strict=True)), []
    while following:
        first, vertex = following.popitem()
        loop = [first]
        while vertex in following:
            loop.append(vertex)
            vertex = following.pop(vertex)
        if vertex == first:
            loops.append(loop)
    return loops


def _is_sheer(loop: Array, body: Array) -> bool:
    """A sheer line lies high, and encloses most of the hull as seen from above."""
    (x, y, z), (a, b, c) = loop.T, body.transpose(1, 0, 2)
    enclosed = abs(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    plan = (np.abs(np.cross(b - a, c - a)[:, 2]).sum() / 2 + enclosed) / 2
    low, high = body[:, :, 2].min(), body[:, :, 2].max()
    return bool(enclosed > 0.7 * plan and z.min() > low + 0.3 * (high - low))


def _ladder(loop: list[int], x: Array) -> Indices:
    """Triangles from side to side, aft to fore, so that the deck follows the sheer."""
    start = int(np.argmin(x[loop]))
    loop, faces = loop[start:] + loop[:start], []
    ahead, behind = 0, len(loop)
    while behind - ahead > 1:
        here, there = loop[ahead], loop[behind % len(loop)]
        if x[loop[ahead + 1]] <= x[loop[behind - 1]]:
            ahead += 1
            faces.append((here, loop[ahead], there))
        else:
            behind -= 1
            faces.append((here, loop[behind], there))
    return np.array(faces[1:])  # the first starts from a single vertex


def check_winding(
    triangles: Array, volume: float, notable: float = _NOTABLE_MISCOUNT, box: Array | None = None
) -> None:
    """Raise MeshError if the mesh counts more than a `notable` share of its volume twice, or negatively."""
    corners = np.ascontiguousarray(triangles.reshape(-1, 3).T)
    low, high = (corners.min(axis=1), corners.max(axis=1)) if box is None else box
    if (found := miscounted(triangles, low, high, (96, 32))) and found.volume > notable * volume:
        raise MeshError("twice" if found.twice else "folded", found.position)


def _check_bodies(triangles: Array, shell: Indices, volume: float) -> None:
    """Separate bodies, as of a catamaran, are fine. Where two come near each other the search is finer."""
    if (count := int(shell.max()) + 1) > MOST_BODIES:
        raise MeshError("scattered", triangles[shell.argmax(), 0], count)
    check_winding(triangles, volume)
    bodies = [triangles[shell == number] for number in range(count)] if count > 1 else []
    boxes = [(body.min(axis=(0, 1)), body.max(axis=(0, 1))) for body in bodies]
    for one, other in combinations(range(len(bodies)), 2):
        shared = np.array([np.maximum(boxes[one][0], boxes[other][0]), np.minimum(boxes[one][1], boxes[other][1])])
        if (shared[0] < shared[1]).all():
            check_winding(np.concatenate([bodies[one], bodies[other]]), volume, _NOTABLE_MISCOUNT / 100, shared)
