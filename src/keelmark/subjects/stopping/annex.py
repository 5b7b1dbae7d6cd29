"""A stopping trial in the annex."""

from collections.abc import Sequence

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Guide, Listing, Series
from keelmark.subjects.stopping.facts import StoppingFacts

_TIME = Axis(Text("Time from the stop order"), "s")

_DISTANCE = Axis(Text("Distance over the ground"), "m")

_SPEED = Axis(Text("Speed over the ground"), "km/h")


def exhibits(trial: StoppingFacts) -> Sequence[Exhibit]:
    """The speed in each interval of the log, and the charts of distance and speed."""
    if isinstance(logged := trial.logged, Unknown):
        return []
    log, points = logged.log, {letter: logged.at(letter) for letter in logged.rows}
    if not isinstance(trial.standstill, Unknown):
        points["D"] = trial.standstill
    run, points = list(zip(log.times, log.distances, strict=True)), dict(sorted(points.items()))
    current = [] if trial.section.current is None else [Guide(Text("current"), trial.section.current)]
    return [
        Listing(
            Text("Mean speed of each interval"),
            [Axis(Text("Time"), "s"), Axis(Text("Speed"), "km/h")],
            log.speeds[:60],
            across=len(log.speeds) <= 16,
        ),
        Chart(
            Text("Distance against time"),
            _TIME,
            _DISTANCE,
            [Series("", run), Series("", run if len(run) < 60 else [], "dots")],
            callouts=[Callout(letter, point) for letter, point in points.items()],
        ),
        Chart(
            Text("Speed against time"),
            _TIME,
            _SPEED,
            [Series("", log.speeds), Series("", log.speeds if len(run) < 60 else [], "dots")],
            horizontals=current,
            callouts=[Callout(letter, (time, log.speed_at(time))) for letter, (time, _) in points.items()],
        ),
    ]
