"""What an X.509 certificate says about its holder, and reading such certificates from files."""

import base64
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from asn1crypto import cms
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.x509.oid import NameOID

from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text
from keelmark.reading.files import MEGABYTE, glance, read_file

SPECIMEN_UNIT = "Keelmark SPECIMEN"


def holder(certificate: x509.Certificate) -> str:
    """The name of whoever an X.509 certificate belongs to."""
    subject = certificate.subject
    names = (subject.get_attributes_for_oid(oid) for oid in (NameOID.COMMON_NAME, NameOID.ORGANIZATION_NAME))
    return ", ".join(dict.fromkeys(str(name.value) for found in names for name in found)) or subject.rfc4514_string()


def is_specimen(certificate: x509.Certificate) -> bool:
    """Whether an X.509 certificate is that of a trial key."""
    names = (certificate.subject, certificate.issuer)
    units = (unit for name in names for unit in name.get_attributes_for_oid(NameOID.ORGANIZATIONAL_UNIT_NAME))
    return any(unit.value == SPECIMEN_UNIT for unit in units)


def as_pem(certificate: x509.Certificate) -> bytes:
    """An X.509 certificate in the PEM format."""
    return certificate.public_bytes(serialization.Encoding.PEM)


def as_bundle(certificates: Iterable[x509.Certificate]) -> bytes:
    """Several X.509 certificates as one PEM file, each once."""
    return b"".join(map(as_pem, dict.fromkeys(certificates)))


def fingerprint(certificate: x509.Certificate) -> str:
    """The SHA-256 of an X.509 certificate, in hexadecimal."""
    return certificate.fingerprint(hashes.SHA256()).hex()


def read_certificates(path: Path) -> list[x509.Certificate]:
    """The X.509 certificates in a file: PEM or DER, alone or as a PKCS#7 bundle (.p7b)."""
    content = read_file(path, 5 * MEGABYTE).content
    text = glance(content)  # a Windows shell redirects as UTF-16
    readings: list[Callable[[], list[x509.Certificate]]] = [
        lambda: x509.load_pem_x509_certificates(text),
        lambda: [x509.load_der_x509_certificate(content)],
        lambda: [x509.load_der_x509_certificate(each.chosen.dump()) for each in bundle_in(content)["certificates"]],
    ]
    for read in readings:
        with suppress(ValueError, TypeError, KeyError):
            if found := read():
                return found
    message = Text("holds no X.509 certificate. Give the authority's PEM file, as `keelmark keys export` writes it.")
    raise refusal(message, Place(str(path)))


def bundle_in(content: bytes) -> cms.SignedData:
    """The PKCS#7 bundle in a file, as DER or as PEM under any label. Raises ValueError, TypeError or KeyError."""
    if not content.startswith(b"\x30"):
        block = re.search(rb"(?s)-----BEGIN[^-]*-----(.*?)-----END", glance(content))
        content = base64.b64decode(block[1]) if block else b""
    bundle = cms.ContentInfo.load(content)["content"]
    if len(bundle["signer_infos"]):  # a signed message carries its own signer, which is no reason to trust it
        raise ValueError
    return bundle
