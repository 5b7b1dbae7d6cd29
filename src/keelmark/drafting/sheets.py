"""Which kind of table a sheet or a text file holds. It is tried as each kind, by the reader that a record would use."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from importlib import resources
from typing import Any

from keelmark.core.errors import InputError, Place
from keelmark.core.translation import Text, text_of
from keelmark.hull.offsets import OffsetRow
from keelmark.reading import tree
from keelmark.reading.columns import Columns
from keelmark.reading.encoding import decode, east_asian, encoding_named
from keelmark.reading.fields import fields_of
from keelmark.reading.files import File
from keelmark.reading.grid import Grid, split_text
from keelmark.reading.headings import plain, readings_of
from keelmark.reading.model import Context, Section, layout_of
from keelmark.reading.references import TableFile
from keelmark.reading.rows import Table
from keelmark.reading.table import TableOf
from keelmark.reading.workbooks import Workbook
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.booklet.soundings import SoundedTank
from keelmark.subjects.geometry.compartments import CompartmentRow
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.loading.section import Condition

_MAY_SHARE = ("hydrostatics", "angles", "windage", "limits")  # one sheet


@dataclass(frozen=True)
class Kind:
    """A kind of table, by its key in a record. A sheet is of this kind if it has all the columns of one of `marks`."""

    key: str
    model: type[Section]
    reader: TableOf
    marks: tuple[frozenset[str], ...]


@cache
def kinds() -> list[Kind]:
    """Every kind that a draft knows. Of two that fit a sheet equally well, the first counts."""

    def kind(owner: type[Section], field: str, *marks: str, key: str = "") -> Kind:
        model = fields_of(owner)[field].model
        assert model
        return Kind(key or field, model, layout_of(owner, field, TableOf), tuple(frozenset(m.split()) for m in marks))

    def keyed(*columns: str) -> list[str]:
        return [f"{key} {column}" for key in ("draught", "displacement") for column in columns]

    offsets = TableOf(numbered="half_breadths", spare_columns=True)
    return [
        kind(Booklet, "cross_curves", *keyed("kn")),
        kind(Booklet, "angles", *keyed("flooding_angle", "deck_edge_angle")),
        kind(Booklet, "windage", *keyed("area lever", "area centre_height")),
        kind(Booklet, "hydrostatics", *(f"draught displacement {column}" for column in ("km", "lcb", "kb", "tpc"))),
        kind(Booklet, "limits", *keyed("least_gm", "greatest_vcg")),
        kind(SoundedTank, "table", "sounding volume", "ullage volume", key="tanks"),
        kind(Condition, "weights", "mass vcg", "mass lcg"),
        kind(Condition, "fillings", *(f"name {way}" for way in ("filling", "share", "sounding", "ullage", "volume"))),
        kind(Condition, "gz", "heel gz"),
        Kind("compartments", CompartmentRow, TableOf(), (frozenset(("x_aft", "x_fore", "y_from", "z_from")),)),
        kind(Geometry, "openings", "x y z", key="points"),
        Kind("offsets", OffsetRow, offsets, (frozenset(("x", "half_breadth", "z")), frozenset(("x", "half_breadths")))),
        kind(Geometry, "windage_profile", "x z"),
    ]


@cache
def _notation() -> dict[str, dict[str, str]]:
    """By the key of a table, the field that each symbol may mean."""
    text = (resources.files(__package__) / "notation.yaml").read_text(encoding="utf-8")
    listed = tree.parse_tree(text, "notation.yaml", []).items()
    return {key: {plain(s): field for field, symbols in fields.items() for s in symbols} for key, fields in listed}


@dataclass(frozen=True)
class Found:
    """A sheet that seems to be a table of this kind.

    `columns` are the meanings that are only likely. `table` is None if it cannot be read, and `fault` then says why.
    """

    kind: Kind
    file: str
    sheet: str | None
    columns: dict[str, str]
    known: int
    encoding: str | None = None
    is_hidden: bool = False
    table: Table[Any] | None = None
    fault: Text | None = None

    def without_proposals(self) -> "Found":
        """For a sheet whose columns have been asked about already."""
        return replace(self, columns={})

    @property
    def source(self) -> str:
        """The file, with its sheet."""
        return f"{self.file}[{self.sheet}]" if self.sheet else self.file


def recognised(file: File, book: Workbook | None, sheet: str | None, context: Context) -> list[Found]:
    """The kind of table that fits best, and any other of the booklet that stands in it too; none if nothing fits."""
    fits = [
        found
        for encoding, text in ([(None, "")] if book else _texts(file))
        for kind in kinds()
        for found in _as_kind(kind, file, book, sheet, text, encoding)
    ]
    if not fits:
        return []
    best = max(fits, key=lambda found: found.known + len(found.columns) / 2 * (found.kind.reader.spare_columns or -1))
    beside = [
        f
        for f in fits
        if f.kind.key in _MAY_SHARE and f.kind != best.kind and f.encoding == best.encoding
        if not f.columns or f.kind.key == "limits"  # to miss a limit is worse than to ask in vain
    ]
    is_hidden = bool(book and book.sheets[sheet or ""].is_hidden)
    return [_read(replace(found, is_hidden=is_hidden), context) for found in (best, *beside)]


def _texts(file: File) -> list[tuple[str | None, str]]:
    """The file's text; or if its code page is not clear, its text in each East Asian one, the likeliest first."""
    try:
        return [(None, decode(file, []))]
    except InputError:
        texts: list[tuple[str | None, str]] = []
        for _, encoding in east_asian(file.content):
            with suppress(InputError):
                texts.append((encoding, decode(file, [], encoding_named(encoding))))
        if not texts:
            raise
        return texts


def _read(found: Found, context: Context) -> Found:
    given = tree.Mapping(Place(found.file))
    given.update(file=found.file, sheet=found.sheet, columns=found.columns, encoding=found.encoding)
    try:
        table = found.kind.reader.read(found.kind.model, given, replace(context, problems=[]))
    except InputError as error:
        return replace(found, fault=error.problems[0].described if error.problems else None)
    except ValueError as error:
        return replace(found, fault=text_of(error))
    return replace(found, table=table, fault=next(iter(table.account.doubts), None))


def _as_kind(
    kind: Kind, file: File, book: Workbook | None, sheet: str | None, text: str, encoding: str | None
) -> Iterator[Found]:
    columns, likely = (
        Columns(kind.reader, kind.model, TableFile(file=file.name), file.label),
        _notation().get(kind.key, {}),
    )

    def meaning(cell: str) -> str | None:
        return next(filter(None, (likely.get(plain(name)) for name, _ in readings_of(" ".join(cell.split())))), None)

    def score(cells: list[str]) -> int:
        return columns.score(cells) + (
            sum(bool(meaning(c)) for c in cells[:50] if not columns.heading(c).field) if likely else 0
        )

    grid: Grid | None = book.grid(sheet or "", score) if book else split_text(text, file.label, score)
    if grid is None:
        return
    cells = columns.shaped(grid).header.cells
    known = {field for cell in cells if (field := columns.heading(cell).field)}
    proposed: dict[str, str] = {}
    for cell in cells:
        if not columns.heading(cell).field and (field := meaning(cell)) and field not in {*known, *proposed.values()}:
            proposed[cell] = field
    if any(marks <= known for marks in kind.marks) and kind.key != "tanks":
        proposed = {cell: field for cell, field in proposed.items() if field in ("km", "lcb", "lcf", "mtc")}
    if any(marks <= {*known, *proposed.values()} for marks in kind.marks):
        yield Found(
            kind,
            file.name,
            sheet,
            {cell: _with_unit(cell, field) for cell, field in proposed.items()},
            len(known),
            encoding,
        )


def _with_unit(heading: str, field: str) -> str:
    """A moment to trim is read for a centimetre only if its heading says so."""
    return "mtc [t.m/cm]" if field == "mtc" and "/" not in readings_of(heading)[-1][1] and "[" not in heading else field
