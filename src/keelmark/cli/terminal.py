"""Exit codes, and writing to a terminal such that a user's text is never obeyed."""

import getpass
import io
import os
import shutil
import sys
from collections.abc import Iterable, Sequence
from contextvars import ContextVar
from typing import TYPE_CHECKING, NamedTuple

from keelmark.core.translation import ENGLISH, Language, Text, join, printable, say, text_of

if TYPE_CHECKING:
    from rich.text import Text as Styled

REFUSED, INTERNAL_ERROR = 2, 70
EXIT_CODES = {"pass": 0, "fail": 1, "refused": REFUSED, "undetermined": 3, "error": INTERNAL_ERROR}
STYLES = {"pass": "green", "fail": "bold red", "undetermined": "bold yellow", "not_applicable": "dim"}
# The language of all that a command prints. `--lang` sets it.
language: ContextVar[Language] = ContextVar("language", default=ENGLISH)
_PASSWORD = Text("Password of the signing key: ")
_UNWRAPPED = 10_000  # a pipe or a file has no width


def said(text: object) -> str:
    """A text, an error or a problem in the language of this command."""
    return say(text_of(text), language.get())


def tell(message: str) -> None:
    """Print a message on standard error, in the language of this command."""
    print(printable(said(message)), file=sys.stderr)


def internal_error(error: Exception) -> Text:
    """The message for a fault in Keelmark itself. With KEELMARK_DEBUG set, the error is raised instead."""
    if os.environ.get("KEELMARK_DEBUG"):
        raise error
    return Text(
        "Internal error, so nothing was decided: {error}. Please report it; KEELMARK_DEBUG=1 shows where.",
        error=repr(error),
    )


def ask_password(prompt: Text = _PASSWORD) -> str | None:
    """Ask for a password without showing it. None if there is no terminal to ask at."""
    return getpass.getpass(said(prompt)) if sys.stdin.isatty() else None


class Screen(NamedTuple):
    """What a worker process must know about the terminal to lay text out for it."""

    is_terminal: bool
    width: int

    @classmethod
    def of_stdout(cls) -> "Screen":
        """The screen that standard output goes to."""
        return cls(True, shutil.get_terminal_size().columns) if sys.stdout.isatty() else cls(False, _UNWRAPPED)


class Page:
    """Lines and aligned tables. They go to standard output; or, given a `screen`, are kept in `text` for it."""

    def __init__(self, screen: Screen | None = None) -> None:
        from rich.console import Console

        self._kept, (is_terminal, width) = io.StringIO(), screen or Screen.of_stdout()
        file = self._kept if screen else sys.stdout
        self.console: Console = Console(file=file, highlight=False, width=width, force_terminal=is_terminal)

    @property
    def text(self) -> str:
        """All that was written, for a page that was given a `screen`."""
        return self._kept.getvalue()

    @staticmethod
    def styled(text: str, style: str = "") -> "Styled":
        """A text in a colour or weight. Control characters in it are spelt out."""
        from rich.text import Text as Styled

        return Styled(printable(said(text)), style)

    def line(self, text: str = "", style: str = "", indent: int = 0) -> None:
        """Write one line, wrapped to the width of the screen."""
        for part in self.styled(text, style).wrap(self.console, max(20, self.console.width - indent)):
            part.rstrip()
            self.console.print(self.styled(" " * indent) + part, soft_wrap=True)

    def table(self, headings: Sequence[str], rows: Iterable[Sequence["str | Styled"]], indent: int = 0) -> None:
        """Write rows in aligned columns.

        A heading that starts with `>` sets its column to the right.
        """
        from rich.padding import Padding
        from rich.table import Table

        table = Table(box=None, pad_edge=False, header_style="dim", show_header=any(headings))
        for heading in map(said, headings):
            to_right = heading.startswith(">")
            table.add_column(
                self.styled(heading.lstrip(">")),
                justify="right" if to_right else "left",
                no_wrap=to_right,
                overflow="fold",
            )
        for row in rows:
            table.add_row(*(self.styled(cell) if isinstance(cell, str) else cell for cell in row))
        with self.console.capture() as captured:
            self.console.print(Padding(table, (0, 0, 0, indent), expand=False))
        print("\n".join(line.rstrip() for line in captured.get().splitlines()), file=self.console.file)


def right(heading: str) -> Text:
    """The heading of a column that is set to the right."""
    return join("", [">", heading])
