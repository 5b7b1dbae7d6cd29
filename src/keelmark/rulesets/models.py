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
from keelmark.rulesets.damages import PART, DamagesEntry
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


class KeelLaid(Section):
    """The first and the last day of keel laying for which an edition holds."""

    start: Date = Field(date.min, alias="from")
    until: Date = date.max

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.until < self.start:
            raise EntryError(Text("is before `from`. Give the last day on which this edition holds."), "until")
        return self

    @property
    def described(self) -> Text | None:
        """The period in words; None if it has no bounds."""
        if self.until == date.max:
            return None if self.start == date.min else Text("keel laid from {start}", start=self.start)
        if self.start == date.min:
            return Text("keel laid until {end}", end=self.until)
        return Text("keel laid from {start} to {end}", start=self.start, end=self.until)


class ValueEntry(Section):
    """The kind of a single value that a record states."""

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


def _bare_input(given: Any) -> Any:
    return {} if given is None else given


class InputEntry(ValueEntry):
    """Something that a record states under `declarations`: one value, or a table with these `columns`."""

    columns: dict[Identifier, Annotated[ValueEntry, BeforeValidator(_bare_input)]] | None = Field(
        None, min_length=1, max_length=50
    )

    @model_validator(mode="after")
    def _table_or_value(self) -> Self:
        if self.columns and (self.unit or self.type or self.choices or self.min or self.max):
            raise EntryError(Text("cannot go with a unit, type or choices. Give those for each column."), "columns")
        for name in self.columns or ():
            if name == "name" or name.startswith(("_", "model_")) or hasattr(Section, name):
                raise EntryError(Text("this name is taken. Choose another."), "columns", name)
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
    for_each: Annotated[str, Choice.of(VESSEL, PART)] | None = None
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


class OmissionEntry(RemarkEntry):
    """A part of the rules that the result lists as not assessed. `text` is its title."""

    id: Slug
    reason: Multilingual | None = None


class PrescribedEntry(RemarkEntry):
    """A subject that a record must hold, such as the arrival in ballast. What claims to be it must meet `require`."""

    id: Identifier
    cite: Name | None = None
    provenance: Provenance | None = None
    require: FormulaText | None = None


class ReplacementEntry(Section):
    """The checks of another rule set that an alternative takes the place of, for each subject where `when` holds."""

    rule_set: Slug
    checks: tuple[Slug, ...] = Field(min_length=1, max_length=MOST_ENTRIES)
    when: FormulaText | None = None


class LineEntry(Section):
    """A labelled line across a chart. A level may be a lever that varies with the heel."""

    label: Multilingual
    at: FormulaText


class AreaEntry(Section):
    """An area to shade between a lever curve and a level, or another curve."""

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
    succeeds: Name | None = None
    renumbered: Annotated[dict[Name, Name], _FEW] = {}
    title: Multilingual
    source: Multilingual
    standing: Annotated[str, Choice.of("statutory", "recommendation", "advisory")]
    selection: Annotated[str, Choice.of("automatic", "named", "conventions")] | None = None
    in_force: InForce
    keel_laid: KeelLaid = KeelLaid.model_construct()
    applies: FormulaText | None = None
    runs_with: Annotated[tuple[Identifier, ...], _FEW] | None = None
    replaces: Annotated[tuple[ReplacementEntry, ...], _FEW] | None = None
    supplement: YesNo | None = None
    internal: Annotated[tuple[Identifier, ...], _FEW] = ()
    for_each: Annotated[str, _KindOfSubject()] | None = None
    inputs: Annotated[dict[Identifier, Annotated[InputEntry, BeforeValidator(_bare_input)]], _FEW] = {}
    parameters: Annotated[dict[Identifier, Annotated[ParameterEntry, _or_its_value(ParameterEntry)]], _FEW] = {}
    tables: Annotated[dict[Identifier, TableEntry], _FEW] = {}
    let: Annotated[dict[Identifier, Annotated[LetEntry, _or_its_value(LetEntry)]], _FEW] = {}
    damages: DamagesEntry | None = None
    preconditions: Annotated[tuple[PreconditionEntry, ...], _FEW] = ()
    checks: Annotated[tuple[CheckEntry, ...], _FEW] = ()
    notes: Annotated[tuple[RemarkEntry, ...], _FEW] = ()
    restrictions: Annotated[tuple[RemarkEntry, ...], _FEW] = ()
    not_assessed: Annotated[tuple[OmissionEntry, ...], _FEW] = ()
    prescribed: Annotated[tuple[PrescribedEntry, ...], _FEW] = ()
    charts: Annotated[tuple[ChartEntry, ...], Field(max_length=10)] | None = None

    @model_validator(mode="after")
    def _one_base(self) -> Self:
        if self.extends and self.succeeds:
            raise EntryError(Text("cannot go with `extends`. Give one of the two."), "succeeds")
        return self

    @property
    def base(self) -> str | None:
        """The rule set or edition whose entries this file takes over."""
        return self.extends or self.succeeds
