"""One rule set on all the parts of one subject, such as every damage in a loading condition, and what governs there."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from keelmark.core import progress
from keelmark.core.translation import Text
from keelmark.core.unknowns import Span
from keelmark.engine.judging import BADNESS, Judgement
from keelmark.engine.result import CheckResult, Verdict, overall
from keelmark.engine.run import Run
from keelmark.engine.scope import Scope
from keelmark.facts.base import Facts
from keelmark.facts.catalogue import catalogue
from keelmark.facts.parts import Part, Recipe
from keelmark.rulesets.compiled import RuleSet

Rank = tuple[tuple[int, float], ...]
MOST_NAMED = 40  # of the parts that do not pass; JSON has them all
AND_MORE = Text("And {count} more. The result as JSON has them all.")


def parts_of(rules: RuleSet, whole: Facts[Any]) -> list[Part[Any]]:
    """The parts that a rule set judges in one subject: those that the record lists, and those that it makes itself."""
    kind = catalogue().parts.get(rules.part or "")
    if kind is None or whole.kind != rules.subject or not kind.material(whole.dossier, generated=bool(rules.breaches)):
        return []
    scope = Scope.of(rules, whole)
    settings = {key: scope.run(formula).value for key, formula in rules.flooding.items()}
    breaches = {
        name: {"through": entry.through, "title": entry.title or name, "cite": entry.cite}
        | {key: scope.run(formula).value for key, formula in formulas.items()}
        for name, formulas in rules.breaches.items()
        for entry in [rules.merged.breaches[name].entry]
    }
    return kind.made(whole, Recipe(settings, breaches))


class Governing(NamedTuple):
    """The part on which one check comes out worst."""

    part: Part[Any]
    run: Run
    check: CheckResult
    label: str  # the part's own; empty where no figure decides and other parts fare the same


def _tightness(judgement: Judgement) -> tuple[int, float]:
    """A key that sorts the worst first, also between different checks: the margin counts as a share of its limit."""
    shares = (
        margin / max(abs((judgement.compared(key) or (0, 0))[1]), 0.1) for key, margin in judgement.margins.items()
    )
    if judgement.verdict == "pass" and judgement.value and isinstance(judgement.value.value, Span):
        return BADNESS["pass"], math.inf  # the figure was followed only until it was sure to pass
    return BADNESS[judgement.verdict], min(shares, default=math.inf if judgement.verdict == "pass" else -math.inf)


@dataclass(eq=False)
class Group:
    """The runs of one rule set on the parts of `whole`."""

    rules: RuleSet
    whole: Facts[Any]
    runs: Sequence[tuple[Part[Any], Run]]

    @classmethod
    def of(cls, rules: RuleSet, whole: Facts[Any], run_on: Callable[[Part[Any]], Run]) -> "Group | None":
        """The group, with each of its parts judged; None if there are none."""
        if not (parts := parts_of(rules, whole)):
            return None
        kind, runs = type(parts[0]), []
        kind.prepare(parts)
        for part in progress.counting(parts, Text("Judging {name}", name=whole.name)):
            runs.append((part, run := run_on(part)))
            run.with_working = False
            run.checks  # noqa: B018 - done here, where the progress is shown
        return cls(rules, whole, runs)

    @property
    def kind(self) -> type[Part[Any]]:
        """The class of its parts."""
        return type(self.runs[0][0])

    @cached_property
    def verdict(self) -> Verdict:
        """The verdict on all parts together."""
        return overall([verdict for _, run in self.runs for verdict in run.verdicts])

    @cached_property
    def ranked(self) -> list[tuple[Part[Any], Run]]:
        """The parts, the worst first."""
        return sorted(self.runs, key=lambda each: _tightest(each[1]))

    @property
    def tightness(self) -> Rank:
        """A key that sorts the worst group first."""
        return _tightest(self.ranked[0][1])

    def worst(self, most: int) -> list[tuple[Part[Any], Run]]:
        """The worst part, and the worst of those that govern a check by a figure. Of mirror images, one is enough."""
        governing = {each.part for each in self.governing if each.check.margin is not None}
        found: dict[Rank, tuple[Part[Any], Run]] = {}
        for part, run in self.ranked:
            if not found or part in governing:
                found.setdefault(_tightest(run), (part, run))
        return list(found.values())[:most]

    @cached_property
    def _alike(self) -> set[int]:
        """The checks, by their place, that have one verdict and one reason for every part."""
        outcomes = zip(*([(j.verdict, j.doubt) for j in run.judgements] for _, run in self.runs), strict=True)
        return {index for index, each in enumerate(outcomes) if len(set(each)) == 1}

    @cached_property
    def governing(self) -> list[Governing]:
        """For each check, with its working. Where a figure decides as well, that is shown before a lost ship."""
        found = []
        for index in range(len(self.runs[0][1].to_make)):
            part, run = min(self.runs, key=lambda each: _order(each[1].judgements[index]))
            check = run.reported(run.judgements[index])
            is_general = check.margin is None and index in self._alike and len(self.runs) > 1
            label = "" if is_general else part.label
            found.append(Governing(part, run, replace(check, side=None) if check.margin is None else check, label))
        return found

    @cached_property
    def unmet(self) -> list[tuple[Part[Any], list[CheckResult]]]:
        """Each part that does not pass, the worst first, with its checks that fail, or else those in doubt.

        A doubt that all parts share is left out.
        """
        general, found = {each.check.id for each in self.governing if not each.label}, []
        for part, run in self.ranked:
            failed = [check for check in run.checks if check.verdict == "fail"]
            in_doubt = [check for check in run.checks if check.verdict == "undetermined" and check.id not in general]
            found += [(part, failed or in_doubt)] if failed or in_doubt else []
        return found

    @cached_property
    def tally(self) -> Text:
        """Such as `Damages: 98 judged, 6 failed, 0 undetermined.`"""
        verdicts = [overall(run.verdicts) for _, run in self.runs if set(run.verdicts) != {"not_applicable"}]
        text = Text("{kind}: {count} judged, {failed} failed, {open} undetermined.")
        return text.fill(
            kind=self.kind.plural,
            count=len(self.runs),
            failed=verdicts.count("fail"),
            open=verdicts.count("undetermined"),
        )


def _tightest(run: Run) -> Rank:
    """The worst check decides, and then the next. Rounded, so that mirror images keep their order on any machine."""
    return tuple(sorted((badness, round(share, 5)) for badness, share in map(_tightness, run.judgements)))


def _order(judgement: Judgement) -> tuple[int, bool, float]:
    badness, margin = judgement.rank
    return badness, not judgement.margins, round(margin, 6)
