"""A ship aground: the ground's reaction, the bending of its hull, and swinging it off."""

from keelmark.facts.subject import Subject
from keelmark.subjects.grounding import annex, facts, guards, refloating, section

SUBJECT = Subject(
    entries=section.Entries,
    facts=[facts.SurveyFacts, refloating.RefloatingFacts],
    guards=[guards],
    annex={facts.SurveyFacts: annex.exhibits},
    functions=refloating.SWING_FUNCTIONS,
)
