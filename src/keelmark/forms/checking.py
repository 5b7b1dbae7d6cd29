"""Reads a form as the record that it stands for, and assesses it. Every fault is traced back to its field."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from keelmark.core.errors import InputError, Problem
from keelmark.core.translation import Language, Text, languages
from keelmark.documents import html
from keelmark.engine.assessment import Assessment
from keelmark.engine.records import read_record
from keelmark.engine.result import plain
from keelmark.facts.exhibits import Plan
from keelmark.facts.record import Record
from keelmark.forms import editing, needs, previews
from keelmark.forms.groups import Group
from keelmark.forms.layout import lay_out, without_indices
from keelmark.forms.report import Fault, Report
from keelmark.forms.state import RECORD, WORD, Form, at, is_word, record_text, tidied
from keelmark.reading.files import File, MemoryFolder, normal_name
from keelmark.reading.model import Context
from keelmark.reading.tree import path_of
from keelmark.rulesets.library import Rules

_BOTH = Text("Give a file or rows here, not both.")
_WORD_AND_MORE = Text("This says no or none, but has figures too. Take one of the two away.")
_VERSIONS = Text("{one} and {other} both count. If they are versions of one file, remove the old one.")
_OUTDATED = Text("Another table has got a later version of this file. If that holds here too, replace it here.")


class Checked(NamedTuple):
    """The form, with what was proposed for its new hulls, and its `Report` in each language."""

    form: Form
    reports: dict[Language, dict[str, Any]]


def check(form: Form, files: Mapping[str, bytes], library: Rules, fresh: Sequence[str], *, assess: bool) -> Checked:
    """Check a form. `fresh` has the paths of the bodies that have just been given a new file."""
    whole = lay_out(form, Report(), library)
    for file in (each for each in whole.groups("file") if each.path in fresh and each.keys[-1] == "hull"):
        reference = at(form.values, file.keys)
        if list(reference) == ["file"]:
            reference |= previews.proposal(File(reference["file"], reference["file"], files[reference["file"]]))
    record, problems, context = _read(form, files)
    report, plans = _on_files(
        form, whole, context, {name: File(name, name, data).sha256 for name, data in files.items()}
    )
    faults = [*_on_form(form, whole), *_placed(problems, report.faults)]
    report = replace(
        report, faults=tuple(dict.fromkeys((*faults, *report.faults))), is_readable=record is not None and not faults
    )
    assessment = None
    if record and report.is_readable and assess:
        try:
            assessment = _assessed(record, library, form.applied)
            report = _with_findings(report, assessment, form)
        except InputError as error:
            report = replace(report, faults=(*_placed(error.problems, ()), *report.faults), is_readable=False)
    return Checked(form, {code: _said(report, plans, assessment, code) for code in languages()})


def _read(form: Form, files: Mapping[str, bytes]) -> tuple[Record | None, Sequence[Problem], Context]:
    """The record or its problems, and what its tables are read with: the axes, the frames and the encoding."""
    contexts = [Context(MemoryFolder(files))]
    own = File(RECORD, RECORD, record_text(form.values).encode())
    try:
        return read_record(own, MemoryFolder(files), lambda _, context: contexts.append(context)), (), contexts[-1]
    except InputError as error:
        return None, error.problems, contexts[-1]


def _on_files(
    form: Form, whole: Group, context: Context, hashes: Mapping[str, str]
) -> tuple[Report, dict[str, Plan | None]]:
    seen, faults, plans = [], list[Fault](), {}
    for holder in whole.groups("table", "body"):
        files = holder.files
        beside = [hashes.get(normal_name(each.title), "") for each in files]
        for file in files:
            reference = tidied(at(form.values, file.keys))
            if file.reader:
                preview, own = previews.of_a_table(file, reference, context, beside)
            else:
                preview, own, plans[file.path] = previews.of_a_body(file, reference, context)
            seen.append(preview)
            faults += [*own, *([Fault(file.path, _OUTDATED)] if reference["file"] in form.outdated else [])]
        if holder.is_of_several and holder.reader and holder.reader.combine:
            faults += previews.together(holder, tidied(at(form.values, holder.keys)), context)
            stems = {editing.stem(name): name for name in sorted({each.title for each in files})}
            for name in (each.title for each in files if stems[editing.stem(each.title)] != each.title):
                faults.append(Fault(holder.path, _VERSIONS.fill(one=name, other=stems[editing.stem(name)])))
    return Report(tuple(faults), tuple(seen)), plans


def _on_form(form: Form, whole: Group) -> Iterator[Fault]:
    for field in whole.inputs():
        if doubt := field.doubt(form.decimal_mark):
            yield Fault(field.path, doubt)
        has_word = field.keys[-1] == WORD and field.value not in ("", "true")
        if has_word and not is_word(tidied(at(form.values, field.keys[:-1]))):
            yield Fault(path_of(*field.keys[:-1]), _WORD_AND_MORE)
    for table in whole.groups("table"):
        if table.is_of_several and table.reader and not table.reader.combine:
            yield Fault(table.path, _BOTH)


def _placed(problems: Sequence[Problem], of_files: Sequence[Fault]) -> Iterator[Fault]:
    """A fault in a file is told in that file's preview already."""
    told = {fault.text for fault in of_files}
    for problem in problems[:100]:
        is_own = problem.place is not None and problem.place.file == RECORD
        if (text := needs.in_form_words(problem.message if is_own else problem.described)) not in told:
            yield Fault(problem.place.path if problem.place and is_own else "", text)


def _assessed(record: Record, library: Rules, applied: Sequence[str]) -> Assessment:
    """By all that applies, and by what was applied for as well. A submitter cannot leave a set out."""
    usual = Assessment(record, library)
    if set(applied) <= {candidate.rules.id for candidate in usual.chosen}:
        return usual
    return Assessment(record, library, list(dict.fromkeys([*applied, *(rules.id for rules in usual.result.rule_sets)])))


def _with_findings(report: Report, assessment: Assessment, form: Form) -> Report:
    asked, faults = needs.of(assessment, form.applied)
    return replace(
        report,
        faults=tuple(dict.fromkeys((*report.faults, *faults))),
        asked=tuple(dict.fromkeys(map(without_indices, asked))),
        running=tuple(candidate.rules.id for candidate in assessment.chosen),
        fitting=tuple(candidate.rules.id for candidate in assessment.candidates if candidate.applies is not False),
        named=assessment.names,
        verdict=assessment.result.verdict,
    )


def _said(
    report: Report, plans: Mapping[str, Plan | None], assessment: Assessment | None, language: Language
) -> dict[str, Any]:
    drawn = (
        replace(each, picture=html.plan_svg(plan, language).decode()) if (plan := plans.get(each.path)) else each
        for each in report.previews
    )
    summary = html.summary(assessment, language) if assessment else ""
    said: dict[str, Any] = plain(replace(report, previews=tuple(drawn), summary=summary), language)
    return said
