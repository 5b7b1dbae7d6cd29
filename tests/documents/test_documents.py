import re

import pytest
from markupsafe import escape

import keelmark
from keelmark.documents import html, pdf
from keelmark.documents.authority import Authority, load_authority
from keelmark.engine.assessment import Assessment
from tests.support import CARGO_SHIP, CASES, changed, pages, refusal_of

SETTINGS = "format: keelmark-authority/1\n"


def report(changes=None, language="en", authority=None):
    assessment = Assessment(changed(CARGO_SHIP, changes), keelmark.load_rules())
    return html.document(assessment, language, authority or Authority())


@pytest.mark.parametrize("name", ["<img src=file:///x>", "Ærø 海", '"}</style>{{ 7 * 7 }}'])
def test_a_name_prints_as_typed(name):
    page = report({"vessel.name": name, "conditions.0.name": name})
    assert str(escape(name)) in page
    assert name.replace(" ", "") in pages(pdf.render(page))[0].replace(" ", "")


def test_a_name_that_no_font_has_is_refused_and_not_printed_as_boxes():
    assert "no installed font has" in refusal_of(pdf.render, "<p>\U0010fff0</p>")


def test_rendering_reads_no_other_file(write):
    assert "refers to another file" in refusal_of(pdf.render, f'<img src="{write("secret.svg", "<svg/>").as_uri()}">')


def test_dutch_has_decimal_commas_and_the_trades_terms():
    text = re.sub(r"<style>.*</style>|<[^>]+>", " ", report(language="nl"), flags=re.DOTALL)
    assert all(words in text for words in ("Aanvangsmetacenterhoogte", "0,309 m", "Voldoet", "Geen certificaat"))
    assert not re.search(r"\d\.\d+ ?(m|°|t)\b", text)


def test_the_charts_shade_the_areas_and_mark_the_flooding_angle():
    general, weather = re.findall(r"<figure>.*?</figure>", report(), flags=re.DOTALL)
    assert general.count("<polygon") == weather.count("<polygon") == 2
    assert all(f">{label}" in weather for label in ("a<", "b<", "lw1 0.0295 m", "lw2 0.0443 m", "θf 45.65°"))


@pytest.mark.parametrize(("name", "code"), [("departure", 0), ("early-flooding", 1), ("flooding-unknown", 3)])
def test_a_report_is_written_for_any_verdict_and_is_plainly_no_certificate(name, code, cli, tmp_path):
    assert cli("report", CASES / f"cargo-ship/{name}.yaml", "-o", tmp_path / "report.pdf").code == code
    assert all("Not a certificate" in page for page in pages(tmp_path / "report.pdf"))
    assert keelmark.verify(tmp_path / "report.pdf").status == "not_a_certificate"


def test_an_authority_sets_its_name_logo_and_wording(write):
    write("logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4"/></svg>')
    settings = write("a.yaml", SETTINGS + "name: Port of Example\nlogo: logo.svg\nwording: {report_title: Survey}")
    page = report(authority=load_authority(settings))
    assert "data:image/svg+xml" in page
    assert "Port of Example Survey" in pages(pdf.render(page))[0]


def test_an_authority_overrides_a_template(write):
    write("own/report.html", '{% extends "shipped/report.html" %}{% block closing %}Our own words{% endblock %}')
    assert "Our own words" in report(authority=load_authority(write("a.yaml", SETTINGS + "templates: own")))


def test_faults_in_an_authoritys_settings_are_refused(write):
    assert "Did you mean report_title?" in refusal_of(
        load_authority, write("a.yaml", SETTINGS + "wording: {report_tile: x}")
    )
    write("own/report.html", "<p>\n{% if %}")
    assert "report.html:2" in refusal_of(report, authority=load_authority(write("b.yaml", SETTINGS + "templates: own")))
    write("logo.png", b"\x89PNG but nothing more")
    page = report(authority=load_authority(write("c.yaml", SETTINGS + "logo: logo.png")))
    assert "damaged" in refusal_of(pdf.render, page)
