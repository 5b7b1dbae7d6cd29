"""A rule set whose names, types and dimensions have all been checked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from keelmark.core import units
from keelmark.core.translation import Text
from keelmark.formula.evaluator import Formula
from keelmark.formula.types import Function
from keelmark.reading.scalars import Scalar
from keelmark.rulesets.editions import Edition, Merged
from keelmark.rulesets.models import RuleFile
from keelmark.rulesets.values import Constant


@dataclass(frozen=True)
class Input:
    """A value that a record states under `declarations`, with the way to read it."""

    title: Text
    reader: Scalar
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
    """A note, a restriction or a remedy. `figures` has the formula for each `{...}` in its text."""

    id: str
    when: Formula | None
    text: Text
    figures: Mapping[str, Formula]
    uses: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Shading:
    """An area between a lever curve and a level, to shade in a chart."""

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


@dataclass(eq=False)
class RuleSet:
    """A rule file with its overlays, ready to run.

    `subject` is what `for_each` names. `units` has the unit to show each name in that the formulas use.
    """

    merged: Merged
    subject: str
    selection: str
    functions: dict[str, Function]
    applies: Formula | None = None
    sided: bool = False
    inputs: dict[str, Input] = field(default_factory=dict)
    parameters: dict[str, Parameter] = field(default_factory=dict)
    lets: dict[str, Let] = field(default_factory=dict)
    preconditions: list[Check] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    restrictions: list[Remark] = field(default_factory=list)
    charts: list[RuleChart] = field(default_factory=list)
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

    def checks_on(self, subject: str) -> list[Check]:
        """The checks that are made on this kind of subject."""
        return [check for check in self.checks if check.subject == subject]
