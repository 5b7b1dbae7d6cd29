"""A field of text in one language, or in several as `{en: ..., nl: ...}`."""

from typing import Annotated, Any

from pydantic import PlainValidator, WithJsonSchema

from keelmark.core.translation import ENGLISH, Text, in_versions, join, languages
from keelmark.reading.model import EntryError
from keelmark.reading.scalars import words


def _multilingual(given: Any) -> Text:
    versions = given if isinstance(given, dict) else {"en": given}
    for language, text in versions.items():
        if language not in languages():
            remedy = (
                Text("Put text that holds a comma in quotes.")
                if text is None
                else Text("Use {codes}.", codes=join(Text(" and "), languages()))
            )
            raise EntryError(Text("unknown language. {remedy}", remedy=remedy), language)
    if not versions or not all(isinstance(text, str) for text in versions.values()):
        raise ValueError(Text("must be text, or {en: ..., nl: ...}. Put text that starts with a brace in quotes."))
    return in_versions(
        {language: words(text, 2000) for language, text in versions.items() if text} or {ENGLISH: words("")}
    )


_TEXT = {"type": "string"}
_BY_LANGUAGE = {"type": "object", "properties": dict.fromkeys(languages(), _TEXT), "additionalProperties": False}
Multilingual = Annotated[Text, PlainValidator(_multilingual), WithJsonSchema({"anyOf": [_TEXT, _BY_LANGUAGE]})]
