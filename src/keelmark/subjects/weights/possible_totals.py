"""Doubts the rows of a weight list that may be totals, after the clear totals have been taken out."""

import math
import re
from collections.abc import Sequence
from itertools import takewhile
from typing import Any

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text, join
from keelmark.core.units import show
from keelmark.reading.rows import Table
from keelmark.reading.totals import words_of
from keelmark.subjects.weights.names import (
    are_siblings,
    heads,
    names_group,
    names_lightship,
    resembles_total,
    subject_of_total,
    whole_named,
)
from keelmark.subjects.weights.runs import (
    LONGEST_RUN,
    WeightRow,
    centre_of,
    disagreement,
    free_surfaces,
    is_their_centre,
    lines_of,
    rows_beside,
    rows_from_anywhere,
    run_of_mass,
    runs_for,
)


def doubt_possible_totals(table: Table[Any], kept: list[WeightRow], written: list[WeightRow]) -> None:
    """Doubts or refuses each row that is left and may be a total after all."""
    marked, heavy = [row for row in kept if row.naming != "item"], 0.01 * sum(row.mass for row in kept)
    if len(marked) > LONGEST_RUN:
        table.account.doubt(
            marked[0].place.line,
            "over {count} rows are named as totals, and do not add up. Remove them, or rename those that are items.",
            count=LONGEST_RUN,
        )
        return
    for at, row in enumerate(kept):
        if table.account.has_enough_doubts:
            return
        if row.naming != "item":
            _settle_marked(table, row, kept, at, written)
        elif at < LONGEST_RUN or row.mass >= heavy:
            _settle_item(table, row, kept, at, row.mass >= heavy)


def doubt_item_or_total(table: Table[Any], row: WeightRow, items: Sequence[WeightRow]) -> None:
    """Records that the row may be an item or the total of these, so that there is no verdict."""
    table.account.doubt(
        row.place.line,
        "{name} ({mass}) may be an item, or the total of lines {lines} ({theirs}). Remove a total, and check its "
        "items. Give an item a name without the word total, or split it in two.",
        name=quoted(row.name),
        mass=show(row.mass, "t", 7),
        lines=lines_of(items),
        theirs=show(sum(item.mass for item in items), "t", 7),
    )


def _settle_marked(table: Table[Any], row: WeightRow, kept: list[WeightRow], at: int, written: list[WeightRow]) -> None:
    """A row that is named like a total, and is not clearly the total of any rows."""
    run = next(runs_for(row, kept), None)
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
        fault = (run and disagreement(row, run)) or form.fill(
            name=quoted(row.name), mass=show(row.mass, "t", 7), sum=others
        )
        raise refusal(Text("{fault}. Correct the list, or remove the total.", fault=fault), row.place)
    if row.name is None:
        raise refusal(Text("this weight has no name. Name it; if it is a total, remove it."), row.place)
    beside = kept[max(0, at - 1) : at] + kept[at + 1 : at + 2]
    if re.search(r"\d", row.name) and any(are_siblings(row.name, other.name) for other in beside):
        return None  # `Bay 3 total` beside `Bay 5 total` has no items of its own in the list
    if row.mass and (run := run or _near_miss(row, kept, at) or _block_with_a_gap(row, kept, at)):
        doubt_item_or_total(table, row, run)
    return None


def _block_with_a_gap(row: WeightRow, rows: list[WeightRow], at: int) -> list[WeightRow]:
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
        block = list(
            takewhile(lambda r: r.naming == "item" and not names_lightship(r.name), rows_beside(rows, at, step))
        )
        if len(block) > 1 and 0.3 * row.mass < sum(item.mass for item in block) < row.mass:
            return block
    return []


def _near_miss(row: WeightRow, rows: list[WeightRow], at: int) -> list[WeightRow] | None:
    """Rows beside it that it would be the total of, but for a slip. `Total stores` may also be one honest item."""
    own = subject_of_total(row.name)
    for step in (-1, 1):
        run: list[WeightRow] = []
        for item in rows_beside(rows, at, step):
            if item.naming != "item" or len(run) >= 100:
                break
            run.append(item)
            short = row.mass - sum(each.mass for each in run)
            slipped = any(abs(short - (f - 1) * each.mass) <= 0.001 * row.mass for each in run for f in (10, 0.1))
            alike = all(own & set(words_of(each.name)) for each in run)
            if len(run) > 1 and (alike or slipped or abs(short) <= 0.05 * row.mass or is_their_centre(row, run)):
                return run
    return None


def _settle_item(table: Table[Any], row: WeightRow, kept: list[WeightRow], at: int, is_heavy: bool) -> None:
    """Under any name, a row with both the mass and the centre of rows in several places is no coincidence."""
    run = run_of_mass(row.mass, rows_beside(kept, at, -1), rounded=False)
    height = centre_of(run, "vcg") if len({item.vcg for item in run if item.mass}) > 1 else None
    same_height = at < LONGEST_RUN and abs((height or math.inf) - (row.vcg or 0)) <= 0.01
    if same_height and not resembles_total(row.name):
        message = Text(
            "this row has the mass and the centre of the rows above it. Remove a total; split an item in two."
        )
        raise refusal(message, row.place)
    starts = [rows_beside(kept, at, step) for step in (-1, 1)]
    if is_heavy:
        starts += rows_from_anywhere(kept, at)
    for start in starts:
        if (run := [item for item in run_of_mass(row.mass, start) if item.mass]) and _may_be_total_of(row, run):
            doubt_item_or_total(table, row, run)
            return


def _may_be_total_of(row: WeightRow, items: Sequence[WeightRow]) -> bool:
    """For a row with an ordinary name, and the mass of these items."""
    is_heading = all(heads(row.name, item.name) for item in items)
    if not is_heading and not names_group(row.name) and any(are_siblings(row.name, item.name) for item in items):
        return False  # hold 2 is no total of holds 1 and 3
    axes = [axis for axis in ("vcg", "lcg", "tcg") if getattr(row, axis) is not None]
    fluid = row._replace(vcg=row.vcg and row.vcg - free_surfaces(items) / row.mass)
    if not set(axes) - {"tcg"} or not any(all(is_their_centre(r, items, axis) for axis in axes) for r in (row, fluid)):
        return False
    if any(len({getattr(item, axis) for item in items}) > 1 for axis in axes):
        return True
    # With all in one place, only the names can tell: `Water ballast` beside `DB 2`.
    if len(items) == 1:
        return is_heading or (names_group(row.name) and not names_group(items[0].name))
    are_alike = all(are_siblings(items[0].name, item.name) for item in items)
    return is_heading or are_alike or names_group(row.name) or resembles_total(row.name)


def doubt_totals_of_other_lists(whole: Table[Any]) -> None:
    """Among lists that add up, doubts a row that may stand for all of another list."""
    sums = [(part, sum(part.column("mass"))) for part in whole.parts]
    for part in whole.parts:
        for index, row in enumerate(part):
            for other, mass in ((other, mass) for other, mass in sums if other is not part and mass):
                is_alike = abs(row.mass - mass) <= 0.002 * mass and (len(other) > 1 or resembles_total(row.name))
                has_load = not all(map(names_lightship, other.column("name")))
                covers = whole_named(row.name) == "ship" or (
                    whole_named(row.name) == "load" and has_load and row.mass >= mass
                )
                if (is_alike or (covers and row.mass)) and not whole.account.has_enough_doubts:
                    message = Text(
                        "{name} ({mass}) may include the weights of {other}, which are added too. Remove a total; give "
                        "an item a plainer name, or split it in two."
                    )
                    message = message.fill(
                        name=quoted(row.name), mass=show(row.mass, "t", 7), other=other.account.source
                    )
                    whole.account.doubts.append(join(": ", [part.where(index), message]))
