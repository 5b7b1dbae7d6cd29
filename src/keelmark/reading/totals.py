"""The words that name a row of totals, and such rows in a table that a rule set adds up."""

import math
import re
from typing import Any

from keelmark.core.errors import quoted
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


def is_bare_total(name: str) -> bool:
    """Whether a name says `total` and nothing else, so that its row cannot be an item."""
    return _BARE_TOTAL.fullmatch(plain(name)) is not None


def _sum_of(rows: list[Any], column: str) -> float:
    return sum(value for row in rows if isinstance(value := getattr(row, column), float))


def without_totals(table: Table[Any]) -> Table[Any]:
    """The table without a last row that is named `total` and adds up. Any other row that may be one is a doubt."""
    *items, last = table.rows
    columns = [name for name, value in vars(last).items() if isinstance(value, float) and value]
    adds_up = any(math.isclose(getattr(last, name), _sum_of(items, name), rel_tol=5e-3) for name in columns)
    if adds_up and last.name and is_bare_total(last.name):
        table.account.leave_out(table.places[-1].line or 0, Text("total of the rows"), [last.name])
        table = table.select(list(range(len(items))))
    elif adds_up and not last.name and len(items) > 1:
        table.account.doubt(
            table.places[-1].line, "this row is the sum of those above it. Remove it, or give it a name."
        )
    for row, place in zip(table.rows, table.places, strict=True):
        if any(map(TOTAL_WORD.fullmatch, re.findall(r"[^\W\d_]+", (row.name or "").casefold().replace(" tot ", " ")))):
            table.account.doubt(place.line, "{name} may be a total. Remove it, or rename it.", name=quoted(row.name))
    return table
