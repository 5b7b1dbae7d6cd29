"""What the section of every subject has in common: a name of its own, and perhaps declarations."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import BeforeValidator, ValidationInfo

from keelmark.core.errors import Problem, quoted
from keelmark.core.translation import Text
from keelmark.reading.model import Section, context_of, entry, required
from keelmark.reading.scalars import Name, Parsed, words
from keelmark.reading.tree import Key, Mapping, Sequence, path_of

VESSEL = "vessel"  # the one subject that every record has; a result calls the ship as a whole by this name

MOST_SUBJECTS = 500

# Kept as text until the rule set that defines the key says how to read it.
Declarations = dict[Name, Annotated[str, Parsed(words, type=["string", "number", "boolean"])] | None]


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
