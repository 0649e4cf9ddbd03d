"""`qcheck check`."""

from functools import partial
from pathlib import Path

import click

from qcheck.commands.options import PATH
from qcheck.syntax.spec import Claim, Spec, read_spec
from qcheck_kernel import cli as kernel
from qcheck_kernel.documents import yaml_files
from qcheck_kernel.errors import Rejected
from qcheck_kernel.statement import Statement


@click.command()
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
