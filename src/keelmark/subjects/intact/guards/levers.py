"""Guards on tabulated levers: a declared GZ curve, and the rows of the cross curves that a condition uses."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from keelmark.core.translation import Text, join
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown
from keelmark.facts.citing import (
    DIGIT,
    FEET,
    SIGN,
    WRONG_FILE,
    Cited,
    clash,
    in_use,
    line_of,
    need,
    outside,
    rounding,
    stated,
)
from keelmark.facts.curves import lever
from keelmark.facts.fact import on_side
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.subjects.intact import bounds
from keelmark.subjects.intact.allowances import RISE_PER_TRIM
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.vessel.dimensions import length_of, of_vessel

_SLOPE = Text("the curve starts as for a {name} of {value}")
_KN_AS_GZ = Text("KN pasted as GZ")
_GZ_AS_KN = Text("cross curves for an assumed KG, where KN is needed")
_UNCORRECTED = Text("only one of them is corrected for free surfaces")


class Levers(NamedTuple):
    """Levers against heel from upright, with G on the centre plane. `lines` has the place of each.

    `slack` is how far their first slope may be off because they are interpolated.
    """

    name: str
    heels: list[float]
    values: list[float]
    lines: list[str]
    rounding: float
    slack: float = 0.0

    def cited(self, row: int) -> Cited:
        """One lever, named by its heel."""
        name = Text("{name} at {heel},", name=self.name, heel=show(self.heels[row], "deg"))
        return Cited(name, self.values[row], "m", self.lines[row])


def _declared(condition: ConditionFacts) -> Iterator[Levers]:
    """The declared curve to each side that it has rows for, if it is the curve in use."""
    table = condition.section.gz
    if table and condition.read("gz_uncut") is not None and condition.origin("gz_uncut") == "declared":
        upright = next(row.gz for row in table if row.heel == 0)
        for side in (1, -1):
            rows = [(index, row) for index, row in enumerate(table) if side * row.heel >= 0][::side]
            values = [side * (row.gz - upright * math.cos(row.heel)) for _, row in rows]
            half_digit = rounding(table.column("gz"), 0.01) * (2 if upright else 1)
            yield Levers(
                "GZ", [side * row.heel for _, row in rows], values, [table.where(i) for i, _ in rows], half_digit
            )


def _cross_curves(condition: ConditionFacts) -> Iterator[tuple[Levers, float]]:
    """Each row of the cross curves that is in use, with its share."""
    entry = condition.table_entries().get("cross_curves")
    for index, share in entry.shares if entry and condition.origin("gz_uncut") == "booklet" else ():
        assert entry
        heels = sorted({0.0, *(kn := entry.table.rows[index].kn)})
        values = [kn.get(heel, 0.0) for heel in heels]
        yield Levers("KN", heels, values, [entry.table.where(index)] * len(heels), rounding(values, 0.01)), share


def _km(condition: ConditionFacts) -> float | None:
    km, gm, vcg = condition.km, condition.gm, condition.fluid_vcg
    found = km if isinstance(km, float) else gm + vcg if isinstance(gm, float) and isinstance(vcg, float) else None
    return found if found and found > 0 else None


def _scale(condition: ConditionFacts, levers: Levers) -> float:
    """KM, or a generous guess at it."""
    breadth = of_vessel(condition, "breadth")
    typical = sorted(map(abs, levers.values))[len(levers.values) // 2]
    return _km(condition) or (0.6 * breadth.value if breadth else 15 * typical + 1)


def _knuckle(condition: ConditionFacts, radius: float) -> float:
    """The heel by which the bilge may have come out of the water, or the deck edge gone under."""
    draught, breadth, depth = condition.draught, condition.vessel("breadth"), condition.vessel("depth")
    angles = [condition.read("deck_edge_angle")]
    if isinstance(draught, float) and draught > 0:
        wide = breadth if isinstance(breadth, float) else math.sqrt(12 * draught * max(radius, 0.01))
        angles += [math.atan(2 * draught / wide)]
        angles += [math.atan(2 * (depth - draught) / wide)] if isinstance(depth, float) else []
    return max(0.005, min((angle for angle in angles if isinstance(angle, float)), default=math.pi))


def _slope_range(condition: ConditionFacts, levers: Levers, start: bounds.FirstSlope) -> tuple[float, float]:
    """The least and the greatest slope at upright that a hull with these first levers can have."""
    km, draught = _km(condition), condition.draught
    radius = max(0.0, km - (draught / 2 if isinstance(draught, float) else 0)) if km else 0.0
    tolerance = (
        0.015 + 1.5 * levers.rounding / math.sin(start.heel) + (0.01 if levers.name == "KN" else 0.003) * (km or 0)
    )
    tolerance += levers.slack
    low = min(start.at_row - 0.75 * radius * math.tan(start.heel) ** 2, start.wall_sided)
    high = max(start.at_row, start.wall_sided, start.straight)
    if (knuckle := 0.6 * _knuckle(condition, radius)) < start.heel:  # past it the lever may not grow at all
        under_g = condition.fluid_vcg if levers.name == "GZ" and isinstance(condition.fluid_vcg, float) else 0.0
        high = max(high, (start.at_row + under_g) * math.sin(start.heel) / math.sin(knuckle) - under_g)
    return low - tolerance, high + tolerance


def _against(
    condition: ConditionFacts, levers: Levers, height: Cited, slips: Sequence[tuple[Text, float]]
) -> Iterator[Clash]:
    """Holds the first slope against GM or KM. Each slip comes with the slope that it would give."""
    if start := bounds.first_slope(levers.heels, levers.values):
        low, high = _slope_range(condition, levers, start)
        if not low <= height.value <= high:
            scaled = [(slip, height.value * f) for slip, f in ((FEET, 3.281), (DIGIT, 10), (DIGIT, 0.1), (SIGN, -1))]
            slip, slope = min([*slips, *scaled], key=lambda guess: abs(guess[1] - start.wall_sided))
            near = abs(slope - start.wall_sided) < 0.3 * abs(height.value - start.wall_sided)
            why = _SLOPE.fill(name="GM" if levers.name == "GZ" else "KM", value=show(start.wall_sided, "m", 3))
            yield clash(levers.cited(start.row).text, [height], why, slip if near else WRONG_FILE)


@guard("curve-against-gm", ConditionFacts)
def curve_against_gm(condition: ConditionFacts) -> Iterator[Clash]:
    """A declared GZ curve starts with the slope of GM, within the rounding of its levers."""
    for levers in _declared(condition):
        gm, correction = need(in_use(condition, "gm")), condition.section.free_surface_correction or 0.0
        slips = [(_KN_AS_GZ, _km(condition) or math.inf), *((_UNCORRECTED, gm.value + s * correction) for s in (1, -1))]
        yield from _against(condition, levers, gm, slips)


@guard("kn-against-km", ConditionFacts, on_rows=True)
def kn_against_km(condition: ConditionFacts) -> Iterator[Clash]:
    """At a small heel, KN is KM times the sine of that heel."""
    if not (rows := list(_cross_curves(condition))):
        return
    first = max(rows, key=lambda row: row[1])[0]
    values = [sum(share * row.values[index] for row, share in rows) for index in range(len(first.heels))]
    km = in_use(condition, "km")
    if km is None and (gm := stated(condition, "gm")) and (vcg := in_use(condition, "fluid_vcg")):
        km = Cited("KM", gm.value + vcg.value, "m", join(" + ", [gm.text, vcg.text]))
    if km:
        # Each table has its own rows, and each may have its own trims.
        entries = {name: e for name, e in condition.table_entries().items() if name in ("hydrostatics", "cross_curves")}
        trims = [condition.booklet.trim_off_table(name) for name in entries]
        slack = max(entry.coarseness for entry in entries.values()) * km.value + RISE_PER_TRIM * (
            max(trims) - min(trims)
        )
        mean = first._replace(values=values, slack=slack)
        yield from _against(condition, mean, km, [(_GZ_AS_KN, km.value / 4)])


@guard("odd-lever", ConditionFacts, explainable=True, on_rows=True)
def odd_lever(condition: ConditionFacts) -> Iterator[Clash]:
    """No lever of a declared curve or of the cross curves jumps out from those beside it."""
    for levers in (*_declared(condition), *(row for row, _ in _cross_curves(condition))):
        row = bounds.odd_lever(levers.heels, levers.values, _scale(condition, levers), levers.rounding)
        if row is not None:
            beside = [levers.cited(other) for other in (row - 1, row + 1) if other < len(levers.heels)]
            why = Text("no hull gives a curve with such a jump")
            yield clash(levers.cited(row).text, list(beside), why, DIGIT, SIGN)


@guard("levers-against-freeboard", ConditionFacts, keeps_fails=True, explainable=True, on_rows=True)
def levers_against_freeboard(condition: ConditionFacts) -> Iterator[Clash]:
    """At 30° and 40°, KN exceeds that of a box of the same breadth and depth by at most 5 % of the breadth. For sheer,
    the box is deeper by 0.5 % of the length. A long weathertight superstructure needs an explanation.
    """
    length, breadth, depth = need(length_of(condition)), *(need(of_vessel(condition, n)) for n in ("breadth", "depth"))
    draught, curve = need(in_use(condition, "draught")), require(on_side(condition.gz_uncut, "starboard"))
    if condition.origin("gz_uncut") == "geometry" or not 0 < draught.value < depth.value:
        return
    vcg, volume = require(condition.fluid_vcg, condition.volume)
    for heel in map(math.radians, (30, 40)):
        sections = (breadth.value * draught.value, min(breadth.value * draught.value, volume / length.value))
        kn = max(bounds.box_kn(breadth.value, depth.value + 0.005 * length.value, area, heel) for area in sections)
        name = Text("GZ at {heel},", heel=show(heel, "deg"))
        centred = require(lever(curve, heel)) - curve.spline(0.0) * math.cos(heel)
        own = Cited(name, centred, "m", _source_of_curve(condition))
        most = kn + 0.05 * breadth.value - vcg * math.sin(heel)
        slip = Text("a formula for small heels, used past the deck edge; or the levers of another condition")
        if found := list(outside(own, None, most, depth, draught, breadth, slip=slip)):
            yield from found
            return


def _source_of_curve(condition: ConditionFacts) -> str:
    if condition.origin("gz_uncut") == "declared":
        return line_of(condition, *condition.keys, "gz")
    return line_of(condition, "booklet", "cross_curves")


@guard("declared-list", ConditionFacts, keeps_fails=True)
def declared_list(condition: ConditionFacts) -> Iterator[Clash]:
    """The ship comes to rest at its declared list, within half a degree or a centimetre of lever."""
    declared, ours = need(stated(condition, "list")), need(in_use(condition, "list"))
    # A loll falls to either side, and a declared curve is drawn for the low side, whichever that is.
    either_side = condition.origin("list") == "declared" or (isinstance(condition.gm, float) and condition.gm <= 0)
    heel = math.copysign(declared.value, ours.value or 1) if either_side else declared.value
    if abs(heel - ours.value) <= math.radians(0.5):
        return
    curve = on_side(condition.gz_uncut, "starboard")
    arm = lever(curve, heel) if not isinstance(curve, Unknown) else require(condition.gm) * (heel - ours.value)
    if isinstance(arm, Unknown) or abs(arm) > 0.01:
        why = Text("the ship would not come to rest there")
        slip = Text(
            "the TCG that causes the list is left out, or has the wrong sign; it counts to port, the list to starboard"
        )
        yield clash(declared.text, [ours._replace(name=Text("the curve's list"))], why, slip)
