"""Submitting a record, correcting it, and reviewing it."""

import threading
import time
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from keelmark.core.translation import Text
from keelmark.desk import accounts, mail, uploads
from keelmark.desk.common import DeskError, exclusively, log, not_found, optional, require, searched, written
from keelmark.desk.jobs import Case
from keelmark.desk.models import SUBMITTER, SURVEYOR, Account, Blob, Organisation, Review, Revision, Submission

PATIENCE = 4  # seconds that a request waits for a quick assessment
MOST_WAITING = 20  # assessments of one organisation
_SECOND_CLICK = timedelta(seconds=10)
_UNDECIDED = "assessing", "refused", "open"
work_to_do = threading.Event()


def visible_to(account: Account) -> QuerySet[Submission]:
    """The submissions that an account may see. A submitter sees only the organisation's own."""
    require(account, SUBMITTER, SURVEYOR)
    every = Submission.objects.select_related("organisation", "assignee", "certificate__key").defer(
        "certificate__stated", "certificate__key__chain"
    )
    return every if account.role == SURVEYOR else every.filter(organisation=account.organisation)


def find(account: Account, number: int) -> Submission:
    """The submission with this number, if the account may see it."""
    if (found := visible_to(account).filter(pk=number).first()) is None:
        raise not_found()
    return found


def queue(
    account: Account, search: str = "", status: str = "", verdict: str = "", mine: bool = False
) -> QuerySet[Submission]:
    """What awaits a surveyor has the oldest first; any other list the newest. `mine` keeps those assigned to one."""
    found = visible_to(account).filter(
        **{key: value for key, value in (("status", status), ("verdict", verdict)) if value}
    )
    found = found.filter(assignee=account) if mine else found
    return searched(found, "search", search).order_by(*(("updated", "pk") if status == "open" else ("-updated", "-pk")))


def latest_review(submission: Submission) -> Review:
    """The newest assessment of a submission."""
    return Review.objects.filter(revision__submission=submission).select_related("revision").latest("pk")


def compared_with(review: Review) -> Review | None:
    """The review that a surveyor will want to compare this one with.

    That is the one of the revision which was last returned, or else of the submission that this one renews, or else
    of the last revision that had other files.
    """
    revision, reviews = review.revision, Review.objects.select_related("revision").defer("result").order_by("-pk")
    earlier = reviews.filter(revision__submission=revision.submission_id, revision__number__lt=revision.number)
    returned = earlier.exclude(revision__remark="").first()
    renewed = reviews.filter(revision__submission=revision.submission.renews_id or 0).first()
    return returned or renewed or next((each for each in earlier if each.revision.files != revision.files), None)


def case_of(review: Review) -> Case:
    """What a worker process needs to make this assessment."""
    earlier = Review.objects.filter(revision__submission=review.revision.submission_id, pk__lt=review.pk)
    tried = sorted({name for named in earlier.values_list("named", flat=True) for name in named})
    return Case(review.revision.record, Blob.fetch(review.revision.files), review.named, tried)


def owner_for(account: Account, organisation: int | None) -> Organisation:
    """Whose submission it will be. A surveyor may enter a record for an organisation, but cannot then issue it."""
    require(account, SUBMITTER, SURVEYOR)
    owner = (
        account.organisation if account.role == SUBMITTER else Organisation.objects.filter(pk=organisation or 0).first()
    )
    if owner is None:
        raise DeskError(400, Text("Choose the organisation whose vessel it is."))
    return owner


def submit(
    account: Account,
    files: uploads.Files,
    organisation: int | None = None,
    confidential: bool = False,
    *,
    once: bool = False,
) -> Submission:
    """Store a new submission, and wait a moment for its assessment. With `once`, a second click gives the first."""
    owner = owner_for(account, organisation)
    record, files = uploads.with_record(files)
    with exclusively():
        hashes, just_now = stored(files), timezone.now() - _SECOND_CLICK
        own = Submission.objects.filter(organisation=owner, confidential=confidential, status__in=_UNDECIDED)
        first = Revision.objects.filter(submission__in=own, submitted_by=account, number=1, created__gt=just_now)
        if once and (same := next((each for each in first if each.files == hashes), None)):
            return same.submission
        submission = create(owner, record, confidential=confidential)
        review = add_revision(account, submission, record, hashes, [])
    return awaited(submission, review)


def create(owner: Organisation, vessel: str, **more: Any) -> Submission:
    """A submission that still needs its first revision. It is called `vessel` until its record has been read."""
    search = f"{vessel} {owner.name}".casefold()[:600]
    return Submission.objects.create(organisation=owner, vessel=vessel[:200], search=search, status="assessing", **more)


def revise(account: Account, submission: Submission, files: uploads.Files) -> Submission:
    """Add a revision with corrected files, and wait a moment for its assessment.

    Files that are not uploaded again are kept from the revision before.
    """
    with exclusively():
        last = open_review(submission)
        record, files = uploads.with_record(files, last.revision.record)
        kept = {
            name: sha256
            for name, sha256 in last.revision.files.items()
            if name != last.revision.record or name == record
        }
        review = add_revision(account, submission, record, kept | stored(files), last.named)
    return awaited(submission, review)


def stored(files: uploads.Files) -> dict[str, str]:
    """Store files, and return the hash of each by its name."""
    return {name: Blob.store(content) for name, content in files.items()}


def open_review(submission: Submission) -> Review:
    """The newest assessment of a submission that can still be changed."""
    submission.refresh_from_db()
    if submission.status == "withdrawn":
        raise DeskError(409, Text("This submission has been withdrawn. Copy it to start a new one."))
    if submission.status == "issued":
        raise DeskError(
            409,
            Text("This submission has its certificate. A change or a renewal is a new submission."),
        )
    return latest_review(submission)


def add_revision(
    account: Account, submission: Submission, record: str, files: dict[str, str], named: Sequence[str]
) -> Review:
    """Add a revision with these stored files, and queue its assessment. Call this within `exclusively`."""
    number = submission.revision_set.count() + 1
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


def awaited(submission: Submission, review: Review) -> Submission:
    """The submission, after waiting a moment for this assessment of it."""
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
        review = _ask_review(submission, open_review(submission).revision, named)
        log(account, "chose rules", ", ".join(named) or "*", submission)
    return awaited(submission, review)


def check_current(submission: Submission, review: int) -> Review:
    """The review that the surveyor was reading, if it still is the latest and awaits a decision."""
    latest = open_review(submission)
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
        mail.post(
            mail.holders_of(submission),
            Text("The submission for {vessel} has been returned", vessel=submission.vessel),
            Text("The surveyor remarks: {remark}", remark=revision.remark),
            f"/submissions/{submission.pk}/",
        )


def withdraw(account: Account, submission: Submission) -> None:
    """Take one's own submission back. It stays in the vessel's history."""
    require(account, SUBMITTER)
    with exclusively():
        open_review(submission)
        set_status(submission, "withdrawn")
        log(account, "withdrawn", "", submission)


def keep_confidential(account: Account, submission: Submission) -> None:
    """Have the certificate embed only the hashes of the files, the hull's among them."""
    require(account, SUBMITTER)
    with exclusively():
        open_review(submission)
        Submission.objects.filter(pk=submission.pk).update(confidential=True)
        log(account, "marked confidential", "", submission)


def assign(account: Account, submission: Submission, surveyor: str) -> None:
    """Say which surveyor looks after a submission, by user name; nobody if that is empty. Any other can still act."""
    require(account, SURVEYOR)
    assignee = accounts.colleagues().filter(username=optional(surveyor, 100).casefold()).first()
    if surveyor and assignee is None:
        raise DeskError(400, Text("Choose a surveyor."))
    with exclusively():
        open_review(submission)
        submission.assignee = assignee
        submission.save(update_fields=["assignee"])
        log(account, "assigned", surveyor or "–", submission)
        mail.post(
            [assignee] if assignee and assignee != account else [],
            Text("The submission for {vessel} is yours to review", vessel=submission.vessel),
            Text("{name} has assigned it to you.", name=account.called),
            f"/submissions/{submission.pk}/",
        )
