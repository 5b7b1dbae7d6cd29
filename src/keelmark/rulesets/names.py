"""What each name in a rule set's formulas stands for. Formulas are checked here, each `let` when first needed."""

import re
from typing import Any, NamedTuple

from keelmark.core import units
from keelmark.core.errors import Place, Problem, suggestion
from keelmark.core.translation import Text, text_of, verbatim
from keelmark.facts.catalogue import catalogue, facts_of
from keelmark.facts.sections import VESSEL
from keelmark.formula.checker import Checker
from keelmark.formula.evaluator import Formula
from keelmark.formula.syntax import FormulaError, Node, parse
from keelmark.formula.types import YES_OR_NO, Type
from keelmark.rulesets.compiled import Let, RuleSet
from keelmark.rulesets.editions import Placed

MOST_DEPTH = 200  # of a formula with every `let` written out
_LET_DEPTH = 2
_WORD = re.compile(r""""[^"]*"|'[^']*'|[A-Za-z_][\w.]*""")


class ReportedError(Exception):
    """Ends the compiling of an entry whose fault has been reported."""


class _Reach(NamedTuple):
    names: frozenset[str]
    depth: int


class Names:
    """Checks the formulas of one rule set, and collects their faults in `problems`."""

    def __init__(self, rules: RuleSet, problems: list[Problem]) -> None:
        self.rules, self.problems = rules, problems
        self._checker = Checker(self._type_of, rules.functions)
        self._reach: dict[str, _Reach] = {}
        self._spaces = VESSEL, rules.subject, rules.part or VESSEL
        self._open: dict[str, int] = {}
        self._broken: set[str] = set()
        self.of_the_recipe: frozenset[str] = frozenset()  # what the formulas under `damages` use

    def refuse(self, place: Place, message: Text, excerpt: str = "") -> ReportedError:
        """Report a fault, and return the error that ends the compiling of its entry."""
        self.problems.append(Problem(place, message, excerpt))
        return ReportedError()

    def formula(self, text: str, place: Place, wanted: Type | None = None) -> Formula:
        """Parse and check a formula, whose result must be of the `wanted` type if one is given."""
        if renamed := self.rules.merged.renamed.get(place.file):
            text = _WORD.sub(lambda word: renamed.get(word[0], word[0]), text)
        try:
            root = parse(text)
            formula = Formula(text, root, self._checker.check(root))
            if wanted and not wanted.matches(formula.type):
                remedy = (
                    Text("Write a comparison.") if wanted == YES_OR_NO else Text("Check the formula and its units.")
                )
                raise FormulaError(
                    Text(
                        "must be {wanted}, but this is {type}. {remedy}",
                        wanted=wanted,
                        type=formula.type,
                        remedy=remedy,
                    ),
                    0,
                )
        except FormulaError as error:
            raise self.refuse(place, text_of(error), _excerpt(text, error.offset)) from None
        self.rules.used |= self.uses(formula)
        return formula

    def shown_in(self, formula: Formula, unit: units.Unit | None, place: Place) -> units.Unit:
        """The unit that the author chose, which must fit, or else the natural one."""
        if unit is None:
            own = self.rules.units.get(formula.root.value) if formula.root.kind == "name" else formula.root.unit
            return own or units.customary(formula.type.dimension)
        if not formula.type.matches(Type("number", unit.dimension)):
            raise self.refuse(
                place,
                Text(
                    "{symbol} measures {dimension}, but the value is {type}. Correct the unit or the formula.",
                    symbol=unit.symbol or Text("this"),
                    dimension=unit.dimension,
                    type=formula.type,
                ),
            )
        return unit

    def uses(self, *formulas: Formula | None) -> frozenset[str]:
        """Every name that these formulas need, also by way of a `let`."""
        direct = {n.value for f in formulas if f for n in f.root.walk() if n.kind in ("name", "call")}
        if self.rules.subject_of(direct) == self.rules.part:
            # With the mark, a guard's reach finds these, but they are not taken for facts that the formula reads.
            rests_on = (*catalogue().parts[self.rules.part].rests_on, *self.of_the_recipe)
            direct |= {f"{name}*" if "." in name else name for name in rests_on}
        return frozenset(direct).union(*(self._reach[name].names for name in direct if name in self._reach))

    def let(self, name: str) -> Let:
        """A `let`, compiled when it is first needed."""
        if name in self._broken:
            raise ReportedError
        if name not in self.rules.lets:
            try:
                self.rules.lets[name] = self._compile_let(name, self.rules.merged.definitions[name])
            except ReportedError:
                self._broken.add(name)
                raise
            finally:
                self._open.pop(name, None)
        return self.rules.lets[name]

    def _compile_let(self, name: str, placed: Placed[Any]) -> Let:
        too_deep = Text(
            "is over {most_depth} levels deep with every `let` written out. Use fewer steps.", most_depth=MOST_DEPTH
        )
        try:
            self._open[name] = parse(placed.entry.value).depth + _LET_DEPTH
        except FormulaError:
            self._open[name] = 0  # reported just below
        place = (
            placed.place("value") if isinstance(placed.edition.root["let"][placed.keys[-1]], dict) else placed.place()
        )
        if sum(self._open.values()) > MOST_DEPTH:
            raise self.refuse(place, too_deep)
        formula = self.formula(placed.entry.value, place)
        names = self.uses(formula)
        depth = self._open[name] + max((self._reach[used].depth for used in names if used in self._reach), default=0)
        if depth > MOST_DEPTH:
            raise self.refuse(place, too_deep)
        self._reach[name] = _Reach(names, depth)
        unit = self.shown_in(formula, placed.entry.unit, placed.place("unit"))
        return Let(placed.entry.title or verbatim(name), formula, unit, names)

    def _type_of(self, node: Node) -> Type:
        kind, self.rules.units[node.value] = self._look_up(node)
        return kind

    def _look_up(self, node: Node) -> tuple[Type, units.Unit]:
        rules, (space, _, name) = self.rules, node.value.partition(".")
        if node.value in rules.parameters:
            constant = rules.parameters[node.value].constant
            return constant.type, constant.unit
        if node.value in self._open:
            circle = " -> ".join([*list(self._open)[list(self._open).index(node.value) :], node.value])
            raise FormulaError(
                Text("{node} depends on itself: {circle}. Break the circle.", node=node.value, circle=circle),
                node.start,
            )
        if node.value in rules.merged.definitions:
            let = self.let(node.value)
            return let.formula.type, let.unit
        if space == "declared" and name in rules.inputs:
            return rules.inputs[name].type, rules.inputs[name].unit
        if space == "submitted" and (name in catalogue().submissions or name in rules.inputs):
            return YES_OR_NO, units.unit("")
        if space in self._spaces and (about := facts_of(space).get(name)):
            rules.sided |= about.sided
            return about.type, about.unit
        raise FormulaError(
            Text("{node} is not known here. {remedy}", node=node.value, remedy=self._remedy(node.value)), node.start
        )

    def _remedy(self, unknown: str) -> Text:
        rules, space = self.rules, unknown.partition(".")[0]
        if space in catalogue().kinds and space not in self._spaces:
            return Text("It needs `for_each: {space}`.", space=space)
        if unknown == "heel":
            return Text("Write a lever that varies with it inside by_heel(...).")
        if unknown in rules.functions:
            return Text("It is a function or table: write {unknown}(...).", unknown=unknown)
        known = [
            *rules.merged.definitions,
            *(f"declared.{name}" for name in rules.inputs),
            *(f"submitted.{name}" for name in (*catalogue().submissions, *rules.inputs)),
            *(f"{kind}.{name}" for kind in self._spaces for name in facts_of(kind)),
        ]
        hint = suggestion(next((name for name in known if name.endswith(f".{unknown}")), unknown), known)
        return (
            hint
            if hint.endswith("?")
            else Text("Define it under `inputs`, `parameters` or `let`, or see `keelmark facts`.")
        )


def _excerpt(text: str, offset: int) -> str:
    start = max(0, offset - 60)
    return f"    {text[start : offset + 50]}\n    {' ' * (offset - start)}^"
