"""Turns an assessment into a signed certificate, if and only if it is a pass."""

import calendar
import secrets
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import NamedTuple

from keelmark.certificates.manifest import attachments
from keelmark.certificates.outcomes import Certificate, NotPassedError
from keelmark.core.errors import InputError, Problem, refusal
from keelmark.core.translation import Language, Text
from keelmark.documents import html, pdf
from keelmark.documents.authority import Authority
from keelmark.engine.assessment import Assessment
from keelmark.reading.scalars import words
from keelmark.signing.identity import holder, is_specimen
from keelmark.signing.keys import Key
from keelmark.signing.sign import sign

_COMPLETE = Text("{id} is not assessed: {reason}. Assess it too, or leave out --complete.")
_STRICT = Text("{gap} A strict certificate needs that settled.")


@dataclass(frozen=True)
class Terms:
    """What the issuer chooses. `link` leads to the page where the certificate can be looked up."""

    language: Language = "en"
    number: str | None = None
    valid_until: date | None = None
    complete: bool = False
    hashes_only: bool = False
    link: str | None = None
    strict: bool = False


def check_certifiable(assessment: Assessment, terms: Terms) -> None:
    """Refuse to go on unless the assessment is a pass, and is complete where the terms ask for that.

    `strict` asks for that too, and for a record that has all prescribed subjects and nothing that is unjudged.
    """
    result = assessment.result
    if result.verdict != "pass":
        raise NotPassedError(result)
    lacking = [rules for rules in result.not_assessed if rules.standing != "advisory"]
    if terms.strict:
        untold = (Text("{id} is not assessed: {reason}.", id=rules.id, reason=rules.reason) for rules in lacking)
        faults = [_STRICT.fill(gap=gap) for gap in (*untold, *(note.text for note in assessment.gaps))]
    else:
        faults = [_COMPLETE.fill(id=rules.id, reason=rules.reason) for rules in lacking if terms.complete]
    if faults:
        raise InputError(Problem(None, fault) for fault in faults)


class Signatory(NamedTuple):
    """What a certificate says about the key that will sign it."""

    name: str
    specimen: bool

    @classmethod
    def of(cls, key: Key) -> "Signatory":
        """The signatory for a key. Raises InputError if the key may not sign now."""
        key.check_usable()
        return cls(holder(key.certificate), is_specimen(key.certificate))


def unsigned(
    assessment: Assessment, authority: Authority, signatory: Signatory, terms: Terms, render: pdf.Renderer = pdf.render
) -> tuple[Certificate, bytes]:
    """The certificate and its PDF before signing. A process that does not hold the key can make these."""
    check_certifiable(assessment, replace(terms, strict=terms.strict or authority.strict))
    today, (signer, specimen) = assessment.today, signatory
    valid_until = terms.valid_until or last_valid_day(today, authority.validity_months)
    if valid_until < today:
        raise refusal(
            Text(
                "the certificate would have expired on {valid_until}, before its issue. Give a later day.",
                valid_until=valid_until,
            )
        )
    try:
        number = f"{today:%Y%m%d}-{secrets.token_hex(4).upper()}" if terms.number is None else words(terms.number, 60)
    except ValueError as error:
        raise refusal(Text("the certificate's number {error}", error=error)) from None
    issuer = authority.name or signer
    details = html.Issue(number, issuer, signer, specimen, today, valid_until, terms.hashes_only, terms.link)
    page = html.document(assessment, terms.language, authority, details)
    document = render(page, attachments(assessment, details, terms.language), specimen)
    return Certificate(number, str(issuer), today, valid_until, specimen, assessment.result), document


def issue(
    assessment: Assessment, authority: Authority, key: Key, terms: Terms, render: pdf.Renderer = pdf.render
) -> tuple[Certificate, bytes]:
    """The certificate of a passed assessment, and its signed PDF."""
    certificate, document = unsigned(assessment, authority, Signatory.of(key), terms, render)
    return certificate, sign(document, key, authority.timestamp_url)


def last_valid_day(issued: date, months: int) -> date:
    """The last day of a term of this many months that starts on the day of issue."""
    year, month = divmod(issued.year * 12 + issued.month - 1 + months, 12)
    days = calendar.monthrange(year, month + 1)[1]
    return date(year, month + 1, min(issued.day, days)) - timedelta(days=issued.day <= days)
