"""The facts of one survey of a ship aground."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.facts.base import UnavailableError, all_known, attempt, fact, known, lazy
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Guide, Item, Listing, Series
from keelmark.facts.sections import same_name
from keelmark.formula.types import TEXT, YES_OR_NO
from keelmark.reading.tree import path_of
from keelmark.subjects.booklet.buoyancy import AfloatFacts, Buoyancy
from keelmark.subjects.booklet.section import HydrostaticRow
from keelmark.subjects.booklet.tables import Entry
from keelmark.subjects.grounding import physics as grounding
from keelmark.subjects.grounding.section import GirderSection, Survey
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
        return abs(self.moment) / self.permissible


class SurveyFacts(AfloatFacts[Survey]):
    kind, model, listed_at = "survey", Survey, ("grounding", "surveys")
    title = Text("Survey aground", "Opname aan de grond")

    def _draughts(self) -> tuple[float, float, float]:
        return known(self.given("draught_fore"), self.given("draught_mid"), self.given("draught_aft"))

    @property
    def _sections(self) -> tuple[GirderSection, ...]:
        assert self.dossier.contents.grounding
        return self.dossier.contents.grounding.sections

    @fact("m", "Hogging; negative when sagging", "Hogging; negatief bij sagging", figure=True)
    def hogging(self) -> float:
        return grounding.hogging(*self._draughts())

    @fact("m", "Mean draught", "Gemiddelde diepgang", figure=True)
    def mean_draught(self) -> float:
        return grounding.mean_draught(*self._draughts())

    @fact("m", "Trim, fore minus aft", "Trim, voor min achter", figure=True)
    def trim(self) -> float:
        fore, _, aft = self._draughts()
        return fore - aft

    @lazy
    def _buoyancy(self) -> Buoyancy | Unknown:
        draught, trim = known(self.mean_draught, self.trim)
        found = attempt(lambda: self.buoyancy_at(draught, trim, about_lcf=False))
        if isinstance(found, Unknown) and found.obstacles:
            self.note("There is no displacement. {why}", "Er is geen deplacement. {why}", why=found.reason)
        return found

    def hydrostatic_entry(self) -> Entry[HydrostaticRow] | None:
        return None if isinstance(self._buoyancy, Unknown) else self._buoyancy.entry

    def assumptions(self) -> Sequence[Text]:
        """The water matters only for the ground reaction, and so for the bending moment."""
        return super().assumptions() if self._sections else []

    @fact("t", "Displacement", "Deplacement", figure=True)
    def displacement(self) -> float:
        return known(self._buoyancy).displacement

    @fact("m", "LCB, from the aft perpendicular", "Drukkingspunt, uit de achterloodlijn", figure=True)
    def lcb(self) -> float | Unknown:
        return known(self._buoyancy).lcb

    @fact("t", "Weight of ship and load", "Gewicht van schip en lading", figure=True)
    def weight(self) -> float:
        return math.fsum(known(self.given("weights")).column("mass"))

    @fact("m", "LCG, from the aft perpendicular", "Zwaartepunt, uit de achterloodlijn", figure=True)
    def lcg(self) -> float | Unknown:
        return centre_of(known(self.given("weights")), "lcg") if known(self.weight) else self.missing("weights")

    @fact("t", "Ground reaction", "Bodemreactie", figure=True)
    def ground_reaction(self) -> float:
        weight, displacement = known(self.weight, self.displacement)
        return weight - displacement

    @fact("m", "Its position, from the aft perpendicular", "Plaats daarvan, uit de achterloodlijn", figure=True)
    def reaction_x(self) -> float | Unknown:
        if known(self.ground_reaction) <= 0:
            return obstacle("There is no ground reaction.", "Er is geen bodemreactie.")
        return grounding.reaction_position(*known(self.weight, self.lcg, self.displacement, self.lcb))

    @fact(YES_OR_NO, "Whether the record has hull-girder sections", "Of het dossier doorsneden bevat")
    def has_sections(self) -> bool:
        return bool(self._sections)

    def _load(self, index: int, section: GirderSection) -> Loaded:
        inputs: list[Any] = [
            missing(path_of("grounding", "sections", index, name))
            if getattr(section, name) is None
            else getattr(section, name)
            for name in _SECTION_INPUTS
        ]
        inputs += [self.given("weights"), self.ground_reaction]
        permissible, reference, length, rows, ground, weights, reaction = all_known(inputs)
        masses = {same_name(weight.name): weight.mass for weight in weights}
        changes = [(row.influence, masses[same_name(row.name)] - row.reference_mass) for row in rows]
        moment = grounding.bending_moment(reference, length, [*changes, (ground, -reaction)])
        # At unchanged draughts, whatever an item weighs is borne by the ground.
        per_mass = {same_name(row.name): length * (row.influence - ground) for row in rows}
        return Loaded(section.name, moment, permissible, per_mass)

    @lazy
    def _loaded(self) -> list[Loaded]:
        if not self._sections:
            raise UnavailableError(missing("grounding.sections"))
        return all_known([attempt(partial(self._load, *item)) for item in enumerate(self._sections)])

    def _governing(self) -> Loaded:
        return max(known(self._loaded), key=lambda section: section.usage)

    @fact(TEXT, "Section that uses most of its permissible moment", "Zwaarst belaste doorsnede", figure=True)
    def governing_section(self) -> str:
        return self._governing().name

    @fact("t.m", "Bending moment there, hogging positive", "Buigend moment daar, hogging positief", figure=True)
    def bending_moment(self) -> float:
        return self._governing().moment

    @fact("t.m", "Permissible moment there", "Toelaatbaar moment daar")
    def permissible_moment(self) -> float:
        return self._governing().permissible

    def _emptying(self) -> list[tuple[str, float, float]]:
        """Each tank, its contents, and what emptying it does to the moment, unless that would float the ship."""
        if isinstance(self._loaded, Unknown) or self.section.weights is None:
            return []
        section, reaction = self._governing(), known(self.ground_reaction)
        tanks = [weight for weight in self.section.weights if 0 < weight.mass <= reaction and not is_lightship(weight)]
        changes = [
            (str(tank.name), tank.mass, -tank.mass * section.per_mass[same_name(str(tank.name))]) for tank in tanks
        ]
        return sorted(changes, key=lambda change: change[2] * math.copysign(1, section.moment))

    def itemised(self) -> Sequence[Item]:
        title = Text("Change of the moment on emptying {name}", "Verandering van het moment bij lenzen van {name}")
        return [Item(f"emptying {name}", title.fill(name=name), change, "t.m") for name, _, change in self._emptying()]

    def exhibits(self) -> Sequence[Exhibit]:
        moment, found = Text("Moment"), list[Exhibit]()
        if not isinstance(self._loaded, Unknown):
            columns = [
                Axis(Text("Section", "Doorsnede")),
                Axis(moment, "t.m"),
                Axis(Text("Permissible", "Toelaatbaar"), "t.m"),
            ]
            rows = [(section.name, section.moment, section.permissible, section.usage) for section in self._loaded]
            found.append(
                Listing(
                    Text("Bending moments", "Buigende momenten"), [*columns, Axis(Text("Used", "Benut"), "%")], rows
                )
            )
        if emptying := self._emptying():
            found.append(
                Listing(
                    Text("Emptying one tank, at unchanged draughts", "Eén tank lenzen, bij gelijke diepgangen"),
                    [
                        Axis(Text("Tank")),
                        Axis(Text("Contents", "Inhoud"), "t"),
                        Axis(Text("Change of the moment", "Verandering van het moment"), "t.m"),
                        Axis(Text("Moment afterwards", "Moment daarna"), "t.m"),
                    ],
                    [(*tank, self._governing().moment + tank[2]) for tank in emptying],
                )
            )
        return [*found, *self._hogging_chart()]

    def _hogging_chart(self) -> list[Chart]:
        """Once, with the last survey."""
        surveys = self.dossier.subjects(SurveyFacts)
        callouts = [
            Callout(survey.name[:24] if len(surveys) <= 12 else "", (float(number), survey.hogging))
            for number, survey in enumerate(surveys, 1)
            if isinstance(survey.hogging, float)
        ]
        if self is not surveys[-1] or not callouts:
            return []
        return [
            Chart(
                Text("Hogging at each survey", "Hogging per opname"),
                Axis(Text("Survey", "Opname")),
                Axis(Text("Hogging"), "m"),
                [Series("", [callout.point for callout in callouts])],
                horizontals=[Guide("", 0.0)],
                callouts=callouts,
                limits_of="survey.hogging",
            )
        ]
