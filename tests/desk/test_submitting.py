import stat
import zipfile

import pytest

from tests.desk.harness import CURVE, cargo_ship, parts, zipped
from tests.support import EXAMPLES

FAILING = ("flooding_angle: 45.65 deg", "flooding_angle: 28 deg")


def test_an_error_is_shown_by_line_and_a_correction_is_a_new_revision(desk):
    first = desk.yard.submit(cargo_ship(("130.5 m", "130.5 t")))
    (problem,) = first["review"]["problems"]
    assert (first["status"], problem["file"], problem["line"]) == ("refused", "departure.yaml", 7)
    assert "length: 130.5 t" in desk.yard.get(f"/submissions/{first['id']}/").text

    second = desk.yard.revise(first, {"departure.yaml": cargo_ship()["departure.yaml"]})
    assert (second["status"], second["verdict"], second["review"]["revision"]) == ("open", "pass", 2)
    assert "<svg" in desk.yard.get(f"/submissions/{first['id']}/").text
    assert b"130.5 t" in desk.yard.get(f"/submissions/{first['id']}/revisions/1/files/departure.yaml").content


def test_a_zip_of_a_folder_is_read(desk):
    files = {f"My ship/{name}": content for name, content in cargo_ship().items()} | {"__MACOSX/._x.yaml": b"\0"}
    assert desk.yard.submit({"ship.zip": zipped(files)})["verdict"] == "pass"


def _link():
    member = zipfile.ZipInfo("link.csv")
    member.external_attr = (stat.S_IFLNK | 0o777) << 16
    return member


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: zipped({"../outside.yaml": b""}), "outside its folder"),
        (lambda: zipped({"/outside.yaml": b""}), "outside its folder"),
        (lambda: zipped({"..\\outside.yaml": b""}), "outside its folder"),
        (lambda: zipped({_link(): b"elsewhere"}), "is a link"),
        (lambda: zipped({f"{n}.csv": b"" for n in range(201)}), "over 200 files"),
        (lambda: zipped({"a.csv": b"0"}).replace(b"\1\0\0\0\5\0", b"\0\0\0\x20\5\0"), "300 MB"),
        (lambda: zipped({"a.yaml": b"", "b.yaml": b""}), "several records"),
        (lambda: zipped(cargo_ship())[:-30], "damaged"),
    ],
)
def test_a_bad_zip_is_refused(desk, make, cause):
    answer = desk.yard.api("POST", "/submissions", files=parts({"ship.zip": make()}))
    assert answer.status_code == 400
    assert cause in answer.json()["detail"]


def test_an_upload_past_the_limit_is_refused(desk):
    answer = desk.yard.api("POST", "/submissions", files=parts({"hull.stl": bytes(100_000_001)}))
    assert (answer.status_code, "100 MB" in answer.json()["detail"]) == (413, True)


def test_a_record_cannot_read_the_servers_files(desk):
    submission = desk.yard.submit(cargo_ship(("gz: departure-gz.csv", f"gz: {CURVE}")))
    assert (submission["status"], submission["verdict"]) == ("refused", None)


def test_a_name_stays_text(desk):
    submission = desk.yard.submit(cargo_ship(("General cargo ship 130", "'<script>x</script> {{ 7*7 }} 100%'")))
    for path in (f"/submissions/{submission['id']}/", "/submissions/?q=100%25"):
        assert "&lt;script&gt;x&lt;/script&gt; {{ 7*7 }}" in (text := desk.surveyor.get(path).text)
        assert "<script" not in text


def test_the_queue_is_searched_and_filtered_within_ones_own_organisation(desk):
    ours = desk.yard.submit(cargo_ship(("General cargo ship 130", "Ærø Trader"), FAILING))["id"]

    def found(visitor, **query):
        return [item["id"] for item in visitor.api("GET", "/submissions", params=query).json()["items"]]

    assert found(desk.surveyor, q="æRØ yard") == found(desk.yard, q="ærø", verdict="fail") == [ours]
    assert found(desk.surveyor, q="ærø", verdict="pass") == found(desk.rival, q="ærø") == []
    assert found(desk.surveyor, q="ærø", status="issued") == []


def test_a_returned_submission_carries_the_remark_and_cannot_be_issued(desk):
    submission = desk.yard.submit()
    body = {"review": submission["review"]["id"], "remark": "Add the arrival condition."}
    assert desk.surveyor.api("POST", f"/submissions/{submission['id']}/return", json=body).status_code == 200
    assert "Add the arrival condition." in desk.yard.get(f"/submissions/{submission['id']}/").text
    assert desk.surveyor.issue(submission).status_code == 409


@pytest.mark.parametrize("change", [FAILING, ("    windage_area: 872.728 m2\n", "")])
def test_only_a_pass_is_issued(desk, change):
    answer = desk.surveyor.issue(desk.yard.submit(cargo_ship(change)))
    assert (answer.status_code, answer.json()["detail"]) == (409, "Only a pass can be issued.")


def test_only_the_revision_and_the_rules_that_were_reviewed_are_issued(desk):
    first = desk.yard.submit()
    second = desk.yard.revise(first, cargo_ship(("ship 130", "ship 131")))
    assert desk.surveyor.issue(first).status_code == 409
    chosen = desk.colleague.reassess(second, "imo-is2008")
    assert desk.surveyor.issue(second).status_code == 409
    certificate = desk.surveyor.issue(chosen).json()
    assert [rules["id"] for rules in certificate["rule_sets"]] == ["imo-is2008"]
    assert certificate["vessel"]["name"] == "General cargo ship 131"
    assert desk.yard.api("POST", f"/submissions/{first['id']}/revisions", files=parts(cargo_ship())).status_code == 409


def test_whoever_submitted_any_revision_cannot_issue(desk):
    submission = desk.yard.revise(desk.surveyor.submit(organisation="Yard"), cargo_ship())
    assert desk.surveyor.issue(submission).status_code == 403
    assert desk.colleague.issue(submission).status_code == 201


def test_damages_are_judged_within_the_caps_and_shown_in_short(desk):
    files = {path.name: path.read_bytes() for path in (EXAMPLES / "damage").glob("inland-tanker*")}
    submission = desk.yard.submit(files)
    assert submission["verdict"] == "pass"
    page = desk.surveyor.get(f"/submissions/{submission['id']}/").text
    assert page.count("Damages: 14 judged, 0 failed, 0 undetermined.") == 2
