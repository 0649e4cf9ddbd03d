"""`qcheck verify`."""

from pathlib import Path

import click

from qcheck.commands.options import PATH, jobs_option, out_option, timeout_option
from qcheck.errors import did_you_mean
from qcheck_kernel import cli as kernel


@click.command()
@click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH...")
@out_option
@click.option(
    "--claim", "names", multiple=True, metavar="NAME", help="Only this claim; may be repeated."
)
@jobs_option
@timeout_option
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
    from qcheck.pool import Workers
    from qcheck.report import machine
    from qcheck.report.terminal import Terminal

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
    with terminal.progress([claim.name for _, claim in work]) as waiting:
        for result in runner.verify(work, out, Workers(jobs, timeout), waiting):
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
