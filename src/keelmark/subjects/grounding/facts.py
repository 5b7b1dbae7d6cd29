"""The facts of one survey of a ship aground."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.exhibits import Item
from keelmark.facts.fact import fact
from keelmark.facts.lazy import UnavailableError, attempt, lazy, require, require_all
from keelmark.facts.sections import same_name
from keelmark.formula.types import TEXT, YES_OR_NO
from keelmark.subjects.booklet.buoyancy import AfloatFacts, Buoyancy
from keelmark.subjects.booklet.tables import Entry
from keelmark.subjects.grounding import physics
from keelmark.subjects.grounding.section import GirderSection, Grounding, Survey
from keelmark.subjects.weights.facts import centre_of
from keelmark.subjects.weights.section import is_lightship

_SECTION_INPUTS = ("permissible_moment", "reference_moment", "influence_length", "influence", "ground_influence")


class Loaded(NamedTuple):
    """A section under this survey's weights. `per_mass` is the moment that each item adds for its own mass."""

    name: str
    moment: float
    permissible: float
    per_mass: dict[str, float]

    @property
    def usage(self) -> float:
        """The share of the permissible moment that is used."""
        return abs(self.moment) / self.permissible


class SurveyFacts(AfloatFacts[Survey]):
    """One reading of the draughts of a ship aground, with its weights at that time."""

    kind, model, listed_at = "survey", Survey, ("grounding", "surveys")
    title = Text("Survey aground")

    def _draughts(self) -> tuple[float, float, float]:
        return require(self.given("draught_fore"), self.given("draught_mid"), self.given("draught_aft"))

    @property
    def _sections(self) -> tuple[GirderSection, ...]:
        return self.dossier.require(Grounding).sections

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

    @lazy
    def _buoyancy(self) -> Buoyancy | Unknown:
        draught, trim = require(self.mean_draught, self.trim)
        found = attempt(lambda: self.buoyancy_at(draught, trim, about_lcf=False))
        if isinstance(found, Unknown) and found.obstacles:
            self.note("There is no displacement. {why}", why=found.reason)
        return found

    def table_entries(self) -> Mapping[str, Entry[Any]]:
        """The rows of the hydrostatics at the measured draughts, unless the hull is used."""
        return {} if isinstance(self._buoyancy, Unknown) else self._buoyancy.entries

    def assumptions(self) -> Sequence[Text]:
        """The water matters only for the ground reaction, and so for the bending moment."""
        return super().assumptions() if self._sections else []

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
        return math.fsum(require(self.given("weights")).column("mass"))

    @fact("m", "LCG, from the aft perpendicular", figure=True)
    def lcg(self) -> float | Unknown:
        """The common centre of the survey's weights."""
        return centre_of(require(self.given("weights")), "lcg") if require(self.weight) else self.missing("weights")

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

    @fact(YES_OR_NO, "Whether the record has hull-girder sections")
    def has_sections(self) -> bool:
        """Without any, the bending moment cannot be computed."""
        return bool(self._sections)

    def _load(self, index: int, section: GirderSection) -> Loaded:
        inputs: list[Any] = [
            self.dossier.missing("grounding", "sections", index, name)
            if getattr(section, name) is None
            else getattr(section, name)
            for name in _SECTION_INPUTS
        ]
        inputs += [self.given("weights"), self.ground_reaction]
        permissible, reference, length, rows, ground, weights, reaction = require_all(inputs)
        masses = {same_name(weight.name): weight.mass for weight in weights}
        changes = [(row.influence, masses[same_name(row.name)] - row.reference_mass) for row in rows]
        moment = physics.bending_moment(reference, length, [*changes, (ground, -reaction)])
        # At unchanged draughts, whatever an item weighs is borne by the ground.
        per_mass = {same_name(row.name): length * (row.influence - ground) for row in rows}
        return Loaded(section.name, moment, permissible, per_mass)

    @lazy
    def loaded(self) -> list[Loaded]:
        """Each section of the hull girder, with its bending moment under this survey's weights."""
        if not self._sections:
            raise UnavailableError(self.dossier.missing("grounding", "sections"))
        return require_all([attempt(partial(self._load, *item)) for item in enumerate(self._sections)])

    def governing(self) -> Loaded:
        """The section that uses most of its permissible moment."""
        return max(require(self.loaded), key=lambda section: section.usage)

    @fact(TEXT, "Section that uses most of its permissible moment", figure=True)
    def governing_section(self) -> str:
        """Its name in the record."""
        return self.governing().name

    @fact("t.m", "Bending moment there, hogging positive", figure=True)
    def bending_moment(self) -> float:
        """By the loading manual's influence figures, at the governing section."""
        return self.governing().moment

    @fact("t.m", "Permissible moment there")
    def permissible_moment(self) -> float:
        """As the record states it for the governing section."""
        return self.governing().permissible

    def emptying(self) -> list[tuple[str, float, float]]:
        """Each tank, its contents, and what emptying it does to the moment, unless that would float the ship."""
        if isinstance(self.loaded, Unknown) or self.section.weights is None:
            return []
        section, reaction = self.governing(), require(self.ground_reaction)
        tanks = [weight for weight in self.section.weights if 0 < weight.mass <= reaction and not is_lightship(weight)]
        changes = [
            (str(tank.name), tank.mass, -tank.mass * section.per_mass[same_name(str(tank.name))]) for tank in tanks
        ]
        return sorted(changes, key=lambda change: change[2] * math.copysign(1, section.moment))

    def itemised(self) -> Sequence[Item]:
        """For each tank, what emptying it does to the bending moment."""
        title = Text("Change of the moment on emptying {name}")
        return [Item(f"emptying {name}", title.fill(name=name), change, "t.m") for name, _, change in self.emptying()]
