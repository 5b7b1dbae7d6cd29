"""The outlines of a hull or a tank from the side and from above, for a drawing."""

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.facts.exhibits import Mark, Plan, Point
from keelmark.hull.flaws import MOST_LISTED, Flaw
from keelmark.hull.solid import Solid
from keelmark.hull.spaces import section_at

SIDE, ABOVE, AHEAD = [0, 2], [0, 1], [1, 2]  # the ship's axes that each view shows


def flat(points: Array, axes: list[int]) -> list[Point]:
    """Points as one view shows them."""
    return [(a, b) for a, b in points.reshape(-1, 3)[:, axes].tolist()]


def silhouettes(solid: Solid, stations: int = 81) -> tuple[list[Point], list[Point]]:
    """The outline from the side and that from above, through sections that lie closest at the ends."""
    xs = solid.centre[0] - np.cos(np.linspace(0, np.pi, stations)) * solid.size[0] / 2
    cuts = [(x, cut) for x in xs.tolist() if len(cut := section_at(solid, x).reshape(-1, 2))]

    def outline(axis: int) -> list[Point]:
        lower, upper = ([(x, float(pick(cut[:, axis]))) for x, cut in cuts] for pick in (np.min, np.max))
        return [*lower, *upper[::-1]]

    return outline(1), outline(0)


def thinned(segments: Array, size: float) -> list[Point]:
    """Segments in a plane, snapped to what a drawing of this size (m) can show, to keep that drawing small."""
    snapped = np.round(segments / (grid := size / 500)) * grid
    return [(a, b) for a, b in snapped[(snapped[:, 0] != snapped[:, 1]).any(axis=1)].reshape(-1, 2).tolist()]


def plan_of(mesh: Solid | None, title: Text) -> Plan:
    """A body alone: from the side, from above, and cut through its middle."""
    side, above = silhouettes(mesh) if mesh else ([], [])
    middle = thinned(section_at(mesh, float(mesh.centre[0])), float(mesh.size[1])) if mesh else []
    views = [Mark("hull", "outline", side)], [Mark("hull", "outline", above)], [Mark("hull", "segments", middle)]
    return Plan(title, *views, Text("From aft, port to the left [m]"))


def flaw_plan(triangles: Array, flaws: list[Flaw], file: str) -> Plan:
    """A mesh that need not be closed, with its flaws numbered."""
    mesh = Solid(triangles) if np.ptp(triangles, axis=(0, 1)).all() else None
    plan = plan_of(mesh, Text("Flaws in {file}", file=file))
    for number, flaw in enumerate(flaws[:MOST_LISTED], 1):
        for marks, axes in zip((plan.profile, plan.plan, plan.section), (SIDE, ABOVE, AHEAD), strict=True):
            marks.append(Mark("flaw", "segments", flat(flaw.edges[:500], axes)))
            marks.append(Mark("flaw", "points", flat(flaw.position, axes), str(number)))
    return plan
