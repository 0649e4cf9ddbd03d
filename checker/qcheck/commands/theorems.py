"""`qcheck theorems`."""

import shlex
from pathlib import Path

import click

from qcheck.commands.options import jobs_option, timeout_option
from qcheck.errors import did_you_mean
from qcheck_kernel import cli as kernel

NO_GENERATOR = {
    "strategy": "the theorems on strategies are about those of terms: use --language lambda",
    "qasm": "no paper has a theorem on OpenQASM; for loops of gates, use --language process",
}


@click.command()
@click.option("--seed", type=int, default=0, show_default=True, help="Fixes the programs.")
@click.option(
    "--count",
    type=click.IntRange(min=1),
    default=20,
    metavar="N",
    show_default=True,
    help="Instances in each row.",
)
@click.option(
    "--language",
    "languages",
    multiple=True,
    metavar="NAME",
    help="Only process, pattern, mcdata, vantonder or lambda; may be repeated.",
)
@click.option(
    "--out",
    type=click.Path(path_type=Path, file_okay=False),
    default="failures",
    metavar="DIR",
    show_default=True,
    help="Where the specs go that replay what was not certified.",
)
@jobs_option
@timeout_option
def theorems(
    seed: int, count: int, languages: tuple[str, ...], out: Path, jobs: int | None, timeout: float
) -> int:
    """Certify instances of the papers' theorems on random programs.

    Here --jobs and --timeout count instances, each of which has a few claims.
    """
    from qcheck.pool import Workers
    from qcheck.report.terminal import Terminal
    from qcheck.theorems import table, trials

    known = [row.language for row in trials.rows()]
    for name in (name for name in languages if name not in known):
        hint = NO_GENERATOR.get(name) or did_you_mean(name, known)
        raise click.UsageError(f"there are no random programs in `{name}`; {hint}")
    rows, workers = trials.rows(languages), Workers(jobs, timeout)
    names = [row.theorem.title for row in rows for _ in range(count)]
    with Terminal(quiet=True).progress(names) as waiting:
        trials.fill(rows, seed, count, workers, waiting)
    click.echo("\n".join(table.lines(rows, seed)))
    statuses = [kernel.ACCEPTED]
    for row in rows:
        if row.having("failed"):
            trial, status = trials.shrink(row, workers), kernel.REJECTED
        elif row.having("unknown"):
            trial, status = row.having("unknown")[0], kernel.UNKNOWN
        else:
            continue
        statuses.append(status)
        title = f"{row.authors}, {row.theorem.title} ({row.language})"
        click.echo(f"\n{trial.status}: {title}")
        for line in trial.detail.splitlines():
            click.echo(f"  {kernel.printable(line)}")
        if trial.spec:
            path = out / f"{row.theorem.name}-{row.language}-seed-{seed}.yaml"
            out.mkdir(parents=True, exist_ok=True)
            path.write_text(f"title: {title}, from seed {seed}\n{trial.spec}", encoding="utf-8")
            click.echo(f"  replay: qcheck verify {kernel.printable(shlex.quote(str(path)))}")
    return kernel.worst(statuses)
