"""The one reader for all tables, whether inline or in a file beside the record."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Generic, TypeVar, get_args

from pydantic import ValidationInfo
from pydantic_core import CoreSchema, core_schema

from keelmark.errors import MOST_PROBLEMS_SHOWN, InputError, Place, Problem, quoted, refusal, suggestion
from keelmark.language import Text
from keelmark.reading.encoding import decode
from keelmark.reading.files import MEGABYTE
from keelmark.reading.grid import Grid, Row, split_text
from keelmark.reading.headings import IGNORE, Heading, is_unit, read_heading
from keelmark.reading.model import Context, NestedError, Section, context_of
from keelmark.reading.numbers import NumberStyle
from keelmark.reading.scalars import Cell, Name
from keelmark.reading.tree import Mapping, Sequence

MOST_BYTES = 20 * MEGABYTE
_BLANKS = frozenset(("", "-", "–", "—"))
_UNUSED_NOTE = Text("Columns of {file} that are not used: {columns}.", "Niet gebruikte kolommen in {file}: {columns}.")

R = TypeVar("R", bound=Section)


@dataclass(frozen=True)
class Table(Generic[R]):
    """Validated rows, each with its place. `file` is None for a table written in the record itself."""

    rows: tuple[R, ...]
    places: tuple[Place, ...]
    file: str | None = None

    def __iter__(self) -> Iterator[R]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, name: str) -> list[Any]:
        return [getattr(row, name) for row in self.rows]

    def has(self, name: str) -> bool:
        return any(getattr(row, name, None) is not None for row in self.rows)

    def select(self, indices: list[int]) -> "Table[R]":
        return replace(self, rows=tuple(self.rows[i] for i in indices), places=tuple(self.places[i] for i in indices))


class TableFile(Section):
    """A table in a file, with the meaning of any column headings that are not recognised."""

    file: Name
    columns: dict[Name, Name] = {}


@dataclass(frozen=True)
class TableOf:
    """Annotation for a `Table[Row]` field.

    `check` refuses or reorders the rows. `numbered` is the field that gathers columns headed by a number,
    and `listed` one that gathers columns such as `deflection 1` and `deflection 2` in order.
    Other columns are refused unless `spare_columns`: where an absent column has a default, a typo would hide it.
    With `or_none`, `none` gives a table without rows. `unit` is that of columns that name none.
    """

    check: Callable[[Table[Any], Context], Table[Any]] | None = None
    numbered: str | None = None
    spare_columns: bool = False
    listed: str | None = None
    or_none: bool = False
    unit: str = ""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        (model,) = get_args(source)
        rows: Any = list[dict[str, str | float | None]] if self.numbered else list[model]  # type: ignore[valid-type]

        def validate(given: Any, info: ValidationInfo) -> Table[Any]:
            try:
                return self.read(model, given, context_of(info))
            except InputError as error:
                raise NestedError(error.problems) from None

        forms = core_schema.union_schema(
            [core_schema.str_schema(), handler.generate_schema(TableFile), handler.generate_schema(rows)]
        )
        return core_schema.with_info_plain_validator_function(validate, json_schema_input_schema=forms)

    def read(self, model: type[R], given: Any, context: Context) -> Table[R]:
        file = None
        if self.or_none and (given == [] or str(given).strip().lower() == "none"):
            return Table((), ())
        if isinstance(given, Sequence):
            place, raw = given.place, self._inline_rows(given)
        else:
            named = TableFile(file=given) if isinstance(given, str) else given
            named = TableFile.from_tree(named, context) if isinstance(named, Mapping) else named
            if named is None:
                raise InputError([])
            opened = context.folder.open(named.file, MOST_BYTES)
            columns = _Columns(self, model, named, opened.label)
            grid = split_text(decode(opened, context.notes), opened.label, columns.score)
            place, raw, file = Place(opened.label), columns.rows(grid, context), opened.name
        table = _validated(model, raw, file, context)
        if not table.rows:
            raise refusal("the table has no rows. Fill it in, or leave it out.", place)
        return self.check(table, context) if self.check else table

    def _inline_rows(self, given: Sequence) -> Iterator[Mapping]:
        for index, row in enumerate(given):
            if not isinstance(row, Mapping):
                raise refusal("a row must be written as {column: value, ...}.", given.place_of(index))
            if self.numbered:
                written, row = row, Mapping(row.place)
                row.lines = written.lines
                for key, value in written.items():
                    if re.match(r"-?\d", key):
                        row.setdefault(self.numbered, {})[key] = value
                    else:
                        row[key] = value
            yield row


def _validated(model: type[R], raw: Iterator[Mapping], file: str | None, context: Context) -> Table[R]:
    rows, places, own = [], [], replace(context, problems=[])
    for entries in raw:
        if (row := model.from_tree(entries, own)) is not None:
            rows.append(row)
            places.append(entries.place)
        if len(own.problems) > MOST_PROBLEMS_SHOWN:
            break
    if own.problems:
        raise InputError(own.problems)
    return Table(tuple(rows), tuple(places), file)


@cache
def _required(model: type[Section]) -> list[str]:
    return [name for name, about in model.model_fields.items() if about.is_required()]


class _Columns:
    """Matches one file's columns with a row model's fields."""

    def __init__(self, spec: TableOf, model: type[Section], named: TableFile, label: str) -> None:
        self.spec, self.model, self.label, self.name = spec, model, label, named.file
        self.renamed = tuple(named.columns.items())
        for _, ours in self.renamed:
            if ours != IGNORE and read_heading(ours, model, spec.numbered, ()).field is None:
                hint = suggestion(ours, [*model.model_fields, IGNORE])
                raise ValueError(f"under `columns`, {quoted(ours)} is not a column of this table. {hint}")

    def heading(self, text: str) -> Heading:
        heading = read_heading(text, self.model, self.spec.numbered, self.renamed)
        if self.spec.listed and heading.field is None and (count := re.search(r"[\s_]*(\d+)", text)):
            heading = read_heading(text.replace(count[0], "", 1), self.model, None, ())
            return heading._replace(number=count[1]) if heading.field == self.spec.listed else Heading(None)
        return heading._replace(number="1") if self.spec.listed and heading.field == self.spec.listed else heading

    def score(self, cells: list[str]) -> int:
        if not any(cell[:1].isalpha() or cell[:1] in "#φθΔ" for cell in cells) or len(cells) < 2:
            return 0
        headings = [heading for heading in map(self.heading, cells) if heading.field not in (None, IGNORE)]
        return len(headings) if any(heading.number is None for heading in headings) else 0

    def rows(self, grid: Grid | None, context: Context) -> Iterator[Mapping]:
        if grid is None:
            expected = ", ".join(self.model.model_fields)
            raise refusal(f"no header row was found. Start the table with its headings: {expected}.", Place(self.label))
        headings, body = self._headings(grid, context)
        if "name" not in self.model.model_fields:
            # A line of text under the figures is a footnote; in a list of names it could be a forgotten weight.
            while body and len(body[-1].cells) == 1 and not re.match(r"[-+.,]?\d", body[-1].cells[0]):
                body = body[:-1]
        used = [(index, heading) for index, heading in enumerate(headings) if heading.field not in (None, IGNORE)]
        numeric = [index for index, heading in used if heading.field != "name"]
        style = NumberStyle.of(row.cells[index] for row in body for index in numeric if index < len(row.cells))
        for row in body:
            if row.cells == grid.header.cells:  # repeated at the top of a printed page
                continue
            entries = Mapping(Place(self.label, row.line))
            if len(row.cells) > len(headings) or (grid.aligned and len(row.cells) < len(headings)):
                raise refusal(
                    f"this row has {len(row.cells)} cells under {len(headings)} headings. Give every column a heading "
                    "and a value; with decimal commas, separate the columns by semicolons.",
                    entries.place,
                )
            for index, (field, symbol, number) in used:
                if index < len(row.cells) and row.cells[index] not in _BLANKS:
                    cell = Cell(row.cells[index], symbol or self.spec.unit, style)
                    if number is None:
                        entries[str(field)] = cell
                    else:
                        key = f"{number} {self.spec.unit}" if self.spec.unit and number[-1].isdigit() else number
                        entries.setdefault(str(field), {})[key] = cell
            if self.spec.listed and self.spec.listed in entries:
                cells = entries[self.spec.listed]
                entries[self.spec.listed] = [cells[number] for number in sorted(cells, key=int)]
            yield entries

    def _headings(self, grid: Grid, context: Context) -> tuple[list[Heading], list[Row]]:
        """The meaning of each column, and the rows that are left under the header and its row of units."""
        place, body = Place(self.label, grid.header.line), grid.rows
        headings = [self.heading(cell) for cell in grid.header.cells]
        symbols = [cell.strip("[]()- ") for cell in body[0].cells] if body else []
        if any(map(is_unit, filter(None, symbols))) and not any(re.match(r"[+.,]?\d", cell) for cell in symbols):
            if grid.aligned and len(symbols) == len(headings) - 1 and headings[0].field == "name":
                symbols.insert(0, "")
            if grid.aligned and len(symbols) != len(headings):
                raise refusal(
                    "the row of units has gaps. Write - where there is none.", Place(self.label, body[0].line)
                )
            for index, symbol in enumerate(symbols[: len(headings)]):
                if symbol and headings[index].unit not in ("", symbol):
                    raise refusal(f"{quoted(grid.header.cells[index])} has two units. Keep one.", place)
                headings[index] = headings[index]._replace(unit=symbol or headings[index].unit)
            body = body[1:]
        problems, spare, seen = [], [], set()
        for index, (text, heading) in enumerate(zip(grid.header.cells, headings, strict=True)):
            if heading.field is None:
                if text or any(row.cells[index : index + 1] not in ([], [""]) for row in body):
                    spare.append(text)
            elif heading.field != IGNORE and (heading.field, heading.number) in seen:
                remedy = "Remove one, or map one to `ignore` under `columns`."
                problems.append(Problem(place, f"two columns mean {heading.number or heading.field}. {remedy}"))
            seen.add((heading.field, heading.number))
        mapping = "Rename it, or say what it means in the record: {file: ..., columns: {heading: field or ignore}}."
        for text in spare:
            hint = suggestion(re.sub(r"[\[(].*", "", text).strip(), self.model.model_fields)
            if not self.spec.spare_columns:
                problems.append(Problem(place, f"unknown column {quoted(text)}. {hint} {mapping}"))
        for name in _required(self.model):
            if all(heading.field != name for heading in headings):
                problems.append(Problem(place, f"there is no column {name}. Add it, or find its column. {mapping}"))
        if problems:
            raise InputError(problems)
        if spare:
            context.notes.append(_UNUSED_NOTE.fill(file=self.name, columns=", ".join(map(quoted, spare))))
        return headings, body


def ascending(table: Table[R], name: str) -> Table[R]:
    """The rows with `name` rising. A table may run either way, but one that turns back is refused."""
    values = table.column(name)
    rising = sum((b > a) - (b < a) for a, b in zip(values, values[1:], strict=False)) >= 0  # noqa: RUF007
    for index in range(1, len(values)):
        if values[index] == values[index - 1] or (values[index] > values[index - 1]) != rising:
            raise refusal(
                f"{name} is not monotonic: it must {'rise' if rising else 'fall'} from row to row, and does not "
                f"after line {table.places[index - 1].line}. Correct the figure or the order of the rows.",
                table.places[index],
            )
    return table if rising else table.select(list(reversed(range(len(values)))))
