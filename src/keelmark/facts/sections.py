"""What the section of every subject has in common: a name of its own, and perhaps declarations."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Annotated, Any

from pydantic import BeforeValidator, ValidationInfo

from keelmark.core.errors import Problem, quoted
from keelmark.core.translation import Text
from keelmark.reading.model import Section, context_of, entry, required
from keelmark.reading.scalars import Cell, Name, Scalar, words
from keelmark.reading.table import MOST_BYTES
from keelmark.reading.tree import Key, Mapping, Sequence, path_of

VESSEL = "vessel"  # the one subject that every record has; a result calls the ship as a whole by this name

MOST_SUBJECTS = 500

TABLE_FILE = re.compile(r"(?i).+\.(csv|tsv|txt|xlsx|xlsm|xls|ods)(\.gz)?")


class Declared(Scalar):
    """One value or a table, which stays as written until the rule set that defines the key says how to read it.

    A file that it names is opened at once, so that it is one of the record's files.
    """

    def validate(self, given: Any, info: ValidationInfo) -> Any:
        """The text, the list of rows, or the reference to a file."""
        folder = context_of(info).folder
        if isinstance(given, Sequence):
            return given
        if isinstance(given, Mapping):
            if isinstance(given.get("file"), str):
                folder.open(given["file"], MOST_BYTES)
            return given
        text = super().validate(given, info)
        if TABLE_FILE.fullmatch(text):
            with suppress(ValueError):  # it may be a plain word; a rule set that wants a table says what is wrong
                folder.open(text, MOST_BYTES)
        return text

    def read(self, cell: Cell) -> str:
        """A single value, as text."""
        return words(cell.text)

    def json_schema(self) -> dict[str, Any]:
        """A value, rows, or a file."""
        return {"type": ["string", "number", "boolean", "array", "object"]}


Declaration = str | Sequence | Mapping
Declarations = dict[Name, Annotated[Any, Declared()] | None]


class NamedSection(Section):
    """The base of a section that is judged on its own, such as a loading condition."""

    name: Name = required("Name")
    declarations: Declarations | None = entry("Declarations")


def same_name(name: str) -> str:
    """Names that a reader would take for one another compare equal."""
    return " ".join(name.casefold().split())


def _unique_names(given: Any, info: ValidationInfo) -> Any:
    # On the raw list, so that it is reported together with any faults inside the items.
    if isinstance(given, Sequence):
        lines: dict[str, int | None] = {}
        for index, item in enumerate(given):
            if isinstance(item, Mapping) and isinstance(item.get("name"), str):
                name, place = same_name(item["name"]), given.place_of(index)
                if name in lines:
                    context_of(info).problems.append(
                        Problem(
                            place,
                            Text(
                                "duplicate name: {name} is already used on line {line}. Give each its own name.",
                                name=quoted(item["name"]),
                                line=lines[name],
                            ),
                        )
                    )
                lines.setdefault(name, place.line)
        if len(given) > MOST_SUBJECTS:
            raise ValueError(
                Text("has over {most_subjects} items. Split them over several records.", most_subjects=MOST_SUBJECTS)
            )
    return given


UNIQUE_NAMES = BeforeValidator(_unique_names)
NONE_IS_ABSENT = BeforeValidator(lambda given: None if str(given).strip().lower() == "none" else given)


Fault = tuple[tuple[Key, ...], Text]  # the keys of a field, from the top of the record, and what is wrong with it


def name_faults(contents: Section) -> Iterator[Fault]:
    """Each subject whose name is taken already. A result knows a subject by its name alone."""
    names: dict[str, str] = {}
    for keys, subject in _subjects(contents):
        if (other := names.setdefault(same_name(subject.name), path_of(*keys))) != path_of(*keys):
            yield (
                (*keys, "name"),
                Text("duplicate name: it is already used for {other}. Give each its own.", other=other),
            )
        if subject.name == VESSEL:
            yield (*keys, "name"), Text("is what results call the vessel as a whole. Choose another name.")


def _subjects(node: object, keys: tuple[Key, ...] = ()) -> Iterator[tuple[tuple[Key, ...], NamedSection]]:
    if isinstance(node, NamedSection):
        yield keys, node
    elif isinstance(node, Section | tuple):
        for key, child in enumerate(node) if isinstance(node, tuple) else vars(node).items():
            yield from _subjects(child, (*keys, key))
