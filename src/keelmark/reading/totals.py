"""The words that name a row of totals, and such rows in a table that a rule set adds up."""

import math
import re
from collections.abc import Sequence
from typing import Any

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text
from keelmark.reading.headings import plain
from keelmark.reading.rows import Table

_FOREIGN_TOTALS = ["итого", "合计", "合計", "总计", "總計", "総計", "小计", "小計", "합계", "총계", "소계", "всего"]
_FOREIGN_TOTALS += ["共计", "共計", "累计", "累計", "总和", "總和"]
_FOREIGN = "|".join(dict.fromkeys([*_FOREIGN_TOTALS, *map(plain, _FOREIGN_TOTALS)]))
_SHORT = f"計|计|계|{plain('계')}"  # these also stand in many other words
_TOTAL = rf"(grand|sub|tussen|zwischen)?(total[se]?|totaal|totalen|sum|som|summe|gesamt|insgesamt|{_SHORT}|{_FOREIGN})"
_BARE_TOTAL = re.compile(rf"{_TOTAL}(weight|mass|gewicht|massa|masse|displacement|deplacement)?")
# Dutch and German join words. `sum` and `som` end too many other words to count inside one.
TOTAL_WORD = re.compile(
    rf"{_BARE_TOTAL.pattern}|σ|(sub)?tot|ttl|summen|summary|(totaal|gesamt)\w+|\w+(totaal|total|summe)"
    r"|(eind|deel|lading|brandstof|ballast)som|total(cargo|ballast)"
    rf"|\w*({_FOREIGN})\w*"
)
_OF_ALL = re.compile(r"(?i)\b(?:together|all|overall|combined|samen|alle|zusammen)\b")
_LONGEST_RUN, MOST_ROWS = 20, 2000


def words_of(name: str | None) -> list[str]:
    """The words of a name in lower case, without its numbers."""
    return re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", name or "").casefold().replace("∑", "σ"))


def has_total_word(name: str) -> bool:
    """Whether one of the words of a name says `total`."""
    return any(map(TOTAL_WORD.fullmatch, words_of(name.replace(" tot ", " "))))  # Dutch for `up to`


def is_bare_total(name: str) -> bool:
    """Whether a name says `total` and nothing else, so that its row cannot be an item."""
    return _BARE_TOTAL.fullmatch(plain(name)) is not None


def _adds_up(row: Any, above: Sequence[Any]) -> list[bool]:
    """For each number in a row, whether it is the sum of that column in the rows above."""

    def total(column: str) -> float:
        return sum(value for each in above if isinstance(value := getattr(each, column), float))

    numbers = {column: value for column, value in vars(row).items() if isinstance(value, float) and value}
    return [math.isclose(value, total(column), rel_tol=5e-3) for column, value in numbers.items()]


def _may_be_a_sum(row: Any, above: Sequence[Any]) -> bool:
    """Whether a row without a name of its own adds up the two or more rows just above it."""
    if row.name and not _OF_ALL.search(row.name):
        return False
    # Where no row has a name, one number that happens to add up says little.
    enough = any if row.name or any(each.name for each in above) else all
    runs = [above[-count:] for count in range(2, len(above) + 1)]
    return any((found := _adds_up(row, run)) and enough(found) for run in runs)


def without_totals(table: Table[Any]) -> Table[Any]:
    """The table without a last row that is named `total` and adds up. A row that may count twice is a doubt."""
    if len(table) > MOST_ROWS:
        message = Text("has over {most} rows. Give only those that count.", most=MOST_ROWS)
        raise refusal(message, table.places[MOST_ROWS])
    *items, last = table.rows
    if last.name and is_bare_total(last.name) and any(_adds_up(last, items)):
        table.account.leave_out(table.places[-1].line or 0, Text("total of the rows"), [last.name])
        table = table.select(list(range(len(items))))
    seen = set()
    for index, (row, place) in enumerate(zip(table.rows, table.places, strict=True)):
        if has_total_word(row.name or ""):
            table.account.doubt(place.line, "{name} may be a total. Remove it, or rename it.", name=quoted(row.name))
        elif _may_be_a_sum(row, table.rows[max(0, index - _LONGEST_RUN) : index]):
            table.account.doubt(place.line, "this row is the sum of those above it. Remove it, or give it a name.")
        elif row.name and row in seen:
            table.account.doubt(place.line, "{name} is listed twice. Remove it, or rename it.", name=quoted(row.name))
        seen.add(row)
    return table
