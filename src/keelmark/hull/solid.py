"""A closed triangle mesh, and its exact volume and waterplane under any number of waterlines at once.

Each face's signed tetrahedron to the centre is worked out once. Under a waterline the wet faces are summed from that
table, a cut face adds or takes away one tip triangle, and the cuts give the waterplane that closes the volume.
Faces are grouped in small boxes, so only the groups near the waterline are looked at face by face.
"""

from typing import Any, NamedTuple

import numpy as np

from keelmark.core.arrays import Array

_MOST_GROUP_TESTS = 400_000  # waterlines times groups in one batch, which bounds the memory
_NEXT, _PREVIOUS = np.array([1, 2, 0]), np.array([2, 0, 1])
# By which corners are wet, as bits: the corner that is alone on its side, and +1 if that one is wet.
_TIP = np.array([0, 0, 1, 2, 2, 1, 0, 0])
_SIGN = np.array([0.0, 1, 1, -1, 1, -1, -1, 0])
_MOSTLY_WET = np.array([0.0, 0, 0, 1, 0, 1, 1, 1])


class Frame(NamedTuple):
    """The earth's axes in the ship's, one row for each attitude. The trim angle is positive by the head."""

    ahead: Array
    port: Array
    up: Array

    @classmethod
    def at(cls, heel: Array, trim: Array) -> "Frame":
        """The earth's axes at each heel and trim angle, in radians."""
        sin_heel, cos_heel, sin_trim, cos_trim = np.sin(heel), np.cos(heel), np.sin(trim), np.cos(trim)
        return cls(
            np.array([cos_trim, sin_heel * sin_trim, cos_heel * sin_trim]).T,
            np.array([0 * heel, cos_heel, -sin_heel]).T,
            np.array([-sin_trim, sin_heel * cos_trim, cos_heel * cos_trim]).T,
        )


class Immersion(NamedTuple):
    """The volume under water and the waterplane, with their moments, in SI units.

    Moments are about the solid's centre, along the earth's axes: u ahead, v to port and w up.
    """

    volume: Array
    moment_u: Array
    moment_v: Array
    moment_w: Array
    area: Array
    area_u: Array
    area_v: Array
    area_uu: Array
    area_uv: Array
    area_vv: Array


def tetrahedra(triangles: Array) -> Array:
    """The signed volume between each triangle and the origin."""
    (ax, ay, az), (bx, by, bz), (cx, cy, cz) = triangles.transpose(1, 2, 0)
    volumes: Array = (ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx)) / 6
    return volumes


def volume_within(triangles: Array) -> float:
    """The volume of a closed mesh, which may have no faces. It is taken about a corner, to lose no digits far out."""
    return float(tetrahedra(triangles - triangles[0, 0]).sum()) if len(triangles) else 0.0


class Solid:
    """A closed mesh, prepared so that it can be cut by many waterlines quickly.

    `triangles` is faces × corners × axes, anticlockwise seen from outside. Water levels count from `centre`.
    """

    def __init__(self, triangles: Array) -> None:
        self.triangles = triangles
        by_axis = np.ascontiguousarray(triangles.transpose(2, 1, 0))
        self.low: Array = by_axis.min(axis=(1, 2))
        self.high: Array = by_axis.max(axis=(1, 2))
        self.centre: Array = (self.low + self.high) / 2
        self.size: Array = self.high - self.low
        by_axis = by_axis - self.centre[:, None, None]
        self._group = 8 if len(triangles) < 20_000 else 16 if len(triangles) < 400_000 else 32
        order = neighbourly_order(by_axis.sum(axis=1) / (3 * self.size[:, None]) + 0.5)
        padding = -len(order) % self._group
        by_axis = by_axis.take(np.pad(order, (0, padding), "edge"), axis=2)
        by_axis[:, :, len(order) :] = by_axis[:, :1, len(order) :]  # shrunk to points, which count for nothing
        self._points = by_axis.reshape(3, -1)
        self._volumes = tetrahedra(by_axis.T)
        table = np.column_stack([self._volumes, (by_axis.sum(axis=1) * self._volumes / 4).T])
        self._faces = table.reshape(-1, self._group, 4)
        self._groups = self._faces.sum(axis=1)
        grouped = by_axis.reshape(3, 3, -1, self._group).transpose(2, 0, 1, 3)
        self._corners = np.ascontiguousarray(grouped).reshape(-1, 3, 3 * self._group)
        low, high = self._corners.min(axis=2), self._corners.max(axis=2)
        self._middles, self._halves = (low + high).T / 2, (high - low).T / 2 + 1e-12 * self.size.max()
        total = self._groups.sum(axis=0)
        self.volume = float(total[0])
        self.centroid: Array = self.centre + total[1:] / (total[0] or 1)

    def reach(self, up: Array) -> tuple[Array, Array]:
        """Water levels that are sure to lie under and over the whole solid."""
        bounds = []
        for part in self._batches(len(up)):
            middles, halves = up[part] @ self._middles, np.abs(up[part]) @ self._halves
            bounds.append([(middles - halves).min(axis=1), (middles + halves).max(axis=1)])
        low, high = np.concatenate(bounds, axis=1)
        return low, high

    def _batches(self, count: int) -> list[slice]:
        step = max(1, min(_MOST_GROUP_TESTS // len(self._groups), 64))
        return [slice(start, start + step) for start in range(0, count, step)]

    def immerse(self, frame: Frame, level: Array) -> Immersion:
        """The volume and the waterplane under each water level (m), exact by the divergence theorem."""
        parts = [
            self._immerse(Frame(*(axis[part] for axis in frame)), level[part]) for part in self._batches(len(level))
        ]
        return Immersion(*(parts[0] if len(parts) == 1 else np.concatenate(parts, axis=1)))

    def _immerse(self, frame: Frame, level: Array) -> Array:
        (ahead, port, up), count, size = frame, len(level), self._group
        heights, halves = up @ self._middles - level[:, None], np.abs(up) @ self._halves
        wet = (heights < -halves) @ self._groups
        attitude, group = np.divmod(np.flatnonzero(np.abs(heights) <= halves), len(self._groups))

        # A corner is wet if it is strictly under water. With no tolerance, corners on the waterline need no care.
        depths = np.einsum("pa,pac->pc", up.take(attitude, axis=0), self._corners.take(group, axis=0))
        depths -= level.take(attitude)[:, None]
        bits = (depths < 0).view(np.uint8)
        codes = bits[:, :size] + 2 * bits[:, size : 2 * size] + 4 * bits[:, 2 * size :]
        mostly_wet = np.einsum("pf,pfq->qp", _MOSTLY_WET.take(codes), self._faces.take(group, axis=0))
        wet = wet.T + _sums(mostly_wet, attitude, count)

        cut = np.flatnonzero((codes - np.uint8(1)) < 6)  # 0 wraps round to 255
        pair, place = np.divmod(cut, size)
        code, attitude, face = codes.take(cut), attitude.take(pair), group.take(pair) * size + place
        tip, sign = _TIP.take(code), _SIGN.take(code)
        corners = np.array([tip, _NEXT.take(tip), _PREVIOUS.take(tip)])
        depth = depths.take(corners * size + (pair * (3 * size) + place))
        points = self._points.take(corners * len(self._volumes) + face, axis=1)
        shares = depth[0] / (depth[0] - depth[1:])
        ends = points[:, :1] + shares * (points[:, 1:] - points[:, :1])  # axes × the cut's two ends × faces

        terms = np.empty((10, len(cut)))
        terms[0] = sign * self._volumes.take(face) * shares[0] * shares[1]
        terms[1:4] = terms[0] * (points[:, 0] + ends[:, 0] + ends[:, 1])
        u0, u1 = np.einsum("af,aef->ef", ahead.T.take(attitude, axis=1), ends)
        v0, v1 = np.einsum("af,aef->ef", port.T.take(attitude, axis=1), ends)
        u, v = u0 + u1, v0 + v1
        terms[4] = sign * (u1 * v0 - u0 * v1)
        terms[5:] = u, v, u * u - u0 * u1, u * v + u0 * v0 + u1 * v1, v * v - v0 * v1
        terms[5:] *= terms[4]
        sums: Array = _sums(terms, attitude, count) / _DIVISORS

        moments, (area, area_u, area_v) = (wet[1:] + sums[1:4]).T, sums[4:7]
        # The cone from the centre to the waterplane closes the volume.
        sums[0] += wet[0] + area * level / 3
        sums[1] = (moments * ahead).sum(axis=1) + area_u * level / 4
        sums[2] = (moments * port).sum(axis=1) + area_v * level / 4
        sums[3] = (moments * up).sum(axis=1) + area * level**2 / 4
        return sums

    def section(self, normal: Array, level: float) -> Array:
        """The cut by one plane, as segments × ends × axes in the ship's own coordinates.

        Seen from the side that the normal points to, the segments run anticlockwise round the solid.
        """
        depths = (normal @ self._points - level).reshape(3, -1)
        codes = np.array([1, 2, 4]) @ (depths < 0)
        face = np.flatnonzero((codes > 0) & (codes < 7))
        tip = _TIP[codes[face]]
        corners = np.array([tip, _NEXT[tip], _PREVIOUS[tip]])
        depth, points = depths[corners, face], self._points.T[corners * len(codes) + face]
        ends: Array = points[0] + (depth[0] / (depth[0] - depth[1:]))[..., None] * (points[1:] - points[0])
        ends = np.where(_SIGN[codes[face], None] > 0, ends[::-1], ends)
        return ends.transpose(1, 0, 2) + self.centre


_DIVISORS = np.array([1.0, 4, 4, 4, 2, 6, 6, 12, 24, 12])[:, None]


def _sums(terms: Array, owners: Any, count: int) -> Array:
    """The columns added up for each owner. Owners are in order, and some may have none."""
    bounds, sums = np.searchsorted(owners, np.arange(count + 1)), np.zeros((len(terms), count))
    if len(owners):
        present = bounds[:-1] < bounds[1:]
        sums[:, present] = np.add.reduceat(terms, bounds[:-1][present], axis=1)
    return sums


def neighbourly_order(places: Array) -> Any:
    """Morton order of places in the unit cube. A waterplane is nearly parallel to x, so groups may be long that way."""
    spread = sum(((np.arange(1024) >> bit) & 1) << (3 * bit) for bit in range(10))
    x, y, z = np.take(spread, np.clip(places * [[255], [1023], [1023]], 0, 1023).astype(np.intp))
    return np.argsort(x | y << 1 | z << 2)
