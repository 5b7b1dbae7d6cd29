"""Turns an assessment into a signed certificate, if and only if it is a pass."""

import calendar
import secrets
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import NamedTuple

from keelmark.certificates.manifest import attachments
from keelmark.certificates.outcomes import Certificate, NotPassedError
from keelmark.core.errors import InputError, Problem, refusal
from keelmark.core.translation import Language, Text, in_context, say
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
    surveyor: str | None = None
    place: str | None = None
    registered: bool = False


def check_certifiable(assessment: Assessment, terms: Terms) -> None:
    """Refuse to go on unless the assessment is a pass, and is complete where the terms ask for that.

    `strict` asks for that too, for a record that has all prescribed subjects and nothing that is unjudged, and that
    no set is left out which is not met, even an advisory one.
    """
    result = assessment.result
    if result.verdict != "pass":
        raise NotPassedError(result)
    lacking = [rules for rules in result.not_assessed if rules.standing != "advisory"]
    if terms.strict:
        lacking += [rules for rules in result.not_assessed if rules.verdict and rules not in lacking]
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
    last_day: date = date.max
    chain_ends: date = date.max
    warnings: tuple[Text, ...] = ()

    @classmethod
    def of(cls, key: Key) -> "Signatory":
        """The signatory for a key. Raises InputError if the key may not sign now."""
        key.check_usable()
        own, ends = key.certificate, key.last_days
        return cls(holder(own), is_specimen(own), ends[-1], min(ends), tuple(key.warnings()))


def unsigned(
    assessment: Assessment, authority: Authority, signatory: Signatory, terms: Terms, render: pdf.Renderer = pdf.render
) -> tuple[Certificate, bytes]:
    """The certificate and its PDF before signing. A process that does not hold the key can make these."""
    check_certifiable(assessment, replace(terms, strict=terms.strict or authority.strict))
    details, warnings = _details(assessment.today, authority, signatory, terms)
    page = html.document(assessment, terms.language, authority, details)
    document = render(page, attachments(assessment, details, terms.language), "SPECIMEN" if details.specimen else "")
    stated = details.number, str(details.issuer), details.issued, details.valid_until, details.specimen
    return Certificate(*stated, assessment.result, warnings), document


def preview(assessment: Assessment, authority: Authority, signatory: Signatory, terms: Terms) -> bytes:
    """What the certificate would look like. It has no number, link or attachments, and is marked on every page."""
    check_certifiable(assessment, replace(terms, strict=terms.strict or authority.strict))
    details, _ = _details(assessment.today, authority, signatory, replace(terms, number="–", link=None))
    page = html.document(assessment, terms.language, authority, replace(details, preview=True))
    return pdf.render(page, None, say(in_context("watermark", "PREVIEW"), terms.language))


def _details(
    today: date, authority: Authority, signatory: Signatory, terms: Terms
) -> tuple[html.Issue, tuple[Text, ...]]:
    valid_until, warning = term_of(today, authority, signatory, terms.valid_until)
    details = html.Issue(
        _typed(terms.number, 60, Text("the certificate's number {error}"))
        or f"{today:%Y%m%d}-{secrets.token_hex(4).upper()}",
        authority.name or signatory.name,
        signatory.name,
        signatory.specimen,
        today,
        valid_until,
        terms.hashes_only,
        terms.link,
        _typed(terms.surveyor, 100, Text("the surveyor's name {error}")),
        _typed(terms.place, 100, Text("the place of issue {error}")) or authority.place,
        terms.registered,
    )
    return details, (*filter(None, [warning]), *signatory.warnings)


def _typed(text: str | None, longest: int, message: Text) -> str | None:
    try:
        return None if text is None else words(text, longest)
    except ValueError as error:
        raise refusal(message.fill(error=error)) from None


def term_of(
    today: date, authority: Authority, signatory: Signatory, asked: date | None = None
) -> tuple[date, Text | None]:
    """A certificate's last valid day, with a warning if the signing key ends before the term does.

    Without a time stamp, a certificate stops verifying when its key does. So the usual term is cut short there, and a
    later day is refused.
    """
    day = asked or last_valid_day(today, authority.validity_months)
    months = max(authority.validity_months, authority.longest_validity_months)
    if day < today:
        message = Text("the certificate would have expired on {valid_until}, before its issue. Give a later day.")
        raise refusal(message.fill(valid_until=day))
    if day > (latest := last_valid_day(today, months) + timedelta(days=1)):
        message = Text(
            "a certificate is valid for {months} months at most. Give {latest} or an earlier day, or raise "
            "`longest_validity_months` in the authority's settings."
        )
        raise refusal(message.fill(months=months, latest=latest))
    if day <= (key_ends := signatory.last_day):
        # Only a warning: the certificate of a root is often renewed, with the same key.
        message = Text(
            "The chain above the signing key ends on {end}. Unless it is renewed, nothing verifies after that. Export "
            "the key again with its current chain."
        )
        return day, message.fill(end=signatory.chain_ends) if signatory.chain_ends < day else None
    if authority.timestamp_url:
        message = Text(
            "The signing key ends on {end}. After that, a certificate verifies only for those who trust the time-stamp "
            "service. Get a new key."
        )
        return day, message.fill(end=key_ends)
    if asked or key_ends < today:
        message = Text(
            "the signing key ends on {end}, and the certificate could not be verified after that. Give an earlier "
            "last day, use a new key, or set `timestamp_url`."
        )
        raise refusal(message.fill(end=key_ends))
    message = Text("The signing key ends on {end}, so a certificate is valid only until then. Get a new key.")
    return key_ends, message.fill(end=key_ends)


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
