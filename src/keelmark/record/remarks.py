"""Reads the words around a list of weights for what would change it: a load, a free surface, or other axes."""

import re
from collections.abc import Iterator
from typing import Any

from keelmark.errors import quoted
from keelmark.language import Text
from keelmark.reading.account import Account
from keelmark.reading.rows import Table
from keelmark.record.weight_names import names_lightship

_STARBOARD = r"(?:starboard|stbd|stb|stuurboord|steuerbord|sb|s)\b"
_POSITIVE = r"(?:\+(?:ve)?|\bpos(?:itive|itief|itiv)?\b\.?)"
_TO_STARBOARD = re.compile(
    rf"{_POSITIVE}[\s=:]*(?:(?:to|naar|nach|on) )?{_STARBOARD}(?!\W*(?:[-−]|neg))"
    rf"|\b{_STARBOARD}[\s(=:]*(?:is )?{_POSITIVE}|\b(?:port|bakboord)[\s(=:]*(?:is )?neg",
    re.IGNORECASE,
)
_OTHER_BASE = re.compile(
    r"\b(?:vcg|kg|heights?|hoogten?)\b.{0,30}\b(?:above|from|boven) (?:the |het |de )?(?:main )?"
    r"(?:tank ?top|inner bottom|dec?k|water ?li\w+)",
    re.IGNORECASE,
)
_FREE_SURFACE = re.compile(r"free.?surface|\bfs[mc]\b|\bgg['′0]|vrije?.?vloeistof|freie\w* oberfl", re.IGNORECASE)
_NUMBER = r"\d+(?:[.,]\d+)*"
_LOAD = re.compile(rf"{_NUMBER} ?(?:t|tons?|tonnes?)\b.*\b(?:vcg|kg)\b\W*{_NUMBER}", re.IGNORECASE)
_LABELS = {"displacement": "displacement|deplacement", "vcg": "kg|vcg"}


def doubt_remarks(items: Table[Any]) -> None:
    """Doubts each title, comment or heading that says what the rows do not."""
    account = items.account
    has_surfaces = any(items.column("free_surface_moment"))
    for line, text in _remarks(account):
        if _TO_STARBOARD.search(text) and any(items.column("tcg")):
            _doubt(account, line, text, _COUNTS_TO_STARBOARD)
        elif _OTHER_BASE.search(text):
            _doubt(account, line, text, _FROM_ANOTHER_BASE)
        elif not has_surfaces and (found := _FREE_SURFACE.search(text)) and _has_figure(text[found.end() :]):
            _doubt(account, line, text, _SURFACE_NOT_READ)
        elif names_lightship(text):
            if re.search(r"\d ?t\b|[,:=] ?\d\d", text) and not any(map(names_lightship, items.column("name"))):
                _doubt(account, line, text, _LOAD_NOT_READ)
        elif _LOAD.search(text) and not re.match(rf"(?i)\W*(?:{_LABELS['displacement']}|total)", text):
            _doubt(account, line, text, _LOAD_NOT_READ)
    for row, place in zip(items.rows, items.places, strict=True):
        if (
            not (row.mass or row.free_surface_moment or has_surfaces)
            and row.vcg
            and _FREE_SURFACE.search(row.name or "")
        ):
            _doubt(account, place.line, row.name, _SURFACE_NOT_READ)


def stated_totals(account: Account) -> Iterator[tuple[int, str, float]]:
    """The line, the fact and the figure in tonnes or metres of each title such as `Displacement: 3000 t`."""
    for line, text in _remarks(account):
        for name, labels in _LABELS.items():
            found = re.fullmatch(
                rf"(?i)(?:{labels})(?: ?[\[(][tm][\])])?[\s:=,]+(\d+(?:\.\d{{1,2}})?)(?:,? ?[tm])?", text
            )
            if found and line:
                yield line, name, float(found[1])


def _remarks(account: Account) -> list[tuple[int | None, str]]:
    tcg = [(account.header_line, column.heading) for column in account.columns if column.field == "tcg"]
    return [*account.remarks, *tcg]


def _has_figure(text: str) -> bool:
    """Whether a number other than zero follows at once."""
    return re.match(r"(?i)\w*(?: moment| correcti\w+)?(?: ?[\[(][^\])]*[\])])?[\s:=,]*[\d.,]*[1-9]", text) is not None


_COUNTS_TO_STARBOARD = Text(
    "counts to starboard, but TCG counts to port. Reverse the signs, and remove those words.",
    "telt naar stuurboord, maar TCG telt naar bakboord. Keer de tekens om, en schrap die woorden.",
)
_FROM_ANOTHER_BASE = Text(
    "names another origin, but VCG counts from the base line. Convert the heights, and remove those words.",
    "noemt een andere oorsprong, maar de hoogte telt vanaf de basis. Reken de hoogten om, en schrap die woorden.",
)
_SURFACE_NOT_READ = Text(
    "names a free surface that is not read. Give its moment in the column free_surface_moment.",
    "noemt vrije vloeistof die niet is gelezen. Geef het moment in de kolom free_surface_moment.",
)
_LOAD_NOT_READ = Text(
    "names a weight that is not read, because it is no row under the header. Make it one.",
    "noemt een gewicht dat niet is gelezen, omdat het geen regel onder de kop is. Maak er zo'n regel van.",
)


def _doubt(account: Account, line: int | None, text: str, what: Text) -> None:
    account.doubt(line, "{text} {what}", "{text} {what}", text=quoted(text), what=what)
