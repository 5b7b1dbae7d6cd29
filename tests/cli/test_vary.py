"""`keelmark limits --vary`, on records whose limits have closed forms."""

import json
import shutil
from xml.etree import ElementTree

import pytest

import keelmark
from tests.support import CASES, EXAMPLES, changed, pages

G = 9.80665
BOX = CASES / "strength/sagging.yaml"
CARGO = "conditions[loaded].weights[part 2].mass"


def varied(cli, record, path, *options):
    ran = cli("limits", record, "--vary", path, "--format=json", *options)
    assert ran.code in (0, 1, 3), ran.err
    return json.loads(ran.out)


def test_the_greatest_cargo_and_the_check_that_ends_it(cli, tmp_path):
    """The sagging moment is 7.5 m times the cargo, and may be 420,000 kN·m: 5710.4 t."""
    found = varied(cli, BOX, CARGO, "--rules=hull-girder", "-o", tmp_path / "v.svg")
    (stretch,) = found["passing"]
    assert (found["format"], found["unit"], found["value"]) == ("keelmark-variation/1", "t", 6200)
    assert (stretch["least"], stretch["below"], stretch["greatest"]) == (3100, None, 5710)
    assert (stretch["above"]["value"], stretch["above"]["check"]) == (5720, "hull-girder/sagging-moment")
    assert "Sagging moment" in "".join(ElementTree.parse(tmp_path / "v.svg").getroot().itertext())


def test_the_least_value_in_the_unit_that_is_written(cli):
    """The chain must be √17 times the hawse's 14 m."""
    found = varied(cli, EXAMPLES / "grounding/refloating.yaml", "refloating_plans[upstream anchor].chain_length")
    assert (found["passing"][0]["least"], found["passing"][0]["below"]["check"]) == (57.8, "refloating/chain-slope")


@pytest.mark.parametrize(
    ("rows", "greatest"),
    [
        ("name;mass [kg];x_aft;x_fore;vcg\npart 1;2.000.000;0;100;5,0\npart 2;6.200.000;30;70;5,0", 5_710_000),
        ("name,mass,x_aft,x_fore,vcg\npart 1,2000,0,100,5\npart 2,6200,30,70,5", 5710),
    ],
)
def test_a_cell_of_a_file(cli, write, rows, greatest):
    text = BOX.read_text(encoding="utf-8")
    record = write("box.yaml", text[: text.index("    weights:")] + "    weights: weights.csv\n")
    write("weights.csv", rows)
    shutil.copy(BOX.parent / "box-100.csv", record.parent)
    assert varied(cli, record, CARGO, "--rules=hull-girder")["passing"][0]["greatest"] == greatest


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("&cargo {name: part 2, mass: 6200 t, x_aft: 30, x_fore: 70}", "*cargo"),
        ("&cargo {name: part 2, mass: 6200 t, x_aft: 30, x_fore: 70}", "{<<: *cargo, vcg: 4}"),
        ("{name: part 2, mass: &m 6200 t, x_aft: 30, x_fore: 70}", "{name: b, mass: *m, x_aft: 30, x_fore: 70}"),
    ],
)
def test_a_number_under_an_anchor_changes_wherever_it_is_used(cli, write, first, second):
    """The box may carry 5710.4 t, and the second condition has 1631.5 t more."""
    hull, more = "{name: hull, mass: 2000, x_aft: 0, x_fore: 100}", "{name: more, mass: 1631.5, x_aft: 30, x_fore: 70}"
    text = BOX.read_text(encoding="utf-8").partition("conditions:")[0] + "conditions:\n"
    text += f"  - {{name: loaded, weights: [{hull}, {first}]}}\n  - {{name: b, weights: [{hull}, {more}, {second}]}}"
    shutil.copy(BOX.parent / "box-100.csv", (record := write("box.yaml", text)).parent)
    found = varied(cli, record, CARGO, "--rules=hull-girder")
    assert (found["aliases"], found["passing"][0]["greatest"]) == (["conditions[1].weights[2].mass"], 4070)


def test_three_digits_are_those_of_the_answer(cli):
    found = varied(
        cli, CASES / "strength/trimmed.yaml", "conditions[0].weights[0].mass", "--rules=hull-girder", "--between=0,1e6"
    )
    assert found["passing"][0]["above"]["value"] < 1.011 * found["passing"][0]["greatest"]


def test_others_go_in_proportion(cli):
    """A limit that grows with the cargo is always exceeded by the same share."""
    limits = [f"--with=strength.permissible[{row}].sagging" for row in (0, 1)]
    found = varied(cli, BOX, CARGO, "--rules=hull-girder", *limits)
    assert (found["passing"], {trial["verdict"] for trial in found["trials"]}) == ([], {"fail"})
    assert cli("limits", BOX, "--vary", CARGO, "--rules=hull-girder", *limits).code == 1


def test_a_value_at_which_the_record_is_refused_is_no_pass(cli):
    found = varied(
        cli,
        CASES / "strength/trimmed.yaml",
        "conditions[0].weights[0].mass",
        "--between=1000,25000",
        "--rules=hull-girder",
    )
    assert found["trials"][-1]["verdict"] == "refused"
    assert all(stretch["greatest"] < 14_300 for stretch in found["passing"])


def test_the_wind_at_which_sail_is_struck_is_on_the_certificate(cli, tmp_path):
    ketch = EXAMPLES / "sailing/ketch.yaml"
    found = varied(cli, ketch, "declarations.sail_wind_force")
    assert [trial["value"] for trial in found["trials"]] == list(range(15))
    limit = int(found["passing"][0]["greatest"])
    verdicts = [keelmark.check(changed(ketch, {"declarations.sail_wind_force": n})).verdict for n in (limit, limit + 1)]
    assert verdicts == ["pass", "fail"]
    keelmark.certify(ketch, tmp_path / "c.pdf")
    assert f"Strike sail above Beaufort {limit}." in pages(tmp_path / "c.pdf")[0]


def test_the_kogge_heels_too_far_above_beaufort_7():
    """Her report has 14.44° at 18.3 kgf/m², which its table prints as 183 N/m²."""
    results = (
        keelmark.check(changed(EXAMPLES / "kogge/ballasted.yaml", {"declarations.sail_wind_force": n})) for n in (7, 8)
    )
    at_7, at_8 = (next(check for check in result.checks if check.id == "steady-heel") for result in results)
    assert (at_7.value, at_8.verdict) == (pytest.approx(14.44 * 183 / 18.3 / G, abs=0.1), "fail")


def test_the_highest_sea_for_a_tow(cli, write):
    """At a line ratio of 4, a separate implementation has the gear off the bottom 7 % at Beaufort 6, and 20 % at 7."""
    text = (EXAMPLES / "cutter/trawl.yaml").read_text(encoding="utf-8")
    record = write("trawl.yaml", text.replace("line_depth_ratio: 4.3", "line_depth_ratio: 4"))
    shutil.copytree(EXAMPLES / "cutter", record.parent, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.yaml"))
    found = varied(cli, record, "trawl.tows[bow sea].sea.beaufort", "--between=6,8", "--rules=trawl-gear")
    assert (found["passing"][0]["greatest"], found["passing"][0]["above"]["check"]) == (6, "trawl-gear/bottom-contact")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--vary", "conditions[laoded].weights[0].mass"], "loaded"),
        (["--vary", "vessel.name"], "not one plain number"),
        (["--vary", "vessel.keel_laid"], "not one plain number"),
        (["--vary", "conditions"], "not one plain number"),
        (["--vary", "conditions[0].weights[0].x_aft"], "--between"),
        (["--vary", CARGO, "--between", "5"], "LOW,HIGH"),
        (["--vary", CARGO, "--with", CARGO], "named twice"),
        (["--between", "1,2"], "go with --vary"),
    ],
)
def test_a_wrong_request_is_refused(cli, options, words):
    ran = cli("limits", BOX, *options)
    assert (ran.code, words in ran.err) == (2, True)
