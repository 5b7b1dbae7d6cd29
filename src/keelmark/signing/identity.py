"""What an X.509 certificate says about its holder, and reading such certificates from files."""

from pathlib import Path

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


def fingerprint(certificate: x509.Certificate) -> str:
    """The SHA-256 of an X.509 certificate, in hexadecimal."""
    return certificate.fingerprint(hashes.SHA256()).hex()


def read_certificates(path: Path) -> list[x509.Certificate]:
    """The X.509 certificates in a PEM or DER file."""
    content = read_file(path, 5 * MEGABYTE).content
    try:
        if b"-----BEGIN" in (text := glance(content)):  # a Windows shell redirects as UTF-16
            return x509.load_pem_x509_certificates(text)
        return [x509.load_der_x509_certificate(content)]
    except ValueError:
        message = Text(
            "holds no X.509 certificate. Give the authority's PEM file, as `keelmark keys export` writes it."
        )
        raise refusal(message, Place(str(path))) from None
