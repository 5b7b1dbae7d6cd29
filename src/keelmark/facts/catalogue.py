"""Every subject and function that rule files can use. A new subject adds its lines here."""

from functools import cache
from typing import Any

from keelmark.core import units
from keelmark.core.translation import Text
from keelmark.facts.base import About, Dossier, Facts, declared_facts
from keelmark.facts.comparisons import COMPARISON_FUNCTIONS
from keelmark.facts.contents import Contents
from keelmark.facts.curves import CURVE_FUNCTIONS
from keelmark.formula import types
from keelmark.formula.mathematics import MATHEMATICS
from keelmark.reading import scalars
from keelmark.reading.fields import fields_of
from keelmark.subjects.grounding.facts import SurveyFacts
from keelmark.subjects.grounding.refloating import SWING_FUNCTIONS, RefloatingFacts
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.intact.audit import ConditionFacts
from keelmark.subjects.pipeline.facts import CrossingFacts
from keelmark.subjects.stopping.facts import StoppingFacts
from keelmark.subjects.trawl.facts import TowFacts
from keelmark.subjects.vessel.facts import VesselFacts

_KINDS: tuple[type[Facts[Any]], ...] = (
    VesselFacts,
    ConditionFacts,
    IncliningFacts,
    StoppingFacts,
    SurveyFacts,
    RefloatingFacts,
    CrossingFacts,
    TowFacts,
)

SUBJECTS = {kind.kind: kind for kind in _KINDS}
FUNCTIONS = {
    function.name: function for function in (*MATHEMATICS, *CURVE_FUNCTIONS, *COMPARISON_FUNCTIONS, *SWING_FUNCTIONS)
}


@cache
def facts_of(subject: str) -> dict[str, About]:
    """The subject's facts by name: the single values of its record section, and what is computed."""
    kind, computed = SUBJECTS[subject], declared_facts(SUBJECTS[subject])
    stated = {
        name: About(*type_of(field.scalar), field.title)
        for name, field in fields_of(kind.model).items()
        if field.scalar and field.shape == "single" and name not in computed
    }
    return stated | {name: fact.about for name, fact in computed.items()}


@cache
def submissions() -> dict[str, Text]:
    """What `submitted.<name>` can ask about: each section of a record."""
    return {name: field.title for name, field in fields_of(Contents).items() if field.model and name != "vessel"}


def is_submitted(dossier: Dossier, name: str) -> bool:
    return getattr(dossier.contents, name) not in (None, ())


def type_of(scalar: scalars.Scalar) -> tuple[types.Type, units.Unit]:
    """The type in formulas of a value read this way, and the unit to show it in."""
    if isinstance(scalar, scalars.Measure):
        return types.number(scalar.unit), units.unit(scalar.unit)
    if isinstance(scalar, scalars.Choice):
        return types.Type("text", choices=frozenset(scalar.options)), units.unit("")
    others = {scalars.DATE: types.DATE, scalars.YES_NO: types.YES_OR_NO, scalars.COUNT: types.number()}
    return next((kind for reader, kind in others.items() if reader is scalar), types.TEXT), units.unit("")
