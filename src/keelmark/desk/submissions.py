"""Submitting a record, correcting it, and reviewing it."""

import threading
import time
from collections.abc import Sequence

from django.db.models import QuerySet
from django.utils import timezone

from keelmark.core.translation import Text
from keelmark.desk import uploads
from keelmark.desk.common import DeskError, exclusively, log, not_found, require, searched, written
from keelmark.desk.jobs import Case
from keelmark.desk.models import SUBMITTER, SURVEYOR, Account, Blob, Organisation, Review, Revision, Submission

PATIENCE = 4  # seconds that a request waits for a quick assessment
MOST_WAITING = 20  # assessments of one organisation
work_to_do = threading.Event()


def visible_to(account: Account) -> QuerySet[Submission]:
    """The submissions that an account may see. A submitter sees only the organisation's own."""
    require(account, SUBMITTER, SURVEYOR)
    every = Submission.objects.select_related("organisation")
    return every if account.role == SURVEYOR else every.filter(organisation=account.organisation)


def find(account: Account, number: int) -> Submission:
    """The submission with this number, if the account may see it."""
    if (found := visible_to(account).filter(pk=number).first()) is None:
        raise not_found()
    return found


def queue(account: Account, search: str = "", status: str = "", verdict: str = "") -> QuerySet[Submission]:
    """What awaits a surveyor has the oldest first; any other list the newest."""
    found = visible_to(account).filter(
        **{key: value for key, value in (("status", status), ("verdict", verdict)) if value}
    )
    return searched(found, "search", search).order_by(*(("updated", "pk") if status == "open" else ("-updated", "-pk")))


def latest_review(submission: Submission) -> Review:
    """The newest assessment of a submission."""
    return Review.objects.filter(revision__submission=submission).select_related("revision").latest("pk")


def case_of(review: Review) -> Case:
    """What a worker process needs to make this assessment."""
    return Case(review.revision.record, Blob.fetch(review.revision.files), review.named)


def submit(account: Account, files: uploads.Files, organisation: int | None = None) -> Submission:
    """Store a new submission, and wait a moment for its assessment.

    A surveyor may enter a record for an organisation, but cannot then issue its certificate.
    """
    require(account, SUBMITTER, SURVEYOR)
    owner = (
        account.organisation if account.role == SUBMITTER else Organisation.objects.filter(pk=organisation or 0).first()
    )
    if owner is None:
        raise DeskError(400, Text("Choose the organisation whose vessel it is."))
    record, files = uploads.with_record(files)
    with exclusively():
        search = f"{record} {owner.name}".casefold()[:600]
        submission = Submission.objects.create(organisation=owner, vessel=record, search=search, status="assessing")
        review = _add_revision(account, submission, 1, record, _stored(files), [])
    return _awaited(submission, review)


def revise(account: Account, submission: Submission, files: uploads.Files) -> Submission:
    """Add a revision with corrected files, and wait a moment for its assessment.

    Files that are not uploaded again are kept from the revision before.
    """
    with exclusively():
        last = _open_review(submission)
        record, files = uploads.with_record(files, last.revision.record)
        kept = {
            name: sha256
            for name, sha256 in last.revision.files.items()
            if name != last.revision.record or name == record
        }
        review = _add_revision(account, submission, last.revision.number + 1, record, kept | _stored(files), last.named)
    return _awaited(submission, review)


def _stored(files: uploads.Files) -> dict[str, str]:
    return {name: Blob.store(content) for name, content in files.items()}


def _open_review(submission: Submission) -> Review:
    submission.refresh_from_db()
    if submission.status == "issued":
        raise DeskError(
            409,
            Text("This submission has its certificate. A change or a renewal is a new submission."),
        )
    return latest_review(submission)


def _add_revision(
    account: Account, submission: Submission, number: int, record: str, files: dict[str, str], named: Sequence[str]
) -> Review:
    if len(files) > uploads.MOST_FILES:
        raise DeskError(
            400,
            Text("With the earlier ones these are too many files. Start a new submission."),
        )
    revision = Revision.objects.create(
        submission=submission, number=number, submitted_by=account, record=record, files=files
    )
    log(account, "submitted", str(number), submission)
    return _ask_review(submission, revision, named)


def _ask_review(submission: Submission, revision: Revision, named: Sequence[str]) -> Review:
    waiting = Review.objects.filter(state="waiting", revision__submission__organisation=submission.organisation)
    if waiting.count() >= MOST_WAITING:
        raise DeskError(
            429,
            Text("Many assessments are waiting already. Try again shortly."),
        )
    set_status(submission, "assessing", "")
    return Review.objects.create(revision=revision, named=list(named))


def set_status(submission: Submission, status: str, verdict: str | None = None) -> None:
    """Save a submission's new status, and its verdict if one is given."""
    submission.status, submission.updated = status, timezone.now()
    submission.verdict = submission.verdict if verdict is None else verdict
    submission.save()


def _awaited(submission: Submission, review: Review) -> Submission:
    work_to_do.set()
    deadline = time.monotonic() + PATIENCE
    while (
        time.monotonic() < deadline and Review.objects.filter(pk=review.pk, state__in=("waiting", "running")).exists()
    ):
        time.sleep(0.05)
    submission.refresh_from_db()
    return submission


def reassess(account: Account, submission: Submission, named: Sequence[str]) -> Submission:
    """Assess a submission again by the named rule sets. With none named, all that apply are used."""
    require(account, SURVEYOR)
    with exclusively():
        review = _ask_review(submission, _open_review(submission).revision, named)
        log(account, "chose rules", ", ".join(named) or "*", submission)
    return _awaited(submission, review)


def check_current(submission: Submission, review: int) -> Review:
    """The review that the surveyor was reading, if it still is the latest and awaits a decision."""
    latest = _open_review(submission)
    if latest.pk != review or submission.status not in ("open", "refused"):
        raise DeskError(
            409,
            Text("The submission has changed since you opened it. Read it again."),
        )
    return latest


def send_back(account: Account, submission: Submission, review: int, remark: str) -> None:
    """Return a submission to its submitter, with the surveyor's remark."""
    require(account, SURVEYOR)
    with exclusively():
        revision = check_current(submission, review).revision
        revision.remark = written(remark)
        revision.save()
        set_status(submission, "returned")
        log(account, "returned", revision.remark, submission)
