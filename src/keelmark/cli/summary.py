"""A record's line among many, as CSV that opens safely in a spreadsheet."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from keelmark.cli.options import Format
from keelmark.cli.terminal import said
from keelmark.core.errors import Problem, first_few
from keelmark.core.translation import printable
from keelmark.engine.display import note_lines
from keelmark.engine.groups import MOST_NAMED
from keelmark.engine.result import CheckResult, Result

HEADINGS = (
    "record",
    "vessel",
    "verdict",
    "rule_sets",
    "passed",
    "failed",
    "undetermined",
    "not_passed",
    "reason",
    "restrictions",
)


def line(cells: Iterable[object]) -> str:
    """One line of CSV, in which no text can be taken for a formula."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(_harmless(c) if isinstance(c, str | Path) else c for c in cells)
    return text.getvalue()


def _harmless(cell: str | Path) -> str:
    """A spreadsheet runs a cell that starts like a formula, also after a semicolon where that is its separator."""
    text = printable(" ".join(str(cell).split())).replace(";", ",")
    return f"'{text}" if text.lstrip('"').startswith(tuple("=+-@＝＋－＠")) else text


def row(path: Path, result: Result) -> list[object]:
    """The cells that sum up one record, in the order of `HEADINGS`."""
    verdicts = [check.verdict for check in result.checks]
    unmet = [check for verdict in ("fail", "undetermined") for check in result.checks if check.verdict == verdict]
    return [
        path,
        result.vessel.name,
        result.verdict,
        " ".join(rules.id for rules in result.rule_sets),
        *(verdicts.count(verdict) for verdict in ("pass", "fail", "undetermined")),
        ", ".join([*_named(unmet, of_parts=False), *first_few(_named(unmet, of_parts=True), MOST_NAMED)]),
        said(unmet[0].reason if unmet else result.reason or ""),
        " ".join(map(said, note_lines(result.restrictions))),
    ]


def _named(checks: Sequence[CheckResult], *, of_parts: bool) -> list[str]:
    return [f"{check.subject}: {check.id}" for check in checks if bool(check.part_of) == of_parts]


def refusal_line(path: Path, verdict: str, problems: Sequence[Problem], output_format: Format) -> str:
    """The line of JSON or CSV for a record that has no result, so that it is not missed among the others."""
    if output_format is Format.JSON:
        told = {
            "format": "keelmark-refusal/1",
            "record": str(path),
            "verdict": verdict,
            "problems": list(map(said, problems)),
        }
        return json.dumps(told) + "\n"
    return line([path, "", verdict, *[None] * 5, said(problems[0]), None]) if output_format is Format.CSV else ""
