"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, under, vessel
from tests.subjects.sound import AGROUND, ON_THE_EBB, REFLOATING, changed

_LOAD_ALONE = [{"name": "cargo", "mass": 11830, "x_aft": 0, "x_fore": 120}]

SLIPS = [
    ("bearing-place", under("grounding.surveys.0", ON_THE_EBB, bearing_centre=100), "reaction_x"),
    ("survey-lightship", under("grounding.surveys.0", ON_THE_EBB, condition=None, weights=_LOAD_ALONE), "lightship"),
    ("girder-aground", cells(ON_THE_EBB, "permissible.csv/*/x [m]", lambda x: x * 0.3048), "a tenth of the length"),
    ("spread-aground", changed(ON_THE_EBB, {"lightship.csv/0/x_aft [m]": 7}), "structure everywhere"),
    (
        "survey-trim",
        under("grounding.surveys.0", ON_THE_EBB, draught_fore=5.4, draught_mid=6.4, draught_aft=7.4),
        "disagree",
    ),
    ("further-fall", under("grounding.surveys.0", ON_THE_EBB, further_fall=0.4), "on top of the tide"),
    ("tide-table", cells(ON_THE_EBB, "tide.csv/2/time", "2026-07-15 23:45"), "low water that is missing"),
    ("refloating-tugs", under("refloating_plans.0", REFLOATING, tug_pull="7000 tf", tug_position=10), "slipped digit"),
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
