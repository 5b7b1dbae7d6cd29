"""The hull girder afloat, against closed forms for a box of 100 × 20 × 10 m and against sums over thin slices."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import keelmark
from keelmark.documents.annex import Annex
from keelmark.engine.assessment import Assessment
from keelmark.hull.solid import Solid
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.strength.facts import girder_of
from keelmark.subjects.strength.spreads import Trapezia
from keelmark.subjects.strength.waters import MeshForm, Waterline
from tests import meshes
from tests.support import CASES, EXAMPLES, OTHERS, changed, checks, figures, needs_others, notes, refusal_of

G = 9.80665
BOX = CASES / "strength/sagging.yaml"


def weight(mass, aft, fore, name=None, **more):
    return {"name": name or f"{mass} t at {aft}", "mass": mass, "x_aft": aft, "x_fore": fore, "vcg": 5} | more


def limits(*rows):
    keys = (("x", "m"), ("hogging", "kN.m"), ("sagging", "kN.m"), ("shear", "kN"), ("negative_shear", "kN"))
    return [{key: f"{v} {unit}" for (key, unit), v in zip(keys, row, strict=False) if v is not None} for row in rows]


def even(hogging=5e5, sagging=5e5, shear=3e4):
    return limits((0, hogging, sagging, shear), (100, hogging, sagging, shear))


def assessed(weights=None, permissible=None, changes=None, **files):
    own = {"strength.permissible": permissible or even()} | ({"conditions.0.weights": weights} if weights else {})
    return Assessment(changed(BOX, own | (changes or {}), **files), keelmark.load_rules(), ["hull-girder"])


def judged(*arguments, **files):
    return assessed(*arguments, **files).result


def curves(assessment):
    return girder_of(assessment.dossier.subjects(ConditionFacts)[0]).curves


def reasons(result):
    return " ".join(check.reason or "" for check in result.checks)


def restrictions(result):
    return " ".join(note.text for note in result.restrictions)


def tanks(*ends):
    return [{"name": f"t{a}", "density": 1.025, "box": {"x": [a, b], "y": [-10, 10], "z": [0, 10]}} for a, b in ends]


def bonjean(xs=(0, 100), area=lambda x, draught: 20 * draught, draughts=range(1, 11)):
    rows = [["x [m]", *draughts], *([x, *(round(area(x, d), 4) for d in draughts)] for x in xs)]
    return "\n".join(",".join(map(str, row)) for row in rows)


BY_BONJEAN = {"geometry": None, "booklet.bonjean": "bonjean.csv"}
END_TANKS = {"geometry.tanks": tanks((0, 20), (80, 100)), "conditions.0.fillings": {"t0": "3000 m3", "t80": "3000 m3"}}
# Each case's shear (kN) and moment (kN·m) at x = 10, 20, ... 90, from its polynomials with g = 9.81.
EXACT = {
    "cargo amidships": (
        ([weight(2000, 0, 100), weight(6200, 30, 70)], None, {}),
        [-6082.2, -12164.4, -18246.6, -9123.3, 0, 9123.3, 18246.6, 12164.4, 6082.2],
        [-30411, -121644, -273699, -410548.5, -456165, -410548.5, -273699, -121644, -30411],
    ),
    "tanks in the ends": (
        ([weight(2050, 0, 100)], None, END_TANKS),
        [9049.7, 18099.5, 12066.3, 6033.1, 0, -6033.1, -12066.3, -18099.5, -9049.7],
        [45248.6, 180994.5, 331823.2, 422320.5, 452486.2, 422320.5, 331823.2, 180994.5, 45248.6],
    ),
    "trimmed": (
        ([weight(2000, 0, 100), weight(6200, 40, 80)], None, {}),
        [-2797.8, -6325.5, -10583, -15570.4, -6082.2, 2676.2, 10704.7, 18003.3, 9366.6],
        [-13380.8, -58389.1, -142323.5, -272482.6, -380137.5, -396559.4, -329047, -184898.9, -47441.2],
    ),
}


@pytest.mark.parametrize(("name", "by_table"), [*((name, False) for name in EXACT), ("trimmed", True)])
def test_the_curves_are_the_polynomials_and_close(name, by_table):
    (weights, _, changes), shear, moment = EXACT[name]
    found = curves(assessed(weights, None, changes | (BY_BONJEAN if by_table else {}), bonjean_csv=bonjean()))
    scale, xs = 9.81 / G / 1000, np.arange(10, 100, 10)
    assert np.interp(xs, found.x, found.shear * scale) == pytest.approx(shear, abs=0.1)
    assert np.interp(xs, found.x, found.moment * scale) == pytest.approx(moment, abs=0.1)
    assert (found.shear[-1], found.moment[-1]) == pytest.approx((0, 0), abs=1)


def test_a_peak_between_the_rows_of_the_limits_is_found():
    result = judged(EXACT["trimmed"][0][0], limits(*((x, 5e5, 398_000, 3e4) for x in range(0, 101, 10))))
    assert figures(result)["sagging_x"] == pytest.approx(56.8546, abs=2e-3)
    assert figures(result)["greatest_sagging"] == pytest.approx(400_787.2 * G / 9.81, abs=0.1)
    assert checks(result)["sagging-moment"].verdict == "fail"


def test_the_place_that_governs_is_not_that_of_the_greatest_moment():
    """M = 31 g x² aft of the cargo, against a limit that steps down to 100,000 kN·m up to x = 20."""
    stepped = limits((0, 5e5, 1e5, 3e4), (20, 5e5, 1e5, 3e4), (20, 5e5, 5e5, 3e4), (100, 5e5, 5e5, 3e4))
    check = checks(judged(None, stepped))["sagging-moment"]
    assert (check.verdict, check.value, check.at_most) == ("fail", pytest.approx(31 * G * 400), 1e5)


def test_a_point_load_is_judged_on_both_sides():
    """1000 t at x = 50 make ±500 t of shear."""
    weights = [weight(7200, 0, 100), weight(1000, 50, 50)]
    assert figures(judged(weights))["greatest_shear"] == pytest.approx(500 * G, rel=1e-6)
    one_sided = limits((0, 5e5, 5e5, 3e4, -4900), (100, 5e5, 5e5, 3e4, -4900))
    assert checks(judged(weights, one_sided))["shear-force"].verdict == "fail"
    assert "counts shear as positive" in restrictions(judged(weights, one_sided))


@given(st.floats(0.001, 0.999), st.floats(1, 50))
def test_a_weight_keeps_its_mass_and_centre_and_is_nowhere_negative(share, length):
    load = Trapezia.of([700.0], [20 + share * length], [20.0], [20 + length])
    assert load.totals == pytest.approx([700, 700 * (20 + share * length)])
    assert min(load.at_aft[0], load.at_fore[0]) > -1e-6
    assert 20 - 1e-9 <= load.aft[0] < load.fore[0] <= 20 + length + 1e-9


def test_a_centre_near_an_end_gives_a_triangle_with_a_note():
    result = judged([weight(7600, 0, 100), weight(600, 40, 100, "wedge", lcg=50)])
    # A triangle from 40 to 70, so 5/9 of it lies aft of x = 50, with its centre 14/3 m from the aft end.
    found = curves(assessed([weight(7600, 0, 100), weight(600, 40, 100, "wedge", lcg=50)]))
    expected = 600 * 5 / 9 * (10 - 14 / 3) - 6 * 50 * 25
    assert np.interp(50, found.x, found.moment) / G / 1000 == pytest.approx(expected, rel=1e-5)
    assert "shorter triangle: wedge" in notes(result)


@settings(max_examples=15)
@given(st.floats(1, 9), st.floats(-0.08, 0.08), st.floats(-0.4, 0.4))
def test_a_cut_mesh_holds_what_its_slices_hold(draught, slope, heel):
    section = [(-10, 10), (-10, 3), (-4, 0), (4, 0), (10, 3), (10, 10)]
    form, line = MeshForm(Solid(meshes.prism(section)), heel), Waterline.through(50, draught, slope)
    y, x = np.meshgrid((np.arange(400) + 0.5) / 20 - 10, (np.arange(400) + 0.5) / 4)
    wet = np.clip(np.minimum(line.at(x) - y * np.tan(heel), 10) - np.maximum(0, (abs(y) - 4) / 2), 0, None) / 80
    sums = np.cumsum([wet.sum(axis=1), (wet * x).sum(axis=1)], axis=1)[:, [99, 249, 399]]
    assert form.buoyancy(line, 1.0).aft_of(np.array([25, 62.5, 100])) == pytest.approx(sums, rel=1e-3, abs=1)
    assert form.displaced(np.array([line]))[0] == pytest.approx(sums[:, -1], rel=1e-3)


def test_liquid_lies_under_its_own_trimmed_surface():
    """The slope s balances 20.5 s (100³ − 60³)/12 against the 1000 t that lie 30 m forward."""
    half_full = {"geometry.tanks": tanks((20, 80)), "conditions.0.fillings": {"t20": "4800 m3"}}
    found = curves(assessed([weight(3000, 0, 100), weight(1000, 70, 90)], None, half_full))
    slope = 1000 * 30 * 12 / 20.5 / (100**3 - 60**3)
    liquid, buoyancy = (20.5 * (depth * run**2 / 2 - slope * run**3 / 3) for depth, run in ((4, 30), (8920 / 2050, 50)))
    assert np.interp(50, found.x, found.moment) / G / 1000 == pytest.approx(30 * 1250 + liquid - buoyancy, rel=1e-4)


def test_a_sounding_table_needs_its_ends_as_any_weight_does():
    table = [{"volume": v, "lcg": 50, "vcg": 1 + v / 2000, "inertia": 100} for v in (0, 4000, 8000)]
    tank = {"name": "hold", "density": 1.0, "table": table}
    changes = {"booklet.tanks": [tank], "conditions.0.fillings": {"hold": "6200 m3"}}
    assert "x_aft" in reasons(judged([weight(2000, 0, 100)], None, changes))
    changes["booklet.tanks"] = [tank | {"x_aft": 30, "x_fore": 70}]
    assert figures(judged([weight(2000, 0, 100)], None, changes))["greatest_sagging"] == pytest.approx(46_500 * G)


@pytest.mark.parametrize("name", ["lightship", "part 1"])
def test_a_lightship_without_its_spread_gives_no_verdict(name):
    result = judged([{"name": name, "mass": 2000, "lcg": 50, "vcg": 5}, weight(6200, 30, 70)], even(1.5e6, 1.5e6, 6e4))
    assert {check.verdict for check in result.checks} == {"undetermined"}
    assert "x_aft and x_fore" in reasons(result)


@pytest.mark.parametrize(
    ("hogging", "sagging", "verdicts"),
    [
        (50_000, 50_000, ("pass", "pass")),
        (48_000, 50_000, ("undetermined", "pass")),
        (50_000, 48_000, ("pass", "undetermined")),
    ],
)
def test_a_weight_without_an_extent_must_hold_however_it_is_spread(hogging, sagging, verdicts):
    """400 t sag the box by 400 × 100/8 t·m as a point amidships, and hog it as much when parted between the ends."""
    weights = [weight(7800, 0, 100), {"name": "deck cargo", "mass": 400, "lcg": 50, "vcg": 9}]
    found = checks(judged(weights, even(hogging, sagging)))
    assert (found["hogging-moment"].verdict, found["sagging-moment"].verdict) == verdicts


def test_a_fail_that_no_spread_can_mend_stays_a_fail():
    weights = [weight(2000, 0, 100), weight(6195, 30, 70), {"name": "crew", "mass": 5, "lcg": 50, "vcg": 9}]
    assert judged(weights, even(sagging=420_000)).verdict == "fail"


def test_harbour_limits_hold_only_in_harbour_and_say_so():
    harbour = {"strength.permissible_in_harbour": even()}
    assert judged(None, even(sagging=4e5), harbour).verdict == "fail"
    assert judged(None, even(sagging=4e5), {"conditions.0.in_harbour": True}).verdict == "fail"
    result = judged(None, even(sagging=4e5), harbour | {"conditions.0.in_harbour": True})
    assert (result.verdict, "in harbour" in restrictions(result)) == ("pass", True)


@pytest.mark.parametrize(
    ("ends", "sagging", "verdict", "words"),
    [
        ((8, 92), 5e5, "pass", "hold on to the ship's ends"),
        ((0, 30), 3e5, "undetermined", "a tenth of the length"),
        ((30, 70), 4e5, "fail", ""),
    ],
)
def test_limits_that_stop_short(ends, sagging, verdict, words):
    result = judged(None, limits(*((x, 5e5, sagging, 3e4) for x in ends)))
    assert (result.verdict, words in reasons(result) + restrictions(result)) == (verdict, True)


def test_limits_may_be_in_tonnes_with_a_minus_from_the_fore_end():
    table = "x [m];Hog [t.m];Sag [t.m];SF [t]\n100;50000;-46499;2000\n0;50000;-46499;2000\n"
    found = checks(judged(None, "limits.csv", limits_csv=table))
    assert (found["sagging-moment"].verdict, found["sagging-moment"].margin) == ("fail", pytest.approx(-G, abs=0.01))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("x,hogging,sagging,shear\n0,1,1,1\n100,1,1,1", "needs its unit"),
        ("x,sagging [kN.m]\n0,-100\n50,200\n100,-100", "changes its sign"),
        ("x,sagging [kN.m]\n0,100\n100,200\n50,100", "turns back"),
    ],
)
def test_unclear_limits_are_refused(table, words):
    assert words in refusal_of(judged, None, "limits.csv", limits_csv=table)


LIMITS = "x,hogging [kN.m],sagging [kN.m],shear [kN],remark\n0,5e5,5e5,3e4,{0}\n100,5e5,5e5,3e4,{0}"


@pytest.mark.parametrize(
    ("title", "remark", "words"),
    [
        ("# Harbour condition, see loading manual", "", "permissible_in_harbour"),
        ("# MV Seaway Star - permissible values in harbour", "", "permissible_in_harbour"),
        ("# Havenconditie MS Zeeland", "", "permissible_in_harbour"),
        ("# Port condition", "", "permissible_in_harbour"),
        ("# Harbour condition - not for use at sea", "", "permissible_in_harbour"),
        ("# Permissible values harbour", "", "permissible_in_harbour"),
        ("# Zulässige Werte Hafenbetrieb", "", "permissible_in_harbour"),
        ("# Sea-going barge B100 - permissible values in harbour", "", "permissible_in_harbour"),
        ("# Harbour condition (for sea-going see table 4.1)", "", "permissible_in_harbour"),
        ("# Allowable SWBM harbour", "", "permissible_in_harbour"),
        ("# Seagoing condition, not harbour", "", ""),
        ("# Read-out points at frame nos. 0 to 140", "", ""),
        ("# The collision bulkhead is frame no. 128", "", ""),
        ("", "harbour", "permissible_in_harbour"),
        ("# Total bending moment, still water + wave", "", "include the waves"),
        ("# x is the frame number", "", "[m] or [frame]"),
        ("# MV Stad Haven, Bremerhaven Werft", "bulkhead", ""),
        ("# Seagoing condition; for harbour see page 12", "", ""),
    ],
)
def test_the_words_around_the_limits_are_heeded(title, remark, words):
    result = judged(None, "limits.csv", limits_csv=f"{title}\n{LIMITS.format(remark)}")
    assert (result.verdict, words in reasons(result)) == ("undetermined" if words else "pass", True)


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("HarbourLimits", "undetermined"),
        ("havenconditie", "undetermined"),
        ("limits-port", "undetermined"),
        ("Port-Phillip", "pass"),
    ],
)
def test_the_name_of_the_file_is_heeded(name, verdict):
    assert judged(None, f"{name}.csv", **{f"{name}_csv": LIMITS.format("")}).verdict == verdict


def test_a_lightship_is_still_guarded_when_it_has_extents():
    whole, cargo = weight(2000, 0, 100, "lightship", lcg=50), weight(4000, 30, 70)
    assert "the same" in reasons(judged([whole, {"name": "lightship", "mass": 2000, "lcg": 50, "vcg": 5}, cargo]))
    slipped = [whole | {"lcg": 5}, weight(20, 0, 10, "lightship: winch"), cargo]
    assert "centre of the lightship's parts" in reasons(judged(slipped))


def test_a_frame_is_not_passed_over_where_a_row_has_no_length():
    table = "name,mass,x_aft,x_fore,vcg,lcg [m],lcg [frame]\nhull,2000,0,100,5,50,\ncargo,6200,30,70,5,,112"
    assert "two columns mean lcg" in refusal_of(judged, "w.csv", w_csv=table)


def test_an_empty_negative_limit_is_no_more_than_the_positive_one():
    rows = limits((0, 5e5, 5e5, 3e4, 22_000), (30, 5e5, 5e5, 15_000), (60, 5e5, 5e5, 3e4), (100, 5e5, 5e5, 3e4, 22_000))
    check = checks(judged(None, rows))["shear-force"]
    assert (check.verdict, check.at_most) == ("fail", pytest.approx(15_000))


def test_a_capsized_ship_gets_no_pass():
    assert "near upright" in reasons(judged([weight(8200, 0, 100, vcg=14, tcg=1)]))


def test_a_column_of_frames_is_not_metres():
    """Frame 40 lies at x = 20, where the moment is 31 g x²."""
    table = "frame,hogging [kN.m],sagging [kN.m],shear + [kN],shear - [kN]\n" + "\n".join(
        f"{frame},5e5,{limit},3e4,-18000" for frame, limit in ((0, 1e5), (40, 1e5), (40, 5e5), (200, 5e5))
    )
    assert "no `frames`" in refusal_of(judged, None, "limits.csv", limits_csv=table)
    found = checks(judged(None, "limits.csv", {"frames": [{"frame": 0, "x": 0, "spacing": "0.5 m"}]}, limits_csv=table))
    assert (found["sagging-moment"].value, found["shear-force"].at_most) == (pytest.approx(31 * G * 400), 18_000)


def test_a_frame_beside_its_length_is_passed_over():
    table = "frame,x [m],hogging [kN.m],sagging [kN.m],shear [kN]\n0,0,5e5,5e5,3e4\n140,100,5e5,5e5,3e4"
    assert judged(None, "limits.csv", limits_csv=table).verdict == "pass"


def test_a_bonjean_table_needs_draughts_around_the_waterline():
    assert "3 to 500 draughts" in refusal_of(judged, None, None, BY_BONJEAN, bonjean_csv=bonjean(draughts=[8]))
    assert "runs from 5 m" in reasons(judged(None, None, BY_BONJEAN, bonjean_csv=bonjean(draughts=[5, 10, 15])))


def test_a_missing_column_is_asked_for():
    found = checks(judged(None, limits((0, 5e5, 5e5), (100, 5e5, 5e5))))
    assert (found["sagging-moment"].verdict, found["shear-force"].verdict) == ("pass", "undetermined")


def test_a_bonjean_table_is_not_read_past_its_end():
    result = judged(EXACT["trimmed"][0][0], None, BY_BONJEAN, bonjean_csv=bonjean(draughts=range(1, 6)))
    assert "runs from 1 m to 5 m" in reasons(result)


def test_a_pass_survives_the_error_of_coarse_stations():
    """Each half of a parabolic waterline has its centre 3 L/16 from the middle. Six stations give less."""

    def sagging(stations, limit):
        table = bonjean(np.linspace(0, 100, stations), lambda x, draught: 20 * draught * (1 - (x / 50 - 1) ** 2))
        weights = [weight(1000, 0, 100), weight(5000, 30, 70)]
        return checks(judged(weights, even(sagging=limit), BY_BONJEAN, bonjean_csv=table))["sagging-moment"]

    exact = G * (3000 * 18.75 - 500 * 25 - 2500 * 10)
    assert sagging(6, 0.999 * exact).value < 0.99 * exact
    assert (sagging(6, 0.999 * exact).verdict, sagging(201, 1.005 * exact).verdict) == ("undetermined", "pass")


def test_a_lightship_may_be_listed_in_equal_parts_from_end_to_end():
    parts = [weight(400, x, x + 20, f"lightship {x}") for x in range(0, 100, 20)]
    assert judged([*parts, weight(6200, 30, 70)]).verdict == "pass"


def test_a_pass_must_hold_at_the_list():
    """Heeled, the dry corner aft of a steeply trimmed box dips, so the curves are others."""
    weights = [weight(1500, 0, 100, tcg=0), weight(1500, 55, 80, tcg=9)]
    upright = checks(judged(weights))
    close = [1.0001 * upright[name].value + 1 for name in ("hogging-moment", "sagging-moment", "shear-force")]
    assert "at the ship's list" in reasons(judged(weights, even(*close)))


def test_the_greatest_kg_does_not_need_the_girder(cli):
    with_it, without = (
        cli("limits", EXAMPLES / "strength/cargo-ship.yaml", "--displacements=9000", "--format=csv", *more).out
        for more in ((), ("--rules=imo-is2008",))
    )
    assert [row.split(",")[5] for row in with_it.splitlines()] == [row.split(",")[5] for row in without.splitlines()]
    assert "leave hull-girder out" in with_it


def test_the_annex_draws_the_curves_only_where_they_are_judged():
    def titles(name):
        assessment = Assessment(keelmark.load_record(BOX), keelmark.load_rules(), [name])
        return [drawing.title.split(";")[0] for drawing in Annex(assessment).chapters[0].drawings]

    assert (titles("hull-girder"), titles("imo-a749")) == (["Load along the ship", "Shear force", "Bending moment"], [])


@needs_others
def test_the_real_ship_against_its_documentation():
    """Within 5 % of the permissible values, which is what is asked of a loading instrument."""
    found = figures(keelmark.check(OTHERS / "real-ship/strength-2.yaml", only="hull-girder"))
    assert found["greatest_sagging"] == pytest.approx(59_089, abs=7000)
    assert found["greatest_shear"] == pytest.approx(2660, abs=700)
