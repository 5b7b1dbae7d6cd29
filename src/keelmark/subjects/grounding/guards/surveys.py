"""Guards on a ship aground: her draughts and weights, and where she bears."""

from collections.abc import Iterator

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER
from keelmark.core.unknowns import Unknown, missing
from keelmark.facts.citing import WRONG_FILE, Cited, in_use, line_of, need, outside, stated
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import UnavailableError, require
from keelmark.facts.sections import same_name
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.dimensions import depth_of
from keelmark.subjects.grounding.facts import PLACED_REACTION, SurveyFacts
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.loading.section import shared_lightship
from keelmark.subjects.strength.guards.extents import misplaced_weights
from keelmark.subjects.strength.guards.permissible import short_of_the_ends
from keelmark.subjects.strength.limits import perpendiculars
from keelmark.subjects.strength.section import Strength
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.section import Vessel
from keelmark.subjects.weights.section import Weight, is_lightship

AHEAD = ("survey.low_water_", "survey.fall_", "survey.rise_", "survey.limit_", "survey.floating_")
MOMENT = ("survey.bending_", "survey.shear_", "survey.permissible_", "survey.ground_", "survey.reaction_", *AHEAD)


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


@guard("ground-reaction", SurveyFacts, reach=MOMENT)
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


@guard("bearing-place", SurveyFacts, reach=MOMENT)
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


@guard("survey-trim", SurveyFacts, reach=MOMENT, keeps_fails=True)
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


def _lightship(survey: SurveyFacts) -> tuple[list[Weight], str]:
    """The record's own lightship, or else the first that a loading condition has, with its line."""
    if shared := shared_lightship(survey.dossier.contents):
        return list(shared), line_of(survey, "lightship")
    for condition in survey.dossier.subjects(ConditionFacts):
        weights = condition.totals.weights
        if parts := [] if isinstance(weights, Unknown) else list(filter(is_lightship, weights)):
            return parts, line_of(survey, *condition.keys)
    raise UnavailableError(missing())


@guard("survey-lightship", SurveyFacts, reach=MOMENT, explainable=True)
def survey_lightship(survey: SurveyFacts) -> Iterator[Clash]:
    """A lightship elsewhere in the record is not added to a survey, so the survey's own weights hold 99 % of it."""
    weights, (lightship, where) = require(survey.given("weights")), _lightship(survey)
    names, whole = {same_name(row.name or "") for row in lightship}, sum(row.mass for row in lightship)
    listed = sum(r.mass for r in weights if is_lightship(r) or same_name(r.name or "") in names or r.mass == whole)
    own = Cited(
        Text("the lightship among the survey's weights,"), listed, "t", line_of(survey, *survey.keys, "weights")
    )
    theirs = Cited(Text("the record's lightship,"), whole, "t", where)
    slip = Text("a list of the load alone; list the lightship too, or name a `condition`")
    yield from outside(own, 0.99 * whole, None, theirs, slip=slip)


@guard("girder-aground", SurveyFacts, reach=MOMENT, keeps_fails=True)
def girder_aground(survey: SurveyFacts) -> Iterator[Clash]:
    """As `permissible-range`, for a ship aground."""
    survey.dossier.require(Strength)
    yield from short_of_the_ends(survey)


@guard("spread-aground", SurveyFacts, reach=MOMENT, keeps_fails=True, explainable=True)
def spread_aground(survey: SurveyFacts) -> Iterator[Clash]:
    """As `weight-spread`, for a ship aground."""
    survey.dossier.require(Strength)
    yield from misplaced_weights(survey, require(survey.loads))
