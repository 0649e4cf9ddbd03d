"""Time the whole `qcheck verify` command on each spec of the library, with its peak memory."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def main():
    for spec in sorted((Path(__file__).parents[2] / "specs").glob("*.yaml")):
        with tempfile.TemporaryDirectory() as out:
            began = time.perf_counter()
            command = [sys.executable, "-m", "qcheck", "verify", str(spec), "--out", out]
            child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
            _, status, usage = os.wait4(child.pid, 0)
            seconds, megabytes = time.perf_counter() - began, usage.ru_maxrss / 1024
            print(
                f"{spec.name}: status {status}, {seconds:.1f} s, largest process {megabytes:.0f} MB"
            )


if __name__ == "__main__":
    main()
