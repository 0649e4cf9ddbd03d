"""The `qcheck` command."""

import gc
import os
import signal
import sys

import click

from qcheck import __version__
from qcheck.commands import audit, check, equiv, init, show, theorems, verify
from qcheck.errors import InputError
from qcheck_kernel import cli as kernel

INTERRUPTED, PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE
EPILOG = """Exit status: 0 all as expected; 1 a verdict against its `expect`, or a certificate
rejected; 2 bad input; 3 something unknown; 4 an internal fault."""


@click.group(epilog=EPILOG, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="qcheck")
def commands() -> None:
    """Prove or refute claims about quantum programs, with certificates."""


for command in (
    init.init,
    verify.verify,
    equiv.equiv,
    check.check,
    show.show,
    audit.audit,
    theorems.theorems,
):
    commands.add_command(command)


def run(arguments: list[str] | None = None) -> int:
    """The exit status. Nothing that goes wrong ends in a traceback."""
    kernel.prepare()
    try:
        return int(commands.main(arguments, "qcheck", standalone_mode=False))
    except click.ClickException as error:
        error.show()
        return kernel.BAD_INPUT
    except (click.Abort, KeyboardInterrupt):
        return INTERRUPTED
    except SystemExit as error:
        # After `| head`, click and rich leave with 1, which would say that a claim failed.
        if isinstance(error.__context__, BrokenPipeError):
            return PIPE_CLOSED
        raise
    except InputError as error:
        status, message = kernel.BAD_INPUT, str(error)
    except OSError as error:
        status, message = kernel.BAD_INPUT, f"{error.filename}: error: {error.strerror}"
    except Exception as error:
        status, message = kernel.FAULT, f"internal fault: {error!r}"
    print(message, file=sys.stderr)
    return status


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # there is a worker for each core already
    # Leave by an exception, so that the workers are stopped too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    status = run()
    gc.freeze()  # or Python spends a tenth of a short run freeing what it is about to leave
    sys.exit(status)
