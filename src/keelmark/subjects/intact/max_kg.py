"""How far a loading condition can go, found by judging variants of it by whichever rule sets were chosen."""

import copy
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from keelmark.core.unknowns import Unknown, obstacle
from keelmark.engine.guarding import findings_on_rows
from keelmark.engine.judging import Judgement
from keelmark.engine.run import Run
from keelmark.engine.screening import is_audit
from keelmark.facts.base import attempt, known
from keelmark.facts.guard import Finding
from keelmark.rulesets.compiled import RuleSet
from keelmark.subjects.intact import variants
from keelmark.subjects.intact.audit import ConditionFacts

SCAN_STEPS = 40
MILLIMETRE = 0.001
_NO_CHECKS = obstacle("No check applies to it.", "Er is geen toets van toepassing.")


class Criteria:
    """The chosen checks on a condition, less any audit of declared figures: that says nothing about a variant."""

    def __init__(
        self, rule_sets: Sequence[RuleSet], hindrances: Sequence[Unknown], findings: Sequence[Finding]
    ) -> None:
        chosen = ((rules, rules.checks_on("condition")) for rules in rule_sets)
        self._checks = [(rules, own) for rules, checks in chosen if (own := [c for c in checks if not is_audit(c)])]
        self._hindrances, self._findings = hindrances, findings

    def __bool__(self) -> bool:
        return bool(self._checks)

    def at(self, variant: ConditionFacts) -> "Criteria":
        """For a variant at another displacement, which uses other rows of the booklet."""
        criteria = copy.copy(self)
        criteria._findings = [*self._findings, *findings_on_rows(variant)]
        return criteria

    def unmet(self, condition: ConditionFacts) -> Judgement | Unknown | None:
        """A check that fails, or else one that is undetermined; None if the condition passes."""
        undetermined, passed = None, False
        for rules, checks in self._checks:
            run = Run.of(rules, condition, self._hindrances, self._findings)
            for judgement in map(run.judge, checks):
                if judgement.verdict == "fail":
                    return judgement
                passed |= judgement.verdict == "pass"
                undetermined = undetermined or (judgement if judgement.verdict == "undetermined" else None)
        return undetermined or (None if passed else _NO_CHECKS)


@dataclass(frozen=True)
class Limit:
    """`value` is None where nothing passes. `governing` is what stops it going further; None if nothing was found to.

    `gaps` are the ranges under the limit that do not pass either.
    """

    value: float | None
    governing: Judgement | None
    gaps: list[tuple[float, float]] = field(default_factory=list)


def _edge(good: int, bad: int, passes: Callable[[int], bool]) -> int:
    """The last whole number that passes, on the way from one that does to one that does not."""
    while abs(bad - good) > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good


def _why_none(outcomes: Sequence[Judgement | Unknown | None]) -> Limit | Unknown:
    """Nothing passed: because something is unknown, or because each variant fails."""
    for outcome in outcomes:
        if isinstance(outcome, Unknown):
            return outcome
        if outcome and outcome.doubt is not None:
            return outcome.doubt
    last = outcomes[0]
    assert isinstance(last, Judgement)
    return Limit(None, last)


def max_vcg(condition: ConditionFacts, criteria: Criteria) -> Limit | Unknown:
    """In whole millimetres, rounded down. It scans first: a stiffer ship rolls further, so a lower KG can fail too."""
    return attempt(lambda: _max_vcg(condition, criteria))


def _max_vcg(condition: ConditionFacts, criteria: Criteria) -> Limit | Unknown:
    actual, gm = known(condition.fluid_vcg, condition.gm)
    criteria.unmet(condition)  # works out, once, the facts that the variants share
    shape = condition.hull.shape
    bottom = 0.0 if isinstance(shape, Unknown) else float(shape.solid.low[2])
    reach = max(abs(actual + gm - bottom), MILLIMETRE * SCAN_STEPS)
    outcomes: dict[int, Judgement | Unknown | None] = {}

    def passes(millimetres: int) -> bool:
        if millimetres not in outcomes:
            outcomes[millimetres] = criteria.unmet(variants.with_vcg(condition, millimetres * MILLIMETRE))
        return outcomes[millimetres] is None

    heights = [
        bottom + reach * step / SCAN_STEPS for step in (*range(SCAN_STEPS + 2), 1.5 * SCAN_STEPS, 3 * SCAN_STEPS)
    ]
    scan = sorted({math.floor(height / MILLIMETRE + 1e-6) for height in (*heights, actual)})
    passing = [index for index, height in enumerate(scan) if passes(height)]
    if not passing:
        return _why_none([outcomes[height] for height in scan])
    top = passing[-1]
    if top == len(scan) - 1:
        return Limit(scan[top] * MILLIMETRE, None)
    limit = _edge(scan[top], scan[top + 1], passes)
    governing = outcomes[limit + 1]
    for step in range(20):  # the higher G trims a hull a little differently, which the quick variants leave out
        if (unmet := criteria.unmet(variants.with_vcg(condition, limit * MILLIMETRE, refloat=True))) is None:
            break
        limit, governing = limit - 2**step, unmet
    starts = [index for index in passing if index and index - 1 not in passing]
    ends = [max((i for i in passing if i < start), default=None) for start in starts]
    gaps = [
        (
            (scan[0] if end is None else _edge(scan[end], scan[end + 1], passes)) * MILLIMETRE,
            _edge(scan[start], scan[start - 1], passes) * MILLIMETRE,
        )
        for start, end in zip(starts, ends, strict=True)
    ]
    return Limit(limit * MILLIMETRE, governing if isinstance(governing, Judgement) else None, gaps)


def least_ballast(
    condition: ConditionFacts, criteria: Criteria, position: tuple[float, float, float]
) -> Limit | Unknown:
    """In whole kilograms, rounded up."""

    def search() -> Limit | Unknown:
        displacement, covered = known(condition.displacement), variants.displacement_range(condition)
        outcomes: dict[int, Judgement | Unknown | None] = {}

        def passes(mass: int) -> bool:
            ballasted = variants.with_ballast(condition, float(mass), *position)
            outcomes[mass] = criteria.at(ballasted).unmet(ballasted)
            return outcomes[mass] is None

        most = covered[-1] - displacement
        masses = {most * (step / SCAN_STEPS) ** 2 for step in range(SCAN_STEPS + 1)} | {
            d - displacement for d in covered[:200]
        }
        scan = sorted({0, *(round(mass) for mass in masses if mass > 0)})
        first = next((index for index, mass in enumerate(scan) if passes(mass)), None)
        if first is None:
            return _why_none(list(outcomes.values()))
        mass = _edge(scan[first], scan[first - 1], passes) if first else 0
        governing = outcomes.get(mass - 1)
        return Limit(float(mass), governing if isinstance(governing, Judgement) else None)

    return attempt(search)
