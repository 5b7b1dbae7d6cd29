"""Longitudinal strength: the shear force and the bending moment along the hull girder, in still water."""

from keelmark.facts.subject import Subject
from keelmark.subjects.strength import annex, facts, section
from keelmark.subjects.strength.guards import bonjean, extents, permissible

SUBJECT = Subject(
    entries=section.Entries,
    extensions=[facts.GirderFacts],
    guards=[permissible, bonjean, extents],
    resting_on={("strength",): permissible.LIMITS},
    annex={facts.GirderFacts: annex.exhibits},
    allowances={facts.GirderFacts: facts.allowances},
)
