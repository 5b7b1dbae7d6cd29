"""A table of a record as a value in formulas."""

from typing import Any

from keelmark.core.translation import Text, titled
from keelmark.core.unknowns import Unknown, missing
from keelmark.facts.fact import type_of
from keelmark.formula.tables import Rows
from keelmark.formula.types import Type
from keelmark.reading.fields import fields_of
from keelmark.reading.model import Section
from keelmark.reading.rows import Table


def table_type(model: type[Section]) -> Type:
    """The type of a table whose rows are of this model."""
    fields = fields_of(model).values()
    return Type("table", columns=tuple((field.name, *type_of(field.scalar)) for field in fields if field.scalar))


def rows_of(table: Table[Any]) -> Rows:
    """The rows as formulas see them. An empty cell is an unknown that asks for it, with its line."""

    def cell(index: int, column: str, title: Text) -> object | Unknown:
        if (value := getattr(table.rows[index], column)) is None:
            return missing(Text("{column} in {row}", column=titled(column, title), row=table.where(index)))
        return float(value) if type(value) is int else value

    model: type = type(table.rows[0]) if table.rows else Section
    columns = fields_of(model).items()
    return Rows([{field.name: cell(i, name, field.title) for name, field in columns} for i in range(len(table))])
