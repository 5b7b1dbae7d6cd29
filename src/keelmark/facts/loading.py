"""The mass of a loading condition and its centre: from the list of weights, or as declared."""

import math
from collections.abc import Sequence
from typing import Any

from keelmark.facts.afloat import AfloatFacts
from keelmark.facts.base import Facts, UnavailableError, fact, known
from keelmark.facts.inclining import IncliningFacts
from keelmark.facts.weights import centre_of
from keelmark.reading.table import Table
from keelmark.record.conditions import Condition
from keelmark.record.weights import Weight
from keelmark.unknowns import Unknown, merge, missing


class LoadingFacts(AfloatFacts[Condition]):
    def _weights(self) -> Table[Weight]:
        if not self.section.lightship:
            listed: Table[Weight] = known(self.given("weights"))
            return listed
        load = self.given("weights")
        lightship = self.dossier.subjects(IncliningFacts)[0].lightship
        if unknowns := [part for part in (lightship, load) if isinstance(part, Unknown)]:
            # As an obstacle, so that declared figures do not stand in.
            raise UnavailableError(Unknown(obstacles=(merge(unknowns).reason,)))
        lightship = known(lightship)
        return Table((lightship, *load.rows), (load.places[0], *load.places), load.file)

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
        return self.ranked("vcg", weights=lambda: centre_of(self._weights(), "vcg"), declared=lambda: self.given("vcg"))

    @fact("m", "Free-surface correction", "Vrijvloeistofcorrectie", figure=True)
    def free_surface_correction(self) -> float | Unknown:
        return self.ranked(
            "free_surface_correction",
            weights=lambda: self._optional_moment("free_surface_moment", per_mass=False),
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
