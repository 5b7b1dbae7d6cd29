"""Which field a column heading means, in which unit, and in which axes."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib import resources
from typing import NamedTuple

from keelmark.core import units
from keelmark.reading import directions
from keelmark.reading.coordinates import Coordinate, names_frames
from keelmark.reading.fields import fields_of
from keelmark.reading.model import Section
from keelmark.reading.scalars import Measure
from keelmark.reading.scripts import in_latin
from keelmark.reading.tree import parse_tree

IGNORE = "ignore"
HEEL = r"(?:angles? of )?heel(?:ing)?(?: angles?)?|angles?|helling(?:shoek)?|krängung(?:swinkel)?|phi|[φθ]"
_BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]")
_TRAILING = re.compile(r"(.+?)(?:\s+in\s+|\s*,\s*|\s+/\s+|[\s_]+)((?:(?:long|short) )?\S+)", re.IGNORECASE)
_NUMBERED = re.compile(
    r"(?:kn|wl|z|phi|φ|θ|(?:t|draught|draft) ?=)?[\s_=]*"
    r"(-?[0-9]+(?:[.,][0-9]+)?(?:e[-+][0-9]+)?\s*(?:°|º|[a-z]{1,7})?|\d+-\d\d?-\d)"
    r"(?:\.? (?:starb(?:oard)?|stbd))?\.?",
    re.IGNORECASE,
)
# Words that say what is so anyway: the ship is intact, heights count from the base line, and the corner of the cross
# curves names the heels beside it.
_NEEDLESS = re.compile(
    r"(?i)\s*\(intact\)|[\s,(]*\b(?:above|from|boven|über) (?:the )?(?:base ?(?:line)?|b\.?l\.?|keel|basis)(?!\w)\)?"
    r"|[\s,(]*\bfrom (?:the )?(?:c\.?l\.?|cent(?:re|er) ?(?:line|plane))(?!\w)\)?"
    rf"|\s*[\\/]\s*(?:{HEEL})(?: ?[\[(](?:deg|°)[\])])?$|^(?:{HEEL})(?: ?[\[(](?:deg|°)[\])])?\s*[\\/]\s*"
)
# Programs print `MTc tonne.m`, since the name says that it is for a centimetre. Each has its usual unit.
_PER = (
    (r"(?:immersion)?tpcm?|\w+percm\w*", "t", "cm"),
    (r"mtc|mctc|m(?:c?t|tc)1?cm", "t.m", "cm"),
    (r"(?:immersion)?tpi", "LT", "inch"),
    (r"mti|mcti|mc?t1in(?:ch)?", "LT.ft", "inch"),
)


class Heading(NamedTuple):
    """What a column's heading means.

    `field` is None for a column that means nothing here. `number` is the heel above a cross-curve column. `axes` has
    what the heading itself says about the origin and the direction of its figures. A heading that `gives_way` is one of
    the less usual: its column is left out if another has the same meaning, or if its cells cannot be read.
    """

    field: str | None
    unit: str = ""
    number: str | None = None
    axes: directions.Stated = ()
    gives_way: bool = False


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
def _fields(model: type[Section]) -> dict[str, dict[str, bool]]:
    """The fields that each heading may mean, each with whether that heading gives way.

    No catalogue is asked: a translation must not change how a file is read.
    """
    classes = [each for each in model.__mro__ if issubclass(each, Section)]
    listed = [_synonyms(each.__module__.rpartition(".")[0]).get(each.__name__, {}) for each in classes]
    named: dict[str, dict[str, bool]] = {}
    for name, about in model.model_fields.items():
        for heading in (name, about.title or name, *(other for own in listed for other in own.get(name, ()))):
            named.setdefault(plain(heading) or heading, {}).setdefault(name, heading.endswith("*"))
    return {plain(heading): {IGNORE: False} for own in listed for heading in own.get(IGNORE, ())} | named


def is_unit(text: str) -> bool:
    """Whether a word is a unit, also in the capitals that headings often have, or in another script."""
    try:
        units.unit(in_latin(text.lower() if text.isupper() and not re.match(r"L\.?T\b", text) else text))
    except ValueError:
        return text in ("KW", "Kg", "Ton", "Deg", "Tonnes", "Degrees", "Graden", "Grad", "Meter")
    return text.lower() != "in"


def readings_of(text: str) -> list[tuple[str, str]]:
    """The ways to part a heading into a name and a unit, the likeliest first."""
    if bracketed := _BRACKETED.fullmatch(text):
        return [(bracketed[1], bracketed[2].removeprefix("in ").strip("- ")), (text, "")]
    if (trailing := _TRAILING.fullmatch(text)) and is_unit(trailing[2]):
        return [(text, ""), (trailing[1], trailing[2])]
    return [(text, "")]


def _wordings(text: str) -> Iterator[str]:
    """The heading as it stands; then without the words that only qualify it; then its English half, if it has two."""
    yield text
    yield (short := _NEEDLESS.sub("", directions.without_directions(text)).strip())
    foreign, slash, rest = short.partition("/")
    if slash and not re.search(r"[A-Za-z\d]", foreign):
        yield rest.strip()


@lru_cache(maxsize=4096)
def read_heading(
    text: str, model: type[Section], numbered: str | None, renamed: tuple[tuple[str, str], ...]
) -> Heading:
    """The field of a row model that a heading means, with any unit and axes that it names.

    `renamed` pairs the submitter's own headings with the fields that they mean, which may carry a unit.
    """
    text = " ".join(text[:200].lstrip("#").translate(_WIDE).split())
    readings, short = readings_of(text), readings_of(directions.without_directions(text))
    for theirs, ours in renamed:
        if any(plain(name) == plain(theirs) for name, _ in readings):
            meant = Heading(IGNORE) if ours == IGNORE else read_heading(ours, model, numbered, ())
            # A unit in another script, after the name, is left to `heading_units.lost_unit`.
            unit = meant.unit or short[0][1] or (short[-1][1] if short[-1][1] == in_latin(short[-1][1]) else "")
            return meant._replace(unit=unit, axes=_axes(text, model, meant.field) or (), gives_way=False)
    for wording in dict.fromkeys(_wordings(text)):
        for name, symbol in readings_of(wording):
            if wording == text and symbol and short != readings and symbol not in (short[0][1], short[-1][1]):
                continue  # those brackets hold more than a unit
            if (found := _meaning(name, symbol, model, numbered)).field:
                axes = _axes(text, model, found.field)
                if axes is None and found.number is None:
                    return Heading(None)
                is_unusual = wording != text or (symbol != in_latin(symbol) and not _BRACKETED.fullmatch(text))
                return found._replace(axes=axes or (), gives_way=found.gives_way or is_unusual)
    return Heading(None)


_WIDE = str.maketrans("（）［］【】，", "()[][],")


def _meaning(name: str, symbol: str, model: type[Section], numbered: str | None) -> Heading:
    if numbered and (match := _NUMBERED.fullmatch(name)):
        # `10 [deg]` gives the unit of the heading; `10 [m]` that of the column, unless that has areas.
        is_a_level = _takes(model, numbered, "m2") and is_unit(symbol) and not _takes(model, numbered, symbol)
        if symbol.lower() in ("deg", "°", "degree", "degrees") or (symbol and is_a_level):
            return Heading(numbered, "", f"{match[1]} {symbol}")
        return Heading(numbered, symbol, match[1])
    has_minus = name.rstrip(") ").endswith(("-", "−")) and f"{plain(name)}neg" in _fields(model)
    known = _fields(model).get(f"{plain(name)}neg" if has_minus else plain(name) or name, {})
    if not (fields := [field for field in known if field != numbered]):
        return Heading(None)
    for pattern, usual, per in _PER:
        if re.fullmatch(pattern, plain(name)) and "/" not in symbol and (symbol or per == "inch"):
            symbol = f"{symbol or usual}/{per}"
    # `Capacity m3` is a volume, and `Capacity tonne` a mass.
    field = next((field for field in fields if _takes(model, field, symbol)), fields[-1])
    if not symbol and names_frames(name) and field != IGNORE and isinstance(fields_of(model)[field].scalar, Coordinate):
        symbol = "frame"
    return Heading(field, symbol, gives_way=known[field])


def _takes(model: type[Section], field: str, symbol: str) -> bool:
    scalar = fields_of(model)[field].scalar if field != IGNORE else None
    try:
        return isinstance(scalar, Measure) and bool(scalar.size_of(in_latin(symbol), ""))
    except ValueError:
        return False


def _axes(text: str, model: type[Section], field: str | None) -> directions.Stated | None:
    """None if the heading has words about an axis that its column does not lie on."""
    about = fields_of(model).get(field or "")
    if about and isinstance(about.scalar, Coordinate):
        return directions.in_heading(text, about.scalar.axis)
    return () if field == IGNORE or directions.in_heading(text, "trim") == () else None
