"""The whole assessment of one record."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import Any

from keelmark.core import units
from keelmark.core.errors import InputError
from keelmark.core.translation import Text, counted, join
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.core.version import VERSION
from keelmark.engine import alternatives, prescribed, scope_notes
from keelmark.engine.criteria import ChosenCriteria, JudgedPart
from keelmark.engine.declarations import check_declarations, declared_keys
from keelmark.engine.groups import Group
from keelmark.engine.reporting import answer_figure, figure, in_unit, worst_of_each
from keelmark.engine.result import (
    CheckResult,
    Figure,
    FileInfo,
    Note,
    Result,
    RuleSetInfo,
    Verdict,
    VesselInfo,
    overall,
)
from keelmark.engine.run import Run
from keelmark.engine.screening import Screening, is_audit
from keelmark.engine.selection import NOTHING_FOR_IT, Candidate, candidates
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import catalogue, facts_of, vessel_of
from keelmark.facts.guard import Finding
from keelmark.facts.parts import Part
from keelmark.facts.record import Record
from keelmark.facts.searches import SearchResult
from keelmark.facts.sections import VESSEL
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.conventions import convention_in, giver_of, shipped_convention
from keelmark.rulesets.editions import SHIPPED, Edition
from keelmark.rulesets.library import Rules

_APPLIES = Text("Whether the rule set applies")
_SOMETHING = Text("Something to assess")
_NO_CHECK = Text("none of its checks applies to this record")
_ALONE = Text(
    "{id} only replaces checks of {others}, which does not apply to this vessel. "
    "Check vessel.type, or name that set too."
)
_ONLY_SUPPLEMENT = Text(
    "{id} comes on top of other criteria, and none apply. Check vessel.type, or name the sets with --rules."
)
_NOTHING_RAN = Text(
    "No check applies to this record. Check vessel.type, add what the rule sets assess, or name one with --rules."
)
_ONLY_AUDIT = Text(
    "The declared figures are audited, but no criteria apply. Check vessel.type, or name a set with --rules."
)


class Assessment:
    """One record judged by a library of rules.

    `result` is the outcome. The runs and facts behind it are kept, for the annex and for searches. With `searches`,
    each subject that can also looks for its limit, such as the greatest KG. A set that `names` leave out is judged as
    well, only to say whether it is met. So is one that runs only when it is named, if it was `tried` before.
    """

    def __init__(
        self,
        record: Record,
        library: Rules,
        names: Sequence[str] = (),
        as_of: date | None = None,
        today: date | None = None,
        *,
        searches: bool = False,
        tried: Sequence[str] = (),
    ) -> None:
        self.record, self.library, self.names = record, library, tuple(names)
        self._tries_left_out, self.tried = True, tuple(tried)
        self.today = today or date.today()
        self.as_of = as_of or self.today
        self.dossier, self._searches, self._consulted = Dossier(record, self._convention), searches, list[Edition]()
        self.screening = Screening(self.dossier)
        self.candidates = candidates(self.dossier, self.screening, library, names, self.as_of, tried)
        self.chosen = [candidate for candidate in self.candidates if candidate.chosen]
        in_force = [candidate.rules for candidate in self.candidates]
        check_declarations(self.dossier, library.editions, in_force, [candidate.rules for candidate in self.chosen])
        prescribed.check_claims(self.dossier, library.editions)
        self._replaced = alternatives.replacements(self.chosen, self.screening)
        self.runs = [
            (subject, self._run(candidate.rules, subject))
            for candidate in self.chosen
            if candidate.named or candidate.applies is True
            for subject in candidate.subjects
        ]
        self._on_parts: dict[Run, list[Finding]] = {}
        self.groups = [group for subject, run in self.runs if (group := self._group(subject, run))]

    def _group(self, whole: Facts[Any], run: Run) -> Group | None:
        """The runs on the parts of a subject, such as the damages of a loading condition."""
        blockers = self.blockers(whole) if run.rules.part else []

        def run_on(part: Part[Any]) -> Run:
            if run not in self._on_parts:
                self._on_parts[run] = self.screening.on(part)
            return Run.of(run.rules, part, blockers, self._on_parts[run], run.replaced, run)

        return Group.of(run.rules, whole, run_on)

    def groups_in(self, whole: Facts[Any]) -> list[Group]:
        """The runs of all rule sets on the parts of one subject."""
        return [group for group in self.groups if group.whole is whole]

    @cached_property
    def telling_runs(self) -> list[Run]:
        """The runs that people are shown: of those on parts, only the ones that govern a check."""
        governing = dict.fromkeys(each.run for group in self.groups for each in group.governing)
        return [*(run for _, run in self.runs), *governing]

    @cached_property
    def _all_runs(self) -> list[Run]:
        return [run for _, run in (*self.runs, *(each for group in self.groups for each in group.runs))]

    def _run(self, rules: RuleSet, subject: Facts[Any]) -> Run:
        replaced = [each.checks for each in self._replaced if (each.rule_set, each.subject) == (rules.id, subject)]
        return Run.of(rules, subject, self.blockers(subject), self.screening.on(subject), set().union(*replaced))

    def in_brief(self) -> Result:
        """The result without the working, the rule sets' own figures, and the verdicts of sets that were left out.

        That saves a fleet a fifth of its time.
        """
        self._tries_left_out = False
        for _, run in self.runs:
            run.with_working = False
        return self.result

    def _convention(self, name: str, at: float | None = None, *, shipped: bool = False) -> float | Unknown:
        if shipped:
            return shipped_convention(name, at)
        if rules := giver_of(self.library, self.as_of, name):
            self._consulted.append(rules.edition)
        return convention_in(rules, name, at)

    @property
    def sources(self) -> list[Candidate]:
        """The sets whose constants have entered the result."""
        return [c for c in self.candidates if c.chosen or c.rules.edition in self._consulted]

    def criteria(self, subject: Facts[Any]) -> ChosenCriteria:
        """The checks that are made on a subject, for judging changed copies of it. It is false if there are none."""
        runs = self.runs_on(subject)
        findings = self.screening.on(subject) if runs else []
        ranked = (each for group in self.groups_in(subject) for each in group.ranked)
        parts = [JudgedPart(part, run, self._on_parts[run.whole]) for part, run in ranked if run.whole]
        return ChosenCriteria(runs, self.blockers(subject), findings, parts)

    @cached_property
    def searched(self) -> dict[Facts[Any], SearchResult]:
        """For each subject that searches for a limit, what it found. It is empty unless searches were asked for."""
        searches = catalogue().searches if self._searches else {}
        wanted = ((subject, search) for kind, search in searches.items() for subject in self.dossier.subjects(kind))
        return {subject: search(subject, checks) for subject, search in wanted if (checks := self.criteria(subject))}

    def blockers(self, subject: Facts[Any]) -> list[Unknown]:
        """Why nothing about a subject can be judged: it takes figures from another that does not pass its own rules."""
        found = []
        for source in subject.relies_on():
            judges = [c for c in self.candidates if c.rules.subject == source.kind and c.applies is not False]
            self._consulted += [judge.rules.edition for judge in judges]
            findings = self.screening.on(source)
            found += [finding.unknown for finding in findings if finding.reaches([f"{source.kind}."])]
            runs = [Run.of(self.library.compiled(j.rules.edition, self.as_of, j.keel), source) for j in judges]
            checks = [check for run in runs for check in run.checks]
            if overall([check.verdict for check in checks]) != "pass":
                found.append(
                    obstacle(
                        "The figures rest on “{name}” ({kind}), which does not pass its own checks: {checks}.",
                        name=source.name,
                        kind=source.title,
                        checks=", ".join(c.id for c in checks if c.verdict in ("fail", "undetermined")) or "-",
                    )
                )
        return found

    @cached_property
    def subjects(self) -> list[Facts[Any]]:
        """Each subject that some rule set was run on."""
        return list(dict.fromkeys(subject for subject, _ in self.runs))

    def runs_on(self, subject: Facts[Any]) -> list[Run]:
        """The runs of all rule sets on one subject."""
        return [run for other, run in self.runs if other is subject]

    def _checks(self, candidate: Candidate) -> list[CheckResult]:
        checks = [check for run in self._all_runs if run.rules is candidate.rules for check in run.checks]

        def undetermined(name: str, title: Text, reason: Text) -> list[CheckResult]:
            return [
                *checks,
                CheckResult(candidate.rules.id, name, VESSEL, title, None, "undetermined", reason=reason),
            ]

        if not candidate.named and isinstance(candidate.applies, Unknown):
            return undetermined("applies", _APPLIES, candidate.applies.reason)
        if not self.names and self._lacks_main_criteria(candidate):
            reason = _ONLY_SUPPLEMENT.fill(id=candidate.rules.id) if candidate.rules.is_supplement else _ONLY_AUDIT
            return undetermined("subjects", _SOMETHING, reason)
        others = [each.rule_set for each in candidate.rules.replacements]
        if others and candidate.named and {each.rules.id for each in self.chosen}.isdisjoint(others):
            return undetermined("subjects", _SOMETHING, _ALONE.fill(id=candidate.rules.id, others=", ".join(others)))
        if candidate.named and not candidate.subjects:
            return undetermined("subjects", _SOMETHING, candidate.lacking.reason)
        if candidate.named and all(check.verdict == "not_applicable" for check in checks):
            return undetermined("subjects", _SOMETHING, Text("No check applies."))
        return checks

    @cached_property
    def _unmet(self) -> dict[str, tuple[Verdict, Text]]:
        """By id, each set that the choice of rules has left out and that is not met: its verdict, and why."""
        left_out = {c.rules.id for c in self.candidates if c.subjects and c.why_not_assessed}
        if not (left_out and self._tries_left_out):
            return {}
        checks: dict[str, list[CheckResult]] = {}
        for names in ([], *([name] for name in self.tried if name in left_out)):
            if not (open_ := set(names or left_out) - checks.keys()):
                continue
            try:
                other = Assessment(self.record, self.library, names, self.as_of, self.today)
            except InputError as error:  # a declaration that only a set which was left out reads
                return dict.fromkeys(left_out, ("undetermined", scope_notes.on_unreadable(error)))
            for candidate in (each for each in other.chosen if each.rules.id in open_):
                checks.setdefault(candidate.rules.id, []).extend(other._checks(candidate))
            self._consulted += other._consulted
        return {name: found for name, own in checks.items() if (found := scope_notes.on_unmet(own))}

    def _lacks_main_criteria(self, candidate: Candidate) -> bool:
        """That declared figures are right, or that a supplement is met, does not say that the ship is safe."""
        alike = [other.rules for other in self.chosen if other.rules.subject == candidate.rules.subject]
        return all(rules.is_supplement or (rules.checks and all(map(is_audit, rules.checks))) for rules in alike)

    def _info(self, candidate: Candidate, **more: Any) -> RuleSetInfo:
        heading = candidate.rules.heading
        shadowed = [str(lower) for _, lower in self._shadowing(candidate)]
        details = heading.id, heading.edition, heading.title, heading.source, heading.standing
        return RuleSetInfo(*details, shadows=", ".join(shadowed) or None, **more)

    def _omissions(self, candidate: Candidate) -> Iterator[RuleSetInfo]:
        """The parts of a set that ran which are not assessed: its damages if there are none, and what it lists."""
        rules = candidate.rules
        if rules.part and not any(group.rules is rules for group in self.groups):
            runs = [run for _, run in self.runs if run.rules is rules and run.is_whole]
            if any(run.scopes[0].holds(rules.flooding.get("conditions")) is not False for run in runs):
                title = catalogue().parts[rules.part].plural
                yield replace(self._info(candidate, reason=NOTHING_FOR_IT), id=f"{rules.id}.{rules.part}", title=title)
        for name, title in dict(part for _, run in self.runs if run.rules is rules for part in run.omissions).items():
            reason = rules.merged.not_assessed[name].entry.reason or NOTHING_FOR_IT
            yield replace(self._info(candidate, reason=reason), id=f"{rules.id}.{name}", title=title)

    @cached_property
    def gaps(self) -> list[Note]:
        """What the record holds that nothing judges, and the prescribed subjects that it lacks."""
        unjudged = scope_notes.on_unassessed(self.dossier, self.candidates, {group.kind for group in self.groups})
        judged = [subject for subject, run in self.runs if set(run.verdicts) - {"not_applicable"}]
        unused = scope_notes.on_unused(self.dossier, [*judged, *(group.whole for group in self.groups)])
        # A section is named once, with the more exact reason.
        return [*(unused | dict(unjudged)).values(), *prescribed.on_missing(self.dossier, self.runs)]

    def _shadowing(self, candidate: Candidate) -> list[tuple[Edition, Edition]]:
        chain = [link for link in candidate.rules.merged.chain if link.layer != SHIPPED]
        return [(link, lower) for link in chain if (lower := self.library.shadowed(link, self.as_of, candidate.keel))]

    def facts(self, subject: Facts[Any], rule_set: str | None = None) -> list[Figure]:
        """The subject's main facts; of those that differ by side, the lesser."""
        found = []
        for name, about in facts_of(subject.kind).items():
            if about.figure:
                values = [subject.read(name, side) for side in (subject.sides() if about.sided else [None])]
                value = min((value for value in values if isinstance(value, float)), default=values[0])
                found.append(figure(rule_set, subject.name, name, about.title, value, about.unit, subject.origin(name)))
        if subject in self.searched:
            found += [answer_figure(subject.name, answer) for answer in self.searched[subject].answers]
        return [item for item in found if item]

    def _notes(self) -> Iterator[Note]:
        runs = self._all_runs
        for candidate in self.candidates:
            yield from scope_notes.on_choice(candidate, self._shadowing(candidate))
        yield from scope_notes.on_editions(self.chosen)
        yield from alternatives.on_replaced(self._replaced, self.chosen)
        yield from scope_notes.on_provenance(self.telling_runs)
        yield from self.screening.unused_findings(
            j.doubt for run in runs for j in run.judgements if j.doubt is not None
        )
        for run in runs:
            yield from run.notes
        for subject, found in self.searched.items():
            yield from (Note(None, subject.name, text) for text in found.notes)
        yield from self.gaps
        yield from (Note(None, subject, text) for subject, text in list(self.dossier.notes))

    @cached_property
    def editions(self) -> list[Edition]:
        """Every rule file that has a bearing on the result, so that these alone can reproduce it."""
        keys, found = self.dossier.shared(declared_keys), list[Edition]()
        for candidate in self.candidates:
            shadowing, chain = self._shadowing(candidate), candidate.rules.merged.chain
            relevant = candidate.chosen or candidate.why_not_assessed or candidate.rules.edition in self._consulted
            if relevant or shadowing or keys & candidate.rules.inputs.keys():
                found += chain
                for _, lower in shadowing:
                    found += self.library.chain(lower, self.as_of, candidate.keel)
        words = keys | set(self.dossier.shared(prescribed.claims).values())
        for word in sorted(words.difference(*map(_words_of, found))) if words else ():
            edition = next(edition for edition in self.library.editions if word in _words_of(edition))
            found.append(edition)
            with suppress(InputError):  # its base matters only if it is in force
                found += self.library.chain(edition, self.as_of)
        return list(dict.fromkeys(found))

    @cached_property
    def result(self) -> Result:
        """The verdict, with every check, figure, restriction and note."""
        checks, assessed, unassessed = [], [], list[RuleSetInfo]()
        for candidate in self.candidates:
            own = self._checks(candidate) if candidate.chosen else []
            checks += own
            if any(check.verdict != "not_applicable" for check in own):
                assessed.append(self._info(candidate, verdict=overall([check.verdict for check in own])))
                unassessed += self._omissions(candidate)
            elif why := _NO_CHECK if candidate.chosen else candidate.why_not_assessed:
                verdict, why = self._unmet.get(candidate.rules.id, (None, why))
                unassessed.append(self._info(candidate, verdict=verdict, reason=why))
        preconditions = [run.reported(judged) for run in self._all_runs for judged in run.preconditions]
        if len({candidate.rules.id for candidate in self.chosen}) < len(self.chosen):
            checks, preconditions = worst_of_each(checks), worst_of_each(preconditions)
        figures = [item for subject in self.subjects for item in self.facts(subject)]
        figures += [
            Figure(None, subject.name, item.name, item.title, in_unit(item.value, units.unit(item.unit)), item.unit)
            for subject in self.subjects
            for item in subject.itemised()
        ]
        figures += [item for _, run in self.runs if run.with_working for item in run.figures()]
        figures += [item for g in self.groups for part, _ in g.runs for item in self.facts(part, g.rules.id)]
        restrictions = (*(note for run in self._all_runs for note in run.restrictions), *self.screening.restrictions())
        vessel = vessel_of(self.dossier).section
        return Result(
            verdict=overall([check.verdict for check in checks]),
            reason=_summary(checks),
            vessel=VesselInfo(vessel.name, vessel.type, vessel.imo_number, vessel.eni_number),
            engine=VERSION,
            date=self.today,
            as_of=self.as_of,
            rule_sets=tuple(assessed),
            not_assessed=tuple({info.id: info for info in unassessed}.values()),
            preconditions=tuple(preconditions),
            checks=tuple(checks),
            figures=tuple(dict.fromkeys(figures)),
            restrictions=tuple(dict.fromkeys(restrictions)),
            notes=tuple(dict.fromkeys(self._notes())),
            inputs=tuple(FileInfo(file.name, file.sha256) for file in self.record.files),
            rule_files=tuple(FileInfo(edition.file.name, edition.file.sha256) for edition in self.editions),
        )


def _words_of(edition: Edition) -> set[str]:
    """The names that a record may use because of this rule file."""
    return {*edition.written.inputs, *(entry.id for entry in edition.written.prescribed)}


def _summary(checks: list[CheckResult]) -> Text | None:
    """Why the verdict is not a pass."""
    judged = [check.verdict for check in checks if check.verdict != "not_applicable"]
    if not judged:
        return _NOTHING_RAN
    failed, open_ = judged.count("fail"), judged.count("undetermined")
    counts = [
        counted("{some} of {count} check failed", "{some} of {count} checks failed", len(judged), some=failed),
        counted(
            "{some} of {count} check undetermined", "{some} of {count} checks undetermined", len(judged), some=open_
        ),
    ]
    counts = [text for text, some in zip(counts, (failed, open_), strict=True) if some]
    return join("", [join("; ", counts), "."]) if counts else None
