"""Guards on what a loading condition says about its motions."""

from collections.abc import Iterator

from keelmark.facts.citing import need, outside, stated
from keelmark.facts.guard import Clash, guard
from keelmark.subjects.geometry.dimensions import extent_of, hull_breadth
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.vessel.dimensions import length_of, of_vessel

# The radii are no facts, so the damping stands for them. Whatever uses the motions rests on it.
_MOTIONS = ("condition.roll_damping",)


@guard("radii-of-gyration", ConditionFacts, reach=_MOTIONS, explainable=True)
def radii_of_gyration(condition: ConditionFacts) -> Iterator[Clash]:
    """The radius for roll is 25 to 55 % of the breadth. Those for pitch and yaw are 18 to 35 % of the length."""
    if condition.section.radii_of_gyration:
        length = length_of(condition) or extent_of(condition)[1]
        for name in ("pitch", "yaw"):
            radius = stated(condition, "radii_of_gyration", name)
            yield from outside(radius, 0.18 * length.value, 0.35 * length.value, length)
        breadth = of_vessel(condition, "breadth") or hull_breadth(condition)
        radius = stated(condition, "radii_of_gyration", "roll")
        yield from outside(radius, 0.25 * breadth.value, 0.55 * breadth.value, breadth)


@guard("roll-damping", ConditionFacts, reach=_MOTIONS, explainable=True)
def roll_damping(condition: ConditionFacts) -> Iterator[Clash]:
    """Roll damping is 1 to 25 % of the critical."""
    yield from outside(need(stated(condition, "roll_damping")), 0.01, 0.25)
