"""The ship's shape: its hull, openings, deck edge, windage profile and tanks."""

from keelmark.facts.subject import Subject
from keelmark.subjects.geometry import annex, section
from keelmark.subjects.geometry.dimensions import STABILITY
from keelmark.subjects.geometry.guards import hull, points
from keelmark.subjects.vessel.dimensions import AFLOAT

SUBJECT = Subject(
    entries=section.Entries,
    faults=section.faults,
    guards=[hull, points],
    resting_on={("geometry", "hull"): AFLOAT, ("geometry",): STABILITY},
    drawings=annex.drawings,
)
