"""A list of weights. Its totals are checked and left out, never counted twice."""

import math
import re
from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import model_validator

from keelmark.errors import quoted
from keelmark.reading import surroundings
from keelmark.reading.account import PrintedMoment
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Cell, Name
from keelmark.reading.table import TableOf
from keelmark.record.quantities import Mass, Moment, OffCentre, Position
from keelmark.record.totals import is_bare_total, names_lightship, without_totals
from keelmark.units import STANDARD_GRAVITY, numeral

# A column of moments may be in kN·m or kg·m beside masses in tonnes, or the other way round.
_MOMENT_SCALES = (1, STANDARD_GRAVITY, 1000, 0.001, STANDARD_GRAVITY / 1000)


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
            if not (isinstance(name, Cell) and is_bare_total(name.text)):
                raise
            return read({key: value for key, value in given.items() if key in ("name", "mass")})


def is_lightship(weight: Weight) -> bool:
    """Whether the weight's name says that it is the ship itself."""
    return names_lightship(weight.name)


def _accounted(table: Table[Weight], context: Context) -> Table[Weight]:
    items = without_totals(table)
    _doubt_moments(items)
    for line, why, text in items.account.left_out:
        named = why is surroundings.TITLE and names_lightship(text) and re.search(r"\d\d", text)
        if named and not any(map(is_lightship, items)):
            items.account.doubt(
                line,
                "the lightship stands above the header, so that row is not read. Move it under the header.",
                "het leeg schip staat boven de kop; die regel is dus niet gelezen. Zet hem onder de kop.",
            )
    return items


def _doubt_moments(items: Table[Weight]) -> None:
    """Keelmark uses the arms. A printed moment that is not mass times arm shows a slip in one of the three."""
    account = items.account
    columns: dict[int, dict[int, PrintedMoment]] = {}
    for index, place in enumerate(items.places if account.moments else ()):
        for printed in account.moments.get(place.line or 0, ()):
            columns.setdefault(printed.column, {})[index] = printed
    for rows in columns.values():
        heaviest = max(rows.values(), key=lambda row: row.mass)
        scales = (sign * scale for scale in _MOMENT_SCALES for sign in (1, -1))
        readings = [(scale, 0.0) for scale in scales]
        if heaviest.arm_name == "lcg" and heaviest.mass:  # moments about midships, with arms from the perpendicular
            readings += [(scale, heaviest.arm - heaviest.moment / scale / heaviest.mass) for scale, _ in readings]
        wrong = min(([i for i, row in rows.items() if not _agrees(row, *reading)] for reading in readings), key=len)
        for index in wrong:
            account.doubt(
                items.places[index].line,
                "{name} has a mass of {mass} and a {arm_name} of {arm}, but the moment beside them is {moment}. "
                "Correct the figure that slipped. If that column is no such moment, name it under `columns`.",
                "{name} heeft gewicht {mass} en {arm_name} {arm}, maar het moment ernaast is {moment}. "
                "Verbeter het foute getal. Is die kolom niet dat moment, benoem haar dan bij `columns`.",
                name=quoted(items.rows[index].name),
                arm_name=rows[index].arm_name,
                **{name: numeral(getattr(rows[index], name), significant=7) for name in ("mass", "arm", "moment")},
            )


def _agrees(row: PrintedMoment, scale: float, origin: float) -> bool:
    rounding = 0.051 * row.mass + 0.51 * abs(row.arm - origin) + 0.51 / abs(scale)
    return math.isclose(row.mass * (row.arm - origin), row.moment / scale, rel_tol=0.01, abs_tol=rounding)


Weights = Annotated[Table[Weight], TableOf(_accounted, adds_up=True)]
WeightsOrNone = Annotated[Table[Weight], TableOf(_accounted, or_none=True, adds_up=True)]
