"""A condition's girder curves on 30,000 triangles, and a table of transfer functions.

Give the record of a ship as the argument, such as the S175's; by default the motions are the example cutter's.
"""

import os

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")

import sys
import tempfile
from pathlib import Path

import numpy as np
from hull_kernel import ship
from timing import KEELMARK, ROOT, in_turns, run

import keelmark
from keelmark.engine.assessment import Assessment
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.seakeeping import transfer
from keelmark.subjects.seakeeping.facts import moving
from keelmark.subjects.strength.girder import Afloat
from keelmark.subjects.strength.limits import KINDS
from keelmark.subjects.strength.loads import Loads

RECORD = """format: keelmark-record/1
vessel: {{name: Benchmark, type: other, length: 120, breadth: 18}}
geometry: {{hull: hull.stl, tanks: [{tanks}]}}
strength:
  permissible: [{{x: 0, {limits}}}, {{x: 120, {limits}}}]
conditions: [{{name: loaded, weights: [{weights}], fillings: {{{fillings}}}}}]
"""


def condition_of(record) -> ConditionFacts:
    return Assessment(record, keelmark.load_rules()).dossier.subjects(ConditionFacts)[0]


def girder(folder: Path, slack_tanks: int) -> None:
    (folder / "hull.stl").write_bytes(ship(30_000))
    tanks = [
        f"{{name: t{i}, density: 1, box: {{x: [{30 + 6 * i}, {36 + 6 * i}], y: [-9, 9], z: [0, 4]}}}}"
        for i in range(slack_tanks)
    ]
    (folder / "record.yaml").write_text(
        RECORD.format(
            tanks=", ".join(tanks),
            limits="hogging: 900000 kN.m, sagging: 900000 kN.m, shear: 30000 kN",
            weights=", ".join(
                f"{{name: w{i}, mass: {25 + i % 7}, x_aft: {0.6 * i:.1f}, x_fore: {0.6 * i + 0.6:.1f}, vcg: 6}}"
                for i in range(200)
            ),
            fillings=", ".join(f"t{i}: 60 %" for i in range(slack_tanks)),
        )
    )
    condition = condition_of(keelmark.load_record(folder / "record.yaml"))

    def curves() -> None:
        found = Afloat(condition, Loads.of(condition))
        for kind in KINDS:
            found.nearest(kind)

    (taken,) = in_turns(curves, rounds=15)
    print(f"girder, 30,000 triangles, 200 weights, {slack_tanks} slack tanks: {1000 * taken:.1f} ms; target 50 ms")


def motions(path: Path) -> None:
    record = keelmark.load_record(path)

    def table() -> None:
        own = moving(condition_of(record))
        for heading in np.radians(range(0, 181, 30)):
            transfer.Transfer.of(own, 10 * 1852 / 3600, heading, transfer.usual_frequencies(own))

    (taken,) = in_turns(table, rounds=5)
    cold = min(run(*KEELMARK, "motions", path, "--speed", "10 kn")[0] for _ in range(3))
    print(f"motions of {path.name}, 50 × 7: {taken:.2f} s; as a cold command {cold:.1f} s; target 3 s")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for slack_tanks in (0, 10):
            girder(Path(folder), slack_tanks)
    motions(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "examples/cutter/trawl.yaml")


if __name__ == "__main__":
    main()
