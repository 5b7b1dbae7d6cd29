"""Tanks, and what a loading condition has in them."""

from functools import cached_property
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from keelmark.core import units
from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.quantities import Position
from keelmark.hull.bodies import Body, BodyIn
from keelmark.hull.lofting import box
from keelmark.hull.solid import Solid
from keelmark.reading.model import EntryError, Section, entry, required
from keelmark.reading.numbers import split_quantity
from keelmark.reading.scalars import Cell, Measure, Name, Scalar

Range = Annotated[tuple[Position, ...], Field(min_length=2, max_length=2)]
_WAYS = {"%": Measure("%", least=0, most=100), "m3": Measure("m3", least=0), "t": Measure("t", least=0)}


class Box(Section):
    x: Range = required("x", "x")
    y: Range = required("y", "y")
    z: Range = required("z", "z")


class Tank(Section):
    name: Name = required("Tank", "Tank")
    box: Box | None = entry("Box", "Blok")
    mesh: Annotated[Body, BodyIn(as_hull=False)] | None = entry("Mesh", "Model")
    density: Annotated[float, Measure("t/m3", bare=True, least=0.05, most=15)] | None = entry(
        "Density of the contents", "Soortelijke massa inhoud"
    )

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if (self.box is None) == (self.mesh is None):
            raise ValueError("needs one shape. Give either `box` or `mesh`.")
        if self.box and any(abs(ends[1] - ends[0]) < 1e-3 for ends in (self.box.x, self.box.y, self.box.z)):
            raise EntryError("has no volume. Give two different ends along each axis.", "box")
        return self

    @cached_property
    def solid(self) -> Solid:
        if self.mesh:
            return self.mesh.solid
        assert self.box
        ranges = self.box.x, self.box.y, self.box.z
        return Solid(box([min(ends) for ends in ranges], [max(ends) for ends in ranges]))


class Filling(NamedTuple):
    amount: float
    unit: str

    @property
    def described(self) -> Text:
        return units.show(self.amount, self.unit, 7)

    def volume(self, tank: Tank) -> float | None:
        """None where it takes a density that is not given."""
        if self.unit == "t" and self.amount:
            return tank.density and self.amount / tank.density
        return self.amount * tank.solid.volume if self.unit == "%" else self.amount


class FillingScalar(Scalar):
    def read(self, cell: Cell) -> Filling:
        text = {"empty": "0 %", "none": "0 %", "0": "0 %", "full": "100 %"}.get(cell.text.strip().lower(), cell.text)
        if symbol := split_quantity(text, cell.style)[1]:
            for way, measure in _WAYS.items():
                if units.unit(symbol.lower()).dimension == units.unit(way).dimension:
                    amount = measure.read(cell._replace(text=text))
                    assert isinstance(amount, float)
                    return Filling(amount, way)
        raise ValueError(f"{quoted(text)} needs its unit. Write a share, a volume or a mass: 50 %, 400 m3 or 400 t.")


Fillings = dict[Name, Annotated[Filling, FillingScalar()] | None]
