"""The cover over a pipeline that crosses under a fairway."""

from keelmark.facts.subject import Subject
from keelmark.subjects.pipeline import annex, facts, guards, section

SUBJECT = Subject(
    entries=section.Entries, facts=[facts.CrossingFacts], guards=[guards], annex={facts.CrossingFacts: annex.exhibits}
)
