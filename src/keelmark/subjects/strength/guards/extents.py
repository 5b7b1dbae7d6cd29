"""Guards on how the weights are spread along the ship."""

from collections.abc import Iterator
from typing import Any

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.base import Facts
from keelmark.facts.citing import at, cell, clash, line_of, outside
from keelmark.facts.guard import Clash, guard
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.dimensions import depth_of, extent_of, places_aboard
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.strength.facts import GIRDER
from keelmark.subjects.strength.guards.permissible import LIMITS
from keelmark.subjects.strength.limits import perpendiculars
from keelmark.subjects.strength.loads import Loads
from keelmark.subjects.strength.section import Strength
from keelmark.subjects.vessel.dimensions import of_vessel
from keelmark.subjects.vessel.facts import VesselFacts


def misplaced_weights(subject: Facts[Any], loads: Loads) -> Iterator[Clash]:
    """A clash for each weight that reaches far past an end of the ship, and for a stretch of her that has no weight."""
    (start, length), weights = extent_of(subject), loads.weights
    low, high = places_aboard(start, length)
    for index in loads.rows:
        for end in ("x_aft", "x_fore"):
            if (x := getattr(weights.rows[index], end)) is not None and not low <= x <= high:
                yield from outside(cell(weights, index, end), low, high, length)
    loads.require_spread_of_ship()
    aft, fore = perpendiculars(subject)
    extents = [
        (row.x_aft, row.x_fore) for row in weights if row.mass and row.x_aft is not None and row.x_fore is not None
    ]
    reached = aft
    for begins, ends in [*sorted(extents), (fore, fore)]:
        if min(begins, fore) - reached > 0.03 * (fore - aft):
            stretch = Text("the stretch without weight from x = {aft} to {fore} ({where})")
            stretch = stretch.fill(
                aft=show(reached, "m"), fore=show(begins, "m"), where=line_of(subject, *subject.keys)
            )
            slip = Text("a part of the lightship that is missing, or has a wrong extent")
            yield clash(stretch, [], Text("a ship has structure everywhere"), slip)
        reached = max(reached, ends)


@guard("weight-spread", ConditionFacts, reach=GIRDER, explainable=True, keeps_fails=True)
def weight_spread(condition: ConditionFacts) -> Iterator[Clash]:
    """For the hull girder, no weight reaches over 10 % and 2 m past an end, and no 3 % of the length is without any."""
    condition.dossier.require(Strength)
    yield from misplaced_weights(condition, Loads.of(condition))


@guard("tank-extent", VesselFacts, reach=LIMITS)
def tank_extent(vessel: VesselFacts) -> Iterator[Clash]:
    """The ends of a tank with a sounding table lie on both sides of its LCG, and far enough apart for its volume."""
    breadth, depth = of_vessel(vessel, "breadth"), depth_of(vessel)
    for number, tank in enumerate(vessel.dossier.require(Booklet).tanks):
        aft, fore = (at(vessel, "booklet", "tanks", number, end) for end in ("x_aft", "x_fore"))
        if aft and fore:
            last = len(tank.table) - 1
            least = tank.table.rows[last].volume / (1.5 * breadth.value * depth.value) if breadth and depth else 0.0
            yield from outside(fore, aft.value + least, None, aft, cell(tank.table, last, "volume"))
            yield from outside(cell(tank.table, last, "lcg"), aft.value, fore.value, aft, fore)
