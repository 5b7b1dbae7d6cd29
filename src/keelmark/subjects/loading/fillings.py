"""How full a tank is in a loading condition: a share, a volume or a mass."""

from typing import Annotated, NamedTuple

from keelmark.core import units
from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.reading.numbers import split_quantity
from keelmark.reading.scalars import Cell, Measure, Name, Scalar
from keelmark.subjects.geometry.tanks import Tank

_WAYS = {"%": Measure("%", least=0, most=100), "m3": Measure("m3", least=0), "t": Measure("t", least=0)}


class Filling(NamedTuple):
    """What is in a tank. `amount` is in SI units, and `unit` tells a share from a volume or a mass."""

    amount: float
    unit: str

    @property
    def described(self) -> Text:
        """The amount with its unit."""
        return units.show(self.amount, self.unit, 7)

    def volume(self, tank: Tank) -> float | None:
        """The volume of the contents in m³; None if that needs a density that is not given."""
        if self.unit == "t" and self.amount:
            return tank.density and self.amount / tank.density
        return self.amount * tank.solid.volume if self.unit == "%" else self.amount


class FillingScalar(Scalar):
    """Annotation for a field that holds a filling."""

    def read(self, cell: Cell) -> Filling:
        """Read `50 %`, `400 m3`, `400 t`, `full` or `empty`."""
        text = {"empty": "0 %", "none": "0 %", "0": "0 %", "full": "100 %"}.get(cell.text.strip().lower(), cell.text)
        if symbol := split_quantity(text, cell.style)[1]:
            for way, measure in _WAYS.items():
                if units.unit(symbol.lower()).dimension == units.unit(way).dimension:
                    amount = measure.read(cell._replace(text=text))
                    assert isinstance(amount, float)
                    return Filling(amount, way)
        raise ValueError(
            Text("{text} needs its unit. Write a share, a volume or a mass: 50 %, 400 m3 or 400 t.", text=quoted(text))
        )


Fillings = dict[Name, Annotated[Filling, FillingScalar()] | None]
