import keelmark
from tests.desk.harness import cargo_ship, zipped
from tests.support import EXAMPLES, HEADING

STRICTER = (
    HEADING
    + """\
for_each: condition
checks:
  - {id: stiff, title: Stiff enough, cite: Article 1, value: condition.gm, at_least: 0.5 m}
"""
)
WRONG_CASE = """\
format: keelmark-cases/1
cases:
  - {name: wrongly expected, facts: {condition.gm: 0.4 m}, checks: {stiff: pass}}
"""


def in_force(desk):
    return {rules["id"] for rules in desk.surveyor.api("GET", "/rules").json()}


def test_an_edition_shows_its_impact_and_holds_only_once_activated(desk):
    reviewed = desk.yard.submit(cargo_ship(("General cargo ship 130", "Tender ship")))
    path, page = desk.admin.upload_rules({"own.yaml": STRICTER.encode()})
    assert all(text in page for text in ("Ready to activate", "Tender ship", "stiff", "0.191 m"))
    assert "own" not in in_force(desk)

    assert desk.admin.post(f"{path}activate/").status_code == 302
    try:
        assert "rules have changed" in desk.surveyor.issue(reviewed).json()["detail"]
        assert desk.surveyor.reassess(reviewed)["verdict"] == "fail"
    finally:
        assert desk.admin.post(f"{path}withdraw/").status_code == 302
    assert desk.surveyor.reassess(reviewed)["verdict"] == "pass"


def test_a_bad_upload_leaves_the_rules_as_they_are(desk):
    before = in_force(desk)
    for files, cause in [
        ({"own.yaml": STRICTER.replace("0.5 m", "0.5 t").encode()}, "own.yaml:10"),
        ({"own.yaml": STRICTER.encode(), "cases.yaml": WRONG_CASE.encode()}, "wrongly expected"),
        ({"notes.txt": b"no rules"}, "no rule file"),
    ]:
        path, page = desk.admin.upload_rules(files)
        assert ("Rejected" in page, cause in page) == (True, True), page
        assert desk.admin.post(f"{path}activate/").status_code == 409
    assert in_force(desk) == before


def test_an_amendment_is_tested_by_its_cases(desk):
    folder = EXAMPLES / "amendment"
    files = {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*.yaml")}
    assert "Cases passed: 2" in desk.admin.upload_rules({"draft.zip": zipped(files)})[1]


def test_a_set_that_runs_only_when_named_cannot_be_dropped_quietly_once_it_has_failed(desk, write):
    path, _ = desk.admin.upload_rules({"own.yaml": STRICTER.replace("for_each", "selection: named\nfor_each").encode()})
    desk.admin.post(f"{path}activate/")
    try:
        submission = desk.surveyor.reassess(desk.yard.submit(), "own")
        assert submission["verdict"] == "fail"
        submission = desk.surveyor.reassess(submission)
        assert "Give your reason" in desk.surveyor.issue(submission).text
        certificate = desk.surveyor.issue(submission, reason="Not for this trade.").json()
    finally:
        desk.admin.post(f"{path}withdraw/")
    root, pdf = write("root.pem", desk.stranger.get("/authority.pem").content), desk.yard.pdf(certificate["number"])
    assert [rules["id"] for rules in certificate["not_met"]] == ["own"]
    assert keelmark.verify(write("c.pdf", pdf), trust=root, replay=True).replay.differences == ()
