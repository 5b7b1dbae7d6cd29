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
from typing import Any, TypeVar, get_args

from pydantic import ValidationInfo
from pydantic_core import CoreSchema, core_schema

from keelmark.core.errors import MOST_PROBLEMS_SHOWN, InputError, Place, quoted, refusal
from keelmark.core.translation import Text
from keelmark.reading import surroundings
from keelmark.reading.account import Account
from keelmark.reading.columns import Columns, Layout, TableFile
from keelmark.reading.encoding import decode
from keelmark.reading.files import MEGABYTE
from keelmark.reading.grid import split_text
from keelmark.reading.model import Context, NestedError, Section, context_of
from keelmark.reading.rows import Table
from keelmark.reading.tree import Mapping, Sequence
from keelmark.reading.workbooks import Chosen, is_workbook, read_sheet

MOST_BYTES = 20 * MEGABYTE
_ONE_SHEET = Text("Of {file} only the sheet {name} is read, and not: {others}.")

R = TypeVar("R", bound=Section)


@dataclass(frozen=True)
class TableOf(Layout):
    """Annotation for a `Table[Row]` field. `check` refuses or reorders the rows. With `or_none`, `none` has no rows."""

    check: Callable[[Table[Any], Context], Table[Any]] | None = None
    or_none: bool = field(default=False, kw_only=True)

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
        """The table that a field gives: as rows in the record, as a file's name, or as `{file: ..., sheet: ...}`."""
        file = None
        if self.or_none and (given == [] or str(given).strip().lower() == "none"):
            return Table((), ())
        if isinstance(given, Sequence):
            place, raw, account = given.place, self._inline_rows(given), Account(context.name)
        else:
            named = TableFile(file=given) if isinstance(given, str) else given
            named = TableFile.from_tree(named, context) if isinstance(named, Mapping) else named
            if named is None:
                raise InputError([])
            opened = context.folder.open(named.file, MOST_BYTES)
            columns = Columns(self, model, named, opened.label)
            if is_workbook(opened):
                sheet = read_sheet(opened, named.sheet, columns.score, columns.fits)
                grid, columns.label = sheet.grid, f"{opened.label}[{sheet.name}]"
                columns.account.source, columns.account.other_sheets = f"{opened.name}[{sheet.name}]", [*sheet.others]
                if not named.sheet:
                    _account_for_sheets(sheet, columns, opened.name, context)
            elif named.sheet:
                raise ValueError(
                    Text("{file} is not a workbook, so it has no sheets. Remove `sheet`.", file=quoted(named.file))
                )
            else:
                grid = split_text(decode(opened, context.notes), opened.label, columns.score)
            place, raw, file, account = Place(columns.label), columns.rows(grid, context), opened.name, columns.account
        table = Table(*_validated(model, raw, context), file, account)
        if not table.rows:
            raise refusal(Text("the table has no rows. Fill it in, or leave it out."), place)
        table = self.check(table, context) if self.check else table
        if self.adds_up and account.hidden_lines:  # a hidden row without mass changes no sum
            counted = {
                place.line
                for row, place in zip(table.rows, table.places, strict=True)
                if getattr(row, "mass", True) or getattr(row, "free_surface_moment", None)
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
    for name, rows in sheet.others.items() if columns.spec.adds_up else ():
        headed = any(columns.has_required(row.cells) and columns.has_names(row.cells) for row in rows)
        if headed or surroundings.lists_weights(rows):
            columns.account.doubt(
                line,
                "the sheet {name} seems to hold more rows of this table, but is not read. Put all rows on one sheet, "
                "or name the one that counts with `sheet`.",
                name=quoted(name),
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
