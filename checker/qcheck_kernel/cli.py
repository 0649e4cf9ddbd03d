"""`qcheck-kernel PATH...`: check certificates, and print what was verified."""

import argparse
import io
import signal
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

from qcheck_kernel import __version__, documents, limits, verdicts
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.statement import Statement

ACCEPTED, REJECTED, BAD_INPUT, UNKNOWN, FAULT = range(5)


def worst(statuses: Iterable[int]) -> int:
    order = [ACCEPTED, UNKNOWN, REJECTED, BAD_INPUT, FAULT]
    return max(statuses, key=order.index, default=BAD_INPUT)


def printable(text: str) -> str:
    """Text that cannot move the cursor or forge a line of output."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def prepare() -> None:
    limits.configure_interpreter()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def report(path: Path, also: Callable[[Statement, str], None] = lambda *_: None) -> int:
    """Check one file and print the result. `also` may reject a statement for reasons of its own."""
    try:
        statement, verdict = verdicts.check(documents.read(path))
        also(statement, verdict)
        claim, *context = statement.describe()
        status, lines = ACCEPTED, [f"{verdict}: {claim}", *context]
    except Rejected as error:
        status, lines = REJECTED, [f"rejected: {error}"]
    except (Limit, RecursionError, MemoryError) as error:
        status, lines = UNKNOWN, [f"unknown: {str(error) or 'out of memory'}"]
    except OSError as error:
        status, lines = BAD_INPUT, [f"error: {error.strerror}"]
    except Exception as error:  # a fault must never look like a verdict
        status, lines = FAULT, [f"internal fault: {error!r}"]
    print("\n".join(map(printable, [f"{path}: {lines[0]}", *lines[1:]])))
    return status


def summarise(statuses: list[int]) -> int:
    count = f"{statuses.count(ACCEPTED)} of {len(statuses)} certificates accepted"
    print(count if statuses else "error: there is no certificate to check")
    return worst(statuses)


def main() -> int:
    prepare()
    parser = argparse.ArgumentParser(prog="qcheck-kernel", description="Check qcheck certificates.")
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file or a folder")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    if hasattr(signal, "SIGPIPE"):  # after `| head`, end quietly, and not with a verdict's status
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    return summarise([report(path) for path in documents.yaml_files(parser.parse_args().paths)])
