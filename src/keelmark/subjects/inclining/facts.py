"""The facts of an inclining test, up to the lightship that it gives."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate
from statistics import fmean
from typing import Any, NamedTuple

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.exhibits import Item
from keelmark.facts.fact import fact
from keelmark.facts.lazy import UnavailableError, attempt, lazy, require, require_all
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.buoyancy import AfloatFacts, Buoyancy
from keelmark.subjects.booklet.tables import Entry
from keelmark.subjects.inclining import physics
from keelmark.subjects.inclining.section import IncliningTest
from keelmark.subjects.weights.facts import centre_of
from keelmark.subjects.weights.section import Weight


class Readings(NamedTuple):
    """The heeling moment (kg·m) and each pendulum's tangent, added up from the start. The start itself comes first."""

    moments: list[float]
    tangents: list[list[float]]

    @property
    def mean_tangents(self) -> list[float]:
        """The tangent of the heel after each move, as the mean of the pendulums."""
        return [fmean(readings) for readings in zip(*self.tangents, strict=True)]

    @property
    def line(self) -> physics.Line:
        """The moment against that tangent, by least squares."""
        return physics.fitted_line(self.mean_tangents, self.moments)

    @property
    def points(self) -> list[tuple[float, float]]:
        """Every reading of every pendulum, as a tangent and a moment."""
        return [point for tangents in self.tangents for point in zip(tangents, self.moments, strict=True)]


class IncliningFacts(AfloatFacts[IncliningTest]):
    """The record's inclining test."""

    kind, model, listed_at = "inclining_test", IncliningTest, ("inclining_test",)
    title = Text("Inclining test")

    def _waterline(self) -> tuple[physics.Line, float]:
        readings, length = require(self.given("draughts"), self.vessel("length"))
        return physics.fitted_line(readings.column("x"), [(row.port + row.starboard) / 2 for row in readings]), length

    @fact("m", "Draught amidships", figure=True)
    def draught(self) -> float:
        """On the straight waterline that fits the draught readings best."""
        waterline, length = self._waterline()
        return waterline(length / 2)

    @fact("m", "Trim, fore minus aft", figure=True)
    def trim(self) -> float:
        """The slope of that waterline, over the vessel's length."""
        waterline, length = self._waterline()
        return waterline.slope * length

    @lazy
    def _buoyancy(self) -> Buoyancy:
        return self.buoyancy_at(*require(self.draught, self.trim), about_lcf=True)

    def table_entries(self) -> Mapping[str, Entry[Any]]:
        """The rows of the hydrostatics at the measured draughts, unless the hull is used."""
        return {} if isinstance(self._buoyancy, Unknown) else self._buoyancy.entries

    def assumptions(self) -> Sequence[Text]:
        """The lists of weights that the record leaves out. Unstated slack tanks put KG too high, which is safe."""
        unstated = {
            "remove": Text("with nothing to remove from the lightship"),
            "add": Text("with nothing to add to the lightship"),
        }
        return [*super().assumptions(), *(text for key, text in unstated.items() if getattr(self.section, key) is None)]

    @fact("m", "Trim that the hydrostatics do not allow for")
    def trim_off_tables(self) -> float:
        """Zero where the hull is used, or tables for several trims."""
        return require(self._buoyancy).trim_off_tables

    @fact("t", "Displacement during the test", figure=True)
    def displacement(self) -> float:
        """By the hull or the booklet, at the measured waterline."""
        return require(self._buoyancy).displacement

    @fact("m", "KM", figure=True)
    def km(self) -> float | Unknown:
        """By the hull or the booklet, at the measured waterline."""
        return require(self._buoyancy).km

    @lazy
    def readings(self) -> Readings:
        """The moments and tangents after each move."""
        moves, lengths = require(self.given("moves"), self.given("pendulum_lengths"))
        return Readings(
            list(accumulate((move.mass * move.shift for move in moves), initial=0.0)),
            [
                list(accumulate((move.deflections[i] / size for move in moves), initial=0.0))
                for i, size in enumerate(lengths)
            ],
        )

    @fact("", "Number of moves")
    def move_count(self) -> float:
        """The rows of `moves`."""
        return float(len(require(self.given("moves"))))

    @fact("", "Number of pendulums")
    def pendulum_count(self) -> float:
        """The entries of `pendulum_lengths`."""
        return float(len(require(self.given("pendulum_lengths"))))

    @fact("deg", "Greatest heel to starboard")
    def heel_to_starboard(self) -> float:
        """From the position at the start, by the mean of the pendulums."""
        return math.atan(max(require(self.readings).mean_tangents))

    @fact("deg", "Greatest heel to port")
    def heel_to_port(self) -> float:
        """From the position at the start, by the mean of the pendulums."""
        return abs(math.atan(min(require(self.readings).mean_tangents)))

    @fact("mm", "Greatest deflection, of the pendulum and side with least")
    def deflection(self) -> float:
        """Each pendulum's greatest swing to each side is found, and the least of those is taken."""
        pendulums = zip(require(self.readings).tangents, require(self.given("pendulum_lengths")), strict=True)
        return float(min(length * min(max(tangents), abs(min(tangents))) for tangents, length in pendulums))

    @fact("%", "Worst point off the line, over the range of moments", figure=True)
    def crookedness(self) -> float:
        """A slack tank or a loose weight shows as points off the line."""
        readings = require(self.readings)
        return physics.crookedness(readings.line, readings.points)

    @lazy
    def gm_per_move(self) -> list[float]:
        """The GM that each move gives on its own, in metres."""
        moves, lengths, displacement = require(self.given("moves"), self.given("pendulum_lengths"), self.displacement)
        tangents = (fmean(d / length for d, length in zip(move.deflections, lengths, strict=True)) for move in moves)
        return [physics.gm_from_move(m.mass * m.shift, displacement, t) for m, t in zip(moves, tangents, strict=True)]

    @fact("m", "GM, mean of the moves", figure=True)
    def gm_mean(self) -> float:
        """For comparison only; `gm_fit` is the one that is used."""
        return fmean(require(self.gm_per_move))

    @fact("m", "GM by least squares, which is used", figure=True)
    def gm_fit(self) -> float:
        """The slope of moment against tangent, divided by the displacement."""
        readings, displacement = require(self.readings, self.displacement)
        return readings.line.slope / displacement

    @fact("m", "Free-surface correction", figure=True)
    def free_surface_correction(self) -> float:
        """The stated moment divided by the displacement, or else zero, with a note."""
        if self.section.free_surface_moment is not None:
            return self.section.free_surface_moment / require(self.displacement)
        self.origins["free_surface_correction"] = "assumed"
        return self.assumed(
            0.0,
            Text("No free-surface moment is stated; there is taken to be no slack tank."),
        )

    @fact("m", "KG during the test", figure=True)
    def vcg(self) -> float:
        """KG = KM − GM − the free-surface correction."""
        km, gm, correction = require(self.km, self.gm_fit, self.free_surface_correction)
        return km - gm - correction

    @fact("m", "LCG during the test", figure=True)
    def lcg(self) -> float | Unknown:
        """G lies plumb above the centre of buoyancy."""
        buoyancy = require(self._buoyancy)
        return buoyancy.lcg_at(require(self.vcg) if buoyancy.slope else 0.0)

    @fact("m", "TCG during the test, from its list")
    def tcg(self) -> float:
        """TCG = GM × the tangent of the list, which follows from the draughts to port and starboard."""
        deeper_to_port = fmean(row.port - row.starboard for row in require(self.given("draughts")))
        if not deeper_to_port:
            return 0.0
        gm, breadth = require(self.gm_fit, self.vessel("breadth"))
        return float(gm * deeper_to_port / breadth)

    @lazy
    def _corrections(self) -> list[tuple[float, Table[Weight]]]:
        """The weights to remove and to add, each list with its signed mass."""
        if self.section.remove is None:
            self.note("No weights to remove are stated.")
        if self.section.add is None:
            self.note("No weights to add are stated.")
        lists = ((-1, self.section.remove), (1, self.section.add))
        masses = ((sign * math.fsum(table.column("mass")), table) for sign, table in lists if table)
        return [(mass, table) for mass, table in masses if mass]

    @fact("t", "Lightship", figure=True)
    def lightship_mass(self) -> float:
        """The displacement, less the weights to remove, plus the weights to add."""
        mass = require(self.displacement) + sum(mass for mass, _ in require(self._corrections))
        if mass <= 0:
            raise UnavailableError(obstacle("The weights to remove exceed the displacement. Check their units."))
        return mass

    def _lightship_centre(self, axis: str) -> float:
        corrections = require(self._corrections)
        arms = [attempt(partial(centre_of, table, axis)) for _, table in corrections]
        mass, displacement, own, *others = require_all([self.lightship_mass, self.displacement, self.read(axis), *arms])
        return (
            float(displacement * own + sum(part * arm for (part, _), arm in zip(corrections, others, strict=True)))
            / mass
        )

    @fact("m", "Lightship KG", figure=True)
    def lightship_vcg(self) -> float:
        """KG during the test, corrected for the weights to remove and to add."""
        return self._lightship_centre("vcg")

    @fact("m", "Lightship LCG", figure=True)
    def lightship_lcg(self) -> float:
        """LCG during the test, corrected for the weights to remove and to add."""
        return self._lightship_centre("lcg")

    @fact("m", "Lightship TCG, positive to port", figure=True)
    def lightship_tcg(self) -> float:
        """TCG during the test, corrected for the weights to remove and to add."""
        return self._lightship_centre("tcg")

    @lazy
    def lightship(self) -> Weight:
        """The lightship as one weight, for a loading condition that builds on the test."""
        mass, vcg, lcg, tcg = require(self.lightship_mass, self.lightship_vcg, self.lightship_lcg, self.lightship_tcg)
        return Weight.model_construct(name="lightship", mass=mass, vcg=vcg, lcg=lcg, tcg=tcg or None)

    def itemised(self) -> Sequence[Item]:
        """The GM from each move."""
        title, moves = Text("GM from move {n}"), self.gm_per_move
        return (
            []
            if isinstance(moves, Unknown)
            else [Item(f"gm_move_{n}", title.fill(n=n), gm, "m") for n, gm in enumerate(moves, 1)]
        )
