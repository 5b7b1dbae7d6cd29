"""Judges changed copies of a subject by the checks that were chosen for it. Searches for a limit use this."""

import copy
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from keelmark.core import progress
from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.engine.guarding import findings_on_rows
from keelmark.engine.run import Run
from keelmark.engine.screening import extensions_in, is_audit
from keelmark.facts.base import Facts
from keelmark.facts.guard import Finding
from keelmark.facts.parts import Part
from keelmark.facts.searches import Unmet
from keelmark.rulesets.compiled import Check

_NO_CHECKS = obstacle("No check applies to it.")
_BATCH = 64  # parts that are prepared together


def is_left_out(check: Check) -> bool:
    """Whether a check needs more than the changed copies of a search have."""
    return not all(extension.in_searches for extension in extensions_in(check))


class JudgedPart(NamedTuple):
    """A part of the subject, such as a damage, with its run and the findings that bear on it."""

    part: Part[Any]
    run: Run
    findings: Sequence[Finding]


class ChosenCriteria:
    """The chosen checks on a subject, less any audit of declared figures: that says nothing about a variant.

    Its `parts` must pass too. They are tried in turn, starting with the last one that did not pass.
    """

    def __init__(
        self,
        runs: Sequence[Run],
        blockers: Sequence[Unknown],
        findings: Sequence[Finding],
        parts: Sequence[JudgedPart] = (),
    ) -> None:
        wanted = ((run.rules, [c for c in run.to_make if not (is_audit(c) or is_left_out(c))]) for run in runs)
        self._checks = [(rules, checks) for rules, checks in wanted if checks]
        self._blockers, self._findings, self._parts = blockers, findings, deque(parts)
        self._needs_a_check, self._was_a_part = not parts, False

    def __bool__(self) -> bool:
        return bool(self._checks or self._parts)

    def at(self, variant: Facts[Any]) -> "ChosenCriteria":
        """The criteria for a variant that uses other rows of the record's tables, with the guards on those rows."""
        criteria = copy.copy(self)
        criteria._findings = [*self._findings, *findings_on_rows(variant)]
        return criteria

    @property
    def own(self) -> "ChosenCriteria":
        """Those on the subject itself. The same object if it has no parts."""
        criteria = copy.copy(self) if self._parts else self
        criteria._parts = deque()
        return criteria

    @property
    def last_unmet(self) -> "ChosenCriteria":
        """Only those on the one part, or on the subject itself, that did not pass when `unmet` was last asked."""
        if not self._was_a_part:
            return self.own
        criteria = copy.copy(self)
        criteria._checks, criteria._parts = [], deque([self._parts[0]])
        return criteria

    def unmet(self, variant: Facts[Any]) -> Unmet | Unknown | None:
        """A check that fails, or else one that is undetermined; None if the variant passes."""
        undetermined, passed, self._was_a_part = None, False, False
        for rules, checks in self._checks:
            run = Run.of(rules, variant, self._blockers, self._findings)
            for judgement in map(run.judge, checks):
                name = f"{rules.id}/{judgement.check.id}"
                if judgement.verdict == "fail":
                    return Unmet(name, None)
                if judgement.verdict == "undetermined" and undetermined is None:
                    undetermined = Unmet(name, judgement.doubt)
                passed |= judgement.verdict == "pass"
        if undetermined or not self._parts:
            return undetermined or (_NO_CHECKS if self._needs_a_check and not passed else None)
        return self._unmet_part(variant)

    def _unmet_part(self, variant: Facts[Any]) -> Unmet | None:
        doing = Text("Searching for the limit of {name}", name=variant.name)
        for index, (judged, part) in enumerate(progress.counting(self._copies(variant), doing, len(self._parts))):
            was = judged.run
            run = Run.of(was.rules, part, self._blockers, judged.findings, was.replaced, was.whole)
            if worst := min((j for j in run.judgements if j.rank[0] < 2), key=lambda j: j.rank[0], default=None):
                self._parts.rotate(-index)
                self._was_a_part = True
                return Unmet(f"{was.rules.id}/{worst.check.id} ({part.label})", worst.doubt)
        return None

    def _copies(self, variant: Facts[Any]) -> Iterator[tuple[JudgedPart, Part[Any]]]:
        """The first parts are the likeliest not to pass, so the batches start small."""
        rest, size = iter(list(self._parts)), 1
        while batch := list(islice(rest, size)):
            copies = [judged.part.within_copy(variant) for judged in batch]
            type(copies[0]).prepare(copies)
            yield from zip(batch, copies, strict=True)
            size = min(4 * size, _BATCH)
