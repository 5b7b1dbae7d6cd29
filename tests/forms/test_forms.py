"""A form is the record that it stands for, and asks what the rules need."""

import io
import json
from datetime import date

import openpyxl
import pytest
from pydantic import TypeAdapter

import keelmark
from keelmark.core.errors import InputError
from keelmark.engine.records import read_record
from keelmark.forms import editing
from keelmark.forms.checking import check
from keelmark.forms.layout import lay_out
from keelmark.forms.previews import proposal
from keelmark.forms.report import Report
from keelmark.forms.state import Form, record_text, tidied, values_in
from keelmark.reading.files import File, MemoryFolder
from tests.support import CARGO_SHIP, CASES, EXAMPLES, rules_of

RULES = keelmark.load_rules()
RECORDS = [
    path for top in (EXAMPLES, CASES) for path in sorted(top.rglob("*.yaml")) if b"keelmark-record" in path.read_bytes()
]


class Filling:
    """A form as the desk keeps it between two posts."""

    def __init__(self, values, applied=(), files=None, rules=RULES, language="en"):
        self.form, self.files, self.rules, self.language = Form(values=values), files or {}, rules, language
        self.report = Report()
        editing.apply_for(self.form, applied, rules, language)

    @property
    def layout(self):
        return lay_out(self.form, self.report, self.rules)

    def drop(self, path, name, text):
        (target,) = (each for each in self.layout.takers_of_files() if each.path == path)
        content = text if isinstance(text, bytes) else text.encode()  # it serves as its own hash
        self.files[editing.attach(self.form, target, name, self.files, content)[0]] = content
        return self.checked()

    def masses(self):
        record = read_record(File("r.yaml", "r.yaml", record_text(self.form.values).encode()), MemoryFolder(self.files))
        return [sum(each.weights.column("mass")) / 1000 for each in record.contents.conditions]

    def post(self, typed):
        editing.fill_in(self.form, self.layout, typed, self.language)
        self.form = Form.model_validate(json.loads(self.form.model_dump_json()) | {"values": tidied(self.form.values)})
        return self

    def checked(self):
        self.form, reports = check(self.form, self.files, self.rules, [], assess=True)
        self.report = TypeAdapter(Report).validate_python(reports[self.language])
        return self

    @property
    def shown(self):
        return {part.path for part in self.layout.walk() if part.is_shown}

    @property
    def faults(self):
        return {part.path: " ".join(fault.text for fault in part.faults) for part in self.layout.walk() if part.faults}


def copy_of(path, applied=(), **options):
    files = {each.name: each.read_bytes() for each in path.parent.iterdir() if each.is_file() and each != path}
    return Filling(values_in(File(path.name, path.name, path.read_bytes())), applied, files, **options)


def meaning(thing):
    """What was read, without the places that it was read from."""
    if hasattr(thing, "solid"):
        return thing.name, meaning(thing.named)
    if hasattr(thing, "rows") or isinstance(thing, tuple | list):
        return [meaning(item) for item in thing]
    if hasattr(thing, "model_fields_set"):
        return {key: meaning(getattr(thing, key)) for key in type(thing).model_fields if key != "declarations"}
    return thing


@pytest.mark.parametrize("top", [EXAMPLES, CASES], ids=["examples", "cases"])
def test_every_record_comes_through_a_form_unchanged(top):
    """Copied, laid out, posted as a browser would post it untouched, and written again."""
    count = 0
    for path in (each for each in RECORDS if top in each.parents):
        try:
            original = keelmark.load_record(path)
        except InputError:
            continue
        filling = copy_of(path)
        layout = filling.layout
        assert not layout.groups("kept"), path
        filling.post({field.path: field.value for field in layout.inputs()})
        files = MemoryFolder({file.name: file.content for file in original.files[1:]})
        again = read_record(File("r.yaml", "r.yaml", record_text(filling.form.values).encode()), files)
        assert meaning(again.contents) == meaning(original.contents), path
        count += 1
    assert count > 30


@pytest.mark.parametrize(
    "name", ["canal-ship/trials.yaml", *(str(p.relative_to(EXAMPLES)) for p in (EXAMPLES / "inland").glob("*.yaml"))]
)
def test_declarations_come_through_too(name):
    filling = copy_of(EXAMPLES / name)
    filling.post({field.path: field.value for field in filling.layout.inputs()})
    again = read_record(
        File("r.yaml", "r.yaml", record_text(filling.form.values).encode()), MemoryFolder(filling.files)
    )
    ours, theirs = ([(c.id, c.value) for c in keelmark.check(record).checks] for record in (again, EXAMPLES / name))
    assert ours == theirs


def test_every_shipped_set_asks_for_something():
    for edition in RULES.choosable(date.today()):
        filling = Filling({"vessel": {"name": "A", "type": "cargo"}}, [edition.id]).checked()
        assert (filling.report.verdict, bool(filling.report.asked)) == ("undetermined", True), edition


def test_a_new_rule_set_gets_its_form_with_no_code():
    rules = rules_of("""
        inputs:
          lifebuoys: {title: {en: Lifebuoys, nl: Reddingsboeien}, type: count}
          colour: {title: Colour, choices: [red, white]}
          rafts: {title: Rafts, columns: {mass: {unit: kg}}}
        checks:
          - {id: buoys, require: declared.lifebuoys * 10 m >= vessel.length}
          - {id: red, require: declared.colour == "red"}
          - {id: rafts, value: "sum_of(declared.rafts, row.mass)", at_most: 100 kg}
    """)
    filling = Filling({"vessel": {"name": "A", "type": "inland_cargo"}}, ["own"], rules=rules, language="nl").checked()
    assert {"declarations.lifebuoys", "declarations.colour", "declarations.rafts", "vessel.length"} <= filling.shown
    assert filling.faults["declarations.lifebuoys"] == "Dit is nodig."
    assert {part.path for part in filling.layout.children} == {"vessel", "declarations"}

    typed = {"vessel.length": "40", "declarations.colour": "red", "declarations.lifebuoys": "veel"}
    assert "geen geheel getal" in filling.post(typed).checked().faults["declarations.lifebuoys"]
    rafts = {"declarations.rafts[0].mass": "60", "declarations.rafts[2].mass": "0,03 t"}
    assert filling.post({"declarations.lifebuoys": "4"} | rafts).checked().report.verdict == "pass"
    assert filling.post({"declarations.rafts[2].mass": "11"}).checked().report.verdict == "fail"


def test_a_submitter_cannot_leave_a_set_out():
    filling = copy_of(EXAMPLES / "canal-ship/trials.yaml", ["rosr-evasive"])
    assert filling.post({"declarations.first_bow_anchor": "90"}).checked().report.verdict == "fail"
    filling = copy_of(EXAMPLES / "canal-ship/trials.yaml", ["pipeline-cover", "imo-a749"]).checked()
    assert set(filling.report.named) >= {"rosr-anchors", "rosr-evasive", "imo-a749"}


@pytest.mark.parametrize(("language", "is_doubted"), [("nl", True), ("en", False)])
def test_a_point_may_part_thousands_for_whoever_writes_decimal_commas(language, is_doubted):
    filling = Filling({"vessel": {"name": "A", "type": "inland_cargo"}}, ["rosr-anchors"], language=language)
    filling.post({"vessel.max_deadweight": "1.350", "vessel.breadth": "9.500"}).checked()
    assert ("1350" in filling.faults.get("vessel.max_deadweight", ""), filling.report.is_readable) == (
        is_doubted,
        not is_doubted,
    )
    assert "vessel.breadth" not in filling.faults  # no ship is 9500 m wide


def test_a_contradiction_stands_beside_each_of_its_fields():
    filling = copy_of(CARGO_SHIP, ["imo-a749"]).post({"conditions[0].displacement": "141945"}).checked()
    for path in ("conditions[0].displacement", "vessel.length", "vessel.breadth"):
        assert "block coefficient" in filling.faults[path]
        assert "record.yaml" not in filling.faults[path]


def test_a_confirmation_holds_only_for_what_was_shown():
    frames = [{"frame": "0", "x": "0 m", "spacing": "0.6 m"}]
    filling = two_conditions(frames=frames).drop("conditions[0].weights", "w.csv", "name,mass [t],lcg [frame]\na,1,60")

    def mark(typed):
        return filling.post(typed).checked().layout.groups("file")[0].mark

    marks = [mark({})]
    assert mark({"vessel.flag": "Malta", "vessel.length": "60"}) == marks[0]
    marks += [mark({"frames[0].spacing": "0.5"}), mark({"conditions[0].weights[0].columns.mass [t]": "mass [kg]"})]
    marks += [filling.drop("conditions[0].weights", "more.csv", weights(1, "b")) and mark({})]
    assert len(set(marks) - {""}) == 4


def test_none_and_ice_are_words_until_something_is_filled_in():
    filling = copy_of(CARGO_SHIP, ["imo-a749"], language="nl")
    filling.post(
        {"conditions[0].icing.": "true", "conditions[0].flooding_angle": "Geen", "conditions[0].grain[3].": "none"}
    )
    assert all(
        line in record_text(filling.form.values) for line in ("icing: 'true'", "flooding_angle: none", "grain: none")
    )
    filling.post({"conditions[0].icing.deck_area": "100", "conditions[0].grain[1].name": "hold"})
    assert all(line in record_text(filling.form.values) for line in ("deck_area: 100 m2", "- name: hold"))


@pytest.mark.parametrize("name", ["null", "a: b\nconditions: []", "*x &y", "#1", "~", "{file: x}", "0123"])
def test_a_name_stays_text(name):
    filling = Filling({"vessel": {"name": "A"}}).post({"vessel.name": name})
    record = read_record(File("r.yaml", "r.yaml", record_text(filling.form.values).encode()), MemoryFolder({}))
    assert record.contents.vessel.name == " ".join(name.split())


def test_ice_is_not_lost_with_its_last_figure_nor_kept_against_a_no():
    filling = copy_of(CARGO_SHIP, ["imo-a749"]).post({"conditions[0].icing.deck_area": "100"})
    assert "says no or none" in filling.post({"conditions[0].icing.": "false"}).checked().faults["conditions[0].icing"]
    filling.post({"conditions[0].icing.": "true"}).post({"conditions[0].icing.deck_area": ""})
    assert "icing: 'true'" in record_text(filling.form.values)


def test_a_dutch_filling_is_guarded_like_any_number():
    filling = copy_of(EXAMPLES / "barge/loaded.yaml", language="nl").post(
        {"conditions[1].fillings[0].filling": "8.000 kg"}
    )
    assert "dubbelzinnig" in filling.checked().faults["conditions[1].fillings[0].filling"]


def two_conditions(**more):
    return Filling({"vessel": {"name": "A"}, "conditions": [{"name": "a"}, {"name": "b"}]} | more)


def weights(mass, name="ballast"):
    return f"name,mass [t]\n{name},{mass}"


@pytest.mark.parametrize(("path", "name"), [("", "w.csv"), ("", "W.csv"), ("[0]", "other.csv")])
@pytest.mark.parametrize("first", [100, 200])
def test_a_new_version_of_a_file_replaces_the_old_one_in_its_own_table_only(first, path, name):
    filling = two_conditions().drop("conditions[0].weights", "w.csv", weights(first))
    filling.drop("conditions[1].weights", "w.csv", weights(200)).drop(
        f"conditions[1].weights{path}", name, weights(190)
    )
    assert filling.masses() == [first, 190]
    assert ("later version" in filling.faults.get("conditions[0].weights[0]", "")) == (first == 200 and not path)


def test_a_second_file_adds_up_and_a_name_in_both_is_queried():
    filling = (
        two_conditions()
        .drop("conditions[0].weights", "w.csv", weights(1))
        .drop("conditions[1].weights", "w.csv", weights(1))
    )
    assert filling.drop("conditions[1].weights", "w-new.csv", weights(2)).masses() == [1, 3]
    assert "ballast is in more than one" in filling.faults["conditions[1].weights"]


def test_an_empty_subject_goes_with_its_rule_set():
    filling = Filling({"vessel": {"name": "A"}}, ["trawl-gear", "pipeline-cover"]).post(
        {"pipeline_crossings[0].cover": "2"}
    )
    editing.apply_for(filling.form, [], RULES, "en")
    assert list(tidied(filling.form.values)) == ["vessel", "pipeline_crossings"]


def test_a_condition_is_marked_as_a_prescribed_one_from_a_list():
    filling = copy_of(CARGO_SHIP, ["imo-a749"]).checked()
    (field,) = (each for each in filling.layout.inputs() if each.path == "conditions[0].prescribed")
    assert (field.is_shown, dict(field.options)["ballast_arrival"]) == (True, "in ballast, arrival")


def test_what_may_be_a_version_of_another_file_is_added_and_queried():
    filling = two_conditions().drop("conditions[0].weights", "w.csv", weights(1))
    filling.drop("conditions[1].weights", "cargo (1).csv", weights(1, "a")).drop(
        "conditions[1].weights", "cargo (2).csv", weights(2, "b")
    )
    assert (filling.masses(), "both count" in filling.faults["conditions[1].weights"]) == ([1, 3], True)


def test_a_file_is_the_same_however_its_path_is_written():
    filling = two_conditions()
    filling.form.values["conditions"][0]["weights"], filling.files["w.csv"] = "./w.csv", weights(1).encode()
    assert filling.drop("conditions[1].weights", "w.csv", weights(2)).masses() == [1, 2]


def test_two_sheets_of_one_workbook_can_add_up():
    book = openpyxl.Workbook()
    for sheet, row in ((book.active, ("hold", 1)), (book.create_sheet("Deck"), ("deck", 2))):
        sheet.append(("name", "mass [t]"))
        sheet.append(row)
    book.save(saved := io.BytesIO())
    filling = two_conditions().drop("conditions[0].weights", "w.csv", weights(1))
    for index, sheet in enumerate(("Sheet", "Deck")):
        filling.drop("conditions[1].weights", "w.xlsx", saved.getvalue()).post(
            {f"conditions[1].weights[{index}].sheet": sheet}
        )
    assert filling.masses() == [1, 3]


def test_a_barge_with_a_raised_bow_is_not_proposed_upside_down():
    assert proposal(File("offsets.csv", "offsets.csv", (EXAMPLES / "barge/offsets.csv").read_bytes())) == {}
