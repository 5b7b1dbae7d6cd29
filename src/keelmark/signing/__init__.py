"""Keys, and signing and examining a PDF."""

import asyncio
import logging
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")

warnings.filterwarnings("ignore", message="DSA is deprecated")  # raised by importing pyHanko
for _name in ("pyhanko", "pyhanko_certvalidator"):
    # They log a traceback for every untrusted signer; we report the reason ourselves.
    logging.getLogger(_name).addHandler(logging.NullHandler())


def outside_event_loop(work: Callable[[], T]) -> T:
    """Do some work where no event loop is running.

    pyHanko starts its own, which fails inside a notebook or a server.
    """
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        pass
    else:
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(work).result()
    return work()
