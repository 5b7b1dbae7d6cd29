"""Guards on an inclining test."""

import math
from collections.abc import Iterator
from statistics import fmean, median

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER, show
from keelmark.facts.citing import (
    DIGIT,
    FEET,
    WRONG_FILE,
    Cited,
    cell,
    clash,
    differs,
    in_use,
    line_of,
    need,
    outside,
    stated,
)
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.subjects.geometry.dimensions import depth_of, extent_of
from keelmark.subjects.inclining import physics
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.inclining.section import DraughtReading
from keelmark.subjects.vessel.dimensions import of_vessel
from keelmark.subjects.vessel.section import Vessel

_MISREAD = 0.002  # metres by which a swinging pendulum may be misread


@guard("pendulums", IncliningFacts)
def pendulums(test: IncliningFacts) -> Iterator[Clash]:
    """All pendulums show the same heel: within 5 % over the whole test, and within 15 % at each move."""
    moves, lengths = require(test.given("moves"), test.given("pendulum_lengths"))
    swings = [fmean(abs(move.deflections[number]) for move in moves) for number in range(len(lengths))]

    def heel(number: int, swing: float, where: str) -> Cited:
        name = Text("the heel by pendulum {n} of {length},")
        return Cited(name.fill(n=number + 1, length=show(lengths[number], "m")), swing / lengths[number], "deg", where)

    misread, lengths_at = _MISREAD / min(lengths), line_of(test, *test.keys, "pendulum_lengths")
    slip = Text("a wrong length, or swapped columns")
    for number in range(1, len(lengths)):
        first, other = heel(0, swings[0], lengths_at), heel(number, swings[number], lengths_at)
        if overall := list(differs(other, first, 0.05 * first.value + misread / 2, slip)):
            yield from overall
            continue
        for index, move in enumerate(moves):
            first, other = (heel(n, abs(move.deflections[n]), moves.where(index)) for n in (0, number))
            yield from differs(other, first, 0.15 * min(first.value, other.value) + 2 * misread, DIGIT)


@guard("odd-move", IncliningFacts)
def odd_move(test: IncliningFacts) -> Iterator[Clash]:
    """Each move heels the ship as far for its moment as the others do, within 20 %."""
    moves, lengths = require(test.given("moves"), test.given("pendulum_lengths"))
    heels = [fmean(abs(d) / length for d, length in zip(move.deflections, lengths, strict=True)) for move in moves]
    moments = [abs(move.mass * move.shift) for move in moves]
    usual = median(heel / moment for heel, moment in zip(heels, moments, strict=True))
    for index, (heel, moment) in enumerate(zip(heels, moments, strict=True)):
        if abs(heel - usual * moment) > 0.2 * usual * moment + 2 * _MISREAD / min(lengths):
            own = Cited(Text("the heel by this move,"), heel, "deg", moves.where(index))
            why = Text("by the other moves it would be {heel}")
            figures = [cell(moves, index, "mass"), cell(moves, index, "shift")]
            yield clash(own.text, figures, why.fill(heel=show(usual * moment, "deg", 3)), DIGIT, FEET)


@guard("shift-across", IncliningFacts, explainable=True)
def shift_across(test: IncliningFacts) -> Iterator[Clash]:
    """A test weight is shifted no further than the ship is wide."""
    moves, breadth = require(test.given("moves")), need(of_vessel(test, "breadth"))
    widest = max(range(len(moves)), key=lambda index: abs(moves.rows[index].shift))
    yield from outside(cell(moves, widest, "shift"), -1.1 * breadth.value, 1.1 * breadth.value, breadth)


@guard("draught-readings", IncliningFacts)
def draught_readings(test: IncliningFacts) -> Iterator[Clash]:
    """The draughts are read along the ship, under its deck, at the same list and on one straight waterline."""
    readings, (aft, length) = require(test.given("draughts")), extent_of(test)
    breadth, depth = of_vessel(test, "breadth"), depth_of(test)
    waterline = physics.fitted_line(readings.column("x"), [(row.port + row.starboard) / 2 for row in readings])
    for index in range(len(readings)):
        yield from outside(cell(readings, index, "x"), aft - 0.1 * length.value, aft + 1.1 * length.value, length)
        port, starboard = cell(readings, index, "port"), cell(readings, index, "starboard")
        yield from differs(
            port, starboard, math.tan(math.radians(2)) * (breadth.value if breadth else length.value / 2)
        )
        if depth:
            yield from outside(port, None, depth.value, depth)
    worst = max(range(len(readings)), key=lambda i: abs(_mean(readings.rows[i]) - waterline(readings.rows[i].x)))
    row, where = readings.rows[worst], readings.where(worst)
    straight = Text("the waterline through all readings,")
    yield from differs(
        Cited("draught", _mean(row), "m", where),
        Cited(straight, waterline(row.x), "m", line_of(test, *test.keys, "draughts")),
        0.02 + length.value / 600,
        WRONG_FILE,
    )


def _mean(reading: DraughtReading) -> float:
    return (reading.port + reading.starboard) / 2


@guard("test-displacement", IncliningFacts)
def inclined_displacement(test: IncliningFacts) -> Iterator[Clash]:
    """The displacement at the test fits in the box of length, breadth and draught."""
    length, breadth, draught = (
        need(of_vessel(test, "length")),
        need(of_vessel(test, "breadth")),
        need(in_use(test, "draught")),
    )
    box = SEA_WATER * length.value * breadth.value * draught.value
    if test.hydrostatic_entry():
        least = 0.05 if test.dossier.require(Vessel).type == "sailing" else 0.15
        yield from outside(in_use(test, "displacement"), least * box, 1.15 * box, length, breadth, draught)


@guard("test-corrections", IncliningFacts, explainable=True)
def inclined_corrections(test: IncliningFacts) -> Iterator[Clash]:
    """The weights to remove are at most 15 % of the displacement, and slack tanks take at most a quarter of GM."""
    displacement = need(in_use(test, "displacement"))
    if removed := test.section.remove:
        total = Cited("remove", sum(removed.column("mass")), "t", line_of(test, *test.keys, "remove"))
        yield from outside(total, None, 0.15 * displacement.value, displacement)
    gm = need(in_use(test, "gm_fit"))
    yield from outside(
        stated(test, "free_surface_moment"), None, 0.25 * gm.value * displacement.value, displacement, gm
    )


@guard("test-lightship", IncliningFacts, keeps_fails=True, explainable=True)
def inclined_lightship(test: IncliningFacts) -> Iterator[Clash]:
    """The lightship that the test gives has its KG at 30 % of the depth or higher; without a depth, of the draught."""
    height = depth_of(test) or need(in_use(test, "draught"))
    yield from outside(in_use(test, "lightship_vcg"), 0.3 * height.value, None, height)
