"""From an empty form to a certificate, with no record written by hand."""

import zipfile

import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect

import keelmark
from tests import meshes
from tests.desk.browsing import browsers, downloaded, go, in_first_screen, log_in, qr_code, seen
from tests.desk.harness import PUBLIC, Desk, real_key
from tests.support import EXAMPLES, checks, needs, pages

pytestmark = [needs("chromium"), needs("zbarimg"), pytest.mark.xdist_group("forms")]


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    with Desk(folder / "home", None, *real_key(folder)[0], "--public-url", PUBLIC) as desk:
        desk.staffed("yard")
        desk.hire("surveyor", "surveyor", name="Test Surveyor")
        yield desk


def fill(within, values):
    for label, value in values.items():
        field = within.get_by_label(label, exact=True).first
        if field.evaluate("each => each.tagName") == "SELECT":
            field.select_option(value)
        else:
            field.fill(value)


def part(page, path):
    return page.locator(f'[id="{path}"]')


def test_a_stopping_trial_in_dutch(office, tmp_path):
    """Worked example II of the instruction, as in examples/convoy/restricted.yaml."""
    with browsers(3, "nl") as (yard, surveyor, officer):
        log_in(yard, office, "yard")
        go(yard, "Nieuwe aanvraag")
        yard.get_by_label("Naam van het schip").fill("Duwstel Één")
        yard.get_by_label("Soort schip").select_option("inland_convoy")
        seen(yard, "nl-start")
        go(yard, "Formulier beginnen")
        yard.get_by_label("Snelheid, stop- en achteruitvaareigenschappen").check()
        seen(yard, "nl-apply")
        go(yard, "Toon de vragen")
        seen(yard, "nl-empty")
        assert yard.locator('[name^="conditions"], [name^="geometry"], [name^="trawl"]').count() == 0

        vessel = {
            "ENI-nummer": "02312345",
            "Vlag": "Nederland",
            "Lengte [m]": "186,5",
            "Breedte naar de mal [m]": "22,8",
        }
        fill(yard, vessel | {"Grootste laadvermogen [t]": "10700", "Grootste waterverplaatsing [m³]": "11960"})
        trial = {
            "Formatie": "two_abreast",
            "Voortstuwing": "modern_nozzle",
            "Motorvermogen [kW]": "1.500",
            "Belading bij de proef [t]": "8560",
            "Waterverplaatsing bij de proef [m³]": "9568",
            "Diepgang [m]": "diep",
            "Stroomsnelheid [m/s]": "1,4",
            "Snelheid over de grond bij het stopbevel [m/s]": "4,8",
            "Omkeertijd, A tot C [s]": "16",
            "Gemeten stopweg, A tot D [m]": "580",
            "Weerstand RT/v², uit het diagram [kN·s²/m²]": "14,0",
            "Snelheid vooruit door het water [km/u]": "14",
            "Steeds voldoende manoeuvreerbaar": "true",
            "Aangevraagde waterverplaatsing [m³]": "7900",
        }
        fill(yard, trial)
        go(yard, "Indienen")
        expect(yard.get_by_label("Diepgang [m]")).to_have_accessible_description(
            "'diep' is geen getal. Schrijf een eindig getal, zoals 12,5."
        )
        expect(part(yard, "fault:stopping_trials[0].power")).to_contain_text("1500")
        seen(yard, "nl-faults")
        fill(yard, {"Diepgang [m]": "2,96", "Motorvermogen [kW]": "1500"})
        go(yard, "Toetsen")
        expect(yard.get_by_label("Waterdiepte [m]")).to_have_accessible_description("Dit is nodig.")
        seen(yard, "nl-lacking")
        fill(yard, {"Waterdiepte [m]": "5,0"})
        go(yard, "Toetsen")
        expect(yard.locator(".verdict-line")).to_contain_text("Voldoet")
        seen(yard, "nl-checked")
        with zipfile.ZipFile(downloaded(yard, "Downloaden als dossier", tmp_path / "record.zip")) as archive:
            archive.extractall(tmp_path)
        ours, published = (
            keelmark.check(path) for path in (tmp_path / "record.yaml", EXAMPLES / "convoy/restricted.yaml")
        )
        assert [c.value for c in ours.checks] == [c.value for c in published.checks]
        go(yard, "Indienen")
        seen(yard, "nl-submitted")

        log_in(surveyor, office, "surveyor")
        go(surveyor, "Duwstel Één")
        seen(surveyor, "nl-review")
        surveyor.get_by_label("Plaats van afgifte").fill("Rotterdam")
        preview = downloaded(surveyor, "Voorbeeld", tmp_path / "preview.pdf")
        assert ("VOORBEELD" in pages(preview)[0], keelmark.verify(preview).status) == (True, "not_a_certificate")
        go(surveyor, "Certificaat afgeven")
        pdf = downloaded(surveyor, "Pdf downloaden", tmp_path / "certificate.pdf")
        wanted = "Duwstel Één", "Inspecteur: Test Surveyor", "Plaats van afgifte: Rotterdam", "Vlag: Nederland", "7900"
        assert [words for words in wanted if words not in pages(pdf)[0]] == []

        officer.goto(qr_code(pdf).replace(PUBLIC, office.url))
        expect(officer.locator(".verdict-line")).to_contain_text("Geldig")
        assert in_first_screen(officer, officer.locator(".restrictions"), 360, 560)
        seen(officer, "nl-valid")
        officer.goto(f"{office.url}/verify/")
        number = pages(pdf)[0].split("Nummer ")[1][:6]
        fill(
            officer,
            {"Nummer van het certificaat": number, "Naam, IMO-nummer of ENI-nummer van het schip": "duwstel een"},
        )
        go(officer, "Opzoeken")
        expect(officer.locator(".restrictions")).to_contain_text("7900")


def test_a_hull_with_a_spreadsheet(office, write, tmp_path):
    """A box of 100 × 20 × 10 m at half its depth: GM = T/2 + B²/12T − KG = 2.5 + 6.667 − 6 m."""
    in_mm_with_y_up = meshes.box()[..., [0, 2, 1]] * (1000, 1000, -1000)
    hull = write("romp.stl", meshes.binary_stl(in_mm_with_y_up))
    book = openpyxl.Workbook()
    for row in [("Name", "Kilos", "VCG [m]", "LCG [m]"), ("lightship", 4_100_000, 6, 0), ("cargo", 6_150_000, 6, 0)]:
        book.active.append(row)
    book.save(sheet := tmp_path / "weights.xlsx")

    with browsers(2, "en") as (yard, surveyor):
        log_in(yard, office, "yard")
        go(yard, "New application")
        yard.get_by_label("Name of the vessel").fill("Box 100")
        yard.get_by_label("Type of vessel").select_option("cargo")
        go(yard, "Start the form")
        yard.get_by_label("imo-is2008").check()
        go(yard, "Show the questions")
        seen(yard, "hull-empty")
        vessel = {"Keel laid": "2015-05-04", "Length [m]": "100", "Moulded breadth [m]": "20", "Bilge": "sharp"}
        fill(yard, vessel | {"Lateral area above water [m²]": "500"})
        yard.get_by_label("Windage lever, to the centre").fill("5")
        yard.locator('[name="file:geometry.hull"]').set_input_files(hull)
        yard.locator('[name="file:conditions[0].weights"]').set_input_files(sheet)
        go(yard, "Read the file")
        expect(part(yard, "geometry.hull")).to_contain_text("Read as 100 m long, 20 m wide and 10 m high, from x = 0 m")
        weights = part(yard, "conditions[0].weights[0]")
        expect(weights.locator(".fault").first).to_contain_text("Kilos")
        seen(yard, "hull-unknown-column")

        weights.get_by_label("Kilos").select_option("mass [kg]")
        weights.get_by_label("Origin of x").select_option("midships")
        go(yard, "Check")
        expect(weights).to_contain_text("Together they weigh 10250 t.")
        expect(weights.locator(".seen")).to_contain_text("50 m")
        seen(yard, "hull-lacking")
        part(yard, "geometry.openings").get_by_label("There is none").check()
        edge = part(yard, "geometry.deck_edge")
        edge.get_by_text("Or type its rows").click()
        for row, x in enumerate(("0", "100")):
            fill(part(yard, f"geometry.deck_edge[{row}]"), {"x [m]": x, "y [m]": "10", "z [m]": "10"})
        go(yard, "Submit")
        expect(yard.get_by_role("status")).to_contain_text("Look at how romp.stl, weights.xlsx is read")
        for box in yard.get_by_label("This is right").all():
            box.check()
        yard.get_by_label("are confidential").check()
        seen(yard, "hull-filled")
        go(yard, "Submit")
        expect(yard.locator(".verdict-line")).to_contain_text("Awaits review")

        log_in(surveyor, office, "surveyor")
        go(surveyor, "Box 100")
        surveyor.get_by_text("Return", exact=True).click()
        surveyor.get_by_label("Remark for the submitter").fill("The windage is too small.")
        go(surveyor, "Return with this remark")
        yard.reload()
        go(yard, "Correct it in a form")
        fill(yard, {"Lateral area above water [m²]": "520"})
        go(yard, "Submit")
        expect(yard.locator(".verdict-line")).to_contain_text("revision 2")

        surveyor.reload()
        expect(surveyor.locator(".changes")).to_contain_text("500 m2→ 520 m2")
        expect(surveyor.get_by_role("img", name="The ship as it was understood").first).to_be_visible()
        for wanted in (".margins", ".restriction >> nth=-1", ".changes", "text=Issue the certificate"):
            assert in_first_screen(surveyor, surveyor.locator(f"main .review >> {wanted}"), 1440, 900), wanted
        seen(surveyor, "hull-review")
        go(surveyor, "Issue the certificate")
        pdf = downloaded(surveyor, "Download the PDF", tmp_path / "certificate.pdf")
        assert not any("stl" in name for name in pypdf.PdfReader(pdf).attachments)
        with zipfile.ZipFile(downloaded_record(yard, office, tmp_path)) as archive:
            archive.extractall(tmp_path / "files")
    root = write("root.pem", office.stranger.get("/authority.pem").content)
    assert keelmark.verify(pdf, trust=root, files=tmp_path / "files").valid
    assert checks(keelmark.check(tmp_path / "files/record.yaml"))["gm"].value == pytest.approx(
        2.5 + 20 / 3 - 6, abs=1e-4
    )


def downloaded_record(yard, office, tmp_path):
    yard.reload()
    go(yard, "Copy for a renewal")
    seen(yard, "hull-renewal")
    return downloaded(yard, "Download as a record", tmp_path / "record.zip")
