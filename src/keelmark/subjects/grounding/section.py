"""A ship aground: draught surveys, the hull-girder sections of its loading manual, and plans to refloat it."""

from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import model_validator

from keelmark.core.errors import Problem, quoted, suggestion
from keelmark.core.translation import Text
from keelmark.facts.contents import Contents
from keelmark.facts.quantities import Along, Coefficient, Current, Height, Mass, Position, Power, Size, WaterDensity
from keelmark.facts.sections import UNIQUE_NAMES, Fault, NamedSection, same_name
from keelmark.reading.model import EntryError, NestedError, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Measure, Name, YesNo
from keelmark.reading.table import TableOf
from keelmark.subjects.grounding.tide import TideTable, Time
from keelmark.subjects.loading.consistency import unknown_condition
from keelmark.subjects.weights.section import Weights

Influence = Annotated[float, Measure("", least=-10, most=10)]


class InfluenceRow(Section):
    """How much one weight bends the hull girder at a section, and its mass in the reference loading."""

    name: Name = required("Item")
    reference_mass: Mass = required("Reference mass")
    influence: Influence = required("Influence")


class GirderSection(Section):
    """A cross-section of the hull girder, with its figures from the loading manual."""

    name: Name = required("Name")
    x: Along | None = entry("From the aft perpendicular")
    permissible_moment: Annotated[float, Measure("t.m", bare=True, positive=True, most=1e8, or_weight=True)] | None = (
        entry("Permissible moment")
    )
    reference_moment: Annotated[float, Measure("t.m", bare=True, least=-1e8, most=1e8, or_weight=True)] | None = entry(
        "Reference moment, hogging positive"
    )
    influence_length: Size | None = entry("Influence length")
    influence: Annotated[Table[InfluenceRow], TableOf()] | None = entry("Influence figures")
    ground_influence: Influence | None = entry("Influence figure of the ground")


class Survey(NamedSection):
    """The draughts of the ship aground at one moment, and its weights then."""

    draught_fore: Height | None = entry("Draught fore")
    draught_mid: Height | None = entry("Draught amidships")
    draught_aft: Height | None = entry("Draught aft")
    water_density: WaterDensity | None = entry("Water density")
    weights: Weights | None = entry("Weights")
    bearing_length: Size | None = entry("Length that bears on the ground")
    bearing_breadth: Size | None = entry("Breadth that bears on the ground")
    bearing_centre: Along | None = entry("Middle of that length, from the aft perpendicular")
    condition: Name | None = entry("Loading condition that has her weights")
    in_harbour: YesNo | None = entry("In harbour, for the hull girder")
    further_fall: Annotated[float, Measure("m", bare=True, least=0, most=20, none_is_zero=True)] | None = entry(
        "Further fall of the water"
    )
    time: Time | None = entry("Time, for the tide table")

    @model_validator(mode="after")
    def _one_list(self) -> Self:
        if self.condition and self.weights:
            raise EntryError(Text("cannot go with `weights`. Give one of the two."), "condition")
        return self


class Grounding(Section):
    """The surveys of a ship aground, and the sections at which its strength is checked."""

    sections: Annotated[tuple[GirderSection, ...], UNIQUE_NAMES] = entry("Hull-girder section", ())
    surveys: Annotated[tuple[Survey, ...], UNIQUE_NAMES] = entry("Survey", ())
    tide: TideTable | None = entry("Tide table")

    @model_validator(mode="after")
    def _same_items(self) -> Self:
        """An item without an influence figure, or the reverse, would drop out of the moment unnoticed."""
        problems = []
        for section in self.sections:
            for survey in self.surveys:
                if section.influence and survey.weights:
                    problems += _unmatched(
                        survey.weights, section.influence, Text("the influence table of {name}", name=section.name)
                    )
                    problems += _unmatched(
                        section.influence, survey.weights, Text("the weights of {name}", name=survey.name)
                    )
        if problems:
            raise NestedError(problems)
        return self


def _unmatched(table: Table[Any], other: Table[Any], where: str) -> list[Problem]:
    theirs, seen, problems = {same_name(name) for name in other.column("name")}, set(), []
    for name, place in zip(table.column("name"), table.places, strict=True):
        if same_name(name) in seen:
            problems.append(
                Problem(place, Text("duplicate name: {name} is listed twice. Give each its own.", name=quoted(name)))
            )
        elif same_name(name) not in theirs:
            hint = suggestion(name, other.column("name"))
            hint = hint if hint.endswith("?") else Text("List the same items in both; an empty tank has mass 0.")
            problems.append(
                Problem(place, Text("{name} is not in {where}. {hint}", name=quoted(name), where=where, hint=hint))
            )
        seen.add(same_name(name))
    return problems


class RefloatingPlan(NamedSection):
    """A plan to swing a grounded ship off on its own power, at anchor and with the rudder hard over."""

    draught: Size | None = entry("Draught")
    water_depth: Size | None = entry("Water depth")
    power: Power | None = entry("Power")
    propeller_diameter: Size | None = entry("Propeller diameter")
    current: Current | None = entry("Current for the equilibrium")
    high_water_current: Current | None = entry("Current at high water")
    hawse_offset: Position | None = entry("Hawse off centre, upstream positive")
    transverse_drag: Coefficient | None = entry("Drag coefficient across")
    longitudinal_drag: Coefficient | None = entry("Drag coefficient along")
    chain_length: Size | None = entry("Length of chain")
    hawse_height: Size | None = entry("Hawse above the bed")
    tug_pull: Annotated[float, Measure("tf", least=0, most=1e5, none_is_zero=True, or_weight=True)] | None = entry(
        "Pull of the tugs together"
    )
    tug_position: Along | None = entry("Where they pull across her, from the aft perpendicular")
    ground_reaction: Annotated[float, Measure("t", least=0, most=2e6, none_is_zero=True, or_weight=True)] | None = (
        entry("Ground reaction that is left at high water")
    )
    ground_friction: Coefficient | None = entry("Friction on the ground")


class Entries(Section):
    """What this subject adds to the top level of a record."""

    grounding: Grounding | None = entry("Grounding")
    refloating_plans: Annotated[tuple[RefloatingPlan, ...], UNIQUE_NAMES] = entry("Refloating plan", ())


def faults(contents: Contents) -> Iterator[Fault]:
    """Each survey that names a loading condition which the record does not have, or cannot use."""
    grounding = contents.find(Grounding)
    for index, survey in enumerate(grounding.surveys if grounding else ()):
        if fault := unknown_condition(contents, survey.condition):
            yield ("grounding", "surveys", index, "condition"), fault
        elif survey.condition and grounding and grounding.sections:
            message = Text("cannot go with `sections`, whose influence figures name each weight. List the `weights`.")
            yield ("grounding", "surveys", index, "condition"), message
