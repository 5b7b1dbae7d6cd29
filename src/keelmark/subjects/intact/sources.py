"""The costly work behind a loading condition's stability, which its what-if copies share."""

from keelmark.core.spline import Spline
from keelmark.core.unknowns import Unknown
from keelmark.facts.curves import Curve
from keelmark.facts.fact import BySide
from keelmark.facts.lazy import lazy, require, require_without_fallback
from keelmark.facts.tabulated_curves import declared_curves
from keelmark.reading.tree import path_of
from keelmark.subjects.geometry.facts import Windage, windage
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.intact.by_booklet import BookletStability
from keelmark.subjects.intact.by_hull import HullStability
from keelmark.subjects.loading.facts import LoadingFacts


class Sources:
    """The hull, the booklet and the declared curve, each applied to one loading."""

    def __init__(self, condition: LoadingFacts) -> None:
        self.condition = condition
        self.hull, self.booklet = HullStability(condition), BookletStability(condition)
        self._shifted: dict[tuple[int, int], BySide[Curve]] = {}
        self._lowered: tuple[BySide[Curve], float, BySide[Curve]] | None = None

    @lazy
    def declared_curves(self) -> BySide[Curve]:
        """The curve to each side through the declared levers."""
        condition = self.condition
        table, tcg = require(condition.given("gz"), condition.tcg)
        return declared_curves(table.column("heel"), table.column("gz"), tcg, path_of(*condition.keys, "gz"))

    @lazy
    def windage(self) -> Windage | Unknown:
        """The windage of the profile at this condition's waterline."""
        condition, geometry = self.condition, self.condition.dossier.find(Geometry)
        if not (geometry and geometry.windage_profile):
            return condition.dossier.missing("geometry", "windage_profile")
        shape, trim = self.hull.shape, condition.read("trim")
        draught, length = require_without_fallback(
            condition.read("draught"), condition.vessel("length") if isinstance(shape, Unknown) else shape.length
        )
        slope = 0.0 if isinstance(trim, Unknown) else trim / length
        midships = length / 2 if isinstance(shape, Unknown) else shape.midships
        return windage(condition.dossier, draught, slope, midships, condition.note)

    def shifted(self, curves: BySide[Curve], moments: Spline) -> BySide[Curve]:
        """The curves with these righting moments (kg·m) added, for liquid that really shifts."""
        if (key := (id(curves), id(moments))) not in self._shifted:
            share, mirrored = 1 / require(self.condition.displacement), moments.reflected()
            starboard = require(curves.starboard).plus(moments, share)
            is_alike = curves.port is curves.starboard and mirrored.values == moments.values
            self._shifted[key] = BySide(
                starboard, starboard if is_alike else require(curves.port).plus(mirrored, share)
            )
        return self._shifted[key]

    def lowered(self, curves: BySide[Curve], rise: float) -> BySide[Curve]:
        """The curves with G higher by `rise`. The last answer is kept, since the next copy often asks for the same."""
        if not (self._lowered and self._lowered[0] is curves and self._lowered[1] == rise):
            self._lowered = curves, rise, curves.changed(lambda curve: curve.with_higher_g(rise))
        return self._lowered[2]
