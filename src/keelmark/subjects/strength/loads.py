"""A subject's weights as loads along the ship, and the record's form under water."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.errors import first_few, quoted
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.lazy import UnavailableError, require
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.facts import hull_in
from keelmark.subjects.geometry.tank_shapes import TankShape
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.section import shared_lightship
from keelmark.subjects.loading.tanks import TankLoad
from keelmark.subjects.strength.spreads import Spread, Trapezia
from keelmark.subjects.strength.waters import BonjeanForm, MeshForm, Waterline
from keelmark.subjects.weights.facts import centre_of
from keelmark.subjects.weights.section import Weight, has_extent, is_lightship

MOST_WEIGHTS = 10_000
_MAY_BE_THE_SHIP = 0.2  # of the whole mass
_MOST_NAMED = 4


def _bonjean(dossier: Dossier) -> BonjeanForm | None:
    booklet = dossier.find(Booklet)
    if not (booklet and booklet.bonjean):
        return None
    draughts = sorted({draught for row in booklet.bonjean for draught in row.area})
    draughts.insert(0, min(0.0, draughts[0] - 0.01))
    areas = [[row.area.get(draught, 0.0) for draught in draughts] for row in booklet.bonjean]
    return BonjeanForm(np.array(booklet.bonjean.column("x")), np.array(draughts), np.array(areas))


def bonjean_in(dossier: Dossier) -> BonjeanForm | None:
    """The record's Bonjean table, unless it has a hull, which outranks it."""
    return None if hull_in(dossier) else dossier.shared(_bonjean)


def form_in(dossier: Dossier) -> MeshForm | BonjeanForm:
    """The record's hull, or else its Bonjean table."""
    if hull := hull_in(dossier):
        return MeshForm(hull.solid)
    wanted = Text("{last} (or {others})", last="geometry.hull", others="booklet.bonjean")
    return require(bonjean_in(dossier) or missing(wanted))


def within_table(form: MeshForm | BonjeanForm, waterline: Waterline) -> Waterline:
    """The waterline, if a Bonjean table covers it at every station."""
    if isinstance(form, BonjeanForm):
        least, most = sorted(waterline.at(x) for x in form.bounds[::2])
        first, last = form.draughts[[1, -1]].tolist()
        starts_high = first > min(1.5 * (form.draughts[2] - first), 0.21 * last)
        if most > last + 1e-6 or (starts_high and least < first - 1e-6):
            figures = {"first": first, "last": last, "least": least, "most": most}
            raise UnavailableError(
                obstacle(
                    "The Bonjean table runs from {first} to {last}, but the ship draws {least} to {most}. Extend it.",
                    **{name: show(value, "m") for name, value in figures.items()},
                )
            )
    return waterline


@dataclass(frozen=True)
class Laid:
    """The weights with the liquids at one trim: each tank with its surface and its density. `lcg` is that of all."""

    solids: Trapezia
    liquids: list[tuple[MeshForm, Waterline, float]]
    lcg: float

    @cached_property
    def spreads(self) -> list[Spread]:
        """The weights along the ship."""
        return [self.solids, *(tank.buoyancy(surface, density) for tank, surface, density in self.liquids)]


class Loads:
    """A list of weights along the ship. The contents of the `tanks`, which are on that list too, go by their shape.

    `unspread` has the rows without an extent. They are taken as point loads.
    """

    def __init__(self, subject: Facts[Any], weights: Table[Weight], tanks: Sequence[TankLoad] = ()) -> None:
        centre_of(weights, "lcg")  # asks for every LCG that is missing
        self.weights, self.mass = weights, float(sum(weights.column("mass")))
        self.liquids = [
            (load, load.tank.space) for load in tanks if isinstance(load.tank.space, TankShape) and load.level
        ]
        shaped = {id(load.weight) for load, _ in self.liquids}
        self.rows = [index for index, weight in enumerate(weights) if weight.mass and id(weight) not in shaped]
        if len(self.rows) > MOST_WEIGHTS:
            raise UnavailableError(
                obstacle("The hull girder takes up to {limit} weights. Take some together.", limit=MOST_WEIGHTS)
            )
        self.unspread = [index for index in self.rows if not has_extent(weights.rows[index])]
        self._subject = subject
        figures = [_extent(weights.rows[index]) for index in self.rows]
        self.solids = Trapezia.of(*np.array(figures).reshape(-1, 4).T.tolist())

    @classmethod
    def of(cls, condition: LoadingFacts) -> "Loads":
        """All that a loading condition carries."""
        return cls(condition, *require(condition.totals.weights, condition.totals.loads))

    @cached_property
    def _level(self) -> list[tuple[Waterline, float]]:
        """Each liquid's surface and centre on an even keel."""
        return [MeshForm(shape.solid).filled(load.level, 0.0) for load, shape in self.liquids]

    def at(self, slope: float, heel: float = 0.0) -> Laid:
        """The loads, with each liquid under its own surface at this slope and heel."""
        liquids, moment = [], float(self.solids.totals[1])
        for (load, shape), level in zip(self.liquids, self._level, strict=True):
            tank = MeshForm(shape.solid, heel)
            surface, lcg = tank.filled(load.level, slope, level[0]) if slope or heel else level
            liquids.append((tank, surface, load.weight.mass / load.level))
            moment += load.weight.mass * lcg
        return Laid(self.solids, liquids, moment / self.mass)

    @property
    def points(self) -> tuple[Array, Array]:
        """The masses and the centres of the weights that have no extent."""
        rows = [self.weights.rows[index] for index in self.unspread]
        return np.array([row.mass for row in rows]), np.array([row.lcg for row in rows])

    def extents_wanted(self, rows: Sequence[int]) -> Unknown:
        """Asks for the extents of these rows, the heaviest first."""
        heaviest = sorted(rows, key=lambda index: -self.weights.rows[index].mass)
        names = [f"{quoted(self.weights.rows[i].name or '-')} ({self.weights.where(i)})" for i in heaviest]
        return obstacle(
            "The outcome depends on how these weights are spread along the ship: {names}. Give each its extent, as "
            "x_aft and x_fore; list a lightship in parts, also in place of one from the inclining test.",
            names=", ".join(first_few(names, _MOST_NAMED)),
        )

    def require_spread_of_ship(self) -> None:
        """The spread of the ship's own weight decides the answer, so without it there is none."""
        own = {id(weight) for weight in shared_lightship(self._subject.dossier.contents) or ()}
        heavy = _MAY_BE_THE_SHIP * self.mass

        def is_the_ship(weight: Weight) -> bool:
            is_own = is_lightship(weight) or id(weight) in own
            return weight.mass >= (heavy / 10 if is_own else heavy)

        if rows := [index for index in self.unspread if is_the_ship(self.weights.rows[index])]:
            raise UnavailableError(self.extents_wanted(rows))

    def note_shapes(self) -> None:
        """Notes which weights are points, and which are triangles."""
        rows = [self.weights.rows[index] for index in self.rows]
        shortened = self.solids.fore - self.solids.aft < [fore - aft - 0.01 for *_, aft, fore in map(_extent, rows)]
        if names := [row.name or "-" for row, is_short in zip(rows, shortened, strict=True) if is_short]:
            self._subject.note(
                "These weights have their centre outside the middle third of their extent, and are spread as a shorter "
                "triangle: {names}.",
                names=", ".join(first_few(names, 2 * _MOST_NAMED)),
            )
        if names := [row.name or "-" for row in rows if not has_extent(row)]:
            self._subject.note(
                "These weights have no extent, and are drawn as point loads: {names}. A pass holds for any spread.",
                names=", ".join(first_few(names, 2 * _MOST_NAMED)),
            )


def _extent(weight: Weight) -> tuple[float, float, float, float]:
    assert weight.lcg is not None
    if weight.x_aft is None or weight.x_fore is None:
        return weight.mass, weight.lcg, weight.lcg, weight.lcg
    return weight.mass, weight.lcg, weight.x_aft, weight.x_fore
