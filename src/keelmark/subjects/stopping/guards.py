"""Guards on a stopping trial."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.citing import (
    DIGIT,
    WRONG_FILE,
    Cited,
    clash,
    declaration,
    differs,
    in_use,
    need,
    outside,
    stated,
    written,
)
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.reading.rows import Table
from keelmark.subjects.stopping.facts import StoppingFacts
from keelmark.subjects.stopping.physics import chart_abscissa
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.facts import VesselFacts

_FRESH_WATER = 1000.0  # kg/m3
_HARDEST_BRAKING = 1.0  # m/s2
_LEAST_POWER = 8.0  # W for each m² of volume^(2/3) and (m/s)³; half of what a planing boat needs
_PLANES_UNDER = 200.0  # m³; the chart's resistance does not hold for a fast boat
_PARTICULARS = ("vessel.max_", "vessel.length", "vessel.breadth", "vessel.depth")
_NARROWEST = {"two_abreast": 8.0, "three_abreast": 14.0}  # metres, for the narrowest canal barges


@guard("trial-load", StoppingFacts)
def trial_load(trial: StoppingFacts) -> Iterator[Clash]:
    """The load is less than the displacement, and neither is over the vessel's greatest."""
    load, displacement = stated(trial, "load"), need(stated(trial, "displacement"))
    if greatest := of_vessel(trial, "max_displacement"):
        yield from outside(displacement, None, 1.02 * greatest.value, greatest)
    yield from outside(load, None, _FRESH_WATER * displacement.value, displacement)
    deadweight = need(of_vessel(trial, "max_deadweight"))
    yield from outside(load, None, 1.02 * deadweight.value, deadweight)


@guard("trial-lightship", StoppingFacts, explainable=True)
def trial_lightship(trial: StoppingFacts) -> Iterator[Clash]:
    """The displacement less the load is the lightship, within 10 % of the deadweight or 3 % of the displacement."""
    displacement = need(stated(trial, "displacement"))
    deadweight, greatest = need(of_vessel(trial, "max_deadweight")), need(of_vessel(trial, "max_displacement"))
    carried = deadweight.value - _FRESH_WATER * (greatest.value - displacement.value)
    slack = max(0.1 * deadweight.value, 0.03 * _FRESH_WATER * displacement.value)
    why = Text("the rest is the lightship, and ballast counts as load")
    load = stated(trial, "load")
    yield from outside(load, carried - slack, carried + slack, displacement, greatest, deadweight, why=why)


@guard("trial-draught", StoppingFacts)
def trial_draught(trial: StoppingFacts) -> Iterator[Clash]:
    """The draught is less than the depth, and gives the displacement a block coefficient of 0.25 to 1.05."""
    draught = need(stated(trial, "draught"))
    if depth := of_vessel(trial, "depth"):
        yield from outside(draught, None, depth.value, depth)
    length, breadth = need(of_vessel(trial, "length_overall") or length_of(trial)), need(of_vessel(trial, "breadth"))
    box = length.value * breadth.value * draught.value
    yield from outside(stated(trial, "displacement"), 0.25 * box, 1.05 * box, length, breadth, draught)


@guard("trial-water", StoppingFacts, explainable=True)
def trial_water(trial: StoppingFacts) -> Iterator[Clash]:
    """A river with a current of 1 m/s or more is at most 20 m deep."""
    if (current := need(stated(trial, "current"))).value >= 1:
        yield from outside(stated(trial, "water_depth"), None, 20, current)


@guard("trial-gauge", StoppingFacts, keeps_fails=True, explainable=True)
def trial_gauge(trial: StoppingFacts) -> Iterator[Clash]:
    """Trials of one day on one stretch have water levels within 0.5 m of each other."""
    own, level = trial.section, need(stated(trial, "water_level"))
    for other in trial.dossier.subjects(StoppingFacts) if own.date else ():
        if all(getattr(own, key) == getattr(other.section, key) for key in ("date", "river", "stretch", "gauge")):
            yield from differs(level, stated(other, "water_level"), 0.5)


@guard("resistance-chart", StoppingFacts, reach=("stopping_trial.resistance_coefficient",))
def resistance_chart(trial: StoppingFacts) -> Iterator[Clash]:
    """The stated resistance is that of the chart, within the tolerances of the rule file `rhine-resistance`."""
    resistance, displacement = need(stated(trial, "resistance_coefficient")), need(stated(trial, "displacement"))
    breadth, draught = need(of_vessel(trial, "breadth")), need(stated(trial, "draught"))
    entered_at, convention = chart_abscissa(displacement.value, breadth.value, draught.value), trial.dossier.convention

    def narrowest(name: str) -> float:
        own, shipped = convention(name), require(convention(name, shipped=True))
        return min(own, shipped) if isinstance(own, float) else shipped

    # A rule folder may amend the chart. It cannot widen the tolerances, or leave a part of the chart out.
    share, margin = narrowest("resistance_share"), narrowest("resistance_margin")
    end, read = entered_at, convention("resistance_chart", entered_at)
    if not isinstance(read, float):
        end = min(entered_at, require(convention("resistance_chart_end", shipped=True)))
        read = require(convention("resistance_chart", end, shipped=True))
    # Past its end the chart is known only to go on rising, by less than the square.
    beyond, slack = entered_at / end, max(share * read, margin)
    why = Text("the chart gives {read} at {x}", read=show(read, resistance.unit, 3), x=show(end, "m2", 3))
    yield from outside(resistance, read - slack, (read + slack) * beyond**2, displacement, breadth, draught, why=why)


@guard("trial-power", StoppingFacts, explainable=True)
def trial_power(trial: StoppingFacts) -> Iterator[Clash]:
    """The power is at most the vessel's. It is enough for the speed ahead, and at most 50 kW for each m³."""
    power = need(stated(trial, "power"))
    if installed := of_vessel(trial, "power"):
        yield from outside(power, None, 1.05 * installed.value, installed)
    displacement = need(stated(trial, "displacement"))
    yield from outside(power, None, 50_000 * displacement.value, displacement)
    fastest = (power.value / (_LEAST_POWER * displacement.value ** (2 / 3))) ** (1 / 3)
    yield from outside(stated(trial, "speed_ahead"), None, fastest, power, displacement)
    resistance = need(in_use(trial, "resistance_coefficient"))
    if resistance.value and displacement.value > _PLANES_UNDER:  # as if none of the power were lost
        yield from outside(
            stated(trial, "speed_ahead"), None, (power.value / resistance.value) ** (1 / 3), power, resistance
        )


@guard("trial-speeds", StoppingFacts, reach=("stopping_trial.speed_",), keeps_fails=True)
def trial_speeds(trial: StoppingFacts) -> Iterator[Clash]:
    """The vessel is no faster astern than ahead."""
    ahead = need(stated(trial, "speed_ahead"))
    yield from outside(stated(trial, "speed_astern"), None, 1.05 * ahead.value, ahead)


@guard("stopping-distance", StoppingFacts)
def stopping_distance(trial: StoppingFacts) -> Iterator[Clash]:
    """The distance is at least what the vessel runs on while it reverses, at 80 % of its speed, and then needs to
    brake at 1 m/s².
    """
    speed, time = need(in_use(trial, "ground_speed")), need(in_use(trial, "reversal_time"))
    through_water = max(0.0, speed.value - need(stated(trial, "current")).value)
    least = 0.8 * speed.value * time.value + (0.8 * through_water) ** 2 / (2 * _HARDEST_BRAKING)
    yield from outside(in_use(trial, "stopping_distance"), least, None, speed, time)


@guard("log-against-summary", StoppingFacts, keeps_fails=True)
def log_against_summary(trial: StoppingFacts) -> Iterator[Clash]:
    """A stated speed, reversal time or distance is within 10 % of the log's. The distance is at most 2 % longer."""
    for name, least in (("ground_speed", 0.1), ("reversal_time", 2.0), ("stopping_distance", 10.0)):
        if logged := in_use(trial, name):
            yield from differs(stated(trial, name), logged, max(0.1 * logged.value, least))
    logged, own = need(in_use(trial, "stopping_distance")), need(stated(trial, "stopping_distance"))
    if own.value <= 1.1 * logged.value:
        yield from outside(own, None, 1.02 * logged.value + 2, logged)


@guard("log-speeds", StoppingFacts)
def log_speeds(trial: StoppingFacts) -> Iterator[Clash]:
    """After the stop order, the log never shows the vessel half as fast again as in the interval before."""
    log = require(trial.given("log"))
    order = next(index for index, row in enumerate(log) if "A" in (row.point or ""))
    end = next((index for index, row in enumerate(log) if "E" in (row.point or "")), len(log) - 1)
    speeds = [_speed_up_to(log, index) for index in range(max(order, 1), end + 1)]
    for (before, first), (after, second) in pairwise(speeds):
        # A position is good to a few metres, which shows in a short interval.
        yield from outside(after, None, 1.5 * before.value + 3 / first + 3 / second, before, slip=DIGIT)


@guard("log-marks", StoppingFacts, keeps_fails=True, explainable=True)
def log_marks(trial: StoppingFacts) -> Iterator[Clash]:
    """After the point that is used as D, the vessel is no faster than the current. It does not come to D or E from
    a speed that is too high for that.
    """
    log, current = require(trial.given("log")), need(stated(trial, "current"))
    distance, start = require(trial.stopping_distance), next(row for row in log if "A" in (row.point or ""))
    slip = Text("a mark on the wrong row, or a log that is cut off")
    for index, row in enumerate(log):
        marks = row.point or ""
        if "D" in marks and index + 1 < len(log) and math.isclose(abs(row.position - start.position), distance):
            after, seconds = _speed_up_to(log, index + 1)
            yield from outside(after, None, current.value + 0.1 + 3 / seconds, current, slip=slip)
        if index > 1 and ("E" in marks or ("D" in marks and index + 1 == len(log))):
            (before, _), (last, seconds) = _speed_up_to(log, index - 1), _speed_up_to(log, index)
            at_end = 0.0 if "E" in marks else current.value
            why = Text("it ends at point {point}", point=marks[-1])
            most = (1.15 * before.value + 0.5 + at_end) / 2 + 3 / seconds
            yield from outside(last, None, most, before, why=why, slip=slip)


def _speed_up_to(log: Table[Any], index: int) -> tuple[Cited, float]:
    """The mean speed over the interval that ends at this row, and its seconds."""
    a, b = log.rows[index - 1], log.rows[index]
    name = Text("the speed up to this row,")
    return Cited(name, abs(b.position - a.position) / (b.time - a.time), "m/s", log.where(index)), b.time - a.time


@guard("formation", StoppingFacts, explainable=True)
def formation(trial: StoppingFacts) -> Iterator[Clash]:
    """A convoy of two abreast is at least 8 m wide, and one of three 14 m."""
    breadth, kind = need(of_vessel(trial, "breadth")), trial.section.formation or ""
    if breadth.value < _NARROWEST.get(kind, 0):
        named = written(trial, kind, *trial.keys, "formation")
        yield clash(named, [breadth], Text("that convoy is wider"), WRONG_FILE)


@guard("permitted-draught", VesselFacts, reach=("declared.permitted_draught",), explainable=True)
def permitted_draught(vessel: VesselFacts) -> Iterator[Clash]:
    """The permitted draught holds the greatest displacement, and no trial is run deeper."""
    permitted = need(declaration(vessel, "permitted_draught", "m"))
    for draught in filter(None, (stated(trial, "draught") for trial in vessel.dossier.subjects(StoppingFacts))):
        yield from outside(permitted, draught.value - 0.051, None, draught)
    length = of_vessel(vessel, "length_overall") or need(length_of(vessel))
    breadth, greatest = need(of_vessel(vessel, "breadth")), need(of_vessel(vessel, "max_displacement"))
    yield from outside(
        permitted, greatest.value / (1.02 * length.value * breadth.value), None, greatest, length, breadth
    )


@guard("evasive-draught", VesselFacts, reach=("declared.evasive_draught",), explainable=True)
def evasive_draught(vessel: VesselFacts) -> Iterator[Clash]:
    """The draught in an evasive trial is at most the permitted draught, and the depth."""
    for deepest in filter(None, (declaration(vessel, "permitted_draught", "m"), of_vessel(vessel, "depth"))):
        yield from outside(declaration(vessel, "evasive_draught", "m"), None, deepest.value + 0.051, deepest)


@guard("top-speed", VesselFacts, reach=("declared.top_speed",), keeps_fails=True)
def top_speed(vessel: VesselFacts) -> Iterator[Clash]:
    """The top speed is at least 95 % of any speed ahead that a trial has shown."""
    speed = need(declaration(vessel, "top_speed", "km/h"))
    for ahead in filter(None, (stated(trial, "speed_ahead") for trial in vessel.dossier.subjects(StoppingFacts))):
        yield from outside(speed, 0.95 * ahead.value, None, ahead)


@guard("particulars-against-trials", VesselFacts, reach=_PARTICULARS, keeps_fails=True)
def particulars_against_trials(vessel: VesselFacts) -> Iterator[Clash]:
    """What `trial-load` and `trial-draught` find puts the vessel's size in doubt for every other subject too."""
    for trial in vessel.dossier.subjects(StoppingFacts):
        yield from (finding.clash for each in (trial_load, trial_draught) for finding in each.findings(trial))
