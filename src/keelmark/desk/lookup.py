"""Looks up a certificate by its PDF, its link, or its number and its vessel, for anyone who asks."""

import re
import threading
from typing import Any

from keelmark.core.translation import Text
from keelmark.desk import jobs, logins, signing_keys
from keelmark.desk.common import DeskError, in_language
from keelmark.desk.configuration import configuration
from keelmark.desk.models import Blob, Certificate
from keelmark.desk.workers import Caps, WorkerError, in_worker
from keelmark.reading.headings import plain
from keelmark.signing.identity import as_bundle

_STRANGERS = threading.BoundedSemaphore(2)
_SECONDS = 20
_MOST_MISSES = 30, 30, 30  # from one address


def public(certificate: Certificate, language: str = "en") -> dict[str, Any]:
    """What anyone may know of a certificate: its first page, and whether it still holds."""
    status, since = certificate.standing
    return {
        "status": certificate.status,
        "number": certificate.number,
        "issued": certificate.issued,
        "valid_until": certificate.valid_until,
        "ended_on": None if status == "unconfirmed" else since,
        "superseded_by": certificate.successor.number if certificate.successor else None,
        "sha256": certificate.pdf_id,
        "particulars": {},
        "not_met": [],
        **in_language(certificate.stated, language),
    }


def by_link(link: str, language: str = "en") -> dict[str, Any]:
    """The public details of the certificate that a QR code leads to."""
    if (certificate := Certificate.objects.filter(link=link).first()) is None:
        raise DeskError(
            404, Text("No certificate in this register has that link. Do not rely on the document that bears it.")
        )
    return public(certificate, language)


def by_number(number: str, vessel: str, address: str, language: str = "en") -> dict[str, Any]:
    """The public details of the certificate with this number, for whoever also knows its vessel's number or name."""
    digits, asker = re.fullmatch(r"\D{0,20}?0*([0-9]{1,9})\s*", number), f"look-up {address}"
    if not digits or not plain(vessel[:200]):
        raise DeskError(400, Text("Give the certificate's number, and the vessel's name, IMO number or ENI number."))
    name = f"{asker} {digits[1]}"
    logins.attempt(name, asker, _MOST_MISSES)
    certificate = Certificate.objects.filter(number=int(digits[1])).first()
    if certificate is None or not _is_called(certificate.stated["en"]["vessel"], vessel[:200]):
        raise DeskError(
            404,
            Text("This register has no certificate with that number for that vessel. Check both; do not rely on it."),
        )
    logins.succeeded(name, asker)
    return public(certificate, language)


def _is_called(vessel: dict[str, str | None], typed: str) -> bool:
    """Letter case, accents, spaces and punctuation do not count, nor the zeros and the word before a number."""
    number = re.sub(r"^(?:imo|eni)?0*", "", plain(typed))
    numbers = (plain(vessel[key] or "").lstrip("0") for key in ("imo_number", "eni_number") if vessel[key])
    return plain(typed) == plain(vessel["name"] or "") or number in numbers


def by_file(pdf: bytes, language: str = "en") -> dict[str, Any]:
    """The public details of an unchanged PDF whose signed bytes the register has. Of another file, only what it is."""
    if certificate := Certificate.objects.filter(pdf_id=Blob.hash_of(pdf)).first():
        return public(certificate, language)
    if not _STRANGERS.acquire(timeout=2):
        raise DeskError(503, Text("The desk is too busy to examine that file. Try again, or look its number up."))
    try:
        roots = as_bundle(signing_keys.roots(to_publish=False))
        finding, signed = in_worker(Caps(_SECONDS, configuration().caps.megabytes), jobs.examined, pdf, roots)
    except WorkerError:
        finding, signed = "not_a_certificate", None
    finally:
        _STRANGERS.release()
    if signed and (certificate := Certificate.objects.filter(signed=signed).first()):
        return public(certificate, language)
    return {"status": "unregistered" if finding in ("valid", "signer_expired") else finding}
