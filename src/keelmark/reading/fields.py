"""What a model says about its own fields, for the facts, the annex and the docs."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple, get_args, get_origin

from keelmark.core.translation import Text
from keelmark.reading.model import Section
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Scalar
from keelmark.reading.tree import Key


class FieldAbout(NamedTuple):
    """`scalar` reads a single value; `model` is that of a nested section, of a list's items or of a table's rows."""

    name: str
    title: Text
    required: bool
    scalar: Scalar | None
    model: type[Section] | None
    shape: str  # single, list, mapping or table


@cache
def fields_of(model: type[Section]) -> dict[str, FieldAbout]:
    described = {}
    for name, about in model.model_fields.items():
        parts = [*about.metadata, *_parts(about.annotation)]
        origins = {get_origin(part) for part in parts}
        shape = (
            "table" if Table in origins else "mapping" if dict in origins else "list" if tuple in origins else "single"
        )
        described[name] = FieldAbout(
            about.alias or name,
            about.title if isinstance(about.title, Text) else Text(name),
            about.is_required(),
            next((part for part in reversed(parts) if isinstance(part, Scalar)), None),
            next((part for part in parts if isinstance(part, type) and issubclass(part, Section)), None),
            shape,
        )
    return described


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


def title_at(model: type[Section], keys: Iterable[Key]) -> Text | None:
    """The title of the field that these keys lead to, or None if they lead to none."""
    return _title_at(model, tuple(key for key in keys if isinstance(key, str)))


@lru_cache(maxsize=1024)
def _title_at(model: type[Section] | None, names: tuple[str, ...]) -> Text | None:
    title = None
    for name in names:
        if model is None:  # a key that the user chose, such as the name of a tank
            break
        if (field := fields_of(model).get(name)) is None:
            return None
        title, model = field.title, field.model
    return title if title not in names else None
