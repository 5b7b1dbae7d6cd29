"""Guards on lists of weights, in a loading condition, an inclining test or a survey aground."""

from collections.abc import Iterator
from typing import Any

from keelmark.facts.audit import ConditionFacts
from keelmark.facts.base import Facts
from keelmark.facts.grounding import SurveyFacts
from keelmark.facts.inclining import IncliningFacts
from keelmark.guards.base import Clash, guard
from keelmark.guards.figures import DIGIT, ORIGIN, Cited, cell, clash, length_of, need, of_vessel, outside
from keelmark.guards.hull import depth_of, of_hull
from keelmark.guards.vessel import is_inland
from keelmark.language import Text
from keelmark.reading.rows import Table
from keelmark.record.subjects import same_name
from keelmark.record.weights import Weight, is_lightship

_WEIGHED = ConditionFacts, IncliningFacts, SurveyFacts
_LIGHTEST_SHIP = 25.0  # kg for each m³ of length × breadth × depth; a light aluminium catamaran has more


def _lists(subject: Facts[Any]) -> list[Table[Weight]]:
    return [table for name in ("weights", "remove", "add") if (table := getattr(subject.section, name, None))]


def _items(subject: Facts[Any]) -> Iterator[tuple[Table[Weight], int, Weight]]:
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
    for table, index, weight in _items(subject):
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
    for table, index, weight in _items(subject):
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
    for table, index, weight in _items(condition):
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
    for table, index, weight in _items(subject):
        if weight.tcg:
            yield from outside(cell(table, index, "tcg"), -2 * breadth.value, 2 * breadth.value, breadth)
        if weight.free_surface_moment and length:
            most = 2000 * length.value * breadth.value**3 / 12
            yield from outside(cell(table, index, "free_surface_moment"), None, most, length, breadth)


@guard("lightship", ConditionFacts, SurveyFacts, explainable=True)
def lightship(subject: Facts[Any]) -> Iterator[Clash]:
    """A weight that is named as the lightship has its VCG at 30 % of the depth or higher, and weighs at least 25 kg
    for each m³ of length times breadth times depth.
    """
    parts = [(table, index, weight) for table, index, weight in _items(subject) if is_lightship(weight)]
    if not parts:
        return
    table, index, _ = max(parts, key=lambda part: part[2].mass)
    length, breadth = length_of(subject), of_vessel(subject, "breadth")
    if depth := depth_of(subject):
        yield from outside(cell(table, index, "vcg"), 0.3 * depth.value, None, depth)
    elif breadth:
        yield from outside(cell(table, index, "vcg"), 0.06 * breadth.value, None, breadth)
    if length and breadth:
        box = length.value * breadth.value * (depth.value if depth else breadth.value / 3)
        mass = need(cell(table, index, "mass"))._replace(value=sum(weight.mass for *_, weight in parts))
        yield from outside(mass, _LIGHTEST_SHIP * box, None, length, breadth, depth, slip=DIGIT)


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
