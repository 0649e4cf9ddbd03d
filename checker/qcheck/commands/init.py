"""`qcheck init`."""

from importlib.resources import files
from pathlib import Path

import click

from qcheck.commands.options import PATH
from qcheck.errors import InputError, Place
from qcheck_kernel.cli import ACCEPTED, printable
from qcheck_kernel.languages import LANGUAGES


@click.command()
@click.argument("path", type=PATH, default="spec.yaml", metavar="[FILE]")
@click.option(
    "--language",
    type=click.Choice(list(LANGUAGES), case_sensitive=False),
    default="process",
    show_default=True,
)
def init(path: Path, language: str) -> int:
    """Write a short starter spec, by default to spec.yaml."""
    if str(path).lower() in LANGUAGES:
        raise click.UsageError(f"FILE names the new spec; did you mean --language {path}?")
    starter = (files("qcheck") / "starters" / f"{language}.yaml").read_bytes()
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("xb") as stream:
            stream.write(starter)
    except FileExistsError:
        raise InputError(Place(str(path)), "this file exists", "choose another name") from None
    print(printable(f"wrote {path}; now run: qcheck verify {path}"))
    return ACCEPTED
