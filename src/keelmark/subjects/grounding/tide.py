"""A tide table: its times and levels, and the level between its rows."""

import math
import re
from bisect import bisect_right
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Annotated, NamedTuple

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text, verbatim
from keelmark.reading.dates import parse_date
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Date, Measure, Parsed
from keelmark.reading.table import TableOf, ascending

MOST_ROWS = 5000
HOUR, DAY = 3600, 86400
TURNS_ONLY = 3 * HOUR  # rows that lie further apart are high and low waters
_TIME = re.compile(r"(?i)(?:(.+?)[t,\s]\s*)?(\d\d?)[:hu](\d\d)(?::(\d\d))?\s*(?:([ap])\.?m\.?)?")


class Clock(NamedTuple):
    """A moment, in seconds from the start of the calendar; or from midnight, if it has no date."""

    seconds: int
    has_date: bool

    @property
    def described(self) -> Text:
        """Such as `2026-07-14 23:45`, or `23:45`."""
        moment = datetime.min + timedelta(seconds=self.seconds)
        return verbatim(moment.isoformat(" ", "minutes") if self.has_date else f"{moment:%H:%M}")


def _clock(text: str) -> Clock:
    found = _TIME.fullmatch(text.strip()[:80])
    hour, minute, second = (int(part or 0) for part in found.groups()[1:4]) if found else (99, 0, 0)
    if not found or hour > (12 if found[5] else 23) or max(minute, second) > 59:
        raise ValueError(Text("{text} is not a time. Write 23:45, or 2026-07-14 23:45.", text=quoted(text)))
    hour = hour % 12 + (12 if found[5].lower() == "p" else 0) if found[5] else hour
    days = parse_date(found[1]).toordinal() - 1 if found[1] else 0
    return Clock(days * DAY + hour * HOUR + minute * 60 + second, bool(found[1]))


Time = Annotated[Clock, Parsed(_clock, type="string", description="a time, such as 23:45 or 2026-07-14 23:45")]


class TideRow(Section):
    """The water level at one time, above any one datum."""

    time: Time = required("Time")
    date: Date | None = entry("Date")
    level: Annotated[float, Measure("m", bare=True, least=-20, most=20)] = required("Water level")


def _with_its_date(row: TideRow) -> TideRow:
    if row.date is None or row.time.has_date:
        return row
    time = Clock((row.date.toordinal() - 1) * DAY + row.time.seconds, True)
    return row.model_copy(update={"time": time, "date": None})


def _in_order(table: Table[TideRow], context: Context) -> Table[TideRow]:
    """Times without a date run on past midnight, for less than a day."""
    table = replace(table, rows=tuple(map(_with_its_date, table)))
    if not 2 <= len(table) <= MOST_ROWS or len({row.time.has_date for row in table}) > 1:
        message = Text("give 2 to {limit} rows, all with a date or all without.", limit=MOST_ROWS)
        raise refusal(message, table.places[0])
    if table.rows[0].time.has_date:
        return ascending(table, "time")
    start = table.rows[0].time.seconds
    rows = [row.model_copy(update={"time": Clock(start + (row.time.seconds - start) % DAY, False)}) for row in table]
    for index, (before, after) in enumerate(pairwise(rows), 1):
        if after.time <= before.time:
            message = Text("this time is out of order, or a day or more after the first. Give each time its date.")
            raise refusal(message, table.places[index])
    return replace(table, rows=tuple(rows))


TideTable = Annotated[Table[TideRow], TableOf(_in_order, spare_columns=True)]


class Tide:
    """Looks levels up in a tide table. Times are in seconds, as in `Clock`."""

    def __init__(self, table: Table[TideRow]) -> None:
        self.table, self.has_dates = table, table.rows[0].time.has_date
        self.times, self.levels = [row.time.seconds for row in table], [row.level for row in table]

    def moment_of(self, time: Clock) -> int | None:
        """The time among those of the table. None if it lies outside them, or could be on more than one day."""
        first, last = self.times[0], self.times[-1]
        found = time.seconds if time.has_date and self.has_dates else first + (time.seconds - first) % DAY
        is_clear = (time.has_date and self.has_dates) or found + DAY > last
        return found if first <= found < last and is_clear else None

    def levels_at(self, moment: float) -> tuple[float, float]:
        """The lower and the higher estimate. Between high and low water, those are a straight line and a cosine."""
        row = min(bisect_right(self.times, moment), len(self.times) - 1)
        (start, end), (before, after) = self.times[row - 1 : row + 1], self.levels[row - 1 : row + 1]
        share = (moment - start) / (end - start)
        curved = (1 - math.cos(math.pi * share)) / 2 if end - start > TURNS_ONLY else share
        low, high = sorted(before + each * (after - before) for each in (share, curved))
        return low, high

    def lowest_after(self, moment: int) -> float | None:
        """The lowest level to come. None if the table ends before the next low water."""
        levels = self.levels[bisect_right(self.times, moment) - 1 :]
        # A table of high and low waters may end on a low one. Closer rows must show it turn.
        after = [*levels[2:], math.inf if self.times[-1] - self.times[-2] > TURNS_ONLY else -math.inf]
        has_low_water = any(
            before > own <= later for before, own, later in zip(levels, levels[1:], after, strict=False)
        )
        return min(levels[1:]) if has_low_water else None

    def first(self, moment: int, level: float, *, rising: bool) -> Clock | None:
        """When the water first reaches a level, to five minutes: early for a fall, and late for a rise."""
        step = 300
        for later in range(moment, min(self.times[-1], moment + 30 * DAY) + 1, step):
            low, _ = self.levels_at(later)
            if low >= level if rising else low <= level:
                return Clock(later if rising else max(moment, later - step), self.has_dates)
        return None
