"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, feet, inclining, vessel
from tests.subjects.sound import INCLINING

SLIPS = [
    ("pendulums", inclining(pendulum_lengths=[5, 4]), "swapped"),
    ("odd-move", cells(INCLINING, "moves.csv/3/mass [t]", 50), "slipped digit"),
    ("shift-across", cells(INCLINING, "moves.csv/*/shift [m]", feet), "feet"),
    ("draught-readings", inclining(draughts__1__port=2.9), "starboard"),
    ("test-displacement", vessel(INCLINING, breadth=7.5), "displacement"),
    ("test-corrections", inclining(remove__0__mass=200), "slipped digit"),
    ("test-lightship", cells(INCLINING, "moves.csv/*/mass [t]", 11), "depth"),
]
