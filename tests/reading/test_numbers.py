from datetime import date

import pytest

from keelmark.reading.dates import parse_date
from keelmark.reading.numbers import NumberStyle
from keelmark.reading.scalars import Cell, Measure

TONNES = Measure("t", bare=True, least=0, most=2e6)


def tonnes(text, *others):
    return TONNES.read(Cell(text, "", NumberStyle.of([text, *others]))) / 1000


@pytest.mark.parametrize(
    "text", ["14194.5", "14194,5 t", "14.194,5", "14,194.5 t", "14 194,5", "14'194.5", "1.41945e4"]
)
def test_usual_spellings_of_a_number(text):
    assert tonnes(text) == pytest.approx(14194.5)


def test_other_numbers_in_the_file_settle_a_mark():
    assert tonnes("1.250", "0.5") == 1.25
    assert tonnes("1,250", "0,5") == 1.25
    assert tonnes("1.250", "14.194,5") == 1250


@pytest.mark.parametrize(("text", "others"), [("1.250", ["0,5"]), ("1,250", []), ("1,250", ["0.5"])])
def test_a_number_that_reads_two_ways_is_never_guessed(text, others):
    with pytest.raises(ValueError, match=r"ambiguous: it could be 1\.25 or 1250"):
        tonnes(text, *others)


@pytest.mark.parametrize("text", ["NaN", ".nan", "inf", "1e999", "1_000", "0x10", "1.2.3", "12:30", "#N/A", "٣"])
def test_what_is_not_a_finite_number_is_refused(text):
    with pytest.raises(ValueError, match=r"not a number|too large|not a known unit"):
        tonnes(text)


@pytest.mark.parametrize(
    "text", ["2002-01-15", "15-01-2002", "15/1/2002", "15 januari 2002", "Jan 15th, 2002", "15.01.2002"]
)
def test_usual_spellings_of_a_date(text):
    assert parse_date(text) == date(2002, 1, 15)


def test_a_date_that_reads_two_ways_is_never_guessed():
    with pytest.raises(ValueError, match="could be 2020-03-04 or 2020-04-03"):
        parse_date("03-04-2020")
