"""Looking figures up in one booklet table, linearly in draught or displacement and in trim."""

from collections.abc import Callable
from itertools import groupby
from typing import Generic, TypeVar

from keelmark.facts.base import UnavailableError, known
from keelmark.language import Text
from keelmark.physics.interpolation import shares
from keelmark.reading.table import Table
from keelmark.record.booklet import BookletRow
from keelmark.units import show
from keelmark.unknowns import Unknown, missing, obstacle

R = TypeVar("R", bound=BookletRow)

_KEYS = {
    "displacement": (Text("displacement", "deplacement"), "t"),
    "draught": (Text("draught", "diepgang"), "m"),
    "trim": (Text("trim", "trim"), "m"),
}


class Entry(Generic[R]):
    """The rows around a point of a table, each with its share."""

    def __init__(self, source: str, rows: list[tuple[R, float]]) -> None:
        self.source, self.rows = source, rows

    def __getitem__(self, column: str) -> float | Unknown:
        if any(getattr(row, column) is None for row, _ in self.rows):
            text = Text("the column {column} of {source}", "de kolom {column} van {source}")
            return missing(text.fill(column=column, source=self.source))
        return float(sum(share * getattr(row, column) for row, share in self.rows))


class BookletTable(Generic[R]):
    def __init__(self, name: str, table: Table[R]) -> None:
        self.source, self.table = f"booklet.{name}", table
        self.by_trim = {trim: list(rows) for trim, rows in groupby(table.rows, lambda row: row.trim or 0.0)}
        self.trims = list(self.by_trim)

    def at_tabulated_trim(self, trim: float, key: str, value: float) -> Entry[R]:
        rows = self.by_trim[trim]
        keys = [getattr(row, key) for row in rows]
        around = shares(keys, value)
        if around is None:
            raise UnavailableError(self.outside(key, value, keys[0], keys[-1]))
        return Entry(self.source, [(rows[index], share) for index, share in around])

    def at(self, key: str, value: float, trim: Callable[[], float | Unknown]) -> Entry[R]:
        """The trim is asked for only if the table has several."""
        if len(self.trims) == 1:
            return self.at_tabulated_trim(self.trims[0], key, value)
        wanted = known(trim())
        around = shares(self.trims, wanted)
        if around is None:
            raise UnavailableError(self.outside("trim", wanted, self.trims[0], self.trims[-1]))
        entries = [(self.at_tabulated_trim(self.trims[index], key, value), share) for index, share in around]
        return Entry(self.source, [(row, share * part) for entry, share in entries for row, part in entry.rows])

    def outside(self, key: str, value: float, low: float, high: float) -> Unknown:
        title, unit = _KEYS[key]
        return obstacle(
            "The {key} of {value} lies outside {source} ({low} to {high}), which is not extrapolated. "
            "Extend the table.",
            "{source} ({low} tot {high}) reikt niet tot {key} {value} en wordt niet geëxtrapoleerd. "
            "Breid de tabel uit.",
            key=title,
            source=self.source,
            value=show(value, unit, 7),
            low=show(low, unit, 7),
            high=show(high, unit, 7),
        )
