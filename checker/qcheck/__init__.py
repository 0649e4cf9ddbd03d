"""qcheck finds proofs about quantum programs. Nothing here is trusted: the kernel gives verdicts.

The public interface is the `qcheck` command and the names in `__all__`. Every module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from qcheck_kernel import __version__

if TYPE_CHECKING:
    from qcheck.api import (
        CertificateRejected,
        Checked,
        ClaimResult,
        Denotation,
        Report,
        Undecided,
        check,
        denotation,
        verify,
    )
    from qcheck.errors import InputError

__all__ = [
    "CertificateRejected",
    "Checked",
    "ClaimResult",
    "Denotation",
    "InputError",
    "Report",
    "Undecided",
    "__version__",
    "check",
    "denotation",
    "verify",
]


def __getattr__(name: str) -> object:
    """The API loads on first use, so that the command and the pytest plugin start quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'qcheck' has no attribute {name!r}")
    return getattr(import_module("qcheck.errors" if name == "InputError" else "qcheck.api"), name)
