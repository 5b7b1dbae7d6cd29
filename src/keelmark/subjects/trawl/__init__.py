"""A beam trawler's gear, and a simulation of each tow."""

from keelmark.facts.subject import Subject
from keelmark.subjects.trawl import allowances, annex, facts, guards, section

SUBJECT = Subject(
    entries=section.Entries,
    faults=section.faults,
    facts=[facts.TowFacts],
    guards=[guards],
    annex={facts.TowFacts: annex.exhibits},
    allowances={facts.TowFacts: allowances.allowances},
    conventions={"irregular_sea": "yes or no", "irregular_time": "s", "sea_seed": "", "peak_enhancement": ""},
    convention_tables={"wave_height_by_beaufort": ("", "m"), "wave_period_by_beaufort": ("", "s")},
)
