"""Runs a rule set's cases, and says which checks no case passes or no case fails."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from keelmark.core import units
from keelmark.core.errors import InputError, Place, Problem, quoted, suggestion
from keelmark.core.translation import Text, join, text_of
from keelmark.core.unknowns import NOTHING, Nothing, Span, Unknown, missing
from keelmark.engine.assessment import Assessment
from keelmark.engine.judging import Judgement
from keelmark.engine.records import read_record
from keelmark.engine.remarks import worded
from keelmark.engine.run import Run
from keelmark.engine.scope import Scope
from keelmark.engine.stated_facts import read_fact, read_value, stated_types
from keelmark.formula.types import Type
from keelmark.formula.working import show_value
from keelmark.reading import tree
from keelmark.reading.files import DiskFolder, File, read_file
from keelmark.reading.model import Context, read_model
from keelmark.rulesets.cases import LISTS, Case, CaseFile
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.editions import Edition
from keelmark.rulesets.library import Rules
from keelmark.rulesets.values import Constant

USUAL_TOLERANCE = 0.001  # of an expected value, unless the case says `within`

# By whether some case passes a check, and whether some case fails it.
_LACKING = {
    (False, False): Text("no case passes or fails {check}"),
    (False, True): Text("no case passes {check}"),
    (True, False): Text("no case fails {check}"),
}


@dataclass
class Outcome:
    """What came of one edition's cases. `uncovered` says for each check, in words, what no case shows."""

    edition: Edition
    count: int = 0
    failures: list[Problem] = field(default_factory=list)
    uncovered: dict[str, Text] = field(default_factory=dict)


class Cases:
    """One cases.yaml, read and ready to run."""

    def __init__(self, file: File) -> None:
        self._context, self._folder = Context(), Path(file.label).parent
        self.written, self._root = read_model(CaseFile, file, self._context)

    @classmethod
    def beside(cls, edition: Edition) -> "Cases | None":
        """The cases in the folder of an edition's rule file, or None."""
        paths = (Path(edition.file.label).with_name(f"cases{suffix}") for suffix in (".yaml", ".yml", ".json"))
        path = next((path for path in paths if path.exists()), None)
        return cls(read_file(path, tree.MOST_BYTES)) if path else None

    def strays(self, editions: Sequence[Edition]) -> list[Problem]:
        """Each case for an edition that is not in the folder, and that would therefore never run."""
        return [
            Problem(
                tree.locate(self._root, "cases", index),
                Text("no rule file in this folder is that edition. Correct it."),
            )
            for index, case in enumerate(self.written.cases)
            if not any(_is_for(case, edition) for edition in editions)
        ]

    def run(self, library: Rules, edition: Edition) -> Iterator[tuple[Case, list[Problem]]]:
        """Each case that is meant for this edition, with what differs from its expectations."""
        rules = library.at_its_time(edition)
        types, shared = stated_types(rules), None
        for index, case in enumerate(self.written.cases):
            if not _is_for(case, edition):
                continue
            try:
                if case.record:
                    runs = self._on_record(library, edition, case)
                else:
                    shared = shared or self._facts(self.written.facts, types, "facts")
                    runs = _on_facts(rules, shared | self._facts(case.facts, types, "cases", index, "facts"))
                misses = list(self._misses(case, runs))
            except ValueError as error:
                misses = [((), text_of(error))]
            except InputError as error:
                yield case, list(error.problems)
                continue
            yield (
                case,
                [
                    Problem(self._place(index, keys), Text("{name}: {miss}", name=quoted(case.name), miss=miss))
                    for keys, miss in misses
                ],
            )

    def _place(self, index: int, keys: tuple[str, ...]) -> Place:
        place = tree.locate(self._root, "cases", index, *keys)
        return Place(place.file, place.line)

    def _facts(
        self, given: dict[str, Any], types: dict[str, tuple[Type, units.Unit]], *keys: tree.Key
    ) -> dict[str, Any]:
        values = {}
        for name, text in given.items():
            try:
                values[name] = read_fact(name, text, types, self._context.style)
            except ValueError as error:
                raise InputError([Problem(tree.locate(self._root, *keys, name), text_of(error))]) from None
        return values

    def _on_record(self, library: Rules, edition: Edition, case: Case) -> list[Run]:
        file = DiskFolder(self._folder).open(str(case.record), tree.MOST_BYTES)
        record = read_record(file, DiskFolder(Path(file.label).parent))
        assessment = Assessment(record, library.forcing([edition]), [edition.id], edition.nearest_day)
        runs = [run for _, run in assessment.runs if run.rules.edition is edition]
        for run in runs:
            if run.whole and run.subject == case.subject:
                return [run.whole, run]
        subjects, runs = [run.subject for run in runs if run.is_whole], [run for run in runs if not run.whole]
        if case.subject not in subjects and (case.subject or len(subjects) != 1):
            raise ValueError(
                Text(
                    "say which `subject` of the record is meant. {hint}", hint=suggestion(case.subject or "", subjects)
                )
            )
        return [run for run in runs if not run.is_whole or run.subject == (case.subject or subjects[0])]

    def _misses(self, case: Case, runs: list[Run]) -> Iterator[tuple[tuple[str, ...], str]]:
        main = next((run for run in runs if run.whole), None) or next(run for run in runs if run.is_whole)
        rules, scope = main.rules, main.governing
        if case.applies is not None and (applies := scope.holds(rules.applies)) is not case.applies:
            yield ("applies",), Text("`applies` is {shown}.", shown=_shown(applies, units.unit("")))
        judgements = {j.check.id: j for run in runs for j in (*run.preconditions, *run.judgements)}
        for name, wanted in case.checks.items():
            if (found := judgements.get(name)) is None:
                yield (
                    ("checks", name),
                    Text("there is no check {name}. {hint}", name=name, hint=suggestion(name, judgements)),
                )
            elif found.verdict != wanted.verdict:
                message = Text("{name} is {verdict}, not {wanted}. {why}")
                yield (
                    ("checks", name),
                    message.fill(name=name, verdict=found.verdict, wanted=wanted.verdict, why=_why(found)),
                )
            else:
                for key in ("value", "at_least", "at_most"):
                    evaluation = found.value if key == "value" else found.limits.get(key)
                    value = evaluation.value if evaluation else missing(key)
                    if miss := self._differs(
                        value, getattr(wanted, key), wanted.within, found.check.value.type, found.check.unit
                    ):
                        yield ("checks", name), Text("`{key}` of {name} {miss}", key=key, name=name, miss=miss)
        constants = {name: (p.constant.type, p.constant.unit) for name, p in rules.parameters.items()}
        figures = constants | {name: (let.formula.type, let.unit) for name, let in rules.lets.items()}
        for name, figure in case.figures.items():
            if name not in figures:
                yield (
                    ("figures", name),
                    Text("there is no `let` {name}. {hint}", name=name, hint=suggestion(name, figures)),
                )
            elif miss := self._differs(scope.value(name), figure.value, figure.within, *figures[name]):
                yield ("figures", name), join(" ", [name, miss])
        for name, figure in case.damages.items():
            if (formula := rules.recipe.get(name)) is None:
                hint = suggestion(name, rules.recipe)
                yield ("damages", name), Text("`damages` has no {name}. {hint}", name=name, hint=hint)
                continue
            unit = units.customary(formula.type.dimension)
            if miss := self._differs(scope.run(formula).value, figure.value, figure.within, formula.type, unit):
                yield ("damages", name), join(" ", [name, miss])
        for key in LISTS:
            if (named := getattr(case, key)) is not None:
                given = _listed(key, scope)
                if set(given) != set(named):
                    yield (
                        (key,),
                        Text(
                            "the {key} are [{names}], not [{expected}].",
                            key=key,
                            names=", ".join(given),
                            expected=", ".join(named),
                        ),
                    )

    def _differs(
        self, value: Any, text: str | None, within: Constant | None, kind: Type, unit: units.Unit
    ) -> str | None:
        if text is None or (text == "unknown" and isinstance(value, Unknown)):
            return None
        wanted = text if text == "unknown" else read_value(text, kind, unit, self._context.style)
        if within and not kind.matches(within.type):
            raise ValueError(
                Text(
                    "`within` is {type}, but the value is {kind}. Give it the same kind of unit.",
                    type=within.type,
                    kind=kind,
                )
            )
        value = value.low if isinstance(value, Span) else NOTHING if isinstance(value, Nothing) else value
        if isinstance(value, float) and isinstance(wanted, float):
            allowed = within.value if within and isinstance(within.value, float) else USUAL_TOLERANCE * abs(wanted)
            if math.isclose(value, wanted, rel_tol=1e-11, abs_tol=allowed + 1e-12):
                return None
        elif type(value) is not Unknown and value == wanted:
            return None
        return Text("is {shown}, not {text}.", shown=_shown(value, unit), text=text)


def _listed(key: str, scope: Scope) -> list[str]:
    """The ids of the remarks of one kind that hold, or of the prescribed subjects that this one cannot be."""
    if key == "cannot_be":
        return [entry.id for entry in scope.rules.prescribed if scope.holds(entry.require) is False]
    return [r.id for r in getattr(scope.rules, key) if isinstance(worded(r, scope, key == "restrictions"), Text)]


def _is_for(case: Case, edition: Edition) -> bool:
    return case.rule_set in (None, edition.id) and case.edition in (None, edition.written.edition)


def _on_facts(rules: RuleSet, facts: dict[str, Any]) -> list[Run]:
    fixed = {name: value for name, value in facts.items() if "." not in name}
    stated = {name for name, value in facts.items() if not isinstance(value, Unknown)}
    facts = {f"submitted.{name}": f"declared.{name}" in stated for name in rules.inputs} | facts
    scope = Scope(rules, "case", None, lambda name: facts.get(name, missing(name)), fixed)
    whole = Run([scope], rules.subject)
    others = dict.fromkeys(check.subject for check in rules.checks if check.subject != rules.subject)
    return [whole, *(Run([scope], kind, whole=whole if kind == rules.part else None) for kind in others)]


def _shown(value: Any, unit: units.Unit) -> str:
    return (
        Text("unknown ({reason})", reason=value.reason)
        if isinstance(value, Unknown)
        else text_of(show_value(value, unit, 7))
    )


def _why(judgement: Judgement) -> str:
    if judgement.doubt is not None:
        return judgement.doubt.reason
    return (
        Text("Its value is {shown}.", shown=_shown(judgement.value.value, judgement.check.unit))
        if judgement.value
        else ""
    )


def run_cases(library: Rules, edition: Edition) -> Outcome:
    """Run an edition's cases, and find the checks that no case passes or no case fails."""
    outcome, shown = Outcome(edition), set[tuple[str, str]]()
    if cases := Cases.beside(edition):
        folder = Path(edition.file.label).parent
        siblings = [other for other in library.editions if Path(other.file.label).parent == folder]
        if len(siblings) >= sum(path.stem != "cases" for path in folder.glob("*.y*ml")):
            outcome.failures += cases.strays(siblings)
        for case, problems in cases.run(library, edition):
            outcome.count += 1
            outcome.failures = list(dict.fromkeys([*outcome.failures, *problems]))
            shown |= {(name, wanted.verdict) for name, wanted in case.checks.items() if not problems}
    for name in _own_checks(library.at_its_time(edition)):
        if lacking := _LACKING.get(((name, "pass") in shown, (name, "fail") in shown)):
            outcome.uncovered[name] = lacking.fill(check=name)
    return outcome


def _own_checks(rules: RuleSet) -> list[str]:
    """A check that an overlay inherits, and whose figures it leaves alone, is for the base's cases to cover."""
    written, merged = rules.heading, rules.merged
    own = {*written.parameters, *written.let, *written.tables}
    placed = merged.preconditions | merged.checks
    return [
        c.id for c in (*rules.preconditions, *rules.checks) if placed[c.id].edition is rules.edition or c.uses & own
    ]
