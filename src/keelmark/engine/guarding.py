"""Every guard, and running them on a record. A new subject adds its module here."""

from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any

from keelmark.core.errors import InputError, Problem, suggestion
from keelmark.facts import misread_tables as files
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.guard import Finding, Guard
from keelmark.subjects.booklet import guards as booklet
from keelmark.subjects.geometry.guards import hull
from keelmark.subjects.geometry.guards import points as geometry
from keelmark.subjects.grounding import guards as grounding
from keelmark.subjects.inclining import guards as inclining
from keelmark.subjects.intact.guards import condition, levers, windage
from keelmark.subjects.loading.guards import lightship
from keelmark.subjects.loading.guards import weights as declarations
from keelmark.subjects.pipeline import guards as pipeline
from keelmark.subjects.stopping import guards as stopping
from keelmark.subjects.trawl import guards as trawl
from keelmark.subjects.vessel import guards as vessel
from keelmark.subjects.weights import guards as weights

# The order is that of the manual, and of the reasons.
MODULES = (
    files,
    vessel,
    declarations,
    hull,
    geometry,
    weights,
    lightship,
    condition,
    windage,
    levers,
    booklet,
    inclining,
    stopping,
    grounding,
    pipeline,
    trawl,
)
_MOST_OF_ONE_KIND = 3  # a wrong column would otherwise be told row by row


def guards_in(module: Any) -> list[Guard]:
    """The guards that a module declares."""
    found = (item for item in vars(module).values() if isinstance(item, Guard))
    return [item for item in found if item.test.__module__ == module.__name__]


GUARDS = {item.id: item for module in MODULES for item in guards_in(module)}


@cache
def _guards_on(kind: str) -> list[Guard]:
    return [item for item in GUARDS.values() if any(each.kind == kind for each in item.kinds)]


def findings(subject: Facts[Any]) -> Iterator[Finding]:
    """All that the guards find in one subject, whether the record explains it or not."""
    explained = subject.dossier.contents.explanations or {}
    for item in _guards_on(subject.kind):
        found = item.findings(subject)
        # A certificate shows all that an explanation lifts.
        yield from dict.fromkeys(found if item.id in explained else islice(found, _MOST_OF_ONE_KIND))


def findings_on_rows(variant: Facts[Any]) -> list[Finding]:
    """What is found, and not explained, in the rows of the booklet that a supposed condition uses."""
    contents = variant.dossier.contents
    wanted = [g for g in _guards_on(variant.kind) if g.on_rows and g.id not in (contents.explanations or {})]
    return [finding for item in wanted if contents.booklet for finding in islice(item.findings(variant), 1)]


def check_explanations(dossier: Dossier) -> None:
    """Refuses an explanation for a guard that does not exist, or whose findings can never be real."""
    explainable = [name for name, item in GUARDS.items() if item.explainable]
    problems = [
        Problem(
            dossier.record.place("explanations", name),
            "what this guard finds cannot be true, so it takes no explanation. Correct the figures instead."
            if name in GUARDS
            else f"there is no such guard. {suggestion(name, explainable)}",
        )
        for name in dossier.contents.explanations or {}
        if name not in explainable
    ]
    if problems:
        raise InputError(problems)
