"""Faults that show when a loading condition is compared with the rest of its record."""

from collections.abc import Iterator

from keelmark.core.errors import Problem, quoted, suggestion
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.contents import Contents
from keelmark.facts.sections import Fault, same_name
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tank_shapes import TankShape
from keelmark.subjects.inclining.section import IncliningTest
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.fillings import GAUGES, FillingRow
from keelmark.subjects.loading.section import Condition, shared_lightship
from keelmark.subjects.loading.tanks import OVERFULL, ShipTank, tanks_in


def faults(contents: Contents) -> Iterator[Fault | Problem]:
    """Each lightship, ice load, weight or filling that the rest of the record rules out."""
    tanks: dict[str, ShipTank] = {}
    for tank in tanks_in(contents):
        if tanks.setdefault(same_name(tank.name), tank) is not tank:
            yield tank.keys, Text("this tank is under geometry.tanks too. Keep one.")
    for condition, keys in LoadingFacts.sections(contents):
        yield from (((*keys, *own), fault) for own, fault in _condition_faults(condition, contents))
        yield from _filling_faults(condition.fillings, tanks) if condition.fillings else ()


def unknown_condition(contents: Contents, name: str | None) -> Text | None:
    """The fault in a reference to a loading condition; None if there is such a condition, or no reference."""
    names = [condition.name for condition, _ in LoadingFacts.sections(contents)]
    if name is None or same_name(name) in map(same_name, names):
        return None
    hint = suggestion(name, names) if names else Text("Add it under `conditions`.")
    return Text("there is no condition {like}. {hint}", like=quoted(name), hint=hint)


def _condition_faults(condition: Condition, contents: Contents) -> Iterator[Fault]:
    geometry, booklet = contents.find(Geometry), contents.find(Booklet)
    if condition.lightship and not contents.find(IncliningTest):
        yield ("lightship",), Text("the record has no inclining_test. Add it, or list the lightship under `weights`.")
    if condition.lightship and shared_lightship(contents):
        yield ("lightship",), Text("the record has a lightship at its top too, so it would count twice. Remove one.")
    if condition.weights is not None and not condition.lightship and sum(condition.weights.column("mass")) <= 0:
        yield ("weights",), Text("the weights add up to nothing. Give the lightship and the load.")
    recomputable = (geometry and geometry.hull) or (booklet and booklet.cross_curves and booklet.hydrostatics)
    if condition.icing and not ((condition.weights or condition.lightship) and recomputable):
        yield ("icing",), Text("ice cannot be added to declared figures. Give `weights`, with a hull or a booklet.")
    if geometry and geometry.hull:
        solid = geometry.hull.solid
        for weight in condition.weights or ():
            if weight.vcg is not None and weight.vcg < min(0, solid.low[2]) - 0.15 * solid.size[2]:
                message = Text("{name} lies far under the keel. Check its VCG, which counts upward.")
                yield ("weights",), message.fill(name=quoted(weight.name))


def _filling_faults(fillings: Table[FillingRow], tanks: dict[str, ShipTank]) -> Iterator[Problem]:
    seen = set()
    for row, place in zip(fillings.rows, fillings.places, strict=True):
        if (tank := tanks.get(same_name(row.name))) is None:
            hint = suggestion(row.name, [tank.name for tank in tanks.values()]) if tanks else Text("Define it there.")
            yield Problem(place, Text("there is no such tank under geometry.tanks or booklet.tanks. {hint}", hint=hint))
            continue
        if tank in seen:
            yield Problem(place, Text("this tank is filled twice. Keep one."))
        seen.add(tank)
        for filling in row.fillings[:1]:
            volume = tank.volume_of(filling, tank.density_in(row))
            # What only the hull has cut off is for a guard to find: a release has accepted such records.
            most = (
                tank.space.given.volume
                if isinstance(tank.space, TankShape) and not tank.stated.capacity
                else tank.capacity
            )
            if volume is None and filling.way in GAUGES:
                message = Text(
                    "the tank has no {filling}. Check it, its unit, and whether it is a sounding or an ullage; or "
                    "extend the tank's table."
                )
                yield Problem(place, message.fill(filling=filling.described))
            elif (volume or 0) > OVERFULL * most + _rounding(filling.way, tank.density_in(row)):
                message = Text("is more than the tank's {volume} can hold. Check it.")
                yield Problem(place, message.fill(volume=show(tank.capacity, "m3", 6)))


def _rounding(way: str, density: float | None) -> float:
    """A loading sheet prints masses and volumes to one decimal."""
    return 50 / density if way == "mass" and density else 0.05 if way == "volume" else 0.0
