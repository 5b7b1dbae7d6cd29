"""The common centre of several weights."""

import math
from collections.abc import Sequence


def centre_of_gravity(masses: Sequence[float], arms: Sequence[float]) -> float:
    return math.fsum(mass * arm for mass, arm in zip(masses, arms, strict=True)) / math.fsum(masses)
