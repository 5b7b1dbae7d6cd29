"""A list of weights. Its totals are checked and left out, never counted twice."""

from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import model_validator

from keelmark.core.translation import in_context
from keelmark.facts.quantities import Mass, Moment, OffCentre, Position
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Cell, Name
from keelmark.reading.table import TableOf
from keelmark.subjects.weights.moments import doubt_moments
from keelmark.subjects.weights.names import is_bare_total, names_lightship, names_liquid
from keelmark.subjects.weights.remarks import doubt_remarks
from keelmark.subjects.weights.totals import without_totals


class Weight(Section):
    """One item of a list of weights."""

    name: Name | None = entry("Item")
    mass: Mass = required("Mass")
    vcg: Position | None = entry("VCG")
    lcg: Position | None = entry(in_context("column", "LCG"))
    tcg: OffCentre | None = entry("TCG")
    free_surface_moment: Moment | None = entry("Free-surface moment")

    @model_validator(mode="wrap")
    @classmethod
    def _mass_of_a_total(cls, given: Any, read: Callable[[Any], Self]) -> Self:
        """People add up every column, and a sum of arms is no position."""
        try:
            return read(given)
        except ValueError:
            name = given.get("name") if isinstance(given, dict) else None
            if not (isinstance(name, Cell) and is_bare_total(name.text)):
                raise
            return read({key: value for key, value in given.items() if key in ("name", "mass")})


def is_lightship(weight: Weight) -> bool:
    """Whether the weight's name says that it is the ship itself."""
    return names_lightship(weight.name)


def is_liquid(weight: Weight) -> bool:
    """Whether the weight's name says that it is the contents of a tank."""
    return names_liquid(weight.name)


def _accounted(table: Table[Weight], context: Context) -> Table[Weight]:
    items = without_totals(table)
    doubt_moments(items)
    doubt_remarks(items)
    return items


Weights = Annotated[Table[Weight], TableOf(_accounted, adds_up=True)]
WeightsOrNone = Annotated[Table[Weight], TableOf(_accounted, or_none=True, adds_up=True)]
