"""The hull girder under one loading: its curves, what else they may be, and where they come nearest to the limits."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, merge, obstacle
from keelmark.facts.base import Facts
from keelmark.facts.lazy import UnavailableError, attempt, require
from keelmark.subjects.strength import physics
from keelmark.subjects.strength.limits import Limits, Nearest
from keelmark.subjects.strength.loads import Loads, form_in, within_table
from keelmark.subjects.strength.physics import Curves, Envelope
from keelmark.subjects.strength.spreads import Spread
from keelmark.subjects.strength.waters import BonjeanForm, Form, MeshForm, Waterline, balanced

_MOST_RESIDUE = 1e-6
_NOTABLE_LIST, _MOST_LIST = np.radians([1, 45])
_SAME_SLOPE = 1e-6

FOR_STATIONS = obstacle(
    "The check passes with straight lines between the Bonjean table's figures, but not with the error of those lines. "
    "Give the hull, or closer stations and draughts."
)
_FOR_LIST = Text("The check passes upright, but not at the ship's list of {list}. Bring her upright.")


class Girder:
    """The loads on the hull girder. A subclass has the ship afloat or aground, and says how else she may lie."""

    def __init__(self, subject: Facts[Any], loads: Loads) -> None:
        self.subject, self.loads, self.form = subject, loads, form_in(subject.dossier)
        self.density: float = require(subject.read("water_density"))
        self.limits = attempt(lambda: Limits(subject))
        loads.require_spread_of_ship()
        loads.note_shapes()

    @property
    def curves(self) -> Curves:
        """As the record describes her. They close at the fore end."""
        raise NotImplementedError

    def other_ways(self) -> Iterator[tuple[Envelope, Unknown]]:
        """What the loads may be instead, each with the reason that is given if a check does not pass on it."""
        raise NotImplementedError

    def closed(self, weights: Sequence[Spread], supports: Sequence[Spread]) -> Curves:
        """The curves of these loads. Any that do not close are a fault, and are never given out."""
        corners = np.zeros(0) if isinstance(self.limits, Unknown) else self.limits.corners
        found = physics.curves(weights, supports, corners)
        if not found.residue() <= _MOST_RESIDUE:
            raise UnavailableError(
                obstacle(
                    "The curves do not close: {shear} and {moment} are left at the fore end. Check the hull and tanks.",
                    shear=show(float(found.shear[-1]), "kN"),
                    moment=show(float(found.moment[-1]), "kN.m"),
                )
            )
        return found

    @cached_property
    def _doubts(self) -> list[tuple[Envelope, Unknown]]:
        found = list(self.other_ways())
        if self.loads.unspread:
            own = (Envelope.of(self.curves), self.loads.extents_wanted(self.loads.unspread))
            found = [(each.for_any_spread(*self.loads.points), merge([why, own[1]])) for each, why in (own, *found)]
        return found

    def envelopes(self, *, at_worst: bool) -> list[Envelope]:
        """The curves themselves; `at_worst`, also all that they may be instead."""
        return [Envelope.of(self.curves), *(each for each, _ in (self._doubts if at_worst else ()))]

    def nearest(self, kind: str, *, at_worst: bool = False) -> Nearest:
        """Where the hogging, the sagging or the shear uses most of its limit; `at_worst`, in any way that may be."""
        limits = require(self.limits)
        found = limits.nearest(kind, self.envelopes(at_worst=at_worst))
        if found.usage > 1 and self.loads.unspread and not at_worst:
            # A fail must not rest on the point loads either.
            at_best = Envelope.of(self.curves).for_any_spread(*self.loads.points).inside_out()
            if limits.nearest(kind, [at_best]).usage <= 1:
                raise UnavailableError(self.loads.extents_wanted(self.loads.unspread))
        return found

    def why_not(self) -> Unknown | None:
        """The reason for the least favourable of the other ways; None if there is no other."""
        if not self._doubts or isinstance(limits := self.limits, Unknown):
            return self._doubts[0][1] if self._doubts else None
        usages = [(max(limits.nearest(kind, [each]).usage for kind in limits.kinds), why) for each, why in self._doubts]
        over = [why for usage, why in usages if usage > 1]
        return over[0] if over else max(usages, key=lambda pair: pair[0])[1]


class Afloat(Girder):
    """The girder of a ship that floats. She is taken upright, and a pass must survive her list."""

    def _floating(self, form: Form, heel: float = 0.0) -> tuple[Waterline, list[Spread]]:
        """The liquids run with the trim, and so add to it. The secant method finds where that ends."""
        slope, waterline, last = 0.0, None, None
        for _ in range(40):
            laid = self.loads.at(slope, heel)
            if (waterline := balanced(form, self.loads.mass / self.density, laid.lcg, waterline)) is None:
                break
            if not self.loads.liquids or abs(error := waterline.slope - slope) < _SAME_SLOPE:
                return waterline, laid.spreads
            gain = (slope - last[0]) / (last[1] - error) if last and last[1] != error else 1.0
            slope, last = slope + error * min(max(gain, 1.0), 10.0), (slope, error)
        raise UnavailableError(
            obstacle("No waterline balances these weights. Check their sum and their LCG against the ship's form.")
        )

    def _curves(self, form: Form, waterline: Waterline, weights: list[Spread]) -> Curves:
        return self.closed(weights, [form.buoyancy(waterline, self.density)])

    @cached_property
    def _upright(self) -> tuple[Waterline, list[Spread]]:
        return self._floating(self.form)

    @property
    def waterline(self) -> Waterline:
        """That at which the LCB lies at the LCG."""
        return within_table(self.form, self._upright[0])

    @cached_property
    def curves(self) -> Curves:
        """See `Girder`."""
        return self._curves(self.form, self.waterline, self._upright[1])

    def other_ways(self) -> Iterator[tuple[Envelope, Unknown]]:
        """A Bonjean table has an error between its figures. A hull is also floated at its list."""
        if isinstance(self.form, BonjeanForm):
            faired = self.form.faired()
            smooth = self._curves(faired, *self._floating(faired))
            yield physics.beyond(self.curves, smooth, self.form.unseen), FOR_STATIONS
        elif not isinstance(heel := self.subject.read("list"), Unknown):
            if not isinstance(heel, float) or abs(heel) > _MOST_LIST:
                raise UnavailableError(obstacle("She does not float near upright. Check her stability first."))
            if abs(heel) <= _NOTABLE_LIST:
                return
            heeled = MeshForm(self.form.solid, heel)
            why = Unknown(obstacles=(_FOR_LIST.fill(list=show(abs(heel), "deg")),))
            yield Envelope.of(self._curves(heeled, *self._floating(heeled, heel))), why
