"""Guards on lists of weights, in a loading condition, an inclining test or a survey aground."""

import re
from collections.abc import Iterator
from typing import Any

from keelmark.core.translation import Text
from keelmark.facts.base import Facts, known
from keelmark.facts.citing import ORIGIN, Cited, cell, clash, differs, in_use, length_of, need, of_vessel, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.sections import same_name
from keelmark.reading.rows import Table
from keelmark.subjects.geometry.guards.hull import depth_of, of_hull
from keelmark.subjects.grounding.facts import SurveyFacts
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.intact.audit import ConditionFacts
from keelmark.subjects.vessel.guards import is_inland
from keelmark.subjects.weights.remarks import stated_totals
from keelmark.subjects.weights.section import Weight, is_lightship, is_liquid

_WEIGHED = ConditionFacts, IncliningFacts, SurveyFacts
_SLACK = re.compile(r"(?i)\bslack\b|(?<![\d.,])(?:[1-9]|[1-8]\d|9[0-4]) ?%(?! ?s)")


def _lists(subject: Facts[Any]) -> list[Table[Weight]]:
    return [table for name in ("weights", "remove", "add") if (table := getattr(subject.section, name, None))]


def items_of(subject: Facts[Any]) -> Iterator[tuple[Table[Weight], int, Weight]]:
    """Each weight that the subject lists and that has a mass, with its table and its row."""
    return ((table, index, row) for table in _lists(subject) for index, row in enumerate(table) if row.mass)


def extent_of(subject: Facts[Any]) -> tuple[float, Cited]:
    """The x at which the ship starts, and its length: those of the hull, or else the vessel's from 0."""
    geometry = subject.dossier.contents.geometry
    if geometry and geometry.hull:
        solid = geometry.hull.solid
        return float(solid.low[0]), of_hull(subject, "the hull's length", "de lengte van de romp", solid.size[0])
    return 0.0, need(length_of(subject))


@guard("weight-along", *_WEIGHED, explainable=True)
def weight_along(subject: Facts[Any]) -> Iterator[Clash]:
    """Each weight lies within the ship's length, or up to 10 % and 2 m past an end. The lightship lies in its middle
    half.
    """
    aft, length = extent_of(subject)
    for table, index, weight in items_of(subject):
        margin = -0.25 * length.value if is_lightship(weight) else 0.1 * length.value + 2
        low, high = aft - margin, aft + length.value + margin
        if weight.lcg is not None and not low <= weight.lcg <= high:
            slip = ORIGIN if low <= weight.lcg + length.value / 2 <= high else None
            yield from outside(cell(table, index, "lcg"), low, high, length, slip=slip)


@guard("weight-height", *_WEIGHED, explainable=True)
def weight_height(subject: Facts[Any]) -> Iterator[Clash]:
    """Each weight lies above the keel, and less than three breadths above the deck. A VCG of zero is taken for an
    empty cell if the weight is 0.5 % of its list or more.
    """
    geometry, depth, breadth = subject.dossier.contents.geometry, depth_of(subject), of_vessel(subject, "breadth")
    keel = min(0.0, float(geometry.hull.solid.low[2])) if geometry and geometry.hull else 0.0
    highest = 3 * breadth.value + (depth or breadth).value if breadth else None
    totals = {id(table): sum(table.column("mass")) for table in _lists(subject)}
    for table, index, weight in items_of(subject):
        if weight.vcg == 0 and weight.mass >= 0.005 * totals[id(table)]:
            why = Text("no weight has its centre on the base line", "geen gewicht heeft zijn zwaartepunt op de basis")
            yield clash(need(cell(table, index, "vcg")).text, [], why, Text("0 for unknown", "0 voor onbekend"))
        elif weight.vcg is not None and weight.vcg < keel:
            why = Text("it lies under the keel", "het ligt onder de kiel")
            yield from outside(cell(table, index, "vcg"), keel, None, why=why)
        elif weight.vcg is not None and highest and weight.vcg > highest:
            yield from outside(cell(table, index, "vcg"), None, highest, depth, breadth)


@guard("weight-too-low", ConditionFacts, keeps_fails=True, explainable=True)
def weight_too_low(condition: ConditionFacts) -> Iterator[Clash]:
    """Each weight has room under its centre: spread over the whole length and breadth, it weighs at most 1.5 t/m³, or
    2.5 t/m³ on inland waters.
    """
    length, breadth = need(length_of(condition)), need(of_vessel(condition, "breadth"))
    layer = (2500 if is_inland(condition) else 1500) * length.value * breadth.value  # kg for each metre of height
    for table, index, weight in items_of(condition):
        if weight.vcg is not None and 0 < weight.vcg < weight.mass / layer / 2:
            why = Text("so much mass does not fit so low in the ship", "zoveel gewicht past niet zo laag in het schip")
            height, mass = cell(table, index, "vcg"), cell(table, index, "mass")
            yield from outside(height, weight.mass / layer / 2, None, mass, length, breadth, why=why)


@guard("weight-across", *_WEIGHED, explainable=True)
def weight_across(subject: Facts[Any]) -> Iterator[Clash]:
    """Each weight lies within two breadths of the centre plane, as on a boom. Its free-surface moment is less than
    that of a tank as large as the ship.
    """
    breadth, length = need(of_vessel(subject, "breadth")), length_of(subject)
    for table, index, weight in items_of(subject):
        if weight.tcg:
            yield from outside(cell(table, index, "tcg"), -2 * breadth.value, 2 * breadth.value, breadth)
        if weight.free_surface_moment and length:
            most = 2000 * length.value * breadth.value**3 / 12
            yield from outside(cell(table, index, "free_surface_moment"), None, most, length, breadth)


@guard("weight-twice", ConditionFacts, SurveyFacts, explainable=True)
def weight_twice(subject: Facts[Any]) -> Iterator[Clash]:
    """No weight of 1 % of its list or more is listed twice with the same name, mass and place."""
    for table in _lists(subject):
        seen: dict[object, int] = {}
        notable = 0.01 * sum(table.column("mass"))
        for index, weight in enumerate(table):
            name = "" if is_lightship(weight) else same_name(weight.name or "")
            place = (weight.vcg, weight.lcg, weight.tcg) if name else None
            first = seen.setdefault((name, weight.mass, place), index)
            if first != index and weight.mass and weight.mass >= notable:
                why = Text("the two rows are the same", "de twee regels zijn gelijk")
                slip = Text(
                    "a row that was pasted twice; if there are two, give each its own name",
                    "een dubbel geplakte regel; zijn het er twee, geef ze dan elk een eigen naam",
                )
                yield clash(need(cell(table, index, "mass")).text, [cell(table, first, "mass")], why, slip)


@guard("slack-by-name", ConditionFacts, keeps_fails=True, explainable=True)
def slack_by_name(condition: ConditionFacts) -> Iterator[Clash]:
    """A liquid whose name says that its tank is partly filled has a free-surface moment, if other rows have one."""
    weights = known(condition.given("weights"))
    for index, weight in enumerate(weights if weights.has("free_surface_moment") else ()):
        if (
            weight.mass
            and weight.free_surface_moment is None
            and is_liquid(weight)
            and _SLACK.search(weight.name or "")
        ):
            why = Text("a slack tank has a free-surface moment", "een slappe tank heeft een vrijvloeistofmoment")
            yield clash(need(cell(weights, index, "mass")).text, [], why, Text("an empty cell", "een lege cel"))


@guard("totals-in-title", ConditionFacts, keeps_fails=True)
def totals_in_title(condition: ConditionFacts) -> Iterator[Clash]:
    """A displacement or KG that stands above a list of weights is that of the condition, within 1 % or 5 cm."""
    account = known(condition.given("weights")).account
    for line, name, figure in stated_totals(account):
        if name == "displacement":
            ours = need(in_use(condition, name))
            yield from differs(Cited(name, 1000 * figure, "t", account.where(line)), ours, 0.01 * ours.value)
        else:
            ours = need(in_use(condition, "fluid_vcg"))
            yield from outside(Cited(name, figure, "m", account.where(line)), None, ours.value + 0.051, ours)
