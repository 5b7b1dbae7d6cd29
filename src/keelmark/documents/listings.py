"""Tables of an annex, as text that is ready to print."""

from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

from keelmark.core import units
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Nothing, Unknown
from keelmark.facts.exhibits import Axis, Listing

_MONTHS = Text(
    "January February March April May June July August September October November December",
    "januari februari maart april mei juni juli augustus september oktober november december",
)


class Sheet(NamedTuple):
    """`numeric` says which columns are set to the right. Lying `across`, the headings are the first column."""

    title: Text
    headings: list[Text]
    rows: list[list[Text]]
    numeric: list[bool]
    across: bool


def long_date(day: date) -> Text:
    en, nl = (names.split()[day.month - 1] for names in (_MONTHS, _MONTHS.nl))
    return Text(f"{day.day} {en} {day.year}", f"{day.day} {nl} {day.year}")


def heading(axis: Axis) -> Text:
    return join("", [axis.title, " [", units.typeset(axis.unit), "]"] if axis.unit else [axis.title])


def plain_value(value: object) -> Text:
    if isinstance(value, bool):
        return Text("yes", "ja") if value else Text("no", "nee")
    if isinstance(value, date):
        return long_date(value)
    if isinstance(value, Nothing):
        return Text("none", "geen")
    if value is None or isinstance(value, Unknown):
        return Text("–")
    return value if isinstance(value, Text) else Text(str(value))


def sheet(listing: Listing) -> Sheet:
    columns = [_column([row[index] for row in listing.rows], axis) for index, axis in enumerate(listing.columns)]
    return Sheet(
        listing.title,
        [heading(axis) for axis in listing.columns],
        [list(row) for row in zip(*columns, strict=True)],
        [axis.unit is not None for axis in listing.columns],
        listing.across,
    )


def _column(values: Sequence[Any], axis: Axis) -> list[Text]:
    """One number of decimals for the whole column: the fewest that show it, up to five digits."""
    size = units.unit(axis.unit or "").size
    numbers = [value / size for value in values if isinstance(value, float)]
    most = min(4, max(1, units.decimals_for(max(map(abs, numbers), default=0.0), 5)))
    exact = (d for d in range(most) if all(abs(round(number, d) - number) < 1e-9 for number in numbers))
    decimals = next(exact, min(most, 3) if max(map(abs, numbers), default=0.0) >= 0.1 else most)
    return [
        units.numeral(value / size, decimals) if isinstance(value, float) else plain_value(value) for value in values
    ]
