"""This installation's own authorities, kept in KEELMARK_HOME/keys and readable by their owner only.

Each is a folder with `signer.p12` and the `root.pem` that vouches for it. The root's own key is not kept,
so nobody can make a second signer under it.
"""

import shutil
import tempfile
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

from keelmark.core import storage
from keelmark.core.errors import InputError, Place, refusal
from keelmark.core.translation import Text
from keelmark.signing.identity import SPECIMEN_UNIT, as_pem, read_certificates
from keelmark.signing.revocation import holds_lists, trust_files

LIFETIME = timedelta(days=20 * 365)
SIGNER, ROOT = "signer.p12", "root.pem"


def folder(*, specimen: bool) -> Path:
    """The folder of the trial key, or of the authority's own."""
    return storage.home() / "keys" / ("specimen" if specimen else "authority")


def default_key() -> Path:
    """The authority's key if one has been created, and otherwise the specimen's, made when first needed."""
    if folder(specimen=False).exists():
        return folder(specimen=False) / SIGNER
    if not folder(specimen=True).exists():
        create(None, None)
    return folder(specimen=True) / SIGNER


def own_roots() -> list[x509.Certificate]:
    """The roots of this installation's authorities, and any that were put in KEELMARK_HOME/trust."""
    found = made_roots()
    for path in (each for each in trust_files() if each.suffix.lower() in (".pem", ".p7b")):
        try:
            found += read_certificates(path)
        except InputError:
            if not holds_lists(path):
                raise
    return found


def made_roots() -> list[x509.Certificate]:
    """The roots of the keys that were made here, those in folders that have been renamed included."""
    return [root for path in sorted(storage.home().glob(f"keys/[!.]*/{ROOT}")) for root in read_certificates(path)]


def create(name: str | None, password: str | None) -> bool:
    """Create a signing key, which is a specimen if it has no name. False if it exists already; it is never replaced."""
    target = folder(specimen=name is None)
    root_key, signer_key = ec.generate_private_key(ec.SECP256R1()), ec.generate_private_key(ec.SECP256R1())
    root_name, signer_name = _names(name)
    root = _certificate(root_name, root_key, root_name, root_key)
    signer = _certificate(signer_name, signer_key, root_name, root_key)
    protection = serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    try:
        storage.private_folder(storage.home())
        draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=storage.private_folder(target.parent)))
    except OSError as error:
        raise refusal(
            Text(
                "no key can be stored here: {cause}. Set KEELMARK_HOME to a folder that you may write to.",
                cause=error.strerror,
            ),
            Place(str(target)),
        ) from None
    try:
        bundle = pkcs12.serialize_key_and_certificates(b"signer", signer_key, signer, [root], protection)
        storage.write_whole(draft / SIGNER, bundle, private=True)
        storage.write_whole(draft / ROOT, as_pem(root), private=True)
        draft.rename(target)  # fails if another process was first, whose key then serves
    except OSError:
        if not target.exists():
            raise
        return False
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return True


def _names(name: str | None) -> tuple[x509.Name, x509.Name]:
    def named(common: str, unit: str) -> x509.Name:
        return x509.Name(
            [
                x509.NameAttribute(NameOID.ORGANIZATIONAL_UNIT_NAME, unit),
                x509.NameAttribute(NameOID.COMMON_NAME, common),
            ]
        )

    if name is None:
        return named("SPECIMEN root", SPECIMEN_UNIT), named("SPECIMEN authority", SPECIMEN_UNIT)
    if not 0 < len(name.strip().encode()) <= 64:
        raise refusal(
            Text("an X.509 name holds 1 to 64 bytes. Shorten it; authority.yaml can give the full name to print.")
        )
    return named(name.strip(), "Root"), named(name.strip(), "Certificates")


def _certificate(
    subject: x509.Name, key: ec.EllipticCurvePrivateKey, issuer: x509.Name, issuer_key: ec.EllipticCurvePrivateKey
) -> x509.Certificate:
    is_root, now = subject == issuer, datetime.now(UTC)
    usage = x509.KeyUsage(
        digital_signature=not is_root,
        content_commitment=not is_root,  # nonRepudiation
        key_cert_sign=is_root,
        crl_sign=is_root,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    return (
        x509.CertificateBuilder(issuer, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # clocks differ
        .not_valid_after(now + LIFETIME)
        .add_extension(x509.BasicConstraints(ca=is_root, path_length=0 if is_root else None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(issuer_key.public_key()), critical=False)
        .sign(issuer_key, hashes.SHA256())
    )
