"""The ship's geometry: hull, openings, deck edge, windage profile and tanks."""

from collections.abc import Iterator
from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from keelmark.core.arrays import Array
from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.facts.contents import Contents
from keelmark.facts.quantities import Position
from keelmark.facts.sections import UNIQUE_NAMES, Fault
from keelmark.hull.bodies import Body, BodyIn
from keelmark.reading.model import Context, EntryError, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Choice, Name, YesNo
from keelmark.reading.table import TableOf
from keelmark.reading.tree import Key
from keelmark.subjects.geometry import physics
from keelmark.subjects.geometry.tanks import Tank
from keelmark.subjects.vessel.section import Vessel

MOST_POINTS = 2000
_DECKS = Choice({"weathertight": Text("Weathertight", "Weerdicht"), "open": Text("Open", "Open")})
_SCALES = {"mm": 1000, "cm": 100, "ft": 1 / 0.3048, "inch": 1 / 0.0254}


class PointRow(Section):
    """A point on the ship. Unless `mirrored` is given, an opening is on one side only and a deck edge on both."""

    name: Name | None = entry("Name", "Naam", also="bezeichnung")
    x: Position = required("x", "x")
    y: Position = required("y", "y")
    z: Position = required("z", "z")
    mirrored: YesNo | None = entry("On both sides", "Aan beide zijden", also="gespiegeld|gespiegelt")


class ProfilePoint(Section):
    x: Position = required("x", "x")
    z: Position = required("z", "z")


def points_of(table: Table[PointRow], *, mirrored: bool) -> Array:
    own = [(row.x, row.y, row.z) for row in table]
    twins = [(row.x, -row.y, row.z) for row in table if (mirrored if row.mirrored is None else row.mirrored)]
    return np.array(own + twins).reshape(-1, 3)


def _profile(table: Table[ProfilePoint], context: Context) -> Table[ProfilePoint]:
    outline = [(row.x, row.z) for row in table]
    if len(outline) > MOST_POINTS:
        raise refusal(f"the profile has over {MOST_POINTS} points. Thin it out.", table.places[MOST_POINTS])
    if (edge := physics.crossing_edge(outline)) is not None:
        raise refusal(
            "the profile crosses itself after this point. List the points in order round it.", table.places[edge]
        )
    if not physics.patch(outline).area:
        raise refusal("the profile encloses no area. Give three or more points round it.", table.places[0])
    return table


class Geometry(Section):
    hull: Annotated[Body, BodyIn(as_hull=True)] | None = entry("Hull", "Romp")
    deck: Annotated[str, _DECKS] | None = entry("Deck, where the hull has none", "Dek, waar de romp er geen heeft")
    openings: Annotated[Table[PointRow], TableOf(or_none=True, adds_up=True)] | None = entry("Openings", "Openingen")
    deck_edge: Annotated[Table[PointRow], TableOf()] | None = entry("Deck edge", "Dek in de zij")
    windage_profile: Annotated[Table[ProfilePoint], TableOf(_profile)] | None = entry("Windage profile", "Zijaanzicht")
    tanks: Annotated[tuple[Tank, ...], UNIQUE_NAMES] = entry("Tanks", "Tanks", ())

    @model_validator(mode="after")
    def _points_need_a_hull(self) -> Self:
        for key in ("openings", "deck_edge"):
            if self.hull is None and getattr(self, key) is not None:
                raise EntryError("needs `hull` to float. Add that, or give the angle in each condition instead.", key)
        return self

    def strays(self) -> Iterator[tuple[tuple[Key, ...], str]]:
        """What lies far off the hull has a slipped figure; such an opening might never be seen to flood."""
        assert self.hull
        points: dict[tuple[Key, ...], Array] = {("tanks", i): tank.solid.centroid for i, tank in enumerate(self.tanks)}
        for key in ("openings", "deck_edge"):
            points |= {(key, i): np.array([row.x, row.y, row.z]) for i, row in enumerate(getattr(self, key) or ())}
        for keys, point in points.items():
            if not _near(self.hull, point):
                yield ("geometry", *keys), f"lies far off the hull ({_extent(self.hull)}). Check its position."


def _near(hull: Body, point: Array) -> bool:
    solid = hull.solid
    slack = 0.15 * solid.size
    return bool(
        (solid.low - slack <= point).all() and (point <= solid.high + slack + (0, 0, 2 * solid.size[1:].max())).all()
    )


def _extent(hull: Body) -> str:
    return ", ".join(
        f"{axis} {low:.5g} to {high:.5g}"
        for axis, low, high in zip("xyz", hull.solid.low, hull.solid.high, strict=True)
    )


def misfit(hull: Body, vessel: Vessel) -> str | None:
    """Why the hull cannot be this vessel's, with the likely cause. Overhangs and flare make it somewhat larger."""
    length, breadth, height = hull.solid.size.tolist()
    stated_length = vessel.length or vessel.length_overall

    def fits(along: float, across: float) -> bool:
        sizes = ((along, stated_length, 1.45), (across, vessel.breadth, 1.3))
        return along < 999 and all(not stated or 0.85 * stated <= size <= most * stated for size, stated, most in sizes)

    if fits(length, breadth):
        return None
    causes = [
        (fits(length / scale, breadth / scale), f"It seems to be in {unit}: write hull: {{file: ..., unit: {unit}}}.")
        for unit, scale in _SCALES.items()
    ]
    causes += [
        (
            fits(length, height) and fits(length, 2 * breadth) and hull.solid.low[1] * hull.solid.high[1] >= 0,
            "Either its y axis points up: write hull: {file: ..., axes: y up}. "
            "Or it is half a hull: leave its centre plane open, and it will be mirrored.",
        ),
        (fits(length, height), "Its y axis seems to point up: write hull: {file: ..., axes: y up}."),
        (
            fits(length, 2 * breadth),
            "It seems to be half a hull. Leave its centre plane open, and it will be mirrored.",
        ),
        (fits(breadth, length), "Its y axis seems to run along the ship: write hull: {file: ..., axes: y forward}."),
    ]
    cause = next((cause for likely, cause in causes if likely), "Check the file, its `unit` and `axes`, and `vessel`.")
    stated = " by ".join(f"{size:g} m" for size in (stated_length, vessel.breadth) if size) or "no size"
    return f"{hull.name} is {length:.5g} m long and {breadth:.5g} m wide, but `vessel` states {stated}. {cause}"


class Entries(Section):
    """What this subject adds to the top level of a record."""

    geometry: Geometry | None = entry("Geometry", "Geometrie")


def faults(contents: Contents) -> Iterator[Fault]:
    """A hull that cannot be this vessel's, or else each point or tank that lies far from it."""
    geometry, vessel = contents.find(Geometry), contents.find(Vessel)
    if geometry and geometry.hull and vessel:
        if cause := misfit(geometry.hull, vessel):
            yield ("geometry", "hull"), cause
        else:
            yield from geometry.strays()
