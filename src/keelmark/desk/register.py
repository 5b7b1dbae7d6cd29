"""Issuing, revoking, superseding and looking up certificates."""

import hashlib
import threading
from datetime import date, timedelta
from typing import Any

from django.db.models import Max, QuerySet

from keelmark.certificates.issuing import Signatory, Terms
from keelmark.certificates.outcomes import Certificate as Issued
from keelmark.core.translation import Language, Text, languages, say
from keelmark.desk import editions, jobs, submissions
from keelmark.desk.common import DeskError, exclusively, log, new_secret, not_found, require, searched, written
from keelmark.desk.configuration import configuration
from keelmark.desk.models import SUBMITTER, SURVEYOR, Account, Blob, Certificate, Review, Submission
from keelmark.desk.workers import in_worker
from keelmark.facts.sections import VESSEL
from keelmark.signing.sign import sign

SOON = timedelta(days=60)
_PRESS = threading.Lock()  # the number is printed in the PDF, so one is made at a time


def visible_to(account: Account) -> QuerySet[Certificate]:
    """The certificates that an account may see, the newest first. A submitter sees only the organisation's own."""
    every = Certificate.objects.select_related("submission__organisation", "successor").order_by("-number")
    return every.filter(submission__organisation=account.organisation) if account.role == SUBMITTER else every


def find(account: Account, number: int) -> Certificate:
    """The certificate with this number, if the account may see it."""
    if (found := visible_to(account).filter(number=number).first()) is None:
        raise not_found()
    return found


def listed(account: Account, search: str = "", expiring: bool = False) -> QuerySet[Certificate]:
    """The certificates that match a number or some words. `expiring` keeps only those that end soon."""
    found = visible_to(account)
    if search.strip().isascii() and search.strip().isdigit() and len(search.strip()) < 7:
        return found.filter(number=int(search))
    found = searched(found, "submission__search", search)
    soon = date.today(), date.today() + SOON
    return found.filter(ended="", valid_until__range=soon).order_by("valid_until", "number") if expiring else found


def pdf_of(account: Account, certificate: Certificate) -> bytes:
    """A certificate's PDF. It embeds the record, so an administrator may not have it."""
    require(account, SUBMITTER, SURVEYOR)
    return bytes(certificate.pdf.content)


def holding(pdf: bytes) -> Certificate | None:
    """The certificate whose PDF is exactly these bytes, or None."""
    return Certificate.objects.filter(pdf_id=hashlib.sha256(pdf).hexdigest()).first()


def _next_number() -> int:
    return int(Certificate.objects.aggregate(last=Max("number"))["last"] or 0) + 1


def _rules_changed() -> DeskError:
    return DeskError(
        409,
        Text("The rules have changed since this assessment. Assess it again."),
    )


def issuable(account: Account, submission: Submission, review: int) -> Review:
    """The review from which this account may issue now. Raises DeskError with the reason if it may not."""
    require(account, SURVEYOR)
    if submission.revision_set.filter(submitted_by=account).exists():
        raise DeskError(
            403,
            Text("You submitted this, so another surveyor must issue it."),
        )
    current = submissions.check_current(submission, review)
    if not current.result or current.result["verdict"] != "pass":
        raise DeskError(409, Text("Only a pass can be issued."))
    if current.rules != editions.active():
        raise _rules_changed()
    return current


def issue(
    account: Account,
    submission: Submission,
    review: int,
    language: Language,
    valid_until: date | None = None,
    hashes_only: bool = False,
) -> Certificate:
    """Issue the certificate of a submission that has passed.

    The PDF is made first, for the next number. That number is taken only with the PDF, in one short transaction.
    """
    desk = configuration()
    issuable(account, submission, review)
    with _PRESS:
        while True:
            current, number, link = issuable(account, submission, review), _next_number(), new_secret()
            terms = Terms(
                language, f"{number:06}", valid_until, hashes_only=hashes_only, link=f"{desk.address}/verify/{link}/"
            )
            case, layers = submissions.case_of(current), editions.layers(current.rules)
            try:
                issued, unsigned = in_worker(
                    desk.caps, jobs.draft, case, layers, current.result, desk.authority, Signatory.of(desk.key), terms
                )
            except jobs.ChangedError:
                raise _rules_changed() from None
            pdf = sign(unsigned, desk.key, desk.authority.timestamp_url)
            with exclusively():
                issuable(account, submission, review)
                if _next_number() != number:  # another desk on the same database was first
                    continue
                submissions.set_status(submission, "issued")
                log(account, "issued", issued.number, submission)
                return Certificate.objects.create(
                    number=number,
                    submission=submission,
                    review=current,
                    link=link,
                    pdf_id=Blob.store(pdf),
                    issued=issued.issued,
                    issued_by=account,
                    valid_until=issued.valid_until,
                    stated={language: _first_page(issued, language) for language in languages()},
                )


def _first_page(issued: Issued, language: Language) -> dict[str, Any]:
    """All that the public look-up shows."""
    result = issued.result
    return {
        "issuer": issued.issuer,
        "specimen": issued.specimen,
        "vessel": {
            "name": result.vessel.name,
            "imo_number": result.vessel.imo_number,
            "eni_number": result.vessel.eni_number,
        },
        **{
            key: [
                {"id": r.id, "edition": r.edition, "standing": r.standing, "title": say(r.title, language)}
                for r in sets
            ]
            for key, sets in (("rule_sets", result.rule_sets), ("not_assessed", result.not_assessed))
        },
        "subjects": list(
            dict.fromkeys(check.part_of or check.subject for check in result.checks if check.subject != VESSEL)
        ),
        "restrictions": [{"subject": note.subject, "text": say(note.text, language)} for note in result.restrictions],
        "remarks": [say(note.text, language) for note in result.notes if not note.subject],
    }


def _same_vessel(one: Certificate, other: Certificate) -> bool:
    """A vessel keeps its number when it changes its name."""
    first, second = (each.stated["en"]["vessel"] for each in (one, other))
    key = next(key for key in ("imo_number", "eni_number", "name") if first[key] and second[key])
    return bool(first[key].casefold() == second[key].casefold())


def end(account: Account, certificate: Certificate, reason: str, successor: int | None = None) -> None:
    """Revoke a certificate. With the number of a later one, supersede it instead."""
    require(account, SURVEYOR)
    with exclusively():
        certificate.refresh_from_db()
        if certificate.ended:
            raise DeskError(
                409,
                Text("This certificate has been revoked or superseded already."),
            )
        if successor is not None:
            later = Certificate.objects.filter(number=successor, number__gt=certificate.number).first()
            if later is None or later.status != "valid":
                raise DeskError(
                    400,
                    Text("Give the number of a later certificate that is valid."),
                )
            if not _same_vessel(certificate, later):
                raise DeskError(
                    400,
                    Text("That certificate is for another vessel. Check the number, or revoke this one instead."),
                )
            certificate.successor = later
        certificate.ended, certificate.ended_on = "revoked" if successor is None else "superseded", date.today()
        certificate.reason = written(reason)
        certificate.save()
        after = "" if successor is None else f" → {successor:06}"
        log(account, certificate.ended, f"{certificate.number:06}{after}: {certificate.reason}", certificate.submission)
