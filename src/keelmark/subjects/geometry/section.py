"""The ship's geometry: hull, openings, deck edge, windage profile, tanks and compartments."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Annotated, Any, Self

import numpy as np
from pydantic import model_validator

from keelmark.core.arrays import Array
from keelmark.core.errors import Place, refusal, suggestion
from keelmark.core.translation import Text, in_context, join, with_decimal_mark
from keelmark.facts.contents import Contents
from keelmark.facts.quantities import Across, Along, Position
from keelmark.facts.sections import UNIQUE_NAMES, Fault, same_name
from keelmark.hull.bodies import Body, BodyIn
from keelmark.hull.ghs_parts import FileTank
from keelmark.reading.account import Account
from keelmark.reading.model import Context, EntryError, Section, entry, required
from keelmark.reading.rows import Table, stacked
from keelmark.reading.scalars import Choice, Name, YesNo
from keelmark.reading.table import TableOf
from keelmark.reading.tree import Key
from keelmark.subjects.geometry import physics
from keelmark.subjects.geometry.compartments import Compartment, Compartments
from keelmark.subjects.geometry.shapes import ONE_SHAPE
from keelmark.subjects.geometry.tank_shapes import TankShape, shape_of
from keelmark.subjects.geometry.tanks import Tank
from keelmark.subjects.vessel.section import Vessel

MOST_POINTS = 2000
_DECKS = Choice({"weathertight": Text("Weathertight"), "open": Text("Open")})
_CLOSURES = Choice(
    {"unprotected": Text("Unprotected"), "weathertight": Text("Weathertight"), "watertight": Text("Watertight")},
    {
        "unprotected": "none open onbeschermd",
        "weathertight": "weerdicht wetterdicht",
        "watertight": "waterdicht wasserdicht",
    },
)
_OTHER_SPACE = Choice({"solid": Text("Solid")})
_SCALES = {"mm": 1000, "cm": 100, "ft": 1 / 0.3048, "inch": 1 / 0.0254}


class PointRow(Section):
    """A point on the ship. Unless `mirrored` is given, an opening is on one side only and a deck edge on both."""

    name: Name | None = entry("Name")
    x: Along = required("x")
    y: Across = required("y")
    z: Position = required("z")
    mirrored: YesNo | None = entry("On both sides")


class Opening(PointRow):
    """A point through which water can enter. Without a `closure` it is unprotected."""

    closure: Annotated[str, _CLOSURES] | None = entry("Closure")
    into: Name | None = entry("Room that it leads into")


class ProfilePoint(Section):
    """A corner of the ship's outline, seen from the side."""

    x: Along = required("x")
    z: Position = required("z")


def points_of(table: Iterable[PointRow], *, mirrored: bool) -> Array:
    """The points as rows of x, y and z in metres. `mirrored` holds for each row that does not say so itself."""
    rows = list(table)
    own = [(row.x, row.y, row.z) for row in rows]
    twins = [(row.x, -row.y, row.z) for row in rows if (mirrored if row.mirrored is None else row.mirrored)]
    return np.array(own + twins).reshape(-1, 3)


def _profile(table: Table[ProfilePoint], context: Context) -> Table[ProfilePoint]:
    outline = [(row.x, row.z) for row in table]
    if len(outline) > MOST_POINTS:
        raise refusal(
            Text("the profile has over {most_points} points. Thin it out.", most_points=MOST_POINTS),
            table.places[MOST_POINTS],
        )
    if (edge := physics.crossing_edge(outline)) is not None:
        raise refusal(
            Text("the profile crosses itself after this point. List the points in order round it."), table.places[edge]
        )
    if not physics.patch(outline).area:
        raise refusal(Text("the profile encloses no area. Give three or more points round it."), table.places[0])
    return table


class Geometry(Section):
    """The ship's shape, from which Keelmark computes its stability itself."""

    hull: Annotated[Body, BodyIn(as_hull=True)] | None = entry("Hull")
    deck: Annotated[str, _DECKS] | None = entry("Deck, where the hull has none")
    openings: Annotated[Table[Opening], TableOf(or_none=True, adds_up=True, combine=stacked)] | None = entry("Openings")
    deck_edge: Annotated[Table[PointRow], TableOf(combine=stacked)] | None = entry("Deck edge")
    windage_profile: Annotated[Table[ProfilePoint], TableOf(_profile)] | None = entry("Windage profile")
    tanks: Annotated[tuple[Tank, ...], UNIQUE_NAMES] = entry("Tanks", ())
    compartments: Compartments | None = entry("Compartments")
    other_space: Annotated[str, _OTHER_SPACE] | None = entry("Space that lies in no room")

    @model_validator(mode="after")
    def _points_need_a_hull(self) -> Self:
        for key in ("openings", "deck_edge"):
            if self.hull is None and getattr(self, key) is not None:
                raise EntryError(
                    Text("needs `hull` to float. Add that, or give the angle in each condition instead."), key
                )
        for index, tank in enumerate(self.tanks):
            if fault := self.lack_of_shape(tank):
                raise EntryError(fault, "tanks", index)
        return self

    def lack_of_shape(self, room: Tank | Compartment) -> Text | None:
        """What to say of a room that has no shape, here or in the hull's file."""
        if room.has_shape or same_name(room.name) in self.file_tanks:
            return None
        return join(" ", [ONE_SHAPE, suggestion(room.name, self.file_tanks)]) if self.file_tanks else ONE_SHAPE

    @model_validator(mode="wrap")
    @classmethod
    def _with_critical_points(cls, given: Any, read: Callable[[Any], Self]) -> Self:
        """A critical point in the hull's file is an opening, whatever others the record lists."""
        geometry = read(given)
        if not (hull := geometry.hull) or not hull.points:
            return geometry
        rows = (
            Opening.model_construct(name=p.name, **dict(zip("xyz", p.position.tolist(), strict=True)))
            for p in hull.points
        )
        own = Table(
            tuple(rows), tuple(Place(hull.name, point.line) for point in hull.points), hull.name, Account(hull.name)
        )
        return geometry.model_copy(update={"openings": stacked([geometry.openings, own]) if geometry.openings else own})

    @cached_property
    def file_tanks(self) -> dict[str, FileTank]:
        """The tanks in the hull's file, by their names in lower case."""
        return {same_name(tank.name): tank for tank in (self.hull.tanks if self.hull else ())}

    @cached_property
    def _shapes(self) -> dict[str, TankShape]:
        return {}

    def shape_of(self, tank: Tank) -> TankShape:
        """The tank as the hull leaves it. That is worked out once."""
        if (name := same_name(tank.name)) not in self._shapes:
            self._shapes[name] = shape_of(tank, self.hull.solid if self.hull else None, self.file_tanks.get(name))
        return self._shapes[name]

    def strays(self) -> Iterator[tuple[tuple[Key, ...], Text]]:
        """What lies far off the hull has a slipped figure; such an opening might never be seen to flood."""
        assert self.hull
        points: dict[tuple[Key, ...], Array] = {
            ("tanks", i): self.shape_of(tank).solid.centroid for i, tank in enumerate(self.tanks)
        }
        for key in ("openings", "deck_edge"):
            points |= {(key, i): np.array([row.x, row.y, row.z]) for i, row in enumerate(getattr(self, key) or ())}
        for keys, point in points.items():
            if not _near(self.hull, point):
                yield (
                    ("geometry", *keys),
                    Text("lies far off the hull ({extent}). Check its position.", extent=_extent(self.hull)),
                )


def _near(hull: Body, point: Array) -> bool:
    solid = hull.solid
    slack = 0.15 * solid.size
    return bool(
        (solid.low - slack <= point).all() and (point <= solid.high + slack + (0, 0, 2 * solid.size[1:].max())).all()
    )


def _extent(hull: Body) -> Text:
    ends = zip("xyz", hull.solid.low.tolist(), hull.solid.high.tolist(), strict=True)
    return join(
        ", ", (Text("{axis} {low:.5g} to {high:.5g}", axis=axis, low=low, high=high) for axis, low, high in ends)
    )


def misfit(hull: Body, vessel: Vessel) -> Text | None:
    """Why the hull cannot be this vessel's, with the likely cause. Overhangs and flare make it somewhat larger."""
    length, breadth, height = hull.solid.size.tolist()
    stated_length = vessel.length or vessel.length_overall

    def fits(along: float, across: float) -> bool:
        sizes = ((along, stated_length, 1.45), (across, vessel.breadth, 1.3))
        return along < 999 and all(not stated or 0.85 * stated <= size <= most * stated for size, stated, most in sizes)

    if fits(length, breadth):
        return None
    causes = [
        (
            fits(length / scale, breadth / scale),
            Text("It seems to be in {unit}: write hull: {{file: ..., unit: {unit}}}.", unit=unit),
        )
        for unit, scale in _SCALES.items()
    ]
    causes += [
        (
            bool(stated_length)
            and length < 0.2 * (stated_length or 0)
            and fits(stated_length or 0, breadth * (stated_length or 0) / length),
            Text("It may be a model: write hull: {file: ..., scale: ...}."),
        ),
        (
            fits(length, height) and fits(length, 2 * breadth) and hull.solid.low[1] * hull.solid.high[1] >= 0,
            Text(
                "Either its y axis points up: write hull: {file: ..., axes: y up}. Or it is half a hull: leave its "
                "centre plane open, and it will be mirrored."
            ),
        ),
        (fits(length, height), Text("Its y axis seems to point up: write hull: {file: ..., axes: y up}.")),
        (
            fits(length, 2 * breadth),
            Text(
                "It seems to be half a hull. Leave its centre plane open, and it will be mirrored. For one hull of a "
                "pair, give `demihull_at`."
            ),
        ),
        (
            fits(breadth, length),
            Text("Its y axis seems to run along the ship: write hull: {file: ..., axes: y forward}."),
        ),
    ]
    cause = next(
        (cause for likely, cause in causes if likely), Text("Check the file, its `unit` and `axes`, and `vessel`.")
    )
    stated = join(
        in_context("length by breadth", " by "),
        (with_decimal_mark(f"{size:g} m") for size in (stated_length, vessel.breadth) if size),
    )
    message = Text("{name} is {length:.5g} m long and {breadth:.5g} m wide, but `vessel` states {stated}. {cause}")
    return message.fill(name=hull.name, length=length, breadth=breadth, stated=stated or Text("no size"), cause=cause)


class Entries(Section):
    """What this subject adds to the top level of a record."""

    geometry: Geometry | None = entry("Geometry")


def faults(contents: Contents) -> Iterator[Fault]:
    """A hull that cannot be this vessel's, or else each point or tank that lies far from it."""
    geometry, vessel = contents.find(Geometry), contents.find(Vessel)
    if geometry and geometry.hull and vessel:
        if cause := misfit(geometry.hull, vessel):
            yield ("geometry", "hull"), cause
        else:
            yield from geometry.strays()
