"""How a subject declares its facts. Each is computed when first asked for, and once."""

import copy
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar, overload

from keelmark.core import units
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown, merge, missing
from keelmark.facts.conventions import Conventions, none_in_force
from keelmark.facts.exhibits import Exhibit, Item
from keelmark.facts.record import Record
from keelmark.formula.types import Type, number
from keelmark.reading.model import Section
from keelmark.reading.tree import Key, path_of

T = TypeVar("T")
A = TypeVar("A")
B = TypeVar("B")
C = TypeVar("C")
D = TypeVar("D")

_SET_ASIDE = Text(
    "The declared {name} of {declared} is set aside for the recomputed {ours}.",
    "De opgegeven {name} van {declared} is vervangen door de herberekende {ours}.",
)


class UnavailableError(Exception):
    """Ends the computation of a fact, which then is this unknown."""

    def __init__(self, unknown: Unknown) -> None:
        self.unknown = unknown


@overload
def known(a: A | Unknown, /) -> A: ...
@overload
def known(a: A | Unknown, b: B | Unknown, /) -> tuple[A, B]: ...
@overload
def known(a: A | Unknown, b: B | Unknown, c: C | Unknown, /) -> tuple[A, B, C]: ...
@overload
def known(a: A | Unknown, b: B | Unknown, c: C | Unknown, d: D | Unknown, /) -> tuple[A, B, C, D]: ...
def known(*values: Any) -> Any:
    """The values, if all are known. Asking for them together names every missing input at once."""
    all_known(values)
    return values[0] if len(values) == 1 else values


def all_known(values: Sequence[T | Unknown]) -> list[T]:
    if unknowns := [value for value in values if isinstance(value, Unknown)]:
        raise UnavailableError(merge(unknowns))
    return [value for value in values if not isinstance(value, Unknown)]


def insist(*values: Any) -> list[Any]:
    """As `all_known`, but what is missing must be supplied: no lesser source may stand in."""
    if unknowns := [value for value in values if isinstance(value, Unknown)]:
        raise UnavailableError(replace(merge(unknowns), binding=True))
    return list(values)


def attempt(compute: Callable[[], T | Unknown]) -> T | Unknown:
    try:
        return compute()
    except UnavailableError as error:
        return error.unknown


class lazy(Generic[T]):  # noqa: N801 - used as a decorator, like property
    """A cached property that may turn out unknown."""

    def __init__(self, compute: Callable[[Any], T | Unknown]) -> None:
        self.compute = compute

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, instance: object, owner: type) -> T | Unknown:
        value = instance.__dict__[self.name] = attempt(lambda: self.compute(instance))
        return value


@dataclass(frozen=True)
class About:
    """What the catalogue says of a fact. A `figure` is reported for every subject that is assessed."""

    type: Type
    unit: units.Unit
    title: Text
    figure: bool = False
    sided: bool = False


class Fact(lazy[T]):
    about: About


def fact(
    kind: str | Type, en: str, nl: str, *, figure: bool = False, sided: bool = False, shown_in: str = ""
) -> Callable[[Callable[[Any], T | Unknown]], Fact[T]]:
    """Offer a method to rule files. `kind` is the unit in which to show it, or another type."""

    def declare(compute: Callable[[Any], T | Unknown]) -> Fact[T]:
        declared = Fact(compute)
        value_type, symbol = (kind, shown_in) if isinstance(kind, Type) else (number(kind), kind)
        declared.about = About(value_type, units.unit(symbol), Text(en, nl), figure, sided)
        return declared

    return declare


@dataclass(frozen=True)
class BySide(Generic[T]):
    """A fact that may differ between a heel to starboard and a heel to port."""

    starboard: T | Unknown
    port: T | Unknown

    @classmethod
    def each(cls, compute: Callable[[str], T | Unknown]) -> "BySide[T]":
        return cls(attempt(lambda: compute("starboard")), attempt(lambda: compute("port")))


def on_side(value: BySide[T] | Unknown, side: str | None) -> T | Unknown:
    if isinstance(value, Unknown):
        return value
    return value.port if side == "port" else value.starboard


class Dossier:
    """One record under assessment: its subjects' facts, and the assumptions made in computing them."""

    def __init__(self, record: Record, convention: Conventions = none_in_force) -> None:
        self.record, self.contents, self.convention = record, record.contents, convention
        self.notes: dict[tuple[str | None, Text], None] = {("vessel", note): None for note in record.notes}
        self._subjects: dict[type, list[Any]] = {}
        self._shared: dict[Callable[[Any], Any], Any] = {}

    def shared(self, compute: "Callable[[Dossier], T]") -> T:
        """What `compute` gives for this record. It is worked out once, however many subjects ask."""
        if compute not in self._shared:
            self._shared[compute] = compute(self)
        found: T = self._shared[compute]
        return found

    def scratch(self) -> "Dossier":
        """For a supposition, whose notes are of no account."""
        scratch = copy.copy(self)
        scratch.notes = {}
        return scratch

    def with_vessel(self, **particulars: object) -> "Dossier":
        """For a supposition about the vessel's particulars."""
        other, vessel = self.scratch(), self.contents.vessel.model_copy(update=particulars)
        other.contents, other._subjects = self.contents.model_copy(update={"vessel": vessel}), {}
        return other

    def subjects(self, kind: "type[F]") -> "list[F]":
        if kind not in self._subjects:
            self._subjects[kind] = [kind(self, section, keys) for section, keys in kind.sections(self)]
        return self._subjects[kind]


S = TypeVar("S", bound=Section)


class Facts(Generic[S]):
    """The facts of one subject. The single values of its record section are facts without further ado."""

    kind: ClassVar[str]  # what `for_each` and formulas call it
    title: ClassVar[Text]
    model: ClassVar[type[Section]]
    listed_at: ClassVar[tuple[str, ...]]  # where the record has one such section, or a list of them

    def __init__(self, dossier: Dossier, section: S, keys: tuple[Key, ...]) -> None:
        self.dossier, self.section, self.keys = dossier, section, keys
        self.origins: dict[str, str] = {}

    @classmethod
    def sections(cls, dossier: Dossier) -> Iterator[tuple[S, tuple[Key, ...]]]:
        found: Any = dossier.contents
        for key in cls.listed_at:
            found = getattr(found, key, None)
        if isinstance(found, tuple):
            for index, section in enumerate(found):
                keys: tuple[Key, ...] = (*cls.listed_at, index)
                yield section, keys
        elif found is not None:
            yield found, cls.listed_at

    @property
    def name(self) -> str:
        return str(getattr(self.section, "name"))  # noqa: B009 - every subject's section has one

    def read(self, name: str, side: str | None = None) -> Any:
        value = getattr(self, name) if isinstance(declared_facts(type(self)).get(name), Fact) else self.given(name)
        return on_side(value, side) if isinstance(value, BySide) else value

    def declaration(self, name: str) -> tuple[str, tuple[Key, ...]] | None:
        """The subject's own declaration, or else the record's, as written and with its keys."""
        own, shared = getattr(self.section, "declarations", None), self.dossier.contents.declarations
        for keys, group in ((self.keys, own), ((), shared)):
            if group and (text := group.get(name)) is not None:
                return text, (*keys, "declarations", name)
        return None

    def origin(self, name: str) -> str | None:
        """Which kind of input a fact came from, once it has been read."""
        return self.origins.get(name, None if name in declared_facts(type(self)) else "declared")

    def sides(self) -> Sequence[str | None]:
        """The sides to assess, the likely worse one first; `[None]` where they are alike."""
        return [None]

    def relies_on(self) -> "Sequence[Facts[Any]]":
        """Other subjects whose figures this one takes over, and which must therefore pass."""
        return []

    def assumptions(self) -> Sequence[Text]:
        """What Keelmark took for granted and could change a verdict, each in a few words. They restrict a pass."""
        return []

    @cached_property
    def allowances(self) -> "Sequence[Allowance]":
        """The subject at the unfavourable end of each known error of the method. A check must pass on those too."""
        return []

    def itemised(self) -> Sequence[Item]:
        """Figures that come one for each tank or move, and so cannot be facts."""
        return []

    def exhibits(self) -> Sequence[Exhibit]:
        """Tables and charts for the annex."""
        return []

    def note(self, en: str, nl: str, **parts: object) -> None:
        self.dossier.notes[self.name, Text(en, nl).fill(**parts)] = None

    def assumed(self, value: T, en: str, nl: str) -> T:
        self.note(en, nl)
        return value

    def missing(self, *keys: Key) -> Unknown:
        return missing(path_of(*self.keys, *keys))

    @property
    def line(self) -> str:
        """Where the subject stands in the record, in words that hold wherever the file lies."""
        return (
            f"{path_of(*self.keys)} ({self.dossier.record.files[0].name}:{self.dossier.record.place(*self.keys).line})"
        )

    def given(self, name: str) -> Any:
        """The record's own value, or an unknown that asks for it."""
        value = getattr(self.section, name)
        if value is None:
            return self.missing(name)
        return float(value) if type(value) is int else value

    def vessel(self, name: str) -> Any:
        value = getattr(self.dossier.contents.vessel, name)
        return missing(f"vessel.{name}") if value is None else value

    def ranked(self, name: str, **sources: Callable[[], T | Unknown]) -> T | Unknown:
        """The value from the first source that has its inputs, noting which one that was.

        A source that has its inputs and still cannot answer is not passed over for a less trustworthy one.
        """
        wanting = []
        for origin, compute in sources.items():
            value = attempt(compute)
            if not isinstance(value, Unknown):
                self.origins[name] = origin
                self.note_set_aside(name, value)
                return value
            if not value.is_mere_absence:
                return value
            if value.missing:
                wanting.append(join(Text(" and ", " en "), value.missing))
        if len(wanting) < 2:
            return missing(*wanting)
        others = join(Text(", or ", ", of "), wanting[-2::-1])
        return missing(Text("{last} (or {others})", "{last} (of {others})").fill(last=wanting[-1], others=others))

    def note_set_aside(self, name: str, ours: object) -> None:
        declared = getattr(self.section, name, None)
        if isinstance(declared, float) and isinstance(ours, float):
            unit = declared_facts(type(self))[name].about.unit
            shown, theirs = units.show(ours, unit), units.show(declared, unit)
            if shown != theirs:
                self.dossier.notes[self.name, _SET_ASIDE.fill(name=name, declared=theirs, ours=shown)] = None


class Allowance(NamedTuple):
    """`why` says how large the error may be, and what better data would remove it.

    With `only_for`, it concerns only the checks that use this fact or function.
    """

    subject: Facts[Any]
    why: Unknown
    only_for: str | None = None


F = TypeVar("F", bound=Facts[Any])
_DECLARED: dict[type, dict[str, Fact[Any]]] = {}


def declared_facts(kind: type) -> dict[str, Fact[Any]]:
    if kind not in _DECLARED:
        members = (item for owner in reversed(kind.__mro__) for item in vars(owner).items())
        _DECLARED[kind] = {name: member for name, member in members if isinstance(member, Fact)}
    return _DECLARED[kind]
