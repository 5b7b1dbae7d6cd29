"""How fast the desk answers with 50,000 submissions stored. Give a database URL to try PostgreSQL."""

import os
import random
import statistics
import sys
import tempfile
from datetime import timedelta
from pathlib import Path

from timing import ROOT, seconds

sys.path.append(str(ROOT))
from tests.desk.harness import Desk

STORED, REQUESTS = 50_000, 200


def fill(database: str | None) -> None:
    """Copies the one real submission, with its result. Every other copy has a certificate."""
    from keelmark.desk.start import open_register

    open_register(database)
    from django.db import transaction

    from keelmark.desk.models import Blob, Certificate, Event, Review, Revision, Submission

    def copies(model, numbers, changes) -> None:
        first = model.objects.values().first()
        for start in range(0, len(numbers), 1000):
            model.objects.bulk_create(model(**first | {"id": n} | changes(n)) for n in numbers[start : start + 1000])

    def submission(n: int) -> dict:
        status, updated = "issued" if n % 2 else "open", start - timedelta(minutes=n)
        return {"vessel": f"Vessel {n}", "search": f"vessel {n} yard", "status": status, "updated": updated}

    every, start = range(2, STORED + 1), Submission.objects.get().updated
    with transaction.atomic():
        copies(Submission, every, submission)
        copies(Revision, every, lambda n: {"submission_id": n})
        copies(Review, every, lambda n: {"revision_id": n})
        Event.objects.bulk_create(Event(actor="yard", action="submitted", submission_id=n) for n in every)
        Blob.objects.bulk_create(Blob(f"{n:064}", b"") for n in every[1::2])
        keys = ("number", "submission_id", "review_id")
        copies(Certificate, every[1::2], lambda n: dict.fromkeys(keys, n) | {"link": f"l{n}", "pdf_id": f"{n:064}"})


def main(database: str | None = None) -> None:
    with tempfile.TemporaryDirectory() as home, Desk(Path(home), database) as desk:
        os.environ["KEELMARK_HOME"] = home
        desk.staffed("yard", "surveyor").certified()
        fill(database)
        pick = random.Random(1).randrange
        for name, path in {
            "an empty page, as a baseline": lambda: "/verify/",
            "the queue": lambda: f"/submissions/?page={pick(1, 20)}",
            "a search": lambda: f"/submissions/?status=&q=vessel+{pick(STORED)}",
            "one submission": lambda: f"/submissions/{pick(1, STORED)}/",
            "a public look-up": lambda: f"/verify/l{pick(3, STORED, 2)}/",
            "a search of certificates": lambda: f"/certificates/?q=vessel+{pick(STORED)}",
        }.items():
            laps = [seconds(lambda path=path: desk.surveyor.get(path()).raise_for_status()) for _ in range(REQUESTS)]
            print(f"{name}: {statistics.quantiles(laps, n=20)[-1] * 1000:.0f} ms at the 95th percentile")
        waiting = desk.yard.submit()
        lap = seconds(lambda: desk.surveyor.issue(waiting).raise_for_status())
        print(f"issuing, which also writes the status list: {lap:.1f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
