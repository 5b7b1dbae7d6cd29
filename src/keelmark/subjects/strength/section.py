"""The permissible still-water bending moments and shear forces, as the approved loading manual gives them."""

import re
from dataclasses import replace
from typing import Annotated

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text
from keelmark.facts.quantities import Along
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Measure
from keelmark.reading.table import TableOf

MOST_ROWS = 2000
COLUMNS = ("hogging", "sagging", "shear", "negative_shear")
_HARBOUR = (
    r"(?:harbou?r|haven|hafen|sheltered|flooded|(?<![a-z])port(?=$|[ .]*(?:cond|limit|value|only|csv|xls|[\])])))"
)
# In a title the word may be part of a name, unless it stands alone or beside words about limits.
_LIMIT_WORDS = "condit|toestand|zustand|limit|value|waarde|wert|permiss|allow|sw[bs]|moment|shear|only|water"
_NOT_FOR_SEA = re.compile(
    rf"(?i)^(?=.*(?<![a-z]){_HARBOUR})(?=.*(?:{_LIMIT_WORDS}|\bin ))|(?:^|[(:,#-] ?){_HARBOUR}(?:$|[):,])|\bin port\b"
)
# Words that name harbour only to point elsewhere, or to say that the table has both.
_BESIDE_SEA = re.compile(
    rf"(?i)\bfor {_HARBOUR},? see\b|\bnot (?:for |in )?{_HARBOUR}|\b(?:sea|zee) (?:and |en |& )?{_HARBOUR}"
    rf"|{_HARBOUR} (?:and |en |& )(?:sea|zee)\b"
)
_WITH_WAVES = re.compile(
    r"(?i)(?:\+|\bplus|\band|\bwith|\bincl\w*\.?) ?(?:waves?\b|golf|golven)|\btotal (?:vertical )?(?:bending|shear)"
)

BendingMoment = Annotated[float, Measure("kN.m", least=-1e9, most=1e9, or_weight=True)]
ShearForce = Annotated[float, Measure("kN", least=-1e8, most=1e8, or_weight=True)]


class PermissibleRow(Section):
    """The limits at one place along the ship. Each is kept as a magnitude."""

    x: Along = required("From the aft perpendicular")
    hogging: BendingMoment | None = entry("Permissible hogging moment")
    sagging: BendingMoment | None = entry("Permissible sagging moment")
    shear: ShearForce | None = entry("Permissible shear force")
    negative_shear: ShearForce | None = entry("Permissible negative shear force, if it differs")


def _magnitudes(table: Table[PermissibleRow], context: Context) -> Table[PermissibleRow]:
    """The rows from aft to fore. Manuals print sagging, or else hogging, with a minus."""
    xs = table.column("x")
    if len(table) > MOST_ROWS:
        raise refusal(Text("has over {limit} rows. Thin it out.", limit=MOST_ROWS), table.places[MOST_ROWS])
    way = 1 if xs[-1] >= xs[0] else -1
    for index in range(1, len(table)):
        if way * (xs[index] - xs[index - 1]) < 0:
            message = Text("x turns back here. List the rows from one end of the ship to the other, each limit once.")
            raise refusal(message, table.places[index])
    for column in COLUMNS:
        signed = [(value > 0, index) for index, value in enumerate(table.column(column)) if value]
        if odd := [index for sign, index in signed if sign != signed[0][0]]:
            message = Text("{column} changes its sign here. Give the size of each limit; a least moment is not read.")
            raise refusal(message.fill(column=column), table.places[odd[0]])
    for line, text in table.account.words_about(*COLUMNS):
        if _WITH_WAVES.search(text):
            table.account.doubt(
                line,
                "{text} suggests that these limits include the waves. Give those for still water, or else remove "
                "those words.",
                text=quoted(text),
            )
    rows = (row.model_copy(update={c: abs(v) for c in COLUMNS if (v := getattr(row, c)) is not None}) for row in table)
    return replace(table, rows=tuple(rows)).select(list(range(len(table)))[::way])


def _at_sea(table: Table[PermissibleRow], context: Context) -> Table[PermissibleRow]:
    """Neither the words in the table, nor the name of its file or sheet, say that it is for harbour."""
    account = table.account
    name = _BESIDE_SEA.sub("", re.sub("[_-]", " ", account.source.lower())) if table.file else ""
    remarks = [each for each in account.words_about(*COLUMNS) if _NOT_FOR_SEA.search(_BESIDE_SEA.sub("", each[1]))]
    is_named_so = re.search(rf"(?<![a-z]){_HARBOUR}|harbou?r", name)
    for line, text in [(account.header_line, account.source)] if is_named_so else remarks[:1]:
        account.doubt(
            line,
            "{text} suggests that these limits are not for the sea. Give those for harbour under "
            "`permissible_in_harbour`, or else remove those words.",
            text=quoted(text),
        )
    return _magnitudes(table, context)


class Strength(Section):
    """What the hull girder may bear in still water."""

    permissible: Annotated[Table[PermissibleRow], TableOf(_at_sea, heeds_remarks=True)] | None = entry(
        "Permissible values at sea"
    )
    permissible_in_harbour: Annotated[Table[PermissibleRow], TableOf(_magnitudes)] | None = entry(
        "Permissible values in harbour"
    )


class Entries(Section):
    """What this subject adds to the top level of a record."""

    strength: Strength | None = entry("Longitudinal strength")
