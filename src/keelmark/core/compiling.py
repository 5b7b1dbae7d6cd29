"""Compiles a numerical function with numba. Importing this takes half a second, so do it only when needed."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

F = TypeVar("F", bound=Callable[..., Any])


def compiled(function: F) -> F:
    """The function as machine code, which is kept on disk and lets other threads run.

    That cache notices a change only in the function's own file. Functions that call each other must share a file.
    """
    try:
        return numba.njit(cache=True, error_model="numpy", nogil=True)(function)  # type: ignore[return-value]
    except RuntimeError:  # there is no folder that the cache may be written to
        return numba.njit(error_model="numpy", nogil=True)(function)  # type: ignore[return-value]
