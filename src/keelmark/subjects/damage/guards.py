"""Guards on the rooms: that they part the hull between them, and fit the openings and the liquids."""

import math
import re
from collections.abc import Iterator

import numpy as np

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown
from keelmark.facts.citing import DIGIT, ORIGIN, SIGN, Cited, cell, clash, line_of, need, outside, stated
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.subjects.damage.facts import DamageFacts
from keelmark.subjects.damage.partition import gap_in, is_in_pieces, overlaps_in
from keelmark.subjects.damage.rooms import Room
from keelmark.subjects.geometry.dimensions import hull_of, of_hull
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tank_shapes import TankShape
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.loading.guards.tanks import side_named
from keelmark.subjects.loading.tanks import filled_tanks, tanks_of
from keelmark.subjects.loading.uses import named_use
from keelmark.subjects.weights.section import Weight, is_lightship, is_liquid

_NAMES = {
    "machinery": r"engine|machin|motor|maschin|\be\.?r\b",
    "accommodation": r"accommod|saloon|salon|lounge|cabin|verblijf|hut",
    "void": r"\bvoid|cofferdam|kofferdam",
    "cargo": r"\bhold\b|laadruim|laderaum",
    "ballast": r"ballast",
    "stores": r"store|berg|lager|luggage",
}
_ON_DECK = Text("a deckhouse that the hull's file does not have, and that can be left out")
_CARGO = re.compile(r"(?i)cargo|crude|product|payload|lading|ladung|\b(?:oil|olie|gasoil|gasolie|benzine?)\b")
_SHIP = re.compile(r"(?i)light ?(?:ship|weight)|piping|pump|gear|equipment|crane")
_ROUNDED = math.radians(0.5)
_ENDS = {
    1: re.compile(r"(?i)fore.?peak|\bbow\b|voorpiek|boeg|vorpiek|\bbug|\bfpt?\b"),
    -1: re.compile(r"(?i)aft(?:er)?.?peak|\bstern\b|steering|achterpiek|stuurmachine|\bheck|\bapt?\b"),
}


def _cited(room: Room) -> Cited:
    return Cited(Text("the room {name},", name=quoted(room.name)), room.volume, "m3", room.where)


@guard("rooms-overlap", DamageFacts)
def rooms_overlap(damage: DamageFacts) -> Iterator[Clash]:
    """No space lies in two rooms. A tank is a room too. Meshes may share 1 % of the smaller."""
    for one, other, volume in damage.dossier.shared(overlaps_in):
        slip = Text(
            "a slipped figure, or a room that is drawn round a tank; give it as `boxes` that leave the tank out"
        )
        yield clash(
            _cited(other).text, [_cited(one)], Text("they overlap by {volume}", volume=show(volume, "m3")), slip
        )


@guard("space-in-no-room", DamageFacts)
def space_in_no_room(damage: DamageFacts) -> Iterator[Clash]:
    """Where a rule set makes the damages, all of the hull lies in some room, or is stated to be solid."""
    is_wanted = require(damage.study.breaches) and damage.study.rooms.geometry.other_space != "solid"
    if is_wanted and (gap := damage.dossier.shared(gap_in)):
        x, y, z = gap.point.round(2).tolist()
        what = Text(
            "{volume} of the hull lie in no room of the compartments ({line}), such as the space at x = {x:g}, "
            "y = {y:g}, z = {z:g} m. No breach would flood that gap."
        )
        remedy = Text(
            "Add the room that is missing. If that space cannot flood, write `other_space: solid` under geometry."
        )
        line = line_of(damage, "geometry", "compartments")
        yield Clash(what.fill(volume=show(gap.volume, "m3"), line=line, x=x, y=y, z=z), remedy)


@guard("solid-space", DamageFacts, keeps_fails=True, explainable=True)
def solid_space(damage: DamageFacts) -> Iterator[Clash]:
    """Where a rule set makes the damages, at most 5 % of the hull is solid."""
    rooms, hull = damage.study.rooms, hull_of(damage).solid
    if require(damage.study.breaches):
        gap = damage.dossier.shared(gap_in) if rooms.geometry.other_space == "solid" else None
        volume = sum(room.volume for room in rooms.all if room.use == "solid") + (gap.volume if gap else 0.0)
        line = line_of(damage, "geometry", "other_space" if gap else "compartments")
        whole = of_hull(damage, Text("the hull's volume"), hull.volume)._replace(unit="m3")
        own = Cited(Text("the solid space of"), volume, "m3", line)
        yield from outside(own, None, 0.05 * hull.volume, whole, slip=Text("rooms that are left out"))


@guard("room-shape", DamageFacts)
def room_shape(damage: DamageFacts) -> Iterator[Clash]:
    """A compartment lies in the hull, and a mesh can be cut by it. Where the hull has an `origin` or a `scale`, a
    room's mesh has its own. A tank with a sounding table has the volume and the centre of its room, within 10 %.
    """
    hull = hull_of(damage)
    for room in damage.study.rooms.all:
        named = f"{hull.name} ({line_of(damage, 'geometry', 'hull')})"
        if room.fault:
            yield clash(_cited(room).text, [named], room.fault, Text("a shape that needs `box` or another `mesh`"))
        elif not room.volume and (room.is_compartment or _is_overboard(room)):
            yield clash(_cited(room).text, [named], Text("none of it lies in the hull"), _ON_DECK, DIGIT, ORIGIN)
        elif room.mesh and (keys := [k for k in hull.placed_unlike(room.mesh.named) if k not in ("unit", "axes")]):
            why = Text("the hull has `{key}`, and its mesh has not", key=keys[0])
            yield clash(_cited(room).text, [named], why, Text("a mesh from the same model, which needs the same"))
        elif room.tank and room.is_compartment:
            volume, line = room.tank.space.volume, line_of(damage, *room.tank.keys)
            tank = Cited(Text("tank {name},", name=quoted(room.tank.name)), volume, "m3", line)
            yield from outside(_cited(room), 0.9 * volume, 1.1 * volume, tank)
            yield from _off_its_room(room, tank)


def _off_its_room(room: Room, tank: Cited) -> Iterator[Clash]:
    """A table without a TCG puts its liquid on the centre plane."""
    assert room.tank
    lcg, tcg, _, _ = room.tank.space.liquid(room.tank.space.volume)
    for axis, (name, centre) in enumerate((("lcg", lcg), ("tcg", tcg or 0.0))):
        if centre is not None and abs(centre - room.solid.centroid[axis]) > 0.1 * room.solid.size[axis] + 0.05:
            why = Text("by its table, the full tank's {name} lies elsewhere than the room's centre", name=name)
            yield clash(tank.text, [_cited(room)], why, Text("a column that the table lacks"), SIGN, ORIGIN)


def _is_overboard(room: Room) -> bool:
    return bool(
        room.tank
        and isinstance(room.tank.space, TankShape)
        and room.tank.space.overboard > 0.5 * room.tank.space.volume
    )


@guard("room-in-pieces", DamageFacts, keeps_fails=True, explainable=True)
def room_in_pieces(damage: DamageFacts) -> Iterator[Clash]:
    """A room is one space. Under water its two sides are joined by at least 1 m² for each 200 m³ of the smaller.
    Otherwise it would get credit for flooding evenly at once.
    """
    draught = require(damage.study.condition.draught)
    for room in (room for room in damage.study.rooms.all if room.use != "solid" and is_in_pieces(room, draught)):
        why = Text("its parts are not joined, or only by a duct or above the water, so they would not flood as one")
        yield clash(_cited(room).text, [], why, Text("two rooms under one name; give each side its own"))


@guard("permeability", DamageFacts, keeps_fails=True, explainable=True)
def permeability(damage: DamageFacts) -> Iterator[Clash]:
    """A stated permeability that counts is at least 0.5."""
    rooms, permeabilities = damage.study.rooms, require(damage.study.permeabilities)
    for room, share in zip(rooms.all, permeabilities, strict=True):
        if isinstance(share, float) and share == room.permeability and room.use != "solid":
            own = Cited(Text("the permeability of {name},", name=quoted(room.name)), share, "", room.where)
            yield from outside(
                own, 0.5, None, slip=Text("the share that is taken up, in place of the share that floods")
            )


@guard("room-use", DamageFacts, keeps_fails=True, explainable=True)
def room_use(damage: DamageFacts) -> Iterator[Clash]:
    """A compartment whose name says engine, lounge, void, hold or store has no other use that eases its flooding. The
    main engine room takes at most 40 % of the hull's length.
    """
    rooms, method, slip = (
        damage.study.rooms,
        require(damage.study.method),
        Text("a row that was copied and not changed"),
    )
    is_special = any(each.extent.alone or each.extent.spared for each in require(damage.study.breaches))
    for index, room in enumerate(rooms.all):
        named = [use for use, words in _NAMES.items() if re.search(words, room.name, re.IGNORECASE)]
        is_eased = room.use == "solid" or method.is_eased_by_use(room) or (is_special and index in rooms.engine_room)
        if is_eased and named and room.use not in named:
            why = Text("by its name it is `{use}`, and its use decides how it floods", use=named[0])
            yield clash(f"use: {room.use} ({room.where})", [quoted(room.name)], why, slip)
    if is_special:
        room, hull = rooms.all[rooms.engine_room[0]], hull_of(damage).solid
        length = Cited(
            Text("the length of {name},", name=quoted(room.name)), float(room.solid.size[0]), "m", room.where
        )
        whole = of_hull(damage, Text("the hull's length"), hull.size[0])
        yield from outside(length, None, 0.4 * whole.value, whole, slip=slip)


@guard("room-side", DamageFacts, explainable=True)
def room_side(damage: DamageFacts) -> Iterator[Clash]:
    """A room whose name says port lies to port, and likewise for starboard."""
    breadth = float(hull_of(damage).solid.size[1])
    for room in (room for room in damage.study.rooms.all if side_named(room.name) and len(room.faces)):
        if side_named(room.name) * room.solid.centroid[1] < -0.03 * breadth:
            centre = Cited(
                Text("the centre of {name} at y =", name=quoted(room.name)),
                float(room.solid.centroid[1]),
                "m",
                room.where,
            )
            slip = Text("y counts to starboard there; say so with axes: {y_positive: starboard}")
            yield clash(centre.text, [], Text("its name says the other side, and y is positive to port"), slip)


@guard("room-end", DamageFacts, explainable=True)
def room_end(damage: DamageFacts) -> Iterator[Clash]:
    """A fore peak lies in the fore half of the hull, and an after peak in the other."""
    middle = float(hull_of(damage).solid.centre[0])
    for room in (room for room in damage.study.rooms.all if len(room.faces)):
        end = sum(end for end, words in _ENDS.items() if words.search(room.name))
        if end and end * (room.solid.centroid[0] - middle) < 0:
            name = Text("the centre of {name} at x =", name=quoted(room.name))
            slip = Text("x counts from the bow there; say so with axes: {x_from: fore_perpendicular, x_positive: aft}")
            why = Text("its name says the other end, and x is positive forward")
            yield clash(Cited(name, float(room.solid.centroid[0]), "m", room.where).text, [], why, slip)


@guard("opening-into", DamageFacts, keeps_fails=True, explainable=True)
def opening_into(damage: DamageFacts) -> Iterator[Clash]:
    """An opening lies over the room that it leads into, within 3 m and a tenth of the length, and on its side."""
    rooms, hull = damage.study.rooms, hull_of(damage).solid
    table, slip = rooms.geometry.openings, Text("another room under `into`; without `into` it counts in every damage")
    for index, opening in enumerate(table or ()):
        room = rooms.all[rooms.index[same_name(opening.into)]] if opening.into else None
        if table and room and len(room.faces):
            solid, slack = room.solid, np.array([0.1 * hull.size[0] + 3, 0.1 * hull.size[1]])
            yield from outside(
                cell(table, index, "x"), solid.low[0] - slack[0], solid.high[0] + slack[0], _cited(room), slip=slip
            )
            low, high = (-np.inf if solid.low[1] < -0.01 else -slack[1]), (np.inf if solid.high[1] > 0.01 else slack[1])
            yield from outside(cell(table, index, "y"), low, high, _cited(room), slip=slip)


def _is_declared_lower(condition: ConditionFacts, name: str) -> bool:
    declared, points = getattr(condition.section, name), require(condition.hull.shape).limiting_points(name)
    if not isinstance(declared, float) or isinstance(points, Unknown):
        return False
    angles = condition.hull.angles(points)
    return not any(isinstance(ours, float) and ours <= declared + _ROUNDED for ours in (angles.starboard, angles.port))


@guard("unlisted-opening", DamageFacts, keeps_fails=True)
def unlisted_opening(damage: DamageFacts) -> Iterator[Clash]:
    """No declared flooding angle, deck-edge angle or safety clearance shows a lower point than the geometry has.
    An angle may be half a degree lower.
    """
    condition = damage.study.condition
    hull_of(damage)
    names = [name for name in ("flooding_angle", "deck_edge_angle") if _is_declared_lower(condition, name)]
    for name in names + ["safety_clearance"] * (condition.unlisted_clearance is not None):
        listed = f"geometry ({line_of(damage, 'geometry')})"
        slip = Text("a point that is missing under `openings` or `deck_edge`")
        yield clash(
            need(stated(condition, name)).text, [listed], Text("a damaged ship needs the place of that point"), slip
        )


def _is_cargo(weight: Weight) -> bool:
    is_other = is_lightship(weight) or named_use(weight.name) not in (None, "cargo") or _SHIP.search(weight.name or "")
    return bool(_CARGO.search(weight.name or "")) and not is_other


@guard("liquid-in-no-room", DamageFacts, explainable=True)
def liquid_in_no_room(damage: DamageFacts) -> Iterator[Clash]:
    """A filled tank has a shape, or a compartment of its name, so that it can run off. No liquid in a room is a listed
    weight, nor is the cargo of a tanker.
    """
    condition, rooms = damage.study.condition, damage.study.rooms
    if not rooms.hull or require(damage.study.method).tanks_count_as_empty:
        return
    why = Text("its liquid would stay on board when it is breached")
    for tank, *_ in filled_tanks(condition):
        if same_name(tank.name) not in rooms.index:
            own = Cited(
                Text("tank {name},", name=quoted(tank.name)), tank.space.volume, "m3", line_of(damage, *tank.keys)
            )
            slip = Text("a sounding table alone; add a compartment of that name, with its shape")
            yield clash(own.text, [f"geometry ({line_of(damage, 'geometry')})"], why, slip)
    weights, is_tanker = condition.section.weights, condition.vessel("type") in ("oil_tanker", "inland_tanker")
    as_weight = Text("a liquid among the weights; list its room under `tanks`, and give it a filling")
    for row, weight in enumerate(weights or ()):
        room = rooms.all[index] if (index := rooms.index.get(same_name(weight.name or ""))) is not None else None
        if (
            weights
            and room
            and weight.mass
            and (room.kind == "tank" or is_liquid(weight) or weight.free_surface_moment)
        ):
            yield clash(need(cell(weights, row, "mass")).text, [_cited(room)], why, as_weight)
        elif weights and is_tanker and weight.mass > 0.02 * require(condition.displacement) and _is_cargo(weight):
            yield clash(need(cell(weights, row, "mass")).text, [f"type: {condition.vessel('type')}"], why, as_weight)


@guard(
    "ballast-compartment",
    ConditionFacts,
    reach=("condition.slack_ballast_correction",),
    keeps_fails=True,
    explainable=True,
)
def ballast_compartment(condition: ConditionFacts) -> Iterator[Clash]:
    """A ballast space of an oil tanker is a tank, since it counts as slack in her intact stability."""
    table, tanks = condition.dossier.require(Geometry).compartments, {same_name(t.name) for t in tanks_of(condition)}
    for index, room in enumerate(table or () if condition.vessel("type") == "oil_tanker" else ()):
        if table and room.use == "ballast" and same_name(room.name) not in tanks:
            why = Text("only a tank has a free surface that counts")
            slip = Text("a tank among the compartments; list it under `tanks`")
            yield clash(f"use: ballast ({table.where(index)})", ["type: oil_tanker"], why, slip)
