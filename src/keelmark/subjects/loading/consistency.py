"""Faults that show when a loading condition is compared with the rest of its record."""

from collections.abc import Iterator

from keelmark.core.errors import quoted, suggestion
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.contents import Contents
from keelmark.facts.sections import Fault, same_name
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.inclining.section import IncliningTest
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.section import Condition

_OVERFULL = 1.001  # a capacity is printed rounded


def faults(contents: Contents) -> Iterator[Fault]:
    """Each lightship, ice load, weight or filling that the rest of the record rules out."""
    for condition, keys in LoadingFacts.sections(contents):
        yield from (((*keys, *own), fault) for own, fault in _condition_faults(condition, contents))


def _condition_faults(condition: Condition, contents: Contents) -> Iterator[Fault]:
    geometry, booklet = contents.find(Geometry), contents.find(Booklet)
    if condition.lightship and not contents.find(IncliningTest):
        yield ("lightship",), Text("the record has no inclining_test. Add it, or list the lightship under `weights`.")
    recomputable = (geometry and geometry.hull) or (booklet and booklet.cross_curves and booklet.hydrostatics)
    if condition.icing and not ((condition.weights or condition.lightship) and recomputable):
        yield ("icing",), Text("ice cannot be added to declared figures. Give `weights`, with a hull or a booklet.")
    if geometry and geometry.hull:
        solid = geometry.hull.solid
        for weight in condition.weights or ():
            if weight.vcg is not None and weight.vcg < min(0, solid.low[2]) - 0.15 * solid.size[2]:
                yield (
                    ("weights",),
                    Text(
                        "{name} lies far under the keel. Check its VCG, which counts upward.", name=quoted(weight.name)
                    ),
                )
    tanks, seen = {same_name(tank.name): tank for tank in (geometry.tanks if geometry else ())}, set()
    for name, filling in (condition.fillings or {}).items():
        if (tank := tanks.get(same_name(name))) is None:
            hint = suggestion(name, [tank.name for tank in tanks.values()]) if tanks else Text("Define it there.")
            yield ("fillings", name), Text("there is no such tank under geometry.tanks. {hint}", hint=hint)
        elif tank.name in seen:
            yield ("fillings", name), Text("this tank is filled twice. Keep one.")
        elif filling and (filling.volume(tank) or 0) > _OVERFULL * tank.solid.volume:
            yield (
                ("fillings", name),
                Text("is more than the tank's {volume} can hold. Check it.", volume=show(tank.solid.volume, "m3", 6)),
            )
        seen.add(tank.name if tank else name)
