"""The subjects that rule sets prescribe, such as the arrival in ballast, and which of them a record lacks."""

from collections.abc import Iterator, Sequence
from typing import Any

from keelmark.core.errors import InputError, Problem, quoted, suggestion
from keelmark.core.translation import Text, join
from keelmark.engine.remarks import filled
from keelmark.engine.result import Note
from keelmark.engine.run import Run
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import catalogue
from keelmark.rulesets.editions import Edition

_MISSING = Text("{kind}: the rules also prescribe these, and the record marks none as such (`prescribed`): {names}.")
_UNFIT = Text("{name} is marked as {id}, but does not count as that: its load does not fit “{text}”.")


def claims(dossier: Dossier) -> dict[Facts[Any], str]:
    """Each subject that says which prescribed one it is."""
    subjects = (subject for kind in catalogue().kinds.values() for subject in dossier.subjects(kind))
    return {subject: claim for subject in subjects if (claim := getattr(subject.section, "prescribed", None))}


def check_claims(dossier: Dossier, editions: Sequence[Edition]) -> None:
    """Refuse a claim to be a subject that no rule set prescribes."""
    problems = []
    for subject, claim in dossier.shared(claims).items():
        if claim not in (known := {entry.id for edition in editions for entry in edition.written.prescribed}):
            message = Text("no rule set prescribes {name}. {hint}", name=quoted(claim), hint=suggestion(claim, known))
            problems.append(Problem(dossier.record.place(*subject.keys, "prescribed"), message))
    if problems:
        raise InputError(problems)


def on_missing(dossier: Dossier, runs: Sequence[tuple[Facts[Any], Run]]) -> Iterator[Note]:
    """A note for each kind of subject of which prescribed ones are missing, and for each claim that is not true.

    One is prescribed if its `when` may hold for any subject. A claim is believed unless its `require` is false.
    """
    claimed, wanted = dossier.shared(claims), dict[Text, dict[str, Text]]()
    unfit: dict[Facts[Any], Note] = {}
    for subject, run in runs:
        for entry in run.rules.prescribed if run.is_whole else ():
            scope = run.scopes[0]
            if scope.holds(entry.when) is not False:
                wanted.setdefault(subject.title, {}).setdefault(entry.id, filled(entry, scope))
            if claimed.get(subject) == entry.id and scope.holds(entry.require) is False:
                text = _UNFIT.fill(name=quoted(subject.name), id=entry.id, text=filled(entry, scope))
                unfit[subject] = Note(run.rules.id, None, text)
    present = {(subject.title, claim) for subject, claim in claimed.items() if subject not in unfit}
    for kind, entries in wanted.items():
        names = [join("", [text, f" ({name})"]) for name, text in entries.items() if (kind, name) not in present]
        yield from [Note(None, None, _MISSING.fill(kind=kind, names=join("; ", names)))] if names else ()
    yield from unfit.values()
