"""The one reader for all tables, whether they stand in the record or in a file beside it.

A row model says which columns there are. Values come out in SI units, and each row knows its line.

>>> from typing import Annotated
>>> from keelmark.reading.files import MemoryFolder
>>> from keelmark.reading.scalars import Measure, Name
>>> class Load(Section):
...     name: Name
...     mass: Annotated[float, Measure("t")]
>>> folder = MemoryFolder({"loads.csv": b"Name;Mass [t]\\nfuel;12,5\\nstores;3\\n"})
>>> table = TableOf().read(Load, "loads.csv", Context(folder))
>>> table.column("mass"), table.where(1)
([12500.0, 3000.0], 'loads.csv:3')
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Any, TypeVar, get_args

from pydantic import ValidationInfo
from pydantic_core import CoreSchema, core_schema

from keelmark.core.errors import MOST_PROBLEMS_SHOWN, InputError, Place, Problem, quoted, refusal
from keelmark.core.translation import Text, text_of
from keelmark.reading import surroundings
from keelmark.reading.account import Account
from keelmark.reading.columns import Columns, Layout
from keelmark.reading.encoding import decode
from keelmark.reading.files import MEGABYTE, File, unpacked
from keelmark.reading.grid import HEADER_WITHIN, Row, split_text
from keelmark.reading.model import Context, NestedError, Section, context_of
from keelmark.reading.references import TableFile
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Cell
from keelmark.reading.tree import Mapping, Sequence
from keelmark.reading.workbooks import Chosen, Workbook, is_workbook, read_sheet

MOST_BYTES = 20 * MEGABYTE
MOST_TABLES = 50  # under one key
_ONE_SHEET = Text("Of {file} only the sheet {name} is read, and not: {others}.")

R = TypeVar("R", bound=Section)


@dataclass(frozen=True)
class TableOf(Layout):
    """Annotation for a `Table[Row]` field. `check` refuses or reorders the rows. With `or_none`, `none` has no rows.

    `sift` takes out the lines of a file that are no rows, before they are validated. With `combine`, the field may list
    several tables, and that function makes one of them.
    """

    check: Callable[[Table[Any], Context], Table[Any]] | None = None
    or_none: bool = field(default=False, kw_only=True)
    sift: Callable[[list[Mapping], Account], list[Mapping]] | None = field(default=None, kw_only=True)
    combine: Callable[[list[Table[Any]]], Table[Any]] | None = field(default=None, kw_only=True)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        (model,) = get_args(source)

        def validate(given: Any, info: ValidationInfo) -> Table[Any]:
            try:
                return self.read(model, given, context_of(info))
            except InputError as error:
                raise NestedError(error.problems) from None

        forms = handler.generate_schema(self.forms(model))
        return core_schema.with_info_plain_validator_function(validate, json_schema_input_schema=forms)

    def forms(self, model: Any) -> Any:
        """The ways to write this table in a record, as a type for the JSON Schema."""
        row = dict[str, str | float | None] if self.numbered else model
        item = str | TableFile | row if self.combine else row
        return str | TableFile | list[item]  # type: ignore[valid-type]

    def row_in_a_file(self, model: type[Section]) -> type[Section]:
        """The model of the columns that a file with this table has."""
        return model

    def items(self, given: Any, word: str) -> list[dict[str, Any]] | None:
        """The table as a list of rows and references, for a form, however it is written. None if it is no table.

        A table that is `none` has one item, which holds that under the key `word`.
        """
        if isinstance(given, str) and given.strip().lower() == "none":
            return [{word: given}]
        listed = given if isinstance(given, list) else [given] if given else []
        items = [{"file": item} if isinstance(item, str) else item for item in listed]
        is_whole = all(isinstance(item, dict) for item in items) and (
            isinstance(given, list) or all("file" in i for i in items)
        )
        return items if is_whole else None

    def read(self, model: type[R], given: Any, context: Context) -> Table[R]:
        """The table that a field gives: as rows, a file's name, `{file: ..., sheet: ...}`, or several of those."""
        if self.or_none and (given == [] or str(given).strip().lower() == "none"):
            return Table((), ())
        if not isinstance(given, Sequence):
            return self._from_file(model, given, context)
        if self.combine and any(map(_is_reference, given)):
            return self._from_several(model, given, context)
        table = Table(*_validated(model, self._inline_rows(given), context), None, Account(context.name))
        return self._checked(table, given.place, context)

    def _from_several(self, model: type[R], given: Sequence, context: Context) -> Table[R]:
        if len(references := [index for index, item in enumerate(given) if _is_reference(item)]) > MOST_TABLES:
            raise ValueError(Text("lists over {limit} tables. Put more rows in each.", limit=MOST_TABLES))
        tables, problems, rows = [], list[Problem](), Sequence(given.place)
        for index, item in enumerate(given):
            try:
                if index in references:
                    tables.append(self._from_file(model, item, context))
                else:
                    rows.lines[len(rows)] = given.lines[index]
                    rows.append(item)
            except InputError as error:
                problems += error.problems
            except ValueError as error:
                problems.append(Problem(given.place_of(index), text_of(error)))
        if problems or len(tables) < len(references):
            raise InputError(problems)
        tables += [self.read(model, rows, context)] if rows else []
        for (_, one), (index, other) in combinations(enumerate(tables), 2):
            if one.rows == other.rows:
                message = Text("has the same rows as {source}, so it is listed twice. Keep one.")
                raise refusal(message.fill(source=one.account.source), given.place_of(index))
        assert self.combine
        return self.combine(tables) if len(tables) > 1 else tables[0]

    def _from_file(self, model: type[R], given: Any, context: Context) -> Table[R]:
        named = TableFile(file=given) if isinstance(given, str) else given
        named = TableFile.from_tree(named, context) if isinstance(named, Mapping) else named
        if named is None:
            raise InputError([])
        opened = context.folder.open(named.file, MOST_BYTES)
        columns = Columns(self, model, named, opened.label)
        try:
            return self._through(columns, opened, context)
        except InputError as error:
            if not (self.spare_columns and columns.unusual):
                raise
            # A release that did not know those headings has accepted the table without their columns.
            usual = Columns(self, model, named, opened.label)
            usual.usual_only = True
            try:
                table = self._through(usual, opened, context)
            except InputError:
                raise error from None
            fault = error.problems[0]
            usual.account.doubt(
                fault.place.line if fault.place else None,
                "{fault} Or map that column to `ignore`.",
                fault=fault.message,
            )
            return table

    def _through(self, columns: Columns, opened: File, context: Context) -> Table[Any]:
        file, named, model, account = unpacked(opened, MOST_BYTES), columns.named, columns.model, columns.account
        if is_workbook(file):
            if opened.name not in context.opened:
                context.opened[opened.name] = Workbook(file)
            sheet = read_sheet(context.opened[opened.name], named.sheet, columns.score, columns.fits)
            grid, columns.label = sheet.grid, f"{opened.label}[{sheet.name}]"
            account.source, account.other_sheets = f"{opened.name}[{sheet.name}]", [*sheet.others]
            lines = (row.cells[0] for rows in sheet.others.values() for row in rows if len(row.cells) == 1)
            account.asides = [*context.opened[opened.name].comments, *lines]
            if not named.sheet:
                _account_for_sheets(sheet, columns, opened.name, context)
        elif named.sheet:
            raise ValueError(
                Text("{file} is not a workbook, so it has no sheets. Remove `sheet`.", file=quoted(named.file))
            )
        else:
            text = decode(file, context.notes, named.encoding or context.encoding)
            grid = split_text(text, opened.label, columns.score)
        raw = columns.rows(grid, context)
        raw = map(context.each_row, raw) if context.each_row else raw
        raw = _with_trim(raw, model, named, context) if named.trim else raw
        raw = iter(self.sift(list(raw), account)) if self.sift else raw
        table = Table(*_validated(model, raw, context), opened.name, account)
        if account.on_its_side:
            table = replace(table, sources=tuple(f"{account.where(p.line)}, {p.path}" for p in table.places))
        return self._checked(table, Place(columns.label), context)

    def _checked(self, table: Table[R], place: Place, context: Context) -> Table[R]:
        if not table.rows:
            raise refusal(Text("the table has no rows. Fill it in, or leave it out."), place)
        table, account = self.check(table, context) if self.check else table, table.account
        if self.adds_up and account.hidden_lines:  # a hidden row without mass changes no sum
            counted = {
                place.line
                for row, place in zip(table.rows, table.places, strict=True)
                if getattr(row, "mass", True) != 0 or getattr(row, "free_surface_moment", None)
            }
            surroundings.doubt_hidden_rows(account, [line for line in account.hidden_lines if line in counted])
        return table

    def _inline_rows(self, given: Sequence) -> Iterator[Mapping]:
        for index, row in enumerate(given):
            if not isinstance(row, Mapping):
                raise refusal(Text("a row must be written as {column: value, ...}."), given.place_of(index))
            if self.numbered:
                written, row = row, Mapping(row.place)
                row.lines = written.lines
                for key, value in written.items():
                    if re.match(r"-?\d", key):
                        row.setdefault(self.numbered, {})[key] = value
                    else:
                        row[key] = value
            yield row


def _is_reference(item: object) -> bool:
    return isinstance(item, str) or (isinstance(item, Mapping) and "file" in item)


def _with_trim(raw: Iterator[Mapping], model: type[Section], named: TableFile, context: Context) -> Iterator[Mapping]:
    """The rows, each with the trim that the record gives for their whole table."""
    if "trim" not in model.model_fields:
        raise ValueError(Text("this kind of table has no trim. Remove `trim`."))
    axes = context.axes.but(**vars(named.axes)) if named.axes else context.axes
    for entries in raw:
        if "trim" in entries:
            raise ValueError(Text("{file} has its own column of trims. Remove `trim`.", file=quoted(named.file)))
        entries["trim"] = Cell(named.trim or "", "", context.style, axes)
        yield entries


def _account_for_sheets(sheet: Chosen, columns: Columns, file: str, context: Context) -> None:
    """The record names no sheet, so Keelmark chose one. Nothing else in the workbook may be part of the table."""
    if sheet.others:
        context.notes.append(_ONE_SHEET.fill(file=file, name=sheet.name, others=", ".join([*sheet.others][:10])))
    line = sheet.grid.header.line if sheet.grid else 1
    if sheet.is_hidden:
        columns.account.doubt(
            line,
            "this sheet is hidden, so a person who opens the workbook sees another. Show it, or name it with `sheet`.",
        )
    for name, rows in sheet.others.items():
        if _may_belong(rows, columns):
            columns.account.doubt(
                line,
                "the sheet {name} seems to hold more rows of this table, but is not read. Put all rows on one sheet, "
                "or name the one that counts with `sheet`.",
                name=quoted(name),
            )


def _may_belong(rows: list[Row], columns: Columns) -> bool:
    if rivals := columns.spec.rivals:
        return any(rivals.search(cell[:200]) for row in rows[:HEADER_WITHIN] if row.cells[1:] for cell in row.cells)
    return columns.spec.adds_up and (
        any(columns.has_required(row.cells) and columns.has_names(row.cells) for row in rows)
        or surroundings.lists_weights(rows)
    )


def _validated(model: type[R], raw: Iterator[Mapping], context: Context) -> tuple[tuple[R, ...], tuple[Place, ...]]:
    rows, places, own = [], [], replace(context, problems=[])
    for entries in raw:
        if (row := model.from_tree(entries, own)) is not None:
            rows.append(row)
            places.append(entries.place)
        if len(own.problems) > MOST_PROBLEMS_SHOWN:
            break
    if own.problems:
        raise InputError(own.problems)
    return tuple(rows), tuple(places)


def ascending(table: Table[R], name: str) -> Table[R]:
    """The rows with `name` rising. A table may run either way, but one that turns back is refused."""
    values = table.column(name)
    rising = sum((b > a) - (b < a) for a, b in zip(values, values[1:], strict=False)) >= 0  # noqa: RUF007
    for index in range(1, len(values)):
        if values[index] == values[index - 1] or (values[index] > values[index - 1]) != rising:
            raise refusal(
                Text(
                    "{name} is not monotonic: it must {direction} from row to row, and does not after line {line}. "
                    "Correct the figure or the order of the rows.",
                    name=name,
                    direction=Text("rise") if rising else Text("fall"),
                    line=table.places[index - 1].line,
                ),
                table.places[index],
            )
    return table if rising else table.select(list(reversed(range(len(values)))))
