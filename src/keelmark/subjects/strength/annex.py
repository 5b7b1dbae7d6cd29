"""The hull girder in the annex: load, shear force and bending moment, inside their limits."""

from collections.abc import Iterator

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown
from keelmark.facts.exhibits import Axis, Chart, Exhibit, Listing, Point, Series
from keelmark.subjects.strength.facts import GirderFacts
from keelmark.subjects.strength.girder import Girder
from keelmark.subjects.strength.limits import KINDS, Limits, perpendiculars
from keelmark.subjects.strength.physics import Curves

_X = Axis(Text("From the aft perpendicular"), "m")
_MOMENT, _SHEAR = Axis(Text("Bending moment"), "kN.m"), Axis(Text("Shear force"), "kN")
_MOST_READ_OUTS = 40


def exhibits(facts: GirderFacts) -> Iterator[Exhibit]:
    """The three charts, the read-out points, and the waterline at which the curves close."""
    girder = facts.girder
    yield from girder_exhibits({Text("computed"): girder})
    (aft, fore), curves = perpendiculars(facts.subject), girder.curves
    titles = [Text("Draught aft"), Text("Draught fore")]
    left = [Axis(Text("Shear force left at the fore end"), "kN"), Axis(Text("Moment left at the fore end"), "kN.m")]
    row = [girder.waterline.at(aft), girder.waterline.at(fore), round(curves.shear[-1]), round(curves.moment[-1])]
    title = Text("The balance for the hull girder, with the LCB at the LCG")
    yield Listing(title, [*(Axis(each, "m") for each in titles), *left], [[float(value) for value in row]])


def girder_exhibits(girders: dict[Text, Girder]) -> Iterator[Exhibit]:
    """One or two states of a girder, by their labels, in the same charts."""
    label, last = list(girders.items())[-1]
    limits = None if isinstance(last.limits, Unknown) else last.limits
    title = Text("Load along the ship")
    yield _load_chart(join(", ", [title, label]) if len(girders) > 1 else title, last.curves)
    for title, axis, name, columns in (
        (
            Text("Shear force; positive where the weight aft exceeds its support"),
            _SHEAR,
            "shear",
            ("shear", "negative_shear"),
        ),
        (Text("Bending moment; hogging is positive"), _MOMENT, "moment", ("hogging", "sagging")),
    ):
        lines = [
            Series(label, _points(girder.curves.x, getattr(girder.curves, name)), "second" if index else "line")
            for index, (label, girder) in enumerate(girders.items())
        ]
        yield Chart(title, _X, axis, [*lines, *_limit_lines(limits, columns)])
    if limits and len(limits.kinds) == len(KINDS) and limits.table.has("shear"):
        for label, girder in girders.items():
            title = Text("At the read-out points, and where most of a limit is used")
            yield _read_outs(join(", ", [title, label]) if len(girders) > 1 else title, girder, limits)


def _points(xs: Array, values: Array) -> list[Point]:
    return list(zip(xs.tolist(), values.round().tolist(), strict=True))


def _limit_lines(limits: Limits | None, columns: tuple[str, str]) -> Iterator[Series]:
    for column, sign in zip(columns, (1, -1), strict=True):
        if limits and limits.table.has(column.removeprefix("negative_")):
            xs, values = limits.points(column).T
            label = Text("permissible in harbour") if limits.are_for_harbour else Text("permissible at sea")
            yield Series(label if sign > 0 else "", _points(xs, sign * values), "dashed")


def _load_chart(title: Text, curves: Curves) -> Chart:
    """A point load would dwarf the rest, so it is drawn over a hundredth of the length."""
    short = (curves.x[-1] - curves.x[0]) / 200
    lines = []
    for index, (label, total) in enumerate(((Text("weight"), curves.weight), (Text("support"), curves.support))):
        kept = np.append(np.diff(curves.x) > 1e-3, True)
        jumps = np.flatnonzero(~kept[:-1] & (np.diff(total) > 1e-5 * total[-1]))
        for x in curves.x[jumps]:
            kept &= np.abs(curves.x - x) >= short
        xs = np.concatenate([[curves.x[0] - 1e-3], curves.x[kept], [curves.x[-1] + 1e-3]])
        load = np.diff(np.concatenate([[0.0], total[kept], total[-1:]])) / np.diff(xs)
        lines.append(
            Series(label, _points(np.repeat(xs, 2)[1:-1].round(2), np.repeat(load, 2)), "second" if index else "line")
        )
    return Chart(title, _X, Axis(Text("Load"), "t/m"), lines)


def _read_outs(title: Text, girder: Girder, limits: Limits) -> Listing:
    curves, rows = girder.curves, np.unique(limits.table.column("x"))
    rows = rows if 5 < len(rows) <= _MOST_READ_OUTS else np.linspace(limits.aft, limits.fore, 11)
    nearest = [limits.nearest(kind, girder.envelopes(at_worst=False)) for kind in KINDS]
    xs = np.unique([*rows.round(4), *(place.x for place in nearest if place.value)])
    # At a point load, the side with the greater force.
    sides = np.array([np.interp(xs + step, curves.x, curves.shear) for step in (-1e-4, 0, 1e-4)]).round()
    shear = np.where(
        np.ptp(sides, axis=0) > 1e-4 * np.abs(curves.shear).max(),
        sides[np.abs(sides).argmax(axis=0), np.arange(len(xs))],
        sides[1],
    )
    moment = np.interp(xs, curves.x, curves.moment).round()
    cells: list[list[float | None]] = [xs.tolist()]
    for values, (above, under) in ((shear, ("shear", "negative_shear")), (moment, ("hogging", "sagging"))):
        limit = np.where(values >= 0, limits.along(above, xs), limits.along(under, xs))
        cells.append((values.round(-3) + 0.0).tolist())
        for column in (limit.round(-3), (np.abs(values) / np.maximum(limit, 1.0)).round(3)):
            cells.append(
                [value if np.isfinite(own) else None for value, own in zip(column.tolist(), limit, strict=True)]
            )
    permissible, used = Text("Permissible"), Axis(Text("Used"), "%")
    columns = [Axis(Text("x"), "m"), _SHEAR, Axis(permissible, "kN"), used, _MOMENT, Axis(permissible, "kN.m"), used]
    return Listing(title, columns, list(zip(*cells, strict=True)))
