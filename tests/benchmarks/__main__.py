"""`make bench`, or `make bench ROWS=circuits`. Each group of rows has a process of its own."""

import subprocess
import sys
from importlib import import_module

GROUPS = ["circuits", "patterns", "loops", "command", "size"]

if len(sys.argv) == 2:
    from benchmarks.measure import warm_up
    from qcheck_kernel import limits

    limits.configure_interpreter()
    if sys.argv[1] != "command":  # a child's peak memory starts from its parent's
        warm_up()
    import_module(f"benchmarks.{sys.argv[1]}").main()
else:
    for group in sys.argv[1:] or GROUPS:
        subprocess.run([sys.executable, "-m", "benchmarks", group], check=True)
