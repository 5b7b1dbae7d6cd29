"""Guards on the sections and the influence figures of a loading manual."""

import math
from collections.abc import Iterator

from keelmark.core.translation import Text
from keelmark.facts.citing import DIGIT, Cited, at, cell, clash, differs, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.reading.rows import Table
from keelmark.subjects.grounding import bending
from keelmark.subjects.grounding.facts import SurveyFacts
from keelmark.subjects.grounding.guards.surveys import MOMENT
from keelmark.subjects.grounding.section import GirderSection, Grounding
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.weights.section import Weight, is_lightship


def _sections(survey: SurveyFacts) -> Iterator[tuple[tuple[str, str, int], GirderSection]]:
    grounding = survey.dossier.require(Grounding)
    return ((("grounding", "sections", index), section) for index, section in enumerate(grounding.sections))


def _rows_by_name(weights: Table[Weight]) -> dict[str, int]:
    return {same_name(weight.name or ""): index for index, weight in enumerate(weights)}


@guard("girder-section", SurveyFacts, reach=MOMENT, explainable=True)
def girder_section(survey: SurveyFacts) -> Iterator[Clash]:
    """A section lies within the ship, and its influence length is 0.5 to 1.2 times the ship's. Its permissible moment
    in t·m is at most L²·B, with length and breadth in metres, and covers its reference moment.
    """
    length, breadth = need(length_of(survey)), of_vessel(survey, "breadth")
    strongest = 1000 * length.value**2 * (breadth.value if breadth else length.value / 4)
    for keys, _ in _sections(survey):
        yield from outside(at(survey, *keys, "x"), 0, length.value, length)
        yield from outside(at(survey, *keys, "influence_length"), 0.5 * length.value, 1.2 * length.value, length)
        if permissible := at(survey, *keys, "permissible_moment"):
            yield from outside(permissible, None, strongest, length, breadth)
            yield from outside(
                at(survey, *keys, "reference_moment"), -permissible.value, permissible.value, permissible
            )


@guard("influence-figures", SurveyFacts, reach=MOMENT, explainable=True)
def influence_figures(survey: SurveyFacts) -> Iterator[Clash]:
    """No load bends the girder by more than its weight times 30 % of the length, and the lightship has its reference
    mass. The ground's influence is near that of the weights at the place where it bears.
    """
    weights, length = require(survey.given("weights")), need(length_of(survey))
    rows = _rows_by_name(weights)
    for keys, section in _sections(survey):
        table, most = section.influence, 0.3 * length.value / (section.influence_length or length.value)
        for index, row in enumerate(table or ()):
            assert table
            weight = weights.rows[rows[same_name(row.name)]]
            yield from outside(cell(table, index, "influence"), -most, most, length)
            if is_lightship(weight):
                own = cell(weights, rows[same_name(row.name)], "mass")
                yield from differs(own, cell(table, index, "reference_mass"), 0.03 * row.reference_mass)
        ground = at(survey, *keys, "ground_influence")
        yield from outside(ground, -most, most, length)
        if table and (there := bending.influence_at_ground(survey, section)) is not None:
            name = Text("the weights' influence where the ground bears,")
            yield from differs(ground, Cited(name, there, "", table.account.source), 0.02 + 0.45 * abs(there))


@guard("influence-of-ends", SurveyFacts, reach=MOMENT, explainable=True)
def influence_of_ends(survey: SurveyFacts) -> Iterator[Clash]:
    """A weight in the ship's outer tenth hogs a section near midships, with an arm of 3 % of the length or more."""
    weights, length = require(survey.given("weights")), need(length_of(survey))
    rows = _rows_by_name(weights)
    slip = Text("sagging taken as positive, or a slipped digit")
    for _, section in _sections(survey):
        if section.influence and section.influence_length and bending.is_amidships(survey, section):
            for index, row in enumerate(section.influence):
                place = cell(weights, rows[same_name(row.name)], "lcg")
                if place and abs(place.value / length.value - 0.5) > 0.4:
                    least = 0.03 * length.value / section.influence_length
                    yield from outside(cell(section.influence, index, "influence"), least, None, place, slip=slip)


@guard("tenfold-mass", SurveyFacts, reach=MOMENT, explainable=True)
def tenfold_mass(survey: SurveyFacts) -> Iterator[Clash]:
    """No weight of 1 % of the ship or more has the digits of its reference mass, with the decimal point elsewhere."""
    weights, notable = require(survey.given("weights")), 0.01 * require(survey.weight)
    rows = _rows_by_name(weights)
    for table in (section.influence for _, section in _sections(survey) if section.influence):
        for index, row in enumerate(table):
            own = need(cell(weights, rows[same_name(row.name)], "mass"))
            less, more = sorted((own.value, row.reference_mass))
            if more >= notable and math.isclose(more, 10 * less):
                why = Text("one is exactly ten times the other")
                yield clash(own.text, [cell(table, index, "reference_mass")], why, DIGIT)
