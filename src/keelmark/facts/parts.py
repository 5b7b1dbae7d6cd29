"""Subjects that come by the hundred within another one, as damages do within a loading condition.

A rule file may say how they are made. A result has them all, but people are shown only those that govern.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, ClassVar, NamedTuple, Self

from keelmark.core.translation import Text
from keelmark.facts.base import Dossier, Facts, S
from keelmark.facts.exhibits import Exhibit


class Recipe(NamedTuple):
    """The values of a rule file's `damages` for one subject, in SI units. Any of them may be an unknown.

    `settings` has keys such as `permeability.machinery`. `breaches` has the keys of each breach, by its id.
    """

    settings: Mapping[str, Any]
    breaches: Mapping[str, Mapping[str, Any]]


class Part(Facts[S]):
    """The facts of one such subject. Formulas on it can also use those of the `whole` that it is a part of."""

    within: ClassVar[type[Facts[Any]]]
    # The facts of the whole that all of its own rest on, so that a doubt in one of those reaches them.
    rests_on: ClassVar[tuple[str, ...]] = ()
    plural: ClassVar[Text]
    whole: Facts[Any]
    label: str  # its name without that of the whole

    @classmethod
    def all_in(cls, dossier: Dossier) -> list[Self]:
        """Those that the record lists, in each whole."""
        return [each for whole in dossier.subjects(cls.within) for each in cls.made(whole, Recipe({}, {}))]

    @classmethod
    def made(cls, whole: Facts[Any], recipe: Recipe) -> list[Self]:
        """Those that the record lists, and those that the recipe makes."""
        raise NotImplementedError

    @classmethod
    def material(cls, dossier: Dossier, *, generated: bool) -> tuple[str, ...] | None:
        """The keys at which the record has something to make them from; None if it has nothing."""
        raise NotImplementedError

    @classmethod
    def wanted(cls, *, generated: bool) -> tuple[str, ...]:
        """The keys to ask for where the record has nothing."""
        return cls.listed_at

    @classmethod
    def prepare(cls, parts: Sequence[Self]) -> None:
        """Do the slow work for many at once, before they are judged."""

    @classmethod
    def overview(cls, parts: Sequence[Self]) -> Iterable[Exhibit]:
        """What the annex shows of all that one recipe has made."""
        return ()

    @property
    def failure(self) -> Text | None:
        """Why it fails whatever the checks say, as a ship does that sinks. None if there is no such cause."""
        return None

    def within_copy(self, whole: Facts[Any]) -> Self:
        """The same one in a what-if copy of its whole."""
        raise NotImplementedError

    @property
    def name(self) -> str:
        """Such as `loaded: hold 1`."""
        return f"{self.whole.name}: {self.label}"

    def declaration(self, name: str) -> Any:
        """Those of the whole."""
        return self.whole.declaration(name)
