"""Adds up a loading condition's weights: those that are listed, its tanks' contents, its lightship and its ice."""

import math
from functools import cached_property

from keelmark.core.spline import Spline
from keelmark.core.unknowns import Unknown, missing
from keelmark.facts.base import Facts
from keelmark.facts.lazy import attempt, lazy, require, require_without_fallback
from keelmark.reading.account import Account
from keelmark.reading.rows import Table, stacked
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.loading.ice import ice_weights
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.loading.surfaces import shifting_moments, with_prescribed_surfaces
from keelmark.subjects.loading.tanks import TankLoad, tank_loads
from keelmark.subjects.weights.facts import centre_of
from keelmark.subjects.weights.section import Weight


class Totals:
    """The sums of one condition's weights. Each is made once, and a what-if copy with another KG shares them."""

    def __init__(self, condition: Facts[Condition]) -> None:
        self._condition = condition

    @lazy
    def loads(self) -> list[TankLoad]:
        """What each tank holds, with every free surface that counts."""
        return with_prescribed_surfaces(tank_loads(self._condition), self._condition.dossier)

    @lazy
    def tanks(self) -> list[Weight]:
        """The contents of each tank, as weights."""
        return [load.weight for load in require(self.loads)]

    @cached_property
    def shifting(self) -> Spline | None:
        """What the real shift of the liquids adds to the righting moment (kg·m); None if the correction is constant."""
        return None if isinstance(self.loads, Unknown) else shifting_moments(self.loads, self._condition.dossier)

    @lazy
    def added(self) -> list[Weight]:
        """What comes on top of the listed weights: the inclining test's lightship, the tanks' contents and ice."""
        condition = self._condition
        lightship = [
            test.lightship for test in condition.dossier.subjects(IncliningFacts) if condition.section.lightship
        ]
        *light, tanks, ice = require_without_fallback(*lightship, self.tanks, attempt(lambda: ice_weights(condition)))
        return [*light, *tanks, *ice]

    @lazy
    def weights(self) -> Table[Weight]:
        """The listed weights, and then the added ones."""
        condition = self._condition
        alone = condition.section.lightship and condition.section.weights is None
        listed: Table[Weight] = Table((), ()) if alone else require(condition.given("weights"))
        added, place = require(self.added), condition.dossier.record.place(*condition.keys)
        own = Table(tuple(added), (place,) * len(added), None, Account(condition.dossier.record.files[0].name))
        return stacked([listed, own]) if added else listed

    @lazy
    def mass(self) -> float:
        """The total mass, in kg."""
        return math.fsum(require(self.weights).column("mass"))

    @lazy
    def lcg(self) -> float:
        """The centre of gravity along the ship, in metres from the aft perpendicular."""
        return centre_of(require(self.weights), "lcg")

    @lazy
    def vcg(self) -> float:
        """The centre of gravity in metres above the base line."""
        return centre_of(require(self.weights), "vcg")

    @lazy
    def tcg(self) -> float | Unknown:
        """The centre of gravity in metres to port."""
        return self._optional_moment("tcg", per_mass=True)

    @lazy
    def free_surface_correction(self) -> float | Unknown:
        """The free-surface moments over the total mass, in metres."""
        return self._optional_moment("free_surface_moment", per_mass=False)

    def _optional_moment(self, column: str, per_mass: bool) -> float | Unknown:
        """An item without this column has none of it; a list without the column says nothing."""
        weights = require(self.weights)
        if not weights.has(column):
            return missing()
        moments = ((getattr(weight, column) or 0.0) * (weight.mass if per_mass else 1) for weight in weights)
        return math.fsum(moments) / require(self.mass)
