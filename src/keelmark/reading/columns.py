"""Which of a file's columns is which field, and its rows as entries for a row model."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import chain

from keelmark.core.errors import InputError, Place, Problem, quoted, refusal, suggestion
from keelmark.core.translation import Text, counted
from keelmark.reading import shapes, surroundings
from keelmark.reading.account import Account, Column, PrintedMoment
from keelmark.reading.column_axes import axes_of_columns
from keelmark.reading.coordinates import names_frames
from keelmark.reading.directions import without_directions
from keelmark.reading.fields import fields_of
from keelmark.reading.grid import Grid, Row
from keelmark.reading.heading_units import lost_unit
from keelmark.reading.headings import IGNORE, Heading, is_unit, plain, read_heading
from keelmark.reading.model import Context, Section
from keelmark.reading.numbers import NumberStyle
from keelmark.reading.references import TableFile
from keelmark.reading.scalars import Cell, Measure
from keelmark.reading.scripts import in_latin
from keelmark.reading.tree import Mapping

_BLANKS = frozenset(("", "-", "–", "—"))
_ARMS = {"v": "vcg", "z": "vcg", "l": "lcg", "x": "lcg", "t": "tcg", "y": "tcg"}
_AXIS = r"[vlt](?:cg)?|[xyz]|vert[a-z]*|long[a-z]*|trans[a-z]*"
_MOMENT = re.compile(rf"(?P<before>{_AXIS})?mom(?:ent)?(?P<after>{_AXIS})?")
_PLACEHOLDER = re.compile(r"(?i)-?nan|n/?a|n\.a\.|n\.?v\.?t\.?|null|\?+|-{2,}|\*+")
_REPEATED = Text("the header again")
_UNITS = Text("the row of units")
_UNUSED_NOTE = Text("Columns of {file} that are not used: {columns}.")


@dataclass(frozen=True, kw_only=True)
class Layout:
    """What a kind of table allows in its file.

    `numbered` is the field that gathers columns headed by a number, and `listed` one that gathers columns such as
    `deflection 1` and `deflection 2`. `unit` is that of columns that name none. With `by_heel`, the numbers are heels.

    Other columns are refused unless `spare_columns`: where an absent column has a default, a typo would hide it. In a
    table that `adds_up`, such as a list of weights, every row too many or too few changes the result. `rivals` finds
    the headings on another sheet that could belong to this table. With `heeds_remarks`, a column of remarks is kept
    for the table's own check, as it is with `spare_columns`.
    """

    numbered: str | None = None
    by_heel: bool = False
    listed: str | None = None
    spare_columns: bool = False
    unit: str = ""
    adds_up: bool = False
    rivals: re.Pattern[str] | None = None
    heeds_remarks: bool = False


def _without_zeros(number: str) -> str:
    return re.sub(r"(?:\.|(\.\d*?[1-9]))0+(?!\d)", r"\1", number.replace(",", "."))


@cache
def _required(model: type[Section]) -> list[str]:
    return [name for name, about in model.model_fields.items() if about.is_required()]


class Columns:
    """Matches one file's columns with a row model's fields."""

    def __init__(self, spec: Layout, model: type[Section], named: TableFile, label: str) -> None:
        self.spec, self.model, self.label, self.name = spec, model, label, named.file
        self.named, self.renamed, self.account = named, tuple(named.columns.items()), Account(named.file)
        self.usual_only = False  # every heading that may give way does so
        self.unusual: list[str] = []  # those that did not
        self._moments: dict[int, str] = {}  # the columns of moments, each with the name of its arm
        for _, ours in self.renamed:
            if ours != IGNORE and read_heading(ours, model, spec.numbered, ()).field is None:
                hint = suggestion(ours, [*model.model_fields, IGNORE])
                raise ValueError(
                    Text("under `columns`, {ours} is not a column of this table. {hint}", ours=quoted(ours), hint=hint)
                )

    def heading(self, text: str) -> Heading:
        """The field and the unit that one heading stands for."""
        heading = read_heading(text, self.model, self.spec.numbered, self.renamed)
        if self.spec.listed and heading.field is None and (count := re.search(r"[\s_]*(\d+)", text)):
            heading = read_heading(text.replace(count[0], "", 1), self.model, None, ())
            return heading._replace(number=count[1]) if heading.field == self.spec.listed else Heading(None)
        return heading._replace(number="1") if self.spec.listed and heading.field == self.spec.listed else heading

    def score(self, cells: list[str]) -> int:
        """How many of these cells are known headings. The row with the highest score is the header."""
        if not any(cell[:1].isalpha() or cell[:1] in "#φθΔ%" for cell in cells) or len(cells) < 2:
            return 0
        headings = [heading for heading in map(self.heading, cells) if heading.field not in (None, IGNORE)]
        has_corner = self.spec.by_heel and any(map(shapes.names_heels, cells[:3]))
        return len(headings) if has_corner or any(heading.number is None for heading in headings) else 0

    def has_required(self, cells: list[str]) -> bool:
        """Whether a header has every column that this table cannot do without."""
        return {self.heading(cell).field for cell in cells} >= set(_required(self.model))

    def has_names(self, cells: list[str]) -> bool:
        """Whether a header has a column of names."""
        return any(self.heading(cell).field == "name" for cell in cells)

    def shaped(self, grid: Grid) -> Grid:
        """The grid with one row of headings over rows of figures, however the file has them."""
        may_turn = not self.spec.adds_up and (self.spec.by_heel or not self.spec.numbered)
        if self.named.transposed or (
            self.named.transposed is None
            and may_turn
            and shapes.lies_on_its_side(grid, self.heading, self.score, by_heel=self.spec.by_heel)
        ):
            return shapes.upright(grid, self.heading)
        joined = shapes.with_whole_header(grid, self.heading, self.score)
        return joined if joined is grid else shapes.with_whole_header(joined, self.heading, self.score)

    def fits(self, grid: Grid) -> bool:
        """Whether a grid has every required column, and no unknown one unless those are allowed."""
        cells = self.shaped(grid).header.cells
        return self.has_required(cells) and (
            self.spec.spare_columns or None not in {self.heading(c).field for c in cells if c}
        )

    def rows(self, grid: Grid | None, context: Context) -> Iterator[Mapping]:
        """Each row under the header, as cells by field. What is left out goes into the account."""
        if grid is None:
            expected = ", ".join(self.model.model_fields)
            raise refusal(
                Text("no header row was found. Start the table with its headings: {expected}.", expected=expected),
                Place(self.label),
            )
        grid = self.shaped(grid)
        self.account.on_its_side = bool(grid.lines_of_columns)
        for row in grid.more_header:
            self.account.leave_out(row.line, shapes.OF_THE_HEADER, row.cells)
        headings, body = self._headings(grid, context)
        named, footnotes = "name" in self.model.model_fields, []
        if not named:
            # A line of text under the figures is a footnote; in a list of names it could be a forgotten weight.
            while body and len(body[-1].cells) == 1 and not re.match(r"[-+.,]?\d", body[-1].cells[0]):
                footnotes.append(body.pop())
                self.account.leave_out(footnotes[-1].line, surroundings.FOOTNOTE, footnotes[-1].cells)
        surroundings.account_for_lines(grid, self.account, self.score, named=named)
        surroundings.account_for_hidden(grid, self.account, adds_up=self.spec.adds_up)
        surroundings.doubt_merged_cells(grid, self.account)
        if around := [*grid.above, *grid.comments, *footnotes]:
            bare = self._bare(grid.header.cells, headings, body)
            surroundings.doubt_units_in_titles(around, bare, self.account, named=named)
        ignored = [i for i, heading in enumerate(headings) if heading.field == IGNORE and i not in self._moments]
        if not self.spec.adds_up:  # a column of remarks still counts, unless the record itself ignores it
            mapped = set(map(plain, self.named.columns))
            is_heeded = self.spec.spare_columns or self.spec.heeds_remarks
            ignored = [i for i in ignored if is_heeded and plain(grid.header.cells[i]) not in mapped]
        surroundings.keep_remarks(grid, footnotes, ignored, self.account, single_words=self.spec.heeds_remarks)
        axes = axes_of_columns(self.model, headings, self.named, around, self.account, context)
        surroundings.doubt_tons_beside_feet(self.account, body)
        # A gap in a table that is looked up is unknown. Elsewhere an empty cell may mean zero, or no hull.
        has_gaps = self.spec.spare_columns and not self.spec.numbered
        used = [(index, heading) for index, heading in enumerate(headings) if heading.field not in (None, IGNORE)]
        numeric = [index for index, heading in used if heading.field != "name"]
        style = NumberStyle.of(row.cells[index] for row in body for index in numeric if index < len(row.cells))
        for row in body:
            if row.cells == grid.header.cells:  # repeated at the top of a printed page
                self.account.leave_out(row.line, _REPEATED, row.cells)
                continue
            entries = Mapping(self._place(row, grid))
            if len(row.cells) > len(headings) or (grid.aligned and len(row.cells) < len(headings)):
                message = counted(
                    "this row has {count} cell under {headings} headings. Give every column a heading and a value; "
                    "with decimal commas, separate the columns by semicolons.",
                    "this row has {count} cells under {headings} headings. Give every column a heading and a value; "
                    "with decimal commas, separate the columns by semicolons.",
                    len(row.cells),
                    headings=len(headings),
                )
                raise refusal(message, entries.place)
            for index, (field, symbol, number, *_) in used:
                if index < len(row.cells) and (text := row.cells[index]) not in _BLANKS:
                    if not text[-1].isdigit():
                        if has_gaps and field != "name" and _PLACEHOLDER.fullmatch(text):
                            continue
                        text = text.removesuffix(" (fixed)") if field == "trim" else text
                    cell = Cell(text, symbol or self.spec.unit, style, axes.get(index))
                    if grid.lines_of_columns:
                        entries.lines[str(field)] = grid.lines_of_columns[index]
                    if number is None:
                        entries[str(field)] = cell
                    else:
                        key = f"{number} {self.spec.unit}" if self.spec.unit and number[-1].isdigit() else number
                        entries.setdefault(str(field), {})[key] = cell
            if self.spec.listed and self.spec.listed in entries:
                cells = entries[self.spec.listed]
                entries[self.spec.listed] = [cells[number] for number in sorted(cells, key=int)]
            if self._moments:
                self.account.moments[row.line] = list(self._printed_moments(row, entries, style))
            yield entries

    def _place(self, row: Row, grid: Grid) -> Place:
        if grid.lines_of_columns:
            return Place(self.label, grid.header.line, f"column {row.line}")
        return Place(self.label, row.line)

    def _settled(self, headings: list[Heading], body: list[Row]) -> list[Heading]:
        """Where unknown columns are allowed, one under a less usual heading never gets a table refused."""

        def gives_way(index: int, heading: Heading) -> bool:
            if self.usual_only or any(other.field == heading.field for at, other in enumerate(headings) if at != index):
                return True
            cells = (row.cells[index] for row in body if index < len(row.cells) and row.cells[index] not in _BLANKS)
            is_needed = heading.field in (*_required(self.model), "draught", "displacement", "trim")
            return not is_needed and not all(shapes.is_figure(c) or _PLACEHOLDER.fullmatch(c) for c in cells)

        # A manual prints the frame beside the length that it stands for. That length counts, if every row has one.
        in_metres = {
            heading.field
            for index, heading in enumerate(headings)
            if not names_frames(heading.unit)
            if all("".join(row.cells[index : index + 1]) not in _BLANKS for row in body if len(row.cells) > 1)
        }
        headings = [Heading(IGNORE) if names_frames(h.unit) and h.field in in_metres else h for h in headings]
        return [
            Heading(None) if self.spec.spare_columns and heading.gives_way and gives_way(index, heading) else heading
            for index, heading in enumerate(headings)
        ]

    def _without_placeholders(self, header: list[str], headings: list[Heading], body: list[Row]) -> list[Heading]:
        """A column that has only NaN or the like is as good as absent."""

        def is_empty(index: int) -> bool:
            cells = ("".join(row.cells[index : index + 1]) for row in body if len(row.cells) > 1)
            if self.spec.adds_up:  # an empty cell is a zero there, so a placeholder among them is a figure that is lost
                return bool(own := list(cells)) and all(_PLACEHOLDER.fullmatch(c) and c[0] not in "?*" for c in own)
            first = next(filled := (cell for cell in cells if cell not in _BLANKS), None)
            return first is not None and all(map(_PLACEHOLDER.fullmatch, chain([first], filled)))

        needed = {"name", *_required(self.model)} - {self.spec.numbered}
        empty = [
            index for index, heading in enumerate(headings) if body and heading.field not in needed and is_empty(index)
        ]
        self.account.empty_columns = [header[index] for index in empty if headings[index].field not in (None, IGNORE)]
        return [Heading(IGNORE) if index in empty else heading for index, heading in enumerate(headings)]

    def _measure(self, heading: Heading) -> Measure | None:
        field = fields_of(self.model).get(heading.field or "")
        return field.scalar if field and isinstance(field.scalar, Measure) else None

    def _bare(self, cells: list[str], headings: list[Heading], body: list[Row]) -> dict[str, Measure]:
        """The columns that are read in their usual unit, because neither they nor their cells name one."""
        return {
            cell: measure
            for index, (cell, heading) in enumerate(zip(cells, headings, strict=True))
            if (measure := self._measure(heading)) and measure.bare and not (heading.unit or self.spec.unit)
            if any(row.cells[index][-1:].isdigit() for row in body if index < len(row.cells))
        }

    def _printed_moments(self, row: Row, entries: Mapping, style: NumberStyle) -> Iterator[PrintedMoment]:
        for index, arm_name in self._moments.items():
            texts = [entries[name].text if name in entries else "0" for name in ("mass", arm_name)]
            mass, arm, moment = (
                surroundings.number_in(t, style) for t in (*texts, "".join(row.cells[index : index + 1]))
            )
            if mass is not None and arm is not None and moment is not None:
                yield PrintedMoment(index, arm_name, mass, arm, moment)

    def _with_every_unit(self, text: str, heading: Heading, line: int) -> Heading:
        """A heading that the record maps by hand may name its unit anywhere, and in any script."""
        heading = heading._replace(unit=in_latin(heading.unit))
        if not self.renamed or heading.number is not None or (measure := self._measure(heading)) is None:
            return heading
        if names_frames(heading.unit):
            return heading
        unit, lost = lost_unit(without_directions(text), heading.unit, measure)
        if lost:
            self.account.doubt(
                line,
                "the heading {heading} names the unit {lost}, but its column is read as {field} in {unit}. Convert "
                "the figures, and name their unit in the heading.",
                heading=quoted(text),
                lost=lost,
                field=heading.field,
                unit=unit or measure.unit,
            )
        return heading._replace(unit=unit)

    def _without_moments(self, cells: list[str]) -> list[Heading]:
        """A moment beside its arm only repeats it. One without its arm stays unknown, or a list would lose its TCG."""
        headings = [self.heading(cell) for cell in cells]
        fields = [heading.field for heading in headings]
        for index, cell in enumerate(cells):
            if fields[index] is None and (moment := _MOMENT.fullmatch(plain(re.sub(r"[\[(].*", "", cell)))):
                named = moment["before"] or moment["after"]
                arm = _ARMS.get(named[0]) if named else fields[index - 1] if index else None
                if arm in _ARMS.values() and arm in fields:
                    headings[index], self._moments[index] = headings[index]._replace(field=IGNORE), str(arm)
        return headings

    def _headings(self, grid: Grid, context: Context) -> tuple[list[Heading], list[Row]]:
        """The meaning of each column, and the rows that are left under the header and its row of units."""
        place, body = Place(self.label, grid.header.line), list(grid.rows)
        headings = self._without_moments(grid.header.cells)
        symbols = [cell.strip("[]()- ") for cell in body[0].cells] if body else []
        if any(map(is_unit, filter(None, symbols))) and not any(re.match(r"[+.,]?\d", cell) for cell in symbols):
            if grid.aligned and len(symbols) == len(headings) - 1 and headings[0].field == "name":
                symbols.insert(0, "")
            if grid.aligned and len(symbols) != len(headings):
                raise refusal(
                    Text("the row of units has gaps. Write - where there is none."), Place(self.label, body[0].line)
                )
            for index, symbol in enumerate(symbols[: len(headings)]):
                if symbol and headings[index].unit not in ("", symbol):
                    raise refusal(Text("{cell} has two units. Keep one.", cell=quoted(grid.header.cells[index])), place)
                headings[index] = headings[index]._replace(unit=symbol or headings[index].unit)
            self.account.leave_out(body[0].line, _UNITS, body[0].cells)
            body = body[1:]
        pairs = zip(
            grid.header.cells,
            self._without_placeholders(grid.header.cells, self._settled(headings, body), body),
            strict=True,
        )
        headings = [self._with_every_unit(text, heading, grid.header.line) for text, heading in pairs]
        self.unusual = [text for text, heading in zip(grid.header.cells, headings, strict=True) if heading.gives_way]
        problems, spare, seen, numbers = [], [], set(), set[str]()
        for index, (text, heading) in enumerate(zip(grid.header.cells, headings, strict=True)):
            if heading.field is None:
                if text or any(row.cells[index : index + 1] not in ([], [""]) for row in body):
                    spare.append(text)
                    cells = (cell for row in body for cell in row.cells[index : index + 1] if cell not in _BLANKS)
                    self.account.spare_columns.append(surroundings.spare_column(text, heading.unit, list(cells)))
            elif heading.field != IGNORE and (heading.field, heading.number) in seen:
                problems.append(
                    Problem(
                        place,
                        Text(
                            "two columns mean {number}. Remove one, or map one to `ignore` under `columns`.",
                            number=heading.number or heading.field,
                        ),
                    )
                )
            elif heading.number and (same := _without_zeros(heading.number)) in numbers:
                self.account.doubt(grid.header.line, "two columns are for {number}. Correct one.", number=same)
            seen.add((heading.field, heading.number))
            numbers.add(_without_zeros(heading.number or ""))
        mapping = Text(
            "Rename it, or say what it means in the record: {file: ..., columns: {heading: field or ignore}}."
        )
        for text in spare:
            hint = suggestion(re.sub(r"[\[(].*", "", text).strip(), self.model.model_fields)
            if not self.spec.spare_columns:
                problems.append(
                    Problem(
                        place,
                        Text("unknown column {text}. {hint} {mapping}", text=quoted(text), hint=hint, mapping=mapping),
                    )
                )
        for name in _required(self.model):
            if all(heading.field != name for heading in headings):
                problems.append(
                    Problem(
                        place,
                        Text(
                            "there is no column {name}. Add it, or find its column. {mapping}",
                            name=name,
                            mapping=mapping,
                        ),
                    )
                )
        if problems:
            raise InputError(problems)
        self.account.header_line, self.account.unknown_columns = grid.header.line, spare
        for text, heading in zip(grid.header.cells, headings, strict=True):
            unit = heading.unit or self.spec.unit or measure.unit if (measure := self._measure(heading)) else ""
            self.account.columns.append(Column(text, None if heading.field == IGNORE else heading.field, unit))
        if spare:
            context.notes.append(_UNUSED_NOTE.fill(file=self.name, columns=", ".join(map(quoted, spare))))
        return headings, body
