"""Guards on what the record places on the hull: the deck edge, openings, the windage profile and tanks."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.base import Dossier, Facts, known
from keelmark.facts.citing import ORIGIN, Cited, at, cell, clash, length_of, line_of, need, of_vessel, outside
from keelmark.facts.guard import WINDAGE, Clash, guard
from keelmark.facts.misread_tables import ANGLES
from keelmark.facts.sections import same_name
from keelmark.hull import spaces
from keelmark.hull.spaces import section_at
from keelmark.subjects.geometry.guards.hull import hull_of, of_hull
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.intact.audit import ConditionFacts
from keelmark.subjects.vessel.facts import VesselFacts
from keelmark.subjects.weights.section import Weight

_MOST_POINTS_TRIED = 40  # each takes a section of the hull
_HIGHEST_COAMING = 5.0  # metres by which a ventilator may stand clear of the profile
_TOP = ("the hull's top there at z =", "de bovenkant van de romp daar op z =")


def _geometry(subject: Facts[Any]) -> Geometry:
    return subject.dossier.contents.geometry or Geometry()


def _half_breadth(section: Array, z: float) -> float:
    (y0, z0), (y1, z1) = section[(section[:, 0, 1] - z) * (section[:, 1, 1] - z) < 0].transpose(1, 2, 0)
    return float(np.abs(y0 + (y1 - y0) * (z - z0) / (z1 - z0)).max(initial=0))


@guard("deck-edge-on-hull", VesselFacts, reach=("condition.deck_edge_angle",), keeps_fails=True)
def deck_edge_on_hull(vessel: VesselFacts) -> Iterator[Clash]:
    """No point of the deck edge lies above the hull, or well inboard of its side."""
    solid, edge = hull_of(vessel).solid, _geometry(vessel).deck_edge
    for index in range(0, len(edge), len(edge) // _MOST_POINTS_TRIED + 1) if edge else ():
        assert edge
        point, slack = edge.rows[index], 0.05 + 0.02 * float(solid.size[2])
        # A point at a break of the deck, or a little off an end, belongs to either side of it.
        sections = [s for along in (-0.02, 0.02) if len(s := section_at(solid, point.x + along * solid.size[0]))]
        if not sections:
            continue
        top = of_hull(vessel, *_TOP, max(s[..., 1].max() for s in (*sections, section_at(solid, point.x)) if len(s)))
        height, across = (need(cell(edge, index, axis))._replace(name=f"deck_edge: {axis}") for axis in "zy")
        yield from outside(height, None, top.value + slack, top)
        half = min(_half_breadth(s, min(point.z, s[..., 1].max()) - 2 * slack) for s in sections)
        side = of_hull(vessel, "the hull's half breadth there,", "de halve breedte van de romp daar,", half)
        yield from outside(across._replace(value=abs(point.y)), 0.85 * half - 0.03 * solid.size[1], None, side)


def profile_top(outline: list[tuple[float, float]], aft: float, fore: float) -> float:
    """The greatest height of the profile between two places along the ship; minus infinity where it has none."""
    heights = [z for x, z in outline if aft <= x <= fore]
    for (x0, z0), (x1, z1) in pairwise([*outline, outline[0]]):
        heights += [z0 + (z1 - z0) * (x - x0) / (x1 - x0) for x in (aft, fore) if (x0 - x) * (x1 - x) < 0]
    return max(heights, default=-np.inf)


def of_profile(subject: Facts[Any], en: str, nl: str, metres: float) -> Cited:
    """A figure of the windage profile, under this name."""
    return Cited(Text(en, nl), metres, "m", line_of(subject, "geometry", "windage_profile"))


@guard("opening-height", VesselFacts, reach=ANGLES, keeps_fails=True, explainable=True)
def opening_height(vessel: VesselFacts) -> Iterator[Clash]:
    """An opening lies at most 5 m above the windage profile near it. Without a profile, it lies less than the breadth
    above the hull.
    """
    solid, geometry = hull_of(vessel).solid, _geometry(vessel)
    outline, near = [(row.x, row.z) for row in geometry.windage_profile or ()], 0.1 * float(solid.size[0])
    for index, point in enumerate(geometry.openings or ()):
        assert geometry.openings
        top, clear = of_hull(vessel, *_TOP, solid.high[2]), float(solid.size[1])
        if outline and point.z > top.value + _HIGHEST_COAMING:
            highest = max(top.value, profile_top(outline, point.x - near, point.x + near))
            top = of_profile(vessel, "the profile's top there at z =", "het zijaanzicht daar op z =", highest)
            clear = _HIGHEST_COAMING
        yield from outside(cell(geometry.openings, index, "z"), None, top.value + clear, top)


@guard("windage-profile", VesselFacts, reach=WINDAGE, keeps_fails=True)
def windage_profile(vessel: VesselFacts) -> Iterator[Clash]:
    """The windage profile lies along the ship, and covers its hull."""
    geometry, length = _geometry(vessel), length_of(vessel)
    if not (outline := [(row.x, row.z) for row in geometry.windage_profile or ()]):
        return
    solid = geometry.hull.solid if geometry.hull else None
    aft, size = (float(solid.low[0]), float(solid.size[0])) if solid else (0.0, need(length).value)
    for x in (aft + size * share for share in (0.5, 0.3, 0.7, 0.1, 0.9)):
        top = profile_top(outline, x - 0.02 * size, x + 0.02 * size)
        if np.isinf(top):
            xs = [x for x, _ in outline]
            ends = of_profile(
                vessel,
                "the windage profile's end at x =",
                "het eind van het zijaanzicht op x =",
                max(xs) if x > max(xs) else min(xs),
            )
            why = Text("it must run along the whole ship", "het moet het hele schip beslaan")
            yield clash(ends.text, [length or hull_of(vessel).name], why, ORIGIN)
            return
        deck = of_vessel(vessel, "depth")
        if solid and len(section := section_at(solid, x)):
            deck = of_hull(vessel, *_TOP, section[..., 1].max())
        height = of_profile(vessel, "the windage profile's top at z =", "de bovenkant van het zijaanzicht op z =", top)
        if deck and (low := list(outside(height, 0.92 * deck.value - 0.05, None, deck))):
            yield from low
            return


def _filled(condition: ConditionFacts) -> list[int]:
    """The tanks that hold something in this condition. A fault in an empty one changes nothing."""
    filled = {
        same_name(name) for name, filling in (condition.section.fillings or {}).items() if filling and filling.amount
    }
    return [index for index, tank in enumerate(_geometry(condition).tanks) if same_name(tank.name) in filled]


def _tank(subject: Facts[Any], index: int) -> Cited:
    tank = _geometry(subject).tanks[index]
    return Cited(f"tank {quoted(tank.name)},", tank.solid.volume, "m3", line_of(subject, "geometry", "tanks", index))


def _overboard(dossier: Dossier) -> list[float]:
    geometry = dossier.contents.geometry
    assert geometry
    assert geometry.hull
    return [spaces.volume_overboard(tank.solid, geometry.hull.solid) for tank in geometry.tanks]


@guard("tank-outside-hull", ConditionFacts, explainable=True)
def tank_outside_hull(condition: ConditionFacts) -> Iterator[Clash]:
    """At most 2 % of a filled tank lies under or beside the hull. A tank may stand on deck."""
    hull = hull_of(condition)
    for index in _filled(condition):
        tank, overboard = _tank(condition, index), condition.dossier.shared(_overboard)[index]
        if overboard > 0.02 * tank.value:
            why = Text("{share} % of it lies outside the hull", "{share} % ervan ligt buiten de romp")
            slip = Text(
                "a box that was not cut to the hull's shape, or a slipped figure in it",
                "een blok dat niet op de rompvorm is afgesneden, of een fout getal daarin",
            )
            named = f"{hull.name} ({line_of(condition, 'geometry', 'hull')})"
            yield clash(tank.text, [named], why.fill(share=round(100 * overboard / tank.value)), slip)


def _overlaps(dossier: Dossier) -> dict[tuple[int, int], float]:
    """The share of the smaller tank that each overlapping pair has in common."""
    solids = [tank.solid for tank in dossier.contents.geometry.tanks] if dossier.contents.geometry else []
    shares = (
        ((i, j), spaces.shared_volume(one, other) / min(one.volume, other.volume))
        for (i, one), (j, other) in combinations(enumerate(solids), 2)
        if one.low[0] < other.high[0] and other.low[0] < one.high[0]
    )
    return {pair: share for pair, share in shares if share > 0.01}


@guard("tanks-overlap", ConditionFacts)
def tanks_overlap(condition: ConditionFacts) -> Iterator[Clash]:
    """A filled tank shares at most 1 % of its space with another."""
    filled = set(_filled(condition))
    for (one, other), share in condition.dossier.shared(_overlaps).items() if filled else ():
        if filled & {one, other}:
            why = Text("they overlap by {share} %", "zij overlappen voor {share} %").fill(share=round(100 * share))
            slip = Text("a copied tank, or a wrong sign in y", "een gekopieerde tank, of een verkeerd teken in y")
            yield clash(_tank(condition, other).text, [_tank(condition, one)], why, slip)


@guard("tank-density", ConditionFacts, explainable=True)
def tank_density(condition: ConditionFacts) -> Iterator[Clash]:
    """What a tank holds weighs 0.4 to 3 t/m³: from liquefied gas to drilling mud."""
    for index in _filled(condition):
        yield from outside(at(condition, "geometry", "tanks", index, "density"), 400, 3000)


def _coincide(weight: Weight, liquid: Weight) -> bool:
    places = [(weight.vcg, liquid.vcg), (weight.lcg, liquid.lcg), (weight.tcg or 0.0, liquid.tcg or 0.0)]
    in_place = all(own is not None and its is not None and abs(own - its) <= 0.1 for own, its in places)
    return in_place and abs(weight.mass - liquid.mass) <= 0.03 * liquid.mass


@guard("tank-counted-twice", ConditionFacts)
def tank_counted_twice(condition: ConditionFacts) -> Iterator[Clash]:
    """A tank that has a filling is not listed among the weights too, under its name or with its mass and centre."""
    weights, tanks = condition.section.weights, _geometry(condition).tanks
    filled = {same_name(tanks[index].name): index for index in _filled(condition)}
    contents = known(condition.added_weights) if filled else []
    for row, weight in enumerate(weights if weights and filled else ()):
        name = next((liquid.name for liquid in contents if _coincide(weight, liquid)), weight.name)
        if weights and weight.mass and (index := filled.get(same_name(name or ""))) is not None:
            why = Text("its filling is added to the weights", "de vulling wordt bij de gewichten opgeteld")
            slip = Text(
                "one tank counted twice; if they are two things, give each its own name",
                "één tank dubbel geteld; zijn het twee dingen, geef ze dan elk een eigen naam",
            )
            yield clash(need(cell(weights, row, "mass")).text, [_tank(condition, index)], why, slip)
