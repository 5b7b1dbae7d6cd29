"""The types of the rule language, and what a function declares about itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from keelmark.core import units
from keelmark.core.translation import Text, counted

KINDS = {
    "number": Text("a number"),
    "yes or no": Text("yes or no"),
    "text": Text("text"),
    "date": Text("a date"),
    "curve": Text("a curve"),
    "comparison": Text("a comparison"),
    "table": Text("a table"),
    "heights": Text("a height at each heel"),
}


@dataclass(frozen=True, slots=True)
class Type:
    """The type of a value in a formula.

    `choices` closes the values of a text. A bare `0` and `none` are `zero`: the same in every unit. A table has
    `columns`, each with its type and the unit to show it in.
    """

    kind: Literal["number", "yes or no", "text", "date", "curve", "comparison", "table", "heights"]
    dimension: units.Dimension = units.NUMBER
    choices: frozenset[str] | None = None
    zero: bool = False
    columns: "tuple[tuple[str, Type, units.Unit], ...]" = ()

    @property
    def is_single(self) -> bool:
        """Whether it is one value, which can be compared and printed."""
        return self.kind in ("number", "yes or no", "text", "date")

    @property
    def described(self) -> Text:
        """What kind of value it is, such as `a length`."""
        return self.dimension.described if self.kind == "number" else KINDS[self.kind]

    def __str__(self) -> str:
        return str(self.described)

    def matches(self, other: "Type") -> bool:
        """Whether values of the two types can be compared, or stand in each other's place."""
        alike = self.dimension == other.dimension or self.zero or other.zero
        return self.kind == other.kind and alike and self.columns == other.columns


YES_OR_NO = Type("yes or no")
TEXT = Type("text")
DATE = Type("date")
CURVE = Type("curve")
HEIGHTS = Type("heights")


def number(symbol: str = "") -> Type:
    """The type of a quantity that can be given in this unit."""
    return Type("number", units.unit(symbol).dimension)


class ArgumentError(ValueError):
    """A function cannot take one of its arguments; `index` says which."""

    def __init__(self, message: Text, index: int | None = None) -> None:
        super().__init__(message)
        self.index = index


@dataclass(frozen=True)
class Function:
    """A function that formulas can call.

    `typed` gives the result's type for the arguments' types, or raises ArgumentError.

    `call` gets plain values, unless it `takes_bounds` (spans) or `takes_none`; it may return an Unknown.

    With `binds`, the last argument is a formula that is worked out many times, as for each row of a table. `binds`
    gives the names that only this formula knows, for the types of the other arguments. `call` gets the formula as a
    function of their values.
    """

    name: str
    signature: str
    meaning: str
    typed: Callable[[Sequence[Type]], Type]
    call: Callable[..., Any]
    takes_bounds: bool = False
    takes_none: bool = False
    binds: Callable[[Sequence[Type]], Mapping[str, Type]] | None = None


def function(
    name: str, meaning: str, call: Callable[..., Any], result: str | Type, /, **parameters: str | Type
) -> Function:
    """A function whose parameters and result each have one type, given as a unit."""
    wanted = {key: kind if isinstance(kind, Type) else number(kind) for key, kind in parameters.items()}
    listed = (f"{key}: {kind.kind if isinstance(kind, Type) else kind or 'number'}" for key, kind in parameters.items())
    signature = f"{name}({', '.join(listed)}) -> {result.kind if isinstance(result, Type) else result or 'number'}"

    def typed(given: Sequence[Type]) -> Type:
        if len(given) != len(wanted):
            raise ArgumentError(
                counted(
                    "{name} takes {count} argument, not {given}. Write {signature}.",
                    "{name} takes {count} arguments, not {given}. Write {signature}.",
                    len(wanted),
                    name=name,
                    given=len(given),
                    signature=signature,
                )
            )
        for index, ((key, kind), found) in enumerate(zip(wanted.items(), given, strict=True)):
            if not kind.matches(found):
                raise ArgumentError(
                    Text(
                        "`{key}` of {name} must be {kind}, but this is {found}. Write {signature}.",
                        key=key,
                        name=name,
                        kind=kind,
                        found=found,
                        signature=signature,
                    ),
                    index,
                )
        return result if isinstance(result, Type) else number(result)

    return Function(name, signature, meaning, typed, call)
