"""A list of weights. A row of totals under it is checked and dropped, never counted twice."""

import math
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
_ROUNDED_MOMENT = 1000  # kg·m
_MOST_SEARCHED = 1000  # rows, for a total under an ordinary name; the search is quadratic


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
    items: list[Weight] = []
    for index, (row, place) in enumerate(zip(table.rows, table.places, strict=True)):
        name = plain(row.name or "")
        surely, perhaps = _SURELY_TOTAL.fullmatch(name), _PERHAPS_TOTAL.fullmatch(name)
        summed = _summed_by(row, items) if perhaps or len(items) < _MOST_SEARCHED else []
        if summed and perhaps and (surely or (len(summed) > 1 and (row.vcg is None or _is_their_centre(row, summed)))):
            if fault := _disagreement(row, summed):
                raise refusal(f"{fault}. Correct the list, or remove the total.", place)
            continue
        # Under any name, a row with both the mass and the centre of several different heights is no coincidence.
        if summed and (perhaps or (len({item.vcg for item in summed}) > 1 and _is_their_centre(row, summed))):
            raise refusal(
                "this row may be an item, or the total of the rows above it. Rename an item; remove a total."
                if perhaps
                else "this row has the mass and the centre of the rows above it. Remove a total; split an item in two.",
                place,
            )
        if surely and len(table) > 1:
            raise refusal(
                f"{quoted(row.name)} is {show(row.mass, 't', 7)}, but the rows above it add up to "
                f"{show(sum(item.mass for item in items), 't', 7)}. Correct the list, or remove the total.",
                place,
            )
        if row.name is None:
            raise refusal("this weight has no name. Name it; if it is a total, remove it.", place)
        kept.append(index)
        items.append(row)
    return table.select(kept)


def _summed_by(row: Weight, items: list[Weight]) -> list[Weight]:
    """A subtotal sums the last few rows, and a total all of them. Printed figures are rounded."""
    running, found = 0.0, 0
    for count, item in enumerate(reversed(items), 1):
        running += item.mass
        if running > 1.001 * row.mass:
            break
        if running >= 0.999 * row.mass:
            found = count
    return items[len(items) - found :]


def _moment(items: list[Weight]) -> float:
    return sum(item.mass * (item.vcg or 0) for item in items)


def _is_their_centre(row: Weight, items: list[Weight]) -> bool:
    return row.vcg is not None and row.mass > 0 and abs(_moment(items) / row.mass - row.vcg) <= 0.01


def _disagreement(total: Weight, items: list[Weight]) -> str | None:
    """A total's other figures betray a slip in an item. People put several things there, and any of them will do."""
    surfaces = sum(item.free_surface_moment or 0 for item in items)
    if total.free_surface_moment and total.free_surface_moment > 1.01 * surfaces + _ROUNDED_MOMENT:
        return f"the free-surface moments above this total add up to only {show(surfaces, 't.m')}"
    heights = [item.vcg for item in items if item.vcg is not None]
    if not (total.vcg and total.mass) or any(item.vcg is None and item.mass for item in items):
        return None
    solid = _moment(items) / total.mass
    readings = solid, solid + surfaces / total.mass, sum(heights), sum(heights) / len(heights), solid * total.mass / 1e3
    if any(math.isclose(total.vcg, reading, rel_tol=0.005, abs_tol=0.051) for reading in readings):
        return None
    return f"this total has a VCG of {show(total.vcg, 'm')}, but the rows above it give {show(solid, 'm')}"


Weights = Annotated[Table[Weight], TableOf(_without_totals)]
WeightsOrNone = Annotated[Table[Weight], TableOf(_without_totals, or_none=True)]
