"""A ship's motions in waves, by strip theory."""

from keelmark.facts.subject import Subject
from keelmark.subjects.seakeeping import guards

SUBJECT = Subject(guards=[guards])
