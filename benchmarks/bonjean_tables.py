"""By how much a Bonjean table understates the greatest moment and shear, with and without Keelmark's allowance.

Give hull files with their deepest draughts as arguments: dtmb5415.stl 6.1 s175-offsets.csv 9. By default, two examples.
"""

import sys
from pathlib import Path

import numpy as np
from timing import ROOT

from keelmark.hull.standalone import read_hull
from keelmark.subjects.strength import physics
from keelmark.subjects.strength.spreads import Trapezia
from keelmark.subjects.strength.waters import BonjeanForm, MeshForm, Waterline, balanced

LOADINGS = 30
USUAL_SPREAD = np.array([0.4, 0.8, 1, 1, 1, 1, 0.7, 0.3])


def table_of(hull: MeshForm, stations: int, step: float) -> BonjeanForm:
    aft, keel, fore, top = hull.bounds
    xs, draughts = np.linspace(aft + 0.01, fore - 0.01, stations), np.arange(np.floor(keel), top + step, step)
    cuts = (xs[:, None] + [-1e-3, 1e-3]).ravel()
    volumes = [hull.buoyancy(Waterline(max(draught, keel + 1e-6), 0), 1).aft_of(cuts)[0] for draught in draughts]
    return BonjeanForm(xs, draughts, np.array([np.diff(each)[::2] / 2e-3 for each in volumes]).T)


def understated(hull: MeshForm, table: BonjeanForm, deepest: float) -> np.ndarray:
    """The worst of many loadings, as shares of the true moment and shear: without the allowance, and with it."""
    generator, ends, faired = np.random.default_rng(1), np.linspace(hull.bounds[0], hull.bounds[2], 9), table.faired()
    found = []
    for _ in range(LOADINGS):
        volume = hull.displaced(np.array([[deepest * generator.uniform(0.5, 0.95), 0]]))[0, 0]
        masses = generator.uniform(0.3, 1, 8) * USUAL_SPREAD
        load = Trapezia.of(masses * volume / masses.sum(), (ends[1:] + ends[:-1]) / 2, ends[:-1], ends[1:])
        true, straight, smooth = (
            physics.curves([load], [form.buoyancy(balanced(form, volume, load.totals[1] / volume), 1)], np.zeros(0))
            for form in (hull, table, faired)
        )
        worst = physics.beyond(straight, smooth, table.unseen)
        ours = (
            straight.moment,
            straight.shear,
            [worst.low_moment, worst.high_moment],
            [worst.low_shear, worst.high_shear],
        )
        found.append(
            [
                1 - np.abs(own).max() / np.abs(exact).max()
                for own, exact in zip(ours, (true.moment, true.shear) * 2, strict=True)
            ]
        )
    return np.max(found, axis=0)


def main() -> None:
    given = sys.argv[1:] or [ROOT / "examples/strength/ship.csv", 7, ROOT / "examples/cutter/offsets.csv", 3.6]
    for path, deepest in zip(given[::2], given[1::2], strict=True):
        hull = MeshForm(read_hull(Path(path), None)[0].solid)
        for stations, draughts in ((11, 4), (21, 8), (41, 16)):
            shares = understated(hull, table_of(hull, stations, float(deepest) / draughts), float(deepest))
            told = "moment {:+.1%}, shear {:+.1%}; with the allowance {:+.1%}, {:+.1%}".format(*shares)
            print(f"{Path(path).name}, {stations} stations: {told}")


if __name__ == "__main__":
    main()
