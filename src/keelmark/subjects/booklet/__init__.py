"""The tables of a stability booklet: looking figures up in them, auditing them, and making them from a hull."""

from keelmark.facts.subject import Subject
from keelmark.subjects.booklet import audit, guards, section
from keelmark.subjects.geometry.dimensions import STABILITY
from keelmark.subjects.vessel.dimensions import AFLOAT

SUBJECT = Subject(
    entries=section.Entries,
    extensions=[audit.BookletAudit],
    guards=[guards],
    resting_on={
        ("booklet", "hydrostatics"): AFLOAT,
        ("booklet", "bonjean"): AFLOAT,
        ("booklet", "limits"): ("condition.least_gm",),
        ("booklet",): STABILITY,
    },
)
