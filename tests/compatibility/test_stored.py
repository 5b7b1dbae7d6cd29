"""What users stored with a release opens in every later one. Add folders here; never change one."""

import sqlite3
import zipfile
from pathlib import Path

import psycopg
import pytest

import keelmark
from tests.desk import harness
from tests.support import checks

pytestmark = pytest.mark.parametrize(
    "stored", sorted(Path(__file__).parent.glob("release-*")), ids=lambda path: path.name
)


def test_a_record_is_judged_by_a_rule_folder_whose_cases_pass(stored, cli):
    result = keelmark.check(stored / "departure.yaml", keelmark.load_rules(stored / "rules"), only="harbour")
    assert (result.verdict, checks(result)["gm"].margin) == ("pass", pytest.approx(0.309 - 0.25))
    assert cli("rules", "test", stored / "rules").code == 0


def test_a_certificate_verifies_and_replays(stored):
    found = keelmark.verify(stored / "certificate.pdf", trust=stored / "authority.pem", replay=True)
    assert (found.status, found.certificate.number, found.replay.reproduced) == ("valid", "000001", True)


def assert_whole(desk, stored):
    visitor, pdf = desk.visitor(), (stored / "certificate.pdf").read_bytes()
    assert visitor.post("/login/", username="surveyor", password=harness.PASSWORD).status_code == 302
    assert visitor.get("/certificates/1/pdf").content == pdf
    assert visitor.verify(pdf)["valid"]
    assert visitor.verify(harness.in_capitals(pdf))["certificate"]["number"] == 1
    assert "Harbour rules" in visitor.get("/submissions/1/").text
    for path in ("/rules/harbour/", "/certificates/1/", "/submissions/?status=", "/submissions/1/vessel/", "/log/"):
        assert visitor.get(path).status_code == 200
    assert visitor.get("/authority.pem").content == (stored / "authority.pem").read_bytes()
    assert "departure-gz.csv" in visitor.get(visitor.post("/submissions/1/draft/").headers["location"]).text
    with harness.connected(desk) as database, pytest.raises((sqlite3.Error, psycopg.Error), match="append-only"):
        database.execute("DELETE FROM desk_certificate")


def test_a_home_opens_with_its_accounts_rules_and_key(stored, home):
    with zipfile.ZipFile(stored / "home.zip") as archive:
        archive.extractall(home)
    with harness.Desk(home) as desk:
        assert_whole(desk, stored)


def test_a_backup_is_restored_and_migrated_on_either_database(stored, home, new_database):
    database = new_database()
    assert harness.keelmark(home, database, "restore", stored / "backup.zip").returncode == 0
    with harness.Desk(home, database) as desk:
        assert desk.stranger.verify((stored / "certificate.pdf").read_bytes())["status"] == "unconfirmed"
        assert desk.visitor().log_in("admin").settle_gap(1).status_code == 302
        assert_whole(desk, stored)
