"""Accounts for what stands around a table's rows: titles, comments, footnotes, hidden cells and other sheets.

Whatever could be part of the table, or changes its meaning, becomes a doubt.
"""

import re
from collections.abc import Callable, Sequence
from itertools import groupby, zip_longest

from keelmark.core.errors import quoted
from keelmark.core.translation import Text, counted
from keelmark.reading.account import Account, Spare, line_ranges
from keelmark.reading.grid import Grid, Row
from keelmark.reading.heading_units import mentions_in_title, size_in
from keelmark.reading.headings import is_unit, readings_of
from keelmark.reading.numbers import NumberStyle, decimal_of, split_quantity
from keelmark.reading.scalars import Measure

TITLE = Text("above the header")
COMMENT = Text("comment")
FOOTNOTE = Text("footnote")

# What a title block states with several figures. A line with any other label may be a lost row.
_OF_A_TITLE = re.compile(
    r"(?:(?:voyage|reis|report|rapport|date|datum|rev|revision|page|blad|project|job|order|drawing|hull|no|nr|number"
    r"|summer|winter|design"
    r"|draughts?|drafts?|diepgang(?:en)?|fore|fwd|mid|aft|main|dimensions|afmetingen|lpp|loa|[lbdtxfma])\b[\W_]*)+",
    re.IGNORECASE,
)
# A unit that a title gives for something other than the weights.
_OF_SOMETHING_ELSE = re.compile(
    r"(?:soundings?|ullages?|peiling(?:en)?|spacing|spantafstand|trim|draughts?|drafts?)\W+(?:in\W+)?\w+|LT \d+:\d\d",
    re.IGNORECASE,
)
_FIGURE_IN_CELL = re.compile(
    r"(?i)[<>≤≥~=*(\[ ]*(?:(?:min|max|ca|abt|approx)[a-z]*\.? ?)?"
    r"([-+−]?(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)) ?([^\W\d]+|[°º%]|)"
)
_TONS, _FEET = re.compile(r"(?<!long )(?<![a-z])tons?\b"), re.compile(r"(?<![a-z])(?:ft|feet|foot)\b")


def number_in(cell: str, style: NumberStyle | None = None) -> float | None:
    """The number that a cell holds, with or without a unit; None for text or a date."""
    try:
        readings, symbol = split_quantity(cell, style or NumberStyle())
    except ValueError:
        return None
    return readings[0] if not symbol or is_unit(symbol) else None


def spare_column(heading: str, unit: str, cells: list[str]) -> Spare:
    """What a column that is not read holds. A figure counts also as a bound, such as `> 3.5`."""
    found = [figure for cell in cells if (figure := _FIGURE_IN_CELL.match(cell))]
    unit = unit or next((unit for _, unit in readings_of(heading[:200]) if unit), "")
    unit = unit or next((figure[2] for figure in found if figure[2]), "")
    return Spare(heading, unit, cells, [decimal_of(figure[1]) for figure in found])


def has_title_label(cells: Sequence[str]) -> bool:
    """Whether a line starts as one of a title block does, such as `Date` or `Page`."""
    label = next(filter(None, cells), "")[:80]
    return len(label) > 3 and _OF_A_TITLE.fullmatch(label) is not None


def holds_figures(cells: Sequence[str], *, named: bool) -> bool:
    """Whether a line looks like a row of a table. A title has words between its numbers.

    In a `named` table, such as a list of weights, each row starts with a name.
    """
    if len(cells) == 1:  # perhaps with another delimiter than the table's
        cells = re.split(r"\s*[;\t]\s*|\s{2,}" if re.search(r"[;\t]|\s{2}", cells[0]) else ",", cells[0].lstrip("# "))
    if has_title_label(cells):
        return False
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
        is_row = has_number and (headed or (named and _like_a_row(row, grid)))
        if holds_figures(row.cells, named=named) or (is_row and not has_title_label(row.cells)):
            rows.append(row.line)
        headed = headed or (not has_number and score(row.cells) >= 2)
    if rows:
        account.doubt(
            rows[0],
            "figures ({lines}) stand above the header in line {header}, so that block is not read. "
            "Put all rows under one header, or remove those lines.",
            lines=counted("line {lines}", "lines {lines}", len(rows), lines=line_ranges(rows)),
            header=grid.header.line,
        )
    for row in grid.comments:
        account.leave_out(row.line, COMMENT, row.cells)
        if named and row.line > grid.header.line and (_ends_in_figures(row) or _like_a_row(row, grid)):
            account.doubt(
                row.line,
                "this row starts with # and is read as a comment, but it holds figures. Remove the # or the row.",
            )


def _like_a_row(line: Row, grid: Grid) -> bool:
    """Whether a line has three or more cells, and its numbers in the same columns as the table's first row."""

    def numbers(cells: Sequence[str]) -> list[int]:
        return [index for index, cell in enumerate(cells) if number_in(cell) is not None]

    cells = re.split("[,;\t]", line.cells[0]) if len(line.cells) == 1 else line.cells
    return len([*filter(None, cells)]) > 2 and any(numbers(cells) == numbers(row.cells) != [] for row in grid.rows[:1])


def _ends_in_figures(comment: Row) -> bool:
    words = comment.cells[0].split()
    return holds_figures(comment.cells, named=True) or all(number_in(word) is not None for word in words[-2:])


def keep_remarks(
    grid: Grid, footnotes: Sequence[Row], ignored: Sequence[int], account: Account, *, single_words: bool
) -> None:
    """Keeps the words around a table, and the phrases, or also `single_words`, in the columns that are ignored."""
    account.remarks = [
        (row.line, ", ".join(filter(None, row.cells))[:300]) for row in (*grid.above, *grid.comments, *footnotes)
    ]
    cells = ((row, index) for row in grid.rows for index in ignored if index < len(row.cells))
    account.remarks += [
        (row.line, row.cells[index][:300]) for row, index in cells if single_words or " " in row.cells[index]
    ]


def lists_weights(rows: Sequence[Row]) -> bool:
    """Whether another sheet has rows like those of a list of weights: a name, and then two or more figures."""

    def starts_with_a_name(row: Row) -> bool:
        return any(number_in(cell) is None for cell in [cell for cell in row.cells if cell][:2])

    # The heading of cross curves is a word and then figures too, but only figures stand under it.
    return any(
        starts_with_a_name(row) and holds_figures(row.cells, named=True) and (not under or starts_with_a_name(under))
        for row, under in zip_longest(rows, rows[1:])
    )


def doubt_merged_cells(grid: Grid, account: Account) -> None:
    """A cell that is merged over several rows seems to hold for each, but only the first has its figure."""
    cells = {row.line: row.cells for row in grid.rows} if grid.merged else {}
    for line, index in grid.merged:
        figure = "".join(cells.get(line, [])[index : index + 1])
        if line + 1 in cells and number_in(figure) and index < len(account.columns) and account.columns[index].field:
            account.doubt(
                line,
                "the cell under {heading} is merged over several rows. Give each row its own figure.",
                heading=quoted(account.columns[index].heading),
            )


def doubt_units_in_titles(lines: Sequence[Row], bare: dict[str, Measure], account: Account, *, named: bool) -> None:
    """Doubt a title that names another unit than the one in which a column is read.

    `bare` has the columns whose heading names no unit, and which are therefore read in the usual one.
    """
    for row in lines:
        text = " ".join(row.cells)[:500]
        for written, symbol, _ in mentions_in_title(_OF_SOMETHING_ELSE.sub("", text) if named else text):
            for heading, measure in bare.items():
                if symbol is None or size_in(measure, symbol) not in (None, size_in(measure, measure.unit)):
                    account.doubt(
                        row.line,
                        "this line names the unit {unit}, but the column {heading} names none and is read in {usual}. "
                        "Give each column its unit, in brackets.",
                        unit=quoted(written),
                        heading=quoted(heading),
                        usual=measure.unit,
                    )
                    break


def doubt_tons_beside_feet(account: Account, body: Sequence[Row]) -> None:
    """Keelmark takes a ton for the tonne, but beside feet it is likely to be the long ton."""
    by_column = zip_longest(*(row.cells for row in body), fillvalue="")
    units = {
        column.heading: " ".join([column.unit, *cells]).lower()  # the cells may name their unit too
        for column, cells in zip(account.columns, by_column, strict=False)
        if column.field and column.field != "name"
    }
    tons = next((heading for heading, unit in units.items() if "ton" in unit and _TONS.search(unit)), None)
    if tons and any(_FEET.search(unit) for unit in units.values()):
        account.doubt(
            account.header_line,
            "the column {heading} is in tons beside feet, so they may be long tons. Give its unit as LT or as t.",
            heading=quoted(tons),
        )


def account_for_hidden(grid: Grid, account: Account, *, adds_up: bool) -> None:
    """List the hidden rows, and doubt a hidden column that is read.

    Hidden cells are read, so the result may differ from what a person sees in the sheet.

    That matters where the rows add up, or where a column in plain view could be the one that was meant.
    """
    account.hidden_lines = [row.line for row in grid.rows if row.line in grid.hidden.rows]
    used = [c.heading for index, c in enumerate(account.columns) if c.field and index in grid.hidden.columns]
    if used and (adds_up or account.unknown_columns):
        account.doubt(
            grid.header.line,
            "the column {heading} is hidden, so the sheet shows other figures than are read. Show it, or delete it.",
            heading=quoted(used[0]),
        )


def doubt_hidden_rows(account: Account, lines: list[int]) -> None:
    """Doubt these hidden rows, which would change a sum."""
    if lines:
        account.doubt(
            lines[0],
            "hidden rows ({lines}) may or may not be meant to count. Show them, or delete them.",
            lines=line_ranges(lines),
        )
