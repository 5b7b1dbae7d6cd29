"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import condition
from tests.subjects.sound import IN_A_SEA

SLIPS = [
    ("radii-of-gyration", condition(IN_A_SEA, radii_of_gyration__roll=0.4), "roll"),
    ("radii-of-gyration", condition(IN_A_SEA, radii_of_gyration__pitch=2.25), "pitch"),
    ("roll-damping", condition(IN_A_SEA, roll_damping=0.8), "slipped digit"),
]
