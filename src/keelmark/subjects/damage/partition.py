"""Whether the rooms part the hull between them: the space that lies in two rooms, or in none."""

from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.facts.base import Dossier
from keelmark.hull import clipping, spaces
from keelmark.hull.flooding.depths import planes_of, stations
from keelmark.hull.solid import Frame, Solid, volume_within
from keelmark.hull.winding import stretches_at
from keelmark.subjects.damage.rooms import Room, rooms_in

# Boxes share their figures, so they fit exactly. Two meshes of one curved surface differ a little.
_OF_BOXES, _OF_MESHES, _OF_THE_HULL = 1e-4, 0.01, 1e-5
_FED_BY_ONE = 200.0  # m³ that 1 m² of opening fills in about a minute, under a head of some metres
_THINNEST_GAP = 0.1  # metres; what is this thick every way is no sliver between two meshes


class Overlap(NamedTuple):
    """Two rooms, and the volume (m³) that lies in both."""

    one: Room
    other: Room
    volume: float


class Gap(NamedTuple):
    """The volume (m³) of the hull that lies in no room, and a point in the largest part of it."""

    volume: float
    point: Array


def overlaps_in(dossier: Dossier) -> list[Overlap]:
    """Each pair of rooms that share more space than rounding explains."""
    rooms = rooms_in(dossier)
    real = [room for room in rooms.all if len(room.inside)]
    ends = [(room.inside.min(axis=(0, 1)).tolist(), room.inside.max(axis=(0, 1)).tolist()) for room in real]
    found = []
    for (one, (low, high)), (other, (start, end)) in combinations(zip(real, ends, strict=True), 2):
        if all(min(high[axis], end[axis]) - max(low[axis], start[axis]) > 1e-3 for axis in range(3)):
            assert rooms.hull
            share = _OF_BOXES if one.boxes and other.boxes else _OF_MESHES
            if (volume := _shared(one, other, rooms.hull)) > share * min(one.volume, other.volume):
                found.append(Overlap(one, other, volume))
    return found


def _shared(one: Room, other: Room, hull: Solid) -> float:
    if one.boxes and other.boxes:
        both = (first.shared_with(second) for first, second in product(one.boxes, other.boxes))
        return sum(volume_within(clipping.in_box(hull.triangles, *corners)) for corners in both if corners is not None)
    if one.boxes or other.boxes:
        boxed, mesh = (one, other) if one.boxes else (other, one)
        return sum(volume_within(clipping.in_box(mesh.inside, *box.corners)) for box in boxed.boxes)
    return spaces.shared_volume(Solid(one.inside), Solid(other.inside))


def gap_in(dossier: Dossier) -> Gap | None:
    """The space that lies in no room; None if there is no more than rounding explains."""
    rooms = rooms_in(dossier)
    if (hull := rooms.hull) is None:
        return None
    real = [room for room in rooms.all if len(room.inside)]
    volume = hull.volume - sum(room.volume for room in real)
    of_meshes = sum(room.volume for room in real if not room.boxes)
    if volume <= _OF_THE_HULL * hull.volume and not of_meshes:
        return None
    meshes, rounding = [room.inside for room in real], _OF_THE_HULL * hull.volume + _OF_MESHES * of_meshes
    xs, ys = (np.unique(stations(hull, meshes, axis).places) for axis in (0, 1))
    rays, starts, ends = _uncovered(hull, meshes, xs[:-1] + 0.4913 * np.diff(xs), ys[:-1] + 0.5129 * np.diff(ys))
    if not len(rays):
        return Gap(volume, hull.centroid) if volume > rounding else None
    i, j = np.divmod(rays, len(ys) - 1)
    sizes = np.array([np.diff(xs)[i], np.diff(ys)[j], ends - starts])
    thick = (sizes.min(axis=0) > _THINNEST_GAP) * sizes.prod(axis=0)
    # Beside a curved mesh, an upright ray may run a long way through a sliver.
    is_room = thick.sum() > (0.1 * _OF_MESHES * of_meshes)
    if not is_room and volume <= rounding:
        return None
    at = int((thick if thick.any() else sizes.prod(axis=0)).argmax())
    point = np.array([xs[i[at] : i[at] + 2].mean(), ys[j[at] : j[at] + 2].mean(), (starts[at] + ends[at]) / 2])
    return Gap(max(volume, float(thick.sum()) if of_meshes else 0.0), point)


def _uncovered(hull: Solid, meshes: list[Array], xs: Array, ys: Array) -> tuple[Array, Array, Array]:
    """The hull less the rooms is one mesh, in which the faces of the rooms point inward."""
    return stretches_at(np.concatenate([hull.triangles, *(mesh[:, ::-1] for mesh in meshes)]), xs, ys)


def is_in_pieces(room: Room, waterline: float) -> bool:
    """Whether a room has parts that do not touch, or that only a duct joins under the waterline (m)."""
    if not len(room.inside):
        return False
    joined, rest = list(room.boxes[:1]), list(room.boxes[1:])
    while touching := [box for box in rest if any(box.touches(other) for other in joined)]:
        joined, rest = joined + touching, [box for box in rest if box not in touching]
    low, high = room.inside.min(axis=(0, 1)) - 1, room.inside.max(axis=(0, 1)) + 1
    wet = clipping.in_box(room.inside, low, np.array([*high[:2], waterline]))
    return bool(rest) or _has_a_neck(wet, 1) or (len(room.boxes) != 1 and _has_a_neck(room.inside, 0))


def _has_a_neck(faces: Array, axis: int) -> bool:
    """Whether a section across x (0) or y (1) is too small for the part behind it, of over 2 % of the volume."""
    if volume_within(faces) < 1e-3:
        return False
    solid, planes = Solid(faces), np.unique(planes_of(faces, axis))
    between = (planes[:-1] + 0.4993 * np.diff(planes))[np.diff(planes) > 1e-3] - solid.centre[axis]
    levels = np.concatenate([np.linspace(-0.4993, 0.4997, 41) * solid.size[axis], between])
    cuts = solid.immerse(
        Frame.at(np.full(len(levels), axis * np.pi / 2), np.full(len(levels), (axis - 1) * np.pi / 2)), levels
    )
    behind = np.minimum(cuts.volume, solid.volume - cuts.volume)
    return bool(((_FED_BY_ONE * cuts.area < behind) & (behind > 0.02 * solid.volume)).any())
