"""Text in English and Dutch, kept side by side so that neither can be forgotten."""

import re
from collections.abc import Iterable
from typing import Literal, Self

Language = Literal["en", "nl"]

# Control characters and direction overrides can redraw a terminal or reverse what a page seems to say.
UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Text(str):
    """An English string that also carries its Dutch."""

    nl: str

    def __new__(cls, en: str, nl: str | None = None) -> Self:
        text = super().__new__(cls, en)
        text.nl = str(en if nl is None else nl)
        return text

    def fill(self, **parts: object) -> "Text":
        """Replace each `{name}`, taking every part in the matching language."""
        if not parts:
            return self
        return Text(self.format(**parts), self.nl.format(**{name: say(part, "nl") for name, part in parts.items()}))


def say(text: object, language: Language) -> str:
    return text.nl if language == "nl" and isinstance(text, Text) else str(text)


def join(separator: str, parts: Iterable[str]) -> Text:
    parts = list(parts)
    return Text(separator.join(parts), say(separator, "nl").join([getattr(part, "nl", part) for part in parts]))


def printable(text: str) -> str:
    """The text with anything that a terminal would obey spelt out instead."""
    return UNPRINTABLE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def titled(path: str, title: Text | None) -> str:
    return path
