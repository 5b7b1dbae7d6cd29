"""Field types of a rule file: identifiers, formulas, and constants that bring their own unit."""

import re
from datetime import date
from typing import Annotated, Any, NamedTuple

from keelmark.core import units
from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.formula import types
from keelmark.formula.syntax import KEYWORDS
from keelmark.reading.dates import parse_date
from keelmark.reading.numbers import split_quantity
from keelmark.reading.scalars import Cell, Choice, Parsed, Scalar, ambiguous, words


class Constant(NamedTuple):
    """A value in SI units, with its type and the unit in which its author wrote it."""

    value: float | bool | date
    type: types.Type
    unit: units.Unit


class AnyQuantity(Scalar):
    """A number in whichever unit its author wrote."""

    def read(self, cell: Cell) -> Constant:
        """The quantity with its own unit. Raises ValueError if the number is ambiguous."""
        readings, symbol = split_quantity(cell.text, cell.style)
        if len(readings) > 1:
            raise ValueError(ambiguous(cell, *readings[:2]))
        if abs(readings[0]) > 1e100:
            raise ValueError(Text("{text} is too large. Check the exponent.", text=quoted(cell.text)))
        unit = units.unit(symbol)
        return Constant(readings[0] * unit.size, types.Type("number", unit.dimension), unit)


class AnyConstant(AnyQuantity):
    """A quantity, a date, or true or false."""

    def read(self, cell: Cell) -> Constant:
        """True or false, a date, or else a quantity."""
        text = cell.text.strip().lower()
        if text in ("true", "false"):
            return Constant(text == "true", types.YES_OR_NO, units.unit(""))
        if re.fullmatch(r"\d+-\d+-\d+", text):
            return Constant(parse_date(text), types.DATE, units.unit(""))
        return super().read(cell)

    def json_schema(self) -> dict[str, Any]:
        """A text, a number, or true or false."""
        return {"type": ["string", "number", "boolean"]}


def _identifier(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]{0,59}", text) or text in KEYWORDS:
        raise ValueError(
            Text(
                "{text} cannot be used in a formula. Use letters, digits and _, as in wind_pressure.", text=quoted(text)
            )
        )
    return text


def _slug(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,59}", text.strip()):
        raise ValueError(
            Text("{text} cannot be an id. Use letters, digits and hyphens, as in bow-anchors.", text=quoted(text))
        )
    return text.strip()


Identifier = Annotated[str, Parsed(_identifier)]
Slug = Annotated[str, Parsed(_slug)]
FormulaText = Annotated[
    str, Parsed(lambda text: words(" ".join(text.split()), 10_000), type=["string", "number", "boolean"])
]
UnitName = Annotated[units.Unit, Parsed(lambda text: units.unit("" if text.strip() in ("-", "1") else text))]
Quantity = Annotated[Constant, AnyQuantity()]
Setting = Annotated[Constant, AnyConstant()]
Provenance = Annotated[str, Choice.of("read", "predecessor", "secondary", "recalled", "ours")]
