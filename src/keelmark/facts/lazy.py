"""Figures that are computed when first needed, and that may turn out to be unknown.

A computation asks for its inputs with `require`. If one is unknown the computation ends, and its own result is an
unknown that names what is missing.

>>> from keelmark.core.unknowns import missing
>>> def area(length, breadth):
...     length, breadth = require(length, breadth)
...     return length * breadth
>>> attempt(lambda: area(60.0, 10.0))
600.0
>>> attempt(lambda: area(missing("length"), missing("breadth"))).reason
'Supply length; breadth.'
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, Generic, TypeVar, overload

from keelmark.core.unknowns import Unknown, merge

T = TypeVar("T")

A = TypeVar("A")

B = TypeVar("B")

C = TypeVar("C")

D = TypeVar("D")


class UnavailableError(Exception):
    """Raised to end a computation that lacks an input. The figure that was being computed becomes this unknown."""

    def __init__(self, unknown: Unknown) -> None:
        self.unknown = unknown


@overload
def require(a: A | Unknown, /) -> A: ...
@overload
def require(a: A | Unknown, b: B | Unknown, /) -> tuple[A, B]: ...
@overload
def require(a: A | Unknown, b: B | Unknown, c: C | Unknown, /) -> tuple[A, B, C]: ...
@overload
def require(a: A | Unknown, b: B | Unknown, c: C | Unknown, d: D | Unknown, /) -> tuple[A, B, C, D]: ...
def require(*values: Any) -> Any:
    """The values, if all are known. Asking for them together names every missing input at once."""
    if Unknown in map(type, values):
        require_all(values)
    return values[0] if len(values) == 1 else values


def require_all(values: Sequence[T | Unknown]) -> list[T]:
    """As `require`, for a list of values."""
    if unknowns := [value for value in values if isinstance(value, Unknown)]:
        raise UnavailableError(merge(unknowns))
    return [value for value in values if not isinstance(value, Unknown)]


def require_without_fallback(*values: Any) -> list[Any]:
    """As `require`, but what is missing must be supplied: no lesser source may stand in for this figure."""
    if unknowns := [value for value in values if isinstance(value, Unknown)]:
        raise UnavailableError(replace(merge(unknowns), binding=True))
    return list(values)


def attempt(compute: Callable[[], T | Unknown]) -> T | Unknown:
    """What a computation gives, or else the unknown on which it ended."""
    try:
        return compute()
    except UnavailableError as error:
        return error.unknown


class lazy(Generic[T]):  # noqa: N801 - used as a decorator, like property
    """A cached property that may turn out unknown."""

    def __init__(self, compute: Callable[[Any], T | Unknown]) -> None:
        self.compute = compute

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, instance: object, owner: type) -> T | Unknown:
        value = instance.__dict__[self.name] = attempt(lambda: self.compute(instance))
        return value
