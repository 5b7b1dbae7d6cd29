"""All damages of one loading condition under one rule set: which there are, and what they share."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Dossier
from keelmark.facts.catalogue import vessel_of
from keelmark.facts.lazy import UnavailableError, attempt, lazy, require, require_without_fallback
from keelmark.facts.parts import Recipe
from keelmark.facts.sections import same_name
from keelmark.hull.flooding.breaches import Breach, TooManyError, opened_by
from keelmark.subjects.damage.liquids import contents_of
from keelmark.subjects.damage.method import Method, NamedBreach, breaches_of
from keelmark.subjects.damage.openings import Points
from keelmark.subjects.damage.partition import gap_in, overlaps_in
from keelmark.subjects.damage.rooms import Rooms, rooms_in
from keelmark.subjects.damage.section import listed_in
from keelmark.subjects.intact.facts import ConditionFacts

if TYPE_CHECKING:
    from keelmark.hull.flooding.damaged_ship import LoadedShip

MOST_DAMAGES = 20_000  # in all conditions of a record together
ALL = "*"  # the label of the one subject that stands for the damages that could not be made
_NO_PARTITION = obstacle("The damages cannot be made until the rooms fill the hull, each place once.")


class Case(NamedTuple):
    """The rooms of one damage. `listed` is its place among the record's own."""

    label: str
    rooms: frozenset[int] | Unknown
    listed: int | None = None


class Study:
    """What the damages of a condition share. For a what-if copy of that condition, `original` is the record's study."""

    def __init__(self, condition: ConditionFacts, recipe: Recipe, original: "Study | None" = None) -> None:
        self.condition, self.recipe, self.original = condition, recipe, original or self

    @cached_property
    def rooms(self) -> Rooms:
        """The record's rooms."""
        return rooms_in(self.original.condition.dossier)

    @lazy
    def method(self) -> Method:
        """How the rule file has its damages flooded."""
        return Method.of(self.recipe)

    @lazy
    def breaches(self) -> list[NamedBreach]:
        """The rule file's breaches that hold for this vessel."""
        require(self.condition.hull.shape)
        return breaches_of(self.recipe, self.rooms)

    @lazy
    def permeabilities(self) -> list[float | Unknown]:
        """That of each room."""
        if self.original is not self:
            return require(self.original.permeabilities)
        return [require(self.method).permeability(room) for room in self.rooms.all]

    @lazy
    def points(self) -> Points:
        """The openings and the deck edge."""
        return self.original.condition.shared(_points)

    @lazy
    def ship(self) -> "LoadedShip":
        """The ship before the damage."""
        from keelmark.hull.flooding.damaged_ship import LoadedShip

        condition, recorded = self.condition, self.original.condition
        require(condition.hull.shape)
        require_without_fallback(recorded.hull.heeling, recorded.draught)
        mass, density, *gravity = require_without_fallback(
            condition.displacement, condition.water_density, condition.lcg, condition.tcg, condition.fluid_vcg
        )
        with_liquids = condition.what_if.with_liquids and not require(self.method).tanks_count_as_empty
        contents, replaced = recorded.shared(contents_of) if with_liquids else ({}, 0.0)
        return LoadedShip(self.rooms.shapes, mass, np.array(gravity) - (0, 0, replaced / mass), density, contents)

    def cases(self) -> list[Case]:
        """The damages that the rule file makes, and then those that the record lists."""
        exempt = self.recipe.settings.get("conditions", True)
        if exempt is False:
            return []
        found = attempt(lambda: self._generated() if require(exempt) and self.recipe.breaches else [])
        cases = [Case(ALL, found)] if isinstance(found, Unknown) else found
        made, shape = {same_name(case.label): case.rooms for case in cases}, self.condition.hull.shape
        for index, damage in enumerate(listed_in(self.condition.dossier.contents)):
            rooms = (
                shape
                if isinstance(shape, Unknown)
                else frozenset(self.rooms.index[same_name(name)] for name in damage.flooded)
            )
            if (namesake := made.get(same_name(damage.name))) != rooms:
                # A listed damage never takes the place of one that the rule set makes.
                cases.append(
                    Case(damage.name if namesake is None else f"{damage.name} (damages[{index}])", rooms, index)
                )
        return cases

    def _generated(self) -> list[Case]:
        dossier, rooms, breaches = self.condition.dossier, self.rooms, require(self.breaches)
        if not breaches:
            return []
        is_open = dossier.shared(gap_in) and rooms.geometry.other_space != "solid"
        if is_open or dossier.shared(overlaps_in) or not rooms.floodable:
            raise UnavailableError(_NO_PARTITION)
        require(self.ship, self.points)
        sets = set(_opened(dossier, tuple(breach.extent for breach in breaches)))
        if not sets:
            raise UnavailableError(obstacle("No breach of the rule set opens any room. Check the rooms."))
        if require(self.method).full_tanks_may_hold:
            loads = require(self.condition.totals.loads)
            full = {
                rooms.index.get(same_name(each.tank.name))
                for each in loads
                if each.level > 0.9 * each.tank.space.volume
            }
            sets |= {opened - full for opened in sets if opened - full}
        return [Case(rooms.label(opened), opened) for opened in sorted(sets, key=sorted)]


def _points(condition: ConditionFacts) -> Points:
    return Points(condition, rooms_in(condition.dossier))


def _known_sets(dossier: Dossier) -> dict[Sequence[Breach], list[frozenset[int]]]:
    return {}


def _opened(dossier: Dossier, breaches: tuple[Breach, ...]) -> list[frozenset[int]]:
    """The sets of rooms that these breaches open. They are found once for all conditions."""
    known, rooms = dossier.shared(_known_sets), rooms_in(dossier)
    if breaches not in known:
        assert rooms.hull
        waterline = require(vessel_of(dossier).read("deepest_draught"))
        count, meshes = len(dossier.subjects(ConditionFacts)), [rooms.all[index].faces for index in rooms.floodable]
        try:
            sets = opened_by(breaches, rooms.hull, meshes, waterline, MOST_DAMAGES // count)
        except TooManyError:
            message = Text(
                "these rooms give over {limit:,} damages in all conditions together. Take small rooms together, or "
                "split the conditions over several records.",
                limit=MOST_DAMAGES,
            )
            raise refusal(message, dossier.record.place("geometry", "compartments")) from None
        known[breaches] = [frozenset(rooms.floodable[index] for index in opened) for opened in sets]
    return known[breaches]
