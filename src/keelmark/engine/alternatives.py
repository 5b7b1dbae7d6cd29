"""Which checks of the usual rule sets a named alternative takes the place of."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from keelmark.core.translation import Text
from keelmark.engine.result import Note
from keelmark.engine.scope import Scope
from keelmark.engine.screening import Screening, doubt_on
from keelmark.engine.selection import Candidate
from keelmark.facts.base import Facts
from keelmark.facts.catalogue import vessel_of

_REPLACED = Text("{alternative} takes the place of these checks of {id}: {checks}.")
_NOT_REPLACED = Text("{alternative} is not shown to apply, so it replaces no check.")


class Replaced(NamedTuple):
    """Checks of the set `rule_set` that are not made on one subject."""

    alternative: str
    rule_set: str
    subject: Facts[Any]
    checks: tuple[str, ...]


def replacements(chosen: Sequence[Candidate], screening: Screening) -> list[Replaced]:
    """An alternative replaces checks only where it is sure to apply. Of two editions, both must replace a check."""
    by_id: dict[str, list[Replaced]] = {}
    for candidate in (each for each in chosen if each.named and each.rules.keeps_others):
        found = [_keeping_generated(each, candidate, chosen) for each in _replaced_by(candidate, screening)]
        by_id[candidate.rules.id] = [each for each in by_id.get(candidate.rules.id, found) if each in found]
    return [each for found in by_id.values() for each in found]


def _keeping_generated(replaced: Replaced, alternative: Candidate, chosen: Sequence[Candidate]) -> Replaced:
    """An alternative that makes no damages would take the place of checks on damages that it never sees."""
    bases = [each.rules for each in chosen if each.rules.id == replaced.rule_set and each.rules.breaches]
    kept = {c.id for rules in bases for c in rules.checks if c.subject == rules.part and not alternative.rules.breaches}
    return replaced._replace(checks=tuple(name for name in replaced.checks if name not in kept))


def _replaced_by(candidate: Candidate, screening: Screening) -> Iterator[Replaced]:
    rules = candidate.rules
    for subject in (each for each in candidate.subjects if each.kind == rules.subject and candidate.is_for_keel):
        doubts = partial(doubt_on, screening.on(subject))
        if Scope.of(rules, vessel_of(subject.dossier)).doubting(doubts).holds(rules.applies) is True:
            scope = Scope.of(rules, subject).doubting(doubts)
            for entry in (
                each for each in rules.replacements if each.rule_set != rules.id and scope.holds(each.when) is True
            ):
                yield Replaced(rules.id, entry.rule_set, subject, entry.checks)


def on_replaced(replaced: Sequence[Replaced], chosen: Sequence[Candidate]) -> Iterator[Note]:
    """For the first page: what each alternative has replaced in the sets that ran."""
    made = {
        (rules.id, rules.subject if check.subject == rules.part else check.subject, check.id)
        for rules in (each.rules for each in chosen)
        for check in rules.checks
    }
    used = set()
    for each in replaced:
        if checks := [name for name in each.checks if (each.rule_set, each.subject.kind, name) in made]:
            used.add(each.alternative)
            text = _REPLACED.fill(alternative=each.alternative, id=each.rule_set, checks=", ".join(checks))
            yield Note(each.alternative, None, text)
    for rules in (each.rules for each in chosen if each.named and each.rules.replacements):
        if rules.id not in used:
            yield Note(rules.id, None, _NOT_REPLACED.fill(alternative=rules.id))
