"""One damage in the annex: the flooded rooms with the final waterline, the stages, and the residual curves."""

from collections.abc import Iterator

import numpy as np

from keelmark.core.translation import Text, join
from keelmark.core.units import show
from keelmark.core.unknowns import Span
from keelmark.facts.curves import SIDES, Curve
from keelmark.facts.exhibits import Axis, Chart, Exhibit, Guide, Listing, Mark, Plan, Series
from keelmark.facts.lazy import require
from keelmark.subjects.damage.drawing import plan_of
from keelmark.subjects.damage.facts import DamageFacts
from keelmark.subjects.geometry.outlines import thinned


def exhibits(damage: DamageFacts) -> Iterator[Exhibit]:
    """A ship that is lost has only the drawing of her flooded rooms."""
    flooding = require(damage.flooding)
    yield _plan(damage)
    if flooding.stages:
        yield _stages(damage)
    curves = {side: curve for side in damage.sides() if side and isinstance(curve := damage.read("gz", side), Curve)}
    if len({(round(curve.end, 4), round(curve.spline(curve.end / 2), 4)) for curve in curves.values()}) == 1:
        curves = dict([next(iter(curves.items()))])  # both sides are alike
    if curves:
        yield _chart(damage, curves)


def _plan(damage: DamageFacts) -> Plan:
    from keelmark.hull.flooding.damaged_ship import up_at
    from keelmark.hull.flooding.kernel import LEVEL

    flooding, ship = require(damage.flooding, damage.study.ship)
    rooms = [room for index in flooding.rooms if len((room := damage.study.rooms.all[index]).faces)]
    hull, rest = ship.shapes.hull, flooding.final.afloat.rest
    x = float(max(rooms, key=lambda room: room.volume).solid.centroid[0] if rooms else hull.centre[0])
    title = Text("Flooded rooms and final waterline") if rest is not None else Text("Flooded rooms")
    plan = plan_of(damage.study, title, x, flooding.rooms)
    if rest is not None:
        up, ends = up_at(rest), hull.centre[0] + 0.53 * hull.size[0] * np.array([-1, 1])
        if up[2] > 0.3:  # on her side, the waterline leaves the centre plane's profile
            plan.profile.append(Mark("water", "line", [(end, ship.draught_at(rest, end)) for end in ends.tolist()]))
        middle = np.array([x, 0.0, 0.0]) - hull.centre
        across = up[1:] / np.hypot(*up[1:])
        nearest = hull.centre[1:] + across * (rest[LEVEL] - up[0] * middle[0]) / np.hypot(*up[1:])
        line = nearest + 0.6 * hull.size[1] * np.outer([-1, 1], [across[1], -across[0]])
        plan.section.append(Mark("water", "line", [(y, z) for y, z in line.tolist()]))
        cut = hull.section(up, float(rest[LEVEL]))[..., :2]
        plan.plan.append(Mark("water", "segments", thinned(cut, float(hull.size[0]))))
    return plan


def _stages(damage: DamageFacts) -> Listing:
    flooding, rows = require(damage.flooding), list[list[object]]()
    for stage in (*flooding.stages, flooding.final):
        branch = next(iter(stage.branches), None)
        found = stage.figures(branch)
        curve, angle, reach = found["gz"], found["equilibrium_angle"], found["range"]
        top = curve.spline.peak(angle, curve.end)[1] if isinstance(curve, Curve) and isinstance(angle, float) else None
        clearance = None if isinstance(found["opening_clearance"], Span) else found["opening_clearance"]
        heel = branch.side * angle + 0.0 if branch and isinstance(angle, float) else None
        shown = (
            join("", ["≥ ", show(reach.low, "deg", 3)])
            if isinstance(reach, Span)
            else show(reach, "deg", 3)
            if isinstance(reach, float)
            else None
        )
        rows.append([stage.share, stage.divisor, heel, shown, top, clearance])
    columns = [
        Axis(Text("Flooded"), "%"),
        Axis(Text("Levers divided by"), "t"),
        Axis(Text("List"), "deg"),
        Axis(Text("Range"), ""),
        Axis(Text("Greatest GZ in it"), "m"),
        Axis(Text("Lowest opening"), "m"),
    ]
    return Listing(Text("Stages of flooding"), columns, rows)


def _chart(damage: DamageFacts, curves: dict[str, Curve]) -> Chart:
    series = [
        Series(SIDES[side], [(heel, curve.spline(heel)) for heel in heels.tolist()], "second" if index else "line")
        for index, (side, curve) in enumerate(curves.items())
        for heels in [np.linspace(curve.start, max(curve.end, curve.start + 1e-3), 80)]
    ]
    side, marks = next(iter(curves)), {"θe": "equilibrium_angle", "θf": "flooding_angle"}
    angles = {label: damage.read(name, side) for label, name in marks.items()}
    guides = [
        Guide(join(" ", [label, show(at, "deg", 3)]), at) for label, at in angles.items() if isinstance(at, float)
    ]
    lever, levels = require(damage.flooding).heeling_lever, []
    if lever:
        levels.append(Guide(join(" ", [Text("heeling lever"), show(lever, "m", 3)]), lever))
    title = Text("Residual righting levers")
    return Chart(
        title if len(curves) > 1 else join(", ", [title, SIDES[side]]),
        Axis(Text("Heel"), "deg"),
        Axis(Text("GZ"), "m"),
        series,
        verticals=guides,
        horizontals=levels,
    )
