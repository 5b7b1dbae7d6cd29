"""The inclining test, which gives the lightship's mass and centre of gravity."""

from keelmark.facts.subject import Subject
from keelmark.subjects.inclining import annex, facts, guards, section

SUBJECT = Subject(
    entries=section.Entries, facts=[facts.IncliningFacts], guards=[guards], annex={facts.IncliningFacts: annex.exhibits}
)
