"""Everything that the subjects declare, gathered in one place.

The layers above ask this catalogue, and so need to know no subject by name.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from importlib import import_module
from typing import Any, TypeVar

from keelmark.core.errors import Problem
from keelmark.core.translation import Text
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.comparisons import COMPARISON_FUNCTIONS
from keelmark.facts.contents import Contents
from keelmark.facts.curves import CURVE_FUNCTIONS
from keelmark.facts.fact import About, declared_facts, type_of
from keelmark.facts.heeling_levers import LEVER_FUNCTIONS
from keelmark.facts.heights import HEIGHT_FUNCTIONS
from keelmark.facts.parts import Part
from keelmark.facts.sections import VESSEL, Fault, name_faults
from keelmark.facts.subject import Subject
from keelmark.facts.wiring import mistakes_in
from keelmark.formula.mathematics import MATHEMATICS
from keelmark.formula.tables import TABLE_FUNCTIONS
from keelmark.formula.types import Function
from keelmark.reading.fields import fields_of

K = TypeVar("K")
T = TypeVar("T")


class Catalogue:
    """The declarations of these subjects, merged."""

    def __init__(self, subjects: Sequence[Subject]) -> None:
        self.subjects = subjects
        self.kinds = by_name((kind.kind, kind) for subject in subjects for kind in subject.facts)
        # The kinds that come by the hundred, by their own name.
        self.parts: dict[str, type[Part[Any]]] = {n: k for n, k in self.kinds.items() if issubclass(k, Part)}
        own_functions = (function for subject in subjects for function in subject.functions)
        first = [*MATHEMATICS, *CURVE_FUNCTIONS, *COMPARISON_FUNCTIONS, *own_functions]
        # A rule file may be older than these, so its own table of such a name hides the function.
        later = [*LEVER_FUNCTIONS, *HEIGHT_FUNCTIONS, *TABLE_FUNCTIONS]
        self.functions: dict[str, Function] = by_name((each.name, each) for each in (*first, *later))
        self.reserved = {each.name for each in first}
        self.conventions = by_name(item for subject in subjects for item in subject.conventions.items())
        self.convention_tables = by_name(item for subject in subjects for item in subject.convention_tables.items())
        self.annex = by_name(item for subject in subjects for item in subject.annex.items())
        self.allowances = by_name(item for subject in subjects for item in subject.allowances.items())
        self.searches = by_name(item for subject in subjects for item in subject.searches.items())
        for extension in (extension for subject in subjects for extension in subject.extensions):
            extension.extends.added = {**extension.extends.added, **dict.fromkeys(declared_facts(extension), extension)}

    @cached_property
    def record_model(self) -> type[Contents]:
        """The model of a whole record."""
        return Contents.with_entries(subject.entries for subject in self.subjects if subject.entries)

    @cached_property
    def submissions(self) -> dict[str, Text]:
        """What `submitted.<name>` can ask about: each section of a record, with its title."""
        fields = fields_of(self.record_model)
        return {name: field.title for name, field in fields.items() if field.model and name != VESSEL}

    @cached_property
    def shared_sections(self) -> list[str]:
        """The keys of the sections that are no subjects themselves, but that those afloat rest on."""
        return list(dict.fromkeys(keys[0] for subject in self.subjects for keys in subject.resting_on))

    def faults(self, contents: Contents) -> Iterator[Fault | Problem]:
        """The faults that show only when the sections of a record are compared."""
        yield from name_faults(contents)
        for subject in self.subjects:
            yield from subject.faults(contents) if subject.faults else ()


def by_name(pairs: Iterable[tuple[K, T]]) -> dict[K, T]:
    """The pairs as a mapping. A name that two subjects declare is an error, since one would hide the other."""
    merged: dict[K, T] = {}
    for key, value in pairs:
        if key in merged:
            raise TypeError(f"two subjects declare {key}")
        merged[key] = value
    return merged


@cache
def catalogue() -> Catalogue:
    """The catalogue of the subjects that `keelmark.subjects` lists. They are imported on the first call."""
    names = import_module("keelmark.subjects").NAMES
    packages = [import_module(f"keelmark.subjects.{name}") for name in names]
    found = Catalogue([package.SUBJECT for package in packages])
    for package in packages:
        if mistake := next(mistakes_in(package, found.record_model), None):
            raise TypeError(f"{package.__name__}: {mistake}")
    return found


@cache
def facts_of(kind: str) -> dict[str, About]:
    """The facts that rule files can use under a name such as `condition`: its section's values, and all computed."""
    own = catalogue().kinds[kind]
    computed = declared_facts(own) | {name: declared_facts(more)[name] for name, more in own.added.items()}
    stated = {
        name: About(*type_of(field.scalar), field.title)
        for name, field in fields_of(own.model).items()
        if field.scalar and field.shape == "single" and name not in computed
    }
    return stated | {name: each.about for name, each in computed.items()}


def vessel_of(dossier: Dossier) -> Facts[Any]:
    """The facts of the ship as a whole."""
    return dossier.subjects(catalogue().kinds[VESSEL])[0]


def __getattr__(name: str) -> Any:
    # A record can be pickled only if its model, which is put together at run time, can be found by name.
    if name == "WholeRecord":
        return catalogue().record_model
    raise AttributeError(name)
