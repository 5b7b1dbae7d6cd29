"""What passes between the engine and a subject that searches for a limit, such as the greatest KG."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, Protocol

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Facts


class Unmet(NamedTuple):
    """A check that does not pass, named as `rule-set/check`, with any damage in brackets.

    `doubt` is None if it fails outright.
    """

    check: str
    doubt: Unknown | None


class Criteria(Protocol):
    """The checks that were chosen for a subject, ready to judge changed copies of it."""

    def unmet(self, variant: Facts[Any]) -> Unmet | Unknown | None:
        """A check that fails, or else one that is undetermined; None if the variant passes."""

    @property
    def own(self) -> "Criteria":
        """Those on the subject itself, without its parts such as damages. The same object if it has no parts."""

    @property
    def last_unmet(self) -> "Criteria":
        """Only those on the one part, or on the subject itself, that did not pass when `unmet` was last asked."""

    def at(self, variant: Facts[Any]) -> "Criteria":
        """The criteria for a variant that uses other rows of the record's tables, with the guards on those rows."""


class Answer(NamedTuple):
    """One figure that a search gives. A number is in `unit`, and `heading` is a short form of the title."""

    name: str
    title: Text
    heading: Text
    value: float | str | None
    unit: str
    bound: Literal["at_least"] | None = None


class SearchResult(NamedTuple):
    """The figures of a search, the main one first, and its notes."""

    answers: Sequence[Answer]
    notes: Sequence[Text]
