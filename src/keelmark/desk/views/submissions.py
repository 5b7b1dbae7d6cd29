"""The queue, and one submission with all that can be done to it."""

from datetime import date

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from markupsafe import Markup

from keelmark.core.translation import Text
from keelmark.desk import editions, register, submissions
from keelmark.desk.common import DeskError, in_language, not_found
from keelmark.desk.models import SUBMITTER, SURVEYOR, Account, Blob, Certificate, Organisation, Review, Submission
from keelmark.desk.pages import (
    GET_OR_POST,
    download,
    field,
    files_of,
    form,
    known_language,
    language,
    listing,
    one,
    page,
    tell,
    view,
    whole,
)


@view(SUBMITTER, SURVEYOR)
def queue(request: HttpRequest, account: Account) -> HttpResponse:
    """The list of submissions. A surveyor starts with those that await review."""
    status = request.GET.get("status", "open" if account.role == SURVEYOR else "")
    found = submissions.queue(account, field(request, "q"), status, field(request, "verdict"))
    return page(request, "queue.html", chosen=status, **listing(request, found))


@view(SUBMITTER, SURVEYOR, methods=GET_OR_POST)
def submit(request: HttpRequest, account: Account) -> HttpResponse:
    """The form to submit a record."""

    def upload() -> HttpResponse:
        made = submissions.submit(
            account, files_of(request.FILES.getlist("files")), whole(field(request, "organisation"))
        )
        return redirect(f"/submissions/{made.pk}/")

    return form(request, "submit.html", upload, organisations=Organisation.objects.order_by("name"))


def _obstacle(account: Account, submission: Submission, review: Review) -> Text | None:
    try:
        register.issuable(account, submission, review.pk)
    except DeskError as error:
        return error.text
    return None


@view(SUBMITTER, SURVEYOR)
def detail(request: HttpRequest, account: Account, number: int, revision: int | None = None) -> HttpResponse:
    """A submission's findings or errors, its history, and the actions that are open to the visitor."""
    submission = submissions.find(account, number)
    latest = submissions.latest_review(submission)
    review = (
        one(Review.objects.filter(revision__submission=submission, revision__number=revision).order_by("-pk"))
        if revision
        else latest
    )
    findings = Blob.fetch({"page": in_language(review.pages, language())})["page"].decode() if review.pages else ""
    deciding = account.role == SURVEYOR and review == latest and submission.status != "issued"
    return page(
        request,
        "submission.html",
        submission=submission,
        review=review,
        is_latest=review == latest,
        findings=Markup(findings),  # made by our own templates, which have escaped the record's text
        certificate=Certificate.objects.filter(submission=submission).first(),
        revisions=submission.revision_set.select_related("submitted_by").order_by("-number"),
        events=submission.event_set.order_by("-pk")[:100],
        deciding=deciding,
        obstacle=_obstacle(account, submission, review) if deciding else None,
        rule_sets=[edition.written for edition in editions.library().choosable(date.today())] if deciding else [],
    )


@view(SUBMITTER, SURVEYOR)
def file(request: HttpRequest, account: Account, number: int, revision: int, name: str) -> HttpResponse:
    """Download one file of a revision."""
    files = one(submissions.find(account, number).revision_set.filter(number=revision)).files
    if name not in files:
        raise not_found()
    return download(Blob.fetch({name: files[name]})[name], name.rpartition("/")[2])


@view(SUBMITTER, SURVEYOR, methods=["POST"])
def revise(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Submit corrected files."""
    submissions.revise(account, submissions.find(account, number), files_of(request.FILES.getlist("files")))
    return redirect(f"/submissions/{number}/")


@view(SURVEYOR, methods=["POST"])
def reassess(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Assess a submission again, by the rule sets that are ticked."""
    submissions.reassess(account, submissions.find(account, number), editions.chosen(request.POST.getlist("rule_sets")))
    return redirect(f"/submissions/{number}/")


@view(SURVEYOR, methods=["POST"])
def send_back(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Return a submission to its submitter."""
    submissions.send_back(
        account, submissions.find(account, number), whole(field(request, "review")), field(request, "remark")
    )
    tell(request, Text("The submission has been returned."))
    return redirect(f"/submissions/{number}/")


@view(SURVEYOR, methods=["POST"])
def issue(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Issue the certificate, and go to its page."""
    try:
        valid_until = date.fromisoformat(text) if (text := field(request, "valid_until")) else None
    except ValueError:
        raise DeskError(400, Text("Write the last valid day as year-month-day.")) from None
    certificate = register.issue(
        account,
        submissions.find(account, number),
        whole(field(request, "review")),
        known_language(field(request, "language")),
        valid_until,
        bool(field(request, "hashes_only")),
    )
    tell(request, Text("The certificate has been issued."))
    return redirect(f"/certificates/{certificate.number}/")
