"""A rule file as its author writes it."""

from datetime import date
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from keelmark.core.translation import Text
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import VESSEL
from keelmark.reading.model import EntryError, Section
from keelmark.reading.multilingual import Multilingual
from keelmark.reading.scalars import Cell, Choice, Date, Name, Scalar, YesNo
from keelmark.rulesets.tables import TableEntry
from keelmark.rulesets.values import FormulaText, Identifier, Provenance, Quantity, Setting, Slug, UnitName

MOST_ENTRIES = 1000
_FEW = Field(max_length=MOST_ENTRIES)


class InForce(Section):
    """The first and the last day on which an edition holds."""

    start: Date = Field(alias="from")
    until: Date | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.until and self.until < self.start:
            raise EntryError(Text("is before `from`. Give the last day on which this edition holds."), "until")
        return self

    def covers(self, day: date) -> bool:
        """Whether the edition holds on this day."""
        return self.start <= day <= (self.until or date.max)

    @property
    def described(self) -> Text:
        """The period, in words."""
        if self.until:
            return Text("{start} to {end}", start=self.start, end=self.until)
        return Text("from {start}", start=self.start)

    def __str__(self) -> str:
        return str(self.described)


class InputEntry(Section):
    """Something that a record states under `declarations`."""

    title: Multilingual | None = None
    unit: UnitName | None = None
    type: Annotated[str, Choice.of("number", "count", "yes_no", "date")] | None = None
    choices: tuple[Name, ...] | None = Field(None, min_length=1)
    min: Quantity | None = None
    max: Quantity | None = None
    may_be_none: YesNo = False

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        numeric = self.choices is None and self.type in (None, "number")
        if (self.choices and self.type) or (not numeric and (self.unit or self.min or self.max or self.may_be_none)):
            raise ValueError(
                Text("mixes kinds of input. Give a `unit` (with `min` and `max`), a `type`, or `choices`.")
            )
        for key, bound in (("min", self.min), ("max", self.max)):
            if bound and bound.value and bound.unit.dimension != (self.unit or bound.unit).dimension:
                raise EntryError(Text("is {type}, unlike the input. Give it the input's unit.", type=bound.type), key)
        return self


class ParameterEntry(Section):
    """A named constant, with its unit."""

    value: Setting
    title: Multilingual | None = None
    provenance: Provenance | None = None


class LetEntry(Section):
    """A named formula."""

    value: FormulaText
    unit: UnitName | None = None
    title: Multilingual | None = None


def _or_its_value(model: type[Section]) -> BeforeValidator:
    """`name: x` is short for `name: {value: x}`."""
    return BeforeValidator(
        lambda given: given if isinstance(given, dict) else {"value": given},
        json_schema_input_type=model | str | float | bool,
    )


class CheckEntry(Section):
    """A `value` with its limits, or else a condition to `require`."""

    id: Slug
    title: Multilingual | None = None
    cite: Name | None = None
    provenance: Provenance | None = None
    for_each: Annotated[str, Choice.of(VESSEL)] | None = None
    applies: FormulaText | None = None
    value: FormulaText | None = None
    unit: UnitName | None = None
    at_least: FormulaText | None = None
    at_most: FormulaText | None = None
    exclusive: YesNo = False
    require: FormulaText | None = None
    if_none: Multilingual | None = None
    remedy: Multilingual | None = None

    @model_validator(mode="after")
    def _one_test(self) -> Self:
        limited = self.at_least is not None or self.at_most is not None
        if self.require is not None and (self.value is not None or limited or self.unit or self.exclusive):
            raise EntryError(Text("cannot go with a value, unit or limit. Make two checks of it."), "require")
        if self.require is None and (self.value is None or not limited):
            raise ValueError(Text("tests nothing. Give `value` with `at_least` or `at_most`, or else `require`."))
        return self


class PreconditionEntry(CheckEntry):
    """A check that must pass before the named `checks`, or all of them, can be judged."""

    checks: tuple[Slug, ...] | None = Field(None, min_length=1)


class RemarkEntry(Section):
    """A note or a restriction. Its text may name figures between braces."""

    id: Slug | None = None
    when: FormulaText | None = None
    text: Multilingual


class LineEntry(Section):
    """A labelled line across a chart."""

    label: Multilingual
    at: FormulaText


class AreaEntry(Section):
    """An area to shade between a lever curve and a level."""

    label: Multilingual
    start: FormulaText = Field(alias="from")
    to: FormulaText
    level: FormulaText = "0"


class ChartEntry(Section):
    """A lever `curve`, or else the `let` named by `plot` as the fact in `against` runs `from` and `to`."""

    title: Multilingual
    curve: FormulaText | None = None
    plot: Identifier | None = None
    against: FormulaText | None = None
    start: FormulaText | None = Field(None, alias="from")
    to: FormulaText | None = None
    levels: tuple[LineEntry, ...] = ()
    marks: tuple[LineEntry, ...] = ()
    areas: tuple[AreaEntry, ...] = ()

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        sweep = (self.plot, self.against, self.start, self.to)
        if any(sweep) if self.curve else not all(sweep) or self.areas:
            raise ValueError(Text("needs either a `curve` (with any `areas`), or `plot`, `against`, `from` and `to`."))
        return self


def _bare_input(given: Any) -> Any:
    return {} if given is None else given


class _KindOfSubject(Scalar):
    """One of the names in the catalogue, which is asked only when a file is read: subjects may import this module."""

    def read(self, cell: Cell) -> str:
        return Choice.of(*catalogue().kinds).read(cell)

    def json_schema(self) -> dict[str, Any]:
        return Choice.of(*catalogue().kinds).json_schema()


class RuleFile(Section):
    """One edition of a Keelmark rule set."""

    format: Literal["keelmark-rules/1"]
    id: Slug
    edition: Name
    extends: Name | None = None
    title: Multilingual
    source: Multilingual
    standing: Annotated[str, Choice.of("statutory", "recommendation", "advisory")]
    selection: Annotated[str, Choice.of("automatic", "named", "conventions")] | None = None
    in_force: InForce
    applies: FormulaText | None = None
    for_each: Annotated[str, _KindOfSubject()] | None = None
    inputs: Annotated[dict[Identifier, Annotated[InputEntry, BeforeValidator(_bare_input)]], _FEW] = {}
    parameters: Annotated[dict[Identifier, Annotated[ParameterEntry, _or_its_value(ParameterEntry)]], _FEW] = {}
    tables: Annotated[dict[Identifier, TableEntry], _FEW] = {}
    let: Annotated[dict[Identifier, Annotated[LetEntry, _or_its_value(LetEntry)]], _FEW] = {}
    preconditions: Annotated[tuple[PreconditionEntry, ...], _FEW] = ()
    checks: Annotated[tuple[CheckEntry, ...], _FEW] = ()
    notes: Annotated[tuple[RemarkEntry, ...], _FEW] = ()
    restrictions: Annotated[tuple[RemarkEntry, ...], _FEW] = ()
    charts: Annotated[tuple[ChartEntry, ...], Field(max_length=10)] | None = None
