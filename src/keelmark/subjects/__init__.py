"""What Keelmark can assess: one package for each subject. docs/architecture.md says how to add one."""

# The order is that of a record's keys, of the manual, and of the guards' findings.
NAMES = (
    "vessel",
    "geometry",
    "booklet",
    "weights",
    "loading",
    "intact",
    "damage",
    "strength",
    "inclining",
    "stopping",
    "grounding",
    "pipeline",
    "seakeeping",
    "trawl",
)
