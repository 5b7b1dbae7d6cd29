"""A list of weights. A row of totals under it is checked and dropped, never counted twice."""

import re
from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import model_validator

from keelmark.errors import quoted, refusal
from keelmark.reading.headings import plain
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.scalars import Cell, Name
from keelmark.reading.table import Table, TableOf
from keelmark.record.quantities import Mass, Moment, OffCentre, Position
from keelmark.units import show

_TOTAL = r"(grand|sub|tussen|zwischen)?(total[se]?|totaal|totalen|sum|som|summe|gesamt|insgesamt)"
_MASS = r"(weight|mass|gewicht|massa|masse|displacement|deplacement)"
_SURELY_TOTAL = re.compile(rf"{_TOTAL}{_MASS}?")
_PERHAPS_TOTAL = re.compile(rf"{_TOTAL}.*|.*{_TOTAL}|displacement|deplacement|deadweight|draagvermogen|")


class Weight(Section):
    name: Name | None = entry("Item", "Omschrijving", also="description|naam|onderdeel|bezeichnung|benennung")
    mass: Mass = required("Mass", "Gewicht", also="weight|massa|masse")
    vcg: Position | None = entry("VCG", "Zwaartepunt hoogte", also="kg|z|zg|zhoogte|höhenschwerpunkt")
    lcg: Position | None = entry("LCG", "Zwaartepunt lengte", also="x|xg|zlengte|längenschwerpunkt")
    tcg: OffCentre | None = entry("TCG", "Zwaartepunt breedte", also="y|yg|zbreedte|breitenschwerpunkt")
    free_surface_moment: Moment | None = entry(
        "Free-surface moment", "Vrijvloeistofmoment", also="fsm|vrvlstof|freie oberfläche|moment freier oberflächen"
    )

    @model_validator(mode="wrap")
    @classmethod
    def _mass_of_a_total(cls, given: Any, read: Callable[[Any], Self]) -> Self:
        """People add up every column, and a sum of arms is no position."""
        try:
            return read(given)
        except ValueError:
            name = given.get("name") if isinstance(given, dict) else None
            if not (isinstance(name, Cell) and _SURELY_TOTAL.fullmatch(plain(name.text))):
                raise
            return read({key: value for key, value in given.items() if key in ("name", "mass")})


def is_lightship(weight: Weight) -> bool:
    return (
        re.match(r"light(ship|weight)|leegschip|ledigschip|leerschiff|leeresschiff", plain(weight.name or ""))
        is not None
    )


def _without_totals(table: Table[Weight], context: Context) -> Table[Weight]:
    kept: list[int] = []
    masses: list[float] = []
    for index, row in enumerate(table.rows):
        name = plain(row.name or "")
        # A subtotal sums the last few rows, a total all of them; printed figures are rounded.
        if _PERHAPS_TOTAL.fullmatch(name) and _sums_a_tail(row.mass, masses):
            if _SURELY_TOTAL.fullmatch(name) or (len(kept) > 1 and _is_their_centre(row, table, kept)):
                continue
            raise refusal(
                "this row may be an item, or the total of the rows above it. Rename an item; remove a total.",
                table.places[index],
            )
        if _SURELY_TOTAL.fullmatch(name) and len(table) > 1:
            raise refusal(
                f"{quoted(row.name)} is {show(row.mass, 't', 7)}, but the rows above it add up to "
                f"{show(sum(masses), 't', 7)}. Correct the list, or remove the total.",
                table.places[index],
            )
        if row.name is None:
            raise refusal("this weight has no name. Name it; if it is a total, remove it.", table.places[index])
        kept.append(index)
        masses.append(row.mass)
    return table.select(kept)


def _sums_a_tail(total: float, masses: list[float]) -> bool:
    running = 0.0
    for mass in reversed(masses):
        running += mass
        if abs(running - total) <= 1e-3 * total:
            return True
        if running > total:
            break
    return False


def _is_their_centre(row: Weight, table: Table[Weight], kept: list[int]) -> bool:
    """A total has no height of its own, or that of the rows that it sums."""
    mass = moment = 0.0
    for item in (table.rows[index] for index in reversed(kept)):
        mass, moment = mass + item.mass, moment + item.mass * (item.vcg or 0)
        if mass > 0 and abs(mass - row.mass) <= 1e-3 * row.mass and mass != item.mass:
            return row.vcg is None or abs(moment / mass - row.vcg) <= 0.01
    return False


Weights = Annotated[Table[Weight], TableOf(_without_totals)]
WeightsOrNone = Annotated[Table[Weight], TableOf(_without_totals, or_none=True)]
