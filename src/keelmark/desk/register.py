"""Issuing, revoking, superseding and looking up certificates."""

import threading
from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta
from typing import Any

from django.db.models import QuerySet

from keelmark.certificates.issuing import Signatory, Terms
from keelmark.certificates.outcomes import Certificate as Issued
from keelmark.core.translation import Language, Text, languages, say
from keelmark.desk import editions, gaps, jobs, mail, signing_keys, status, submissions, vessels
from keelmark.desk.common import DeskError, T, exclusively, log, new_secret, not_found, require, searched, written
from keelmark.desk.configuration import configuration
from keelmark.desk.models import SUBMITTER, SURVEYOR, Account, Blob, Certificate, Review, Submission
from keelmark.desk.workers import in_worker
from keelmark.engine.result import RuleSetInfo
from keelmark.facts.sections import VESSEL
from keelmark.signing.examine import seal_of
from keelmark.signing.sign import sign

SOON = timedelta(days=60)
_PRESS = threading.Lock()  # the number is printed in the PDF, so one is made at a time


def visible_to(account: Account) -> QuerySet[Certificate]:
    """The certificates that an account may see, the newest first. A submitter sees only the organisation's own."""
    every = Certificate.objects.select_related("submission__organisation", "successor", "key").order_by("-number")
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
    return ending_soon(found) if expiring else found


def ending_soon(found: QuerySet[Certificate]) -> QuerySet[Certificate]:
    """Those of the certificates that are about to expire, the first to do so first."""
    soon = date.today(), date.today() + SOON
    return found.filter(ended="", valid_until__range=soon).order_by("valid_until", "number")


def pdf_of(account: Account, certificate: Certificate) -> bytes:
    """A certificate's PDF. It embeds the record, so an administrator may not have it."""
    require(account, SUBMITTER, SURVEYOR)
    return bytes(certificate.pdf.content)


def _rules_changed() -> DeskError:
    return DeskError(409, Text("The rules have changed since this assessment. Assess it again."))


def issuable(account: Account, submission: Submission, review: int) -> Review:
    """The review from which this account may issue now. Raises DeskError with the reason if it may not."""
    require(account, SURVEYOR)
    if submission.revision_set.filter(submitted_by=account).exists():
        raise DeskError(403, Text("You submitted this, so another surveyor must issue it."))
    current = submissions.check_current(submission, review)
    if not current.result or current.result["verdict"] != "pass":
        raise DeskError(409, Text("Only a pass can be issued."))
    if current.rules != editions.active():
        raise _rules_changed()
    if gap := gaps.open_gap():
        raise DeskError(409, gaps.told(gap))
    if obstacle := signing_keys.health().obstacle:
        raise DeskError(409, obstacle)
    return current


def left_out(review: Review) -> list[str]:
    """The ids of the sets that were left out of a review, and are not met."""
    return [rules["id"] for rules in (review.result or {}).get("not_assessed", ()) if rules["verdict"]]


def _in_worker(job: Callable[..., T], account: Account, review: Review, terms: Terms) -> T:
    desk, submission = configuration(), review.revision.submission
    terms = replace(terms, surveyor=account.called, hashes_only=terms.hashes_only or submission.confidential)
    case, layers = submissions.case_of(review), editions.layers(review.rules)
    try:
        return in_worker(desk.caps, job, case, layers, review.result, desk.authority, Signatory.of(desk.key), terms)
    except jobs.ChangedError:
        raise _rules_changed() from None


def preview(account: Account, submission: Submission, review: int, terms: Terms) -> bytes:
    """The certificate as it would be issued, unsigned and marked as a preview."""
    return _in_worker(jobs.previewed, account, issuable(account, submission, review), terms)


def issue(account: Account, submission: Submission, review: int, terms: Terms, reason: str = "") -> Certificate:
    """Issue the certificate of a submission that has passed. `reason` is why a set that is not met was left out.

    The PDF is made first, for the next number. That number is taken only with the PDF, in one short transaction.
    """
    if unmet := ", ".join(left_out(issuable(account, submission, review))):
        if not reason.strip():
            raise DeskError(409, Text("{ids} is left out and is not met. Give your reason for that.", ids=unmet))
        reason = f"{unmet}: {written(reason)}"
    with _PRESS:
        while (certificate := _issue_next(account, submission, review, terms, unmet and reason)) is None:
            pass
    status.keep()
    return certificate


def _issue_next(account: Account, submission: Submission, review: int, terms: Terms, reason: str) -> Certificate | None:
    """None if meanwhile another desk on the same database has taken the number, or the files became confidential."""
    desk, current = configuration(), issuable(account, submission, review)
    number, link, confidential = status.last_number() + 1, new_secret(), submission.confidential
    terms = replace(
        terms,
        registered=True,
        number=f"{number:06}",
        link=f"{desk.address}/verify/{link}/" if desk.prints_link else None,
    )
    issued, unsigned, particulars = _in_worker(jobs.unsigned_certificate, account, current, terms)
    with signing_keys.IN_USE:
        pdf = sign(unsigned, desk.key, desk.authority.timestamp_url)
    signed = seal_of(pdf).signed
    with exclusively():
        issuable(Account.objects.filter(is_active=True, pk=account.pk).first() or Account(), submission, review)
        if (status.last_number() + 1, submission.confidential) != (number, confidential):
            return None
        submissions.set_status(submission, "issued")
        if reason:
            log(account, "left out", reason, submission)
        log(account, "issued", issued.number, submission)
        mail.post(
            mail.holders_of(submission),
            Text("Certificate {number} for {vessel} has been issued", number=issued.number, vessel=submission.vessel),
            Text("It is valid until {day}. Download it, and read its restrictions.", day=issued.valid_until),
            f"/certificates/{number}/",
        )
        return Certificate.objects.create(
            number=number,
            submission=submission,
            review=current,
            link=link,
            pdf_id=Blob.store(pdf),
            signed=signed,
            key=signing_keys.current(),
            issued=issued.issued,
            issued_by=account,
            valid_until=issued.valid_until,
            stated={language: _first_page(issued, particulars, language) for language in languages()},
        )


def _first_page(issued: Issued, particulars: jobs.Particulars, language: Language) -> dict[str, Any]:
    """All that the public look-up shows."""
    result = issued.result

    def named(rules: RuleSetInfo) -> dict[str, str]:
        return {
            "id": rules.id,
            "edition": rules.edition,
            "standing": rules.standing,
            "title": say(rules.title, language),
        }

    return {
        "issuer": issued.issuer,
        "specimen": issued.specimen,
        "vessel": {
            "name": result.vessel.name,
            "imo_number": result.vessel.imo_number,
            "eni_number": result.vessel.eni_number,
        },
        "particulars": {key: [say(part, language) for part in pair] for key, pair in particulars.items()},
        "rule_sets": [named(rules) for rules in result.rule_sets],
        "not_assessed": [named(rules) for rules in result.not_assessed],
        "not_met": [named(r) | {"reason": say(r.reason, language)} for r in result.not_assessed if r.verdict],
        "subjects": list(
            dict.fromkeys(check.part_of or check.subject for check in result.checks if check.subject != VESSEL)
        ),
        "restrictions": [{"subject": note.subject, "text": say(note.text, language)} for note in result.restrictions],
        "remarks": [say(note.text, language) for note in result.notes if not note.subject],
    }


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
            if later.stated["en"]["specimen"] and not certificate.stated["en"]["specimen"]:
                raise DeskError(400, Text("That is a specimen, which cannot replace a real certificate."))
            if not vessels.is_same_vessel(certificate, later):
                raise DeskError(
                    400,
                    Text(
                        "That certificate may be for another vessel: the two share no IMO or ENI number, or their "
                        "particulars differ. Check the number, or revoke this one instead."
                    ),
                )
            certificate.successor = later
        certificate.ended, certificate.ended_on = "revoked" if successor is None else "superseded", date.today()
        certificate.reason = written(reason)
        certificate.save()
        after = "" if successor is None else f" → {successor:06}"
        log(account, certificate.ended, f"{certificate.number:06}{after}: {certificate.reason}", certificate.submission)
        heading = (
            Text("Certificate {number} for {vessel} has been revoked")
            if successor is None
            else Text("Certificate {number} for {vessel} has been superseded")
        )
        mail.post(
            mail.holders_of(certificate.submission),
            heading.fill(number=f"{certificate.number:06}", vessel=certificate.submission.vessel),
            Text("It no longer holds, and must not be shown. The reason: {reason}", reason=certificate.reason),
            f"/certificates/{certificate.number}/",
        )
    status.keep()
