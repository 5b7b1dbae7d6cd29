"""Bytes to text, whichever way an editor or a spreadsheet saved them."""

import codecs
import re

from keelmark.errors import Place, refusal
from keelmark.language import Text
from keelmark.reading.files import File

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253"]
_CODE_PAGE_NOTE = Text(
    "{file} is not Unicode and was read as Windows-{page}. Check the spelling of names, or save it as UTF-8.",
    "{file} is geen Unicode en is gelezen als Windows-{page}. Controleer de spelling van namen, of sla op als UTF-8.",
)


def decode(file: File, notes: list[Text]) -> str:
    """The file's text with plain line ends. A code page cannot be proved, so using one leaves a note."""
    encoding = _marked_encoding(file.content)
    try:
        text = file.content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        # A file that is partly UTF-8 would be garbled by any code page.
        if encoding or _partly_utf8(file.content):
            place = Place(file.label, file.content[: error.start].count(b"\n") + 1)
            raise refusal("the text is damaged or mixes encodings. Save the file again as UTF-8.", place) from None
        page = _code_page(file.content)
        text = file.content.decode(page, errors="replace")
        notes.append(_CODE_PAGE_NOTE.fill(file=file.name, page=page.removeprefix("cp")))
    text = text.rstrip("\x1a\x00")  # old programs pad the end
    if "\x00" in text:
        raise refusal("this is not a text file. Save it as UTF-8 text.", Place(file.label))
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def is_wide(content: bytes) -> bool:
    return _marked_encoding(content) not in (None, "utf-8-sig")


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:200]
    if head[1::2].count(0) > len(head) // 4:
        return "utf-16-le"
    return "utf-16-be" if head[::2].count(0) > len(head) // 4 else None


def _partly_utf8(content: bytes) -> bool:
    return b"\x00" not in content and re.search(rb"[a-z]\xc3[\xa0-\xbf]", content) is not None


def _code_page(content: bytes) -> str:
    # Detection is unreliable on a few accents. Only whole words outside ASCII point away from Western Europe.
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", content):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(content, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"
