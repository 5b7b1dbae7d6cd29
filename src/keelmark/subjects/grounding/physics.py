"""A ship aground, from its draughts and weights. Forces are given as masses, and moments as mass times length."""

from collections.abc import Iterable


def hogging(fore: float, mid: float, aft: float) -> float:
    """Rise of the keel amidships above the line through its ends, in metres; negative when sagging."""
    return (fore + aft) / 2 - mid


def mean_draught(fore: float, mid: float, aft: float) -> float:
    """The level draught of equal volume: a full waterplane takes about three quarters of the deflection."""
    return (fore + aft) / 2 - 0.75 * hogging(fore, mid, aft)


def reaction_position(weight: float, lcg: float, displacement: float, lcb: float) -> float:
    """Where the ground must push for the moments to balance."""
    return (weight * lcg - displacement * lcb) / (weight - displacement)


def bending_moment(reference: float, length: float, changes: Iterable[tuple[float, float]]) -> float:
    """By influence lines, hogging positive. Each change is an influence figure and a mass added to the reference."""
    return reference + length * sum(influence * mass for influence, mass in changes)
