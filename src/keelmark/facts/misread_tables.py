"""Guards on how a record's tables were read. The reader keeps an account of each; these act on its doubts."""

import re
from collections.abc import Iterator
from typing import Any

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.base import Facts
from keelmark.facts.catalogue import SUBJECTS
from keelmark.facts.citing import stated
from keelmark.facts.guard import AFLOAT, Clash, guard
from keelmark.facts.sections import Subject
from keelmark.hull.bodies import Body
from keelmark.reading.model import Section
from keelmark.reading.rows import Table
from keelmark.subjects.intact.audit import ConditionFacts
from keelmark.subjects.vessel.facts import VesselFacts

ANGLES = ("condition.flooding_angle", "condition.deck_edge_angle", "condition.gz", "condition.audit_")
# What rests on the tables outside any subject, by where they stand. Of two that fit, the first counts.
_RESTING_ON = {
    ("booklet", "hydrostatics"): AFLOAT,
    ("geometry", "hull"): AFLOAT,
    ("booklet",): ("condition.", "vessel.audit_"),
    ("geometry",): ("condition.", "vessel.audit_"),
    ("grounding",): ("survey.",),
    ("trawl",): ("tow.",),
}
# Each figure that a condition may declare, with the table and the columns that would outrank it.
_TABULATED = {
    "km": ("hydrostatics", ("km",)),
    "gm": ("hydrostatics", ("km",)),
    "trim": ("hydrostatics", ("lcb", "mtc")),
    "flooding_angle": ("angles", ("flooding_angle",)),
    "deck_edge_angle": ("angles", ("deck_edge_angle",)),
}


def _tables(node: object, keys: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Table[Any]]]:
    """The tables in a section, but not those of the subjects inside it."""
    if isinstance(node, Table):
        yield keys, node
    elif isinstance(node, Body):
        yield from _tables(node.offsets, keys)
    elif isinstance(node, Section):
        for key, child in vars(node).items():
            if isinstance(child, Table | Body | Section | tuple) and not isinstance(child, Subject):
                yield from _tables(child, (*keys, key))
    elif isinstance(node, tuple):
        for child in node:
            if isinstance(child, Section) and not isinstance(child, Subject):
                yield from _tables(child, keys)


@guard("misread-table", *SUBJECTS.values())
def misread_table(subject: Facts[Any]) -> Iterator[Clash]:
    """No block, row, sheet or unit of a file is lost, no hidden row counts, and no total may be an item. Totals and
    printed moments agree with their rows.
    """
    shared = subject.kind == "vessel"
    for keys, table in _tables(subject.dossier.contents if shared else subject.section):
        reach = next((names for start, names in _RESTING_ON.items() if shared and keys[: len(start)] == start), None)
        yield from (Clash(doubt, reach=reach) for doubt in table.account.doubts)


@guard("unknown-column", ConditionFacts)
def unknown_column(condition: ConditionFacts) -> Iterator[Clash]:
    """A declared figure does not stand in for a booklet table that has a column under an unknown heading."""
    for name, (table_name, columns) in _TABULATED.items():
        table: Table[Any] | None = getattr(condition.booklet.booklet, table_name)
        if not (table and table.account.unknown_columns) or all(map(table.has, columns)):
            continue
        condition.read(name)
        if getattr(condition.section, name) is not None and condition.origin(name) == "declared":
            what = Text(
                "The declared {figure} is used because {file} has no {column}, but that file has columns that are not "
                "read: {unknown}.",
                "De opgegeven {figure} is gebruikt omdat {file} geen {column} heeft, maar dat bestand heeft kolommen "
                "die niet zijn gelezen: {unknown}.",
            ).fill(
                figure=own.text if (own := stated(condition, name)) else name,
                file=table.account.source,
                column=next(column for column in columns if not table.has(column)),
                unknown=", ".join(map(quoted, table.account.unknown_columns[:8])),
            )
            remedy = Text(
                "Say what each means under `columns`, or map it to `ignore`.",
                "Geef bij `columns` aan wat elke kolom betekent, of zet haar op `ignore`.",
            )
            yield Clash(what, remedy, ANGLES if table_name == "angles" else None)


@guard("second-flooding-angle", VesselFacts, reach=ANGLES, keeps_fails=True)
def second_flooding_angle(vessel: VesselFacts) -> Iterator[Clash]:
    """The table of angles has no second column of flooding angles that is not read."""
    booklet = vessel.dossier.contents.booklet
    if not (booklet and booklet.angles and booklet.angles.has("flooding_angle")):
        return
    for heading in booklet.angles.account.unknown_columns:
        if re.search(r"(?i)(?=.*(?:flood|vervul))(?=.*(?:angle|hoek|deg|°))", heading):
            what = Text(
                "The column {heading} of {file} is not read, and may have a lower flooding angle.",
                "De kolom {heading} van {file} is niet gelezen, en heeft mogelijk een kleinere hoek van vervuld raken.",
            )
            remedy = Text(
                "Give the least angle in one column, or map this one to `ignore` under `columns`.",
                "Geef de kleinste hoek in één kolom, of zet deze bij `columns` op `ignore`.",
            )
            yield Clash(what.fill(heading=quoted(heading), file=booklet.angles.account.source), remedy)
