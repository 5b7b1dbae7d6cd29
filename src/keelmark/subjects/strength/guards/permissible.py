"""Guards on the permissible values of the hull girder."""

from collections.abc import Iterator
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.base import Facts
from keelmark.facts.citing import DIGIT, ORIGIN, Cited, cell, clash, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.reading.rows import Table
from keelmark.subjects.geometry.dimensions import depth_of, extent_of, hull_breadth, places_aboard
from keelmark.subjects.geometry.facts import hull_in
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.strength.facts import GIRDER
from keelmark.subjects.strength.limits import HELD_WITHIN, Limits
from keelmark.subjects.strength.section import COLUMNS, PermissibleRow, Strength
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.facts import VesselFacts

# What rests on the permissible values, and on a Bonjean table.
LIMITS = (*GIRDER, "survey.")
# No rule of any class: the stresses (Pa) and the plate (m) of a girder that is stronger than any that is built.
_BENDING_STRESS, _SHEAR_STRESS, _PLATE, _PLATE_PER_LENGTH = 175e6, 110e6, 0.01, 0.00035


def _tables(vessel: Facts[Any]) -> list[Table[PermissibleRow]]:
    strength = vessel.dossier.require(Strength)
    return [table for table in (strength.permissible, strength.permissible_in_harbour) if table]


def _rows_with(table: Table[PermissibleRow], column: str) -> list[Cited]:
    return [found for index in range(len(table)) if (found := cell(table, index, column))]


@guard("permissible-place", VesselFacts, reach=LIMITS)
def permissible_place(vessel: VesselFacts) -> Iterator[Clash]:
    """Each row of permissible values lies within the ship's length, or up to 10 % and 2 m past an end."""
    for table in _tables(vessel):
        aft, length = extent_of(vessel)
        low, high = places_aboard(aft, length)
        for x in (need(cell(table, index, "x")) for index in (0, len(table) - 1)):
            yield from outside(x, low, high, length, slip=ORIGIN if low <= x.value + length.value / 2 <= high else None)


@guard("permissible-size", VesselFacts, reach=LIMITS, explainable=True, keeps_fails=True)
def permissible_size(vessel: VesselFacts) -> Iterator[Clash]:
    """No limit is more than a steel box of the ship's breadth and depth can bear, with plates of 10 mm and 0.35 mm for
    each metre of length. None is over five times that of both its neighbours, and no moment in the outer fifths is
    half as large again as the greatest amidships.
    """
    for table in _tables(vessel):
        length = length_of(vessel) or extent_of(vessel)[1]
        breadth, depth = of_vessel(vessel, "breadth"), depth_of(vessel)
        if not breadth and hull_in(vessel.dossier):
            breadth = hull_breadth(vessel)
        wide, deep = (size.value if size else length.value / ratio for size, ratio in ((breadth, 4), (depth, 7)))
        side = (_PLATE + _PLATE_PER_LENGTH * length.value) * deep
        for column in COLUMNS:
            most, limits = (
                side * (2 * _SHEAR_STRESS if "shear" in column else _BENDING_STRESS * wide),
                _rows_with(table, column),
            )
            for limit in sorted(limits, key=lambda each: each.value)[-1:]:
                yield from outside(limit, None, most, length, breadth, depth, slip=DIGIT)
            yield from _too_large_at_an_end(vessel, table, column) if "shear" not in column else ()
            for before, limit, after in zip(limits, limits[1:], limits[2:], strict=False) if len(limits) > 3 else ():
                if before.value and after.value:
                    yield from outside(limit, None, 5 * max(before.value, after.value), before, after, slip=DIGIT)


def _too_large_at_an_end(vessel: VesselFacts, table: Table[PermissibleRow], column: str) -> Iterator[Clash]:
    aft, length = extent_of(vessel)
    off = [(abs((row.x - aft) / length.value - 0.5), cell(table, index, column)) for index, row in enumerate(table)]
    if middle := max((own for far, own in off if own and far <= 0.3), key=lambda own: own.value, default=None):
        for own in (own for far, own in off if far > 0.3):
            yield from outside(own, None, 1.5 * middle.value, middle, slip=DIGIT)


@guard("permissible-thousands", VesselFacts, reach=LIMITS, explainable=True)
def permissible_thousands(vessel: VesselFacts) -> Iterator[Clash]:
    """The greatest permissible moment, in kN·m, is at least a tenth of the length squared, in m²."""
    for table in _tables(vessel):
        length, moments = need(length_of(vessel)), [*_rows_with(table, "hogging"), *_rows_with(table, "sagging")]
        greatest = max(moments, key=lambda limit: limit.value, default=None)
        yield from outside(
            greatest, 100 * length.value**2, None, length, slip=Text("a point for thousands, read as a decimal one")
        )


@guard("harbour-limits", VesselFacts, reach=LIMITS)
def harbour_limits(vessel: VesselFacts) -> Iterator[Clash]:
    """The greatest limit in harbour is no lower than that at sea."""
    strength = vessel.dossier.require(Strength)
    for column in COLUMNS if strength.permissible and strength.permissible_in_harbour else ():
        sea, harbour = (max(_rows_with(each, column), key=lambda c: c.value, default=None) for each in _tables(vessel))
        if harbour:
            yield from outside(sea, None, 1.01 * harbour.value, harbour, slip=Text("the two tables exchanged"))


def short_of_the_ends(subject: Facts[Any]) -> Iterator[Clash]:
    """A clash for each column of the subject's limits that leaves more than a tenth of the length open at an end."""
    limits, why = Limits(subject), Text("the limits must come within a tenth of the length of both perpendiculars")
    slip, length = Text("rows that are missing, or another origin or unit of x"), limits.fore - limits.aft
    for column in filter(limits.table.has, COLUMNS):
        rows = [index for index, limit in enumerate(limits.table.column(column)) if limit is not None]
        for index, gap in zip((rows[0], rows[-1]), limits.short_by(column), strict=True):
            if gap > HELD_WITHIN:
                end = Text(
                    "the end of the permissible {column} at {x}",
                    column=column,
                    x=need(cell(limits.table, index, "x")).text,
                )
                yield clash(end, [length_of(subject) or show(length, "m")], why, slip)
                return


@guard("permissible-range", ConditionFacts, reach=GIRDER, keeps_fails=True)
def permissible_range(condition: ConditionFacts) -> Iterator[Clash]:
    """The permissible values come within a tenth of the length of both perpendiculars."""
    condition.dossier.require(Strength)
    yield from short_of_the_ends(condition)
