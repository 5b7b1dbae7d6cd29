import hashlib
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date, timedelta

import httpx
import psycopg
import pytest

import keelmark
from tests.desk import harness
from tests.desk.harness import Desk, connected
from tests.support import CARGO_SHIP, pages


def all_of(desk, path, page=1, **query):
    found = desk.surveyor.api("GET", path, params=query | {"page": page}).json()
    return found["items"] + (all_of(desk, path, found["next_page"], **query) if found["next_page"] else [])


def whole_register(desk):
    """The numbers, once each certificate is found to have its PDF, its issued submission and its line in the log."""
    listed = all_of(desk, "/certificates")
    for each in listed:
        assert hashlib.sha256(desk.surveyor.pdf(each["number"])).hexdigest() == each["sha256"]
    issued = all_of(desk, "/submissions", status="issued")
    assert sorted(each["submission"] for each in listed) == sorted(each["id"] for each in issued)
    with connected(desk) as database:
        assert database.execute("SELECT count(*) FROM desk_event WHERE action = 'issued'").fetchone() == (len(listed),)
    return sorted(each["number"] for each in listed)


def test_a_certificate_is_valid_then_superseded_and_its_successor_revoked(desk, write):
    old, new = desk.certified(), desk.certified(language="nl")
    pdf = desk.yard.pdf(old["number"])
    root = write("root.pem", desk.stranger.get("/authority.pem").content)
    assert keelmark.verify(write("c.pdf", pdf), trust=root, replay=True).valid
    assert f"{old['number']:06}" in pages(pdf)[0]
    assert desk.stranger.verify(pdf)["valid"]

    def end(certificate, how, **body):
        return desk.surveyor.api("POST", f"/certificates/{certificate['number']}/{how}", json=body).status_code

    assert end(new, "supersede", reason="Backwards", by=old["number"]) == end(old, "revoke", reason=" ") == 400
    assert end(old, "supersede", reason="Renewed", by=new["number"]) == 200
    assert end(old, "revoke", reason="Twice") == 409
    found = desk.stranger.verify(pdf)
    assert (found["valid"], found["status"]) == (False, "superseded")
    assert found["certificate"]["superseded_by"] == new["number"]

    assert end(new, "revoke", reason="A private matter") == 200
    public = desk.stranger.get(new["link"].removeprefix(desk.url)).text
    assert "Revoked" in public
    assert not any(private in public for private in ("A private matter", "14194", "Yard", "departure.yaml"))
    assert desk.stranger.get(f"/verify/{new['number']}/").status_code == 404


def test_expiry_is_foreseen_and_then_told(desk):
    soon = desk.certified(valid_until=str(date.today() + timedelta(days=10)))
    sister = desk.certified(harness.cargo_ship(("ship 130", "ship 131")))
    body = {"reason": "A slip of the finger", "by": sister["number"]}
    assert "another vessel" in desk.surveyor.api("POST", f"/certificates/{soon['number']}/supersede", json=body).text
    expiring = desk.surveyor.api("GET", "/certificates", params={"expiring": True}).json()["items"]
    assert [each["number"] for each in expiring] == [soon["number"]]
    with connected(desk) as database:
        database.execute(f"UPDATE desk_certificate SET valid_until = '2020-01-01' WHERE number = {soon['number']}")
    assert desk.stranger.verify(desk.yard.pdf(soon["number"]))["status"] == "expired"


def test_a_file_that_the_desk_did_not_issue_is_never_valid(desk, issued_elsewhere, tmp_path):
    pdf = desk.yard.pdf(desk.certified()["number"])
    harness.keelmark(desk.home, None, "certify", CARGO_SHIP, "-o", tmp_path / "own.pdf")
    files = pdf + b"\n%", issued_elsewhere, (tmp_path / "own.pdf").read_bytes(), b"a letter"
    found = [desk.stranger.verify(file) for file in files]
    assert [each["status"] for each in found] == ["altered", "untrusted", "unregistered", "not_a_certificate"]
    assert not any(each["valid"] or each["certificate"] for each in found)


@pytest.fixture
def issued_elsewhere(tmp_path):
    keelmark.certify(CARGO_SHIP, tmp_path / "other.pdf")
    return (tmp_path / "other.pdf").read_bytes()


def test_twenty_requests_at_once_give_gapless_numbers_and_one_certificate_each(desk):
    submissions, before = [desk.yard.submit() for _ in range(5)], len(whole_register(desk))
    requests = [(who, each) for who in (desk.surveyor, desk.colleague) * 2 for each in submissions]
    with ThreadPoolExecutor(20) as pool:
        answers = list(pool.map(lambda request: request[0].issue(request[1]), requests))
    assert sorted(answer.status_code for answer in answers) == [201] * 5 + [409] * 15
    assert whole_register(desk) == list(range(1, before + 6))


def test_a_kill_while_issuing_leaves_a_whole_certificate_or_none(desk):
    before = len(whole_register(desk))
    first, start = desk.yard.submit(), time.monotonic()
    desk.surveyor.issue(first)
    takes, waiting = time.monotonic() - start, [desk.yard.submit() for _ in range(2)]

    def try_to_issue(submission):
        with suppress(httpx.TransportError):
            desk.surveyor.issue(submission)

    for share, submission in zip((0.97, 0.5), waiting, strict=True):
        with ThreadPoolExecutor(1) as pool:
            pool.submit(try_to_issue, submission)
            time.sleep(share * takes)
            desk.kill()
        desk.start()
        assert (numbers := whole_register(desk)) == list(range(1, len(numbers) + 1))
    assert {desk.surveyor.issue(submission).status_code for submission in waiting} <= {201, 409}
    assert whole_register(desk) == list(range(1, before + 4))


@pytest.mark.parametrize(
    "change", ["UPDATE desk_event SET actor = 'nobody'", "DELETE FROM desk_event", "DELETE FROM desk_certificate"]
)
def test_the_database_refuses_to_change_the_log(desk, change):
    if "certificate" in change:
        desk.certified()
    with connected(desk) as database, pytest.raises((sqlite3.Error, psycopg.Error), match="append-only"):
        database.execute(change)


def test_a_backup_is_restored_into_the_other_kind_of_database(desk, postgresql, tmp_path):
    last, backup, home = desk.certified(), tmp_path / "backup.zip", tmp_path / "new"
    database = None if desk.database else postgresql()
    assert harness.keelmark(desk.home, desk.database, "backup", backup).returncode == 0
    assert backup.stat().st_mode & 0o077 == 0
    assert "not empty" in harness.keelmark(desk.home, desk.database, "restore", backup).stderr
    (cut := tmp_path / "cut.zip").write_bytes(backup.read_bytes()[:-100])
    assert "damaged" in harness.keelmark(home, database, "restore", cut).stderr
    assert harness.keelmark(home, database, "restore", backup).returncode == 0

    with Desk(home, database) as restored:
        restored.yard, restored.surveyor = (restored.visitor().log_in(name) for name in ("yard", "surveyor"))
        assert restored.visitor().log_in("admin").settle_gap(last["number"]).status_code == 302
        assert "one-time link" not in restored.said
        assert restored.stranger.get("/authority.pem").content == desk.stranger.get("/authority.pem").content
        assert restored.stranger.verify(desk.yard.pdf(last["number"]))["valid"]
        assert restored.certified()["number"] == last["number"] + 1
        assert whole_register(restored) == list(range(1, last["number"] + 2))
