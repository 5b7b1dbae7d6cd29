"""The facts of one survey of a ship aground."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.units import STANDARD_GRAVITY, show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Allowance, Dossier, Facts
from keelmark.facts.exhibits import Item
from keelmark.facts.fact import fact
from keelmark.facts.lazy import UnavailableError, attempt, lazy, require
from keelmark.facts.sections import same_name
from keelmark.formula.types import TEXT, YES_OR_NO
from keelmark.reading.rows import Table
from keelmark.reading.tree import Key
from keelmark.subjects.booklet.buoyancy import AfloatFacts, Buoyancy
from keelmark.subjects.booklet.tables import Entry
from keelmark.subjects.geometry.facts import hull_in
from keelmark.subjects.grounding import bending, physics
from keelmark.subjects.grounding.bending import Loaded
from keelmark.subjects.grounding.girder import Aground, displaced_by
from keelmark.subjects.grounding.resting import Stranded
from keelmark.subjects.grounding.section import Grounding, Survey
from keelmark.subjects.intact.facts import ConditionFacts, condition_named
from keelmark.subjects.strength.limits import Nearest, perpendiculars
from keelmark.subjects.strength.loads import Laid, Loads, bonjean_in, form_in, within_table
from keelmark.subjects.strength.section import Strength
from keelmark.subjects.strength.waters import Waterline
from keelmark.subjects.weights.facts import centre_of
from keelmark.subjects.weights.section import Weight, is_lightship, is_liquid

# Of the weight. Under this, a centimetre in the draughts moves the reaction by metres.
PLACED_REACTION = 0.01
_MOST_EMPTIED = 40


class SurveyFacts(AfloatFacts[Survey]):
    """One reading of the draughts of a ship aground, with its weights at that time.

    In a what-if copy `at_worst`, the girder's loads are the least favourable that the record allows.
    """

    kind, model, listed_at = "survey", Survey, ("grounding", "surveys")
    title = Text("Survey aground")

    def __init__(self, dossier: Dossier, section: Survey, keys: tuple[Key, ...], *, at_worst: bool = False) -> None:
        super().__init__(dossier, section, keys)
        self._at_worst = at_worst

    def _draughts(self) -> tuple[float, float, float]:
        return require(self.given("draught_fore"), self.given("draught_mid"), self.given("draught_aft"))

    @cached_property
    def _condition(self) -> ConditionFacts | None:
        return condition_named(self.dossier, self.section.condition) if self.section.condition else None

    def borrows(self) -> Sequence[tuple[Facts[Any], Sequence[str]]]:
        """The loading condition that has her weights, if the survey names one."""
        return [(self._condition, ("displacement", "lcg"))] if self._condition else []

    def given(self, name: str) -> Any:
        """The record's own value. Without a density of its own, the survey has that of its loading condition."""
        is_borrowed = name == "water_density" and self.section.water_density is None
        return self._condition.given(name) if is_borrowed and self._condition else super().given(name)

    @property
    def weights(self) -> Table[Weight] | Unknown:
        """The survey's own, or else all those of its loading condition."""
        return self._condition.totals.weights if self._condition else self.given("weights")

    @lazy
    def loads(self) -> Loads:
        """The weights along the ship."""
        return Loads.of(self._condition) if self._condition else Loads(self, require(self.weights))

    @lazy
    def waterline(self) -> Waterline:
        """The straight one of equal volume."""
        (draught, trim), (aft, fore) = require(self.mean_draught, self.trim), perpendiculars(self)
        return Waterline.through((aft + fore) / 2, draught, trim / (fore - aft))

    @lazy
    def _laid(self) -> Laid:
        loads, waterline = require(self.loads, self.waterline)
        return loads.at(waterline.slope)

    @fact("m", "Hogging; negative when sagging", figure=True)
    def hogging(self) -> float:
        """From the three draughts; see `physics.hogging`."""
        return physics.hogging(*self._draughts())

    @fact("m", "Mean draught", figure=True)
    def mean_draught(self) -> float:
        """From the three draughts, allowing for the bend of the keel."""
        return physics.mean_draught(*self._draughts())

    @fact("m", "Trim, fore minus aft", figure=True)
    def trim(self) -> float:
        """From the draughts at the two ends."""
        fore, _, aft = self._draughts()
        return fore - aft

    def displaced(self, waterline: Waterline) -> tuple[float, float]:
        """The mass of water under any waterline, and its moment: by the hull, the Bonjean table or the hydrostatics."""
        if hull_in(self.dossier) or bonjean_in(self.dossier):
            form = form_in(self.dossier)
            return displaced_by(form, require(self.water_density), within_table(form, waterline))
        length = require(self.vessel("length"))
        found = self.buoyancy_at(waterline.at(length / 2), waterline.slope * length, about_lcf=False)
        return found.displacement, found.displacement * require(found.lcb)

    def _by_bonjean(self) -> Buoyancy:
        mass, moment = self.displaced(require(self.waterline))
        return Buoyancy(mass, moment / mass if mass else self.missing("draught_mid"), self.missing("km"), 0.0)

    @lazy
    def _buoyancy(self) -> Buoyancy | Unknown:
        draught, trim = require(self.mean_draught, self.trim)
        by_draughts = partial(self.buoyancy_at, draught, trim, about_lcf=False)
        found = attempt(self._by_bonjean if bonjean_in(self.dossier) else by_draughts)
        if isinstance(found, Unknown) and found.obstacles:
            self.note("There is no displacement. {why}", why=found.reason)
        return found

    def table_entries(self) -> Mapping[str, Entry[Any]]:
        """The rows of the hydrostatics at the measured draughts, unless the hull is used."""
        return {} if isinstance(self._buoyancy, Unknown) else self._buoyancy.entries

    def assumptions(self) -> Sequence[Text]:
        """The water matters only for the ground reaction, and so for the bending moment. So does where she bears."""
        found = [*super().assumptions(), *bending.assumptions(self)] if self.has_sections else []
        if self.has_permissible_curves and not isinstance(girder := self.girder, Unknown):
            found += [] if isinstance(girder.limits, Unknown) else girder.limits.assumptions()
            aft, fore = (show(x, "m") for x in girder.stretch)
            stated = Text("bearing on one stretch of ground from x = {aft} to {fore}", aft=aft, fore=fore)
            found.append(stated if self.section.bearing_length else Text("bearing on one stretch of ground"))
        return found

    @fact("t", "Displacement", figure=True)
    def displacement(self) -> float:
        """By the hull or the booklet, at the mean draught and the trim."""
        return require(self._buoyancy).displacement

    @fact("m", "LCB, from the aft perpendicular", figure=True)
    def lcb(self) -> float | Unknown:
        """By the hull or the booklet, at the mean draught and the trim."""
        return require(self._buoyancy).lcb

    @fact("t", "Weight of ship and load", figure=True)
    def weight(self) -> float:
        """The sum of the survey's weights."""
        return math.fsum(require(self.weights).column("mass"))

    @fact("m", "LCG, from the aft perpendicular", figure=True)
    def lcg(self) -> float | Unknown:
        """The common centre of the survey's weights. The liquid in a tank with a shape has run with the trim."""
        if self._condition:
            return require(self._laid).lcg
        return centre_of(require(self.weights), "lcg") if require(self.weight) else self.missing("weights")

    @fact("t", "Ground reaction", figure=True)
    def ground_reaction(self) -> float:
        """The part of the weight that the water does not carry."""
        weight, displacement = require(self.weight, self.displacement)
        return weight - displacement

    @fact("m", "Its position, from the aft perpendicular", figure=True)
    def reaction_x(self) -> float | Unknown:
        """From the balance of moments. It is unknown if the ship floats."""
        if require(self.ground_reaction) <= 0:
            return obstacle("There is no ground reaction.")
        return physics.reaction_position(*require(self.weight, self.lcg, self.displacement, self.lcb))

    @lazy
    def stranded(self) -> Stranded | Unknown:
        """The ship on the ground. The draughts say where she bears, unless the reaction is too small for that."""
        weight, lcg, waterline, reaction = require(self.weight, self.lcg, self.waterline, self.ground_reaction)
        if reaction < 0:
            return obstacle("There is no ground reaction.")
        is_placed, (aft, fore) = reaction >= PLACED_REACTION * weight, perpendiculars(self)
        pivot = require(self.reaction_x if is_placed else self.given("bearing_centre"))
        if abs(pivot - (aft + fore) / 2) > 0.55 * (fore - aft):
            return obstacle("The ground reaction falls outside the ship. Check the draughts and the weights.")
        return Stranded(self.displaced, weight, lcg, waterline, pivot)

    def girder_after(self, fall: float) -> Aground:
        """The hull girder once the water has fallen by this many metres."""
        _, loads, laid, ship = require(attempt(lambda: form_in(self.dossier)), self.loads, self._laid, self.stranded)
        return Aground(self, loads, laid, ship, fall)

    @lazy
    def girder(self) -> Aground:
        """The hull girder at the survey."""
        return self.girder_after(0.0)

    @fact(YES_OR_NO, "Whether the record has permissible values along the ship")
    def has_permissible_curves(self) -> bool:
        """Under `strength`. The girder is then worked out from the weights and the buoyancy."""
        return self.dossier.find(Strength) is not None

    @fact(YES_OR_NO, "Whether the record has hull-girder sections, or permissible values")
    def has_sections(self) -> bool:
        """Without either, the bending moment cannot be judged."""
        return bool(self.dossier.require(Grounding).sections or self.has_permissible_curves)

    @lazy
    def loaded(self) -> list[Loaded]:
        """The manual's sections, and the girder's places that use most of their limits."""
        if not self.has_sections:
            raise UnavailableError(self.dossier.missing("grounding", "sections"))
        own = bending.by_girder(require(self.girder), at_worst=self._at_worst) if self.has_permissible_curves else []
        return [*bending.by_influence(self, self.ground_reaction), *own]

    def governing(self) -> Loaded:
        """The section that uses most of its permissible moment."""
        return bending.governing(require(self.loaded))

    @fact(TEXT, "Section that uses most of its permissible moment", figure=True)
    def governing_section(self) -> str:
        """Its name in the record, or its place."""
        return self.governing().name

    @fact("t.m", "Bending moment there, hogging positive", figure=True)
    def bending_moment(self) -> float:
        """At the governing section."""
        return self.governing().moment

    @fact("t.m", "Permissible moment there")
    def permissible_moment(self) -> float:
        """As the record states it for the governing section."""
        return self.governing().permissible

    @lazy
    def _shear(self) -> Nearest:
        self.dossier.require(Strength)
        return require(self.girder).nearest("shear", at_worst=self._at_worst)

    @fact("kN", "Shear force where it uses most of its limit", figure=True)
    def shear_force(self) -> float:
        """A magnitude."""
        return require(self._shear).value

    @fact("kN", "Permissible shear force there")
    def permissible_shear(self) -> float:
        """For the sign that the force has there."""
        return require(self._shear).limit

    @cached_property
    def emptying(self) -> list[tuple[str, float, float]]:
        """Each tank, its contents, and what emptying it does to the moment, unless that would float the ship."""
        if isinstance(self.loaded, Unknown):
            return []
        section, weights = self.governing(), require(self.weights)
        rows = [i for i, w in enumerate(weights) if 0 < w.mass <= require(self.ground_reaction) and not is_lightship(w)]
        if section.x is None:
            changes = {i: -weights.rows[i].mass * section.per_mass[same_name(str(weights.rows[i].name))] for i in rows}
        else:
            changes = self._emptying_by_girder(rows, section.x, section.moment)
        found = [(str(weights.rows[i].name), weights.rows[i].mass, change) for i, change in changes.items()]
        return sorted(found, key=lambda change: change[2] * math.copysign(1, section.moment))

    def _emptying_by_girder(self, rows: list[int], x: float, moment: float) -> dict[int, float]:
        weights, girder = require(self.weights, self.girder)
        in_tanks = set(map(id, require(self._condition.totals.tanks))) if self._condition else set()
        tanks = [i for i in rows if is_liquid(weights.rows[i]) or id(weights.rows[i]) in in_tanks]
        heaviest = sorted(tanks, key=lambda index: -weights.rows[index].mass)[:_MOST_EMPTIED]
        after = {index: attempt(partial(girder.moment_without, index, x)) for index in heaviest}
        return {index: own / STANDARD_GRAVITY - moment for index, own in after.items() if isinstance(own, float)}

    def itemised(self) -> Sequence[Item]:
        """For each tank, what emptying it does to the bending moment."""
        title = Text("Change of the moment on emptying {name}")
        return [Item(f"emptying {name}", title.fill(name=name), change, "t.m") for name, _, change in self.emptying]


def allowances(survey: SurveyFacts) -> list[Allowance]:
    """The girder at its least favourable; see `Aground.other_ways`."""
    why = attempt(lambda: require(survey.girder).why_not()) if survey.has_permissible_curves else None
    if why is None:
        return []
    variant = SurveyFacts(survey.dossier.copy_without_notes(), survey.section, survey.keys, at_worst=True)
    return [Allowance(variant, why, name) for name in ("survey.bending_moment", "survey.shear_force")]
