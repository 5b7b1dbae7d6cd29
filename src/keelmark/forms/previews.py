"""How a form's files are read, shown so that a submitter can confirm their columns and axes."""

import hashlib
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from keelmark.core import units
from keelmark.core.errors import InputError, Place, first_few
from keelmark.core.translation import Text, counted, join, text_of
from keelmark.documents.inputs import shown_value
from keelmark.drafting.hulls import likely_hull
from keelmark.facts.exhibits import Plan
from keelmark.forms import choices
from keelmark.forms.groups import Group
from keelmark.forms.needs import in_form_words
from keelmark.forms.report import ColumnSeen, Fault, Preview
from keelmark.hull import bodies, meshes
from keelmark.hull.formats import format_of
from keelmark.hull.placing import BodyFile
from keelmark.reading import table, tree
from keelmark.reading.columns import Columns
from keelmark.reading.encoding import decode
from keelmark.reading.fields import fields_of
from keelmark.reading.files import File, MemoryFolder, normal_name, unpacked
from keelmark.reading.grid import Grid, split_text
from keelmark.reading.model import Context
from keelmark.reading.references import TableFile
from keelmark.reading.rows import Table
from keelmark.reading.shapes import is_figure
from keelmark.reading.workbooks import Workbook, is_workbook
from keelmark.subjects.geometry.outlines import plan_of

_ROWS_SHOWN = 5
_MOST_COLUMNS = 40


def _as_tree(node: Any) -> Any:
    if isinstance(node, dict):
        (mapping := tree.Mapping(Place(""))).update({key: _as_tree(child) for key, child in node.items()})
        return mapping
    if isinstance(node, list):
        (sequence := tree.Sequence(Place(""))).extend(map(_as_tree, node))
        sequence.lines = dict.fromkeys(range(len(node)), 1)
        return sequence
    return node


def _faults(file: Group, error: InputError | ValueError) -> list[Fault]:
    if isinstance(error, InputError):
        return [Fault(file.path, in_form_words(problem.described)) for problem in error.problems[:10]]
    return [Fault(file.path, in_form_words(text_of(error)))]


def _mark(file: Group, reference: dict[str, Any], context: Context, *shown: object) -> str:
    rests_on = [file.path, reference, context.folder.opened[normal_name(reference["file"])].sha256, shown]
    return hashlib.sha256(json.dumps(rests_on, sort_keys=True).encode()).hexdigest()[:24]


def together(holder: Group, items: list[Any], context: Context) -> Iterator[Fault]:
    """What only the sum of a table's files and rows shows: a name that is in two of them."""
    assert holder.reader
    assert holder.model
    with suppress(InputError, ValueError):
        parts = holder.reader.read(holder.model, _as_tree(items), replace(context, problems=[])).parts
        names = Counter(name for part in parts for name in {getattr(row, "name", None) for row in part} if name)
        if twice := [name for name, count in names.items() if count > 1]:
            message = Text("All files and rows here count together, and {names} is in more than one. Is that meant?")
            yield Fault(holder.path, message.fill(names=", ".join(first_few(sorted(twice), 5))))


def proposal(file: File) -> dict[str, Any]:
    """The unit and the axes under which a file looks most like a hull. The submitter has to confirm them.

    No origin is proposed, since a drawing would not show that it is wrong.
    """
    with suppress(InputError, ValueError):
        own, context = unpacked(file, meshes.MOST_BYTES), Context(MemoryFolder({file.name: file.content}))
        likely = likely_hull(replace(own, name=file.name), format_of(own), context)
        return {key: value for key, value in likely.keys.items() if key in choices.OF_A_BODY}
    return {}


def of_a_body(file: Group, reference: dict[str, Any], context: Context) -> tuple[Preview, list[Fault], Plan | None]:
    """The size of a hull or a tank as it is read, the faults of its file, and its drawing."""
    own = replace(context, problems=[])
    try:
        if (named := BodyFile.from_tree(_as_tree(reference), own)) is None:
            return Preview(file.path), [], None  # the record's reader names the field
        solid = bodies.read_body(named, own, as_hull=file.keys[-1] == "hull").solid
    except (InputError, ValueError) as error:
        return Preview(file.path), _faults(file, error), None
    length, breadth, height = (units.show(float(size), "m") for size in solid.size)
    summary = Text(
        "Read as {length} long, {breadth} wide and {height} high, from x = {aft} and z = {keel}. It must be upright, "
        "with its bow to the right.",
        aft=units.show(round(float(solid.low[0]), 3) + 0.0, "m"),
        keel=units.show(round(float(solid.low[2]), 3) + 0.0, "m"),
        length=length,
        breadth=breadth,
        height=height,
    )
    return (
        Preview(file.path, summary=summary, mark=_mark(file, reference, context, summary)),
        [],
        plan_of(solid, Text("The hull as it is read")),
    )


def of_a_table(
    file: Group, reference: dict[str, Any], context: Context, beside: Sequence[str]
) -> tuple[Preview, list[Fault]]:
    """The columns of a table's file and its first rows as they are read, and the faults of the file.

    `beside` has the hashes of the files that count together with it.
    """
    assert file.reader
    assert file.model
    own, read, faults = replace(context, problems=[]), None, list[Fault]()
    try:
        read = file.reader.read(file.model, _as_tree(reference), own)
        faults = [Fault(file.path, in_form_words(doubt)) for doubt in read.account.doubts]
    except (InputError, ValueError) as error:
        faults = _faults(file, error)
    preview = Preview(file.path)
    with suppress(InputError, ValueError):
        if named := TableFile.from_tree(_as_tree(reference), own):
            preview = _as_saved(file, named, own, read)
    if read:
        preview = _as_read(preview, read, file.reader.adds_up)
        preview = replace(preview, mark=_mark(file, reference, context, preview.summary, _shown(read), beside))
    return preview, faults


def _as_saved(file: Group, named: TableFile, context: Context, read: Table[Any] | None) -> Preview:
    assert file.reader
    assert file.columns
    opened = unpacked(context.folder.open(named.file, table.MOST_BYTES), table.MOST_BYTES)
    columns, sheets = Columns(file.reader, file.columns, named, named.file), list[str]()

    def score(cells: list[str]) -> int:
        """Known headings decide. Without any, the row with the most words is the header."""
        return 1000 * columns.score(cells) + sum(bool(cell) and not is_figure(cell) for cell in cells) * (
            len(cells) > 1
        )

    grid: Grid | None
    if is_workbook(opened):
        book = context.opened.get(named.file) or Workbook(opened)
        sheets = [name for name, sheet in book.sheets.items() if sheet.rows]
        used = [name for name in sheets if name == named.sheet or (read and read.account.source.endswith(f"[{name}]"))]
        grids = filter(None, (book.grid(name, score) for name in used or sheets))
        grid = max(grids, key=lambda each: score(each.header.cells), default=None)
    else:
        grid = split_text(decode(opened, [], named.encoding or context.encoding), named.file, score)
    return Preview(file.path, tuple(sheets), tuple(_columns(columns, columns.shaped(grid), read)) if grid else ())


def _columns(columns: Columns, grid: Grid, read: Table[Any] | None) -> Iterator[ColumnSeen]:
    used = {column.heading: column for column in read.account.columns} if read else {}
    for index, text in enumerate(grid.header.cells[:_MOST_COLUMNS]):
        heading = used.get(text) or columns.heading(text)
        meaning = choices.meaning(columns.model, heading.field or "", heading.unit)
        if text in used and (axes := used[text].axes):
            meaning = join("", [meaning, " (", axes, ")"])
        cells = ("".join(row.cells[index : index + 1])[:30] for row in grid.rows[:_ROWS_SHOWN])
        yield ColumnSeen(text, tuple(filter(None, cells))[:3], meaning if heading.field or read else Text("not known"))


def _shown(read: Table[Any], most: int = 500) -> list[tuple[str, ...]]:
    """The headings, and the first rows in Keelmark's units and axes."""
    model: type = type(read.rows[0])
    fields = [about for name, about in fields_of(model).items() if read.has(name) and about.shape != "mapping"]
    rows = (
        tuple("" if (value := getattr(row, about.name)) is None else shown_value(value, about) for about in fields)
        for row in read.rows[:most]
    )
    return [tuple(about.title for about in fields), *rows]


def _as_read(preview: Preview, read: Table[Any], adds_up: bool) -> Preview:
    told = [counted("{count} row is read.", "{count} rows are read.", len(read))]
    if left_out := len(read.account.left_out):
        lines = join("; ", [join("", [f"{line.line}: ", line.why]) for line in read.account.left_out[:5]])
        told.append(
            counted(
                "{count} line is left out ({lines}).", "{count} lines are left out ({lines}).", left_out, lines=lines
            )
        )
    masses = [getattr(row, "mass", None) for row in read]
    if adds_up and all(isinstance(mass, float) for mass in masses):
        told.append(Text("Together they weigh {mass}.", mass=units.show(sum(filter(None, masses)), "t", 7)))
    return replace(preview, rows=tuple(_shown(read, _ROWS_SHOWN)), summary=join(" ", told))
