import io
import json
import shutil
from datetime import date, timedelta

import pypdf
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

import keelmark
from keelmark.certificates.verifying import verify_pdf
from keelmark.documents import pdf as rendering
from keelmark.signing.examine import Trust
from keelmark.signing.identity import read_certificates
from keelmark.signing.keys import open_key
from keelmark.signing.sign import sign
from tests.support import CARGO_SHIP, EXAMPLES, refusal_of


def appended(change):
    def alter(pdf):
        writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
        change(writer)
        writer.write(output)
        return output.getvalue()

    return alter


def replace_page(writer):
    page = writer.find_page_for_modification(0)[0].get_object()
    page["/Contents"] = writer.add_object(generic.StreamObject(stream_data=b"0 0 9 9 re f"))
    writer.update_container(page)


def replace_attachment(writer):
    files = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"]
    files["/F"] = writer.add_object(generic.StreamObject(stream_data=b"{}"))
    writer.update_container(files)


def change_title(writer):
    writer.set_info(generic.DictionaryObject({generic.pdf_name("/Title"): generic.pdf_string("Another ship")}))


def flip(pdf, at):
    return pdf[:at] + bytes([pdf[at] ^ 1]) + pdf[at + 1 :]


def resave(pdf):
    output = io.BytesIO()
    pypdf.PdfWriter(clone_from=io.BytesIO(pdf)).write(output)
    return output.getvalue()


ALTERATIONS = {
    "one byte changed": lambda pdf: flip(pdf, len(pdf) // 3),
    "page replaced": appended(replace_page),
    "attachment replaced": appended(replace_attachment),
    "title changed": appended(change_title),
    "junk appended": lambda pdf: pdf + b"\n% junk",
    "a line end appended": lambda pdf: pdf + b"\n",
    "the signature's padding changed": lambda pdf: flip(pdf, pdf.index(b"0000>", pdf.rindex(b"/Contents <"))),
    "cut short": lambda pdf: pdf[:-500],
    "saved again": resave,
}


@pytest.mark.parametrize("name", ALTERATIONS)
def test_an_altered_certificate_is_rejected(name, issued, write, cli):
    ran = cli(
        "verify", write("c.pdf", ALTERATIONS[name](issued.pdf.read_bytes())), "--trust", issued.root, "--format", "json"
    )
    answer = json.loads(ran.out)
    assert (ran.code, answer["valid"], answer["status"], answer["certificate"]) == (1, False, "altered", None)


def test_a_clean_certificate_is_valid_for_those_who_trust_its_authority(issued):
    answer = keelmark.verify(issued.pdf, trust=issued.root, replay=True)
    assert (answer.valid, answer.specimen, answer.signer, answer.certificate.number) == (
        True,
        False,
        "Port of Example",
        "K-1",
    )
    assert (answer.replay.reproduced, answer.replay.rules_equal_installed) == (True, True)
    stranger = keelmark.verify(issued.pdf)
    assert (bool(stranger), stranger.status) == (False, "untrusted")


def test_it_expires_after_its_last_day(issued):
    pdf, trust = issued.pdf.read_bytes(), Trust(read_certificates(issued.root))
    last = verify_pdf(pdf, trust).certificate.valid_until
    assert [verify_pdf(pdf, trust, today=last + timedelta(days)).status for days in (0, 1)] == ["valid", "expired"]


def resigned(issued, change):
    """What a trusted but faulty or dishonest issuer could sign."""
    files = {name: contents[0] for name, contents in pypdf.PdfReader(issued.pdf).attachments.items()}
    change(files)
    return sign(rendering.render("<p>x</p>", files), open_key(str(issued.key)))


def test_replay_notices_a_result_that_the_files_do_not_give(issued, write):
    def overstate(files):
        files["result.json"] = files["result.json"].replace(b'"value": 0.309', b'"value": 0.409')

    path = write("c.pdf", resigned(issued, overstate))
    answer = keelmark.verify(path, trust=issued.root, replay=True)
    assert answer.status == "not_reproduced"
    assert "checks: imo-a749 / departure / gm: value is now 0.309, not 0.409." in answer.reasons


def from_engine(version, issued, write, *changes):
    def restate(files):
        for old, new in ((f'"engine": "{keelmark.__version__}"'.encode(), f'"engine": "{version}"'.encode()), *changes):
            assert old in files["result.json"]
            files["result.json"] = files["result.json"].replace(old, new)

    return keelmark.verify(write("c.pdf", resigned(issued, restate)), trust=issued.root, replay=True)


MOVED = (b'"value": 0.309', b'"value": 0.31')


def test_an_older_engines_certificate_replays_by_its_verdicts_and_lists_what_moved(issued, write):
    answer = from_engine("0.1.0", issued, write, MOVED)
    assert (answer.status, answer.replay.reproduced) == ("valid", True)
    assert answer.replay.differences == tuple(
        f"{name}: value is now 0.309, not 0.31."
        for name in (
            "preconditions: imo-a562 / departure / rolls",
            "checks: imo-a749 / departure / gm",
            "figures: departure / gm",
        )
    )


def test_another_verdict_is_not_reproduced_and_this_engine_is_said_to_be_newer(issued, write):
    answer = from_engine("0.1.0", issued, write, (b'"verdict": "not_applicable"', b'"verdict": "pass"'))
    assert (answer.status, any("is newer than" in reason for reason in answer.reasons)) == ("not_reproduced", True)


def test_a_newer_engines_figures_must_be_equal(issued, write):
    answer = from_engine("99.0.0", issued, write, MOVED)
    assert (answer.status, any("Upgrade" in reason for reason in answer.reasons)) == ("not_reproduced", True)


def test_another_signed_pdf_is_no_certificate(issued, write):
    assert (
        keelmark.verify(write("c.pdf", resigned(issued, dict.clear)), trust=issued.root).status == "not_a_certificate"
    )


def test_replay_needs_nothing_but_the_pdf_and_compares_the_rules(tmp_path):
    folder, pdf = shutil.copytree(EXAMPLES / "anchors", tmp_path / "anchors"), tmp_path / "c.pdf"
    keelmark.certify(folder / "record.yaml", pdf, keelmark.load_rules(folder / "rules"), as_of=date(2025, 1, 1))
    assert keelmark.verify(pdf, replay=True, rules=keelmark.load_rules(folder / "rules")).replay.rules_equal_installed
    edition = folder / "rules/harbour-anchors/2020.yaml"
    edition.write_text(edition.read_text().replace("70 kg", "90 kg"))
    amended = keelmark.verify(pdf, replay=True, rules=keelmark.load_rules(folder / "rules"))
    assert (amended.valid, amended.replay.changed_rules) == (
        True,
        ("harbour-anchors/2020 differs from the installed file.",),
    )
    shutil.rmtree(folder)
    assert keelmark.verify(pdf, replay=True).replay.changed_rules == ("harbour-anchors/2020 is not installed.",)


def test_with_hashes_only_replay_asks_for_the_files(tmp_path):
    pdf = tmp_path / "c.pdf"
    keelmark.certify(CARGO_SHIP, pdf, hashes_only=True)
    assert not any(name.startswith("input") for name in pypdf.PdfReader(pdf).attachments)
    assert keelmark.verify(pdf).valid
    assert "departure.yaml, departure-gz.csv" in refusal_of(keelmark.verify, pdf, replay=True)
    assert keelmark.verify(pdf, files=CARGO_SHIP.parent).replay.reproduced
    other = shutil.copytree(CARGO_SHIP.parent, tmp_path / "other")
    (other / "departure-gz.csv").write_text("heel,gz\n0,0\n")
    assert "SHA-256 differs" in refusal_of(keelmark.verify, pdf, files=other)


def test_a_valid_answer_says_what_it_covers_and_what_it_cannot_know(issued):
    found = keelmark.verify(issued.pdf, trust=issued.root)
    assert found.certificate.subjects == ("departure",)
    assert "revoked or replaced it. Ask the issuer." in found.reasons[-1]


def test_an_issuer_that_is_not_the_signer_is_pointed_out(issued, write, tmp_path):
    settings = write("authority.yaml", "format: keelmark-authority/1\nname: Another Harbour\n")
    keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf", key=issued.key, authority=settings)
    reasons = keelmark.verify(tmp_path / "c.pdf", trust=issued.root).reasons
    assert "It names Another Harbour as its issuer, but only Port of Example vouches for that." in reasons
