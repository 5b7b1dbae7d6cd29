"""What a surveyor is shown of a hundred damages."""

import json
import re

import keelmark
from keelmark.core import progress
from keelmark.documents import html
from keelmark.documents.annex import Annex
from keelmark.engine.assessment import Assessment
from keelmark.engine.records import record_at
from tests.subjects.damage.ships import OWN, barge, record, room
from tests.support import CASES, EXAMPLES, rules_of

TANKER = CASES / "damage/tanker.yaml"


def test_the_terminal_gives_the_count_the_governing_damages_and_those_that_fail(cli):
    ran = cli("check", TANKER, "--rules", "marpol-damage")
    assert "Damages: 93 judged, 5 failed, 0 undetermined." in ran.out
    assert len(ran.out.splitlines()) < 70
    assert any("range" in line and "18.34°" in line and "C1P + C2P" in line for line in ran.out.splitlines())
    assert "B4S + FP + W4S" in ran.out.partition("Not passed")[2]


def test_json_has_every_damage(cli):
    found = json.loads(cli("check", TANKER, "--rules", "marpol-damage", "--format", "json").out)["checks"]
    assert (len({check["subject"] for check in found}), {check["part_of"] for check in found}) == (93, {"loaded"})


def test_the_findings_draw_only_the_worst_damages():
    page = html.findings(Assessment(record_at(TANKER), keelmark.load_rules(), ["marpol-damage"]), "en")
    assert (page.count("<h4>Subdivision"), page.count("<h4>Flooded rooms and final waterline")) == (1, 3)
    assert len(re.findall(r"Damage: <bdi>loaded: B4. \+ FP", page)) == 1  # not its mirror image too
    assert page.count("<h4>Residual righting levers") == 3
    assert page.count('class="checks"') == 1


def test_the_name_of_a_room_stays_text_and_a_lost_ship_is_drawn():
    assessment = Assessment(record(barge(room("<b>hold</b>", (20, 80)))), rules_of(OWN), ["own"])
    page = html.findings(assessment, "nl")
    assert "<b>hold" not in page
    assert "&lt;b&gt;hold" in page.partition("<svg")[2]


def test_a_certificate_names_its_conditions_and_not_every_damage(tmp_path):
    keelmark.certify(EXAMPLES / "damage/inland-tanker.yaml", tmp_path / "c.pdf")
    assert keelmark.verify(tmp_path / "c.pdf").certificate.subjects == ("loaded",)


def test_a_confidential_hull_keeps_its_rooms_out_of_the_annex():
    annex = Annex(Assessment(record_at(EXAMPLES / "damage/tanker.yaml"), keelmark.load_rules()), files=False)
    assert not any(chapter.plans for chapter in annex.chapters)


def test_a_long_run_shows_its_progress(monkeypatch):
    monkeypatch.setattr(progress, "_EVERY", -1)
    told = []
    listening = progress.listener.set(told.append)
    keelmark.check(TANKER, only=["marpol-damage"])
    progress.listener.reset(listening)
    assert {"Flooding loaded: 50 of 93 ...", "Judging loaded: 50 of 93 ..."} <= set(told)


def test_the_limits_say_which_damage_governs(cli):
    ran = cli("limits", EXAMPLES / "damage/passenger-vessel.yaml", "--displacements", "216", "--format", "json")
    found = json.loads(ran.out)
    assert found["conditions"][0]["set_by"].startswith("es-trin-passenger/damage-heel (")
    assert re.fullmatch(r"es-trin-passenger/\S+ \(.+ \+ .+\)", found["curve"][0]["set_by"])
