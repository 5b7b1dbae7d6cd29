"""The common centre of several weights."""

import math
from collections.abc import Sequence


def centre_of_gravity(masses: Sequence[float], arms: Sequence[float]) -> float:
    """Σ m·x / Σ m: the common centre (m) of masses (kg) at these arms (m) along one axis."""
    return math.fsum(mass * arm for mass, arm in zip(masses, arms, strict=True)) / math.fsum(masses)
