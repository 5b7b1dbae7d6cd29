"""Every row, block, column and sheet of a weight list is read, accounted for, or named as the cause of no verdict."""

import io

import openpyxl
import pytest

import keelmark
from keelmark.documents import html
from keelmark.documents.annex import Annex
from keelmark.documents.authority import Authority
from keelmark.engine.assessment import Assessment
from tests.support import checks, figures, record_of, rules_of

RULES = rules_of("for_each: condition\nchecks: [{id: kg, value: condition.vcg, at_most: 9 m}]")
HEADER = "name,mass,vcg\n"
LIGHT, CARGO, TANKS = "lightship,600,3\n", "hold 1,100,8\nhold 2,200,5\n", "fuel,60,1\nwater,40,6\n"  # 1000 t at 3.9 m
ITEMS = LIGHT + CARGO + TANKS


def listed(content, name="w.csv"):
    text = f"vessel: {{name: V}}\nconditions: [{{name: c, weights: {name}}}]"
    return Assessment(record_of(text, **{name.replace(".", "_"): content}), RULES, ["own"])


def workbook(change):
    book, output = openpyxl.Workbook(), io.BytesIO()
    for line in (HEADER + ITEMS).splitlines():
        book.active.append([float(cell) if cell.isdigit() else cell for cell in line.split(",")])
    change(book)
    book.save(output)
    return listed(output.getvalue(), "w.xlsx")


@pytest.mark.parametrize(
    "rows",
    [
        ITEMS + "Total,1000,3.9\n",
        "Total,1000,3.9\n" + ITEMS,
        ITEMS + "Σ,1000,\n",
        *(ITEMS + f"{name},100,3\n" for name in ("TotalTanks", "Tot. tanks", "TTL TANKS", "Summary tanks")),
        LIGHT + CARGO + "Total cargo,300,6\n" + TANKS + "Total tanks,100,3\nDisplacement,1000,3.9\n",
        LIGHT + "Cargo total,300,6\n" + CARGO + "Tanks total,100,3\n" + TANKS,
        LIGHT + CARGO + "Subtotaal,300,6\n" + TANKS + "Subtotaal,100,3\nTotaal,1000,3.9\n",
        ITEMS + "Deadweight,400,5.25\nGesamtgewicht,1000,3.9\n",
        *(
            ITEMS.replace("hold 2", name)
            for name in ("#3 hold", "Gypsum", "Summer stores", "Consumables", "Sump tank", "Somerset")
        ),
    ],
)
def test_totals_are_found_by_whole_words_and_by_their_arithmetic(rows):
    result = listed(HEADER + rows).result
    assert (result.verdict, figures(result)["displacement"], figures(result)["vcg"]) == (
        "pass",
        1000,
        pytest.approx(3.9),
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + LIGHT + "Cargo,300,6\n" + CARGO + TANKS, "total of lines 4–5"),
        (HEADER + LIGHT + CARGO + "Total cargo,310,6\n" + TANKS, "total of lines"),
        ("box,tonnes,height\ncontainers,950,12\n" + HEADER + ITEMS, "above the header"),
        (HEADER + ITEMS + "# deck cargo 300 9\n", "comment"),
        (HEADER + LIGHT + CARGO + "Deadweight,400,5.25\n", "total of lines 3–4"),
        (HEADER + LIGHT + CARGO + "Total cargo,500,7\n", "total of lines 3–4"),
        (HEADER + ITEMS + "Payload,301,6\n", "total of lines 3–4"),
        (HEADER + LIGHT + "Water ballast,240,0.6\nDB 2,240,0.6\n", "Water ballast"),
        ("name,mass,vcg,tcg\nlightship,600,3,0\nWings,240,1,0\nport,120,1,3\nstarboard,120,1,-3\n", "Wings"),
        ("name,mass,vcg,tcg\nlightship,600,3,0\ncrane,40,9,\nTotal,640,3.375,0.25\n", "TCG of this total"),
        ("name,mass,vcg,moment\nlightship,600,2,\ncargo,400,8,3200\nTotal,1000,,5000\n", "moment of 5000"),
        ("TCG positive to starboard\nname,mass,vcg,tcg\nlightship,600,3,0.1\n", "counts to starboard"),
        ("VCG above tank top\n" + HEADER + ITEMS, "another origin"),
        ("Free surface moment: 1215 t.m\n" + HEADER + ITEMS, "free surface"),
        (HEADER + ITEMS + "Free surface correction,0,0.43\n", "free surface"),
        ("Deck cargo: 270 t at VCG 8.5 m\n" + HEADER + ITEMS, "not read"),
        ("Displacement,1200\n" + HEADER + ITEMS, "1200 t"),
        ("KG: 4.39 m\n" + HEADER + ITEMS, "4.39 m"),
        (HEADER + LIGHT + "Deck cargo total,700,9\nTimber,700,9\n", "Deck cargo total"),
        (HEADER + LIGHT + "Tier 1,100,7\nTier 2 total,200,8\nTier 3,100,9\n", "Tier 2 total"),
        (HEADER + LIGHT + "Wings,400,1\nDouble bottom,400,1\nTotal,1000,2.2\n", "does not include lines 4"),
        (HEADER + LIGHT + "Wings,400,1\nDouble bottom,400,1\nDeadweight,400,1\n", "does not include lines 3"),
        (HEADER + LIGHT + "Total stores,50,4\nFuel,50,4\nSubtotal,100,4\nTotal,700,\n", "total"),
        (HEADER + LIGHT + "Ballast 1,400,1\nBallast 1.1,200,1\nBallast 1.2,200,1\n", "Ballast 1"),
        ("TCG: + starboard / - port\nname,mass,vcg,tcg\nlightship,600,3,0.1\n", "counts to starboard"),
        ("Deklading,270 t\n" + HEADER + ITEMS, "not read"),
        ("Free surface correction: 0.45 m\nname,mass,vcg,fsm\nlightship,600,3,20\n", "free surface"),
        ("All heights in feet\n" + HEADER + ITEMS, "feet"),
        ("name,mass,vcg,moment\nlightship,600,3,1800\ncargo,400,0.8,3200\n", "moment"),
    ],
)
def test_what_may_have_been_misread_gives_no_verdict(text, cause):
    check = checks(listed(text).result)["kg"]
    assert (check.verdict, cause in check.reason, "w.csv:" in check.reason) == ("undetermined", True, True)


@pytest.mark.parametrize(
    "title",
    [
        "L x B x D,60,11,7",
        "Draughts F/M/A,4.23,4.23,4.23",
        "Name,Coaster,Description,Departure\nVoyage,12,2026",
        "Frame spacing (mm) 600",
        "Condition 3 (LT 14:00)",
        "Displacement,1000\nKG,3.9",
        "Lightship as inclined on 12 May 2015",
        "Cargo: 300 t",
        "Deadweight 400 t at KG 5.25 m",
        "VCG from baseline; draughts from waterline marks",
        "Free surfaces by IMO A.749",
    ],
)
def test_an_ordinary_title_raises_no_doubt(title):
    assert listed(f"{title}\n{HEADER}{ITEMS}").result.verdict == "pass"


@pytest.mark.parametrize(
    "title",
    [
        "TCG positive to port",
        "port + starboard -",
        "TCG: + port / - stbd",
        "- SB + PS",
        "TCG port positive; heel positive to starboard",
    ],
)
def test_nor_do_the_usual_axes(title):
    assert listed(f"{title}\nname,mass,vcg,tcg\nlightship,600,3,0.1\n").result.verdict == "pass"


@pytest.mark.parametrize(
    ("rows", "mass"),
    [
        ("FO 1,12.4,1\nFO 2,12.4,1.2\nFO 3,8.3,2\nTotal fuel,33.2,1.33\n", 633.1),
        ("Fore hold,100,3\nAft hold,100,4\nMain hold,200,3.53\n", 1000),
        ("Bay 1 total,100,8\nBay 3 total,100,9\nBay 5 total,150,7\n", 950),
        ("cargo,400,5\nDeadweight,400,5\nDisplacement,1000,3.8\n", 1000),
        ("LO tank,100,2\nTotal lubricants,100,2\nGrand total,700,2.86\n", 700),
        ("stores 1,100,2\nTotal stores,100,\n", 700),
        ("Hold 1,450,3\nHold 3,450,4\nHold 2,900,3.52\n", 2400),
    ],
)
def test_rounded_subtotals_and_coincidences(rows, mass):
    result = listed(HEADER + LIGHT + rows).result
    assert (result.verdict, figures(result)["displacement"]) == ("pass", pytest.approx(mass))


def merge_two_heights(book):
    book.active.merge_cells("C3:C4")


def hide_a_row(book):
    book.active.row_dimensions[3].hidden = True


def hide_a_column(book):
    book.active.column_dimensions["C"].hidden = True


def go_on_overleaf(book):
    sheet = book.create_sheet("page 2")
    for row in (["Departure, continued"], ["Bay", "Tonnes", "Height"], ["deck cargo", 300, 9]):
        sheet.append(row)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (hide_a_row, "hidden rows (3)"),
        (hide_a_column, "hidden"),
        (go_on_overleaf, "page 2"),
        (merge_two_heights, "merged"),
    ],
)
def test_a_workbook_that_shows_other_than_is_read_gives_no_verdict(change, cause):
    check = checks(workbook(change).result)["kg"]
    assert (check.verdict, cause in check.reason) == ("undetermined", True)


def account(assessment, **options):
    (chapter,) = Annex(assessment, **options).chapters
    (reading,) = (reading for block in chapter.stated for reading in block.readings)
    return dict(reading.lines)


def test_the_annex_accounts_for_every_line_and_column():
    text = (
        "Loading <b>sheet</b>\nItem,Weight [t],vcg,moment\nlightship,600,3,1800\ncargo,400,8,3200\nTotal,1000,5,5000\n"
    )
    assert account(listed(text)) == {
        "Rows read": "2, in lines 3–4",
        "Columns read": "Item → name; Weight [t] → mass [t]; vcg [m]",
        "Columns left out": "moment",
        "Left out: line 1": "above the header: “Loading <b>sheet</b>”",
        "Left out: line 5": "total of lines 3–4: “Total, 1000 t”",
    }
    assert "Loading &lt;b&gt;sheet" in html.document(listed(text), "nl", Authority())
    assert "Loading" not in str(account(listed(text), files=False))


def test_the_annex_names_a_sheet_that_does_not_matter():
    assessment = workbook(lambda book: book.create_sheet("Notes").append(["Checked by the mate"]))
    assert (assessment.result.verdict, account(assessment)["Sheets left out"]) == ("pass", "Notes")


def test_a_long_list_is_accounted_for_by_its_line_numbers():
    rows = "".join(f"item {number},{number},{number % 7 + 1}\n" for number in range(1, 101))
    assert account(listed(HEADER + rows + "Total,5050,\n"))["Rows read"] == "100, in lines 2–101"


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("".join(f"box {n},1,{n % 2 + 1}\n" for n in range(1200)) + "On board,1200,1.5\n", "On board"),
        ("".join(f"Total x{n},1,{n / 50 + 1:.2f}\n" for n in range(1100)), "over 1000 rows"),
    ],
    ids=["a total far down", "too many totals"],
)
def test_a_long_list_hides_no_total(rows, cause):
    assert cause in checks(listed(HEADER + rows).result)["kg"].reason


def test_a_lightship_in_the_list_may_stand_alone():
    assert keelmark.check(listed(HEADER + LIGHT).record, RULES, only="own").verdict == "pass"
