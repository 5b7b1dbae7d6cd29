"""Lays a drawing of the ship out in pixels: profile and plan to one scale, and the section under them."""

import math
from dataclasses import dataclass, field

from keelmark.core import units
from keelmark.core.translation import Language, Text, say
from keelmark.documents.charts import WIDTH, Label
from keelmark.facts.exhibits import Mark, Plan, Point

_LEFT, _RIGHT, _LETTER = 34, WIDTH - 8, 5.2
_TALLEST, _SECTION = 210, (330, 190)  # the most room that a view takes, in pixels
_KEYS = {
    "hull": Text("hull"),
    "assumed": Text("length, breadth and depth; the record has no hull"),
    "water": Text("waterline"),
    "tank": Text("tank"),
    "liquid": Text("its contents"),
    "room": Text("room"),
    "flooded": Text("flooded"),
    "deck_edge": Text("deck edge"),
    "opening": Text("opening"),
    "windage": Text("windage"),
    "weight": Text("weight"),
    "gravity": Text("centre of gravity"),
    "flaw": Text("flaw"),
}


@dataclass
class PlanDrawing:
    """A drawing of the ship in pixels, ready for the SVG template."""

    title: Text
    width: int = WIDTH
    height: float = 0
    grid: list[tuple[float, float, float, float]] = field(default_factory=list)
    marks: list[tuple[str, str, list[Point], float]] = field(default_factory=list)  # kind, form, points, size
    keys: list[tuple[str, str, float, float]] = field(default_factory=list)
    headings: list[Label] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


def _extent(marks: list[Mark]) -> tuple[float, float, float, float]:
    """The least and the greatest of both coordinates, with a margin."""
    across, up = ([point[axis] for mark in marks for point in mark.points] or [0.0] for axis in (0, 1))
    margin = 0.02 * max(max(across) - min(across), max(up) - min(up), 1e-6)
    return min(across) - margin, max(across) + margin, min(up) - margin, max(up) + margin


def draw_plan(plan: Plan, language: Language) -> PlanDrawing:
    """Lay the three views out. The language decides how much room each label needs."""
    drawing = PlanDrawing(plan.title)
    aft, fore, _, _ = _extent([*plan.profile, *plan.plan])
    side, top, section = (
        (aft, fore, *_extent(plan.profile)[2:]),
        (aft, fore, *_extent(plan.plan)[2:]),
        _extent(plan.section),
    )
    scale = min((_RIGHT - _LEFT) / (fore - aft), *(_TALLEST / (view[3] - view[2]) for view in (side, top)))
    _view(drawing, Text("Profile from starboard, bow to the right [m]"), plan.profile, side, scale, language)
    _view(drawing, Text("Plan, port at the top [m]"), plan.plan, top, scale, language)
    beside, scale = (
        drawing.height + 30,
        min(_SECTION[0] / (section[1] - section[0]), _SECTION[1] / (section[3] - section[2])),
    )
    _view(drawing, plan.section_title, plan.section, section, scale, language, leftward=True)
    forms = {mark.kind: mark.form for mark in (*plan.section, *plan.plan, *plan.profile) if mark.points}
    for row, kind in enumerate(kind for kind in _KEYS if kind in forms):
        drawing.keys.append((kind, forms[kind], _LEFT + _SECTION[0] + 24, beside + 14 * row))
        drawing.labels.append(Label(_KEYS[kind], _LEFT + _SECTION[0] + 44, beside + 14 * row + 3, "start"))
        drawing.height = max(drawing.height, beside + 14 * row + 12)
    return drawing


def _ticks(low: float, high: float, scale: float, room: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10(room / scale))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * scale >= room)
    return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _view(
    drawing: PlanDrawing,
    title: Text,
    marks: list[Mark],
    extent: tuple[float, float, float, float],
    scale: float,
    language: Language,
    *,
    leftward: bool = False,
) -> None:
    """Add one view under the others. With `leftward`, its first coordinate grows to the left."""
    (left, right, low, high), top = extent, drawing.height + 20
    bottom, end = round(top + (high - low) * scale, 1), round(_LEFT + (right - left) * scale, 1)

    def placed(point: Point) -> Point:
        along = right - point[0] if leftward else point[0] - left
        return round(_LEFT + along * scale, 1), round(bottom - (point[1] - low) * scale, 1)

    drawing.headings.append(Label(title, 0, top - 7, "start"))
    for tick in _ticks(left, right, scale, 36):
        drawing.grid.append((x := placed((tick, 0))[0], top, x, bottom))
        drawing.labels.append(Label(units.numeral(tick), x, bottom + 10))
    for tick in _ticks(low, high, scale, 16):
        drawing.grid.append((_LEFT, y := placed((0, tick))[1], end, y))
        drawing.labels.append(Label(units.numeral(tick), _LEFT - 4, y + 3, "end"))
    taken: list[tuple[float, float, float]] = []
    for mark in sorted(
        (mark for mark in marks if mark.points), key=lambda mark: mark.kind not in ("liquid", "flooded")
    ):
        points = [placed(point) for point in mark.points]
        drawing.marks.append((mark.kind, mark.form, points, round(mark.radius * scale, 1)))
        if mark.label and (label := _label(mark, points, taken, language)):
            drawing.labels.append(label)
    drawing.height = round(bottom + 14)


def _label(
    mark: Mark, points: list[Point], taken: list[tuple[float, float, float]], language: Language
) -> Label | None:
    """Inside an outline or above a point, if there is room."""
    (xs, ys), half = zip(*points, strict=True), _LETTER * len(say(mark.label, language)) / 2
    x, y = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2 + 3
    if mark.form != "outline":
        x, y = min(max(x, half), WIDTH - half), min(ys) - 6
    elif max(xs) - min(xs) < 2 * half or max(ys) - min(ys) < 9:
        return None
    if any(abs(x - other) < half + width and abs(y - base) < 10 for other, width, base in taken):
        return None
    taken.append((x, half, y))
    return Label(mark.label, round(x, 1), round(y, 1))
