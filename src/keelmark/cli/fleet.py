"""Runs one task over many records on all cores, and streams what comes of each in order."""

import os
import sys
import time
from collections import Counter, deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from keelmark.cli import terminal
from keelmark.cli.terminal import EXIT_CODES, internal_error, said, tell
from keelmark.core import progress
from keelmark.core.errors import InputError, Place, Problem, refusal
from keelmark.core.translation import Language, Text, counted, in_context, join
from keelmark.engine.result import VERDICT_WORDS
from keelmark.reading.files import glance

_SUFFIXES = (".yaml", ".yml", ".json")
_OTHER_FORMATS = tuple(
    f"keelmark-{kind}/".encode() for kind in ("rules", "cases", "authority", "result", "verification")
)
_WORTH_A_POOL = 0.3  # seconds of work that are left

_OUTCOMES: Mapping[str, str] = VERDICT_WORDS | {
    "refused": in_context("verdict", "refused"),
    "error": in_context("verdict", "error"),
}


class Outcome(NamedTuple):
    """What a task gives for one record.

    `verdict` may also be `refused` or `error`. `output` is for standard output, and `message` for standard error.
    """

    verdict: str
    output: str = ""
    message: str = ""


class Task(Protocol):
    """The work to do on each record. It is pickled to each worker process, and must load what it needs there."""

    def __call__(self, path: Path) -> Outcome:
        """Do the work on the record at this path."""

    def refused(self, path: Path, verdict: str, problems: Sequence[Problem]) -> str:
        """The output that stands for a record without a result."""


def records_in(given: Sequence[Path]) -> list[Path]:
    """The given files, and the records in and under each given folder. A file that may be a broken record is kept."""
    found: list[Path] = []
    for path in given:
        inside = [file for file in _walk(path) if _may_be_record(file)] if path.is_dir() else [path]
        if not inside:
            raise refusal(Text("holds no records. Give a folder with YAML or JSON records in it."), Place(str(path)))
        found += inside
    return found


def _walk(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder, onerror=_unreadable):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        yield from (
            Path(parent, n) for n in sorted(names) if n.lower().endswith(_SUFFIXES) and not n.startswith((".", "~$"))
        )


def _unreadable(error: OSError) -> None:
    raise refusal(
        Text("cannot be read: {cause}. Check its permissions.", cause=error.strerror), Place(str(error.filename))
    )


def _may_be_record(path: Path) -> bool:
    try:
        if not path.is_file():
            return True
        with path.open("rb") as file:
            head = glance(file.read(8192))
    except OSError:
        return True
    is_schema = b'"$schema": "https://json-schema.org' in head[:100]
    return not is_schema and (b"keelmark-record/" in head or not any(mark in head for mark in _OTHER_FORMATS))


def _safely(task: Task, path: Path, alone: bool = False) -> Outcome:
    try:
        return task(path)
    except InputError as error:
        named = alone or any(problem.place and problem.place.file == str(path) for problem in error.problems)
        message = error.described if named else join("\n", [Text("{path} is refused:", path=path), error.described])
        return Outcome("refused", task.refused(path, "refused", error.problems), message)
    except Exception as error:
        message = internal_error(error)
        return Outcome("error", task.refused(path, "error", [Problem(None, message)]), join(": ", [str(path), message]))


_task: Task


def _start_worker(task: Task, language: Language) -> None:
    global _task
    _task = task
    progress.listener.set(None)
    terminal.language.set(language)


def _work(paths: Sequence[Path]) -> list[Outcome]:
    return [_safely(_task, path) for path in paths]


def _outcomes(task: Task, paths: Sequence[Path], jobs: int) -> Iterator[Outcome]:
    """The first records are done here, which shows how heavy they are."""
    done, each = 0, 0.0
    while done < len(paths) and (jobs == 1 or done < 2 or each * (len(paths) - done - 1) < _WORTH_A_POOL):
        started = time.perf_counter()
        outcome = _safely(task, paths[done], alone=len(paths) == 1)
        done, each = done + 1, time.perf_counter() - started
        yield outcome
    size = max(1, min(50, int(0.1 / max(each, 1e-4)), (len(paths) - done) // (4 * jobs)))
    while done < len(paths):
        for outcome in _pooled(task, paths[done:], jobs, size):
            done += 1
            yield outcome
        # A worker has died. The records in doubt are tried one at a time, to find the one that did it.
        for path in paths[done : done + 2 * jobs * size]:
            done += 1
            problem = Problem(None, Text("its process was ended, perhaps for want of memory. Nothing was decided."))
            lost = Outcome("error", task.refused(path, "error", [problem]), join(": ", [str(path), problem.described]))
            yield (list(_pooled(task, [path], 1, 1)) or [lost])[0]


def _pooled(task: Task, paths: Sequence[Path], jobs: int, size: int) -> Iterator[Outcome]:
    """Only a few batches are under way at once, so memory stays flat. Ends early if a worker dies."""
    # These are slow to import, and one record never needs them.
    from concurrent.futures import Future
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(task, terminal.language.get()))
    under_way = deque[Future[list[Outcome]]]()
    try:
        for start in range(0, len(paths), size):
            under_way.append(pool.submit(_work, paths[start : start + size]))
            if len(under_way) >= 2 * jobs:
                yield from under_way.popleft().result()
        while under_way:
            yield from under_way.popleft().result()
    except BrokenProcessPool:
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _progress(total: int) -> Callable[[int | None], None]:
    """A counter on a terminal, and a line now and then elsewhere. None clears the counter."""
    live, last = sys.stderr.isatty(), time.monotonic()

    def show(done: int | None) -> None:
        nonlocal last
        if live and done is None:
            sys.stderr.write("\r\x1b[K")
        elif done is not None and total > 1 and (live or time.monotonic() - last > 5):
            so_far = said(counted("{done} of {count} record", "{done} of {count} records", total, done=done))
            sys.stderr.write(f"\r{so_far}" if live else f"{so_far}\n")
            last = time.monotonic()

    return show


def run(task: Task, paths: Sequence[Path], jobs: int | None) -> Counter[str]:
    """Do the task on every record, print the outcomes in order, and count their verdicts."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    counts, show = Counter[str](), _progress(len(paths))
    sys.stdout.flush()  # or each worker would write it again
    for done, outcome in enumerate(_outcomes(task, paths, jobs or cores), 1):
        counts[outcome.verdict] += 1
        show(None)
        print(outcome.output, end="", flush=True)
        if outcome.message:
            tell(outcome.message)
        show(done)
    show(None)
    return counts


def exit_code(counts: Counter[str]) -> int:
    """The exit code of the worst outcome among the records."""
    return next((EXIT_CODES[verdict] for verdict in ("error", "refused", "fail", "undetermined") if counts[verdict]), 0)


def tally(counts: Counter[str]) -> None:
    """Tell how many records had each outcome."""
    each = join(", ", (join(" ", [str(count), _OUTCOMES.get(word, word)]) for word, count in counts.most_common()))
    tell(counted("{count} record: {each}.", "{count} records: {each}.", counts.total(), each=each))
