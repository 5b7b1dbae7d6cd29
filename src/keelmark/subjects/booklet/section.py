"""The tables of a stability booklet."""

from dataclasses import replace
from typing import Annotated, Any

from keelmark.core.errors import Place, refusal
from keelmark.facts.quantities import Area, Heel, Height, LimitingAngle, Mass, Position, Size, WaterDensity
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Measure
from keelmark.reading.table import TableOf, ascending

MOST_HEELS = 1000
_DRAUGHT = "draft|t|d|tiefgang|mean draught|mean draft|gemiddelde diepgang"
_DISPLACEMENT = "displ|disp|waterverplaatsing|verdrängung|Δ"


class BookletRow(Section):
    """A row that is looked up by draught or by displacement, at one trim."""

    draught: Position | None = entry("Draught", "Diepgang", also=_DRAUGHT)
    displacement: Mass | None = entry("Displacement", "Deplacement", also=_DISPLACEMENT)
    trim: Position | None = entry("Trim", "Trim", also="trimm")


class HydrostaticRow(BookletRow):
    draught: Position = required("Draught", "Diepgang", also=_DRAUGHT)
    displacement: Mass = required("Displacement", "Deplacement", also=_DISPLACEMENT)
    tpc: Annotated[float, Measure("t/cm", bare=True, least=0, most=999)] | None = entry(
        "TPC", "Ton per cm", also="tonnes per cm|tpcm|ton per cm inzinking|tonnen pro cm"
    )
    mtc: Annotated[float, Measure("t.m/cm", bare=True, least=0, most=99_999, or_weight=True)] | None = entry(
        "MTC", "Eenheidstrimmoment", also="mct|mctc|mct1cm|moment to trim|etm|einheitstrimmmoment"
    )
    lcb: Position | None = entry("LCB", "Drukkingspunt", also="drukkingspunt in lengte|verdrängungsschwerpunkt")
    lcf: Position | None = entry("LCF", "Waterlijnzwaartepunt", also="wasserlinienschwerpunkt")
    kb: Position | None = entry("KB", "KB", also="vcb|drukkingspunt in hoogte")
    km: Position | None = entry("KM", "KM dwars", also="kmt|km transverse|km quer")
    waterline_length: Height | None = entry("Waterline length", "Waterlijnlengte", also="lwl|wasserlinienlänge")


class CrossCurveRow(BookletRow):
    kn: dict[Heel, Position] = required("KN", "KN")


class WindageRow(BookletRow):
    area: Area = required("Windage area", "Windoppervlak", also="lateral area|oppervlak|fläche|windangriffsfläche")
    lever: Size = required("Windage lever", "Windarm", also="arm|hefboom|hebel|hebelarm")


class AngleRow(BookletRow):
    flooding_angle: LimitingAngle | None = entry(
        "Flooding angle", "Hoek van vervuld raken", also="downflooding angle|instroomhoek|einströmwinkel"
    )
    deck_edge_angle: LimitingAngle | None = entry(
        "Deck-edge angle", "Hoek van dekonderdompeling", also="deck immersion angle|seite deck zu wasser"
    )


def _by_trim(table: Table[Any], context: Context) -> Table[Any]:
    """The rows in order of trim, and rising within each trim."""
    keys = [key for key in ("displacement", "draught") if table.has(key)]
    if not keys:
        raise refusal("the table has neither a draught nor a displacement. Add one.", table.places[0])
    for row, place in zip(table.rows, table.places, strict=True):
        for key in (*keys, "trim"):
            if getattr(row, key) is None and table.has(key):
                raise refusal(f"this row has no {key}. Give it in every row.", place)
    groups: dict[float, list[int]] = {}
    for index, row in enumerate(table.rows):
        groups.setdefault(row.trim or 0.0, []).append(index)
    rows: list[Any] = []
    places: list[Place] = []
    for trim in sorted(groups):
        group = ascending(table.select(groups[trim]), keys[0])
        if ascending(group, keys[-1]) is not group:
            raise refusal("the draught falls as the displacement rises. Check both columns.", group.places[0])
        rows += group.rows
        places += group.places
    return replace(table, rows=tuple(rows), places=tuple(places))


def _cross_curves(table: Table[CrossCurveRow], context: Context) -> Table[CrossCurveRow]:
    heels = table.rows[0].kn.keys()
    for row, place in zip(table.rows, table.places, strict=True):
        if row.kn.keys() != heels:
            raise refusal("this row has other heels than the first. Give KN at the same heels in every row.", place)
        if not 2 <= len(heels) <= MOST_HEELS or min(heels) < 0:
            raise refusal(f"give KN at 2 to {MOST_HEELS} heels, from upright to starboard.", place)
        if abs(row.kn.get(0.0, 0.0)) > 0.005:
            raise refusal("KN must be zero upright: only a symmetric hull's table is read. Check the columns.", place)
    return _by_trim(table, context)


class Booklet(Section):
    water_density: WaterDensity | None = entry("Water density of the tables", "Soortelijke massa water in de tabellen")
    hydrostatics: Annotated[Table[HydrostaticRow], TableOf(_by_trim, spare_columns=True)] | None = entry(
        "Hydrostatics", "Carènetabel"
    )
    cross_curves: Annotated[Table[CrossCurveRow], TableOf(_cross_curves, numbered="kn")] | None = entry(
        "Cross curves", "Dwarskrommen"
    )
    windage: Annotated[Table[WindageRow], TableOf(_by_trim, spare_columns=True)] | None = entry("Windage", "Windvang")
    angles: Annotated[Table[AngleRow], TableOf(_by_trim, spare_columns=True)] | None = entry(
        "Flooding and deck-edge angles", "Hoeken van vervuld raken en dekonderdompeling"
    )


class Entries(Section):
    """What this subject adds to the top level of a record."""

    booklet: Booklet | None = entry("Stability booklet", "Stabiliteitsboek")
