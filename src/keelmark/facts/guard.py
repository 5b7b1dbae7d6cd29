"""How a subject declares a guard, and what a guard finds."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from inspect import getdoc
from typing import Any, NamedTuple

from keelmark.core.translation import Text, join, verbatim
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Facts
from keelmark.facts.lazy import UnavailableError

# In a guard's reach, every kind of subject that `is_afloat`.
ALL_THAT_FLOAT = "afloat"

_EXPLAIN = Text("If it is really so, say why in the record: explanations: {{{id}: ...}}.")


class Clash(NamedTuple):
    """Figures in a record that cannot all be true.

    `what` names them, with their lines. `slip` says what probably went wrong. `reach` takes the place of the guard's
    own, where that depends on the record.
    """

    what: Text
    slip: Text = verbatim("")
    reach: tuple[str, ...] | None = None


@dataclass(frozen=True, eq=False)
class Guard:
    """One test of a record. See `guard`."""

    id: str
    kinds: tuple[type[Facts[Any]], ...]
    meaning: str
    test: Callable[[Any], Iterable[Clash]]
    reach: tuple[str, ...] | None
    keeps_fails: bool
    explainable: bool
    on_rows: bool

    def findings(self, subject: Facts[Any]) -> Iterator["Finding"]:
        """What the guard finds in one subject. It ends where a figure that it needs is unknown."""
        try:
            for clash in self.test(subject):
                yield Finding(self, subject.name, clash, clash.reach or self.reach or (f"{subject.kind}.",))
        except UnavailableError:
            return


def guard(
    name: str,
    *kinds: type[Facts[Any]],
    reach: tuple[str, ...] | None = None,
    keeps_fails: bool = False,
    explainable: bool = False,
    on_rows: bool = False,
) -> Callable[[Callable[[Any], Iterable[Clash]]], Guard]:
    """Declare a function as a guard on these classes of facts and their subclasses. Its docstring goes into the manual.

    `reach` has prefixes of the names of the facts in doubt, such as `condition.gz`; without it, all facts of the
    subject are in doubt. With `keeps_fails` only a pass is withheld, because the doubtful figure could not turn a fail
    into one. An `explainable` finding can be real, and is lifted by the record's `explanations`. A guard `on_rows` of
    the booklet also runs at each other displacement that a search for a limit tries.
    """
    if not kinds or not all(issubclass(kind, Facts) for kind in kinds):
        raise TypeError(f"the guard {name} would never run: name the classes of facts that it is for")

    def declare(test: Callable[[Any], Iterable[Clash]]) -> Guard:
        meaning = " ".join((getdoc(test) or "").split())
        return Guard(name, kinds, meaning, test, reach, keeps_fails, explainable, on_rows)

    return declare


@dataclass(frozen=True)
class Finding:
    """A clash that a guard found in the subject of this name."""

    guard: Guard
    subject: str
    clash: Clash
    reach: tuple[str, ...]

    @property
    def reason(self) -> Text:
        """The clash, the likely slip and the remedy."""
        remedy = _EXPLAIN.fill(id=self.guard.id) if self.guard.explainable else ""
        return join(" ", filter(None, [self.clash.what, self.clash.slip, remedy]))

    @property
    def unknown(self) -> Unknown:
        """The reason, in the form that makes a check undetermined."""
        return Unknown(obstacles=(self.reason,))

    def reaches(self, names: Iterable[str]) -> bool:
        """Whether one of these facts is in doubt."""
        return any(name.startswith(self.reach) for name in names)
