"""Where Keelmark keeps things, and writing a file whole or not at all."""

import os
import secrets
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text, join


def home() -> Path:
    """The folder for this installation's keys and settings."""
    if chosen := os.environ.get("KEELMARK_HOME"):
        return Path(chosen).expanduser()
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Application Support" / "keelmark"
    data = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_DATA_HOME")
    return (Path(data) if data else Path.home() / ".local" / "share") / "keelmark"


def shipped(name: str) -> Path:
    """The `rules` or `templates` folder: inside the package in a wheel, at the top in a checkout."""
    package = Path(__file__).resolve().parents[1]
    packaged = package / "shipped" / name
    return packaged if packaged.is_dir() else package.parents[1] / name


@contextmanager
def atomic_write(path: Path, *, private: bool = False) -> Iterator[BinaryIO]:
    """Write beside the target and rename, so that a failure leaves the old file or none."""
    if path.exists() and not path.is_file():
        raise refusal(Text("is not an ordinary file. Give the name of a file to write."), Place(str(path)))
    draft = path.parent / f".keelmark-{secrets.token_hex(8)}.part"
    try:
        with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600 if private else 0o666), "wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise refusal(
            Text(
                "cannot be written: {cause}. Choose a folder that exists and that you may write to.",
                cause=error.strerror,
            ),
            Place(str(path)),
        ) from None
    finally:
        if os.path.lexists(draft):
            draft.unlink()


def write_whole(path: Path, content: bytes, *, private: bool = False) -> None:
    """Write a file completely or not at all. A `private` file can be read by its owner only."""
    with atomic_write(path, private=private) as file:
        file.write(content)


def private_folder(path: Path) -> Path:
    """The folder, made readable by its owner only if it is new."""
    path.mkdir(mode=0o700, parents=True, exist_ok=True)
    return path


def output_path(path: Path, *suffixes: str) -> Path:
    """Check a name to write to, before the work starts. Asking for a suffix keeps a typo from overwriting a record."""
    if path.suffix.lower() not in suffixes:
        raise refusal(
            Text("the name must end in {names}. Correct it.", names=join(Text(" or "), suffixes)), Place(str(path))
        )
    if not path.parent.is_dir():
        raise refusal(
            Text("there is no folder {parent}. Make it first, or choose another.", parent=path.parent), Place(str(path))
        )
    return path


def make_folder(folder: Path) -> None:
    """Make a folder with its parents, or refuse with the reason."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(
            Text("cannot be made a folder: {cause}. Choose another.", cause=error.strerror), Place(str(folder))
        ) from None


def write_new(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write files into a folder, but refuse to overwrite others. A submitted booklet may have the same names."""
    if taken := [
        name for name, content in files.items() if (folder / name).exists() and not _holds(folder / name, content)
    ]:
        raise refusal(
            Text("already holds another {names}. Choose a new folder, or remove them.", names=", ".join(taken)),
            Place(str(folder)),
        )
    make_folder(folder)
    for name, content in files.items():
        write_whole(folder / name, content)


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content
