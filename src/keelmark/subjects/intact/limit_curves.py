"""What `keelmark limits` reports: each condition's limit and ballast, and the limit over a range of displacements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from keelmark.core.errors import quoted, refusal, suggestion
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown
from keelmark.engine.assessment import Assessment
from keelmark.engine.criteria import is_left_out
from keelmark.engine.result import Note, Verdict, overall
from keelmark.facts.exhibits import Axis, Callout, Chart, Series
from keelmark.facts.lazy import attempt
from keelmark.facts.searches import Criteria
from keelmark.facts.sections import VESSEL
from keelmark.subjects.intact import variants
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.intact.max_kg import criteria_at, least_ballast, limit_notes, max_vcg

CURVE_POINTS = 17
_SAME_DRAUGHT = 0.01  # m; trim alone changes the draught amidships by about this
_DECLARED = ("flooding_angle", "deck_edge_angle", "windage_area", "windage_lever")


@dataclass(frozen=True)
class Row:
    """The greatest permissible KG at one loading.

    In tonnes and metres. A row with a `condition` is one of the record's; the others lie on the curve.
    """

    condition: str | None
    verdict: Verdict | None
    displacement: float | None
    draught: float | None
    fluid_vcg: float | None
    max_vcg: float | None
    bound: Literal["at_least"] | None
    set_by: str | None
    ballast: float | None
    remarks: tuple[str, ...]


@dataclass(frozen=True)
class Limits:
    """The limit of each loading condition, and the limit over a range of displacements."""

    conditions: tuple[Row, ...]
    curve: tuple[Row, ...]

    def chart(self) -> Chart | None:
        """The limit against displacement, with the conditions marked; None if there is no curve."""
        curve = [(r.displacement * 1000, r.max_vcg) for r in self.curve if r.displacement and r.max_vcg is not None]
        loaded = [
            Callout(str(r.condition)[:24], (r.displacement * 1000, r.fluid_vcg))
            for r in self.conditions
            if r.displacement and r.fluid_vcg
        ]
        if not curve:
            return None
        return Chart(
            Text("Greatest permissible fluid KG, upright and on an even keel"),
            Axis(Text("Displacement"), "t"),
            Axis(Text("Fluid KG"), "m"),
            # No line is drawn across a displacement that has no limit.
            [Series("", curve, "dots"), *self._stretches()],
            callouts=loaded,
        )

    def _stretches(self) -> list[Series]:
        pairs = zip(self.curve, self.curve[1:], strict=False)
        known = [pair for pair in pairs if all(row.max_vcg is not None for row in pair)]
        return [Series("", [((row.displacement or 0) * 1000, row.max_vcg or 0) for row in pair]) for pair in known]


def find_limits(
    assessment: Assessment,
    like: str | None,
    displacements: Sequence[float],
    ballast_at: tuple[float, float, float] | None,
) -> Limits:
    """The greatest KG of each condition and of each displacement (kg), and any ballast that would help.

    The curve takes its water, declarations and rule sets from the condition named `like`. Otherwise that is the first
    one that has damages, or else the first.
    """
    conditions = {c.name: c for c in assessment.dossier.subjects(ConditionFacts) if assessment.criteria(c)}
    if not conditions:
        raise refusal(
            Text("no rule set judges a loading condition of this record. See `keelmark check`, or use --rules.")
        )
    if like is not None and like not in conditions:
        raise refusal(
            Text("there is no condition {like}. {hint}", like=quoted(like), hint=suggestion(like, conditions))
        )
    damaged = (name for name, each in conditions.items() if assessment.groups_in(each))
    model = conditions[like or next(damaged, None) or next(iter(conditions))]
    covered = attempt(lambda: variants.displacement_range(model))
    if not displacements and not isinstance(covered, Unknown):
        spread = np.linspace(covered[0], covered[-1], CURVE_POINTS).tolist()
        displacements = (
            covered
            if len(covered) != 2 and len(covered) <= 60
            else sorted({float(f"{d:.4g}") for d in spread[1:-1]} | {*covered})
        )
    criteria, restrictions = assessment.criteria(model), list(assessment.screening.restrictions())
    level = [] if isinstance(covered, Unknown) else [variants.at_displacement(model, mass) for mass in displacements]
    curve = [_row(variant, criteria_at(criteria, variant)) for variant in level]
    if any(each.section.grain or each.vessel("type") == "oil_tanker" for each in conditions.values()):
        remark = Text(
            "With the grain and the ballast tanks of {name}; --condition names another.", name=quoted(model.name)
        )
        curve = [replace(row, remarks=(*row.remarks, remark)) for row in curve]
    if assessment.groups_in(model):
        curve = [_with_run_off(row, variant, model, criteria) for row, variant in zip(curve, level, strict=True)]
    if _makes_damages(assessment, model):
        deepest = max((each.draught for each in conditions.values() if isinstance(each.draught, float)), default=0.0)
        curve = [_too_deep(row) if (row.draught or 0.0) > deepest + _SAME_DRAUGHT else row for row in curve]
    rows = [_condition_row(assessment, condition, ballast_at, restrictions) for condition in conditions.values()]
    if ids := dict.fromkeys(run.rules.id for _, run in assessment.runs if any(map(is_left_out, run.to_make))):
        remark = Text("The limit and the ballast leave {ids} out. --vary judges by all rules.", ids=", ".join(ids))
        rows, curve = ([replace(row, remarks=(*row.remarks, remark)) for row in each] for each in (rows, curve))
    return Limits(tuple(rows), tuple(curve))


def _makes_damages(assessment: Assessment, condition: ConditionFacts) -> bool:
    """Whether a rule set makes its own damages. They go by the record's deepest waterline, and hold no deeper."""
    return any(group.rules.breaches for group in assessment.groups_in(condition))


def _too_deep(row: Row) -> Row:
    remark = Text("No limit is given, since a deeper ship may have other damages. Add a condition at this draught.")
    return replace(row, max_vcg=None, bound=None, set_by=None, remarks=(remark,))


def _row(condition: ConditionFacts, criteria: Criteria) -> Row:
    limit = max_vcg(condition, criteria)
    found = None if isinstance(limit, Unknown) else limit
    remarks = limit_notes(limit)
    return Row(
        condition=None,
        verdict=None,
        displacement=_rounded(condition.displacement, 1000),
        draught=_rounded(condition.draught),
        fluid_vcg=None,
        max_vcg=_rounded(found and found.value),
        bound=found.bound if found else None,
        set_by=found.set_by if found else None,
        ballast=None,
        remarks=(*remarks, Text("No KG passes.")) if found and found.value is None else tuple(remarks),
    )


def _with_run_off(row: Row, variant: ConditionFacts, model: ConditionFacts, criteria: Criteria) -> Row:
    """The lower of the limits with empty tanks and with the model's liquids, which can run off in a damage."""
    if (laden := variants.with_its_liquids(variant, model)) and row.max_vcg is not None:
        other = _row(laden, criteria_at(criteria, laden))
        row = (
            replace(other, remarks=(*other.remarks, *row.remarks))
            if (other.max_vcg or -math.inf) < row.max_vcg
            else row
        )
    remark = Text(
        "For damage, only with empty tanks or those of {name}. With other fillings the limit may be lower: check "
        "them as a condition.",
        name=quoted(model.name),
    )
    return replace(row, remarks=(*dict.fromkeys(row.remarks), remark))


def _rounded(value: object, size: float = 1) -> float | None:
    return round(value / size, 3) if isinstance(value, float) else None


def _condition_row(
    assessment: Assessment,
    condition: ConditionFacts,
    position: tuple[float, float, float] | None,
    restrictions: Sequence[Note],
) -> Row:
    criteria = assessment.criteria(condition)
    verdicts = [verdict for run in assessment.runs_on(condition) for verdict in run.verdicts]
    verdict = overall([*verdicts, *(group.verdict for group in assessment.groups_in(condition))])
    row = replace(
        _row(condition, criteria), condition=condition.name, verdict=verdict, fluid_vcg=_rounded(condition.fluid_vcg)
    )
    holds_only = (note.text for note in restrictions if note.subject in (VESSEL, condition.name))
    row = replace(row, remarks=(*row.remarks, *holds_only))
    if criteria.unmet(condition) is None:
        return row
    if position is None:
        return replace(
            row, remarks=(*row.remarks, Text("--ballast-at X,Y,Z finds the ballast that would make it pass."))
        )
    ballast = least_ballast(condition, criteria, position)
    if isinstance(ballast, Unknown) or ballast.value is None:
        why = [ballast.reason] if isinstance(ballast, Unknown) else []
        remark = join(" ", [Text("No ballast at that position was found to make it pass."), *why])
        return replace(row, remarks=(*row.remarks, remark))
    kept = [
        name
        for name in _DECLARED
        if condition.origin(name) == "declared" and isinstance(getattr(condition.section, name), float)
    ]
    caution = (
        [
            Text(
                "The ballast takes the declared {names} to hold at the deeper draught. Check that.",
                names=", ".join(kept),
            )
        ]
        if kept
        else []
    )
    if _makes_damages(assessment, condition):
        trial = Text(
            "No ballast is given, since a deeper ship may have other damages. Try {mass:g} t as a new condition.",
            mass=_rounded(ballast.value, 1000),
        )
        return replace(row, remarks=(*row.remarks, trial))
    return replace(row, ballast=_rounded(ballast.value, 1000), remarks=(*row.remarks, *caution))
