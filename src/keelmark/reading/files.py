"""Reading files within a size limit, and only from a record's own folder."""

import gzip
import hashlib
import io
import posixpath
import re
import stat
import zlib
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from keelmark.core.errors import Place, quoted, refusal, suggestion
from keelmark.core.translation import Text

MEGABYTE = 1_000_000


@dataclass(frozen=True)
class File:
    """The bytes that were read. `name` is relative to the folder; `label` is what a message calls it."""

    name: str
    label: str
    content: bytes = field(repr=False)

    @cached_property
    def sha256(self) -> str:
        """The hash of the content, in hexadecimal."""
        return hashlib.sha256(self.content).hexdigest()


def read_file(path: Path, limit: int) -> File:
    """A file from disk. It is refused if it is absent, cannot be read, or has more bytes than the limit."""
    place = Place(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise refusal(Text("is a folder or a device. Give an ordinary file."), place)
        check_size(status.st_size, limit, place)
        return File(path.name, str(path), path.read_bytes())
    except FileNotFoundError:
        raise refusal(Text("there is no such file. Check the name and the folder."), place) from None
    except OSError as error:
        raise refusal(
            Text("cannot be read: {cause}. Check the name and its permissions.", cause=error.strerror), place
        ) from None


def check_size(size: int, limit: int, place: Place) -> None:
    """Refuse a file of this many bytes if that is over the limit."""
    if size > limit:
        raise refusal(
            Text(
                "is {size:.1f} MB, over the limit of {limit:g} MB for this kind of file. Check that it is the right "
                "file, or make it smaller.",
                size=size / MEGABYTE,
                limit=limit / MEGABYTE,
            ),
            place,
        )


def normal_name(reference: str) -> str:
    """The name by which a folder knows the file that a record refers to."""
    return posixpath.normpath(reference.replace("\\", "/"))


class Folder(ABC):
    """The files that one record may name. Each is read once and kept, so what is embedded is what was judged."""

    def __init__(self) -> None:
        self.opened: dict[str, File] = {}

    def open(self, reference: str, limit: int) -> File:
        """The named file. Raises ValueError where the reference itself is at fault."""
        name = normal_name(reference)
        if re.match(r"/|\.\.(/|$)|[A-Za-z]:", name):
            raise _outside(reference)
        if name not in self.opened:
            self.opened[name] = self._read(name, limit)
        return self.opened[name]

    @abstractmethod
    def _read(self, name: str, limit: int) -> File: ...


class DiskFolder(Folder):
    """A folder on disk. A link that leads out of it is refused."""

    def __init__(self, root: Path) -> None:
        super().__init__()
        self.root = root

    def _read(self, name: str, limit: int) -> File:
        path = self.root / name
        try:
            linked = "/" in name or path.is_symlink()  # only then can it lead elsewhere
            if linked and not path.resolve().is_relative_to(self.root.resolve()):
                raise _outside(name)
            if not path.exists():
                siblings = [item.name for item in path.parent.iterdir()] if path.parent.is_dir() else []
                raise _absent(name, siblings)
        except (OSError, RuntimeError):  # a loop of links, or a name that is too long
            raise _absent(name, []) from None
        return File(name, str(path), read_file(path, limit).content)


class MemoryFolder(Folder):
    """Files that are in memory, as from a certificate or an upload."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        super().__init__()
        self.contents = contents

    def _read(self, name: str, limit: int) -> File:
        if name not in self.contents:
            raise _absent(name, list(self.contents))
        check_size(len(self.contents[name]), limit, Place(name))
        return File(name, name, self.contents[name])


def _outside(reference: str) -> ValueError:
    return ValueError(
        Text(
            "{reference} lies outside the record's folder. Put the file beside the record.", reference=quoted(reference)
        )
    )


def _absent(name: str, siblings: list[str]) -> ValueError:
    hint = suggestion(posixpath.basename(name), siblings)
    remedy = hint if hint.endswith("?") else Text("Put it there, or correct the name.")
    return ValueError(Text("there is no file {name} beside the record. {remedy}", name=quoted(name), remedy=remedy))


def unpacked(file: File, limit: int) -> File:
    """The file itself, or what it holds if it is gzipped, under its name without `.gz`."""
    if not file.content.startswith(b"\x1f\x8b"):
        return replace(file, name=file.name.removesuffix(".gz"))
    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(file.content)).read(limit + 1)
    except (OSError, EOFError, zlib.error):
        raise refusal(Text("is a damaged gzip file. Pack it again, or give it unpacked."), Place(file.label)) from None
    if len(content) > limit:
        message = Text("unpacks to over the limit of {limit:g} MB. Make it smaller.", limit=limit / MEGABYTE)
        raise refusal(message, Place(file.label))
    return File(re.sub(r"(?i)\.gz$", "", file.name), file.label, content)


def glance(content: bytes) -> bytes:
    """Enough to find an ASCII mark in a file that has not been decoded: UTF-16 only adds zeros to it."""
    return content.replace(b"\0", b"")
