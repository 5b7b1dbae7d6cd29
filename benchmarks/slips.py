"""Makes one slip at a time in records that truly fail, and prints the share that pass, by field.

Run it as `slips.py [SHIPS]`. A pass in a field that known-limits.md does not name is marked NEW.
"""

import sys
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor

from timing import ROOT

sys.path.append(str(ROOT))
from tests.hunt.failing import OTHER_SUBJECTS, UNSEEN, Failing, failing_ships, slipped
from tests.hunt.ships import WAYS


def trial(job) -> list[tuple[str, str, bool]]:
    return [(slip.field, slip.kind, passed) for slip, passed in slipped(job, every_row=True)]


def main(count: int) -> None:
    jobs = [(way, Failing.of(ship, way)) for ship in failing_ships(count) for way in WAYS] + list(
        OTHER_SUBJECTS.items()
    )
    found = defaultdict(list)
    with ProcessPoolExecutor() as pool:
        for (name, _), outcomes in zip(jobs, pool.map(trial, [job for _, job in jobs]), strict=True):
            found[name] += outcomes
    for name, outcomes in found.items():
        tried = Counter((field, kind) for field, kind, _ in outcomes)
        passed = Counter((field, kind) for field, kind, passes in outcomes if passes)
        print(f"{name}: {passed.total()} of {tried.total()} slips pass ({passed.total() / tried.total():.2%})")
        for (field, kind), times in sorted(passed.items()):
            print(f"    {field}, {kind}: {times} of {tried[field, kind]}{'' if field in UNSEEN else '  NEW'}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 8)
