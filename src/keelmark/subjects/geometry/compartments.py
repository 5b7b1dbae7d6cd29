"""A compartment as a record gives it: in the record itself, or as rows of a table."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text
from keelmark.facts.quantities import Across, Along, Position
from keelmark.facts.sections import same_name
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.references import TableFile
from keelmark.reading.rows import Table, stacked
from keelmark.reading.scalars import Choice, Name
from keelmark.reading.table import TableOf
from keelmark.reading.totals import is_bare_total
from keelmark.subjects.geometry.shapes import MOST_BOXES, NO_VOLUME, OVERLAPS_ITSELF, Box, Permeability, Shaped
from keelmark.subjects.geometry.tanks import TANK_USES

MOST_ROOMS = 500
_USE = Choice(
    {
        "machinery": Text("Machinery"),
        "accommodation": Text("Accommodation"),
        "service": Text("Service room"),
        **TANK_USES,
        "solid": Text("Solid"),
    },
    {
        "machinery": "engine engine_room machinery_space machinekamer maschinenraum",
        "accommodation": "lounge saloon cabins verblijf",
        "cargo": "hold laadruim laderaum",
        "stores": "store luggage",
        "void": "cofferdam empty",
    },
)


class _Named(Section):
    name: Name = required("Compartment")
    use: Annotated[str, _USE] | None = entry("Use")


class Compartment(Shaped, _Named):
    """A watertight room that is no tank. Without a shape, it is the part of this name in the hull's file."""


class CompartmentRow(_Named):
    """One box of a compartment, as a row of a table. Rows with the same name add up."""

    x_aft: Along = required("x from")
    x_fore: Along = required("x to")
    y_from: Across = required("y from")
    y_to: Across = required("y to")
    z_from: Position = required("z from")
    z_to: Position = required("z to")
    permeability: Permeability | None = entry("Permeability")


def _joined(table: Table[CompartmentRow]) -> Table[Any]:
    if len(table) > 1 and is_bare_total(table.rows[-1].name):
        table.account.leave_out(table.places[-1].line or 0, Text("a total"), [table.rows[-1].name])
        table = table.select(list(range(len(table) - 1)))
    rooms: dict[str, Compartment] = {}
    firsts = []
    for index, (row, place) in enumerate(zip(table.rows, table.places, strict=True)):
        box = Box.model_construct(x=(row.x_aft, row.x_fore), y=(row.y_from, row.y_to), z=(row.z_from, row.z_to))
        if (room := rooms.get(same_name(row.name))) is None:
            room = Compartment.model_construct(name=row.name)
            firsts.append(index)
        if box.is_flat or any(box.shared_with(other) is not None for other in room.all_boxes):
            raise refusal(NO_VOLUME if box.is_flat else OVERLAPS_ITSELF, place)
        if len(room.all_boxes) == MOST_BOXES or len(rooms) > MOST_ROOMS:
            raise refusal(_TOO_MANY, place)
        stated = {key: value for key in ("use", "permeability") if (value := getattr(row, key)) is not None}
        for key in (key for key, value in stated.items() if getattr(room, key) not in (None, value)):
            message = Text(
                "gives {name} another {key} than an earlier row. Make them equal, or give each room its own name."
            )
            raise refusal(message.fill(name=quoted(row.name), key=key), place)
        rooms[same_name(row.name)] = room.model_copy(update={"boxes": (*room.all_boxes, box), **stated})
    return replace(table.select(firsts), rows=tuple(rooms.values()), made_of=(table,))  # type: ignore[arg-type]


_TOO_MANY = Text(
    "is past the limit of {rooms} compartments, of {boxes} boxes each. Take some together.",
    rooms=MOST_ROOMS,
    boxes=MOST_BOXES,
)


@dataclass(frozen=True)
class CompartmentsOf(TableOf):
    """Annotation for the compartments: each with its shape, or the files of tables with a box in each row."""

    def forms(self, model: Any) -> Any:
        """A file, or a list of files and compartments."""
        return str | TableFile | list[str | TableFile | Compartment]

    def row_in_a_file(self, model: type[Section]) -> type[Section]:
        """A file has one box in each row."""
        return CompartmentRow

    def _from_file(self, model: Any, given: Any, context: Context) -> Table[Any]:
        return _joined(super()._from_file(CompartmentRow, given, context))


Compartments = Annotated[Table[Compartment], CompartmentsOf(adds_up=True, combine=stacked)]
