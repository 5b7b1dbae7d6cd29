"""Opening a signing key, and making sure that what it signs will verify."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from functools import cached_property
from pathlib import Path

from asn1crypto import keys as asn1_keys
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, pkcs12
from pyhanko.sign.signers.pdf_cms import Signer, SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text, join
from keelmark.reading.files import MEGABYTE, read_file
from keelmark.signing import keystore
from keelmark.signing.revocation import own_lists, running_out, standing, up_to_root

KEY_VARIABLE, PASSWORD_VARIABLE = "KEELMARK_KEY", "KEELMARK_KEY_PASSWORD"
HARDWARE = "pkcs11:"
Password = Callable[[], str | None]  # asked only if the key needs one


@dataclass(frozen=True)
class Key:
    """A signing key that has been opened, with its X.509 certificate and those above it."""

    source: str
    signer: Signer
    certificate: x509.Certificate
    chain: Sequence[x509.Certificate]

    @cached_property
    def path(self) -> list[x509.Certificate]:
        """The chain that came with the key, from its top down to the key's own certificate."""
        return up_to_root([self.certificate], self.chain)

    @property
    def root(self) -> x509.Certificate:
        """What a verifier has to trust: the top of that chain."""
        return self.path[0]

    @property
    def last_days(self) -> list[date]:
        """For each certificate of that chain, the last whole day on which it is valid."""
        return [link.not_valid_after_utc.date() - timedelta(days=1) for link in self.path]

    def warnings(self) -> Iterator[Text]:
        """What does not keep the key from signing, but needs attention."""
        if self.root.issuer != self.root.subject:
            yield Text(
                "The signing key lacks its chain: the certificate of {issuer} is not with it. Whoever trusts only the "
                "root may be unable to verify. Export the key again with its whole chain.",
                issuer=self.root.issuer.rfc4514_string(),
            )
        yield from dict.fromkeys(running_out(self.path, own_lists()))

    @property
    def in_hardware(self) -> bool:
        """Whether the key is in a token, which only one process can use."""
        return self.source.startswith(HARDWARE)

    def check_usable(self) -> None:
        """Refuse a key that is out of date, revoked, or not meant for signing documents."""
        certificate, place = self.certificate, Place(self.source)
        first, last = certificate.not_valid_before_utc, certificate.not_valid_after_utc
        if not first <= datetime.now(UTC) <= last:
            raise refusal(
                Text(
                    "this key is valid from {first:%Y-%m-%d} to {last:%Y-%m-%d}. Use a current one.",
                    first=first,
                    last=last,
                ),
                place,
            )
        usages = [extension.value for extension in certificate.extensions if isinstance(extension.value, x509.KeyUsage)]
        if not any(usage.content_commitment for usage in usages):
            raise refusal(
                Text("this key lacks the nonRepudiation key usage. Use one made for signing documents."), place
            )
        revoked, said = standing(up_to_root(self.path, keystore.own_roots()), own_lists(), None)
        if revoked:
            raise refusal(Text("this key may no longer sign. {names} Use another.", names=join(" ", said)), place)


def as_asn1(certificate: x509.Certificate) -> asn1_x509.Certificate:
    """An X.509 certificate as the type that pyHanko takes."""
    return asn1_x509.Certificate.load(certificate.public_bytes(Encoding.DER))


def key_source(given: str | None, configured: str | None) -> str:
    """The key that is given, or that of the environment, of the authority's settings, or of this installation."""
    return given or os.environ.get(KEY_VARIABLE) or configured or str(keystore.default_key())


def open_key(given: str | None, configured: str | None = None, password: Password = lambda: None) -> Key:
    """Open the key that `key_source` finds, from a file or a token."""
    source = key_source(given, configured)

    def secret() -> str | None:
        return os.environ.get(PASSWORD_VARIABLE) or password()

    if not source.startswith(HARDWARE):
        return _from_file(Path(source), secret)
    from keelmark.signing.hardware import token_signer

    return Key(source, *token_signer(source, secret))


def _from_file(path: Path, password: Password) -> Key:
    content, place = read_file(path, MEGABYTE).content, Place(str(path))
    if not content.startswith(b"\x30"):
        raise refusal(
            Text("is not a PKCS#12 file. Give the .p12 or .pfx file that holds the key and its certificate."), place
        )
    try:
        key, certificate, chain = pkcs12.load_key_and_certificates(content, None)
    except ValueError:
        if not (secret := password()):
            raise refusal(
                Text(
                    "needs its password. Set {password_variable}, or run this in a terminal.",
                    password_variable=PASSWORD_VARIABLE,
                ),
                place,
            ) from None
        try:
            key, certificate, chain = pkcs12.load_key_and_certificates(content, secret.encode())
        except ValueError:
            raise refusal(Text("the password is wrong, or the file is damaged. Check the password."), place) from None
    if key is None or certificate is None:
        raise refusal(Text("does not hold both a private key and its certificate. Export it again with both."), place)
    private = asn1_keys.PrivateKeyInfo.load(key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption()))
    store = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    store.register_multiple(map(as_asn1, chain))
    signer = SimpleSigner(as_asn1(certificate), private, store)
    return Key(str(path), signer, certificate, chain)
