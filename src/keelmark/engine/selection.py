"""Which rule sets are run on a record, and which apply to the vessel but are not assessed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from keelmark.core.errors import refusal
from keelmark.core.translation import Text, titled
from keelmark.core.unknowns import Unknown, missing
from keelmark.engine.declarations import declared_keys
from keelmark.engine.scope import Scope
from keelmark.engine.screening import Screening, doubt_on
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import catalogue, vessel_of
from keelmark.facts.sections import VESSEL
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.library import Rules


@dataclass(frozen=True, eq=False)
class Candidate:
    """A rule set in force. `rules` is compiled whole only if it is `chosen`."""

    rules: RuleSet
    applies: bool | Unknown
    subjects: list[Facts[Any]]
    named: bool
    chosen: bool

    @property
    def lacking(self) -> Unknown:
        """What the record would need for this set to have something to assess."""
        if self.rules.subject != VESSEL:
            return missing(catalogue().record_model.field_name(*catalogue().kinds[self.rules.subject].listed_at))
        return missing(*(titled(f"declarations.{name}", item.title) for name, item in self.rules.inputs.items()))

    @property
    def why_not_assessed(self) -> Text | None:
        """Why the set was left out. None if it was run, or does not concern this vessel."""
        if self.chosen or self.applies is False or self.rules.named_only:
            return None
        if self.subjects:
            why = Text("left out by the choice of rule sets")
        else:
            why = Text("the record holds nothing for it to assess")
        if self.applies is True:
            return why
        return Text("{why}; it may apply", why=why)


def candidates(
    dossier: Dossier, screening: Screening, library: Rules, names: Sequence[str], as_of: date
) -> list[Candidate]:
    """Every rule set in force, with whether it applies and whether it is run.

    The named sets first, in the order given; then the newest first, with advisory sets last.
    """
    named = list(dict.fromkeys(library.named(name, as_of) for name in names))
    others = [edition for edition in library.in_force(as_of) if edition not in named]
    others.sort(key=lambda edition: (edition.written.standing == "advisory", date.max - edition.written.in_force.start))
    vessel, keys = vessel_of(dossier), declared_keys(dossier)
    found = []
    for edition in named + others:
        rules = library.compiled(edition, as_of, only_applies=True)
        scope = Scope.of(rules, vessel)
        applies = scope.holds(rules.applies)
        if applies is False and (found_in_vessel := screening.on(vessel)):  # a slipped length must not switch a set off
            applies = scope.doubting(partial(doubt_on, found_in_vessel)).holds(rules.applies)
        subjects = dossier.subjects(catalogue().kinds[rules.subject])
        if rules.subject == VESSEL and rules.inputs and not keys & rules.inputs.keys() and edition not in named:
            subjects = []
        if rules.subject != VESSEL and any(check.entry.for_each for check in rules.merged.checks.values()):
            subjects = [vessel, *subjects]
        if edition in named and rules.selection == "conventions":
            raise refusal(
                Text("{id} holds conventions that other sets use, and no checks. Name one of those.", id=edition.id)
            )
        chosen = edition in named or not (names or rules.named_only or applies is False or not subjects)
        whole = library.compiled(edition, as_of) if chosen else rules
        found.append(Candidate(whole, applies, subjects, edition in named, chosen))
    return found
