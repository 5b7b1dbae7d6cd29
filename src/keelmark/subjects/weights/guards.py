"""Guards on lists of weights, in a loading condition, an inclining test or a survey aground."""

from collections.abc import Iterator
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.unknowns import missing
from keelmark.facts.base import Facts
from keelmark.facts.citing import DIGIT, ORIGIN, Cited, cell, clash, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.reading.fields import fields_of
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.buoyancy import AfloatFacts
from keelmark.subjects.geometry.dimensions import depth_of, extent_of, places_aboard
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.weights.physics import centre_of_gravity
from keelmark.subjects.weights.section import Weight, has_extent, is_lightship

_LIGHTEST_SHIP = 25.0  # kg for each m³ of length × breadth × depth; a light aluminium catamaran has more


def _lists(subject: Facts[Any]) -> list[Table[Weight]]:
    """Every list of weights in the subject's section."""
    names = (name for name, field in fields_of(subject.model).items() if field.model is Weight)
    return [table for name in names if (table := getattr(subject.section, name))]


def _whole_ship(subject: Facts[Any]) -> Table[Weight]:
    """The list under `weights`, which is that of the whole ship. Without one the guard ends."""
    weights: Table[Weight] = require(getattr(subject.section, "weights", None) or missing())
    return weights


def items_of(subject: Facts[Any]) -> Iterator[tuple[Table[Weight], int, Weight]]:
    """Each weight that the subject lists and that has a mass, with its table and its row."""
    return ((table, index, row) for table in _lists(subject) for index, row in enumerate(table) if row.mass)


@guard("weight-along", AfloatFacts, explainable=True)
def weight_along(subject: Facts[Any]) -> Iterator[Clash]:
    """Each weight lies within the ship's length, or up to 10 % and 2 m past an end. The lightship lies in its middle
    half; if it is listed in parts with their extents, their common centre does.
    """
    aft, length = extent_of(subject)
    middle, aboard = (aft + 0.25 * length.value, aft + 0.75 * length.value), places_aboard(aft, length)
    items = list(items_of(subject))
    parts = [weight for _, _, weight in items if is_lightship(weight)]
    is_whole = len(parts) < 2 or not all(map(has_extent, parts))
    if not is_whole:
        lcg = centre_of_gravity([part.mass for part in parts], [part.lcg or 0.0 for part in parts])
        table, index, _ = max((item for item in items if is_lightship(item[2])), key=lambda item: item[2].mass)
        common = Cited(Text("the centre of the lightship's parts,"), lcg, "m", table.where(index))
        yield from outside(common, *middle, length)
    for table, index, weight in items:
        low, high = middle if is_whole and is_lightship(weight) else aboard
        if weight.lcg is not None and not low <= weight.lcg <= high:
            slip = ORIGIN if low <= weight.lcg + length.value / 2 <= high else None
            yield from outside(cell(table, index, "lcg"), low, high, length, slip=slip)


@guard("weight-extent", AfloatFacts)
def weight_extent(subject: Facts[Any]) -> Iterator[Clash]:
    """A weight's aft end lies aft of its fore end, and its LCG between them."""
    for table, index, weight in items_of(subject):
        if weight.x_aft is not None and weight.x_fore is not None:
            aft, fore = cell(table, index, "x_aft"), cell(table, index, "x_fore")
            slip = Text("the two ends exchanged, or x counted aft; say that under `axes`")
            found = list(outside(fore, weight.x_aft, None, aft, slip=slip))
            yield from found or outside(
                cell(table, index, "lcg"), weight.x_aft - 0.051, weight.x_fore + 0.051, aft, fore
            )


@guard("weight-quantity", AfloatFacts)
def weight_quantity(subject: Facts[Any]) -> Iterator[Clash]:
    """A weight's mass is its quantity times the mass of each, within their rounding."""
    for table in _lists(subject):
        for index, weight in enumerate(table):
            if weight.quantity is not None and weight.unit_mass is not None:
                mass, each = weight.quantity * weight.unit_mass, need(cell(table, index, "unit_mass"))
                slack = 0.01 * max(mass, weight.unit_mass) + 51 + 0.51 * weight.quantity
                because = cell(table, index, "quantity"), each
                yield from outside(cell(table, index, "mass"), mass - slack, mass + slack, *because)


@guard("weight-height", AfloatFacts, explainable=True)
def weight_height(subject: Facts[Any]) -> Iterator[Clash]:
    """Each weight lies above the keel, and less than three breadths above the deck. A VCG of zero is taken for an
    empty cell if the weight is 0.5 % of its list or more.
    """
    geometry, depth, breadth = subject.dossier.find(Geometry), depth_of(subject), of_vessel(subject, "breadth")
    keel = min(0.0, float(geometry.hull.solid.low[2])) if geometry and geometry.hull else 0.0
    highest = 3 * breadth.value + (depth or breadth).value if breadth else None
    totals = {id(table): sum(table.column("mass")) for table in _lists(subject)}
    for table, index, weight in items_of(subject):
        if weight.vcg == 0 and weight.mass >= 0.005 * totals[id(table)]:
            why = Text("no weight has its centre on the base line")
            yield clash(need(cell(table, index, "vcg")).text, [], why, Text("0 for unknown"))
        elif weight.vcg is not None and weight.vcg < keel:
            why = Text("it lies under the keel")
            yield from outside(cell(table, index, "vcg"), keel, None, why=why)
        elif weight.vcg is not None and highest and weight.vcg > highest:
            yield from outside(cell(table, index, "vcg"), None, highest, depth, breadth)


@guard("weight-across", AfloatFacts, explainable=True)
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


def _lie_apart(one: Weight, other: Weight) -> bool:
    ends = (one.x_aft, one.x_fore, other.x_aft, other.x_fore)
    return None not in ends and ends[:2] != ends[2:]


@guard("weight-twice", AfloatFacts, explainable=True)
def weight_twice(subject: Facts[Any]) -> Iterator[Clash]:
    """No weight of 1 % of its list or more is listed twice with the same name, mass and place."""
    table = _whole_ship(subject)
    seen: dict[object, list[int]] = {}
    notable = 0.01 * sum(table.column("mass"))
    for index, weight in enumerate(table):
        name = "" if is_lightship(weight) else same_name(weight.name or "")
        place = (weight.vcg, weight.lcg, weight.tcg) if name else None
        alike = seen.setdefault((name, weight.mass, place), [])
        first = next((other for other in alike if not _lie_apart(table.rows[other], weight)), index)
        alike += [index] if first == index else []
        if first != index and weight.mass and weight.mass >= notable:
            why = Text("the two rows are the same")
            slip = Text("a row that was pasted twice; if there are two, give each its own name")
            yield clash(need(cell(table, index, "mass")).text, [cell(table, first, "mass")], why, slip)


@guard("lightship", AfloatFacts, explainable=True)
def lightship(subject: Facts[Any]) -> Iterator[Clash]:
    """A weight that is named as the lightship has its VCG at 30 % of the depth or higher, and weighs at least 25 kg
    for each m³ of length times breadth times depth.
    """
    table = _whole_ship(subject)
    parts = [(index, weight) for index, weight in enumerate(table) if weight.mass and is_lightship(weight)]
    if not parts:
        return
    index, _ = max(parts, key=lambda part: part[1].mass)
    mass = need(cell(table, index, "mass"))._replace(value=sum(weight.mass for _, weight in parts))
    yield from implausible_lightship(subject, mass, cell(table, index, "vcg"))


def implausible_lightship(subject: Facts[Any], mass: Cited, vcg: Cited | None) -> Iterator[Clash]:
    """A clash if no ship of this size is so light, or has its centre so low."""
    length, breadth = length_of(subject), of_vessel(subject, "breadth")
    if depth := depth_of(subject):
        yield from outside(vcg, 0.3 * depth.value, None, depth)
    elif breadth:
        yield from outside(vcg, 0.06 * breadth.value, None, breadth)
    if length and breadth:
        box = length.value * breadth.value * (depth.value if depth else breadth.value / 3)
        yield from outside(mass, _LIGHTEST_SHIP * box, None, length, breadth, depth, slip=DIGIT)
