"""The tables of a stability booklet."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Annotated, Any

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.quantities import (
    Along,
    Area,
    AreaOrZero,
    Heel,
    Height,
    LimitingAngle,
    Mass,
    Position,
    Size,
    Trim,
    WaterDensity,
)
from keelmark.facts.sections import UNIQUE_NAMES
from keelmark.reading.headings import read_heading
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Measure
from keelmark.reading.table import TableOf, ascending
from keelmark.subjects.booklet import joining, titles, unread
from keelmark.subjects.booklet.soundings import SoundedTank

MOST_HEELS = 1000
MOST_STATIONS, MOST_WATERLINES = 1000, 500


class BookletRow(Section):
    """A row that is looked up by draught or by displacement, at one trim."""

    draught: Position | None = entry("Draught")
    displacement: Mass | None = entry("Displacement")
    trim: Trim | None = entry("Trim")


class HydrostaticRow(BookletRow):
    """The ship upright at one draught."""

    draught: Position = required("Draught")
    displacement: Mass = required("Displacement")
    tpc: Annotated[float, Measure("t/cm", bare=True, least=0, most=999)] | None = entry("TPC")
    mtc: Annotated[float, Measure("t.m/cm", bare=True, least=0, most=99_999, or_weight=True)] | None = entry("MTC")
    lcb: Along | None = entry("LCB")
    lcf: Along | None = entry("LCF")
    kb: Position | None = entry("KB")
    km: Position | None = entry("KM")
    waterline_length: Height | None = entry("Waterline length")


class CrossCurveRow(BookletRow):
    """KN at each heel, for one displacement or draught."""

    kn: dict[Heel, Position] = required("KN")


class WindageRow(BookletRow):
    """The lateral area above water, and its lever or the heights that give it."""

    area: Area = required("Windage area")
    lever: Size | None = entry("Windage lever")
    centre_height: Size | None = entry("Centre of the windage area above the base line")
    underwater_centre_height: Position | None = entry("Centre of the underwater area above the base line")

    @property
    def lever_by_heights(self) -> float | None:
        """From centre to centre, or else to half draught."""
        under = (
            self.draught and self.draught / 2
            if self.underwater_centre_height is None
            else self.underwater_centre_height
        )
        return None if self.centre_height is None or under is None else self.centre_height - under


class AngleRow(BookletRow):
    """The heels at which the ship floods, and at which its deck edge goes under."""

    flooding_angle: LimitingAngle | None = entry("Flooding angle")
    deck_edge_angle: LimitingAngle | None = entry("Deck-edge angle")


class LimitRow(BookletRow):
    """The ship's approved limit at one draught."""

    least_gm: Position | None = entry("Least GM")
    greatest_vcg: Size | None = entry("Greatest KG")


class BonjeanRow(Section):
    """The area of one whole section under each waterline."""

    x: Along = required("Station from the aft perpendicular")
    area: dict[Position, AreaOrZero] = required("Section area by draught")


def _bonjean(table: Table[BonjeanRow], context: Context | None = None) -> Table[BonjeanRow]:
    draughts = {draught for row in table for draught in row.area}
    if len(table) > MOST_STATIONS or not 3 <= len(draughts) <= MOST_WATERLINES or len(table) < 2:
        message = Text("give 2 to {stations} stations, at 3 to {waterlines} draughts.")
        raise refusal(message.fill(stations=MOST_STATIONS, waterlines=MOST_WATERLINES), table.places[0])
    for row, place in zip(table.rows, table.places, strict=True):
        # Where a section has not yet reached the water, a table often prints nothing.
        if gaps := [draught for draught in draughts - row.area.keys() if draught > min(row.area)]:
            message = Text("this row has no area at a draught of {draught}. Fill it in.")
            raise refusal(message.fill(draught=show(min(gaps), "m")), place)
    titles.doubt_base(table, "area")
    return ascending(table, "x")


def _by_trim(table: Table[Any], context: Context | None = None) -> Table[Any]:
    """The rows in order of trim, and rising within each trim."""
    titles.doubt_trim(table)
    unread.doubt_trim_column(table)
    keys = [key for key in ("displacement", "draught") if table.has(key)]
    if not keys:
        raise refusal(Text("the table has neither a draught nor a displacement. Add one."), table.places[0])
    for row, place in zip(table.rows, table.places, strict=True):
        for key in (*keys, "trim"):
            if getattr(row, key) is None and table.has(key):
                raise refusal(Text("this row has no {key}. Give it in every row.", key=key), place)
    groups: dict[float, list[int]] = {}
    for index, row in enumerate(table.rows):
        groups.setdefault(row.trim or 0.0, []).append(index)
    order: list[int] = []
    for trim in sorted(groups):
        group = ascending(table.select(groups[trim]), keys[0])
        if ascending(group, keys[-1]) is not group:
            raise refusal(Text("the draught falls as the displacement rises. Check both columns."), group.places[0])
        order += groups[trim][:: 1 if group.rows[0] is table.rows[groups[trim][0]] else -1]
    return table.select(order)


def _windage(table: Table[WindageRow], context: Context | None = None) -> Table[WindageRow]:
    """Each row with its lever. Where it has both a lever and the heights, the greater counts."""
    titles.doubt_base(table, "centre_height", "underwater_centre_height", "lever")
    rows = []
    for row, place in zip(table.rows, table.places, strict=True):
        if (lever := max(row.lever or 0.0, row.lever_by_heights or 0.0)) <= 0:
            message = Text(
                "this row gives no lever. Give `lever`; or `centre_height` above the base line, with the draught or "
                "`underwater_centre_height`. Map other headings under `columns`."
            )
            raise refusal(message, place)
        rows.append(row.model_copy(update={"lever": lever}))
    return _by_trim(replace(table, rows=tuple(rows)))


def _hydrostatics(table: Table[HydrostaticRow], context: Context | None = None) -> Table[HydrostaticRow]:
    titles.doubt_base(table, "km", "kb")
    return _by_trim(table)


def _angles(table: Table[AngleRow], context: Context | None = None) -> Table[AngleRow]:
    unread.doubt_lone_figures(table)
    return _by_trim(table)


def is_booklet_column(heading: str) -> bool:
    """Whether a heading is one of the hydrostatics or the windage."""
    return any(read_heading(heading, model, None, ()).field for model in (HydrostaticRow, WindageRow))


def _doubt_other_limits(table: Table[LimitRow]) -> None:
    account = table.account
    for spare in account.spare_columns:
        if spare.figures and not (is_booklet_column(spare.heading) or unread.HARMLESS.fullmatch(spare.heading)):
            unread.doubt_column(account, spare, Text("another limit"))
    for heading in (heading for heading in account.empty_columns if not is_booklet_column(heading)):
        account.doubt(
            account.header_line,
            "the column {heading} has no figures, but may be the stricter limit. Fill it in, or map it to `ignore`.",
            heading=quoted(heading),
        )
    unread.doubt_lone_figures(table)
    titles.doubt_base(table, "greatest_vcg")


def _limits(table: Table[LimitRow], context: Context | None = None) -> Table[LimitRow]:
    for row, place in zip(table.rows, table.places, strict=True):
        if row.least_gm is None and row.greatest_vcg is None:
            raise refusal(Text("this row has no limit. Give least_gm or greatest_vcg."), place)
    _doubt_other_limits(table)
    rows = list(table.rows)
    for index, (one, other) in enumerate(pairwise(table.rows)):
        if (one.draught, one.displacement, one.trim) == (other.draught, other.displacement, other.trim):
            # A step. The stricter row keeps the draught, and the other moves a hair towards its own neighbour.
            is_first = ((one.least_gm or 0), -(one.greatest_vcg or 0)) < (
                (other.least_gm or 0),
                -(other.greatest_vcg or 0),
            )
            keys = [key for key in ("draught", "displacement") if getattr(one, key)]
            rises = any((getattr(table.rows[-1], key) or 0) > (getattr(table.rows[0], key) or 0) for key in keys)
            moved, hair = index if is_first else index + 1, -2e-7 if is_first == rises else 2e-7
            rows[moved] = rows[moved].model_copy(update={key: getattr(one, key) * (1 + hair) for key in keys})
    return _by_trim(replace(table, rows=tuple(rows)))


def _cross_curves(table: Table[CrossCurveRow], context: Context | None = None) -> Table[CrossCurveRow]:
    heels = table.rows[0].kn.keys()
    for row, place in zip(table.rows, table.places, strict=True):
        if row.kn.keys() != heels:
            raise refusal(
                Text("this row has other heels than the first. Give KN at the same heels in every row."), place
            )
        if not 2 <= len(heels) <= MOST_HEELS or min(heels) < 0:
            raise refusal(
                Text("give KN at 2 to {most_heels} heels, from upright to starboard.", most_heels=MOST_HEELS), place
            )
        if abs(row.kn.get(0.0, 0.0)) > 0.005:
            raise refusal(
                Text("KN must be zero upright: only a symmetric hull's table is read. Check the columns."), place
            )
    return _by_trim(table, context)


def _table(
    check: Callable[..., Table[Any]], join: Callable[..., Table[Any]] = joining.as_one, **layout: Any
) -> TableOf:
    return TableOf(check, combine=partial(join, in_order=check), **layout)


_ANGLES = _table(_angles, joining.side_by_side, spare_columns=True, rivals=unread.A_FLOODING_ANGLE)
_LIMITS = _table(_limits, joining.side_by_side, spare_columns=True, rivals=unread.A_LIMIT)


class Booklet(Section):
    """The tables of the ship's stability booklet."""

    water_density: WaterDensity | None = entry("Water density of the tables")
    hydrostatics: Annotated[Table[HydrostaticRow], _table(_hydrostatics, spare_columns=True)] | None = entry(
        "Hydrostatics"
    )
    cross_curves: Annotated[Table[CrossCurveRow], _table(_cross_curves, numbered="kn", by_heel=True)] | None = entry(
        "Cross curves"
    )
    windage: Annotated[Table[WindageRow], _table(_windage, spare_columns=True)] | None = entry("Windage")
    angles: Annotated[Table[AngleRow], _ANGLES] | None = entry("Flooding and deck-edge angles")
    limits: Annotated[Table[LimitRow], _LIMITS] | None = entry("Approved limit curve")
    bonjean: Annotated[Table[BonjeanRow], TableOf(_bonjean, numbered="area")] | None = entry("Bonjean table")
    tanks: Annotated[tuple[SoundedTank, ...], UNIQUE_NAMES] = entry("Tanks", ())

    def tables(self, key: str) -> dict[str, Table[Any]]:
        """The tables to look a figure up in, by name: `angles`, or else `angles[0]`, `angles[1]` and so on."""
        if (table := getattr(self, key)) is None:
            return {}
        return {f"{key}[{index}]": part for index, part in enumerate(table.looked_up)} or {key: table}


def key_of(name: str) -> str:
    """The key under `booklet` of a table that `Booklet.tables` names."""
    return name.partition("[")[0]


class Entries(Section):
    """What this subject adds to the top level of a record."""

    booklet: Booklet | None = entry("Stability booklet")
