"""Figures that a regulator sets but that enter the facts themselves. They come from a rule file, like any other."""

from typing import Protocol

from keelmark.core.unknowns import Unknown, obstacle

# Each name with its unit. A rule set marked `selection: conventions` gives them as its parameters.
CONVENTIONS = {
    "slack_below": "%",
    "ice_on_deck": "kg/m2",
    "ice_on_sides": "kg/m2",
    "ice_rigging_area": "%",
    "ice_rigging_moment": "%",
    "resistance_share": "%",
    "resistance_margin": "kN.s2/m2",
    "resistance_chart_end": "m2",
}
# The tables of such a set, each with the unit in which it is entered and the unit that it gives.
CONVENTION_TABLES = {"resistance_chart": ("m2", "kN.s2/m2")}


class Conventions(Protocol):
    """Gives a parameter, or a table's value `at` a figure. With `shipped`, that of Keelmark's own files."""

    def __call__(self, name: str, at: float | None = None, *, shipped: bool = False) -> float | Unknown: ...


def none_in_force(name: str, at: float | None = None, *, shipped: bool = False) -> Unknown:
    return obstacle("No rule set in force gives {name}.", "Geen geldend voorschrift geeft {name}.", name=name)
