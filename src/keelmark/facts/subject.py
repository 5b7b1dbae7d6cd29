"""What a subject's package hands to the rest of Keelmark. See docs/architecture.md."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from types import ModuleType
from typing import Any

from keelmark.core.errors import Problem
from keelmark.facts.base import Allowance, Dossier, Extension, Facts
from keelmark.facts.contents import Contents
from keelmark.facts.exhibits import Chart, Exhibit
from keelmark.facts.searches import Criteria, SearchResult
from keelmark.facts.sections import Fault
from keelmark.formula.types import Function
from keelmark.reading import tree
from keelmark.reading.model import Context, Section

Kind = type[Facts[Any]]
KindOrExtension = Kind | type[Extension[Any]]


@dataclass(frozen=True, kw_only=True)
class Subject:
    """A package under `keelmark.subjects` has one of these, named `SUBJECT`. Every part may be left out."""

    # The keys that it adds to the top level of a record.
    entries: type[Section] | None = None
    # Sees the record's tree before it is read, to put in the context what the reading depends on.
    prepare: Callable[[tree.Mapping, Context], None] | None = None
    # Finds faults between sections, for which a record is refused. One in a table's row comes with its place.
    faults: Callable[[Contents], Iterable[Fault | Problem]] | None = None
    # The classes that a rule set can be `for_each` of, and the facts that it adds to those of other subjects.
    facts: Sequence[Kind] = ()
    extensions: Sequence[type[Extension[Any]]] = ()
    # The modules that hold its guards, in the order in which their findings are told.
    guards: Sequence[ModuleType] = ()
    # For tables that other subjects use too: their keys, such as `("booklet",)`, and the reach of a doubt in them.
    resting_on: Mapping[tuple[str, ...], tuple[str, ...]] = field(default_factory=dict)
    # For each class of facts: its tables and charts in the annex, the known errors of its methods, and its search
    # for a limit, such as the greatest KG. Those of an extension count only where its facts are used.
    annex: Mapping[KindOrExtension, Callable[[Any], Iterable[Exhibit]]] = field(default_factory=dict)
    allowances: Mapping[KindOrExtension, Callable[[Any], Sequence[Allowance]]] = field(default_factory=dict)
    searches: Mapping[Kind, Callable[[Any, Criteria], SearchResult]] = field(default_factory=dict)
    # Draws its files in the annex's chapter on the record. It is not asked where they are confidential.
    drawings: Callable[[Dossier], Iterable[Chart]] | None = None
    # The functions that it adds to the rule language.
    functions: Sequence[Function] = ()
    # What it asks of the rule sets of conventions: parameters with their unit or `yes or no`, and tables with
    # the units in and out.
    conventions: Mapping[str, str] = field(default_factory=dict)
    convention_tables: Mapping[str, tuple[str, str]] = field(default_factory=dict)
