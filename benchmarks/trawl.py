"""The processor time of one tow of 160 s, once compiled."""

import statistics
import time

from timing import ROOT

import keelmark
from keelmark.facts.base import Dossier
from keelmark.subjects.trawl.facts import TowFacts
from keelmark.subjects.trawl.physics import simulate
from keelmark.subjects.trawl.rig import SAMPLE

STUDY_SECONDS = 300


def main() -> None:
    tow = Dossier(keelmark.load_record(ROOT / "tests/cases/cutter/trawl.yaml")).subjects(TowFacts)[1].setup
    laps = []
    for _ in range(10):
        start = time.process_time()
        simulate(tow)
        laps.append(time.process_time() - start)
    taken = statistics.median(laps[1:])
    print(f"{tow.duration:g} s in steps of {1000 * SAMPLE / tow.substeps:.1f} ms: {taken:.3f} s; target 0.3 s")
    print(f"the first run, with loading or compiling: {laps[0]:.1f} s; the study's own took {STUDY_SECONDS} s in 1991")


if __name__ == "__main__":
    main()
