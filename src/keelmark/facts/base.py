"""The base class of every subject's facts, and the dossier that holds them for one record."""

import copy
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, ClassVar, Generic, NamedTuple, Self, TypeVar

from keelmark.core import units
from keelmark.core.translation import Text, join, titled
from keelmark.core.unknowns import Unknown, missing
from keelmark.facts.contents import Contents
from keelmark.facts.conventions import Conventions, none_in_force
from keelmark.facts.exhibits import Item
from keelmark.facts.fact import BySide, declared_facts, on_side
from keelmark.facts.lazy import UnavailableError, attempt
from keelmark.facts.record import Record
from keelmark.facts.sections import VESSEL, Declaration
from keelmark.reading.model import Section
from keelmark.reading.tree import Key, path_of

T = TypeVar("T")
_SET_ASIDE = Text("The declared {name} of {declared} is set aside for the recomputed {ours}.")


class Dossier:
    """One record under assessment: its subjects' facts, and the notes made in computing them."""

    def __init__(self, record: Record, convention: Conventions = none_in_force) -> None:
        self.record, self.contents, self.convention = record, record.contents, convention
        self.notes: dict[tuple[str | None, Text], None] = {(VESSEL, note): None for note in record.notes}
        self._subjects: dict[type, list[Any]] = {}
        self._shared: dict[Callable[[Any], Any], Any] = {}

    def find(self, model: "type[S]") -> "S | None":
        """The top-level section of this type; None if the record has none."""
        return self.contents.find(model)

    def require(self, model: "type[S]") -> "S":
        """The top-level section of this type. Without it, the figure that is being computed is unknown."""
        if (found := self.contents.find(model)) is None:
            raise UnavailableError(self.missing(self.contents.key_of(model)))
        return found

    def missing(self, *keys: Key) -> Unknown:
        """An unknown that asks for the field at these keys, which count from the top of the record."""
        return _missing_field(type(self.contents), keys)

    def shared(self, compute: "Callable[[Dossier], T]") -> T:
        """What `compute` gives for this record. It is worked out once, however many subjects ask."""
        if compute not in self._shared:
            self._shared[compute] = compute(self)
        found: T = self._shared[compute]
        return found

    def copy_without_notes(self) -> "Dossier":
        """A copy for what-if calculations, whose notes must not reach the result."""
        other = copy.copy(self)
        other.notes = {}
        return other

    def with_section(self, section: Section) -> "Dossier":
        """A copy for what-if calculations, with this top-level section in place of the record's own."""
        other = self.copy_without_notes()
        other.contents = self.contents.model_copy(update={self.contents.key_of(type(section)): section})
        other._subjects, other._shared = {}, {}
        return other

    def subjects(self, kind: "type[F]") -> "list[F]":
        """The record's subjects of one kind, such as all its loading conditions."""
        if kind not in self._subjects:
            self._subjects[kind] = kind.all_in(self)
        return self._subjects[kind]


@lru_cache(maxsize=1024)  # every source that a record lacks is asked for, for each subject and each what-if copy
def _missing_field(model: type[Contents], keys: tuple[Key, ...]) -> Unknown:
    return missing(model.field_name(*keys))


S = TypeVar("S", bound=Section)


class Facts(Generic[S]):
    """The facts of one subject, such as one loading condition.

    Each field of its section that holds one value is a fact already. A subclass adds computed ones with `@fact`.
    """

    kind: ClassVar[str]  # what `for_each` and formulas call it
    title: ClassVar[Text]
    model: ClassVar[type[Section]]
    listed_at: ClassVar[tuple[str, ...]]  # where the record has one such section, or a list of them
    is_afloat: ClassVar[bool] = False  # whether its figures rest on the hull, the booklet and the vessel's size
    # The facts and headings of a terminal's summary table. A subject is listed only if the last fact is known.
    summary: ClassVar[Mapping[str, Text]] = {}
    heading: ClassVar[Text] = Text("name")
    on_first_page: ClassVar[Sequence[str]] = ()  # the fields that name the vessel on a certificate
    added: ClassVar[Mapping[str, "type[Extension[Any]]"]] = {}  # the facts of extensions, by name

    def __init__(self, dossier: Dossier, section: S, keys: tuple[Key, ...]) -> None:
        self.dossier, self.section, self.keys = dossier, section, keys
        self.origins: dict[str, str] = {}
        self._shared: dict[Callable[[Any], Any], Any] = {}

    @classmethod
    def all_in(cls, dossier: Dossier) -> list[Self]:
        """The record's subjects of this kind."""
        return [cls(dossier, section, keys) for section, keys in cls.sections(dossier.contents)]

    @classmethod
    def sections(cls, contents: Contents) -> Iterator[tuple[S, tuple[Key, ...]]]:
        """Each section of this kind in a record, with its keys."""
        found: Any = contents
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
        """What a result calls this subject."""
        return str(getattr(self.section, "name"))  # noqa: B009 - every subject's section has one

    def read(self, name: str, side: str | None = None) -> Any:
        """The value of a fact, by the name that rule files use. `side` matters only where the two sides differ."""
        if name in declared_facts(type(self)):
            value = getattr(self, name)
        elif name in self.added:
            value = getattr(self.shared(self.added[name]), name)
        else:
            value = self.given(name)
        return on_side(value, side) if isinstance(value, BySide) else value

    def shared(self, compute: Callable[[Any], T]) -> T:
        """What `compute`, such as the class of an extension, gives for this subject. It is worked out once."""
        if compute not in self._shared:
            self._shared[compute] = compute(self)
        found: T = self._shared[compute]
        return found

    @property
    def in_use(self) -> "list[Facts[Any] | Extension[Any]]":
        """The subject itself, and those of its extensions that have been asked for a fact."""
        return [self, *(each for each in self._shared.values() if isinstance(each, Extension))]

    def extended_by(self, extension: "Extension[Any]") -> Self:
        """Gives a new what-if copy this extension, in place of the one that it would make for itself."""
        self._shared[type(extension)] = extension
        return self

    def declaration(self, name: str) -> tuple[Declaration, tuple[Key, ...]] | None:
        """The subject's own declaration, or else the record's, as written and with its keys."""
        own, shared = getattr(self.section, "declarations", None), self.dossier.contents.declarations
        for keys, group in ((self.keys, own), ((), shared)):
            if group and (text := group.get(name)) is not None:
                return text, (*keys, "declarations", name)
        return None

    def origin(self, name: str) -> str | None:
        """Which kind of input a fact came from, once it has been read."""
        return self.origins.get(name, None if name in declared_facts(type(self)) or name in self.added else "declared")

    def sides(self) -> Sequence[str | None]:
        """The sides to assess, the likely worse one first; `[None]` where they are alike."""
        return [None]

    def aspects(self, sided: bool) -> "Sequence[tuple[Facts[Any], str | None]]":
        """The facts and the sides on which each check is made, of which the worst counts."""
        return [(self, side) for side in (self.sides() if sided else [None])]

    def uses(self, section: str) -> bool:
        """Whether it rests on one of the sections that subjects share, by its key at the top of the record."""
        return self.is_afloat

    def relies_on(self) -> "Sequence[Facts[Any]]":
        """Other subjects whose figures this one takes over, and which must therefore pass."""
        return []

    def borrows(self) -> "Sequence[tuple[Facts[Any], Sequence[str]]]":
        """Other subjects, each with the names of the facts that this one takes from it.

        They need not pass. But a doubt about those facts is one about this subject, and their assumptions are printed.
        """
        return []

    def assumptions(self) -> Sequence[Text]:
        """What Keelmark took for granted and could change a verdict. It becomes a restriction.

        Each is a few words that complete the sentence "Only ...", such as `in sea water`.
        """
        return []

    def itemised(self) -> Sequence[Item]:
        """Figures that come one for each tank or move, and so cannot be facts."""
        return []

    def note(self, message: str, /, **parts: object) -> None:
        """Add a note on this subject to the result. The message is written as for `Text`."""
        self.dossier.notes[self.name, Text(message, **parts)] = None

    def assumed(self, value: T, note: Text) -> T:
        """The value, with a note that it is assumed. If it could change a verdict, list it in `assumptions` too."""
        self.dossier.notes[self.name, note] = None
        return value

    def missing(self, *keys: Key) -> Unknown:
        """An unknown that asks for a field of this subject's section."""
        return self.dossier.missing(*self.keys, *keys)

    @property
    def line(self) -> str:
        """The subject's key, file name and line, such as `conditions[0] (barge.yaml:12)`."""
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
        """One of the vessel's particulars, or an unknown that asks for it."""
        value = getattr(getattr(self.dossier.contents, VESSEL), name)
        return self.dossier.missing(VESSEL, name) if value is None else value

    def first_source(self, name: str, **sources: Callable[[], T | Unknown]) -> T | Unknown:
        """The value from the first source that has its inputs, noting which one that was.

        A source that has its inputs and still cannot answer is not passed over for a less trustworthy one.
        """
        lacking = []
        for origin, compute in sources.items():
            value = attempt(compute)
            if not isinstance(value, Unknown):
                self.origins[name] = origin
                self.note_replaced(name, value)
                return value
            if not value.allows_fallback:
                return value
            if value.missing:
                lacking.append(join(Text(" and "), value.missing))
        if len(lacking) < 2:
            return missing(*lacking)
        others = join(Text(", or "), lacking[-2::-1])
        return missing(Text("{last} (or {others})", last=lacking[-1], others=others))

    def note_replaced(self, name: str, ours: object) -> None:
        """Add a note if a declared figure differs from the recomputed one that takes its place."""
        declared = getattr(self.section, name, None)
        if isinstance(declared, float) and isinstance(ours, float) and declared != ours:
            about = declared_facts(type(self))[name].about
            shown, theirs = units.show(ours, about.unit), units.show(declared, about.unit)
            if shown != theirs:
                note = _SET_ASIDE.fill(name=titled(name, about.title), declared=theirs, ours=shown)
                self.dossier.notes[self.name, note] = None


class Allowance(NamedTuple):
    """A what-if copy of a subject, at the unfavourable end of a known error. A check must pass on it too.

    `why` says how large the error may be, and what better data would remove it. With `only_for`, it concerns only the
    checks that use this fact or function.
    """

    subject: Facts[Any]
    why: Unknown
    only_for: str | None = None


F = TypeVar("F", bound=Facts[Any])


class Extension(Generic[F]):
    """More facts for the subjects of another class. Rule files see them under that subject's name."""

    extends: ClassVar[type[Facts[Any]]]
    # False where the what-if copies of a search lack what these facts need. Their checks then stay out of the search.
    in_searches: ClassVar[bool] = True

    def __init__(self, subject: F) -> None:
        self.subject, self.dossier = subject, subject.dossier

    def assumptions(self) -> Sequence[Text]:
        """As `Facts.assumptions`. They are printed only if one of these facts was used."""
        return []
