"""Evaluates a checked formula, in a logic with unknowns."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from keelmark.core.unknowns import NEVER, NOTHING, UNDEFINED, Nothing, Span, Unknown, merge, obstacle
from keelmark.formula.arithmetic import calculate, compare, doubts
from keelmark.formula.checker import ORDERINGS, PRESENCE_TESTS
from keelmark.formula.syntax import Node
from keelmark.formula.types import Function, Type

_SPECIAL = frozenset((Nothing, Span, Unknown))
_COMPARISONS = frozenset((*ORDERINGS, "==", "!="))
_NUMERIC = frozenset(("+", "-", "*", "/", "^", "negate", "call"))


@dataclass(frozen=True, eq=False)
class Formula:
    """A formula that has been parsed and checked, with the type of its result."""

    text: str
    root: Node
    type: Type


class Evaluation:
    """One run of one formula. `seen` keeps the value of each node that was needed, to show the working."""

    def __init__(self, formula: Formula, value_of: Callable[[str], Any], functions: Mapping[str, Function]) -> None:
        self.formula, self._value_of, self._functions = formula, value_of, functions
        self.seen: dict[Node, Any] = {}
        self.value = self._run(formula.root)

    def _run(self, node: Node) -> Any:
        if node.kind == "literal":
            value = node.value
        elif node.kind == "name":
            value = self._value_of(node.value)
        elif node.kind in ("and", "or"):
            value = self._connective(node)
        elif node.kind == "if":
            test = self._run(node.operands[0])
            value = test if isinstance(test, Unknown) else self._run(node.operands[1 if test else 2])
        elif node.kind == "call" and (function := self._functions.get(node.value)) and function.binds:
            value = self._apply(node, [*map(self._run, node.operands[:-1]), partial(self._with, node.operands[-1])])
        else:
            value = self._apply(node, [self._run(operand) for operand in node.operands])
        self.seen[node] = value
        return value

    def _with(self, node: Node, bound: Mapping[str, Any]) -> Any:
        """The value of a part of the formula for one row or heel. The working shows only the names that never vary."""
        inner = Evaluation(
            Formula(self.formula.text, node, self.formula.type),
            lambda name: bound[name] if name in bound else self._value_of(name),
            self._functions,
        )
        self.seen |= {n: v for n, v in inner.seen.items() if n.kind in ("name", "call") and n.value not in bound}
        return inner.value

    def _connective(self, node: Node) -> bool | Unknown:
        decisive: bool = node.kind == "or"
        unknowns = []
        for operand in node.operands:
            value = self._run(operand)
            if value is decisive:
                return bool(decisive)
            if isinstance(value, Unknown):
                unknowns.append(value)
        return merge(unknowns) if unknowns else not decisive

    def _apply(self, node: Node, values: list[Any]) -> Any:
        if node.kind == "call" and node.value in PRESENCE_TESTS:
            return _presence(node.value, values[0])
        function = self._functions[node.value] if node.kind == "call" else None
        if _SPECIAL.isdisjoint(map(type, values)) and node.kind in _NUMERIC:
            return self._number(node, function, values)
        if _SPECIAL.isdisjoint(map(type, values)) and node.kind in _COMPARISONS:
            return compare(node.kind, *values)
        comparing = node.kind in _COMPARISONS or node.kind == "in"
        if Nothing in map(type, values) and not (function and function.takes_none):
            if not comparing:
                return _passed_on(node, values)
            return obstacle("A figure in `{formula}` is none, so it cannot be compared.", formula=self.formula.text)
        if any(isinstance(value, Unknown) for value in values):
            return merge([*(value for value in values if isinstance(value, Unknown)), doubts(*values)])
        if node.kind == "in":
            if isinstance(values[0], str):
                return values[0] in values[1:]
            answers = [compare("==", values[0], option) for option in values[1:]]
            unsure = [answer for answer in answers if isinstance(answer, Unknown)]
            return any(answer is True for answer in answers) or (merge(unsure) if unsure else False)
        if comparing:
            return compare(node.kind, *values)
        return not values[0] if node.kind == "not" else self._number(node, function, values)

    def _number(self, node: Node, function: Function | None, values: list[Any]) -> Any:
        if function and not function.takes_bounds and Span in map(type, values):
            return doubts(*values)
        try:
            if function:
                result = function.call(*values)
            else:
                result = calculate("-", 0.0, *values) if node.kind == "negate" else calculate(node.kind, *values)
        except (ArithmeticError, ValueError):
            result = math.nan
        if isinstance(result, float) and not math.isfinite(result):
            return obstacle(
                "`{operator}` has no answer for these figures in `{formula}`. Check them for a zero or a wrong sign.",
                operator=node.value or node.kind,
                formula=self.formula.text,
            )
        return result


def _passed_on(node: Node, values: list[Any]) -> Nothing:
    """The result of arithmetic on none. A crossing that is never reached stays one while the result grows with it."""
    if UNDEFINED in values or NEVER not in values:
        return UNDEFINED if UNDEFINED in values else NOTHING
    left, right = values[0], values[-1]

    def positive(value: Any) -> bool:
        return value is NEVER or (isinstance(value, float) and value > 0)

    grows = {
        "+": True,
        "-": right is not NEVER,
        "*": positive(left) and positive(right),
        "/": right is not NEVER and positive(right),
        "call": node.value == "abs",
    }
    return NEVER if grows.get(node.kind) else UNDEFINED


def _presence(test: str, value: Any) -> bool | Unknown:
    if not isinstance(value, Unknown):
        return test != "exists" or not isinstance(value, Nothing)
    # An input that was supplied but could not be used is not an absent one.
    return False if test == "known" or (test == "given" and value.allows_fallback) else value
