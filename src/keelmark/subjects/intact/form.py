"""The form of the hull at a loading condition's waterline, as some rules need it."""

import numpy as np

from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Extension
from keelmark.facts.fact import fact
from keelmark.facts.lazy import lazy, require, require_all
from keelmark.hull.hydrostatics import Upright
from keelmark.subjects.intact.facts import ConditionFacts


class ConditionForm(Extension[ConditionFacts]):
    """The waterplane and the breadth under water."""

    extends = ConditionFacts

    @lazy
    def _upright(self) -> Upright:
        hull = self.subject.hull
        return require(hull.shape).at_draughts(np.array([hull.waterline_height]), np.array([hull.trim]))

    @fact("", "Waterplane coefficient, from the hull")
    def waterplane_coefficient(self) -> float:
        """On the same length and breadth as the block coefficient."""
        upright = require(self._upright)
        length, breadth = require(self.subject.waterline_length, self.subject.vessel("breadth"))
        return float(upright.area[0] / (length * breadth))

    @fact("m", "Breadth at half the draught, from the hull")
    def breadth_at_half_draught(self) -> float:
        """The greatest, on an even keel."""
        solid = require(self.subject.hull.shape).solid
        level = require(self.subject.draught) / 2 - float(solid.centre[2])
        across = solid.section(np.array([0.0, 0, 1]), level)[..., 1]
        return float(np.ptp(across)) if across.size else float("nan")

    @fact("m4", "Inertia of the waterplane across the ship")
    def waterplane_inertia(self) -> float | Unknown:
        """By the hull, or else BM times the volume by the booklet."""
        condition = self.subject

        def by_booklet() -> float:
            km, kb = require_all([condition.booklet.column("hydrostatics", name) for name in ("km", "kb")])
            return float((km - kb) * require(condition.volume))

        return condition.first_source(
            "waterplane_inertia", geometry=lambda: float(require(self._upright).inertia_across[0]), booklet=by_booklet
        )

    @fact("m", "Longitudinal GM")
    def longitudinal_gm(self) -> float | Unknown:
        """By the hull, or else by the booklet's moment to trim."""
        condition, booklet = self.subject, self.subject.booklet

        def by_booklet() -> float:
            mtc, length = require(booklet.column("hydrostatics", "mtc"), condition.vessel("length"))
            return float(mtc * length / require(booklet.table_displacement))

        return condition.first_source(
            "longitudinal_gm",
            geometry=lambda: float(require(condition.hull.heeling).upright.gml[0]),
            booklet=by_booklet,
        )
