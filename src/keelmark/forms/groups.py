"""The parts that a form is made of, other than single values."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from keelmark.forms.inputs import Input
from keelmark.forms.report import Fault, Preview
from keelmark.forms.state import Keys
from keelmark.reading.coordinates import Coordinate
from keelmark.reading.fields import fields_of
from keelmark.reading.model import Section
from keelmark.reading.table import TableOf
from keelmark.reading.tree import path_of

Kind = Literal["section", "list", "item", "table", "row", "body", "file", "kept"]


@dataclass
class Group:
    """Fields that belong together.

    A `list` has named items, and a `table` has files and rows. A `body` has the file of a hull or a tank. What is
    `kept` came from a record in a shape that has no fields, and can only be removed. `model` is that of an item or a
    row, and `reader` reads the table.
    """

    kind: Kind
    keys: Keys
    title: str
    children: "list[Input | Group]" = field(default_factory=list)
    model: type[Section] | None = None
    reader: TableOf | None = None
    preview: Preview | None = None
    has_rows: bool = False
    is_shown: bool = False
    faults: list[Fault] = field(default_factory=list)

    @property
    def path(self) -> str:
        """Its path in the record."""
        return path_of(*self.keys)

    @property
    def mark(self) -> str:
        """What a confirmation of this file's preview is given for."""
        return self.preview.mark if self.preview else ""

    @property
    def files(self) -> "list[Group]":
        """The files of a table or a body."""
        return [each for each in self.children if isinstance(each, Group) and each.kind == "file"]

    @property
    def is_of_several(self) -> bool:
        """Whether a table has a file, and another file or typed rows beside it."""
        return bool(self.files) and (self.has_rows or len(self.files) > 1)

    @property
    def columns(self) -> type[Section] | None:
        """The model of the columns in a table's file."""
        return self.reader.row_in_a_file(self.model) if self.reader and self.model else None

    @property
    def headings(self) -> list[str]:
        """The titles of those columns."""
        return [about.title for about in fields_of(self.columns).values()] if self.columns else []

    @property
    def has_positions(self) -> bool:
        """Whether any of its fields is a position in the ship."""
        return any(isinstance(each.scalar, Coordinate) for each in self.inputs())

    def walk(self) -> "Iterator[Input | Group]":
        """The group and all that is in it, each after its contents."""
        for child in self.children:
            yield from child.walk() if isinstance(child, Group) else [child]
        yield self

    def takers_of_files(self) -> "list[Group]":
        """Each table, body and file in it on which a file can be dropped."""
        return [each for each in self.groups("table", "body", "file") if each.reader or each.kind == "body"]

    def inputs(self) -> list[Input]:
        """Every field in it, at any depth."""
        return [each for each in self.walk() if isinstance(each, Input)]

    def groups(self, *kinds: Kind) -> "list[Group]":
        """Every group of these kinds in it, at any depth."""
        return [each for each in self.walk() if isinstance(each, Group) and each.kind in kinds]
