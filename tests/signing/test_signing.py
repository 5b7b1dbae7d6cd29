import asyncio
import io
import stat
from concurrent.futures import ThreadPoolExecutor

import pypdf
import pytest

from keelmark.signing import keystore
from keelmark.signing.examine import Trust, examine
from keelmark.signing.identity import fingerprint, is_specimen
from keelmark.signing.keys import open_key
from keelmark.signing.sign import sign
from tests import pki
from tests.support import refusal_of

ROOT = pki.holder("Root")
TRUST = Trust([ROOT.certificate])


def blank_pdf():
    writer, output = pypdf.PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    writer.write(output)
    return output.getvalue()


@pytest.fixture
def key_of(write):
    return lambda **options: open_key(str(write("key.p12", pki.holder("Signer", ROOT, **options).p12(ROOT))))


def test_the_specimen_authority_is_made_once_and_is_private(home):
    with ThreadPoolExecutor(4) as pool:
        keys = list(pool.map(lambda _: open_key(None), range(4)))
    assert len({fingerprint(key.certificate) for key in keys}) == 1
    assert is_specimen(keys[0].certificate)
    assert {stat.S_IMODE(path.stat().st_mode) for path in (home, *home.rglob("*"))} == {0o700, 0o600}


def test_an_authority_is_created_shown_and_exported(cli, monkeypatch, tmp_path):
    assert "needs a password" in cli("keys", "create", "--name", "Port of Example").err
    monkeypatch.setenv("KEELMARK_KEY_PASSWORD", "sesame")
    assert cli("keys", "create", "--name", "Port of Example").code == 0
    assert "never replaced" in cli("keys", "create", "--name", "Another").err
    key = open_key(None)
    assert not is_specimen(key.certificate)
    monkeypatch.delenv("KEELMARK_KEY_PASSWORD")
    assert fingerprint(key.root) in cli("keys", "show").out
    exported = cli("keys", "export").out
    assert exported == (keystore.folder(specimen=False) / "root.pem").read_text()
    assert "PRIVATE" not in exported


def test_a_password_comes_from_the_environment_or_a_prompt(write, monkeypatch):
    path = str(write("key.p12", pki.holder("Signer", ROOT).p12(ROOT, "sesame")))
    assert "needs its password" in refusal_of(open_key, path)
    assert "password is wrong" in refusal_of(open_key, path, password=lambda: "barley")
    assert open_key(path, password=lambda: "sesame").root == ROOT.certificate
    monkeypatch.setenv("KEELMARK_KEY_PASSWORD", "sesame")
    assert open_key(path).root == ROOT.certificate


def test_a_configured_key_that_is_missing_does_not_fall_back_to_a_specimen(home, monkeypatch):
    monkeypatch.setenv("KEELMARK_KEY", "lost.p12")
    assert "no such file" in refusal_of(open_key, None)
    assert not home.exists()


def test_a_key_whose_signature_would_not_verify_is_refused(key_of):
    assert "Use a current one" in refusal_of(key_of(until=1).check_usable)
    assert "nonRepudiation" in refusal_of(key_of(non_repudiation=False).check_usable)


def test_it_works_inside_an_event_loop(key_of):
    async def sign_and_examine():
        return examine(sign(blank_pdf(), key_of()), TRUST).finding

    assert asyncio.run(sign_and_examine()) == "authentic"


def test_a_namesake_of_the_authority_is_not_trusted(key_of):
    assert examine(sign(blank_pdf(), key_of()), Trust([pki.holder("Root").certificate])).finding == "untrusted"


def test_only_a_trusted_time_stamp_outlasts_the_signers_key(key_of):
    clock = pki.holder("Clock root")
    with pki.timestamp_service(pki.holder("Clock", clock, stamps=True), pki.days_ago(20)) as url:
        in_time, too_late = (sign(blank_pdf(), key_of(until=until), url) for until in (10, 30))
        current = sign(blank_pdf(), key_of(), url)
    with_clock = Trust(TRUST.authorities, [clock.certificate])
    assert examine(in_time, with_clock).finding == "authentic"
    assert examine(too_late, with_clock).finding == "signer_expired"
    assert examine(in_time, TRUST).finding == "signer_expired"
    assert "no sign of forgery" in examine(in_time, TRUST).reasons[0]
    assert examine(current, TRUST).finding == "authentic"
    assert examine(current, Trust([], [ROOT.certificate])).finding == "untrusted"


def test_a_time_stamp_service_that_is_down_stops_the_signing(key_of):
    with pki.timestamp_service(None) as url:
        assert "gave no time stamp" in refusal_of(sign, blank_pdf(), key_of(), url)
