"""A tank as a record gives it: what it holds, and its shape."""

from typing import Annotated, NamedTuple, Protocol

from keelmark.core.translation import Text
from keelmark.reading.model import Section, entry, required
from keelmark.reading.scalars import Choice, Measure, Name, YesNo
from keelmark.subjects.geometry.shapes import Shaped

TANK_USES = {
    "cargo": Text("Cargo"),
    "ballast": Text("Ballast"),
    "fuel": Text("Fuel"),
    "fresh_water": Text("Fresh water"),
    "lubricating_oil": Text("Lubricating oil"),
    "stores": Text("Stores"),
    "waste": Text("Waste"),
    "void": Text("Void"),
    "other": Text("Other"),
}
_USE = Choice(TANK_USES, {"lubricating_oil": "lube lube_oil lub_oil", "waste": "sewage sludge bilge", "cargo": "slops"})
_SURFACES = Choice({"actual": Text("At its filling"), "greatest": Text("Greatest")})

Density = Annotated[float, Measure("t/m3", bare=True, least=0.05, most=15)]


class AnyTank(Section):
    """What every tank may state, whether it is given by its shape or by a sounding table."""

    name: Name = required("Tank")
    use: Annotated[str, _USE] | None = entry("Use")
    density: Density | None = entry("Density of the contents")
    capacity: Annotated[float, Measure("m3", positive=True, most=2e6)] | None = entry("Net capacity")
    free_surface: Annotated[str, _SURFACES] | None = entry("Free surface that counts")


class Tank(Shaped, AnyTank):
    """A tank, as boxes or as a mesh. Without a shape, it is the tank of this name in the hull's file."""

    cut: YesNo | None = entry("Cut by the hull")


class Liquid(NamedTuple):
    """The centre of a tank's contents (m), and the inertia of their surface across the ship (m⁴). None if not known."""

    lcg: float | None
    tcg: float | None
    vcg: float | None
    inertia: float | None


class Space(Protocol):
    """The room in a tank, by its shape or by its sounding table. Volumes are in m³, before any deduction."""

    @property
    def volume(self) -> float:
        """All that it can hold."""

    @property
    def greatest_inertia(self) -> float | None:
        """The greatest inertia of the surface at any filling, in m⁴."""

    def greatest_inertia_up_to(self, volume: float) -> float | None:
        """The same, as the tank is emptied from this volume."""

    def liquid(self, volume: float) -> Liquid:
        """The contents at this volume."""

    def volume_at(self, gauge: str, metres: float) -> float | None:
        """The volume at a `sounding` or an `ullage`; None if the tank has no such reading."""
