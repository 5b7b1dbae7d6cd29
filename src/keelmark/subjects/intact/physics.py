"""Weights, trim and draughts. Lengths are from the aft perpendicular; trim is fore minus aft draught."""

import math
from collections.abc import Sequence

SEA_WATER = 1025.0  # kg/m3


def centre_of_gravity(masses: Sequence[float], arms: Sequence[float]) -> float:
    return math.fsum(mass * arm for mass, arm in zip(masses, arms, strict=True)) / math.fsum(masses)


def trim_by_moment(displacement: float, lcg: float, lcb: float, moment_to_trim: float) -> float:
    """The change of trim that brings B under G; the moment to trim is per metre."""
    return displacement * (lcg - lcb) / moment_to_trim


def midship_draught(draught_at_lcf: float, lcf: float, trim: float, length: float) -> float:
    """A ship trims about its centre of flotation, where the draught stays that of the level table."""
    return draught_at_lcf + trim * (0.5 - lcf / length)


def block_coefficient(volume: float, length: float, breadth: float, draught: float) -> float:
    return volume / (length * breadth * draught)
