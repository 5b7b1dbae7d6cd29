"""Judgements and values as the entries of a result."""

import math
from dataclasses import replace
from datetime import date
from typing import Any, Literal

from keelmark.core import units
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Nothing, Span
from keelmark.engine.display import SIGNS, shown
from keelmark.engine.judging import BADNESS, Judgement
from keelmark.engine.remarks import filled
from keelmark.engine.result import CheckResult, Figure
from keelmark.engine.scope import Scope
from keelmark.facts.searches import Answer
from keelmark.formula import working
from keelmark.formula.evaluator import Evaluation

_SHORT = Text("{value} does not meet {limit}.")
_UNMET = Text("The requirement is not met.")
_NOT_APPLICABLE = Text("Applies only where {condition}.")


def in_unit(value: float, unit: units.Unit) -> float:
    """A value in SI units, converted.

    Thirteen digits are finer than any comparison, and drop the noise of converting.
    """
    return float(f"{value / unit.size:.13g}") + 0.0


def steps(evaluation: Evaluation, scope: Scope, unit: units.Unit, significant: int = working.SIGNIFICANT) -> Text:
    """A formula three ways: in symbols, in numbers, and its result."""
    parts = [working.in_symbols(evaluation.formula)]
    if evaluation.formula.root.kind not in ("name", "literal"):
        parts.append(working.in_numbers(evaluation, scope.unit_of, significant))
    if (result := working.show_value(evaluation.value, unit, significant)) is not None:
        parts.append(result)
    if evaluation.formula.root.kind == "literal" and evaluation.formula.root.unit == unit:
        return parts[0]
    return join(" → " if evaluation.formula.type.kind == "yes or no" else " = ", dict.fromkeys(parts))


def _formula(judgement: Judgement) -> Text | None:
    check, scope, value = judgement.check, judgement.scope, judgement.value
    if value is None:
        return None
    pairs = filter(None, map(judgement.compared, judgement.limits))
    digits = max((working.digits_to_tell_apart(*pair) for pair in pairs), default=working.SIGNIFICANT)
    parts = [steps(value, scope, check.unit, digits)]
    for key, limit in judgement.limits.items():
        required = Text("required {sign} {limit}")
        parts.append(required.fill(sign=SIGNS[key, check.exclusive], limit=steps(limit, scope, check.unit, digits)))
    return join("; ", parts)


def check_result(judgement: Judgement, *, with_working: bool = True, part_of: str | None = None) -> CheckResult:
    """A judgement as a result reports it, with its figures in the check's own unit."""
    check, scope, margins = judgement.check, judgement.scope, judgement.margins
    value: Any = judgement.value.value if judgement.value else None
    limits: dict[str, Any] = {key: limit.value for key, limit in judgement.limits.items()}
    bound: Literal["at_least", "at_most"] | None = None
    for key in sorted(margins, key=lambda key: -margins[key]):  # the one that governs comes last
        pair = judgement.compared(key)
        assert pair
        if judgement.value and isinstance(span := judgement.value.value, Span):
            bound = "at_least" if pair[0] == span.low else "at_most"
        value, limits[key] = pair

    def number(figure: object) -> float | None:
        return in_unit(figure, check.unit) if isinstance(figure, float) else None

    result = CheckResult(
        rule_set=scope.rules.id,
        id=check.id,
        subject=scope.subject,
        title=check.title,
        cite=check.cite,
        verdict=judgement.verdict,
        value=value if isinstance(value, bool) else number(value),
        unit=check.unit.symbol,
        at_least=number(limits.get("at_least")),
        at_most=number(limits.get("at_most")),
        margin=number(min(margins.values(), default=None)),
        formula=_formula(judgement) if with_working else None,
        bound=bound,
        exclusive=check.exclusive,
        side=scope.side if judgement.value else None,
        provenance=check.provenance,
        part_of=part_of,
    )
    return result if judgement.verdict == "pass" else replace(result, reason=_reason(judgement, result))


def _reason(judgement: Judgement, result: CheckResult) -> Text:
    check = judgement.check
    if judgement.doubt is not None:
        return judgement.doubt.reason
    if judgement.verdict == "not_applicable":
        assert check.applies
        return _NOT_APPLICABLE.fill(condition=working.in_symbols(check.applies))
    figures = shown(result)
    if check.remedy and not check.limits:
        return filled(check.remedy, judgement.scope)
    cause = judgement.remark or (_SHORT.fill(value=figures.value, limit=figures.limit) if check.limits else _UNMET)
    return join(" ", [cause, filled(check.remedy, judgement.scope)] if check.remedy else [cause])


def figure(
    rule_set: str | None, subject: str, name: str, title: Text, value: Any, unit: units.Unit, origin: str | None = None
) -> Figure | None:
    """A value as a figure of the result; None if it is unknown, or is no single value."""
    bound: Literal["at_least", "at_most"] | None = None
    if isinstance(value, Span):
        bound, value = ("at_least", value.low) if math.isfinite(value.low) else ("at_most", value.high)
    if isinstance(value, float):
        value = in_unit(value, unit)
    elif isinstance(value, Nothing):
        value = None
    elif isinstance(value, date):
        value = value.isoformat()
    elif not isinstance(value, bool | str):
        return None
    return Figure(rule_set, subject, name, title, value, unit.symbol, bound, origin)


def answer_figure(subject: str, answer: Answer) -> Figure:
    """What a search has found, as a figure of the result."""
    return Figure(None, subject, answer.name, answer.title, answer.value, answer.unit, answer.bound)


def worst_of_each(checks: list[CheckResult]) -> list[CheckResult]:
    """Where two editions of a set make the same check, a result has the one with the worse verdict or margin."""
    same: dict[tuple[str, str, str], list[CheckResult]] = {}
    for check in checks:
        same.setdefault((check.rule_set, check.subject, check.id), []).append(check)
    return [min(each, key=lambda check: (BADNESS[check.verdict], check.margin or 0.0)) for each in same.values()]
