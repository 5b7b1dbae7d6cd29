"""Signing. A PDF gets a certifying PAdES signature that allows no later change: B-B, or B-T with a time stamp."""

import asyncio
import io

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, timestamps
from pyhanko.sign.signers.functions import sign_pdf
from pyhanko.sign.signers.pdf_signer import PdfSignatureMetadata

from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text
from keelmark.signing import outside_event_loop
from keelmark.signing.keys import Key

TIMESTAMP_SECONDS = 15


def sign(pdf: bytes, key: Key, timestamp_url: str | None = None) -> bytes:
    """The PDF with a certifying signature, and with a time stamp if a service is given."""
    terms = PdfSignatureMetadata(
        field_name="Authority",
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
        subfilter=fields.SigSeedSubFilter.PADES,
    )
    stamper = timestamps.HTTPTimeStamper(timestamp_url, timeout=TIMESTAMP_SECONDS) if timestamp_url else None
    try:
        signed = outside_event_loop(
            lambda: sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), terms, key.signer, timestamper=stamper)
        )
    except Exception as error:  # each kind of token and service fails in its own way
        _blame_token(error, key)
        if timestamp_url is None:
            raise
        raise refusal(
            Text(
                "the time-stamp service gave no time stamp: {error}. Try again, or correct `timestamp_url`. No "
                "certificate was issued.",
                error=error,
            ),
            Place(timestamp_url),
        ) from None
    return bytes(signed.getvalue())


def sign_message(content: bytes, key: Key) -> bytes:
    """The content inside a signed CMS message (RFC 5652), as DER."""
    try:
        message = outside_event_loop(
            lambda: asyncio.run(key.signer.async_sign_general_data(content, "sha256", detached=False))
        )
    except Exception as error:
        _blame_token(error, key)
        raise
    return bytes(message.dump())


def _blame_token(error: Exception, key: Key) -> None:
    if type(error).__module__.startswith("pkcs11"):
        raise refusal(
            Text(
                "the token did not sign: {error}. Check that it is present, and start again. No certificate was "
                "issued.",
                error=repr(error),
            ),
            Place(key.source),
        ) from None
