"""Closed formulas of trim, draught and stability. x counts from the aft perpendicular; trim is fore minus aft."""

import math


def trim_by_moment(displacement: float, lcg: float, lcb: float, moment_to_trim: float) -> float:
    """The change of trim that brings B under G; the moment to trim is per metre."""
    return displacement * (lcg - lcb) / moment_to_trim


def midship_draught(draught_at_lcf: float, lcf: float, trim: float, length: float) -> float:
    """A ship trims about its centre of flotation, where the draught stays that of the level table."""
    return draught_at_lcf + trim * (0.5 - lcf / length)


def block_coefficient(volume: float, length: float, breadth: float, draught: float) -> float:
    return volume / (length * breadth * draught)


def righting_lever(kn: float, fluid_vcg: float, heel: float) -> float:
    """GZ = KN − KG′ sin φ, for a centre of gravity on the centre plane."""
    return kn - fluid_vcg * math.sin(heel)


def initial_list(tcg: float, gm: float) -> float:
    """The list of a ship with positive GM, for small angles."""
    return math.atan(-tcg / gm)
