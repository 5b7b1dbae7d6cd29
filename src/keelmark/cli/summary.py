"""A record's row in the CSV summary."""

from collections.abc import Iterable
from pathlib import Path

from keelmark.engine.result import Result
from keelmark.language import printable

HEADINGS = ("record", "vessel", "verdict", "rule_sets", "passed", "failed", "undetermined", "not_passed", "reason")


def as_text(cells: Iterable[object]) -> list[object]:
    return [_harmless(cell) if isinstance(cell, str | Path) else cell for cell in cells]


def _harmless(cell: str | Path) -> str:
    """A spreadsheet runs a cell that starts like a formula, also after a semicolon where that is its separator."""
    text = printable(" ".join(str(cell).split())).replace(";", ",")
    return f"'{text}" if text.lstrip('"').startswith(tuple("=+-@＝＋－＠")) else text


def row(path: Path, result: Result) -> list[object]:
    verdicts = [check.verdict for check in result.checks]
    unmet = [check for verdict in ("fail", "undetermined") for check in result.checks if check.verdict == verdict]
    return as_text(
        [
            path,
            result.vessel.name,
            result.verdict,
            " ".join(rules.id for rules in result.rule_sets),
            *(verdicts.count(verdict) for verdict in ("pass", "fail", "undetermined")),
            ", ".join(f"{check.subject}: {check.id}" for check in unmet),
            unmet[0].reason if unmet else result.reason or "",
        ]
    )
