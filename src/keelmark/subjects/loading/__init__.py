"""What a loading condition weighs, and where its centre of gravity lies."""

from keelmark.facts.subject import Subject
from keelmark.subjects.loading import consistency, section
from keelmark.subjects.loading.guards import grain, lightship, soundings, tanks, weights

SUBJECT = Subject(
    entries=section.Entries,
    faults=consistency.faults,
    guards=[tanks, soundings, weights, lightship, grain],
    resting_on={("lightship",): ("condition.",)},
    conventions={
        "slack_below": "%",
        "liquid_shifts": "yes or no",
        "full_cargo_filling": "%",
        "full_cargo_heel": "deg",
        "worst_consumables_slack": "yes or no",
        "ice_on_deck": "kg/m2",
        "ice_on_sides": "kg/m2",
        "ice_rigging_area": "%",
        "ice_rigging_moment": "%",
    },
)
