"""The values of one rule set's names, for one subject on one side."""

from collections.abc import Callable, Mapping
from typing import Any

from keelmark.core import units
from keelmark.core.unknowns import Unknown
from keelmark.engine.declarations import declared, declared_keys
from keelmark.facts.base import Facts
from keelmark.facts.catalogue import catalogue, vessel_of
from keelmark.facts.parts import Part
from keelmark.formula.evaluator import Evaluation, Formula
from keelmark.rulesets.compiled import RuleSet


class Scope:
    """Gives the value of each name in a rule set's formulas.

    `fact` answers for every dotted name. A `let` that is not `fixed` is evaluated when first needed, and once.
    """

    def __init__(
        self,
        rules: RuleSet,
        subject: str,
        side: str | None,
        fact: Callable[[str], Any],
        fixed: Mapping[str, Any] | None = None,
    ) -> None:
        self.rules, self.subject, self.side, self._fact = rules, subject, side, fact
        self._values = dict(fixed or {})
        self._lets: dict[str, Evaluation] = {}
        self.constants_read: set[str] = set()  # the parameters and tables that a formula has needed
        self.facts: Facts[Any] | None = None  # the subject, unless the facts are only stated
        self._outer: Scope | None = None  # that of the whole, which works out what all of its parts share

    @classmethod
    def of(cls, rules: RuleSet, subject: Facts[Any], side: str | None = None) -> "Scope":
        """The scope in which dotted names are facts of this subject or the vessel, or the record's declarations."""

        def fact(dotted: str) -> Any:
            space, _, name = dotted.partition(".")
            if space == "declared":
                return declared(rules, subject, name)
            if space == "submitted":
                dossier = subject.dossier
                is_section = name in catalogue().submissions
                return dossier.contents.has(name) if is_section else name in dossier.shared(declared_keys)
            if space == subject.kind:
                return subject.read(name, side)
            return outer.value(dotted) if outer else vessel_of(subject.dossier).read(name, side)

        outer = None
        if isinstance(subject, Part):
            known = subject.whole.shared(_scopes_of_the_whole)
            outer = known.get((rules, side)) or known.setdefault((rules, side), cls.of(rules, subject.whole, side))
        scope = cls(rules, subject.name, side, fact)
        scope.facts = subject
        if outer:
            scope._outer, scope.constants_read = outer, outer.constants_read
        return scope

    def supposing(self, fact: str, value: float) -> "Scope":
        """The same scope with another value for one fact, for plotting a figure against it."""
        return Scope(self.rules, self.subject, self.side, lambda name: value if name == fact else self._fact(name))

    def doubting(self, doubt_on: Callable[[str], Unknown | None]) -> "Scope":
        """The same scope, in which each fact that is in doubt is unknown."""

        def fact(name: str) -> Any:
            return self._fact(name) if (doubt := doubt_on(name)) is None else doubt

        return Scope(self.rules, self.subject, self.side, fact)

    def run(self, formula: Formula) -> Evaluation:
        """Evaluate a formula."""
        evaluation = Evaluation(formula, self.value, self.rules.functions)
        if self.rules.merged.tables:
            self.constants_read.update(node.value for node in evaluation.seen if node.kind == "call")
        return evaluation

    def holds(self, condition: Formula | None) -> Any:
        """Whether a condition holds: true, false or unknown. Without a condition it is true."""
        return True if condition is None else self.run(condition).value

    def let(self, name: str) -> Evaluation:
        """The evaluation of a `let`, which is made once."""
        if self._outer and name in self.rules.own[self.rules.subject].lets:
            return self._outer.let(name)
        if name not in self._lets:
            self._lets[name] = self.run(self.rules.lets[name].formula)
        return self._lets[name]

    def value(self, name: str) -> Any:
        """The value of a parameter, a `let` or a fact."""
        if name not in self._values:
            if name in self.rules.parameters:
                self.constants_read.add(name)
                return self.rules.parameters[name].constant.value
            self._values[name] = self.let(name).value if name in self.rules.lets else self._fact(name)
        return self._values[name]

    def unit_of(self, name: str) -> units.Unit:
        """The unit in which to show a name's value."""
        return self.rules.units[name]


def _scopes_of_the_whole(whole: Facts[Any]) -> dict[tuple[RuleSet, str | None], Scope]:
    return {}
