"""From a tow's sea to the motion of its two boom tips."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.core.units import STANDARD_GRAVITY, show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Facts
from keelmark.facts.lazy import UnavailableError, attempt, require, require_all
from keelmark.subjects.intact.facts import ConditionFacts, condition_named
from keelmark.subjects.seakeeping import physics, spectra
from keelmark.subjects.seakeeping.facts import moving
from keelmark.subjects.seakeeping.spectra import BANDS, Sea
from keelmark.subjects.trawl.section import Tow, Trawl
from keelmark.subjects.trawl.tow_setup import stated

TIPS = {"port": Text("port tip"), "starboard": Text("starboard tip")}
LINEAR_ROLL = math.radians(15)
# Shares of a motion's variance that come from waves which the ship hardly meets: worth a note, and too much.
_SOME_SLOW, _TOO_SLOW = 0.01, 0.1


class Sines(NamedTuple):
    """A tip's significant amplitudes (m) and mean periods (s), under the names that the simulation has for them."""

    surge: float
    surge_period: float
    heave: float
    heave_period: float


def towing_condition(tow: Facts[Tow]) -> ConditionFacts | Unknown:
    """The loading condition that the trawl names, or else the record's only one."""
    name, conditions = tow.dossier.require(Trawl).condition, tow.dossier.subjects(ConditionFacts)
    if name:
        return condition_named(tow.dossier, name)
    return conditions[0] if len(conditions) == 1 else tow.dossier.missing("trawl", "condition")


def _field(tow: Facts[Tow], name: str) -> Any:
    return tow.missing("sea", name) if (value := getattr(tow.section.sea, name)) is None else value


def sea_of(tow: Facts[Tow]) -> Sea | Unknown:
    """The tow's waves: as stated, or those that the conventions give for its Beaufort number."""
    convention, number = tow.dossier.convention, _field(tow, "beaufort")
    if isinstance(number, Unknown):
        height, period = _field(tow, "significant_height"), _field(tow, "zero_crossing_period")
    else:
        height, period = (convention(f"wave_{name}_by_beaufort", float(number)) for name in ("height", "period"))
    sea = Sea(*require(height, period, convention("peak_enhancement")))
    return sea if 1 <= sea.peak_enhancement <= 10 else obstacle("The rules' peak_enhancement must be 1 to 10.")


class Seaway:
    """The ship of a tow in its sea. Every missing input is asked for at once."""

    def __init__(self, tow: Facts[Tow]) -> None:
        ship = attempt(lambda: moving(require(towing_condition(tow))))
        wanted = [_field(tow, "heading"), _field(tow, "speed"), *(stated(tow, f"boom.{axis}") for axis in "xyz")]
        figures, self.moving, self.sea = require(
            attempt(lambda: require_all(wanted)), ship, attempt(lambda: sea_of(tow))
        )
        self.heading, self.speed, *self._tip = map(float, figures)
        self._tow = tow
        self.is_irregular = bool(require(tow.dossier.convention("irregular_sea")))
        self.moving.require_speed(self.speed)
        self._variances, self._met = self.sea.variances(), physics.encounter(BANDS, self.speed, self.heading)
        self._motions = self.moving.ship.transfer(BANDS, self.speed, self.heading)
        self._slow_share = max(map(self._share_of_slow, TIPS))
        if self._slow_share > _TOO_SLOW:
            raise UnavailableError(
                obstacle(
                    "The ship runs with these waves: {share} of a tip's motion comes from waves that she hardly meets. "
                    "Strip theory does not hold there. Give a measured `boom_tip`.",
                    share=show(self._slow_share, "%", 2),
                )
            )

    def _at_tip(self, motions: Any, side: str) -> Any:
        """Columns of surge and heave."""
        x, y, z = self._tip
        point = self.moving.from_gravity(np.array([x, abs(y) if side == "port" else -abs(y), z]))
        return physics.at_point(motions, point)[:, ::2]

    def _share_of_slow(self, side: str) -> float:
        energy = (abs(self._at_tip(self._motions, side)) ** 2).sum(axis=1) * self._variances
        return float(energy[self.moving.ship.hardly_meets(BANDS, self.speed, self.heading)].sum() / energy.sum())

    def sines(self, side: str) -> Sines:
        """The study's kind of motion. It is rounded, so that every processor simulates the same."""
        both = (spectra.significant(own, self._variances, self._met) for own in self._at_tip(self._motions, side).T)
        return Sines(*(round(figure, 3) for pair in both for figure in pair))

    def series(self, side: str, duration: float, draw: int = 0) -> Array:
        """The tip in one irregular sea, which is the same for both tips and at every run. Each `draw` is another."""
        frequencies, phases = spectra.drawn(round(require(self._tow.dossier.convention("sea_seed"))) + draw)
        waves = np.sqrt(2 * self.sea.variances(frequencies)) * np.exp(1j * phases)
        motions = self._at_tip(self.moving.ship.transfer(frequencies, self.speed, self.heading), side)
        return spectra.series(
            waves[:, None] * motions, physics.encounter(frequencies, self.speed, self.heading), duration
        )

    @property
    def roll(self) -> float:
        """The significant amplitude, in radians."""
        return spectra.significant(self._motions[:, 3], self._variances, self._met)[0]

    def water_depth(self, tip_height: float) -> float:
        """From the tip's height over the bed, less its height over the water."""
        above_gravity = float(self.moving.from_gravity(np.array(self._tip))[2])
        return tip_height - above_gravity - self.moving.ship.inertia.centre_height

    def cautions(self, tip_height: float) -> Iterator[Text]:
        """The kind of motion, and where linear theory in deep water is stretched."""
        if self.is_irregular:
            yield Text("The tips move in an irregular sea, drawn from a fixed seed.")
        else:
            yield Text("The tips move as in the study: one sine in each direction, at its significant amplitude.")
        yield from self.moving.cautions()
        yield Text("The warps do not act on the ship's motions, so their damping of roll is left out.")
        if self.roll > LINEAR_ROLL:
            message = Text("The significant roll is {roll}. Past {limit}, linear theory is doubtful.")
            yield message.fill(roll=show(self.roll, "deg", 3), limit=show(LINEAR_ROLL, "deg", 2))
        if self._slow_share > _SOME_SLOW:
            yield Text(
                "The ship meets some of these waves very slowly, and strip theory overstates her motion in those."
            )
        wavelength = STANDARD_GRAVITY * spectra.peak_period(*self.sea[1:]) ** 2 / math.tau
        if (depth := self.water_depth(tip_height)) < wavelength / 2:
            message = Text(
                "The water is {depth} deep, under half a wavelength of {length}. The motions are for deep water."
            )
            yield message.fill(depth=show(depth, "m", 3), length=show(wavelength, "m", 3))
