"""Tables and charts as plain data, so that the annex can show a subject that it knows nothing about."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from keelmark.core.translation import Text

Point = tuple[float, float]  # in SI units
LineStyle = Literal["line", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"]


class Item(NamedTuple):
    """A figure that is not a fact, such as one for each tank. `value` is in SI units, and is shown in `unit`."""

    name: str
    title: Text
    value: float
    unit: str


class Axis(NamedTuple):
    """An axis of a chart, or a column of a table. `unit` is None for text, and for an axis that counts."""

    title: Text
    unit: str | None = None


class Series(NamedTuple):
    """A line or a set of dots in a chart, in SI units. In the style `segments`, the points are taken two by two."""

    label: str
    points: Sequence[Point]
    style: LineStyle | Literal["dashed", "dots", "segments"] = "line"


class Region(NamedTuple):
    """A shaded polygon. `label` stands inside it, `legend` under the chart."""

    label: str
    legend: str
    outline: Sequence[Point]


class Guide(NamedTuple):
    """A labelled line across the whole chart, at this value of x or of y."""

    label: str
    at: float


class Callout(NamedTuple):
    """A labelled point in a chart."""

    label: str
    point: Point


@dataclass(frozen=True)
class Chart:
    """A chart, as data.

    The limits that any check sets on the fact `limits_of` are drawn in.
    """

    title: Text
    x: Axis
    y: Axis
    series: Sequence[Series]
    regions: Sequence[Region] = ()
    verticals: Sequence[Guide] = ()
    horizontals: Sequence[Guide] = ()
    callouts: Sequence[Callout] = ()
    to_scale: bool = False
    limits_of: str | None = None


@dataclass(frozen=True)
class Listing:
    """A table of values in SI units. `across` prints a short table of few columns on its side."""

    title: Text
    columns: Sequence[Axis]
    rows: Sequence[Sequence[object]]
    across: bool = False


class Mark(NamedTuple):
    """One thing in a view of the ship, in metres. `kind` decides its colour; `documents/plans.py` lists the kinds."""

    kind: str
    form: Literal["outline", "line", "segments", "points"]
    points: Sequence[Point]
    label: str = ""
    radius: float = 0.0  # of a point that has a size


@dataclass(frozen=True)
class Plan:
    """A drawing of the ship: x against z, x against y, and y against z. It shows what the record's files hold."""

    title: Text
    profile: list[Mark]
    plan: list[Mark]
    section: list[Mark]
    section_title: Text


Exhibit = Chart | Listing | Plan
