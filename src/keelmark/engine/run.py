"""One rule set on one subject: its preconditions, checks, notes and restrictions, on the worse side."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from typing import Any

from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown, merge, obstacle
from keelmark.engine.judging import Judgement, judge
from keelmark.engine.remarks import filled, worded
from keelmark.engine.reporting import check_result, figure, steps
from keelmark.engine.result import CheckResult, Figure, Note, Verdict
from keelmark.engine.scope import Scope
from keelmark.engine.screening import doubt_on, extensions_in, facts_in, is_audit
from keelmark.facts.base import Allowance, Extension, Facts
from keelmark.facts.catalogue import catalogue
from keelmark.facts.guard import Finding
from keelmark.facts.parts import Part
from keelmark.rulesets.compiled import Check, Remark, RuleSet

_PERHAPS = Text("It is not known whether this holds: {text} {reason}")
_RESTRICTION = Text("Restriction to be printed")


class Run:
    """One rule set applied to one subject.

    `scopes` has one scope a side. `blockers` make every check undetermined, and `findings` those that they reach.

    `facts` is the subject, where there is one; a rule author's case may state facts without one. The checks in
    `replaced` are not made. For a part such as a damage, `whole` is the run on its loading condition, whose
    preconditions hold for it too.
    """

    with_working = True

    def __init__(
        self,
        scopes: Sequence[Scope],
        kind: str,
        blockers: Sequence[Unknown] = (),
        findings: Sequence[Finding] = (),
        facts: Facts[Any] | None = None,
        replaced: Collection[str] = (),
        whole: "Run | None" = None,
    ) -> None:
        self.scopes, self.rules, self.subject = scopes, scopes[0].rules, scopes[0].subject
        self._blockers, self._findings, self._facts = blockers, findings, facts
        self._allowed_for: dict[Facts[Any], Run] = {}
        # In a set for another kind of subject, the vessel gets only the checks that are marked for it.
        self.is_whole = kind == self.rules.subject
        self.whole, self.own, self.replaced = whole, self.rules.own[kind], replaced
        self._lets = self.own.lets
        self.to_make = [check for check in self.rules.checks_on(kind) if check.id not in replaced]
        self.preconditions = [self._worst(check, ()) for check in self.rules.preconditions if check.subject == kind]

    @classmethod
    def of(
        cls,
        rules: RuleSet,
        subject: Facts[Any],
        blockers: Sequence[Unknown] = (),
        findings: Sequence[Finding] = (),
        replaced: Collection[str] = (),
        whole: "Run | None" = None,
    ) -> "Run":
        """The run of a rule set on a subject, with one scope for each side that differs."""
        return cls(_scopes(rules, subject), subject.kind, blockers, findings, subject, replaced, whole)

    def _worst(self, check: Check, blockers: Sequence[Unknown]) -> Judgement:
        is_the_same = self.whole and len(self.scopes) > 1 and not _is_sided(check)
        scopes = {scope.facts: scope for scope in reversed(self.scopes)}.values() if is_the_same else self.scopes
        judgements = [judge(check, scope, blockers) for scope in scopes]
        return judgements[0] if len(judgements) == 1 else min(judgements, key=lambda judgement: judgement.rank)

    def judge(self, check: Check) -> Judgement:
        """The verdict on the worse side. A pass must also survive the guards and the method's known error."""
        preconditions = [*self.whole.preconditions, *self.preconditions] if self.whole else self.preconditions
        needed = [p for p in preconditions if p.check.guards is None or check.id in p.check.guards]
        unmet = [_blocker(each) for each in needed if each.verdict in ("fail", "undetermined")]
        found = self._reaching(check, needed)
        blocking = [finding.unknown for finding in found if not finding.guard.keeps_fails]
        judgement = self._worst(check, [*self._blockers, *blocking, *unmet])
        doubts = [finding.unknown for finding in found]
        if judgement.verdict == "not_applicable":
            applies = judgement.scope.doubting(partial(doubt_on, found)).holds(check.applies) if found else False
            doubts = [applies] if isinstance(applies, Unknown) else []
        elif judgement.verdict == "fail":
            doubts = []
        elif judgement.verdict == "pass" and not doubts:
            doubts = self._against_allowances(check)
        if judgement.doubt is not None:
            doubts.append(judgement.doubt)
        return replace(judgement, verdict="undetermined", doubt=merge(doubts)) if doubts else judgement

    def _reaching(self, check: Check, preconditions: Sequence[Judgement]) -> list[Finding]:
        """A check rests on what it uses, and on what its preconditions and the set's restrictions use."""
        if not self._findings:
            return []
        names = check.uses.union(*(p.check.uses for p in preconditions), *(r.uses for r in self.rules.restrictions))
        # Where a guard only withholds a pass, the audit still has its own verdict to give.
        return [f for f in self._findings if f.reaches(names) and not (f.guard.keeps_fails and is_audit(check))]

    def _against_allowances(self, check: Check) -> list[Unknown]:
        """The first known error of the method that this pass does not survive."""
        for subject, why, only_for in _allowances(self._facts, check) if self._facts and not is_audit(check) else ():
            if only_for is None or only_for in check.uses:
                if subject not in self._allowed_for:
                    self._allowed_for[subject] = Run(_scopes(self.rules, subject), subject.kind)
                if self._allowed_for[subject].judge(check).verdict not in ("pass", "not_applicable"):
                    return [why]
        return []

    @cached_property
    def judgements(self) -> list[Judgement]:
        """The judgement of each check of the rule set on this subject."""
        found = [self.judge(check) for check in self.to_make]
        parts = (scope.facts for scope in self.scopes if isinstance(scope.facts, Part))
        failure = next((part.failure for part in parts if part.failure), None) if self.whole else None
        if failure and found and all(each.verdict in ("pass", "not_applicable") for each in found):
            found[0] = Judgement(found[0].check, found[0].scope, "fail", remark=failure)
        return found

    @cached_property
    def checks(self) -> list[CheckResult]:
        """The checks as a result reports them.

        A restriction that cannot be worked out must stop the certificate, so it stands here as a check.
        """
        unsettled = [
            CheckResult(
                self.rules.id,
                remark.id,
                self.subject,
                _RESTRICTION,
                None,
                "undetermined",
                reason=text.reason,
                part_of=self.whole.subject if self.whole else None,
            )
            for remark, text in self._restrictions
            if isinstance(text, Unknown)
        ]
        results = [self.reported(judgement, with_working=self.with_working) for judgement in self.judgements]
        # With a check undetermined already, the same doubt need not be told twice.
        return results if any(result.verdict in ("fail", "undetermined") for result in results) else results + unsettled

    def reported(self, judgement: Judgement, *, with_working: bool = True) -> CheckResult:
        """One of its judgements, as a result reports it."""
        return check_result(judgement, with_working=with_working, part_of=self.whole.subject if self.whole else None)

    @property
    def verdicts(self) -> list[Verdict]:
        """The verdict of each check."""
        return [check.verdict for check in self.checks]

    def marked(self, provenance: str) -> list[str]:
        """The checks that were made, and the parameters and tables that they use, which have this provenance."""
        return [name for name, mark in self._provenances if mark == provenance]

    @cached_property
    def _provenances(self) -> list[tuple[str, str | None]]:
        made = [j.check for j in (*self.preconditions, *self.judgements) if j.verdict != "not_applicable"]
        marks = {name: parameter.provenance for name, parameter in self.rules.parameters.items()}
        marks |= {name: table.entry.provenance for name, table in self.rules.merged.tables.items()}
        read = {name for scope in self.scopes for name in scope.constants_read}  # not those in a branch not taken
        used = [(name, mark) for name, mark in marks.items() if name in read and any(name in c.uses for c in made)]
        if self.whole:
            used += [(name, placed.entry.provenance) for name, placed in self.rules.merged.breaches.items()]
            used += [("damages", e.written.damages.provenance) for e in self.rules.merged.chain if e.written.damages]
        return [*((check.id, check.provenance) for check in made), *used]

    @property
    def omissions(self) -> list[tuple[str, Text]]:
        """The id and the title of each part of the rules that is not assessed, or may not be."""
        scope, parts = self.scopes[0], self.rules.not_assessed if self.is_whole else ()
        return [(part.id, filled(part, scope)) for part in parts if scope.holds(part.when) is not False]

    @cached_property
    def governing(self) -> Scope:
        """The side whose figures are reported: that of the worst verdict, or else of most of the checks."""
        if len(self.scopes) == 1:
            return self.scopes[0]
        judged = [judgement for judgement in self.judgements if judgement.value]
        worst = min((judgement.rank[0] for judgement in judged), default=0)
        sides = Counter(
            judgement.scope for judgement in judged if judgement.rank[0] == worst and self._differs(judgement)
        )
        return max(self.scopes, key=lambda scope: sides[scope])

    def _differs(self, judgement: Judgement) -> bool:
        return len({judge(judgement.check, scope).rank for scope in self.scopes}) > 1

    def figures(self) -> Iterator[Figure]:
        """Each `let` that is known, on the side that governs."""
        for name, let in self._lets.items():
            if found := figure(self.rules.id, self.subject, name, let.title, self.governing.value(name), let.unit):
                yield found

    def working(self) -> list[tuple[Text, Text]]:
        """Each `let` that is known, with its title and its steps."""
        scope = self.governing
        return [
            (let.title, join(" = ", [name, steps(scope.let(name), scope, let.unit)]))
            for name, let in self._lets.items()
            if not isinstance(scope.value(name), Unknown)
        ]

    @cached_property
    def _restrictions(self) -> list[tuple[Remark, Text | Unknown]]:
        return self._remarks(self.own.restrictions, exact=True)

    @property
    def restrictions(self) -> list[Note]:
        """The rule set's restrictions that hold for this subject. There are none if a precondition is not met."""
        if any(precondition.verdict in ("fail", "undetermined") for precondition in self.preconditions):
            return []
        return [Note(self.rules.id, self.subject, text) for _, text in self._restrictions if isinstance(text, Text)]

    @property
    def notes(self) -> list[Note]:
        """The rule set's notes that hold. On a pass, also those of which that is not known."""
        texts = [
            text if isinstance(text, Text) else _PERHAPS.fill(text=filled(remark, self.scopes[0]), reason=text.reason)
            for remark, text in self._remarks(self.own.notes, exact=False)
            if isinstance(text, Text) or set(self.verdicts) <= {"pass", "not_applicable"}
        ]
        return [Note(self.rules.id, self.subject, text) for text in texts]

    def _remarks(self, remarks: Sequence[Remark], exact: bool) -> list[tuple[Remark, Text | Unknown]]:
        texts = ((remark, worded(remark, scope, exact)) for remark in remarks for scope in self.scopes)
        return list({(remark.id, text): (remark, text) for remark, text in texts if text is not None}.values())


def _scopes(rules: RuleSet, subject: Facts[Any]) -> list[Scope]:
    return [Scope.of(rules, facts, side) for facts, side in subject.aspects(rules.sided)]


@lru_cache(maxsize=4096)
def _is_sided(check: Check) -> bool:
    return any(about.sided for about in facts_in(check))


def _allowances(subject: Facts[Any], check: Check) -> Iterator[Allowance]:
    found = subject.shared(_allowances_by_owner)
    owners: list[Facts[Any] | Extension[Any]] = [subject, *map(subject.shared, extensions_in(check))]
    for owner in owners:
        if owner not in found:
            find = catalogue().allowances.get(type(owner))
            found[owner] = find(owner) if find else []
        yield from found[owner]


def _allowances_by_owner(subject: Facts[Any]) -> dict[object, Sequence[Allowance]]:
    return {}


def _blocker(precondition: Judgement) -> Unknown:
    if precondition.doubt is not None:
        return precondition.doubt
    return obstacle(
        "Precondition not met: {title}. {reason}",
        title=precondition.check.title,
        reason=check_result(precondition).reason,
    )
