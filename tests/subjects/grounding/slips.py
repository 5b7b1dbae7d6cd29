"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, under, vessel
from tests.subjects.sound import AGROUND, REFLOATING

SLIPS = [
    (
        "draughts-against-weights",
        under("grounding.surveys.0", AGROUND, draught_fore=8.3, draught_mid=8.2, draught_aft=8.4),
        "disagree",
    ),
    (
        "influence-of-ends",
        cells(AGROUND, "influence.csv/*/influence", lambda influence: influence / 10),
        "slipped digit",
    ),
    ("refloating-size", vessel(REFLOATING, depth=20), "above the water"),
    ("survey-draughts", under("grounding.surveys.0", AGROUND, draught_mid=30.5), "draught_mid"),
    ("survey-displacement", vessel(AGROUND, breadth=20), "displacement"),
    ("ground-reaction", under("grounding.surveys.0", AGROUND, bearing_length=800), "slipped digit"),
    ("girder-section", under("grounding.sections.0", AGROUND, permissible_moment=6500000), "slipped digit"),
    ("influence-figures", under("grounding.sections.0", AGROUND, ground_influence=0.074), "sign"),
    ("tenfold-mass", cells(AGROUND, "influence.csv/2/reference_mass [t]", 27720), "ten times"),
    ("refloating-size", under("refloating_plans.0", REFLOATING, hawse_offset=100), "slipped digit"),
    ("refloating-gear", under("refloating_plans.0", REFLOATING, propeller_diameter=69), "propeller_diameter"),
    ("refloating-drag", under("refloating_plans.0", REFLOATING, transverse_drag=0.1), "slipped digit"),
]
