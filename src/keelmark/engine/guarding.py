"""Runs the guards that the subjects declare."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import islice
from types import ModuleType
from typing import Any

from keelmark.core.errors import InputError, Problem, suggestion
from keelmark.core.translation import Text
from keelmark.facts import misread_tables
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import by_name, catalogue, facts_of
from keelmark.facts.guard import ALL_THAT_FLOAT, Finding, Guard

_MOST_OF_ONE_KIND = 3  # a wrong column would otherwise be told row by row


def guard_modules() -> list[ModuleType]:
    """The modules that hold guards, in the order of the manual and of the reasons."""
    return [misread_tables, *(module for subject in catalogue().subjects for module in subject.guards)]


def guards_in(module: ModuleType) -> list[Guard]:
    """The guards that a module declares."""
    found = (item for item in vars(module).values() if isinstance(item, Guard))
    return [item for item in found if item.test.__module__ == module.__name__]


@cache
def all_guards() -> dict[str, Guard]:
    """Every guard, by its id."""
    return by_name((item.id, item) for module in guard_modules() for item in guards_in(module))


@cache
def _guards_on(kind: str) -> list[Guard]:
    return [item for item in all_guards().values() if issubclass(catalogue().kinds[kind], item.kinds)]


@cache
def check_reach(reach: tuple[str, ...]) -> None:
    """Raises TypeError if no fact has one of these prefixes, since a misspelt one would withhold no pass."""
    names = [f"{kind}.{name}" for kind in catalogue().kinds for name in facts_of(kind)]
    for start in reach:
        if not start.startswith((ALL_THAT_FLOAT, "declared.")) and not any(name.startswith(start) for name in names):
            raise TypeError(f"a guard has {start!r} in its reach, but no fact starts with that")


def _spelt_out(finding: Finding) -> Finding:
    """The finding with the kinds of subject that float in place of the word for them all."""
    check_reach(finding.guard.reach or ())
    if ALL_THAT_FLOAT not in finding.reach:
        return finding
    floating = (f"{name}." for name, kind in catalogue().kinds.items() if kind.is_afloat)
    return replace(finding, reach=(*finding.reach, *floating))


def findings(subject: Facts[Any]) -> Iterator[Finding]:
    """All that the guards find in one subject, whether the record explains it or not."""
    explained = subject.dossier.contents.explanations or {}
    for item in _guards_on(subject.kind):
        found = map(_spelt_out, item.findings(subject))
        # A certificate shows all that an explanation lifts.
        yield from dict.fromkeys(found if item.id in explained else islice(found, _MOST_OF_ONE_KIND))


def findings_on_rows(variant: Facts[Any]) -> list[Finding]:
    """What is found, and not explained, in the rows of the tables that a changed copy of a subject uses."""
    explained = variant.dossier.contents.explanations or {}
    wanted = [item for item in _guards_on(variant.kind) if item.on_rows and item.id not in explained]
    return [_spelt_out(finding) for item in wanted for finding in islice(item.findings(variant), 1)]


def check_explanations(dossier: Dossier) -> None:
    """Refuses an explanation for a guard that does not exist, or whose findings can never be real."""
    explainable = [name for name, item in all_guards().items() if item.explainable]
    problems = [
        Problem(
            dossier.record.place("explanations", name),
            Text("what this guard finds cannot be true, so it takes no explanation. Correct the figures instead.")
            if name in all_guards()
            else Text("there is no such guard. {hint}", hint=suggestion(name, explainable)),
        )
        for name in dossier.contents.explanations or {}
        if name not in explainable
    ]
    if problems:
        raise InputError(problems)
