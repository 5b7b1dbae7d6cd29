"""Whether a PDF is, byte for byte, what a trusted signer signed."""

import asyncio
import hashlib
import io
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from typing import Any, Literal, NamedTuple

from asn1crypto import cms, parser
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.generic_cms import async_validate_cms_signature
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.status import PdfSignatureStatus, SignatureCoverageLevel, SignatureStatus
from pyhanko_certvalidator import ValidationContext

from keelmark.core.errors import InputError
from keelmark.core.translation import Text
from keelmark.signing import outside_event_loop
from keelmark.signing.identity import holder
from keelmark.signing.keys import as_asn1
from keelmark.signing.revocation import RevocationList, standing, up_to_root

Finding = Literal["authentic", "not_a_certificate", "altered", "untrusted", "signer_expired", "signer_revoked"]


@dataclass(frozen=True)
class Trust:
    """Whom a verifier trusts, and the revocation lists to check them against.

    Those trusted to tell the time are kept apart, so that they can never issue a certificate.
    """

    authorities: Sequence[x509.Certificate]
    timestamps: Sequence[x509.Certificate] = ()
    revocations: Sequence[RevocationList] = ()


@dataclass(frozen=True)
class Examination:
    """What examining a PDF has shown.

    `attachments` are read only once the file has proved authentic. `signed` is given for any file that is unchanged:
    see `Seal`.
    """

    finding: Finding
    reasons: tuple[str, ...]
    signer: x509.Certificate | None = None
    attachments: dict[str, bytes] = field(default_factory=dict)
    signed: str | None = None


class Seal(NamedTuple):
    """What identifies a signed PDF, and the chain that it carries, from the top down to the signer.

    `signed` is the SHA-256 of the signed bytes. Unlike that of the file, it stays the same when the signature itself is
    written in another way.
    """

    signed: str
    path: list[x509.Certificate]


def seal_of(pdf: bytes) -> Seal:
    """The seal of a PDF that was signed here. Nothing is verified."""
    signature = PdfFileReader(io.BytesIO(pdf)).embedded_signatures[0]
    return Seal(_signed(signature, pdf), up_to_root([_loaded(signature.signer_cert)], _embedded(signature)))


def _signed(signature: EmbeddedPdfSignature, pdf: bytes) -> str:
    _, start, end, _ = (int(number) for number in signature.sig_object["/ByteRange"])
    return hashlib.sha256(pdf[:start] + pdf[end:]).hexdigest()


def _loaded(certificate: Any) -> x509.Certificate:
    return x509.load_der_x509_certificate(certificate.dump())


def _embedded(signature: EmbeddedPdfSignature) -> list[x509.Certificate]:
    return [_loaded(other) for other in signature.other_embedded_certs]


def examine(pdf: bytes, trust: Trust) -> Examination:
    """Whether a PDF is unchanged since a trusted signer certified it, with the reasons."""
    if b"%PDF-" not in pdf[:1024]:
        return Examination("not_a_certificate", (Text("The file is not a PDF."),))
    try:
        return outside_event_loop(lambda: _examine(pdf, trust))
    except InputError:
        raise
    except Exception:  # a damaged file can fail anywhere in the PDF and ASN.1 parsers; none of that is a pass
        return Examination("altered", (Text("The file is damaged or has been altered: its signature cannot be read."),))


def _examine(pdf: bytes, trust: Trust) -> Examination:
    reader = PdfFileReader(io.BytesIO(pdf))
    signatures = reader.embedded_signatures
    if not signatures:
        reason = Text(
            "The file has no signature. It is a report, or a scan or print of a certificate. Ask for the original."
        )
        return Examination("not_a_certificate", (reason,))
    signature = signatures[0]
    signer = _loaded(signature.signer_cert)
    status = _validate(signature, trust, None)
    stamp = status.timestamp_validity
    if not (status.intact and status.valid) or (stamp and not (stamp.intact and stamp.valid)):
        return Examination("altered", (Text("The file has been changed since it was signed."),), signer)
    # pyHanko's own bottom line accepts a changed title or appended bytes, so the coverage must be asked too.
    if len(signatures) > 1 or status.coverage != SignatureCoverageLevel.ENTIRE_FILE or not _covers_all(signature, pdf):
        return Examination("altered", (Text("Something has been added to the file since it was signed."),), signer)
    if signature.docmdp_level != MDPPerm.NO_CHANGES:
        return Examination(
            "not_a_certificate", (Text("The file is signed, but not as a Keelmark certificate."),), signer
        )
    examination = replace(_judge_signer(signature, status, signer, trust), signed=_signed(signature, pdf))
    if examination.finding != "authentic":
        return examination
    return replace(
        examination, attachments=_attachments(reader.get_historical_resolver(signature.signed_revision).root)
    )


def _covers_all(signature: EmbeddedPdfSignature, pdf: bytes) -> bool:
    """Every byte is signed, but for a gap that holds the signature and zeros.

    pyHanko's own test only adds up lengths, which an appended revision can be made to match.
    """
    first, start, end, rest = (int(number) for number in signature.sig_object["/ByteRange"])
    content = signature.pkcs7_content
    if first != 0 or end + rest != len(pdf) or pdf[start:end].lower() != b"<%s>" % content.hex().encode():
        return False
    return not content[parser.peek(content) :].strip(b"\0")


def _validate(signature: EmbeddedPdfSignature, trust: Trust, moment: datetime | None) -> PdfSignatureStatus:
    def context(roots: Sequence[x509.Certificate], moment: datetime | None) -> ValidationContext:
        return ValidationContext(trust_roots=[as_asn1(root) for root in roots], moment=moment, allow_fetching=False)

    # With the whole file covered there are no later revisions to compare.
    return validate_pdf_signature(
        signature, context(trust.authorities, moment), context(trust.timestamps, None), skip_diff=True
    )


def _path(status: SignatureStatus) -> list[x509.Certificate]:
    """From the trust anchor down to the signer; empty if there is no trusted one."""
    if not (status.trusted and status.validation_path):
        return []
    return [_loaded(link) for link in status.validation_path.iter_certs(True)]


def _proven_time(status: PdfSignatureStatus, trust: Trust) -> datetime | None:
    if (stamp := status.timestamp_validity) is None or not _in_date(path := _path(stamp), datetime.now(UTC)):
        return None
    revoked, _ = standing(up_to_root(path, trust.timestamps), trust.revocations, None)
    return None if revoked else stamp.timestamp


def signer_of(message: cms.SignedData, trust: Trust) -> x509.Certificate | None:
    """Who signed a CMS message, if it is unchanged, and that key is trusted, in date and not revoked."""
    context = ValidationContext(trust_roots=[as_asn1(root) for root in trust.authorities], allow_fetching=False)
    status = outside_event_loop(lambda: asyncio.run(async_validate_cms_signature(message, validation_context=context)))
    if not (status.intact and status.valid and _in_date(path := _path(status), datetime.now(UTC))):
        return None
    known = [*trust.authorities, *(_loaded(each.chosen) for each in message["certificates"])]
    return None if standing(up_to_root(path, known), trust.revocations, None)[0] else path[-1]


def _judge_signer(
    signature: EmbeddedPdfSignature, status: PdfSignatureStatus, signer: x509.Certificate, trust: Trust
) -> Examination:
    name, stamped, now = holder(signer), _proven_time(status, trust), datetime.now(UTC)
    reasons = [Text("Signed by {name}, whom you trust, and unchanged since.", name=name)]
    if stamp := status.timestamp_validity:
        vouched = (
            Text("a service that you trust") if stamped else Text("a service that you do not trust, so it is ignored")
        )
        reasons.append(
            Text(
                "It has a time stamp of {timestamp:%Y-%m-%d %H:%M} UTC from {vouched}.",
                timestamp=stamp.timestamp,
                vouched=vouched,
            )
        )
    known = [*trust.authorities, *_embedded(signature)]
    for moment in filter(None, (stamped, now)):
        path = _path(status if moment is now else _validate(signature, trust, moment))
        if _in_date(path, moment):
            revoked, said = standing(up_to_root(path, known), trust.revocations, stamped)
            if revoked:
                return Examination("signer_revoked", tuple(said), signer)
            return Examination("authentic", (*reasons, *said), signer)
    last = min(link.not_valid_after_utc for link in (signer, *_path(status)))
    if last < now and _validate(signature, trust, last).trusted:
        reason = Text(
            "The file is unchanged, but the key of {name} expired on {last:%Y-%m-%d}, and no trusted time stamp shows "
            "that it signed before then. That is no sign of forgery. Ask the authority to confirm it.",
            name=name,
            last=last,
        )
        return Examination("signer_expired", (reason,), signer)
    reason = Text(
        "The file is unchanged, but its signer, who claims to be {name}, is not one that you trust, so it may or may "
        "not be genuine. Ask the authority itself for its public key, a .pem file, and give that with --trust.",
        name=name,
    )
    return Examination("untrusted", (reason,), signer)


def _in_date(path: Sequence[x509.Certificate], moment: datetime) -> bool:
    # Path validation does not look at the dates of the trust anchor, which may be the signer itself.
    return bool(path) and all(link.not_valid_before_utc <= moment <= link.not_valid_after_utc for link in path)


def _attachments(root: Any) -> dict[str, bytes]:
    try:
        entries = root["/Names"]["/EmbeddedFiles"]["/Names"]
    except KeyError:
        return {}
    specifications = (entries[index] for index in range(1, len(entries), 2))
    return {str(specification["/UF"]): specification["/EF"]["/F"].data for specification in specifications}
