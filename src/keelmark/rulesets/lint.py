"""Warns of what is allowed in a rule file, but is probably a mistake."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import timedelta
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
    """Each unused entry, missing citation and gap between editions."""
    for edition in editions:
        with suppress(InputError):  # reported as an error
            yield from _unused(library.at_its_time(edition))
        for index, check in enumerate(edition.written.checks):
            if check.cite is None and check.provenance != "ours":
                message = Text("has no citation. Give its article under `cite`, or mark it `provenance: ours`.")
                yield Problem(edition.place("checks", index), message)
    for earlier, later in pairwise(edition for edition in library.editions if edition in editions):
        end, start = earlier.written.in_force.until, later.written.in_force.start
        if (earlier.id, earlier.layer) == (later.id, later.layer) and end and start - end > timedelta(days=1):
            gap = Text("{start} to {end}", start=end + timedelta(days=1), end=start - timedelta(days=1))
            yield Problem(
                later.place("in_force"),
                Text("leaves a gap after {earlier}: no edition holds from {gap}. Close it.", earlier=earlier, gap=gap),
            )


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
            if prefix + name not in rules.used:
                yield Problem(edition.place(key, name), Text("is unused. Use it in a formula, or remove it."))
