"""Guards on the hull girder: the permissible values, the Bonjean table, and the spread of the weights."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER, show
from keelmark.core.unknowns import missing
from keelmark.facts.base import Facts
from keelmark.facts.citing import DIGIT, ORIGIN, Cited, at, cell, clash, differs, line_of, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.section import BonjeanRow, Booklet
from keelmark.subjects.geometry.dimensions import depth_of, extent_of, hull_of, of_hull
from keelmark.subjects.geometry.facts import hull_in
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.strength.facts import GIRDER, girder_of
from keelmark.subjects.strength.limits import HELD_WITHIN, Limits, perpendiculars
from keelmark.subjects.strength.loads import Loads, bonjean_in
from keelmark.subjects.strength.section import COLUMNS, PermissibleRow, Strength
from keelmark.subjects.strength.waters import BonjeanForm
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
        low, high = aft - 0.1 * length.value - 2, aft + 1.1 * length.value + 2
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
            breadth = of_hull(vessel, Text("the hull's breadth"), hull_of(vessel).solid.size[1])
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


def _bonjean(vessel: Facts[Any]) -> tuple[Table[BonjeanRow], BonjeanForm]:
    form, table = bonjean_in(vessel.dossier), vessel.dossier.require(Booklet).bonjean
    return require(table or missing(), form or missing())


def _area(table: Table[BonjeanRow], form: BonjeanForm, station: int, level: int) -> Cited:
    name = Text("the section area at a draught of {draught},", draught=show(float(form.draughts[level]), "m"))
    return Cited(name, float(form.areas[station, level]), "m2", table.where(station))


@guard("bonjean-areas", VesselFacts, reach=LIMITS)
def bonjean_areas(vessel: VesselFacts) -> Iterator[Clash]:
    """A section's area does not fall as the draught rises, and grows by no more than the breadth allows."""
    (table, form), breadth = _bonjean(vessel), of_vessel(vessel, "breadth")
    growth, slack = np.diff(form.areas, axis=1), 0.1 + 0.003 * form.areas.max()
    most = 1.25 * breadth.value * np.diff(form.draughts) + slack if breadth else np.full(growth.shape[1], np.inf)
    most[0] += 0.05 * form.areas.max()  # a keel or a skeg may lie under the base line
    for station, level in np.argwhere((growth < -slack) | (growth > most)).tolist():
        lower, upper = (_area(table, form, station, each) for each in (level, level + 1))
        yield from outside(upper, lower.value, lower.value + float(most[level]), lower if level else None, breadth)


@guard("bonjean-form", VesselFacts, reach=LIMITS, explainable=True)
def bonjean_form(vessel: VesselFacts) -> Iterator[Clash]:
    """The stations run from one perpendicular to the other, and none has much less area than both its neighbours. The
    widest section grows by more than 60 % of the breadth for each metre of draught.
    """
    (table, form), length = _bonjean(vessel), need(length_of(vessel))
    full, slack = form.areas[:, -1], 0.03 * length.value
    for index, end, way in ((0, 0.0, -1), (len(table) - 1, length.value, 1)):
        inside = slack if full[index] > 0.05 * full.max() else 3 * slack
        low, high = sorted((end - way * inside, end + way * (5 * slack + 2)))
        yield from outside(cell(table, index, "x"), low, high, length)
    hollows = np.minimum(form.areas[:-2], form.areas[2:]) - form.areas[1:-1] > 0.2 * form.areas.max(axis=0) + 0.1
    for station, level in np.argwhere(hollows).tolist():
        before, own, after = (_area(table, form, station + step, level) for step in range(3))
        yield clash(own.text, [before, after], Text("a hull has no such hollow"), DIGIT)
    breadths = np.diff(form.areas, axis=1) / np.diff(form.draughts)
    station = int(breadths.max(axis=1).argmax())
    widest = Cited(Text("the breadth that these areas give,"), float(breadths.max()), "m", table.where(station))
    if breadth := of_vessel(vessel, "breadth"):
        yield from outside(widest, 0.6 * breadth.value, None, breadth, slip=Text("the areas of half sections"))


@guard("bonjean-displacement", VesselFacts, reach=LIMITS)
def bonjean_displacement(vessel: VesselFacts) -> Iterator[Clash]:
    """The Bonjean table has the hydrostatics' displacement within 4 %, and their LCB within 1 % of the length."""
    (table, form), booklet = _bonjean(vessel), vessel.dossier.require(Booklet)
    rows = require(booklet.hydrostatics or missing())
    level = [i for i, row in enumerate(rows) if not row.trim and form.bounds[3] / 3 <= row.draught <= form.bounds[3]]
    for index in level[:: max(1, len(level) // 3)]:
        ((volume, moment),) = form.displaced(np.array([[rows.rows[index].draught, 0.0]])).tolist()
        mass, where = volume * (booklet.water_density or SEA_WATER), table.account.source
        ours = Cited(Text("the displacement by the Bonjean table,"), mass, "t", where)
        yield from differs(cell(rows, index, "displacement"), ours, 0.04 * mass)
        lcb = Cited(Text("the LCB by the Bonjean table,"), moment / (volume or 1), "m", where)
        yield from differs(cell(rows, index, "lcb"), lcb, 0.01 * (form.bounds[2] - form.bounds[0]))


@guard("girder-draughts", ConditionFacts, reach=GIRDER)
def girder_draughts(condition: ConditionFacts) -> Iterator[Clash]:
    """A declared draught agrees with that by the Bonjean table within 4 % and 5 cm, and a trim within 0.5 % of the
    length.
    """
    table, _ = _bonjean(condition)
    if condition.section.draught is not None or condition.section.trim is not None:
        waterline, (aft, fore) = girder_of(condition).waterline, perpendiculars(condition)
        draught, trim = waterline.at((aft + fore) / 2), waterline.slope * (fore - aft)
        for name, ours, slack in (("draught", draught, 0.04 * draught + 0.05), ("trim", trim, 0.005 * (fore - aft))):
            title = Text("that by the weights and the Bonjean table,")
            yield from differs(
                at(condition, *condition.keys, name), Cited(title, ours, "m", table.account.source), slack
            )


def misplaced_weights(subject: Facts[Any], loads: Loads) -> Iterator[Clash]:
    """A clash for each weight that reaches far past an end of the ship, and for a stretch of her that has no weight."""
    (start, length), weights = extent_of(subject), loads.weights
    margin = 0.1 * length.value + 2
    for index in loads.rows:
        for end in ("x_aft", "x_fore"):
            if (x := getattr(weights.rows[index], end)) is not None and abs(
                x - start - length.value / 2
            ) > length.value / 2 + margin:
                yield from outside(cell(weights, index, end), start - margin, start + length.value + margin, length)
    loads.require_spread_of_ship()
    aft, fore = perpendiculars(subject)
    extents = [
        (row.x_aft, row.x_fore) for row in weights if row.mass and row.x_aft is not None and row.x_fore is not None
    ]
    reached = aft
    for begins, ends in [*sorted(extents), (fore, fore)]:
        if min(begins, fore) - reached > 0.03 * (fore - aft):
            stretch = Text("the stretch without weight from x = {aft} to {fore} ({where})")
            stretch = stretch.fill(
                aft=show(reached, "m"), fore=show(begins, "m"), where=line_of(subject, *subject.keys)
            )
            slip = Text("a part of the lightship that is missing, or has a wrong extent")
            yield clash(stretch, [], Text("a ship has structure everywhere"), slip)
        reached = max(reached, ends)


@guard("weight-spread", ConditionFacts, reach=GIRDER, explainable=True, keeps_fails=True)
def weight_spread(condition: ConditionFacts) -> Iterator[Clash]:
    """For the hull girder, no weight reaches over 10 % and 2 m past an end, and no 3 % of the length is without any."""
    condition.dossier.require(Strength)
    yield from misplaced_weights(condition, Loads.of(condition))


@guard("tank-extent", VesselFacts, reach=LIMITS)
def tank_extent(vessel: VesselFacts) -> Iterator[Clash]:
    """The ends of a tank with a sounding table lie on both sides of its LCG, and far enough apart for its volume."""
    breadth, depth = of_vessel(vessel, "breadth"), depth_of(vessel)
    for number, tank in enumerate(vessel.dossier.require(Booklet).tanks):
        aft, fore = (at(vessel, "booklet", "tanks", number, end) for end in ("x_aft", "x_fore"))
        if aft and fore:
            last = len(tank.table) - 1
            least = tank.table.rows[last].volume / (1.5 * breadth.value * depth.value) if breadth and depth else 0.0
            yield from outside(fore, aft.value + least, None, aft, cell(tank.table, last, "volume"))
            yield from outside(cell(tank.table, last, "lcg"), aft.value, fore.value, aft, fore)
