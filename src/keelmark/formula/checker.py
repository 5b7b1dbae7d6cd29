"""Checks a formula's names, types and dimensions before it is ever evaluated."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date

from keelmark.core import units
from keelmark.core.errors import quoted, suggestion
from keelmark.core.translation import Text, text_of
from keelmark.core.unknowns import NOTHING
from keelmark.formula.syntax import FormulaError, Node
from keelmark.formula.types import DATE, KINDS, YES_OR_NO, ArgumentError, Function, Type

PRESENCE_TESTS = {
    "given": "Whether the record supplies everything that x needs; `none` counts as supplied.",
    "known": "Whether x could be worked out. Not allowed in a check, where it could hide a doubt.",
    "exists": "False where x is none: declared absent, or a crossing that does not occur.",
}
_BRANCHES = Text("one branch is {left} and the other {right}. Give both the same kind of unit.")
_COMPARED = Text("cannot compare {left} with {right}. Give both the same kind of unit.")
_ADDED = Text("cannot add or subtract {left} and {right}. Give both the same kind of unit.")
ORDERINGS = ("<", "<=", ">", ">=")


class Checker:
    """Works out the type and dimension of each part of a formula.

    `type_of` gives the type of a name, and raises FormulaError for one that it does not know.
    """

    def __init__(self, type_of: Callable[[Node], Type], functions: Mapping[str, Function]) -> None:
        self.type_of, self.functions = type_of, functions

    def check(self, node: Node, bound: Mapping[str, Type] | None = None) -> Type:
        """The type of a part of a formula. Raises FormulaError at the first fault.

        `bound` has the names that a function around this part gives it, such as the columns of a row.
        """
        if node.kind == "literal":
            return _literal(node)
        if node.kind == "name":
            return self._name(node, bound or {})
        types = self._operands(node, bound)
        match node.kind:
            case "call":
                return self._call(node, types)
            case "and" | "or" | "not":
                _expect("yes or no", node, types)
                return YES_OR_NO
            case "if":
                _expect("yes or no", node, types[:1])
                return _alike(node, types[1], types[2], _BRANCHES)
            case "==" | "!=" | "in":
                for operand, other in zip(node.operands[1:], types[1:], strict=True):
                    _comparable(operand, types[0], other)
                return YES_OR_NO
            case "<" | "<=" | ">" | ">=":
                if _alike(node, types[0], types[1], _COMPARED).kind not in ("number", "date"):
                    raise FormulaError(Text("{type} has no order. Use `==` or `!=`.", type=types[0]), node.start)
                return YES_OR_NO
        _expect("number", node, types)
        return _arithmetic(node, types)

    def _name(self, node: Node, bound: Mapping[str, Type]) -> Type:
        if node.value in bound:
            return bound[node.value]
        if node.value.startswith("row."):
            hint = suggestion(node.value, bound) if bound else Text("A row is known only inside sum_of and the like.")
            raise FormulaError(Text("{node} is not known here. {remedy}", node=node.value, remedy=hint), node.start)
        return self.type_of(node)

    def _operands(self, node: Node, bound: Mapping[str, Type] | None) -> list[Type]:
        function = self.functions.get(node.value) if node.kind == "call" else None
        if function is None or function.binds is None:
            return [self.check(operand, bound) for operand in node.operands]
        if bound is not None:  # the work would multiply with each level
            raise FormulaError(
                Text("{node} cannot stand inside another such function. Give it a `let`.", node=node.value), node.start
            )
        types = [self.check(operand) for operand in node.operands[:-1]]
        try:
            return [*types, self.check(node.operands[-1], function.binds(types))]
        except ArgumentError as error:
            raise FormulaError(text_of(error), node.start) from None

    def _call(self, node: Node, types: list[Type]) -> Type:
        if node.value in PRESENCE_TESTS:
            if len(types) != 1:
                raise FormulaError(
                    Text("{node} takes one argument. Join several tests with `and`.", node=node.value), node.start
                )
            return YES_OR_NO
        if node.value not in self.functions:
            hint = suggestion(node.value, [*self.functions, *PRESENCE_TESTS])
            raise FormulaError(
                Text("there is no function or table {node}. {hint}", node=node.value, hint=hint), node.start
            )
        try:
            return self.functions[node.value].typed(types)
        except ArgumentError as error:
            culprit = node if error.index is None else node.operands[error.index]
            raise FormulaError(text_of(error), culprit.start) from None


def _literal(node: Node) -> Type:
    if node.unit is not None:
        return Type("number", node.unit.dimension, zero=node.value == 0 and not node.unit.symbol)
    if node.value is NOTHING:
        return Type("number", zero=True)
    if isinstance(node.value, bool):
        return YES_OR_NO
    return DATE if isinstance(node.value, date) else Type("text", choices=frozenset([node.value]))


def _expect(kind: str, node: Node, types: list[Type]) -> None:
    for operand, found in zip(node.operands, types, strict=False):
        if found.kind != kind:
            operator = "-" if node.kind == "negate" else node.kind
            remedy = Text("Use a number.") if kind == "number" else Text("Write a comparison.")
            needed = KINDS[kind]
            raise FormulaError(
                Text(
                    "`{operator}` needs {needed}, but this is {found}. {remedy}",
                    operator=operator,
                    needed=needed,
                    found=found,
                    remedy=remedy,
                ),
                operand.start,
            )


def _alike(node: Node, left: Type, right: Type, complaint: Text) -> Type:
    if not left.matches(right):
        raise FormulaError(complaint.fill(left=left, right=right), node.start)
    choices = left.choices | right.choices if left.choices and right.choices else None
    return replace(right if left.zero else left, choices=choices)


def _comparable(node: Node, left: Type, right: Type) -> None:
    if node.value is NOTHING:
        raise FormulaError(Text("nothing is equal to none. Write exists(x) or not exists(x)."), node.start)
    if not _alike(node, left, right, _COMPARED).is_single:
        raise FormulaError(
            Text("this is not a single value. Compare figures that a function gives for it."), node.start
        )
    # A misspelt choice would never be equal, and so would switch its rule off.
    if left.choices and right.choices and not left.choices & right.choices:
        word, known = sorted((right.choices, left.choices), key=len)
        raise FormulaError(
            Text("{word} can never occur here. {hint}", word=quoted(min(word)), hint=suggestion(min(word), known)),
            node.start,
        )


def _arithmetic(node: Node, types: list[Type]) -> Type:
    left, right = types[0], types[-1]
    match node.kind:
        case "+" | "-":
            return _alike(node, left, right, _ADDED)
        case "*":
            return Type("number", left.dimension * right.dimension)
        case "/":
            return Type("number", left.dimension / right.dimension)
        case "^":
            if right.dimension != units.NUMBER:
                raise FormulaError(
                    Text("an exponent must be a plain number, not {right}. Divide by a unit.", right=right), node.start
                )
            if left.dimension == units.NUMBER:
                return Type("number")
            exponent = _constant(node.operands[1])
            if exponent is None or abs(exponent) > 12:
                message = Text(
                    "{left} can only be raised to a small written number. Divide it by a unit first.", left=left
                )
                raise FormulaError(message, node.start)
            return Type("number", left.dimension**exponent)
    return left


def _constant(node: Node) -> float | None:
    if node.kind == "literal":
        return float(node.value)
    values = [_constant(operand) for operand in node.operands] if node.kind in ("negate", "/") else [None]
    if values[0] is None or not values[-1]:
        return None
    return -values[0] if node.kind == "negate" else values[0] / values[-1]
