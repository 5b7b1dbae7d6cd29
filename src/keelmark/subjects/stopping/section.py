"""A stopping trial of an inland vessel: its summary figures, or the log that they come from."""

import re
from itertools import pairwise
from typing import Annotated

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text
from keelmark.facts.quantities import Current, Mass, Power, Size, Speed, Volume
from keelmark.facts.sections import UNIQUE_NAMES, NamedSection
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Cell, Choice, Date, Measure, Name, Parsed, YesNo
from keelmark.reading.table import TableOf

POINTS = "ABCDE"
FORMATIONS = Choice(
    {
        "single_file": Text("Motor vessel or single file"),
        "two_abreast": Text("Two abreast"),
        "three_abreast": Text("Three abreast"),
    }
)
PROPULSIONS = Choice(
    {
        "modern_nozzle": Text("Modern nozzle"),
        "classic_nozzle": Text("Classic nozzle"),
        "open_propeller": Text("Open propeller"),
        "rudder_propeller_nozzle": Text("Rudder propeller in a nozzle"),
        "rudder_propeller_open": Text("Open rudder propeller"),
    }
)


class Clock(Measure):
    """Seconds, or a watch's m:ss or h:mm:ss."""

    def read(self, cell: Cell) -> float:
        """The time in seconds."""
        if watch := re.fullmatch(r"(?:(\d{1,2}):)?(\d{1,3}):([0-5]\d(?:[.,]\d+)?)", cell.text.strip()):
            return int(watch[1] or 0) * 3600 + int(watch[2]) * 60 + float(watch[3].replace(",", "."))
        seconds = super().read(cell)
        assert isinstance(seconds, float)
        return seconds


def _points(text: str) -> str:
    letters = re.sub(r"[\s,/+=]", "", text.upper())
    if not letters or not set(letters) <= set(POINTS):
        raise ValueError(
            Text("{text} is not a point of the trial. Write A, B, C, D or E, or leave it empty.", text=quoted(text))
        )
    return "".join(sorted(letters))


class LogRow(Section):
    """Where the vessel was at one moment, and any point of the trial that this is."""

    time: Annotated[float, Clock("s", bare=True, least=-1e5, most=1e5)] = required("Time")
    position: Annotated[float, Measure("m", bare=True, least=-3e6, most=3e6)] = required("Position")
    point: Annotated[str, Parsed(_points)] | None = entry("Point")


def _log(table: Table[LogRow], context: Context) -> Table[LogRow]:
    rows, places = table.rows, table.places
    for index, (before, row) in enumerate(pairwise(rows), 1):
        if row.time <= before.time:
            raise refusal(
                Text(
                    "time runs backwards or stands still after line {line}. Correct this row, or the order of the "
                    "rows.",
                    line=places[index - 1].line,
                ),
                places[index],
            )
    marks = [(letter, index) for index, row in enumerate(rows) for letter in row.point or ""]
    for (earlier, _), (letter, index) in pairwise(marks):
        if letter <= earlier:
            raise refusal(
                Text(
                    "point {letter} follows {earlier}. Mark each once, in the order A to E.",
                    letter=letter,
                    earlier=earlier,
                ),
                places[index],
            )
    if not marks or marks[0][0] != "A" or len(rows) - marks[0][1] < 3:
        raise refusal(Text("the log needs point A, the stop order, and two or more rows after it. Mark it."), places[0])
    last = dict(marks).get("E", len(rows) - 1)
    heading = rows[last].position - rows[0].position
    for index in range(1, last + 1):
        if (rows[index].position - rows[index - 1].position) * heading < 0 or not heading:
            raise refusal(Text("the position turns back before point E. Correct this row, or mark E."), places[index])
    return table


class StoppingTrial(NamedSection):
    """The circumstances and the measurements of one stopping trial."""

    date: Date | None = entry("Date")
    river: Name | None = entry("River or waterway")
    stretch: Name | None = entry("Stretch")
    gauge: Name | None = entry("Gauge")
    water_level: Annotated[float, Measure("m", least=-20, most=999)] | None = entry("Water level at the gauge")
    formation: Annotated[str, FORMATIONS] | None = entry("Formation")
    propulsion: Annotated[str, PROPULSIONS] | None = entry("Propulsion")
    power: Power | None = entry("Power of the engines")
    load: Mass | None = entry("Load during the trial")
    displacement: Volume | None = entry("Displacement during the trial")
    draught: Size | None = entry("Draught")
    water_depth: Size | None = entry("Water depth")
    current: Current | None = entry("Current")
    slope: Annotated[float, Measure("m/km", least=0, most=20)] | None = entry("Slope of the river")
    ground_speed: Current | None = entry("Ground speed at the stop order")
    reversal_time: Annotated[float, Measure("s", bare=True, positive=True, most=999)] | None = entry(
        "Reversal time, A to C"
    )
    stopping_distance: Annotated[float, Measure("m", bare=True, positive=True, most=9999)] | None = entry(
        "Measured stopping distance, A to D"
    )
    log: Annotated[Table[LogRow], TableOf(_log, spare_columns=True)] | None = entry("Log")
    resistance_coefficient: Annotated[float, Measure("kN.s2/m2", positive=True, most=999)] | None = entry(
        "Resistance RT/v², from the chart"
    )
    speed_ahead: Speed | None = entry("Speed ahead through the water")
    speed_astern: Speed | None = entry("Speed astern through the water")
    manoeuvrable: YesNo | None = entry("Under control throughout")
    requested_displacement: Volume | None = entry("Displacement applied for")


class Entries(Section):
    """What this subject adds to the top level of a record."""

    stopping_trials: Annotated[tuple[StoppingTrial, ...], UNIQUE_NAMES] = entry("Stopping trial", ())
