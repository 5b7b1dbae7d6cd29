"""One rule file as read, and a rule set's entries after its overlays are laid over its base."""

from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Generic, NamedTuple, TypeVar

from keelmark.core.errors import Place, Problem, quoted
from keelmark.core.translation import Text
from keelmark.formula.types import Type
from keelmark.reading.files import File
from keelmark.reading.model import Context, read_model
from keelmark.reading.tree import Key, Mapping, locate
from keelmark.rulesets.damages import BreachEntry, formulas_in
from keelmark.rulesets.models import (
    ChartEntry,
    CheckEntry,
    InputEntry,
    LetEntry,
    OmissionEntry,
    ParameterEntry,
    PreconditionEntry,
    PrescribedEntry,
    RemarkEntry,
    RuleFile,
)
from keelmark.rulesets.tables import TableEntry

T = TypeVar("T", covariant=True)
_LISTS = "preconditions", "checks", "notes", "restrictions", "not_assessed", "prescribed"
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

    def is_for(self, keel_laid: date) -> bool:
        """Whether it holds for a vessel whose keel was laid on this day."""
        return self.written.keel_laid.start <= keel_laid <= self.written.keel_laid.until

    def shares_ships_with(self, other: "Edition") -> bool:
        """Whether both are editions of one set in one layer, and hold for some of the same days of keel laying."""
        first = max(edition.written.keel_laid.start for edition in (self, other))
        return (self.id, self.layer) == (other.id, other.layer) and self.is_for(first) and other.is_for(first)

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
        self.not_assessed: dict[str, Placed[OmissionEntry]] = {}
        self.prescribed: dict[str, Placed[PrescribedEntry]] = {}
        self.breaches: dict[str, Placed[BreachEntry]] = {}
        self.flooding: dict[str, Placed[tuple[str, Type]]] = {}  # the other formulas under `damages`, by their keys
        self.charts: list[Placed[ChartEntry]] = []
        self.overrides: list[Override] = []
        self.renamed: dict[str, dict[str, str]] = {}  # by file: the names that mean another entry there
        for edition in chain:
            self._add(edition)

    def inherited(self, key: str) -> Placed[Any] | None:
        """The last value that any file of the chain gives for a top-level key."""
        for edition in reversed(self.chain):
            if (value := getattr(edition.written, key)) is not None:
                return Placed(value, edition, (key,))
        return None

    def _take_over(self, edition: Edition) -> None:
        """What was read in the base's text has not been read in that of its successor, whose articles may differ."""
        written, cited = edition.written, set[str | None]()
        groups: list[dict[str, Placed[Any]]] = [self.definitions, self.tables, self.preconditions, self.checks]
        for entries in (*groups, self.prescribed, self.breaches):
            for name, placed in entries.items():
                cited.add(cite := getattr(placed.entry, "cite", None))
                changes = {"cite": written.renumbered[cite]} if cite in written.renumbered else {}
                if written.succeeds and getattr(placed.entry, "provenance", None) == "read":
                    changes["provenance"] = "predecessor"
                entries[name] = replace(placed, entry=placed.entry.model_copy(update=changes)) if changes else placed
        message = Text("no check of the base cites this. Correct it, or remove it.")
        if written.base is None or "/" in written.base:  # a base that is not pinned may change its numbers itself
            self.problems += [
                Problem(edition.place("renumbered", c), message) for c in written.renumbered.keys() - cited
            ]

    def _set_aside(self, edition: Edition) -> None:
        """An overlay may be older than a name in its base. Its own entry of that name must not change the base."""
        written, bases = edition.written, self.chain[: self.chain.index(edition)]
        internal = {name for base in bases for name in base.written.internal}
        groups: list[dict[str, Placed[Any]]] = [self.definitions, self.tables]
        for name in sorted(internal & {*written.parameters, *written.let, *written.tables}):
            for entries in (entries for entries in groups if name in entries):
                if name not in entries[name].edition.written.internal:
                    continue  # it is an earlier overlay's own
                entries[f"base_{name}"] = entries.pop(name)
                for base in bases:
                    self.renamed.setdefault(base.file.label, {})[name] = f"base_{name}"

    def _add(self, edition: Edition) -> None:
        written = edition.written
        self._set_aside(edition)
        if written.succeeds or written.renumbered:
            self._take_over(edition)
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
        lists: dict[tuple[str, ...], Any] = {(key,): getattr(written, key) for key in _LISTS}
        if written.damages:
            lists["damages", "breaches"] = written.damages.breaches
            for keys, text, wanted in formulas_in(written.damages):
                self.flooding[".".join(keys)] = Placed((text, wanted), edition, ("damages", *keys))
        for keys, listed in lists.items():
            entries = getattr(self, keys[-1])
            for index, entry in enumerate(listed):
                placed, name = Placed(entry, edition, (*keys, index)), entry.id or f"{keys[0][:-1]}-{len(entries) + 1}"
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
