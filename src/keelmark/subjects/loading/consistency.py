"""Faults that show only when a record's sections are held against each other."""

from collections.abc import Iterator

from keelmark.core.errors import quoted, suggestion
from keelmark.core.units import show
from keelmark.facts.contents import Contents
from keelmark.facts.sections import Subject, same_name
from keelmark.reading.model import Section
from keelmark.reading.tree import Key, path_of
from keelmark.subjects.geometry.section import misfit
from keelmark.subjects.loading.section import Condition

Fault = tuple[tuple[Key, ...], str]
_OVERFULL = 1.001  # a capacity is printed rounded


def faults(contents: Contents) -> Iterator[Fault]:
    names: dict[str, str] = {}  # results name a subject by its name alone
    for keys, subject in _subjects(contents):
        if (other := names.setdefault(same_name(subject.name), path_of(*keys))) != path_of(*keys):
            yield (*keys, "name"), f"duplicate name: it is already used for {other}. Give each its own."
        if subject.name == "vessel":
            yield (*keys, "name"), "is what results call the vessel as a whole. Choose another name."
    if (geometry := contents.geometry) and geometry.hull:
        if cause := misfit(geometry.hull, contents.vessel):
            yield ("geometry", "hull"), cause
        else:
            yield from geometry.strays()
    for index, condition in enumerate(contents.conditions):
        yield from ((("conditions", index, *keys), fault) for keys, fault in _condition_faults(condition, contents))


def _subjects(node: object, keys: tuple[Key, ...] = ()) -> Iterator[tuple[tuple[Key, ...], Subject]]:
    if isinstance(node, Subject):
        yield keys, node
    elif isinstance(node, Section | tuple):
        for key, child in enumerate(node) if isinstance(node, tuple) else vars(node).items():
            yield from _subjects(child, (*keys, key))


def _condition_faults(condition: Condition, contents: Contents) -> Iterator[Fault]:
    geometry, booklet = contents.geometry, contents.booklet
    if condition.lightship and not contents.inclining_test:
        yield ("lightship",), "the record has no inclining_test. Add it, or list the lightship under `weights`."
    recomputable = (geometry and geometry.hull) or (booklet and booklet.cross_curves and booklet.hydrostatics)
    if condition.icing and not ((condition.weights or condition.lightship) and recomputable):
        yield ("icing",), "ice cannot be added to declared figures. Give `weights`, with a hull or a booklet."
    if geometry and geometry.hull:
        solid = geometry.hull.solid
        for weight in condition.weights or ():
            if weight.vcg is not None and weight.vcg < min(0, solid.low[2]) - 0.15 * solid.size[2]:
                yield (
                    ("weights",),
                    f"{quoted(weight.name)} lies far under the keel. Check its VCG, which counts upward.",
                )
    tanks, seen = {same_name(tank.name): tank for tank in (geometry.tanks if geometry else ())}, set()
    for name, filling in (condition.fillings or {}).items():
        if (tank := tanks.get(same_name(name))) is None:
            hint = suggestion(name, [tank.name for tank in tanks.values()]) if tanks else "Define it there."
            yield ("fillings", name), f"there is no such tank under geometry.tanks. {hint}"
        elif tank.name in seen:
            yield ("fillings", name), "this tank is filled twice. Keep one."
        elif filling and (filling.volume(tank) or 0) > _OVERFULL * tank.solid.volume:
            yield ("fillings", name), f"is more than the tank's {show(tank.solid.volume, 'm3', 6)} can hold. Check it."
        seen.add(tank.name if tank else name)
