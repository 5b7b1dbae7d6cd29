"""Guards on how a record's tables were read. The reader keeps an account of each, and this guard acts on its doubts."""

from collections.abc import Iterator
from typing import Any

from keelmark.facts.base import Facts
from keelmark.facts.catalogue import catalogue
from keelmark.facts.guard import Clash, guard
from keelmark.facts.sections import VESSEL, NamedSection
from keelmark.reading.model import Section
from keelmark.reading.rows import Table, table_in


def _tables(node: object, keys: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Table[Any]]]:
    """The tables in a section, but not those of the subjects inside it."""
    if (table := table_in(node)) is not None:
        yield keys, table
    elif isinstance(node, Section):
        for key, child in vars(node).items():
            if not isinstance(child, str | float | NamedSection | None):
                yield from _tables(child, (*keys, key))
    elif isinstance(node, tuple):
        for child in node:
            if isinstance(child, Section) and not isinstance(child, NamedSection):
                yield from _tables(child, keys)


def _resting_on(keys: tuple[str, ...]) -> tuple[str, ...]:
    """The facts that rest on a table outside any subject: as declared, or else those of its section, or else all."""
    declared = (item for subject in catalogue().subjects for item in subject.resting_on.items())
    beside = tuple(f"{name}." for name, kind in catalogue().kinds.items() if kind.listed_at[0] == keys[0])
    return next((facts for start, facts in declared if keys[: len(start)] == start), beside or ("",))


@guard("misread-table", Facts)
def misread_table(subject: Facts[Any]) -> Iterator[Clash]:
    """No block, row, sheet or unit of a file is lost, no hidden row counts, and no total may be an item. Totals and
    printed moments agree with their rows.
    """
    shared = subject.kind == VESSEL
    for keys, table in _tables(subject.dossier.contents if shared else subject.section):
        yield from (Clash(doubt, reach=_resting_on(keys) if shared else None) for doubt in table.account.doubts)
