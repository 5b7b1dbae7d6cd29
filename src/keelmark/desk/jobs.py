"""What the desk's worker processes do. They call the library on bytes, and know nothing of Django."""

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from cryptography import x509

from keelmark.certificates.issuing import Signatory, Terms, preview, unsigned
from keelmark.certificates.outcomes import Certificate
from keelmark.certificates.verifying import verify_pdf
from keelmark.core.errors import InputError, KeelmarkError, Place, Problem, refusal
from keelmark.core.translation import ENGLISH, Language, Text, join, languages, say, text_of, translations
from keelmark.desk import changes
from keelmark.desk.uploads import Files
from keelmark.documents import html, pdf
from keelmark.documents.annex import Annex
from keelmark.documents.authority import Authority
from keelmark.engine.assessment import Assessment
from keelmark.engine.case_runner import run_cases
from keelmark.engine.impact import ComparedRules, impact
from keelmark.engine.records import read_record
from keelmark.engine.result import plain
from keelmark.facts.record import Record
from keelmark.forms.checking import Checked, check
from keelmark.forms.state import Form, values_in
from keelmark.reading import tree
from keelmark.reading.encoding import decode
from keelmark.reading.files import File, MemoryFolder
from keelmark.rulesets import lint
from keelmark.rulesets.amendment_warnings import amendment_warnings
from keelmark.rulesets.library import Rules, layered_rules, read_editions, rule_files, shipped_rules
from keelmark.signing.examine import Trust, examine

Layers = Sequence[Files]
Particulars = dict[str, tuple[Text, Text]]
_REVIEWED = ("verdict", "engine", "inputs", "rule_files", "rule_sets", "not_assessed", "restrictions", "checks")
# Once, in the process that the workers start from.
shipped_rules()
pdf.preload()
for _code in languages():
    translations(_code)


class Case(NamedTuple):
    """A revision, the rule sets that were chosen for it, and those that were `tried` on its submission before."""

    record: str
    files: Files
    named: Sequence[str]
    tried: Sequence[str] = ()

    def assessed(self, layers: Layers) -> Assessment:
        """Its assessment under these layers of rules."""
        return Assessment(self.read(), rules_of(layers), self.named, searches=True, tried=self.tried)

    def read(self) -> Record:
        """The record, read from its files in memory."""
        return read_record(self.own_file(), MemoryFolder(self.files))

    def own_file(self) -> File:
        """The record's own file."""
        return MemoryFolder(self.files).open(self.record, tree.MOST_BYTES)


def rules_of(layers: Layers) -> Rules:
    """The shipped rules with these layers of uploaded files laid over them."""
    return layered_rules([[File(name, name, content) for name, content in layer.items()] for layer in layers])


@dataclass
class Assessed:
    """Either a result with its pages in each language, or the problems for which the record is refused."""

    result: dict[str, Any] | None = None
    pages: dict[str, str] = field(default_factory=dict)
    summaries: dict[str, str] = field(default_factory=dict)
    changes: dict[str, Any] = field(default_factory=dict)
    problems: list[dict[str, Any]] = field(default_factory=list)


def assess(case: Case, layers: Layers, earlier: Case | None = None) -> Assessed:
    """Assess a revision, and write in every language its findings and how it differs from an earlier one."""
    try:
        assessment = case.assessed(layers)
        found = Assessed(assessment.result.to_dict())
        differences = earlier and changes.between(earlier.record, earlier.files, assessment)
        for code in languages():
            annex = Annex(assessment, code)
            found.summaries[code] = html.summary(assessment, code, annex)
            found.pages[code] = html.findings(assessment, code, annex)
            found.changes |= {} if differences is None else {code: plain(tuple(differences), code)}
        return found
    except InputError as error:
        return Assessed(problems=told(error.problems, case.files))


def told(problems: Sequence[Problem], files: Files) -> list[dict[str, Any]]:
    """Each problem with the line that it is about."""
    texts: dict[str, list[str]] = {}

    def line_of(place: Place) -> str:
        if place.line is None or len(files.get(place.file, b"")) not in range(1, tree.MOST_BYTES):
            return ""
        try:
            texts.setdefault(place.file, decode(File(place.file, place.file, files[place.file]), []).split("\n"))
        except InputError:
            return ""
        return "".join(texts[place.file][place.line - 1 : place.line])[:200]

    places = (problem.place or Place("") for problem in problems[:50])
    return [
        {
            "file": place.file,
            "line": place.line,
            "path": place.path,
            "message": problem.message,
            "text": problem.excerpt or line_of(place),
            "translations": {
                code: {"message": say(problem.message, code), "title": say(place.title or "", code)}
                for code in languages()[1:]
            },
        }
        for problem, place in zip(problems, places, strict=False)
    ]


class ChangedError(KeelmarkError):
    """Raised when today's assessment is not the one that the surveyor reviewed."""


def _as_reviewed(case: Case, layers: Layers, reviewed: dict[str, Any]) -> Assessment:
    assessment = case.assessed(layers)
    now = assessment.result.to_dict()
    if any(now[key] != reviewed[key] for key in _REVIEWED):
        raise ChangedError
    return assessment


def unsigned_certificate(
    case: Case, layers: Layers, reviewed: dict[str, Any], authority: Authority, signatory: Signatory, terms: Terms
) -> tuple[Certificate, bytes, Particulars]:
    """The unsigned certificate of a revision. Raises ChangedError unless the result is still the reviewed one."""
    assessment = _as_reviewed(case, layers, reviewed)
    return *unsigned(assessment, authority, signatory, terms), html.particulars(assessment)


def previewed(
    case: Case, layers: Layers, reviewed: dict[str, Any], authority: Authority, signatory: Signatory, terms: Terms
) -> bytes:
    """The preview of that certificate."""
    return preview(_as_reviewed(case, layers, reviewed), authority, signatory, terms)


def vet(files: Files, layers: Layers) -> dict[str, Any]:
    """Lints and tests an upload of rules. `kept` names the rule files among it."""
    report: dict[str, Any] = {"editions": [], "kept": [], "cases": 0}
    problems: list[Problem] = []
    warnings: list[Text] = []
    with tempfile.TemporaryDirectory() as scratch:
        try:
            found = _laid_out(files, Path(scratch))
            editions = read_editions(found, len(layers) + 1, problems)
            library = Rules([*rules_of(layers).editions, *editions])
            report["kept"] = [str(Path(file.label).relative_to(scratch)) for file in found]
            report["editions"] = [f"{edition} ({edition.written.in_force})" for edition in editions]
            # Every set is compiled anew, since an active overlay may rest on the one that is replaced.
            problems += library.problems(library.editions)
            warnings += map(text_of, [*amendment_warnings(library, editions), *lint.warnings(library, editions)])
            for outcome in [] if problems else [run_cases(library, edition) for edition in editions]:
                problems += outcome.failures
                report["cases"] += outcome.count
                warnings += [join("", [f"{outcome.edition}: ", lacking, "."]) for lacking in outcome.uncovered.values()]
        except InputError as error:
            problems += error.problems

    def in_words(lines: Sequence[object], code: Language) -> list[str]:
        said = (say(text_of(line), code).replace(f"{scratch}/", "") for line in lines[:100])
        return [line.replace(scratch, say(Text("the upload"), code)) for line in said]

    versions = {
        code: {"errors": in_words(problems, code), "warnings": in_words(warnings, code)} for code in languages()
    }
    return report | versions.pop(ENGLISH) | {"translations": versions}


def _laid_out(files: Files, scratch: Path) -> list[File]:
    """Cases are found beside their rule files, so these go to disk. Their names have been checked."""
    try:
        for name, content in files.items():
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_bytes(content)
    except OSError as error:
        raise refusal(Text("the upload cannot be unpacked: {cause}. Check its names.", cause=error.strerror)) from None
    inside = list(scratch.iterdir())
    return rule_files(inside[0] if len(inside) == 1 and inside[0].is_dir() else scratch)


def check_form(form: Form, files: Files, layers: Layers, fresh: Sequence[str], assess: bool) -> Checked:
    """Read a form's record and its files, and perhaps assess it. See `keelmark.forms.checking`."""
    return check(form, files, rules_of(layers), fresh, assess=assess)


def form_of(case: Case) -> dict[str, Any]:
    """The values of a revision's record, to fill a form with."""
    return values_in(case.own_file())


def impacts(cases: dict[int, Case], layers: Layers, upload: Files) -> dict[int, dict[str, Any]]:
    """By submission, each change of verdict that the upload would bring once it is in force."""
    old, new = rules_of(layers), rules_of([*layers, upload])
    added = sorted((e for e in new.editions if e.layer == len(layers) + 1), key=lambda e: e.written.in_force.start)
    new, changed = new.forcing(e for e in added if (e.written.in_force.until or date.max) >= date.today()), {}
    for number, case in cases.items():
        try:
            found = impact(case.read(), ComparedRules(old, case.named), ComparedRules(new, case.named))
            if found.old != found.new:
                changed[number] = plain(found)
        except InputError as error:
            changed[number] = {"old": None, "new": "refused", "checks": [], "reason": str(error.problems[0])}
    return changed


def examined(document: bytes, roots: bytes) -> tuple[str, str | None]:
    """The status of a PDF, trusting only these roots; and the SHA-256 of its signed bytes, if it is unchanged."""
    trust = Trust(x509.load_pem_x509_certificates(roots))
    return verify_pdf(document, trust).status, examine(document, trust).signed
