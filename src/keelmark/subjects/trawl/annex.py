"""A tow in the annex."""

from collections.abc import Sequence

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.facts.exhibits import Axis, Chart, Exhibit, Listing, Point, Series
from keelmark.facts.lazy import require
from keelmark.subjects.trawl.facts import BY_TIP, TowFacts
from keelmark.subjects.trawl.seaway import TIPS

_TIME = Axis(Text("Time"), "s")


def exhibits(tow: TowFacts) -> Sequence[Exhibit]:
    """The warp's tension, the gear's height and the warp's shape. In a sea, those are for the worse tip."""
    run = require(tow.runs)[tow.worse_side]
    highest, last = ([(x, z) for x, z in shape.tolist()] for shape in run.shapes)
    shapes = [Series(Text("at the end"), last), Series("", last, "dots")]
    if run.jump_height:
        shapes.append(Series(Text("at the highest jump"), highest, "second"))
    tension, height = (
        Text("Tension at the top"),
        Text("Height of the gear"),
    )
    return [
        *_tips(tow),
        Chart(
            tension,
            _TIME,
            Axis(Text("Tension"), "kN"),
            [Series("", _thinned(run.time, run.tension, 100))],
        ),
        Chart(height, _TIME, Axis(Text("Height"), "m"), [Series("", _thinned(run.time, run.height, 1e-4))]),
        Chart(
            Text("Shape of the warp"),
            Axis(Text("Ahead of the gear"), "m"),
            Axis(Text("Above the bed"), "m"),
            shapes,
        ),
    ]


def _tips(tow: TowFacts) -> list[Exhibit]:
    if not tow.section.sea:
        return []
    columns = [Axis(Text("Boom")), *(Axis(*about) for about in BY_TIP.values())]
    rows = [[title, *tow.of_tip(side)] for side, title in TIPS.items()]
    return [Listing(Text("Both boom tips; the charts are for the {tip}", tip=TIPS[tow.worse_side]), columns, rows)]


def _thinned(time: Array, values: Array, resolution: float) -> list[Point]:
    """The lowest and highest of each stretch, so that no peak is lost. Rounded, so that a steady value draws flat."""
    stretches = np.array_split(np.arange(len(time)), min(len(time), 400))
    kept = sorted({int(part[pick(values[part])]) for part in stretches for pick in (np.argmin, np.argmax)})
    return list(zip(time[kept].tolist(), (np.round(values[kept] / resolution) * resolution).tolist(), strict=True))
