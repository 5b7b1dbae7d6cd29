"""The HTTP API. It takes tokens only, never a browser's session."""

from typing import Annotated, Any

from django.http import HttpRequest, HttpResponse
from ninja import File, Form, NinjaAPI, Status, UploadedFile
from ninja.errors import ValidationError
from ninja.params.functions import Path, Query
from ninja.security import HttpBearer

from keelmark.certificates.issuing import Terms
from keelmark.core.translation import Text
from keelmark.desk import accounts, editions, logins, lookup, models, register, submissions
from keelmark.desk import api_shapes as shapes
from keelmark.desk.common import DeskError, require
from keelmark.desk.configuration import configuration
from keelmark.desk.pages import REFUSALS, address_of, as_desk_error, download, files_of, paged

Number = Annotated[int, Path(..., ge=0, lt=10**9)]
PageNumber = Annotated[int, Query(1, ge=1, lt=10**7)]


class Bearer(HttpBearer):
    """Knows a caller by the token in the Authorization header."""

    def authenticate(self, request: HttpRequest, token: str) -> models.Account | None:
        """The active account that the token belongs to, or None."""
        return accounts.holder_of(token)


# There is no page of documentation, because that would load its scripts from another host.
api = NinjaAPI(title="Keelmark desk", version="1", auth=Bearer(), docs_url=None)


def _refuse(request: HttpRequest, error: Any) -> HttpResponse:
    refused = as_desk_error(error)
    return api.create_response(request, {"detail": str(refused)}, status=refused.status)


for _kind in REFUSALS:
    api.add_exception_handler(_kind, _refuse)


@api.exception_handler(ValidationError)
def _refuse_fields(request: HttpRequest, error: ValidationError) -> HttpResponse:
    faults = (Text("{loc}: {msg}.", loc=fault["loc"][-1], msg=fault["msg"]) for fault in error.errors)
    return api.create_response(request, {"detail": " ".join(faults)}, status=422)


def _who(request: HttpRequest, *roles: str) -> models.Account:
    account: models.Account = request.auth  # type: ignore[attr-defined]
    require(account, *roles or models.ROLES)
    if logins.lacks_second_factor(account):
        raise DeskError(403, logins.SECOND_FACTOR_NEEDED)
    return account


def _answers(status: int, shape: Any) -> dict[Any, Any]:
    return {status: shape, frozenset((400, 401, 403, 404, 409, 413, 422, 429, 503)): shapes.Refusal}


def _brief(submission: models.Submission) -> dict[str, Any]:
    own = {name: getattr(submission, name) for name in ("id", "vessel", "status", "updated", "confidential")}
    return own | {
        "organisation": submission.organisation.name,
        "verdict": submission.verdict or None,
        "assigned_to": submission.assignee and submission.assignee.username,
        "certificate_status": submission.issued and submission.issued.status,
    }


def _in_full(submission: models.Submission) -> dict[str, Any]:
    review = submissions.latest_review(submission)
    own = {name: getattr(review, name) for name in ("id", "state", "result", "problems")}
    return _brief(submission) | {
        "review": own | {"revision": review.revision.number, "rule_sets": review.named},
        "remark": review.revision.remark or None,
        "certificate": submission.issued and submission.issued.number,
    }


def _certificate(certificate: models.Certificate) -> dict[str, Any]:
    link = f"{configuration().address}/verify/{certificate.link}/"
    return lookup.public(certificate) | {
        "submission": certificate.submission_id,
        "link": link,
        "reason": certificate.reason or None,
    }


def _verification(found: dict[str, Any]) -> dict[str, Any]:
    return {
        "valid": found["status"] == "valid",
        "status": found["status"],
        "certificate": found if "number" in found else None,
    }


@api.get("/submissions", response=_answers(200, shapes.Submissions))
def list_submissions(
    request: HttpRequest, q: str = "", status: str = "", verdict: str = "", page: PageNumber = 1
) -> Any:
    """The submissions that the caller may see. `q` searches the vessel's name and numbers, and the organisation."""
    rows, more = paged(submissions.queue(_who(request), q, status, verdict), page)
    return {"items": [_brief(row) for row in rows], "next_page": page + 1 if more else None}


@api.post("/submissions", response=_answers(201, shapes.SubmissionInFull))
def submit(
    request: HttpRequest,
    files: File[list[UploadedFile]],
    organisation: Form[str] = "",
    confidential: Form[bool] = False,
) -> Any:
    """A record with its files, or a zip. Ask again while it is `assessing`. A surveyor names the organisation."""
    owner = models.Organisation.objects.filter(name=organisation).values_list("pk", flat=True).first()
    account = _who(request, models.SUBMITTER, models.SURVEYOR)
    return Status(201, _in_full(submissions.submit(account, files_of(files), owner, confidential)))


@api.get("/submissions/{number}", response=_answers(200, shapes.SubmissionInFull))
def get_submission(request: HttpRequest, number: Number) -> Any:
    """One submission, with its latest review."""
    return _in_full(submissions.find(_who(request), number))


@api.post("/submissions/{number}/revisions", response=_answers(201, shapes.SubmissionInFull))
def revise(request: HttpRequest, number: Number, files: File[list[UploadedFile]]) -> Any:
    """Submit corrected files as a new revision. Files that are not sent again are kept."""
    return Status(
        201, _in_full(submissions.revise(_who(request), submissions.find(_who(request), number), files_of(files)))
    )


@api.post("/submissions/{number}/reviews", response=_answers(201, shapes.SubmissionInFull))
def reassess(request: HttpRequest, number: Number, body: shapes.Choice) -> Any:
    """Assess the submission again, by these rule sets. With none named, all that apply are used."""
    account = _who(request, models.SURVEYOR)
    return Status(
        201, _in_full(submissions.reassess(account, submissions.find(account, number), editions.chosen(body.rule_sets)))
    )


@api.post("/submissions/{number}/return", response=_answers(200, shapes.SubmissionInFull))
def send_back(request: HttpRequest, number: Number, body: shapes.Return) -> Any:
    """Return the submission to its submitter, with a remark."""
    submission = submissions.find(account := _who(request, models.SURVEYOR), number)
    submissions.send_back(account, submission, body.review, body.remark)
    return _in_full(submission)


@api.post("/submissions/{number}/certificate", response=_answers(201, shapes.Certificate))
def issue(request: HttpRequest, number: Number, body: shapes.Issue) -> Any:
    """Issue the certificate. `review` is the id of the review that was read, which must be the latest and a pass."""
    submission = submissions.find(account := _who(request, models.SURVEYOR), number)
    terms = Terms(body.language, valid_until=body.valid_until, hashes_only=body.hashes_only, place=body.place)
    return Status(201, _certificate(register.issue(account, submission, body.review, terms, body.reason)))


@api.post("/submissions/{number}/assign", response=_answers(200, shapes.SubmissionInFull))
def assign(request: HttpRequest, number: Number, body: shapes.Assignment) -> Any:
    """Say which surveyor looks after the submission."""
    submission = submissions.find(account := _who(request, models.SURVEYOR), number)
    submissions.assign(account, submission, body.surveyor)
    return _in_full(submission)


@api.post("/submissions/{number}/withdraw", response=_answers(200, shapes.SubmissionInFull))
def withdraw(request: HttpRequest, number: Number) -> Any:
    """Take one's own submission back."""
    submission = submissions.find(account := _who(request, models.SUBMITTER), number)
    submissions.withdraw(account, submission)
    return _in_full(submission)


@api.get("/certificates", response=_answers(200, shapes.Certificates))
def list_certificates(request: HttpRequest, q: str = "", expiring: bool = False, page: PageNumber = 1) -> Any:
    """The certificates that the caller may see. `expiring` keeps only those that end soon."""
    rows, more = paged(register.listed(_who(request), q, expiring), page)
    return {"items": [_certificate(row) for row in rows], "next_page": page + 1 if more else None}


@api.get("/certificates/{number}", response=_answers(200, shapes.Certificate))
def get_certificate(request: HttpRequest, number: Number) -> Any:
    """What a certificate states, and whether it still holds."""
    return _certificate(register.find(_who(request), number))


@api.get("/certificates/{number}/pdf")
def get_pdf(request: HttpRequest, number: Number) -> HttpResponse:
    """The signed PDF of a certificate."""
    pdf = register.pdf_of(_who(request), register.find(_who(request), number))
    return download(pdf, f"certificate-{number:06}.pdf", "application/pdf")


@api.post("/certificates/{number}/revoke", response=_answers(200, shapes.Certificate))
def revoke(request: HttpRequest, number: Number, body: shapes.Revocation) -> Any:
    """Revoke a certificate, with a reason."""
    certificate = register.find(account := _who(request, models.SURVEYOR), number)
    register.end(account, certificate, body.reason)
    return _certificate(certificate)


@api.post("/certificates/{number}/supersede", response=_answers(200, shapes.Certificate))
def supersede(request: HttpRequest, number: Number, body: shapes.Succession) -> Any:
    """Mark a certificate as replaced by a later one for the same vessel."""
    certificate = register.find(account := _who(request, models.SURVEYOR), number)
    register.end(account, certificate, body.reason, body.by)
    return _certificate(certificate)


@api.get("/rules", response=_answers(200, list[shapes.RuleSet]))
def list_rules(request: HttpRequest) -> Any:
    """The sets that a surveyor can choose today."""
    _who(request)
    return list(editions.choosable().values())


@api.post("/verify", auth=None, response=_answers(200, shapes.Verification))
def verify_file(request: HttpRequest, file: File[UploadedFile]) -> Any:
    """Whether a PDF is a certificate of this desk that still holds. No token is needed."""
    return _verification(lookup.by_file(file.read()))


@api.get("/verify", auth=None, response=_answers(200, shapes.Verification))
def verify_number(request: HttpRequest, number: str, vessel: str) -> Any:
    """Whether a certificate still holds, by its number and its vessel's name or number. No token is needed."""
    return _verification(lookup.by_number(number, vessel, address_of(request)))


@api.get("/verify/{link}", auth=None, response=_answers(200, shapes.Verification))
def verify_link(request: HttpRequest, link: str) -> Any:
    """Whether the certificate behind the link of a QR code still holds. No token is needed."""
    return _verification(lookup.by_link(link))
