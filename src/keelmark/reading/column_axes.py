"""In which axes each column of a table is read: its heading's, or else its table's, or else the record's."""

import re
from collections.abc import Sequence

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.reading import directions
from keelmark.reading.account import Account
from keelmark.reading.coordinates import Coordinate, names_frames
from keelmark.reading.fields import fields_of
from keelmark.reading.grid import Row
from keelmark.reading.headings import Heading, plain
from keelmark.reading.model import Context, Section
from keelmark.reading.positions import KEYS, WORDS, Axis, FileAxes
from keelmark.reading.references import TableFile

_IN_FRAMES = re.compile(
    r"(?i)(?:\bframe[ -]?(?:numbers?|nos?)|\b(?:in|as|by|are|is) frames?|spantn(?:umme)?rs?|\bin spanten)"
    r"\b(?!(?: numbers?| nos?)?[.: ]*-?\d)"
)


def axes_of_columns(
    model: type[Section],
    headings: Sequence[Heading],
    named: TableFile,
    titles: Sequence[Row],
    account: Account,
    context: Context,
) -> dict[int, FileAxes]:
    """The axes of each column of positions, by its index. Words that say otherwise become a doubt."""
    stated = {key: value for key, value in vars(named.axes).items() if value} if named.axes else {}
    table, found = context.axes.but(**stated), {}
    for index, heading in enumerate(headings):
        about = fields_of(model).get(heading.field or "")
        if not (about and isinstance(about.scalar, Coordinate)):
            continue
        axis, column, own = about.scalar.axis, account.columns[index], dict(heading.axes)
        if axis == "y" and not (own or table.y_positive) and plain(column.heading).startswith("transarm"):
            own, account.is_side_assumed = {"y_positive": "starboard"}, True
            note = Text("{file}: the column {heading} is Maxsurf's, and is taken to count to starboard.")
            context.notes.append(note.fill(file=account.source, heading=quoted(column.heading)))
        found[index] = axes = table.but(**own)
        for key, value in heading.axes:
            if (other := stated.get(key, own[key])) != value:
                _doubt(account, account.header_line, column.heading, value, other)
        if not names_frames(heading.unit):
            account.columns[index] = column._replace(axes=axes.described(axis))
            if axis == "x" and not heading.unit and "frame" not in model.model_fields:
                _doubt_frames(titles, column.heading, account)
            _doubt_titles(titles, axis, axes, dict(heading.axes), account)
            if KEYS[axis][-1] not in dict(heading.axes):
                _doubt_loose_words(titles, column.heading, axis, axes, KEYS[axis][-1] in stated, account)
    return found


def _doubt_frames(titles: Sequence[Row], heading: str, account: Account) -> None:
    for row in titles:
        if _IN_FRAMES.search(text := " ".join(filter(None, row.cells))[:500]):
            account.doubt(
                row.line,
                "{text} speaks of frame numbers, but the column {heading} is read in metres. Give it its unit: [m] or "
                "[frame].",
                text=quoted(text),
                heading=quoted(heading),
            )


def _doubt_titles(titles: Sequence[Row], axis: Axis, axes: FileAxes, settled: dict[str, str], account: Account) -> None:
    for row in titles:
        text = " ".join(filter(None, row.cells))[:500]
        for key, value in directions.in_title(text, axis):
            if key not in settled and axes.of(key) != value:
                _doubt(account, row.line, text, value, axes.of(key))


def _doubt_loose_words(
    titles: Sequence[Row], heading: str, axis: Axis, axes: FileAxes, is_stated: bool, account: Account
) -> None:
    """Words that give a direction in their own way. Where they are unclear, the table's own `axes` settle it."""
    key = KEYS[axis][-1]
    texts = [(row.line, " ".join(filter(None, row.cells))[:500]) for row in titles]
    for line, text in [(account.header_line, heading), *texts]:
        if key in dict(directions.in_title(text, axis)):
            continue
        for way in directions.loosely_in(text, axis, is_heading=text is heading):
            if way != directions.UNCLEAR and way != axes.of(key):
                _doubt(account, line, text, way, axes.of(key))
            elif way == directions.UNCLEAR and not is_stated:
                account.doubt(
                    line,
                    "{text} seems to say which direction is positive. Say which holds: give this table its own `axes` "
                    "with {key}.",
                    text=quoted(text),
                    key=key,
                )


def _doubt(account: Account, line: int | None, text: str, said: str, read: str) -> None:
    account.doubt(
        line,
        "{text} counts {said}, but the figures would be read {read}. Say which holds, under `axes`.",
        text=quoted(text),
        said=WORDS[said],
        read=WORDS[read],
    )
