"""A record's rooms as the hull leaves them: its compartments, its tanks, and the parts in the hull's file."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.facts.base import Dossier
from keelmark.facts.sections import same_name
from keelmark.hull import clipping, overlaps, spaces
from keelmark.hull.bodies import Body
from keelmark.hull.flooding.depths import flat_faces
from keelmark.hull.solid import Solid, volume_within
from keelmark.subjects.geometry.facts import hull_in
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.shapes import Box, Shaped
from keelmark.subjects.geometry.tank_shapes import TankShape
from keelmark.subjects.loading.tanks import ShipTank, tanks_in

if TYPE_CHECKING:
    from keelmark.hull.flooding.damaged_ship import Shapes

_NO_FACES = np.zeros((0, 3, 3))
_TANK_USES = ("ballast", "fuel", "fresh_water", "lubricating_oil", "waste")
_UNCUT = 0.005  # the share of a mesh that may lie outside a hull by which it cannot be cut


@dataclass(frozen=True, eq=False)
class Room:
    """A space that floods as one. `inside` has the faces of its part in the hull, and none for a tank on deck.

    `permeability` is the stated one. `tank` is the tank of this name, if there is one. With a `fault`, its shape
    cannot be relied on. `where` is its file and line.
    """

    name: str
    use: str | None
    permeability: float | None
    inside: Array
    where: str
    boxes: tuple[Box, ...] = ()
    mesh: Body | None = None
    tank: ShipTank | None = None
    fault: Text | None = None
    is_compartment: bool = False

    @cached_property
    def volume(self) -> float:
        """Its gross volume inside the hull, in m³."""
        return volume_within(self.inside)

    @cached_property
    def faces(self) -> Array:
        """All of it, also where a tank rises through the deck."""
        shape = self.tank.space if self.tank and not self.is_compartment else None
        sticks_out = isinstance(shape, TankShape) and shape.volume > (1 + 1e-9) * self.volume
        return shape.solid.triangles if isinstance(shape, TankShape) and sticks_out else self.inside

    @cached_property
    def solid(self) -> Solid:
        """All of it, for a room that has faces."""
        return Solid(self.faces)

    @property
    def kind(self) -> str | None:
        """What a rule file's permeabilities call it: `tank`, or else its use."""
        # A compartment may give a part of the hull's file another use. Any other room with a tank is one.
        is_tank = self.tank and not (self.is_compartment and self.tank.is_optional)
        return "tank" if is_tank or self.use in _TANK_USES else self.use


class Rooms:
    """All rooms of a record, which are known by their place in `all`. That is alphabetical."""

    def __init__(self, dossier: Dossier) -> None:
        body, geometry = hull_in(dossier), dossier.find(Geometry) or Geometry()
        self.geometry, self.hull = geometry, body.solid if body else None
        self.all = sorted(_rooms(dossier, geometry, body.solid), key=_alphabetical) if body else []
        self.index = {same_name(room.name): index for index, room in enumerate(self.all)}

    @cached_property
    def shapes(self) -> "Shapes":
        """The hull and the rooms for the kernel, which is imported only now."""
        from keelmark.hull.flooding.damaged_ship import Shapes

        assert self.hull
        tanks = {index: room.faces for index, room in enumerate(self.all) if room.tank and len(room.faces)}
        return Shapes(self.hull, [room.inside for room in self.all], tanks)

    @cached_property
    def floodable(self) -> list[int]:
        """The rooms that a breach can open."""
        return [index for index, room in enumerate(self.all) if room.use != "solid" and len(room.faces)]

    @cached_property
    def engine_room(self) -> list[int]:
        """The largest compartment for machinery, and then the others that lie beside, above or under it."""
        found = [index for index in self.floodable if self.all[index].use == "machinery"]
        found.sort(key=lambda index: -round(self.all[index].volume, 6))

        def is_abreast(index: int) -> bool:
            own, main = self.all[index].solid, self.all[found[0]].solid
            shared = min(own.high[0], main.high[0]) - max(own.low[0], main.low[0])
            return bool(shared > 0.8 * max(own.size[0], main.size[0]))

        return [index for index in found if is_abreast(index)]

    @cached_property
    def engine_room_bulkheads(self) -> tuple[float, ...]:
        """The x of each end of the engine room that is one flat bulkhead. The end of a recess is none."""
        faces, found = np.concatenate([self.all[index].faces for index in self.engine_room]), []
        places, facing = flat_faces(faces, 0)
        for way, end in ((-1, faces[..., 0].min()), (1, faces[..., 0].max())):
            outward = np.maximum(way * facing, 0)
            found += [float(end)] if outward[np.abs(places - end) < 1e-3].sum() > 0.8 * outward.sum() else []
        return tuple(found)

    def label(self, rooms: frozenset[int]) -> str:
        """Such as `B4S + FP + W4S`."""
        return " + ".join(self.all[index].name for index in sorted(rooms))


def rooms_in(dossier: Dossier) -> Rooms:
    """The record's rooms, which are cut once."""
    return dossier.shared(Rooms)


def _alphabetical(room: Room) -> str:
    return room.name.casefold()


def _rooms(dossier: Dossier, geometry: Geometry, hull: Solid) -> list[Room]:
    tanks = {same_name(tank.name): tank for tank in tanks_in(dossier.contents)}
    found, table, record = [], geometry.compartments, dossier.record

    def room(name: str, use: str | None, stated: Shaped, where: str, *, is_compartment: bool) -> Room:
        tank, part = tanks.pop(same_name(name), None), geometry.file_tanks.get(same_name(name))
        permeability, fault = stated.permeability, None
        if stated.all_boxes:
            inside = np.concatenate([_box_inside(box, hull) for box in stated.all_boxes])
        elif stated.mesh:
            inside, fault = _mesh_inside(stated.mesh.solid, hull)
        else:
            assert part
            inside, fault = _mesh_inside(Solid(part.triangles), hull)
            permeability, fault = part.permeability if permeability is None else permeability, part.fault or fault
        inside = inside if volume_within(inside) > 1e-9 * hull.volume else _NO_FACES
        return Room(name, use, permeability, inside, where, stated.all_boxes, stated.mesh, tank, fault, is_compartment)

    for index, each in enumerate(table or ()):
        assert table
        found.append(room(each.name, each.use, each, table.where(index), is_compartment=True))
    for tank in list(tanks.values()):
        if isinstance(tank.stated, Shaped):
            where = f"{record.files[0].name}:{record.place(*tank.keys).line}"
            found.append(room(tank.name, tank.stated.use, tank.stated, where, is_compartment=False))
    taken = {same_name(each.name) for each in found}
    for name, part in geometry.file_tanks.items():  # those for which a sounding table stands in
        if name not in taken and geometry.hull:
            found.append(room(part.name, None, Shaped(), geometry.hull.name, is_compartment=False))
    return found


def _box_inside(box: Box, hull: Solid) -> Array:
    return clipping.with_fewer_faces(clipping.in_box(hull.triangles, *box.corners), *box.corners)


def _mesh_inside(room: Solid, hull: Solid) -> tuple[Array, Text | None]:
    if (cut := overlaps.common(room.triangles, hull.triangles)) is not None:
        return cut, None
    outside = spaces.volume_overboard(room, hull) + spaces.volume_on_deck(room, hull)
    if outside > (1 - _UNCUT) * room.volume:
        return _NO_FACES, None
    fault = Text("it reaches out of the hull, and the hull's faces do not join up well enough to cut it")
    return room.triangles, fault if outside > _UNCUT * room.volume else None
