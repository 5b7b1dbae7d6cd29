"""Records that are being filled in: starting, saving, checking and submitting them."""

import io
import threading
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from pydantic import TypeAdapter

from keelmark.core.translation import ENGLISH, Language, Text
from keelmark.desk import editions, jobs, submissions, uploads
from keelmark.desk.common import DeskError, exclusively, hashed, in_language, not_found, require, written
from keelmark.desk.configuration import configuration
from keelmark.desk.models import SUBMITTER, SURVEYOR, Account, Blob, Draft, Submission
from keelmark.desk.workers import in_worker
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import VESSEL
from keelmark.forms import editing
from keelmark.forms.groups import Group
from keelmark.forms.layout import lay_out
from keelmark.forms.report import Report
from keelmark.forms.state import RECORD, Form, at, record_text, tidied
from keelmark.reading import tree
from keelmark.reading.files import normal_name

MOST_OPEN = 200  # of one organisation
MOST_FIELDS = 15_000  # of a copied record; a post may have 20,000
_CHECKS = threading.BoundedSemaphore(3)
_CHECKING: dict[int, threading.Lock] = {}  # one at a time for each organisation
_WAIT = 30  # seconds
_REPORT = TypeAdapter(Report)
_LASTING = ("asked", "running", "fitting")  # what only an assessment finds, and the form needs until the next one


def visible_to(account: Account) -> QuerySet[Draft]:
    """A submitter sees the drafts of the organisation's submitters, and a surveyor only those that are their own."""
    require(account, SUBMITTER, SURVEYOR)
    if account.role == SURVEYOR:
        return Draft.objects.filter(started_by=account, by_authority=True)
    return Draft.objects.filter(organisation=account.organisation, by_authority=False)


def find(account: Account, number: int) -> Draft:
    """The draft with this number, if the account may see it."""
    if (found := visible_to(account).exclude(state="withdrawn").filter(pk=number).first()) is None:
        raise not_found()
    return found


def _create(account: Account, form: Form, **more: Any) -> Draft:
    with exclusively():
        if Draft.objects.filter(organisation=more["organisation"], state="open").count() >= MOST_OPEN:
            raise DeskError(429, Text("There are many drafts already. Submit or withdraw some."))
        more |= {"form": form.model_dump(), "by_authority": account.role == SURVEYOR}
        return Draft.objects.create(started_by=account, **more)


def start(account: Account, name: str, kind: str, organisation: int | None) -> Draft:
    """A new draft for a vessel of this name and type."""
    form = Form(values={VESSEL: tidied({"name": written(name, 200), "type": kind[:60]})})
    draft = _create(account, form, organisation=submissions.owner_for(account, organisation))
    check(draft, assess=True)
    return draft


def copy(account: Account, submission: Submission) -> Draft:
    """A draft with the latest record of a submission: to correct it while it is open, and else to renew it."""
    review, is_closed = submissions.latest_review(submission), submission.status in ("issued", "withdrawn")
    link = {"renews": submission} if is_closed else {"submission": submission, "revision": review.revision.number}
    if not is_closed and (begun := visible_to(account).filter(state="open", **link).first()):
        return begun
    # An advisory set, such as the audit of declared figures, comes and goes with the data.
    assessed = (review.result or {}).get("rule_sets", [])
    main = [rules["id"] for rules in assessed if rules["standing"] != "advisory"] or [rules["id"] for rules in assessed]
    form = Form(values=in_worker(configuration().caps, jobs.form_of, submissions.case_of(review)))
    form.applied = _in_force(dict.fromkeys([*(submission.applied or main), *_required(submission)]))
    # The first count is quick. The second has the empty fields too.
    if (
        sum(1 for _ in tree.scalars(form.values)) > MOST_FIELDS
        or len(lay_out(form, Report(), editions.library()).inputs()) > MOST_FIELDS
    ):
        message = Text("This record needs over {most:,} fields, which is too many for a form. Upload it instead.")
        raise DeskError(400, message.fill(most=MOST_FIELDS))
    files = {name: sha256 for name, sha256 in review.revision.files.items() if name != review.revision.record}
    draft = _create(
        account, form, organisation=submission.organisation, files=files, confidential=submission.confidential, **link
    )
    check(draft, assess=True, confirm=bool(review.result))  # files that were read before need no new confirmation
    return draft


def _required(submission: Submission | None) -> list[str]:
    """The sets that a surveyor has chosen for a submission. A correction cannot shed them."""
    if submission is None or not submission.event_set.filter(action="chose rules").exists():
        return []
    return _in_force(submissions.latest_review(submission).named)


def _in_force(names: Iterable[str]) -> list[str]:
    choosable = editions.choosable()
    return [name for name in names if name in choosable]


def opened(draft: Draft, language: Language) -> tuple[Form, Report, Group]:
    """A draft's state, what its last check found, and its form."""
    form = Form.model_validate(draft.form)
    report = _REPORT.validate_python(in_language(draft.report, language)) if draft.report else Report()
    return form, report, lay_out(form, report, editions.library())


@dataclass(frozen=True)
class Sent:
    """A posted form. `files` has the name and the content of each file, by the path of its table."""

    version: int
    typed: Mapping[str, str]
    applied: Sequence[str]
    confirmed: Sequence[str]
    confidential: bool
    files: Mapping[str, Sequence[tuple[str, bytes]]] = field(default_factory=dict)
    action: str = "save"
    target: str = ""

    @cached_property
    def mark(self) -> str:
        """The same for a post that is repeated."""
        hashes = [Blob.hash_of(content) for files in self.files.values() for _, content in files]
        return hashed(repr((replace(self, files={}), list(self.files), hashes)))


def _still_open(draft: Draft, version: int) -> None:
    now = Draft.objects.values_list("state", "version").get(pk=draft.pk)
    if now != ("open", version):
        raise DeskError(
            409,
            Text(
                "This draft has been changed since you opened it, perhaps by a colleague. Your "
                "browser's Back button still shows what you typed; then open the draft anew."
            ),
        )


def save(draft: Draft, sent: Sent, language: Language) -> list[str]:
    """Store what was sent. Returns the names of the files that others have replaced."""
    if draft.last_sent == sent.mark:
        return []
    _still_open(draft, sent.version)
    form, report, whole = opened(draft, language)
    editing.fill_in(form, whole, sent.typed, language)
    hashes, contents, replaced = _with_files(form, draft.files, sent)
    _act(form, whole, sent, language)
    editing.apply_for(
        form, editions.chosen([*sent.applied, *_required(draft.submission)]), editions.library(), language
    )
    form.values = tidied(form.values)
    if report.previews:  # or else the page had no boxes to tick
        form.confirmed = list(sent.confirmed)
    named = {normal_name(text) for text in tree.scalars(form.values)}
    draft.files = {name: sha256 for name, sha256 in hashes.items() if name in named}
    form.outdated = [name for name in form.outdated if name in draft.files and name not in contents]
    if len(draft.files) >= uploads.MOST_FILES or len(record_text(form.values).encode()) > tree.MOST_BYTES:
        raise DeskError(400, Text("This draft would be too large. Put long tables in one workbook."))
    with exclusively():
        if Draft.objects.filter(pk=draft.pk, last_sent=sent.mark).exists():
            draft.refresh_from_db()
            return []
        _still_open(draft, sent.version)
        submissions.stored({name: content for name, content in contents.items() if name in draft.files})
        draft.form, draft.version = form.model_dump(), sent.version + 1
        # Only the owner can take the mark off.
        draft.confidential = sent.confidential or (draft.by_authority and draft.confidential)
        draft.report, draft.updated, draft.last_sent = _lasting(draft.report), timezone.now(), sent.mark
        draft.save()
    return replaced


def _with_files(
    form: Form, earlier: Mapping[str, str], sent: Sent
) -> tuple[dict[str, str], dict[str, bytes], list[str]]:
    """Attach what was sent. Returns the hash of every file, the new contents, and the files that were replaced."""
    hashes, contents, replaced = dict(earlier), dict[str, bytes](), list[str]()
    for path, files in sent.files.items():
        together: list[str] = []
        for name, content in files:
            takers = lay_out(form, Report(), editions.library()).takers_of_files()
            if target := next((each for each in takers if each.path == path), None):
                given, sha256 = " ".join(uploads.safe_name(name).rpartition("/")[2].split()), Blob.hash_of(content)
                own, before = editing.attach(form, target, given, hashes, sha256, together)
                hashes[own], contents[own] = sha256, content
                together.append(own)
                replaced += before
    return hashes, contents, replaced


def _act(form: Form, whole: Group, sent: Sent, language: Language) -> None:
    if sent.action == "section" and sent.target in catalogue().submissions:
        form.sections = list(dict.fromkeys([*form.sections, sent.target]))
    for part in (each for each in whole.groups("list", "item", "file", "kept") if each.path == sent.target):
        if sent.action == "add" and part.kind == "list" and part.model:
            editing.add_item(form, part.keys, part.model, language)
        elif sent.action == "remove" and part.kind != "list":
            editing.remove(form, part)


def _lasting(reports: Mapping[Language, Any]) -> dict[Language, Any]:
    return {code: {key: report.get(key, []) for key in _LASTING} for code, report in reports.items()}


def check(draft: Draft, *, assess: bool, fresh: Sequence[str] = (), confirm: bool = False) -> None:
    """Read a draft in a worker, and perhaps assess it. What is found is stored with it.

    `fresh` has the paths that have just got a file. With `confirm`, every preview is accepted as it is.
    """
    own = _CHECKING.setdefault(draft.organisation_id, threading.Lock())
    with _turn(own), _turn(_CHECKS):
        files, layers = Blob.fetch(draft.files), editions.layers(editions.active())
        form = Form.model_validate(draft.form)
        form, reports = in_worker(configuration().caps, jobs.check_form, form, files, layers, fresh, assess)
    earlier = _lasting(draft.report).get(ENGLISH, {})
    form.confirmed += [preview["mark"] for preview in reports[ENGLISH]["previews"] if confirm]
    draft.form = form.model_dump()
    draft.report = {code: report if report["verdict"] else report | earlier for code, report in reports.items()}
    Draft.objects.filter(pk=draft.pk, version=draft.version).update(form=draft.form, report=draft.report)


@contextmanager
def _turn(lock: "threading.Lock | threading.Semaphore") -> Iterator[None]:
    if not lock.acquire(timeout=_WAIT):
        raise DeskError(503, Text("The desk is busy with other checks. Try again shortly."))
    try:
        yield
    finally:
        lock.release()


def unconfirmed(form: Form, whole: Group) -> list[Group]:
    """The files of which the submitter has not accepted the preview as it is now."""
    return [file for file in whole.groups("file") if not file.mark or file.mark not in form.confirmed]


def submit(account: Account, draft: Draft, *, even_so: bool) -> Submission:
    """Submit a draft that has just been assessed. One that does not pass needs `even_so`."""
    form, report, whole = opened(draft, ENGLISH)
    if not report.verdict:
        raise DeskError(400, Text("It is not submitted yet. Mend the faults that are marked below."))
    if not form.applied:
        raise DeskError(400, Text("It is not submitted yet. Tick what you apply for."))
    if files := unconfirmed(form, whole):
        message = Text("It is not submitted yet. Look at how {files} is read, and confirm that.")
        raise DeskError(400, message.fill(files=", ".join(dict.fromkeys(file.title for file in files))))
    if report.verdict != "pass" and not even_so:
        raise DeskError(400, Text("It is not submitted yet, because it does not pass. Mend it, or submit it even so."))
    with exclusively():
        _still_open(draft, draft.version)
        submission = draft.submission or submissions.create(draft.organisation, name_of(draft), renews=draft.renews)
        if draft.submission and submissions.open_review(submission).revision.number != draft.revision:
            message = Text("The submission has had another revision since this draft was made. Withdraw the draft.")
            raise DeskError(409, message)
        submission.applied, submission.confidential = form.applied, draft.confidential or submission.confidential
        files_and_record = draft.files | submissions.stored({RECORD: record_text(form.values).encode()})
        review = submissions.add_revision(account, submission, RECORD, files_and_record, report.named)
        Draft.objects.filter(pk=draft.pk).update(state="submitted", submission=submission, report={})
    return submissions.awaited(submission, review)


def withdraw(draft: Draft) -> None:
    """Take a draft out of the list."""
    Draft.objects.filter(pk=draft.pk, state="open").update(state="withdrawn", report={})


def name_of(draft: Draft) -> str:
    """The name of a draft's vessel."""
    return str(at(draft.form["values"], (VESSEL, "name")) or "–")[:200]


def as_zip(draft: Draft) -> bytes:
    """The record and its files, as `keelmark check` and the upload form take them."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(RECORD, record_text(draft.form["values"]))
        for name, content in Blob.fetch(draft.files).items():
            archive.writestr(name, content)
    return packed.getvalue()
