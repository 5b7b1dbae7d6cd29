"""Finds the totals and subtotals in a list of weights, by their words and by their arithmetic.

A total may stand under its items, above them, or in a summary elsewhere. A row that may be an item or a total is a
doubt. Only a total that is plainly named and plainly wrong is refused.
"""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from keelmark.core.errors import Place, quoted, refusal
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.reading.account import line_ranges
from keelmark.reading.rows import Table
from keelmark.subjects.weights.moments import doubt_total_moments
from keelmark.subjects.weights.names import (
    Naming,
    are_siblings,
    heads,
    names_group,
    names_lightship,
    naming_of,
    resembles_total,
    subject_of_total,
    whole_named,
    words_of,
)

_ROUNDED_MOMENT = 1000  # kg·m
_LONGEST_RUN = 1000  # rows; each row is held against the runs beside it, which takes quadratic time
_TOTAL_OF = Text("total of lines {lines}")


class _Row(NamedTuple):
    number: int
    place: Place
    naming: Naming
    name: str | None
    mass: float
    vcg: float | None
    lcg: float | None
    tcg: float | None
    free_surface_moment: float | None
    rounding: float  # half of the last digit to which the list prints its masses


def without_totals(table: Table[Any]) -> Table[Any]:
    """The items of a list of weights. Each total goes into the table's account, with the lines that it adds up."""
    masses = table.column("mass")
    digit = next((kg for kg in (1000, 100, 10) if all(abs(m / kg - round(m / kg)) < 1e-6 for m in masses)), 0)
    figures = ("name", "mass", "vcg", "lcg", "tcg", "free_surface_moment")
    rows = [
        _Row._make([number, place, naming_of(row.name or ""), *(getattr(row, name) for name in figures), digit / 2])
        for number, (row, place) in enumerate(zip(table.rows, table.places, strict=True))
    ]
    kept, totals = list(rows), dict[_Row, list[_Row]]()
    for _ in range(5):  # a total adds up only once the subtotals among its rows are gone
        count = len(kept)
        for row in [row for row in kept if row.naming != "item"][:_LONGEST_RUN]:
            if items := next((run for run in _runs_for(row, kept) if _is_total_of(row, run)), None):
                _leave_out(table, row, items)
                totals[row] = items
                del kept[_index(row, kept)]
        if len(kept) == count:
            break
    for total, items in totals.items():
        if table.account.has_enough_doubts:
            break
        _reconcile(table, total, items, kept, totals)
    _settle(table, kept, rows)
    return table.select([row.number for row in kept])


def _reconcile(
    table: Table[Any], total: _Row, items: list[_Row], kept: list[_Row], totals: dict[_Row, list[_Row]]
) -> None:
    """Doubts a total that was left out, if it skips a row that it should cover or may be a coincidence."""
    numbers, whole = {item.number for item in items}, whole_named(total.name)
    if (whole or total.naming == "bare") and max(numbers) < total.number:
        first = 0 if whole == "ship" else _index(min(items), kept)
        if whole == "load":  # without a named lightship, the rows before its items may be the ship
            first = next((at for at in range(first) if names_lightship(kept[at].name)), first)
        above = kept[first : _index(total, kept)]
        skipped = [r for r in above if r.mass and r.number not in numbers]
        if skipped := [r for r in skipped if whole == "ship" or not names_lightship(r.name)]:
            table.account.doubt(
                total.place.line,
                "{name} does not include lines {lines}. Remove a row that repeats others, or correct the total.",
                name=quoted(total.name),
                lines=_lines(skipped),
            )
    elif total.naming == "worded" and _may_be_a_coincidence(total, items, totals):
        _doubt_kind(table, total, items)


def _may_be_a_coincidence(total: _Row, items: list[_Row], totals: dict[_Row, list[_Row]]) -> bool:
    """For a row such as `Tier 2 total`, which may be one item that happens to equal others."""
    number = re.search(r"\d+", total.name or "")
    if min(items).number < total.number < max(items).number or (
        number and not any(number[0] in (item.name or "") for item in items)
    ):
        return True
    if len(items) > 1 or subject_of_total(total.name) & set(words_of(items[0].name)):
        return False
    # A group of one item is settled by a total around it that adds up without this row.
    around = (wider for other, wider in totals.items() if other.number > total.number and other.naming != "worded")
    is_settled = any(items[0] in wider and min(wider).number < total.number for wider in around)
    return abs(items[0].number - total.number) > 1 or not is_settled


def _settle(table: Table[Any], kept: list[_Row], written: list[_Row]) -> None:
    """Doubts or refuses each row that is left and may be a total after all."""
    marked, heavy = [row for row in kept if row.naming != "item"], 0.01 * sum(row.mass for row in kept)
    if len(marked) > _LONGEST_RUN:
        table.account.doubt(
            marked[0].place.line,
            "over {count} rows are named as totals, and do not add up. Remove them, or rename those that are items.",
            count=_LONGEST_RUN,
        )
        return
    for at, row in enumerate(kept):
        if table.account.has_enough_doubts:
            return
        if row.naming != "item":
            _settle_marked(table, row, kept, at, written)
        elif at < _LONGEST_RUN or row.mass >= heavy:
            _settle_item(table, row, kept, at, row.mass >= heavy)


def _index(row: _Row, rows: list[_Row]) -> int:
    return bisect_left(rows, row.number, key=lambda each: each.number)


def _leave_out(table: Table[Any], row: _Row, items: Sequence[_Row]) -> None:
    why = _TOTAL_OF.fill(lines=_lines(items))
    table.account.leave_out(row.place.line or 0, why, [row.name or "", show(row.mass, "t", 7)])
    for axis in ("lcg", "tcg"):
        if not _fits(row, items, axis):
            _doubt_centre(table, row, items, axis)
    doubt_total_moments(table.account, row.place.line or 0, row.mass, _moments(items), _lines(items))


def _moments(items: Sequence[_Row]) -> dict[str, list[float]]:
    """What a total's moment may be for each arm, in kg·m. A vertical one may hold the free surfaces."""
    mass, height, across = sum(item.mass for item in items), _centre(items, "vcg"), _centre(items, "tcg")
    found = {} if height is None else {"vcg": [mass * height, mass * height + _surfaces(items)]}
    return found if across is None else found | {"tcg": [mass * across]}


def _lines(rows: Sequence[_Row]) -> str:
    return line_ranges([row.place.line or 0 for row in rows])


def _run(mass: float, rows: Iterator[_Row], *, rounded: bool = True) -> list[_Row]:
    """The first rows that add up to this mass, with any empty ones after them. Printed figures are `rounded`."""
    run, running, count, least = list[_Row](), 0.0, 0, math.inf
    for row in rows:
        running += row.mass
        slack = max(0.001 * mass, min(0.05 * mass, (len(run) + 2) * row.rounding) if rounded else 0)
        if running > mass + slack:
            break
        run.append(row)
        if (off := abs(running - mass)) <= max(0.001 * mass, min(slack, least)):
            count, least = len(run), off
    return run[:count]


def _beside(rows: Sequence[_Row], at: int, step: int) -> Iterator[_Row]:
    return (rows[index] for index in range(at + step, len(rows) if step > 0 else -1, step))


def _from_anywhere(rows: list[_Row], at: int) -> list[Iterator[_Row]]:
    """The other rows from each one on, since a summary may stand far from its items. None for a long list."""
    others = rows[:at] + rows[at + 1 :] if len(rows) <= 200 else []
    return [_beside(others, first - 1, 1) for first in range(len(others))]


def _runs_for(row: _Row, rows: list[_Row]) -> Iterator[list[_Row]]:
    """The runs of rows that have this row's mass: just above it, just under it, the load, and then any other."""
    at, load = _index(row, rows), (r for r in rows if r is not row and not names_lightship(r.name))
    starts = [_beside(rows, at, -1), _beside(rows, at, 1), load]
    if row.vcg is not None:
        starts += _from_anywhere(rows, at)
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
        twin = item.vcg is not None and (row.vcg, row.lcg) in ((item.vcg, item.lcg), (None, None))
        return twin and (row.naming == "worded" or whole_named(row.name) == "load") and item.naming == "item"
    return (row.vcg is None or _is_their_centre(row, items)) and _disagreement(row, items) is None


def _centre(items: Sequence[_Row], axis: str) -> float | None:
    mass = sum(item.mass for item in items)
    if not mass or (axis != "tcg" and any(getattr(item, axis) is None and item.mass for item in items)):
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
    readings = centre, fluid, sum(arms), sum(arms) / max(1, len(arms)), centre * total.mass / 1000
    # A centimetre of TCG matters, and a total that prints one shows that the list is that exact.
    slack = 0.011 if axis == "tcg" and round(stated, 1) != stated else 0.051
    return any(math.isclose(stated, reading, rel_tol=0.005, abs_tol=slack) for reading in readings)


def _surfaces(items: Sequence[_Row]) -> float:
    return sum(item.free_surface_moment or 0 for item in items)


def _disagreement(total: _Row, items: Sequence[_Row]) -> Text | None:
    """A total's other figures betray a slip in an item."""
    if (total.free_surface_moment or 0) > 1.01 * _surfaces(items) + _ROUNDED_MOMENT:
        return Text(
            "the free-surface moments of lines {lines} add up to only {moment}",
            lines=_lines(items),
            moment=show(_surfaces(items), "t.m"),
        )
    if not _fits(total, items, "vcg"):
        own, theirs = (show(height or 0.0, "m") for height in (total.vcg, _centre(items, "vcg")))
        return Text(
            "this total has a VCG of {own}, but lines {lines} give {theirs}",
            own=own,
            lines=_lines(items),
            theirs=theirs,
        )
    return None


def _doubt_centre(table: Table[Any], total: _Row, items: Sequence[_Row], axis: str) -> None:
    table.account.doubt(
        total.place.line,
        "the {axis} of this total is {own}, but lines {lines} give {theirs}. Correct the figure that slipped.",
        axis=axis.upper(),
        own=show(getattr(total, axis), "m"),
        theirs=show(_centre(items, axis) or 0.0, "m"),
        lines=_lines(items),
    )


def _doubt_kind(table: Table[Any], row: _Row, items: Sequence[_Row]) -> None:
    table.account.doubt(
        row.place.line,
        "{name} ({mass}) may be an item, or the total of lines {lines} ({theirs}). Remove a total, and check its "
        "items. Give an item a name without the word total, or split it in two.",
        name=quoted(row.name),
        mass=show(row.mass, "t", 7),
        lines=_lines(items),
        theirs=show(sum(item.mass for item in items), "t", 7),
    )


def _settle_marked(table: Table[Any], row: _Row, kept: list[_Row], at: int, written: list[_Row]) -> None:
    """A row that is named like a total, and is not clearly the total of any rows."""
    run = next(_runs_for(row, kept), None)
    is_total = row.name is None or (row.naming == "bare" and len(written) > 1)
    if is_total and any(other.name and resembles_total(other.name) for other in written if other is not row):
        return table.account.doubt(
            row.place.line,
            "{name} ({mass}) does not agree with the rows that were read as items. Check the figures. Give no "
            "item a name with the word total, and leave the subtotals out of the sum.",
            name=quoted(row.name or ""),
            mass=show(row.mass, "t", 7),
        )
    if row.naming == "bare" and is_total:
        form = (
            Text("{name} is {mass}, but the rows above it add up to {sum}")
            if at
            else Text("{name} is {mass}, but the rows under it add up to {sum}")
        )
        others = show(sum(item.mass for item in (kept[:at] or kept[1:])), "t", 7)
        fault = (run and _disagreement(row, run)) or form.fill(
            name=quoted(row.name), mass=show(row.mass, "t", 7), sum=others
        )
        raise refusal(Text("{fault}. Correct the list, or remove the total.", fault=fault), row.place)
    if row.name is None:
        raise refusal(Text("this weight has no name. Name it; if it is a total, remove it."), row.place)
    beside = kept[max(0, at - 1) : at] + kept[at + 1 : at + 2]
    if re.search(r"\d", row.name) and any(are_siblings(row.name, other.name) for other in beside):
        return None  # `Bay 3 total` beside `Bay 5 total` has no items of its own in the list
    if row.mass and (run := run or _near_miss(row, kept, at) or _block_with_a_gap(row, kept, at)):
        _doubt_kind(table, row, run)
    return None


def _block_with_a_gap(row: _Row, rows: list[_Row], at: int) -> list[_Row]:
    """The rows that it would be the total of, if one of them had not been lost.

    The deadweight covers all the load, so it cannot stand beside other load. A displacement may be the first row of a
    list that adds to it.
    """
    if whole := whole_named(row.name):
        others = [other for other in rows if other is not row and other.mass]
        if whole == "load":
            return [other for other in others if not names_lightship(other.name)]
        return others if at or any(names_lightship(other.name) for other in others) else []
    for step in (-1, 1):
        block = list(takewhile(lambda r: r.naming == "item" and not names_lightship(r.name), _beside(rows, at, step)))
        if len(block) > 1 and 0.3 * row.mass < sum(item.mass for item in block) < row.mass:
            return block
    return []


def _near_miss(row: _Row, rows: list[_Row], at: int) -> list[_Row] | None:
    """Rows beside it that it would be the total of, but for a slip. `Total stores` may also be one honest item."""
    own = subject_of_total(row.name)
    for step in (-1, 1):
        run: list[_Row] = []
        for item in _beside(rows, at, step):
            if item.naming != "item" or len(run) >= 100:
                break
            run.append(item)
            short = row.mass - sum(each.mass for each in run)
            slipped = any(abs(short - (f - 1) * each.mass) <= 0.001 * row.mass for each in run for f in (10, 0.1))
            alike = all(own & set(words_of(each.name)) for each in run)
            if len(run) > 1 and (alike or slipped or abs(short) <= 0.05 * row.mass or _is_their_centre(row, run)):
                return run
    return None


def _settle_item(table: Table[Any], row: _Row, kept: list[_Row], at: int, is_heavy: bool) -> None:
    """Under any name, a row with both the mass and the centre of rows in several places is no coincidence."""
    run = _run(row.mass, _beside(kept, at, -1), rounded=False)
    height = _centre(run, "vcg") if len({item.vcg for item in run if item.mass}) > 1 else None
    same_height = at < _LONGEST_RUN and abs((height or math.inf) - (row.vcg or 0)) <= 0.01
    if same_height and not resembles_total(row.name):
        message = Text(
            "this row has the mass and the centre of the rows above it. Remove a total; split an item in two."
        )
        raise refusal(message, row.place)
    starts = [_beside(kept, at, step) for step in (-1, 1)]
    if is_heavy:
        starts += _from_anywhere(kept, at)
    for start in starts:
        if (run := [item for item in _run(row.mass, start) if item.mass]) and _may_be_total_of(row, run):
            _doubt_kind(table, row, run)
            return


def _may_be_total_of(row: _Row, items: Sequence[_Row]) -> bool:
    """For a row with an ordinary name, and the mass of these items."""
    is_heading = all(heads(row.name, item.name) for item in items)
    if not is_heading and not names_group(row.name) and any(are_siblings(row.name, item.name) for item in items):
        return False  # hold 2 is no total of holds 1 and 3
    axes = [axis for axis in ("vcg", "lcg", "tcg") if getattr(row, axis) is not None]
    fluid = row._replace(vcg=row.vcg and row.vcg - _surfaces(items) / row.mass)
    if not set(axes) - {"tcg"} or not any(all(_is_their_centre(r, items, axis) for axis in axes) for r in (row, fluid)):
        return False
    if any(len({getattr(item, axis) for item in items}) > 1 for axis in axes):
        return True
    # With all in one place, only the names can tell: `Water ballast` beside `DB 2`.
    if len(items) == 1:
        return is_heading or (names_group(row.name) and not names_group(items[0].name))
    are_alike = all(are_siblings(items[0].name, item.name) for item in items)
    return is_heading or are_alike or names_group(row.name) or resembles_total(row.name)
