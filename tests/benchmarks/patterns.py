"""Prove graphix's pattern for a random 3-wire circuit equal to the circuit. Target: 5 s at 200."""

import random
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from graphix_circuits import program_of, random_circuit
from qcheck_kernel import limits
from support import result_of, spec_of


def main():
    limits.configure_interpreter()
    for nodes in (200, 2000):
        for depth in range(nodes // 4, nodes):
            circuit, matrix = random_circuit(random.Random(nodes), 3, depth, denominators=(4,))
            if (pattern := circuit.transpile().pattern).n_node >= nodes:
                break
        for form in ("as transpiled", "standardised", "with signals shifted")[
            : 3 if nodes < 999 else 1
        ]:
            if form != "as transpiled":
                (pattern.standardize if form == "standardised" else pattern.shift_signals)()
            claim, programs = f"p == {matrix}", {"p": program_of(pattern)}
            reading = spec_of(claim, programs=programs).seconds
            result = result_of(claim, programs=programs)
            seconds = reading + result.prove_seconds + result.check_seconds
            print(f"pattern, {pattern.n_node} nodes, {form}: {result.verdict} in {seconds:.2f} s")


if __name__ == "__main__":
    main()
