"""The tables of a stability booklet."""

from dataclasses import replace
from typing import Annotated, Any

from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text
from keelmark.facts.quantities import Area, Heel, Height, LimitingAngle, Mass, Position, Size, WaterDensity
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Measure
from keelmark.reading.table import TableOf, ascending

MOST_HEELS = 1000


class BookletRow(Section):
    """A row that is looked up by draught or by displacement, at one trim."""

    draught: Position | None = entry("Draught")
    displacement: Mass | None = entry("Displacement")
    trim: Position | None = entry("Trim")


class HydrostaticRow(BookletRow):
    """The ship upright at one draught."""

    draught: Position = required("Draught")
    displacement: Mass = required("Displacement")
    tpc: Annotated[float, Measure("t/cm", bare=True, least=0, most=999)] | None = entry("TPC")
    mtc: Annotated[float, Measure("t.m/cm", bare=True, least=0, most=99_999, or_weight=True)] | None = entry("MTC")
    lcb: Position | None = entry("LCB")
    lcf: Position | None = entry("LCF")
    kb: Position | None = entry("KB")
    km: Position | None = entry("KM")
    waterline_length: Height | None = entry("Waterline length")


class CrossCurveRow(BookletRow):
    """KN at each heel, for one displacement or draught."""

    kn: dict[Heel, Position] = required("KN")


class WindageRow(BookletRow):
    """The lateral area above water, and its lever."""

    area: Area = required("Windage area")
    lever: Size = required("Windage lever")


class AngleRow(BookletRow):
    """The heels at which the ship floods, and at which its deck edge goes under."""

    flooding_angle: LimitingAngle | None = entry("Flooding angle")
    deck_edge_angle: LimitingAngle | None = entry("Deck-edge angle")


def _by_trim(table: Table[Any], context: Context) -> Table[Any]:
    """The rows in order of trim, and rising within each trim."""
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
    rows: list[Any] = []
    places: list[Place] = []
    for trim in sorted(groups):
        group = ascending(table.select(groups[trim]), keys[0])
        if ascending(group, keys[-1]) is not group:
            raise refusal(Text("the draught falls as the displacement rises. Check both columns."), group.places[0])
        rows += group.rows
        places += group.places
    return replace(table, rows=tuple(rows), places=tuple(places))


def _cross_curves(table: Table[CrossCurveRow], context: Context) -> Table[CrossCurveRow]:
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


class Booklet(Section):
    """The tables of the ship's stability booklet."""

    water_density: WaterDensity | None = entry("Water density of the tables")
    hydrostatics: Annotated[Table[HydrostaticRow], TableOf(_by_trim, spare_columns=True)] | None = entry("Hydrostatics")
    cross_curves: Annotated[Table[CrossCurveRow], TableOf(_cross_curves, numbered="kn")] | None = entry("Cross curves")
    windage: Annotated[Table[WindageRow], TableOf(_by_trim, spare_columns=True)] | None = entry("Windage")
    angles: Annotated[Table[AngleRow], TableOf(_by_trim, spare_columns=True)] | None = entry(
        "Flooding and deck-edge angles"
    )


class Entries(Section):
    """What this subject adds to the top level of a record."""

    booklet: Booklet | None = entry("Stability booklet")
