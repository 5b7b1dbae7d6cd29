"""What a check of a form has found. It is plain data, so that it can be stored and shown again."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """Something to mend, at the path of its field. One that is merely `lacking` is not shown before it is asked for."""

    path: str
    text: str
    lacking: bool = False


@dataclass(frozen=True)
class ColumnSeen:
    """A column of a file: its heading, its first cells, and what it was read as."""

    heading: str
    cells: tuple[str, ...]
    meaning: str


@dataclass(frozen=True)
class Preview:
    """How the file at a path was read. `rows` starts with the headings; `picture` is SVG.

    `mark` changes with the file and with whatever is read from it. It is empty if the file could not be read.
    """

    path: str
    sheets: tuple[str, ...] = ()
    columns: tuple[ColumnSeen, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()
    summary: str = ""
    picture: str = ""
    mark: str = ""


@dataclass(frozen=True)
class Report:
    """The outcome of a check.

    `asked` has the paths, without indices, of what the rules still need. `running` has the ids of the sets that run,
    `fitting` those that may apply to the vessel, and `named` those to name in order to run what was applied for.
    """

    faults: tuple[Fault, ...] = ()
    previews: tuple[Preview, ...] = ()
    is_readable: bool = False
    asked: tuple[str, ...] = ()
    running: tuple[str, ...] = ()
    fitting: tuple[str, ...] = ()
    named: tuple[str, ...] = ()
    verdict: str | None = None
    summary: str = ""
