"""qcheck finds proofs about quantum programs. Nothing here is trusted: the kernel gives verdicts.

The public interface is the `qcheck` command; every module here is internal.
"""

from qcheck_kernel import __version__

__all__ = ["__version__"]
