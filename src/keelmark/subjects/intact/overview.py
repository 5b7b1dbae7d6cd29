"""What the booklet and the loading conditions together say about the vessel. Rule sets choose by these facts."""

from keelmark.core.units import unit
from keelmark.facts.base import Extension
from keelmark.facts.fact import fact
from keelmark.formula.tables import Rows
from keelmark.formula.types import TEXT, YES_OR_NO, Type, number
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.vessel.facts import VesselFacts

_COLUMNS = ("prescribed", TEXT, unit("")), ("displacement", number("t"), unit("t"))


class Overview(Extension[VesselFacts]):
    """The vessel's limit curve, its grain, and the list of its conditions."""

    extends = VesselFacts

    @fact(YES_OR_NO, "Whether the booklet has an approved limit curve")
    def has_limit_curve(self) -> bool:
        """True for a record with `booklet.limits`."""
        return bool((booklet := self.dossier.find(Booklet)) and booklet.limits)

    @fact(YES_OR_NO, "Whether any condition has grain in bulk")
    def carries_grain(self) -> bool:
        """By the conditions' `grain`."""
        return any(condition.section.grain for condition in self.dossier.subjects(ConditionFacts))

    @fact(Type("table", columns=_COLUMNS), "The record's loading conditions")
    def conditions(self) -> Rows:
        """For a rule that treats one condition more lightly because there is another."""
        return Rows(
            [{name: each.read(name) for name, *_ in _COLUMNS} for each in self.dossier.subjects(ConditionFacts)]
        )
