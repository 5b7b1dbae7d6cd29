"""Lets slow work report what it is doing. Only the command line shows these reports."""

import time
from collections.abc import Callable, Iterable, Iterator, Sized
from contextvars import ContextVar
from typing import TypeVar

from keelmark.core.translation import Text

T = TypeVar("T")
_EVERY = 3.0  # seconds

listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def report(message: str) -> None:
    """Tell whoever listens what is being worked on."""
    if listen := listener.get():
        listen(message)


def counting(items: Iterable[T], doing: Text, count: int | None = None) -> Iterator[T]:
    """The items, with a report every few seconds of how many are done. Quick work reports nothing."""
    count, last = len(items) if isinstance(items, Sized) else count, time.monotonic()
    for done, item in enumerate(items):
        if time.monotonic() - last > _EVERY:
            report(Text("{doing}: {done} of {count} ...", doing=doing, done=done, count=count))
            last = time.monotonic()
        yield item
