"""Finds the rule files that an author names on the command line: a folder, a file, an id, or id/edition."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from keelmark.core.errors import InputError, Problem, refusal
from keelmark.core.translation import Text
from keelmark.reading import tree
from keelmark.reading.files import read_file
from keelmark.rulesets.editions import SHIPPED, Edition
from keelmark.rulesets.library import Rules, read_editions, rule_files, rules_in, shipped_rules


class Draft(NamedTuple):
    """The `editions` that were named, and the library in which they stand."""

    library: Rules
    editions: list[Edition]

    def latest(self, keel: date) -> dict[str, Edition]:
        """Of the editions that were named, the latest of each rule set for this day of keel laying."""
        editions = sorted(self.editions, key=lambda edition: edition.written.in_force.start)
        return {edition.id: edition for edition in editions if edition.is_for(keel)}

    @property
    def all_latest(self) -> list[Edition]:
        """The same for every period of keel laying."""
        return list(dict.fromkeys(e for keel in self.library.keel_periods for e in self.latest(keel).values()))


def read_draft(reference: str, folders: Sequence[Path], day: date, problems: list[Problem]) -> Draft:
    """The editions that a folder, a file or an id stands for, on top of the installed rules.

    What is wrong with the named files is added to `problems`.
    """
    base, path = rules_in(folders), Path(reference)
    if reference == "shipped" and not path.exists():
        return Draft(base, shipped_rules().editions)
    if not path.exists():
        if path.suffix in (".yaml", ".yml", ".json") or reference.count("/") > 1 or reference.startswith((".", "/")):
            raise refusal(Text("there is no file or folder {reference}. Check the name.", reference=reference))
        return Draft(base, [base.pinned(reference) if "/" in reference else base.named(reference, day)])
    files = rule_files(path) if path.is_dir() else [read_file(path, tree.MOST_BYTES)]
    # A file that is installed already, as when the shipped folder is named, must not shadow itself.
    installed = {Path(edition.file.label).resolve(): edition for edition in base.editions}
    known = [installed[place] for file in files if (place := Path(file.label).resolve()) in installed]
    fresh = [file for file in files if Path(file.label).resolve() not in installed]
    added = read_editions(fresh, SHIPPED + len(folders) + 1, problems)
    return Draft(Rules([*base.editions, *added]), known + added)


def sound_draft(reference: str, folders: Sequence[Path], day: date) -> Draft:
    """As `read_draft`, but raises InputError if anything is wrong with the files."""
    problems: list[Problem] = []
    draft = read_draft(reference, folders, day, problems)
    if problems := problems + draft.library.problems(draft.editions):
        raise InputError(problems)
    return draft
