"""Guards on a ship aground: its surveys, the sections of its loading manual, and a plan to refloat it."""

import math
from collections.abc import Iterator
from itertools import pairwise

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER, STANDARD_GRAVITY
from keelmark.core.unknowns import missing
from keelmark.facts.citing import (
    DIGIT,
    WRONG_FILE,
    Cited,
    at,
    cell,
    clash,
    differs,
    in_use,
    line_of,
    need,
    outside,
    stated,
)
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.dimensions import depth_of
from keelmark.subjects.grounding import bending
from keelmark.subjects.grounding.facts import PLACED_REACTION, SurveyFacts
from keelmark.subjects.grounding.refloating import RefloatingFacts
from keelmark.subjects.grounding.section import GirderSection, Grounding
from keelmark.subjects.grounding.tide import HOUR
from keelmark.subjects.loading.section import shared_lightship
from keelmark.subjects.strength.guards import misplaced_weights, short_of_the_ends
from keelmark.subjects.strength.limits import perpendiculars
from keelmark.subjects.strength.section import Strength
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.section import Vessel
from keelmark.subjects.weights.section import Weight, is_lightship

_AHEAD = ("survey.low_water_", "survey.fall_", "survey.rise_", "survey.limit_", "survey.floating_")
_MOMENT = ("survey.bending_", "survey.shear_", "survey.permissible_", "survey.ground_", "survey.reaction_", *_AHEAD)


def _sections(survey: SurveyFacts) -> Iterator[tuple[tuple[str, str, int], GirderSection]]:
    grounding = survey.dossier.find(Grounding)
    assert grounding
    return ((("grounding", "sections", index), section) for index, section in enumerate(grounding.sections))


def _rows_by_name(weights: Table[Weight]) -> dict[str, int]:
    return {same_name(weight.name or ""): index for index, weight in enumerate(weights)}


@guard("survey-draughts", SurveyFacts)
def survey_draughts(survey: SurveyFacts) -> Iterator[Clash]:
    """The draught amidships is less than the depth, and the keel bends by less than a fiftieth of the length."""
    middle, length = need(stated(survey, "draught_mid")), need(length_of(survey))
    deepest = depth_of(survey) or length._replace(value=length.value / 4)
    yield from outside(middle, None, deepest.value, depth_of(survey) or length)
    fore, aft = need(stated(survey, "draught_fore")), need(stated(survey, "draught_aft"))
    straight, slack = (fore.value + aft.value) / 2, length.value / 50
    yield from outside(middle, straight - slack, straight + slack, fore, aft, length)


@guard("survey-displacement", SurveyFacts)
def survey_displacement(survey: SurveyFacts) -> Iterator[Clash]:
    """The booklet's displacement gives a block coefficient of 0.15 to 1.15."""
    length, breadth = need(length_of(survey)), need(of_vessel(survey, "breadth"))
    if survey.hydrostatic_entry():
        draught = need(in_use(survey, "mean_draught"))
        box = SEA_WATER * length.value * breadth.value * draught.value
        yield from outside(in_use(survey, "displacement"), 0.15 * box, 1.15 * box, length, breadth, draught)


@guard("ground-reaction", SurveyFacts, reach=_MOMENT)
def ground_reaction(survey: SurveyFacts) -> Iterator[Clash]:
    """The area on which the ship bears fits under it."""
    length = need(length_of(survey))
    yield from outside(stated(survey, "bearing_length"), None, 1.05 * length.value, length)
    if breadth := of_vessel(survey, "breadth"):
        yield from outside(stated(survey, "bearing_breadth"), None, 1.05 * breadth.value, breadth)


@guard("draughts-against-weights", SurveyFacts, keeps_fails=True)
def draughts_against_weights(survey: SurveyFacts) -> Iterator[Clash]:
    """The draughts displace at most 3 % more than the ship weighs. A ground reaction of 2 % of the weight or more acts
    within the ship's length.
    """
    weight, why = (
        need(in_use(survey, "weight")),
        Text("the draughts and the weights disagree"),
    )
    yield from outside(
        in_use(survey, "displacement") or _past_the_table(survey), None, 1.03 * weight.value, weight, why=why
    )
    if require(survey.ground_reaction) >= 0.02 * weight.value:
        length = need(length_of(survey))
        low, high = _under_the_ship(survey)
        yield from outside(in_use(survey, "reaction_x"), low, high, length, why=why, slip=WRONG_FILE)


def _under_the_ship(survey: SurveyFacts) -> tuple[float, float]:
    """The least and the greatest x at which she can bear."""
    length = need(length_of(survey)).value
    aft = perpendiculars(survey)[0] if survey.dossier.require(Vessel).length else 0.0
    return aft - 0.05 * length, aft + 1.05 * length


def _past_the_table(survey: SurveyFacts) -> Cited | None:
    """The least that a draught under the table's deepest row displaces: the waterplane does not shrink."""
    booklet, draught = survey.dossier.find(Booklet), require(survey.mean_draught)
    if not (booklet and (table := booklet.hydrostatics)) or not 0 < (last := table.rows[-1]).draught < draught:
        return None
    name = Text("the displacement at these draughts, at least")
    in_this_water = require(survey.water_density) / survey.table_density()
    return Cited(name, last.displacement * in_this_water * draught / last.draught, "t", table.where(len(table) - 1))


@guard("girder-section", SurveyFacts, reach=_MOMENT, explainable=True)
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


@guard("influence-figures", SurveyFacts, reach=_MOMENT, explainable=True)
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


@guard("influence-of-ends", SurveyFacts, reach=_MOMENT, explainable=True)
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


@guard("tenfold-mass", SurveyFacts, reach=_MOMENT, explainable=True)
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


@guard("bearing-place", SurveyFacts, reach=_MOMENT)
def bearing_place(survey: SurveyFacts) -> Iterator[Clash]:
    """The length that bears lies under the ship. The reaction acts on it, to within the error of 2 cm of trim."""
    middle, length = need(stated(survey, "bearing_centre")), need(length_of(survey))
    yield from outside(middle, *_under_the_ship(survey), length)
    weight, reaction, draught = require(survey.weight, survey.ground_reaction, survey.mean_draught)
    if reaction >= PLACED_REACTION * weight:
        bears = stated(survey, "bearing_length")
        error = 0.02 * (weight - reaction) * length.value / (12 * max(draught, 0.1)) / reaction  # as for a box
        slack = (bears.value / 2 if bears else length.value / 6) + error
        yield from outside(in_use(survey, "reaction_x"), middle.value - slack, middle.value + slack, middle, bears)


@guard("survey-trim", SurveyFacts, reach=_MOMENT, keeps_fails=True)
def survey_trim(survey: SurveyFacts) -> Iterator[Clash]:
    """Under a reaction of less than 2 % of her weight, she trims as her weights say, within 0.2 % of the length."""
    weight, reaction, draught = require(survey.weight, survey.ground_reaction, survey.mean_draught)
    length, lcb, middle = need(length_of(survey)), need(in_use(survey, "lcb")), stated(survey, "bearing_centre")
    if reaction < 0.02 * weight:
        # The reaction may act anywhere on the length that bears; if that is not placed, anywhere under the ship.
        x, spread = (
            (middle.value, survey.section.bearing_length or 0.0)
            if middle
            else (sum(_under_the_ship(survey)) / 2, length.value)
        )
        lcg = lcb.value + reaction * (x - lcb.value) / weight
        slack = abs(reaction) * spread / 2 / weight + 0.002 * length.value**2 / (12 * max(draught, 0.1))  # as for a box
        why = Text("the draughts and the weights disagree")
        yield from outside(in_use(survey, "lcg"), lcg - slack, lcg + slack, lcb, middle, why=why, slip=WRONG_FILE)


@guard("survey-lightship", SurveyFacts, reach=_MOMENT, explainable=True)
def survey_lightship(survey: SurveyFacts) -> Iterator[Clash]:
    """The record's `lightship` is not added to a survey, so the survey's own weights hold 99 % of it or more."""
    lightship, weights = require(shared_lightship(survey.dossier.contents) or missing(), survey.given("weights"))
    names, whole = {same_name(row.name or "") for row in lightship}, sum(lightship.column("mass"))
    listed = sum(row.mass for row in weights if is_lightship(row) or same_name(row.name or "") in names)
    own = Cited(
        Text("the lightship among the survey's weights,"), listed, "t", line_of(survey, *survey.keys, "weights")
    )
    theirs = Cited(Text("the record's lightship,"), whole, "t", line_of(survey, "lightship"))
    slip = Text("a list of the load alone; list the lightship too, or name a `condition`")
    yield from outside(own, 0.99 * whole, None, theirs, slip=slip)


@guard("girder-aground", SurveyFacts, reach=_MOMENT, keeps_fails=True)
def girder_aground(survey: SurveyFacts) -> Iterator[Clash]:
    """As `permissible-range`, for a ship aground."""
    survey.dossier.require(Strength)
    yield from short_of_the_ends(survey)


@guard("spread-aground", SurveyFacts, reach=_MOMENT, keeps_fails=True, explainable=True)
def spread_aground(survey: SurveyFacts) -> Iterator[Clash]:
    """As `weight-spread`, for a ship aground."""
    survey.dossier.require(Strength)
    yield from misplaced_weights(survey, require(survey.loads))


@guard("tide-table", SurveyFacts, reach=_AHEAD, explainable=True)
def tide_table(survey: SurveyFacts) -> Iterator[Clash]:
    """From row to row, the tide moves by at most 5 m an hour, and at most 9 hours go by."""
    table = survey.dossier.require(Grounding).tide
    for index, (before, after) in enumerate(pairwise(table or ()), 1):
        assert table
        hours, earlier = (after.time.seconds - before.time.seconds) / HOUR, cell(table, index - 1, "level")
        most = 0.1 + 5 * hours
        yield from outside(cell(table, index, "level"), before.level - most, before.level + most, earlier)
        gap = Cited(Text("the time since the row before,"), hours * HOUR, "h", table.where(index))
        yield from outside(gap, None, 9 * HOUR, slip=Text("a low water that is missing, or a wrong date"))


@guard("further-fall", SurveyFacts, reach=_AHEAD, explainable=True, keeps_fails=True)
def further_fall(survey: SurveyFacts) -> Iterator[Clash]:
    """A further fall is the whole fall until low water, so it is at most 0.2 m less than the tide table's."""
    own, whole = need(stated(survey, "further_fall")), need(in_use(survey, "low_water_fall"))
    yield from outside(own, whole.value - 0.2, None, whole, slip=Text("only the part that comes on top of the tide"))


@guard("refloating-tugs", RefloatingFacts, explainable=True)
def refloating_tugs(plan: RefloatingFacts) -> Iterator[Clash]:
    """The tugs pull within the ship's length, with at most 3 tf for each metre of it. Friction is 0.2 to 2."""
    yield from outside(stated(plan, "ground_friction"), 0.2, 2)
    length = need(length_of(plan))
    yield from outside(stated(plan, "tug_position"), -0.05 * length.value, 1.05 * length.value, length)
    yield from outside(stated(plan, "tug_pull"), None, 3000 * STANDARD_GRAVITY * length.value, length)


@guard("refloating-size", RefloatingFacts)
def refloating_size(plan: RefloatingFacts) -> Iterator[Clash]:
    """The draught is less than the depth. The hawse lies within the breadth, above the water, and at three quarters of
    the depth or more above the bed.
    """
    draught, depth, breadth = stated(plan, "draught"), depth_of(plan), of_vessel(plan, "breadth")
    if limit := depth or breadth:
        yield from outside(draught, None, limit.value, limit)
    if breadth:
        yield from outside(stated(plan, "hawse_offset"), -0.55 * breadth.value, 0.55 * breadth.value, breadth)
    if depth:
        slip = Text("a height above the water, not the bed")
        yield from outside(stated(plan, "hawse_height"), 0.75 * depth.value, None, depth, slip=slip)
    water = stated(plan, "water_depth")
    if water and draught:  # a ship aground lies in a little less water than it would draw
        yield from outside(water, 0.7 * draught.value, None, draught)
    surface = water or need(draught)
    yield from outside(stated(plan, "hawse_height"), surface.value, None, surface)


@guard("refloating-gear", RefloatingFacts, explainable=True)
def refloating_gear(plan: RefloatingFacts) -> Iterator[Clash]:
    """The propeller is at most twice the draught across, and takes 20 to 1500 kW for each m² of its disc, but no more
    than the vessel's power. The chain is at most 450 m long.
    """
    yield from outside(stated(plan, "chain_length"), None, 450)
    power, diameter = stated(plan, "power"), need(stated(plan, "propeller_diameter"))
    if installed := of_vessel(plan, "power"):
        yield from outside(power, None, 1.05 * installed.value, installed)
    disc = math.pi / 4 * diameter.value**2
    yield from outside(power, 20_000 * disc, 1_500_000 * disc, diameter)
    draught = need(stated(plan, "draught"))
    yield from outside(diameter, None, 2 * draught.value, draught)


@guard("refloating-drag", RefloatingFacts, explainable=True)
def refloating_drag(plan: RefloatingFacts) -> Iterator[Clash]:
    """The drag coefficient is 0.45 to 10 across the ship, and 0.02 to 1.5 along it."""
    yield from outside(stated(plan, "transverse_drag"), 0.45, 10)
    yield from outside(stated(plan, "longitudinal_drag"), 0.02, 1.5)
