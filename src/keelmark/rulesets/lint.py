"""Warns of what is allowed in a rule file, but is probably a mistake."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from itertools import islice, pairwise
from pathlib import Path

from keelmark.core.errors import InputError, Place, Problem
from keelmark.core.translation import Text
from keelmark.reading.files import glance, read_file
from keelmark.reading.tree import MOST_BYTES
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.editions import Edition
from keelmark.rulesets.library import MOST_FILES, Rules


def warnings(library: Rules, editions: Sequence[Edition]) -> Iterator[Problem]:
    """Each unused entry, missing citation or sign, gap between editions, and replacement of no check."""
    for edition in editions:
        with suppress(InputError):  # reported as an error
            yield from _unused(library.at_its_time(edition))
            yield from _replaced_in_vain(library, edition)
        yield from _ships_left_out(library, edition)
        for index, check in enumerate(edition.written.checks):
            if check.cite is None and check.provenance != "ours":
                message = Text("has no citation. Give its article under `cite`, or mark it `provenance: ours`.")
                yield Problem(edition.place("checks", index), message)
            if re.fullmatch(r"\w+\.list", check.value or "") and check.at_least is None:
                message = Text("a list to port is negative, and would always pass. Write abs({value}).")
                yield Problem(edition.place("checks", index), message.fill(value=check.value))
    for earlier, later in pairwise(edition for edition in library.editions if edition in editions):
        end, start = earlier.written.in_force.until, later.written.in_force.start
        if earlier.shares_ships_with(later) and end and start - end > timedelta(days=1):
            gap = Text("{start} to {end}", start=end + timedelta(days=1), end=start - timedelta(days=1))
            yield Problem(
                later.place("in_force"),
                Text("leaves a gap after {earlier}: no edition holds from {gap}. Close it.", earlier=earlier, gap=gap),
            )


def _replaced_in_vain(library: Rules, edition: Edition) -> Iterator[Problem]:
    for index, entry in enumerate(edition.written.replaces or ()):
        others = (library.at_its_time(other) for other in library.editions if other.id == entry.rule_set)
        own = library.at_its_time(edition)
        known = {
            check.id
            for rules in others
            for check in rules.checks
            if rules.id != own.id and check.subject in (own.subject, rules.part) and rules.subject == own.subject
        }
        for name in (name for name in entry.checks if name not in known):
            message = Text(
                "{id} has no check {name} for the same subject, so nothing is replaced. Correct it.",
                id=entry.rule_set,
                name=name,
            )
            yield Problem(edition.place("replaces", index), message)


def _ships_left_out(library: Rules, edition: Edition) -> Iterator[Problem]:
    period = edition.written.keel_laid
    for end, step in ((period.start, -1), (period.until, 1)):
        if end not in (date.min, date.max):
            keel = end + timedelta(days=step)
            if all(other.id != edition.id for other, _ in library.for_vessel(edition.nearest_day, keel, keel)):
                message = Text("no edition holds for a keel laid on {day}. Add one, or use `applies`.", day=keel)
                yield Problem(edition.place("keel_laid"), message)


def unread(folder: Path, editions: Sequence[Edition]) -> Iterator[Problem]:
    """Each rule file that would be passed over in silence, because it lies too deep or was saved as .txt."""
    read = {Path(edition.file.label).resolve() for edition in editions}
    for path in islice(folder.rglob("*"), MOST_FILES) if folder.is_dir() else ():
        if path.suffix.lower() in (".yaml", ".yml", ".json", ".txt") and path.resolve() not in read:
            with suppress(InputError):
                if b"keelmark-rules/" in glance(read_file(path, MOST_BYTES).content):
                    yield Problem(
                        Place(str(path)), Text("is not read. Save it as {folder}/<id>/<edition>.yaml.", folder=folder)
                    )


def _unused(rules: RuleSet) -> Iterator[Problem]:
    edition = rules.edition
    for key, prefix in (("parameters", ""), ("tables", ""), ("inputs", "declared.")):
        for name in getattr(edition.written, key):
            if rules.used.isdisjoint((prefix + name, f"submitted.{name}")):
                yield Problem(edition.place(key, name), Text("is unused. Use it in a formula, or remove it."))
