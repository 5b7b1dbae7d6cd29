"""Values that a rule author writes in a case, read as the rule set's own types say."""

from collections.abc import Mapping
from typing import Any

from keelmark.core import units
from keelmark.core.errors import quoted, suggestion
from keelmark.core.interpolation import interpolate
from keelmark.core.translation import Text
from keelmark.core.unknowns import NOTHING, Unknown, missing
from keelmark.facts.catalogue import catalogue, facts_of
from keelmark.facts.comparisons import Comparison, Pair
from keelmark.facts.heights import Heights
from keelmark.facts.lazy import UnavailableError, require
from keelmark.facts.sections import VESSEL
from keelmark.facts.tabulated_curves import declared_curves
from keelmark.formula.tables import Rows
from keelmark.formula.types import YES_OR_NO, Type
from keelmark.reading import scalars
from keelmark.reading.numbers import NumberStyle
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.inputs import ONE_CUSTOMARY_UNIT


def stated_types(rules: RuleSet) -> dict[str, tuple[Type, units.Unit]]:
    """Everything that a case may state: the facts, the inputs, and any `let` that it wants to fix."""
    return {
        **{
            f"{kind}.{n}": (a.type, a.unit)
            for kind in (VESSEL, rules.subject, rules.part or VESSEL)
            for n, a in facts_of(kind).items()
        },
        **{f"submitted.{name}": (YES_OR_NO, units.unit("")) for name in (*catalogue().submissions, *rules.inputs)},
        **{f"declared.{name}": (item.type, item.unit) for name, item in rules.inputs.items()},
        **{name: (let.formula.type, let.unit) for name, let in rules.lets.items()},
    }


def read_fact(name: str, given: Any, types: Mapping[str, tuple[Type, units.Unit]], style: NumberStyle) -> Any:
    """The value that a case gives for a fact, an input or a `let`. Raises ValueError."""
    if name not in types:
        raise ValueError(Text("the rule set has no such fact, input or `let`. {hint}", hint=suggestion(name, types)))
    return missing(name) if given in (None, "unknown") else read_value(given, *types[name], style)


def read_value(given: Any, kind: Type, unit: units.Unit, style: NumberStyle) -> Any:
    """A value from a case, read as this type. Raises ValueError."""

    def number(text: Any, symbol: str) -> Any:
        if not isinstance(text, str):
            raise ValueError(Text("must be a single value. Check the brackets."))
        reader = scalars.Measure(
            symbol, bare=symbol in ONE_CUSTOMARY_UNIT or text == "0", or_none=True, least=-1e30, most=1e30
        )
        return reader.read(scalars.Cell(text, "", style))

    if kind.kind == "table":
        return _rows(given, kind, style)
    if kind.kind == "heights" and given == "none":
        return NOTHING
    if kind.kind in ("curve", "heights"):
        if not isinstance(given, dict):
            raise ValueError(Text("is a curve. Write its levers by heel: {0 deg: 0 m, 10 deg: 0.1 m, ...}."))
        points = sorted(
            (number(heel, "deg"), number(lever, "m")) for heel, lever in given.items() if "none" not in (heel, lever)
        )
        if kind.kind == "heights":
            return _heights(points)
        try:
            return require(
                declared_curves([heel for heel, _ in points], [gz for _, gz in points], 0.0, Text("the case")).starboard
            )
        except UnavailableError as error:
            raise ValueError(error.unknown.reason) from None
    if kind.kind == "comparison":
        if not isinstance(given, dict) or given.keys() != {"declared", "ours"} or "none" in given.values():
            raise ValueError(Text("is a comparison. Write {declared: ..., ours: ...}."))
        symbol = unit.symbol
        return Comparison([Pair(number(given["declared"], symbol), number(given["ours"], symbol))], symbol)
    if kind.kind == "number":
        return number(given, unit.symbol)
    if not isinstance(given, str):
        raise ValueError(Text("must be {kind}, not {given}. Check the brackets.", kind=kind, given=quoted(given)))
    text = scalars.Choice.of(*sorted(kind.choices)) if kind.choices else scalars.WORDS
    return {"yes or no": scalars.YES_NO, "date": scalars.DATE}.get(kind.kind, text).read(scalars.Cell(given, "", style))


def _rows(given: Any, kind: Type, style: NumberStyle) -> Rows:
    columns = {name: (column, unit) for name, column, unit in kind.columns}
    if given != "none" and not (isinstance(given, list) and all(isinstance(row, dict) for row in given)):
        raise ValueError(Text("is a table. Write [{column: value, ...}, ...]."))
    rows = [] if given == "none" else given
    empty = {name: missing(name) for name in columns}
    return Rows([empty | {name: read_fact(name, cell, columns, style) for name, cell in row.items()} for row in rows])


def _heights(points: list[tuple[float, float]]) -> Heights:
    """Straight lines between the stated heights, whatever the trim."""

    def at(heel: float, trim: float) -> float | Unknown:
        found = interpolate([heel for heel, _ in points], [height for _, height in points], heel)
        return missing(Text("the height at {heel}", heel=units.show(heel, "deg"))) if found is None else found

    return Heights(at)
