import math

import pytest

from keelmark.core import units
from keelmark.core.translation import say


@pytest.mark.parametrize(
    ("symbol", "size"),
    [
        ("pk", 735.49875),
        ("ton", 1000),
        ("kgf/m2", 9.80665),
        ("kn", 1852 / 3600),
        ("kN", 1000),
        ("km/h", 1 / 3.6),
        ("t.m/cm", 100_000),
        ("kN·s²/m²", 1000),
        ("°/min", math.pi / 180 / 60),
        ("ft", 0.3048),
    ],
)
def test_size_in_si_units(symbol, size):
    assert units.unit(symbol).size == pytest.approx(size, rel=1e-14)


def test_an_angle_is_not_a_plain_number():
    assert units.unit("m.rad").dimension != units.unit("m").dimension


def test_letter_case_is_forgiven_only_where_the_quantity_settles_it():
    assert units.unit("KN", units.FORCE).size == 1000
    assert units.unit("KN", units.SPEED).size == pytest.approx(0.514444)
    with pytest.raises(ValueError, match="not a known unit"):
        units.unit("KN")


@pytest.mark.parametrize(("symbol", "remedy"), [("hp", "Write pk"), ("kg/m.s", "not a known unit")])
def test_an_ambiguous_unit_is_refused(symbol, remedy):
    with pytest.raises(ValueError, match=remedy):
        units.unit(symbol)


def test_dutch_has_a_decimal_comma():
    assert (units.show(0.309, "m"), say(units.show(0.309, "m"), "nl")) == ("0.309 m", "0,309 m")
