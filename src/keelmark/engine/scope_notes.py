"""Notes on what an assessment did and did not cover. They go on a certificate's first page."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from keelmark.core.errors import InputError, first_few
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown
from keelmark.engine.declarations import declared_keys
from keelmark.engine.result import CheckResult, Note, Verdict
from keelmark.engine.run import Run
from keelmark.engine.selection import Candidate
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import catalogue
from keelmark.facts.parts import Part
from keelmark.facts.sections import VESSEL
from keelmark.rulesets.editions import Edition

_OUT_OF_SCOPE = Text("{id} was run because it was named; by its own terms it does not apply to this vessel.")
_SCOPE_UNKNOWN = Text("{id} was run because it was named; whether it applies to this vessel is not known. {reason}")
_IGNORED = Text("The record's `{section}` is not assessed: no rule set for it applies to this vessel.")
_NOT_JUDGED = Text("The record's `{section}` is not assessed: no check that was made uses it.")
_NO_CHECK_ON = Text("{kind}: no check was made on {names}.")
_LEFT_OUT = {
    "fail": Text("left out by the choice of rule sets, and NOT MET on these data. It fails: {checks}"),
    "undetermined": Text("left out by the choice of rule sets, and not shown to be met. It is undetermined: {checks}"),
}
_RECALLED = Text("In {id}, these figures are recalled and have not been read in the source: {names}.")
_NOT_READ = {
    "predecessor": Text(
        "Figures of {ids} were not read in the text in force, but in the text that it replaced. They await comparison."
    ),
    "secondary": Text("Figures of {ids} were not read in the text in force, but come from secondary sources."),
}
_UNUSED = Text("These declarations are not assessed, since no rule set that applies asks for them: {names}.")
_EVERY_EDITION = Text("vessel.keel_laid does not show which edition of {id} holds, so each must be met.")
_SHADOWS = Text("{file} from a rule folder shadows {shadowed}, which would otherwise hold.")


def on_choice(candidate: Candidate, shadowing: Sequence[tuple[Edition, Edition]]) -> Iterator[Note]:
    """Notes on a rule set that shadows another, or that was named although it may not apply."""
    # Also for a set that is not run: shadowing is a way to make a set not apply.
    for edition, lower in shadowing:
        yield Note(edition.id, None, _SHADOWS.fill(file=edition.file.name, shadowed=lower))
    name = candidate.rules.id
    if candidate.named and candidate.applies is False:
        yield Note(name, None, _OUT_OF_SCOPE.fill(id=name))
    elif candidate.named and isinstance(candidate.applies, Unknown):
        yield Note(name, None, _SCOPE_UNKNOWN.fill(id=name, reason=candidate.applies.reason))


def on_editions(chosen: Sequence[Candidate]) -> Iterator[Note]:
    """A note for each rule set of which several editions were run."""
    counts = Counter(candidate.rules.id for candidate in chosen)
    return (Note(name, None, _EVERY_EDITION.fill(id=name)) for name, count in counts.items() if count > 1)


def on_provenance(runs: Sequence[Run]) -> Iterator[Note]:
    """Notes on the rule sets whose checks used figures that were not read in the text in force."""
    for provenance, text in _NOT_READ.items():
        if ids := dict.fromkeys(run.rules.id for run in runs if run.marked(provenance)):
            yield Note(None, None, text.fill(ids=", ".join(ids)))
    for run in runs:
        if recalled := run.marked("recalled"):
            yield Note(run.rules.id, None, _RECALLED.fill(id=run.rules.id, names=", ".join(recalled)))


def on_unmet(checks: Sequence[CheckResult]) -> tuple[Verdict, Text] | None:
    """The verdict of a set that was left out, with the checks that cause it. None if none fails or is undetermined."""
    for verdict in ("fail", "undetermined"):
        if titles := list(dict.fromkeys(check.title for check in checks if check.verdict == verdict)):
            return verdict, _LEFT_OUT[verdict].fill(checks=join("; ", first_few(titles, 3)))
    return None


def on_unreadable(error: InputError) -> Text:
    """Why the sets that were left out cannot be judged at all."""
    fault = error.problems[0]
    return _LEFT_OUT["undetermined"].fill(checks=Text("{path} cannot be read", path=fault.place and fault.place.path))


def on_unused(dossier: Dossier, judged: Sequence[Facts[Any]]) -> dict[str, Note]:
    """By its path, a note for each section that no check has used. `judged` are the subjects that had a check."""
    sources = (other for each in judged for other in (*each.relies_on(), *(lender for lender, _ in each.borrows())))
    used, notes = {*judged, *sources}, dict[str, Note]()
    if not used:  # the verdict says so already
        return notes
    for kind in catalogue().kinds.values():
        subjects = [] if issubclass(kind, Part) or kind.kind == VESSEL else dossier.subjects(kind)
        path, idle = ".".join(kind.listed_at), [subject.name for subject in subjects if subject not in used]
        if len(idle) < len(subjects):
            text = _NO_CHECK_ON.fill(kind=kind.title, names="; ".join(first_few(idle, 10)))
            notes |= {path: Note(None, None, text)} if idle else {}
        elif idle or (kind.listed_at[1:] and not subjects and dossier.contents.has(kind.listed_at[0])):
            notes[path] = Note(None, None, _NOT_JUDGED.fill(section=path if idle else kind.listed_at[0]))
    for key in filter(dossier.contents.has, catalogue().shared_sections):
        if not any(subject.uses(key) for subject in used):
            notes[key] = Note(None, None, _NOT_JUDGED.fill(section=key))
    return notes


def on_unassessed(
    dossier: Dossier, candidates: Sequence[Candidate], judged: Collection[type]
) -> Iterator[tuple[str, Note]]:
    """A note for each section of the record that no rule set judges, and one for such declarations; each by its path.

    `judged` has the kinds of part of which some were judged.
    """
    concerned = [candidate.rules for candidate in candidates if candidate.chosen or candidate.why_not_assessed]
    if unused := dossier.shared(declared_keys).difference(*(rules.inputs for rules in concerned)):
        yield "declarations", Note(None, None, _UNUSED.fill(names=", ".join(sorted(unused))))
    judging = (c.rules for c in candidates if c.rules in concerned and (c.chosen or not c.rules.judges_only_parts))
    covered = {VESSEL, *(rules.subject for rules in judging)}
    for kind in catalogue().kinds.values():
        if issubclass(kind, Part):
            is_told = any(c.rules.part == kind.kind and c.why_not_assessed for c in candidates)
            keys = None if is_told or kind in judged else kind.material(dossier, generated=True)
        else:
            keys = kind.listed_at if kind.kind not in covered and dossier.subjects(kind) else None
        if keys:
            yield ".".join(keys), Note(None, None, _IGNORED.fill(section=".".join(keys)))
