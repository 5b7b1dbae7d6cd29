"""The part `damages` of a rule file: which breaches a ship must survive, and how the flooding is worked out.

Each value is a formula. It may use the vessel and the loading condition, but no damage.
"""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from keelmark.core.translation import Text
from keelmark.formula.types import YES_OR_NO, Type, number
from keelmark.reading.model import EntryError, Section
from keelmark.reading.multilingual import Multilingual
from keelmark.reading.scalars import Choice, Name
from keelmark.rulesets.values import FormulaText, Provenance, Slug

PART = "damage"  # the kind of subject that this part of a rule file makes
_Formula = FormulaText | None
_LENGTH, _NUMBER = number("m"), number()


class BreachEntry(Section):
    """The greatest extent of one kind of breach, and what it does to bulkheads."""

    id: Slug
    title: Multilingual | None = None
    cite: Name | None = None
    provenance: Provenance | None = None
    when: Annotated[_Formula, YES_OR_NO] = None
    through: Annotated[str, Choice.of("side", "bottom", "bottom_shell")]
    length: Annotated[_Formula, _LENGTH] = None
    width: Annotated[_Formula, _LENGTH] = None
    height: Annotated[_Formula, _LENGTH] = None
    aft_end: Annotated[_Formula, _LENGTH] = None
    fore_end: Annotated[_Formula, _LENGTH] = None
    bulkheads_breached: Annotated[_Formula, _NUMBER] = None
    bulkhead_spacing: Annotated[_Formula, _LENGTH] = None
    longest_step: Annotated[_Formula, _LENGTH] = None
    ignores_bulkheads_within: Annotated[_Formula, _LENGTH] = None
    floods_alongside: Annotated[_Formula, YES_OR_NO] = None
    engine_room_bulkheads_hold: Annotated[_Formula, YES_OR_NO] = None
    spares_engine_room: Annotated[_Formula, YES_OR_NO] = None

    @model_validator(mode="after")
    def _keys_fit(self) -> Self:
        if getattr(self, inward := "width" if self.through == "side" else "height") is None:
            raise ValueError(Text("needs `{key}`, which says how far the breach goes in. Add it.", key=inward))
        for key in ("bulkhead_spacing", "longest_step"):
            if getattr(self, key) is not None and self.bulkheads_breached is None:
                raise EntryError(Text("counts only with `bulkheads_breached`. Add that, or remove this."), key)
        if self.floods_alongside is not None and self.through == "side":
            raise EntryError(Text("is only for a breach in the bottom. Remove it."), "floods_alongside")
        return self


class Permeabilities(Section):
    """Permeabilities by a compartment's use. `tank` is for every tank, and `default` for what is not named."""

    default: Annotated[_Formula, _NUMBER] = None
    machinery: Annotated[_Formula, _NUMBER] = None
    accommodation: Annotated[_Formula, _NUMBER] = None
    service: Annotated[_Formula, _NUMBER] = None
    stores: Annotated[_Formula, _NUMBER] = None
    cargo: Annotated[_Formula, _NUMBER] = None
    void: Annotated[_Formula, _NUMBER] = None
    tank: Annotated[_Formula, _NUMBER] = None


class DamagesEntry(Section):
    """How a rule set makes its damages. An overlay replaces each key, and each breach, that it names."""

    provenance: Provenance | None = None
    conditions: Annotated[_Formula, YES_OR_NO] = None
    breaches: Annotated[tuple[BreachEntry, ...], Field(max_length=50)] = ()
    permeability: Permeabilities = Permeabilities.model_construct()
    least_permeability: Permeabilities = Permeabilities.model_construct()
    full_tanks_may_hold: Annotated[_Formula, YES_OR_NO] = None
    tanks_count_as_empty: Annotated[_Formula, YES_OR_NO] = None
    progressive_flooding: Annotated[_Formula, YES_OR_NO] = None
    levers_less_outflow: Annotated[_Formula, YES_OR_NO] = None
    heeling_moment: Annotated[_Formula, number("t.m")] = None
    intermediate_stages: Annotated[_Formula, _NUMBER] = None
    stage_range: Annotated[_Formula, number("deg")] = None
    gross_surfaces: Annotated[_Formula, YES_OR_NO] = None


def formulas_in(entry: Section) -> Iterator[tuple[tuple[str, ...], str, Type]]:
    """Each formula of an entry, but for those of its breaches: the keys, the text, and the type that it must have."""
    for key, about in type(entry).model_fields.items():
        value = getattr(entry, key)
        if isinstance(value, Permeabilities):
            yield from (((key, *keys), text, wanted) for keys, text, wanted in formulas_in(value))
        elif value is not None:
            yield from (((key,), value, wanted) for wanted in about.metadata if isinstance(wanted, Type))
