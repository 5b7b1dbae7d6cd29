"""What is not wrong in a rule file, but is probably not meant."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import timedelta
from itertools import pairwise

from keelmark.errors import InputError, Problem
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.editions import Edition
from keelmark.rulesets.library import Rules


def warnings(library: Rules, editions: Sequence[Edition]) -> Iterator[Problem]:
    for edition in editions:
        with suppress(InputError):  # reported as an error
            yield from _unused(library.at_its_time(edition))
        for index, check in enumerate(edition.written.checks):
            if check.cite is None and check.provenance != "ours":
                message = "has no citation. Give its article under `cite`, or mark it `provenance: ours`."
                yield Problem(edition.place("checks", index), message)
    for earlier, later in pairwise(edition for edition in library.editions if edition in editions):
        end, start = earlier.written.in_force.until, later.written.in_force.start
        if (earlier.id, earlier.layer) == (later.id, later.layer) and end and start - end > timedelta(days=1):
            gap = f"{end + timedelta(days=1)} to {start - timedelta(days=1)}"
            yield Problem(
                later.place("in_force"), f"leaves a gap after {earlier}: no edition holds from {gap}. Close it."
            )


def _unused(rules: RuleSet) -> Iterator[Problem]:
    edition = rules.edition
    for key, prefix in (("parameters", ""), ("tables", ""), ("inputs", "declared.")):
        for name in getattr(edition.written, key):
            if prefix + name not in rules.used:
                yield Problem(edition.place(key, name), "is unused. Use it in a formula, or remove it.")
