"""A loaded ship with some rooms open to the sea: the final stage by lost buoyancy, and the others by added weight."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.flooding import kernel
from keelmark.hull.flooding.kernel import FROZEN, HEEL, KNOT, LEVEL, MOMENTS, POOL, TRIM, VOLUME, WEIGHT
from keelmark.hull.flooding.packing import Pack
from keelmark.hull.flooding.residual import FINAL, INTERMEDIATE, Branch, Loss, Model, branches
from keelmark.hull.solid import Solid

_FULL = 1 - 1e-6


class Shapes:
    """A hull with its rooms and tanks, packed once for every damage. They are known by their place in the two lists.

    `rooms` are what lies inside the hull, and may have no faces. `tanks` may reach out of it.
    """

    def __init__(self, hull: Solid, rooms: Sequence[Array], tanks: Mapping[int, Array]) -> None:
        real = {index: mesh for index, mesh in enumerate(rooms) if len(mesh)}
        self.hull, self.pack = hull, Pack([hull.triangles, *real.values(), *tanks.values()], hull.centre)
        self.hull_root, *roots = self.pack.roots
        self.room_roots = dict(zip(real, roots, strict=False))
        self.tank_roots = dict(zip(tanks, roots[len(real) :], strict=True))

    def volume(self, root: int) -> float:
        """The volume of one mesh, in m³."""
        return float(self.pack.nodes[root, 6])

    def heights(self, root: int) -> tuple[float, float]:
        """The floor and the top of one mesh, in metres from the hull's centre."""
        middle, half = self.pack.nodes[root, 2], self.pack.nodes[root, 5]
        return float(middle - half), float(middle + half)


class Contents(NamedTuple):
    """The liquid in a tank, in SI units.

    `slack` is the room that it takes (m³) if it really shifts. `surface` is any free-surface moment beyond that (kg·m).
    """

    mass: float
    centre: Array
    density: float
    slack: float
    surface: float


@dataclass(frozen=True, eq=False)
class Afloat:
    """The ship in one stage of flooding. She weighs `mass` (kg), and has lost `outflow` (kg) of her liquids."""

    model: Model
    fate: Sequence[Branch] | Loss
    mass: float
    outflow: float

    @property
    def rest(self) -> Array | None:
        """The knot of her equilibrium; None if she is lost."""
        return None if isinstance(self.fate, str) else self.fate[0].knots[self.fate[0].rest]


class _Surface(NamedTuple):
    """The rooms under one surface of flood water, as a range of the kernel's parts. Weights are in m³ of sea water.

    They have room for `net`, and hold `sea` in the end. `liquid` is the volume of what they held before, and `weight`
    its weight. `widening` is the factor on their free surface.
    """

    first: int
    last: int
    net: float
    widening: float
    sea: float
    liquid: float
    weight: float


def _with_water(dry: Model, surfaces: Sequence[_Surface], share: float) -> Model:
    """The ship with this share of the final flood water in, and of her own liquids out."""
    pools, ship = np.zeros((len(surfaces), POOL)), dry.ship.copy()
    weights = np.array([share * each.sea + (1 - share) * each.weight for each in surfaces])
    for row, each in enumerate(surfaces):
        volume = min(share * each.sea + (1 - share) * each.liquid, _FULL * each.net)
        pools[row, :FROZEN] = each.first, each.last, volume, each.widening * weights[row] / volume
    kernel.freeze(dry.nodes, dry.faces, dry.parts, pools)
    ship[WEIGHT] += weights.sum()
    ship[MOMENTS : MOMENTS + 3] += (weights / pools[:, VOLUME]) @ pools[:, FROZEN : FROZEN + 3]
    return dry._replace(pools=np.concatenate([dry.pools, pools]), ship=ship)


class LoadedShip:
    """A ship before the damage.

    `gravity` is G (m), raised for each free surface that has no shape. `contents` are by the room that holds them.
    """

    def __init__(
        self, shapes: Shapes, mass: float, gravity: Array, water_density: float, contents: Mapping[int, Contents]
    ) -> None:
        self.shapes, self.mass, self.water_density, self.contents = shapes, mass, water_density, contents
        origin = shapes.hull.centre
        self._moments = {
            room: each.mass * (each.centre - origin) + (0, 0, each.surface) for room, each in contents.items()
        }
        self._moment = mass * (gravity - origin)
        self._slack = [room for room, each in contents.items() if each.slack]
        self._tanks = np.array([(shapes.tank_roots[room], 1.0) for room in self._slack]).reshape(-1, 2)
        self._pools = np.zeros((len(self._slack), POOL))
        for row, room in enumerate(self._slack):
            self._pools[row, :4] = row, row + 1, contents[room].slack, contents[room].density / water_density
        kernel.freeze(shapes.pack.nodes, shapes.pack.faces, self._tanks, self._pools)
        self._start = np.zeros(KNOT)
        intact = self._model({}, [], np.zeros((0, 4))).at(0.0, self._start)
        self._start = self._start if math.isnan(intact[kernel.MOMENT]) else np.nan_to_num(intact, posinf=0.0)

    def _model(self, flooded: Mapping[int, float], lost: list[tuple[int, float]], points: Array) -> Model:
        """The ship less the buoyancy of some meshes, and less the liquid in the flooded rooms."""
        shapes, breached = self.shapes, [room for room in flooded if room in self.contents]
        mass = self.mass - self.outflow(flooded)
        moment = self._moment - sum(self._moments[room] for room in breached)
        pools = self._pools[[row for row, room in enumerate(self._slack) if room not in flooded]]
        pools[:, :2] += 1 + len(lost)
        parts = np.concatenate([[(shapes.hull_root, 1.0), *lost], self._tanks])
        size = shapes.hull.size
        ship = np.array([mass / self.water_density, *moment / self.water_density, 1 + len(lost), size[0], size[1]])
        return Model(shapes.pack.nodes, shapes.pack.faces, parts, pools, ship, points)

    def outflow(self, flooded: Mapping[int, float]) -> float:
        """The mass (kg) that runs off from these rooms."""
        return sum(self.contents[room].mass for room in flooded if room in self.contents) + 0.0

    def final(self, flooded: Mapping[int, float], points: Array, *, both_sides: bool = False) -> Afloat:
        """The final stage. `flooded` has each room's permeability, and `points` are as the kernel takes them."""
        roots = self.shapes.room_roots
        model = self._model(
            flooded, [(roots[room], -share) for room, share in flooded.items() if room in roots], points
        )
        outflow = self.outflow(flooded)
        fate = branches(model, self._start, math.pi, FINAL, both_sides=both_sides)
        return Afloat(model, fate, self.mass - outflow, outflow)

    def stages(
        self,
        flooded: Mapping[int, float],
        final: Afloat,
        rest: Array,
        shares: Sequence[float],
        reach: float,
        *,
        gross: bool = False,
    ) -> list[Afloat]:
        """The stages in which these shares of the final flood water are in, and of the ship's liquids are out.

        That water is what she holds at the knot `rest`. Curves are followed for `reach` (rad) past their equilibrium.
        With `gross`, the free surface of the flood water is not reduced by the permeability.
        """
        assert not isinstance(final.fate, str)
        rooms = [room for room in flooded if room in self.shapes.room_roots]
        lost = kernel.volumes_under(*final.model[:2], final.model.parts[1 : 1 + len(rooms)], rest)
        seas, base = dict(zip(rooms, (-lost).tolist(), strict=True)), self._model(flooded, [], final.model.points)
        surfaces, parts = list[_Surface](), base.parts.tolist()
        for group in self._surfaces(flooded, seas):
            spaces = [self._part(room, flooded[room]) for room in group]
            net = sum(factor * self.shapes.volume(root) for root, factor in spaces)
            widening = sum(self.shapes.volume(root) for root, _ in spaces) / net if gross else 1.0
            sea, own = sum(seas.get(room, 0.0) for room in group), self.contents.get(group[0])
            liquid = (own.mass / own.density, own.mass / self.water_density) if own else (0.0, 0.0)
            surfaces.append(_Surface(len(parts), len(parts) + len(spaces), net, widening, sea, *liquid))
            parts += spaces
        base, upright = base._replace(parts=np.array(parts, float)), np.nan_to_num(final.fate[0].knots[0], posinf=0.0)
        found = []
        for share in shares:
            model = _with_water(base, surfaces, share)
            fate = branches(model, (1 - share) * self._start + share * upright, reach, INTERMEDIATE)
            found.append(Afloat(model, fate, model.ship[WEIGHT] * self.water_density, share * final.outflow))
        return found

    def _part(self, room: int, permeability: float) -> tuple[int, float]:
        """A tank has room for its own liquid, whatever its permeability for the sea."""
        if (own := self.contents.get(room)) is None:
            return self.shapes.room_roots[room], permeability
        root = self.shapes.tank_roots[room]
        return root, max(permeability, min(1.0, own.mass / own.density / self.shapes.volume(root)))

    def _surfaces(self, flooded: Mapping[int, float], seas: Mapping[int, float]) -> list[list[int]]:
        """The rooms under each surface. Dry rooms on one deck share one, and a tank with liquid keeps its own.

        A shared surface is wider than separate ones, and rooms above each other are worse when each is slack.
        """
        shapes, decks = self.shapes, list[tuple[float, float, list[int]]]()
        dry = [room for room, sea in seas.items() if sea > 1e-9 * shapes.hull.volume and room not in self.contents]
        for (floor, top), room in sorted((shapes.heights(shapes.room_roots[room]), room) for room in dry):
            for low, high, rooms in decks:
                if min(top, high) - max(floor, low) > 0.51 * max(top - floor, high - low):
                    rooms.append(room)
                    break
            else:
                decks.append((floor, top, [room]))
        return [rooms for _, _, rooms in decks] + [[room] for room in flooded if room in self.contents]

    def draught_at(self, knot: Array, x: float) -> float:
        """The height of the waterline above the base line on the centre plane, in metres."""
        up, centre = up_at(knot), self.shapes.hull.centre
        return float(centre[2] + (knot[LEVEL] - up[0] * (x - centre[0]) + up[1] * centre[1]) / up[2])


def up_at(knot: Array) -> Array:
    """The upward direction in the ship's axes."""
    heel, trim = float(knot[HEEL]), float(knot[TRIM])
    return np.array([-math.sin(trim), math.sin(heel) * math.cos(trim), math.cos(heel) * math.cos(trim)])
