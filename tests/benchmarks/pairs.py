"""Pairs of equal circuits, made with Qiskit and PyZX, as OpenQASM 2."""

import random
import warnings

import pyzx
from qiskit import QuantumCircuit, qasm2, transpile
from qiskit.circuit.library import CDKMRippleCarryAdder
from qiskit.quantum_info import Clifford
from qiskit.synthesis import synth_clifford_greedy, synth_mcx_n_dirty_i15

HEADER = 'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[{}];\n'
CLIFFORD_T = ["h", "x", "z", "s", "sdg", "t", "tdg", "cx"]


def text(circuit):
    flat = QuantumCircuit(circuit.num_qubits)
    flat.compose(circuit, inplace=True)
    return qasm2.dumps(flat) + "\n"


def lowered(circuit, basis, level=1):
    return transpile(
        circuit,
        basis_gates=basis,
        optimization_level=level,
        seed_transpiler=1,
        qubits_initially_zero=False,
    )


def optimised(source):
    """PyZX's usual pipeline."""
    graph = pyzx.Circuit.from_qasm(source).to_graph()
    pyzx.full_reduce(graph)
    return pyzx.basic_optimization(pyzx.extract_circuit(graph).to_basic_gates()).to_qasm()


def adder(qubits, optimiser):
    with warnings.catch_warnings(action="ignore"):
        circuit = lowered(CDKMRippleCarryAdder(qubits // 2 - 1), ["ccx", "cx", "x"], 0)
    basic = text(lowered(circuit, CLIFFORD_T))
    return text(circuit), optimised(basic) if optimiser == "PyZX" else basic


def controlled_x(controls):
    """Barenco's ladder of Toffoli gates over borrowed qubits, and Qiskit's, with fewer T gates."""
    width, ladder = 2 * controls - 1, QuantumCircuit(2 * controls - 1)
    spare = [*range(controls + 1, width), controls]
    rungs = [(k + 2, spare[k], spare[k + 1]) for k in range(controls - 2)]
    for down in (rungs, rungs[:-1]):
        for gate in [*reversed(down), (0, 1, spare[0]), *down]:
            ladder.ccx(*gate)
    return text(ladder), text(lowered(synth_mcx_n_dirty_i15(controls), CLIFFORD_T))


def fourier(qubits):
    """In controlled phases, and in CX and Rz in another order. Qiskit would round the angles."""
    first, second = [HEADER.format(qubits)], [HEADER.format(qubits)]
    for a in range(qubits):
        first += [
            f"h q[{a}];",
            *(f"cu1(pi/{2 ** (b - a)}) q[{b}],q[{a}];" for b in range(a + 1, qubits)),
        ]
        for b in range(a):
            half, cx = f"pi/{2 ** (a - b + 1)}", f"cx q[{a}],q[{b}];"
            second += [f"rz({half}) q[{a}];", cx, f"rz(-{half}) q[{b}];", cx, f"rz({half}) q[{b}];"]
        second.append(f"h q[{a}];")
    return "\n".join(first) + "\n", "\n".join(second) + "\n"


def random_circuit(qubits, gates, names):
    rng, circuit = random.Random(qubits), QuantumCircuit(qubits)
    for name in rng.choices(names, k=gates):
        getattr(circuit, name)(*rng.sample(range(qubits), 1 + (name[0] == "c")))
    return circuit


def clifford(qubits, gates):
    circuit = random_circuit(qubits, gates, ["h", "s", "x", "cx", "cx", "cz"])
    return text(circuit), text(synth_clifford_greedy(Clifford(circuit)))


def clifford_t(qubits, gates):
    source = text(random_circuit(qubits, gates, ["h", "h", "s", "t", "t", "cx", "cx", "cx"]))
    return source, optimised(source)


def changed(source):
    """With the CX nearest the middle turned round. That always changes the unitary."""
    lines = source.splitlines()
    k = min(
        (k for k, line in enumerate(lines) if line.startswith("cx ")),
        key=lambda k: abs(2 * k - len(lines)),
    )
    lines[k] = "cx {1},{0};".format(*lines[k][3:-1].split(","))
    return "\n".join(lines) + "\n"


PAIRS = {
    "adder, 40 qubits, against PyZX's form": lambda: adder(40, "PyZX"),
    "adder, 100 qubits, against Qiskit's form": lambda: adder(100, "Qiskit"),
    "X with 10 controls": lambda: controlled_x(10),
    "X with 30 controls": lambda: controlled_x(30),
    "QFT, 20 qubits": lambda: fourier(20),
    "QFT, 40 qubits": lambda: fourier(40),
    "Clifford, 30 qubits, 2,000 gates": lambda: clifford(30, 2000),
    "Clifford, 100 qubits, 10,000 gates": lambda: clifford(100, 10000),
    "Clifford+T, 20 qubits, 600 gates": lambda: clifford_t(20, 600),
    "Clifford+T, 60 qubits, 2,000 gates": lambda: clifford_t(60, 2000),
}
