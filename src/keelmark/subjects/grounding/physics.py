"""A ship aground, from its draughts and weights. Forces are given as masses, and moments as mass times length.

The formulas are those of a consulting engineer's account of a grounding in the Western Scheldt in July 1980.
"""

from collections.abc import Iterable


def hogging(fore: float, mid: float, aft: float) -> float:
    """The rise of the keel amidships above the line through its ends, in metres; negative when sagging."""
    return (fore + aft) / 2 - mid


def mean_draught(fore: float, mid: float, aft: float) -> float:
    """The level draught of equal volume, in metres. A full waterplane takes about three quarters of the deflection."""
    return (fore + aft) / 2 - 0.75 * hogging(fore, mid, aft)


def reaction_position(weight: float, lcg: float, displacement: float, lcb: float) -> float:
    """Where the ground must push for the moments to balance. Masses are in kg, and positions in metres."""
    return (weight * lcg - displacement * lcb) / (weight - displacement)


def bending_moment(reference: float, length: float, changes: Iterable[tuple[float, float]]) -> float:
    """The moment at a section by influence lines, in kg·m with hogging positive.

    M = M_reference + length × Σ influence × mass. Each change is an influence figure with a mass (kg) that is added to
    the reference loading.
    """
    return reference + length * sum(influence * mass for influence, mass in changes)
