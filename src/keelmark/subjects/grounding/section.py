"""A ship aground: draught surveys, the hull-girder sections of its loading manual, and plans to refloat it."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from keelmark.core.errors import Problem, quoted, suggestion
from keelmark.facts.quantities import Coefficient, Current, Height, Mass, Position, Power, Size, WaterDensity
from keelmark.facts.sections import UNIQUE_NAMES, NamedSection, same_name
from keelmark.reading.model import NestedError, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Measure, Name
from keelmark.reading.table import TableOf
from keelmark.subjects.weights.section import Weights

Influence = Annotated[float, Measure("", least=-10, most=10)]


class InfluenceRow(Section):
    name: Name = required("Item", "Omschrijving", also="naam|bezeichnung")
    reference_mass: Mass = required("Reference mass", "Referentiegewicht", also="referenzmasse")
    influence: Influence = required("Influence", "Invloedsgetal", also="invloed|einfluss")


class GirderSection(Section):
    name: Name = required("Name", "Naam")
    x: Position | None = entry("From the aft perpendicular", "Uit de achterloodlijn")
    permissible_moment: Annotated[float, Measure("t.m", bare=True, positive=True, most=1e8, or_weight=True)] | None = (
        entry("Permissible moment", "Toelaatbaar moment")
    )
    reference_moment: Annotated[float, Measure("t.m", bare=True, least=-1e8, most=1e8, or_weight=True)] | None = entry(
        "Reference moment, hogging positive", "Referentiemoment, hogging positief"
    )
    influence_length: Size | None = entry("Influence length", "Invloedslengte")
    influence: Annotated[Table[InfluenceRow], TableOf()] | None = entry("Influence figures", "Invloedsgetallen")
    ground_influence: Influence | None = entry("Influence figure of the ground", "Invloedsgetal van de bodem")


class Survey(NamedSection):
    draught_fore: Height | None = entry("Draught fore", "Diepgang voor")
    draught_mid: Height | None = entry("Draught amidships", "Diepgang midscheeps")
    draught_aft: Height | None = entry("Draught aft", "Diepgang achter")
    water_density: WaterDensity | None = entry("Water density", "Soortelijke massa water")
    weights: Weights | None = entry("Weights", "Gewichten")
    bearing_length: Size | None = entry("Length that bears on the ground", "Dragende lengte")
    bearing_breadth: Size | None = entry("Breadth that bears on the ground", "Dragende breedte")


class Grounding(Section):
    sections: Annotated[tuple[GirderSection, ...], UNIQUE_NAMES] = entry("Hull-girder section", "Doorsnede", ())
    surveys: Annotated[tuple[Survey, ...], UNIQUE_NAMES] = entry("Survey", "Opname", ())

    @model_validator(mode="after")
    def _same_items(self) -> Self:
        """An item without an influence figure, or the reverse, would drop out of the moment unnoticed."""
        problems = []
        for section in self.sections:
            for survey in self.surveys:
                if section.influence and survey.weights:
                    problems += _unmatched(survey.weights, section.influence, f"the influence table of {section.name}")
                    problems += _unmatched(section.influence, survey.weights, f"the weights of {survey.name}")
        if problems:
            raise NestedError(problems)
        return self


def _unmatched(table: Table[Any], other: Table[Any], where: str) -> list[Problem]:
    theirs, seen, problems = {same_name(name) for name in other.column("name")}, set(), []
    for name, place in zip(table.column("name"), table.places, strict=True):
        if same_name(name) in seen:
            problems.append(Problem(place, f"duplicate name: {quoted(name)} is listed twice. Give each its own."))
        elif same_name(name) not in theirs:
            hint = suggestion(name, other.column("name"))
            hint = hint if hint.endswith("?") else "List the same items in both; an empty tank has mass 0."
            problems.append(Problem(place, f"{quoted(name)} is not in {where}. {hint}"))
        seen.add(same_name(name))
    return problems


class RefloatingPlan(NamedSection):
    """A plan to swing a grounded ship off on its own power, at anchor and with the rudder hard over."""

    draught: Size | None = entry("Draught", "Diepgang")
    water_depth: Size | None = entry("Water depth", "Waterdiepte")
    power: Power | None = entry("Power", "Vermogen")
    propeller_diameter: Size | None = entry("Propeller diameter", "Schroefdiameter")
    current: Current | None = entry("Current for the equilibrium", "Stroom voor het evenwicht")
    high_water_current: Current | None = entry("Current at high water", "Stroom bij hoogwater")
    hawse_offset: Position | None = entry(
        "Hawse off centre, upstream positive", "Kluis uit hart schip, stroomopwaarts positief"
    )
    transverse_drag: Coefficient | None = entry("Drag coefficient across", "Weerstandscoëfficiënt dwars")
    longitudinal_drag: Coefficient | None = entry("Drag coefficient along", "Weerstandscoëfficiënt langs")
    chain_length: Size | None = entry("Length of chain", "Kettinglengte")
    hawse_height: Size | None = entry("Hawse above the bed", "Kluis boven de bodem")


class Entries(Section):
    """What this subject adds to the top level of a record."""

    grounding: Grounding | None = entry("Grounding", "Stranding")
    refloating_plans: Annotated[tuple[RefloatingPlan, ...], UNIQUE_NAMES] = entry(
        "Refloating plan", "Vlotbrengplan", ()
    )
