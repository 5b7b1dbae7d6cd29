"""Longitudinal strength: the shear force and the bending moment along the hull girder, in still water."""

from keelmark.facts.subject import Subject
from keelmark.subjects.strength import annex, facts, guards, section

SUBJECT = Subject(
    entries=section.Entries,
    extensions=[facts.GirderFacts],
    guards=[guards],
    resting_on={("strength",): guards.LIMITS},
    annex={facts.GirderFacts: annex.exhibits},
    allowances={facts.GirderFacts: facts.allowances},
)
