"""Drafts, and what a surveyor is shown of a revision."""

import io
import re
import zipfile

from tests.desk.harness import cargo_ship, files_in, parts
from tests.support import pages


def copied(visitor, submission):
    return visitor.post(f"/submissions/{submission['id']}/draft/").headers["location"]


def post(visitor, path, do, typed=None, files=None, page=None):
    """As a browser would: with the boxes that are ticked on the page."""
    page = page or visitor.get(path).text
    ticked = {name: re.findall(rf'name="{name}" value="([^"]+)" checked', page) for name in ("applied", "confirmed")}
    return visitor.post(
        path, files, do=do, version=re.search(r'name="version" value="(\d+)"', page)[1], **ticked | (typed or {})
    )


def test_a_renewal_starts_from_the_last_record_and_shows_what_changed(desk):
    first = desk.certified(cargo_ship(("ship 130", "ship to renew")))
    path = copied(desk.yard, {"id": first["submission"]})
    curve = cargo_ship()["departure-gz.csv"].replace(b"\n", b"\n# measured again\n", 1)
    post(desk.yard, path, "save", {"vessel.flag": "<b>Malta"}, {"file:conditions[0].gz": ("departure-gz.csv", curve)})
    assert post(desk.yard, path, "submit").headers["location"] == f"{path}?checked=1"
    page = desk.yard.get(path).text
    assert "Look at how departure-gz.csv is read" in page
    made = post(desk.yard, path, "submit", {"confirmed": re.findall(r'name="confirmed" value="(\w+)"', page)}).headers[
        "location"
    ]
    review = desk.surveyor.get(made).text
    assert all(
        words in review for words in (f"since submission {first['submission']}", "&lt;b&gt;Malta", "# measured again")
    )
    assert desk.surveyor.get(f"{made}vessel/").text.count("ship to renew</bdi>") == 2
    assert desk.yard.get(path).headers["location"] == made


def test_a_second_click_is_harmless_and_a_stale_page_overwrites_nothing(desk):
    path = copied(desk.yard, desk.yard.submit())
    page = desk.yard.get(path).text
    assert [post(desk.yard, path, "add:conditions", page=page).status_code for _ in range(2)] == [302, 302]
    assert post(desk.yard, path, "save", {"vessel.name": "Stale"}, page=page).status_code == 409
    now = desk.yard.get(path).text
    assert ("conditions[1].name" in now, "conditions[2].name" in now, "Stale" in now) == (True, False, False)
    post(desk.yard, path, "remove:conditions[0]")
    assert 'id="conditions[0].name" value="Loading condition 2"' in desk.yard.get(path).text
    assert desk.yard.post(f"{path}withdraw/").status_code == 302
    assert desk.yard.get(path).status_code == 404


def test_what_does_not_pass_is_submitted_only_on_purpose(desk):
    path = copied(desk.yard, submission := desk.yard.submit())
    assert post(desk.yard, path, "submit", {"conditions[0].flooding_angle": "28"}).headers["location"].startswith(path)
    assert post(desk.yard, path, "submit", {"even_so": "on"}).headers["location"] == f"/submissions/{submission['id']}/"
    assert desk.yard.api("GET", f"/submissions/{submission['id']}").json()["verdict"] == "fail"


def test_changes_are_shown_against_the_revision_that_was_returned(desk):
    submission = desk.yard.submit()
    body = {"review": submission["review"]["id"], "remark": "Check the angle."}
    desk.surveyor.api("POST", f"/submissions/{submission['id']}/return", json=body)
    for name in ("ship 130", "ship 132"):
        desk.yard.revise(submission, cargo_ship(("45.65 deg", "47.5 deg"), ("ship 130", name)))
    page = desk.surveyor.get(f"/submissions/{submission['id']}/").text
    assert all(words in page for words in ("since revision 1", "<del>45.65 deg</del>", "<ins>47.5 deg</ins>"))


def test_a_withdrawn_submission_cannot_be_issued(desk):
    submission = desk.yard.submit()
    assert desk.yard.api("POST", f"/submissions/{submission['id']}/withdraw").json()["status"] == "withdrawn"
    assert "withdrawn" in desk.surveyor.issue(submission).json()["detail"]


def test_a_confidential_hull_is_in_no_certificate_whatever_the_surveyor_ticks(desk):
    submission = desk.yard.submit(files_in("barge"), confidential=True)
    assert "The ship as it was understood" in desk.surveyor.get(f"/submissions/{submission['id']}/").text
    pdf = desk.yard.pdf(desk.surveyor.issue(submission, hashes_only=False).json()["number"])
    assert (b"offsets.csv)" in pdf, "The ship as it was understood" in "".join(pages(pdf))) == (False, False)


def test_the_queue_shows_what_is_assigned_to_a_surveyor(desk):
    path = f"/submissions/{desk.yard.submit(cargo_ship(('ship 130', 'ship to assign')))['id']}/"
    assert desk.surveyor.post(f"{path}assign/", surveyor="yard").status_code == 400
    desk.surveyor.post(f"{path}assign/", surveyor="colleague")
    assert ["ship to assign" in each.get("/submissions/?mine=1").text for each in (desk.surveyor, desk.colleague)] == [
        False,
        True,
    ]


def test_a_correction_keeps_a_set_that_the_surveyor_added(desk):
    submission = desk.surveyor.reassess(desk.yard.submit(), "imo-a749", "imo-a562", "imo-container")
    post(desk.yard, copied(desk.yard, submission), "submit", {"applied": ["imo-a749"], "even_so": "on"})
    now = desk.yard.api("GET", f"/submissions/{submission['id']}").json()["review"]
    assert (now["revision"], "imo-container" in now["rule_sets"]) == (2, True)


def test_only_real_changes_are_listed_and_a_renewal_keeps_its_first_ones(desk):
    path = copied(desk.yard, {"id": desk.certified(files_in("coaster"))["submission"]})
    made = post(desk.yard, path, "submit", {"vessel.owner": "Another"}).headers["location"]
    post(desk.yard, desk.yard.post(f"{made}draft/").headers["location"], "submit", {"vessel.flag": "Malta"})
    assert sorted(re.findall("<ins>(.*?)</ins>", desk.surveyor.get(made).text)) == ["Another", "Malta"]


def test_a_record_that_was_refused_can_be_mended_in_a_form(desk):
    submission = desk.yard.submit(cargo_ship(("gz: departure-gz.csv", 'gz: {file: ""}'), ("gm:", "gn:")))
    assert "unknown key" in desk.yard.get(copied(desk.yard, submission)).text


def test_a_second_click_on_the_upload_form_makes_no_second_submission(desk):
    files = parts(cargo_ship(("ship 130", "ship sent twice")))
    assert len({desk.yard.post("/submissions/new/", files).headers["location"] for _ in range(2)}) == 1


def test_a_draft_keeps_its_order_and_survives_any_file(desk):
    path = copied(desk.yard, desk.yard.submit())
    post(desk.yard, path, "check", files={"file:conditions[0].gz": ("odd.csv", b"heel,gz\0\n1,\0\x7f\n")})
    assert desk.yard.get(path).status_code == 200
    with zipfile.ZipFile(io.BytesIO(desk.yard.get(f"{path}record.zip").content)) as archive:
        assert archive.read("record.yaml").startswith(
            b"format: keelmark-record/1\nvessel:\n  name: General cargo ship 130\n  type:"
        )


def test_a_surveyor_cannot_take_the_confidential_mark_off_in_a_renewal(desk):
    first = desk.surveyor.issue(desk.yard.submit(confidential=True)).json()
    lever = "0.163"  # from the curve's file
    assert [lever in "".join(pages(desk.yard.pdf(each["number"]))) for each in (first, desk.certified())] == [
        False,
        True,
    ]
    made = post(desk.colleague, copied(desk.colleague, {"id": first["submission"]}), "submit").headers["location"]
    assert desk.yard.api("GET", made.rstrip("/")).json()["confidential"]


def test_a_record_that_is_too_large_for_a_form_is_refused(desk):
    record = "format: keelmark-record/1\nvessel: {name: Large}\nconditions:\n" + "".join(
        f"- name: c{n}\n" for n in range(200)
    )
    assert (
        "too many for a form"
        in desk.yard.post(f"/submissions/{desk.yard.submit({'r.yaml': record.encode()})['id']}/draft/").text
    )
