"""A fact is a figure that rule files can use. It has a name, a unit and a title, and is computed once.

>>> class Box:
...     @fact("m2", "Deck area")
...     def deck_area(self):
...         print("computing")
...         return 60.0 * 10.0
>>> box = Box()
>>> box.deck_area
computing
600.0
>>> box.deck_area
600.0
>>> declared_facts(Box)["deck_area"].about.unit.symbol
'm2'
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from keelmark.core import units
from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.lazy import attempt, lazy, require
from keelmark.formula.types import DATE, TEXT, YES_OR_NO, Type, number
from keelmark.reading import scalars

T = TypeVar("T")


@dataclass(frozen=True)
class About:
    """What the catalogue says of a fact. A `figure` is reported for every subject that is assessed."""

    type: Type
    unit: units.Unit
    title: Text
    figure: bool = False
    sided: bool = False


class Fact(lazy[T]):
    """A lazy figure that rule files can use. Make one with `@fact`."""

    about: About


def fact(
    kind: str | Type, title: str, *, figure: bool = False, sided: bool = False, shown_in: str = ""
) -> Callable[[Callable[[Any], T | Unknown]], Fact[T]]:
    """Offer a method to rule files. `kind` is the unit in which to show it, or another type."""

    def declare(compute: Callable[[Any], T | Unknown]) -> Fact[T]:
        declared = Fact(compute)
        value_type, symbol = (kind, shown_in) if isinstance(kind, Type) else (number(kind), kind)
        declared.about = About(value_type, units.unit(symbol), Text(title), figure, sided)
        return declared

    return declare


@dataclass(frozen=True)
class BySide(Generic[T]):
    """A fact that may differ between a heel to starboard and a heel to port."""

    starboard: T | Unknown
    port: T | Unknown

    @classmethod
    def each(cls, compute: Callable[[str], T | Unknown]) -> "BySide[T]":
        """The value for each side. One side may be unknown while the other is not."""
        return cls(attempt(lambda: compute("starboard")), attempt(lambda: compute("port")))

    def changed(self, change: Callable[[T], T]) -> "BySide[T]":
        """Both sides after a change. If they are one and the same, they stay so."""
        starboard = change(require(self.starboard))
        return BySide(starboard, starboard if self.port is self.starboard else change(require(self.port)))


def on_side(value: BySide[T] | Unknown, side: str | None) -> T | Unknown:
    """The value for one side. Starboard is taken where no side is named."""
    if isinstance(value, Unknown):
        return value
    return value.port if side == "port" else value.starboard


_DECLARED: dict[type, dict[str, Fact[Any]]] = {}


def declared_facts(kind: type) -> dict[str, Fact[Any]]:
    """The methods of a class and its bases that are marked with `@fact`, by name."""
    if kind not in _DECLARED:
        members = (item for owner in reversed(kind.__mro__) for item in vars(owner).items())
        _DECLARED[kind] = {name: member for name, member in members if isinstance(member, Fact)}
    return _DECLARED[kind]


def type_of(scalar: scalars.Scalar) -> tuple[Type, units.Unit]:
    """The type in formulas of a value read this way, and the unit to show it in."""
    if isinstance(scalar, scalars.Measure):
        return number(scalar.unit), units.unit(scalar.unit)
    if isinstance(scalar, scalars.Choice):
        return Type("text", choices=frozenset(scalar.options)), units.unit("")
    others = {scalars.DATE: DATE, scalars.YES_NO: YES_OR_NO, scalars.COUNT: number()}
    return next((kind for reader, kind in others.items() if reader is scalar), TEXT), units.unit("")
