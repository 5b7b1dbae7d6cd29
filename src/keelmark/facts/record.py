"""A record that has been read: its contents, its files, and the line of each value."""

from dataclasses import dataclass

from keelmark.core.errors import Place, Problem
from keelmark.core.translation import Text
from keelmark.facts.contents import Contents
from keelmark.facts.sections import VESSEL
from keelmark.reading import tree
from keelmark.reading.files import File
from keelmark.reading.model import place_in
from keelmark.reading.numbers import NumberStyle


@dataclass(frozen=True, repr=False)
class Record:
    """A record that has been read and found well formed. `files` starts with the record's own."""

    contents: Contents
    files: tuple[File, ...]
    notes: tuple[Text, ...]
    style: NumberStyle
    root: tree.Mapping

    def __repr__(self) -> str:
        return f"<Record of {getattr(self.contents, VESSEL).name!r}>"

    def place(self, *keys: tree.Key) -> Place:
        """The file and line of the field at these keys, or of the nearest thing around it that the file has."""
        return tree.locate(self.root, *keys)

    def problem(self, keys: tuple[tree.Key, ...], message: Text) -> Problem:
        """A fault in the field at these keys."""
        return Problem(place_in(type(self.contents), self.root, keys), message)
