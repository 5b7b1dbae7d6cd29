"""The damages that a record lists itself, and the faults in the names of its rooms."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from keelmark.core.errors import Problem, quoted, suggestion
from keelmark.core.translation import Text
from keelmark.facts.contents import Contents
from keelmark.facts.sections import UNIQUE_NAMES, Fault, same_name
from keelmark.reading.model import Section, entry, required
from keelmark.reading.scalars import Name
from keelmark.subjects.geometry.compartments import MOST_ROOMS
from keelmark.subjects.geometry.section import Geometry


def _one_or_more(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


class Damage(Section):
    """Rooms that flood together."""

    name: Name = required("Name")
    flooded: Annotated[
        tuple[Name, ...],
        Field(min_length=1, max_length=MOST_ROOMS),
        BeforeValidator(_one_or_more, json_schema_input_type=str | list[str]),
    ] = required("Rooms that flood")


class Entries(Section):
    """What this subject adds to the top level of a record."""

    damages: Annotated[tuple[Damage, ...], UNIQUE_NAMES] = entry("Damage", ())


def listed_in(contents: Contents) -> tuple[Damage, ...]:
    """The record's own damages."""
    return getattr(contents, "damages", ())


def faults(contents: Contents) -> Iterator[Fault | Problem]:
    """Two rooms of one name, a compartment without a shape, and each reference to a room that does not exist."""
    geometry = contents.find(Geometry) or Geometry()
    names, table = {same_name(tank.name): tank.name for tank in geometry.tanks}, geometry.compartments
    if table and len(table) > MOST_ROOMS:
        message = Text("has over {limit} compartments. Take some together.", limit=MOST_ROOMS)
        yield ("geometry", "compartments"), message
    for room, place in zip(table.rows, table.places, strict=True) if table else ():
        if same_name(room.name) in names:
            message = Text("duplicate name: {name} is a room already. A tank needs no compartment of its own.")
            yield Problem(place, message.fill(name=quoted(room.name)))
        elif fault := geometry.lack_of_shape(room):
            yield Problem(place, fault)
        names[same_name(room.name)] = room.name
    names = {name: tank.name for name, tank in geometry.file_tanks.items()} | names

    def unknown(name: str) -> Text:
        hint = suggestion(name, names.values()) if names else Text("Add it under geometry.compartments.")
        return Text("there is no compartment or tank {name} with a shape. {hint}", name=quoted(name), hint=hint)

    for index, damage in enumerate(listed_in(contents)):
        seen = set[str]()
        for name in damage.flooded:
            if same_name(name) not in names:
                yield ("damages", index, "flooded"), unknown(name)
            elif same_name(name) in seen:
                message = Text("names {name} twice. If another room is meant, correct it.", name=quoted(name))
                yield ("damages", index, "flooded"), message
            seen.add(same_name(name))
    openings = geometry.openings
    for opening, place in zip(openings.rows, openings.places, strict=True) if openings else ():
        if opening.into and same_name(opening.into) not in names:
            yield Problem(place, unknown(opening.into))
