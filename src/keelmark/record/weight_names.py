"""What the name of a row in a list of weights says about it, in English, Dutch and German."""

import re
from functools import lru_cache
from typing import Literal

from keelmark.reading.headings import plain

_TOTAL = r"(grand|sub|tussen|zwischen)?(total[se]?|totaal|totalen|sum|som|summe|gesamt|insgesamt)"
_BARE_TOTAL = re.compile(rf"{_TOTAL}(weight|mass|gewicht|massa|masse|displacement|deplacement)?")
# Dutch and German join words. `sum` and `som` end too many other words to count inside one.
_TOTAL_WORD = re.compile(
    rf"{_BARE_TOTAL.pattern}|σ|(totaal|gesamt)\w+|\w+(totaal|total|summe)|(eind|deel|lading)som|total(cargo|ballast)"
)
_OF_THE_WHOLE = re.compile(r"displacement|deplacement|waterverplaatsing|deadweight|dwt|draagvermogen|")
_GROUP_WORD = re.compile(r"ballast|cargo|lading|fuel|brandstof|bunkers|stores|voorraden|consumables|tanks|water")
_LIGHTSHIP = re.compile(
    r"(lightship|lightweight(?=$|ship|as|incl|\d)|leegschip|ledigschip|leerschiff|leeresschiff)"
    r"(?!s?(correct|korrektur|addition|change|modification|margin))"
)
_LIQUID = re.compile(r"(?i)ballast|fuel|\boil|water|tank|brandstof|olie|\b(?:db|wb|fw|fo|hfo|mdo)\d*\b")

# `bare` is Total or Sum alone; `worded` is like Total ballast; `whole` is Deadweight, or no name at all.
Naming = Literal["bare", "worded", "whole", "item"]


def is_bare_total(name: str) -> bool:
    """Whether a name says `total` and nothing else, so that its row cannot be an item."""
    return _BARE_TOTAL.fullmatch(plain(name)) is not None


def names_lightship(name: str | None) -> bool:
    """Whether a name starts with a word for the lightship."""
    return _LIGHTSHIP.match(plain(name or "")) is not None


def words_of(name: str | None) -> list[str]:
    """The words of a name in lower case, without its numbers."""
    return re.findall(r"[^\W\d_]+", (name or "").casefold().replace("∑", "σ"))


@lru_cache(maxsize=4096)
def naming_of(name: str) -> Naming:
    """How much a name sounds like a total."""
    if is_bare_total(name):
        return "bare"
    if any(map(_TOTAL_WORD.fullmatch, words_of(name))):
        return "worded"
    return "whole" if _OF_THE_WHOLE.fullmatch(plain(name)) else "item"


def names_liquid(name: str | None) -> bool:
    """Whether a name has a word for a tank, or for what tanks hold."""
    return _LIQUID.search(name or "") is not None


def names_group(name: str | None) -> bool:
    """Whether a name is only that of a kind of load, such as `Water ballast`, without a number."""
    return not re.search(r"\d", name or "") and all(map(_GROUP_WORD.fullmatch, words_of(name)))


def whole_named(name: str | None) -> Literal["load", "ship"] | None:
    """`load` if a name has a word for the deadweight, and `ship` if it has one for the displacement."""
    word = next(filter(_OF_THE_WHOLE.fullmatch, words_of(name)), None)
    return None if word is None else "load" if word.startswith(("dead", "dwt", "draag")) else "ship"


def subject_of_total(name: str | None) -> set[str]:
    """The words that say what a total adds up: `fuel` for `Total fuel`."""
    return {word for word in words_of(name) if len(word) > 3 and not _TOTAL_WORD.fullmatch(word)}
