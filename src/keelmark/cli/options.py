"""Options that several commands share."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from keelmark.cli import terminal
from keelmark.cli.terminal import said
from keelmark.core.errors import InputError, Problem, refusal
from keelmark.core.translation import Language, Text, languages
from keelmark.reading.dates import parse_date

if TYPE_CHECKING:
    from keelmark.engine.assessment import Assessment
    from keelmark.rulesets.library import Rules


def _day(text: str) -> date:
    try:
        return parse_date(text)
    except ValueError as error:
        raise typer.BadParameter(said(error)) from None


def day_option(meaning: str) -> object:
    """An option that takes a date in any of its usual spellings."""
    return typer.Option(parser=_day, metavar="DATE", help=meaning)


def numbers(text: str, option: str, most: int = 500) -> list[float]:
    """A list such as `0,5,10`, or a range such as `0:60:5`."""
    try:
        found = [float(part) for part in text.split(":" if ":" in text else ",")]
        if ":" in text:
            first, last, step = found
            found = [
                round(first + step * index, 9) for index in range(min(most + 1, int((last - first) / step + 1e-9) + 1))
            ]
    except (ValueError, ArithmeticError):
        found = []
    if not 0 < len(found) <= most or not all(abs(number) < 1e9 for number in found):
        raise refusal(
            Text(
                "{option} takes 1 to {most} numbers with decimal points. Write 1,2.5,4 or first:last:step.",
                option=option,
                most=most,
            )
        )
    return found


class Format(StrEnum):
    """The values of `--format` for a command that prints tables."""

    TEXT = "text"
    JSON = "json"
    CSV = "csv"


def _language(code: str) -> Language:
    if code not in languages():
        raise typer.BadParameter(f"{code!r} is not one of {', '.join(map(repr, languages()))}.")
    terminal.language.set(code)
    return code


class TextOrJson(StrEnum):
    """The values of `--format` for any other command."""

    TEXT = "text"
    JSON = "json"


RecordPath = Annotated[Path, typer.Argument(metavar="RECORD", help="A vessel record, in YAML or JSON.")]
RecordPaths = Annotated[list[Path], typer.Argument(metavar="RECORD...", help="Vessel records, or folders of them.")]
Jobs = Annotated[
    int | None, typer.Option("--jobs", "-j", min=1, max=256, help="Processes to use; by default all cores.")
]
TextOrJsonOption = Annotated[TextOrJson, typer.Option("--format")]
Named = Annotated[list[str] | None, typer.Option("--rules", metavar="ID", help="Use only this rule set. Repeatable.")]
RulesDirs = Annotated[
    list[Path] | None, typer.Option("--rules-dir", metavar="DIR", help="Add a folder of rule files. Repeatable.")
]
AsOf = Annotated[date | None, day_option("Use the editions in force on this day, not today's.")]
LangOption = Annotated[
    Language,
    typer.Option(
        "--lang",
        metavar="|".join(languages()),
        callback=_language,
        is_eager=True,
        help="The language of documents and messages.",
    ),
]
AuthorityPath = Annotated[
    Path | None, typer.Option(metavar="FILE", help="The authority's settings; by default KEELMARK_HOME/authority.yaml.")
]
KeyOption = Annotated[
    str | None,
    typer.Option(metavar="FILE|URI", help="A PKCS#12 file or PKCS#11 URI. Its password or PIN is asked."),
]


@dataclass(frozen=True)
class Choice:
    """Which rules to judge by."""

    named: tuple[str, ...]
    folders: tuple[Path, ...]
    as_of: date | None

    @classmethod
    def of(cls, named: list[str] | None, folders: list[Path] | None, as_of: date | None) -> "Choice":
        """The choice that these options make. The rule folders will be read anew."""
        _library.cache_clear()
        return cls(tuple(named or ()), tuple(folders or ()), as_of)

    @property
    def rules(self) -> "Rules":
        """The shipped rules with the folders laid over them. Raises InputError."""
        return _library(self)

    def assess(self, path: Path, *, searches: bool = True) -> "Assessment":
        """Read a record and assess it. Faults in the record and in the rules are reported together."""
        from keelmark.engine.assessment import Assessment
        from keelmark.engine.records import record_at

        problems: list[Problem] = []
        try:
            record = record_at(path)
        except InputError as error:
            problems += error.problems
        try:
            rules = self.rules
        except InputError as error:
            problems += error.problems
        if problems:
            raise InputError(problems)
        return Assessment(record, rules, self.named, self.as_of, searches=searches)


@cache
def _library(choice: Choice) -> "Rules":
    """Loaded once in each process."""
    from keelmark.rulesets.library import rules_in

    rules = rules_in(choice.folders)
    for name in choice.named:
        rules.named(name, choice.as_of or date.today())
    return rules
