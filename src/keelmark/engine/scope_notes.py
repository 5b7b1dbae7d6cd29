"""Notes on what an assessment did and did not cover. They go on a certificate's first page."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.engine.declarations import declared_keys
from keelmark.engine.result import Note
from keelmark.engine.run import Run
from keelmark.engine.selection import Candidate
from keelmark.facts.base import Dossier
from keelmark.facts.catalogue import catalogue
from keelmark.facts.parts import Part
from keelmark.facts.sections import VESSEL
from keelmark.rulesets.editions import Edition

_OUT_OF_SCOPE = Text("{id} was run because it was named; by its own terms it does not apply to this vessel.")
_SCOPE_UNKNOWN = Text("{id} was run because it was named; whether it applies to this vessel is not known. {reason}")
_IGNORED = Text("The record's `{section}` is not assessed: no rule set for it applies to this vessel.")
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


def on_unassessed(dossier: Dossier, candidates: Sequence[Candidate], judged: Collection[type]) -> Iterator[Note]:
    """A note for each section of the record that no rule set judges, and one for such declarations.

    `judged` has the kinds of part of which some were judged.
    """
    concerned = [candidate.rules for candidate in candidates if candidate.chosen or candidate.why_not_assessed]
    if unused := dossier.shared(declared_keys).difference(*(rules.inputs for rules in concerned)):
        yield Note(None, None, _UNUSED.fill(names=", ".join(sorted(unused))))
    judging = (c.rules for c in candidates if c.rules in concerned and (c.chosen or not c.rules.judges_only_parts))
    covered = {VESSEL, *(rules.subject for rules in judging)}
    for kind in catalogue().kinds.values():
        if issubclass(kind, Part):
            is_told = any(c.rules.part == kind.kind and c.why_not_assessed for c in candidates)
            keys = None if is_told or kind in judged else kind.material(dossier, generated=True)
        else:
            keys = kind.listed_at if kind.kind not in covered and dossier.subjects(kind) else None
        if keys:
            yield Note(None, None, _IGNORED.fill(section=".".join(keys)))
