"""Damage stability: how a loading condition floats with some of its rooms open to the sea."""

from keelmark.facts.subject import Subject
from keelmark.subjects.damage import annex, facts, guards, section, subdivision

SUBJECT = Subject(
    entries=section.Entries,
    faults=section.faults,
    facts=[facts.DamageFacts],
    extensions=[subdivision.Subdivision],
    guards=[guards],
    annex={facts.DamageFacts: annex.exhibits},
)
