"""A whole `marpol-damage` run on DTMB 5415, per damage, beside one intact curve by navaltoolbox.

The peer is under the AGPL and is no dependency, and the hull is not shipped:
uv run --with navaltoolbox==0.9.3 benchmarks/damage.py dtmb5415.stl
"""

import os

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", RAYON_NUM_THREADS="1")

import shutil
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

import numpy as np
import yaml
from timing import KEELMARK, in_turns, run, seconds

import keelmark
from keelmark.hull.clipping import in_box
from keelmark.hull.solid import volume_within

TONNES, GRAVITY, SCALE = 8635.0, (70.28, 0.0, 7.555), 1.1
BULKHEADS = [-9, 10, 19, 28, 37, 46, 55, 64, 73, 82, 91, 100, 109, 118, 128, 160]
# Each zone has a double bottom, a lower deck with wings, and an upper deck: (name, y, z).
ROOMS = [("BS", (-12, 0), (-4, 1.8)), ("BP", (0, 12), (-4, 1.8)), ("WS", (-12, -6.5), (1.8, 7))]
ROOMS += [("WP", (6.5, 12), (1.8, 7)), ("LS", (-6.5, 0), (1.8, 7)), ("LP", (0, 6.5), (1.8, 7))]
ROOMS += [("US", (-12, -3), (7, 20)), ("UC", (-3, 3), (7, 20)), ("UP", (3, 12), (7, 20))]


def record(hull: Path, conditions: int) -> dict:
    """The ship as a tanker with twenty slack tanks. She is scaled past 150 m, so that bulkheads are breached."""
    faces, tanks, compartments = keelmark.load_hull(hull)._solid.triangles, [], []
    for zone, x in enumerate(pairwise(BULKHEADS), 1):
        for name, y, z in ROOMS:
            if volume_within(in_box(faces, *np.array([x, y, z], float).T)) > 5:
                box = {
                    axis: [round(SCALE * end, 3) for end in ends] for axis, ends in zip("xyz", (x, y, z), strict=True)
                }
                room = {"name": f"{zone:02}{name}", "box": box}
                if name[0] == "B" and 3 <= zone <= 12:
                    tanks.append(room | {"use": "cargo", "density": "0.85 t/m3", "cut": True})
                else:
                    compartments.append(room | {"use": "void"})
    openings = [{"x": x, "y": 5, "z": 16, "mirrored": True} for x in (30, 70, 110)]
    return {
        "format": "keelmark-record/1",
        "vessel": {"name": "DTMB 5415", "type": "oil_tanker", "length": 142 * SCALE, "breadth": 19.06 * SCALE}
        | {"max_deadweight": "7000 t"},
        "geometry": {"hull": {"file": hull.name, "scale": SCALE}, "openings": openings, "other_space": "solid"}
        | {"tanks": tanks, "compartments": compartments},
        "conditions": [
            {
                "name": f"condition {number + 1}",
                "weights": [{"name": "ship", "mass": 10_800 - 100 * number, "lcg": 77.3, "tcg": 0, "vcg": 8.5}],
                "fillings": {tank["name"]: "60 %" for tank in tanks},
            }
            for number in range(conditions)
        ],
    }


def main() -> None:
    import navaltoolbox as peer

    hull = Path(sys.argv[1])
    calculator = peer.StabilityCalculator(peer.Vessel(peer.Hull(str(hull))), 1025.0)
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(hull, folder)
        path = Path(folder, "record.yaml")

        def write(conditions: int) -> dict:
            path.write_text(yaml.safe_dump(found := record(hull, conditions), sort_keys=False))
            return found

        def whole_run() -> keelmark.Result:
            (result := keelmark.check(path, only=["marpol-damage"])).to_json()
            return result

        def their_curve() -> None:
            calculator.gz_curve(TONNES * 1000, GRAVITY, [5.0 * step for step in range(13)])

        geometry, result = write(1)["geometry"], whole_run()
        count = len({check.subject for check in result.checks})
        assert {check.verdict for check in result.checks} <= {"pass", "fail"}, result.checks[0].reason
        print(f"{len(geometry['tanks']) + len(geometry['compartments'])} rooms give {count} damages")
        cores = os.sched_getaffinity(0)
        for allowed in (cores, {min(cores)}):
            os.sched_setaffinity(0, allowed)
            own, other = in_turns(whole_run, their_curve, rounds=3)
            print(
                f"  {len(allowed)} cores: {own / count * 1000:.2f} ms a damage, {other * 1000:.0f} ms a curve, "
                f"a ratio of {own / count / other:.3f}; target 0.1"
            )
        os.sched_setaffinity(0, cores)
        for conditions in (1, 2, -(-5000 // count)):
            write(conditions)
            taken, megabytes = run(*KEELMARK, "check", path, "--rules", "marpol-damage", "--format", "json")
            total = conditions * count
            print(f"  cold, {total} damages: {taken:.1f} s, {taken / total * 1000:.2f} ms each, {megabytes:.0f} MB")
        write(1)
        search = seconds(lambda: keelmark.check(path, only=["marpol-damage"], max_vcg=True))
        print(f"  with the greatest KG: {search / seconds(whole_run):.1f} times as long")


if __name__ == "__main__":
    main()
