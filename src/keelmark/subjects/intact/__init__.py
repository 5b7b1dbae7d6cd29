"""Intact stability: how a loading condition floats and heels, and how high its centre of gravity may lie."""

from keelmark.facts.subject import Subject
from keelmark.subjects.intact import allowances, annex, audit, facts, form, heights, max_kg, overview
from keelmark.subjects.intact.guards import booklet, claims, condition, levers, limits, windage

SUBJECT = Subject(
    facts=[facts.ConditionFacts],
    extensions=[
        audit.ConditionAudit,
        audit.AuditScope,
        overview.Overview,
        heights.ConditionHeights,
        form.ConditionForm,
    ],
    guards=[condition, windage, levers, booklet, limits, claims],
    annex={facts.ConditionFacts: annex.exhibits},
    allowances={facts.ConditionFacts: allowances.allowances},
    searches={facts.ConditionFacts: max_kg.search},
)
