"""YAML and JSON as a tree of text that remembers its lines.

Scalars stay text: a typed loader would turn article 3.10 into 3.1 and the ENI number 04012345 into an octal.
"""

import json
import re
from collections.abc import Iterator
from functools import reduce
from typing import Any, NamedTuple

import yaml

from keelmark.core.errors import InputError, Place, Problem, quoted, refusal
from keelmark.core.translation import Text
from keelmark.reading.files import MEGABYTE

MOST_BYTES = 5 * MEGABYTE
MOST_DEPTH = 30
MOST_VALUES = 250_000  # counted with every alias expanded

Key = str | int
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_EMPTY = frozenset(("", "~", "null", "Null", "NULL"))


class Branch:
    """What mappings and sequences share: their own place, and the line of each entry."""

    place: Place
    lines: dict[Key, int]

    def place_of(self, key: Key) -> Place:
        """The file, line and path of one entry."""
        return Place(self.place.file, self.lines.get(key, self.place.line), _extend(self.place.path, key))


class Mapping(dict[str, Any], Branch):
    """The `key: value` entries of a file, with their lines."""

    def __init__(self, place: Place) -> None:
        self.place, self.lines = place, {}


class Sequence(list[Any], Branch):
    """The items of a list in a file, with their lines."""

    def __init__(self, place: Place) -> None:
        self.place, self.lines = place, {}


def _extend(path: str, key: Key) -> str:
    if isinstance(key, int):
        return f"{path}[{key}]"
    return f"{path}.{key[:60]}" if path else key[:60]


def path_of(*keys: Key) -> str:
    """Keys as one path, such as `conditions[0].gm`."""
    return reduce(_extend, keys, "")


def locate(root: Branch, *keys: Key) -> Place:
    """The place of the entry at `keys`, or of the nearest thing around it that the file has."""
    node: Any = root
    line, path = root.place.line, root.place.path
    for key in keys:
        if isinstance(node, Branch) and key in node.lines:
            line, node = node.lines[key], node[key]  # type: ignore[index]
        else:
            node = None
        path = _extend(path, key)
    return Place(root.place.file, line, path)


def scalars(node: Any) -> Iterator[str]:
    """Every single value in a tree, as text."""
    if isinstance(node, str):
        yield node
    elif node:
        for child in node.values() if isinstance(node, dict) else node:
            yield from scalars(child)


def parse_tree(text: str, label: str, problems: list[Problem]) -> Mapping:
    """The file's top mapping. Faults that leave the rest readable are added to `problems`."""
    text = text.replace("\u00a0", " ")  # comes with text that was copied from a web page, and looks the same
    if label.lower().endswith(".json"):
        text = _checked_json(text, label)
    try:
        root = _Builder(text, label, problems).document()
    except yaml.YAMLError as error:
        raise InputError([*problems, _syntax_problem(error, text, label)]) from None
    if not isinstance(root, Mapping):
        found = Text("the file is empty") if root is None else Text("this is not a file of `key: value` lines")
        raise refusal(Text("{found}. `keelmark new` writes one to start from.", found=found), Place(label, 1))
    return root


def _checked_json(text: str, label: str) -> str:
    """JSON is read as the YAML that it is, to keep its lines; its own parser gives the better message."""
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        message = Text("this is not valid JSON: {msg}. Check the commas, quotes and brackets.", msg=error.msg)
        raise refusal(message, Place(label, error.lineno)) from None
    except RecursionError:
        raise _too_deep(Place(label)) from None
    # YAML knows no surrogate pairs, which is how JSON escapes rarer characters.
    pairs = r"\\\\|\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}"
    return re.sub(pairs, lambda m: m[0] if len(m[0]) == 2 else json.loads(f'"{m[0]}"'), text.replace("\t", " "))


def _syntax_problem(error: yaml.YAMLError, text: str, label: str) -> Problem:
    if isinstance(error, yaml.reader.ReaderError):
        line = text.encode()[: error.position].count(b"\n") + 1
        return Problem(Place(label, line), Text("this line has a control character. Remove it."))
    mark = getattr(error, "problem_mark", None)
    line = mark.line + 1 if mark else 1
    if "nesting depth" in str(error):  # the parser looks ahead, and may meet its own limit first
        return _too_deep(Place(label, line)).problems[0]
    if "\t" in "".join(text.split("\n")[line - 1 : line]):
        return Problem(Place(label, line), Text("YAML allows no tabs here. Indent with spaces."))
    return Problem(
        Place(label, line),
        Text(
            "this is not valid YAML: {cause}. Check the indentation and brackets here and on the line above, and "
            "put text that holds `: ` or ` #` in quotes.",
            cause=getattr(error, "problem", error),
        ),
    )


def _too_deep(place: Place) -> InputError:
    return refusal(
        Text("nested more than {most_depth} levels deep. Check the brackets.", most_depth=MOST_DEPTH),
        Place(place.file, place.line),
    )


class _Anchored(NamedTuple):
    value: Any
    size: int
    height: int


class _Builder:
    def __init__(self, text: str, label: str, problems: list[Problem]) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.label, self.problems = label, problems
        self.anchors: dict[str, _Anchored] = {}
        self.count = self.deepest = 0

    def document(self) -> Any:
        root = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(next(self.events), "", 0)
                if root is not None and value is not None:
                    place = self.place(event, "")
                    raise refusal(Text("a second document starts here. Give each its own file."), place)
                root = root if value is None else value
        return root

    def place(self, event: Any, path: str) -> Place:
        return Place(self.label, _line(event), path)

    def value(self, event: Any, path: str, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                message = Text("*{anchor} names no anchor above it. Define &{anchor} first.", anchor=event.anchor)
                raise refusal(message, self.place(event, path))
            anchored = self.anchors[str(event.anchor)]
            self.spend(anchored.size, depth + anchored.height, event)
            return anchored.value
        count, deepest, self.deepest = self.count, self.deepest, depth
        self.spend(1, depth, event)
        if event.tag is not None:
            self.problems.append(
                Problem(self.place(event, path), Text("YAML tags are not allowed. Remove the `!` tag."))
            )
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _EMPTY else event.value
        elif isinstance(event, yaml.MappingStartEvent):
            value = self.mapping(event, path, depth + 1)
        else:
            value = self.sequence(event, path, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(value, self.count - count, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        return value

    def spend(self, values: int, depth: int, event: Any) -> None:
        self.count += values
        self.deepest = max(self.deepest, depth)
        if depth > MOST_DEPTH:
            raise _too_deep(self.place(event, ""))
        if self.count > MOST_VALUES:
            message = Text(
                "holds over {most_values:,} values with its aliases expanded. Move long tables to CSV files.",
                most_values=MOST_VALUES,
            )
            raise refusal(message, self.place(event, ""))

    def sequence(self, start: Any, path: str, depth: int) -> Sequence:
        items, previous = Sequence(self.place(start, path)), start
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            if _split_at_comma(previous, event) and re.fullmatch(r"\d+\s*[^\d\s.].*", event.value):
                message = Text(
                    "{first},{second} could be one value or two. Write a decimal point, or a space after the comma.",
                    first=previous.value,
                    second=event.value,
                )
                self.problems.append(Problem(self.place(event, path), message))
            items.lines[len(items)] = _line(event)
            items.append(self.value(event, _extend(path, len(items)), depth))
            previous = event
        return items

    def mapping(self, start: Any, path: str, depth: int) -> Mapping:
        entries, bases = Mapping(self.place(start, path)), []
        last_key, previous = "", None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise refusal(Text("a key must be plain text. Check the brackets."), self.place(event, path))
            key, following = event.value.strip(), next(self.events)
            if _split_at_comma(previous, event) and getattr(following, "value", None) == "":
                # In `{mass: 80,5 t}` YAML sees a key `5 t` with no value; a person sees a decimal comma.
                entries[last_key] += f",{key}"
                previous = event
                continue
            value = self.value(following, _extend(path, key), depth)
            previous = None
            if key == "<<":
                bases += [(base, event) for base in (value if isinstance(value, Sequence) else [value])]
            elif key in entries:
                message = Text(
                    "duplicate key: {key} is already given on line {line}. Keep one.",
                    key=quoted(key),
                    line=entries.lines[key],
                )
                self.problems.append(Problem(self.place(event, _extend(path, key)), message))
            else:
                entries[key], entries.lines[key] = value, _line(event)
                last_key, previous = key, following
        for base, event in bases:
            if not isinstance(base, Mapping):
                raise refusal(Text("`<<` takes the alias of a mapping, such as `<<: *plan`."), self.place(event, path))
            for key in base:
                if key not in entries:
                    entries[key], entries.lines[key] = base[key], base.lines[key]
        return entries


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _split_at_comma(before: Any, after: Any) -> bool:
    """Whether YAML took the comma in something like `1,92 m` for a separator."""
    return (
        isinstance(before, yaml.ScalarEvent)
        and isinstance(after, yaml.ScalarEvent)
        and not (before.style or after.style)
        and after.start_mark.index == before.end_mark.index + 1  # type: ignore[union-attr]
        and re.fullmatch(r"[-+−]?[\d. ]*\d", before.value) is not None
        and after.value[:1].isdigit()
    )
