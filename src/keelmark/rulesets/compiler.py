"""Compiles a rule file with its overlays, and reports every fault in them at once."""

import difflib
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any, TypeVar

from keelmark.core.errors import InputError, Place, Problem, quoted, suggestion
from keelmark.core.translation import Text, verbatim, versions_of
from keelmark.facts.catalogue import catalogue, facts_of
from keelmark.facts.sections import VESSEL
from keelmark.formula.checker import PRESENCE_TESTS
from keelmark.formula.evaluator import Formula
from keelmark.formula.types import CURVE, YES_OR_NO, Type, number
from keelmark.reading.model import in_file_order
from keelmark.rulesets.compiled import Check, Parameter, Remark, Replacement, RuleChart, RuleSet, Shading, Sweep
from keelmark.rulesets.damages import PART, formulas_in
from keelmark.rulesets.editions import Edition, Merged, Placed
from keelmark.rulesets.inputs import compile_input
from keelmark.rulesets.models import ChartEntry, CheckEntry, ParameterEntry, RemarkEntry, ReplacementEntry
from keelmark.rulesets.names import Names, ReportedError

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
T = TypeVar("T")


def compile_rules(chain: tuple[Edition, ...], *, only_applies: bool = False) -> RuleSet:
    """Check a rule file with its overlays, and make it ready to run. Raises InputError with every fault.

    `only_applies` compiles just enough to decide whether the set concerns a vessel.
    """
    compiler = _Compiler(Merged(chain))
    compiler.applies()
    if not only_applies and compiler.overrides_fit():
        compiler.body()
    if compiler.problems:
        raise InputError(in_file_order(compiler.problems, chain[-1].file.label))
    return compiler.rules


class _Compiler:
    def __init__(self, merged: Merged) -> None:
        self.merged, self.problems = merged, list(merged.problems)
        subject, selection = merged.inherited("for_each"), merged.inherited("selection")
        kind = subject.entry if subject else VESSEL
        entries = (*merged.checks.values(), *merged.preconditions.values())
        part = next(
            (name for name in (kind, *(each.entry.for_each for each in entries)) if name in catalogue().parts), None
        )
        self.rules = RuleSet(
            merged,
            catalogue().parts[kind].within.kind if kind == part else kind,
            selection.entry if selection else "automatic",
            functions=catalogue().functions
            | {name: table.entry.as_function(name) for name, table in merged.tables.items()},
            part=part,
            inputs={name: compile_input(name, placed.entry) for name, placed in merged.inputs.items()},
            parameters={
                name: Parameter(placed.entry.title or verbatim(name), placed.entry.value, placed.entry.provenance)
                for name, placed in merged.definitions.items()
                if isinstance(placed.entry, ParameterEntry)
            },
        )
        self.names = Names(self.rules, self.problems)

    def applies(self) -> None:
        if placed := self.merged.inherited("applies"):
            with suppress(ReportedError):
                self.rules.applies = self.names.formula(placed.entry, placed.place(), YES_OR_NO)
        subject = f"{self.rules.subject_of(self.rules.used)}."
        if placed and subject != "vessel." and any(name.startswith(subject) for name in self.rules.used):
            message = Text(
                "is decided for the whole vessel, so it cannot use {subject}*. Put this in the checks' `applies`.",
                subject=subject,
            )
            self.problems.append(Problem(placed.place(), message))

    def body(self) -> None:
        merged, rules = self.merged, self.rules
        self._damages()
        names = [name for name in merged.definitions if name not in rules.parameters]
        self._each(names, self.names.let)
        rules.lets = {name: rules.lets[name] for name in names if name in rules.lets}
        rules.checks = self._each(merged.checks.values(), self._check)
        rules.preconditions = self._each(merged.preconditions.values(), self._check)
        rules.notes = self._each(merged.notes.items(), self._remark)
        rules.restrictions = self._each(merged.restrictions.items(), self._remark)
        rules.not_assessed = self._each(merged.not_assessed.items(), self._remark)
        rules.prescribed = self._each(merged.prescribed.items(), self._remark)
        for entries, remarks in ((merged.not_assessed, rules.not_assessed), (merged.prescribed, rules.prescribed)):
            for remark in remarks:
                self._of_the_whole(entries[remark.id].place(), remark.when, remark.require, *remark.figures.values())
        self._selection()
        rules.charts = self._each(merged.charts, self._chart)
        if rules.selection == "conventions":
            self._conventions()
        elif not merged.checks:
            self.problems.append(
                Problem(rules.edition.place("checks"), Text("there are none. Add at least one check."))
            )
        self._reserved_names()
        if not self.problems:
            self._overlay_slips()

    def _damages(self) -> None:
        merged, rules = self.merged, self.rules
        if rules.part and (whole := catalogue().parts[rules.part].within.kind) != rules.subject:
            message = Text("a check on each {part} needs `for_each: {whole}` or `for_each: {part}` here.")
            self.names.refuse(rules.edition.place("for_each"), message.fill(part=rules.part, whole=whole))
        if (placed := merged.inherited("damages")) and not rules.part:
            self.names.refuse(placed.place(), Text("no check judges them. Write `for_each: {part}`.", part=PART))

        def compile_into(formulas: dict[str, Formula], key: str, text: str, wanted: Type, place: Place) -> None:
            with suppress(ReportedError):
                formulas[key] = self.names.formula(text, place, wanted)
                self._of_the_whole(place, formulas[key])
                self.names.of_the_recipe |= self.names.uses(formulas[key])

        for key, setting in merged.flooding.items():
            compile_into(rules.flooding, key, *setting.entry, setting.place())
        for name, breach in merged.breaches.items():
            for (key,), text, wanted in formulas_in(breach.entry):
                compile_into(rules.breaches.setdefault(name, {}), key, text, wanted, breach.place(key))

    def _of_the_whole(self, place: Place, *formulas: Formula | None) -> None:
        """Refuse formulas that are worked out once for a loading condition, but use one of its damages."""
        if self.rules.subject_of(self.names.uses(*formulas)) == self.rules.part:
            message = Text("is not worked out for each {part}, so it cannot use {part}.*.", part=self.rules.part)
            self.names.refuse(place, message)

    def _selection(self) -> None:
        rules, replaces, runs_with = self.rules, self.merged.inherited("replaces"), self.merged.inherited("runs_with")
        if replaces:
            entries = (Placed(e, replaces.edition, ("replaces", i)) for i, e in enumerate(replaces.entry))
            rules.replacements = self._each(entries, self._replacement)
        if replaces and replaces.edition is rules.edition and not rules.named_only:
            self.names.refuse(replaces.place(), Text("is only for a set that is chosen. Write `selection: named`."))
        if runs_with:
            for name in sorted(set(runs_with.entry) - rules.inputs.keys()):
                hint = suggestion(name, rules.inputs)
                self.names.refuse(runs_with.place(), Text("there is no input {name}. {hint}", name=name, hint=hint))

    def _replacement(self, placed: Placed[ReplacementEntry]) -> Replacement:
        self._of_the_whole(placed.place("when"), when := self._formula(placed, "when", YES_OR_NO))
        return Replacement(placed.entry.rule_set, placed.entry.checks, when)

    @staticmethod
    def _each(entries: Iterable[Any], compile_one: Callable[[Any], T]) -> list[T]:
        compiled = []
        for entry in entries:
            with suppress(ReportedError):
                compiled.append(compile_one(entry))
        return compiled

    def _formula(self, placed: Placed[Any], key: str, wanted: Type | None = None) -> Formula | None:
        """None where the key is left out, or its fault has been reported."""
        text = getattr(placed.entry, key, None)
        with suppress(ReportedError):
            return None if text is None else self.names.formula(text, placed.place(key), wanted)
        return None

    def _check(self, placed: Placed[CheckEntry]) -> Check:
        entry, applies = placed.entry, self._formula(placed, "applies", YES_OR_NO)
        value = self._formula(placed, "require", YES_OR_NO) if entry.require else self._formula(placed, "value")
        limits = {key: limit for key in ("at_least", "at_most") if (limit := self._formula(placed, key))}
        guards = getattr(entry, "checks", None)
        for unknown in sorted(set(guards or ()) - self.merged.checks.keys()):
            hint = suggestion(unknown, self.merged.checks)
            self.names.refuse(
                placed.place("checks"), Text("there is no check {unknown}. {hint}", unknown=quoted(unknown), hint=hint)
            )
        uses, subject = self.names.uses(applies, value, *limits.values()), entry.for_each or self.rules.for_each
        if subject == self.rules.subject:
            self._of_the_whole(placed.place(), applies, value, *limits.values())
        elif subject == VESSEL and any(name.startswith(f"{self.rules.subject}.") for name in uses):
            self.names.refuse(
                placed.place("for_each"),
                Text("a check on the vessel cannot use {subject}.*. Remove this.", subject=self.rules.subject),
            )
        if "known" in uses:
            self.names.refuse(
                placed.place(), Text("uses known(), which is for notes and charts. Use given(), or leave it out.")
            )
        if value is None:
            raise ReportedError
        if entry.value and value.type.kind != "number":
            raise self.names.refuse(
                placed.place("value"), Text("must be a number, not {type}. Use `require`.", type=value.type)
            )
        for key, limit in limits.items():
            if not value.type.matches(limit.type):
                message = Text(
                    "the value is {type}, but this limit is {limit}. Give both the same kind of unit.",
                    type=value.type,
                    limit=limit.type,
                )
                self.names.refuse(placed.place(key), message, f"    {limit.text[:110]}\n    ^")
        return Check(
            entry.id,
            entry.title or verbatim(entry.id),
            entry.cite,
            entry.provenance,
            applies,
            value,
            self.names.shown_in(value, entry.unit, placed.place("unit")),
            limits,
            entry.exclusive,
            entry.if_none,
            None
            if entry.remedy is None
            else Remark(entry.id, None, entry.remedy, self._figures(entry.remedy, placed.place("remedy"))),
            uses,
            subject,
            guards,
        )

    def _remark(self, item: tuple[str, Placed[RemarkEntry]]) -> Remark:
        name, placed = item
        text, when = placed.entry.text, self._formula(placed, "when", YES_OR_NO)
        figures = self._figures(text, placed.place("text"))
        uses = self.names.uses(when, *figures.values())
        return Remark(name, when, text, figures, uses, self._formula(placed, "require", YES_OR_NO))

    def _figures(self, text: Text, place: Place) -> dict[str, Formula]:
        figures = {
            part: self.names.formula(part, place) for part in PLACEHOLDER.findall("".join(versions_of(text).values()))
        }
        if not all(figure.type.is_single for figure in figures.values()):
            raise self.names.refuse(place, Text("only a single value can stand in a text. Use a function."))
        return figures

    def _chart(self, placed: Placed[ChartEntry]) -> RuleChart:
        entry, x, y = placed.entry, number("deg"), number("m")

        def formula(text: str, wanted: Type, *keys: str | int) -> Formula:
            return self.names.formula(text, placed.place(*keys), wanted)

        def level(text: str, *keys: str | int) -> Formula:
            found = self.names.formula(text, placed.place(*keys))
            return found if entry.curve and found.type == CURVE else formula(text, y, *keys)

        if entry.curve:
            shown, sweep = formula(entry.curve, CURVE, "curve"), None
        else:
            shown = self.names.formula(str(entry.plot), placed.place("plot"))
            against = self.names.formula(str(entry.against), placed.place("against"))
            x, y, (kind, _, name) = against.type, shown.type, against.text.partition(".")
            about = facts_of(kind).get(name) if kind in catalogue().kinds else None
            if about is None or entry.plot not in self.rules.lets or {x.kind, y.kind} != {"number"}:
                raise self.names.refuse(
                    placed.place(), Text("plots a `let` against a fact, both numbers. Name one of each.")
                )
            ends = formula(str(entry.start), x, "from"), formula(str(entry.to), x, "to")
            sweep = Sweep(against.text, about.title, *ends)
        chart = RuleChart(
            entry.title,
            shown,
            sweep,
            [(line.label, level(line.at, "levels", i, "at")) for i, line in enumerate(entry.levels)],
            [(line.label, formula(line.at, x, "marks", i, "at")) for i, line in enumerate(entry.marks)],
            [
                Shading(
                    area.label,
                    formula(area.start, x, "areas", i, "from"),
                    formula(area.to, x, "areas", i, "to"),
                    level(area.level, "areas", i, "level"),
                )
                for i, area in enumerate(entry.areas)
            ],
        )
        lines = (at for _, at in (*chart.levels, *chart.marks))
        areas = (part for area in chart.areas for part in (area.start, area.end, area.level))
        return replace(chart, uses=self.names.uses(shown, *lines, *areas))

    def overrides_fit(self) -> bool:
        """Before anything else, or the fault would be blamed on the base's formulas."""
        before = len(self.problems)
        for name, old in self.merged.overrides:
            with suppress(ReportedError):
                parameter = self.rules.parameters.get(name)
                new = parameter.constant.type if parameter else self.names.let(name).formula.type
                if isinstance(old.entry, ParameterEntry) and not new.matches(old.entry.value.type):
                    message = Text(
                        "is {new}, but it replaces {type} in {edition}. Give it a fitting unit.",
                        new=new,
                        type=old.entry.value.type,
                        edition=old.edition,
                    )
                    self.problems.append(Problem(self.merged.definitions[name].place(), message))
        return len(self.problems) == before

    def _conventions(self) -> None:
        for name, placed in self.merged.definitions.items():
            parameter = self.rules.parameters.get(name)
            self.rules.used.add(name)
            if (
                name in self.rules.lets
                and self.names.uses(self.rules.lets[name].formula) & catalogue().convention_tables.keys()
            ):
                continue  # reads a table, so that the set's cases can test it
            if name not in catalogue().conventions or parameter is None:
                message = Text(
                    "is not a parameter that any fact asks for. {hint}", hint=suggestion(name, catalogue().conventions)
                )
                self.problems.append(Problem(placed.place(), message))
            elif (wanted := catalogue().conventions[name]) == YES_OR_NO.kind:
                if parameter.constant.type != YES_OR_NO:
                    self.problems.append(Problem(placed.place(), Text("must be true or false.")))
            elif parameter.constant.type != number(wanted) or parameter.constant.value < 0:  # type: ignore[operator]
                message = Text("must be zero or more, in a unit such as {convention}.", convention=wanted)
                self.problems.append(Problem(placed.place(), message if wanted else Text("must be zero or more.")))
        for name, (key, unit) in catalogue().convention_tables.items():
            if table := self.merged.tables.get(name):
                points = table.entry.points
                if not points or next(iter(points)).type != number(key) or table.entry.values[0].type != number(unit):
                    self.problems.append(
                        Problem(table.place(), Text("must have `points` from {key} to {unit}.", key=key, unit=unit))
                    )
        if self.rules.heading.keel_laid.described:
            self.names.refuse(
                self.rules.edition.place("keel_laid"), Text("conventions hold for every vessel. Remove this.")
            )
        if self.merged.checks:
            self.problems.append(
                Problem(self.rules.edition.place("checks"), Text("conventions are never run. Move the checks."))
            )

    def _reserved_names(self) -> None:
        definitions, tables = self.merged.definitions, self.merged.tables
        clashes: list[Placed[Any]] = [
            definitions[name]
            for name in definitions
            if name in (*catalogue().kinds.keys() - catalogue().parts.keys(), "declared")
        ]
        clashes += [tables[name] for name in tables if name in (*catalogue().reserved, *PRESENCE_TESTS, *definitions)]
        self.problems += [Problem(placed.place(), Text("this name is taken. Choose another.")) for placed in clashes]

    def _overlay_slips(self) -> None:
        """A misspelt override would leave the base's own value in force, unnoticed."""
        merged, rules = self.merged, self.rules
        if len(merged.chain) == 1:
            return
        entries: dict[str, Placed[Any]] = {**merged.definitions, **merged.tables}
        theirs = {
            n for base in merged.chain[:-1] for n in (*base.written.parameters, *base.written.let, *base.written.tables)
        }
        hidden = {name: new for names in merged.renamed.values() for name, new in names.items()}
        for name, placed in entries.items():
            if name in hidden and name not in rules.used and name not in rules.lets:
                message = Text("is internal to {base}, so it replaces nothing. Replace what uses it.")
                self.problems.append(Problem(placed.place(), message.fill(base=entries[hidden[name]].edition)))
            if name in rules.used or name in theirs or name in hidden.values():
                continue
            # An unused `let` is a figure to report, unless it is nearly the name of one that it meant to replace.
            if name not in rules.lets or difflib.get_close_matches(name, theirs, cutoff=0.9):
                message = Text(
                    "is not in {base}, and nothing uses it. {hint}",
                    base=merged.chain[-2],
                    hint=suggestion(name, theirs),
                )
                self.problems.append(Problem(placed.place(), message))
