"""Errors that name the place, the cause and the remedy."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

MOST_PROBLEMS_SHOWN = 50


@dataclass(frozen=True, slots=True)
class Place:
    """Where something stands in a user's file. `path` is like `conditions[0].gm`."""

    file: str
    line: int | None = None
    path: str = ""

    def __str__(self) -> str:
        where = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{where}: {self.path}" if self.path else where


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong with an input. `excerpt` quotes a formula, with a caret under the fault."""

    place: Place | None
    message: str
    excerpt: str = ""

    def __str__(self) -> str:
        line = f"{self.place}: {self.message}" if self.place else self.message
        return f"{line}\n{self.excerpt}" if self.excerpt else line


class KeelmarkError(Exception):
    """The base of every error that Keelmark raises on purpose."""


class InputError(KeelmarkError):
    """Input that is refused. `problems` holds everything found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > MOST_PROBLEMS_SHOWN:
            lines.append(f"... and {len(self.problems) - MOST_PROBLEMS_SHOWN} more problems.")
        return "\n".join(lines)


def refusal(message: str, place: Place | None = None) -> InputError:
    return InputError([Problem(place, message)])


def quoted(text: object) -> str:
    """A user's value, short enough to stand in a message."""
    text = str(text)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The remedy for an unknown name: the nearest known one, or else the list."""
    known = {choice.lower(): choice for choice in choices}
    if close := difflib.get_close_matches(word.lower()[:80], known, n=1):
        return f"Did you mean {known[close[0]]}?"
    if not known:
        return "Remove it."
    names = sorted(known.values())
    return f"Use one of: {', '.join(names[:30])}{', ...' if len(names) > 30 else '.'}"
