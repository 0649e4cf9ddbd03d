"""graphix's pattern for a circuit equals that circuit, beside graphix's run of one branch."""

import random

import numpy as np
from graphix import Circuit

from benchmarks.measure import measured, qcheck, row
from graphix_circuits import program_of


def case(width, nodes):
    """The first pattern of at least so many nodes, and its circuit. Angles are multiples of π/4."""
    rng, circuit = random.Random(nodes), Circuit(width)
    lines, count = [f'OPENQASM 3; include "stdgates.inc"; qubit[{width}] q;'], width
    while count < nodes:
        name, (a, b), k = (
            rng.choice(["h", "rx", "rz", "cx"]),
            rng.sample(range(width), 2),
            rng.randint(1, 7),
        )
        if name == "cx":
            circuit.cnot(a, b)
        else:
            getattr(circuit, name)(a, *[k / 4] * (name != "h"))
        lines.append(
            {"h": f"h q[{a}];", "cx": f"cx q[{a}], q[{b}];"}.get(name, f"{name}({k}*pi/4) q[{a}];")
        )
        count += 1 if name == "h" else 2
    return circuit.transpile().pattern, "\n".join(lines)


def one_branch(pattern):
    pattern.simulate(rng=np.random.default_rng(0))
    return "ran"


def main():
    one_branch(case(3, 20)[0])
    for width, nodes in ((3, 200), (5, 500), (5, 5000), (5, 50000)):
        pattern, source = case(width, nodes)
        programs = {"p": program_of(pattern), "c": {"language": "qasm", "source": source}}
        ours = measured(qcheck, "p == c", {"programs": programs}, limit=300)
        peer = measured(one_branch, pattern, limit=300)
        row(f"pattern of {pattern.n_node} nodes on {width} wires", ours, graphix=peer)
