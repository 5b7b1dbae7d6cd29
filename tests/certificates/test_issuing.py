import json
import subprocess
from datetime import date

import pypdf
import pytest

import keelmark
from keelmark.certificates.issuing import last_valid_day
from tests.support import CARGO_SHIP, CASES, changed, needs, pages, refusal_of, rules_of


@pytest.mark.parametrize(("name", "code"), [("early-flooding", 1), ("flooding-unknown", 3), ("misspelt", 2)])
def test_only_a_pass_gets_a_certificate(name, code, cli, tmp_path):
    assert cli("certify", CASES / f"cargo-ship/{name}.yaml", "-o", tmp_path / "c.pdf").code == code
    with pytest.raises(keelmark.InputError if code == 2 else keelmark.NotPassedError):
        keelmark.certify(CASES / f"cargo-ship/{name}.yaml", tmp_path / "c.pdf")
    assert list(tmp_path.iterdir()) == []


def test_page_one_is_the_certificate(issued):
    first, *annex = pages(issued.pdf)
    wanted = ("Port of Example", "K-1", "Valid until", "General cargo ship 130", "imo-a749", "1993", "Recommendation")
    assert all(words in first for words in (*wanted, "Pass", "Restrictions", "Not assessed", "legal force"))
    assert "SPECIMEN" not in first
    assert "Annex 1" in annex[0]


def test_it_embeds_the_record_the_rules_and_the_result(issued):
    files = {name: contents[0] for name, contents in pypdf.PdfReader(issued.pdf).attachments.items()}
    assert files["input-001-departure.yaml"] == CARGO_SHIP.read_bytes()
    assert b"id: imo-a562" in files["rules-002-imo-a562-1985.yaml"]
    assert json.loads(files["result.json"])["checks"] == keelmark.check(CARGO_SHIP).to_dict()["checks"]


@needs("pdfsig")
def test_poppler_accepts_the_signature(issued):
    said = subprocess.run(["pdfsig", "-nocert", issued.pdf], capture_output=True, text=True, check=False).stdout
    assert "Signature is Valid" in said
    assert "Total document signed" in said


def test_what_was_not_assessed_and_another_day_are_on_page_one_and_in_verify(cli, tmp_path):
    pdf = tmp_path / "c.pdf"
    assert cli("certify", CARGO_SHIP, "-o", pdf, "--rules", "imo-a749", "--as-of", "2020-02-03").code == 0
    assert all(words in pages(pdf)[0] for words in ("SPECIMEN", "imo-a562", "left out", "3 February 2020"))
    said = cli("verify", pdf, "--replay").out
    assert said.startswith("SPECIMEN, VALID")
    assert all(words in said for words in ("Not assessed", "imo-a562", "2020-02-03"))


def test_complete_refuses_while_a_set_is_unassessed(tmp_path):
    assert "imo-a562 is not assessed" in refusal_of(
        keelmark.certify, CARGO_SHIP, tmp_path / "c.pdf", only="imo-a749", complete=True
    )
    advisory = rules_of("inputs: {a: {unit: m}}\nchecks: [{id: a, require: declared.a > 0}]")
    assert keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf", advisory, complete=True).result.not_assessed


def test_no_template_can_leave_the_specimen_mark_out(write, tmp_path):
    write("own/certificate.html", "<p>A very real certificate</p>")
    keelmark.certify(
        CARGO_SHIP, tmp_path / "c.pdf", authority=write("a.yaml", "format: keelmark-authority/1\ntemplates: own")
    )
    assert "SPECIMEN" in pages(tmp_path / "c.pdf")[0].replace(" ", "")
    assert keelmark.verify(tmp_path / "c.pdf").specimen


def test_a_submitted_file_cannot_pose_as_the_result(tmp_path):
    curve = CARGO_SHIP.with_name("departure-gz.csv").read_bytes()
    keelmark.certify(changed(CARGO_SHIP, {"conditions.0.gz": "result.json"}, result_json=curve), tmp_path / "c.pdf")
    assert keelmark.verify(tmp_path / "c.pdf", replay=True).valid


def test_terms_that_make_no_sense_are_refused(tmp_path):
    assert "before its issue" in refusal_of(
        keelmark.certify, CARGO_SHIP, tmp_path / "c.pdf", valid_until=date(2001, 1, 1)
    )
    assert "must end in .pdf" in refusal_of(keelmark.certify, CARGO_SHIP, tmp_path / "record.yaml")


@pytest.mark.parametrize(
    ("issue", "months", "last"),
    [("2026-03-01", 12, "2027-02-28"), ("2028-02-29", 12, "2029-02-28"), ("2026-12-21", 1, "2027-01-20")],
)
def test_the_last_valid_day(issue, months, last):
    assert last_valid_day(date.fromisoformat(issue), months).isoformat() == last
