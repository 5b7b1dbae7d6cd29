import json

import pytest
import yaml

import keelmark
from tests.support import CARGO_SHIP, changed, figures, record_of, refusal_of

WEIGHTS = "vessel: {name: x}\nconditions: [{name: a, weights: weights.csv}]"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"conditions.0.gm": "NaN"}, "conditions[0].gm: 'NaN' is not a number"),
        ({"conditions.0.displacement": "-5 t"}, "is negative"),
        ({"conditions.0.draught": "8 t"}, "t measures a mass, but this is a length"),
        ({"vessel.power": 2000}, "needs its unit"),
        ({"vessel.type": "carg"}, "Did you mean cargo?"),
        ({"vessel.imo_number": "9074728"}, "wrong check digit"),
        ({"vessel.eni_number": "4012345"}, "eight digits"),
        ({"conditions.0.gm": "none"}, "cannot be none"),
        ({"conditions.0.gz": "../other/gz.csv"}, "outside the record's folder"),
        ({"conditions.0.gz": "/etc/hostname"}, "outside the record's folder"),
        ({"conditions.0.gz": "departure-gz.cvs"}, "Did you mean departure-gz.csv?"),
        ({"format": "keelmark-record/2"}, "upgrade Keelmark"),
        ({"vessel.name": "a\x1b[2Jb"}, "control character U+001B"),
    ],
)
def test_bad_input_is_refused_with_its_cause(changes, message):
    assert message in refusal_of(changed, CARGO_SHIP, changes)


def test_all_errors_come_at_once_in_file_order():
    message = refusal_of(
        record_of,
        "vessel: {name: x, lenght: 5}\nconditions:\n- {name: a, gm: x}\n- {name: A, gz: gz.csv}",
        gz_csv="heel,gz\n0,0\n10,0.1\n5,0.2\n20,0.3\n",
    )
    places = [line.split(": ")[0] for line in message.splitlines()]
    assert places == ["record.yaml:2", "record.yaml:4", "record.yaml:5", "gz.csv:4"]
    assert "duplicate name" in message
    assert "not monotonic" in message


def test_a_link_out_of_the_folder_is_refused(write):
    path = write("ship/record.yaml", f"format: keelmark-record/1\n{WEIGHTS}")
    path.with_name("weights.csv").symlink_to(write("elsewhere.csv", "name,mass\nship,5\n"))
    assert "outside the record's folder" in refusal_of(keelmark.load_record, path)


def test_json_gives_the_same_result_as_yaml(write):
    write("departure-gz.csv", CARGO_SHIP.with_name("departure-gz.csv").read_bytes())
    path = write("a.json", json.dumps(yaml.safe_load(CARGO_SHIP.read_text()), default=str, indent="\t"))
    assert keelmark.check(path).checks == keelmark.check(CARGO_SHIP).checks


def test_the_type_is_read_in_any_letter_case():
    assert changed(CARGO_SHIP, {"vessel.type": "Offshore Supply"}).contents.vessel.type == "offshore_supply"


@pytest.mark.parametrize("total", ["Total,90,", "TOTAAL,90,1.751", "Displacement,90,1.751", "Sum,90,2320"])
def test_a_total_is_not_counted_twice(total):
    record = record_of(WEIGHTS, weights_csv=f"name,mass,vcg\nship,80,1.92\nballast,10,0.4\n{total}\n")
    assert figures(keelmark.check(record, only="imo-a749"))["displacement"] == 90


def test_a_total_that_does_not_add_up_is_refused():
    assert "add up to 90 t" in refusal_of(record_of, WEIGHTS, weights_csv="name,mass\na,80\nb,10\nTotal,95\n")


def test_a_misspelt_column_with_a_default_is_refused():
    message = refusal_of(record_of, WEIGHTS, weights_csv="name,mass,free_surface_momet\na,80,5\n")
    assert "Did you mean free_surface_moment?" in message
