"""Reading a record together with the files that it names."""

from dataclasses import dataclass
from pathlib import Path

from keelmark.core.errors import InputError, Place, Problem, refusal
from keelmark.core.translation import Text
from keelmark.facts.contents import Contents
from keelmark.hull import meshes
from keelmark.hull.bodies import BodyFile, read_body
from keelmark.reading import tree
from keelmark.reading.files import DiskFolder, File, Folder, MemoryFolder, read_file
from keelmark.reading.model import Context, in_file_order, read_model
from keelmark.reading.numbers import NumberStyle
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.loading.consistency import faults
from keelmark.subjects.vessel.section import Vessel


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
    if problems := [Problem(tree.locate(root, *keys), fault) for keys, fault in faults(contents)]:
        raise InputError(in_file_order(problems))
    return Record(contents, (file, *folder.opened.values()), tuple(dict.fromkeys(context.notes)), context.style, root)


def record_at(path: Path) -> Record:
    return read_record(read_file(path, tree.MOST_BYTES), DiskFolder(path.parent))


def record_of_hull(path: Path, unit: str | None, axes: str | None) -> Record:
    """A hull on its own, as a record that holds nothing else."""
    context = Context(MemoryFolder({path.name: read_file(path, meshes.MOST_BYTES).content}))
    given = tree.Mapping(Place(str(path)))
    given.update(file=path.name, unit=unit, axes=axes)
    if (named := BodyFile.from_tree(given, context)) is None:
        raise InputError(context.problems)
    try:
        hull = read_body(named, context)
    except ValueError as error:
        raise refusal(str(error), given.place) from None
    contents = Contents.model_construct(
        format="keelmark-record/1",
        vessel=Vessel.model_construct(name=path.stem),
        geometry=Geometry.model_construct(hull=hull),
    )
    return Record(contents, tuple(context.folder.opened.values()), tuple(context.notes), context.style, given)
