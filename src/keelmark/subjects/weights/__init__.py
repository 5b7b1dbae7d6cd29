"""Lists of weights, which loading conditions, inclining tests and surveys aground all have."""

from keelmark.facts.subject import Subject
from keelmark.subjects.weights import guards

SUBJECT = Subject(guards=[guards])
