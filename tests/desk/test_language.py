import pytest

from tests.desk.harness import cargo_ship

DUTCH = {"Accept-Language": "nl-NL,nl;q=0.9"}


@pytest.fixture(autouse=True)
def no_language_chosen(desk):
    """Other tests follow the link to a language as these visitors, and that choice outranks the browser's."""
    for visitor in (desk.yard, desk.admin):
        visitor.client.cookies.delete("django_language")


def test_a_refused_record_is_explained_in_the_visitors_language(desk):
    submission = desk.yard.submit(cargo_ship(("windage_area: 872.728 m2", "windage_area: <b>large")))
    path = f"/submissions/{submission['id']}/"
    dutch, english = desk.yard.get(path, headers=DUTCH).text, desk.yard.get(path).text
    assert "windage_area</code> (Lateraal oppervlak boven water): &#39;&lt;b&gt;large&#39; is geen getal." in dutch
    assert "windage_area</code>: &#39;&lt;b&gt;large&#39; is not a number." in english
    (problem,) = submission["review"]["problems"]
    assert (set(problem), "is not a number" in problem["message"]) == ({"file", "line", "path", "message"}, True)


def test_a_reason_has_the_title_beside_the_path(desk):
    submission = desk.yard.submit(cargo_ship(("    windage_area: 872.728 m2\n", "")))
    page = desk.yard.get(f"/submissions/{submission['id']}/", headers=DUTCH).text
    assert "Lever aan: conditions[0].windage_area (Lateraal oppervlak boven water)" in page


def test_a_chosen_language_holds_for_refusals_of_an_upload(desk):
    yard = desk.hire("dutch-yard", "submitter", "Werf")
    yard.get("/language/nl/")
    page = yard.post("/submissions/new/", files=[("files", ("ship.zip", b"no zip"))]).text
    assert "ship.zip: is beschadigd, heeft een wachtwoord, of is geen zip." in page
    assert 'href="/language/en/' in page


def test_the_errors_in_uploaded_rules_are_in_the_visitors_language(desk):
    path, _ = desk.admin.upload_rules({"own/1.yaml": b"format: keelmark-rules/1\n"})
    assert "id: is verplicht. Voeg het toe." in desk.admin.get(path, headers=DUTCH).text
    assert "id: is required. Add it." in desk.admin.get(path).text
