"""A fleet of different booklet records, each with its own tables, judged with the weather criterion."""

import math
import random
import tempfile
from pathlib import Path

from timing import KEELMARK, run

HEELS = (0, 5, 10, 15, 20, 25, 30, 35, 40, 50, 60)


def write_ship(folder: Path, draw: random.Random) -> None:
    """A wall-sided ship, whose levers fall off past 25°."""
    length, breadth, draught = draw.uniform(60, 140), draw.uniform(12, 20), draw.uniform(4, 6)
    area, draughts = 0.8 * length * breadth, [2 + 0.25 * step for step in range(25)]

    def km(at: float) -> float:
        return at / 2 + breadth**2 / (12 * at)

    def kn(at: float, heel: float) -> float:
        return km(at) * math.sin(math.radians(heel)) * (1 - max(0, heel - 25) ** 2 / 9000)

    tables = {
        "hydrostatics": ["draught [m],displacement [t],mtc [t.m/cm],lcb [m],lcf [m],km [m]"]
        + [
            f"{d},{1.025 * area * d:.1f},{area * length / 1200:.2f},{length / 2:.3f},{length / 2:.3f},{km(d):.3f}"
            for d in draughts
        ],
        "cross-curves": ["displacement [t]," + ",".join(map(str, HEELS))]
        + [f"{1.025 * area * d:.1f}," + ",".join(f"{kn(d, heel):.3f}" for heel in HEELS) for d in draughts[::3]],
        "windage": ["draught [m],area [m2],lever [m]"] + [f"{d},{length * (12 - d):.1f},6.0" for d in draughts[::3]],
    }
    folder.mkdir(parents=True)
    for name, lines in tables.items():
        (folder / f"{name}.csv").write_text("\n".join(lines))
    mass, vcg = 1.025 * area * draught, km(draught) - draw.uniform(0.2, 1.5)
    (folder / "record.yaml").write_text(f"""format: keelmark-record/1
vessel: {{name: Ship {folder.name}, type: cargo, keel_laid: 2005-01-15,
         length: {length:.2f}, breadth: {breadth:.2f}, bilge: sharp}}
booklet: {{hydrostatics: hydrostatics.csv, cross_curves: cross-curves.csv, windage: windage.csv}}
conditions:
  - name: departure
    flooding_angle: {draw.uniform(35, 60):.1f}
    deck_edge_angle: {draw.uniform(15, 30):.1f}
    weights:
      - {{name: lightship, mass: {0.3 * mass:.1f}, vcg: {vcg:.3f}, lcg: {0.48 * length:.2f}}}
      - {{name: cargo, mass: {0.7 * mass:.1f}, vcg: {vcg:.3f}, lcg: {0.505 * length:.2f}, free_surface_moment: 120}}
""")


def main() -> None:
    with tempfile.TemporaryDirectory() as fleet:
        draw = random.Random(1)
        for number in range(10_000):
            write_ship(Path(fleet, str(number // 1000), str(number)), draw)
        few, all_of_them = (
            run(*KEELMARK, "check", folder, "--format", "csv", "--jobs", 2) for folder in (Path(fleet, "0"), fleet)
        )
    print(f"1,000 records: {few[0]:.1f} s, {few[1]:.0f} MB")
    print(f"10,000 records: {all_of_them[0]:.1f} s, {all_of_them[1]:.0f} MB; target 60 s")
    longer, larger = (many / some for many, some in zip(all_of_them, few, strict=True))
    print(f"ten times the records take {longer:.1f} times the time and {larger:.2f} times the memory")


if __name__ == "__main__":
    main()
