"""Figures that a regulator sets but that enter the facts themselves. They come from a rule file, like any other."""

from collections.abc import Callable

from keelmark.unknowns import Unknown, obstacle

# Each name with its unit. A rule set marked `selection: conventions` gives them as its parameters.
CONVENTIONS = {
    "slack_below": "%",
    "ice_on_deck": "kg/m2",
    "ice_on_sides": "kg/m2",
    "ice_rigging_area": "%",
    "ice_rigging_moment": "%",
}
Conventions = Callable[[str], float | Unknown]


def none_in_force(name: str) -> Unknown:
    return obstacle("No rule set in force gives {name}.", "Geen geldend voorschrift geeft {name}.", name=name)
