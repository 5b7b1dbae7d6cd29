"""The result of an assessment, which is a public contract both in Python and as JSON."""

import datetime
import json
from dataclasses import dataclass, fields, is_dataclass
from typing import Any, Literal

from keelmark.core.translation import ENGLISH, Language, Text, in_context, say

Verdict = Literal["pass", "fail", "undetermined", "not_applicable"]
VERDICT_WORDS = {
    "pass": in_context("verdict", "pass"),
    "fail": in_context("verdict", "fail"),
    "undetermined": in_context("verdict", "undetermined"),
    "not_applicable": in_context("verdict", "not applicable"),
}
STANDINGS = {"statutory": Text("statutory"), "recommendation": Text("recommendation"), "advisory": Text("advisory")}
FORMAT = "keelmark-result/1"


@dataclass(frozen=True)
class CheckResult:
    """One check on one subject. Numbers are in `unit`; the margin is negative where a limit is not met.

    Where the data prove only a bound, `bound` says whether the true value is `at_least` or `at_most` `value`.
    `side` is the side that governs, for a ship whose sides differ. For a damage, `part_of` names its loading condition.
    """

    rule_set: str
    id: str
    subject: str
    title: str
    cite: str | None
    verdict: Verdict
    value: float | bool | None = None
    unit: str = ""
    at_least: float | None = None
    at_most: float | None = None
    margin: float | None = None
    formula: str | None = None
    reason: str | None = None
    bound: Literal["at_least", "at_most"] | None = None
    exclusive: bool = False
    side: str | None = None
    provenance: str | None = None
    part_of: str | None = None


@dataclass(frozen=True)
class Figure:
    """A `let` value of a rule set, or a main fact of a subject (no `rule_set`) with the kind of input it came from.

    The facts of a damage have a `rule_set`, since each set floods it in its own way.
    """

    rule_set: str | None
    subject: str
    name: str
    title: str
    value: float | bool | str | None
    unit: str
    bound: Literal["at_least", "at_most"] | None = None
    origin: str | None = None


@dataclass(frozen=True)
class Note:
    """A note, an assumption or a restriction."""

    rule_set: str | None
    subject: str | None
    text: str


@dataclass(frozen=True)
class RuleSetInfo:
    """One edition of a rule set, with its verdict if it was assessed.

    `reason` says why a set was not assessed. Such a set has a verdict only if it was left out and is not met on the
    record's data. `shadows` names the edition that a rule folder has set aside.
    """

    id: str
    edition: str
    title: str
    source: str
    standing: str
    verdict: Verdict | None = None
    reason: str | None = None
    shadows: str | None = None


@dataclass(frozen=True)
class FileInfo:
    """A file that the result rests on, with its hash."""

    name: str
    sha256: str


@dataclass(frozen=True)
class VesselInfo:
    """What identifies the vessel."""

    name: str
    type: str | None
    imo_number: str | None
    eni_number: str | None


@dataclass(frozen=True)
class Result:
    """The verdict on a record, with all that it rests on.

    `date` is the day of the assessment, and `as_of` the day whose rules were used.
    """

    verdict: Verdict
    reason: str | None
    vessel: VesselInfo
    engine: str
    date: datetime.date
    as_of: datetime.date
    rule_sets: tuple[RuleSetInfo, ...]
    not_assessed: tuple[RuleSetInfo, ...]
    preconditions: tuple[CheckResult, ...]
    checks: tuple[CheckResult, ...]
    figures: tuple[Figure, ...]
    restrictions: tuple[Note, ...]
    notes: tuple[Note, ...]
    inputs: tuple[FileInfo, ...]
    rule_files: tuple[FileInfo, ...]

    def to_dict(self) -> dict[str, Any]:
        """The result in the format `keelmark-result/1`, in English."""
        return {"format": FORMAT, **plain(self)}

    def to_json(self) -> str:
        """The same as `to_dict`, as one line of JSON."""
        return json.dumps(self.to_dict(), allow_nan=False)


def plain(value: Any, language: Language = ENGLISH) -> Any:
    """A value of a result as JSON has it. Its texts are in this language; keys, ids and verdicts never change."""
    if value is None or isinstance(value, int | float):
        return value
    if isinstance(value, tuple):
        return [plain(item, language) for item in value]
    if is_dataclass(value):
        return {field.name: plain(getattr(value, field.name), language) for field in fields(value)}
    return say(value, language)


def overall(verdicts: list[Verdict]) -> Verdict:
    """The verdict on several checks together. It is a pass only if one passed, and none failed or is undetermined."""
    if "fail" in verdicts:
        return "fail"
    return "pass" if "pass" in verdicts and "undetermined" not in verdicts else "undetermined"
