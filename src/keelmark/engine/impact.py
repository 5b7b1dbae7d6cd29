"""What a draft amendment would do to a vessel."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from keelmark.engine.assessment import Assessment
from keelmark.engine.result import CheckResult, Result, Verdict
from keelmark.facts.record import Record
from keelmark.rulesets.library import Rules


@dataclass(frozen=True)
class CheckImpact:
    """One check whose verdict changes.

    A verdict is None where that side has no such check.
    """

    rule_set: str
    id: str
    subject: str
    old: Verdict | None
    new: Verdict | None
    old_margin: float | None
    new_margin: float | None
    unit: str


@dataclass(frozen=True)
class Impact:
    """A vessel's verdict under the old rules and the new, with the checks whose verdict differs."""

    vessel: str
    old: Verdict
    new: Verdict
    checks: tuple[CheckImpact, ...]


@dataclass(frozen=True)
class ComparedRules:
    """The rules on one side of a comparison."""

    library: Rules
    named: Sequence[str] = ()
    as_of: date | None = None

    def judge(self, record: Record) -> Result:
        """The result of a record by these rules, without the working."""
        return Assessment(record, self.library, self.named, self.as_of).in_brief()


def impact(record: Record, old: ComparedRules, new: ComparedRules) -> Impact:
    """Judge a record by the old rules and by the new, and list what changes.

    Checks are paired by id, so that an overlay under another name can be held against its base.
    """
    was, now = old.judge(record), new.judge(record)
    shared = {check.rule_set for check in was.checks} & {check.rule_set for check in now.checks}

    def keyed(result: Result) -> dict[tuple[str | None, str, str], CheckResult]:
        return {(c.rule_set if c.rule_set in shared else None, c.subject, c.id): c for c in result.checks}

    before, after, changed = keyed(was), keyed(now), []
    for key, check in (before | after).items():
        a, b = before.get(key), after.get(key)
        verdicts = [each.verdict if each else None for each in (a, b)]
        if verdicts[0] != verdicts[1] and not set(verdicts) <= {None, "not_applicable"}:
            margins = [each.margin if each and each.unit == check.unit else None for each in (a, b)]
            changed.append(
                CheckImpact(
                    check.rule_set,
                    check.id,
                    check.subject,
                    verdicts[0],
                    verdicts[1],
                    margins[0],
                    margins[1],
                    check.unit,
                )
            )
    return Impact(was.vessel.name, was.verdict, now.verdict, tuple(changed))
