"""A rule set whose names, types and dimensions have all been checked."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from keelmark.core import units
from keelmark.core.translation import Text
from keelmark.facts.sections import VESSEL
from keelmark.formula.evaluator import Formula
from keelmark.formula.types import Function, Type
from keelmark.reading.model import Section
from keelmark.reading.scalars import Scalar
from keelmark.rulesets.editions import Edition, Merged
from keelmark.rulesets.models import RuleFile
from keelmark.rulesets.values import Constant


@dataclass(frozen=True)
class Input:
    """What a record states under `declarations`. `reader` reads one value, or is the model of a table's rows."""

    title: Text
    reader: Scalar | type[Section]
    type: Type
    unit: units.Unit


@dataclass(frozen=True)
class Parameter:
    """A named constant of a rule set."""

    title: Text
    constant: Constant
    provenance: str | None


@dataclass(frozen=True)
class Let:
    """A named formula, with the unit in which to show its value."""

    title: Text
    formula: Formula
    unit: units.Unit
    uses: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Check:
    """A check or a precondition.

    `value` is yes or no where there are no limits. `uses` holds every name needed, through any `let`.

    As a precondition it `guards` the checks with these ids, or all of them.
    """

    id: str
    title: Text
    cite: str | None
    provenance: str | None
    applies: Formula | None
    value: Formula
    unit: units.Unit
    limits: Mapping[str, Formula]
    exclusive: bool
    if_none: Text | None
    remedy: "Remark | None"
    uses: frozenset[str]
    subject: str
    guards: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Remark:
    """A note, a restriction, a remedy, a part that is not assessed, or a prescribed subject.

    `figures` has the formula for each `{...}` in its text. Only a prescribed subject has a `require`.
    """

    id: str
    when: Formula | None
    text: Text
    figures: Mapping[str, Formula]
    uses: frozenset[str] = frozenset()
    require: Formula | None = None


@dataclass(frozen=True)
class Replacement:
    """The checks of another rule set that are not made on a subject for which `when` holds."""

    rule_set: str
    checks: tuple[str, ...]
    when: Formula | None


@dataclass(frozen=True)
class Shading:
    """An area between a lever curve and a level or another curve, to shade in a chart."""

    label: Text
    start: Formula
    end: Formula
    level: Formula


@dataclass(frozen=True)
class Sweep:
    """The fact that a chart varies, and between which values."""

    fact: str
    title: Text
    start: Formula
    end: Formula


@dataclass(frozen=True)
class RuleChart:
    """A chart that a rule file asks for.

    `shown` is a lever curve, or with a `sweep` the name of a `let`.
    """

    title: Text
    shown: Formula
    sweep: Sweep | None
    levels: Sequence[tuple[Text, Formula]]
    marks: Sequence[tuple[Text, Formula]]
    areas: Sequence[Shading]
    uses: frozenset[str] = frozenset()


class Own(NamedTuple):
    """The entries of a rule set, other than checks, that are worked out for one kind of subject."""

    lets: dict[str, Let]
    notes: list[Remark]
    restrictions: list[Remark]
    charts: list[RuleChart]


@dataclass(eq=False)
class RuleSet:
    """A rule file with its overlays, ready to run.

    `subject` is what `for_each` names. If that is a `part` of another subject, as a damage is of a loading condition,
    `subject` is that other one. `units` has the unit to show each name in that the formulas use. `flooding` and
    `breaches` have the formulas under `damages`.
    """

    merged: Merged
    subject: str
    selection: str
    functions: dict[str, Function]
    part: str | None = None
    applies: Formula | None = None
    sided: bool = False
    inputs: dict[str, Input] = field(default_factory=dict)
    parameters: dict[str, Parameter] = field(default_factory=dict)
    lets: dict[str, Let] = field(default_factory=dict)
    preconditions: list[Check] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    restrictions: list[Remark] = field(default_factory=list)
    not_assessed: list[Remark] = field(default_factory=list)
    prescribed: list[Remark] = field(default_factory=list)
    replacements: list[Replacement] = field(default_factory=list)
    charts: list[RuleChart] = field(default_factory=list)
    flooding: dict[str, Formula] = field(default_factory=dict)
    breaches: dict[str, dict[str, Formula]] = field(default_factory=dict)
    units: dict[str, "units.Unit"] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)

    @property
    def edition(self) -> Edition:
        """The last rule file of the chain, which gives the set its id."""
        return self.merged.chain[-1]

    @property
    def heading(self) -> RuleFile:
        """That file as it was written, with the title, source and standing."""
        return self.edition.written

    @property
    def id(self) -> str:
        """The name by which the set is chosen."""
        return self.edition.id

    @property
    def named_only(self) -> bool:
        """Whether the set runs only when it is asked for by name."""
        return self.selection != "automatic"

    @property
    def keeps_others(self) -> bool:
        """Whether it is an alternative or an addition, so that naming it leaves the usual sets running."""
        return self.merged.inherited("replaces") is not None

    def runs_unasked(self, declared: Collection[str]) -> bool:
        """Whether it runs without being named. A named set that only adds criteria does, given its `runs_with`."""
        if self.selection == "automatic":
            return True
        replaces = self.merged.inherited("replaces")
        only_adds = replaces is not None and not replaces.entry and self.merged.inherited("runs_with") is not None
        return only_adds and not self.runs_with.isdisjoint(declared)

    @property
    def is_supplement(self) -> bool:
        """Whether it comes on top of other sets, and gives no pass without one of them unless it is named."""
        return bool((placed := self.merged.inherited("supplement")) and placed.entry)

    @cached_property
    def runs_with(self) -> frozenset[str]:
        """The inputs of which a record must state one for the set to run unasked; empty if it always runs."""
        if placed := self.merged.inherited("runs_with"):
            # An overlay's own inputs count too, as they did before its base said which ones start it.
            later = self.merged.chain[self.merged.chain.index(placed.edition) + 1 :]
            return frozenset(placed.entry).union(*(edition.written.inputs for edition in later))
        return frozenset(self.inputs if self.subject == VESSEL else ())

    @property
    def for_each(self) -> str:
        """The kind of subject of a check that names none itself."""
        placed = self.merged.inherited("for_each")
        return str(placed.entry) if placed else VESSEL

    @property
    def judges_only_parts(self) -> bool:
        """Whether every check is on a part, such as a damage."""
        return bool(self.part) and all(
            (c.entry.for_each or self.for_each) == self.part for c in self.merged.checks.values()
        )

    @property
    def recipe(self) -> dict[str, Formula]:
        """Every formula under `damages`. Those of a breach have keys such as `side.length`."""
        of_breaches = {f"{name}.{key}": each for name, own in self.breaches.items() for key, each in own.items()}
        return self.flooding | of_breaches

    def subject_of(self, uses: Collection[str]) -> str:
        """The kind of subject for which a formula with these names is worked out."""
        return self.part if self.part and any(name.startswith(f"{self.part}.") for name in uses) else self.subject

    @cached_property
    def own(self) -> dict[str, Own]:
        """The entries for each kind of subject. In a set for another kind, the vessel has none."""
        return {
            kind: Own(
                {name: let for name, let in self.lets.items() if self.subject_of(let.uses) == kind},
                [note for note in self.notes if self.subject_of(note.uses) == kind],
                [restriction for restriction in self.restrictions if self.subject_of(restriction.uses) == kind],
                [chart for chart in self.charts if self.subject_of(chart.uses) == kind],
            )
            for kind in (VESSEL, self.subject, self.part or VESSEL)
        }

    def checks_on(self, subject: str) -> list[Check]:
        """The checks that are made on this kind of subject."""
        return [check for check in self.checks if check.subject == subject]
