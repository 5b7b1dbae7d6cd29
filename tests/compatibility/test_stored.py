"""What users stored with a release opens in every later one. Add folders here; never change one."""

import zipfile
from pathlib import Path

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


@pytest.mark.parametrize("kept_as", ["home.zip", "backup.zip"])
def test_a_register_opens_with_its_accounts_rules_and_key(stored, kept_as, home, write):
    if kept_as == "home.zip":
        with zipfile.ZipFile(stored / kept_as) as archive:
            archive.extractall(home)
    else:
        assert harness.keelmark(home, None, "restore", stored / kept_as).returncode == 0
    with harness.Desk(home) as desk:
        visitor = desk.visitor()
        assert visitor.post("/login/", username="surveyor", password=harness.PASSWORD).status_code == 302
        assert visitor.get("/certificates/1/pdf").content == (stored / "certificate.pdf").read_bytes()
        assert visitor.verify((stored / "certificate.pdf").read_bytes())["valid"]
        assert "Harbour rules" in visitor.get("/submissions/1/").text
        assert visitor.get("/rules/harbour/").status_code == 200
        assert visitor.get("/authority.pem").content == (stored / "authority.pem").read_bytes()
