"""Lays a chart out in the coordinates of its SVG, which the template then only has to write down."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from keelmark.core import units
from keelmark.core.translation import Language, Text, say
from keelmark.documents.listings import heading
from keelmark.facts.exhibits import Axis, Chart, Point

WIDTH, HEIGHT = 660, 290
LEFT, RIGHT, TOP, BOTTOM = 58, 646, 20, 248
_LETTER, _LINE = 6.3, 12  # the room that a label takes
COLOURS = {"line": "#14365c", "second": "#b3541e", "third": "#1d6340", "dashed": "#6b7f94", "dots": "#b3541e"}
COLOURS |= {"fourth": "#8a3fa0", "fifth": "#1c9bc9", "sixth": "#c99700", "seventh": "#d6336c", "eighth": "#444444"}
_IN_A_ROW = 4  # of the legend


class Label(NamedTuple):
    """A text at a place in a drawing, in pixels."""

    text: str
    x: float
    y: float
    anchor: str = "middle"


class Scale:
    """Maps SI values onto pixels, between round numbers of the axis's unit."""

    def __init__(self, axis: Axis, low: float, high: float, first: float, last: float, ticks: int) -> None:
        self.size, self.first, self.last, self.title = units.unit(axis.unit or "").size, first, last, heading(axis)
        low, high = low / self.size, high / self.size
        if high - low < 1e-9 * max(1.0, abs(high)):
            low, high = low - 1, high + 1
        power = 10.0 ** math.floor(math.log10((high - low) / ticks))
        self.step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= ticks * 1.001)
        self.step = max(1.0, self.step) if axis.unit is None else self.step
        self.low = math.floor(low / self.step + 1e-6) * self.step
        self.high = math.ceil(high / self.step - 1e-6) * self.step

    def __call__(self, value: float) -> float:
        """The pixel at which a value in SI units lies."""
        return round(self.first + (value / self.size - self.low) / (self.high - self.low) * (self.last - self.first), 2)

    def covers(self, value: float) -> bool:
        """Whether a value in SI units lies on the axis."""
        return self.low <= value / self.size <= self.high

    @property
    def per_pixel(self) -> float:
        """How many SI units one pixel stands for."""
        return (self.high - self.low) * self.size / abs(self.last - self.first)

    def zoom_out(self, per_pixel: float) -> None:
        """Use fewer pixels, about the same middle."""
        middle, half = (self.first + self.last) / 2, (self.last - self.first) / 2 * self.per_pixel / per_pixel
        self.first, self.last = round(middle - half, 2), round(middle + half, 2)

    @property
    def ticks(self) -> list[tuple[float, Text]]:
        """The pixel and the text of each round number on the axis."""
        decimals = max(0, -math.floor(math.log10(self.step) + 1e-9))
        values = (self.low + index * self.step for index in range(round((self.high - self.low) / self.step) + 1))
        return [(self(value * self.size), units.numeral(value, decimals)) for value in values]


@dataclass(frozen=True)
class Drawing:
    """A chart in pixels, ready for the SVG template."""

    title: Text
    x: Scale
    y: Scale
    lines: list[tuple[str, str, list[Point]]]  # label, style, points
    regions: list[tuple[str, list[Point]]]  # legend, outline
    verticals: list[float]
    horizontals: list[float]
    dots: list[Point]
    labels: list[Label]
    width: int = WIDTH
    height: int = HEIGHT

    @property
    def legend(self) -> list[list[tuple[str, str, float]]]:
        """For a chart in a file of its own: rows of each line's label, style and place."""
        named = [(label, style) for label, style, _ in self.lines if label]
        placed = [(*each, LEFT + index % _IN_A_ROW * (RIGHT - LEFT) / _IN_A_ROW) for index, each in enumerate(named)]
        return [placed[start : start + _IN_A_ROW] for start in range(0, len(placed), _IN_A_ROW)]


def draw(chart: Chart, language: Language) -> Drawing:
    """Lay a chart out. The language decides how much room each label needs."""
    points = [point for series in chart.series for point in series.points]
    points += [point for region in chart.regions for point in region.outline]
    points += [callout.point for callout in chart.callouts]
    xs, ys = [x for x, _ in points], [*(y for _, y in points), *(guide.at for guide in chart.horizontals)]
    xs += [guide.at for guide in chart.verticals if chart.x.unit != "deg"]
    taller = 110 if chart.to_scale else 0
    x = Scale(chart.x, min(xs), max(xs), LEFT, RIGHT, 12)
    y = Scale(chart.y, min(ys), max(ys) + 0.04 * (max(ys) - min(ys)), BOTTOM + taller, TOP, 8)
    if chart.to_scale:
        per_pixel = max(x.per_pixel, y.per_pixel)
        x.zoom_out(per_pixel)
        y.zoom_out(per_pixel)

    def placed(outline: Iterable[Point]) -> list[Point]:
        return [(x(a), y(b)) for a, b in outline]

    main_line = placed(chart.series[0].points)
    verticals = [guide for guide in chart.verticals if x.covers(guide.at)]
    regions = [(region, placed(region.outline)) for region in chart.regions]
    wishes = [
        *((Label(region.label, *_middle(outline)), _LINE) for region, outline in regions),
        *((Label(guide.label, x(guide.at), y.last - 5), _LINE + 6) for guide in verticals),
        *((Label(guide.label, x.last - 4, y(guide.at) - 3, "end"), _LINE) for guide in chart.horizontals[::-1]),
        *((_beside(call.label, (x(call.point[0]), y(call.point[1])), main_line), -_LINE) for call in chart.callouts),
    ]
    return Drawing(
        chart.title,
        x,
        y,
        [(series.label, series.style, placed(series.points)) for series in chart.series],
        [(region.legend, outline) for region, outline in regions],
        [x(guide.at) for guide in verticals],
        [y(guide.at) for guide in chart.horizontals],
        placed(callout.point for callout in chart.callouts),
        _kept_apart(wishes, language),
        height=HEIGHT + taller,
    )


def _beside(text: str, point: Point, line: Sequence[Point]) -> Label:
    """Above the point, on the side where the line is not."""
    x, y = point
    ahead = next((b for a, b in line if a > x + 1), None)
    rises = ahead is not None and ahead < y - 1 and x - _LETTER * len(text) > LEFT
    return Label(text, x - 6, y - 6, "end") if rises else Label(text, x + 6, y - 6, "start")


def _middle(outline: Sequence[Point]) -> Point:
    """The centre of a polygon's area, moved down to a label's base line."""
    edges = list(zip(outline, [*outline[1:], outline[0]], strict=True))
    twice = [x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges]
    if abs(sum(twice)) < 1:
        return outline[0]
    x, y = (
        sum((a[i] + b[i]) * part for (a, b), part in zip(edges, twice, strict=True)) / (3 * sum(twice)) for i in (0, 1)
    )
    return round(x, 1), round(y + 4, 1)


def _kept_apart(wishes: Iterable[tuple[Label, int]], language: Language) -> list[Label]:
    """Each label where it wants to be, or moved by its own step until it is clear of the others."""
    taken: list[tuple[float, float, float]] = []
    labels = []
    for label, step in wishes:
        width = _LETTER * len(say(label.text, language))
        if label.anchor == "start" and label.x + width > WIDTH:
            label = label._replace(x=label.x - 12, anchor="end")
        left = label.x - width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
        y = label.y
        while any(left < right and other < left + width and abs(y - base) < _LINE - 1 for other, right, base in taken):
            y += step
        taken.append((left, left + width, y))
        labels.append(label._replace(y=round(y, 1)))
    return labels
