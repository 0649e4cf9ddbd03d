"""`qcheck equiv`."""

from pathlib import Path

import click

from qcheck.commands.options import PATH, out_option, timeout_option
from qcheck_kernel.cli import printable

WIRES = {
    "inputs": "The qubits that are inputs, in order; the others start in |0>.",
    "outputs": "The qubits and bits that are compared, in order; the others are discarded.",
}


@click.command()
@click.argument("first", type=PATH, metavar="A.qasm")
@click.argument("second", type=PATH, metavar="B.qasm")
@click.option("--within", metavar="BOUND", help="Claim only a diamond distance of at most this.")
@click.option("--snap-angles", is_flag=True, help="Read a decimal within 1e-12 of kπ/n as that.")
@click.option("--inputs", metavar="LIST", help=WIRES["inputs"])
@click.option("--outputs", metavar="LIST", help=WIRES["outputs"])
@click.option("--inputs-a", metavar="LIST", help="As --inputs, for A only.")
@click.option("--outputs-a", metavar="LIST", help="As --outputs, for A only.")
@click.option("--inputs-b", metavar="LIST", help="As --inputs, for B only.")
@click.option("--outputs-b", metavar="LIST", help="As --outputs, for B only.")
@out_option
@timeout_option
@click.option("--json", "as_json", is_flag=True, help="Print only JSON to standard output.")
def equiv(
    first: Path,
    second: Path,
    within: str | None,
    snap_angles: bool,
    out: Path,
    timeout: float,
    as_json: bool,
    **wires: str | None,
) -> int:
    """Decide whether two OpenQASM files do the same, up to global phase.

    A LIST names registers, wires or slices: 'q[2], q[0:1], c'. It may be empty.
    """
    from qcheck import runner
    from qcheck.errors import InputError
    from qcheck.pool import Workers
    from qcheck.report import machine
    from qcheck.report.terminal import Terminal
    from qcheck.syntax.equivalence import CLAIM, Side, equivalence

    def side(path: Path, letter: str) -> Side:
        options = {"snap_angles": ("--snap-angles", str(snap_angles))}
        for key in WIRES:
            for name in (key, f"{key}_{letter}"):
                if (given := wires[name]) is not None:
                    options[key] = "--" + name.replace("_", "-"), given
        return Side(path, options)

    terminal = Terminal(quiet=as_json)
    try:
        spec, heading = equivalence(side(first, "a"), side(second, "b"), within)
    except InputError as error:
        if as_json:
            print(machine.as_json([], [error]))
        raise
    for note in spec.notes:
        terminal.error(note)
    with terminal.progress([spec.claims[0].name]) as waiting:
        (result,) = runner.verify([(spec, spec.claims[0])], out, Workers(1, timeout), waiting)
    if result.error is not None and result.error.place.path == CLAIM:
        result.error.hint = "choose the wires to compare with --inputs and --outputs; see --help"
        result.detail = str(result.error)
    if as_json:
        print(machine.as_json([result], []))
    if result.verdict in ("error", "fault"):
        terminal.error(result.detail)
    else:
        lines = [f"{result.verdict}: {heading[0]}", *(f"  {line}" for line in heading[1:])]
        lines += [f"  {line}" for line in result.detail.splitlines()]
        lines += [f"certificate: {result.certificate}"] if result.certificate else []
        for line in lines:
            terminal.out.print(printable(line), markup=False, highlight=False, emoji=False)
    return result.status
