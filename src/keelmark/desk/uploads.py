"""Uploaded files and zips as names and contents in memory. No name from an upload is trusted as a path."""

import io
import posixpath
import re
import stat
import unicodedata
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping

from keelmark.core.errors import Place, quoted, refusal
from keelmark.core.translation import UNPRINTABLE, Text
from keelmark.reading.files import MEGABYTE, glance

MOST_BYTES = 100 * MEGABYTE
MOST_UNPACKED = 300 * MEGABYTE
MOST_FILES = 200
Files = Mapping[str, bytes]


def unpacked(uploads: Iterable[tuple[str, bytes]]) -> dict[str, bytes]:
    """The uploaded files by their checked names, with each zip replaced by what it holds."""
    files: dict[str, bytes] = {}
    for name, content in uploads:
        room = MOST_UNPACKED - sum(map(len, files.values()))
        for inner, data in _members(name, content, room) if name.lower().endswith(".zip") else [(name, content)]:
            if (safe := safe_name(inner)) in files:
                raise refusal(Text("is in the upload twice. Keep one."), Place(safe))
            files[safe] = data
    if not 0 < len(files) <= MOST_FILES:
        raise refusal(
            Text(
                "an upload holds 1 to {most_files} files. Choose the record and the files that it names.",
                most_files=MOST_FILES,
            )
        )
    return files


def safe_name(name: str) -> str:
    """The name of an uploaded file, once it is known to be an ordinary one inside its folder."""
    plain = unicodedata.normalize("NFC", name.replace("\\", "/"))
    if re.match(r"/|[A-Za-z]:", plain) or ".." in plain.split("/") or re.search(f"{UNPRINTABLE.pattern}|[\t\n]", plain):
        raise refusal(
            Text("{name} lies outside its folder, or is not an ordinary name. Pack the files anew.", name=quoted(name))
        )
    if len(plain.encode()) > 200:
        raise refusal(Text("{name} has a name of over 200 bytes. Shorten it.", name=quoted(name)))
    return posixpath.normpath(plain)


def _members(name: str, content: bytes, room: int) -> Iterator[tuple[str, bytes]]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [
                m
                for m in archive.infolist()
                if not m.is_dir() and not re.search(r"(^|/)(__MACOSX|\.[^./])", m.filename)
            ]
            if len(members) > MOST_FILES or sum(member.file_size for member in members) > room:
                raise refusal(
                    Text(
                        "unpacks to over {most_files} files or {most_unpacked} MB. Pack only the record and the files "
                        "that it names.",
                        most_files=MOST_FILES,
                        most_unpacked=MOST_UNPACKED // MEGABYTE,
                    ),
                    Place(name),
                )
            for member in members:
                # Python bounds what deflate gives at a time, but not the other methods.
                if stat.S_ISLNK(member.external_attr >> 16) or member.compress_type not in (
                    zipfile.ZIP_STORED,
                    zipfile.ZIP_DEFLATED,
                ):
                    raise refusal(
                        Text(
                            "{filename} is a link, or is packed in an unusual way. Pack it anew.",
                            filename=quoted(member.filename),
                        ),
                        Place(name),
                    )
                with archive.open(member) as file:
                    yield member.filename, file.read(member.file_size + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        raise refusal(Text("is damaged, has a password, or is not a zip. Pack it anew."), Place(name)) from None


def with_record(files: Files, earlier: str | None = None) -> tuple[str, dict[str, bytes]]:
    """The record's name, and the files from its folder on. A correction may leave the record as it was."""
    named = [name for name in files if name.lower().endswith((".yaml", ".yml", ".json"))]
    records = [name for name in named if b"keelmark-record/" in glance(files[name][:50_000])] or named
    if not records and earlier:
        return earlier, dict(files)
    if len(records) != 1:
        found = (
            Text("there are several records: {names}", names=", ".join(records[:10]))
            if records
            else Text("there is no record, in YAML or JSON")
        )
        raise refusal(Text("{found}. Upload one record with the files that it names.", found=found))
    folder = records[0].rpartition("/")[0]
    prefix = f"{folder}/" if folder else ""
    return records[0].removeprefix(prefix), {
        n.removeprefix(prefix): c for n, c in files.items() if n.startswith(prefix)
    }
