"""Trees to validated models, with every fault of a file reported at once, each at its line."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import Any, Self, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, Field, ValidationError, ValidationInfo, model_validator
from pydantic_core import ErrorDetails

from keelmark.core.errors import InputError, Place, Problem, suggestion
from keelmark.core.translation import Text, text_of, verbatim
from keelmark.reading.encoding import declared_encoding, decode
from keelmark.reading.files import File, Folder, MemoryFolder
from keelmark.reading.numbers import NumberStyle
from keelmark.reading.positions import FileAxes
from keelmark.reading.tree import Branch, Key, Mapping, locate, parse_tree, scalars


@dataclass
class Context:
    """What validators share while one file, and the files that it names, are read."""

    folder: Folder = field(default_factory=lambda: MemoryFolder({}))
    style: NumberStyle = field(default_factory=NumberStyle)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    name: str = ""  # of the file itself
    axes: FileAxes = field(default_factory=FileAxes)
    encoding: str | None = None  # of the files that name none of their own
    opened: dict[str, Any] = field(default_factory=dict)  # workbooks, which many tables may share
    each_row: Callable[[Mapping], Mapping] | None = None  # sees each row of a file before it is read, for a what-if


def context_of(info: ValidationInfo) -> Context:
    """The context of the file that a validator is reading."""
    return info.context if isinstance(info.context, Context) else Context()


class EntryError(ValueError):
    """A fault that a model's validator finds in one of its entries."""

    def __init__(self, message: Text, *keys: Key) -> None:
        super().__init__(message)
        self.keys = keys


class Section(BaseModel):
    """A mapping in a user's file. An unknown key is refused, and a key left empty counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, arbitrary_types_allowed=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, given: Any, info: ValidationInfo) -> Any:
        if not isinstance(given, Mapping):
            return given
        known = _keys_of(cls)
        for key in given.keys() - known:
            hint = suggestion(key, known)
            if given[key] is None and not hint.endswith("?"):
                hint = Text("If it is part of the text before it, put that text in quotes.")
            context_of(info).problems.append(Problem(given.place_of(key), Text("unknown key. {hint}", hint=hint)))
        return {key: value for key, value in given.items() if key in known and value is not None}

    @classmethod
    def from_tree(cls, tree: Branch, context: Context) -> Self | None:
        """The model, or None with the reasons added to the context."""
        try:
            return cls.model_validate(tree, context=context)
        except ValidationError as failure:
            for error in failure.errors():
                context.problems += _problems(cls, error, tree)
            return None


@cache
def _keys_of(model: type[Section]) -> frozenset[str]:
    return frozenset(about.alias or name for name, about in model.model_fields.items())


S = TypeVar("S", bound=Section)
T = TypeVar("T")


def entry(title: str, default: Any = None) -> Any:
    """Declare an optional field of a section. Its title names it in the annex, the manual and translated messages."""
    return Field(default, title=Text(title), examples=None, json_schema_extra=_without_default)


def required(title: str) -> Any:
    """As `entry`, for a field that a file must have."""
    return entry(title, ...)


def _without_default(schema: dict[str, Any]) -> None:
    schema.pop("default", None)


def title_at(model: type[Section], keys: Iterable[Key]) -> Text | None:
    """The title of the field that these keys lead to, or None if they lead to none."""
    return _title_at(model, tuple(key for key in keys if isinstance(key, str)))


@lru_cache(maxsize=1024)
def _title_at(model: type[Section] | None, names: tuple[str, ...]) -> Text | None:
    title = None
    for name in names:
        if model is None:  # a key that the user chose, such as the name of a tank
            break
        if (about := model.model_fields.get(name)) is None:
            return None
        title, model = about.title, section_in(about.annotation)
    return title if isinstance(title, Text) else None


def section_in(annotation: Any) -> type[Section] | None:
    """The model of the section, the items or the rows that a field with this annotation holds."""
    if isinstance(annotation, type) and issubclass(annotation, Section):
        return annotation
    return next(filter(None, map(section_in, get_args(annotation))), None)


def layout_of(model: type[Section], name: str, kind: type[T]) -> T:
    """The annotation of this class on one of a model's fields, such as the reader of its table."""
    about = model.model_fields[name]
    parts = [*about.metadata, about.annotation]
    for part in parts:
        if isinstance(part, kind):
            return part
        parts += get_args(part)
    raise TypeError(f"{model.__name__}.{name} has no {kind.__name__}")


def place_in(model: type[Section], tree: Branch, keys: Sequence[Key]) -> Place:
    """The place of a field in a file, with the field's title."""
    return replace(locate(tree, *keys), title=title_at(model, keys))


def read_model(
    model: type[S], file: File, context: Context, preparations: Iterable[Callable[[Mapping, Context], None]] = ()
) -> tuple[S, Mapping]:
    """Read a YAML or JSON file whole, or refuse it with all of its problems.

    Each of the `preparations` sees the tree first, to put in the context what the reading of the rest depends on.
    """
    context.encoding = declared_encoding(file) if "encoding" in model.model_fields else None
    text, context.name = decode(file, context.notes, context.encoding), file.name
    tree = parse_tree(text, file.label, context.problems)
    if re.search(r"\d,\d|\d\.\d{3}\.\d", text):
        context.style = NumberStyle.of(scalars(tree))
    _check_format(model, tree)
    for prepare in preparations:
        prepare(tree, context)
    content = model.from_tree(tree, context)
    if content is None or context.problems:
        raise InputError(in_file_order(context.problems, file.label))
    return content, tree


def in_file_order(problems: list[Problem], first: str = "") -> list[Problem]:
    """The problems by file and line, starting with those in the file named `first`."""

    def order(problem: Problem) -> tuple[bool, str, int, str]:
        place = problem.place or Place("")
        return place.file != first, place.file, place.line or 0, place.path

    return sorted(problems, key=order)


def _check_format(model: type[Section], tree: Mapping) -> None:
    """Another kind of file, or a newer format, would only drown the reader in unknown keys."""
    (expected,) = model.model_fields["format"].annotation.__args__  # type: ignore[union-attr]
    found = tree.get("format")
    if isinstance(found, str) and found != expected and found.startswith("keelmark-"):
        newer = found.partition("/")[0] == expected.partition("/")[0]
        remedy = Text("Check the number, or upgrade Keelmark.") if newer else Text("Check that this is the right file.")
        raise InputError(
            [
                Problem(
                    tree.place_of("format"),
                    Text(
                        "{found} where {expected} is expected. {remedy}",
                        found=found[:40],
                        expected=expected,
                        remedy=remedy,
                    ),
                )
            ]
        )


_MESSAGES = {
    "missing": Text("is required. Add it."),
    "model_type": Text("must be a group of `key: value` entries. Check the indentation."),
    "dict_type": Text("must be a group of `key: value` entries. Check the indentation."),
    "tuple_type": Text("must be a list. Start each item with `- `, or write [a, b]."),
    "string_type": Text("must be a single value. If it is text with brackets or colons, put it in quotes."),
    "too_short": Text("has too few items: give at least {min_length}."),
    "too_long": Text("has too many items: the limit is {max_length}."),
    "greater_than_equal": Text("is too small: the least is {ge}."),
    "less_than_equal": Text("is over the limit of {le}. Give less."),
    "literal_error": Text("must be {expected}."),
}


def _problems(model: type[Section], error: ErrorDetails, tree: Branch) -> list[Problem]:
    keys = [key for key in error["loc"] if key != "[key]"]
    details = error.get("ctx", {})
    cause = details.get("error")
    if isinstance(cause, NestedError):
        return list(cause.problems)
    if isinstance(cause, ValueError):
        return [Problem(place_in(model, tree, [*keys, *getattr(cause, "keys", ())]), text_of(cause))]
    message = _MESSAGES[error["type"]].fill(**details) if error["type"] in _MESSAGES else verbatim(f"{error['msg']}.")
    if keys == ["format"] and error["type"] == "missing":
        message = Text("is required. Start the file with the `format:` line that `keelmark new` writes.")
    return [Problem(place_in(model, tree, keys), message)]


class NestedError(ValueError):
    """Problems that already know their places, carried out through pydantic."""

    def __init__(self, problems: tuple[Problem, ...] | list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems
