"""One value in a form: how it is shown, and what is kept of what was typed."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from keelmark.core import units
from keelmark.core.translation import Text, in_context, languages, say, text_of, verbatim
from keelmark.forms.report import Fault
from keelmark.forms.state import Keys
from keelmark.reading import scalars
from keelmark.reading.numbers import NumberStyle
from keelmark.reading.tree import path_of

Options = Sequence[tuple[str, str]]  # the value, and its title
_NUMBER = re.compile(r"[-+−]?[\d.,][\d.,\s]*(?:[eE][-+]?\d+)?")
_YES_NO: Options = [("true", Text("yes")), ("false", Text("no"))]
_NONE = in_context("typed in a form", "none")
_LONGEST = 2000


@dataclass
class Input:
    """A field. With `options` it is a choice; with `ticked`, a box that gives that value. `many` makes it a list."""

    keys: Keys
    title: str
    stored: Any = None
    scalar: scalars.Scalar | None = None
    options: Options = ()
    ticked: str = ""
    many: bool = False
    blank: str = ""  # the title of the choice that says nothing
    is_shown: bool = False
    faults: list[Fault] = field(default_factory=list)

    def __post_init__(self) -> None:
        if not self.options and not self.many:
            self.options = _options_of(self.scalar)
        if self.options and self.value and self.value not in dict(self.options):
            self.options = [*self.options, (self.value, verbatim(self.value))]

    @property
    def path(self) -> str:
        """Its name in the form, which is its path in the record."""
        return path_of(*self.keys)

    @property
    def unit(self) -> str:
        """The unit that a bare number has here, as it is printed."""
        return units.typeset(self._symbol)

    @property
    def _symbol(self) -> str:
        return self.scalar.unit if isinstance(self.scalar, scalars.Measure) else ""

    @property
    def hint(self) -> Text | None:
        """How to fill it in, where that is not plain."""
        if self.many:
            return Text("Part the values with semicolons.")
        if isinstance(self.scalar, scalars.Measure) and (self.scalar.or_none or self.scalar.none_is_zero):
            return Text("Or type “{none}”.", none=_NONE)
        if self.scalar in (scalars.DATE, scalars.DATE_OR_YEAR):
            return Text("As year-month-day.")
        return self.scalar.examples if self.scalar else None

    @property
    def texts(self) -> list[str]:
        """The values as the record has them."""
        return [str(each) for each in (self.stored if isinstance(self.stored, list) else [self.stored]) if each]

    @property
    def value(self) -> str:
        """What the field shows. The usual unit stands beside it, so it is left out."""
        if self.options and self.scalar and self.texts:
            with suppress(ValueError):
                read = self.scalar.read(scalars.Cell(self.texts[0], "", NumberStyle()))
                if isinstance(read, str | bool):
                    return str(read).lower() if isinstance(read, bool) else read
        bare = ((text, text.removesuffix(f" {self._symbol}")) for text in self.texts)
        return "; ".join(number if _NUMBER.fullmatch(number) else text for text, number in bare)

    def kept(self, typed: str) -> Any:
        """What the record gets for a text that was typed. A bare number gets the unit that stood beside it."""
        if (typed := " ".join(typed.split())) == " ".join(self.value.split()):
            return self.stored
        if self.many:
            return [self._one(part.strip()) for part in typed.split(";")]
        return self._one(typed)

    def _one(self, text: str) -> str:
        if not isinstance(self.scalar, scalars.Measure):
            return text[: _LONGEST + 1]  # the reader says that it is too long
        if text.casefold() in {say(_NONE, code).casefold() for code in languages()}:
            return "none"
        return f"{text} {self._symbol}".strip() if _NUMBER.fullmatch(text) else text[: _LONGEST + 1]

    def doubt(self, decimal_mark: str) -> Text | None:
        """Why a number is ambiguous for whoever writes this decimal mark. A record takes 5.500 for 5.5."""
        for text in self.texts if decimal_mark != "." else ():
            if self.scalar and re.search(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,eE])", text):
                try:
                    self.scalar.read(scalars.Cell(text, "", NumberStyle(decimal=frozenset(decimal_mark))))
                except ValueError as error:
                    return text_of(error)
        return None


def _options_of(scalar: scalars.Scalar | None) -> Options:
    if isinstance(scalar, scalars.Choice):
        return list(scalar.options.items())
    return _YES_NO if scalar is scalars.YES_NO else ()
