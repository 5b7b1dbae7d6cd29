from types import SimpleNamespace

import pytest
from asn1crypto import cms
from asn1crypto import crl as asn1_crl
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding

import keelmark
from keelmark.signing.keys import as_asn1
from keelmark.signing.revocation import RevocationList, lifts_hold, revocation_of
from tests import pki
from tests.pki import crl
from tests.support import CARGO_SHIP, refusal_of


@pytest.fixture(scope="module")
def signed(tmp_path_factory):
    """A certificate with a time stamp of thirty days ago."""
    folder, root, clock = tmp_path_factory.mktemp("signed"), pki.holder("Root"), pki.holder("Clock root")
    signer, stamper = pki.holder("Port of Example", root), pki.holder("Clock", clock, stamps=True)
    for name, content in {"root.pem": root.pem, "clock.pem": clock.pem, "key.p12": signer.p12(root)}.items():
        (folder / name).write_bytes(content)
    with pki.timestamp_service(stamper, pki.days_ago(30)) as url:
        (folder / "authority.yaml").write_text(f"format: keelmark-authority/1\ntimestamp_url: {url}\n")
        keelmark.certify(CARGO_SHIP, folder / "c.pdf", key=folder / "key.p12", authority=folder / "authority.yaml")
    return SimpleNamespace(
        folder=folder, root=root, serial=signer.certificate.serial_number, signer=signer, clock=clock, stamper=stamper
    )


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
        ({"name": "CN=ROOT"}, True, "signer_revoked"),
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
        (crl(signed.root, 1, delta=True), "partial"),
        (b"a letter", "not a revocation list"),
    ]:
        assert cause in refusal_of(verified, signed, write("list.crl", content))


def test_the_command_takes_lists_from_its_option_and_from_the_trust_folder(signed, write, cli):
    command = "verify", signed.folder / "c.pdf", "--trust", signed.folder / "root.pem"
    assert cli(*command).code == 0
    assert cli(*command, "--crl", write("list.crl", crl(signed.root, signed.serial))).code == 1
    write("home/trust/root.crl", crl(signed.root, signed.serial))
    assert "revoked" in cli(*command).out


def test_trusting_the_signer_itself_does_not_hide_its_revocation(signed, write):
    own, revoking = write("own.pem", signed.signer.pem), write("list.crl", crl(signed.root, signed.serial))
    assert keelmark.verify(signed.folder / "c.pdf", trust=own, revocation_lists=revoking).status == "signer_revoked"


def test_a_revoked_clock_proves_no_time(signed, write):
    retired = write("signer.crl", crl(signed.root, signed.serial, reason="superseded"))
    stolen = write("clock.crl", crl(signed.clock, signed.stamper.certificate.serial_number))
    assert verified(signed, retired, stolen).status == "signer_revoked"


def test_a_revoked_key_does_not_sign(signed, write, tmp_path):
    write("home/trust/root.crl", crl(signed.root, signed.serial))
    assert "no longer sign" in refusal_of(
        keelmark.certify, CARGO_SHIP, tmp_path / "c.pdf", key=signed.folder / "key.p12"
    )


def test_an_expired_root_vouches_for_nothing(write, tmp_path):
    root = pki.holder("Root", until=5)
    keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf", key=write("key.p12", pki.holder("Port", root).p12(root)))
    assert keelmark.verify(tmp_path / "c.pdf", trust=write("root.pem", root.pem)).status == "signer_expired"


def test_every_list_in_a_file_is_read(signed, write):
    lists = [crl(pki.holder("Other"), 1), crl(signed.root, signed.serial)]
    assert verified(signed, write("two.crl", b"".join(lists))).status == "signer_revoked"
    parts = {
        "certificates": [as_asn1(signed.root.certificate)],
        "crls": [
            asn1_crl.CertificateList.load(x509.load_pem_x509_crl(each).public_bytes(Encoding.DER)) for each in lists
        ],
    }
    empty = {
        "version": "v1",
        "digest_algorithms": [],
        "encap_content_info": {"content_type": "data"},
        "signer_infos": [],
    }
    bundle = cms.ContentInfo({"content_type": "signed_data", "content": empty | parts}).dump()
    for trust in (write("both.p7b", bundle), write("both.pem", signed.root.pem + lists[1])):
        assert keelmark.verify(signed.folder / "c.pdf", trust=trust).status == "signer_revoked"
    write("home/trust/both.p7b", bundle)
    assert keelmark.verify(signed.folder / "c.pdf").status == "signer_revoked"


def test_a_later_list_lifts_a_hold_and_one_from_an_earlier_key_of_the_issuer_is_passed_over(signed, write):
    held = write("held.crl", crl(signed.root, signed.serial, reason="certificate_hold"))
    earlier, later = (write(f"{made}.crl", crl(signed.root, 1, made=made)) for made in (3, 1))
    assert [verified(signed, held, other).status for other in (earlier, later)] == ["signer_revoked", "valid"]
    assert verified(signed, write("former.crl", crl(pki.holder("Root"), signed.serial)), later).valid


def test_only_the_issuer_that_placed_a_hold_can_lift_it():
    root = pki.holder("Root")
    middle = pki.holder("Middle", root)
    chain = [each.certificate for each in (root, middle, pki.holder("Signer", middle))]

    def lists(issuer, serial=1, **options):
        return [RevocationList("", x509.load_pem_x509_crl(crl(issuer, serial, **options)))]

    hold = revocation_of(chain, lists(root, middle.certificate.serial_number, reason="certificate_hold"))
    assert [lifts_hold(chain, hold.link, hold.held_at, lists(each, made=1)) for each in (middle, root)] == [False, True]
