"""A tank by its sounding table: the rows, and looking the contents up in them."""

from functools import cached_property
from itertools import pairwise
from typing import Annotated

from keelmark.core.errors import refusal
from keelmark.core.interpolation import interpolate, shares
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.quantities import Across, Along, Height, Mass, Moment, Position
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Measure
from keelmark.reading.table import TableOf, ascending
from keelmark.subjects.booklet import titles, unread
from keelmark.subjects.geometry.tanks import AnyTank, Liquid

_SMALL_TANK = 3.0  # m³; the inertia of a smaller one may be printed as zero in every row
_DENSEST = 3000.0  # kg/m³; drilling mud
_NEARLY_FULL = 0.95  # from here on a table may print no inertia


class SoundingRow(Section):
    """A tank's contents at one level."""

    sounding: Height | None = entry("Sounding")
    ullage: Height | None = entry("Ullage")
    share: Annotated[float, Measure("%", bare=True, least=0, most=101)] | None = entry("Share of the capacity")
    mass: Mass | None = entry("Mass")
    volume: Annotated[float, Measure("m3", bare=True, least=0, most=2e6)] = required("Volume")
    lcg: Along | None = entry("LCG")
    tcg: Across | None = entry("TCG")
    vcg: Position | None = entry("VCG")
    inertia: Annotated[float, Measure("m4", bare=True, least=0, most=1e8)] | None = entry("Inertia of the surface")
    free_surface_moment: Moment | None = entry("Free-surface moment")

    @property
    def surface(self) -> float | None:
        """The inertia in m⁴. A moment is for the table's own liquid, whose density the mass and the volume give."""
        by_moment = self.free_surface_moment
        if by_moment:
            by_moment = by_moment * self.volume / self.mass if self.mass else None
        return max((inertia for inertia in (self.inertia, by_moment) if inertia is not None), default=None)


def _from_empty_to_full(table: Table[SoundingRow], context: Context) -> Table[SoundingRow]:
    key = next((key for key in ("sounding", "ullage") if None not in table.column(key)), "volume")
    table = ascending(table, key)
    table = table.select(list(reversed(range(len(table))))) if key == "ullage" else table
    for (_, lower), (index, upper) in pairwise(enumerate(table.column("volume"))):
        if upper < lower:
            message = Text(
                "the volume falls from {lower} to {upper} as the level rises. Correct the figure that slipped."
            )
            raise refusal(message.fill(lower=show(lower, "m3", 6), upper=show(upper, "m3", 6)), table.places[index])
    if len(table) < 2 or not table.rows[-1].volume:
        raise refusal(Text("a sounding table needs two or more rows, from empty to full. Add them."), table.places[0])
    titles.doubt_base(table, "vcg")
    titles.doubt_capacity(table, Soundings(table).volume)
    unread.doubt_sounding_columns(table)
    _doubt_moments(table)
    return table


def _doubt_moments(table: Table[SoundingRow]) -> None:
    """A moment without a mass is not used, but it still shows an inertia that is far too small."""
    for row, place in zip(table.rows, table.places, strict=True):
        if not row.mass and row.inertia and (row.free_surface_moment or 0) > _DENSEST * (row.inertia + 0.5):
            table.account.doubt(place.line, "the free-surface moment is too large for the inertia. Check both columns.")
            return


class SoundedTank(AnyTank):
    """A tank by its sounding table."""

    table: Annotated[Table[SoundingRow], TableOf(_from_empty_to_full, spare_columns=True)] = required("Sounding table")
    x_aft: Along | None = entry("Aft end")
    x_fore: Along | None = entry("Fore end")


class Soundings:
    """A sounding table, to look the contents up in. Its last row is the full tank, unless its `share` is less."""

    def __init__(self, table: Table[SoundingRow]) -> None:
        self.table, self._volumes = table, table.column("volume")
        last = table.rows[-1]
        self.volume: float = last.volume / last.share if last.share and last.share < 0.995 else last.volume

    @cached_property
    def inertias(self) -> list[float | None]:
        """The inertia of a slack surface at each row, in m⁴; None where the table does not show it.

        A table prints zero for a tank that is full or nearly so, but just under that the surface is whole.
        """
        found = [row.surface for row in self.table]
        last = max((index for index, inertia in enumerate(found) if inertia), default=None)
        if last is None:
            return (
                found
                if self.volume < _SMALL_TANK and not any(self.table.column("free_surface_moment"))
                else [None] * len(found)
            )
        volumes, highest = self._volumes, found[last] or 0.0
        below = found[last - 1] if last and volumes[last - 1] < volumes[last] else None
        # A tank that widens is taken to go on widening.
        growth = max(0.0, (highest - below) / (volumes[last] - volumes[last - 1])) if below else 0.0
        above = (
            highest + growth * (volume - volumes[last]) if volume >= _NEARLY_FULL * self.volume else None
            for volume in volumes[last + 1 :]
        )
        return [*found[: last + 1], *above]

    def _inertia_at_step(self, rows: list[int]) -> float | None:
        """The greater inertia of two rows, if the tank steps in between them, as it does under a dome.

        Nearly all the volume between such rows is in the wide part, so a straight line would give too little.
        """
        inertias = {index: inertia for index in rows if (inertia := self.inertias[index]) is not None}
        if len(inertias) < 2:
            return None
        narrow, wide = sorted(inertias, key=inertias.__getitem__)
        step, past = inertias[wide] - inertias[narrow], 2 * wide - narrow
        beyond = self.inertias[past] if 0 <= past < len(self.table) else None
        is_sudden = beyond is not None and abs(beyond - inertias[wide]) < step / 3
        least = 0.1 if is_sudden else 0.5 if narrow > wide else 0.9
        return inertias[wide] if step > least * inertias[wide] else None

    @property
    def greatest_inertia(self) -> float | None:
        """In m⁴; None if a row with any contents has none."""
        inertias = self.inertias[self._first_wet :]
        return None if None in inertias else max(inertia or 0.0 for inertia in inertias)

    def greatest_inertia_up_to(self, volume: float) -> float | None:
        """In m⁴, as the tank is emptied from this volume (m³); None if a row on the way has none."""
        rows = zip(self._volumes, self.inertias, strict=True)
        inertias = [self.liquid(volume).inertia, *(inertia for held, inertia in rows if 0 < held <= volume)]
        return None if None in inertias else max(inertia or 0.0 for inertia in inertias)

    def rows_around(self, volume: float) -> list[tuple[int, float]]:
        """The one or two rows around a volume (m³), each with its share; none outside the table.

        An empty tank has no centre, so a table prints zeros there. The row above stands in for it.
        """
        last = self._volumes[-1]
        around = shares(self._volumes, last if last < volume <= 1.001 * last + 0.05 else volume) or []
        return around if all(self._volumes[index] for index, _ in around) else [(self._first_wet, 1.0)]

    @cached_property
    def _first_wet(self) -> int:
        return next(index for index, volume in enumerate(self._volumes) if volume)

    def liquid(self, volume: float) -> Liquid:
        """The contents at this volume (m³), on a straight line between the rows around it."""
        around = self.rows_around(volume)

        def between(column: list[float | None]) -> float | None:
            known = [value * share for index, share in around if (value := column[index]) is not None]
            return float(sum(known)) if around and len(known) == len(around) else None

        lcg, tcg, vcg = (between(self.table.column(name)) for name in ("lcg", "tcg", "vcg"))
        return Liquid(lcg, tcg, vcg, self._inertia_at_step([index for index, _ in around]) or between(self.inertias))

    def volume_at(self, gauge: str, metres: float) -> float | None:
        """The volume in m³; None if the table has no such column, or does not reach."""
        readings, way = self.table.column(gauge), 1 if gauge == "sounding" else -1
        if None in readings or any(way * (upper - lower) <= 0 for lower, upper in pairwise(readings)):
            return None
        return interpolate(readings[::way], self._volumes[::way], metres)
