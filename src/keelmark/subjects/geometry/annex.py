"""The hull as the annex draws it."""

from collections.abc import Sequence

import numpy as np

from keelmark.core.translation import Text
from keelmark.facts.base import Dossier
from keelmark.facts.exhibits import Axis, Callout, Chart, Series
from keelmark.hull.solid import Solid
from keelmark.hull.spaces import section_at
from keelmark.subjects.geometry.section import Geometry

_MOST_NAMED = 6  # openings; more names would hide each other


def drawings(dossier: Dossier) -> list[Chart]:
    """The side view and the body plan, if the record has a hull."""
    geometry = dossier.find(Geometry)
    if geometry is None or geometry.hull is None:
        return []
    marked = []
    if profile := geometry.windage_profile:
        marked.append(Series(Text("Windage profile"), [(p.x, p.z) for p in (*profile, profile.rows[0])], "dashed"))
    if edge := geometry.deck_edge:
        marked.append(Series(Text("Deck edge"), [(p.x, p.z) for p in edge], "dots"))
    openings = [Callout(row.name or "", (row.x, row.z)) for row in (geometry.openings or ())]
    return [side_view(geometry.hull.solid, marked, openings), body_plan(geometry.hull.solid)]


def side_view(solid: Solid, marked: Sequence[Series] = (), points: Sequence[Callout] = ()) -> Chart:
    """The outline of the hull as seen from starboard, with the bow to the right."""
    stations = solid.low[0] + solid.size[0] * (1 - np.cos(np.linspace(0, np.pi, 61))) / 2
    heights = [(float(x), cut[..., 1]) for x in stations if (cut := section_at(solid, float(x))).size]
    outline = [(x, float(z.min())) for x, z in heights] + [(x, float(z.max())) for x, z in reversed(heights)]
    return Chart(
        Text("Side view"),
        Axis(Text("From the aft perpendicular, forward"), "m"),
        Axis(Text("Above the base line"), "m"),
        [Series(Text("Hull"), [*outline, *outline[:1]]), *marked],
        callouts=points if len(points) <= _MOST_NAMED else [point._replace(label="") for point in points],
        to_scale=True,
    )


def body_plan(solid: Solid) -> Chart:
    """The after body to the left and the fore body to the right, each showing its own side of the hull."""
    ahead, segments = np.array([1.0, 0, 0]), []
    for station in np.linspace(-0.499, 0.499, 21):
        cut = solid.section(ahead, station * solid.size[0])[..., 1:] * (-1, 1)
        middle = -solid.centre[1]
        beyond = (cut[..., 0] - middle) * (1 if station > 1e-9 else -1) < 0
        if abs(station) > 1e-9:
            cut[..., 0] = np.where(beyond, middle, cut[..., 0])
            cut = cut[~beyond.all(axis=1)]
        # Snapped to what a drawing can show, which keeps a fine mesh's drawing small.
        grid = solid.size[1] / 1000
        cut = np.round(cut / grid) * grid
        segments.append(cut[(cut[:, 0] != cut[:, 1]).any(axis=1)].reshape(-1, 2))
    return Chart(
        Text("Body plan"),
        Axis(Text("After body | fore body"), "m"),
        Axis(Text("Above the base line"), "m"),
        [Series("", [(y, z) for y, z in np.concatenate(segments).tolist()], "segments")],
        to_scale=True,
    )
