"""Accounts for what stands around a table's rows: titles, comments, footnotes, hidden cells and other sheets.

Whatever could be part of the table, or changes its meaning, becomes a doubt.
"""

import re
from collections.abc import Callable, Sequence
from itertools import groupby

from keelmark.errors import quoted
from keelmark.language import Text
from keelmark.reading.account import Account, line_ranges
from keelmark.reading.grid import Grid, Row
from keelmark.reading.heading_units import mentions_in_title, size_in
from keelmark.reading.headings import is_unit
from keelmark.reading.numbers import NumberStyle, split_quantity
from keelmark.reading.scalars import Measure

TITLE = Text("above the header", "boven de kop")
COMMENT = Text("comment", "commentaar")
FOOTNOTE = Text("footnote", "voetnoot")


def number_in(cell: str, style: NumberStyle | None = None) -> float | None:
    """The number that a cell holds, with or without a unit; None for text or a date."""
    try:
        readings, symbol = split_quantity(cell, style or NumberStyle())
    except ValueError:
        return None
    return readings[0] if not symbol or is_unit(symbol) else None


def holds_figures(cells: Sequence[str], *, named: bool) -> bool:
    """Whether a line looks like a row of a table. A title has words between its numbers.

    In a `named` table, such as a list of weights, each row starts with a name.
    """
    if len(cells) == 1:  # perhaps with another delimiter than the table's
        cells = re.split(r"\s*[;\t]\s*|\s{2,}" if re.search(r"[;\t]|\s{2}", cells[0]) else ",", cells[0].lstrip("# "))
    numbers = [number_in(cell) for cell in cells if cell]
    runs = [len(list(run)) for is_number, run in groupby(number is not None for number in numbers) if is_number]
    if numbers == list(range(1, len(numbers) + 1)):  # the columns are numbered
        return False
    return max(runs, default=0) >= (2 if named or (numbers and numbers[0] is not None) else 3)


def account_for_lines(grid: Grid, account: Account, score: Callable[[list[str]], int], *, named: bool) -> None:
    """Lists the lines above the header and the comments, and doubts those that hold figures."""
    rows: list[int] = []
    headed = False
    for row in grid.above:
        account.leave_out(row.line, TITLE, row.cells)
        has_number = any(number_in(cell) is not None for cell in row.cells)
        if holds_figures(row.cells, named=named) or (headed and has_number):
            rows.append(row.line)
        headed = headed or (not has_number and score(row.cells) >= 2)
    if rows:
        account.doubt(
            rows[0],
            "the figures in lines {lines} stand above the header in line {header}, so that block is not read. "
            "Put all rows under one header, or remove those lines.",
            "de getallen in regel {lines} staan boven de kop in regel {header}; dat blok is dus niet gelezen. "
            "Zet alle regels onder één kop, of verwijder die regels.",
            lines=line_ranges(rows),
            header=grid.header.line,
        )
    for row in grid.comments:
        account.leave_out(row.line, COMMENT, row.cells)
        if named and row.line > grid.header.line and _ends_in_figures(row):
            account.doubt(
                row.line,
                "this row starts with # and is read as a comment, but it holds figures. Remove the # or the row.",
                "deze regel begint met # en geldt als commentaar, maar bevat getallen. Verwijder de # of de regel.",
            )


def _ends_in_figures(comment: Row) -> bool:
    words = comment.cells[0].split()
    return holds_figures(comment.cells, named=True) or all(number_in(word) is not None for word in words[-2:])


def doubt_units_in_titles(lines: Sequence[Row], bare: dict[str, Measure], account: Account) -> None:
    """`bare` has the columns whose heading names no unit, and which are therefore read in the usual one."""
    for row in lines:
        for written, symbol, _ in mentions_in_title(" ".join(row.cells)[:500]):
            for heading, measure in bare.items():
                if symbol is None or size_in(measure, symbol) not in (None, size_in(measure, measure.unit)):
                    account.doubt(
                        row.line,
                        "this line names the unit {unit}, but the column {heading} names none and is read in {usual}. "
                        "Give each column its unit, in brackets.",
                        "deze regel noemt de eenheid {unit}, maar de kolom {heading} noemt er geen en is gelezen in "
                        "{usual}. Geef elke kolom haar eenheid, tussen haken.",
                        unit=quoted(written),
                        heading=quoted(heading),
                        usual=measure.unit,
                    )
                    break


def account_for_hidden(grid: Grid, account: Account, *, adds_up: bool) -> None:
    """Hidden cells are read, so the result may differ from what a person sees in the sheet.

    That matters where the rows add up, or where a column in plain view could be the one that was meant.
    """
    account.hidden_lines = [row.line for row in grid.rows if row.line in grid.hidden.rows]
    used = [c.heading for index, c in enumerate(account.columns) if c.field and index in grid.hidden.columns]
    if used and (adds_up or account.unknown_columns):
        account.doubt(
            grid.header.line,
            "the column {heading} is hidden, so the sheet shows other figures than are read. Show it, or delete it.",
            "de kolom {heading} is verborgen; het blad toont dus andere getallen dan zijn gelezen. "
            "Maak haar zichtbaar, of verwijder haar.",
            heading=quoted(used[0]),
        )


def doubt_hidden_rows(account: Account, lines: list[int]) -> None:
    """For hidden rows that would change a sum."""
    if lines:
        account.doubt(
            lines[0],
            "hidden rows ({lines}) may or may not be meant to count. Show them, or delete them.",
            "van verborgen regels ({lines}) is onduidelijk of zij meetellen. Maak ze zichtbaar, of verwijder ze.",
            lines=line_ranges(lines),
        )
