"""The hull as the annex draws it."""

import numpy as np

from keelmark.core.translation import Text
from keelmark.facts.base import Dossier
from keelmark.facts.exhibits import Axis, Chart, Series
from keelmark.hull.solid import Solid
from keelmark.subjects.geometry.facts import hull_in


def drawings(dossier: Dossier) -> list[Chart]:
    """The body plan, if the record has a hull."""
    return [body_plan(hull.solid)] if (hull := hull_in(dossier)) else []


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
