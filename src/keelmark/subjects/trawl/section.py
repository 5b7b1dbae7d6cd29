"""A beam trawler's gear and its tows. Warp figures are for all its parts together, except the breaking load."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from keelmark.core.errors import refusal
from keelmark.core.translation import Text, in_context
from keelmark.facts.contents import Contents
from keelmark.facts.quantities import (
    Along,
    Coefficient,
    Current,
    Displacement,
    Height,
    Position,
    Power,
    Size,
    SmallMass,
)
from keelmark.facts.sections import NONE_IS_ABSENT, UNIQUE_NAMES, Fault, NamedSection
from keelmark.reading.model import Context, EntryError, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Count, Measure, Name
from keelmark.reading.table import TableOf, ascending
from keelmark.subjects.loading.consistency import unknown_condition

MOST_SEGMENTS, MOST_TOWS, LONGEST_TOW = 100, 50, 3600

Force = Annotated[float, Measure("N", least=0, most=1e8, none_is_zero=True)]
SignedForce = Annotated[float, Measure("N", least=-1e8, most=1e8)]
Strength = Annotated[float, Measure("kN", positive=True, most=1e7)]
LineMass = Annotated[float, Measure("kg/m", positive=True, most=999)]
LineDrag = Annotated[float, Measure("kg/m2", least=0, most=1e5)]
BodyDrag = Annotated[float, Measure("kg/m", least=0, most=1e6)]
LineDamping = Annotated[float, Measure("N.s/m2", least=0, most=1e4, none_is_zero=True)]
Period = Annotated[float, Measure("s", bare=True, least=0.5, most=999)]
Amplitude = Annotated[float, Measure("m", bare=True, least=0, most=30, none_is_zero=True)]


class PropulsionRow(Section):
    """The ship's own resistance and its thrust, at one speed."""

    speed: Current = required("Speed")
    resistance: Force = required("Resistance")
    thrust: Force = required("Thrust")


class LiftedChainRow(Section):
    """The weight of chain that hangs from the gear at one height above the bed."""

    height: Height = required("Height")
    weight: Force = required("Weight")
    speed_correction: SignedForce = required("Speed correction")


class MotionRow(Section):
    """Where the boom tip was at one moment."""

    time: Annotated[float, Measure("s", bare=True, least=-1e6, most=1e6)] = required("Time")
    surge: Position = required("Surge")
    heave: Position = required("Heave")


class Ship(Section):
    """The trawler that tows the gear."""

    mass: Displacement | None = entry("Mass, with added mass")
    wave_resistance: Force | None = entry("Added resistance in waves")
    propulsion: (
        Annotated[Table[PropulsionRow], TableOf(lambda t, _: ascending(t, "speed"), spare_columns=True)] | None
    ) = entry("Resistance and thrust")
    thrust_at_power: Power | None = entry("Power for that thrust")


class Line(Section):
    """A wire or a chain between two points of the gear."""

    length: Size | None = entry("Length")
    stiffness: Strength | None = entry("Axial stiffness EA")
    normal_drag: LineDrag | None = entry("Drag across")
    tangential_drag: LineDrag | None = entry("Drag along")


class Warp(Line):
    """The line from the boom tip to the block."""

    segments: Annotated[Count, Field(ge=1, le=MOST_SEGMENTS)] | None = entry("Segments")
    parts: Annotated[Count, Field(ge=1, le=8)] | None = entry("Parts")
    breaking_load: Strength | None = entry("Breaking load of one part")
    top_stiffness: Strength | None = entry("EA of the top segment")
    mass_x: LineMass | None = entry("Mass with added mass, horizontal")
    mass_z: LineMass | None = entry("Mass with added mass, vertical")
    weight: Annotated[float, Measure("N/m", least=0, most=1e4)] | None = entry("Weight in water")
    damping: LineDamping | None = entry("Linear damping")


class Block(Section):
    """The block between the warp and the bridle."""

    mass: SmallMass | None = entry(in_context("mechanics", "Mass"))
    weight: Force | None = entry("Weight in water")
    normal_drag: BodyDrag | None = entry("Drag across")
    tangential_drag: BodyDrag | None = entry("Drag along")


class OnTheBed(Section):
    """A part of the gear that drags over the bed."""

    weight: Force | None = entry("Weight in water")
    friction: Coefficient | None = entry("Friction on the bed")


class Beam(OnTheBed):
    """The beam with its shoes."""

    mass: SmallMass | None = entry("Mass, with added mass")
    drag_x: BodyDrag | None = entry("Drag, horizontal")
    drag_z: BodyDrag | None = entry("Drag, vertical")


class Net(Section):
    """The net behind the beam."""

    drag: BodyDrag | None = entry("Drag")
    drag_per_lift: LineDrag | None = entry("More drag for each metre of lift")


class Chains(OnTheBed):
    """The tickler chains and the ground rope."""

    lifted: (
        Annotated[Table[LiftedChainRow], TableOf(lambda t, _: ascending(t, "height"), spare_columns=True)] | None
    ) = entry("Lifted chain")
    table_speeds: Annotated[tuple[Current, ...], Field(min_length=2, max_length=2)] | None = entry(
        "Speeds of that weight and of its correction"
    )

    @model_validator(mode="after")
    def _two_speeds(self) -> Self:
        if self.table_speeds and self.table_speeds[1] - self.table_speeds[0] < 0.01:
            raise EntryError(Text("the second speed must be the higher. Correct them."), "table_speeds")
        return self


class Gear(Section):
    """All that is towed over the bed on one side."""

    mass: SmallMass | None = entry("Mass, with added mass")
    beam: Beam | None = entry("Beam and shoes")
    net: Net | None = entry("Net")
    chains: Chains | None = entry("Tickler chains and ground rope")
    roller: OnTheBed | None = entry("Roller")


class Seabed(Section):
    """The bed, as a spring with a damper."""

    stiffness: Annotated[float, Measure("kN/m", positive=True, most=1e7)] | None = entry("Stiffness")
    damping: Annotated[float, Measure("N.s/m", least=0, most=1e8)] | None = entry("Damping")


class Boom(Section):
    """The boom that the warp runs from."""

    y: Position = required("Tip off the centre plane")
    x: Along | None = entry("Tip from the aft perpendicular")
    z: Size | None = entry("Tip above the base line")


def _series(table: Table[MotionRow], context: Context) -> Table[MotionRow]:
    if len(table) < 4:
        raise refusal(Text("a measured motion needs four or more rows. Give the whole series."), table.places[0])
    return ascending(table, "time")


class BoomTip(Section):
    """How the boom tip moves: regularly, by amplitudes and periods, or as a measured `series`."""

    surge: Amplitude | None = entry("Surge amplitude")
    surge_period: Period | None = entry("Surge period")
    heave: Amplitude | None = entry("Heave amplitude")
    heave_period: Period | None = entry("Heave period")
    series: Annotated[Table[MotionRow], TableOf(_series, spare_columns=True)] | None = entry("Measured motion")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if self.series and self.model_fields_set != {"series"}:
            raise EntryError(Text("cannot go with amplitudes or periods. Give one kind of motion."), "series")
        return self


class SeaState(Section):
    """The waves of a tow, by Beaufort number or by height and period, and how the ship goes through them."""

    beaufort: Annotated[Count, Field(le=12)] | None = entry("Beaufort number")
    significant_height: Annotated[float, Measure("m", bare=True, positive=True, most=20)] | None = entry(
        "Significant wave height"
    )
    zero_crossing_period: Period | None = entry("Mean zero-crossing period")
    heading: Annotated[float, Measure("deg", bare=True, least=-180, most=360)] | None = entry(
        "Heading: 180° is a head sea, and 90° comes from starboard"
    )
    speed: Annotated[float, Measure("kn", least=0, most=60)] | None = entry("Speed through the water")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if self.beaufort is not None and (self.significant_height or self.zero_crossing_period):
            raise EntryError(Text("cannot go with a height or a period. Give the sea in one way."), "beaufort")
        return self


class Tow(NamedSection):
    """One tow to simulate."""

    line_depth_ratio: Annotated[float, Measure("", least=1.05, most=50)] | None = entry(
        "Line length over the tip's height above the bed"
    )
    boom_tip: Annotated[BoomTip | None, NONE_IS_ABSENT] = entry("Motion of the boom tip")
    duration: Annotated[float, Measure("s", bare=True, positive=True, most=LONGEST_TOW)] | None = entry("Duration")
    sea: Annotated[SeaState | None, NONE_IS_ABSENT] = entry("Sea")

    @model_validator(mode="after")
    def _one_motion(self) -> Self:
        if self.sea and self.boom_tip:
            raise EntryError(Text("cannot go with `boom_tip`, which follows from it. Give one of the two."), "sea")
        return self


class Trawl(Section):
    """The gear on one side of a beam trawler, and its tows."""

    ship: Ship | None = entry("Ship")
    warp: Warp | None = entry("Warp")
    bridle: Line | None = entry("Bridle")
    block: Block | None = entry("Block")
    gear: Gear | None = entry("Gear")
    seabed: Seabed | None = entry("Seabed")
    boom: Boom | None = entry("Boom")
    condition: Name | None = entry("Loading condition in which she tows")
    tows: Annotated[tuple[Tow, ...], UNIQUE_NAMES, Field(max_length=MOST_TOWS)] = entry("Tow", ())


class Entries(Section):
    """What this subject adds to the top level of a record."""

    trawl: Trawl | None = entry("Beam trawl")


def faults(contents: Contents) -> Iterator[Fault]:
    """The trawl names a loading condition that the record does not have."""
    if (trawl := contents.find(Trawl)) and (fault := unknown_condition(contents, trawl.condition)):
        yield ("trawl", "condition"), fault
