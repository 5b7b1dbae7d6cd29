"""`keelmark rules lint` and `keelmark rules test`"""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli import options
from keelmark.cli.terminal import REFUSED, Page
from keelmark.core.errors import Problem
from keelmark.core.translation import printable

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


def lint(references: References = None, rules_dirs: options.RulesDirs = None) -> None:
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
    for label, problems in (("error", errors), ("warning", doubts), ("note", notes)):
        for problem in in_file_order(list(dict.fromkeys(problems))):
            print(printable(f"{label}: {problem}"))
    print(f"{len(set(errors))} errors, {len(set(doubts))} warnings.")
    raise typer.Exit(REFUSED if errors else 1 if doubts else 0)


def run_tests(
    references: References = None,
    rules_dirs: options.RulesDirs = None,
    full_coverage: Annotated[
        bool, typer.Option("--full-coverage", help="Fail unless some case passes and some case fails each check.")
    ] = False,
) -> None:
    """Run the cases.yaml beside each rule set, and report each check that no case passes or no case fails."""
    from keelmark.engine.case_runner import run_cases
    from keelmark.rulesets.drafts import sound_draft

    page, outcomes = Page(), []
    for reference, folders in _wanted(references, rules_dirs):
        library, editions = sound_draft(reference, folders, date.today())
        for edition in editions:
            outcomes.append(outcome := run_cases(library, edition))
            state = "FAILED" if outcome.failures else "ok" if outcome.count else "no cases.yaml has a case for it"
            page.line(f"{edition}: {outcome.count} cases, {state}", "bold red" if outcome.failures else "")
            for failure in outcome.failures:
                page.line(str(failure), indent=2)
            for name, lacking in outcome.uncovered.items():
                page.line(f"no case {lacking} {name}", "yellow", indent=2)
    cases, failures, uncovered = (
        sum(counts) for counts in zip(*((o.count, len(o.failures), len(o.uncovered)) for o in outcomes), strict=True)
    )
    page.line(f"{cases} cases, {failures} failures, {uncovered} checks not covered.", "bold")
    raise typer.Exit(1 if failures or not cases or (full_coverage and uncovered) else 0)
