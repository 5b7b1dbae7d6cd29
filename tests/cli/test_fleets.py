import csv
import io
import json
import os
import shutil
from pathlib import Path

import pytest

import keelmark
from keelmark.cli import fleet
from tests.support import CARGO_SHIP, CASES


@pytest.fixture
def ships(tmp_path, monkeypatch):
    monkeypatch.setattr(fleet, "_WORTH_A_POOL", 0)
    for name in ("a", "b"):
        shutil.copytree(CASES / "cargo-ship", tmp_path / "fleet" / name)
    shutil.copytree(CASES / "anchors/rules", tmp_path / "fleet/rules")
    (tmp_path / "fleet/b/broken.yaml").write_bytes(b"\x00\xff{{")
    return tmp_path / "fleet"


def test_one_bad_record_does_not_stop_the_rest_and_the_order_holds(ships, cli):
    alone, together = (cli("check", ships, "--format", "json", "--jobs", jobs) for jobs in (1, 2))
    assert alone == together
    lines = [json.loads(line) for line in alone.out.splitlines()]
    assert [Path(line["record"]).stem for line in lines[:5]] == [
        "departure",
        "early-flooding",
        "flooding-unknown",
        "misspelt",
        "broken",
    ]
    assert [line["verdict"] for line in lines[:5]] == ["pass", "fail", "undetermined", "refused", "refused"]
    assert (alone.code, "misspelt.yaml:19" in alone.err, "9 records: 3 refused" in alone.err) == (2, True, True)


def test_a_fail_outranks_undetermined(cli):
    records = [CASES / f"cargo-ship/{name}.yaml" for name in ("departure", "flooding-unknown", "early-flooding")]
    assert (cli("check", *records[:2]).code, cli("check", *records).code) == (3, 1)


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", 'a;=1+1,"b"', '"=1'])
def test_the_summary_opens_safely_in_a_spreadsheet(name, cli, write):
    path = write("a.yaml", f"format: keelmark-record/1\nvessel: {{name: {json.dumps(name)}}}")
    out = cli("check", path, "--format", "csv").out
    for delimiter in ",;":
        assert not any(
            cell.startswith(tuple("=+-@")) for row in csv.reader(io.StringIO(out), delimiter=delimiter) for cell in row
        )
    assert next(csv.DictReader(io.StringIO(out)))["verdict"] == "undetermined"


def test_certify_mirrors_the_folders_for_those_that_pass(ships, cli, tmp_path):
    assert cli("certify", ships, "-o", tmp_path / "out", "--jobs", 2).code == 2
    written = sorted((tmp_path / "out").rglob("*.pdf"))
    assert [path.relative_to(tmp_path / "out").as_posix() for path in written] == ["a/departure.pdf", "b/departure.pdf"]
    assert len({keelmark.verify(path).certificate.number for path in written}) == 2


def test_what_would_go_wrong_for_every_record_is_told_once(ships, cli, tmp_path):
    assert cli("check", ships, "--rules", "nothing").err.count("no rule set") == 1
    assert "need a folder" in cli("certify", ships, "-o", tmp_path / "a.pdf").err
    assert "one number" in cli("certify", ships, "-o", tmp_path / "out", "--number", "1").err
    assert "same certificate file" in cli("certify", CARGO_SHIP, CARGO_SHIP, "-o", tmp_path / "out").err
    assert "holds no records" in cli("check", ships / "rules").err


class Deadly:
    def __call__(self, path):
        if path.name == "7":
            os._exit(9)
        return fleet.Outcome("pass", f"{path} ")

    def refused(self, path, verdict, problems):
        return "lost "


def test_a_worker_that_dies_costs_only_its_own_record(monkeypatch, capsys):
    monkeypatch.setattr(fleet, "_WORTH_A_POOL", 0)
    counts = fleet.run(Deadly(), [Path(str(number)) for number in range(20)], 2)
    assert (counts, fleet.exit_code(counts)) == ({"pass": 19, "error": 1}, 70)
    assert capsys.readouterr().out.split() == ["lost" if number == 7 else str(number) for number in range(20)]
