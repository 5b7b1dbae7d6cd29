"""What has been filled in, and the record that it stands for.

The values are the record's own tree, with every scalar as text. So a form and a record convert into each other, and
nothing is read in one way from a form and in another from a file.

>>> print(record_text({"vessel": {"name": "Ada", "length": ""}, "lightship": [{"file": "a.csv"}]}), end="")
format: keelmark-record/1
vessel:
  name: Ada
lightship:
  file: a.csv
"""

from collections.abc import Iterator
from typing import Any

import yaml
from pydantic import BaseModel

from keelmark.core.errors import InputError, Problem
from keelmark.reading import tree
from keelmark.reading.encoding import declared_encoding, decode
from keelmark.reading.files import File
from keelmark.reading.tree import Key

RECORD = "record.yaml"
# A section or a table may be one word instead, such as `none`. That word is kept inside it, under this key.
WORD = ""
NO_ROWS = "[]"
Keys = tuple[Key, ...]


class Form(BaseModel):
    """The state of a form.

    `applied` has the ids of the rule sets, `sections` the keys of sections that were added by hand, and `confirmed` the
    marks of the previews that were accepted. `decimal_mark` is that of the language in which it was filled in.
    `given_names` has the name under which each file was dropped in, and `outdated` the files of which some table has
    got a later version.
    """

    applied: list[str] = []
    values: dict[str, Any] = {}
    sections: list[str] = []
    confirmed: list[str] = []
    decimal_mark: str = "."
    given_names: dict[str, str] = {}
    outdated: list[str] = []


def at(node: Any, keys: Keys) -> Any:
    """What stands at these keys, or None."""
    for key in keys:
        if isinstance(node, dict):
            node = node.get(key)
        else:
            node = node[key] if isinstance(node, list) and isinstance(key, int) and key < len(node) else None
    return node


def put(node: Any, keys: Keys, value: Any) -> None:
    """Set what stands at these keys, and make what leads there."""
    for key, following in zip(keys, (*keys[1:], None), strict=True):
        if isinstance(node, list) and isinstance(key, int):
            node += [{} for _ in range(key + 1 - len(node))]
        kind = list if isinstance(following, int) else dict
        if following is None:
            node[key] = value
        elif not isinstance(at(node, (key,)), kind):
            node[key] = kind()
        node = node[key]


def tidied(node: Any) -> Any:
    """The values without what is empty. A table that has rows is no longer `none`."""
    if isinstance(node, dict):
        return {key: own for key, child in node.items() if (own := tidied(child))}
    if isinstance(node, list):
        items = [own for child in node if (own := tidied(child))]
        return [item for item in items if not is_word(item)] or items[:1]
    return node


def is_word(node: Any) -> bool:
    """Whether a section or a row stands for one word."""
    return isinstance(node, dict) and list(node) == [WORD]


def is_reference(node: Any) -> bool:
    """Whether an item of a table, or a hull, names a file."""
    return isinstance(node, dict) and isinstance(node.get("file"), str) and bool(node["file"])


def references_in(node: Any) -> Iterator[dict[str, Any]]:
    """Each reference to a file, at any depth."""
    if is_reference(node):
        yield node
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from references_in(child)


def _as_written(node: Any) -> Any:
    if isinstance(node, list) and len(node) == 1 and (is_reference(node[0]) or is_word(node[0])):
        return _as_written(node[0])
    if isinstance(node, dict):
        if is_word(node):
            return [] if node[WORD] == NO_ROWS else node[WORD]
        return {key: _as_written(child) for key, child in node.items() if key != WORD}
    return [_as_written(child) for child in node] if isinstance(node, list) else node


def record_text(values: dict[str, Any]) -> str:
    """The record as YAML, with each value on a line of its own."""
    written = {"format": "keelmark-record/1"} | _as_written(tidied(values))
    # With an encoding for its files, the record itself keeps to the characters that all encodings share.
    return yaml.safe_dump(written, sort_keys=False, width=10**6, allow_unicode="encoding" not in written)


def values_in(record: File) -> dict[str, Any]:
    """The values of a record's file. Raises InputError if it is not well formed, since a value could then be lost."""
    problems: list[Problem] = []
    root = tree.parse_tree(decode(record, [], declared_encoding(record)), record.name, problems)
    if problems:
        raise InputError(problems)
    return {key: _copied(child) for key, child in root.items() if key != "format"}


def _copied(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _copied(child) for key, child in node.items()}
    # An empty table says that there is none, which is not the same as leaving it out.
    return ([_copied(child) for child in node] or [{WORD: NO_ROWS}]) if isinstance(node, list) else node
