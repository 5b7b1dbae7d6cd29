"""A hull or a tank from its file, as a sound solid."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import ValidationInfo
from pydantic_core import CoreSchema, core_schema

from keelmark.core import units
from keelmark.core.arrays import Array
from keelmark.core.errors import InputError, Place, quoted, refusal
from keelmark.core.translation import Text, counted
from keelmark.hull import meshes
from keelmark.hull.axes import SHIP_AXES, Axes, is_mirror, parse_axes
from keelmark.hull.lofting import loft
from keelmark.hull.mending import MOST_BODIES, Mended, MeshError, Repair, check_winding, mend
from keelmark.hull.offsets import OffsetRow, stations_of
from keelmark.hull.solid import Solid, tetrahedra
from keelmark.reading.columns import TableFile
from keelmark.reading.model import Context, NestedError, context_of
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Parsed
from keelmark.reading.table import TableOf
from keelmark.reading.tree import Mapping

_CAD_FORMATS = (".igs", ".iges", ".stp", ".step", ".3dm", ".dxf", ".dwg", ".ply", ".3mf", ".fbm", ".msd")
_NOTABLE_FOLD = 1e-3  # of the volume; straight lines between sound offsets cross a little at a keel


def _fault(error: MeshError) -> Text:
    x, y, z = (error.position.round(3) + 0.0).tolist()
    at = Text("x {x:.6g}, y {y:.6g}, z {z:.6g}", x=x, y=y, z=z)
    messages = {
        "open": counted(
            "has {count} open edge, near {at}: a hole or a loose plate. Close the surface there.",
            "has {count} open edges, one near {at}: a hole or a loose plate. Close the surface there.",
            error.count,
            at=at,
        ),
        "crowded": counted(
            "has {count} edge that more than two faces share, near {at}: an inner plate, or bodies that touch. Keep "
            "the outer surface only.",
            "has {count} edges that more than two faces share, one near {at}: an inner plate, or bodies that touch. "
            "Keep the outer surface only.",
            error.count,
            at=at,
        ),
        "one_sided": Text("has a surface with no inside and outside. Export it again from a solid."),
        "twice": Text(
            "encloses the space near {at} twice: bodies overlap, or one shell lies inside another. Unite them, and "
            "keep the outer surface only.",
            at=at,
        ),
        "folded": Text("passes through itself near {at}. Check the surface there, or the order of the offsets.", at=at),
        "flat": Text("encloses no volume. Check that it is the right file."),
        "scattered": Text(
            "has {count} separate bodies, over the limit of {limit}. Leave the fittings out.",
            count=error.count,
            limit=MOST_BODIES,
        ),
    }
    return messages[error.fault]


def _repair_note(repair: Repair, file: str, count: int) -> Text:
    notes = {
        "degenerate": counted(
            "{file}: {count} degenerate face was dropped.",
            "{file}: {count} degenerate faces were dropped.",
            count,
            file=file,
        ),
        "repeated": counted(
            "{file}: {count} repeated face was dropped.",
            "{file}: {count} repeated faces were dropped.",
            count,
            file=file,
        ),
        "seams": counted(
            "{file}: a seam was closed along {count} edge.",
            "{file}: seams were closed along {count} edges.",
            count,
            file=file,
        ),
        "inverted": counted(
            "{file}: {count} inverted face was turned right way out.",
            "{file}: {count} inverted faces were turned right way out.",
            count,
            file=file,
        ),
        "mirrored": Text("{file} is half a hull, and was mirrored in the centre plane.", file=file),
        "decked": Text("{file} has no deck, and was closed along the sheer.", file=file),
    }
    return notes[repair]


@dataclass(frozen=True, eq=False)
class Body:
    """A hull or a tank, with the name of its file.

    `sheer` holds the points along which a missing deck was closed. `offsets` is the table that it came from.
    """

    name: str
    solid: Solid
    sheer: Array | None
    offsets: Table[OffsetRow] | None = None

    @property
    def described(self) -> Text:
        """The file's name, with its number of triangles."""
        return counted(
            "{name} ({count} triangle)", "{name} ({count} triangles)", len(self.solid.triangles), name=self.name
        )

    @property
    def source_table(self) -> Table[OffsetRow] | None:
        """The offsets, under the name by which the annex and the guards look for a table."""
        return self.offsets


def _length_unit(text: str) -> units.Unit:
    if (unit := units.unit(text, units.LENGTH)).dimension != units.LENGTH:
        raise ValueError(Text("{text} is not a unit of length. Write m, cm, mm, ft or inch.", text=quoted(text)))
    return unit


class BodyFile(TableFile):
    """A mesh or offsets, in other units or axes than metres and the ship's."""

    unit: Annotated[units.Unit, Parsed(_length_unit)] | None = None
    axes: Annotated[Axes, Parsed(parse_axes)] = SHIP_AXES


def read_body(named: BodyFile, context: Context, *, as_hull: bool = True) -> Body:
    """The solid in a mesh or offsets file, in metres and the ship's axes. Each repair adds a note to the context."""
    if named.file.lower().endswith(_CAD_FORMATS):
        raise ValueError(
            Text("{file} is in a format that is not read. Export it as STL or OBJ.", file=quoted(named.file))
        )
    file = context.folder.open(named.file, meshes.MOST_BYTES)
    offsets = None
    try:
        if file.name.lower().endswith((".stl", ".obj")):
            triangles = _in_ship_axes(meshes.read_mesh(file), named.axes) * (named.unit.size if named.unit else 1)
            mended = mend(triangles[:, ::-1] if is_mirror(named.axes) else triangles, as_hull=as_hull)
        else:
            offsets, mended = _from_offsets(named, context)
    except MeshError as error:
        raise refusal(_fault(error), Place(file.label)) from None
    context.notes += [_repair_note(repair, file.name, count) for repair, count in mended.repairs.items()]
    return Body(file.name, Solid(mended.triangles), mended.sheer, offsets)


def _in_ship_axes(points: Array, axes: Axes) -> Array:
    return points if axes == SHIP_AXES else points[..., [axis for axis, _ in axes]] * [sign for _, sign in axes]


def _from_offsets(named: BodyFile, context: Context) -> tuple[Table[OffsetRow], Mended]:
    if [axis for axis, _ in named.axes] != [0, 1, 2]:
        raise ValueError(Text("offsets cannot have their axes swapped. Name their columns with `columns` instead."))
    reader = TableOf(numbered="half_breadths", spare_columns=True, unit=named.unit.symbol if named.unit else "")
    signs = named.axes[0][1], 1, named.axes[2][1]
    table = reader.read(OffsetRow, named, context)
    stations = stations_of(table)[:: signs[0]]
    triangles, sheer = loft([station[:: signs[2]] * signs for station in stations])
    if (volume := float(tetrahedra(triangles).sum())) <= 1e-9 * np.ptp(triangles, axis=(0, 1)).max() ** 3:
        raise MeshError("flat", triangles[0, 0])
    check_winding(triangles, volume, _NOTABLE_FOLD)
    return table, Mended(triangles, sheer, {"decked": 1}) if len(sheer) else Mended(triangles, None, {})


@dataclass(frozen=True)
class BodyIn:
    """Annotation for a field that names a body's file."""

    as_hull: bool

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        def validate(given: Any, info: ValidationInfo) -> Body:
            context = context_of(info)
            if not isinstance(given, Mapping | str):
                raise ValueError(Text("must be the name of a file, or {file: ..., unit: ..., axes: ...}."))
            named = BodyFile.from_tree(given, context) if isinstance(given, Mapping) else BodyFile(file=given)
            if named is None:
                raise NestedError([])
            try:
                return read_body(named, context, as_hull=self.as_hull)
            except InputError as error:
                raise NestedError(error.problems) from None

        forms = core_schema.union_schema([core_schema.str_schema(), handler.generate_schema(BodyFile)])
        return core_schema.with_info_plain_validator_function(validate, json_schema_input_schema=forms)
