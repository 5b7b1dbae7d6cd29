import json
import subprocess
import sys

import jsonschema
import pytest
import yaml

import keelmark
from keelmark.engine import assessment
from tests.support import CARGO_SHIP, CASES, EXAMPLES, ROOT

STARTERS = sorted(path.stem for path in (ROOT / "templates/starters").iterdir())


def as_json(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))


def test_the_verdict_comes_first_then_value_limit_and_margin(cli):
    ran = cli("check", CASES / "cargo-ship/early-flooding.yaml")
    lines = [" ".join(line.split()) for line in ran.out.splitlines()]
    assert (ran.code, ran.err) == (1, "")
    assert lines[0].startswith("FAIL General cargo ship 130")
    assert "FAIL area-30-40 0.0155 m·rad ≥ 0.0300 m·rad -0.0145 m·rad 3.1.2.1" in lines


def test_it_says_what_to_supply(cli):
    assert "Supply conditions[0].flooding_angle" in cli("check", CASES / "cargo-ship/flooding-unknown.yaml").out


def test_explain_fills_the_formulas_in(cli):
    assert "504 Pa × 872.73 m² × 9.352 m" in cli("check", CARGO_SHIP, "--explain").out


def test_a_name_is_not_taken_for_markup(cli, write):
    assert (
        "[bold]x[/] :ship:"
        in cli("check", write("a.yaml", "format: keelmark-record/1\nvessel: {name: '[bold]x[/] :ship:'}")).out
    )


def test_an_escape_in_a_message_is_spelt_out(cli, write):
    ran = cli("check", write("a.yaml", 'format: keelmark-record/1\nvessel: {name: x, "\\e[2J": 1}'))
    assert (ran.code, "\x1b" in ran.err, "\\x1b[2J" in ran.err) == (2, False, True)


def test_an_internal_error_has_its_own_code(cli, monkeypatch):
    monkeypatch.delenv("KEELMARK_DEBUG")
    monkeypatch.setattr(assessment, "overall", None)
    ran = cli("check", CARGO_SHIP)
    assert (ran.code, "Traceback" in ran.err, "nothing was decided" in ran.err) == (70, False, True)


def test_facts_lists_facts_and_functions_with_unit_and_meaning(cli):
    lines = [" ".join(line.split()) for line in cli("facts").out.splitlines()]
    assert "condition.gm m GM, corrected for free surfaces" in lines
    assert any(line.startswith("area(curve: curve, start: deg, end: deg) -> m.rad") for line in lines)
    assert "pk, PS" in cli("facts", "--units").out


@pytest.mark.parametrize("kind", [kind for kind in STARTERS if kind not in ("rules", "authority")])
def test_a_starter_record_loads_and_cannot_pass_as_it_is(kind, cli, tmp_path):
    assert cli("new", kind, "-o", tmp_path / "a.yaml").code == 0
    assert keelmark.check(tmp_path / "a.yaml").verdict == "undetermined"
    assert "exists already" in cli("new", kind, "-o", tmp_path / "a.yaml").err


def test_the_other_starters_work_as_they_are(cli, write, tmp_path):
    rules = write("rules/least-gm/1.yaml", cli("new", "rules").out).parents[1]
    authority = write("authority.yaml", cli("new", "authority").out)
    assert (
        cli("report", CARGO_SHIP, "--rules-dir", rules, "--authority", authority, "-o", tmp_path / "a.html").code == 0
    )
    assert "Least GM" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_the_schemas_accept_the_real_files_and_catch_a_typo(cli):
    record, rules, result = (json.loads(cli("schema", kind).out) for kind in ("record", "rules", "result"))
    for path in EXAMPLES.glob("*/*.yaml"):
        jsonschema.validate(as_json(path), record)
    for path in ROOT.glob("rules/*/[0-9]*.yaml"):
        jsonschema.validate(as_json(path), rules)
    jsonschema.validate(json.loads(cli("check", CARGO_SHIP, "--format", "json").out), result)
    with pytest.raises(jsonschema.ValidationError, match="floding_angle"):
        jsonschema.validate(as_json(CASES / "cargo-ship/misspelt.yaml"), record)


def test_check_and_verify_import_nothing_heavy_that_they_do_not_need(tmp_path):
    keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf")
    for command, unwanted in (
        (["check", CARGO_SHIP], {"weasyprint", "pyhanko", "scipy", "jinja2", "numba", "django"}),
        (["verify", tmp_path / "c.pdf", "--replay"], {"weasyprint", "scipy", "numba", "django"}),
    ):
        ran = subprocess.run(
            [sys.executable, "-X", "importtime", "-m", "keelmark", *command], capture_output=True, text=True, check=True
        )
        assert not unwanted & {line.split("|")[-1].strip() for line in ran.stderr.splitlines()}


def test_the_script_passes_through_from_any_folder(tmp_path):
    command = [ROOT / "scripts/keelmark", "check", "departure.yaml", "--format", "json"]
    ran = subprocess.run(command, cwd=CARGO_SHIP.parent, capture_output=True, check=True)
    assert json.loads(ran.stdout)["verdict"] == "pass"
