"""Run `qcheck` in this process, as a user would at a shell."""

import contextlib
import io
import json
from pathlib import Path
from typing import NamedTuple

from qcheck import cli

# Each round ends with probability 1/2, so it takes 2 steps on average.
COIN = """\
define:
  Flip: X
  Again: Flip/sqrt(2)
programs:
  coin:
    language: process
    final: [f]
    source: q = [I/sqrt(2)].f + [Again].q
claims:
  cost: steps(coin) == 2
  idle: {claim: coin == I, expect: refuted}
  sum: 1 + 1 == 2
"""
PAST_A_LIMIT = "1e999999999 == 1"


class Run(NamedTuple):
    status: int
    out: str
    err: str

    def verdicts(self):
        return {result["claim"]: result["verdict"] for result in json.loads(self.out)["results"]}


def qcheck(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = cli.run([str(argument) for argument in arguments])
    return Run(status, out.getvalue(), err.getvalue())


def write(path, content):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_bytes(content if isinstance(content, bytes) else content.encode())


def verify(spec, *flags):
    """Of this text, saved as s.yaml."""
    write("s.yaml", spec)
    return qcheck("verify", "s.yaml", *flags)


def claims(*texts):
    """A spec whose claims are called c0, c1, and so on."""
    return "claims:\n" + "".join(f"  c{k}: {text}\n" for k, text in enumerate(texts))


def files(folder="certificates"):
    found = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}
