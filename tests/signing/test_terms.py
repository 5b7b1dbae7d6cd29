"""What is signed must still verify on its last day, and for whoever has the authority's root."""

import base64
from datetime import date, timedelta

import pytest
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7

import keelmark
from tests import pki
from tests.support import CARGO_SHIP, pages, refusal_of

ROOT = pki.holder("Root")


@pytest.fixture
def certify(write, tmp_path):
    def run(signer, root=ROOT, **terms):
        return keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf", key=write("key.p12", signer.p12(root)), **terms)

    return run


def test_a_key_that_ends_soon_cuts_the_term_short_and_says_so(certify, cli, tmp_path):
    signer = pki.holder("Port", ROOT, until=-20)
    certificate = certify(signer)
    assert 18 <= (certificate.valid_until - date.today()).days <= 20
    assert "Get a new key" in certificate.warnings[0]
    assert (
        "valid only until then"
        in cli("certify", CARGO_SHIP, "-o", tmp_path / "d.pdf", "--key", tmp_path / "key.p12").err
    )
    assert "could not be verified after that" in refusal_of(certify, signer, valid_until=date.today() + timedelta(30))


def test_a_key_without_its_chain_or_under_a_root_that_ends_is_warned_of(certify):
    assert certify(pki.holder("Port", ROOT)).warnings == ()
    assert "lacks its chain" in certify(pki.holder("Port", ROOT), None).warnings[0]
    short = pki.holder("Root", until=-20)
    assert "chain above the signing key ends" in certify(pki.holder("Port", short), short).warnings[0]


@pytest.mark.parametrize("year", [9999, date.today().year + 11])
def test_a_slipped_year_is_refused(year, tmp_path):
    assert "120 months at most" in refusal_of(
        keelmark.certify, CARGO_SHIP, tmp_path / "c.pdf", valid_until=date(year, 12, 31)
    )


def test_the_printed_command_works_for_a_stranger_with_any_kind_of_trust_file(certify, cli, write, tmp_path):
    certify(pki.holder("Port", ROOT), surveyor="Test Surveyor", place="Delfzijl")
    first = pages(pdf := tmp_path / "c.pdf")[0]
    assert all(words in first for words in ("--trust authority.pem", "Test Surveyor", "Delfzijl", "Flag: not stated"))
    der = pkcs7.serialize_certificates([pki.holder("Other").certificate, ROOT.certificate], Encoding.DER)
    windows = b"-----BEGIN CERTIFICATE-----\r\n" + base64.encodebytes(der) + b"-----END CERTIFICATE-----\r\n"
    for bundle in (der, pkcs7.serialize_certificates([ROOT.certificate], Encoding.PEM), windows):
        assert cli("verify", pdf, "--trust", write("authority.p7b", bundle)).code == 0
    assert cli("verify", pdf).code == 1
    write("home/trust/authority.p7b", der)
    assert "Delfzijl" in cli("verify", pdf).out


def test_the_export_after_a_new_root_still_vouches_for_older_certificates(cli, home, tmp_path, monkeypatch):
    monkeypatch.setenv("KEELMARK_KEY_PASSWORD", "a password")
    cli("keys", "create", "--name", "Old")
    keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf")
    (home / "keys/authority").rename(home / "keys/old")
    cli("keys", "create", "--name", "New")
    assert "earlier root Old" in cli("keys", "export", "-o", tmp_path / "authority.pem").err
    monkeypatch.setenv("KEELMARK_HOME", str(tmp_path / "stranger"))
    assert keelmark.verify(tmp_path / "c.pdf", trust=tmp_path / "authority.pem").valid
