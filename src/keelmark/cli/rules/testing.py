"""`keelmark rules lint` and `keelmark rules test` look for faults in rule files."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli import options
from keelmark.cli.terminal import REFUSED, Page, said
from keelmark.core.errors import Problem
from keelmark.core.translation import ENGLISH, Text, counted, join, printable

References = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[RULES]...", help="Folders, files or ids; by default each --rules-dir, or else all shipped."
    ),
]


def _wanted(references: list[str] | None, folders: list[Path] | None) -> list[tuple[str, Sequence[Path]]]:
    """Each thing to look at, with the folders that it stands on."""
    if references or not folders:
        return [(reference, folders or []) for reference in references or ["shipped"]]
    return [
        (str(folder.absolute() if not folder.exists() else folder), folders[:i]) for i, folder in enumerate(folders)
    ]


def lint(
    references: References = None, rules_dirs: options.RulesDirs = None, lang: options.LangOption = ENGLISH
) -> None:
    """Find errors, unused parameters, missing citations, and editions that overlap or leave a gap.

    The exit code is 2 for errors, 1 for warnings only, and otherwise 0. A note says what an amendment takes away.
    """
    from keelmark.reading.model import in_file_order
    from keelmark.rulesets.amendment_warnings import amendment_warnings
    from keelmark.rulesets.drafts import read_draft
    from keelmark.rulesets.lint import unread, warnings

    errors: list[Problem] = []
    doubts: list[Problem] = []
    notes: list[Problem] = []
    for reference, folders in _wanted(references, rules_dirs):
        library, editions = read_draft(reference, folders, date.today(), errors)
        errors += library.problems(editions)
        doubts += [*warnings(library, editions), *([] if errors else unread(Path(reference), editions))]
        notes += amendment_warnings(library, editions)
        if errors and not references:
            break  # a later folder stands on this one
    for label, problems in ((Text("error"), errors), (Text("warning"), doubts), (Text("note"), notes)):
        for problem in in_file_order(list(dict.fromkeys(problems))):
            print(printable(f"{said(label)}: {said(problem)}"))
    counts = (
        counted("{count} error", "{count} errors", len(set(errors))),
        counted("{count} warning", "{count} warnings", len(set(doubts))),
    )
    print(f"{said(join(', ', counts))}.")
    raise typer.Exit(REFUSED if errors else 1 if doubts else 0)


def run_tests(
    references: References = None,
    rules_dirs: options.RulesDirs = None,
    full_coverage: Annotated[
        bool, typer.Option("--full-coverage", help="Fail unless some case passes and some case fails each check.")
    ] = False,
    lang: options.LangOption = ENGLISH,
) -> None:
    """Run the cases.yaml beside each rule set, and report each check that no case passes or no case fails."""
    from keelmark.engine.case_runner import run_cases
    from keelmark.rulesets.drafts import sound_draft

    page, outcomes = Page(), []
    for reference, folders in _wanted(references, rules_dirs):
        library, editions = sound_draft(reference, folders, date.today())
        for edition in editions:
            outcomes.append(outcome := run_cases(library, edition))
            state = (
                Text("FAILED")
                if outcome.failures
                else Text("ok")
                if outcome.count
                else Text("no cases.yaml has a case for it")
            )
            page.line(
                Text("{edition}: {cases}, {state}", edition=edition, cases=_cases(outcome.count), state=state),
                "bold red" if outcome.failures else "",
            )
            for failure in outcome.failures:
                page.line(failure.described, indent=2)
            for lacking in outcome.uncovered.values():
                page.line(lacking, "yellow", indent=2)
    cases, failures, uncovered = (
        sum(counts) for counts in zip(*((o.count, len(o.failures), len(o.uncovered)) for o in outcomes), strict=True)
    )
    counts = (
        _cases(cases),
        counted("{count} failure", "{count} failures", failures),
        counted("{count} check not covered", "{count} checks not covered", uncovered),
    )
    page.line(f"{said(join(', ', counts))}.", "bold")
    raise typer.Exit(1 if failures or not cases or (full_coverage and uncovered) else 0)


def _cases(count: int) -> Text:
    return counted("{count} case", "{count} cases", count)
