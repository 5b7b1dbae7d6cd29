"""The greatest KG and the least ballast at which a loading condition passes, found by judging changed copies of it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown
from keelmark.facts.lazy import attempt, require
from keelmark.facts.searches import Answer, Criteria, SearchResult, Unmet
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.intact import variants
from keelmark.subjects.intact.facts import ConditionFacts

SCAN_STEPS = 40
MILLIMETRE = 0.001


_TITLE = Text("Greatest permissible fluid KG")

_GOVERNS = Text("Check that sets it")

_UNKNOWN = Text("The greatest permissible KG is not known. {reason}")

_GAP = Text("A fluid KG from {low} up to {high} does not pass either, although it is under the greatest permissible.")


@dataclass(frozen=True)
class Limit:
    """Where a search has ended, in SI units.

    `value` is None where nothing passes. `governing` is what stops it going further; None if nothing was found to.

    `gaps` are the ranges under the limit that do not pass either.
    """

    value: float | None
    governing: Unmet | None
    gaps: list[tuple[float, float]] = field(default_factory=list)

    @property
    def set_by(self) -> str | None:
        """The check that governs, as `rule-set/check`."""
        return self.governing.check if self.governing else None

    @property
    def bound(self) -> Literal["at_least"] | None:
        """`at_least` where the search ended on an undetermined check, or on none: the true limit may be higher."""
        return None if self.governing and self.governing.doubt is None else "at_least"


def search(condition: ConditionFacts, criteria: Criteria) -> SearchResult:
    """The greatest permissible KG and the check that sets it, as a result reports them."""
    limit = max_vcg(condition, criteria)
    if isinstance(limit, Unknown):
        return SearchResult([], limit_notes(limit))
    value = None if limit.value is None else round(limit.value, 3)
    answers = [
        Answer("max_vcg", _TITLE, Text("KG"), value, "m", limit.bound),
        Answer("max_vcg_check", _GOVERNS, Text("set by"), limit.set_by, ""),
    ]
    return SearchResult(answers, limit_notes(limit))


def limit_notes(limit: Limit | Unknown) -> list[Text]:
    """Why there is no limit, or else each range of KG under it that does not pass either."""
    if isinstance(limit, Unknown):
        return [_UNKNOWN.fill(reason=limit.reason)]
    return [_GAP.fill(low=show(low, "m", 5), high=show(high, "m", 5)) for low, high in limit.gaps]


def criteria_at(criteria: Criteria, variant: ConditionFacts) -> Criteria:
    """The criteria for a variant at another displacement. With a booklet, the rows that it uses are guarded too."""
    return criteria.at(variant) if variant.dossier.find(Booklet) else criteria


def _edge(good: int, bad: int, passes: Callable[[int], bool]) -> int:
    """The last whole number that passes, on the way from one that does to one that does not."""
    while abs(bad - good) > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return good


def _why_none(outcomes: Sequence[Unmet | Unknown | None]) -> Limit | Unknown:
    """Nothing passed: because something is unknown, or because each variant fails."""
    for outcome in outcomes:
        if isinstance(outcome, Unknown):
            return outcome
        if outcome and outcome.doubt is not None:
            return outcome.doubt
    last = outcomes[0]
    assert isinstance(last, Unmet)
    return Limit(None, last)


def max_vcg(condition: ConditionFacts, criteria: Criteria) -> Limit | Unknown:
    """The greatest fluid KG at which the condition passes, in metres, rounded down to the millimetre.

    The whole range is scanned first. A stiffer ship rolls further, so a lower KG can fail too.
    """
    return attempt(lambda: _max_vcg(condition, criteria))


def _max_vcg(condition: ConditionFacts, criteria: Criteria) -> Limit | Unknown:
    scan, own = _heights(condition), criteria.own
    limit = _intact_limit(condition, own, scan)
    if own is criteria or isinstance(limit, Unknown) or limit.value is None:
        return limit
    return _lowered_for_damage(condition, criteria, scan, limit)


def _heights(condition: ConditionFacts) -> list[int]:
    """The fluid KGs to try first, in millimetres."""
    actual, gm = require(condition.fluid_vcg, condition.gm)
    shape = condition.hull.shape
    bottom = 0.0 if isinstance(shape, Unknown) else float(shape.solid.low[2])
    reach = max(abs(actual + gm - bottom), MILLIMETRE * SCAN_STEPS)
    heights = [
        bottom + reach * step / SCAN_STEPS for step in (*range(SCAN_STEPS + 2), 1.5 * SCAN_STEPS, 3 * SCAN_STEPS)
    ]
    return sorted({math.floor(height / MILLIMETRE + 1e-6) for height in (*heights, actual)})


def _lowered_for_damage(
    condition: ConditionFacts, criteria: Criteria, scan: list[int], intact: Limit
) -> Limit | Unknown:
    """Each damage that does not pass lowers the limit to its own, until all pass at one KG."""

    def unmet(by: Criteria, millimetres: int) -> Unmet | Unknown | None:
        return by.unmet(variants.with_vcg(condition, millimetres * MILLIMETRE))

    limit, governing = round((intact.value or 0.0) / MILLIMETRE), intact.governing
    while (outcome := unmet(criteria, limit)) is not None:
        one = criteria.last_unmet

        def passes(millimetres: int, one: Criteria = one) -> bool:
            return unmet(one, millimetres) is None

        lower = [height for height in reversed(scan) if height < limit]
        if (good := next(filter(passes, lower), None)) is None:
            return _why_none([unmet(one, scan[0]) or outcome])
        limit = _edge(good, min(height for height in (limit, *lower) if height > good), passes)
        governing = above if isinstance(above := unmet(one, limit + 1), Unmet) else None
    return Limit(limit * MILLIMETRE, governing, [gap for gap in intact.gaps if gap[1] <= limit * MILLIMETRE])


def _intact_limit(condition: ConditionFacts, criteria: Criteria, scan: list[int]) -> Limit | Unknown:
    criteria.unmet(condition)  # works out, once, the facts that the variants share
    outcomes: dict[int, Unmet | Unknown | None] = {}

    def passes(millimetres: int) -> bool:
        if millimetres not in outcomes:
            outcomes[millimetres] = criteria.unmet(variants.with_vcg(condition, millimetres * MILLIMETRE))
        return outcomes[millimetres] is None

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
    return Limit(limit * MILLIMETRE, governing if isinstance(governing, Unmet) else None, gaps)


def least_ballast(
    condition: ConditionFacts, criteria: Criteria, position: tuple[float, float, float]
) -> Limit | Unknown:
    """The least solid ballast at this position with which the condition passes, in kg, rounded up."""

    def scanned() -> Limit | Unknown:
        displacement, covered = require(condition.displacement), variants.displacement_range(condition)
        outcomes: dict[int, Unmet | Unknown | None] = {}

        def passes(mass: int) -> bool:
            ballasted = variants.with_ballast(condition, float(mass), *position)
            outcomes[mass] = criteria_at(criteria, ballasted).unmet(ballasted)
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
        return Limit(float(mass), governing if isinstance(governing, Unmet) else None)

    return attempt(scanned)
