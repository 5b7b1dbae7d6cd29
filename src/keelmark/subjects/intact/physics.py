"""The standard formulas of trim, draught and stability, which follow from the balance of weight and buoyancy.

x counts from the aft perpendicular, and trim is the draught fore minus the draught aft.
"""

import math
from collections.abc import Sequence


def trim_by_moment(displacement: float, lcg: float, lcb: float, moment_to_trim: float) -> float:
    """The change of trim (m) that brings B under G: Δ·(LCG − LCB) / MCT.

    The displacement is in kg, and the moment to trim in kg·m for each metre of trim.
    """
    return displacement * (lcg - lcb) / moment_to_trim


def midship_draught(draught_at_lcf: float, lcf: float, trim: float, length: float) -> float:
    """The draught amidships, in metres.

    A ship trims about its centre of flotation, where the draught stays the same.
    """
    return draught_at_lcf + trim * (0.5 - lcf / length)


def block_coefficient(volume: float, length: float, breadth: float, draught: float) -> float:
    """CB = ∇ / (L·B·T), with the volume in m³ and the dimensions in metres."""
    return volume / (length * breadth * draught)


def righting_lever(kn: float, fluid_vcg: float, heel: float) -> float:
    """GZ = KN − KG′ sin φ in metres, for a heel in radians and G on the centre plane."""
    return kn - fluid_vcg * math.sin(heel)


def initial_list(tcg: float, gm: float) -> float:
    """The list in radians, from tan φ = −TCG / GM. It holds for small angles and a positive GM."""
    return math.atan(-tcg / gm)


def common_lever(parts: Sequence[tuple[float, float]]) -> float:
    """Σ A·z / Σ A: the lever (m) of several lateral areas (m²), each with its own lever."""
    return sum(area * lever for area, lever in parts) / sum(area for area, _ in parts)


def height_when_heeled(height: float, across: float, along: float, heel: float, trim: float) -> float:
    """The vertical height above the water (m) of a point on the low side and the low end of a wall-sided ship.

    `height` is that when upright; `across` and `along` count from the centre of flotation. Angles are in radians.
    """
    return (height * math.cos(heel) - across * math.sin(heel)) * math.cos(trim) - along * math.cos(heel) * math.sin(
        trim
    )
