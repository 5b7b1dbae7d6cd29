"""A ship aground: the ground's reaction, the bending of its hull, and swinging it off."""

from keelmark.facts.subject import Subject
from keelmark.subjects.grounding import annex, facts, low_water, refloating, section
from keelmark.subjects.grounding.guards import falling, manual, plans, surveys

SUBJECT = Subject(
    entries=section.Entries,
    faults=section.faults,
    facts=[facts.SurveyFacts, refloating.RefloatingFacts],
    extensions=[low_water.LowWater],
    guards=[surveys, manual, falling, plans],
    annex={facts.SurveyFacts: annex.exhibits},
    allowances={facts.SurveyFacts: facts.allowances, low_water.LowWater: low_water.allowances},
    conventions={"bearing_divisor": ""},
    functions=refloating.SWING_FUNCTIONS,
)
