"""The desk as people use it."""

from playwright.sync_api import expect

from tests.desk.browsing import browsers, downloaded, go, hire, qr_code, seen, set_password
from tests.desk.harness import CURVE, Desk, cargo_ship
from tests.desk.test_editions import STRICTER
from tests.support import CARGO_SHIP, needs


@needs("chromium")
@needs("zbarimg")
def test_from_upload_to_revocation(home, write, tmp_path):
    with Desk(home) as desk, browsers(4, "en") as (admin, yard, surveyor, officer):
        admin.goto(desk.link)
        admin.get_by_label("User name").fill("admin")
        seen(admin, "welcome")
        set_password(admin)
        hire(admin, yard, "yard", "submitter", "Example Shipyard")
        hire(admin, surveyor, "surveyor", "surveyor")

        go(yard, "New application")
        mistyped = write("departure.yaml", cargo_ship(("130.5 m", "130.5 t"))["departure.yaml"])
        yard.get_by_label("The record with").set_input_files([mistyped, CURVE])
        seen(yard, "submit")
        go(yard, "Submit")
        expect(yard.locator(".problems")).to_contain_text("departure.yaml:7")
        seen(yard, "errors")
        yard.get_by_label("The files that have changed").set_input_files(CARGO_SHIP)
        go(yard, "Submit a new revision")
        expect(yard.locator(".verdict-line")).to_contain_text("Awaits review")

        go(surveyor, "Queue")
        seen(surveyor, "queue")
        go(surveyor, "General cargo ship 130")
        seen(surveyor, "review")
        go(surveyor, "Issue the certificate")
        seen(surveyor, "certificate")
        pdf = downloaded(surveyor, "Download the PDF", tmp_path / "certificate.pdf")

        officer.goto(desk.url)
        seen(officer, "home")
        go(officer, "Verify a certificate")
        officer.get_by_label("The PDF file").set_input_files(pdf)
        seen(officer, "verify")
        officer.get_by_role("button", name="Verify").press("Enter")
        expect(officer.locator(".verdict-line")).to_contain_text("Specimen")
        expect(officer.locator(".good")).to_have_count(0)
        seen(officer, "specimen")

        surveyor.get_by_label("Reason for revoking").fill("The lightship has changed.")
        go(surveyor, "Revoke for good")
        officer.goto(qr_code(pdf))
        expect(officer.locator(".verdict-line")).to_contain_text("Revoked")
        go(officer, "Nederlands")
        expect(officer.locator(".verdict-line")).to_contain_text("Ingetrokken")
        seen(officer, "revoked")

        go(admin, "Rules")
        admin.get_by_label("The rule file").set_input_files(write("own.yaml", STRICTER))
        go(admin, "Upload and check")
        expect(admin.locator(".verdict-line")).to_contain_text("Ready to activate")
        seen(admin, "impact")
        go(admin, "Activate")
        expect(admin.locator(".verdict-line")).to_contain_text("Active")

        go(surveyor, "Nederlands")
        for page, paths in [
            (admin, ["rules", "rules/imo-a749", "accounts/2", "account", "account/second-factor", "gap"]),
            (surveyor, ["submissions/1", "submissions/1/vessel", "certificates", "log"]),
            (officer, ["login", "login/code", "forgotten", "missing"]),
        ]:
            for path in paths:
                assert page.goto(f"{desk.url}/{path}/").ok == (path != "missing")
                seen(page, path.replace("/", "-"))
