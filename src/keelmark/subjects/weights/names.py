"""What the name of a row in a list of weights says about it, in English, Dutch and German."""

import re
from functools import lru_cache
from typing import Literal

from keelmark.reading.headings import plain
from keelmark.reading.totals import TOTAL_WORD, has_total_word, is_bare_total, words_of

_OF_THE_WHOLE = re.compile(r"displacement|deplacement|waterverplaatsing|deadweight|dwt|draagvermogen|")
_GROUP_WORD = re.compile(r"ballast|cargo|lading|fuel|brandstof|bunkers|stores|voorraden|consumables|tanks|water")
_PLACE_WORD = re.compile(r"\w|ps|sb|bb|port|starboard|stbd|bakboord|stuurboord|cent(re|er)|mid\w*|main|fore|fwd|aft")
_LIGHTSHIP = re.compile(
    r"(lightship|lightweight(?=$|ship|as|incl|\d)|leegschip|ledigschip|leerschiff|leeresschiff|空船|軽荷)"
    r"(?!s?(correct|korrektur|addition|change|modification|margin|stores|crew))"
)
_LIQUID = re.compile(r"(?i)ballast|fuel|\boil|water|tank|brandstof|olie|\b(?:db|wb|fw|fo|hfo|mdo)\d*\b")

# `bare` is Total or Sum alone; `worded` is like Total ballast; `whole` is Deadweight, or no name at all.
Naming = Literal["bare", "worded", "whole", "item"]


def names_lightship(name: str | None) -> bool:
    """Whether a name starts with a word for the lightship."""
    return _LIGHTSHIP.match(plain(name or "")) is not None


@lru_cache(maxsize=4096)
def naming_of(name: str) -> Naming:
    """How much a name sounds like a total."""
    if is_bare_total(name):
        return "bare"
    if has_total_word(name):
        return "worded"
    return "whole" if _OF_THE_WHOLE.fullmatch(plain(name)) else "item"


def names_liquid(name: str | None) -> bool:
    """Whether a name has a word for a tank, or for what tanks hold."""
    return _LIQUID.search(name or "") is not None


def names_group(name: str | None) -> bool:
    """Whether a name is only that of a kind of load, such as `Water ballast`, without a number."""
    return not re.search(r"\d", name or "") and all(map(_GROUP_WORD.search, words_of(name)))


def whole_named(name: str | None) -> Literal["load", "ship"] | None:
    """`load` if a name has a word for the deadweight, and `ship` if it has one for the displacement."""
    word = next(filter(_OF_THE_WHOLE.fullmatch, words_of(name)), None)
    return None if word is None else "load" if word.startswith(("dead", "dwt", "draag")) else "ship"


def are_siblings(one: str | None, other: str | None) -> bool:
    """Whether two names differ only in a number or a place, as `Hold 1` and `Hold 2`, or `DB 3 P` and `DB 3 C`."""
    stems = [[word for word in words_of(name) if not _PLACE_WORD.fullmatch(word)] for name in (one, other)]
    return stems[0] == stems[1]


def heads(name: str | None, item: str | None) -> bool:
    """Whether a name is the start of another, as `Ballast 1` is of `Ballast 1.2`."""
    return re.match(re.escape((name or "").casefold()) + r"\W", (item or "").casefold()) is not None


def resembles_total(name: str | None) -> bool:
    """Whether a name has a word for a total anywhere in it, even inside another word."""
    return naming_of(name or "") != "item" or re.search("s[uo]m|total", plain(name or "")) is not None


def subject_of_total(name: str | None) -> set[str]:
    """The words that say what a total adds up: `fuel` for `Total fuel`."""
    return {word for word in words_of(name) if len(word) > 3 and not TOTAL_WORD.fullmatch(word)}
