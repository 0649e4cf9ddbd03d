"""What several commands share."""

import math
from pathlib import Path

import click

PATH = click.Path(path_type=Path)


def _seconds(context: click.Context, option: click.Parameter, value: float) -> float:
    if math.isnan(value):
        raise click.UsageError("--timeout takes a number of seconds")
    return value


jobs_option = click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Claims at once; by default, one for each core.",
)
timeout_option = click.option(
    "--timeout",
    type=click.FloatRange(min=0, min_open=True),
    callback=_seconds,
    default=60,
    metavar="SECONDS",
    show_default=True,
    help="For each claim.",
)
out_option = click.option(
    "--out",
    type=PATH,
    default="certificates",
    metavar="DIR",
    show_default=True,
    help="Where certificates go.",
)
