"""The facts of a loading condition's hull girder in still water."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Allowance, Extension
from keelmark.facts.fact import fact
from keelmark.facts.lazy import attempt, require
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.strength.girder import Afloat
from keelmark.subjects.strength.limits import Limits, Nearest
from keelmark.subjects.strength.loads import Loads, form_in
from keelmark.subjects.strength.physics import Envelope
from keelmark.subjects.strength.waters import MeshForm

# In a guard's reach: the facts of the girder afloat.
GIRDER = tuple(f"condition.{start}" for start in ("hogging_", "sagging_", "shear_", "permissible_", "greatest_"))
_NOTABLE_TCG = 0.05  # m


def _afloat(condition: ConditionFacts) -> Afloat | Unknown:
    inputs = attempt(lambda: Loads.of(condition)), attempt(lambda: form_in(condition.dossier))
    return attempt(lambda: Afloat(condition, require(*inputs)[0]))


def girder_of(condition: ConditionFacts) -> Afloat:
    """The condition's girder. A what-if copy with another KG has the same."""
    return require(condition.sources.condition.shared(_afloat))


class GirderFacts(Extension[ConditionFacts]):
    """The hull girder of a loading condition. Moments and forces are magnitudes.

    In a what-if copy `at_worst`, each is the least favourable that the record allows.
    """

    extends, in_searches = ConditionFacts, False

    def __init__(self, subject: ConditionFacts, *, at_worst: bool = False) -> None:
        super().__init__(subject)
        self._at_worst = at_worst
        self._found: dict[str, Nearest | Unknown] = {}

    @property
    def girder(self) -> Afloat:
        """The calculation behind these facts."""
        return girder_of(self.subject)

    @property
    def _envelopes(self) -> list[Envelope]:
        return self.girder.envelopes(at_worst=self._at_worst)

    def _nearest(self, kind: str) -> Nearest:
        if kind not in self._found:
            girder, _ = require(attempt(lambda: self.girder), attempt(lambda: Limits(self.subject)))
            self._found[kind] = attempt(partial(girder.nearest, kind, at_worst=self._at_worst))
        return require(self._found[kind])

    def assumptions(self) -> Sequence[Text]:
        """What is taken for granted about the limits, and about a list at which she cannot be floated."""
        found, condition = attempt(lambda: require(self.girder.limits).assumptions()), self.subject
        if isinstance(found, Unknown):
            return []
        is_heeled_too = isinstance(self.girder.form, MeshForm) and not isinstance(condition.list, Unknown)
        leans = isinstance(condition.tcg, float) and abs(condition.tcg) > _NOTABLE_TCG
        return [*found, Text("if her list does not add to the loads")] if leans and not is_heeled_too else found

    @fact("kN.m", "Greatest hogging moment")
    def greatest_hogging(self) -> float:
        """Anywhere along the ship; zero if she only sags."""
        return max(round(float(each.high_moment.max()), 0) for each in self._envelopes) + 0.0

    @fact("kN.m", "Greatest sagging moment")
    def greatest_sagging(self) -> float:
        """Anywhere along the ship; zero if she only hogs."""
        return max(round(-float(each.low_moment.min()), 0) for each in self._envelopes) + 0.0

    @fact("kN", "Greatest shear force")
    def greatest_shear(self) -> float:
        """Anywhere along the ship, of either sign."""
        return max(float(np.abs([each.low_shear, each.high_shear]).max()) for each in self._envelopes)

    @fact("m", "Where hogging uses most of its limit")
    def hogging_x(self) -> float:
        """From the aft perpendicular."""
        return self._nearest("hogging").x

    @fact("kN.m", "Hogging moment there")
    def hogging_moment(self) -> float:
        """At `hogging_x`."""
        return self._nearest("hogging").value

    @fact("kN.m", "Permissible hogging moment there")
    def permissible_hogging(self) -> float:
        """At `hogging_x`, on a straight line between the table's rows."""
        return self._nearest("hogging").limit

    @fact("m", "Where sagging uses most of its limit")
    def sagging_x(self) -> float:
        """From the aft perpendicular."""
        return self._nearest("sagging").x

    @fact("kN.m", "Sagging moment there")
    def sagging_moment(self) -> float:
        """At `sagging_x`."""
        return self._nearest("sagging").value

    @fact("kN.m", "Permissible sagging moment there")
    def permissible_sagging(self) -> float:
        """At `sagging_x`, on a straight line between the table's rows."""
        return self._nearest("sagging").limit

    @fact("m", "Where shear uses most of its limit")
    def shear_x(self) -> float:
        """From the aft perpendicular."""
        return self._nearest("shear").x

    @fact("kN", "Shear force there")
    def shear_force(self) -> float:
        """At `shear_x`."""
        return self._nearest("shear").value

    @fact("kN", "Permissible shear force there")
    def permissible_shear(self) -> float:
        """At `shear_x`, for the sign that the force has there."""
        return self._nearest("shear").limit


def allowances(facts: GirderFacts) -> list[Allowance]:
    """The girder at its least favourable: for weights without an extent, a Bonjean table's error, and a list."""
    if (why := attempt(lambda: facts.girder.why_not())) is None:
        return []
    variant = facts.subject.supposing(facts.subject.what_if)
    return [Allowance(variant.extended_by(GirderFacts(variant, at_worst=True)), why)]
