"""A list of weights. Its totals are checked and left out, never counted twice."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, Any, Self

from pydantic import model_validator

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text, in_context
from keelmark.facts.quantities import Along, Mass, Moment, OffCentre, Position
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table, stacked
from keelmark.reading.scalars import Cell, Measure, Name
from keelmark.reading.table import TableOf
from keelmark.reading.totals import is_bare_total
from keelmark.subjects.weights.headings_among_rows import without_headings
from keelmark.subjects.weights.moments import doubt_moments
from keelmark.subjects.weights.names import names_lightship, names_liquid
from keelmark.subjects.weights.possible_totals import doubt_totals_of_other_lists
from keelmark.subjects.weights.remarks import doubt_remarks
from keelmark.subjects.weights.totals import without_totals


class Weight(Section):
    """One item of a list of weights."""

    name: Name | None = entry("Item")
    mass: Mass = required("Mass")
    vcg: Position | None = entry("VCG")
    lcg: Along | None = entry(in_context("column", "LCG"))
    tcg: OffCentre | None = entry("TCG")
    free_surface_moment: Moment | None = entry("Free-surface moment")
    x_aft: Along | None = entry("Aft end")
    x_fore: Along | None = entry("Fore end")
    quantity: Annotated[float, Measure("", least=0, most=1e6)] | None = entry("Quantity")
    unit_mass: Mass | None = entry("Mass of each")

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


def has_extent(weight: Weight) -> bool:
    """Whether both ends of the weight are given."""
    return weight.x_aft is not None and weight.x_fore is not None


def is_liquid(weight: Weight) -> bool:
    """Whether the weight's name says that it is the contents of a tank."""
    return names_liquid(weight.name)


def _with_centre(weight: Weight) -> Weight:
    """Without an LCG, a weight lies in the middle of its extent."""
    if weight.lcg is not None or weight.x_aft is None or weight.x_fore is None:
        return weight
    return weight.model_copy(update={"lcg": (weight.x_aft + weight.x_fore) / 2})


def _refuse_unclear_masses(table: Table[Weight]) -> None:
    heading = next((column.heading for column in table.account.columns if column.field == "mass"), "mass")
    for row, place in zip(table.rows, table.places, strict=True) if "tot" not in heading.lower() else ():
        if row.quantity not in (None, 1) and row.mass and row.unit_mass is None:
            message = Text(
                "beside a quantity, {heading} could be that of one or of all. Add unit_mass, or leave the quantity out."
            )
            raise refusal(message.fill(heading=quoted(heading)), place)


def added_up(lists: list[Table[Weight]]) -> Table[Weight]:
    """Several lists as one."""
    whole = stacked(lists)
    doubt_totals_of_other_lists(whole)
    return whole


def _accounted(table: Table[Weight], context: Context) -> Table[Weight]:
    _refuse_unclear_masses(table)
    items = without_totals(replace(table, rows=tuple(map(_with_centre, table))) if table.has("x_aft") else table)
    doubt_moments(items)
    doubt_remarks(items)
    return items


Weights = Annotated[Table[Weight], TableOf(_accounted, adds_up=True, sift=without_headings, combine=added_up)]
WeightsOrNone = Annotated[
    Table[Weight], TableOf(_accounted, or_none=True, adds_up=True, sift=without_headings, combine=added_up)
]
