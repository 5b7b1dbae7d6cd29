"""Reading a record together with the files that it names."""

from dataclasses import dataclass
from pathlib import Path

from keelmark.errors import Place
from keelmark.language import Text
from keelmark.reading import tree
from keelmark.reading.files import DiskFolder, File, Folder, read_file
from keelmark.reading.model import Context, read_model
from keelmark.reading.numbers import NumberStyle
from keelmark.record.contents import Contents


@dataclass(frozen=True, repr=False)
class Record:
    """A record that has been read and found well formed. `files` starts with the record's own."""

    contents: Contents
    files: tuple[File, ...]
    notes: tuple[Text, ...]
    style: NumberStyle
    root: tree.Mapping

    def __repr__(self) -> str:
        return f"<Record of {self.contents.vessel.name!r}>"

    def place(self, *keys: tree.Key) -> Place:
        return tree.locate(self.root, *keys)


def read_record(file: File, folder: Folder) -> Record:
    context = Context(folder)
    contents, root = read_model(Contents, file, context)
    return Record(contents, (file, *folder.opened.values()), tuple(dict.fromkeys(context.notes)), context.style, root)


def record_at(path: Path) -> Record:
    return read_record(read_file(path, tree.MOST_BYTES), DiskFolder(path.parent))
