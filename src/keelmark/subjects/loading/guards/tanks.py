"""Guards on the tanks that a loading condition fills. A fault in an empty one changes nothing."""

import re
from collections.abc import Iterator
from itertools import combinations

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.base import Dossier
from keelmark.facts.citing import Cited, cell, clash, differs, line_of, need, outside, written
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.hull import spaces
from keelmark.subjects.booklet.titles import density_in
from keelmark.subjects.geometry.dimensions import hull_of
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tank_shapes import NOTABLE, TankShape
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.fillings import GAUGES, FillingRow
from keelmark.subjects.loading.tanks import ShipTank, filled_tanks, fillings_of, tanks_of
from keelmark.subjects.loading.uses import named_use
from keelmark.subjects.vessel.dimensions import of_vessel
from keelmark.subjects.weights.section import Weight

# What a liquid for this use weighs, in kg/m³. Fuel may be liquefied gas.
_DENSITIES = {"ballast": (990, 1045), "fresh_water": (990, 1010), "fuel": (400, 1030), "lubricating_oil": (800, 1000)}
_SIDES = {
    1: re.compile(r"(?i:\b(?:port|portside|bakboord|backbord)\b)|(?:\b|(?<=\d))(?:PS|BB|P|ЛБ)\W*$"),
    -1: re.compile(r"(?i:\b(?:starboard|stbd|stuurboord|steuerbord)\b)|(?:\b|(?<=\d))(?:SB|STB|S|Пр\.?Б)\W*$"),
}


def cited_tank(condition: LoadingFacts, tank: ShipTank) -> Cited:
    """A tank by its name, with its volume and its line."""
    return Cited(Text("tank {name},", name=quoted(tank.name)), tank.space.volume, "m3", line_of(condition, *tank.keys))


def _off_the_hull(condition: LoadingFacts, tank: ShipTank, why: Text) -> Clash:
    slip = Text("a slipped figure in its shape; to have the hull cut it, write `cut: true`")
    named = f"{hull_of(condition).name} ({line_of(condition, 'geometry', 'hull')})"
    return clash(cited_tank(condition, tank).text, [named], why, slip)


@guard("tank-outside-hull", LoadingFacts, explainable=True)
def tank_outside_hull(condition: LoadingFacts) -> Iterator[Clash]:
    """Of a filled tank that is not cut, at most 2 % lies under or beside the hull. A tank may stand on deck."""
    for tank, *_ in filled_tanks(condition):
        if isinstance(tank.space, TankShape) and tank.space.overboard > NOTABLE * tank.space.volume:
            why = Text(
                "{share} % of it lies outside the hull", share=round(100 * tank.space.overboard / tank.space.volume)
            )
            yield _off_the_hull(condition, tank, why)


@guard("tank-past-the-ends", LoadingFacts, explainable=True)
def tank_past_the_ends(condition: LoadingFacts) -> Iterator[Clash]:
    """A filled tank reaches at most a fifth of the hull's length past its ends, unless the record says `cut: true`."""
    hull = hull_of(condition)
    aft, fore = float(hull.solid.low[0]), float(hull.solid.high[0])
    for tank, *_ in filled_tanks(condition):
        if isinstance(tank.space, TankShape) and not getattr(tank.stated, "cut", None):
            past = max(aft - float(tank.space.given.low[0]), float(tank.space.given.high[0]) - fore)
            if past > 0.2 * (fore - aft):
                why = Text("it reaches {length} past the end of the hull", length=show(past, "m"))
                yield _off_the_hull(condition, tank, why)


@guard("tank-mesh-placed", LoadingFacts)
def tank_mesh_placed(condition: LoadingFacts) -> Iterator[Clash]:
    """Where the hull has an `origin` or a `scale`, also by a heading, the mesh of a filled tank has its own."""
    hull = hull_of(condition)
    for tank, *_ in filled_tanks(condition):
        mesh = getattr(tank.stated, "mesh", None)
        if mesh and (keys := [key for key in hull.placed_unlike(mesh.named) if key not in ("unit", "axes")]):
            what = Text("The hull has `{key}`, but the mesh of the tank {name} ({line}) has not.")
            remedy = Text(
                "Give it the same if it is from that model. Otherwise write 1 for a scale, or 0 for an origin."
            )
            yield Clash(what.fill(key=keys[0], name=quoted(tank.name), line=line_of(condition, *tank.keys)), remedy)


@guard("tank-capacity", LoadingFacts, explainable=True)
def tank_capacity(condition: LoadingFacts) -> Iterator[Clash]:
    """A net capacity is 93 to 101 % of the tank's shape, or 96 to 101 % of its sounding table. A share that is printed
    in the table's last row counts.
    """
    for tank, *_ in filled_tanks(condition):
        if tank.stated.capacity:
            whole, least = cited_tank(condition, tank), 0.93 if isinstance(tank.space, TankShape) else 0.96
            slip = Text("a filling limit taken for the capacity, a table that stops early, or another tank's figure")
            own = Cited("capacity", tank.capacity, "m3", line_of(condition, *tank.keys, "capacity"))
            yield from outside(own, least * whole.value, 1.01 * whole.value, whole, slip=slip)


@guard("filling", LoadingFacts)
def filling(condition: LoadingFacts) -> Iterator[Clash]:
    """A filling fits in what the hull leaves of its tank, within 2 %. Where it is given in several ways, they agree
    within 2 % of the capacity; a sounding or an ullage within 5 %. No title gives the tank another density.
    """
    for tank, row, where in condition.shared(fillings_of).values():
        volumes = [(each, tank.volume_of(each, tank.density_in(row))) for each in row.fillings]
        first, *others = (
            Cited(
                Text("{filling} in {name}, which is", filling=each.described, name=quoted(tank.name)),
                volume or 0.0,
                "m3",
                where,
            )
            for each, volume in volumes
        )
        whole = cited_tank(condition, tank)._replace(value=tank.capacity)
        slip = Text("a filling for the tank as it was before the hull cut it")
        yield from outside(first, None, (1 + NOTABLE) * tank.capacity + 0.1, whole, slip=slip)
        for other, (each, volume) in zip(others, volumes[1:], strict=True) if volumes[0][1] is not None else ():
            if volume is None and each.way in GAUGES and (each.amount or each.way == "ullage"):
                what = Text("{where}: the tank {name} has no {filling}, so that cannot be held against its filling.")
                remedy = Text("Correct it, or map its column to `ignore`.")
                yield Clash(what.fill(where=where, name=quoted(tank.name), filling=each.described), remedy)
            else:
                yield from differs(other, first, (0.05 if each.way in GAUGES else 0.02) * tank.capacity + 0.1)
        yield from _density_in_title(condition, tank, row)


def _density_in_title(condition: LoadingFacts, tank: ShipTank, row: FillingRow) -> Iterator[Clash]:
    table, density = condition.section.fillings, tank.density_in(row)
    for account in (part.account for part in table.parts) if table and density else ():
        for line, text in account.remarks:
            if density and f" {same_name(tank.name)} " in f" {same_name(text)} " and (named := density_in(text)):
                own = Cited(
                    Text("the density of {name}", name=quoted(tank.name)),
                    density,
                    "t/m3",
                    line_of(condition, *tank.keys),
                )
                yield from differs(Cited(Text("the density"), named, "t/m3", account.where(line)), own, 0.01 * density)


def _shared_volumes(dossier: Dossier) -> dict[tuple[TankShape, TankShape], float]:
    """Each pair is measured once for a record."""
    return {}


def _overlap(condition: LoadingFacts, one: ShipTank, other: ShipTank) -> float:
    """The share of the smaller tank that the two have in common."""
    first, second, known = one.space, other.space, condition.dossier.shared(_shared_volumes)
    if isinstance(first, TankShape) and isinstance(second, TankShape):
        if (first, second) not in known:
            known[first, second] = spaces.shared_volume(first.solid, second.solid)
        return known[first, second] / min(first.volume, second.volume)
    if abs(first.volume / second.volume - 1) > 0.05:
        return 0.0
    centres = (space.liquid(space.volume)[:3] for space in (first, second))
    return float(all(a is not None and b is not None and abs(a - b) <= 0.05 for a, b in zip(*centres, strict=True)))


@guard("tanks-overlap", LoadingFacts)
def tanks_overlap(condition: LoadingFacts) -> Iterator[Clash]:
    """A filled tank shares at most 1 % of its space with another. By their tables, no two have one size and centre."""
    filled = {tank for tank, *_ in filled_tanks(condition)}
    for one, other in combinations(tanks_of(condition) if filled else (), 2):
        if filled & {one, other} and (share := _overlap(condition, one, other)) > 0.01:
            why = Text("they overlap by {share} %", share=round(100 * share))
            slip = Text("a copied tank, or a wrong sign in y")
            yield clash(cited_tank(condition, other).text, [cited_tank(condition, one)], why, slip)


@guard("tank-density", LoadingFacts, explainable=True)
def tank_density(condition: LoadingFacts) -> Iterator[Clash]:
    """What a tank holds weighs 0.4 to 3 t/m³: from liquefied gas to drilling mud. Ballast, fresh water, fuel and
    lubricating oil weigh what those do.
    """
    for tank, row, where in filled_tanks(condition):
        if density := tank.density_in(row):
            line = line_of(condition, *tank.keys, "density") if density == tank.stated.density else where
            own = Cited(Text("the density in {name},", name=quoted(tank.name)), density, "t/m3", line)
            use = f"use: {tank.stated.use}" if tank.stated.use in _DENSITIES else None
            yield from outside(own, *_DENSITIES.get(tank.stated.use or "", (400, 3000)), use)


def side_named(name: str | None) -> int:
    """1 if a name says port, -1 if it says starboard, and 0 if it says neither or both."""
    if re.search(r"(?i)\bp\s*[&/+]\s*s\b|\b(?:ps|bb)\s*[&/+]\s*sb\b", name or ""):
        return 0
    return sum(side for side, words in _SIDES.items() if words.search(name or ""))


@guard("tank-use", LoadingFacts, keeps_fails=True, explainable=True)
def tank_use(condition: LoadingFacts) -> Iterator[Clash]:
    """A tank whose name says fuel, fresh water, lubricating oil, cargo or ballast has no other `use`."""
    for tank in tanks_of(condition):
        if tank.stated.use and named_use(tank.name) not in (None, tank.stated.use):
            use = written(condition, tank.stated.use, *tank.keys, "use")
            why = Text("its use decides which free surface counts")
            yield clash(use, [quoted(tank.name)], why, Text("a row that was copied and not changed"))


@guard("named-side", LoadingFacts, explainable=True)
def named_side(condition: LoadingFacts) -> Iterator[Clash]:
    """A tank or a weight whose name says port lies to port, and likewise for starboard. This holds where a condition's
    TCGs come from more than one list or table, which may each count them another way.
    """
    weights, filled = condition.section.weights, filled_tanks(condition)
    lists = [part for part in (weights.parts if weights else ()) if any(part.column("tcg"))]
    centres = [(tank, tank.space.liquid(tank.space.volume).tcg) for tank, *_ in filled]
    if len(lists) + len({tank.keys[0] if tank.keys[0] == "geometry" else tank for tank, tcg in centres if tcg}) < 2:
        return
    placed = [(row.name, cell(part, i, "tcg")) for part in lists for i, row in enumerate(part) if row.mass]
    for tank, tcg in centres:
        name = Text("{column} of {name}", column="tcg", name=quoted(tank.name))
        placed.append((tank.name, Cited(name, tcg or 0.0, "m", line_of(condition, *tank.keys))))
    breadth = of_vessel(condition, "breadth")
    for own_name, across in placed:
        if across and side_named(own_name) * across.value < -(0.03 * breadth.value if breadth else 0.3):
            slip = Text("y counts to starboard there; say so with axes: {y_positive: starboard}")
            yield clash(across.text, [], Text("its name says the other side, and TCG is positive to port"), slip)


@guard("assumed-side", LoadingFacts)
def assumed_side(condition: LoadingFacts) -> Iterator[Clash]:
    """Where a list's TCG is taken to starboard because its heading is Maxsurf's, nothing else in the condition lies off
    centre. It could be from the same program, and would be read to port.
    """
    parts = [part for part in require(condition.given("weights")).parts if any(part.column("tcg"))]
    if not (assumed := [part for part in parts if part.account.is_side_assumed]):
        return
    geometry = condition.dossier.find(Geometry)
    one_sided = any(row.y and not row.mirrored for row in (geometry.openings or () if geometry else ()))
    tanks = any(tank.space.liquid(tank.space.volume).tcg for tank, *_ in filled_tanks(condition))
    if one_sided or tanks or len(assumed) < len(parts):
        what = Text("In {file} y is taken to count to starboard, but elsewhere in the record to port.")
        remedy = Text("Say for each table, or for the whole record, how it counts: axes: {y_positive: ...}.")
        yield Clash(what.fill(file=assumed[0].account.source), remedy)


def _coincide(weight: Weight, liquid: Weight) -> bool:
    places = [(weight.vcg, liquid.vcg), (weight.lcg, liquid.lcg), (weight.tcg or 0.0, liquid.tcg or 0.0)]
    in_place = all(own is not None and its is not None and abs(own - its) <= 0.1 for own, its in places)
    return in_place and abs(weight.mass - liquid.mass) <= 0.03 * liquid.mass


@guard("tank-counted-twice", LoadingFacts)
def tank_counted_twice(condition: LoadingFacts) -> Iterator[Clash]:
    """A tank that has a filling is not listed among the weights too, under its name or with its mass and centre."""
    weights, filled = condition.section.weights, {same_name(tank.name): tank for tank, *_ in filled_tanks(condition)}
    contents = require(condition.totals.added) if filled else []
    for row, weight in enumerate(weights if weights and filled else ()):
        name = next((liquid.name for liquid in contents if _coincide(weight, liquid)), weight.name)
        if weights and weight.mass and (tank := filled.get(same_name(name or ""))) is not None:
            why = Text("its filling is added to the weights")
            slip = Text("one tank counted twice; if they are two things, give each its own name")
            yield clash(need(cell(weights, row, "mass")).text, [cited_tank(condition, tank)], why, slip)
