"""The trusted part of qcheck: it reads a certificate and accepts or rejects its verdict.

Start at `verdicts.check`. The rules are in `rules/`, listed in its `__init__`. The public
interface is the `qcheck-kernel` command; every module here is internal.
"""

__version__ = "0.1.0"
