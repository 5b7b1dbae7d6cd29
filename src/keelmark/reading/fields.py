"""What a model says about its own fields, for the facts, the annex and the docs."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple, get_args, get_origin

from keelmark.core.translation import Text, verbatim
from keelmark.reading.model import Section, section_in
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Scalar


class FieldAbout(NamedTuple):
    """What a model says about one of its fields.

    `scalar` reads a single value; `model` is that of a nested section, of a list's items or of a table's rows.
    """

    name: str
    title: Text
    required: bool
    scalar: Scalar | None
    model: type[Section] | None
    shape: str  # single, list, mapping or table


@cache
def fields_of(model: type[Section]) -> dict[str, FieldAbout]:
    """A description of each field of a model, by name."""
    described = {}
    for name, about in model.model_fields.items():
        parts = [*about.metadata, *_parts(about.annotation)]
        origins = {get_origin(part) for part in parts}
        shape = (
            "table" if Table in origins else "mapping" if dict in origins else "list" if tuple in origins else "single"
        )
        described[name] = FieldAbout(
            about.alias or name,
            about.title if isinstance(about.title, Text) else verbatim(name),
            about.is_required(),
            next((part for part in reversed(parts) if isinstance(part, Scalar)), None),
            section_in(about.annotation),
            shape,
        )
    return described


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)
