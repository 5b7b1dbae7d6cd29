"""The facts of a stopping trial. A log outranks the summary figures."""

from collections.abc import Sequence
from typing import NamedTuple

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Facts, UnavailableError, fact, known, lazy
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Guide, Listing, Series
from keelmark.subjects.stopping.physics import TrialLog
from keelmark.subjects.stopping.section import StoppingTrial

_TIME = Axis(Text("Time from the stop order", "Tijd na het stopbevel"), "s")
_DISTANCE = Axis(Text("Distance over the ground", "Weg over de grond"), "m")
_SPEED = Axis(Text("Speed over the ground", "Snelheid over de grond"), "km/h")


class Logged(NamedTuple):
    """Time and distance count from point A. `rows` has the row of each marked point."""

    log: TrialLog
    rows: dict[str, int]

    def at(self, point: str) -> tuple[float, float]:
        return self.log.times[self.rows[point]], self.log.distances[self.rows[point]]


class StoppingFacts(Facts[StoppingTrial]):
    kind, model, listed_at = "stopping_trial", StoppingTrial, ("stopping_trials",)
    title = Text("Stopping trial", "Stopproef")

    @lazy
    def _logged(self) -> Logged:
        rows = known(self.given("log")).rows
        marks = {letter: index for index, row in enumerate(rows) for letter in row.point or ""}
        order, last = rows[marks["A"]], rows[marks.get("E", -1)]
        sign = 1 if last.position >= rows[0].position else -1  # river kilometres may fall
        times, distances = (
            [row.time - order.time for row in rows],
            [sign * (row.position - order.position) for row in rows],
        )
        return Logged(TrialLog(times, distances, times[marks["E"]] if "E" in marks else None), marks)

    @fact("m/s", "Ground speed at the stop order", "Snelheid over de grond bij het stopbevel", figure=True)
    def ground_speed(self) -> float | Unknown:
        def from_log() -> float | Unknown:
            log, rows = known(self._logged)
            if rows["A"]:
                return log.speeds[rows["A"] - 1][1]  # the speed is steady until the order
            if self.section.ground_speed is not None:
                return Unknown()
            return self.assumed(
                log.speeds[0][1],
                "The log starts at the stop order, so its first interval gives the speed at that moment.",
                "De meetstaat begint bij het stopbevel; het eerste interval geeft daarom de snelheid op dat moment.",
            )

        return self.ranked("ground_speed", log=from_log, declared=lambda: self.given("ground_speed"))

    @fact("s", "Reversal time, A to C", "Omkeertijd, A tot C", figure=True)
    def reversal_time(self) -> float | Unknown:
        def from_log() -> float | Unknown:
            logged = known(self._logged)
            return logged.at("C")[0] if "C" in logged.rows else self.missing("log: point C")

        return self.ranked("reversal_time", log=from_log, declared=lambda: self.given("reversal_time"))

    @lazy
    def _standstill(self) -> tuple[float, float]:
        """Point D: as marked, unless the log's own speeds show it to lie past the next row."""
        logged, current = known(self._logged, self.given("current"))
        found, times = logged.log.slows_to(current, 0.0), logged.log.times
        if "D" in logged.rows:
            following = logged.rows["D"] + 1
            contradicted = following < len(times) - 1 and (found is None or found[0] > times[following])
            if not contradicted:
                return logged.at("D")
            self.note(
                "The log shows way through the water after the marked point D, so that mark is not used.",
                "De meetstaat toont na het aangegeven punt D nog vaart door het water; dat punt is niet gebruikt.",
            )
        if found is None:
            raise UnavailableError(
                obstacle(
                    "In the log of {row} the speed never falls to the current of {current}. Log on to point E.",
                    "In de meetstaat van {row} daalt de snelheid niet tot de stroom ({current}). Meet door tot E.",
                    row=self.line,
                    current=show(current, "m/s"),
                )
            )
        return found

    @fact("m", "Measured stopping distance, A to D", "Gemeten stopweg, A tot D", figure=True)
    def stopping_distance(self) -> float | Unknown:
        return self.ranked(
            "stopping_distance",
            log=lambda: known(self._standstill)[1],
            declared=lambda: self.given("stopping_distance"),
        )

    def exhibits(self) -> Sequence[Exhibit]:
        if isinstance(logged := self._logged, Unknown):
            return []
        log, points = logged.log, {letter: logged.at(letter) for letter in logged.rows}
        if not isinstance(self._standstill, Unknown):
            points["D"] = self._standstill
        run, points = list(zip(log.times, log.distances, strict=True)), dict(sorted(points.items()))
        current = [] if self.section.current is None else [Guide(Text("current", "stroom"), self.section.current)]
        return [
            Listing(
                Text("Mean speed of each interval", "Gemiddelde snelheid per interval"),
                [Axis(Text("Time", "Tijd"), "s"), Axis(Text("Speed", "Snelheid"), "km/h")],
                log.speeds[:60],
                across=len(log.speeds) <= 16,
            ),
            Chart(
                Text("Distance against time", "Weg-tijddiagram"),
                _TIME,
                _DISTANCE,
                [Series("", run), Series("", run if len(run) < 60 else [], "dots")],
                callouts=[Callout(letter, point) for letter, point in points.items()],
            ),
            Chart(
                Text("Speed against time", "Snelheid-tijddiagram"),
                _TIME,
                _SPEED,
                [Series("", log.speeds), Series("", log.speeds if len(run) < 60 else [], "dots")],
                horizontals=current,
                callouts=[Callout(letter, (time, log.speed_at(time))) for letter, (time, _) in points.items()],
            ),
        ]
