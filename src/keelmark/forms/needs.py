"""What a form asks, which follows from assessing it.

A field is needed if some check is undetermined for the lack of it. So a new rule set gets its form without any code.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from keelmark.core.translation import ENGLISH, Language, Text, made_by, say
from keelmark.core.unknowns import Unknown
from keelmark.engine.assessment import Assessment
from keelmark.facts.catalogue import catalogue
from keelmark.forms.layout import without_indices
from keelmark.forms.report import Fault
from keelmark.forms.state import RECORD
from keelmark.reading import tree
from keelmark.reading.model import title_at

_PATH = re.compile(r"(?<![\w./-])[a-z_]+(?:\[\d+\]|\.[a-z_0-9]+)*")
_LINE = re.compile(rf"{re.escape(RECORD)}:(\d+)")
_WITH_THE_FILE = Text("(see the fields under the file's name)")


def of(assessment: Assessment, applied: Sequence[str]) -> tuple[list[str], list[Fault]]:
    """The paths of the fields to ask, and what to say beside them."""
    doubts = list(_doubts(assessment))
    if not assessment.names and any(isinstance(candidate.applies, Unknown) for candidate in assessment.chosen):
        # A set does not run until it is known to apply, but its questions need not wait for that.
        doubts += _doubts(Assessment(assessment.record, assessment.library, applied))
    by_line = dict(_lines(assessment.record.root))
    lacking = dict.fromkeys(text for doubt in doubts for text in doubt.missing)
    asked = [*(path for text in lacking for path in _paths(text)), *_read_by(assessment, applied)]
    faults = list({fault.path: fault for text in reversed(lacking) for fault in [_lacking(text, by_line)]}.values())
    for text in dict.fromkeys(text for doubt in doubts for text in doubt.obstacles):
        faults += [Fault(path, in_form_words(text)) for path in _cited(text, by_line)]
        asked += [path for path in _paths(text) if "." in path]
    explained = assessment.record.contents.explanations or {}
    for finding in (each for subject in assessment.subjects for each in assessment.screening.on(subject)):
        if finding.guard.explainable and finding.guard.id not in explained:
            asked.append(f"explanations.{finding.guard.id}")
            why = Text("Only if this is really so, say why: {what}", what=in_form_words(finding.clash.what))
            faults.append(Fault(asked[-1], why))
    return asked, faults


def _doubts(assessment: Assessment) -> Iterator[Unknown]:
    for candidate in assessment.chosen:
        if isinstance(candidate.applies, Unknown):
            yield candidate.applies
        if not candidate.subjects:
            yield candidate.lacking
    for run in assessment.telling_runs:
        yield from (judgement.doubt for judgement in run.judgements if judgement.doubt is not None)


def _read_by(assessment: Assessment, applied: Sequence[str]) -> Iterator[str]:
    """The fields that these sets' formulas name. Not those of a ship afloat, which other sources can stand in for."""
    kinds = catalogue().kinds
    for candidate in (each for each in assessment.chosen if each.rules.id in applied):
        for space, _, name in (dotted.partition(".") for dotted in sorted(candidate.rules.used)):
            if (kind := kinds.get(space)) and not kind.is_afloat and name in kind.model.model_fields:
                yield ".".join((*kind.listed_at, name))


def _title(path: str) -> Text | None:
    return title_at(catalogue().record_model, without_indices(path).split("."))


def _paths(text: str) -> list[str]:
    return [path for path in dict.fromkeys(_PATH.findall(text)) if _title(path)]


def _cited(text: str, by_line: Mapping[int, str]) -> list[str]:
    return [by_line[int(line)] for line in _LINE.findall(text) if int(line) in by_line]


def _lacking(text: str, by_line: Mapping[int, str]) -> Fault:
    """At the row that the text cites, or else at the first field that it names. Any others are alternatives."""
    paths = [path.rpartition(".")[0] for path in _cited(text, by_line)] or _paths(text) or [""]
    if text == paths[0]:
        return Fault(paths[0], Text("This is needed."), lacking=True)
    return Fault(paths[0], Text("Needed: {what}.", what=in_form_words(text)), lacking=True)


def _lines(node: Any) -> Iterator[tuple[int, str]]:
    """The path at each line of the record. Of several on one line, the deepest comes last."""
    if isinstance(node, tree.Mapping | tree.Sequence):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            place = node.place_of(key)
            yield place.line or 0, place.path
            yield from _lines(child)


def in_form_words(text: str) -> Text:
    """A message with each field under its title, and without the lines of a record that the submitter never sees."""
    return made_by(_with_titles(ENGLISH, text), _with_titles, text)


def _with_titles(language: Language, text: str) -> str:
    said = re.sub(rf" \((?:{_LINE.pattern}(?:, )?)+\)", "", say(text, language))
    said = re.sub(r"\{file: [^{}]*(?:\{[^{}]*\})?\}", lambda _: say(_WITH_THE_FILE, language), said)
    for path in sorted(_paths(text), key=len, reverse=True):
        if "." in path and not path.startswith("declarations."):
            title = say(_title(path), language)
            said = said.replace(f"{path} ({title})", path).replace(path, f"“{title}”")
    return said
