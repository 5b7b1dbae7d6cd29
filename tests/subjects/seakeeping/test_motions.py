"""Strip theory against closed forms, Ursell's series, Vugts' tests, ShipX and the Wigley tank tests."""

import csv
import io
import math
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy.special import exp1

import keelmark
from keelmark.engine.assessment import Assessment
from keelmark.facts.lazy import require
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.seakeeping import panels, spectra, strips
from keelmark.subjects.seakeeping.facts import moving
from keelmark.subjects.seakeeping.physics import MODES, encounter
from keelmark.subjects.seakeeping.transfer import Transfer
from tests import meshes
from tests.support import EXAMPLES, OTHERS, changed, needs_others, record_of

G, KNOT = 9.80665, 1852 / 3600
CUTTER = EXAMPLES / "cutter/trawl.yaml"


def table(name):
    return list(csv.DictReader((OTHERS / "hulls" / name).read_text(encoding="utf-8").splitlines()))


def ship_of(record):
    return moving(Assessment(record, keelmark.load_rules()).dossier.subjects(ConditionFacts)[0])


@cache
def cutter():
    return require(ship_of(changed(CUTTER, {"trawl": None})))


def half_circle(frequencies):
    """Its added masses over ρA, and its damping over ρA√(g/a), at these ω√(a/g)."""
    ring = np.exp(2j * np.pi * np.arange(401) / 400)[:, None].view(float)
    section, frequencies = strips.half_section(np.stack([ring[:-1], ring[1:]], axis=1), 1.0), np.array(frequencies)
    masses = panels.added_masses(section, 0.0, panels.potentials(section, 0.0, frequencies**2)) / (np.pi / 2)
    found = {"sway": masses[:, 0, 0], "heave": masses[:, 1, 1]}
    return {f"{mode}_added_mass": own.real for mode, own in found.items()} | {
        f"{mode}_damping": -own.imag * frequencies for mode, own in found.items()
    }


def test_the_series_is_the_exponential_integral():
    away = np.array([0.001 + 0.002j, 1 + 0.5j, 2 - 2j, 0.01 + 2j, 0.5 - 1.2j])
    z = -np.outer([0.001, 1, panels.SHORTEST_WAVES], away)
    wave, *_ = panels.wave_terms(away, np.array([0.001, 1, panels.SHORTEST_WAVES]))
    assert wave == pytest.approx(np.exp(z) * (exp1(z) + 1j * np.pi * np.sign(z.imag)), abs=1e-6)


def test_a_half_circle_at_the_ends_of_its_range():
    """In slow sway the surface is a wall, so the added mass is the displaced one. No frequency is irregular."""
    assert half_circle([0.02])["sway_added_mass"] == pytest.approx([1], abs=0.01)
    damping = half_circle(np.linspace(1, 2.5, 60))["heave_damping"]
    assert (np.diff(damping) < 0).all()


@needs_others
def test_ursell():
    rows = {
        key: np.array([float(row[key]) for row in table("half-circle-ursell.csv")])
        for key in table("half-circle-ursell.csv")[0]
    }
    ours = half_circle(rows["frequency"])
    assert ours["heave_added_mass"] == pytest.approx(rows["heave_added_mass"], rel=0.01)
    assert ours["heave_damping"] == pytest.approx(rows["heave_damping"], abs=0.005)


def off_vugts(kind, mode):
    rows = [row for row in table("half-circle-vugts.csv") if row["kind"] == kind and row["quantity"].startswith(mode)]
    ours = half_circle([float(row["frequency"]) for row in rows])
    return max(abs(ours[row["quantity"]][index] - float(row["value"])) for index, row in enumerate(rows))


@needs_others
@pytest.mark.parametrize(
    ("kind", "mode", "within"),
    [("theory", "sway", 0.02), ("theory", "heave", 0.02), ("measured", "heave", 0.08), ("measured", "sway", 0.2)],
)
def test_vugts(kind, mode, within):
    assert off_vugts(kind, mode) <= within


def complex_motions(row):
    return np.array([float(row[m]) * np.exp(1j * math.radians(float(row[f"{m}_phase [deg]"]))) for m in MODES])


@needs_others
def test_the_s175_against_shipx(cli):
    theirs, keys = table("s175-motions.csv"), ("speed [kn]", "heading [deg]", "omega [rad/s]")
    speeds, headings, waves = (dict.fromkeys(row[key] for row in theirs) for key in keys)
    options = [
        *(f"--speed={speed} kn" for speed in speeds),
        "--heading",
        ",".join(headings),
        "--frequencies",
        ",".join(waves),
    ]
    printed = list(csv.DictReader(io.StringIO(cli("motions", OTHERS / "hulls/s175-motions.yaml", *options).out)))
    assert list(printed[0]) == list(theirs[0])
    by_key = {tuple(float(row[key]) for key in keys): complex_motions(row) for row in printed}
    at = [tuple(float(row[key]) for key in keys) for row in theirs]
    ours, shipx = np.array([by_key[key] for key in at]), np.array(list(map(complex_motions, theirs)))
    quick = np.array([abs(encounter(np.array(w), speed * KNOT, math.radians(angle))) >= 0.5 for speed, angle, w in at])
    assert len(at) == 295
    assert (abs(abs(ours) - abs(shipx)).max(axis=0)[[0, 1, 2, 4]] <= [0.03, 0.04, 0.07, 0.04]).all()
    assert (abs(ours - shipx).max(axis=0)[[2, 4]] <= [0.08, 0.05]).all()
    assert (abs(abs(ours) - abs(shipx))[quick].max(axis=0)[[3, 5]] <= [0.15, 0.01]).all()


def off_wigley(model):
    """The root mean square of the errors in heave and in pitch."""
    alpha, volume = {"I": (1, 0.0946), "III": (0, 0.0780)}[model]
    xi, zeta = np.meshgrid(np.linspace(-1, 1, 41), [*np.linspace(1, 0, 31), 0], indexing="ij")
    y = 0.15 * ((1 - zeta**2) * (1 - xi**2) * (1 + 0.2 * xi**2) + alpha * zeta**2 * (1 - zeta**8) * (1 - xi**2) ** 4)
    z = 0.1875 * (1 - zeta) + 0.06 * (np.arange(32) == 31)
    offsets = "x,half_breadth,z\n" + "\n".join(
        ",".join(f"{v:.6f}" for v in p) for p in zip(*map(np.ravel, (1.5 + 1.5 * xi, y, z)), strict=True)
    )
    # The models were held in roll, which does not enter a head sea. A lower G gives them the GM that the record needs.
    condition = {
        "name": "a",
        "water_density": 1.0,
        "weights": [{"name": "model", "mass": volume, "lcg": 1.5, "vcg": 0.1}],
    }
    condition |= {"radii_of_gyration": {"roll": 0.1, "pitch": 0.75, "yaw": 0.75}, "roll_damping": 0.1}
    contents = {
        "vessel": {"name": model},
        "geometry": {"hull": "w.csv", "deck": "weathertight"},
        "conditions": [condition],
    }
    own = require(ship_of(record_of(contents, w_csv=offsets))).ship
    ship = type(own)(own.strips, own.inertia._replace(centre_height=0.17 - 0.1875))
    rows = [row for row in table("wigley-motions.csv") if row["model"] == model]
    waves = np.sqrt(math.tau * G / 3 / np.array([float(row["wavelength_over_length"]) for row in rows]))
    ours = abs(ship.transfer(waves, 0.2 * math.sqrt(3 * G), math.pi))[:, [2, 4]] * [1, 3 / math.tau]
    return np.sqrt(np.mean((ours - [[float(row["heave"]), float(row["pitch"])] for row in rows]) ** 2, axis=0))


@needs_others
@pytest.mark.parametrize(("model", "within"), [("III", [0.10, 0.22]), ("I", [0.10, 0.28])])
def test_the_wigley_tank_tests(model, within):
    assert (off_wigley(model) <= within).all()


@pytest.mark.parametrize("heading", [0, 60, 135, 180])
def test_in_long_waves_she_moves_as_the_water_does(heading):
    cos, sin = math.cos(math.radians(heading)), math.sin(math.radians(heading))
    (motions,) = Transfer.of(cutter(), 0, math.radians(heading), np.array([0.02])).motions
    assert motions == pytest.approx([-1j * cos, -1j * sin, 1, -1j * sin, 1j * cos, motions[5]], abs=0.02)
    assert abs(motions[5]) == pytest.approx(abs(sin * cos), abs=0.1)


def test_a_sea_from_the_other_side_mirrors_the_motions():
    one, other = (cutter().ship.transfer(spectra.BANDS, 2.7, math.radians(angle)) for angle in (120, 240))
    assert other == pytest.approx(one * [1, -1, 1, -1, 1, -1])


def test_roll_at_resonance_is_about_the_wave_slope_over_twice_the_damping():
    waves = cutter().ship.roll_frequency * np.linspace(0.9, 1.1, 41)
    peak = abs(Transfer.of(cutter(), 0, math.pi / 2, waves).motions[:, 3]).max()
    assert 0.4 / 0.16 < peak < 1 / 0.16  # the slope that a deep hull feels is less than that of the surface


def box_ship(hull, mass):
    condition = {"name": "a", "weights": [{"name": "ship", "mass": mass, "lcg": 50, "vcg": 4}], "roll_damping": 0.1}
    condition["radii_of_gyration"] = {"roll": 7, "pitch": 25, "yaw": 25}
    contents = {"vessel": {"name": "Box"}, "geometry": {"hull": "h.stl"}, "conditions": [condition]}
    return ship_of(record_of(contents, h_stl=meshes.binary_stl(hull)))


def test_the_strips_of_a_box_are_its_section():
    cut = require(box_ship(meshes.box(), 8200)).ship.strips
    assert (cut.volume, cut.sections[0].area, cut.sections[0].breadth) == pytest.approx((8000, 80, 20), rel=1e-4)


@pytest.mark.parametrize(
    "hull",
    [
        np.concatenate([meshes.box(breadth=6, at=(0, y, 0)) for y in (-8, 8)]),
        np.concatenate([meshes.box(breadth=4, at=(0, y, 0)) for y in (-8, 0, 8)]),
        meshes.box(breadth=50),
    ],
    ids=["catamaran", "trimaran", "pontoon"],
)
def test_what_is_no_slender_hull_gets_no_motions(hull):
    assert "single hull" in box_ship(hull, 5000).reason


@pytest.mark.parametrize(("gamma", "ratio"), [(3.3, 1.286), (1, 1.408)])
def test_the_spectrum(gamma, ratio):
    assert spectra.peak_period(1, gamma) == pytest.approx(ratio, abs=0.001)
    assert spectra.Sea(3.6, 6.17, gamma).variances().sum() == pytest.approx(3.6**2 / 16)


def test_an_irregular_sea_has_its_variance_and_its_rates():
    frequencies, phases = spectra.drawn(1)
    waves = np.sqrt(2 * spectra.Sea(3.6, 6.17, 3.3).variances(frequencies)) * np.exp(1j * phases)
    time, height, rate = spectra.series(waves[:, None], frequencies, 1800).T
    assert 4 * height.std() == pytest.approx(3.6, rel=0.05)
    assert np.gradient(height, time)[1:-1] == pytest.approx(rate[1:-1], abs=0.02)
    assert frequencies[0] == pytest.approx(0.195 + 0.01 * 0.13436424411240122)  # Python's first number from seed 1


def test_the_command_draws_six_charts(cli, tmp_path):
    ran = cli("motions", CUTTER, "--speed", "5.25 kn", "-o", tmp_path / "m.svg")
    assert (ran.code, len(ran.out.splitlines())) == (0, 1 + 7 * 50)
    assert "not validated" in ran.err
    assert len(ElementTree.parse(tmp_path / "m.svg").findall(".//{*}polyline")) == 6 * 7


@pytest.mark.parametrize(
    ("options", "code", "words"),
    [
        (["--speed", "10"], 2, "needs its unit"),
        (["--speed", "30 kn"], 3, "strip theory holds up to"),
        (["--frequencies", "0"], 2, "--frequencies"),
        (["--condition", "fishin"], 2, "fishing"),
        (["--speed", "10 kn", "--heading", "0", "--frequencies", "1.9"], 0, "hardly meets"),
    ],
)
def test_the_command_says_what_is_wrong(cli, options, code, words):
    ran = cli("motions", CUTTER, *options)
    assert (ran.code, words in ran.err) == (code, True)


def test_every_missing_input_is_asked_for(cli):
    ran = cli("motions", EXAMPLES / "cutter/stability.yaml")
    assert (ran.code, ran.out) == (3, "")
    assert "radii_of_gyration.yaw" in ran.err
    assert "roll_damping" in ran.err
