"""A field of text in one language, or as `{en: ..., nl: ...}`."""

from typing import Annotated, Any

from pydantic import PlainValidator, WithJsonSchema

from keelmark.core.translation import Text
from keelmark.reading.model import EntryError
from keelmark.reading.scalars import words


def _multilingual(given: Any) -> Text:
    versions = given if isinstance(given, dict) else {"en": given}
    for language, text in versions.items():
        if language not in ("en", "nl"):
            remedy = "Put text that holds a comma in quotes." if text is None else "Use en and nl."
            raise EntryError(f"unknown language. {remedy}", language)
    if not versions or not all(isinstance(text, str) for text in versions.values()):
        raise ValueError("must be text, or {en: ..., nl: ...}. Put text that starts with a brace in quotes.")
    en, nl = versions.get("en") or versions.get("nl", ""), versions.get("nl") or versions.get("en", "")
    return Text(words(en, 2000), words(nl, 2000))


_TEXT = {"type": "string"}
Multilingual = Annotated[
    Text,
    PlainValidator(_multilingual),
    WithJsonSchema(
        {"anyOf": [_TEXT, {"type": "object", "properties": {"en": _TEXT, "nl": _TEXT}, "additionalProperties": False}]}
    ),
]
