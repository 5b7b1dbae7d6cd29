"""The queue, one submission with all that can be done to it, and a vessel's history."""

from datetime import date
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from markupsafe import Markup

from keelmark.certificates.issuing import Terms
from keelmark.core.translation import Text
from keelmark.desk import accounts, drafts, editions, register, submissions, vessels
from keelmark.desk.common import DeskError, in_language, not_found
from keelmark.desk.models import (
    SUBMITTER,
    SURVEYOR,
    Account,
    Blob,
    Certificate,
    Event,
    Organisation,
    Review,
    Submission,
)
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
from keelmark.forms.choices import vessel_types


@view(SUBMITTER, SURVEYOR)
def queue(request: HttpRequest, account: Account) -> HttpResponse:
    """The list of submissions, under the visitor's drafts. A surveyor starts with those that await review."""
    status = request.GET.get("status", "open" if account.role == SURVEYOR else "")
    found = submissions.queue(
        account, field(request, "q"), status, field(request, "verdict"), bool(field(request, "mine"))
    )
    begun = drafts.visible_to(account).filter(state="open").defer("report").order_by("-updated")
    named = [(draft, drafts.name_of(draft)) for draft in begun]
    return page(request, "queue.html", chosen=status, drafts=named, **listing(request, found))


@view(SUBMITTER, SURVEYOR, methods=GET_OR_POST)
def submit(request: HttpRequest, account: Account) -> HttpResponse:
    """The two ways to begin: a form, or the upload of a record."""

    def upload() -> HttpResponse:
        files, owner = files_of(request.FILES.getlist("files")), whole(field(request, "organisation"))
        made = submissions.submit(account, files, owner, bool(field(request, "confidential")), once=True)
        return redirect(f"/submissions/{made.pk}/")

    return form(
        request, "submit.html", upload, organisations=Organisation.objects.order_by("name"), types=vessel_types()
    )


def _obstacle(account: Account, submission: Submission, review: Review) -> Text | None:
    try:
        register.issuable(account, submission, review.pk)
    except DeskError as error:
        return error.text
    return None


def _stored_page(hashes: dict[str, str]) -> Markup:
    """Our own templates have made it, and have escaped the record's text."""
    return Markup(Blob.fetch({"page": in_language(hashes, language())})["page"].decode() if hashes else "")


def _changes(account: Account, review: Review) -> dict[str, Any] | None:
    visible = Review.objects.filter(revision__submission__in=submissions.visible_to(account))
    if (earlier := visible.filter(pk=review.changes.get("review", 0)).first()) is None or not review.result:
        return None
    rows = review.changes["rows"]
    rows = (rows.get(language()) or rows["en"]) if rows else None
    before, now = ([rules["id"] for rules in (each.result or review.result)["rule_sets"]] for each in (earlier, review))
    if rows is not None and set(before) != set(now):
        rows = [(Text("Rule sets"), ", ".join(before), ", ".join(now)), *rows]
    return {"earlier": earlier, "rows": rows}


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
    is_open = review == latest and submission.status not in ("issued", "withdrawn")
    deciding = account.role == SURVEYOR and is_open
    return page(
        request,
        "submission.html",
        submission=submission,
        review=review,
        is_latest=review == latest,
        is_open=is_open,
        summary=_stored_page(review.summaries),
        findings=_stored_page(review.pages),
        changes=_changes(account, review),
        certificate=submission.issued,
        revisions=submission.revision_set.select_related("submitted_by").order_by("-number"),
        events=submission.event_set.order_by("-pk")[:100],
        deciding=deciding,
        obstacle=_obstacle(account, submission, review) if deciding else None,
        left_out=register.left_out(review),
        rule_sets=editions.choosable(),
        surveyors=accounts.colleagues(),
    )


@view(SUBMITTER, SURVEYOR)
def vessel(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """All that the visitor may see of the vessel of this submission: its submissions, certificates and history."""
    submission = submissions.find(account, number)
    same = vessels.of_the_same_vessel(submissions.visible_to(account), submission).order_by("-pk")[:200]
    events = Event.objects.filter(submission__in=[each.pk for each in same]).order_by("-pk")[:200]
    return page(request, "vessel.html", submission=submission, rows=same, events=events)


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


@view(SUBMITTER, methods=["POST"])
def withdraw(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Take a submission back."""
    if (submission := submissions.find(account, number)).status != "withdrawn":
        submissions.withdraw(account, submission)
    return redirect(f"/submissions/{number}/")


@view(SUBMITTER, methods=["POST"])
def keep_confidential(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Mark a submission's files as confidential."""
    submissions.keep_confidential(account, submissions.find(account, number))
    return redirect(f"/submissions/{number}/")


@view(SURVEYOR, methods=["POST"])
def assign(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Assign a submission to a surveyor."""
    submissions.assign(account, submissions.find(account, number), field(request, "surveyor"))
    return redirect(f"/submissions/{number}/")


@view(SURVEYOR, methods=["POST"])
def reassess(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Assess a submission again, by the rule sets that are ticked."""
    submissions.reassess(account, submissions.find(account, number), editions.chosen(request.POST.getlist("rule_sets")))
    return redirect(f"/submissions/{number}/")


@view(SURVEYOR, methods=["POST"])
def send_back(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Return a submission to its submitter."""
    submission, review, remark = (
        submissions.find(account, number),
        whole(field(request, "review")),
        field(request, "remark"),
    )
    revision = submissions.latest_review(submission).revision
    if not (submission.status == "returned" and revision.remark.split() == remark.split()):  # not a second click
        submissions.send_back(account, submission, review, remark)
    tell(request, Text("The submission has been returned."))
    return redirect(f"/submissions/{number}/")


def _terms(request: HttpRequest) -> Terms:
    try:
        valid_until = date.fromisoformat(text) if (text := field(request, "valid_until")) else None
    except ValueError:
        raise DeskError(400, Text("Write the last valid day as year-month-day.")) from None
    return Terms(
        known_language(field(request, "language")),
        valid_until=valid_until,
        hashes_only=bool(field(request, "hashes_only")),
        place=field(request, "place").strip() or None,
    )


@view(SURVEYOR, methods=["POST"])
def preview(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Download the certificate as it would be issued."""
    pdf = register.preview(account, submissions.find(account, number), whole(field(request, "review")), _terms(request))
    return download(pdf, f"preview-{number}.pdf", "application/pdf")


@view(SURVEYOR, methods=["POST"])
def issue(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Issue the certificate, and go to its page. A second click leads there too."""
    submission, review = submissions.find(account, number), whole(field(request, "review"))
    try:
        certificate = register.issue(account, submission, review, _terms(request), field(request, "reason"))
    except DeskError:
        if (earlier := Certificate.objects.filter(submission=submission, review=review).first()) is None:
            raise
        message = Text("The certificate has been issued, by {name}. No second one was made.")
        tell(request, message.fill(name=earlier.issued_by.called))
        return redirect(f"/certificates/{earlier.number}/")
    tell(request, Text("The certificate has been issued."))
    return redirect(f"/certificates/{certificate.number}/")
