"""The stage between reading and judging: runs the guards, and works out which checks their findings block."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown, merge
from keelmark.engine.guarding import check_explanations, findings
from keelmark.engine.result import Note
from keelmark.facts.base import Dossier, Extension, Facts
from keelmark.facts.catalogue import catalogue, facts_of, vessel_of
from keelmark.facts.fact import About
from keelmark.facts.guard import Finding
from keelmark.facts.parts import Part
from keelmark.rulesets.compiled import Check

_EXPLAINED = Text("Only if this explanation in the record is true: “{text}” It concerns: {what}")
_ASSUMED = Text("Only {assumptions}.")
_UNUSED = Text("The record contradicts itself, but no pass rests on these figures. {reason}")


def facts_in(check: Check) -> Iterator[About]:
    """What the catalogue says of each fact that a check uses."""
    names = (used.partition(".") for used in check.uses)
    return (facts_of(kind)[name] for kind, _, name in names if kind in catalogue().kinds and name in facts_of(kind))


@lru_cache(maxsize=4096)
def extensions_in(check: Check) -> tuple[type[Extension[Any]], ...]:
    """The extensions of its own kind of subject whose facts a check uses."""
    added = catalogue().kinds[check.subject].added
    return tuple(dict.fromkeys(each for name, each in added.items() if f"{check.subject}.{name}" in check.uses))


@lru_cache(maxsize=4096)
def is_audit(check: Check) -> bool:
    """Whether a check only compares a declared figure with ours."""
    return any(about.type.kind == "comparison" for about in facts_in(check))


def doubt_on(found: Sequence[Finding], fact: str) -> Unknown | None:
    """Why this one fact is in doubt; None if it is not."""
    named = [finding for finding in found if finding.reaches([fact])]
    return merge(finding.unknown for finding in named) if named else None


class Screening:
    """The guards' findings in one record. A subject is screened when it is first about to be judged."""

    def __init__(self, dossier: Dossier) -> None:
        check_explanations(dossier)
        self._explanations = dossier.contents.explanations or {}
        self._found: dict[Facts[Any], list[Finding]] = {}
        self._vessel = vessel_of(dossier)

    def on(self, subject: Facts[Any]) -> list[Finding]:
        """The findings that bear on a subject and are not explained: the vessel's, its own, and borrowed ones.

        One part stands for all that a rule set has made with it, so ask for one only.
        """
        bearing = dict.fromkeys(
            (self._vessel, subject.whole, subject) if isinstance(subject, Part) else (self._vessel, subject)
        )
        for each in bearing:
            if each not in self._found:
                self._found[each] = list(findings(each))
        found = [f for each in bearing for f in self._found[each] if f.guard.id not in self._explanations]
        for source, names in subject.borrows():
            dotted = [f"{source.kind}.{name}" for name in names]
            found += [replace(f, reach=(f"{subject.kind}.",)) for f in self.on(source) if f.reaches(dotted)]
        return found

    def restrictions(self) -> Iterator[Note]:
        """For each subject that was screened, what was assumed about it and what the record explains."""
        for subject, found in self._found.items():
            about = subject.whole.name if isinstance(subject, Part) else subject.name
            if isinstance(subject, Part):  # one by one, since several rule sets may assume the same
                yield from (Note(None, about, _ASSUMED.fill(assumptions=each)) for each in subject.assumptions())
            elif assumed := [text for owner in subject.in_use for text in owner.assumptions()]:
                listed = join(Text(" and "), filter(None, [join(", ", assumed[:-1]), assumed[-1]]))
                yield Note(None, about, _ASSUMED.fill(assumptions=listed))
            for name, text in self._explanations.items():
                if lifted := [finding.clash.what for finding in found if finding.guard.id == name]:
                    yield Note(None, about, _EXPLAINED.fill(text=text, what=join(" ", lifted)))

    def unused_findings(self, doubts: Iterable[Unknown]) -> Iterator[Note]:
        """The findings that are not among these reasons, as remarks for the first page."""
        open_ = [f for found in self._found.values() for f in found if f.guard.id not in self._explanations]
        told = {text for doubt in doubts for text in doubt.obstacles} if open_ else set()
        return (Note(None, None, _UNUSED.fill(reason=f.reason)) for f in open_ if f.reason not in told)
