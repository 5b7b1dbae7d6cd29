"""Which rule sets are run on a record, and which apply to the vessel but are not assessed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from keelmark.core.errors import refusal
from keelmark.core.translation import Text, titled
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.core.years import Year
from keelmark.engine.declarations import declared_keys
from keelmark.engine.scope import Scope
from keelmark.engine.screening import Screening, doubt_on
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import catalogue, vessel_of
from keelmark.facts.sections import VESSEL
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.editions import Edition
from keelmark.rulesets.library import Rules

NOTHING_FOR_IT = Text("the record holds nothing for it to assess")


@dataclass(frozen=True, eq=False)
class Candidate:
    """A rule set in force. `rules` is compiled whole only if it is `chosen`. It holds for a keel laid on `keel`."""

    rules: RuleSet
    applies: bool | Unknown
    subjects: list[Facts[Any]]
    named: bool
    chosen: bool
    keel: date
    is_for_keel: bool = True  # whether some edition holds for every day on which the keel may have been laid
    lacks_parts: bool = False  # it judges only parts, such as damages, and the record has nothing to make them from

    @property
    def lacking(self) -> Unknown:
        """What the record would need for this set to have something to assess."""
        if self.lacks_parts:
            kind = catalogue().parts[self.rules.part or ""]
            return missing(
                catalogue().record_model.field_name(*kind.wanted(generated=bool(self.rules.merged.breaches)))
            )
        if self.rules.subject != VESSEL:
            return missing(catalogue().record_model.field_name(*catalogue().kinds[self.rules.subject].listed_at))
        return missing(*(titled(f"declarations.{name}", item.title) for name, item in self.rules.inputs.items()))

    @property
    def why_not_assessed(self) -> Text | None:
        """Why the set was left out. None if it was run, or does not concern this vessel."""
        if self.chosen or self.applies is False:
            return None
        why = Text("left out by the choice of rule sets") if self.subjects else NOTHING_FOR_IT
        if not self.subjects and self.rules.subject != VESSEL and (starts := self.rules.merged.inherited("runs_with")):
            why = Text("{why}; it needs declarations such as {name}", why=why, name=next(iter(starts.entry), "-"))
        if self.applies is True:
            return why
        return Text("{why}; it may apply", why=why)


def candidates(
    dossier: Dossier, screening: Screening, library: Rules, names: Sequence[str], as_of: date, tried: Sequence[str] = ()
) -> list[Candidate]:
    """Every rule set in force, with whether it applies and whether it is run.

    Naming an alternative leaves running the usual sets for its kind of subject. A set that runs only when it is named
    counts as left out if it was `tried` before, unless it is such an alternative.
    """
    vessel, keys = vessel_of(dossier), dossier.shared(declared_keys)
    editions = _for_keel(library, as_of, vessel.read("keel_laid"))
    in_force, periods = _in_order(library, names, as_of, editions), len({keel for _, keel in editions})
    alternatives = [rules.merged.inherited("replaces") for rules in in_force if rules.id in names]
    replaced = {entry.rule_set for placed in filter(None, alternatives) for entry in placed.entry}
    kept = {rules.subject for rules in in_force if rules.id in replaced or (rules.id in names and rules.keeps_others)}
    found = []
    for rules, keel in in_force.items():
        named = rules.id in names
        is_idle, replaces = not named and not rules.runs_unasked(keys), rules.merged.inherited("replaces")
        if is_idle and (rules.id not in tried or (replaces and replaces.entry)):  # it is never run or listed
            found.append(Candidate(rules, False, [], False, False, keel))
            continue
        subjects = dossier.subjects(catalogue().kinds[rules.subject])
        applies = _applies(rules, vessel, subjects, screening)
        lacks_parts = rules.judges_only_parts and not catalogue().parts[rules.part or ""].material(
            dossier, generated=bool(rules.merged.breaches)
        )
        if lacks_parts or (rules.runs_with and not keys & rules.runs_with and not (named or is_idle)):
            subjects = []
        if rules.subject != VESSEL and any(c.entry.for_each == VESSEL for c in rules.merged.checks.values()):
            subjects = [vessel, *subjects]
        if named and rules.selection == "conventions":
            raise refusal(
                Text("{id} holds conventions that other sets use, and no checks. Name one of those.", id=rules.id)
            )
        left_out = is_idle or (names and rules.subject not in kept)
        chosen = named or not (left_out or applies is False or not subjects)
        whole = library.compiled(rules.edition, as_of, keel) if chosen else rules
        held = sum(edition.id == rules.id for edition, _ in editions) if named else periods
        found.append(
            Candidate(whole, applies if held else False, subjects, named, chosen, keel, held == periods, lacks_parts)
        )
    return found


def _applies(
    rules: RuleSet, vessel: Facts[Any], subjects: Sequence[Facts[Any]], screening: Screening
) -> bool | Unknown:
    """A slipped length, or a declaration in the wrong place, must not switch a set off."""
    scope = Scope.of(rules, vessel)
    applies: bool | Unknown = scope.holds(rules.applies)
    if applies is False and (found := screening.on(vessel)):
        applies = scope.doubting(partial(doubt_on, found)).holds(rules.applies)
    if applies is False and not vessel.dossier.shared(declared_keys).isdisjoint(rules.inputs):
        applies = scope.doubting(partial(_declared_per_subject, subjects)).holds(rules.applies)
    return applies


def _declared_per_subject(subjects: Sequence[Facts[Any]], fact: str) -> Unknown | None:
    """Whether a set applies is decided for the whole vessel, so a subject's own declaration would be passed over."""
    space, _, name = fact.partition(".")
    for subject in subjects if space == "declared" else ():
        if (found := subject.declaration(name)) and found[1][0] != "declarations":
            return obstacle(
                "{name} in {subject} holds for the whole vessel. Move it to the record's own `declarations`.",
                name=name,
                subject=subject.line,
            )
    return None


def _for_keel(library: Rules, as_of: date, keel_laid: object) -> list[tuple[Edition, date]]:
    """Where the day of keel laying does not decide between editions, all of them hold."""
    ends = (keel_laid, keel_laid) if isinstance(keel_laid, date) else (date.min, date.max)
    return library.for_vessel(as_of, *(keel_laid.ends if isinstance(keel_laid, Year) else ends))


def _in_order(
    library: Rules, names: Sequence[str], as_of: date, editions: Sequence[tuple[Edition, date]]
) -> dict[RuleSet, date]:
    """The named sets first, in the order given; then the newest first, with advisory sets last."""
    held = {edition.id for edition, _ in editions}
    beyond = [library.named(name, as_of) for name in names if name not in held]  # for other keels, or else refused
    found: dict[RuleSet, date] = {}
    for edition, keel in (*editions, *((edition, edition.written.keel_laid.until) for edition in beyond)):
        found.setdefault(library.compiled(edition, as_of, keel, only_applies=True), keel)

    def order(rules: RuleSet) -> tuple[int, bool, int]:
        place = names.index(rules.id) if rules.id in names else len(names)
        return place, rules.heading.standing == "advisory", -rules.heading.in_force.start.toordinal()

    return {rules: found[rules] for rules in sorted(found, key=order)}
