"""Guards on a loading condition: its size in the water, its centre of gravity, its windage and its ice."""

import math
from collections.abc import Iterator

from keelmark.core.translation import Text, join
from keelmark.core.units import SEA_WATER, show
from keelmark.core.unknowns import NOTHING
from keelmark.facts.citing import (
    ORIGIN,
    Cited,
    clash,
    differs,
    in_use,
    least_in_use,
    need,
    outside,
    rounding,
    stated,
    written,
)
from keelmark.facts.guard import Clash, guard
from keelmark.subjects.geometry.dimensions import depth_of, extent_of
from keelmark.subjects.intact import bounds
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.section import Vessel

# Real decks have sheer, camber and a thickness, and real hulls rise as they heel.
LATE_DECK_EDGE = math.radians(7)
_FULL_TYPES = ("cargo", "container", "offshore_supply", "pontoon", "inland_cargo", "inland_barge", "inland_convoy")
_BLOCK = Text("the block coefficient would be {block}")
_FREEBOARD = Text("the freeboard would be {freeboard}")


def _volume(condition: ConditionFacts, displacement: Cited) -> float:
    return displacement.value / (condition.section.water_density or SEA_WATER)


def _box(condition: ConditionFacts) -> tuple[Cited, Cited, Cited, Cited]:
    """The displacement, and the length, breadth and draught that hold it. A hull gives these rightly by itself."""
    draught = need(in_use(condition, "draught"))
    need(draught if draught.value > 0 and condition.origin("draught") != "geometry" else None)
    return (
        need(in_use(condition, "displacement")),
        need(length_of(condition)),
        need(of_vessel(condition, "breadth")),
        draught,
    )


def longest_waterline(condition: ConditionFacts, length: Cited) -> float:
    """The most that the waterline can measure."""
    overall = of_vessel(condition, "length_overall")
    return max(1.08 * length.value, overall.value if overall else 0, condition.section.waterline_length or 0)


def _block_clash(condition: ConditionFacts, least: float | None, most: float | None) -> Iterator[Clash]:
    displacement, length, breadth, draught = _box(condition)
    block = _volume(condition, displacement) / (length.value * breadth.value * draught.value)
    low, high = (None if bound is None else displacement.value * bound / block for bound in (least, most))
    yield from outside(displacement, low, high, length, breadth, draught, why=_BLOCK.fill(block=show(block, "", 3)))


@guard("block-too-full", ConditionFacts)
def block_too_full(condition: ConditionFacts) -> Iterator[Clash]:
    """The displaced volume fits in the box of length, breadth and draught. The waterline may be 8 % longer."""
    length = need(length_of(condition))
    yield from _block_clash(condition, None, longest_waterline(condition, length) / length.value)


@guard("block-too-fine", ConditionFacts, explainable=True)
def block_too_fine(condition: ConditionFacts) -> Iterator[Clash]:
    """The block coefficient is at least 0.32 if the ship carries cargo, 0.05 if it sails, and else 0.15."""
    kind = condition.dossier.require(Vessel).type
    yield from _block_clash(condition, 0.32 if kind in _FULL_TYPES else 0.05 if kind == "sailing" else 0.15, None)


@guard("km-against-size", ConditionFacts, on_rows=True)
def km_against_size(condition: ConditionFacts) -> Iterator[Clash]:
    """KM, which is KG plus GM, is one that a hull of this length, breadth, draught and volume can have."""
    displacement, length, breadth, draught = _box(condition)
    volume, longest = _volume(condition, displacement), longest_waterline(condition, length)
    if not 0.05 < volume / (longest * breadth.value * draught.value) <= 1:
        return  # the block coefficient says so already
    low, high = bounds.km_range(longest, breadth.value, draught.value, volume)
    figures = [in_use(condition, "km")]
    if (gm := stated(condition, "gm")) and (vcg := in_use(condition, "vcg")) and figures[0] is None:
        fluid = vcg.value + gm.value + (condition.section.free_surface_correction or 0)
        figures.append(Cited("KM", fluid, "m", join(" + ", [vcg.text, gm.text])))
    for km in figures:
        yield from outside(km, 0.9 * low, 1.05 * high, displacement, breadth, draught)


@guard("freeboard", ConditionFacts, explainable=True, on_rows=True)
def freeboard(condition: ConditionFacts) -> Iterator[Clash]:
    """The draught amidships is less than the depth. A sailing vessel's keel may make it up to twice the depth."""
    draught, depth = need(in_use(condition, "draught")), need(of_vessel(condition, "depth"))
    why = _FREEBOARD.fill(freeboard=show(depth.value - draught.value, "m", 3))
    most = 2 * depth.value if condition.dossier.require(Vessel).type == "sailing" else depth.value
    yield from outside(draught, None, most, depth, why=why)


@guard("overloaded", ConditionFacts, keeps_fails=True)
def overloaded(condition: ConditionFacts) -> Iterator[Clash]:
    """The displacement is at most 2 % over the vessel's greatest."""
    greatest = need(of_vessel(condition, "max_displacement"))
    yield from outside(in_use(condition, "displacement"), None, 1.02 * SEA_WATER * greatest.value, greatest)


@guard("centre-along", ConditionFacts)
def centre_along(condition: ConditionFacts) -> Iterator[Clash]:
    """The LCG lies in the middle half of the ship, and a declared trim is at most 15 % of the length."""
    aft, length = extent_of(condition)
    lcg = in_use(condition, "lcg")
    slip = ORIGIN if lcg and abs(lcg.value - aft) < 0.25 * length.value else None
    yield from outside(lcg, aft + 0.25 * length.value, aft + 0.75 * length.value, length, slip=slip)
    yield from outside(stated(condition, "trim"), -0.15 * length.value, 0.15 * length.value, length)


@guard("centre-height", ConditionFacts, explainable=True)
def centre_height(condition: ConditionFacts) -> Iterator[Clash]:
    """KG is at least a quarter of the depth, or of the draught where no depth is known."""
    height = depth_of(condition) or need(in_use(condition, "draught"))
    yield from outside(in_use(condition, "vcg"), 0.25 * height.value, None, height)


@guard("waterline-length", ConditionFacts, explainable=True)
def waterline_length(condition: ConditionFacts) -> Iterator[Clash]:
    """A declared waterline length is 0.6 to 1.2 times the vessel's length."""
    length = need(length_of(condition))
    yield from outside(stated(condition, "waterline_length"), 0.6 * length.value, 1.2 * length.value, length)


# How far a declared figure may lie from the one in use: a share of that one, and a fixed figure in SI units.
_DECLARED = {
    "displacement": (0.03, 0.0),
    "draught": (0.03, 0.1),
    "vcg": (0.02, 0.1),
    "lcg": (0.02, 1.0),
    "tcg": (0.1, 0.02),
    "free_surface_correction": (0.1, 0.02),
    "km": (0.02, 0.1),
    "gm": (0.03, 0.1),
    "trim": (0.1, 0.25),
    "block_coefficient": (0.1, 0.0),
}


@guard("declared-figure", ConditionFacts, keeps_fails=True)
def declared_figure(condition: ConditionFacts) -> Iterator[Clash]:
    """A declared displacement, draught, trim, centre of gravity, free-surface correction, KM, GM or block coefficient
    is near the one that the weights, the tanks, the booklet or the hull give. A declared KG is at most 3 cm higher.
    """
    for name, (share, least) in _DECLARED.items():
        if (declared := stated(condition, name)) and (ours := in_use(condition, name)):
            yield from differs(declared, ours, max(share * abs(ours.value), least))
    km, vcg = in_use(condition, "km"), in_use(condition, "fluid_vcg")
    if vcg and (own := stated(condition, "vcg")) and own.value <= vcg.value + max(0.02 * vcg.value, 0.1):
        # It may be the fluid KG, and it may be rounded.
        yield from outside(own, None, vcg.value + max(0.03, rounding([own.value], 0.1)), vcg)
    if km and vcg and condition.origin("km") == "declared":  # the lesser GM is in use, so it hides a greater one
        ours = Cited("KM − KG′", km.value - vcg.value, "m", join(" − ", [km.text, vcg.text]))
        if (gm := stated(condition, "gm")) and gm.value < ours.value:
            yield from differs(gm, ours, max(0.03 * abs(ours.value), 0.1))


@guard(
    "deck-edge-angle",
    ConditionFacts,
    reach=("condition.deck_edge_angle",),
    keeps_fails=True,
    explainable=True,
    on_rows=True,
)
def deck_edge_angle(condition: ConditionFacts) -> Iterator[Clash]:
    """The deck edge goes under at most 7° later than that of a box of this breadth, depth and draught."""
    draught, depth = need(in_use(condition, "draught")), need(depth_of(condition))
    breadth = need(of_vessel(condition, "breadth"))
    if not 0 < draught.value < depth.value:
        return
    latest = bounds.box_deck_edge_angle(breadth.value, draught.value, depth.value) + LATE_DECK_EDGE
    if latest > math.radians(55):
        return  # a light ship's deck edge depends on the shape of its bottom, and no rule looks that far
    if condition.section.deck_edge_angle is NOTHING and condition.read("deck_edge_angle") is NOTHING:
        never = written(condition, "none", *condition.keys, "deck_edge_angle")
        why = Text("the deck edge goes under by {angle}")
        slip = Text("none for unknown")
        yield clash(never, [depth, draught, breadth], why.fill(angle=show(latest, "deg", 2)), slip)
    yield from outside(least_in_use(condition, "deck_edge_angle"), None, latest, depth, draught, breadth)


@guard("ice-on-deck", ConditionFacts, explainable=True)
def ice_on_deck(condition: ConditionFacts) -> Iterator[Clash]:
    """The deck that carries ice lies within the ship, at 90 % of the depth or higher. It covers at least a quarter of
    the length times the breadth.
    """
    if not condition.section.icing:
        return
    height = depth_of(condition) or need(in_use(condition, "draught"))
    yield from outside(stated(condition, "icing", "deck_vcg"), 0.9 * height.value, None, height)
    aft, length = extent_of(condition)
    yield from outside(
        stated(condition, "icing", "deck_lcg"), aft + 0.1 * length.value, aft + 0.9 * length.value, length
    )
    breadth, area = need(of_vessel(condition, "breadth")), stated(condition, "icing", "deck_area")
    yield from outside(area, 0.25 * length.value * breadth.value, None, length, breadth)
