"""Runs a job in a process of its own, under a cap on time and memory."""

import multiprocessing
import resource
import sys
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, NamedTuple, TypeVar

from keelmark.core.errors import KeelmarkError
from keelmark.core.translation import Text

T = TypeVar("T")

# Jobs start from a clean process that has the library loaded, and holds no key or database connection.
_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(["keelmark.desk.jobs"])


class Caps(NamedTuple):
    """The most time and memory that one job may take."""

    seconds: int
    megabytes: int


class WorkerError(KeelmarkError):
    """The job came to no answer."""


def _work(answer: Connection, caps: Caps, job: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (caps.seconds + 5, caps.seconds + 5))  # in case the desk itself is killed
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (caps.megabytes * 10**6, caps.megabytes * 10**6))
    try:
        outcome = job(*arguments)
    except KeelmarkError as error:
        outcome = error
    except MemoryError:
        outcome = WorkerError(
            Text("It needs more than the {megabytes} MB that one assessment may take.", megabytes=caps.megabytes)
        )
    except Exception as error:
        outcome = WorkerError(Text("Internal error, so nothing was decided: {error}.", error=repr(error)))
    with suppress(BrokenPipeError):
        answer.send(outcome)


def in_worker(caps: Caps, job: Callable[..., T], *arguments: Any) -> T:
    """Run a job in a new process, and return its answer. Raises what the job raises on purpose, or WorkerError."""
    ours, theirs = _CONTEXT.Pipe(duplex=False)
    process = _CONTEXT.Process(target=_work, args=(theirs, caps, job, arguments), daemon=True)
    with ours:
        with theirs:
            process.start()
        try:
            if not ours.poll(caps.seconds):
                raise WorkerError(
                    Text("It takes longer than the {seconds} s that one assessment may take.", seconds=caps.seconds)
                )
            outcome: T = ours.recv()
        except EOFError:
            raise WorkerError(
                Text("Its process ended early; it may need more than {megabytes} MB.", megabytes=caps.megabytes)
            ) from None
        finally:
            process.kill()
            process.join()
    if isinstance(outcome, KeelmarkError):
        raise outcome
    return outcome
