"""Guards on the vessel's particulars."""

from collections.abc import Iterator
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER
from keelmark.facts.base import Facts
from keelmark.facts.citing import (
    WRONG_FILE,
    cell,
    clash,
    declaration,
    differs,
    line_of,
    need,
    outside,
    written,
)
from keelmark.facts.guard import Clash, guard
from keelmark.subjects.vessel.dimensions import AFLOAT, is_inland, length_of, of_vessel
from keelmark.subjects.vessel.facts import VesselFacts
from keelmark.subjects.vessel.section import Vessel

_SIZE = ("vessel.length", "vessel.breadth", "vessel.depth", *AFLOAT)
_CAPACITY = ("vessel.max_", "vessel.length", "vessel.breadth")
_STEEL = 7850.0  # kg/m3


@guard("open-question", VesselFacts, reach=("",))
def open_question(vessel: VesselFacts) -> Iterator[Clash]:
    """The record has no question left of those that `keelmark new --from` asks."""
    for index, question in enumerate(getattr(vessel.dossier.contents, "questions", ())):
        what = Text(
            "A question is open ({line}): {question}", line=line_of(vessel, "questions", index), question=question
        )
        yield Clash(what, Text("Answer it in the record, and then remove it."))


@guard("frames-along", VesselFacts, reach=AFLOAT, explainable=True)
def frames_along(vessel: VesselFacts) -> Iterator[Clash]:
    """Each frame that is listed lies within the ship's length, or up to 15 % past an end."""
    length, frames = need(length_of(vessel)), getattr(vessel.dossier.contents, "frames", None)
    for index in range(len(frames or ())):
        assert frames
        yield from outside(cell(frames, index, "x"), -0.15 * length.value, 1.15 * length.value, length)


@guard("length-overall", VesselFacts, reach=_SIZE, explainable=True)
def length_overall(vessel: VesselFacts) -> Iterator[Clash]:
    """The length overall is at least the length, and at most 1.35 times it; 1.15 times on inland waters."""
    length = need(of_vessel(vessel, "length"))
    most = 1.15 if is_inland(vessel) else 2.0 if vessel.section.type == "sailing" else 1.35
    yield from outside(of_vessel(vessel, "length_overall"), length.value - 0.051, most * length.value, length)


@guard("proportions", VesselFacts, reach=_SIZE, explainable=True)
def proportions(vessel: VesselFacts) -> Iterator[Clash]:
    """The length is 1.5 to 13 times the breadth, and the breadth 0.8 to 6 times the depth. Convoys, inland vessels,
    pontoons, floating equipment and vessels of another type may lie further out.
    """
    length, breadth, depth = length_of(vessel), of_vessel(vessel, "breadth"), of_vessel(vessel, "depth")
    unusual = vessel.section.type in (None, "pontoon", "floating_equipment", "other")
    stubbiest, slimmest = (2.0, 30.0) if is_inland(vessel) else (0.8, 20.0) if unusual else (1.5, 13.0)
    if breadth:
        yield from outside(length, stubbiest * breadth.value, slimmest * breadth.value, breadth)
        flattest = 16 if unusual or is_inland(vessel) else 6
        yield from outside(depth, breadth.value / flattest, breadth.value / 0.8, breadth)
    elif length:
        yield from outside(depth, length.value / 90, length.value / 2, length)


@guard("keel-area", VesselFacts, reach=("vessel.keel_area",), explainable=True)
def keel_area(vessel: VesselFacts) -> Iterator[Clash]:
    """Bilge keels and a bar keel have at most 7 % of the length times the breadth, unless the vessel sails."""
    length, breadth = need(length_of(vessel)), need(of_vessel(vessel, "breadth"))
    if vessel.section.type != "sailing":
        yield from outside(of_vessel(vessel, "keel_area"), None, 0.07 * length.value * breadth.value, length, breadth)


@guard("capacity", VesselFacts, reach=_CAPACITY)
def capacity(vessel: VesselFacts) -> Iterator[Clash]:
    """The greatest deadweight is less than the greatest displacement, and both fit in the vessel's box."""
    deadweight, displacement = of_vessel(vessel, "max_deadweight"), of_vessel(vessel, "max_displacement")
    if displacement:
        yield from outside(deadweight, None, 0.97 * SEA_WATER * displacement.value, displacement)
    length = of_vessel(vessel, "length_overall") or need(of_vessel(vessel, "length"))
    breadth, depth = need(of_vessel(vessel, "breadth")), of_vessel(vessel, "depth")
    deepest = depth.value if depth else min(0.7 * breadth.value, 7 if is_inland(vessel) else 35)
    box = 1.05 * length.value * breadth.value * deepest
    yield from outside(displacement, None, box, length, breadth, depth)
    yield from outside(deadweight, None, SEA_WATER * box, length, breadth, depth)


@guard("cargo-capacity", VesselFacts, reach=_CAPACITY, explainable=True)
def cargo_capacity(vessel: VesselFacts) -> Iterator[Clash]:
    """An inland cargo vessel, tanker, barge or convoy carries at least 0.5 t for each m² of length times breadth, and
    40 % of its greatest displacement.
    """
    if vessel.section.type in ("inland_cargo", "inland_tanker", "inland_convoy", "inland_barge"):
        deadweight = of_vessel(vessel, "max_deadweight")
        if displacement := of_vessel(vessel, "max_displacement"):
            yield from outside(deadweight, 400 * displacement.value, None, displacement)
        length, breadth = need(length_of(vessel)), need(of_vessel(vessel, "breadth"))
        yield from outside(deadweight, 500 * length.value * breadth.value, None, length, breadth)


@guard("power", VesselFacts, reach=("vessel.power", "tow."), explainable=True)
def power(vessel: VesselFacts) -> Iterator[Clash]:
    """The power is 0.05 to 100 kW for each m² of length times breadth; for a beam trawler, 1 to 15 kW."""
    length, breadth = need(length_of(vessel)), need(of_vessel(vessel, "breadth"))
    trawls = vessel.section.type == "beam_trawler" or vessel.dossier.contents.has("trawl")
    least, most = (
        1000 * kilowatts * length.value * breadth.value for kilowatts in ((1, 15) if trawls else (0.05, 100))
    )
    yield from outside(of_vessel(vessel, "power"), least, most, length, breadth)


@guard("anchor", VesselFacts, reach=("vessel.anchor_", "vessel.chain_"), explainable=True)
def anchor(vessel: VesselFacts) -> Iterator[Clash]:
    """The anchor's length, its thickness and its chain fit its mass in steel, and that mass fits the deadweight."""
    mass = need(of_vessel(vessel, "anchor_mass"))
    side = (mass.value / _STEEL) ** (1 / 3)  # of a solid cube
    yield from outside(of_vessel(vessel, "anchor_length"), 1.5 * side, 7 * side, mass)
    yield from outside(of_vessel(vessel, "anchor_thickness"), None, side, mass)
    yield from outside(of_vessel(vessel, "chain_thickness"), None, 0.25 * side, mass)
    deadweight = need(of_vessel(vessel, "max_deadweight"))
    yield from outside(mass, 1.5 * (deadweight.value / 1000) ** (2 / 3), None, deadweight)


@guard("trial-date", Facts)
def trial_date(trial: Facts[Any]) -> Iterator[Clash]:
    """A test or trial is not held before the keel is laid."""
    held, laid = getattr(trial.section, "date", None), trial.dossier.require(Vessel).keel_laid
    if held and laid and held < laid:
        yield clash(
            written(trial, held, *trial.keys, "date"),
            [written(trial, laid, "vessel", "keel_laid")],
            Text("the keel is laid first"),
            WRONG_FILE,
        )


@guard("same-anchor", VesselFacts, reach=("vessel.anchor_mass", "declared.first_bow_anchor"), explainable=True)
def same_anchor(vessel: VesselFacts) -> Iterator[Clash]:
    """The vessel's anchor is its heavier bow anchor, within 10 %."""
    bow = [declaration(vessel, f"{which}_bow_anchor", "kg") for which in ("first", "second")]
    heavier = need(max(filter(None, bow), key=lambda anchor: anchor.value, default=None))
    yield from differs(of_vessel(vessel, "anchor_mass"), heavier, 0.1 * heavier.value)
