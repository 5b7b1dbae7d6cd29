"""Looks up a certificate by its PDF or its link, for anyone who asks."""

import threading
from typing import Any

from keelmark.core.translation import Text
from keelmark.desk import jobs, register
from keelmark.desk.common import DeskError, in_language
from keelmark.desk.configuration import configuration
from keelmark.desk.models import Certificate
from keelmark.desk.workers import Caps, WorkerError, in_worker
from keelmark.signing.identity import as_pem

_STRANGERS = threading.BoundedSemaphore(2)
_SECONDS = 20


def public(certificate: Certificate, language: str = "en") -> dict[str, Any]:
    """What anyone may know of a certificate: its first page, and whether it still holds."""
    return {
        "status": certificate.status,
        "number": certificate.number,
        "issued": certificate.issued,
        "valid_until": certificate.valid_until,
        "ended_on": certificate.ended_on,
        "superseded_by": certificate.successor.number if certificate.successor else None,
        "sha256": certificate.pdf_id,
        **in_language(certificate.stated, language),
    }


def by_link(link: str, language: str = "en") -> dict[str, Any]:
    """The public details of the certificate that a QR code leads to."""
    if (certificate := Certificate.objects.filter(link=link).first()) is None:
        raise DeskError(
            404,
            Text("No certificate in this register has that link. Do not rely on the document that bears it."),
        )
    return public(certificate, language)


def by_file(pdf: bytes, language: str = "en") -> dict[str, Any]:
    """The public details of a PDF that the register has, byte for byte. Of any other file, only what it is."""
    if certificate := register.holding(pdf):
        return public(certificate, language)
    if not _STRANGERS.acquire(timeout=2):
        raise DeskError(
            503,
            Text("That file is not in the register. The desk is too busy to say more."),
        )
    try:
        finding = in_worker(
            Caps(_SECONDS, configuration().caps.megabytes), jobs.examined, pdf, as_pem(configuration().key.root)
        )
    except WorkerError:
        finding = "not_a_certificate"
    finally:
        _STRANGERS.release()
    return {"status": "unregistered" if finding in ("valid", "signer_expired") else finding}
