import pytest

import keelmark
from keelmark.documents import html
from keelmark.documents.authority import Authority
from keelmark.engine.assessment import Assessment
from tests.meshes import box_record, lever_2d
from tests.support import checks

BOX = [(-10, 0), (10, 0), (10, 10), (-10, 10)]


def audited(changes):
    return {
        name: check
        for name, check in checks(keelmark.check(box_record(changes))).items()
        if check.verdict != "not_applicable"
    }


def curve(more=0.0):
    return [
        {"heel": heel, "gz": round(lever_2d(BOX, 100, 0, 7, heel) + (more if heel else 0), 4)}
        for heel in range(0, 61, 5)
    ]


@pytest.mark.parametrize(
    ("name", "ours", "tolerance"),
    [
        ("displacement", 10_250, 205),
        ("gm", 13 / 6, 0.05),
        ("km", 55 / 6, 55 / 600),
        ("draught", 5, 0.05),
        ("deck_edge_angle", 26.565051, 2),
        ("list", 0, 1),
    ],
)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_declared_figure_within_and_past_its_tolerance(name, ours, tolerance, sign):
    found = [audited({f"conditions.0.{name}": f"{ours + sign * share * tolerance:.6f}"}) for share in (0.99, 1.01)]
    assert [each[f"declared-{name.replace('_', '-')}"].verdict for each in found] == ["pass", "fail"]
    assert found[1]["gm"].value == pytest.approx(13 / 6)


def test_nothing_is_audited_where_nothing_is_declared():
    result = keelmark.check(box_record())
    assert ("declared-values" not in {check.rule_set for check in result.checks}, result.not_assessed) == (True, ())
    assert keelmark.check(box_record(), only="declared-values").verdict == "undetermined"


def test_a_declared_curve_and_its_areas():
    assert {audited({"conditions.0.gz": curve()})[name].verdict for name in ("declared-gz", "declared-areas")} == {
        "pass"
    }
    found = audited({"conditions.0.gz": curve(0.06)})
    assert (found["declared-gz"].verdict, found["declared-areas"].verdict) == ("fail", "fail")
    assert "°: declared" in found["declared-gz"].reason


def test_a_declared_none_against_an_opening_that_floods():
    found = audited({"conditions.0.flooding_angle": "none", "geometry.openings": [{"x": 50, "y": 10, "z": 8}]})
    assert found["declared-flooding-angle"].verdict == "fail"


def test_the_annex_overlays_the_two_curves():
    page = html.document(Assessment(box_record({"conditions.0.gz": curve()}), keelmark.load_rules()), "en", Authority())
    assert "The declared curve against ours" in page


def test_a_booklet_is_held_against_the_hull_row_by_row():
    rows = [{"draught": d, "displacement": 2050 * d, "km": d / 2 + 100 / 3 / d, "lcb": 50} for d in (2, 5, 8)]
    kn = [{"displacement": 10_250} | {str(heel): lever_2d(BOX, 100, 0, 0, heel) for heel in (10, 20, 40)}]
    found = audited({"booklet": {"hydrostatics": rows, "cross_curves": kn}})
    assert {name: check.verdict for name, check in found.items() if check.subject == "vessel"} == dict.fromkeys(
        ("booklet-displacement", "booklet-lcb", "booklet-km", "booklet-kn"), "pass"
    )
    rows[2]["km"] += 0.1
    kn[0]["40"] += 0.051
    found = audited({"booklet": {"hydrostatics": rows, "cross_curves": kn}})
    assert (found["booklet-km"].verdict, found["booklet-kn"].verdict) == ("fail", "fail")
    assert all(words in found["booklet-kn"].reason for words in ("record.yaml:", "40°"))
