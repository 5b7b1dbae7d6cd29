"""Hands waiting assessments and uploads to the worker processes, and sends mail. Interrupted work is done again."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from django.db import close_old_connections
from django.db.models import Max

from keelmark.core.errors import KeelmarkError, Problem
from keelmark.core.translation import Text, text_of
from keelmark.desk import editions, gaps, jobs, mail, reminders, submissions
from keelmark.desk.common import exclusively
from keelmark.desk.configuration import configuration
from keelmark.desk.models import Blob, Review, RuleUpload
from keelmark.desk.uploads import Files
from keelmark.desk.workers import WorkerError, in_worker
from keelmark.reading.files import MEGABYTE

ASSESSORS = 3
_BATCH, _BATCH_BYTES = 200, 20 * MEGABYTE
_MOST_LISTED = 1000
_REMINDERS_EVERY = 3600  # seconds
_next_reminders = [0.0]


def start() -> None:
    """Start the threads that take waiting work, and queue again what was running when the desk stopped."""
    for model in (Review, RuleUpload):
        model.objects.filter(state="running").update(state="waiting")
    for step in (*[_assess_next] * ASSESSORS, _vet_next, mail.send_next, _keep_house):
        threading.Thread(target=_keep_doing, args=(step,), daemon=True).start()


def _keep_house() -> bool:
    gaps.keep_watch()
    if time.monotonic() >= _next_reminders[0]:
        _next_reminders[0] = time.monotonic() + _REMINDERS_EVERY
        reminders.remind()
    return False


def _keep_doing(step: Callable[[], bool]) -> None:
    while True:
        try:
            close_old_connections()
            if step():
                continue
        except Exception:  # the database may be away for a while
            logging.getLogger(__name__).exception("Waiting work could not be done.")
        if submissions.work_to_do.wait(1):
            submissions.work_to_do.clear()


def _take_review() -> Review | None:
    """One at a time for each organisation, so that none can keep the others waiting."""
    if not Review.objects.filter(state="waiting").exists():
        return None
    with exclusively():
        owner = "revision__submission__organisation"
        busy = Review.objects.filter(state="running").values(owner)
        review = Review.objects.filter(state="waiting").exclude(**{f"{owner}__in": busy}).order_by("pk").first()
        if review:
            review.state, review.rules = "running", editions.active()
            review.save()
        return review


def _assess_next() -> bool:
    if (review := _take_review()) is None:
        return False
    try:
        case, earlier = submissions.case_of(review), submissions.compared_with(review)
        found = in_worker(
            configuration().caps,
            jobs.assess,
            case,
            editions.layers(review.rules),
            earlier and submissions.case_of(earlier),
        )
        found.changes = {"review": earlier.pk, "rows": found.changes} if earlier else {}
        _record(review, found, "done" if found.result else "refused")
    except Exception as error:  # whatever it was, the review must not stay running
        unforeseen = Text("Internal error, so nothing was decided: {error}.", error=repr(error))
        problem = Problem(None, text_of(error) if isinstance(error, KeelmarkError) else unforeseen)
        _record(review, jobs.Assessed(problems=jobs.told([problem], {})), "error")
    return True


def _record(review: Review, found: jobs.Assessed, state: str) -> None:
    with exclusively():
        review.state, review.result, review.problems = state, found.result, found.problems
        review.pages, review.summaries = (
            {language: Blob.store(page.encode()) for language, page in pages.items()}
            for pages in (found.pages, found.summaries)
        )
        review.changes = found.changes
        review.save()
        submission = review.revision.submission
        submission.refresh_from_db()
        if submissions.latest_review(submission).pk != review.pk or submission.status == "withdrawn":
            return
        if found.result:
            vessel = found.result["vessel"]
            words = vessel["name"], vessel["imo_number"], vessel["eni_number"], submission.organisation.name
            submission.vessel, submission.search = vessel["name"], " ".join(filter(None, words)).casefold()[:600]
            submission.imo_number, submission.eni_number = vessel["imo_number"] or "", vessel["eni_number"] or ""
        submissions.set_status(
            submission, "open" if found.result else "refused", found.result["verdict"] if found.result else ""
        )


def _vet_next() -> bool:
    upload = RuleUpload.objects.filter(state="waiting").order_by("pk").first()
    if upload is None or not RuleUpload.objects.filter(pk=upload.pk, state="waiting").update(state="running"):
        return False
    upload.base = editions.active()
    layers = editions.layers(upload.base)
    try:
        upload.report = in_worker(configuration().caps, jobs.vet, Blob.fetch(upload.files), layers)
        if not upload.report["errors"]:
            upload.report |= _impact(layers, editions.rule_files(upload))
    except Exception as error:
        upload.report = {"editions": [], "kept": [], "warnings": [], "cases": 0, "errors": [str(error)]}
    upload.state = "rejected" if upload.report["errors"] else "ready"
    upload.save()
    return True


def _batches() -> Iterator[dict[int, Review]]:
    """The latest review of each submission, where that gave a result."""
    latest = list(Review.objects.values("revision__submission").annotate(last=Max("pk")).values_list("last", flat=True))
    for first in range(0, len(latest), _BATCH):
        reviews = Review.objects.filter(pk__in=latest[first : first + _BATCH], state="done").select_related(
            "revision__submission"
        )
        yield {review.revision.submission_id: review for review in reviews.defer("result")}


def _impact(layers: jobs.Layers, files: Files) -> dict[str, Any]:
    def judge(cases: dict[int, jobs.Case]) -> dict[int, dict[str, Any]]:
        try:
            return in_worker(configuration().caps, jobs.impacts, cases, layers, files) if cases else {}
        except WorkerError as error:
            if len(cases) == 1:
                return {number: {"old": None, "new": "error", "checks": [], "reason": str(error)} for number in cases}
            return {number: found for key, case in cases.items() for number, found in judge({key: case}).items()}

    changes, count = [], 0
    for reviews in _batches():
        found, cases = dict[int, dict[str, Any]](), dict[int, jobs.Case]()
        for number, review in reviews.items():
            cases[number] = submissions.case_of(review)
            if sum(len(content) for case in cases.values() for content in case.files.values()) > _BATCH_BYTES:
                found, cases = found | judge(cases), {}
        count += len(reviews)
        changes += [
            change | {"submission": n, "vessel": reviews[n].revision.submission.vessel}
            for n, change in (found | judge(cases)).items()
        ]
    return {"vessels": count, "changed": len(changes), "changes": changes[:_MOST_LISTED]}
