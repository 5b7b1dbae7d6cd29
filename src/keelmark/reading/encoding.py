"""Bytes to text, whichever way an editor or a spreadsheet saved them."""

import codecs
import re
from collections.abc import Callable
from itertools import pairwise

from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text
from keelmark.reading.files import File

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGE_NOTE = Text(
    "{file} is not Unicode and was read as Windows-{page}. Check the spelling of names, or save it as UTF-8."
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
            raise refusal(
                Text("the text is damaged or mixes encodings. Save the file again as UTF-8."), place
            ) from None
        page = _code_page(file.content, file.label)
        text = file.content.decode(page, errors="replace")
        notes.append(_CODE_PAGE_NOTE.fill(file=file.name, page=page.removeprefix("cp")))
    text = text.rstrip("\x1a\x00")  # old programs pad the end
    if "\x00" in text:
        raise refusal(Text("this is not a text file. Save it as UTF-8 text."), Place(file.label))
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def is_wide(content: bytes) -> bool:
    """Whether the bytes are UTF-16 or UTF-32."""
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


def _code_page(content: bytes, label: str) -> str:
    """The first page in which the words read as words. A record has too few for statistical detection."""
    sample = set(re.findall(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]{0,40}", content)[:2000])
    for page, is_word in _CODE_PAGES.items():
        words = re.findall(r"[^\s°º²³±×·€–—‘’“”„…«»/-]+", b" ".join(sample).decode(page, errors="replace"))
        if all(word.isascii() or is_word(word) for word in words):
            return page
    line = content[: next(i for i, byte in enumerate(content) if byte > 127)].count(b"\n") + 1
    raise refusal(
        Text("this is not Unicode, and its code page is not clear. Save the file as UTF-8."), Place(label, line)
    )


def _is_latin(word: str) -> bool:
    letters = word.strip("™®©")
    return len(word) == 1 or not letters or (_is_cased(letters) and not re.search(r"[^A-Za-z]{4}", letters))


def _is_cased(word: str) -> bool:
    """All letters, and no accented capital straight after a small one."""
    capital_inside = any(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(word))
    return word.isalpha() and not capital_inside


def _is_greek(word: str) -> bool:
    accents = len(re.findall("[άέήίόύώΆΈΉΊΌΎΏ]", word))
    return bool(re.fullmatch("[Ά-Ω]?[ά-ρσ-ώ]*ς?|[Ά-Ω]+", word)) and (
        accents == 1 or (not accents and (len(word) < 5 or word.isupper()))
    )


_CODE_PAGES: dict[str, Callable[[str], object]] = {
    "cp1252": _is_latin,
    "cp1253": _is_greek,
    "cp1251": re.compile("[А-ЯЁЄІЇ]?[а-яёєії]*|[А-ЯЁЄІЇ]+|№").fullmatch,
    "cp1250": _is_latin,
}
