"""The `qcheck` command."""

import math
import os
import signal
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

import click

from qcheck import __version__
from qcheck.errors import InputError, did_you_mean
from qcheck.syntax.source import located
from qcheck.syntax.spec import Claim, Spec, parse_argument, parse_start, read_spec
from qcheck_kernel import cli as kernel
from qcheck_kernel.documents import yaml_files
from qcheck_kernel.errors import Invalid, Rejected
from qcheck_kernel.statement import Statement

PATH = click.Path(path_type=Path)
INTERRUPTED, PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE
EPILOG = """Exit status: 0 all as expected; 1 a verdict against its `expect`, or a certificate
rejected; 2 bad input; 3 something unknown; 4 an internal fault."""


@click.group(epilog=EPILOG, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="qcheck")
def commands() -> None:
    """Prove or refute claims about quantum programs, with certificates."""


@commands.command()
@click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH...")
@click.option(
    "--out",
    type=PATH,
    default="certificates",
    metavar="DIR",
    show_default=True,
    help="Where certificates go.",
)
@click.option(
    "--claim", "names", multiple=True, metavar="NAME", help="Only this claim; may be repeated."
)
@click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Claims at once; by default, one for each core.",
)
@click.option(
    "--timeout",
    type=click.FloatRange(min=0, min_open=True),
    default=60,
    metavar="SECONDS",
    show_default=True,
    help="For each claim.",
)
@click.option("--json", "as_json", is_flag=True, help="Print only JSON to standard output.")
@click.option(
    "--junit",
    type=click.Path(path_type=Path, dir_okay=False),
    metavar="FILE",
    help="Also write a JUnit report.",
)
def verify(
    paths: tuple[Path, ...],
    out: Path,
    names: tuple[str, ...],
    jobs: int | None,
    timeout: float,
    as_json: bool,
    junit: Path | None,
) -> int:
    """Decide every claim of the specs, which are files or folders."""
    from qcheck import runner
    from qcheck.report import machine
    from qcheck.report.terminal import Terminal

    if math.isnan(timeout):
        raise click.UsageError("--timeout takes a number of seconds")
    # In `--junit a.yaml b.yaml` the report's name was forgotten, and a.yaml must survive.
    if junit is not None and junit.is_file() and junit.read_bytes().strip()[:1] not in b"<":
        raise click.UsageError(f"--junit would overwrite {junit}, which is not a report")
    terminal = Terminal(quiet=as_json)
    specs, errors = runner.read_specs(list(paths))
    for error in errors:
        terminal.error(str(error))
    for note in (note for spec in specs for note in spec.notes):
        terminal.error(note)
    known = [claim.name for spec in specs for claim in spec.claims]
    for name in (name for name in names if name not in known and not errors):
        raise click.UsageError(f"no claim is called `{name}`; {did_you_mean(name, known)}")
    if not specs and not errors:
        terminal.error("error: there is no spec to verify\nhint: a spec's name ends in .yaml")
    work = [(s, claim) for s in specs for claim in s.claims if not names or claim.name in names]
    results = []
    with terminal.progress(len(work)) as waiting:
        for result in runner.verify(work, out, jobs or _cores(), timeout, waiting):
            terminal.result(result)
            results.append(result)
    for spec in specs:
        if not names and all(r.verdict != "error" for r in results if r.spec == str(spec.path)):
            runner.remove_orphans(spec, out)
    if results:
        terminal.summary(results)
    if as_json:
        print(machine.as_json(results, errors))
    if junit is not None:
        junit.parent.mkdir(parents=True, exist_ok=True)
        junit.write_text(machine.as_junit(results, errors), encoding="utf-8")
    return kernel.worst([*(r.status for r in results), *(kernel.BAD_INPUT for _ in errors)])


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


@commands.command()
@click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH...")
@click.option(
    "--spec", "spec_path", type=PATH, help="They must be of this spec, one for each claim."
)
def check(paths: tuple[Path, ...], spec_path: Path | None) -> int:
    """Check certificates with the kernel."""
    if spec_path is None:
        return kernel.summarise([kernel.report(path) for path in yaml_files(paths)])
    spec = read_spec(spec_path)
    own = [path / spec_path.stem if (path / spec_path.stem).is_dir() else path for path in paths]
    files, claims = yaml_files(own), {str(claim.name): claim for claim in spec.claims}
    statuses = []
    for path in files:
        statuses.append(kernel.report(path, partial(_belongs, spec, claims.pop(path.stem, None))))
    for name in claims if files else ():
        print(f"{spec_path}: the claim `{name}` has no certificate")
        statuses.append(kernel.REJECTED)
    return kernel.summarise(statuses)


def _belongs(spec: Spec, claim: Claim | None, statement: Statement, verdict: str) -> None:
    if claim is None:
        raise Rejected("stray", "no claim has this name, or it has a certificate already")
    if statement != spec.statement(claim.tree, claim.assume):
        raise Rejected("stale", "its statement is not the claim as the spec reads now")
    if verdict != claim.expect:
        raise Rejected("unexpected", f"the claim is {verdict}, but the spec expects {claim.expect}")


# An expression may start with a minus sign, and `-theta` must not be read as `-t -h ...`.
@commands.command(
    context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]}
)
@click.argument("spec_path", type=PATH, metavar="SPEC")
@click.argument("expression", metavar="EXPR")
@click.option(
    "--trace",
    "levels",
    type=click.IntRange(min=0),
    metavar="N",
    help="Print the first N levels of the reduction tree instead.",
)
@click.option(
    "--input", "state", metavar="KET", help="The quantum input of a trace; by default all zeros."
)
@click.option(
    "--start", metavar="VALUE", help="The classical input of a trace; by default the first."
)
def show(
    spec_path: Path, expression: str, levels: int | None, state: str | None, start: str | None
) -> int:
    """Print the exact denotation of a program, or the value of a quantity."""
    from qcheck.derive import denotations
    from qcheck.tactics.prover import Attempt
    from qcheck.worker import UNDECIDED, why_unknown

    if levels is None and (state or start):
        raise click.UsageError("--input and --start go with --trace")
    spec, tree = read_spec(spec_path), parse_argument(expression)
    ket, value = state and parse_argument(state), start and parse_start(start)
    tracing = None if levels is None else denotations.Tracing(levels, value or None, ket or None)
    spec.check_names((tree, ket or ()))
    statement = replace(spec.statement((tree, ket or ()), []), claim=tree)
    try:
        Attempt(statement).allowed_point()
        lines = denotations.show(statement, tracing)
    except Invalid as error:
        raise located(error, tree) from None
    except UNDECIDED as reason:
        print(f"unknown: {why_unknown(reason)}", file=sys.stderr)
        return kernel.UNKNOWN
    print("\n".join(lines))
    return kernel.ACCEPTED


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
    # Leave by an exception, so that the workers are stopped too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.exit(run())
