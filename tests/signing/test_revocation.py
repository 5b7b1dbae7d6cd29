from types import SimpleNamespace

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding

import keelmark
from tests import pki
from tests.support import CARGO_SHIP, refusal_of


@pytest.fixture(scope="module")
def signed(tmp_path_factory):
    """A certificate with a time stamp of thirty days ago."""
    folder, root, clock = tmp_path_factory.mktemp("signed"), pki.holder("Root"), pki.holder("Clock root")
    signer = pki.holder("Port of Example", root)
    for name, content in {"root.pem": root.pem, "clock.pem": clock.pem, "key.p12": signer.p12(root)}.items():
        (folder / name).write_bytes(content)
    with pki.timestamp_service(pki.holder("Clock", clock, stamps=True), pki.days_ago(30)) as url:
        (folder / "authority.yaml").write_text(f"format: keelmark-authority/1\ntimestamp_url: {url}\n")
        keelmark.certify(CARGO_SHIP, folder / "c.pdf", key=folder / "key.p12", authority=folder / "authority.yaml")
    return SimpleNamespace(folder=folder, root=root, serial=signer.certificate.serial_number)


def crl(issuer, serial, *, days_ago=5, reason=None, lasts=30, encoding=Encoding.PEM):
    entry = x509.RevokedCertificateBuilder(serial, pki.days_ago(days_ago))
    entry = entry.add_extension(x509.CRLReason(x509.ReasonFlags[reason]), False) if reason else entry
    builder = x509.CertificateRevocationListBuilder(issuer.certificate.subject, pki.days_ago(2), pki.days_ago(-lasts))
    return builder.add_revoked_certificate(entry.build()).sign(issuer.key, hashes.SHA256()).public_bytes(encoding)


def verified(signed, *lists, stamps=True):
    clocks = [signed.folder / "clock.pem"] if stamps else []
    trust = {"trust": signed.folder / "root.pem", "trust_timestamps": clocks}
    return keelmark.verify(signed.folder / "c.pdf", revocation_lists=lists, **trust)


@pytest.mark.parametrize(
    ("entry", "stamps", "status"),
    [
        ({}, True, "signer_revoked"),
        ({"reason": "key_compromise", "encoding": Encoding.DER}, True, "signer_revoked"),
        ({"reason": "superseded"}, True, "valid"),
        ({"reason": "superseded"}, False, "signer_revoked"),
        ({"reason": "superseded", "days_ago": 40}, True, "signer_revoked"),
        ({"lasts": -1}, True, "signer_revoked"),
    ],
)
def test_a_revoked_signer_stands_only_if_retired_after_a_proven_time(signed, write, entry, stamps, status):
    found = verified(signed, write("list.crl", crl(signed.root, signed.serial, **entry)), stamps=stamps)
    assert (found.status, found.valid) == (status, status == "valid")


def test_a_list_without_the_signer_or_from_another_issuer_says_so(signed, write):
    for issuer, said in ((signed.root, "not on the revocation list"), (pki.holder("Other"), "was not checked")):
        found = verified(signed, write("list.crl", crl(issuer, 1)))
        assert (found.valid, said in " ".join(found.reasons)) == (True, True)


def test_a_list_that_proves_nothing_is_refused(signed, write):
    for content, cause in [
        (crl(pki.holder("Root"), 1), "is not signed by Root"),
        (crl(signed.root, 1, lasts=-1), "out of date"),
        (b"a letter", "not a revocation list"),
    ]:
        assert cause in refusal_of(verified, signed, write("list.crl", content))


def test_the_command_takes_lists_from_its_option_and_from_the_trust_folder(signed, write, cli):
    command = "verify", signed.folder / "c.pdf", "--trust", signed.folder / "root.pem"
    assert cli(*command).code == 0
    assert cli(*command, "--crl", write("list.crl", crl(signed.root, signed.serial))).code == 1
    write("home/trust/root.crl", crl(signed.root, signed.serial))
    assert "revoked" in cli(*command).out
