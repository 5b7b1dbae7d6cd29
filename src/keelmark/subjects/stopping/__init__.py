"""The stopping trial of an inland vessel."""

from keelmark.facts.subject import Subject
from keelmark.subjects.stopping import annex, facts, guards, section

SUBJECT = Subject(
    entries=section.Entries,
    facts=[facts.StoppingFacts],
    guards=[guards],
    annex={facts.StoppingFacts: annex.exhibits},
    conventions={"resistance_share": "%", "resistance_margin": "kN.s2/m2", "resistance_chart_end": "m2"},
    convention_tables={"resistance_chart": ("m2", "kN.s2/m2")},
)
