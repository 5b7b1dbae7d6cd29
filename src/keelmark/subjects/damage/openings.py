"""The points that limit a damaged ship: openings with the rooms that they lead into, and the deck edge."""

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.unknowns import Unknown
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.hull.overlaps import lies_within
from keelmark.subjects.damage.rooms import Rooms
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.intact.heights import ConditionHeights

_UNPROTECTED, _WEATHERTIGHT, _DECK = 0, 1, 2
_AROUND = 0.03 * np.array([[1, 0.1, 0.2], [-1, 0.1, 0.2], [0.1, 1, 0.2], [0.1, -1, 0.2], [0.1, 0.2, 1], [0.1, 0.2, -1]])


class Points:
    """Rows of x, y, z from the hull's centre and a kind, as the kernel takes them.

    `leads` has for each opening the rooms behind it, and none where the record does not say. `lacks_deck` asks for the
    deck edge where the record has none.
    """

    def __init__(self, condition: ConditionFacts, rooms: Rooms) -> None:
        shape = require(condition.hull.shape)
        require(shape.limiting_points("flooding_angle"))
        rows, self.leads = list[tuple[float, ...]](), list[frozenset[int]]()
        for opening in (each for each in shape.geometry.openings or () if each.closure != "watertight"):
            into = rooms.index[same_name(opening.into)] if opening.into else None
            into = into if into in rooms.floodable else None
            twin = [(-opening.y, _mirror_image(rooms, into))] if opening.mirrored else []
            for y, room in [(opening.y, into), *twin]:
                rows.append(
                    (opening.x, y, opening.z, _WEATHERTIGHT if opening.closure == "weathertight" else _UNPROTECTED)
                )
                self.leads.append(frozenset() if room is None else _rooms_at(rooms, np.array(rows[-1][:3])) | {room})
        sheer, edge = shape.open_sheer, shape.limiting_points("deck_edge_angle")
        if sheer is not None and shape.geometry.deck == "open":
            sheer = _whole_deck(condition, sheer)
        rows += [(*point, _UNPROTECTED) for point in (sheer.tolist() if sheer is not None else ())]
        self.lacks_deck = edge if isinstance(edge, Unknown) else None
        if not isinstance(edge, Unknown):
            rows += [(*point, _DECK) for point in _whole_deck(condition, edge).tolist()]
        self.rows: Array = np.array(rows, float).reshape(-1, 4) - (*shape.solid.centre, 0)
        self._tied = [(row, leads) for row, leads in enumerate(self.leads) if leads]

    def counted(self, flooded: frozenset[int], skipped: frozenset[int] = frozenset()) -> Array:
        """An opening into rooms that are flooded already limits nothing. Nor do the `skipped` rows."""
        idle = [row for row, leads in self._tied if leads <= flooded or row in skipped]
        return np.delete(self.rows, idle, axis=0) if idle else self.rows

    def immersed(self, flooded: frozenset[int], up: Array, level: float) -> frozenset[int]:
        """The openings under this waterline through which a known room would flood."""
        return frozenset(row for row, leads in self._tied if not leads <= flooded and self.rows[row, :3] @ up < level)


def _mirror_image(rooms: Rooms, index: int | None) -> int | None:
    """The room that the twin of a mirrored opening leads into. Without one, that twin counts in every damage."""
    if index is None or not len(rooms.all[index].faces):
        return None
    own = rooms.all[index].solid
    mirrored, near = own.centroid * (1, -1, 1), 0.01 * float(own.size.min()) + 0.005
    for other in rooms.floodable:
        solid = rooms.all[other].solid
        if abs(solid.volume / own.volume - 1) < 0.02 and np.abs(solid.centroid - mirrored).max() < near:
            return other
    return None


def _rooms_at(rooms: Rooms, point: Array) -> frozenset[int]:
    """For an opening inside the hull, such as a door in a bulkhead, the rooms on both sides of it."""
    assert rooms.hull
    if (point > rooms.hull.high).any() or not all(lies_within(p, rooms.hull.triangles) for p in point + _AROUND):
        return frozenset()
    solids = ((index, rooms.all[index].solid) for index in rooms.floodable)
    near = ((index, solid) for index, solid in solids if (np.abs(point - solid.centre) < solid.size / 2 + 0.05).all())
    return frozenset(index for index, solid in near if any(lies_within(p, solid.triangles) for p in point + _AROUND))


def _whole_deck(condition: ConditionFacts, edge: Array) -> Array:
    """A damaged ship trims far, so a deck edge that stops short runs on level to the ends of the hull."""
    solid = require(condition.hull.shape).solid
    aft, fore = edge[edge[:, 0].argmin()], edge[edge[:, 0].argmax()]
    ends = [(solid.low[0], 0.0, aft[2]), (solid.high[0], 0.0, fore[2])]
    return np.unique(np.concatenate([edge, ends, condition.shared(ConditionHeights).top]), axis=0)
