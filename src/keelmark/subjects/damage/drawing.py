"""The subdivision as the annex draws it, and the tables of what a rule set has made of it."""

import math
from collections.abc import Collection, Iterator

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text, join
from keelmark.core.units import show
from keelmark.facts.base import Dossier
from keelmark.facts.exhibits import Axis, Exhibit, Listing, Mark, Plan, Point
from keelmark.facts.lazy import require
from keelmark.hull.flooding.breaches import Breach
from keelmark.hull.spaces import section_at
from keelmark.hull.winding import stretches_at
from keelmark.subjects.damage.rooms import Room, rooms_in
from keelmark.subjects.damage.study import Study
from keelmark.subjects.geometry.outlines import ABOVE, AHEAD, SIDE, flat, silhouettes, thinned

_STRIPS = 24


def _outline(faces: Array, axes: list[int], at: float | None = None) -> list[Point]:
    """The outline in one view, by rays along its second axis. With `at`, it is the section at that x."""
    third = ({0, 1, 2} - set(axes)).pop()
    turned = faces[:, :, [axes[0], third, axes[1]]]
    turned = turned if (third - axes[0]) % 3 == 1 else turned[:, ::-1]
    low, high = turned.min(axis=(0, 1)), turned.max(axis=(0, 1))
    steps = np.unique(turned[np.ptp(turned[..., 0], axis=1) < 1e-6, 0, 0].round(5))[:40]
    places = np.unique(
        np.concatenate([np.linspace(low[0], high[0], _STRIPS) + 1.3e-4, steps - 1e-4, steps + 1e-4, [high[0] - 1e-4]])
    )
    depths = np.linspace(low[1] + 0.71e-4, high[1] - 0.83e-4, 9) if at is None else np.array([at])
    rays, starts, ends = stretches_at(turned, places, depths)
    lower, upper = np.full(len(places), np.inf), np.full(len(places), -np.inf)
    np.minimum.at(lower, rays // len(depths), starts)
    np.maximum.at(upper, rays // len(depths), ends)
    hit = np.isfinite(lower)
    ring = np.concatenate([np.column_stack([places, lower])[hit], np.column_stack([places, upper])[hit][::-1]]).round(3)
    # Points inside a level stretch add nothing.
    is_level = (ring[:, 1] == np.roll(ring[:, 1], 1)) & (ring[:, 1] == np.roll(ring[:, 1], -1))
    return [(a, b) for a, b in ring[~is_level].tolist()]


def _outlines(dossier: Dossier) -> dict[Room | None, tuple[list[Point], list[Point]]]:
    """The profile and the plan of each room, and under None those of the hull."""
    rooms = rooms_in(dossier)
    assert rooms.hull
    found: dict[Room | None, tuple[list[Point], list[Point]]] = {None: silhouettes(rooms.hull)}
    return found | {
        room: (_outline(room.faces, SIDE), _outline(room.faces, ABOVE)) for room in rooms.all if len(room.faces)
    }


def plan_of(study: Study, title: Text, x: float, flooded: Collection[int] = ()) -> Plan:
    """Profile, plan and the section at x, with every room. Only the flooded ones are named, if there are any."""
    rooms, outlines, hull = (
        study.rooms,
        study.condition.dossier.shared(_outlines),
        require(study.condition.hull.shape).solid,
    )
    heading = Text("Section at x = {x} from aft, port to the left [m]", x=show(x, "m"))
    cut = Mark("hull", "segments", thinned(section_at(hull, x), float(hull.size[1])))
    plan = Plan(title, [], [], [], heading)
    for index, room in sorted(enumerate(rooms.all), key=lambda item: -item[1].volume):
        if room in outlines:
            kind = "flooded" if index in flooded else "room" if flooded or room.kind != "tank" else "tank"
            label = room.name[:24] if index in flooded or not flooded else ""
            section = _outline(room.faces, AHEAD, x + 1.7e-4) if room.solid.low[0] < x < room.solid.high[0] else []
            for marks, outline in zip((plan.profile, plan.plan, plan.section), (*outlines[room], section), strict=True):
                marks.append(Mark(kind, "outline", outline, label))
    plan.profile.append(Mark("hull", "outline", outlines[None][0]))
    plan.plan.append(Mark("hull", "outline", outlines[None][1]))
    plan.section.append(cut)
    points = require(study.points)
    openings = points.rows[: len(points.leads), :3] + hull.centre
    for marks, axes in ((plan.profile, SIDE), (plan.plan, ABOVE), (plan.section, AHEAD)):
        marks.append(Mark("opening", "points", flat(openings, axes)))
    return plan


def overview(study: Study) -> Iterator[Exhibit]:
    """The subdivision, the rule set's breaches as they come out for this vessel, and each room's permeability."""
    shape = require(study.condition.hull.shape)
    yield plan_of(study, Text("Subdivision"), shape.midships + 0.011)
    if breaches := require(study.breaches):
        sizes = [Axis(title, "m") for title in (Text("Length"), Text("Width"), Text("Height"))]
        yield Listing(
            Text("Greatest breaches; every lesser one counts too"),
            [Axis(Text("Breach")), Axis(Text("Clause")), *sizes, Axis(Text("Place and bulkheads"))],
            [(title, cite, *_sizes(extent), join("; ", _terms(extent))) for title, cite, extent in breaches],
        )
    shares = zip(study.rooms.all, require(study.permeabilities), strict=True)
    yield Listing(
        Text("Rooms"),
        [Axis(Text("Room")), Axis(Text("Volume in the hull"), "m3"), Axis(Text("Permeability"), "")],
        [(room.name, room.volume, 0.0 if room.use == "solid" else share) for room, share in shares],
    )


def _sizes(breach: Breach) -> list[float | Text]:
    width, height = (breach.depth, breach.span) if breach.through == "side" else (breach.span, breach.depth)
    return [size if math.isfinite(size) else Text("any") for size in (breach.length, width, height)]


def _terms(breach: Breach) -> list[Text]:
    held = {
        Text("forward of x = {x}", x=show(max(breach.aft, -999), "m")): math.isfinite(breach.aft),
        Text("aft of x = {x}", x=show(min(breach.fore, 999), "m")): math.isfinite(breach.fore),
        Text("only the shell"): breach.through == "bottom_shell",
        Text("sound bulkheads breached: {count}", count=breach.bulkheads or 0): breach.bulkheads is not None,
        Text("the engine room's bulkheads hold"): bool(breach.alone),
        Text("not in the engine room"): bool(breach.spared),
        Text("also without bulkheads within {length} of the side", length=show(breach.ignored_within, "m")): bool(
            breach.ignored_within
        ),
        Text("also with the rooms alongside"): breach.alongside,
    }
    return [text for text, holds in held.items() if holds] or [Text("anywhere")]
