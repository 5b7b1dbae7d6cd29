"""Texts that are written in English and can be said in any language that has a catalogue in `locale/`.

A `Text` is an ordinary English string that remembers how it was put together. Nothing is translated until `say` asks
for a language, so one result can be printed in several.

>>> text = Text("Supply {inputs}.", inputs="vessel.depth")
>>> text
'Supply vessel.depth.'
>>> say(text, "nl")
'Lever aan: vessel.depth.'

What a user wrote is never looked up in a catalogue: pass it as a part, or through `verbatim`.
"""

import gettext
import io
import re
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

Language = str  # a code such as `nl`; see `languages`
ENGLISH = "en"

AUTHORS_TEXT = "rule file"  # the context under which a catalogue has the texts of the shipped rule files
CATALOGUES = Path(__file__).resolve().parents[1] / "locale"
# Control characters and direction overrides can redraw a terminal or reverse what a page seems to say.
UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Text(str):
    """A message in English, with each `{name}` filled in from the parts.

    Write the message as one literal string, so that `scripts/update_catalogues.py` finds it.
    """

    # The function that gives it in another language, and its arguments. None for a message without parts.
    _recipe: tuple[Any, ...] | None = None

    def __new__(cls, message: str, /, **parts: object) -> "Text":
        """Make the text. An existing `Text` is kept as it is, but for its parts."""
        text = message if isinstance(message, Text) else super().__new__(cls, message)
        return text.fill(**parts) if parts else text

    def fill(self, /, **parts: object) -> "Text":
        """The text with each `{name}` replaced. A part that is a `Text` is translated with it."""
        if not parts:
            return self
        for name, part in parts.items():
            if not isinstance(part, str | int | float | date):
                parts[name] = text_of(part)
        return made_by(self.format(**parts), _filled, self, parts)


def made_by(english: str, say_in: Callable[..., str], *arguments: object) -> Text:
    """A text that is `say_in(language, *arguments)` in other languages. Both must be picklable."""
    text = str.__new__(Text, english)
    text._recipe = (say_in, *arguments)
    return text


def say(text: object, language: Language) -> str:
    """The text in this language. Anything that is not a `Text` stays as it is."""
    if language == ENGLISH or not isinstance(text, Text) or not text:
        return str(text)
    if text._recipe is None:
        return translations(language).gettext(str(text))
    say_in, *arguments = text._recipe
    return str(say_in(language, *arguments))


def verbatim(words: str) -> Text:
    """A text that is the same in every language, such as a name from a user's file."""
    return words if isinstance(words, Text) else made_by(words, _unchanged, words)


def in_context(context: str, message: str) -> Text:
    """A message whose English has more than one meaning. The context tells the translator which."""
    return made_by(message, _in_context, context, message)


def counted(singular: str, plural: str, count: int, /, **parts: object) -> Text:
    """The form of a message that goes with this count, which fills `{count}`.

    >>> counted("{count} error", "{count} errors", 1), say(counted("{count} error", "{count} errors", 2), "nl")
    ('1 error', '2 fouten')
    """
    return made_by(singular if count == 1 else plural, _counted, singular, plural, count).fill(count=count, **parts)


def join(separator: str, parts: Iterable[str]) -> Text:
    """As `str.join`, but each part that is a `Text` can still be translated."""
    parts = list(parts)
    return made_by(separator.join(parts), _joined, separator, parts)


def with_decimal_mark(digits: str) -> Text:
    """Digits with a decimal point, which each language replaces by its own mark. A float part needs no such call."""
    return made_by(digits, _with_decimal_mark, digits)


def titled(path: str, title: Text | None) -> Text:
    """The path of a field. Its keys are English, so any other language has the field's title beside it."""
    return verbatim(path) if title is None else made_by(path, _titled, path, title)


def in_versions(versions: Mapping[Language, str]) -> Text:
    """A text that its author wrote in one or more languages, as in a rule file.

    For a language that it lacks, the catalogue may have it. Otherwise the English is used, or else the first.
    """
    return made_by(versions.get(ENGLISH) or next(iter(versions.values())), _version, dict(versions))


def versions_of(text: Text) -> Mapping[Language, str]:
    """The versions that `in_versions` was given; of any other text, only its English."""
    versions: Mapping[Language, str] = text._recipe[1] if text._recipe and text._recipe[0] is _version else {}
    return versions or {ENGLISH: text}


def text_of(thing: object) -> Text:
    """What a thing is called: its `described` if it has one, the message of an error, or else its `str`."""
    for found in (thing, getattr(thing, "described", None), *(thing.args[:1] if isinstance(thing, Exception) else ())):
        if isinstance(found, Text):
            return found
    return verbatim(str(thing))


def printable(text: str) -> str:
    """The text with its control characters escaped, so that a terminal shows them and does not obey them."""
    return UNPRINTABLE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


@cache
def languages() -> tuple[Language, ...]:
    """English, and then each language that has a catalogue."""
    return ENGLISH, *sorted(path.stem for path in CATALOGUES.glob("*.po"))


@cache
def translations(language: Language) -> gettext.NullTranslations:
    """The catalogue of a language. It is compiled in memory, so no compiled file can be out of date."""
    if language not in languages()[1:]:
        return gettext.NullTranslations()
    from babel.messages import mofile, pofile  # slow to import, and English never needs it

    compiled = io.BytesIO()
    with (CATALOGUES / f"{language}.po").open("rb") as source:
        mofile.write_mo(compiled, pofile.read_po(source, abort_invalid=True))
    return gettext.GNUTranslations(io.BytesIO(compiled.getvalue()))


class _Filler(Formatter):
    def __init__(self, language: Language) -> None:
        self._language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec == ",":
            return format(value, ",").replace(",", say(_THOUSANDS, self._language))
        if isinstance(value, float):
            return _with_decimal_mark(self._language, format(value, format_spec))
        return format(say(value, self._language) if isinstance(value, Text) else value, format_spec)


def _filled(language: Language, template: Text, parts: Mapping[str, object]) -> str:
    return _Filler(language).vformat(say(template, language), (), parts)


def _unchanged(language: Language, words: str) -> str:
    return words


def _in_context(language: Language, context: str, message: str) -> str:
    return translations(language).pgettext(context, message)


def _counted(language: Language, singular: str, plural: str, count: int) -> str:
    return translations(language).ngettext(singular, plural, count)


def _joined(language: Language, separator: str, parts: list[str]) -> str:
    return say(separator, language).join([say(part, language) for part in parts])


def _with_decimal_mark(language: Language, digits: str) -> str:
    return digits.replace(".", say(_DECIMAL_MARK, language))


def _titled(language: Language, path: str, title: Text) -> str:
    name = say(title, language)
    return path if name.casefold() == path.rpartition(".")[2].casefold() else f"{path} ({name})"


def _version(language: Language, versions: Mapping[Language, str]) -> str:
    if language in versions or ENGLISH not in versions:
        return versions.get(language) or next(iter(versions.values()))
    return _in_context(language, AUTHORS_TEXT, versions[ENGLISH])


# Translators: the name of your language, in that language.
LANGUAGE_NAME = in_context("language", "English")

# Translators: the name of your language, in English.
ENGLISH_NAME = in_context("language in English", "English")

# Translators: the mark between thousands, as in 100,000. A space avoids all doubt.
_THOUSANDS = in_context("thousands separator", ",")

# Translators: the mark before the decimals, as in 0.15.
_DECIMAL_MARK = in_context("decimal mark", ".")
