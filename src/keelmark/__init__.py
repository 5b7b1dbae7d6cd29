"""Keelmark judges a vessel record by declarative rules, and issues certificates that anyone can verify.

The names in `__all__` are public. Every module of this package is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from keelmark.core.errors import InputError, KeelmarkError
from keelmark.core.version import VERSION as __version__  # noqa: N811

if TYPE_CHECKING:
    from keelmark.api import certify, check, load_hull, load_record, load_rules, verify
    from keelmark.certificates.outcomes import Certificate, NotPassedError, Verification
    from keelmark.engine.result import Result
    from keelmark.facts.record import Record
    from keelmark.hull.standalone import Hull
    from keelmark.rulesets.library import Rules

__all__ = [
    "Certificate",
    "Hull",
    "InputError",
    "KeelmarkError",
    "NotPassedError",
    "Record",
    "Result",
    "Rules",
    "Verification",
    "__version__",
    "certify",
    "check",
    "load_hull",
    "load_record",
    "load_rules",
    "verify",
]


def __getattr__(name: str) -> Any:
    # On first use, so that `keelmark --help` does not wait for numpy.
    if name not in __all__:
        raise AttributeError(f"module 'keelmark' has no attribute {name!r}")
    return getattr(
        import_module("keelmark.certificates.outcomes" if name == "NotPassedError" else "keelmark.api"), name
    )


def __dir__() -> list[str]:
    return list(__all__)
