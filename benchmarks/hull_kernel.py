"""The hull kernel beside navaltoolbox, one thread each.

The peer is under the AGPL and is no dependency: uv run --with navaltoolbox==0.9.3 benchmarks/hull_kernel.py
"""

import os

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", RAYON_NUM_THREADS="1")

import tempfile
from pathlib import Path

import numpy as np
from timing import KEELMARK, in_turns, run

import keelmark
from keelmark.hull import hydrostatics

HEELS = [5.0 * step for step in range(13)]
TONNES, GRAVITY = 7000.0, (59.0, 0.0, 7.0)
RECORD = """format: keelmark-record/1
vessel: {name: Benchmark, type: cargo, length: 120, breadth: 18}
geometry: {hull: hull.stl, openings: [{x: 60, y: 6, z: 14}]}
conditions: [{name: loaded, weights: [{name: ship, mass: 7000, vcg: 7, lcg: 59}]}]
"""


def ship(triangles: int) -> bytes:
    """A round-bilged hull of 120 × 18 × 11 m with fine ends and a deck, as binary STL."""
    around = round((triangles / 8) ** 0.5) * 2
    x, angle = np.meshgrid(
        np.linspace(-1, 1, triangles // (2 * around) + 1), np.linspace(0, np.pi, around), indexing="ij"
    )
    y = -9 * (1 - 0.9 * np.abs(x) ** 2.5) * np.sign(np.cos(angle)) * np.abs(np.cos(angle)) ** (0.4 + 0.6 * x**2)
    rings = np.stack([60 + 60 * x, y, 11 - 11 * np.abs(np.sin(angle)).round(12) ** 0.6], axis=-1)
    a, b = rings, np.roll(rings, -1, axis=1)
    middles = np.broadcast_to(rings.mean(axis=1, keepdims=True), rings.shape)
    parts = ((a[:-1], b[:-1], b[1:]), (a[:-1], b[1:], a[1:]), (middles[0], b[0], a[0]), (middles[-1], a[-1], b[-1]))
    corners = np.concatenate([np.stack(part, axis=-2).reshape(-1, 3, 3) for part in parts])
    faces = np.zeros(len(corners), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    faces["corners"] = corners
    return bytes(80) + len(faces).to_bytes(4, "little") + faces.tobytes()


def compare(path: Path) -> None:
    import navaltoolbox as peer

    def load_peer():
        return peer.StabilityCalculator(peer.Vessel(peer.Hull(str(path))), 1025.0)

    def their_curve(calculator):
        return calculator.gz_curve(TONNES * 1000, GRAVITY, HEELS).values()

    ours, theirs, masses = keelmark.load_hull(path), load_peer(), np.linspace(4e6, 10e6, 5)
    solid = ours._solid

    def our_table():
        upright = hydrostatics.at_volumes(solid, masses / 1025, 0 * masses, 60.0)
        return hydrostatics.cross_curves(solid, upright, np.radians(HEELS))

    races = {
        "curve": (lambda: ours.gz_curve(TONNES, GRAVITY, HEELS), lambda: their_curve(theirs)),
        "KN table": (our_table, lambda: theirs.kn_curve(masses.tolist(), HEELS, lcg=60.0)),
        "load and curve": (
            lambda: keelmark.load_hull(path).gz_curve(TONNES, GRAVITY, HEELS),
            lambda: their_curve(load_peer()),
        ),
    }
    apart = np.abs(ours.gz_curve(TONNES, GRAVITY, HEELS) - their_curve(theirs)).max()
    print(f"{len(solid.triangles):,} triangles; the curves differ by at most {apart * 1000:.1f} mm")
    for name, rivals in races.items():
        own, other = in_turns(*rivals, rounds=3)
        print(f"  {name}: {own * 1000:.1f} ms against {other * 1000:.0f} ms, {other / own:.1f} times as fast")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path, record = Path(folder, "hull.stl"), Path(folder, "record.yaml")
        record.write_text(RECORD)
        path.write_bytes(ship(1_000_000))
        taken, megabytes = run(*KEELMARK, "check", record, "--rules", "imo-a749")
        print(f"check with 1,000,000 triangles: {taken:.1f} s, {megabytes:.0f} MB; target 30 s, 2 GB")
        for triangles in (3000, 30_000, 100_000):
            path.write_bytes(ship(triangles))
            compare(path)


if __name__ == "__main__":
    main()
