"""Guards on what the record places on the hull: the deck edge, openings and the windage profile."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.base import Facts
from keelmark.facts.citing import ORIGIN, Cited, cell, clash, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.hull.solid import Solid
from keelmark.hull.spaces import section_at
from keelmark.reading.rows import Table
from keelmark.subjects.geometry.dimensions import (
    ANGLES,
    STABILITY,
    WINDAGE,
    hull_of,
    middle_tops,
    of_hull,
    of_profile,
    profile_top,
)
from keelmark.subjects.geometry.section import Geometry, PointRow
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.facts import VesselFacts

_MOST_POINTS_TRIED = 40  # each takes a section of the hull
_HIGHEST_COAMING = 5.0  # metres by which a ventilator may stand clear of the profile
_TOP = Text("the hull's top there at z =")


def _geometry(subject: Facts[Any]) -> Geometry:
    return subject.dossier.find(Geometry) or Geometry()


def _half_breadth(section: Array, z: float) -> float:
    (y0, z0), (y1, z1) = section[(section[:, 0, 1] - z) * (section[:, 1, 1] - z) < 0].transpose(1, 2, 0)
    return float(np.abs(y0 + (y1 - y0) * (z - z0) / (z1 - z0)).max(initial=0))


@guard("deck-edge-on-hull", VesselFacts, reach=("condition.deck_edge_angle",), keeps_fails=True)
def deck_edge_on_hull(vessel: VesselFacts) -> Iterator[Clash]:
    """No point of the deck edge lies above the hull, or well inboard of its side. Its points come as low and as far
    out as the deck does in the middle half of the hull.
    """
    solid, geometry = hull_of(vessel).solid, _geometry(vessel)
    if edge := geometry.deck_edge:
        slack, reach = 0.05 + 0.02 * float(solid.size[2]), ANGLES if geometry.deck == "open" else None
        for found in (*_each_point(vessel, edge, slack), *_whole_edge(vessel, edge, slack)):
            yield found._replace(reach=reach)


def _of_edge(edge: Table[PointRow], index: int, axis: str) -> Cited:
    """The height of a point, or how far it lies from the centre plane."""
    figure = need(cell(edge, index, axis))
    return figure._replace(name=f"deck_edge: {axis}", value=abs(figure.value) if axis == "y" else figure.value)


def _most_inboard(solid: Solid, half_breadth: float) -> float:
    return 0.85 * half_breadth - 0.03 * float(solid.size[1])


def _each_point(vessel: VesselFacts, edge: Table[PointRow], slack: float) -> Iterator[Clash]:
    solid = hull_of(vessel).solid
    for index in range(0, len(edge), len(edge) // _MOST_POINTS_TRIED + 1):
        point = edge.rows[index]
        # A point at a break of the deck, or a little off an end, belongs to either side of it.
        sections = [s for along in (-0.02, 0.02) if len(s := section_at(solid, point.x + along * solid.size[0]))]
        if not sections:
            continue
        top = of_hull(vessel, _TOP, max(s[..., 1].max() for s in (*sections, section_at(solid, point.x)) if len(s)))
        yield from outside(_of_edge(edge, index, "z"), None, top.value + slack, top)
        half = min(_half_breadth(s, min(point.z, s[..., 1].max()) - 2 * slack) for s in sections)
        side = of_hull(vessel, Text("the hull's half breadth there,"), half)
        yield from outside(_of_edge(edge, index, "y"), _most_inboard(solid, half), None, side)


def _whole_edge(vessel: VesselFacts, edge: Table[PointRow], slack: float) -> Iterator[Clash]:
    solid, (xs, _, tops) = hull_of(vessel).solid, middle_tops(vessel).T
    slip = Text("the deck edge lacks its points amidships")
    lowest = _of_edge(edge, int(np.argmin(edge.column("z"))), "z")
    top = of_hull(vessel, Text("the hull's top at z ="), tops.min())
    yield from outside(lowest, None, top.value + slack, top, slip=slip)
    widest = _of_edge(edge, int(np.abs(edge.column("y")).argmax()), "y")
    half = _half_breadth(section_at(solid, xs[tops.argmin()]), min(lowest.value, top.value) - 2 * slack)
    side = of_hull(vessel, Text("the hull's half breadth amidships,"), half)
    yield from outside(widest, _most_inboard(solid, half), None, side, slip=slip)


@guard("opening-height", VesselFacts, reach=ANGLES, keeps_fails=True, explainable=True)
def opening_height(vessel: VesselFacts) -> Iterator[Clash]:
    """An opening lies at most 5 m above the windage profile near it. Without a profile, it lies less than the breadth
    above the hull.
    """
    solid, geometry = hull_of(vessel).solid, _geometry(vessel)
    outline, near = [(row.x, row.z) for row in geometry.windage_profile or ()], 0.1 * float(solid.size[0])
    for index, point in enumerate(geometry.openings or ()):
        assert geometry.openings
        top, clear = of_hull(vessel, _TOP, solid.high[2]), float(solid.size[1])
        if outline and point.z > top.value + _HIGHEST_COAMING:
            highest = max(top.value, profile_top(outline, point.x - near, point.x + near))
            top = of_profile(vessel, Text("the profile's top there at z ="), highest)
            clear = _HIGHEST_COAMING
        yield from outside(cell(geometry.openings, index, "z"), None, top.value + clear, top)


_NEVER_WATERTIGHT = re.compile(r"(?i)air ?pipe|\bvent|louv|intake|exhaust|ontlucht|luchtpijp|lüft|luftrohr")
_LEFT_OPEN = re.compile(r"(?i)unprotected|non.?(?:weather|water).?tight|\bopen\b(?! deck)|onbeschermd|\boffen")


@guard("opening-closure", VesselFacts, reach=STABILITY, keeps_fails=True, explainable=True)
def opening_closure(vessel: VesselFacts) -> Iterator[Clash]:
    """An air pipe or a ventilator is not watertight, and an opening whose name says that it is open has no closure."""
    table = _geometry(vessel).openings
    for index, row in enumerate(table or ()):
        is_open = row.closure in ("weathertight", "watertight") and _LEFT_OPEN.search(row.name or "")
        if table and (is_open or (row.closure == "watertight" and _NEVER_WATERTIGHT.search(row.name or ""))):
            slip = Text("weathertight and watertight mixed up, or a row that was copied and not changed")
            why = Text("such an opening lets water in")
            yield clash(f"closure: {row.closure} ({table.where(index)})", [quoted(row.name or "")], why, slip)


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
                Text("the windage profile's end at x ="),
                max(xs) if x > max(xs) else min(xs),
            )
            why = Text("it must run along the whole ship")
            yield clash(ends.text, [length or hull_of(vessel).name], why, ORIGIN)
            return
        deck = of_vessel(vessel, "depth")
        if solid and len(section := section_at(solid, x)):
            deck = of_hull(vessel, _TOP, section[..., 1].max())
        height = of_profile(vessel, Text("the windage profile's top at z ="), top)
        if deck and (low := list(outside(height, 0.92 * deck.value - 0.05, None, deck))):
            yield from low
            return
