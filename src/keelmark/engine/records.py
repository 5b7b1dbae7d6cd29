"""Reads a record, together with the files that it names."""

from collections.abc import Callable
from pathlib import Path

from keelmark.core.errors import InputError, Problem
from keelmark.facts.catalogue import catalogue
from keelmark.facts.record import Record
from keelmark.reading import tree
from keelmark.reading.files import DiskFolder, File, Folder, read_file
from keelmark.reading.model import Context, in_file_order, read_model


def read_record(file: File, folder: Folder, *edits: Callable[[tree.Mapping, Context], None]) -> Record:
    """The record in this file, with its tables from the folder. Raises InputError with all that is wrong.

    For a what-if, `edits` change what the files say before it is read.
    """
    context, subjects = Context(folder), catalogue()
    preparations = [*edits, *(subject.prepare for subject in subjects.subjects if subject.prepare)]
    contents, root = read_model(subjects.record_model, file, context, preparations)
    record = Record(contents, (file, *folder.opened.values()), tuple(dict.fromkeys(context.notes)), context.style, root)
    if problems := [f if isinstance(f, Problem) else record.problem(*f) for f in subjects.faults(contents)]:
        raise InputError(in_file_order(problems))
    return record


def record_at(path: Path) -> Record:
    """The record in a file on disk. The files that it names must lie in or under its folder."""
    return read_record(read_file(path, tree.MOST_BYTES), DiskFolder(path.parent))
