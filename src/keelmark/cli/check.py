"""`keelmark check` judges records and prints their verdicts."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli import fleet, options
from keelmark.cli.options import Format
from keelmark.cli.terminal import Page, Screen, language
from keelmark.core.errors import Problem
from keelmark.core.translation import ENGLISH
from keelmark.engine.result import FORMAT, plain


@dataclass(frozen=True)
class _Checking:
    choice: options.Choice
    output_format: Format
    screen: Screen
    explain: bool
    max_vcg: bool
    several: bool

    def __call__(self, path: Path) -> fleet.Outcome:
        from keelmark.cli import summary, verdicts

        assessment = self.choice.assess(path, searches=self.max_vcg)
        brief = self.output_format is Format.CSV or (
            self.output_format is Format.TEXT and self.several and not self.explain
        )
        result = assessment.in_brief() if brief else assessment.result
        if self.output_format is Format.JSON:
            told = {"format": FORMAT, **plain(result, language.get()), "record": str(path)}
            return fleet.Outcome(result.verdict, json.dumps(told) + "\n")
        if self.output_format is Format.CSV:
            return fleet.Outcome(result.verdict, summary.line(summary.row(path, result)))
        page = Page(self.screen)
        verdicts.print_assessment(page, assessment, explain=self.explain, brief=brief)
        return fleet.Outcome(result.verdict, page.text)

    def refused(self, path: Path, verdict: str, problems: Sequence[Problem]) -> str:
        from keelmark.cli import summary

        return summary.refusal_line(path, verdict, problems, self.output_format) if self.several else ""


def check(
    records: options.RecordPaths,
    named: options.Named = None,
    rules_dirs: options.RulesDirs = None,
    as_of: options.AsOf = None,
    output_format: Annotated[
        Format, typer.Option("--format", help="JSON and CSV have one line a record.")
    ] = Format.TEXT,
    explain: Annotated[bool, typer.Option("--explain", help="Show each formula with its numbers filled in.")] = False,
    max_vcg: Annotated[bool, typer.Option("--max-vcg", help="Find each condition's greatest permissible KG.")] = False,
    jobs: options.Jobs = None,
    lang: options.LangOption = ENGLISH,
) -> None:
    """Judge records by the rules, and show each check's value, limit and margin.

    Of several records, the text shows only the checks that did not pass.
    """
    from keelmark.cli import summary

    paths, choice = fleet.records_in(records), options.Choice.of(named, rules_dirs, as_of)
    several = len(paths) > 1 or records[0].is_dir()
    if several:
        choice.rules  # noqa: B018 - a fault in the rules is told once, not for every record
    if output_format is Format.CSV:
        print(summary.line(summary.HEADINGS), end="")
    counts = fleet.run(_Checking(choice, output_format, Screen.of_stdout(), explain, max_vcg, several), paths, jobs)
    if several:
        fleet.tally(counts)
    raise typer.Exit(fleet.exit_code(counts))
