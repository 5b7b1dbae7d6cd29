"""A record's tanks, from its geometry and its booklet, and their contents in a condition as weights."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.contents import Contents
from keelmark.facts.lazy import attempt, require, require_all
from keelmark.facts.sections import same_name
from keelmark.formula.arithmetic import compare
from keelmark.reading.tree import Key
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.booklet.soundings import Soundings
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tank_shapes import NOTABLE, TankShape
from keelmark.subjects.geometry.tanks import AnyTank, Space, Tank
from keelmark.subjects.loading.fillings import GAUGES, Filling, FillingRow
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.weights.section import Weight

OVERFULL = 1.001  # a capacity is printed rounded


@dataclass(frozen=True, eq=False)
class ShipTank:
    """A tank, with the keys at which the record has it. One that is only in the hull's file need not have a filling."""

    stated: AnyTank
    space: Space
    keys: tuple[Key, ...]
    permeability: float = 1.0
    is_optional: bool = False
    fault: Text | None = None  # for which it cannot be filled

    @property
    def name(self) -> str:
        """As the record or the hull's file writes it."""
        return self.stated.name

    @property
    def capacity(self) -> float:
        """The net volume of the full tank, in m³."""
        return self.stated.capacity or self.permeability * self.space.volume

    @property
    def has_tcg(self) -> bool:
        """Whether it is known on which side of the ship it lies."""
        return not isinstance(self.space, Soundings) or self.space.table.has("tcg")

    def density_in(self, row: FillingRow) -> float | None:
        """In kg/m³: as the filling says, or else the tank, or else as the filling's mass and volume give it."""
        return row.density or self.stated.density or (row.mass / row.volume if row.mass and row.volume else None)

    def volume_of(self, filling: Filling, density: float | None) -> float | None:
        """The net volume of a filling in m³. None for a mass without a density, or a reading that the tank has not."""
        if filling.way in GAUGES:
            gross = self.space.volume_at(filling.way, filling.amount)
            return gross and gross * self.capacity / self.space.volume
        if filling.way == "mass" and filling.amount:
            return density and filling.amount / density
        return filling.amount * self.capacity if filling.way == "share" else filling.amount


def tanks_in(contents: Contents) -> list[ShipTank]:
    """Every tank of a record: by its shape, in the hull's file, or by a sounding table."""
    geometry, booklet = contents.find(Geometry), contents.find(Booklet)
    sounded = enumerate(booklet.tanks if booklet else ())
    tables = [ShipTank(tank, Soundings(tank.table), ("booklet", "tanks", index)) for index, tank in sounded]
    return [*(_shaped(geometry, {same_name(tank.name) for tank in tables}) if geometry else ()), *tables]


def _shaped(geometry: Geometry, by_table: set[str]) -> Iterator[ShipTank]:
    in_file = geometry.file_tanks
    for index, tank in enumerate(geometry.tanks):
        own = None if tank.has_shape else in_file[same_name(tank.name)]
        stated = tank.model_copy(update={"density": own.density}) if own and own.density and not tank.density else tank
        yield ShipTank(
            stated,
            geometry.shape_of(tank),
            ("geometry", "tanks", index),
            own.permeability if own else 1.0,
            fault=own.fault if own else None,
        )
    named = by_table | {same_name(tank.name) for tank in geometry.tanks}
    for own in (own for name, own in in_file.items() if name not in named):
        tank = Tank.model_construct(name=own.name, density=own.density or None)
        yield ShipTank(
            tank, geometry.shape_of(tank), ("geometry", "hull"), own.permeability, is_optional=True, fault=own.fault
        )


def _tanks(dossier: Dossier) -> list[ShipTank]:
    return tanks_in(dossier.contents)


def tanks_of(condition: Facts[Condition]) -> list[ShipTank]:
    """The tanks that count in this condition: all that the record lists, and those of the hull's file that it fills."""
    filled = {same_name(row.name) for row in condition.section.fillings or ()}
    return [t for t in condition.dossier.shared(_tanks) if not t.is_optional or same_name(t.name) in filled]


def tanks_left_out(condition: Facts[Condition]) -> list[ShipTank]:
    """The tanks of the hull's file for which this condition has no filling."""
    counted = set(tanks_of(condition))
    return [tank for tank in condition.dossier.shared(_tanks) if tank not in counted]


class Filled(NamedTuple):
    """A tank that has a filling in a condition, with that row and its place."""

    tank: ShipTank
    row: FillingRow
    where: str

    @property
    def volume(self) -> float | None:
        """The net volume of the contents, in m³."""
        first, *others = self._volumes
        return first if first != 0 else max(filter(None, others), default=0.0)

    @property
    def _volumes(self) -> list[float | None]:
        return [self.tank.volume_of(filling, self.tank.density_in(self.row)) for filling in self.row.fillings]

    def slack_level(self, slack_below: float) -> float | None:
        """The `level` at which the tank is slack, if any way in which its filling is given says that it is.

        A sounding table is net already, and a filling may be meant for a box before the hull shaved its corner. Against
        those greater volumes the tank is slack too, unless it is filled right to its capacity.
        """
        tank, least = self.tank, min(filter(None, self._volumes), default=0.0)
        whole = tank.capacity
        if OVERFULL * least < whole and isinstance(tank.space, Soundings):
            whole = max(whole, tank.space.volume)
        elif (
            OVERFULL * least < whole
            and isinstance(tank.space, TankShape)
            and self.row.fillings[0].way in ("mass", "volume")
        ):
            uncut = tank.space.given.volume / tank.space.volume
            whole *= uncut if uncut <= 1 + NOTABLE else 1
        if compare("<", (self.volume or 0.0) / whole, slack_below) is True:
            return self.level
        return least / tank.capacity * tank.space.volume if compare("<", least / whole, slack_below) is True else None

    @property
    def level(self) -> float:
        """How much of the tank's room is taken, in m³: the contents with the structure that stands in them."""
        return min(1.0, (self.volume or 0.0) / self.tank.capacity) * self.tank.space.volume


def fillings_of(condition: Facts[Condition]) -> dict[ShipTank, Filled]:
    """Each tank for which the condition says how full it is, even if that is empty."""
    table, tanks = condition.section.fillings, {same_name(tank.name): tank for tank in tanks_of(condition)}
    rows = (
        ((tanks[same_name(row.name)], row, table.where(i)) for i, row in enumerate(table) if row.fillings)
        if table
        else ()
    )
    return {tank: Filled(tank, row, where) for tank, row, where in rows}


def filled_tanks(condition: Facts[Condition]) -> list[Filled]:
    """The tanks that hold something in this condition."""
    return [filled for filled in condition.shared(fillings_of).values() if filled.volume != 0]


class TankLoad(NamedTuple):
    """What a tank holds, as a weight with the free-surface moment that counts for GM. Moments are in kg·m.

    `level` is the room that the liquid takes (m³), and `slack` the level at which it has a surface, if it has one.
    `assumed` is a moment that counts at every heel, whatever the liquid does.
    """

    tank: ShipTank
    weight: Weight
    density: float | None = None
    level: float = 0.0
    slack: float | None = None
    assumed: float = 0.0

    @property
    def moment(self) -> float:
        """The free-surface moment that counts for GM."""
        return self.weight.free_surface_moment or 0.0


def no_inertia(tank: ShipTank) -> Unknown:
    """Asks for the inertia that a tank's sounding table lacks."""
    wanted = Text("the column inertia in the sounding table of {name}, or a mass beside its free-surface moment")
    return missing(wanted.fill(name=quoted(tank.name)))


def tank_loads(condition: Facts[Condition]) -> list[TankLoad]:
    """The contents of each tank. A tank that is defined but has no filling makes them unknown."""
    filled = condition.shared(fillings_of)
    return require_all(
        [
            attempt(partial(_contents, condition, filled[tank]))
            if tank in filled
            else condition.missing("fillings", tank.name)
            for tank in tanks_of(condition)
        ]
    )


def _contents(condition: Facts[Condition], filled: Filled) -> TankLoad | Unknown:
    tank, volume, density = filled.tank, filled.volume, filled.tank.density_in(filled.row)
    if volume == 0:
        return TankLoad(tank, Weight.model_construct(name=tank.name, mass=0.0), density)
    if volume is None or density is None:
        if tank.is_optional:
            return missing(Text("the density of {name}", name=quoted(tank.name)))
        return condition.dossier.missing(*tank.keys, "density")
    if tank.fault:
        return obstacle(
            "The tank {name} cannot be filled, since {fault}. Give it a `box` or a `mesh`.",
            name=quoted(tank.name),
            fault=tank.fault,
        )
    if isinstance(tank.space, TankShape) and tank.space.solid is not tank.space.given:
        before, after = (show(solid.volume, "m3", 5) for solid in (tank.space.given, tank.space.solid))
        condition.note(
            "The hull cuts the tank {name} from {before} to {after}.",
            name=quoted(tank.name),
            before=before,
            after=after,
        )
    liquid = tank.space.liquid(filled.level)
    if isinstance(tank.space, Soundings) and (gap := _gap(tank, tank.space, filled.level)) is not None:
        return gap
    slack = filled.slack_level(require(condition.dossier.convention("slack_below")))
    inertia = 0.0 if slack is None else (liquid if slack == filled.level else tank.space.liquid(slack)).inertia
    inertia = tank.space.greatest_inertia if tank.stated.free_surface == "greatest" else inertia
    if inertia is None:
        return no_inertia(tank)
    weight = Weight.model_construct(
        name=tank.name,
        mass=volume * density,
        lcg=liquid.lcg,
        tcg=liquid.tcg or None,
        vcg=liquid.vcg,
        free_surface_moment=density * inertia,
        **{end: getattr(tank.stated, end, None) for end in ("x_aft", "x_fore")},
    )
    assumed = density * inertia if tank.stated.free_surface == "greatest" else 0.0
    return TankLoad(tank, weight, density, filled.level, slack, assumed)


def _gap(tank: ShipTank, space: Soundings, level: float) -> Unknown | None:
    """What a sounding table lacks at this filling. An empty cell is not a zero."""
    table, rows = space.table, space.rows_around(level)
    if not rows:
        return obstacle(
            "The sounding table of {name} runs from {first} to {last}, and does not reach {volume}. Extend it.",
            name=quoted(tank.name),
            **{end: show(table.rows[at].volume, "m3", 6) for end, at in (("first", 0), ("last", -1))},
            volume=show(level, "m3", 6),
        )
    for index, column in ((index, column) for index, _ in rows for column in ("lcg", "tcg", "vcg")):
        if getattr(table.rows[index], column) is None and (column == "vcg" or table.has(column)):
            return obstacle(
                "{row}: the sounding table has no {column} here. Fill it in.", row=table.where(index), column=column
            )
    return None
