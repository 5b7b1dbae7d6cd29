"""What the record states, laid out for the annex from the models' own descriptions."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from keelmark.core import units
from keelmark.core.translation import Text, counted, join, verbatim
from keelmark.core.unknowns import NOTHING
from keelmark.documents.accounts import Reading, reading_of, readings_of
from keelmark.documents.listings import Sheet, plain_value, sheet
from keelmark.facts.exhibits import Axis, Listing
from keelmark.facts.sections import NamedSection
from keelmark.reading.fields import FieldAbout, fields_of
from keelmark.reading.model import Section
from keelmark.reading.rows import Table, table_in
from keelmark.reading.scalars import Choice, Measure

MOST_ROWS_PRINTED = 60
_MOST_IN_FULL = 3  # of more items that each have a table in a file, such as tanks, only a list is printed


class Stated(NamedTuple):
    """The single values and the tables of one section, and how those tables were read."""

    title: Text | None
    values: list[tuple[Text, Text]]
    sheets: list[Sheet]
    readings: list[Reading]


def stated(
    section: Section,
    titles: dict[str, Text],
    *,
    files: bool,
    title: Text | None = None,
    tables: Mapping[str, Table[Section]] | None = None,
) -> Iterator[Stated]:
    """The section, then those inside it that are not subjects. Tables from `files` may be confidential.

    `tables` has those of its declarations that a rule set has read as a table.
    """
    own, nested = Stated(title, [], [], []), list[Stated]()
    for name, field in fields_of(type(section)).items():
        value = getattr(section, name)
        if value is None or value == () or name == "format" or (name == "name" and _is_subject(type(section))):
            continue
        if _is_subject(field.model):
            continue
        if table := table_in(value):
            readings = filter(None, (reading_of(part, quote=files or not part.file) for part in table.parts))
            own.readings.extend(each._replace(title=join(". ", [field.title, each.title])) for each in readings)
        if field.model and isinstance(value, tuple) and (inner_tables := _tables_in(value, field.model)):
            if len(value) > _MOST_IN_FULL and all(table.file for table in inner_tables):
                _add_rows(own, field, value, files)
                own.readings.extend(
                    each._replace(title=join(". ", [field.title, each.title]))
                    for each in readings_of(inner_tables, quote=files)
                )
                continue
            for item in value:
                nested += stated(item, titles, files=files, title=field.title)
            continue
        if isinstance(value, Section):
            inner = join(": ", [title, field.title]) if title else field.title
            nested += stated(value, titles, files=files, title=inner)
        elif name == "explanations":  # sentences, too long for a table of figures
            own.readings.append(Reading(field.title, [(verbatim(guard), text) for guard, text in value.items()]))
        elif name == "declarations":
            _add_declarations(own, value, titles, tables or {}, files)
        elif isinstance(value, dict):
            given = ((key, item) for key, item in value.items() if item is not None)
            own.values.extend((join(": ", [field.title, key]), shown_value(item, field)) for key, item in given)
        elif isinstance(value, Table) and not value.rows:
            own.values.append((field.title, plain_value(NOTHING)))
        elif field.model and isinstance(value, Table | tuple):
            _add_rows(own, field, value, files)
        else:
            own.values.append((field.title, shown_value(value, field)))
    if title and not (own.values or own.sheets or nested) and not section.model_fields_set:
        own.values.append((title, plain_value(True)))  # an option that is switched on and says no more
    yield from ([own] if own.values or own.sheets or own.readings else []) + nested


def _tables_in(items: tuple[Section, ...], model: type[Section]) -> list[Table[Any]]:
    names = [name for name, field in fields_of(model).items() if field.shape == "table"]
    return [table for item in items for name in names if (table := getattr(item, name))]


def _is_subject(model: type[Section] | None) -> bool:
    """Whether sections of this type get a chapter of their own."""
    return model is not None and issubclass(model, NamedSection)


def _add_declarations(
    block: Stated, entries: dict[str, Any], titles: dict[str, Text], tables: Mapping[str, Table[Section]], files: bool
) -> None:
    for key, value in entries.items():
        title = titles.get(key, verbatim(key))
        if table := tables.get(key):
            _add_rows(block, FieldAbout(key, title, False, None, type(table.rows[0]), "table"), table, files)
            if reading := reading_of(table, quote=files):
                block.readings.append(reading._replace(title=join(". ", [title, reading.title])))
        elif value is not None:
            block.values.append((title, verbatim(value) if isinstance(value, str) else Text("a table")))


def shown_value(value: Any, field: FieldAbout) -> Text:
    """A value from the record as the annex prints it: a quantity with its unit, a choice by its title."""
    if isinstance(value, tuple) and not hasattr(value, "described"):
        return join("; ", [shown_value(item, field) for item in value])
    if isinstance(value, Section) and not hasattr(value, "described"):
        parts = ((about, getattr(value, name)) for name, about in fields_of(type(value)).items())
        return join(
            ", ", [join(" ", [about.title, shown_value(part, about)]) for about, part in parts if part is not None]
        )
    if isinstance(value, float) and isinstance(field.scalar, Measure):
        return units.show(value, field.scalar.unit, 7)
    if isinstance(value, str) and isinstance(field.scalar, Choice):
        return field.scalar.options[value]
    return plain_value(getattr(value, "described", value))


def _add_rows(block: Stated, field: FieldAbout, table: Table[Any] | tuple[Any, ...], files: bool) -> None:
    assert field.model
    rows: Sequence[Section] = list(table)
    file = table.file if isinstance(table, Table) else None
    columns = {n: f for n, f in fields_of(field.model).items() if any(getattr(row, n) is not None for row in rows)}
    if (
        (len(rows) > MOST_ROWS_PRINTED and isinstance(table, Table))
        or (file and not files)
        or any(f.shape == "mapping" for f in columns.values())
    ):
        block.values.append((field.title, counted("{count} row", "{count} rows", len(rows))))
        return
    numeric = {n: f.scalar.unit for n, f in columns.items() if isinstance(f.scalar, Measure) and f.shape == "single"}

    def cell(row: Section, name: str) -> object:
        value = getattr(row, name)
        if isinstance(value, Table):
            return verbatim(value.account.source if files else value.file or "")
        return value if name in numeric or value is None else shown_value(value, columns[name])

    listing = Listing(
        join("", [field.title, f" ({file})" if file else ""]),
        [Axis(about.title, numeric.get(name)) for name, about in columns.items()],
        [[cell(row, name) for name in columns] for row in rows],
        across=len(numeric) == len(columns) <= 3 and 4 < len(rows) <= 14,
    )
    block.sheets.append(sheet(listing))
