"""`qcheck audit`."""

from pathlib import Path

import click

from qcheck.commands.options import PATH, jobs_option, out_option, timeout_option
from qcheck_kernel import cli as kernel


@click.command()
@click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH...")
@click.option(
    "-o", "--output", required=True, type=PATH, metavar="FILE", help="The report: .html or .md."
)
@out_option
@jobs_option
@timeout_option
def audit(
    paths: tuple[Path, ...], output: Path, out: Path, jobs: int | None, timeout: float
) -> int:
    """Verify the specs, and write a report for a reviewer."""
    if output.suffix.lower() not in (".html", ".md"):
        raise click.UsageError("give -o a name that ends in .html or .md")
    from qcheck import runner
    from qcheck.audit import pages, programs
    from qcheck.pool import Workers
    from qcheck.report.terminal import Terminal

    pages.require_replaceable(output)
    terminal, workers = Terminal(quiet=False), Workers(jobs, timeout)
    specs, errors = runner.read_specs(list(paths))
    for message in [*map(str, errors), *(note for spec in specs for note in spec.notes)]:
        terminal.error(message)
    if not specs:  # an earlier report is worth more than an empty one
        terminal.error("error: there is no spec to audit, so no report is written")
        return kernel.BAD_INPUT
    work = [(spec, claim) for spec in specs for claim in spec.claims]
    results = []
    with terminal.progress([claim.name for _, claim in work]) as waiting:
        for result in runner.verify(work, out, workers, waiting):
            if result.status != kernel.ACCEPTED:
                terminal.result(result)
            results.append(result)
    terminal.summary(results)
    entries = [pages.spec_entry(k, spec, results) for k, spec in enumerate(specs, 1)]
    shown = [program for entry in entries for program in entry.programs.values()]
    with terminal.progress([f"{k} of {p.name}" for p in shown for k in programs.MAKERS]) as waiting:
        programs.illustrate(shown, workers, waiting)
    pages.write_report(output, entries, errors)
    print(kernel.printable(f"wrote {output}"))
    return kernel.worst([*(r.status for r in results), *(kernel.BAD_INPUT for _ in errors)])
