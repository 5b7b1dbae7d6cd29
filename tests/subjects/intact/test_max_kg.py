import json
import shutil
from math import cos, radians

import pytest
import yaml

import keelmark
from tests.meshes import box_record, lever_2d
from tests.support import CARGO_SHIP, CASES, EXAMPLES, checks, figures, notes, rules_of


def limit_of(record, rules=None, only="imo-a749"):
    result = keelmark.check(record, rules, only=only, max_vcg=True)
    return figures(result).get("max_vcg"), figures(result).get("max_vcg_check"), result


def test_from_a_hull_and_not_by_the_audit():
    record = box_record({"conditions.0.gm": 13 / 6})
    assert limit_of(record, only=["imo-a749", "declared-values"])[:2] == (9.016, "imo-a749/gm")


def test_from_a_declared_curve():
    spare = checks(keelmark.check(CARGO_SHIP))["area-0-30"].margin
    limit, governing, _ = limit_of(CARGO_SHIP)
    assert (limit, governing) == (
        pytest.approx(6.605 + spare / (1 - cos(radians(30))) - 0.0005, abs=0.00051),
        "imo-a749/area-0-30",
    )


def test_the_limit_passes_and_a_millimetre_more_does_not():
    changes = {"conditions.0.weights.0.lcg": 46, "geometry.openings": [{"x": 20, "y": 5, "z": 12}]}
    limit, _, _ = limit_of(box_record(changes), only=())
    verdicts = [
        keelmark.check(box_record(changes | {"conditions.0.weights.0.vcg": f"{limit + more:.4f}"})).verdict
        for more in (0, 0.004)
    ]
    assert verdicts == ["pass", "fail"]


def test_a_users_own_rule_that_is_not_monotonic():
    rules = rules_of(
        "for_each: condition\nchecks: [{id: band, require: "
        "condition.fluid_vcg <= 2 m or (condition.gm <= 2 m and condition.gm >= 1 m)}]"
    )
    limit, governing, result = limit_of(box_record(), rules, "own")
    assert (limit, governing, result.verdict) == (8.166, "own/band", "fail")
    assert "from 2 m up to 7.167 m does not pass either" in notes(result)


def test_no_limit_is_given_where_a_check_is_undetermined_or_nothing_passes():
    limit, _, result = limit_of(CASES / "cargo-ship/flooding-unknown.yaml")
    assert (limit, "KG is not known. Supply conditions[0].flooding_angle" in notes(result)) == (None, True)
    assert limit_of(CASES / "box/opening.yaml")[0] is None


def test_the_curve_the_chart_and_the_ballast(cli, tmp_path):
    options = [
        "--rules",
        "imo-a749",
        "--displacements",
        "9000,10250",
        "--ballast-at",
        "50,0,0.5",
        "-o",
        tmp_path / "a.svg",
    ]
    found = json.loads(cli("limits", CASES / "box/loll.yaml", *options, "--format", "json").out)
    assert found["curve"][1] | {"max_vcg": 9.016, "draught": 5, "set_by": "imo-a749/gm"} == found["curve"][1]
    assert "<svg" in (tmp_path / "a.svg").read_text(encoding="utf-8")
    ballast = found["conditions"][0]["ballast"]

    def verdict(mass):
        weights = [
            {"name": "a", "mass": 10_250, "vcg": 9.5, "lcg": 50},
            {"name": "b", "mass": f"{mass:.4f}", "vcg": 0.5, "lcg": 50},
        ]
        return keelmark.check(box_record({"conditions.0.weights": weights}), only="imo-a749").verdict

    assert (verdict(ballast), verdict(ballast - 0.01)) == ("pass", "fail")


def test_the_kogge_needs_the_ten_tonnes_of_its_report(cli):
    ran = cli(
        "limits", CASES / "kogge/no-ballast.yaml", "--rules", "imo-a749", "--ballast-at", "6,0,0.4", "--format", "json"
    )
    assert json.loads(ran.out)["conditions"][0]["ballast"] == 10


def test_the_cross_curves_hold_kn(cli, tmp_path):
    cli("hydrostatics", CASES / "box/box.stl", "--draughts", "5", "--heels", "10,40", "-o", tmp_path)
    _, row = (tmp_path / "cross-curves.csv").read_text().splitlines()
    section = [(-10, 0), (10, 0), (10, 10), (-10, 10)]
    assert [float(cell) for cell in row.split(",")] == pytest.approx(
        [10_250, 0, *(lever_2d(section, 100, 0, 0, h) for h in (10, 40))], abs=1e-4
    )
    assert "already holds another" in cli("hydrostatics", CASES / "box/box.stl", "--draughts", "6", "-o", tmp_path).err


@pytest.mark.parametrize(
    ("source", "trims"),
    [
        *((CASES / f"box/{name}.yaml", "0") for name in ("half-depth", "deep", "loll", "listed", "opening")),
        (EXAMPLES / "barge/loaded.yaml", "-1:0.5:0.25"),
    ],
    ids=lambda value: getattr(value, "stem", ""),
)
def test_a_booklet_made_from_a_hull_gives_its_verdicts(source, trims, cli, tmp_path):
    folder = shutil.copytree(source.parent, tmp_path / "ship")
    draughts = "3:3.8:0.1" if trims != "0" else "4:9:0.5"
    record = yaml.safe_load(source.read_text()) | yaml.safe_load(
        cli("hydrostatics", source, "-o", folder, "--trims", trims, "--draughts", draughts).out
    )
    sets = ["imo-a749", "imo-a562"]
    (folder / "both.yaml").write_text(yaml.safe_dump(record))
    assert {c.verdict for c in keelmark.check(folder / "both.yaml", only="declared-values").checks} == {
        "pass",
        "not_applicable",
    }
    record["geometry"] = {key: value for key, value in record["geometry"].items() if key == "tanks"}
    record["conditions"] = record["conditions"][:1]
    (folder / "booklet.yaml").write_text(yaml.safe_dump(record))
    from_booklet = checks(keelmark.check(folder / "booklet.yaml", only=sets))
    from_hull = checks(keelmark.check(source, only=sets), record["conditions"][0]["name"])
    assert {name: c.verdict for name, c in from_booklet.items()} == {name: c.verdict for name, c in from_hull.items()}
    assert from_booklet["area-0-40"].value == pytest.approx(from_hull["area-0-40"].value, abs=1e-3)
