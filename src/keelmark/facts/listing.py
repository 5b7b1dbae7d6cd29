"""The catalogue as tables, for `keelmark facts` and for the manual."""

from collections.abc import Iterator
from typing import NamedTuple

from keelmark.core import units
from keelmark.facts.catalogue import catalogue, facts_of
from keelmark.facts.fact import About
from keelmark.facts.sections import VESSEL
from keelmark.formula.checker import PRESENCE_TESTS


class Listed(NamedTuple):
    """A table of the reference, with its title."""

    title: str
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]


def _kind(about: About) -> str:
    if about.type.kind == "comparison":
        return f"comparison in {about.unit.symbol}"
    return about.unit.symbol or ("number" if about.type.kind == "number" else about.type.kind)


def _meaning(about: About) -> str:
    if about.type.columns:
        return f"{about.title}: {', '.join(f'row.{name}' for name, *_ in about.type.columns)}"
    return f"{about.title}: {', '.join(sorted(about.type.choices))}" if about.type.choices else about.title


def fact_tables() -> Iterator[Listed]:
    """One table of facts for each kind of subject, and one for the sections of a record."""
    headings = ("Fact", "Unit", "Meaning")
    for name, kind in catalogue().kinds.items():
        rows: list[tuple[str, ...]] = [(f"{name}.{key}", _kind(a), _meaning(a)) for key, a in facts_of(name).items()]
        yield Listed(kind.title if name == VESSEL else f"{kind.title} (for_each: {name})", headings, rows)
    rows = [(f"submitted.{name}", "yes or no", f"Whether the record has `{name}`") for name in catalogue().submissions]
    yield Listed("Sections of the record", headings, rows)


def function_table() -> Listed:
    """The functions of the rule language."""
    rows: list[tuple[str, ...]] = [(f"{name}(x)", meaning) for name, meaning in PRESENCE_TESTS.items()]
    return Listed(
        "Functions", ("Function", "Meaning"), rows + [(f.signature, f.meaning) for f in catalogue().functions.values()]
    )


def unit_table() -> Listed:
    """The units that a file may use."""
    rows: list[tuple[str, ...]] = [(", ".join(spellings), kind) for spellings, kind in units.known_units()]
    return Listed("Units, which combine as in t/m3 and kN.s2/m2", ("Unit", "Measures"), rows)
