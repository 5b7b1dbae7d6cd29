"""The general functions of the rule language."""

import math
from collections.abc import Callable, Sequence

from keelmark.core.translation import Text
from keelmark.core.unknowns import NEVER, NOTHING, UNDEFINED, Nothing, Unknown
from keelmark.formula.arithmetic import Number, between, bounds, doubts, equal
from keelmark.formula.types import ArgumentError, Function, Type, function, number


def _alike(types: Sequence[Type]) -> Type:
    first = next((kind for kind in types if not kind.zero), types[0])
    if len(types) < 2:
        raise ArgumentError(Text("this takes two or more numbers. Add one."))
    for index, kind in enumerate(types):
        if kind.kind != "number" or not kind.matches(first):
            raise ArgumentError(
                Text("cannot choose between {first} and {kind}. Give numbers of one kind.", first=first, kind=kind),
                index,
            )
    return first


def _direction(types: Sequence[Type]) -> Type:
    if len(types) != 2:
        raise ArgumentError(Text("this takes two numbers. Write atan2(y, x)."))
    _alike(types)
    return number("deg")


def _raised(exponent: float) -> Callable[[Sequence[Type]], Type]:
    def typed(types: Sequence[Type]) -> Type:
        if len(types) != 1 or types[0].kind != "number":
            raise ArgumentError(Text("this takes one number. Check the brackets."))
        return Type("number", types[0].dimension ** exponent)

    return typed


def extreme(choose: Callable[[list[float]], float]) -> Callable[..., Number | Nothing | Unknown]:
    """`min` or `max` for numbers that may be bounds or none."""

    def call(*given: Number | Nothing) -> Number | Nothing | Unknown:
        ranges = [bounds(x) for x in given if not isinstance(x, Nothing)]
        if UNDEFINED in given:
            return UNDEFINED
        if NEVER in given and (choose is max or not ranges):
            return NEVER
        if not ranges:
            return NOTHING
        return between(choose([low for low, _ in ranges]), choose([high for _, high in ranges]), doubts(*given))

    return call


def _absolute(x: Number) -> Number | Unknown:
    low, high = bounds(x)
    return between(max(low, -high, 0.0), max(-low, high), doubts(x))


def _whole(direction: Callable[[float], int]) -> Callable[[float], float]:
    return lambda x: float(round(x) if equal(x, round(x)) else direction(x))


_LEAST = "The least. It passes over none, and over a crossing that is never reached."
_GREATEST = "The greatest. It passes over none, but is none if one of them is a crossing that is never reached."
MATHEMATICS = (
    Function("min", "min(a, b, ...)", _LEAST, _alike, extreme(min), True, True),
    Function("max", "max(a, b, ...)", _GREATEST, _alike, extreme(max), True, True),
    Function("abs", "abs(x)", "The size of x, without its sign.", _raised(1), _absolute, takes_bounds=True),
    Function("sqrt", "sqrt(x)", "The square root, of the unit too.", _raised(0.5), math.sqrt),
    function("sin", "The sine.", math.sin, "", angle="deg"),
    function("cos", "The cosine.", math.cos, "", angle="deg"),
    function("tan", "The tangent.", math.tan, "", angle="deg"),
    function("asin", "The angle with this sine.", math.asin, "deg", x=""),
    function("acos", "The angle with this cosine.", math.acos, "deg", x=""),
    function("atan", "The angle with this tangent.", math.atan, "deg", x=""),
    Function("atan2", "atan2(y, x)", "The angle of the point (x, y), from −180° to 180°.", _direction, math.atan2),
    function("exp", "e to the power x.", math.exp, "", x=""),
    function("ln", "The natural logarithm.", math.log, "", x=""),
    function("floor", "Rounded down to a whole number.", _whole(math.floor), "", x=""),
    function("ceil", "Rounded up to a whole number.", _whole(math.ceil), "", x=""),
)
