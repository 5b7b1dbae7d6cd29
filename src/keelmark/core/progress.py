"""Lets slow work report what it is doing. Only the command line shows these reports."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def report(message: str) -> None:
    """Tell whoever listens what is being worked on."""
    if listen := listener.get():
        listen(message)
