"""Cuts a floating hull into strips, each with its half section as straight panels.

A point of a section is a complex number: y to port, plus i times the height over the waterline, in metres.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.solid import Frame, Solid

STRIPS = 40
_WIDEST = 1 / 16  # of the length, between a hull's own stations
_PANELS, _MOST_CORNERS = 20, 30
_THINNEST = 1e-3  # of the greatest section's size; a thinner fin, or a line that runs out and back, is dropped


class HalfSection(NamedTuple):
    """The wet outline to port, as panels from `starts` to `ends`. The hull lies on their left.

    `lid` has the stretches of the waterline that lie inside the hull, from their inner y to their outer.
    """

    starts: Any
    ends: Any
    lid: Array

    @property
    def middles(self) -> Any:
        """The middle of each panel."""
        return (self.starts + self.ends) / 2

    @property
    def normals(self) -> Any:
        """Each panel's normal into the water, times its length."""
        return -1j * (self.ends - self.starts)

    @property
    def area(self) -> float:
        """That of the whole section under water, in m²."""
        return float(2 * (self.middles.real * self.normals.real).sum())

    @property
    def breadth(self) -> float:
        """That of the whole section at the waterline, in metres."""
        return float(2 * np.diff(self.lid).sum())


class Strips(NamedTuple):
    """The hull as strips: the x of each section from the centre of gravity, and the length that it stands for."""

    x: Array
    lengths: Array
    sections: list[HalfSection]

    @property
    def volume(self) -> float:
        """What the strips displace, in m³."""
        return float(self.lengths @ [section.area for section in self.sections])

    @property
    def lcb(self) -> float:
        """The x of the centre of that volume."""
        return float(self.x * self.lengths @ [section.area for section in self.sections]) / self.volume


def cut(solid: Solid, trim: float, level: float, gravity: Array) -> Strips:
    """The strips of a hull that floats upright at a trim angle (rad) and a level, with G at this point."""
    ahead, _, up = (axis[0] for axis in Frame.at(np.zeros(1), np.array([trim])))
    corners = solid.triangles.reshape(-1, 3) - solid.centre
    wet = np.concatenate([corners[corners @ up < level], solid.section(up, level).reshape(-1, 3) - solid.centre])
    size = max(float(np.ptp(wet[:, 1])) / 2, level - float((wet @ up).min()))
    found = []
    for x, length in zip(*_stations(corners[:, 0], float(wet[:, 0].min()), float(wet[:, 0].max())), strict=True):
        segments = solid.section(np.eye(3)[0], x) - solid.centre
        if section := half_section(
            np.stack([segments[..., 1] + solid.centre[1], segments @ up - level], axis=-1), size
        ):
            half_draught = (level - x * up[0] + section.middles.imag.min() / 2) / up[2]
            found.append(((np.array([x, 0, half_draught]) + solid.centre - gravity) @ ahead, length / up[2], section))
    return Strips(
        np.array([x for x, _, _ in found]), np.array([own for _, own, _ in found]), [own for _, _, own in found]
    )


def _stations(corners: Array, aft: float, fore: float) -> tuple[Array, Array]:
    """Where to cut between the ends of the wet hull, and the length that each cut stands for.

    A hull that was lofted through enough stations is cut at those. They are the ship's true sections, and the trapezium
    rule over them is nearer to her than the straight lines between them are.
    """
    length, levels = fore - aft, np.unique(corners.round(7))
    own = levels[::2]  # lofting puts a corner halfway between two stations
    is_lofted = len(levels) % 2 == 1 and np.allclose(levels[1::2], (own[1:] + own[:-1]) / 2, atol=1e-5)
    inside = own[(own > aft + 1e-4 * length) & (own < fore - 1e-4 * length)]
    xs = np.array([aft + 1e-6 * length, *(inside + 1e-7 * length), fore - 1e-6 * length])
    if is_lofted and len(xs) <= 2 * STRIPS and np.diff(xs).max() < _WIDEST * length:
        return xs, np.diff([aft, *(xs[1:] + xs[:-1]) / 2, fore])
    return aft + length * (np.arange(STRIPS) + 0.5 + 1e-6) / STRIPS, np.full(STRIPS, length / STRIPS)


def half_section(segments: Array, size: float) -> HalfSection | None:
    """The panels of a closed outline, given as anticlockwise segments × ends × (y, z). None if it is dry."""
    import manifold3d  # for its polygons

    # Each segment with its shadow on the centre plane. Their windings add up to the section, in whatever order.
    scaled = segments / size
    shadows = np.concatenate([scaled, scaled[:, ::-1] * (0, 1)], axis=1)
    shape, sharp = manifold3d.CrossSection(list(shadows)), manifold3d.JoinType.Miter
    for distance in (_THINNEST / 2, -_THINNEST, _THINNEST / 2):
        shape = shape.offset(distance, sharp, 20.0)
    shape = shape ^ manifold3d.CrossSection.square((4.0, 4.0)).translate((0.0, -4.0))
    if shape.area() < 1e-5:
        return None
    tolerance = 5e-4 * math.sqrt(shape.area())
    while True:
        rings = [_fewer_corners(ring @ (1, 1j), tolerance) for ring in shape.to_polygons()]
        starts, ends = np.concatenate(rings), np.concatenate([np.roll(ring, -1) for ring in rings])
        if len(starts) <= _MOST_CORNERS or tolerance > 0.1:
            break
        tolerance *= 1.5
    is_lid, is_inside = np.minimum(starts.imag, ends.imag) > -1e-7, np.maximum(starts.real, ends.real) < 1e-7
    lid = size * np.column_stack([ends[is_lid].real, starts[is_lid].real])
    starts, ends = size * starts[~is_lid & ~is_inside], size * ends[~is_lid & ~is_inside]
    counts = np.maximum(1, np.round(_PANELS * abs(ends - starts) / abs(ends - starts).sum())).astype(int)
    nodes = [np.linspace(start, end, count + 1) for start, end, count in zip(starts, ends, counts, strict=True)]
    return HalfSection(np.concatenate([own[:-1] for own in nodes]), np.concatenate([own[1:] for own in nodes]), lid)


def _fewer_corners(ring: Any, tolerance: float) -> Any:
    """By Douglas and Peucker. The library's own way may move the points on the waterline and the centre plane."""
    fixed = {int(abs(ring - ring[0]).argmax()), *np.flatnonzero((ring.real < 1e-7) | (ring.imag > -1e-7)).tolist()}
    kept, count = sorted(fixed), len(ring)
    stretches = list(zip(kept, [*kept[1:], kept[0] + count], strict=True))
    while stretches:
        first, last = stretches.pop()
        points = ring[np.arange(first, last + 1) % count] - ring[first % count]
        off = abs((points * points[-1].conjugate()).imag) / abs(points[-1]) if points[-1] else abs(points)
        if off.max() > tolerance:
            kept.append((middle := first + int(off.argmax())) % count)
            stretches += [(first, middle), (middle, last)]
    return ring[sorted(kept)]
