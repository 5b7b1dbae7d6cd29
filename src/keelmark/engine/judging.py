"""The verdict on one check. Whatever is not proved to pass does not pass."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from keelmark.core.translation import Text
from keelmark.core.unknowns import Nothing, Span, Unknown, merge, obstacle
from keelmark.engine.result import Verdict
from keelmark.engine.scope import Scope
from keelmark.formula.arithmetic import bounds, compare, doubts, equal
from keelmark.formula.evaluator import Evaluation
from keelmark.rulesets.compiled import Check

OPERATORS = {("at_least", False): ">=", ("at_least", True): ">", ("at_most", False): "<=", ("at_most", True): "<"}
BADNESS: dict[Verdict, int] = {"fail": 0, "undetermined": 1, "pass": 2, "not_applicable": 3}
_NO_VALUE = Text("There is no such value, so the limit is not met.")
_NO_LIMIT = obstacle("The limit is none, so there is nothing to judge by.")


@dataclass
class Judgement:
    """The verdict on one check, with the evaluations that led to it.

    `doubt` is why it is undetermined; `remark` explains a fail that has no figure.
    """

    check: Check
    scope: Scope
    verdict: Verdict
    value: Evaluation | None = None
    limits: dict[str, Evaluation] = field(default_factory=dict)
    doubt: Unknown | None = None
    remark: Text | None = None

    def compared(self, key: str) -> tuple[float, float] | None:
        """The value and one limit. Where one is known only as a range, the end that decides the verdict is taken."""
        value, limit = self.value.value if self.value else None, self.limits[key].value
        if not isinstance(value, float | Span) or not isinstance(limit, float | Span):
            return None
        low_value = (key == "at_least") == (self.verdict != "fail")
        pair = bounds(value)[not low_value], bounds(limit)[low_value]
        return pair if all(map(math.isfinite, pair)) else None

    @property
    def margins(self) -> dict[str, float]:
        """By how much each limit is met, in SI units; negative where it is not.

        Empty unless the check passes or fails.
        """
        if self.verdict not in ("pass", "fail"):
            return {}
        pairs = {key: pair for key in self.limits if (pair := self.compared(key))}
        return {key: 0.0 if equal(a, b) else a - b if key == "at_least" else b - a for key, (a, b) in pairs.items()}

    @property
    def rank(self) -> tuple[int, float]:
        """A key that sorts the worst verdict first, and then the least margin."""
        return BADNESS[self.verdict], min(self.margins.values(), default=-math.inf)


def judge(check: Check, scope: Scope, blockers: Sequence[Unknown] = ()) -> Judgement:
    """Evaluate a check and compare it with its limits. With any `blockers` it is undetermined, whatever its figures."""
    applies = scope.holds(check.applies)
    if applies is False:
        return Judgement(check, scope, "not_applicable")
    value = scope.run(check.value)
    limits = {key: scope.run(formula) for key, formula in check.limits.items()}
    answers = [_meets(value.value, OPERATORS[key, check.exclusive], limit.value) for key, limit in limits.items()]
    answers = answers or [value.value]
    blocking = [*blockers, applies] if isinstance(applies, Unknown) else blockers
    unsure = [answer for answer in answers if isinstance(answer, Unknown)]
    if not blocking and any(answer is False for answer in answers):
        remark = (check.if_none or _NO_VALUE) if isinstance(value.value, Nothing) else None
        return Judgement(check, scope, "fail", value, limits, remark=remark)
    if not blocking and all(answer is True for answer in answers):
        return Judgement(check, scope, "pass", value, limits)
    return Judgement(check, scope, "undetermined", value, limits, merge([*blocking, *unsure]))


def _meets(value: object, operator: str, limit: object) -> bool | Unknown:
    if isinstance(value, Nothing):
        return False
    unknowns = [x for x in (value, _NO_LIMIT if isinstance(limit, Nothing) else limit) if isinstance(x, Unknown)]
    return merge([*unknowns, doubts(value, limit)]) if unknowns else compare(operator, value, limit)
