"""Trees to validated models, with every fault of a file reported at once, each at its line."""

import re
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Self, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError, ValidationInfo, model_validator
from pydantic_core import ErrorDetails

from keelmark.core.errors import InputError, Place, Problem, suggestion
from keelmark.core.translation import Text
from keelmark.reading.encoding import decode
from keelmark.reading.files import File, Folder, MemoryFolder
from keelmark.reading.numbers import NumberStyle
from keelmark.reading.tree import Branch, Key, Mapping, locate, parse_tree, scalars


@dataclass
class Context:
    """What validators share while one file, and the files that it names, are read."""

    folder: Folder = field(default_factory=lambda: MemoryFolder({}))
    style: NumberStyle = field(default_factory=NumberStyle)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    name: str = ""  # of the file itself


def context_of(info: ValidationInfo) -> Context:
    return info.context if isinstance(info.context, Context) else Context()


class EntryError(ValueError):
    """A fault that a model's validator finds in one of its entries."""

    def __init__(self, message: str, *keys: Key) -> None:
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
                hint = "If it is part of the text before it, put that text in quotes."
            context_of(info).problems.append(Problem(given.place_of(key), f"unknown key. {hint}"))
        return {key: value for key, value in given.items() if key in known and value is not None}

    @classmethod
    def from_tree(cls, tree: Branch, context: Context) -> Self | None:
        """The model, or None with the reasons added to the context."""
        try:
            return cls.model_validate(tree, context=context)
        except ValidationError as failure:
            for error in failure.errors():
                context.problems += _problems(error, tree)
            return None


@cache
def _keys_of(model: type[Section]) -> frozenset[str]:
    return frozenset(about.alias or name for name, about in model.model_fields.items())


S = TypeVar("S", bound=Section)


def entry(en: str, nl: str, default: Any = None, *, also: str = "") -> Any:
    """An optional entry with its title. `also` lists other column headings for it, between bars."""
    return Field(default, title=Text(en, nl), examples=None, json_schema_extra=_Headings(also))


def required(en: str, nl: str, *, also: str = "") -> Any:
    return entry(en, nl, ..., also=also)


@dataclass(frozen=True)
class _Headings:
    also: str

    def __call__(self, schema: dict[str, Any]) -> None:
        schema.pop("default", None)


def headings_of(model: type[Section], name: str) -> list[str]:
    """Everything that a table's column may be called to mean this field."""
    about = model.model_fields[name]
    titles = [about.title, about.title.nl] if isinstance(about.title, Text) else []
    others = about.json_schema_extra.also.split("|") if isinstance(about.json_schema_extra, _Headings) else []
    return [name, *titles, *filter(None, others)]


def read_model(model: type[S], file: File, context: Context) -> tuple[S, Mapping]:
    """Read a YAML or JSON file whole, or refuse it with all of its problems."""
    text, context.name = decode(file, context.notes), file.name
    tree = parse_tree(text, file.label, context.problems)
    if re.search(r"\d,\d|\d\.\d{3}\.\d", text):
        context.style = NumberStyle.of(scalars(tree))
    _check_format(model, tree)
    content = model.from_tree(tree, context)
    if content is None or context.problems:
        raise InputError(in_file_order(context.problems, file.label))
    return content, tree


def in_file_order(problems: list[Problem], first: str = "") -> list[Problem]:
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
        remedy = "Check the number, or upgrade Keelmark." if newer else "Check that this is the right file."
        raise InputError([Problem(tree.place_of("format"), f"{found[:40]} where {expected} is expected. {remedy}")])


_MESSAGES = {
    "missing": "is required. Add it.",
    "model_type": "must be a group of `key: value` entries. Check the indentation.",
    "dict_type": "must be a group of `key: value` entries. Check the indentation.",
    "tuple_type": "must be a list. Start each item with `- `, or write [a, b].",
    "string_type": "must be a single value. If it is text with brackets or colons, put it in quotes.",
    "too_short": "has too few items: give at least {min_length}.",
    "too_long": "has too many items: the limit is {max_length}.",
    "greater_than_equal": "is too small: the least is {ge}.",
    "less_than_equal": "is over the limit of {le}. Give less.",
    "literal_error": "must be {expected}.",
}


def _problems(error: ErrorDetails, tree: Branch) -> list[Problem]:
    keys = [key for key in error["loc"] if key != "[key]"]
    details = error.get("ctx", {})
    cause = details.get("error")
    if isinstance(cause, NestedError):
        return list(cause.problems)
    if isinstance(cause, ValueError):
        return [Problem(locate(tree, *keys, *getattr(cause, "keys", ())), str(cause))]
    message = _MESSAGES[error["type"]].format(**details) if error["type"] in _MESSAGES else f"{error['msg']}."
    if keys == ["format"] and error["type"] == "missing":
        message = "is required. Start the file with the `format:` line that `keelmark new` writes."
    return [Problem(locate(tree, *keys), message)]


class NestedError(ValueError):
    """Problems that already know their places, carried out through pydantic."""

    def __init__(self, problems: tuple[Problem, ...] | list[Problem]) -> None:
        super().__init__("see the nested problems")
        self.problems = problems
