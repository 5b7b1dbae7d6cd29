"""The mass of a loading condition and its centre: from the list of weights, or as declared."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, missing
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.contents import Contents
from keelmark.facts.fact import fact
from keelmark.facts.lazy import require, require_without_fallback
from keelmark.facts.table_values import rows_of, table_type
from keelmark.formula.tables import Rows
from keelmark.formula.types import YES_OR_NO
from keelmark.reading.rows import Table, stacked
from keelmark.reading.tree import Key
from keelmark.subjects.booklet.buoyancy import AfloatFacts
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.loading.grain import GrainHold
from keelmark.subjects.loading.section import Condition, shared_lightship
from keelmark.subjects.loading.tanks import filled_tanks, tanks_of
from keelmark.subjects.loading.totals import Totals
from keelmark.subjects.loading.uses import named_use
from keelmark.subjects.weights.section import Weight, added_up


class LoadingFacts(AfloatFacts[Condition]):
    """What a condition weighs. In a what-if copy G lies higher by `rise`, and the original's `totals` are used."""

    kind, model, listed_at = "condition", Condition, ("conditions",)
    title, heading = Text("Loading condition"), Text("condition")

    def __init__(
        self,
        dossier: Dossier,
        section: Condition,
        keys: tuple[Key, ...],
        rise: float = 0.0,
        totals: Totals | None = None,
    ) -> None:
        super().__init__(dossier, section, keys)
        self.rise, self.totals = rise, totals or Totals(self)

    @classmethod
    def sections(cls, contents: Contents) -> Iterator[tuple[Condition, tuple[Key, ...]]]:
        """Each condition, with the record's lightship at the head of its weights."""
        lightship = shared_lightship(contents)
        for section, keys in super().sections(contents):
            if lightship and (section.weights is not None or section.fillings):
                weights = added_up([lightship, section.weights]) if section.weights else stacked([lightship])
                yield section.model_copy(update={"weights": weights}), keys
            else:
                yield section, keys

    @property
    def own_lists(self) -> list[Table[Weight]]:
        """The lists of weights that the condition gives itself, without the record's lightship."""
        weights, lightship = self.section.weights, shared_lightship(self.dossier.contents)
        return list(weights.parts[len(lightship.parts) if lightship else 0 :]) if weights else []

    def _slack_tanks(self) -> float | Unknown:
        """For declared totals, which hold the tanks' contents already."""
        if not tanks_of(self) or (self.section.free_surface_correction is not None and not self.section.fillings):
            return missing()
        tanks, displacement = require_without_fallback(self.totals.tanks, self.displacement)
        return float(math.fsum(tank.free_surface_moment or 0.0 for tank in tanks) / displacement)

    def uses(self, section: str) -> bool:
        """The record's lightship is part only of a condition that has weights or fillings."""
        return section != "lightship" or self.section.weights is not None

    def relies_on(self) -> Sequence[Facts[Any]]:
        """The inclining test, if the lightship is taken from it."""
        return self.dossier.subjects(IncliningFacts) if self.section.lightship else []

    @fact("t", "Displacement", figure=True)
    def displacement(self) -> float | Unknown:
        """The sum of the weights, or else as declared."""
        return self.first_source(
            "displacement",
            weights=lambda: self.totals.mass,
            declared=lambda: self.given("displacement"),
        )

    @fact("m3", "Displaced volume")
    def volume(self) -> float:
        """The displacement divided by the density of the water."""
        return require(self.displacement) / require(self.water_density)

    @fact("m", "LCG, from the aft perpendicular", figure=True)
    def lcg(self) -> float | Unknown:
        """From the weights, or else as declared."""
        return self.first_source("lcg", weights=lambda: self.totals.lcg, declared=lambda: self.given("lcg"))

    @fact("m", "TCG, positive to port", figure=True)
    def tcg(self) -> float | Unknown:
        """From the weights, or else as declared, or else zero, with a note."""
        return self.first_source(
            "tcg",
            weights=lambda: self.totals.tcg,
            declared=lambda: self.given("tcg"),
            assumed=lambda: self.assumed(
                0.0,
                Text("No TCG is stated; the centre of gravity is taken to lie on the centre plane."),
            ),
        )

    @fact("m", "KG, solid", figure=True)
    def vcg(self) -> float | Unknown:
        """From the weights, or else as declared."""
        low = [w.name for w in self.section.weights or () if w.mass and w.vcg is not None and w.vcg <= 0]
        if low:
            self.note(
                "These weights lie on or under the base line; check their VCG: {names}.",
                names=", ".join(map(str, low[:10])),
            )
        vcg = self.first_source("vcg", weights=lambda: self.totals.vcg, declared=lambda: self.given("vcg"))
        return require(vcg) + self.rise

    @fact("m", "Free-surface correction", figure=True)
    def free_surface_correction(self) -> float | Unknown:
        """From the weights or the tanks, or else as declared, or else zero, with a note."""
        return self.first_source(
            "free_surface_correction",
            weights=lambda: self.totals.free_surface_correction,
            geometry=self._slack_tanks,
            declared=lambda: self.given("free_surface_correction"),
            assumed=lambda: self.assumed(
                0.0,
                Text("No free-surface moment is stated; there is taken to be no slack tank."),
            ),
        )

    @fact(YES_OR_NO, "Whether a cargo tank holds anything")
    def has_liquid_cargo(self) -> bool:
        """By the tanks' `use`."""
        return any(tank.stated.use == "cargo" for tank, *_ in filled_tanks(self))

    @fact(YES_OR_NO, "Whether the condition lists deck cargo")
    def has_deck_cargo(self) -> bool:
        """False only where its `deck_cargo` is `none`."""
        return bool(require(self.given("deck_cargo")))

    @fact("%", "Filling of the fuel tanks together")
    def fuel_filling(self) -> float | Unknown:
        """By volume. A tank without a `use` counts if its name says fuel."""
        loads = require(self.totals.loads)
        if not (fuel := [load for load in loads if (load.tank.stated.use or named_use(load.tank.name)) == "fuel"]):
            return missing(Text("a tank whose `use` is fuel"))
        return sum(load.level for load in fuel) / sum(load.tank.space.volume for load in fuel)

    @fact(table_type(GrainHold), "Holds with grain in bulk")
    def grain(self) -> Rows:
        """As stated; no rows where the condition states none."""
        return rows_of(self.section.grain) if self.section.grain else Rows([])

    @fact("m", "KG, fluid", figure=True)
    def fluid_vcg(self) -> float:
        """The solid KG plus the free-surface correction."""
        vcg, correction = require(self.vcg, self.free_surface_correction)
        self.origins["fluid_vcg"] = self.origins["vcg"]
        return vcg + correction
