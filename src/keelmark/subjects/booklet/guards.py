"""Guards on the rows of the booklet that a subject uses. A slip in another row changes nothing."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import attempt, known
from keelmark.facts.catalogue import facts_of
from keelmark.facts.citing import (
    DIGIT,
    FEET,
    ORIGIN,
    WRONG_FILE,
    Cited,
    cell,
    clash,
    differs,
    in_use,
    least_in_use,
    length_of,
    need,
    of_vessel,
    outside,
)
from keelmark.facts.guard import WINDAGE, Clash, guard
from keelmark.facts.misread_tables import ANGLES
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.buoyancy import AfloatFacts
from keelmark.subjects.booklet.tables import Entry
from keelmark.subjects.grounding.facts import SurveyFacts
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.intact.audit import ConditionFacts
from keelmark.subjects.intact.by_booklet import BookletStability
from keelmark.subjects.intact.physics import SEA_WATER

_AFLOAT = ConditionFacts, IncliningFacts, SurveyFacts
# How far a figure may lie outside what the rows beside it suggest: a share of it, and a fixed figure in SI units.
_JUMPS = {
    "hydrostatics": {"km": (0.05, 0.05), "lcb": (0.03, 0.1), "lcf": (0.1, 0.1), "mtc": (0.15, 2000.0)},
    "windage": {"area": (0.1, 0.0), "lever": (0.1, 0.0)},
    "angles": {"flooding_angle": (0.1, 0.05), "deck_edge_angle": (0.1, 0.05)},
}
_ALSO_TABULATED = {
    "flooding_angle": ("angles", "flooding_angle"),
    "deck_edge_angle": ("angles", "deck_edge_angle"),
    "windage_area": ("windage", "area"),
    "windage_lever": ("windage", "lever"),
}


def _rows(subject: AfloatFacts[Any]) -> Iterator[tuple[Table[Any], int]]:
    entry = subject.hydrostatic_entry()
    return (
        (entry.table, index)
        for index, _ in (entry.shares if entry else ())
        if entry and entry.table.rows[index].displacement
    )


def _beside(table: Table[Any], index: int, step: int) -> int | None:
    """The next row at the same trim."""
    other = index + step
    return other if 0 <= other < len(table) and table.rows[other].trim == table.rows[index].trim else None


def _density(subject: AfloatFacts[Any]) -> float:
    booklet = subject.dossier.contents.booklet
    return (booklet and booklet.water_density) or SEA_WATER


@guard("booklet-origin", *_AFLOAT, on_rows=True)
def booklet_origin(subject: AfloatFacts[Any]) -> Iterator[Clash]:
    """The centres of buoyancy and of flotation lie in the middle half of the length."""
    length = need(length_of(subject))
    for table, index in _rows(subject):
        for centre in filter(None, (cell(table, index, "lcb"), cell(table, index, "lcf"))):
            slip = ORIGIN if abs(centre.value) < 0.25 * length.value else None
            if found := list(outside(centre, 0.25 * length.value, 0.75 * length.value, length, slip=slip)):
                yield from found
                return


@guard("booklet-heights", *_AFLOAT, on_rows=True)
def booklet_heights(subject: AfloatFacts[Any]) -> Iterator[Clash]:
    """KB lies between a quarter of the draught and the waterline, KM above KB, and the waterline within the length."""
    length = length_of(subject)
    for table, index in _rows(subject):
        draught, kb = need(cell(table, index, "draught")), cell(table, index, "kb")
        yield from outside(
            kb, 0.25 * draught.value - 0.05, draught.value + 0.05 + abs(table.rows[index].trim or 0) / 4, draught
        )
        yield from outside(cell(table, index, "km"), kb.value if kb else 0.4 * draught.value, None, kb or draught)
        if length:
            yield from outside(cell(table, index, "waterline_length"), 0.4 * length.value, 1.7 * length.value, length)


def _waterplanes(table: Table[Any], index: int) -> list[tuple[Cited, float]]:
    """The mass for each metre of immersion between this row and each neighbour, with how far rounding may move it."""
    row, found = table.rows[index], []
    for other in [near for step in (-1, 1) if (near := _beside(table, index, step)) is not None]:
        rise = table.rows[other].draught - row.draught
        rate = (table.rows[other].displacement - row.displacement) / rise
        name = Text(
            "the rise of displacement to the next row,", "de toename van het deplacement tot de volgende regel,"
        )
        found.append((Cited(name, rate, "t/cm", table.where(other)), (0.01 * rate + 1000) / abs(rise)))
    return found


@guard("booklet-waterplane", *_AFLOAT, on_rows=True)
def booklet_waterplane(subject: AfloatFacts[Any]) -> Iterator[Clash]:
    """From row to row the displacement grows by a waterplane that fits in the ship. TPC and MTC belong to that
    waterplane.
    """
    length, breadth, density = length_of(subject), of_vessel(subject, "breadth"), _density(subject)
    for table, index in _rows(subject):
        if not (rates := _waterplanes(table, index)):
            continue
        low, high = min(rate.value - slack for rate, slack in rates), max(rate.value + slack for rate, slack in rates)
        yield from outside(cell(table, index, "tpc"), 0.85 * low - 1000, 1.15 * high + 1000, rates[0][0])
        draught, displacement = need(cell(table, index, "draught")), need(cell(table, index, "displacement"))
        for rate, slack in rates if draught.value > 0 else ():
            yield from outside(rate, 0.35 * displacement.value / draught.value - slack, None, displacement, draught)
            if length and breadth:
                yield from outside(rate, None, 1.25 * density * length.value * breadth.value + slack, length, breadth)
        if length:  # a rectangle's moment to trim is its mass per metre times L / 12, and a diamond's half of that
            least, most = 0.25 * low * length.value / 12 - 1000, 1.8 * high * length.value / 12 + 1000
            yield from outside(cell(table, index, "mtc"), least, most, rates[0][0], length)


def _jumps(entry: Entry[Any], columns: dict[str, tuple[float, float]]) -> Iterator[Clash]:
    table = entry.table
    key = "displacement" if table.has("displacement") else "draught"
    for index, _ in entry.shares:
        before, after = _beside(table, index, -1), _beside(table, index, 1)
        inner = before if after is None else after if before is None else None
        further = None if inner is None else _beside(table, inner, inner - index)
        others = [other for other in (before, after, further) if other is not None]
        for column, (share, least) in columns.items():
            values = [getattr(table.rows[row], column) for row in (index, *others)]
            if None in values or not others:
                continue
            own, *near = values
            slack = max(share * abs(near[0]), least)
            if inner is not None:  # at an end of the table, the column may go on as it went, or much faster
                here, next_, *last = (getattr(table.rows[row], key) for row in (index, *others))
                spread = abs(here - next_) / max(min(here, next_), 1e-9)
                slack += 3 * abs((near[0] - near[1]) * (here - next_) / (next_ - last[0])) if last else 0.0
                slack, near = slack + (1 if last else 3) * spread * min(abs(own), abs(near[0])), near[:1]
            if not min(near) - slack <= own <= max(near) + slack:
                why = Text("it jumps out of its column", "het springt uit de kolom")
                beside = [cell(table, other, column) for other in others[: len(near)]]
                yield clash(need(cell(table, index, column)).text, beside, why, DIGIT, FEET)


@guard("booklet-jump", *_AFLOAT, explainable=True, on_rows=True)
def booklet_jump(subject: AfloatFacts[Any]) -> Iterator[Clash]:
    """No figure of the hydrostatics, the windage or the angles jumps out from the rows above and under it."""
    entries = (
        subject.table_entries()
        if isinstance(subject, ConditionFacts)
        else {"hydrostatics": subject.hydrostatic_entry()}
    )
    for name, columns in _JUMPS.items():
        if entry := entries.get(name):
            yield from _jumps(entry, columns)


@guard("booklet-keys", ConditionFacts, on_rows=True)
def booklet_keys(condition: ConditionFacts) -> Iterator[Clash]:
    """A table that gives both draught and displacement pairs them as the hydrostatics do."""
    entries = condition.table_entries()
    level = entries.get("hydrostatics")
    for name, entry in entries.items() if level else ():
        assert level
        if (
            entry.table.has("draught")
            and entry.table.has("displacement")
            and entry.table.has("trim") == level.table.has("trim")
        ):
            own, ours = (
                Cited(f"booklet.{table}: draught", known(each["draught"]), "m", each.where)
                for table, each in ((name, entry), ("hydrostatics", level))
            )
            yield from differs(own, ours, 0.05 + 0.03 * ours.value)


@guard("booklet-against-hull", ConditionFacts, keeps_fails=True)
def booklet_against_hull(condition: ConditionFacts) -> Iterator[Clash]:
    """Where the record has both, the booklet's draught and KM for a condition are within 5 % of the hull's."""
    ours = {name: need(in_use(condition, name)) for name in ("draught", "km")}
    if condition.origin("km") == "geometry" and condition.booklet.booklet.hydrostatics:
        table, trim = condition.booklet.table("hydrostatics"), known(condition.trim)
        nearest = min(table.trims, key=lambda tabulated: abs(tabulated - trim))
        entry = attempt(
            lambda: table.at_tabulated_trim(nearest, "displacement", known(condition.booklet.table_displacement))
        )
        for name, figure in ours.items():
            if not isinstance(entry, Unknown) and isinstance(value := entry[name], float):
                theirs = Cited(f"booklet.hydrostatics: {name}", value, "m", entry.where)
                yield from differs(theirs, figure, 0.05 * abs(figure.value) + 0.25 * abs(trim - nearest), WRONG_FILE)


@guard("booklet-against-geometry", ConditionFacts, keeps_fails=True, explainable=True)
def booklet_against_geometry(condition: ConditionFacts) -> Iterator[Clash]:
    """Where the record has both, the booklet's angles are at most 3° under those of the geometry, and its windage is
    at most 10 % greater. Otherwise the geometry lacks an opening or a deckhouse.
    """
    # Tables of its own, so that these rows do not count as ones that the condition uses.
    tables, slip = BookletStability(condition), Text("the geometry is not complete", "de geometrie is niet volledig")
    for name, (table, column) in _ALSO_TABULATED.items():
        ours = condition.read(name)
        if getattr(tables.booklet, table) and condition.origin(name) == "geometry":
            theirs = attempt(partial(tables.column, table, column))
            if not isinstance(theirs, float) or isinstance(ours, Unknown):
                continue
            entry, unit = tables.entries[table], facts_of("condition")[name].unit.symbol
            tabulated = Cited(f"booklet.{table}: {column}", theirs, unit, entry.where)
            own = least_in_use(condition, name)
            if table == "windage":
                found = outside(own, theirs / 1.1, None, tabulated, slip=slip)
            else:
                least = (own.value if own else math.pi) - math.radians(3) - tables.trim_off_table(table) / 4
                found = outside(tabulated, min(least, math.radians(60)), None, own, slip=slip)
            yield from (each._replace(reach=ANGLES if table == "angles" else WINDAGE) for each in found)


@guard("trim-unknown", ConditionFacts, keeps_fails=True)
def trim_unknown(condition: ConditionFacts) -> Iterator[Clash]:
    """Where the booklet has no MTC, an even keel is assumed only if the LCG lies at the LCB."""
    entry, lcg = condition.hydrostatic_entry(), need(in_use(condition, "lcg"))
    if entry and isinstance(condition.trim, Unknown) and isinstance(lcb := entry["lcb"], float):
        length = length_of(condition)
        slip = Text(
            "the column mtc is missing, so the trim is not known", "de kolom mtc ontbreekt; de trim is dus onbekend"
        )
        buoyancy = Cited("lcb", lcb, "m", entry.where)
        yield from differs(lcg, buoyancy, 0.001 * length.value if length else 0.05, slip)


@guard("deck-under-by-trim", ConditionFacts, keeps_fails=True)
def deck_under_by_trim(condition: ConditionFacts) -> Iterator[Clash]:
    """Tables for another trim are not used once the trim may put an end of the deck under water."""
    depth, entries = need(of_vessel(condition, "depth")), condition.table_entries()
    if "cross_curves" in entries and len(condition.booklet.table("cross_curves").trims) == 1:
        ends = [need(in_use(condition, name)) for name in ("draught_aft", "draught_fore")]
        if (
            condition.booklet.trim_off_table("cross_curves") > 0.01
            and need(in_use(condition, "draught")).value < depth.value
        ):
            why = Text("the cross curves do not allow for this trim", "de dwarskrommen gelden niet voor deze trim")
            slip = Text(
                "a wrong LCG; if it is right, give the hull", "een verkeerd zwaartepunt; is het juist, geef dan de romp"
            )
            yield from outside(max(ends, key=lambda end: end.value), None, depth.value, depth, why=why, slip=slip)
