"""The rule language, through whole rule files."""

import pytest

import keelmark
from keelmark.core.translation import say
from tests.support import record_of, refusal_of, rules_of

VESSEL = "vessel: {name: x, type: cargo, length: 100 m, keel_laid: 2002-01-15}"


def rules_requiring(formula):
    return rules_of(f"checks:\n  - id: a\n    require: >-\n      {formula}")


def judged(formula):
    return keelmark.check(record_of(VESSEL), rules_requiring(formula), only="own").checks[0]


@pytest.mark.parametrize(
    "formula",
    [
        "1.15 m - 1.0 m >= 0.15 m",
        "not 1.15 m - 1.0 m < 0.15 m",
        "0.1 + 0.2 == 0.3",
        "vessel.length / 500 == 20 cm",
        "2 + 3 * 4 ^ 2 == 50",
        "-2 ^ 2 == -4",
        "2 ^ 3 ^ 2 == 512",
        "10 - 4 - 3 == 3",
        "sqrt(16 m2) == 4 m",
        "(8 m3) ^ (1 / 3) == 2 m",
        "80 % * 25 deg == 20°",
        "sin(30 deg) == 0.5",
        "36 km/h == 10 m/s",
        "min(3 m, 200 cm, 4 m) == 2 m",
        "floor(0.3 / 0.1) == 3",
        "vessel.keel_laid < 2010-07-01",
        'vessel.type in ["cargo", "container"]',
        'vessel.type not in ["fishing"]',
        "(if vessel.length > 50 m then 1 else 2) == 1",
        "true or vessel.breadth > 1 m",
        "vessel.breadth > 1 m or true",
        "not (vessel.breadth > 1 m and false)",
        "if true then true else vessel.breadth > 1 m",
        "given(vessel.length) and not given(vessel.breadth)",
    ],
)
def test_holds(formula):
    assert judged(formula).verdict == "pass"


@pytest.mark.parametrize("formula", ["0.1499999 m >= 0.15 m", "1.15 m - 1.0 m > 0.15 m", "false and vessel.depth > 0"])
def test_does_not_hold(formula):
    assert judged(formula).verdict == "fail"


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("vessel.breadth + vessel.depth > 1 m", "Supply vessel.breadth; vessel.depth."),
        ("not vessel.breadth > 1 m", "vessel.breadth"),
        ("true and vessel.breadth > 1 m", "vessel.breadth"),
        ("if vessel.breadth > 1 m then true else true", "vessel.breadth"),
        ("1 / 0 > 1", "has no answer"),
        ("sqrt(-1) < 1", "has no answer"),
        ("(-8) ^ 0.5 < 1", "has no answer"),
        ("10 ^ 400 > 1", "has no answer"),
    ],
)
def test_is_undetermined(formula, reason):
    check = judged(formula)
    assert check.verdict == "undetermined"
    assert reason in check.reason


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("vessel.length > 24", "cannot compare a length with a plain number"),
        ("1 m + 1 t > 0", "cannot add or subtract a length and a mass"),
        ("sin(0.5) > 0", "must be an angle"),
        ("vessel.lenght > 1 m", "Did you mean vessel.length?"),
        ("length > 1 m", "Did you mean vessel.length?"),
        ("condition.gm > 1 m", "It needs `for_each: condition`"),
        ('vessel.type == "carg"', "can never occur"),
        ('vessel.type != "Cargo"', "can never occur"),
        ('vessel.type in ["cargo", "tanker"]', "can never occur"),
        ("vessel.length = 1 m", "write `==`"),
        ("1 < 2 < 3", "Join two comparisons"),
        ("vessel.length > 1,5 m", "decimal point"),
        ("vessel.length", "must be yes or no"),
        ("(1 > 0", "ends too soon"),
        ("__import__('os')", "no function or table"),
        ("2 m ^ vessel.length > 0", "exponent must be a plain number"),
        ("vessel.keel_laid > 2010-13-01", "not a date"),
    ],
)
def test_is_refused_on_loading(formula, message):
    refusal = refusal_of(rules_requiring, formula)
    assert "0.yaml:10: checks[0].require: " in refusal
    assert message in refusal


def test_a_caret_stands_under_the_fault():
    *_, text, caret = refusal_of(rules_requiring, "1 m < vessel.lenght").splitlines()
    assert text.index("vessel") == caret.index("^")


def test_the_working_shows_symbols_numbers_and_result():
    formula = judged("max(vessel.length / 3, 0.5 m) >= 24 m").formula
    assert formula == "max(vessel.length / 3, 0.5 m) ≥ 24 m → max(100 m / 3, 0.5 m) ≥ 24 m → yes"
    assert say(formula, "nl").endswith("max(100 m / 3; 0,5 m) ≥ 24 m → ja")
