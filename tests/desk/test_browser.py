"""The desk as people use it. With KEELMARK_SCREENSHOTS set to a folder, each page is saved there."""

import os
import shutil
import subprocess
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from tests.desk.harness import CURVE, PASSWORD, Desk, cargo_ship
from tests.desk.test_editions import STRICTER
from tests.support import CARGO_SHIP, needs

expect.set_options(timeout=60_000)


def seen(page, name):
    """Every page fits a phone, and names each of its fields."""
    for width in (360, 1100):
        page.set_viewport_size({"width": width, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name
        if folder := os.environ.get("KEELMARK_SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{width}-{name}.png", full_page=True)
    fields = page.locator("input:not([type=hidden]), select, textarea")
    assert fields.evaluate_all("all => all.every(each => each.labels.length)"), name


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name, exact=True)).first.press("Enter")
    page.wait_for_load_state()


def set_password(page):
    page.get_by_label("New password").fill(PASSWORD)
    page.get_by_label("The same again").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Log out")).to_be_visible()


def go(page, name):
    with page.expect_navigation(timeout=60_000):
        press(page, name)


def hire(admin, page, name, role, organisation=""):
    go(admin, "Accounts")
    admin.get_by_label("User name").fill(name)
    admin.get_by_label("Role").select_option(role)
    admin.get_by_label("Organisation").fill(organisation)
    seen(admin, "accounts")
    go(admin, "Create the account")
    seen(admin, "secret")
    page.goto(admin.locator("#secret").inner_text())
    set_password(page)


def qr_code(pdf):
    subprocess.run(["pdftoppm", "-r", "110", "-singlefile", "-png", pdf, pdf.with_suffix("")], check=True)
    command = ["zbarimg", "--nodbus", "-q", "--raw", pdf.with_suffix(".png")]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()


@needs("chromium")
@needs("zbarimg")
def test_from_upload_to_revocation(home, write, tmp_path):
    with Desk(home) as desk, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        admin, yard, surveyor, officer = everyone = [browser.new_context(locale="en").new_page() for _ in range(4)]
        fetched, complaints = [], []
        for page in everyone:
            page.on("request", lambda request: fetched.append(request.url))
            page.on("console", lambda message: complaints.append(message.text))

        admin.goto(desk.link)
        admin.get_by_label("User name").fill("admin")
        seen(admin, "welcome")
        set_password(admin)
        hire(admin, yard, "yard", "submitter", "Example Shipyard")
        hire(admin, surveyor, "surveyor", "surveyor")

        go(yard, "Submit a record")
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
        with surveyor.expect_download() as download:
            press(surveyor, "Download the PDF")
        download.value.save_as(pdf := tmp_path / "certificate.pdf")

        officer.goto(desk.url)
        seen(officer, "home")
        go(officer, "Verify a certificate")
        officer.get_by_label("The PDF file").set_input_files(pdf)
        seen(officer, "verify")
        officer.get_by_role("button", name="Verify").press("Enter")
        expect(officer.locator(".verdict-line")).to_contain_text("Valid")
        seen(officer, "valid")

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
        assert complaints == []

        go(surveyor, "Nederlands")
        for page, paths in [
            (admin, ["rules", "rules/imo-a749", "accounts/2", "account"]),
            (surveyor, ["submissions/1", "certificates", "log"]),
            (officer, ["login", "missing"]),
        ]:
            for path in paths:
                assert page.goto(f"{desk.url}/{path}/").ok == (path != "missing")
                seen(page, path.replace("/", "-"))
        assert all(url.startswith((desk.url, "data:")) for url in fetched)
