"""The working of a formula: the text that was evaluated, with the numbers filled in."""

import math
import re
from collections.abc import Callable
from datetime import date
from functools import lru_cache
from typing import Any

from keelmark.core import units
from keelmark.core.translation import Text, in_context, join, verbatim, with_decimal_mark
from keelmark.core.unknowns import Nothing, Span, Unknown
from keelmark.formula.arithmetic import equal
from keelmark.formula.checker import ORDERINGS
from keelmark.formula.evaluator import Evaluation, Formula
from keelmark.formula.syntax import Node

SIGNIFICANT = 5
_SIGNS = {"*": "×", ">=": "≥", "<=": "≤", "!=": "≠", "==": "="}


def show_value(value: Any, unit: units.Unit, significant: int = SIGNIFICANT) -> Text | None:
    """Any value of the language as a person reads it; None for a curve."""
    if isinstance(value, bool):
        return Text("yes") if value else Text("no")
    if isinstance(value, float):
        return units.show(value, unit, significant)
    if isinstance(value, Span):
        sign, bound = ("≥", value.low) if math.isfinite(value.low) else ("≤", value.high)
        return join(" ", [sign, units.show(bound, unit, significant)])
    if isinstance(value, Unknown):
        return Text("?")
    if isinstance(value, Nothing):
        return Text("none")
    if isinstance(value, str | date):
        return value if isinstance(value, Text) else verbatim(str(value))
    described: Text | None = getattr(value, "described", None)
    return described


def digits_to_tell_apart(a: Any, b: Any) -> int:
    """Significant digits enough that rounding cannot make two different numbers look the same."""
    if not isinstance(a, float) or not isinstance(b, float) or equal(a, b):
        return SIGNIFICANT
    return max(SIGNIFICANT, math.ceil(math.log10(max(abs(a), abs(b)) / abs(a - b))) + 3)


@lru_cache(maxsize=4096)
def in_symbols(formula: Formula) -> Text:
    """A formula as it is printed, with × and ≥ for the signs that were typed."""
    return _rewritten(formula, lambda node: None)


def in_numbers(evaluation: Evaluation, unit_of: Callable[[str], units.Unit], significant: int = SIGNIFICANT) -> Text:
    """A formula as it is printed, with each name replaced by its value.

    Names that are unknown, or that stand in a branch not taken, stay names.
    """
    seen = evaluation.seen
    for node in seen:
        if node.kind in (*ORDERINGS, "==", "!="):
            significant = max(significant, digits_to_tell_apart(*(seen[operand] for operand in node.operands)))

    def filled(node: Node) -> Text | None:
        value, text = seen.get(node), evaluation.formula.text
        shown = show_value(value, unit_of(node.value), significant) if node in seen else None
        if isinstance(value, Unknown):
            return None
        if shown is None or node is evaluation.formula.root:
            return shown
        if isinstance(value, str):
            return verbatim(f'"{shown}"')
        # `2 m ^ 2` and `1 / 3 m/s` would be misread without brackets.
        raised = text[node.end :].lstrip().startswith(("^", "**")) and unit_of(node.value).symbol
        divides = text[: node.start].rstrip().endswith("/") and "/" in shown
        return join("", ["(", shown, ")"]) if shown[0] in "-≥≤" or raised or divides else shown

    return _rewritten(evaluation.formula, filled)


def _rewritten(formula: Formula, name_as: Callable[[Node], Text | None]) -> Text:
    parts = _layout(formula)
    return join("", [(name_as(part) or part.value) if isinstance(part, Node) else part for part in parts])


@lru_cache(maxsize=4096)
def _layout(formula: Formula) -> list[Text | Node]:
    """The formula's names, and the typeset text between them."""
    text, position = formula.text, 0
    parts: list[Text | Node] = []
    between: list[str] = []
    for node in sorted(formula.root.walk(), key=lambda node: node.start):
        token = text[node.start : node.end]
        if node.unit is not None:
            digits = re.match(r"[0-9.]+([eE][-+]?[0-9]+)?", token)
            assert digits
            token = units.with_unit(with_decimal_mark(digits[0]), node.unit.symbol)
        between += [_punctuation(text[position : node.start])]
        position = node.end
        if node.kind == "name":
            parts, between = [*parts, join("", between), node], []
        else:
            between.append(_SIGNS.get(node.kind, token))
    return [*parts, join("", [*between, _punctuation(text[position:])])]


def _punctuation(text: str) -> Text:
    # Translators: the mark between a function's arguments. Beside decimal commas, use a semicolon.
    return join(in_context("argument separator", ","), text.split(","))
