"""A rule file's look-up tables, which formulas call like functions."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from keelmark.core import units
from keelmark.core.errors import quoted, suggestion
from keelmark.core.interpolation import interpolate
from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.formula.arithmetic import equal
from keelmark.formula.types import ArgumentError, Function, Type
from keelmark.reading.model import EntryError, Section, context_of
from keelmark.reading.multilingual import Multilingual
from keelmark.reading.scalars import Cell, Choice, Name
from keelmark.rulesets.values import AnyQuantity, Constant, Provenance, Quantity


class TableEntry(Section):
    """A look-up table. `points` are interpolated linearly; `keys` are looked up by a text."""

    title: Multilingual | None = None
    provenance: Provenance | None = None
    points: dict[Quantity, Quantity] | None = Field(None, min_length=2)
    ends: Annotated[str, Choice.of("hold", "refuse")] | None = None
    keys: dict[Name, Quantity] | None = Field(None, min_length=1)

    @field_validator("points", mode="before")
    @classmethod
    def _in_order(cls, given: Any, info: ValidationInfo) -> Any:
        # On the text as written: `2.5` and `2.50` would otherwise merge into one point unnoticed.
        if isinstance(given, dict):
            keys = {key: AnyQuantity().read(Cell(key, "", context_of(info).style)) for key in given}
            _of_one_kind(keys.items())
            for (before, low), (key, high) in pairwise(keys.items()):
                if float(high.value) <= float(low.value):  # type: ignore[arg-type]
                    raise EntryError(
                        Text("is not monotonic: it follows {before}. List the points in rising order.", before=before),
                        key,
                    )
        return given

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if (self.points is None) == (self.keys is None):
            raise ValueError(Text("needs either `points` to interpolate or `keys` to look up. Give one of them."))
        if (self.points is None) != (self.ends is None):
            raise EntryError(
                Text("goes with `points`, and says what holds past them. Write `hold` or `refuse`."), "ends"
            )
        _of_one_kind((str(index), value) for index, value in enumerate(self.values))
        return self

    @property
    def values(self) -> list[Constant]:
        """The values that the table gives, in order."""
        return list((self.points or self.keys or {}).values())

    def as_function(self, name: str) -> Function:
        """The table as a function that formulas call by this name."""
        result = self.values[0].type

        def typed(given: Sequence[Type]) -> Type:
            if len(given) != 1:
                raise ArgumentError(Text("the table {name} takes one argument. Write {name}(x).", name=name))
            self._check_argument(name, given[0])
            return result

        return Function(name, f"{name}(x)", self.title or "", typed, lambda key: self._look_up(name, key))

    def _check_argument(self, name: str, given: Type) -> None:
        wanted = next(iter(self.points)).type if self.points else Type("text")
        if not wanted.matches(given):
            raise ArgumentError(
                Text(
                    "the table {name} is entered with {wanted}, but this is {given}. Check the units.",
                    name=name,
                    wanted=wanted,
                    given=given,
                ),
                0,
            )
        if self.keys and given.choices and len(given.choices) > 1:
            for key in sorted(self.keys.keys() - given.choices):
                raise ArgumentError(
                    Text(
                        "the key {key} of {name} can never occur. {hint}",
                        key=quoted(key),
                        name=name,
                        hint=suggestion(key, given.choices),
                    )
                )
        elif self.keys and given.choices and not given.choices <= self.keys.keys():
            (key,) = given.choices
            raise ArgumentError(
                Text(
                    "the table {name} has no key {key}. {hint}",
                    name=name,
                    key=quoted(key),
                    hint=suggestion(key, self.keys),
                ),
                0,
            )

    def _look_up(self, name: str, key: Any) -> Any:
        if self.keys is not None:
            return self.keys[key].value if key in self.keys else _outside(name, key)
        assert self.points is not None
        keys: list[Any] = [point.value for point in self.points]
        values: list[Any] = [point.value for point in self.values]
        held = min(max(key, keys[0]), keys[-1])
        if self.ends == "refuse" and not equal(held, key):
            return _outside(name, units.show(key, next(iter(self.points)).unit, 6))
        return interpolate(keys, values, held)


def _of_one_kind(constants: Iterable[tuple[str, Constant]]) -> None:
    kinds = list(dict.fromkeys(constant.type for _, constant in constants))
    if len(kinds) > 1:
        raise ValueError(Text("mixes {kind} with {other}. Give every entry its unit.", kind=kinds[0], other=kinds[1]))


def _outside(name: str, key: str) -> Unknown:
    return obstacle("The rule's table {name} does not cover {key}, and is not extrapolated.", name=name, key=key)
