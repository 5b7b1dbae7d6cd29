"""Judges changed copies of a subject by the checks that were chosen for it. Searches for a limit use this."""

import copy
from collections.abc import Sequence
from typing import Any

from keelmark.core.unknowns import Unknown, obstacle
from keelmark.engine.guarding import findings_on_rows
from keelmark.engine.run import Run
from keelmark.engine.screening import is_audit
from keelmark.facts.base import Facts
from keelmark.facts.guard import Finding
from keelmark.facts.searches import Unmet

_NO_CHECKS = obstacle("No check applies to it.")


class ChosenCriteria:
    """The chosen checks on a subject, less any audit of declared figures: that says nothing about a variant."""

    def __init__(self, runs: Sequence[Run], blockers: Sequence[Unknown], findings: Sequence[Finding]) -> None:
        self._checks = [(run.rules, own) for run in runs if (own := [c for c in run.to_make if not is_audit(c)])]
        self._blockers, self._findings = blockers, findings

    def __bool__(self) -> bool:
        return bool(self._checks)

    def at(self, variant: Facts[Any]) -> "ChosenCriteria":
        """The criteria for a variant that uses other rows of the record's tables, with the guards on those rows."""
        criteria = copy.copy(self)
        criteria._findings = [*self._findings, *findings_on_rows(variant)]
        return criteria

    def unmet(self, variant: Facts[Any]) -> Unmet | Unknown | None:
        """A check that fails, or else one that is undetermined; None if the variant passes."""
        undetermined, passed = None, False
        for rules, checks in self._checks:
            run = Run.of(rules, variant, self._blockers, self._findings)
            for judgement in map(run.judge, checks):
                name = f"{rules.id}/{judgement.check.id}"
                if judgement.verdict == "fail":
                    return Unmet(name, None)
                if judgement.verdict == "undetermined" and undetermined is None:
                    undetermined = Unmet(name, judgement.doubt)
                passed |= judgement.verdict == "pass"
        return undetermined or (None if passed else _NO_CHECKS)
