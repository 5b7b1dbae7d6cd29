"""Finds the rule set that gives a convention: a regulated figure that enters the facts themselves."""

from datetime import date
from functools import lru_cache
from typing import Any

from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.conventions import none_in_force
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.library import Rules, shipped_rules


@lru_cache(maxsize=64)
def giver_of(library: Rules, day: date, name: str) -> RuleSet | None:
    """The set of conventions in force that has this parameter or table."""
    heads = (library.compiled(edition, day, only_applies=True) for edition in library.in_force(day))
    givers = [r for r in heads if r.selection == "conventions" and (name in r.parameters or name in r.merged.tables)]
    if len(givers) > 1:
        placed = givers[1].merged.definitions.get(name) or givers[1].merged.tables[name]
        raise refusal(
            Text("{id} gives {name} too. To amend that set, use its id.", id=givers[0].id, name=name), placed.place()
        )
    return givers[0] if givers else None


def convention_in(rules: RuleSet | None, name: str, at: float | None) -> float | Unknown:
    """A parameter of the set that gives it, or its table's value `at` a figure."""
    if rules is None:
        return none_in_force(name)
    value: Any = rules.parameters[name].constant.value if at is None else rules.functions[name].call(at)
    assert isinstance(value, float | bool | Unknown)
    return value


def shipped_convention(name: str, at: float | None = None, *, shipped: bool = True) -> float | Unknown:
    """A convention as Keelmark's own files give it."""
    return convention_in(giver_of(shipped_rules(), date.max, name), name, at)
