"""Field types for single values: quantities, names, choices, dates and yes or no."""

import math
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Annotated, Any, NamedTuple

from pydantic import ValidationInfo
from pydantic_core import CoreSchema, core_schema

from keelmark.core import units
from keelmark.core.errors import quoted, suggestion
from keelmark.core.translation import UNPRINTABLE, Text
from keelmark.core.unknowns import NOTHING, Nothing
from keelmark.reading.dates import parse_date
from keelmark.reading.model import context_of
from keelmark.reading.numbers import PLAIN, NumberStyle, split_quantity


class Cell(NamedTuple):
    """A value from a table, with its column's unit and its own file's way of writing numbers."""

    text: str
    unit: str
    style: NumberStyle


class Scalar:
    """Annotation for a field that is read from one piece of text."""

    def read(self, cell: Cell) -> Any:
        raise NotImplementedError

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"]}

    def validate(self, given: Any, info: ValidationInfo) -> Any:
        if isinstance(given, Cell):
            return self.read(given)
        if given is None:
            raise ValueError("is empty. Give a value, or remove it.")
        if not isinstance(given, str):
            raise ValueError("must be a single value. If it is text with brackets or colons, put it in quotes.")
        return self.read(Cell(given, "", context_of(info).style))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.validate)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        return self.json_schema()


@dataclass(frozen=True)
class Measure(Scalar):
    """A quantity, read into SI units. The bounds are in `unit` and say what is physically possible."""

    unit: str
    bare: bool = False  # a number without a unit is taken to be in `unit`
    least: float = -1e12
    most: float = 1e12
    positive: bool = False
    or_none: bool = False
    none_is_zero: bool = False
    or_weight: bool = False  # kN.m is accepted for t.m, and so on

    @cached_property
    def _unit(self) -> units.Unit:
        return units.unit(self.unit)

    @cached_property
    def _plain_ranges(self) -> dict[str, tuple[float, float, float]]:
        """For each unit that a column has had: its size, and the numbers in it that are surely in bounds."""
        return {}

    def read(self, cell: Cell) -> float | Nothing:
        # Nearly every cell of a table is a plain number well within bounds, and a fleet has millions of them.
        text, symbol, style = cell
        if (seen := self._plain_ranges.get(symbol)) and style.has_decimal_points and PLAIN.fullmatch(text):
            size, least, most = seen
            if least < (number := float(text)) < most:
                return number * size
        value = self._read(cell)
        if not seen and len(self._plain_ranges) < 20 and PLAIN.fullmatch(text):
            size = self.size_of(symbol, text)
            scale = self._unit.size / size
            self._plain_ranges[symbol] = (
                size,
                max(self.least * scale, 1e-12 if self.positive else -math.inf),
                self.most * scale,
            )
        return value

    def _read(self, cell: Cell) -> float | Nothing:
        if cell.text.strip().lower() == "none":
            if self.or_none or self.none_is_zero:
                return NOTHING if self.or_none else 0.0
            raise ValueError("cannot be none. Give a number, or leave it out if it is unknown.")
        readings, symbol = split_quantity(cell.text, cell.style)
        size = self.size_of(symbol or cell.unit, cell.text)
        own = self._unit.size
        possible = [number for number in readings if self.least <= round(number * size / own, 12) <= self.most]
        if len(possible) > 1:
            raise ValueError(
                f"{quoted(cell.text)} is ambiguous: it could be {possible[0]:g} or {possible[1]:g}. "
                f"Write {possible[0]:.4f} or {possible[1]:.0f}."
            )
        if readings[0] < 0 and (self.positive or self.least == 0):
            raise ValueError(f"{quoted(cell.text)} is negative, which it cannot be. Check the sign.")
        if not possible:
            bound = f"over {self.most:g}" if readings[0] * size / own > self.most else f"under {self.least:g}"
            raise ValueError(f"{quoted(cell.text)} is {f'{bound} {self.unit}'.strip()}. Check the figure and its unit.")
        if self.positive and possible[0] < 1e-12:
            raise ValueError("must be more than zero. Correct it, or leave it out if it is unknown.")
        return possible[0] * size

    def size_of(self, symbol: str, text: str) -> float:
        """The size of the unit that was written, which must be of this quantity's dimension."""
        own = self._unit
        if not symbol:
            if self.bare or not self.unit:
                return own.size
            raise ValueError(f"{quoted(text)} needs its unit, such as {self.unit}.")
        given = units.unit(symbol, own.dimension)
        if given.dimension == own.dimension:
            return given.size
        if self.or_weight and given.dimension == own.dimension * units.ACCELERATION:
            return given.size / units.STANDARD_GRAVITY
        remedy = f"Use a unit such as {self.unit}." if self.unit else "Leave the unit out."
        raise ValueError(f"{symbol} measures {given.dimension}, but this is {own.dimension}. {remedy}")

    def json_schema(self) -> dict[str, Any]:
        return {
            "type": ["string", "number"] if self.bare or not self.unit else "string",
            "pattern": r"^\s*[-+−]?[0-9.,]" + ("|^[Nn]one$" if self.or_none or self.none_is_zero else ""),
            "description": self.description,
        }

    @property
    def description(self) -> str:
        kind = str(self._unit.dimension)
        if self.unit:
            kind += f"; a bare number is in {self.unit}" if self.bare else f", with its unit (such as {self.unit})"
        return kind + ("; or none" if self.or_none or self.none_is_zero else "")


class Choice(Scalar):
    """One of a closed list, in any letter case. The options map to their titles."""

    def __init__(self, options: dict[str, Text]) -> None:
        self.options = options

    @classmethod
    def of(cls, *options: str) -> "Choice":
        return cls({option: Text(option) for option in options})

    def read(self, cell: Cell) -> str:
        word = _plain(cell.text)
        for option in self.options:
            if _plain(option) == word:
                return option
        raise ValueError(f"{quoted(cell.text)} is not one of the choices. {suggestion(word, self.options)}")

    def json_schema(self) -> dict[str, Any]:
        return {"enum": list(self.options)}


def _plain(word: str) -> str:
    return re.sub(r"[\s-]+", "_", word.strip().lower())


class Parsed(Scalar):
    """A value read by a function of its text."""

    def __init__(self, parse: Callable[[str], Any], **schema: Any) -> None:
        self.parse, self.schema = parse, schema

    def read(self, cell: Cell) -> Any:
        return self.parse(cell.text)

    def json_schema(self) -> dict[str, Any]:
        return self.schema or super().json_schema()


def words(text: str, longest: int = 200) -> str:
    text = unicodedata.normalize("NFC", re.sub(r"\s*\n\s*|\t", " ", text.strip()))
    if not text:
        raise ValueError("is empty. Give some text, or remove it.")
    if len(text) > longest:
        raise ValueError(f"is longer than {longest} characters. Shorten it.")
    if found := UNPRINTABLE.search(text):
        raise ValueError(f"holds the control character U+{ord(found[0]):04X}. Remove it.")
    return text


def yes_no(text: str) -> bool:
    word = text.strip().lower()
    if word not in ("true", "yes", "ja", "waar", "false", "no", "nee", "nein", "onwaar"):
        raise ValueError(f"{quoted(text)} is neither true nor false. Write true or false.")
    return word in ("true", "yes", "ja", "waar")


def whole_number(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}(\.0)?", text.strip()):
        raise ValueError(f"{quoted(text)} is not a whole number. Write digits only.")
    return math.floor(float(text))


WORDS = Parsed(words)
DATE = Parsed(parse_date, type="string", description="a date, such as 2002-01-15")
YES_NO = Parsed(yes_no, type=["boolean", "string"])
COUNT = Parsed(whole_number, type="integer", minimum=0)

Name = Annotated[str, WORDS]
Prose = Annotated[str, Parsed(lambda text: words(text, 2000))]
Date = Annotated[date, DATE]
YesNo = Annotated[bool, YES_NO]
Count = Annotated[int, COUNT]
