"""Tables as values in a formula, and the sum, the least and the greatest over their rows.

>>> holds = Rows([{"length": 30.0}, {"length": 50.0}])
>>> sum_of(holds, lambda bound: 2 * bound["row.length"])
160.0
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.unknowns import NEVER, UNDEFINED, Nothing, Unknown, merge
from keelmark.formula.arithmetic import Number, between, bounds, doubts
from keelmark.formula.mathematics import extreme
from keelmark.formula.types import TEXT, ArgumentError, Function, Type, number

_ForRow = Callable[[Mapping[str, Any]], Any]


@dataclass(frozen=True, eq=False)
class Rows:
    """The rows of a table. Each has a value for every column, and an unknown for a cell that is empty."""

    rows: Sequence[Mapping[str, Any]]


def _over_rows(combine: Callable[..., Any]) -> Callable[[Rows, _ForRow], Any]:
    def call(table: Rows, formula: _ForRow) -> Any:
        values = [formula({f"row.{name}": value for name, value in row.items()}) for row in table.rows]
        unknowns = [value for value in values if isinstance(value, Unknown)]
        return merge(unknowns) if unknowns else combine(*values)

    return call


def _total(*values: Number | Nothing) -> Number | Nothing | Unknown:
    for lost in (UNDEFINED, NEVER):
        if lost in values:
            return lost
    ranges = [bounds(value) for value in values if not isinstance(value, Nothing)]
    return between(sum((low for low, _ in ranges), 0.0), sum((high for _, high in ranges), 0.0), doubts(*values))


sum_of = _over_rows(_total)


def _function(name: str, meaning: str, call: Callable[[Rows, _ForRow], Any]) -> Function:
    signature = f"{name}(table, formula of row.column)"

    def columns(given: Sequence[Type]) -> dict[str, Type]:
        if [kind.kind for kind in given] != ["table"]:
            raise ArgumentError(Text("this takes a table and a formula. Write {signature}.", signature=signature))
        return {f"row.{column}": kind for column, kind, _ in given[0].columns}

    def typed(given: Sequence[Type]) -> Type:
        if given[1].kind != "number":
            raise ArgumentError(Text("must be a number, not {type}. Use `if ... then ... else`.", type=given[1]), 1)
        return given[1]

    return Function(name, signature, meaning, typed, call, binds=columns)


def _of_a_table(name: str, meaning: str, result: Type, call: Callable[[Rows], object]) -> Function:
    def typed(given: Sequence[Type]) -> Type:
        if [kind.kind for kind in given] != ["table"]:
            raise ArgumentError(Text("this takes one table. Write {name}(table).", name=name))
        return result

    return Function(name, f"{name}(table)", meaning, typed, call)


def _names(table: Rows) -> str:
    return ", ".join(name for row in table.rows if isinstance(name := row.get("name"), str))


TABLE_FUNCTIONS = (
    _function("sum_of", "The sum over the rows. A row that gives none adds nothing.", sum_of),
    _function("least_of", "The least over the rows, as by min; none if no row gives one.", _over_rows(extreme(min))),
    _function("greatest_of", "The greatest over the rows, as by max.", _over_rows(extreme(max))),
    _of_a_table("count_of", "The number of rows.", number(), lambda table: float(len(table.rows))),
    _of_a_table("names_of", "The names of the rows, for a text.", TEXT, _names),
)
