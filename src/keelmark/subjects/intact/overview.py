"""What the booklet and the loading conditions together say about the vessel. Rule sets choose by these facts."""

from keelmark.core.units import unit
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Extension
from keelmark.facts.fact import fact
from keelmark.facts.lazy import require_without_fallback
from keelmark.formula.tables import Rows
from keelmark.formula.types import TEXT, YES_OR_NO, Type, number
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.vessel.facts import VesselFacts

_COLUMNS = ("prescribed", TEXT, unit("")), ("displacement", number("t"), unit("t"))


class Overview(Extension[VesselFacts]):
    """The vessel's limit curve, its grain, its lowest points, and the list of its conditions."""

    extends = VesselFacts

    @fact(YES_OR_NO, "Whether the booklet has an approved limit curve")
    def has_limit_curve(self) -> bool:
        """True for a record with `booklet.limits`."""
        return bool((booklet := self.dossier.find(Booklet)) and booklet.limits)

    @fact(YES_OR_NO, "Whether any condition has grain in bulk")
    def carries_grain(self) -> bool:
        """By the conditions' `grain`."""
        return any(condition.section.grain for condition in self.dossier.subjects(ConditionFacts))

    @fact("m", "Lowest opening above the base line")
    def lowest_opening(self) -> float | Unknown:
        """Of those in the geometry that are not watertight, and those that a condition's `safety_clearance` shows."""
        geometry = self.dossier.find(Geometry)
        heights = [row.z for row in (geometry and geometry.openings) or () if row.closure != "watertight"]
        for condition in self.dossier.subjects(ConditionFacts):
            if (clearance := condition.section.safety_clearance) is not None:
                heights.append(require_without_fallback(condition.draught)[0] + clearance)
        return min(heights) if heights else self.dossier.missing("geometry", "openings")

    @fact("m", "Lowest unprotected opening above the base line")
    def lowest_unprotected_opening(self) -> float | Unknown:
        """Of those in the geometry that have no closure."""
        geometry = self.dossier.find(Geometry)
        heights = [row.z for row in (geometry and geometry.openings) or () if row.closure in (None, "unprotected")]
        return min(heights) if heights else self.dossier.missing("geometry", "openings")

    @fact("m", "Lowest point of the deck edge above the base line")
    def lowest_deck_edge(self) -> float | Unknown:
        """As the geometry lists it."""
        geometry = self.dossier.find(Geometry)
        if not (geometry and geometry.deck_edge):
            return self.dossier.missing("geometry", "deck_edge")
        return float(min(geometry.deck_edge.column("z")))

    @fact(Type("table", columns=_COLUMNS), "The record's loading conditions")
    def conditions(self) -> Rows:
        """For a rule that treats one condition more lightly because there is another."""
        return Rows(
            [{name: each.read(name) for name, *_ in _COLUMNS} for each in self.dossier.subjects(ConditionFacts)]
        )
