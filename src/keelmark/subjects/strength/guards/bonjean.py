"""Guards on a Bonjean table."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER, show
from keelmark.core.unknowns import missing
from keelmark.facts.base import Facts
from keelmark.facts.citing import DIGIT, Cited, at, cell, clash, differs, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.section import BonjeanRow, Booklet
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.strength.facts import GIRDER, girder_of
from keelmark.subjects.strength.guards.permissible import LIMITS
from keelmark.subjects.strength.limits import perpendiculars
from keelmark.subjects.strength.loads import bonjean_in
from keelmark.subjects.strength.waters import BonjeanForm
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.facts import VesselFacts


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
