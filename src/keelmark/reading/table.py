"""The one reader for all tables, whether inline or in a file beside the record."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar, get_args

from pydantic import ValidationInfo
from pydantic_core import CoreSchema, core_schema

from keelmark.errors import MOST_PROBLEMS_SHOWN, InputError, Place, quoted, refusal
from keelmark.reading.columns import Columns, Layout, TableFile
from keelmark.reading.encoding import decode
from keelmark.reading.files import MEGABYTE
from keelmark.reading.grid import split_text
from keelmark.reading.model import Context, NestedError, Section, context_of
from keelmark.reading.tree import Mapping, Sequence
from keelmark.reading.workbooks import is_workbook, read_sheet

MOST_BYTES = 20 * MEGABYTE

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
            columns = Columns(self, model, named, opened.label)
            if is_workbook(opened):
                sheet, grid = read_sheet(opened, named.sheet, columns.score, columns.fits, context.notes)
                columns.label = f"{opened.label}[{sheet}]"
            elif named.sheet:
                raise ValueError(f"{quoted(named.file)} is not a workbook, so it has no sheets. Remove `sheet`.")
            else:
                grid = split_text(decode(opened, context.notes), opened.label, columns.score)
            place, raw, file = Place(columns.label), columns.rows(grid, context), opened.name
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
