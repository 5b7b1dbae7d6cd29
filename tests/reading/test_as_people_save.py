"""Every kind of table, and a record and a rule file, saved again in the ways that people do."""

import csv
import io
import re

import openpyxl
import pytest
from odf import opendocument, table, text

import keelmark
from keelmark.reading.files import File
from keelmark.rulesets.library import layered_rules
from tests.support import CARGO_SHIP, CASES, EXAMPLES, changed, figures, notes, record_of, refusal_of

TABLES = [
    ("cargo-ship/departure.yaml", "departure-gz.csv", True),
    *(("kogge/ballasted.yaml", name, True) for name in ("hydrostatics.csv", "cross-curves.csv", "windage.csv")),
    *(("grounding/as-reported.yaml", name, True) for name in ("weights-ballasted.csv", "influence.csv")),
    *(("strength/aground.yaml", name, True) for name in ("permissible.csv", "tide.csv")),
    ("pipeline/crossings.yaml", "survey.csv", True),
    ("convoy/logged.yaml", "log.csv", False),
    ("inclining/barge.yaml", "moves.csv", False),
    ("barge/loaded.yaml", "offsets.csv", True),
    *(("cutter/trawl.yaml", name, True) for name in ("propulsion.csv", "lifted-chain.csv")),
]
NUMBER = re.compile(r"-?[\d.]+")


def delimited(rows, delimiter=",", **options):
    output = io.StringIO()
    csv.writer(output, delimiter=delimiter, **options).writerows(rows)
    return output.getvalue()


def numbers(rows, spell):
    return [rows[0], *([spell(cell) if NUMBER.fullmatch(cell) else cell for cell in row] for row in rows[1:])]


def dutch(cell):
    return f"{float(cell):,.4f}".translate(str.maketrans(",.", ".,"))


def units_below(rows):
    parts = [re.fullmatch(r"(.*?) ?(\[.*\])?", cell).groups("") for cell in rows[0]]
    return [*map(list, zip(*parts, strict=True)), *rows[1:]]


def xlsx(*sheets):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets:
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([float(cell) if NUMBER.fullmatch(cell) else cell or None for cell in row])
    book.save(output)
    return output.getvalue()


def ods(rows, more=lambda sheet: None):
    book, sheet, output = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Blad1"), io.BytesIO()
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for cell in row:
            kind = (
                {"valuetype": "float", "value": cell}
                if NUMBER.fullmatch(cell)
                else {"valuetype": "string"}
                if cell
                else {}
            )
            line.addElement(element := table.TableCell(**kind))
            if cell:
                element.addElement(text.P(text=cell))
        line.addElement(table.TableCell(numbercolumnsrepeated=1000))
    more(sheet)
    book.spreadsheet.addElement(sheet)
    book.write(output)
    return output.getvalue()


def empty_rows_to_the_end(sheet):
    sheet.addElement(line := table.TableRow(numberrowsrepeated=1_048_000))
    line.addElement(table.TableCell(numbercolumnsrepeated=1024))


WAYS = {
    "mark": lambda rows: delimited(rows).encode("utf-8-sig"),
    "unicode text": lambda rows: delimited(rows, "\t").encode("utf-16"),
    "code page": lambda rows: ("Carène één\r\n" + delimited(rows, ";")).encode("cp1252"),
    "sep line": lambda rows: "sep=;\r\n" + delimited(numbers(rows, dutch), ";"),
    "quoted commas": lambda rows: delimited(numbers(rows, dutch), quoting=csv.QUOTE_ALL),
    "thousands": lambda rows: delimited(numbers(rows, lambda cell: f"{float(cell):,.4f}")),
    "aligned": lambda rows: "\n".join("".join((cell or "-").ljust(26) for cell in row) for row in rows),
    "titles and gaps": lambda rows: delimited([["Ship 12, 2003"], [], rows[0], [], *rows[1:], [""] * 3, []]),
    "row of units": lambda rows: delimited(units_below(rows)),
    "columns reversed": lambda rows: delimited([row[::-1] for row in rows]),
    "capitals": lambda rows: delimited(
        [[cell.upper().replace("[", "(").replace("]", ")") for cell in rows[0]], *rows[1:]]
    ),
    "xlsx": lambda rows: xlsx(
        ("Notes", [["Nothing here"]]), ("Table", [["A title"], [], *(["", *row] for row in rows)])
    ),
    "ods": lambda rows: ods([["A title"], *units_below(rows)], empty_rows_to_the_end),
    "rows reversed": lambda rows: delimited([rows[0], *rows[:0:-1]]),
}


def essence(value):
    """What was read, without where it stood."""
    if hasattr(value, "solid") and hasattr(value, "sheer"):
        return round(value.solid.volume, 6)
    if hasattr(value, "rows"):
        return sorted(map(repr, map(essence, value.rows)))
    if hasattr(value, "model_fields_set"):
        return [essence(getattr(value, name)) for name in type(value).model_fields]
    if isinstance(value, dict):
        return sorted((essence(key), essence(item)) for key, item in value.items())
    return (
        [essence(item) for item in value]
        if isinstance(value, tuple)
        else round(value, 9)
        if isinstance(value, float)
        else value
    )


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(("record", "name", "either_way"), TABLES, ids=[name for _, name, _ in TABLES])
def test_a_table_saved_again_reads_the_same(record, name, either_way, way):
    path = EXAMPLES / record
    rows = list(csv.reader(path.with_name(name).read_text().splitlines()))
    saved = WAYS["mark" if way == "rows reversed" and not either_way else way](rows)
    assert essence(changed(path, **{name.replace(".", "_"): saved}).contents) == essence(changed(path).contents)


def resaved(source):
    commas = re.sub(r"(?<=\d)\.(?=\d+ ?(?:[a-z]|$))", ",", source, flags=re.MULTILINE)
    return [
        source.replace("\n", "\r\n").encode("utf-8-sig"),
        source.encode("utf-16"),
        f"# één\n{source}".encode("cp1252"),
        source.replace(": ", ":\u00a0").encode(),
        commas.replace("2002-01-15", "15 januari 2002").replace("2020-01-01", "1-1-2020").encode(),
    ]


@pytest.mark.parametrize("content", resaved(CARGO_SHIP.read_text()), ids=range(5))
def test_a_record_saved_again(content, write):
    write("departure-gz.csv", CARGO_SHIP.with_name("departure-gz.csv").read_bytes())
    assert keelmark.check(write("a.yaml", content)).checks == keelmark.check(CARGO_SHIP).checks


@pytest.mark.parametrize("content", resaved((CASES / "kogge/rules/kogge-wind/2003.yaml").read_text()), ids=range(5))
def test_a_rule_file_saved_again(content):
    result = keelmark.check(CARGO_SHIP, layered_rules([[File("a.yaml", "a.yaml", content)]]), only="kogge-wind")
    assert figures(result)["steady_lever"] == pytest.approx(18.3 * 9.80665 * 872.728 * 9.352 / (9810 * 14194.5))


def weighed(table, content):
    contents = {"vessel": {"name": "x"}, "conditions": [{"name": "a", "weights": table}]}
    return keelmark.check(record_of(contents, w_csv=content, w_xlsx=content), only="imo-a749")


@pytest.mark.parametrize(
    ("table", "content"),
    [
        ("w.csv", "Omschrijving;Gewicht (ton);Zwaartepunt hoogte (m)\nschip;1.250,0;2,5\nTotaal;1.250,0;2,5"),
        ("w.csv", "Bezeichnung;Masse in kg;Höhenschwerpunkt [cm]\nSchiff;1 250 000;250".encode("cp1252")),
        (
            {"file": "w.csv", "columns": {"Post": "name", "Tonnage": "mass [t]", "M": "ignore"}},
            "Post,Tonnage,vcg,M\na,1250,2.5,3125",
        ),
        (
            {"file": "w.xlsx", "sheet": "two"},
            xlsx(
                *(
                    (name, [["name", "mass", "vcg"], ["a", mass, "2.5"]])
                    for name, mass in (("One", "9"), ("Two", "1250"))
                )
            ),
        ),
    ],
    ids=["dutch", "german", "mapped", "named sheet"],
)
def test_other_headings(table, content):
    found = figures(weighed(table, content))
    assert (found["displacement"], found["vcg"]) == (1250, 2.5)


def test_a_number_in_a_cell_is_never_ambiguous():
    assert (
        figures(weighed("w.xlsx", xlsx(("a", [["name", "mass", "vcg"], ["a", "1.125", "2,5"]]))))["displacement"]
        == 1.125
    )


HEAD = ["name", "mass", "tcg"]


@pytest.mark.parametrize(
    ("table", "content", "message"),
    [
        ("w.csv", "name;mass;vcg\na;1.250;2,5", "w.csv:2: mass: '1.250' is ambiguous"),
        ("w.csv", "name,mass,vcg\na,12,5,2,5", "separate the columns by semicolons"),
        ("w.xlsx", xlsx(("a", [HEAD, ["a", "1", "#DIV/0!"]])), "w.xlsx[a]:2: tcg: '#DIV/0!' is not a number"),
        ("w.xlsx", xlsx(("a", [HEAD, ["a", "1", "=1+1"]])), "UNCALCULATED"),
        ("w.xlsx", xlsx(("a", [HEAD, ["a", "1"]]), ("b", [HEAD, ["a", "2"]])), "'a', 'b' could each be this table"),
        ({"file": "w.xlsx", "sheet": "Departur"}, xlsx(("Departure", [HEAD])), "Did you mean Departure?"),
        ("w.xlsx", xlsx(("a", [HEAD]))[:900], "is damaged"),
        ("w.xlsx", b"\xd0\xcf\x11\xe0 old", "Save it as XLSX"),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else "",
)
def test_what_is_ambiguous_is_said(table, content, message):
    assert message in refusal_of(weighed, table, content)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Ærø één", "cp1252"),
        ("Капитан Воронин", "cp1251"),
        ("Άγιος Νικόλαος", "cp1253"),
        ("Świnoujście Łódź", "cp1250"),
    ],
)
def test_a_code_page_is_read_with_a_note(name, encoding, write):
    result = keelmark.check(write("a.yaml", f"format: keelmark-record/1\nvessel: {{name: {name}}}".encode(encoding)))
    assert (result.vessel.name, f"Windows-{encoding[2:]}" in notes(result)) == (name, True)


@pytest.mark.parametrize(
    ("name", "encoding"), [("中远海运之星", "gbk"), ("第八さくら丸", "cp932"), ("한진 부산호", "cp949")]
)
def test_a_name_is_never_garbled_by_the_wrong_code_page(name, encoding, write):
    path = write("a.yaml", f"format: keelmark-record/1\nvessel: {{name: {name}}}".encode(encoding))
    try:
        assert keelmark.load_record(path).contents.vessel.name == name
    except keelmark.InputError as error:
        assert "UTF-8" in str(error)  # noqa: PT017 - either outcome is right


def share_in(name, content):
    record = (
        "vessel: {name: V}\ngeometry: {tanks: [{name: T, box: {x: [0, 1], y: [0, 1], z: [0, 1]}}]}\n"
        f"conditions: [{{name: c, fillings: {name}}}]"
    )
    return record_of(record, **{name.replace(".", "_"): content}).contents.conditions[0].fillings.rows[0].share


@pytest.mark.parametrize(("shown", "value"), [("0%", 0.95), ("0.0 %", 0.95), ('0" %"', 95), ("0\\%", 95), ("0.0", 95)])
def test_a_percentage_is_read_as_the_sheet_shows_it(shown, value):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["tank", "share [%]"])
    book.active.append(["T", value])
    book.active["B2"].number_format = shown
    book.save(output)
    assert share_in("f.xlsx", output.getvalue()) == pytest.approx(0.95)


def test_a_percentage_in_an_ods_sheet():
    def with_share(sheet):
        sheet.addElement(line := table.TableRow())
        line.addElement(name := table.TableCell(valuetype="string"))
        name.addElement(text.P(text="T"))
        line.addElement(table.TableCell(valuetype="percentage", value="0.95"))

    assert share_in("f.ods", ods([["tank", "share [%]"]], with_share)) == pytest.approx(0.95)
