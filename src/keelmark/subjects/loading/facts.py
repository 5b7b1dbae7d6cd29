"""The mass of a loading condition and its centre: from the list of weights, or as declared."""

import math
from collections.abc import Sequence
from typing import Any

from keelmark.core.unknowns import Unknown, missing
from keelmark.facts.base import Facts, attempt, fact, insist, known, lazy
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.buoyancy import AfloatFacts
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.loading.ice import ice_weights
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.loading.tanks import tank_weights
from keelmark.subjects.weights.facts import centre_of
from keelmark.subjects.weights.section import Weight


class LoadingFacts(AfloatFacts[Condition]):
    @lazy
    def added_weights(self) -> list[Weight]:
        """What comes on top of the listed weights: the inclining test's lightship, the tanks' contents and ice."""
        lightship = [test.lightship for test in self.dossier.subjects(IncliningFacts) if self.section.lightship]
        *light, tanks, ice = insist(*lightship, attempt(lambda: tank_weights(self)), attempt(lambda: ice_weights(self)))
        return [*light, *tanks, *ice]

    def _weights(self) -> Table[Weight]:
        alone = self.section.lightship and self.section.weights is None
        listed: Table[Weight] = Table((), ()) if alone else known(self.given("weights"))
        added, place = known(self.added_weights), self.dossier.record.place(*self.keys)
        return Table((*listed.rows, *added), (*listed.places, *[place] * len(added)), listed.file)

    def _slack_tanks(self) -> float | Unknown:
        """For declared totals, which hold the tanks' contents already."""
        geometry = self.dossier.contents.geometry
        if not (geometry and geometry.tanks) or (
            self.section.free_surface_correction is not None and not self.section.fillings
        ):
            return missing()
        tanks, displacement = insist(attempt(lambda: tank_weights(self)), self.displacement)
        return float(math.fsum(tank.free_surface_moment or 0.0 for tank in tanks) / displacement)

    def relies_on(self) -> Sequence[Facts[Any]]:
        return self.dossier.subjects(IncliningFacts) if self.section.lightship else []

    def _optional_moment(self, column: str, per_mass: bool) -> float | Unknown:
        """An item without this column has none of it; a list without the column says nothing."""
        weights = self._weights()
        if not weights.has(column):
            return missing()
        moments = ((getattr(weight, column) or 0.0) * (weight.mass if per_mass else 1) for weight in weights)
        return math.fsum(moments) / known(self.displacement)

    @fact("t", "Displacement", "Deplacement", figure=True)
    def displacement(self) -> float | Unknown:
        return self.ranked(
            "displacement",
            weights=lambda: math.fsum(self._weights().column("mass")),
            declared=lambda: self.given("displacement"),
        )

    @fact("m3", "Displaced volume", "Waterverplaatsing")
    def volume(self) -> float:
        return known(self.displacement) / known(self.water_density)

    @fact("m", "LCG, from the aft perpendicular", "Zwaartepunt in lengte, uit de achterloodlijn", figure=True)
    def lcg(self) -> float | Unknown:
        return self.ranked("lcg", weights=lambda: centre_of(self._weights(), "lcg"), declared=lambda: self.given("lcg"))

    @fact("m", "TCG, positive to port", "Zwaartepunt in breedte, bakboord positief", figure=True)
    def tcg(self) -> float | Unknown:
        return self.ranked(
            "tcg",
            weights=lambda: self._optional_moment("tcg", per_mass=True),
            declared=lambda: self.given("tcg"),
            assumed=lambda: self.assumed(
                0.0,
                "No TCG is stated; the centre of gravity is taken to lie on the centre plane.",
                "Er is geen zwaartepunt in breedte opgegeven; het is op hart schip aangenomen.",
            ),
        )

    @fact("m", "KG, solid", "KG, vast", figure=True)
    def vcg(self) -> float | Unknown:
        low = [w.name for w in self.section.weights or () if w.mass and w.vcg is not None and w.vcg <= 0]
        if low:
            self.note(
                "These weights lie on or under the base line; check their VCG: {names}.",
                "Deze gewichten liggen op of onder de basis; controleer hun hoogte: {names}.",
                names=", ".join(map(str, low[:10])),
            )
        return self.ranked("vcg", weights=lambda: centre_of(self._weights(), "vcg"), declared=lambda: self.given("vcg"))

    @fact("m", "Free-surface correction", "Vrijvloeistofcorrectie", figure=True)
    def free_surface_correction(self) -> float | Unknown:
        return self.ranked(
            "free_surface_correction",
            weights=lambda: self._optional_moment("free_surface_moment", per_mass=False),
            geometry=self._slack_tanks,
            declared=lambda: self.given("free_surface_correction"),
            assumed=lambda: self.assumed(
                0.0,
                "No free-surface moment is stated; there is taken to be no slack tank.",
                "Er is geen vrijvloeistofmoment opgegeven; aangenomen is dat er geen slappe tanks zijn.",
            ),
        )

    @fact("m", "KG, fluid", "KG, gecorrigeerd (KG′)", figure=True)
    def fluid_vcg(self) -> float:
        vcg, correction = known(self.vcg, self.free_surface_correction)
        self.origins["fluid_vcg"] = self.origins["vcg"]
        return vcg + correction
