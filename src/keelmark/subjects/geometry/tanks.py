"""A tank's shape and the density of its contents, as a record gives them."""

from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from keelmark.core.translation import Text
from keelmark.facts.quantities import Position
from keelmark.hull.bodies import Body, BodyIn
from keelmark.hull.lofting import box
from keelmark.hull.solid import Solid
from keelmark.reading.model import EntryError, Section, entry, required
from keelmark.reading.scalars import Measure, Name

Range = Annotated[tuple[Position, ...], Field(min_length=2, max_length=2)]


class Box(Section):
    """The two ends of a box along each of the ship's axes."""

    x: Range = required("x")
    y: Range = required("y")
    z: Range = required("z")


class Tank(Section):
    """A tank, as a box or as a mesh."""

    name: Name = required("Tank")
    box: Box | None = entry("Box")
    mesh: Annotated[Body, BodyIn(as_hull=False)] | None = entry("Mesh")
    density: Annotated[float, Measure("t/m3", bare=True, least=0.05, most=15)] | None = entry("Density of the contents")

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if (self.box is None) == (self.mesh is None):
            raise ValueError(Text("needs one shape. Give either `box` or `mesh`."))
        if self.box and any(abs(ends[1] - ends[0]) < 1e-3 for ends in (self.box.x, self.box.y, self.box.z)):
            raise EntryError(Text("has no volume. Give two different ends along each axis."), "box")
        return self

    @cached_property
    def solid(self) -> Solid:
        """The tank's shape, whichever way it was given."""
        if self.mesh:
            return self.mesh.solid
        assert self.box
        ranges = self.box.x, self.box.y, self.box.z
        return Solid(box([min(ends) for ends in ranges], [max(ends) for ends in ranges]))
