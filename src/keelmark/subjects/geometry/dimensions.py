"""The sizes of the hull and of the windage profile, as the guards of every subject cite them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.core.unknowns import missing
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.citing import (
    Cited,
    cell,
    line_of,
    need,
)
from keelmark.facts.lazy import UnavailableError
from keelmark.hull.bodies import Body
from keelmark.hull.solid import Solid
from keelmark.hull.spaces import section_at
from keelmark.subjects.geometry.facts import hull_in
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.vessel.dimensions import length_of, of_vessel

# In a guard's reach: the facts that rest on the windage, and those that rest on the flooding and deck-edge angles.
WINDAGE = ("condition.windage_",)
ANGLES = ("condition.flooding_angle", "condition.deck_edge_angle", "condition.gz", "condition.audit_")
STABILITY = ("condition.", "vessel.audit_")
_MOST_CAMBER = 0.035  # of the breadth


def hull_of(subject: Facts[Any]) -> Body:
    """The record's hull. Without one the guard has nothing to compare, and ends."""
    if (hull := hull_in(subject.dossier)) is None:
        raise UnavailableError(missing())
    return hull


def of_hull(subject: Facts[Any], name: Text, metres: float) -> Cited:
    """A size of the hull, under this name."""
    where = f"{hull_of(subject).name}, {line_of(subject, 'geometry', 'hull')}"
    return Cited(name, float(metres), "m", where)


def hull_breadth(subject: Facts[Any]) -> Cited:
    """The greatest breadth of the hull."""
    return of_hull(subject, Text("the hull's breadth"), hull_of(subject).solid.size[1])


def _side_height(solid: Solid, points: Array) -> float:
    across = np.abs(points[:, 0] - solid.centre[1])
    return float(points[across >= 0.97 * across.max(), 1].max())


def _middle_tops(dossier: Dossier) -> Array:
    """For sections along the middle half of the hull: x, the height at the side, and the greatest height."""
    hull = hull_in(dossier)
    assert hull
    solid, rows = hull.solid, []
    for x in (solid.low[0] + np.linspace(0.25, 0.75, 7) * solid.size[0]).tolist():
        if len(points := section_at(solid, x).reshape(-1, 2)):
            rows.append((x, _side_height(solid, points), points[:, 1].max()))
    return np.array(rows).reshape(-1, 3)


def middle_tops(subject: Facts[Any]) -> Array:
    """The rows of `_middle_tops`, which are worked out once for a record."""
    hull_of(subject)
    if not len(tops := subject.dossier.shared(_middle_tops)):
        raise UnavailableError(missing())
    return tops


def is_in_a_gap(solid: Solid, x: float) -> bool:
    """Whether the hull's side steps up ahead of this place and behind it, within about a tenth of its length."""

    def side_at(share: float) -> float:
        points = section_at(solid, x + share * solid.size[0]).reshape(-1, 2)
        return _side_height(solid, points) if len(points) else -np.inf

    step = side_at(0) + 0.3 + 0.002 * float(solid.size[0])  # more than sheer rises
    widths = (next((far for far in (2, 4, 6, 8, 10) if side_at(way * far / 100) > step), 100) for way in (-1, 1))
    return sum(widths) <= 12


def depth_of(subject: Facts[Any]) -> Cited | None:
    """The vessel's depth, or else the height of its deck edge or its hull amidships, whichever is lower."""
    geometry = subject.dossier.find(Geometry)
    if (depth := of_vessel(subject, "depth")) or not (geometry and geometry.hull):
        return depth
    xs, _, tops = middle_tops(subject).T
    decks = [deck._replace(value=float(heights.min())) for heights, deck in deck_heights(subject, xs)]
    hull = of_hull(subject, Text("the hull's depth"), tops.min())
    return min([hull, *decks], key=lambda height: height.value)


def deck_heights(vessel: Facts[Any], xs: Array) -> Iterator[tuple[Array, Cited]]:
    """The deck's height along the ship by each source that the record has, with the figure to name."""
    if depth := of_vessel(vessel, "depth"):
        yield np.full(len(xs), depth.value), depth
    if (geometry := vessel.dossier.find(Geometry)) and (edge := geometry.deck_edge):
        rows = sorted(range(len(edge)), key=lambda index: edge.rows[index].x)
        nearest = min(rows, key=lambda index: (abs(edge.rows[index].x - xs.mean()), edge.rows[index].z))
        heights = np.interp(xs, *np.array([(edge.rows[index].x, edge.rows[index].z) for index in rows]).T)
        yield heights, need(cell(edge, nearest, "z"))._replace(name="deck_edge: z")


def above_deck(subject: Facts[Any]) -> Iterator[tuple[Array, Cited]]:
    """For each source of the deck's height, how far (m) the sections of `middle_tops` rise over it past any camber."""
    xs, sides, tops = middle_tops(subject).T
    camber = _MOST_CAMBER * float(hull_of(subject).solid.size[1])
    for heights, deck in deck_heights(subject, xs):
        yield np.maximum(sides, tops - camber) - heights - 0.05 - 0.015 * deck.value, deck


def rises_above_deck(subject: Facts[Any]) -> bool:
    """Whether any of the hull stands above the deck, such as a poop, a deckhouse or a bulwark."""
    solid, edge = hull_of(subject).solid, (subject.dossier.find(Geometry) or Geometry()).deck_edge
    if edge and solid.high[2] - max(edge.column("z")) > 0.05 + _MOST_CAMBER * solid.size[1]:
        return True
    # A deck edge follows the sheer, which the depth does not.
    excess = [excess for excess, _ in above_deck(subject)]
    return bool(excess and excess[-1].max() > 0)


def extent_of(subject: Facts[Any]) -> tuple[float, Cited]:
    """The x at which the ship starts, and its length: those of the hull, or else the vessel's from 0."""
    geometry = subject.dossier.find(Geometry)
    if geometry and geometry.hull:
        solid = geometry.hull.solid
        return float(solid.low[0]), of_hull(subject, Text("the hull's length"), solid.size[0])
    return 0.0, need(length_of(subject))


def places_aboard(aft: float, length: Cited) -> tuple[float, float]:
    """The least and the greatest x of anything aboard a ship of this extent: up to 10 % and 2 m past an end."""
    margin = 0.1 * length.value + 2
    return aft - margin, aft + length.value + margin


def profile_top(outline: list[tuple[float, float]], aft: float, fore: float) -> float:
    """The greatest height of the profile between two places along the ship; minus infinity where it has none."""
    heights = [z for x, z in outline if aft <= x <= fore]
    for (x0, z0), (x1, z1) in pairwise([*outline, outline[0]]):
        heights += [z0 + (z1 - z0) * (x - x0) / (x1 - x0) for x in (aft, fore) if (x0 - x) * (x1 - x) < 0]
    return max(heights, default=-np.inf)


def of_profile(subject: Facts[Any], name: Text, metres: float) -> Cited:
    """A figure of the windage profile, under this name."""
    return Cited(name, metres, "m", line_of(subject, "geometry", "windage_profile"))
