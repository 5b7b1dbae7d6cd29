"""The hull girder of a ship aground: the calculation for a ship afloat, with the ground's reaction in it."""

from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np

from keelmark.core.unknowns import Unknown, merge, obstacle
from keelmark.facts.base import Facts
from keelmark.facts.lazy import require
from keelmark.subjects.grounding.resting import Resting, Stranded
from keelmark.subjects.strength import physics
from keelmark.subjects.strength.girder import FOR_STATIONS, Girder
from keelmark.subjects.strength.limits import perpendiculars
from keelmark.subjects.strength.loads import Laid, Loads, within_table
from keelmark.subjects.strength.physics import Curves, Envelope
from keelmark.subjects.strength.spreads import Spread, Trapezia
from keelmark.subjects.strength.waters import BonjeanForm, Form, Waterline

_STRIPS = 40

FOR_BEARING = obstacle(
    "The check passes if she bears over the usual length, but not for every length. Sound round her, and give "
    "bearing_length."
)
FOR_HARD_GROUND = obstacle(
    "The check passes if she trims freely as the water falls, but not if the ground holds her trim. Lighten her ends, "
    "or survey her again at a lower level."
)
FOR_THE_BEND = obstacle(
    "The check passes with a straight keel, but not with the keel bent as the draughts show. Her bend is opposite to "
    "the moment, so check the draughts and the weights too."
)
FOR_THE_EBB = obstacle("The check passes at low water, but not at a level on the way down.")


def displaced_by(form: Form, density: float, waterline: Waterline) -> tuple[float, float]:
    """The mass of water under a waterline, and its moment about x = 0."""
    mass, moment = (density * form.displaced(np.array([waterline]))[0]).tolist()
    return mass, moment


def stretch_of(survey: Facts[Any], pivot: float, *, widest: bool = False) -> tuple[float, float]:
    """The ends of the length that bears. Without soundings it is the usual one, or else the `widest`."""
    (aft, fore), section = perpendiculars(survey), survey.section
    if section.bearing_length:
        half = section.bearing_length / 2
    elif widest:
        half = max(0.0, min(pivot - aft, fore - pivot))
    else:
        half = (fore - aft) / require(survey.dossier.convention("bearing_divisor")) / 2
    middle = pivot if section.bearing_centre is None else section.bearing_centre
    return min(pivot, max(aft, middle - half)), max(pivot, min(fore, middle + half))


class Aground(Girder):
    """The girder at the survey's water level, or after a `fall`. The liquids stay as they lay at the survey."""

    def __init__(self, survey: Facts[Any], loads: Loads, laid: Laid, ship: Stranded, fall: float = 0.0) -> None:
        super().__init__(survey, loads)
        self.ship, self._laid, self._fall = ship, laid, fall
        self.stretch = stretch_of(survey, ship.pivot)

    def _supports(self, form: Form, resting: Resting, stretch: Sequence[float]) -> list[Spread]:
        ground = Trapezia.of([resting.reaction], [resting.x], stretch[:1], stretch[1:])
        return [form.buoyancy(within_table(self.form, resting.waterline), self.density), ground]

    def _curves(self, resting: Resting, stretch: Sequence[float], form: Form | None = None) -> Curves:
        return self.closed(self._laid.spreads, self._supports(form or self.form, resting, stretch))

    @cached_property
    def resting(self) -> Resting:
        """How she lies at this level."""
        return self.ship.trimming(self._fall)

    @cached_property
    def curves(self) -> Curves:
        """See `Girder`."""
        return self._curves(self.resting, self.stretch)

    def _bent(self, hogging: float) -> tuple[Stranded, list[Spread]]:
        """The ship with her keel as a parabola through the three draughts, and the thin layer that this adds to her."""
        (aft, fore), line, layer = perpendiculars(self.subject), self.resting.waterline, 0.01
        xs = np.linspace(aft, fore, _STRIPS + 1)
        deeper, own = (self.form.buoyancy(line._replace(height=line.height + h), self.density) for h in (layer, 0))
        middles = (xs[1:] + xs[:-1]) / 2
        depths = hogging * ((2 * (middles - aft) / (fore - aft) - 1) ** 2 - 0.25)  # about the mean draught
        masses = depths * np.diff(deeper.aft_of(xs)[0] - own.aft_of(xs)[0]) / layer
        more = Trapezia.of(*(each.tolist() for each in (masses, middles, xs[:-1], xs[1:])))

        def displaced(waterline: Waterline) -> tuple[float, float]:
            mass, moment = (more.totals + self.ship.displaced(waterline)).tolist()
            return mass, moment

        return self.ship._replace(displaced=displaced), [more]

    def _on_other_ground(self, ship: Stranded) -> Iterator[tuple[Resting, Sequence[float], list[Unknown]]]:
        """As she is drawn; on any length that bears, if none is given; on hard ground; at the levels on the way."""
        resting, widest = ship.trimming(self._fall), stretch_of(self.subject, ship.pivot, widest=True)
        yield resting, self.stretch, []
        for stretch in [] if self.subject.section.bearing_length else [(ship.pivot, ship.pivot), widest]:
            yield resting, stretch, [FOR_BEARING]
        if self._fall > 0:
            for stretch in dict.fromkeys([self.stretch, widest]):
                yield ship.held(self._fall, *stretch), stretch, [FOR_HARD_GROUND]
            for share in (1 / 3, 2 / 3):
                yield ship.trimming(share * self._fall), self.stretch, [FOR_THE_EBB]

    def _table_error(self) -> Envelope | None:
        if not isinstance(self.form, BonjeanForm):
            return None
        form = self.form.faired()
        faired = self.ship._replace(displaced=partial(displaced_by, form, self.density)).trimming(self._fall)
        return physics.beyond(self.curves, self._curves(faired, self.stretch, form), self.form.unseen)

    def other_ways(self) -> Iterator[tuple[Envelope, Unknown]]:
        """Each way of lying on the ground, with the keel straight and bent, and with a Bonjean table's error on top."""
        hogging, error = require(self.subject.read("hogging")), self._table_error()
        keels: list[tuple[Stranded, list[Spread], list[Unknown]]] = [(self.ship, [], [])]
        keels += [(*self._bent(hogging), [FOR_THE_BEND])] if abs(hogging) > 1e-6 else []
        for ship, more, for_keel in keels:
            for resting, stretch, for_ground in self._on_other_ground(ship):
                if whys := [*for_keel, *for_ground, *([FOR_STATIONS] if error else [])]:
                    supports = [*self._supports(self.form, resting, stretch), *more]
                    found = Envelope.of(self.closed(self._laid.spreads, supports))
                    yield found.with_width_of(error) if error else found, merge(whys)

    def moment_without(self, row: int, x: float) -> float | None:
        """The moment (N·m) at a place once a row of the weights is gone; None if she then floats."""
        weights, gone = self.loads.weights, self.loads.weights.rows[row]
        tanks = [load for load, _ in self.loads.liquids if load.weight is not gone]
        rest = Loads(self.subject, weights.select([index for index in range(len(weights)) if index != row]), tanks)
        laid = rest.at(self.ship.surveyed.slope)
        if (resting := self.ship._replace(weight=rest.mass, lcg=laid.lcg).trimming(self._fall)).reaction < 0:
            return None
        supports = self._supports(self.form, resting, self.stretch)
        return float(physics.curves_at(np.array([x]), laid.spreads, supports).moment[0])
