"""One rule file as read, and a rule set's entries after its overlays are laid over its base."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, Generic, NamedTuple, TypeVar

from keelmark.core.errors import Place, Problem, quoted
from keelmark.core.translation import Text
from keelmark.reading.files import File
from keelmark.reading.model import Context, read_model
from keelmark.reading.tree import Key, Mapping, locate
from keelmark.rulesets.models import (
    ChartEntry,
    CheckEntry,
    InputEntry,
    LetEntry,
    ParameterEntry,
    PreconditionEntry,
    RemarkEntry,
    RuleFile,
)
from keelmark.rulesets.tables import TableEntry

T = TypeVar("T", covariant=True)
SHIPPED = 0  # the layer of the rules that come with Keelmark; each rule folder adds one


@dataclass(frozen=True, eq=False)
class Edition:
    """One rule file. `layer` is 0 for a shipped one, and one higher for each rule folder."""

    file: File
    layer: int
    written: RuleFile = field(repr=False)
    root: Mapping = field(repr=False)

    @classmethod
    def read(cls, file: File, layer: int) -> "Edition":
        """Read a rule file. Raises InputError with all that is wrong."""
        return cls(file, layer, *read_model(RuleFile, file, Context()))

    @property
    def id(self) -> str:
        """The id of the rule set that this is an edition of."""
        return self.written.id

    @property
    def nearest_day(self) -> date:
        """Today, or else the nearest day on which it is in force."""
        period = self.written.in_force
        return min(max(date.today(), period.start), period.until or date.max)

    def place(self, *keys: Key) -> Place:
        """The file and line of the entry at these keys."""
        return locate(self.root, *keys)

    def __str__(self) -> str:
        return f"{self.id}/{self.written.edition}"


@dataclass(frozen=True)
class Placed(Generic[T]):
    """An entry with the file and keys at which it stands."""

    entry: T
    edition: Edition
    keys: tuple[Key, ...]

    def place(self, *keys: Key) -> Place:
        """The file and line of this entry, or of one inside it."""
        return self.edition.place(*self.keys, *keys)


class Override(NamedTuple):
    """A parameter or `let` of a base that an overlay replaces."""

    name: str
    old: Placed[Any]


class Merged:
    """The entries of a rule set, with its overlays laid over its base.

    `chain` runs from the base to the last overlay. A later entry replaces an earlier one of the same name.
    """

    def __init__(self, chain: tuple[Edition, ...]) -> None:
        self.chain = chain
        self.problems: list[Problem] = []
        self.inputs: dict[str, Placed[InputEntry]] = {}
        self.definitions: dict[str, Placed[ParameterEntry | LetEntry]] = {}
        self.tables: dict[str, Placed[TableEntry]] = {}
        self.preconditions: dict[str, Placed[PreconditionEntry]] = {}
        self.checks: dict[str, Placed[CheckEntry]] = {}
        self.notes: dict[str, Placed[RemarkEntry]] = {}
        self.restrictions: dict[str, Placed[RemarkEntry]] = {}
        self.charts: list[Placed[ChartEntry]] = []
        self.overrides: list[Override] = []
        for edition in chain:
            self._add(edition)

    def inherited(self, key: str) -> Placed[Any] | None:
        """The last value that any file of the chain gives for a top-level key."""
        for edition in reversed(self.chain):
            if (value := getattr(edition.written, key)) is not None:
                return Placed(value, edition, (key,))
        return None

    def _add(self, edition: Edition) -> None:
        written = edition.written
        for key in ("inputs", "tables"):
            getattr(self, key).update({n: Placed(e, edition, (key, n)) for n, e in getattr(written, key).items()})
        for key in ("parameters", "let"):
            for name, entry in getattr(written, key).items():
                placed, old = Placed(entry, edition, (key, name)), self.definitions.get(name)
                if old and old.edition is edition:
                    self.problems.append(Problem(placed.place(), Text("is also a parameter. Give each its own name.")))
                elif old:
                    self.overrides.append(Override(name, old))
                    kept = {"title": entry.title or old.entry.title}
                    placed = Placed(entry.model_copy(update=kept), edition, placed.keys)
                self.definitions[name] = placed
        for key in ("preconditions", "checks", "notes", "restrictions"):
            entries = getattr(self, key)
            for index, entry in enumerate(getattr(written, key)):
                placed, name = Placed(entry, edition, (key, index)), entry.id or f"{key[:-1]}-{len(entries) + 1}"
                if name in entries and entries[name].edition is edition:
                    message = Text(
                        "duplicate id: {name} is used on line {line}. Rename one.",
                        name=quoted(name),
                        line=entries[name].place().line,
                    )
                    self.problems.append(Problem(placed.place("id"), message))
                entries[name] = placed
        if written.charts is not None:
            self.charts = [Placed(chart, edition, ("charts", index)) for index, chart in enumerate(written.charts)]
