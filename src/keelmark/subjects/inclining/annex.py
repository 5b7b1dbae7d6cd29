"""An inclining test in the annex."""

import math
from collections.abc import Sequence

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Listing, Series
from keelmark.subjects.inclining.facts import IncliningFacts


def exhibits(test: IncliningFacts) -> Sequence[Exhibit]:
    """The heel after each move, and the chart of moment against heel."""
    if isinstance(readings := test.readings, Unknown):
        return []
    tangents, moment = readings.mean_tangents, Axis(Text("Heeling moment"), "t.m")
    per_move = [None] * (len(tangents) - 1) if isinstance(test.gm_per_move, Unknown) else test.gm_per_move
    return [
        Listing(
            Text("After each move"),
            [
                Axis(Text("Move")),
                moment,
                Axis(Text("Heel"), "deg"),
                Axis(Text("GM"), "m"),
            ],
            [(n, readings.moments[n], math.atan(tangents[n]), gm) for n, gm in enumerate(per_move, 1)],
        ),
        Chart(
            Text("Moment against heel"),
            Axis(Text("Tangent of the heel"), ""),
            moment,
            [
                Series(
                    Text("least squares"),
                    [(t, readings.line(t)) for t in (min(tangents), max(tangents))],
                ),
                Series(Text("readings"), readings.points, "dots"),
            ],
            callouts=[Callout(str(n), point) for n, point in enumerate(zip(tangents, readings.moments, strict=True))][
                :20
            ],
        ),
    ]
