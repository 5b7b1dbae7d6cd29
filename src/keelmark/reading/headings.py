"""Which field a column heading means, and in which unit."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib import resources
from typing import NamedTuple

from keelmark.core import units
from keelmark.reading.model import Section
from keelmark.reading.tree import parse_tree

IGNORE = "ignore"
_BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]")
_TRAILING = re.compile(r"(.+?)(?:\s+in\s+|\s*,\s*|\s+/\s+|[\s_]+)(\S+)")
_NUMBERED = re.compile(
    r"(?:kn|wl|z|phi|φ|θ)?[\s_=]*(-?[0-9]+(?:[.,][0-9]+)?(?:e[-+][0-9]+)?\s*(?:°|º|[a-z]{1,7})?)", re.IGNORECASE
)


class Heading(NamedTuple):
    """What a column's heading means.

    `field` is None for a column that means nothing here. `number` is the heel above a cross-curve column.
    """

    field: str | None
    unit: str = ""
    number: str | None = None


def plain(heading: str) -> str:
    """A heading in lower case, without accents, spaces or punctuation."""
    letters = unicodedata.normalize("NFKD", heading.casefold())
    return "".join(letter for letter in letters if letter.isalnum())


@cache
def _synonyms(package: str) -> dict[str, dict[str, list[str]]]:
    """What a package's `headings.yaml` lists, by the name of a row's class and then by field."""
    path = resources.files(package) / "headings.yaml"
    return parse_tree(path.read_text(encoding="utf-8"), path.name, []) if path.is_file() else {}


@cache
def _fields(model: type[Section]) -> dict[str, str]:
    """The field that each heading means. No catalogue is asked: a translation must not change how a file is read."""
    classes = [each for each in model.__mro__ if issubclass(each, Section)]
    listed = [_synonyms(each.__module__.rpartition(".")[0]).get(each.__name__, {}) for each in classes]
    named = {
        plain(heading): name
        for name, about in model.model_fields.items()
        for heading in (name, about.title or name, *(other for own in listed for other in own.get(name, ())))
    }
    return dict.fromkeys(map(plain, listed[-1][IGNORE]), IGNORE) | named


def is_unit(text: str) -> bool:
    """Whether a word is a unit, also in the capitals that headings often have."""
    try:
        units.unit(text.lower() if text.isupper() else text)
    except ValueError:
        return text in ("KW", "Kg", "Ton", "Deg", "Tonnes", "Degrees", "Graden", "Grad", "Meter")
    return True


@lru_cache(maxsize=4096)
def read_heading(
    text: str, model: type[Section], numbered: str | None, renamed: tuple[tuple[str, str], ...]
) -> Heading:
    """The field of a row model that a heading means, with any unit that it names.

    `renamed` pairs the submitter's own headings with the fields that they mean, which may carry a unit.
    """
    text = " ".join(text[:200].lstrip("#").split())
    readings = [(text, "")]
    if bracketed := _BRACKETED.fullmatch(text):
        readings.insert(0, (bracketed[1], bracketed[2].removeprefix("in ").strip("- ")))
    elif (trailing := _TRAILING.fullmatch(text)) and is_unit(trailing[2]):
        readings.append((trailing[1], trailing[2]))
    for theirs, ours in renamed:
        if any(plain(name) == plain(theirs) for name, _ in readings):
            meant = Heading(IGNORE) if ours == IGNORE else read_heading(ours, model, numbered, ())
            return meant._replace(unit=meant.unit or readings[0][1] or readings[-1][1])
    for name, symbol in readings:
        if numbered and (match := _NUMBERED.fullmatch(name)):
            # `10 [deg]` gives the unit of the heading; `10 [m]` that of the column.
            if symbol.lower() in ("deg", "°"):
                return Heading(numbered, "", f"{match[1]} {symbol}")
            return Heading(numbered, symbol, match[1])
        if (field := _fields(model).get(plain(name))) and field != numbered:
            return Heading(field, symbol)
    return Heading(None)
