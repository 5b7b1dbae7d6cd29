"""The facts of a stopping trial. A log outranks the summary figures."""

from typing import NamedTuple

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.facts.base import Facts
from keelmark.facts.fact import fact
from keelmark.facts.lazy import UnavailableError, lazy, require
from keelmark.subjects.stopping.physics import TrialLog, chart_abscissa
from keelmark.subjects.stopping.section import StoppingTrial


class Logged(NamedTuple):
    """A trial's log.

    Time and distance count from point A. `rows` has the row of each marked point.
    """

    log: TrialLog
    rows: dict[str, int]

    def at(self, point: str) -> tuple[float, float]:
        """The time (s) and the distance (m) at a marked point."""
        return self.log.times[self.rows[point]], self.log.distances[self.rows[point]]


class StoppingFacts(Facts[StoppingTrial]):
    """One stopping trial."""

    kind, model, listed_at = "stopping_trial", StoppingTrial, ("stopping_trials",)
    title = Text("Stopping trial")

    @lazy
    def logged(self) -> Logged:
        """The log, counted from the stop order."""
        rows = require(self.given("log")).rows
        marks = {letter: index for index, row in enumerate(rows) for letter in row.point or ""}
        order, last = rows[marks["A"]], rows[marks.get("E", -1)]
        sign = 1 if last.position >= rows[0].position else -1  # river kilometres may fall
        times, distances = (
            [row.time - order.time for row in rows],
            [sign * (row.position - order.position) for row in rows],
        )
        return Logged(TrialLog(times, distances, times[marks["E"]] if "E" in marks else None), marks)

    @fact("m/s", "Ground speed at the stop order", figure=True)
    def ground_speed(self) -> float | Unknown:
        """From the log's last interval before the order, or else as declared."""

        def from_log() -> float | Unknown:
            log, rows = require(self.logged)
            if rows["A"]:
                return log.speeds[rows["A"] - 1][1]  # the speed is steady until the order
            if self.section.ground_speed is not None:
                return Unknown()
            return self.assumed(
                log.speeds[0][1],
                Text("The log starts at the stop order, so its first interval gives the speed at that moment."),
            )

        return self.first_source("ground_speed", log=from_log, declared=lambda: self.given("ground_speed"))

    @fact("s", "Reversal time, A to C", figure=True)
    def reversal_time(self) -> float | Unknown:
        """From the log's point C, or else as declared."""

        def from_log() -> float | Unknown:
            logged = require(self.logged)
            return (
                logged.at("C")[0]
                if "C" in logged.rows
                else missing(Text("{log}: point C", log=self.dossier.contents.field_name(*self.keys, "log")))
            )

        return self.first_source("reversal_time", log=from_log, declared=lambda: self.given("reversal_time"))

    @fact("kN.s2/m2", "Resistance RT/v²", figure=True)
    def resistance_coefficient(self) -> float | Unknown:
        """As the record has read it from the chart, or else from our own copy. Past its end it must be stated."""

        def from_chart() -> float | Unknown:
            sizes = require(self.given("displacement"), self.vessel("breadth"), self.given("draught"))
            read = self.dossier.convention("resistance_chart", chart_abscissa(*sizes))
            return read if isinstance(read, float) else missing()

        return self.first_source(
            "resistance_coefficient", declared=lambda: self.given("resistance_coefficient"), chart=from_chart
        )

    @lazy
    def standstill(self) -> tuple[float, float]:
        """The time and distance of point D, where the vessel stops in the water.

        It is as marked, unless the log's own speeds show it to lie past the next row.
        """
        logged, current = require(self.logged, self.given("current"))
        found, times = logged.log.slows_to(current, 0.0), logged.log.times
        if "D" in logged.rows:
            following = logged.rows["D"] + 1
            contradicted = following < len(times) - 1 and (found is None or found[0] > times[following])
            if not contradicted:
                return logged.at("D")
            self.note("The log shows way through the water after the marked point D, so that mark is not used.")
        if found is None:
            raise UnavailableError(
                obstacle(
                    "In the log of {row} the speed never falls to the current of {current}. Log on to point E.",
                    row=self.line,
                    current=show(current, "m/s"),
                )
            )
        return found

    @fact("m", "Measured stopping distance, A to D", figure=True)
    def stopping_distance(self) -> float | Unknown:
        """From the log's point D, or else as declared."""
        return self.first_source(
            "stopping_distance",
            log=lambda: require(self.standstill)[1],
            declared=lambda: self.given("stopping_distance"),
        )
