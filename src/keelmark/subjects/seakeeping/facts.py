"""A loading condition as a ship that moves in waves."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.core.units import STANDARD_GRAVITY, show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.lazy import UnavailableError, attempt, require, require_all
from keelmark.hull.solid import Frame
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.seakeeping import strips
from keelmark.subjects.seakeeping.physics import Inertia, Ship

# The facts of a condition on which its motions rest.
RESTS_ON = ("displacement", "lcg", "vcg", "gm", "draught", "trim", "list", "roll_damping")
# Where strip theory ends. These are our own bounds.
_MOST_LIST, _MOST_MISFIT, _SHORTEST, _FASTEST = math.radians(5), 0.03, 2.5, 0.45
_SLENDER, _MOST_TRIM = 5.0, math.radians(3)
_DIPS = ("deck_edge_angle", "flooding_angle")


class Moving(NamedTuple):
    """A condition's ship, with where her centre of gravity lies and how she trims."""

    ship: Ship
    gravity: Array
    frame: Frame
    length: float
    breadth: float

    def from_gravity(self, point: Array) -> Array:
        """A point of the ship, counted from G along the level axes."""
        return np.concatenate(self.frame) @ (point - self.gravity)

    def require_speed(self, speed: float) -> None:
        """Ends the calculation at a speed (m/s) at which the hull starts to plane."""
        if speed > (fastest := _FASTEST * math.sqrt(STANDARD_GRAVITY * self.length)):
            raise UnavailableError(
                obstacle(
                    "For this hull, strip theory holds up to {speed}. Check the speed.", speed=show(fastest, "kn", 3)
                )
            )

    def cautions(self) -> Iterator[Text]:
        """What a reader of any result should know."""
        if self.length < _SLENDER * self.breadth:
            message = Text(
                "The hull is only {ratio} times as long as broad. Strip theory is less exact for it in short waves."
            )
            yield message.fill(ratio=show(self.length / self.breadth, "", 2))
        message = Text("Roll near its natural period of {period} rests on the stated damping, and is not validated.")
        yield message.fill(period=show(math.tau / self.ship.roll_frequency, "s", 3))


def moving(condition: ConditionFacts) -> Moving | Unknown:
    """The condition's ship with its sections solved. That is done once."""
    return condition.shared(_attempted)


def _attempted(condition: ConditionFacts) -> Moving | Unknown:
    return attempt(lambda: _moving(condition))


def _moving(condition: ConditionFacts) -> Moving | Unknown:
    stated = condition.section.radii_of_gyration
    radii = [
        getattr(stated, name, None) or condition.missing("radii_of_gyration", name) for name in ("roll", "pitch", "yaw")
    ]
    heeling, (roll, pitch, yaw, damping) = require(
        condition.hull.heeling, attempt(lambda: require_all([*radii, condition.given("roll_damping")]))
    )
    gm, heel = require(condition.gm, condition.list)
    if gm <= 0 or not isinstance(heel, float) or abs(heel) > _MOST_LIST:
        return obstacle(
            "Motions are worked out for an upright ship, with a positive GM and at most {list} of list.",
            list=show(_MOST_LIST, "deg"),
        )
    solid, trim, level = (
        require(condition.hull.shape).solid,
        float(heeling.upright.trim[0]),
        float(heeling.upright.level[0]),
    )
    dips = (condition.read(name, side) for name in _DIPS for side in ("port", "starboard"))
    if abs(trim) > _MOST_TRIM or any(isinstance(angle, float) and angle <= abs(heel) + 1e-6 for angle in dips):
        return obstacle(
            "Motions are worked out for a ship with her deck and openings above water, and at most {most} of trim. She "
            "trims {trim}. Check the weights and their LCG.",
            most=show(_MOST_TRIM, "deg", 2),
            trim=show(abs(trim), "deg", 2),
        )
    lcg, vcg, volume, density = require(condition.lcg, condition.vcg, condition.volume, condition.water_density)
    gravity, frame = np.array([lcg, 0.0, vcg]), Frame.at(np.zeros(1), np.array([trim]))
    cut = strips.cut(solid, trim, level, gravity)
    if abs(cut.volume / volume - 1) > _MOST_MISFIT or abs(cut.lcb) > _MOST_MISFIT / 6 * cut.lengths.sum():
        return obstacle(
            "The hull displaces {hull}, but its strips displace {strips}, with their centre {off} from G. Strip theory "
            "needs a hull that is alike on both sides, with no sudden step.",
            strips=show(cut.volume, "m3"),
            hull=show(volume, "m3"),
            off=show(abs(cut.lcb), "m", 2),
        )
    length, breadth = float(cut.lengths.sum()), max(each.breadth for each in cut.sections)
    apart = sum(bool((each.lid[:, 0] > 1e-6).any()) for each in cut.sections)
    if apart > len(cut.sections) / 3 or length < _SHORTEST * breadth:
        return obstacle(
            "Strip theory holds for a single hull that is at least {ratio} times as long as broad.",
            ratio=show(_SHORTEST, "", 2),
        )
    height = float((gravity - solid.centre) @ frame.up[0]) - level
    # The strips must balance the ship exactly, or a long wave would turn her.
    ship = Ship(
        cut._replace(x=cut.x - cut.lcb), Inertia(density, density * cut.volume, height, gm, (roll, pitch, yaw), damping)
    )
    return Moving(ship, gravity, frame, length, breadth)
