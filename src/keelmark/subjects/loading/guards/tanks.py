"""Guards on the tanks that a loading condition fills."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.citing import Cited, at, cell, clash, line_of, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.hull import spaces
from keelmark.subjects.geometry.dimensions import hull_of
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tanks import Tank
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.weights.section import Weight


def _tanks(dossier: Dossier) -> Sequence[Tank]:
    return (dossier.find(Geometry) or Geometry()).tanks


def _filled(condition: LoadingFacts) -> list[int]:
    """The tanks that hold something in this condition. A fault in an empty one changes nothing."""
    filled = {
        same_name(name) for name, filling in (condition.section.fillings or {}).items() if filling and filling.amount
    }
    return [index for index, tank in enumerate(_tanks(condition.dossier)) if same_name(tank.name) in filled]


def _tank(subject: Facts[Any], index: int) -> Cited:
    tank = _tanks(subject.dossier)[index]
    return Cited(
        Text("tank {name},", name=quoted(tank.name)),
        tank.solid.volume,
        "m3",
        line_of(subject, "geometry", "tanks", index),
    )


def _overboard(dossier: Dossier) -> list[float]:
    geometry = dossier.find(Geometry)
    assert geometry
    assert geometry.hull
    return [spaces.volume_overboard(tank.solid, geometry.hull.solid) for tank in geometry.tanks]


@guard("tank-outside-hull", LoadingFacts, explainable=True)
def tank_outside_hull(condition: LoadingFacts) -> Iterator[Clash]:
    """At most 2 % of a filled tank lies under or beside the hull. A tank may stand on deck."""
    hull = hull_of(condition)
    for index in _filled(condition):
        tank, overboard = _tank(condition, index), condition.dossier.shared(_overboard)[index]
        if overboard > 0.02 * tank.value:
            why = Text("{share} % of it lies outside the hull")
            slip = Text("a box that was not cut to the hull's shape, or a slipped figure in it")
            named = f"{hull.name} ({line_of(condition, 'geometry', 'hull')})"
            yield clash(tank.text, [named], why.fill(share=round(100 * overboard / tank.value)), slip)


def _overlaps(dossier: Dossier) -> dict[tuple[int, int], float]:
    """The share of the smaller tank that each overlapping pair has in common."""
    solids = [tank.solid for tank in _tanks(dossier)]
    shares = (
        ((i, j), spaces.shared_volume(one, other) / min(one.volume, other.volume))
        for (i, one), (j, other) in combinations(enumerate(solids), 2)
        if one.low[0] < other.high[0] and other.low[0] < one.high[0]
    )
    return {pair: share for pair, share in shares if share > 0.01}


@guard("tanks-overlap", LoadingFacts)
def tanks_overlap(condition: LoadingFacts) -> Iterator[Clash]:
    """A filled tank shares at most 1 % of its space with another."""
    filled = set(_filled(condition))
    for (one, other), share in condition.dossier.shared(_overlaps).items() if filled else ():
        if filled & {one, other}:
            why = Text("they overlap by {share} %", share=round(100 * share))
            slip = Text("a copied tank, or a wrong sign in y")
            yield clash(_tank(condition, other).text, [_tank(condition, one)], why, slip)


@guard("tank-density", LoadingFacts, explainable=True)
def tank_density(condition: LoadingFacts) -> Iterator[Clash]:
    """What a tank holds weighs 0.4 to 3 t/m³: from liquefied gas to drilling mud."""
    for index in _filled(condition):
        yield from outside(at(condition, "geometry", "tanks", index, "density"), 400, 3000)


def _coincide(weight: Weight, liquid: Weight) -> bool:
    places = [(weight.vcg, liquid.vcg), (weight.lcg, liquid.lcg), (weight.tcg or 0.0, liquid.tcg or 0.0)]
    in_place = all(own is not None and its is not None and abs(own - its) <= 0.1 for own, its in places)
    return in_place and abs(weight.mass - liquid.mass) <= 0.03 * liquid.mass


@guard("tank-counted-twice", LoadingFacts)
def tank_counted_twice(condition: LoadingFacts) -> Iterator[Clash]:
    """A tank that has a filling is not listed among the weights too, under its name or with its mass and centre."""
    weights, tanks = condition.section.weights, _tanks(condition.dossier)
    filled = {same_name(tanks[index].name): index for index in _filled(condition)}
    contents = require(condition.totals.added) if filled else []
    for row, weight in enumerate(weights if weights and filled else ()):
        name = next((liquid.name for liquid in contents if _coincide(weight, liquid)), weight.name)
        if weights and weight.mass and (index := filled.get(same_name(name or ""))) is not None:
            why = Text("its filling is added to the weights")
            slip = Text("one tank counted twice; if they are two things, give each its own name")
            yield clash(need(cell(weights, row, "mass")).text, [_tank(condition, index)], why, slip)
