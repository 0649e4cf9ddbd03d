"""`qcheck show`."""

import sys
from dataclasses import replace
from pathlib import Path

import click

from qcheck.commands.options import PATH
from qcheck.syntax.source import located
from qcheck.syntax.spec import parse_argument, parse_start, read_spec
from qcheck_kernel import cli as kernel
from qcheck_kernel.errors import Invalid
from qcheck_kernel.statement import Statement


# An expression may start with a minus sign, and `-theta` must not be read as `-t -h ...`.
@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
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
@click.option("-o", "--output", type=PATH, metavar="FILE.svg", help="Draw it instead.")
def show(
    spec_path: Path,
    expression: str,
    levels: int | None,
    state: str | None,
    start: str | None,
    output: Path | None,
) -> int:
    """Print the exact denotation of a program, or the value of a quantity."""
    from qcheck.derive import denotations
    from qcheck.tactics.prover import Attempt
    from qcheck.worker import UNDECIDED, why_unknown

    if levels is None and (state or start):
        raise click.UsageError("--input and --start go with --trace")
    if output is not None and levels is not None:
        raise click.UsageError("a trace is printed, not drawn: leave out -o or --trace")
    if output is not None and output.suffix.lower() != ".svg":
        raise click.UsageError("drawings are SVG: give -o a name that ends in .svg")
    spec, tree = read_spec(spec_path, claims_needed=False), parse_argument(expression)
    ket, value = state and parse_argument(state), start and parse_start(start)
    tracing = None if levels is None else denotations.Tracing(levels, value or None, ket or None)
    spec.check_names((tree, ket or ()))
    statement = replace(spec.statement((tree, ket or ()), []), claim=tree)
    try:
        Attempt(statement).allowed_point()
        lines = denotations.show(statement, tracing) if output is None else _draw(statement, output)
    except Invalid as error:
        raise located(error, tree) from None
    except UNDECIDED as reason:
        print(f"unknown: {why_unknown(reason)}", file=sys.stderr)
        return kernel.UNKNOWN
    print("\n".join(lines))
    return kernel.ACCEPTED


def _draw(statement: Statement, output: Path) -> list[str]:
    from qcheck import outputs
    from qcheck.draw.canvas import is_svg
    from qcheck.draw.pictures import picture

    outputs.require_replaceable(output, "an SVG file", is_svg)
    outputs.save(output, picture(statement))
    return [kernel.printable(f"wrote {output}")]
