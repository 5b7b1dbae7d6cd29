"""A person at a browser. With KEELMARK_SCREENSHOTS set to a folder, each page is saved there."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from tests.desk.harness import PASSWORD

expect.set_options(timeout=60_000)


def seen(page, name):
    """Every page fits a phone, and names each of its fields."""
    for width in (360, 1280):
        page.set_viewport_size({"width": width, "height": 640 if width < 500 else 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name
        if folder := os.environ.get("KEELMARK_SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{width}-{name}.png", full_page=True)
    fields = page.locator("input:not([type=hidden]), select, textarea")
    assert fields.evaluate_all("all => all.every(each => each.labels.length)"), name


@contextmanager
def browsers(count, locale):
    """Pages with cookies of their own. None of them may ask another host for anything, or complain."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        pages, fetched, complaints = [browser.new_context(locale=locale).new_page() for _ in range(count)], [], []
        for page in pages:
            page.on("request", lambda request: fetched.append(request.url))
            page.on("console", lambda message: message.type != "verbose" and complaints.append(message.text))
        yield pages
        assert all(url.startswith(("http://127.0.0.1:", "data:")) for url in fetched)
        assert not (others := [text for text in complaints if "status of 40" not in text]), others


def log_in(page, desk, name):
    page.goto(f"{desk.url}/login/")
    page.locator("[name=username]").fill(name)
    page.locator("[name=password]").fill(PASSWORD)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def downloaded(page, name, path):
    with page.expect_download(timeout=60_000) as download:
        press(page, name)
    download.value.save_as(path)
    return path


def in_first_screen(page, locator, width, height):
    page.set_viewport_size({"width": width, "height": height})
    return locator.evaluate("each => each.getBoundingClientRect().bottom + scrollY") <= height


def press(page, name):
    page.get_by_role("button", name=name, exact=True).or_(page.get_by_role("link", name=name, exact=True)).first.press(
        "Enter"
    )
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
