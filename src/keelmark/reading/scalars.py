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
from keelmark.core.translation import UNPRINTABLE, Text, join, verbatim, with_decimal_mark
from keelmark.core.unknowns import NOTHING, Nothing
from keelmark.reading.dates import parse_date, parse_date_or_year
from keelmark.reading.imperial import feet_in
from keelmark.reading.model import context_of
from keelmark.reading.numbers import PLAIN, NumberStyle, split_quantity
from keelmark.reading.positions import FileAxes


class Cell(NamedTuple):
    """A value from a table, with its column's unit and its own file's way of writing numbers."""

    text: str
    unit: str
    style: NumberStyle
    axes: FileAxes | None = None  # those of its column, if they may differ from the record's


class Scalar:
    """Annotation for a field that is read from one piece of text."""

    examples: Text | None = None  # for a form, where a field's title does not show how to write it

    def read(self, cell: Cell) -> Any:
        """The value that the text stands for. Raises ValueError with the cause and the remedy."""
        raise NotImplementedError

    def json_schema(self) -> dict[str, Any]:
        """What a JSON Schema says about this kind of value."""
        return {"type": ["string", "number"]}

    def validate(self, given: Any, info: ValidationInfo) -> Any:
        """Read a cell of a table, or a value in a YAML file, for pydantic."""
        if isinstance(given, Cell):
            return self.read(given)
        if given is None:
            raise ValueError(Text("is empty. Give a value, or remove it."))
        if not isinstance(given, str):
            raise ValueError(Text("must be a single value. If it is text with brackets or colons, put it in quotes."))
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
    or_weight: bool = False  # kN.m is accepted for t.m, t for kN, and so on

    @cached_property
    def _unit(self) -> units.Unit:
        return units.unit(self.unit)

    @cached_property
    def _plain_ranges(self) -> dict[str, tuple[float, float, float]]:
        """For each unit that a column has had: its size, and the numbers in it that are surely in bounds."""
        return {}

    def read(self, cell: Cell) -> float | Nothing:
        """The quantity in SI units. Raises ValueError if it is ambiguous, has a wrong unit or is out of bounds."""
        # Nearly every cell of a table is a plain number well within bounds, and a fleet has millions of them.
        text, symbol, style, _ = cell
        if (seen := self._plain_ranges.get(symbol)) and style.has_decimal_points and PLAIN.fullmatch(text):
            size, least, most = seen
            if least < (number := float(text)) < most:
                return number * size
        value = self._read(cell)
        if not seen and len(self._plain_ranges) < 20 and PLAIN.fullmatch(text) and "in" not in symbol.lower():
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
            raise ValueError(Text("cannot be none. Give a number, or leave it out if it is unknown."))
        feet = feet_in(cell.text, cell.unit) if self._unit.dimension == units.LENGTH else None
        readings, symbol = split_quantity(cell.text, cell.style) if feet is None else ((feet,), "ft")
        size = self.size_of(symbol or cell.unit, cell.text)
        own = self._unit.size
        possible = [number for number in readings if self.least <= round(number * size / own, 12) <= self.most]
        if len(possible) > 1:
            raise ValueError(ambiguous(cell, *possible[:2]))
        if readings[0] < 0 and (self.positive or self.least == 0):
            raise ValueError(Text("{text} is negative, which it cannot be. Check the sign.", text=quoted(cell.text)))
        if not possible:
            limit = self.most if readings[0] * size / own > self.most else self.least
            message = (
                Text("{text} is over {limit}. Check the figure and its unit.")
                if limit == self.most
                else Text("{text} is under {limit}. Check the figure and its unit.")
            )
            bound = join(" ", filter(None, [with_decimal_mark(f"{limit:g}"), self.unit]))
            raise ValueError(message.fill(text=quoted(cell.text), limit=bound))
        if self.positive and possible[0] < 1e-12:
            raise ValueError(Text("must be more than zero. Correct it, or leave it out if it is unknown."))
        return possible[0] * size

    def size_of(self, symbol: str, text: str) -> float:
        """The size of the unit that was written, which must be of this quantity's dimension."""
        own = self._unit
        if not symbol:
            if self.bare or not self.unit:
                return own.size
            raise ValueError(Text("{text} needs its unit, such as {unit}.", text=quoted(text), unit=self.unit))
        given = units.unit(symbol, own.dimension)
        if given.dimension == own.dimension:
            return given.size
        if self.or_weight and given.dimension == own.dimension * units.ACCELERATION:
            return given.size / units.STANDARD_GRAVITY
        if self.or_weight and given.dimension * units.ACCELERATION == own.dimension:
            return given.size * units.STANDARD_GRAVITY
        remedy = Text("Use a unit such as {unit}.", unit=self.unit) if self.unit else Text("Leave the unit out.")
        raise ValueError(
            Text(
                "{symbol} measures {dimension}, but this is {expected}. {remedy}",
                symbol=symbol,
                dimension=given.dimension,
                expected=own.dimension,
                remedy=remedy,
            )
        )

    def json_schema(self) -> dict[str, Any]:
        """A number with or without its unit, as this quantity allows."""
        return {
            "type": ["string", "number"] if self.bare or not self.unit else "string",
            "pattern": r"^\s*[-+−]?[0-9.,]" + ("|^[Nn]one$" if self.or_none or self.none_is_zero else ""),
            "description": self.description,
        }

    @property
    def description(self) -> Text:
        """What may be written here, for the schema and the manual."""
        kind = self._unit.dimension.described
        if self.unit:
            form = (
                Text("{kind}; a bare number is in {unit}")
                if self.bare
                else Text("{kind}, with its unit (such as {unit})")
            )
            kind = form.fill(kind=kind, unit=self.unit)
        return Text("{kind}; or none", kind=kind) if self.or_none or self.none_is_zero else kind


class Choice(Scalar):
    """One of a closed list, in any letter case. The options map to their titles, and perhaps to other spellings."""

    def __init__(self, options: dict[str, Text], spellings: dict[str, str] | None = None) -> None:
        self.options, self._spellings = options, spellings or {}

    @classmethod
    def of(cls, *options: str) -> "Choice":
        """A choice between options that are their own titles."""
        return cls({option: verbatim(option) for option in options})

    def read(self, cell: Cell) -> str:
        """The option that the text names."""
        word = as_key(cell.text)
        for option in self.options:
            if as_key(option) == word or word in self._spellings.get(option, "").split():
                return option
        raise ValueError(
            Text(
                "{text} is not one of the choices. {hint}", text=quoted(cell.text), hint=suggestion(word, self.options)
            )
        )

    def json_schema(self) -> dict[str, Any]:
        """The list of options."""
        return {"enum": list(self.options)}


def as_key(word: str) -> str:
    """A word as files name it, however it is typed: `Two abreast` is `two_abreast`."""
    return re.sub(r"[\s-]+", "_", word.strip().lower())


class Parsed(Scalar):
    """A value read by a function of its text."""

    def __init__(self, parse: Callable[[str], Any], **schema: Any) -> None:
        self.parse, self.schema = parse, schema

    def read(self, cell: Cell) -> Any:
        """What the function makes of the text."""
        return self.parse(cell.text)

    def json_schema(self) -> dict[str, Any]:
        """The schema that was given, or else that of any text."""
        return self.schema or super().json_schema()


def words(text: str, longest: int = 200) -> str:
    """A text on one line. Raises ValueError if it is empty, too long or has a control character."""
    text = unicodedata.normalize("NFC", re.sub(r"\s*\n\s*|\t", " ", text.strip()))
    if not text:
        raise ValueError(Text("is empty. Give some text, or remove it."))
    if len(text) > longest:
        raise ValueError(Text("is longer than {longest} characters. Shorten it.", longest=longest))
    if found := UNPRINTABLE.search(text):
        raise ValueError(Text("holds the control character U+{found:04X}. Remove it.", found=ord(found[0])))
    return text


def yes_no(text: str) -> bool:
    """True or false, from those words or from yes and no in English, Dutch or German."""
    word = text.strip().lower()
    if word not in ("true", "yes", "ja", "waar", "false", "no", "nee", "nein", "onwaar"):
        raise ValueError(Text("{text} is neither true nor false. Write true or false.", text=quoted(text)))
    return word in ("true", "yes", "ja", "waar")


def whole_number(text: str) -> int:
    """A count, which has digits only."""
    if not re.fullmatch(r"[0-9]{1,9}(\.0)?", text.strip()):
        raise ValueError(Text("{text} is not a whole number. Write digits only.", text=quoted(text)))
    return math.floor(float(text))


WORDS = Parsed(words)
DATE = Parsed(parse_date, type="string", description="a date, such as 2002-01-15")
DATE_OR_YEAR = Parsed(parse_date_or_year, type=["string", "integer"], description="a date, or a year")
YES_NO = Parsed(yes_no, type=["boolean", "string"])
COUNT = Parsed(whole_number, type="integer", minimum=0)

Name = Annotated[str, WORDS]
Prose = Annotated[str, Parsed(lambda text: words(text, 2000))]
Date = Annotated[date, DATE]
YesNo = Annotated[bool, YES_NO]
Count = Annotated[int, COUNT]


def ambiguous(cell: Cell, number: float, other: float) -> Text:
    """The message for a number such as `1,500`, whose mark may stand for decimals or for thousands."""
    # What to write has a point in every language, since a comma also parts the items of a list or a row.
    message = Text("{text} is ambiguous: it could be {number:g} or {other:g}. Write {clear} or {other:.0f}.")
    return message.fill(text=quoted(cell.text), number=number, other=other, clear=f"{number:.4f}")
