"""Valid must mean valid: on the public page, in the API and in `verify`."""

import json
import re
import shutil
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from asn1crypto import cms
from cryptography.hazmat.primitives.serialization import Encoding

import keelmark
from keelmark.signing.keys import open_key
from keelmark.signing.sign import sign_message
from tests import pki
from tests.desk import harness
from tests.desk.harness import PUBLIC, Desk, cargo_ship, connected, files_in, in_capitals, path_in, real_key
from tests.support import pages, refusal_of


def revoke(desk, certificate):
    body = {"reason": "The lightship has changed."}
    assert desk.surveyor.api("POST", f"/certificates/{certificate['number']}/revoke", json=body).status_code == 200


def test_a_set_that_is_unticked_and_not_met_needs_a_reason_and_is_public(desk):
    files = {"r.yaml": files_in("canal-ship")["trials.yaml"].replace(b"900 kg", b"90 kg")}
    first = desk.yard.submit(files)
    assert first["verdict"] == "fail"
    narrowed = desk.surveyor.reassess(first, "rosr-evasive")
    assert "Left out, and not met" in desk.surveyor.get(f"/submissions/{first['id']}/").text
    for reason in ({}, {"reason": " "}):
        assert "Give your reason" in desk.surveyor.issue(narrowed, **reason).json()["detail"]
    certificate = desk.surveyor.issue(narrowed, reason="Anchors are surveyed apart.").json()
    assert [rules["id"] for rules in certificate["not_met"]] == ["rosr-anchors"]
    public = desk.stranger.get(path_in(certificate["link"])).text
    assert ("NOT MET" in public, "surveyed apart" in public) == (True, False)
    assert "NOT MET" in pages(desk.yard.pdf(certificate["number"]))[0]
    assert "rosr-anchors: Anchors are surveyed apart." in desk.admin.get("/log/").text


def test_verify_knows_of_a_revocation_from_the_status_list_and_in_the_desks_own_home(desk, write, cli, monkeypatch):
    certificate = desk.certified()
    pdf, root = (
        write("c.pdf", desk.yard.pdf(certificate["number"])),
        write("root.pem", desk.stranger.get("/authority.pem").content),
    )
    before = write("before.p7m", desk.stranger.get("/status.p7m").content)
    assert "has not been revoked" in " ".join(keelmark.verify(pdf, trust=root, status_lists=before).reasons)
    revoke(desk, certificate)
    after, capitals = (
        write("after.p7m", desk.stranger.get("/status.p7m").content),
        write("d.pdf", in_capitals(pdf.read_bytes())),
    )
    for file in (pdf, capitals):
        assert desk.stranger.verify(file.read_bytes())["status"] == "revoked"
        assert keelmark.verify(file, trust=root, status_lists=[after, before], replay=True).status == "revoked"
    ran = cli("verify", pdf, "--trust", root, "--status", after)
    assert (ran.code, ran.out.splitlines()[0]) == (1, "SPECIMEN, INVALID: revoked")
    assert b"lightship" not in after.read_bytes()

    forged = write("forged.p7m", after.read_bytes().replace(b'"revoked"', b'"valid"  '))
    assert "is changed" in refusal_of(keelmark.verify, pdf, trust=root, status_lists=forged)
    assert "not a status list" in refusal_of(keelmark.verify, pdf, trust=root, status_lists=root)
    assert "no X.509 certificate" in refusal_of(keelmark.verify, pdf, trust=after)
    monkeypatch.setenv("KEELMARK_HOME", str(desk.home))
    assert keelmark.verify(pdf).status == "revoked"


def test_a_list_that_is_stale_or_from_a_stranger_proves_nothing(desk, write):
    pdf, root = (
        write("c.pdf", desk.yard.pdf(desk.certified()["number"])),
        write("root.pem", desk.stranger.get("/authority.pem").content),
    )
    listed = json.loads(
        cms.ContentInfo.load(desk.stranger.get("/status.p7m").content)["content"]["encap_content_info"][
            "content"
        ].native
    )

    def verified(key=desk.home / "keys/specimen/signer.p12", **changes):
        signed = sign_message(json.dumps(listed | changes).encode(), open_key(str(key)))
        return keelmark.verify(pdf, trust=root, status_lists=write("list.p7m", signed))

    def day(ahead):
        return (datetime.now(UTC) + timedelta(ahead)).isoformat()

    assert verified().valid
    assert "too old" in refusal_of(verified, next_update=day(-1))
    assert "too old" in refusal_of(verified, certificates=[], last_number=0, made=day(-2))
    assert (
        verified(certificates=[], last_number=0, made=day(2)).status
        == verified(certificates=[]).status
        == "unregistered"
    )
    other = pki.holder("Other root")
    assert "not signed by an authority that you trust" in refusal_of(
        verified, write("k.p12", pki.holder("Other", other).p12(other))
    )


def test_the_holder_of_a_revoked_certificate_is_told_so(desk):
    certificate = desk.certified(cargo_ship(("ship 130", "ship to revoke")))
    revoke(desk, certificate)
    for path in ("/submissions/?q=revoke", f"/submissions/{certificate['submission']}/"):
        badges = re.findall(
            r'class="badge (\w*)">.*?(\w+)</span>', desk.yard.get(path).text.replace("</span> ", " "), re.DOTALL
        )
        assert ("bad", "Revoked") in badges
        assert not any(tone == "good" for tone, _ in badges)
    assert desk.yard.api("GET", f"/submissions/{certificate['submission']}").json()["certificate_status"] == "revoked"


def test_a_second_click_on_issue_leads_to_the_certificate(desk):
    submission = desk.yard.submit()
    path, review = f"/submissions/{submission['id']}/certificate/", submission["review"]["id"]
    first, second = (desk.surveyor.post(path, review=review).headers["location"] for _ in range(2))
    assert (first, "No second one was made" in desk.surveyor.get(second).text) == (second, True)


@pytest.mark.parametrize(
    ("old", "new", "by", "is_same"),
    [
        ("", "", "rival", False),
        ("", "  flag: Malta", "yard", True),
        ("  flag: Panama", "  flag: Malta", "yard", False),
        ("  imo_number: 9074729", "", "yard", False),
        ("", "  imo_number: 9074729", "yard", False),
        ("  imo_number: 9074729", "  eni_number: '02312345'", "yard", False),
        ("  imo_number: 9074729", "  imo_number: 9074729", "rival", True),
    ],
)
def test_a_name_alone_does_not_make_two_vessels_one(desk, old, new, by, is_same):
    first, second = (cargo_ship(("vessel:\n", f"vessel:\n{line}\n")) for line in (old, new))
    earlier, later = desk.certified(first), desk.surveyor.issue(getattr(desk, by).submit(second)).json()
    body = {"reason": "Renewed", "by": later["number"]}
    answer = desk.surveyor.api("POST", f"/certificates/{earlier['number']}/supersede", json=body)
    assert answer.status_code == (200 if is_same else 400)


def test_a_certificate_is_found_by_its_number_with_its_vessel(desk):
    number = desk.certified(cargo_ship(("General cargo ship 130", "Zoë-Maria II\n  imo_number: 9074729")))["number"]

    def look_up(typed, vessel):
        return desk.stranger.api("GET", "/verify", params={"number": typed, "vessel": vessel})

    for vessel in ("zoe maria ii", "IMO 9074729", "9074729"):
        assert look_up(f"No. {number:06}", vessel).json()["certificate"]["number"] == number
    wrong, absent = look_up(number, "Zoë-Maria"), look_up(number + 1000, "Zoë-Maria II")
    assert (wrong.status_code, wrong.text) == (404, absent.text)
    assert [look_up(number, vessel).status_code for vessel in ("", "IMO", "0")] == [400, 404, 404]


def test_keys_that_are_revoked_renewed_or_out_of_date(home, tmp_path, write):
    (old_key, old, old_root), (new_key, _, new_root) = real_key(tmp_path), real_key(tmp_path, "New port")

    def restart(*options):
        desk.kill()
        desk.start(*options)

    def statuses():
        by_link = desk.stranger.api("GET", path_in(first["link"]).rstrip("/")).json()["status"]
        return {by_link, desk.stranger.verify(in_capitals(pdf.read_bytes()))["status"]}

    def refusal():
        answer = desk.surveyor.issue(waiting)
        assert (answer.status_code, "Nothing can be issued" in desk.admin.get("/accounts/").text) == (409, True)
        return answer.json()["detail"]

    with Desk(home, None, *old_key, "--public-url", PUBLIC) as desk:
        first, waiting = desk.staffed().certified(), desk.yard.submit()
        pdf = write("c.pdf", desk.yard.pdf(first["number"]))
        assert PUBLIC in pages(pdf)[0]

        write("home/trust/root.crl", pki.crl(old_root, 1, lasts=0.5))
        assert "runs out on" in desk.surveyor.get("/submissions/").text
        write("home/trust/foreign.crl", pki.crl(pki.holder("هيئة CA"), 1))
        write("home/trust/cut.der", pki.crl(old_root, 1, encoding=Encoding.DER)[:-5])
        assert "cut.der" in refusal()
        (home / "trust/cut.der").unlink()
        write("home/trust/root.crl", pki.crl(old_root, 1, lasts=-1))
        restart(*old_key, "--public-url", PUBLIC)
        assert ("out of date" in refusal(), statuses(), desk.stranger.get("/status.p7m").status_code) == (
            True,
            {"valid"},
            200,
        )

        restart(*real_key(tmp_path, "Ended", until=1)[0], "--public-url", PUBLIC)
        assert ("Use a current one" in desk.said, "Use a current one" in refusal(), statuses()) == (
            True,
            True,
            {"valid"},
        )
        ended = pki.holder("Ended root", until=3)
        restart("--key", write("under-ended.p12", pki.holder("Port", ended).p12(ended)), "--public-url", PUBLIC)
        assert "chain above the signing key" in refusal()
        restart(*real_key(tmp_path, "Ending", until=-400)[0], "--public-url", PUBLIC)
        assert "will soon be unable to sign" in desk.said

        restart(*new_key)
        roots = write("roots.pem", desk.stranger.get("/authority.pem").content)
        assert roots.read_bytes() == new_root.pem + old_root.pem
        second = desk.yard.pdf(desk.surveyor.issue(waiting).json()["number"])
        assert ("no QR code" in desk.said, "127.0.0.1" in pages(second)[0], statuses()) == (True, False, {"valid"})

        serial = old.certificate.serial_number
        for content, status in [
            (pki.crl(old_root, serial, reason="certificate_hold"), "signer_revoked"),
            (pki.crl(old_root, 1, made=2.01), "signer_revoked"),
            (pki.crl(old_root, 1, made=1.5, lasts=-1), "signer_revoked"),
            (pki.crl(pki.holder("Root of Port of Example"), 1, made=1), "signer_revoked"),
            (pki.crl(old_root, 1, made=1), "valid"),
        ]:
            write("home/trust/root.crl", content)
            assert statuses() == {status}
        assert harness.keelmark(home, None, "backup", tmp_path / "backup.zip").returncode == 0
        write("home/trust/root.der", pki.crl(old_root, serial, reason="key_compromise", encoding=Encoding.DER))
        assert statuses() == {"signer_revoked"}
        assert "Signing key revoked" in desk.stranger.get(path_in(first["link"])).text
        (home / "trust/root.der").unlink()
        assert (statuses(), desk.stranger.verify(second)["status"]) == ({"signer_revoked"}, "valid")
        assert keelmark.verify(pdf, trust=roots).status == "signer_revoked"
        assert desk.stranger.get("/authority.pem").content == new_root.pem

        latest, desk.home = desk.stranger.get("/status.p7m").content, tmp_path / "new"
        assert harness.keelmark(desk.home, None, "restore", tmp_path / "backup.zip").returncode == 0
        restart(*new_key)
        desk.admin.log_in("admin").post("/gap/", files={"file": ("status.p7m", latest)})
        assert (desk.admin.settle_gap(2).status_code, statuses()) == (302, {"signer_revoked"})

        restart()
        specimen = desk.surveyor.log_in("surveyor").issue(desk.yard.log_in("yard").submit()).json()["number"]
        assert (
            "specimen"
            in desk.surveyor.api("POST", "/certificates/2/supersede", json={"reason": "New", "by": specimen}).text
        )


@pytest.mark.parametrize("how", ["backup", "copy"])
def test_a_restored_desk_confirms_and_issues_nothing_until_the_gap_is_settled(how, home, tmp_path, write, monkeypatch):
    with Desk(home) as desk:
        kept, revoked = desk.staffed().certified(), desk.certified()
        waiting, pdf = desk.yard.submit(), desk.yard.pdf(revoked["number"])
        assert harness.keelmark(home, None, "backup", tmp_path / "backup.zip").returncode == 0
        copies = [shutil.copy(path, tmp_path) for path in home.glob("register.sqlite3*") if "shm" not in path.name]
        lost = desk.yard.pdf(desk.certified()["number"])
        revoke(desk, revoked)
        leaver, latest = desk.number_of("colleague"), desk.stranger.get("/status.p7m").content
        assert desk.admin.post(f"/accounts/{leaver}/", role="surveyor").status_code == 302
        desk.kill()

        if how == "backup":
            desk.home = tmp_path / "new"
            assert (
                "knows nothing of what happened after"
                in harness.keelmark(desk.home, None, "restore", tmp_path / "backup.zip").stderr
            )
        else:
            for path in home.glob("register.sqlite3*"):
                path.unlink()
            assert "the register is empty" in harness.keelmark(home, None, "serve", "--port", 0).stderr
            for path in home.glob("register.sqlite3*"):
                path.unlink()
            for path in copies:
                shutil.copy(path, home)
        monkeypatch.setenv("KEELMARK_HOME", str(desk.home))
        assert not keelmark.verify(write("c.pdf", pdf)).valid
        desk.start()
        assert "knows nothing of what happened after" in desk.said
        assert "knows nothing of what happened after" in desk.stranger.get(path_in(kept["link"])).text
        assert desk.stranger.verify(pdf)["status"] == ("unconfirmed" if how == "backup" else "revoked")
        assert (desk.colleague.api("GET", "/submissions").status_code, desk.colleague.get("/log/").status_code) == (
            401,
            302,
        )
        assert "knows nothing" in desk.surveyor.log_in("surveyor").issue(waiting).json()["detail"]

        desk.admin.log_in("admin").post("/gap/", files={"file": ("status.p7m", latest)})
        assert ("up to 3" in desk.admin.settle_gap(2).text, "too high" in desk.admin.settle_gap(999999999).text) == (
            True,
            True,
        )
        stay = [desk.number_of(name) for name in ("yard", "surveyor")]
        assert desk.admin.settle_gap(3, allowed=stay).status_code == 302
        assert [desk.stranger.verify(file)["status"] for file in (pdf, lost)] == ["revoked", "unregistered"]
        assert keelmark.verify(write("lost.pdf", lost)).status == "unregistered"
        assert desk.stranger.api("GET", path_in(kept["link"]).rstrip("/")).json()["valid"]
        assert desk.visitor().post("/login/", username="colleague", password=harness.PASSWORD).status_code == 400
        assert desk.surveyor.issue(waiting).json()["number"] == 4
        desk.kill()
        desk.start()
        assert "knows nothing" not in desk.said


def test_a_rollback_is_noticed_at_once_even_if_it_loses_only_the_blocking_of_an_account(home):
    with Desk(home) as desk, closing(sqlite3.connect(":memory:")) as copy:
        number = desk.staffed("surveyor").number_of("surveyor")
        with connected(desk) as register:
            register.backup(copy)
            desk.admin.post(f"/accounts/{number}/", role="surveyor")
            copy.backup(register)
        assert desk.surveyor.api("GET", "/rules").status_code == 401
        assert "knows nothing" in desk.stranger.get("/").text
