"""One number of a record, found by its path, and the record read again with another in its place.

The changed record goes through the same reader and the same guards as one that a person had edited.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Any, cast

import yaml

from keelmark.core import units
from keelmark.core.errors import InputError, Place, quoted, refusal, suggestion
from keelmark.core.translation import Text
from keelmark.engine.records import read_record
from keelmark.facts.record import Record
from keelmark.facts.sections import same_name
from keelmark.reading import tree
from keelmark.reading.encoding import declared_encoding, decode
from keelmark.reading.fields import fields_of
from keelmark.reading.files import MemoryFolder
from keelmark.reading.model import Context, Section
from keelmark.reading.numbers import split_quantity
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Cell, Measure
from keelmark.reading.tree import Key

_STEP = re.compile(r"""\[\s*["']?(.*?)["']?\s*\](?=[.\[]|$)|([^.\[\]]+)""")
_GAUGE = re.compile(r"(?i)(?:sounding|ullage):? *")


@dataclass(frozen=True)
class Input:
    """A number as it is written, in its own unit. It stands at `keys` in the record, or in a `row` of a file.

    `aliases` has the other places that a YAML anchor gives the same number to. They change with it.
    """

    path: str
    value: float
    unit: str
    keys: tuple[Key, ...]
    row: Place | None = None
    before: str = ""  # a word in front of it, as in `sounding 1.2 m`
    after: str = ""
    aliases: tuple[tuple[Key, ...], ...] = ()

    def edit(self, value: float, root: tree.Mapping, context: Context) -> None:
        """Puts another value in its place, for `read_record`."""
        # Three decimals could be taken for thousands, so they get a fourth.
        number = re.sub(r"\.\d{3}$", r"\g<0>0", f"{value:.12g}")
        text = f"{self.before}{number} {self.after}".strip()
        if self.row is None:
            for *above, last in (self.keys, *self.aliases):
                reduce(lambda node, key: node[key], above, cast(Any, root))[last] = text
            return
        earlier, column = context.each_row, str(self.keys[-1])

        def each_row(entries: tree.Mapping) -> tree.Mapping:
            if entries.place == self.row:
                entries[column] = entries[column]._replace(text=text)
            return earlier(entries) if earlier else entries

        context.each_row = each_row


def edited(record: Record, values: Iterable[tuple[Input, float]]) -> Record:
    """The record with these values. Raises InputError as reading it would."""
    return _again(record, *(partial(each.edit, value) for each, value in values))


def _again(record: Record, *edits: Any) -> Record:
    own, *others = record.files
    return read_record(own, MemoryFolder({file.name: file.content for file in others}), *edits)


def find_input(record: Record, path: str) -> Input:
    """The number at a path such as `conditions[loaded].weights[cargo].mass`. An item goes by its name, or from 0."""
    steps = [(named or plain).strip() for named, plain in _STEP.findall(path[:500])]
    try:
        keys, text = _in_tree(record.root, steps, path)
    except InputError:
        if (found := _in_a_file(record, steps, path)) is None:
            raise
        return found
    found = _input(path, Cell(text, "", record.style), keys, None, _usual_unit(record, keys))
    return replace(found, aliases=_aliases(record, keys))


def _aliases(record: Record, keys: tuple[Key, ...]) -> tuple[tuple[Key, ...], ...]:
    """The record's own tree keeps scalars as plain text, so only YAML's nodes show which are one and the same."""
    file = record.files[0]
    text = decode(file, [], declared_encoding(file)).replace("\u00a0", " ")
    if "&" not in text or file.name.lower().endswith(".json"):
        return ()
    documents = yaml.compose_all(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    nodes = {at: node for document in documents for at, node in _scalar_nodes(document, ())}
    return tuple(at for at, node in nodes.items() if node is nodes[keys] and at != keys)


def _scalar_nodes(node: yaml.Node, keys: tuple[Key, ...]) -> Iterator[tuple[tuple[Key, ...], yaml.Node]]:
    if isinstance(node, yaml.MappingNode):
        yaml.constructor.SafeConstructor().flatten_mapping(node)  # works `<<` out
        for key, child in {key.value.strip(): child for key, child in node.value}.items():
            yield from _scalar_nodes(child, (*keys, key))
    elif isinstance(node, yaml.SequenceNode):
        for index, child in enumerate(node.value):
            yield from _scalar_nodes(child, (*keys, index))
    else:
        yield keys, node


def _item(names: Sequence[object], step: str, path: str) -> int:
    """The index of the one item with this name, or else the step as a number."""
    found = [index for index, name in enumerate(names) if isinstance(name, str) and same_name(name) == same_name(step)]
    if len(found) > 1:
        raise refusal(
            Text("{path}: several items are named {name}. Give its number, from 0.", path=path, name=quoted(step))
        )
    if not found and not (re.fullmatch(r"[0-9]{1,9}", step) and int(step) < len(names)):
        known = [name if isinstance(name, str) else str(index) for index, name in enumerate(names)]
        raise _absent(path, step, known)
    return found[0] if found else int(step)


def _absent(path: str, step: str, known: Iterable[str]) -> InputError:
    message = Text("{path}: the record has no {name} there. {hint}")
    return refusal(message.fill(path=path, name=quoted(step), hint=suggestion(step, list(known))))


def _no_number(path: str) -> InputError:
    return refusal(
        Text(
            "{path} is not one plain number. Name a figure that the record states, and write a frame as a length.",
            path=path,
        )
    )


def _in_tree(node: Any, steps: Sequence[str], path: str) -> tuple[tuple[Key, ...], str]:
    keys: list[Key] = []
    for step in steps:
        if isinstance(node, tree.Sequence):
            keys.append(_item([item.get("name") if isinstance(item, dict) else None for item in node], step, path))
        elif isinstance(node, tree.Mapping):
            if (key := next((key for key in node if same_name(key) == same_name(step)), None)) is None:
                raise _absent(path, step, node)
            keys.append(key)
        else:
            raise _no_number(path)
        node = node[keys[-1]]
    if not isinstance(node, str):
        raise _no_number(path)
    return tuple(keys), node


def _usual_unit(record: Record, keys: Sequence[Key]) -> str:
    """The unit that a bare number has in this field."""
    node: Any = record.contents
    for key in keys[:-1]:
        if isinstance(node, Table) and isinstance(key, int):
            node = node.rows[0]
        else:
            node = node[key] if isinstance(node, tuple) and isinstance(key, int) else getattr(node, str(key), None)
    field = fields_of(type(node)).get(str(keys[-1])) if isinstance(node, Section) else None
    return field.scalar.unit if field and isinstance(field.scalar, Measure) else ""


def _in_a_file(record: Record, steps: Sequence[str], path: str) -> Input | None:
    """A cell of a table that the record names, by its row's name or number, and its column."""
    node: Any = _again(record).contents
    for step in steps[:-2]:
        if isinstance(node, tuple):
            node = node[_item([getattr(item, "name", None) for item in node], step, path)]
        else:
            node = vars(node).get(step) if isinstance(node, Section) else None
    if not isinstance(node, Table) or not node.file:
        return None
    index = _item([getattr(row, "name", None) for row in node], steps[-2], path)
    place, column, cells = node.places[index], steps[-1], dict[str, Any]()

    def look(entries: tree.Mapping) -> tree.Mapping:
        cells.update(entries if entries.place == place else {})
        return entries

    _again(record, lambda _, context: setattr(context, "each_row", look))
    if column not in cells:
        raise _absent(path, column, cells)
    if not isinstance(cells[column], Cell):
        raise _no_number(path)
    model: type = type(node.rows[index])
    scalar = fields_of(model)[column].scalar
    return _input(path, cells[column], (column,), place, scalar.unit if isinstance(scalar, Measure) else "")


def _input(path: str, cell: Cell, keys: tuple[Key, ...], row: Place | None, usual: str) -> Input:
    before = found[0] if (found := _GAUGE.match(cell.text)) else ""
    try:
        (value,), after = split_quantity(cell.text.removeprefix(before), cell.style)
        units.unit(symbol := after or cell.unit or usual)
    except ValueError:
        raise _no_number(path) from None
    return Input(path, value, symbol, keys, row, before, after)
