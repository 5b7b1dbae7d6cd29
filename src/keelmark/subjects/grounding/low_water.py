"""The look ahead from a survey: the loads at low water, and the levels at which she reaches a limit or floats."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import NOTHING, Nothing, Span, Unknown, obstacle
from keelmark.facts.base import Allowance, Extension
from keelmark.facts.citing import line_of
from keelmark.facts.fact import fact
from keelmark.facts.lazy import attempt, lazy, require
from keelmark.formula.types import TEXT, YES_OR_NO
from keelmark.subjects.grounding import bending
from keelmark.subjects.grounding.bending import Loaded
from keelmark.subjects.grounding.facts import SurveyFacts
from keelmark.subjects.grounding.girder import FOR_HARD_GROUND, Aground, stretch_of
from keelmark.subjects.grounding.section import Grounding
from keelmark.subjects.grounding.tide import Tide
from keelmark.subjects.strength.limits import Nearest

_SCAN_STEPS = 8
_MILLIMETRE = 0.001


class OnTheTide(NamedTuple):
    """The survey's moment in the tide table, with the lower and the higher estimate of the level then."""

    tide: Tide
    moment: int
    low: float
    high: float


class LowWater(Extension[SurveyFacts]):
    """What is to come if the weights stay as they are. A what-if copy `at_worst` has the least favourable loads."""

    extends = SurveyFacts

    def __init__(self, subject: SurveyFacts, *, at_worst: bool = False) -> None:
        super().__init__(subject)
        self._at_worst = at_worst

    @lazy
    def _on_the_tide(self) -> OnTheTide | Unknown:
        stated = self.dossier.require(Grounding).tide
        table, time = require(stated or self.dossier.missing("grounding", "tide"), self.subject.given("time"))
        if (moment := (tide := Tide(table)).moment_of(time)) is None:
            return obstacle(
                "The time {time} ({where}) lies outside the tide table, or on more than one of its days. Give its "
                "date, or extend the table.",
                time=time.described,
                where=line_of(self.subject, *self.subject.keys, "time"),
            )
        return OnTheTide(tide, moment, *tide.levels_at(moment))

    @fact(YES_OR_NO, "Whether the record says how the water will fall")
    def looks_ahead(self) -> bool:
        """By a further fall, or by a tide table."""
        return self.subject.section.further_fall is not None or bool(self.dossier.require(Grounding).tide)

    @fact("m", "Fall until low water", figure=True)
    def low_water_fall(self) -> float | Unknown:
        """As stated, or to the lowest level to come in the tide table. Of both, the greater counts."""
        stated = self.subject.given("further_fall")
        if not self.dossier.require(Grounding).tide:
            return float(require(stated))
        now = require(self._on_the_tide)
        if (lowest := now.tide.lowest_after(now.moment)) is None:
            where = now.tide.table.where(len(now.tide.table) - 1)
            return obstacle("The tide table ends ({where}) before the next low water. Extend it.", where=where)
        return max(now.high - lowest, stated if isinstance(stated, float) else 0.0)

    def assumptions(self) -> Sequence[Text]:
        """A pass at low water holds for that fall and no more."""
        if not (self.subject.has_sections and isinstance(fall := self.low_water_fall, float)):
            return []
        return [Text("while the water falls by no more than {fall}", fall=show(fall, "m"))]

    @lazy
    def girder(self) -> Aground:
        """The hull girder at low water."""
        return self.subject.girder_after(require(self.low_water_fall))

    def _loaded(self, fall: float, girder: Aground | None, *, at_worst: bool) -> list[Loaded]:
        """The manual's sections, and the girder's places, after this fall."""
        survey, found = self.subject, bending.by_girder(girder, at_worst=at_worst) if girder else []
        if self.dossier.require(Grounding).sections:
            ship = require(survey.stranded)
            ways = [ship.trimming(fall)]
            ways += [ship.held(fall, *stretch_of(survey, ship.pivot))] if at_worst and fall > 0 else []
            found += [section for way in ways for section in bending.by_influence(survey, way.reaction)]
        return found

    @lazy
    def _governing(self) -> Loaded:
        fall, *_ = require(self.low_water_fall, self.subject.loaded, self.low_water_reaction)
        girder = require(self.girder) if self.subject.has_permissible_curves else None
        return bending.governing(self._loaded(fall, girder, at_worst=self._at_worst))

    @lazy
    def _shear(self) -> Nearest:
        require(self.low_water_reaction, self.subject.shear_force)
        return require(self.girder).nearest("shear", at_worst=self._at_worst)

    @fact("t", "Ground reaction at low water", figure=True)
    def low_water_reaction(self) -> float | Unknown:
        """She keeps her weights, and trims about the place where she bears."""
        fall = require(self.low_water_fall)
        reaction = require(self.subject.stranded).trimming(fall).reaction
        return (
            reaction
            if reaction >= 0
            else obstacle("By these draughts and weights, she floats at low water. Check both.")
        )

    @fact("t.m", "Bending moment at low water, hogging positive", figure=True)
    def low_water_moment(self) -> float:
        """At the section that then uses most of its permissible moment."""
        return require(self._governing).moment

    @fact("t.m", "Permissible moment there")
    def low_water_permissible_moment(self) -> float:
        """As the record states it for that section."""
        return require(self._governing).permissible

    @fact("kN", "Shear force at low water", figure=True)
    def low_water_shear(self) -> float:
        """A magnitude, where it uses most of its limit."""
        return require(self._shear).value

    @fact("kN", "Permissible shear force there")
    def low_water_permissible_shear(self) -> float:
        """For the sign that the force has there."""
        return require(self._shear).limit

    @fact("m", "Rise of the water at which she floats", figure=True)
    def rise_to_float(self) -> float:
        """From the level at the survey, until she is clear of the whole length that bears."""
        ship = require(self.subject.stranded)
        return round(ship.rise_to_float(*stretch_of(self.subject, ship.pivot)), 6)

    def _holds(self, fall: float) -> bool:
        girder = self.subject.girder_after(fall) if self.subject.has_permissible_curves else None
        usages = [section.usage for section in self._loaded(fall, girder, at_worst=True)]
        return max([*usages, girder.nearest("shear", at_worst=True).usage if girder else 0.0]) <= 1

    @fact("m", "Fall at which a limit is reached; negative if it is passed already", figure=True)
    def fall_to_limit(self) -> float | Span | Unknown:
        """From the level at the survey, rounded down to the millimetre."""
        _, ship = require(self.subject.loaded, self.subject.stranded)
        if not self._holds(0.0):
            afloat = -math.floor(require(self.rise_to_float) / _MILLIMETRE) * _MILLIMETRE
            if not self._holds(afloat):
                return obstacle("She is over a limit even when she floats.")
            return _last(self._holds, afloat, 0.0)
        step = max(ship.surveyed.at(ship.pivot), _MILLIMETRE) / _SCAN_STEPS

        def holds(fall: float) -> bool:
            return attempt(lambda: self._holds(fall)) is True

        first = next((count * step for count in range(1, _SCAN_STEPS + 1) if not holds(count * step)), None)
        if first is None:
            return Span(_SCAN_STEPS * step, math.inf, obstacle("No limit is reached before she lies dry."))
        last = _last(holds, first - step, first)
        beyond = attempt(lambda: self._holds(last + _MILLIMETRE))
        return Span(last, math.inf, beyond) if isinstance(beyond, Unknown) else last

    @fact("m", "Level of the tide at which a limit is reached", figure=True)
    def limit_level(self) -> float | Unknown:
        """Above the datum of the tide table."""
        now = require(self._on_the_tide)
        fall = require(self.fall_to_limit)
        return now.high - fall if isinstance(fall, float) else fall.why

    @fact("m", "Level of the tide at which she floats", figure=True)
    def floating_level(self) -> float:
        """Above the datum of the tide table."""
        return require(self._on_the_tide).high + require(self.rise_to_float)

    def _time_of(self, level: float, *, rising: bool) -> str | Nothing:
        now = require(self._on_the_tide)
        found = now.tide.first(now.moment, level, rising=rising)
        return found.described if found else NOTHING

    @fact(TEXT, "Time at which a limit is reached", figure=True)
    def limit_time(self) -> str | Nothing:
        """None if the tide table does not fall so far."""
        return self._time_of(require(self.limit_level), rising=False)

    @fact(TEXT, "Time at which she floats", figure=True)
    def floating_time(self) -> str | Nothing:
        """None if the tide table does not rise so far."""
        return self._time_of(require(self.floating_level), rising=True)


def _last(holds: Callable[[float], bool], low: float, high: float) -> float:
    """The last whole millimetre that holds, between one value that does and one that does not."""
    good, bad = math.floor(low / _MILLIMETRE + 1e-6), math.ceil(high / _MILLIMETRE - 1e-6)
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if holds(middle * _MILLIMETRE) else (good, middle)
    return good * _MILLIMETRE


def allowances(ahead: LowWater) -> list[Allowance]:
    """Low water at its least favourable: on hard ground, and in the girder's other ways."""
    survey = ahead.subject
    why = attempt(lambda: require(ahead.girder).why_not()) if survey.has_permissible_curves else None
    variant = SurveyFacts(survey.dossier.copy_without_notes(), survey.section, survey.keys)
    return [Allowance(variant.extended_by(LowWater(variant, at_worst=True)), FOR_HARD_GROUND if why is None else why)]
