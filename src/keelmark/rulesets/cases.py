"""The cases beside a rule set, as a rule author writes them."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from keelmark.core.translation import Text
from keelmark.reading.model import EntryError, Section
from keelmark.reading.scalars import Choice, Name, Prose, YesNo
from keelmark.rulesets.values import Identifier, Quantity, Slug

LISTS = ("notes", "restrictions", "not_assessed", "prescribed", "cannot_be")
Verdict = Annotated[str, Choice.of("pass", "fail", "undetermined", "not_applicable")]


class ExpectedFigure(Section):
    """The value that a case expects of a `let` or a parameter."""

    value: Name
    within: Quantity | None = None


class ExpectedCheck(Section):
    """The verdict that a case expects of a check, and perhaps its figures."""

    verdict: Verdict
    value: Name | None = None
    at_least: Name | None = None
    at_most: Name | None = None
    within: Quantity | None = None


def _short_for(key: str, model: type[Section]) -> BeforeValidator:
    return BeforeValidator(
        lambda given: given if isinstance(given, dict) else {key: given},
        json_schema_input_type=model | str | float | bool,
    )


class Case(Section):
    """One test of a rule set: some facts or a record, and what should come of them.

    `facts` stay as written until the rule set says what kind of value each is.
    """

    name: Prose
    rule_set: Slug | None = None
    edition: Name | None = None
    facts: dict[Name, Any] = {}
    record: Name | None = None
    subject: Name | None = None
    applies: YesNo | None = None
    checks: dict[Slug, Annotated[ExpectedCheck, _short_for("verdict", ExpectedCheck)]] = {}
    figures: dict[Identifier, Annotated[ExpectedFigure, _short_for("value", ExpectedFigure)]] = {}
    damages: dict[Name, Annotated[ExpectedFigure, _short_for("value", ExpectedFigure)]] = {}
    notes: tuple[Slug, ...] | None = None
    restrictions: tuple[Slug, ...] | None = None
    not_assessed: tuple[Slug, ...] | None = None
    prescribed: tuple[Identifier, ...] | None = None
    cannot_be: tuple[Identifier, ...] | None = None

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if self.record and self.facts:
            raise EntryError(Text("cannot go with `record`. Give one of the two."), "facts")
        listed = (getattr(self, key) for key in ("applies", *LISTS))
        if not (self.checks or self.figures or self.damages) and all(expected is None for expected in listed):
            raise ValueError(Text("expects nothing. Give `checks`, `figures`, `applies`, `notes` or `restrictions`."))
        return self


class CaseFile(Section):
    """Cases for the Keelmark rule set in the same folder. Its own `facts` hold in each case without a record."""

    format: Literal["keelmark-cases/1"]
    facts: dict[Name, Any] = {}
    cases: tuple[Case, ...]
