"""The grammar of a formula. There are no loops or assignments, and nothing reaches Python's `eval`."""

import re
from dataclasses import dataclass, field
from datetime import date
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput

from keelmark.core import units
from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.core.unknowns import NOTHING

MOST_CHARACTERS = 4000
MOST_DEPTH = 100
KEYWORDS = ("and", "or", "not", "in", "if", "then", "else", "true", "false", "none")

_NUMERAL = r"[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?"
_FACTOR = r"[A-Za-z%°]+(?:\^?[0-9]|[²³])?"
_GRAMMAR = rf"""
?start: formula
?formula: either | IF formula "then" formula "else" formula -> conditional
?either: both | either OR both -> binary
?both: negation | both AND negation -> binary
?negation: comparison | NOT negation -> unary
?comparison: sum
    | sum COMPARE sum -> binary
    | sum [NOT] IN "[" formulas "]" -> member
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product (TIMES | OVER) signed -> binary
?signed: power | MINUS signed -> unary
?power: atom | atom POWER signed -> binary
?atom: QUANTITY -> quantity
    | DATE -> day
    | TEXT -> text
    | (TRUE | FALSE) -> truth
    | NONE -> nothing
    | NAME -> name
    | NAME "(" formulas ")" -> call
    | "(" formula ")"
formulas: formula ("," formula)*

IF: "if"
OR: "or"
AND: "and"
NOT: "not"
IN: "in"
TRUE: "true"
FALSE: "false"
NONE: "none"
COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">"
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
POWER: "^" | "**"
DATE.2: /[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}/
QUANTITY: /{_NUMERAL}(?:\s*(?!(?:{"|".join(KEYWORDS)})\b){_FACTOR}(?:[.\/·]{_FACTOR})*)?/
TEXT: /"[^"]*"|'[^']*'/
NAME: /[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*/
%ignore /\s+/
"""


class FormulaError(ValueError):
    """A fault in a formula, at a character of its text."""

    def __init__(self, message: Text, offset: int) -> None:
        super().__init__(message)
        self.offset = offset


@dataclass(eq=False, slots=True)
class Node:
    """One part of a parsed formula.

    `kind` is an operator, or one of literal, name, call, if, in and negate.

    `start` and `end` cover the node's own token. A literal number has its `unit`; a name or call has its name as value.
    """

    kind: str
    start: int
    end: int
    operands: tuple["Node", ...] = ()
    value: Any = None
    unit: units.Unit | None = None
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        self.depth = 1 + max((operand.depth for operand in self.operands), default=0)
        if self.depth > MOST_DEPTH:
            raise FormulaError(
                Text("the formula is over {most_depth} levels deep. Split it up with `let`.", most_depth=MOST_DEPTH),
                self.start,
            )

    def walk(self) -> list["Node"]:
        """This node and every node under it."""
        return [self, *(node for operand in self.operands for node in operand.walk())]


def _node(kind: str, token: Token, *operands: Node, value: Any = None, unit: units.Unit | None = None) -> Node:
    return Node(kind, token.start_pos or 0, token.end_pos or 0, operands, value, unit)


class _Builder(Transformer[Token, Node]):
    def conditional(self, parts: list[Any]) -> Node:
        return _node("if", *parts)

    def binary(self, parts: list[Any]) -> Node:
        left, operator, right = parts
        return _node("^" if operator == "**" else str(operator), operator, left, right)

    def unary(self, parts: list[Any]) -> Node:
        return _node("not" if parts[0] == "not" else "negate", *parts)

    def member(self, parts: list[Any]) -> Node:
        item, negation, keyword, options = parts
        node = _node("in", keyword, item, *options)
        return _node("not", negation, node) if negation else node

    def formulas(self, parts: list[Node]) -> list[Node]:
        return parts

    def call(self, parts: list[Any]) -> Node:
        return _node("call", parts[0], *parts[1], value=str(parts[0]))

    def name(self, parts: list[Token]) -> Node:
        return _node("name", parts[0], value=str(parts[0]))

    def text(self, parts: list[Token]) -> Node:
        return _node("literal", parts[0], value=parts[0][1:-1])

    def truth(self, parts: list[Token]) -> Node:
        return _node("literal", parts[0], value=parts[0] == "true")

    def nothing(self, parts: list[Token]) -> Node:
        return _node("literal", parts[0], value=NOTHING)

    def day(self, parts: list[Token]) -> Node:
        try:
            return _node("literal", parts[0], value=date.fromisoformat(parts[0]))
        except ValueError:
            raise FormulaError(
                Text("{part} is not a date. Write year-month-day.", part=parts[0]), parts[0].start_pos or 0
            ) from None

    def quantity(self, parts: list[Token]) -> Node:
        (token,) = parts
        _, digits, symbol = re.split(f"({_NUMERAL})", token, maxsplit=1)
        try:
            unit = units.unit(symbol.strip())
        except ValueError as error:
            hint = Text(" To multiply or divide by a name, write ` * ` or ` / ` with spaces.")
            raise FormulaError(Text("{error}{hint}", error=error, hint=hint), token.start_pos or 0) from None
        if float(digits) > 1e100:
            raise FormulaError(
                Text("{digits} is too large. Check the exponent.", digits=quoted(digits)), token.start_pos or 0
            )
        return _node("literal", token, value=float(digits) * unit.size, unit=unit)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder())


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """The tree of a formula. Raises FormulaError with the place of the fault."""
    if len(text) > MOST_CHARACTERS:
        raise FormulaError(
            Text(
                "the formula is over {most_characters} characters long. Split it up with `let`.",
                most_characters=MOST_CHARACTERS,
            ),
            0,
        )
    for match in re.finditer(r""""[^"]*"|'[^']*'|(?<![\w.])[0-9]+(,)[0-9]""", text):
        if match[1]:
            raise FormulaError(Text("write a decimal point here, or a space after the comma."), match.start(1))
    try:
        tree: Any = _parser().parse(text)
    except UnexpectedInput as error:
        raise _explained(error, text) from None
    return tree  # type: ignore[no-any-return]


def _explained(error: UnexpectedInput, text: str) -> FormulaError:
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        return FormulaError(Text("the formula ends too soon. Check for a missing `)`, `else` or value."), len(text))
    offset = error.pos_in_stream or 0
    found = str(token or text[offset : offset + 1])
    if found == "=":
        remedy = Text("To compare, write `==`.")
    elif found in ("<", "<=", ">", ">=", "==", "!="):
        remedy = Text("Join two comparisons with `and`.")
    elif found == "if":
        remedy = Text("Write `if ... then ... else ...`, in brackets when it is part of a longer formula.")
    else:
        remedy = Text("Check for a missing operator, comma or bracket before it.")
    return FormulaError(Text("{found} is not expected here. {remedy}", found=quoted(found), remedy=remedy), offset)
