"""The whole `qcheck verify` command, from start to exit."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.measure import Measured, row
from support import ROOT

EXAMPLE = """\
parameters: {theta: angle}
assume: [cos(theta) < 1]
define:
  V3: (I + 2*i*Z)/sqrt(5)
programs:
  rus:
    language: process
    final: [done]
    source: try = [sqrt(5/8)*V3].done + [sqrt(3/8)*I].try
claims:
  implements-v3: rus == V3
  cost: steps(rus) == 8/5
  not-identity: {claim: rus == I, expect: refuted}
"""


def python(*arguments):
    """CPU seconds of the process and its workers, and the peak memory of the largest."""
    began = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    answer = (
        f"status {os.waitstatus_to_exitcode(status)} in {time.perf_counter() - began:.2f} s, CPU"
    )
    return Measured(answer, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def best(*arguments):
    return min((python(*arguments) for _ in range(5)), key=lambda run: run.seconds)


def main():
    with tempfile.TemporaryDirectory() as out:
        Path(out, "example.yaml").write_text(EXAMPLE)
        ours = best("-m", "qcheck", "verify", Path(out, "example.yaml"), "--out", out)
        row("three claims on one loop", ours, **{"import sympy": best("-c", "import sympy")})
        for spec in sorted((ROOT / "specs").glob("*.yaml")):
            row(f"specs/{spec.name}", python("-m", "qcheck", "verify", spec, "--out", out))
