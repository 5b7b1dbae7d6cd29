"""The charts that a rule file asks for: a lever curve with its shaded areas, or one figure against another."""

import math
from collections.abc import Sequence

import numpy as np

from keelmark.core.spline import Spline
from keelmark.core.translation import Text, join
from keelmark.core.units import show
from keelmark.core.unknowns import Span
from keelmark.engine.scope import Scope
from keelmark.facts.curves import SIDES, Curve
from keelmark.facts.exhibits import Axis, Callout, Chart, Guide, Point, Region, Series
from keelmark.formula.evaluator import Formula
from keelmark.rulesets.compiled import RuleChart, Sweep

_FURTHEST = math.radians(90)


def rule_chart(wanted: RuleChart, scope: Scope) -> Chart | None:
    """What is unknown is left out; without its curve there is no chart."""
    return _swept(wanted, wanted.sweep, scope) if wanted.sweep else _levers(wanted, scope)


def _guides(lines: Sequence[tuple[Text, Formula]], scope: Scope, unit: str) -> list[Guide]:
    values = ((label, scope.run(formula).value) for label, formula in lines)
    return [Guide(join(" ", [label, show(at, unit, 4)]), at) for label, at in values if isinstance(at, float)]


def _swept(wanted: RuleChart, sweep: Sweep, scope: Scope) -> Chart | None:
    start, end, let = scope.run(sweep.start).value, scope.run(sweep.end).value, scope.rules.lets[wanted.shown.text]
    if not isinstance(start, float) or not isinstance(end, float):
        return None
    values = ((x, scope.supposing(sweep.fact, x).run(wanted.shown).value) for x in np.linspace(start, end, 60).tolist())
    if len(points := [(x, y) for x, y in values if isinstance(y, float)]) < 2:
        return None
    across, up = scope.unit_of(sweep.fact).symbol, let.unit.symbol
    here = scope.value(sweep.fact), scope.run(wanted.shown).value
    return Chart(
        wanted.title,
        Axis(sweep.title, across),
        Axis(let.title, up),
        [Series("", points)],
        verticals=_guides(wanted.marks, scope, across),
        horizontals=_guides(wanted.levels, scope, up),
        callouts=[Callout(show(here[1], up), here)] if all(isinstance(part, float) for part in here) else [],
    )


def _levers(wanted: RuleChart, scope: Scope) -> Chart | None:
    curve = scope.run(wanted.shown).value
    if not isinstance(curve, Curve):
        return None

    def number(formula: Formula) -> float | None:
        value = scope.run(formula).value
        value = value.low if isinstance(value, Span) else value
        return value if isinstance(value, float) and math.isfinite(value) else None

    def points(start: float, end: float, of: Spline = curve.spline) -> list[Point]:
        return [(heel, of(heel)) for heel in np.linspace(start, end, 70).tolist()]

    def floor(formula: Formula) -> Spline | None:
        if isinstance(value := scope.run(formula).value, Curve):
            return value.spline
        return None if (level := number(formula)) is None else Spline([-math.pi, math.pi], [level] * 2, [0.0] * 2)

    regions, first = [], 0.0
    for area in wanted.areas:
        start, end, level = number(area.start), number(area.end), floor(area.level)
        if start is not None and end is not None and level is not None and curve.start <= start < min(end, curve.end):
            end, first = min(end, curve.end, level.knots[-1]), min(first, start)
            size = abs(curve.spline.integral(start, end) - level.integral(start, end))
            legend = join(": ", [area.label, show(size, "m.rad")])
            regions.append(Region(area.label, legend, [*points(start, end), *points(end, start, level)]))
    last = _last_of_interest(curve)
    series = [Series(Text("GZ"), points(first, min(curve.end, last)))]
    if curve.end < last:
        series.append(Series(Text("GZ past flooding"), points(curve.end, last), "dashed"))
    levers = [(label, lever) for label, at in wanted.levels if isinstance(lever := scope.run(at).value, Curve)]
    for index, (label, lever) in enumerate(levers):
        line = points(max(first, lever.start), min(last, lever.end), lever.spline)
        series.append(Series(label, line, "third" if index % 2 else "second"))
    return Chart(
        join(", ", [wanted.title, SIDES[scope.side]]) if scope.side else wanted.title,
        Axis(Text("Heel"), "deg"),
        Axis(Text("Lever"), "m"),
        series,
        regions,
        _guides(wanted.marks, scope, "deg"),
        _guides(wanted.levels, scope, "m"),
    )


def _last_of_interest(curve: Curve) -> float:
    """A little past the angle of vanishing stability, so that the negative range does not dwarf the rest."""
    end = min(curve.spline.knots[-1], _FURTHEST)
    falls = [heel for heel, rising in curve.spline.crossings(0.0, 0.0, end) if not rising]
    return min(end, max(math.radians(50), falls[-1] + math.radians(3))) if falls else end
