import subprocess
import sys
from pathlib import Path

import pkcs11
import pytest
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pkcs11.util.x509 import decode_x509_certificate

import keelmark
from tests import pki
from tests.desk.harness import Desk
from tests.support import CARGO_SHIP, needs

MODULE = Path("/usr/lib/softhsm/libsofthsm2.so")
URI = f"pkcs11:token=Port%20token;object=signer?module-path={MODULE}"
pytestmark = needs("softhsm2-util")


@pytest.fixture
def root(write, tmp_path, monkeypatch):
    """Fills a new SoftHSM token with a key that cannot be read back, and gives its root's file."""
    (tokens := tmp_path / "tokens").mkdir()
    monkeypatch.setenv("SOFTHSM2_CONF", str(write("softhsm.conf", f"directories.tokendir = {tokens}\n")))
    monkeypatch.setenv("KEELMARK_KEY_PASSWORD", "246810")
    signer = pki.holder("Port of Example", top := pki.holder("Root"))
    key = write("key.pem", signer.key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
    for arguments in (
        ["--init-token", "--free", "--label", "Port token", "--so-pin", "13579"],
        ["--import", key, "--token", "Port token", "--label", "signer", "--id", "01"],
    ):
        subprocess.run(["softhsm2-util", *arguments, "--pin", "246810"], check=True, capture_output=True)
    library = pkcs11.lib(str(MODULE))
    library.reinitialize()
    with library.get_token(token_label="Port token").open(rw=True, user_pin="246810") as session:
        for label, holder in (("signer", signer), ("root", top)):
            attributes = decode_x509_certificate(holder.certificate.public_bytes(Encoding.DER))
            session.create_object(attributes | {pkcs11.Attribute.LABEL: label, pkcs11.Attribute.TOKEN: True})
    return write("root.pem", top.pem)


def certify(output, key):
    command = [sys.executable, "-m", "keelmark", "certify", CARGO_SHIP, "-o", output, "--key", key]
    return subprocess.run(command, capture_output=True, text=True)


def test_the_command_signs_with_a_token(root, tmp_path):
    ran = certify(tmp_path / "c.pdf", URI)
    assert ran.returncode == 0, ran.stderr
    verification = keelmark.verify(tmp_path / "c.pdf", trust=root)
    assert (verification.valid, verification.specimen) == (True, False)


def test_a_program_signs_twice_with_a_token(root, tmp_path):
    for name in ("a.pdf", "b.pdf"):
        keelmark.certify(CARGO_SHIP, tmp_path / name, key=URI)
        assert keelmark.verify(tmp_path / name, trust=root).valid


def test_the_desk_signs_with_a_token(root, home, write):
    with Desk(home, None, "--key", URI) as desk:
        number = desk.staffed("yard", "surveyor").certified()["number"]
        assert keelmark.verify(write("c.pdf", desk.yard.pdf(number)), trust=root).valid
        assert desk.stranger.get("/authority.pem").content == root.read_bytes()


@pytest.mark.parametrize(
    ("key", "pin", "cause"),
    [
        (URI, "000000", "the PIN is wrong"),
        (URI.replace("=signer", "=other"), "246810", "no certificate with that label"),
        (URI.replace("Port%20", ""), "246810", "token cannot be used"),
        (f"{URI}&pin-value=246810", "246810", "a PIN does not belong"),
    ],
)
def test_a_token_that_cannot_sign_is_explained(root, cli, tmp_path, monkeypatch, key, pin, cause):
    monkeypatch.setenv("KEELMARK_KEY_PASSWORD", pin)
    ran = cli("certify", CARGO_SHIP, "-o", tmp_path / "c.pdf", "--key", key)
    assert (ran.code, cause in ran.err, pin in ran.err) == (2, True, False), ran.err
    assert not (tmp_path / "c.pdf").exists()
