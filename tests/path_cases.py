"""Seeded small circuits as statements' trees, and what they do according to numpy."""

import itertools
from math import pi

import numpy as np

from qcheck_kernel.paths.expressions import circuit_of
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import parse
from qcheck_kernel.verdicts import assuming
from qcheck_kernel.witnesses import Witnesses

X, Y, Z = np.array([[0, 1], [1, 0]]), np.array([[0, -1j], [1j, 0]]), np.diag([1, -1])
FIXED = {
    "x": X,
    "y": Y,
    "z": Z,
    "h": (X + Z) / np.sqrt(2),
    "s": np.diag([1, 1j]),
    "sdg": np.diag([1, -1j]),
    "t": np.diag([1, np.exp(0.25j * pi)]),
    "tdg": np.diag([1, np.exp(-0.25j * pi)]),
    "sx": np.array([[1 + 1j, 1 - 1j], [1 - 1j, 1 + 1j]]) / 2,
    "swap": np.eye(4)[[0, 2, 1, 3]],
}
ANGLES = {"0.3": 0.3, "-0.3": -0.3, ("/", "pi", "3"): pi / 3, ("/", "pi", "8"): pi / 8}
CLIFFORD = ["h", "h", "s", "sdg", "x", "y", "z", "sx", "cx", "cx", "cz", "cy", "swap"]
GATE_SETS = {
    "clifford": CLIFFORD,
    "clifford+t": [*CLIFFORD, "t", "t", "tdg"],
    "toffoli": ["x", "cx", "ccx", "ccx", "ccz", "h", "cswap", "cccx"],
    "angles": [*CLIFFORD, "t", "rz", "rx", "cp", "ch", "cry"],
}
# Other ways to write a gate on the qubits a, b, c, up to a phase.
TOFFOLI = "h c, cx b c, tdg c, cx a c, t c, cx b c, tdg c, cx a c, t b, t c, h c, cx a b, t a"
REWRITES = {
    "x": "h a, z a, h a",
    "z": "s a, s a",
    "h": "s a, sx a, s a",
    "t": "x a, tdg a, x a",
    "cx": "h a, h b, cx b a, h a, h b",
    "cz": "s a, s b, cx a b, sdg b, cx a b",
    "swap": "cx b a, cx a b, cx b a",
    "ccx": f"{TOFFOLI}, tdg b, cx a b",
    "ccz": "h a, ccx b c a, h a",
}
KETS = {"0": [1, 0], "1": [0, 1], "+": [1, 1], "-": [1, -1], "i": [1, 1j], "e": np.eye(2)}


def random_gate(rng, names, qubits):
    while True:
        name = rng.choice(names)
        base = name.lstrip("c")
        width = len(name) - len(base) + 1 + (base == "swap")
        if width <= len(qubits):
            angles = [] if base in FIXED else [rng.choice(list(ANGLES))]
            return (name, *angles, *rng.sample(qubits, width))


def rewritten(rng, gates):
    result = []
    for gate in gates:
        if gate[0] in REWRITES and rng.random() < 0.6:
            at = dict(zip("abc", gate[1:], strict=False))
            words = (word.split() for word in REWRITES[gate[0]].split(", "))
            result += [(name, *map(at.get, operands)) for name, *operands in words]
        else:
            result.append(gate)
    return result


def random_pair(rng, kind, dynamic):
    """Two programs with the same ends. About half of the pairs are equal."""
    qubits, names = [f"q{k}" for k in range(rng.randint(1, 4))], GATE_SETS[kind]
    body = [random_gate(rng, names, qubits) for _ in range(rng.randint(0, 12))]
    inputs, outputs = rng.sample(qubits, len(qubits)), rng.sample(qubits, len(qubits))
    if dynamic:
        tests = ["c0", ("^", "c0", "c1"), ("==", ("bits", "c0", "c1"), "2")]
        for _ in range(rng.randint(0, 4)):
            branches = [(random_gate(rng, ["x", "z", "cx"][: 2 + (kind != "clifford")], qubits),)]
            more = [
                ("measure", rng.choice(qubits), rng.choice(["c0", "c1"])),
                ("if", rng.choice(tests[: 2 + (kind != "clifford")]), *branches, ()),
                ("if", "c1", (), *branches),
                ("reset", rng.choice(qubits)),
                ("set", "c1", ("^", "c0", "c1")),
            ]
            body.insert(rng.randint(0, len(body)), rng.choices(more, [4, 2, 1, 1, 1])[0])
        inputs, outputs = (ends[: rng.randint(0, 4)] for ends in (inputs, outputs))
        outputs += ["c0", "c1"][: rng.randint(0, 2)]
    other = rewritten(rng, body)
    if rng.random() < 0.6:
        place = rng.randint(0, len(other))
        other[place : place + rng.randint(0, 1)] = [random_gate(rng, names, qubits)]
    head = (
        ("qubits", *qubits),
        ("variables", "c0", "c1"),
        ("inputs", *inputs),
        ("outputs", *outputs),
    )
    return ("qasm", *head, *body), ("qasm", *head, *other)


def _matrix(name, angle):
    if name[0] == "c":
        inner = _matrix(name[1:], angle)
        return np.kron(np.diag([1, 0]), np.eye(len(inner))) + np.kron(np.diag([0, 1]), inner)
    if name in FIXED:
        return FIXED[name]
    if name == "p":
        return np.diag([1, np.exp(1j * angle)])
    return np.cos(angle / 2) * np.eye(2) - 1j * np.sin(angle / 2) * FIXED[name[1]]


def _value(tree, bits):
    if isinstance(tree, str):
        return int(tree) if tree.isdigit() else bits[tree]
    a, b = (_value(part, bits) for part in tree[1:])
    return {"^": a ^ b, "==": a == b, "bits": a + 2 * b}[tree[0]]


def _run(statements, branches, qubits):
    def apply(state, matrix, operands):
        axes = [qubits.index(q) for q in operands]
        front = np.moveaxis(state, axes, range(len(axes)))
        moved = (matrix @ front.reshape(len(matrix), -1)).reshape(front.shape)
        return np.moveaxis(moved, range(len(axes)), axes)

    for name, *rest in statements:
        after = []
        for bits, state in branches:
            if name == "if":
                after += _run(rest[1 if _value(rest[0], bits) else 2], [(bits, state)], qubits)
            elif name == "set":
                after.append((bits | {rest[0]: _value(rest[1], bits)}, state))
            elif name in ("measure", "reset"):
                for k in (0, 1):
                    jump = np.outer(np.eye(2)[k * (name == "measure")], np.eye(2)[k])
                    after.append((bits | dict.fromkeys(rest[1:], k), apply(state, jump, rest[:1])))
            else:
                matrix = _matrix(name, ANGLES.get(rest[0]))
                after.append((bits, apply(state, matrix, [q for q in rest if q in qubits])))
        branches = after
    return branches


def output(program, given):
    """A density matrix for each result, over the outputs and any references."""
    qubits, inputs, outputs = (list(program[k][1:]) for k in (1, 3, 4))
    symbols = dict(zip(inputs, given, strict=True))
    state = np.ones((1, 1))
    for q in qubits:
        factor = np.reshape(KETS[symbols.get(q, "0")], (2, -1))
        state = np.kron(state, factor / np.linalg.norm(factor))
    start = [({"c0": 0, "c1": 0}, state.reshape([2] * len(qubits) + [-1]))]
    kept = [qubits.index(q) for q in outputs if q in qubits] + [len(qubits)]
    results = [name for name in outputs if name not in qubits]
    found = dict.fromkeys(itertools.product((0, 1), repeat=len(results)), 0)
    for bits, ket in _run(program[5:], start, qubits):
        ket = np.moveaxis(ket, kept, range(len(kept)))
        ket = ket.reshape(np.prod(ket.shape[: len(kept)]), -1)
        found[tuple(int(bits[name]) for name in results)] += ket @ ket.conj().T
    return found


def overlap(p, q, given):
    a, b = output(p, given), output(q, given)
    return sum(np.sum(np.conj(a[result]) * b[result]).real for result in a)


def equal(p, q):
    a, b = (output(side, "e" * (len(p[3]) - 1)) for side in (p, q))
    return all(np.allclose(a[result], b[result], atol=1e-9) for result in a)


def statement_of(p, q, claim="(== p q)"):
    return Statement(parse(claim), {}, [], {}, {"p": p, "q": q})


def circuits_of(p, q):
    scope = assuming(statement_of(p, q), Facts(Witnesses({})))
    return circuit_of("p", scope), circuit_of("q", scope)
