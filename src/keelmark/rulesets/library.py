"""All the editions that are installed, in layers: the shipped rules, then each rule folder in turn."""

from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from functools import cache, cached_property
from itertools import combinations
from pathlib import Path

from keelmark.core import storage
from keelmark.core.errors import InputError, Place, Problem, quoted, refusal, suggestion
from keelmark.core.translation import Text, join
from keelmark.reading import tree
from keelmark.reading.files import File, glance, read_file
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.compiler import compile_rules
from keelmark.rulesets.editions import SHIPPED, Edition

MOST_FILES = 1000
MOST_OVERLAYS = 10
_SUFFIXES = (".yaml", ".yml", ".json")


class Rules:
    """The rule sets to judge by. Make one with `load_rules`."""

    def __init__(self, editions: Iterable[Edition]) -> None:
        self.editions = sorted(
            editions, key=lambda edition: (edition.id, edition.layer, edition.written.in_force.start)
        )
        self._by_id: dict[str, list[Edition]] = {}
        for edition in self.editions:
            self._by_id.setdefault(edition.id, []).append(edition)
        self._forced: list[Edition] = []
        self._in_force: dict[tuple[date, date, date], list[tuple[Edition, date]]] = {}
        self._chains: dict[tuple[Edition, date, date], tuple[Edition, ...]] = {}
        self._compiled: dict[tuple[tuple[Edition, ...], bool], RuleSet] = {}

    def __repr__(self) -> str:
        return f"<Rules: {', '.join(self._by_id)}>"

    def forcing(self, editions: Iterable[Edition], others: Iterable[Edition] = ()) -> "Rules":
        """A library in which these editions hold whatever their dates.

        A record may also declare what `others` ask for.
        """
        rules = Rules(self.editions)
        rules._forced = list(editions)
        rules.editions = list(dict.fromkeys([*rules.editions, *others]))
        return rules

    def in_force(self, day: date) -> list[Edition]:
        """The editions that hold on this day. A rule set has one, or else one for each period of keel laying."""
        return list(dict.fromkeys(edition for edition, _ in self.for_vessel(day, date.min, date.max)))

    def for_vessel(self, day: date, earliest: date, latest: date) -> list[tuple[Edition, date]]:
        """The editions that hold on this day for a keel laid between two others, those for the newest ships first.

        Each comes with a day of keel laying for which it holds, and comes once for each period that any set has.
        """
        if (key := (day, earliest, latest)) not in self._in_force:
            keels = [latest, *(last for last in self.keel_periods if earliest <= last < latest)]
            found = ((self._edition(name, day, keel=keel), keel) for name in self._by_id for keel in keels)
            if len(self._in_force) > 1000:  # a desk runs for years
                self._in_force.clear()
            self._in_force[key] = [(edition, keel) for edition, keel in found if edition]
        return self._in_force[key]

    @cached_property
    def keel_periods(self) -> list[date]:
        """The last day of each period of keel laying in which no rule set changes its edition, the latest first."""
        periods = [edition.written.keel_laid for edition in self.editions]
        before = {period.start - timedelta(days=1) for period in periods if period.start > date.min}
        return sorted(before | {period.until for period in periods} | {date.max}, reverse=True)

    def choosable(self, day: date) -> list[Edition]:
        """One edition of each set in force that can be run, which leaves out those that hold only conventions."""
        editions = dict.fromkeys(self.named(edition.id, day) for edition in self.in_force(day))
        return [e for e in editions if self.compiled(e, day, only_applies=True).selection != "conventions"]

    def _edition(self, name: str, day: date, under: int | None = None, *, keel: date) -> Edition | None:
        """The edition in force for this day of keel laying, in the highest layer that has one."""
        for edition in reversed(self._forced if under is None else ()):
            if edition.id == name and edition.is_for(keel):
                return edition
        for edition in reversed(self._by_id.get(name, [])):
            if (
                edition.written.in_force.covers(day)
                and edition.is_for(keel)
                and (under is None or edition.layer < under)
            ):
                return edition
        return None

    def editions_of(self, name: str, place: Place | None = None) -> list[Edition]:
        """Every edition of a rule set. Raises InputError if there is no such set."""
        if name not in self._by_id:
            hint = suggestion(name, self._by_id)
            raise refusal(
                Text(
                    "there is no rule set {name}. {hint} --rules-dir adds a folder of your own.",
                    name=quoted(name),
                    hint=hint,
                ),
                place,
            )
        return self._by_id[name]

    def named(
        self, name: str, day: date, place: Place | None = None, under: int | None = None, keel: date = date.max
    ) -> Edition:
        """The edition of a rule set that holds on this day: for this keel, or else for the newest ships that have one.

        Raises InputError if there is none.
        """
        editions = self.editions_of(name, place)
        for laid in (keel, *self.keel_periods):
            if edition := self._edition(name, day, under, keel=laid):
                return edition
        periods = join(
            "; ", (join(": ", [edition.written.edition, edition.written.in_force.described]) for edition in editions)
        )
        raise refusal(
            Text(
                "no edition of {name} is in force on {day} ({periods}). Check --as-of and `in_force`.",
                name=name,
                day=day,
                periods=periods,
            ),
            place,
        )

    def pinned(self, reference: str, place: Place | None = None, under: int | None = None) -> Edition:
        """The edition that `id/edition` names."""
        name, _, wanted = reference.partition("/")
        editions = {e.written.edition: e for e in self.editions_of(name, place) if under is None or e.layer < under}
        if wanted not in editions:
            raise refusal(
                Text(
                    "{name} has no edition {wanted}. {hint}",
                    name=name,
                    wanted=quoted(wanted),
                    hint=suggestion(wanted, editions),
                ),
                place,
            )
        return editions[wanted]

    def shadowed(self, edition: Edition, day: date, keel: date | None = None) -> Edition | None:
        """The edition of a lower layer that would hold without this one."""
        return self._edition(edition.id, day, edition.layer, keel=keel or edition.written.keel_laid.until)

    def chain(self, edition: Edition, day: date, keel: date | None = None) -> tuple[Edition, ...]:
        """The edition after all that it extends. Extending its own id means the edition that it shadows.

        Without a day of keel laying, the bases are those for the newest ships that the edition is for.
        """
        chain, keel = [edition], keel or edition.written.keel_laid.until
        while reference := chain[0].written.base:
            place = chain[0].place("succeeds" if chain[0].written.succeeds else "extends")
            under = chain[0].layer if reference.partition("/")[0] == chain[0].id else None
            if "/" in reference:
                base = self.pinned(reference, place, None if under is None else under + 1)
            else:
                base = self.named(reference, day, place, under, keel)
            if base in chain or len(chain) > MOST_OVERLAYS:
                circle = " -> ".join(str(link) for link in [*reversed(chain), base])
                raise refusal(
                    Text(
                        "goes in a circle, or over {most_overlays} deep: {circle}. Extend a base.",
                        most_overlays=MOST_OVERLAYS,
                        circle=circle,
                    ),
                    place,
                )
            chain.insert(0, base)
        return tuple(chain)

    def compiled(self, edition: Edition, day: date, keel: date | None = None, *, only_applies: bool = False) -> RuleSet:
        """An edition with all that it extends on this day, ready to run. It is compiled once."""
        period = min(last for last in self.keel_periods if last >= (keel or edition.written.keel_laid.until))
        if (asked := (edition, day, period)) not in self._chains:
            if len(self._chains) > 10_000:
                self._chains.clear()
            self._chains[asked] = self.chain(edition, day, period)
        if (key := (self._chains[asked], only_applies)) not in self._compiled:
            self._compiled[key] = compile_rules(key[0], only_applies=only_applies)
        return self._compiled[key]

    def at_its_time(self, edition: Edition) -> RuleSet:
        """An edition compiled as of today, or else as of the nearest day on which it is in force."""
        return self.compiled(edition, edition.nearest_day)

    def problems(self, editions: Iterable[Edition]) -> list[Problem]:
        """Every fault in these editions, and every clash of names or dates in the library."""
        problems: list[Problem] = []
        for edition in editions:
            try:
                for keel in filter(edition.is_for, self.keel_periods):
                    self.compiled(edition, edition.nearest_day, keel)
            except InputError as error:
                problems += error.problems
        return problems + self._clashes()

    def _clashes(self) -> list[Problem]:
        problems, seen = [], dict[tuple[int, str], Edition]()
        for edition in self.editions:
            if (twin := seen.setdefault((edition.layer, str(edition)), edition)) is not edition:
                message = Text(
                    "{edition} is also in {label}. Give each edition its own name.",
                    edition=edition,
                    label=twin.file.label,
                )
                problems.append(Problem(edition.place("edition"), message))
        for earlier, later in (pair for own in self._by_id.values() for pair in combinations(own, 2)):
            start = later.written.in_force.start
            if earlier.shares_ships_with(later) and earlier.written.in_force.covers(start):
                message = Text(
                    "overlaps {earlier} ({label}) on {start}. End the earlier one with `until`.",
                    earlier=earlier,
                    label=earlier.file.label,
                    start=start,
                )
                problems.append(Problem(later.place("in_force"), message))
        return problems


def rule_files(folder: Path) -> list[File]:
    """The rule files in a folder and in its subfolders. Cases, and the records that they use, lie beside them."""
    if not folder.is_dir():
        raise refusal(
            Text("there is no such folder. Give the folder that holds <id>/<edition>.yaml."), Place(str(folder))
        )
    found = [*folder.glob("*"), *folder.glob("*/*")]
    paths = sorted(
        path
        for path in found
        if path.suffix.lower() in _SUFFIXES
        and path.stem.lower() != "cases"
        and not any(part.startswith((".", "~$", "__MACOSX")) for part in path.relative_to(folder).parts)
    )
    if len(paths) > MOST_FILES:
        raise refusal(
            Text("holds over {most_files} files. Give a folder with rule files only.", most_files=MOST_FILES),
            Place(str(folder)),
        )
    files = (read_file(path, tree.MOST_BYTES) for path in paths)
    named = [
        File(path.relative_to(folder).as_posix(), file.label, file.content)
        for path, file in zip(paths, files, strict=True)
    ]
    if rules := [file for file in named if not is_record(file)]:
        return rules
    raise refusal(Text("holds no rule files. Give the folder that holds <id>/<edition>.yaml."), Place(str(folder)))


def is_record(file: File) -> bool:
    """Whether a file among rule files is a record, such as one that a case uses."""
    content = glance(file.content)
    return b"keelmark-record/" in content and b"keelmark-rules/" not in content


def read_editions(files: Iterable[File], layer: int, problems: list[Problem]) -> list[Edition]:
    """The rule files that can be read. The faults of the others are added to `problems`."""
    editions = []
    for file in files:
        try:
            editions.append(Edition.read(file, layer))
        except InputError as error:
            problems += error.problems
    return editions


@cache
def shipped_rules() -> Rules:
    """The rule sets that come with Keelmark. Each is compiled only when it is needed."""
    return Rules(Edition.read(file, SHIPPED) for file in rule_files(storage.shipped("rules")))


def layered_rules(layers: Sequence[Iterable[File]]) -> Rules:
    """The shipped rules under these layers of files, all of which must be sound."""
    problems: list[Problem] = []
    added = [e for layer, files in enumerate(layers, SHIPPED + 1) for e in read_editions(files, layer, problems)]
    rules = Rules([*shipped_rules().editions, *added])
    if problems := problems + rules.problems(added):
        raise InputError(problems)
    return rules


def rules_in(folders: Sequence[Path]) -> Rules:
    """The shipped rules with these folders laid over them, each over the one before."""
    return layered_rules([rule_files(folder) for folder in folders]) if folders else shipped_rules()
