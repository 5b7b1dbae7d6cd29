"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, under
from tests.subjects.sound import PIPELINE, changed

SLIPS = [
    (
        "survey-jump",
        changed(PIPELINE, {"survey.csv/*/chainage [m]": lambda at: 4 * at, "survey.csv/3/bed_level [m]": -0.43}),
        "jumps",
    ),
    ("trench-depth", under("pipeline_crossings.0", PIPELINE, cover=15), "6 m"),
    ("survey-jump", cells(PIPELINE, "survey.csv/3/bed_level [m]", -0.43), "jumps"),
    ("bed-upside-down", cells(PIPELINE, "survey.csv/*/bed_level [m]", abs), "depths"),
]
