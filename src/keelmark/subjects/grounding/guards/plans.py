"""Guards on a plan to refloat a ship."""

import math
from collections.abc import Iterator

from keelmark.core.translation import Text
from keelmark.core.units import STANDARD_GRAVITY
from keelmark.facts.citing import need, outside, stated
from keelmark.facts.guard import Clash, guard
from keelmark.subjects.geometry.dimensions import depth_of
from keelmark.subjects.grounding.refloating import RefloatingFacts
from keelmark.subjects.vessel.dimensions import length_of, of_vessel


@guard("refloating-size", RefloatingFacts)
def refloating_size(plan: RefloatingFacts) -> Iterator[Clash]:
    """The draught is less than the depth. The hawse lies within the breadth, above the water, and at three quarters of
    the depth or more above the bed.
    """
    draught, depth, breadth = stated(plan, "draught"), depth_of(plan), of_vessel(plan, "breadth")
    if limit := depth or breadth:
        yield from outside(draught, None, limit.value, limit)
    if breadth:
        yield from outside(stated(plan, "hawse_offset"), -0.55 * breadth.value, 0.55 * breadth.value, breadth)
    if depth:
        slip = Text("a height above the water, not the bed")
        yield from outside(stated(plan, "hawse_height"), 0.75 * depth.value, None, depth, slip=slip)
    water = stated(plan, "water_depth")
    if water and draught:  # a ship aground lies in a little less water than it would draw
        yield from outside(water, 0.7 * draught.value, None, draught)
    surface = water or need(draught)
    yield from outside(stated(plan, "hawse_height"), surface.value, None, surface)


@guard("refloating-gear", RefloatingFacts, explainable=True)
def refloating_gear(plan: RefloatingFacts) -> Iterator[Clash]:
    """The propeller is at most twice the draught across, and takes 20 to 1500 kW for each m² of its disc, but no more
    than the vessel's power. The chain is at most 450 m long.
    """
    yield from outside(stated(plan, "chain_length"), None, 450)
    power, diameter = stated(plan, "power"), need(stated(plan, "propeller_diameter"))
    if installed := of_vessel(plan, "power"):
        yield from outside(power, None, 1.05 * installed.value, installed)
    disc = math.pi / 4 * diameter.value**2
    yield from outside(power, 20_000 * disc, 1_500_000 * disc, diameter)
    draught = need(stated(plan, "draught"))
    yield from outside(diameter, None, 2 * draught.value, draught)


@guard("refloating-drag", RefloatingFacts, explainable=True)
def refloating_drag(plan: RefloatingFacts) -> Iterator[Clash]:
    """The drag coefficient is 0.45 to 10 across the ship, and 0.02 to 1.5 along it."""
    yield from outside(stated(plan, "transverse_drag"), 0.45, 10)
    yield from outside(stated(plan, "longitudinal_drag"), 0.02, 1.5)


@guard("refloating-tugs", RefloatingFacts, explainable=True)
def refloating_tugs(plan: RefloatingFacts) -> Iterator[Clash]:
    """The tugs pull within the ship's length, with at most 3 tf for each metre of it. Friction is 0.2 to 2."""
    yield from outside(stated(plan, "ground_friction"), 0.2, 2)
    length = need(length_of(plan))
    yield from outside(stated(plan, "tug_position"), -0.05 * length.value, 1.05 * length.value, length)
    yield from outside(stated(plan, "tug_pull"), None, 3000 * STANDARD_GRAVITY * length.value, length)
