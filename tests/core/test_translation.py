import ast
import copy
import json
import pickle
import re

import pytest
from babel.messages import Catalog

import keelmark
from keelmark.core.translation import CATALOGUES, Text, counted, join, languages, say, verbatim
from scripts import update_catalogues as catalogues
from tests.support import CARGO_SHIP, EXAMPLES, ROOT, changed, rules_of, run_in, scratch_copy

# Each of these takes a `Text`, or a message that the catalogues have. The number is its place among the arguments.
MESSAGE_AT = {"ValueError": 0, "tell": 0, "line": 0, "report": 0}


@pytest.mark.parametrize("language", languages()[1:])
def test_a_catalogue_has_every_message(language):
    assert list(catalogues.faults(catalogues.read(language))) == [], "Run scripts/update_catalogues.py, and translate."


@pytest.mark.parametrize("language", languages()[1:])
def test_a_catalogue_is_as_the_script_writes_it(language):
    current = catalogues.read(language)
    current.update(catalogues.template(language), no_fuzzy_matching=True)
    assert catalogues.as_po(current) == (CATALOGUES / f"{language}.po").read_bytes()


@pytest.mark.parametrize(
    ("string", "fuzzy", "fault"),
    [
        ("", False, "not translated: Supply {inputs}."),
        ("Lever aan: {inputs}.", True, "not translated: Supply {inputs}."),
        ("Lever aan.", False, "other {parts} than the English: Supply {inputs}."),
        ("Lever aan: {inputs.", False, "other {parts} than the English: Supply {inputs}."),
        ("Lever aan: {inputs.__class__}.", False, "other {parts} than the English: Supply {inputs}."),
    ],
)
def test_a_missing_or_broken_translation_is_found(string, fuzzy, fault):
    dutch = catalogues.read("nl")
    dutch["Supply {inputs}."].string = string
    dutch["Supply {inputs}."].flags |= {"fuzzy"} if fuzzy else set()
    assert list(catalogues.faults(dutch)) == [fault]


def test_no_message_is_put_together_before_it_is_looked_up():
    """An f-string or a bare string would stay English in every language, and no catalogue would miss it."""
    found = []
    for path in sorted((ROOT / "src").rglob("*.py")):
        for name, call in catalogues.calls_in(path.read_text(encoding="utf-8")):
            spec = catalogues.KEYWORDS.get(name)
            at = spec[-1] - 1 if spec else MESSAGE_AT.get(name)
            message = call.args[at] if at is not None and len(call.args) > at else None
            if spec and isinstance(message, ast.JoinedStr | ast.BinOp | ast.IfExp):
                found.append(f"{path.name}:{call.lineno}")
            elif not spec and isinstance(message, ast.Constant | ast.JoinedStr):
                words = (part.value for part in getattr(message, "values", [message]) if isinstance(part, ast.Constant))
                found += [f"{path.name}:{call.lineno}" for word in words if re.search("[a-z]", word)]
    assert found == []


def test_a_users_words_are_never_translated_or_filled_in():
    assert say(Text("Supply {inputs}.", inputs="Heel {x}"), "nl") == "Lever aan: Heel {x}."
    assert say(join(", ", ["Heel", verbatim("Heel"), Text("Heel")]), "nl") == "Heel, Heel, Helling"
    record = changed(CARGO_SHIP, {"conditions.0.name": "Heel"})
    rules = rules_of("checks: [{id: a, title: Heel, cite: Heel, require: 'true'}]")
    (check,) = keelmark.check(record, rules, only="own").checks
    assert {say(check.title, "nl"), say(check.cite, "nl")} == {"Heel"}
    assert {say(each.subject, "nl") for each in keelmark.check(record).checks} == {"Heel"}


def test_a_figure_in_a_message_has_the_decimal_mark_of_the_language():
    limit = Text("has over {most_rows:,} rows. Thin the table out.", most_rows=100000)
    assert ("100,000" in limit, "100\xa0000" in say(limit, "nl")) == (True, True)
    assert say(Text("to {bound:g}", bound=1.025), "nl") == "tot en met 1,025"
    with pytest.raises(keelmark.InputError) as raised:
        changed(CARGO_SHIP, {"conditions.0.water_density": "1.5 t/m3"})
    assert "is meer dan 1,3 t/m3" in say(raised.value.described, "nl")


def test_a_guard_names_a_date_with_its_title():
    record = changed(
        EXAMPLES / "inclining" / "barge.yaml", {"vessel.keel_laid": "2025-12-01", "inclining_test.date": "2025-01-02"}
    )
    reasons = " ".join(say(check.reason, "nl") for check in keelmark.check(record).checks)
    assert re.search(r"date \(Datum.*?\) .* vessel.keel_laid \(Kiel.*?\) 2025-12-01", reasons)


def test_verify_quotes_a_certificate_in_the_words_that_were_signed(cli, tmp_path):
    for language in ("nl", "en"):
        keelmark.certify(CARGO_SHIP, tmp_path / f"{language}.pdf", language=language)
    assert "Alleen rechtop" in cli("verify", tmp_path / "nl.pdf", "--lang", "nl").out
    assert "Only upright" in cli("verify", tmp_path / "nl.pdf").out
    assert "Only upright" in cli("verify", tmp_path / "en.pdf", "--lang", "nl").out
    dutch = json.loads(cli("verify", tmp_path / "nl.pdf", "--lang", "nl", "--format", "json").out)
    assert dutch["certificate"]["rule_sets"][0]["title"].startswith("Algemene")
    assert keelmark.verify(tmp_path / "nl.pdf").to_dict()["certificate"]["rule_sets"][0]["title"].startswith("General")


def test_counts_have_their_plural():
    texts = [counted("{count} error", "{count} errors", count) for count in (0, 1, 2)]
    assert texts == ["0 errors", "1 error", "2 errors"]
    assert [say(text, "nl") for text in texts] == ["0 fouten", "1 fout", "2 fouten"]


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda thing: pickle.loads(pickle.dumps(thing))])
def test_a_record_a_result_and_a_refusal_can_go_to_another_process(clone):
    record = clone(changed(CARGO_SHIP, {"conditions.0.windage_area": None}))
    assert say(clone(keelmark.check(record)).reason, "nl").endswith(" toetsen onbepaald.")
    with pytest.raises(keelmark.InputError) as raised:
        changed(CARGO_SHIP, {"vessel.breadth": "wide"})
    assert "'wide' is geen getal" in say(clone(raised.value).described, "nl")


def test_a_dutch_refusal_has_the_title_beside_the_path(cli, write):
    record = write("r.yaml", "format: keelmark-record/1\nvessel:\n  name: A\n  breadth: 5 t\n  dept: 3\n")
    ran = cli("check", record, "--lang", "nl")
    assert (ran.code, ran.err.replace(str(record), "r.yaml").splitlines()) == (
        2,
        [
            "r.yaml:4: vessel.breadth (Breedte naar de mal): t meet een massa, maar dit is een lengte. "
            "Gebruik een eenheid zoals m.",
            "r.yaml:5: vessel.dept: onbekende sleutel. Bedoelde u depth?",
        ],
    )
    assert "vessel.breadth: t measures a mass, but this is a length." in cli("check", record).err


def test_dutch_reasons_in_a_terminal_and_in_json(cli):
    record = EXAMPLES / "cutter" / "stability.yaml"
    ran = cli("check", record, "--lang", "nl")
    assert (ran.code, ran.out.split()[0]) == (3, "ONBEPAALD")
    assert "Lever aan: conditions[0].windage_lever (Windarm, tot het lateraalpunt onder water)" in ran.out
    english, dutch = (json.loads(cli("check", record, "--format", "json", "--lang", code).out) for code in ("en", "nl"))
    assert dutch["reason"].endswith(" toetsen onbepaald.")
    same = ("id", "subject", "verdict", "value", "unit", "margin")
    assert [[c[key] for key in same] for c in dutch["checks"]] == [[c[key] for key in same] for c in english["checks"]]


def test_the_workers_of_a_fleet_speak_the_language(cli, write, monkeypatch):
    monkeypatch.setattr("keelmark.cli.fleet._WORTH_A_POOL", 0)
    paths = [write(f"{number}.yaml", "format: keelmark-record/1\n") for number in range(6)]
    ran = cli("check", *paths, "--jobs", 2, "--lang", "nl")
    assert ran.err.count("vessel (Schip): is verplicht. Voeg het toe.") == 6
    assert ran.err.endswith("6 dossiers: 6 geweigerd.\n")


def test_an_unknown_language_is_refused(cli, tmp_path):
    ran = cli("check", CARGO_SHIP, "--lang", "../nl")
    assert (ran.code, "is not one of 'en', 'nl'" in ran.err) == (2, True)
    with pytest.raises(keelmark.InputError, match="there is no language 'fr'"):
        keelmark.certify(CARGO_SHIP, tmp_path / "c.pdf", language="fr")


def shouted(message):
    """Capitals, but for the parts that are filled in."""
    return re.sub(r"\{.*?\}+|[^{}]+", lambda part: part[0] if part[0][0] == "{" else part[0].upper(), message)


def made_up_catalogue():
    """A language that is English in capitals, with its own decimal mark and three plural forms."""
    made_up = Catalog(locale="xx", fuzzy=False)
    made_up.mime_headers = [("Language", "xx"), ("Plural-Forms", "nplurals=3; plural=(n == 1 ? 0 : n == 2 ? 1 : 2);")]
    for message in filter(lambda message: message.id, catalogues.template("xx")):
        if message.pluralizable:
            one, more = map(shouted, message.id)
            made_up.add(message.id, (one, f"A PAIR: {more}", more), context=message.context)
        else:
            string = "·" if message.context == "decimal mark" else shouted(message.id)
            made_up.add(message.id, string, context=message.context)
    assert list(catalogues.faults(made_up)) == []
    return catalogues.as_po(made_up)


def test_a_language_is_added_by_its_catalogue_alone(tmp_path, write):
    scratch = scratch_copy(tmp_path / "copy")
    (scratch / "src/keelmark/locale/xx.po").write_bytes(made_up_catalogue())

    def run(*arguments):
        return run_in(scratch, "-m", "keelmark", *arguments, "--lang", "xx")

    passed = run("check", CARGO_SHIP)
    assert (passed.returncode, passed.stderr) == (0, "")
    assert re.search(r"ALL \d+ CHECKS PASSED\.", passed.stdout)
    assert "≥ 0·150" in passed.stdout

    broken = write("r.yaml", "format: keelmark-record/1\nvessel: {name: A, breadth: wide}\n")
    refused = run("check", broken, broken)
    assert "vessel.breadth (MOULDED BREADTH): 'wide' IS NOT A NUMBER." in refused.stderr
    assert refused.stderr.endswith("A PAIR: 2 RECORDS: 2 REFUSED.\n")

    assert run("report", CARGO_SHIP, "-o", tmp_path / "r.html").returncode == 0
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    # The fixed words, a fact's title, and a title from a shipped rule file.
    assert all(words in page for words in ('lang="xx"', "ASSESSMENT REPORT", "DRAUGHT AMIDSHIPS", "METACENTRIC HEIGHT"))

    assert run("certify", CARGO_SHIP, "-o", tmp_path / "c.pdf").returncode == 0
    assert "THE ASSESSMENT COMES OUT THE SAME." in run("verify", tmp_path / "c.pdf", "--replay").stdout
    # Whoever lacks the catalogue can still verify the certificate.
    assert keelmark.verify(tmp_path / "c.pdf", replay=True).valid
