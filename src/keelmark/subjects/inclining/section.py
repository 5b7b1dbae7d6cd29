"""An inclining test. Shifts and deflections are per move, positive to starboard."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from keelmark.facts.quantities import Moment, Position, Size, WaterDensity
from keelmark.facts.sections import NamedSection
from keelmark.reading.model import EntryError, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Date, Measure
from keelmark.reading.table import TableOf
from keelmark.subjects.weights.section import WeightsOrNone

Deflection = Annotated[float, Measure("mm", least=-5000, most=5000)]


class DraughtReading(Section):
    x: Position = required("From the aft perpendicular", "Uit de achterloodlijn", also="position")
    port: Position = required("Port", "Bakboord", also="ps|bb|backbord")
    starboard: Position = required("Starboard", "Stuurboord", also="sb|stb|steuerbord")


class Move(Section):
    mass: Annotated[float, Measure("t", bare=True, positive=True, most=9999)] = required(
        "Mass", "Gewicht", also="weight|massa|masse"
    )
    shift: Position = required("Shift", "Verplaatsing", also="distance|afstand|verschiebung")
    deflections: tuple[Deflection, ...] = required("Deflections", "Uitslagen", also="deflection|uitslag|ausschlag")

    @model_validator(mode="after")
    def _heels_with_the_weight(self) -> Self:
        if not self.shift or any(deflection * self.shift <= 0 for deflection in self.deflections):
            raise ValueError(
                "the shift and each deflection must have one sign, and not be zero. "
                "Give them per move, not added up, and positive to starboard."
            )
        return self


class IncliningTest(NamedSection):
    date: Date | None = entry("Date", "Datum")
    water_density: WaterDensity | None = entry("Water density", "Soortelijke massa water")
    draughts: Annotated[Table[DraughtReading], TableOf(adds_up=True)] | None = entry(
        "Draught readings", "Afgelezen diepgangen"
    )
    pendulum_lengths: Annotated[tuple[Size, ...], Field(min_length=1, max_length=10)] | None = entry(
        "Pendulum lengths", "Slingerlengten"
    )
    moves: Annotated[Table[Move], TableOf(listed="deflections", adds_up=True)] | None = entry("Moves", "Verplaatsingen")
    free_surface_moment: Moment | None = entry(
        "Free-surface moment during the test", "Vrijvloeistofmoment bij de proef"
    )
    remove: WeightsOrNone | None = entry("Weights to remove", "Af te trekken gewichten")
    add: WeightsOrNone | None = entry("Weights to add", "Toe te voegen gewichten")

    @model_validator(mode="after")
    def _every_pendulum_is_read(self) -> Self:
        for index, move in enumerate(self.moves or ()):
            if self.pendulum_lengths and len(move.deflections) != len(self.pendulum_lengths):
                message = f"has {len(move.deflections)} deflections for {len(self.pendulum_lengths)} pendulums."
                raise EntryError(f"{message} Give one for each.", "moves", index)
        if self.draughts and max(self.draughts.column("x")) - min(self.draughts.column("x")) < 0.01:
            raise EntryError("a waterline needs readings at two or more places along the ship. Add one.", "draughts")
        return self


class Entries(Section):
    """What this subject adds to the top level of a record."""

    inclining_test: IncliningTest | None = entry("Inclining test", "Hellingproef")
