"""How a record refers to a body's file, and where that puts the body in the ship."""

from typing import Annotated

import numpy as np

from keelmark.core import units
from keelmark.core.arrays import Array
from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.hull.axes import SHIP_AXES, Axes, is_mirror, parse_axes
from keelmark.hull.solid import tetrahedra
from keelmark.reading.coordinates import Coordinate
from keelmark.reading.model import Section, entry
from keelmark.reading.positions import FileAxes
from keelmark.reading.references import FileReference
from keelmark.reading.scalars import Measure, Name, Parsed


def _length_unit(text: str) -> units.Unit:
    if (unit := units.unit(text, units.LENGTH)).dimension != units.LENGTH:
        raise ValueError(Text("{text} is not a unit of length. Write m, cm, mm, ft or inch.", text=quoted(text)))
    return unit


class Origin(Section):
    """Where a file's origin lies in the ship."""

    x: Annotated[float, Coordinate("m", bare=True, least=-1e5, most=1e5)] | None = None
    y: Annotated[float, Coordinate("m", bare=True, least=-1e5, most=1e5, axis="y")] | None = None
    z: Annotated[float, Measure("m", bare=True, least=-1e5, most=1e5)] | None = None


class BodyFile(FileReference):
    """A mesh or offsets, in other units or axes than metres and the ship's.

    `demihull_at` is how far the centre plane of each hull of a pair lies from the ship's. `without` names the parts and
    the critical points of a GHS file that do not count.
    """

    unit: Annotated[units.Unit, Parsed(_length_unit)] | None = entry("Unit of this file")
    axes: Annotated[Axes, Parsed(parse_axes)] | None = entry("Axes of this file")
    scale: Annotated[float, Measure("", least=1e-6, most=1e6)] | None = entry("Scale")
    origin: Origin | None = entry("Where its origin lies in the ship")
    demihull_at: Annotated[float, Measure("m", bare=True, positive=True, most=99)] | None = entry(
        "Each hull of a pair, from the centre plane"
    )
    without: tuple[Name, ...] = entry("Parts that do not count", ())


class Placing:
    """Takes a file's points to metres and the ship's axes: by unit, scale and axes, and then to the origin."""

    def __init__(self, named: BodyFile, size: float) -> None:
        origin = named.origin or Origin()
        self.axes, self.factor = named.axes or SHIP_AXES, size * (named.scale or 1)
        self.shift = np.array([origin.x or 0.0, origin.y or 0.0, origin.z or 0.0])

    def points(self, points: Array) -> Array:
        """Any array whose last axis is x, y and z."""
        if self.axes != SHIP_AXES:
            points = points[..., [axis for axis, _ in self.axes]] * [sign for _, sign in self.axes]
        return points * self.factor + self.shift if self.factor != 1 or self.shift.any() else points

    def triangles(self, triangles: Array) -> Array:
        """Faces, which still point outward afterwards."""
        return self.points(triangles[:, ::-1] if is_mirror(self.axes) else triangles)


def shift_along(named: BodyFile, triangles: Array, axes: FileAxes, *, as_hull: bool, has_own_axes: bool) -> float:
    """How far to move a body forward, in a record that counts positions otherwise than Keelmark.

    The file may follow the record or not. A hull shows which by its ends, since it lies between the perpendiculars.
    Raises ValueError where the record has to say.
    """
    if named.axes is None and not has_own_axes:
        y = triangles[..., 1]
        volumes = tetrahedra(triangles)
        off_centre = max(abs(y.min() + y.max()) / 10, abs(volumes @ y.sum(axis=1) / 4 / volumes.sum()))
        is_lopsided = not as_hull or off_centre > 2e-4 * np.ptp(y)
        if axes.sign("x") < 0 or (axes.sign("y") < 0 and is_lopsided):
            message = Text(
                "the record has other `axes`, so say how those of {file} point: {{file: ..., axes: x forward, y port}}."
            )
            raise ValueError(message.fill(file=quoted(named.file)))
    if (named.origin and named.origin.x is not None) or not axes.x_origin:
        return 0.0
    if not as_hull:
        message = Text(
            "the record has other `axes`, so say where x = 0 of {file} lies: {{file: ..., origin: {{x: ...}}}}."
        )
        raise ValueError(message.fill(file=quoted(named.file)))
    middle = float(triangles[..., 0].min() + triangles[..., 0].max()) / 2
    return min((axes.x_origin, 0.0), key=lambda shift: abs(middle + shift - (axes.length or 0) / 2))


def as_a_pair(points: Array, named: BodyFile) -> Array:
    """One hull about its own centre plane, as the port hull and its mirror image. Takes faces or points."""
    if named.demihull_at is None:
        return points
    port = points + np.array([0, named.demihull_at, 0])
    if (inner := float(port[..., 1].min())) < 0:
        message = Text(
            "at demihull_at {at:g} m the two hulls overlap by {overlap:.3g} m. Give it from the ship's centre plane."
        )
        raise ValueError(message.fill(at=named.demihull_at, overlap=-2 * inner))
    return np.concatenate([port, (port[:, ::-1] if port.ndim == 3 else port) * (1, -1, 1)])
