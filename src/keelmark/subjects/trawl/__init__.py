"""A beam trawler's gear, and a simulation of each tow."""

from keelmark.facts.subject import Subject
from keelmark.subjects.trawl import annex, facts, guards, section

SUBJECT = Subject(
    entries=section.Entries, facts=[facts.TowFacts], guards=[guards], annex={facts.TowFacts: annex.exhibits}
)
