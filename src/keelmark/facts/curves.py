"""A lever curve as rule files see it, and their functions on it. Heels are in radians, and levers in metres.

A tabulated curve may stop early. A function then gives a bound where the known part proves one, and else an unknown.
This curve, GZ = 2φ, is known up to 0.5 rad:

>>> from keelmark.core.unknowns import missing
>>> curve = Curve.whole(Spline.through([0.0, 0.25, 0.5], [0.0, 0.5, 1.0]), missing("more levers"))
>>> area(curve, 0.0, 0.5)
0.25
>>> area(curve, 0.0, 0.7).reason
'Supply more levers.'
>>> peak = greatest(curve, 0.0)
>>> peak.low, peak.high
(1.0, inf)
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from keelmark.core.spline import Spline
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import NEVER, Nothing, Span, Unknown, merge
from keelmark.facts.exhibits import Axis, Listing
from keelmark.facts.levers import earliest_peak, through_rows
from keelmark.formula.arithmetic import Number, between, bounds, doubts
from keelmark.formula.types import CURVE, function

SIDES = {"port": Text("to port"), "starboard": Text("to starboard")}
_HAIR = 1e-9  # radians; 40 deg in a table and in a rule file must be the same heel


@dataclass(frozen=True)
class Curve:
    """GZ against heel towards the side that is assessed.

    Past `end` the lever is zero if the curve is `cut` there, and otherwise unknown for the reason `beyond`.
    With `early_peak`, the peak is taken at the least heel that the rows around it allow. `rows` has
    their heels, where the spline has more knots than the table that it came from. A residual curve has the
    two `parts` that it is the difference of, which give its levers past the end.
    """

    spline: Spline
    end: float
    beyond: Unknown
    cut: bool = False
    early_peak: bool = False
    rows: Sequence[float] | None = None
    parts: "tuple[Curve, Curve] | None" = None

    @classmethod
    def whole(cls, spline: Spline, beyond: Unknown) -> "Curve":
        """The curve over all of a spline. `beyond` says why nothing is known past its end."""
        return cls(spline, spline.knots[-1], beyond, cut=spline.knots[-1] >= math.pi - _HAIR)

    @cached_property
    def range_end(self) -> float:
        """The angle of vanishing stability, or else the end. A ship that passes it never gets to any later hump."""
        spline = self.spline
        upright = next((h for h, gz in zip(spline.knots, spline.values, strict=True) if h > 0 and gz > 0), self.end)
        upright = 0.0 if spline(0.0) > 0 else upright
        falls = (
            (heel for heel, rising in spline.crossings(0.0, upright, self.end) if not rising)
            if upright < self.end
            else ()
        )
        return next(iter(falls), self.end)

    @property
    def start(self) -> float:
        """The least heel that the curve has, in radians."""
        return self.spline.knots[0]

    def cut_at(self, heel: float | Nothing) -> "Curve":
        """The curve with no lever past this heel, as when the ship floods there."""
        if isinstance(heel, Nothing) or heel > self.end + _HAIR:
            return self
        return replace(self, end=min(heel, self.end), cut=True)

    def with_higher_g(self, rise: float) -> "Curve":
        """The curve with G higher by `rise` metres: each lever falls by that times the sine of its heel."""
        heels = self.spline.knots
        levers = [lever - rise * math.sin(heel) for heel, lever in zip(heels, self.spline.values, strict=True)]
        # As the table would give them; on a finer curve the slopes do as well, and faster.
        if len(heels) < 60 and not self.rows:
            return replace(self, spline=through_rows(heels, levers))
        slopes = [slope - rise * math.cos(heel) for heel, slope in zip(heels, self.spline.slopes, strict=True)]
        return replace(self, spline=Spline(heels, levers, slopes))

    def plus(self, levers: Spline, factor: float = 1.0) -> "Curve":
        """The curve with a multiple of other levers added to it, as far as both go."""
        spline = self.spline.plus(levers, factor)
        return replace(self, spline=spline, end=min(self.end, spline.knots[-1]), rows=self.rows or self.spline.knots)

    def covers(self, start: float, end: float) -> bool:
        """Whether the levers are known over this range of heels."""
        return start >= self.start - _HAIR and (self.cut or end <= self.end + _HAIR)

    @property
    def may_rise(self) -> bool:
        """Whether the curve stops before it has turned down, so that its peak is still to come."""
        last, before = self.spline.values[-1], self.spline.values[-2]
        return not self.cut and self.range_end == self.end and (self.spline.slope(self.end) > 0 or last > before)


def _difference(one: float | Unknown, other: float | Unknown) -> float | Unknown:
    if isinstance(one, Unknown) or isinstance(other, Unknown):
        return merge(each for each in (one, other) if isinstance(each, Unknown))
    return one - other


def lever(curve: Curve, heel: float) -> float | Unknown:
    """GZ at a heel: radians in, metres out."""
    if curve.parts:
        return _difference(*(lever(part, heel) for part in curve.parts))
    if not curve.covers(heel, heel):
        return curve.beyond
    return curve.spline(heel) if heel <= curve.end + _HAIR else 0.0


def area(curve: Curve, start: float, end: float) -> float | Unknown:
    """The area under the curve between two heels, in metre-radians. Negative levers count against it."""
    if curve.parts:
        return _difference(*(area(part, start, end) for part in curve.parts))
    if end <= start or (curve.cut and start >= curve.end):
        return 0.0
    return curve.spline.integral(start, min(end, curve.end)) if curve.covers(start, end) else curve.beyond


def area_above(curve: Curve, level: float, start: Number, end: Number) -> Number | Unknown:
    """The area between the curve and a level where the curve is the higher, in metre-radians.

    What is not known can only add to this area, so the known part is a lower bound.
    """
    (earliest, latest), (soonest, furthest) = bounds(start), bounds(end)

    def known_part(low: float, high: float) -> float:
        low, high = max(low, curve.start), min(high, curve.end)
        return curve.spline.area_above(level, low, high) if low < high else 0.0

    least = known_part(latest, soonest)
    if not curve.covers(earliest, furthest):
        return Span(least, math.inf, merge([doubts(start, end), curve.beyond]))
    if isinstance(start, Span) or isinstance(end, Span):
        return between(least, known_part(earliest, furthest), doubts(start, end))
    return least


def greatest(curve: Curve, start: float) -> Number | Unknown:
    """The greatest GZ from this heel until stability vanishes, in metres. Only a bound if the curve may still rise."""
    if not curve.covers(start, start):
        return curve.beyond
    if start > curve.end + _HAIR:
        return lever(curve, start)
    if start > curve.range_end + _HAIR:
        return min(0.0, curve.spline(start))
    _, top = curve.spline.peak(min(start, curve.range_end), curve.range_end)
    return Span(top, math.inf, curve.beyond) if curve.may_rise else top


def peak_angle(curve: Curve) -> Number:
    """The heel of the greatest GZ, in radians. Only a bound if the curve may still rise."""
    heel, _ = curve.spline.peak(0.0, curve.range_end)
    heel = earliest_peak(curve.spline, heel, curve.rows) if curve.early_peak else heel
    return Span(heel, math.inf, curve.beyond) if curve.may_rise else heel


def rises_to(curve: Curve, level: float, start: Number) -> Number | Nothing | Unknown:
    """The first heel from `start` at which GZ reaches a level, in radians. `NEVER` if it does not."""
    if isinstance(start, Span):
        return Span(start.low, math.inf, start.why)
    if not curve.covers(start, start):
        return curve.beyond
    onward = next((heel for heel in curve.spline.knots if heel > start + _HAIR), start)
    if abs(curve.spline(start) - level) < 1e-12 and curve.spline.slope(start) < 0 and curve.spline(onward) < level:
        start = onward  # the curve only touches the level on its way down, as in a ship that lolls
    if start <= curve.range_end:
        if curve.spline(start) >= level:
            return start
        for heel, _ in curve.spline.crossings(level, start, curve.range_end):
            return heel
    return Span(curve.end, math.inf, curve.beyond) if curve.may_rise else NEVER


def falls_to(curve: Curve, level: float, start: float) -> Number | Unknown:
    """The first heel from `start` at which GZ drops under a level or the curve is cut, in radians."""
    if not curve.covers(start, start):
        return curve.beyond
    if start >= curve.end or curve.spline(start) < level - 1e-12:
        return start if curve.cut or start < curve.end else Span(start, math.inf, curve.beyond)
    for heel, rising in curve.spline.crossings(level - 1e-12, start, curve.end):
        if not rising:
            return heel
    return curve.end if curve.cut else Span(curve.end, math.inf, curve.beyond)


def equilibrium(curve: Curve) -> Number | Nothing | Unknown:
    """The list or loll, for a curve that leans this way or not at all."""
    first = next(heel for heel in curve.spline.knots if heel > 0)
    if curve.spline(0.0) < 0:
        return rises_to(curve, 0.0, 0.0)
    # A spline may dip a hair under zero beside upright; only a tabulated negative lever is a loll.
    return 0.0 if curve.spline(first) >= 0 else rises_to(curve, 0.0, first)


def lever_listing(side: str | None, curve: Curve) -> Listing:
    """The levers at round heels, as a table for the annex."""
    heels = [heel for heel in map(math.radians, (*range(0, 60, 5), 60, 70, 80, 90)) if curve.covers(heel, heel)]
    title = Text("Righting levers")
    return Listing(
        join(", ", [title, SIDES[side]]) if side else title,
        [Axis(Text("Heel"), "deg"), Axis(Text("GZ"), "m")],
        [(heel, lever(curve, heel)) for heel in heels],
        across=True,
    )


CURVE_FUNCTIONS = (
    function("lever", "The lever at a heel.", lever, "m", curve=CURVE, heel="deg"),
    function(
        "area",
        "The area under the curve; negative levers count against it. Zero if the end is not past the start.",
        area,
        "m.rad",
        curve=CURVE,
        start="deg",
        end="deg",
    ),
    replace(
        function(
            "area_above",
            "The area between the curve and a level, where the curve is the higher.",
            area_above,
            "m.rad",
            curve=CURVE,
            level="m",
            start="deg",
            end="deg",
        ),
        takes_bounds=True,
    ),
    function(
        "greatest",
        "The greatest lever from this heel until stability vanishes.",
        greatest,
        "m",
        curve=CURVE,
        start="deg",
    ),
    function("peak_angle", "The heel of the greatest lever.", peak_angle, "deg", curve=CURVE),
    replace(
        function(
            "rises_to",
            "The first heel from the start at which the curve reaches a level; none if it is never reached.",
            rises_to,
            "deg",
            curve=CURVE,
            level="m",
            start="deg",
        ),
        takes_bounds=True,
    ),
    function(
        "falls_to",
        "The first heel from the start at which the curve drops under a level, or is cut off.",
        falls_to,
        "deg",
        curve=CURVE,
        level="m",
        start="deg",
    ),
)
