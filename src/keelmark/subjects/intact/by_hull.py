"""How a loading condition floats and heels, recomputed from the hull."""

import math

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import NOTHING, Nothing, Unknown, obstacle
from keelmark.facts.curves import Curve
from keelmark.facts.fact import BySide
from keelmark.facts.lazy import UnavailableError, lazy, require, require_without_fallback
from keelmark.hull.heeling import Heeling
from keelmark.subjects.geometry.facts import HullShape
from keelmark.subjects.loading.facts import LoadingFacts

_STEEPEST_UPRIGHT = math.radians(30)


class HullStability:
    """The hull's figures for one loading.

    Where there is a hull, what it lacks to float must be supplied; no declared figure stands in.
    """

    def __init__(self, condition: LoadingFacts) -> None:
        self.condition = condition
        self._angles: dict[bytes, BySide[float | Nothing]] = {}

    @lazy
    def shape(self) -> HullShape:
        """The record's hull, or an unknown that asks for one."""
        return HullShape(self.condition.dossier, self.condition.note)

    @lazy
    def heeling(self) -> Heeling:
        """The hull afloat with this loading, at every heel. A loading that would sink it is refused."""
        condition, solid = self.condition, require(self.shape).solid
        if isinstance(condition.volume, float) and condition.volume >= solid.volume * (1 - 1e-9):
            if (weights := condition.section.weights) and weights.account.doubts:  # a total may count as an item
                raise UnavailableError(Unknown(obstacles=tuple(weights.account.doubts), binding=True))
            raise refusal(
                Text(
                    "{name} weighs {mass}, but the whole hull has a buoyancy of {volume}, so it sinks. Check the "
                    "weights, and the hull's unit.",
                    name=quoted(condition.name),
                    mass=show(require(condition.displacement), "t", 7),
                    volume=show(solid.volume * require(condition.water_density), "t", 7),
                ),
                condition.dossier.record.place(*condition.keys),
            )
        volume, *gravity = require_without_fallback(condition.volume, condition.lcg, condition.tcg, condition.fluid_vcg)
        heeling = Heeling(solid, volume, np.array(gravity))
        if not (heeling.upright.gml[0] > 0 and abs(heeling.upright.trim[0]) < _STEEPEST_UPRIGHT):
            raise UnavailableError(
                obstacle(
                    "With LCG at {lcg} the hull finds no equilibrium in trim. It runs from x = {aft} to {fore}.",
                    lcg=show(gravity[0], "m", 6),
                    aft=show(float(solid.low[0]), "m"),
                    fore=show(float(solid.high[0]), "m"),
                )
            )
        return heeling

    @property
    def trim_angle(self) -> float:
        """The trim when upright, in radians, positive by the head."""
        return round(float(require(self.heeling).upright.trim[0]), 12)

    @property
    def trim(self) -> float:
        """The trim in metres, fore minus aft."""
        return math.tan(self.trim_angle) * require(self.shape).length

    @property
    def waterline_height(self) -> float:
        """The draught amidships, wherever z = 0 may lie."""
        heeling, shape = require(self.heeling, self.shape)
        (x, _, z), level = shape.solid.centre.tolist(), float(heeling.upright.level[0])
        return float(z + level / math.cos(self.trim_angle) + (shape.midships - x) * math.tan(self.trim_angle))

    @lazy
    def waterline_length(self) -> float:
        """The length of the waterline, in metres."""
        return require(self.shape).waterline_length(self.waterline_height, self.trim)

    @property
    def km(self) -> float:
        """KM in metres, as the hull's own GM plus the fluid KG."""
        return float(require(self.heeling).upright.gm[0]) + require(self.condition.fluid_vcg)

    @lazy
    def curves(self) -> BySide[Curve]:
        """The lever curve to each side, free to trim."""
        heeling = require(self.heeling)
        heels = heeling.floating.heel
        beyond = obstacle(
            "The hull has no stable equilibrium in trim past {port} to port or {starboard} to starboard.",
            port=show(abs(float(heels[0])), "deg"),
            starboard=show(float(heels[-1]), "deg"),
        )
        if len(heels) < 5 or not heels[0] < 0 < heels[-1]:
            raise UnavailableError(beyond)
        starboard, port = Curve.whole(heeling.spline, beyond), Curve.whole(heeling.spline.reflected(), beyond)
        return BySide(starboard, starboard if port.spline.values == starboard.spline.values else port)

    def angles(self, points: Array) -> BySide[float | Nothing]:
        """The least heel to each side that puts one of the points under water, in radians."""
        if (key := points.tobytes()) not in self._angles:
            self._angles[key] = self._immersion_angles(points)
        return self._angles[key]

    def _immersion_angles(self, points: Array) -> BySide[float | Nothing]:
        heeling, _ = require(self.heeling, self.curves)

        def towards(side: int) -> float | Nothing:
            angle = heeling.immersion_angle(points, side) if len(points) else None
            # Where the curve ends early, nothing is known to stay dry past its end.
            end = abs(float(heeling.floating.heel[-1 if side > 0 else 0]))
            return angle if angle is not None else end if len(points) and end < math.pi - 1e-9 else NOTHING

        starboard, port = towards(1), towards(-1)
        if isinstance(starboard, float) and isinstance(port, float) and abs(starboard - port) < 1e-6:
            starboard = port = min(starboard, port)
        return BySide(starboard, port)
