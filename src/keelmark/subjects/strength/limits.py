"""The permissible values at every point of the ship, and where a pair of curves comes nearest to them."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.base import Facts
from keelmark.facts.lazy import UnavailableError, require
from keelmark.reading.rows import Table
from keelmark.subjects.geometry.facts import HullShape, hull_in
from keelmark.subjects.strength.physics import Envelope
from keelmark.subjects.strength.section import PermissibleRow, Strength
from keelmark.subjects.strength.spreads import HAIR

KINDS = {"hogging": Text("Hogging moment"), "sagging": Text("Sagging moment"), "shear": Text("Shear force")}
# Shares of the length. A table that stops within the first of an end reaches it; within the second, its end is held.
_AT_THE_END, HELD_WITHIN = 0.01, 0.1
_ROUNDING = 1e-7  # of the greatest value; less than this is nothing, also against a limit of zero


class Nearest(NamedTuple):
    """The place (m) at which most of a limit is used, with the size of the load there and the limit."""

    x: float
    value: float
    limit: float

    @property
    def usage(self) -> float:
        """The share of the limit that is used."""
        return self.value / max(self.limit, 1.0)


def perpendiculars(subject: Facts[Any]) -> tuple[float, float]:
    """The x of the aft perpendicular and of the fore one."""
    if hull_in(subject.dossier):
        shape = HullShape(subject.dossier, subject.note)
        return shape.midships - shape.length / 2, shape.midships + shape.length / 2
    return 0.0, require(subject.vessel("length"))


class Limits:
    """The limits that hold for one subject: those for harbour if it lies there and the record has them."""

    def __init__(self, subject: Facts[Any]) -> None:
        strength, self._subject = subject.dossier.find(Strength) or Strength(), subject
        self.are_for_harbour = bool(subject.section.in_harbour and strength.permissible_in_harbour)
        self.key = "permissible_in_harbour" if self.are_for_harbour else "permissible"
        if getattr(strength, self.key) is None:
            raise UnavailableError(subject.dossier.missing("strength", self.key))
        self.table: Table[PermissibleRow] = getattr(strength, self.key)
        self.aft, self.fore = perpendiculars(subject)

    @property
    def kinds(self) -> list[str]:
        """Those of hogging, sagging and shear for which the table has limits."""
        return [kind for kind in KINDS if self.table.has(kind)] or list(KINDS)

    @property
    def corners(self) -> Array:
        """Each row's x, and just beside it, since two rows at one place make a step."""
        return np.ravel(np.add.outer(self.table.column("x"), [-HAIR, 0, HAIR]))

    def points(self, column: str) -> Array:
        """The x and the limit of each row that has this column."""
        if column == "negative_shear" and not self.table.has(column):
            column = "shear"
        if not self.table.has(column):
            raise UnavailableError(self._subject.dossier.missing("strength", self.key, column))
        own = np.array([(row.x, limit) for row in self.table if (limit := getattr(row, column)) is not None])
        if column != "negative_shear":
            return own
        # An empty cell may mean the same as the positive limit, or a row of another column. The lesser counts.
        rows = (row for row in self.table if row.negative_shear is not None or row.shear is not None)
        return np.array(
            [
                (
                    row.x,
                    min(row.shear or 0.0, np.interp(row.x, *own.T))
                    if row.negative_shear is None
                    else row.negative_shear,
                )
                for row in rows
            ]
        )

    def short_by(self, column: str) -> tuple[float, float]:
        """How far the column stops short of the aft and of the fore perpendicular, as shares of the length."""
        xs, length = self.points(column)[:, 0].tolist(), self.fore - self.aft
        return round((xs[0] - self.aft) / length, 9), round((self.fore - xs[-1]) / length, 9)

    def along(self, column: str, xs: Array) -> Array:
        """The limit at each place. It is the lesser at a step, and infinite where the table says nothing."""
        at, limits = self.points(column).T
        ends = (
            np.inf if gap > HELD_WITHIN else end
            for gap, end in zip(self.short_by(column), limits[[0, -1]], strict=True)
        )
        found: Array = np.interp(xs, at, limits, *ends)
        for x, limit in zip(at, limits, strict=True) if (np.diff(at) == 0).any() else ():
            found[xs == x] = np.minimum(found[xs == x], limit)
        return found

    def nearest(self, kind: str, envelopes: Iterable[Envelope]) -> Nearest:
        """Where the hogging moment, the sagging moment or the shear force uses most of its limit."""
        found = []
        for each in envelopes:
            if kind == "shear":
                loads, scale = {"shear": each.high_shear, "negative_shear": -each.low_shear}, each.high_shear
            else:
                loads, scale = {kind: each.high_moment if kind == "hogging" else -each.low_moment}, each.high_moment
            least = _ROUNDING * float(np.abs(scale).max()) + 1.0
            found += [self._nearest(name, each.x, np.where(load > least, load, 0.0)) for name, load in loads.items()]
        return max(found, key=lambda place: place.usage)

    def _nearest(self, column: str, xs: Array, load: Array) -> Nearest:
        limits = self.along(column, xs)
        usage = load / np.maximum(limits, 1.0)
        if not usage.any():
            middle = np.clip([(self.aft + self.fore) / 2], *self.points(column)[[0, -1], 0])
            return Nearest(float(middle[0]), 0.0, float(self.along(column, middle)[0]))
        index = int(np.argmax(usage >= usage.max() * (1 - 1e-9)))  # of two equal peaks, always the aft one
        return Nearest(round(float(xs[index]), 4), float(load[index]), float(limits[index]))

    def assumptions(self) -> list[Text]:
        """Harbour limits; limits that stop short of an end; a limit for each sign of the shear force."""
        found = [Text("in harbour or sheltered water")] if self.are_for_harbour else []
        short = [c for c in (*KINDS, "negative_shear") if self.table.has(c) and max(self.short_by(c)) > _AT_THE_END]
        if short:
            ends = np.array([self.points(column)[[0, -1], 0] for column in short])
            message = Text("if the limits at x = {aft} and {fore} hold on to the ship's ends")
            found.append(message.fill(aft=show(float(ends[:, 0].max()), "m"), fore=show(float(ends[:, 1].min()), "m")))
        if any(row.negative_shear not in (None, row.shear) for row in self.table):
            found.append(Text("if the manual counts shear as positive where the weight aft exceeds the buoyancy"))
        return found
