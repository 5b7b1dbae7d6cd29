"""Figures that a regulator sets but that enter the facts themselves, such as the weight of ice.

They come from a rule set that is marked `selection: conventions`. Each subject declares those that it asks for.
"""

from typing import Protocol

from keelmark.core.unknowns import Unknown, obstacle


class Conventions(Protocol):
    """Gives a parameter, or a table's value `at` a figure. With `shipped`, that of Keelmark's own files."""

    def __call__(self, name: str, at: float | None = None, *, shipped: bool = False) -> float | Unknown:
        """The value in SI units, or an unknown if no rule set in force gives it."""


def none_in_force(name: str, at: float | None = None, *, shipped: bool = False) -> Unknown:
    """The unknown for a convention that no rule set in force gives."""
    return obstacle("No rule set in force gives {name}.", name=name)
