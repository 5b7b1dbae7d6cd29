"""Finds the totals and subtotals in a list of weights, by their words and by their arithmetic.

A total may stand under its items, above them, or in a summary elsewhere. A row that may be an item or a total is a
doubt. Only a total that is plainly named and plainly wrong is refused.
"""

import re
from collections.abc import Sequence
from typing import Any

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.reading.rows import Table
from keelmark.reading.totals import words_of
from keelmark.subjects.weights.moments import doubt_total_moments
from keelmark.subjects.weights.names import (
    names_lightship,
    naming_of,
    subject_of_total,
    whole_named,
)
from keelmark.subjects.weights.possible_totals import doubt_item_or_total, doubt_possible_totals
from keelmark.subjects.weights.runs import (
    LONGEST_RUN,
    WeightRow,
    arm_fits,
    centre_of,
    disagreement,
    free_surfaces,
    index_of,
    is_their_centre,
    lines_of,
    runs_for,
)

_TOTAL_OF = Text("total of lines {lines}")


def without_totals(table: Table[Any]) -> Table[Any]:
    """The items of a list of weights. Each total goes into the table's account, with the lines that it adds up."""
    masses = table.column("mass")
    digit = next((kg for kg in (1000, 100, 10) if all(abs(m / kg - round(m / kg)) < 1e-6 for m in masses)), 0)
    figures = ("name", "mass", "vcg", "lcg", "tcg", "free_surface_moment")
    rows = [
        WeightRow._make(
            [number, place, naming_of(row.name or ""), *(getattr(row, name) for name in figures), digit / 2]
        )
        for number, (row, place) in enumerate(zip(table.rows, table.places, strict=True))
    ]
    kept, totals = list(rows), dict[WeightRow, list[WeightRow]]()
    for _ in range(5):  # a total adds up only once the subtotals among its rows are gone
        count = len(kept)
        for row in [row for row in kept if row.naming != "item"][:LONGEST_RUN]:
            if items := next((run for run in runs_for(row, kept) if _is_total_of(row, run)), None):
                _leave_out(table, row, items)
                totals[row] = items
                del kept[index_of(row, kept)]
        if len(kept) == count:
            break
    for total, items in totals.items():
        if table.account.has_enough_doubts:
            break
        _reconcile(table, total, items, kept, totals)
    doubt_possible_totals(table, kept, rows)
    return table.select([row.number for row in kept])


def _reconcile(
    table: Table[Any],
    total: WeightRow,
    items: list[WeightRow],
    kept: list[WeightRow],
    totals: dict[WeightRow, list[WeightRow]],
) -> None:
    """Doubts a total that was left out, if it skips a row that it should cover or may be a coincidence."""
    numbers, whole = {item.number for item in items}, whole_named(total.name)
    if (whole or total.naming == "bare") and max(numbers) < total.number:
        first = 0 if whole == "ship" else index_of(min(items), kept)
        if whole == "load":  # without a named lightship, the rows before its items may be the ship
            first = next((at for at in range(first) if names_lightship(kept[at].name)), first)
        above = kept[first : index_of(total, kept)]
        skipped = [r for r in above if r.mass and r.number not in numbers]
        if skipped := [r for r in skipped if whole == "ship" or not names_lightship(r.name)]:
            table.account.doubt(
                total.place.line,
                "{name} does not include lines {lines}. Remove a row that repeats others, or correct the total.",
                name=quoted(total.name),
                lines=lines_of(skipped),
            )
    elif total.naming == "worded" and _may_be_a_coincidence(total, items, totals):
        doubt_item_or_total(table, total, items)


def _may_be_a_coincidence(total: WeightRow, items: list[WeightRow], totals: dict[WeightRow, list[WeightRow]]) -> bool:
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


def _leave_out(table: Table[Any], row: WeightRow, items: Sequence[WeightRow]) -> None:
    why = _TOTAL_OF.fill(lines=lines_of(items))
    table.account.leave_out(row.place.line or 0, why, [row.name or "", show(row.mass, "t", 7)])
    for axis in ("lcg", "tcg"):
        if not arm_fits(row, items, axis):
            _doubt_centre(table, row, items, axis)
    doubt_total_moments(table.account, row.place.line or 0, row.mass, _moments(items), lines_of(items))


def _moments(items: Sequence[WeightRow]) -> dict[str, list[float]]:
    """What a total's moment may be for each arm, in kg·m. A vertical one may hold the free surfaces."""
    mass, height, across = sum(item.mass for item in items), centre_of(items, "vcg"), centre_of(items, "tcg")
    found = {} if height is None else {"vcg": [mass * height, mass * height + free_surfaces(items)]}
    return found if across is None else found | {"tcg": [mass * across]}


def _is_total_of(row: WeightRow, items: Sequence[WeightRow]) -> bool:
    if row.naming == "bare":
        # A subtotal of one row has the mass of a total under it, and is not its item.
        return not (len(items) == 1 and items[0].naming == "bare") and disagreement(row, items) is None
    if len(items) == 1:
        (item,) = items
        twin = item.vcg is not None and (row.vcg, row.lcg) in ((item.vcg, item.lcg), (None, None))
        return twin and (row.naming == "worded" or whole_named(row.name) == "load") and item.naming == "item"
    return (row.vcg is None or is_their_centre(row, items)) and disagreement(row, items) is None


def _doubt_centre(table: Table[Any], total: WeightRow, items: Sequence[WeightRow], axis: str) -> None:
    table.account.doubt(
        total.place.line,
        "the {axis} of this total is {own}, but lines {lines} give {theirs}. Correct the figure that slipped.",
        axis=axis.upper(),
        own=show(getattr(total, axis), "m"),
        theirs=show(centre_of(items, axis) or 0.0, "m"),
        lines=lines_of(items),
    )
