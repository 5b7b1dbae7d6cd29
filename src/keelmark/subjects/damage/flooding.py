"""One damage worked out: its final stage, the rooms to which the flooding spreads, and the stages on the way."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from keelmark.core.arrays import Array
from keelmark.core.spline import Spline
from keelmark.core.unknowns import NOTHING, UNDEFINED, Nothing, Span, obstacle
from keelmark.facts.curves import Curve, falls_to, rises_to
from keelmark.facts.lazy import UnavailableError, require, require_all
from keelmark.hull.flooding.damaged_ship import Afloat, up_at
from keelmark.hull.flooding.kernel import DECK, FURTHEST_HEEL, HEEL, LEVEL, MOMENT, NOT_WATERTIGHT, SLOPE, UNPROTECTED
from keelmark.hull.flooding.residual import Branch
from keelmark.subjects.damage.study import Study

_NOT_FOLLOWED = obstacle(
    "The curve of this damage was followed no further. The rule file's `stage_range` says how far."
)
_NEXT_TO_NOTHING = 2e-4  # metres; the levers are known no better
_MOST_WAYS = 100
_TOO_MANY_WAYS = obstacle(
    "The flooding spreads in too many ways to follow. Raise the openings, or leave their `into` out."
)
_NO_OPENING = obstacle("No opening counts in this damage, so only a least height can be given.")


class Stage(NamedTuple):
    """The ship in one stage. `share` is that of the final flood water, and `divisor` (kg) divides the moments."""

    share: float
    afloat: Afloat
    divisor: float
    water_density: float

    @property
    def branches(self) -> Sequence[Branch]:
        """The sides to which she may heel, that of the list first; none if she is lost."""
        return () if isinstance(self.afloat.fate, str) else self.afloat.fate

    def curve(self, branch: Branch) -> Curve:
        """GZ towards one side, as far as it was followed."""
        knots, scale = branch.knots, self.water_density / self.divisor
        heels, levers = (branch.side * knots[:, HEEL] + 0.0).tolist(), (branch.side * scale * knots[:, MOMENT]).tolist()
        slopes = (scale * knots[:, SLOPE]).tolist()
        for row in range(branch.rest):  # on the way to a loll against the list, where the range has not begun
            if levers[row] > 0:
                levers[row] = slopes[row] = 0.0
        for row in range(branch.rest, len(heels) - 1):
            if levers[row] > _NEXT_TO_NOTHING or levers[row + 1] <= levers[row]:
                break
            # A curve that starts flat and then rises must not dip under zero between two knots.
            slopes[row + 1] = min(slopes[row + 1], 3 * (levers[row + 1] - levers[row]) / (heels[row + 1] - heels[row]))
        is_wet = knots[branch.rest, UNPROTECTED] <= 0
        end = heels[branch.rest] if is_wet else heels[-1]
        if len(heels) == 1:
            heels, levers, slopes = [heels[0], heels[0] + 1e-6], levers * 2, [0.0, 0.0]
        return Curve(Spline(heels, levers, slopes), end, _NOT_FOLLOWED, cut=is_wet or not branch.goes_on)

    def figures(self, branch: Branch | None) -> dict[str, object]:
        """The stability towards one side, by the names that rule files use. A ship that is lost has none of it."""
        if branch is None:
            return dict.fromkeys(FIGURES, UNDEFINED)
        curve, rest, angle = self.curve(branch), branch.knots[branch.rest], branch.angle(branch.rest)
        end = require(falls_to(curve, 0.0, angle))
        return {
            "equilibrium_angle": angle,
            "gm": self.gm_at(branch, branch.rest),
            "gz": curve,
            "range": Span(end.low - angle, math.inf, end.why) if isinstance(end, Span) else end - angle,
            "flooding_angle": _dip(branch, UNPROTECTED),
            "opening_angle": _dip(branch, NOT_WATERTIGHT),
            "opening_clearance": self.clearance(float(rest[NOT_WATERTIGHT])),
            "freeboard": float(rest[DECK]),
        }

    def gm_at(self, branch: Branch, row: int) -> float:
        """The slope of the curve at one knot, in metres."""
        return float(branch.knots[row, SLOPE]) * self.water_density / self.divisor

    def clearance(self, height: float) -> float | Span:
        """Where no opening counts, any height is met. The hull's breadth then stands as a bound."""
        return height if math.isfinite(height) else Span(float(self.afloat.model.ship[-1]), math.inf, _NO_OPENING)


FIGURES = "equilibrium_angle", "gm", "gz", "range", "flooding_angle", "opening_angle", "opening_clearance", "freeboard"


def _dip(branch: Branch, column: int) -> float | Span | Nothing:
    """Where the curve was only not followed further, the opening may still dip."""
    if (angle := branch.dips_at(column)) is not None:
        return angle
    end = branch.angle(-1)
    return Span(end, math.inf, _NOT_FOLLOWED) if branch.goes_on and end < FURTHEST_HEEL else NOTHING


class Flooding(NamedTuple):
    """The rooms that are open to the sea with their permeabilities, the final stage, and those before it.

    Where the flooding has spread, `others` has the ship at rest before each step, and at any other end.
    """

    rooms: dict[int, float]
    final: Stage
    stages: Sequence[Stage]
    heeling_lever: float | None
    others: "Sequence[Flooding]" = ()


def flood(study: Study, breached: frozenset[int]) -> Flooding:
    """Flood these rooms, and then each room whose opening is under water, until no more are.

    Heeled to one side, she floods through other openings than heeled to the other. Each way is followed.
    """
    method, points = require(study.method), require(study.points)
    ends, on_the_way, waiting = list[Flooding](), list[Flooding](), [breached]
    for rooms in waiting:  # it grows meanwhile
        if len(waiting) > _MOST_WAYS:
            raise UnavailableError(_TOO_MANY_WAYS)
        found = _settled(study, rooms, frozenset())
        immersed = [points.immersed(rooms, *waterline) for waterline in _waterlines(found)] if method.spreads else []
        if under := frozenset[int]().union(*immersed):
            # She must survive without those rooms too: more water can right a ship.
            on_the_way.append(_settled(study, rooms, under))
            further = (rooms.union(*(points.leads[row] for row in rows)) for rows in immersed if rows)
            waiting += [more for more in dict.fromkeys(further) if more not in waiting]
        else:
            ends.append(found)
    return ends[0]._replace(others=(*ends[1:], *on_the_way))


def _settled(study: Study, rooms: frozenset[int], skipped: frozenset[int]) -> Flooding:
    method, ship, points, permeabilities = require(study.method, study.ship, study.points, study.permeabilities)
    flooded = dict(zip(sorted(rooms), require_all([permeabilities[room] for room in sorted(rooms)]), strict=True))
    final = ship.final(flooded, points.counted(rooms, skipped), both_sides=method.heeling_moment is not None)
    # A ship that lolls either way takes in other water on each side.
    rests = {} if isinstance(final.fate, str) else {b.knots[b.rest, HEEL]: b.knots[b.rest] for b in final.fate}
    stages = [
        afloat
        for rest in (rests.values() if method.stages else ())
        for afloat in ship.stages(flooded, final, rest, method.stages, method.stage_range, gross=method.gross_surfaces)
    ]
    shares = method.stages * len(rests)

    def divisor(afloat: Afloat) -> float:
        return ship.mass - afloat.outflow if method.less_outflow else ship.mass

    return Flooding(
        flooded,
        Stage(1.0, final, divisor(final), ship.water_density),
        # The rules differ on whether the added weight divides the levers. The greater mass gives the lesser ones.
        [
            Stage(share, each, max(each.mass, divisor(each)), ship.water_density)
            for share, each in zip(shares, stages, strict=True)
        ],
        method.heeling_moment and method.heeling_moment / divisor(final),
    )


def _waterlines(flooding: Flooding) -> list[tuple[Array, float]]:
    """Where she comes to rest, without and with the rule file's heeling moment."""
    final, knots = flooding.final, []
    for branch in final.branches:
        knots.append(branch.knots[branch.rest])
        if flooding.heeling_lever:
            heel = rises_to(final.curve(branch), flooding.heeling_lever, branch.angle(branch.rest))
            knots += [final.afloat.model.at(branch.side * heel, knots[-1])] if isinstance(heel, float) else []
    return [(up_at(knot), float(knot[LEVEL])) for knot in knots]
