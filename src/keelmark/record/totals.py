"""Finds the totals and subtotals in a list of weights, by their words and by their arithmetic.

A total may stand under its items, above them, or in a summary elsewhere. A row that may be an item or a total is a
doubt. Only a total that is plainly named and plainly wrong is refused.
"""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from keelmark.errors import Place, quoted, refusal
from keelmark.language import Text
from keelmark.reading.account import line_ranges
from keelmark.reading.headings import plain
from keelmark.reading.rows import Table
from keelmark.units import show

_TOTAL = r"(grand|sub|tussen|zwischen)?(total[se]?|totaal|totalen|sum|som|summe|gesamt|insgesamt)"
_BARE_TOTAL = re.compile(rf"{_TOTAL}(weight|mass|gewicht|massa|masse|displacement|deplacement)?")
# Dutch and German join words. `sum` and `som` end too many other words to count inside one.
_TOTAL_WORD = re.compile(
    rf"{_BARE_TOTAL.pattern}|σ|(totaal|gesamt)\w+|\w+(totaal|total|summe)|(eind|deel|lading)som|total(cargo|ballast)"
)
_OF_THE_WHOLE = re.compile(r"displacement|deplacement|waterverplaatsing|deadweight|dwt|draagvermogen|")
_LIGHTSHIP = re.compile(r"light(ship|weight)|leegschip|ledigschip|leerschiff|leeresschiff")
_ROUNDED_MOMENT = 1000  # kg·m
_LONGEST_RUN = 1000  # rows; each row is held against the runs beside it, which takes quadratic time
_TOTAL_OF = Text("total of lines {lines}", "totaal van regel {lines}")

# `bare` is Total or Sum alone; `worded` is like Total ballast; `whole` is Deadweight, or no name at all.
Naming = Literal["bare", "worded", "whole", "item"]


class _Row(NamedTuple):
    number: int
    place: Place
    naming: Naming
    name: str | None
    mass: float
    vcg: float | None
    lcg: float | None
    free_surface_moment: float | None


def is_bare_total(name: str) -> bool:
    """Whether a name says `total` and nothing else, so that its row cannot be an item."""
    return _BARE_TOTAL.fullmatch(plain(name)) is not None


def names_lightship(name: str | None) -> bool:
    """Whether a name starts with a word for the lightship."""
    return _LIGHTSHIP.match(plain(name or "")) is not None


def _words(name: str | None) -> list[str]:
    return re.findall(r"[^\W\d_]+", (name or "").casefold().replace("∑", "σ"))


@lru_cache(maxsize=4096)
def _naming(name: str) -> Naming:
    if is_bare_total(name):
        return "bare"
    if any(map(_TOTAL_WORD.fullmatch, _words(name))):
        return "worded"
    return "whole" if _OF_THE_WHOLE.fullmatch(plain(name)) else "item"


def without_totals(table: Table[Any]) -> Table[Any]:
    """The items of a list of weights. Each total goes into the table's account, with the lines that it adds up."""
    rows = [
        _Row(number, place, _naming(row.name or ""), row.name, row.mass, row.vcg, row.lcg, row.free_surface_moment)
        for number, (row, place) in enumerate(zip(table.rows, table.places, strict=True))
    ]
    kept = list(rows)
    for _ in range(5):  # a total adds up only once the subtotals among its rows are gone
        count = len(kept)
        for row in [row for row in kept if row.naming != "item"][:_LONGEST_RUN]:
            if items := next((run for run in _runs_for(row, kept) if _is_total_of(row, run)), None):
                _leave_out(table, row, items)
                kept.remove(row)
        if len(kept) == count:
            break
    for at, row in enumerate(kept):
        if row.naming != "item":
            _settle_marked(table, row, kept, at, rows)
        elif at < _LONGEST_RUN:
            _settle_item(table, row, kept, at)
    return table.select([row.number for row in kept])


def _leave_out(table: Table[Any], row: _Row, items: Sequence[_Row]) -> None:
    why = _TOTAL_OF.fill(lines=_lines(items))
    table.account.leave_out(row.place.line or 0, why, [row.name or "", show(row.mass, "t", 7)])
    if row.lcg is not None and not _fits(row, items, "lcg"):
        _doubt_lcg(table, row, items)


def _lines(rows: Sequence[_Row]) -> str:
    return line_ranges([row.place.line or 0 for row in rows])


def _run(mass: float, rows: Iterator[_Row]) -> list[_Row]:
    """The first rows that add up to this mass, with any empty ones after them. Printed figures are rounded."""
    run, running, count = [], 0.0, 0
    for row in rows:
        running += row.mass
        if running > 1.001 * mass:
            break
        run.append(row)
        count = len(run) if running >= 0.999 * mass else count
    return run[:count]


def _beside(rows: Sequence[_Row], at: int, step: int) -> Iterator[_Row]:
    return (rows[index] for index in range(at + step, len(rows) if step > 0 else -1, step))


def _runs_for(row: _Row, rows: list[_Row]) -> Iterator[list[_Row]]:
    """The runs of rows that have this row's mass: just above it, just under it, the load, and then any other."""
    at = rows.index(row)
    others = rows[:at] + rows[at + 1 :]
    starts = [_beside(rows, at, -1), _beside(rows, at, 1), (r for r in others if not names_lightship(r.name))]
    if row.vcg is not None and len(rows) <= 200:
        starts += [_beside(others, first - 1, 1) for first in range(len(others))]
    for place, start in enumerate(starts):
        run = _run(row.mass, start)
        if run and (place < 3 or _is_their_centre(row, run)):
            yield run


def _is_total_of(row: _Row, items: Sequence[_Row]) -> bool:
    if row.naming == "bare":
        # A subtotal of one row has the mass of a total under it, and is not its item.
        return not (len(items) == 1 and items[0].naming == "bare") and _disagreement(row, items) is None
    if len(items) == 1:
        (item,) = items
        twin = row.vcg is not None and (row.vcg, row.lcg) == (item.vcg, item.lcg)
        return twin and row.naming == "worded" and item.naming == "item"
    return (row.vcg is None or _is_their_centre(row, items)) and _disagreement(row, items) is None


def _centre(items: Sequence[_Row], axis: str) -> float | None:
    mass = sum(item.mass for item in items)
    if not mass or any(getattr(item, axis) is None and item.mass for item in items):
        return None
    return float(sum(item.mass * (getattr(item, axis) or 0) for item in items) / mass)


def _is_their_centre(row: _Row, items: Sequence[_Row], axis: str = "vcg") -> bool:
    own, theirs = getattr(row, axis), _centre(items, axis)
    return own is not None and theirs is not None and abs(theirs - own) <= 0.051


def _fits(total: _Row, items: Sequence[_Row], axis: str) -> bool:
    """People put several things under a column of arms: the centre, a sum, a mean or a moment. Any will do."""
    stated, centre = getattr(total, axis), _centre(items, axis)
    if not stated or centre is None:
        return True
    arms = [getattr(item, axis) for item in items if getattr(item, axis) is not None]
    fluid = centre + _surfaces(items) / total.mass if axis == "vcg" else centre
    readings = centre, fluid, sum(arms), sum(arms) / len(arms), centre * total.mass / 1000
    return any(math.isclose(stated, reading, rel_tol=0.005, abs_tol=0.051) for reading in readings)


def _surfaces(items: Sequence[_Row]) -> float:
    return sum(item.free_surface_moment or 0 for item in items)


def _disagreement(total: _Row, items: Sequence[_Row]) -> str | None:
    """A total's other figures betray a slip in an item."""
    if (total.free_surface_moment or 0) > 1.01 * _surfaces(items) + _ROUNDED_MOMENT:
        return f"the free-surface moments of lines {_lines(items)} add up to only {show(_surfaces(items), 't.m')}"
    if not _fits(total, items, "vcg"):
        own, theirs = (show(height or 0.0, "m") for height in (total.vcg, _centre(items, "vcg")))
        return f"this total has a VCG of {own}, but lines {_lines(items)} give {theirs}"
    return None


def _doubt_lcg(table: Table[Any], total: _Row, items: Sequence[_Row]) -> None:
    table.account.doubt(
        total.place.line,
        "this total has an LCG of {own}, but its rows in lines {lines} give {theirs}. Correct the figure that slipped.",
        "dit totaal heeft LCG {own}, maar regel {lines} geeft {theirs}. Verbeter het foute getal.",
        own=show(total.lcg or 0.0, "m"),
        theirs=show(_centre(items, "lcg") or 0.0, "m"),
        lines=_lines(items),
    )


def _doubt_kind(table: Table[Any], row: _Row, items: Sequence[_Row]) -> None:
    table.account.doubt(
        row.place.line,
        "{name} ({mass}) may be an item, or the total of lines {lines} ({theirs}). Remove a total, and check its "
        "items. Give an item a name without the word total, or split it in two.",
        "{name} ({mass}) kan een post zijn, of het totaal van regel {lines} ({theirs}). Verwijder een totaal en "
        "controleer de posten. Geef een post een naam zonder het woord totaal, of splits hem.",
        name=quoted(row.name),
        mass=show(row.mass, "t", 7),
        lines=_lines(items),
        theirs=show(sum(item.mass for item in items), "t", 7),
    )


def _settle_marked(table: Table[Any], row: _Row, kept: list[_Row], at: int, written: list[_Row]) -> None:
    """A row that is named like a total, and is not clearly the total of any rows."""
    run = next(_runs_for(row, kept), None)
    if row.naming == "bare" and len(written) > 1:
        # A spreadsheet's SUM takes the subtotals in too. Such a list is at least what its author saw.
        if len(kept) < len(written) and (counted_twice := _run(row.mass, _beside(written, row.number, -1))) and not run:
            return _doubt_kind(table, row, counted_twice)
        fault = (run and _disagreement(row, run)) or (
            f"{quoted(row.name)} is {show(row.mass, 't', 7)}, but the rows {'above' if at else 'under'} it add up to "
            f"{show(sum(item.mass for item in (kept[:at] or kept[1:])), 't', 7)}"
        )
        raise refusal(f"{fault}. Correct the list, or remove the total.", row.place)
    if row.name is None:
        raise refusal("this weight has no name. Name it; if it is a total, remove it.", row.place)
    if row.mass and (run := run or _near_miss(row, kept, at)):
        _doubt_kind(table, row, run)
    return None


def _near_miss(row: _Row, rows: list[_Row], at: int) -> list[_Row] | None:
    """Rows beside it that it would be the total of, but for a slip. `Total stores` may also be one honest item."""
    own = {word for word in _words(row.name) if len(word) > 3 and not _TOTAL_WORD.fullmatch(word)}
    for step in (-1, 1):
        run: list[_Row] = []
        for item in _beside(rows, at, step):
            if item.naming != "item" or len(run) >= 100:
                break
            run.append(item)
            short = row.mass - sum(each.mass for each in run)
            slipped = any(abs(short - (f - 1) * each.mass) <= 0.001 * row.mass for each in run for f in (10, 0.1))
            alike = all(own & set(_words(each.name)) for each in run)
            if len(run) > 1 and (alike or slipped or abs(short) <= 0.05 * row.mass or _is_their_centre(row, run)):
                return run
    return None


def _settle_item(table: Table[Any], row: _Row, kept: list[_Row], at: int) -> None:
    """Under any name, a row with both the mass and the centre of rows in several places is no coincidence."""
    for step in (-1, 1):
        run = _run(row.mass, _beside(kept, at, step))
        axes = [axis for axis in ("vcg", "lcg") if getattr(row, axis) is not None]
        spread = [axis for axis in axes if len({getattr(item, axis) for item in run if item.mass}) > 1]
        if not spread:
            continue
        same_height = "vcg" in spread and abs((_centre(run, "vcg") or math.inf) - (row.vcg or 0)) <= 0.01
        if step < 0 and same_height and not re.search("s[uo]m|total", plain(row.name or "")):
            message = "this row has the mass and the centre of the rows above it. Remove a total; split an item in two."
            raise refusal(message, row.place)
        if all(_is_their_centre(row, run, axis) for axis in axes):
            _doubt_kind(table, row, run)
            return
