"""Qiskit's circuits, given as objects and as exported files."""

import math
import random
import subprocess
import sys

import numpy as np
import pytest
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister, qasm2, qasm3, transpile
from qiskit.circuit import Gate, Parameter, ParameterVector, library
from qiskit.circuit.classical import expr, types
from qiskit.quantum_info import Operator, Pauli, Statevector

import qcheck
from prover.qasm.reading import same_up_to_phase, spec_from, unitary, verdict
from qcheck.errors import InputError

STANDARD = {
    name: gate
    for name, gate in library.get_standard_gate_name_mapping().items()
    if isinstance(gate, Gate)
}


def matrix_of(circuit):
    return Operator(circuit).reverse_qargs().data


def read(circuit):
    return spec_from("wellformed(p)", p=circuit).programs["p"]


def alone(gate):
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    return circuit


def random_gate(rng, name):
    gate = STANDARD[name]
    return gate.base_class(*(round(rng.uniform(-7, 7), 3) for _ in gate.params))


def random_circuit(seed, width, names, modifiers=True):
    rng, circuit = random.Random(seed), QuantumCircuit(width)
    for name in names:
        gate = random_gate(rng, name)
        for _ in range(rng.randrange(3) * modifiers):
            choice = rng.randrange(3)
            if choice == 0 and gate.num_qubits < width:
                gate = gate.control(1, ctrl_state=rng.randrange(2), annotated=True)
            elif choice:
                gate = gate.inverse(True) if choice == 1 else gate.power(rng.choice([-2, 3]), True)
        circuit.append(gate, rng.sample(range(width), gate.num_qubits))
    return circuit


def shuffled(seed, width=4):
    names = [name for name, gate in STANDARD.items() if 0 < gate.num_qubits <= width]
    return random.Random(seed).sample(names, len(names))


@pytest.mark.parametrize("name", STANDARD)
def test_each_standard_gate_with_its_phase(name):
    gate = random_gate(random.Random(name), name)
    forms = [gate, gate.control(1, annotated=True), gate.control(2, ctrl_state=1, annotated=False)]
    for form in forms[not gate.num_qubits : 3 if gate.num_qubits else 2]:
        assert np.allclose(unitary(read(alone(form))), matrix_of(alone(form))), form


@pytest.mark.parametrize("seed", range(6))
def test_random_circuits_agree_with_operator(seed):
    circuit = random_circuit(seed, 5, shuffled(seed))
    assert same_up_to_phase(unitary(read(circuit)), matrix_of(circuit))


@pytest.mark.parametrize("export", [qasm2.dumps, qasm3.dumps])
@pytest.mark.parametrize("seed", range(2))
def test_exports_agree_with_operator(export, seed):
    circuit = random_circuit(seed, 4, shuffled(seed), modifiers=False)
    assert same_up_to_phase(unitary(export(circuit)), matrix_of(circuit), 1e-7)


@pytest.mark.parametrize("seed", range(6))
def test_the_kernel_agrees_with_statevector(seed):
    circuit = random_circuit(seed, 4, shuffled(0)[seed::6])
    prepared = random_circuit(seed, 4, ["h", "ry", "sx", "rx"] * 2, False).compose(circuit)
    expected = Statevector(prepared).probabilities([0, 2])[1]
    prepared.add_register(ClassicalRegister(2, "c"))
    prepared.measure([0, 2], [0, 1])
    claim = f'{expected:.12f} - 1e-9 <= prob(p, outcome="c=1") <= {expected:.12f} + 1e-9'
    assert verdict(claim, p={"circuit": prepared, "inputs": []}) == "proved"


@pytest.mark.parametrize("seed", range(6))
def test_transpiled_circuits_are_close_and_changed_ones_are_not(seed):
    circuit = random_circuit(seed, 4, shuffled(1)[seed::6])
    basis = ["rz", "sx", "x", "cx"]
    lowered = transpile(circuit, basis_gates=basis, optimization_level=3, seed_transpiler=seed)
    assert verdict("distance(a, b) <= 1e-6", a=circuit, b=lowered) == "proved"
    turns = [k for k, instruction in enumerate(lowered.data) if instruction.name == "sx"]
    k = random.Random(seed).choice(turns)
    lowered.data[k] = lowered.data[k].replace(operation=library.XGate())
    assert verdict("a == b", a=circuit, b=lowered) == "refuted"
    assert verdict("distance(a, b) <= 1e-6", a=circuit, b=lowered) == "refuted"


def test_a_layout_is_undone():
    circuit = QuantumCircuit(3)
    circuit.h(0)
    circuit.cx([0, 1, 2], [1, 2, 0])
    circuit.t(1)
    line = [[0, 1], [1, 2], [2, 3]]
    routed = transpile(circuit, coupling_map=line, initial_layout=[3, 0, 2], seed_transpiler=1)
    assert verdict("a == b", a=circuit, b={"circuit": routed, "snap_angles": True}) == "proved"


def test_floats_are_kept():
    circuit = alone(library.RZGate(math.pi / 2))
    assert read(circuit)[5] == ("rz", "1.5707963267948966", "q[0]")
    assert verdict("p == S", p=circuit) == "refuted"
    assert verdict("p == S", p={"circuit": circuit, "snap_angles": True}) == "proved"


def test_the_first_qubit_is_leftmost():
    circuit = QuantumCircuit(2)
    circuit.x(0)
    report = qcheck.verify({"programs": {"p": circuit}, "claims": {"c": "p == kron(X, I)"}})
    assert report["c"].verdict == "proved"


def test_parameters():
    v, b, t = ParameterVector("θ", 11), Parameter("e"), Parameter("T")
    circuit = QuantumCircuit(2)
    circuit.u(v[1], 2 * b + 1e-5, b / 3 - v[10], 0)
    circuit.append(circuit.to_gate(), [1, 0])
    circuit.rzz(-(t - 0.1) / 7, 0, 1)
    values = {v[1]: 0.3, v[10]: 1.1, b: -2.0, t: 0.9}
    matrix = unitary(read(circuit), θ_1=0.3, θ_10=1.1, e=-2.0, T_=0.9)
    assert np.allclose(matrix, matrix_of(circuit.assign_parameters(values)))
    turn = alone(library.RZGate(v[0] + b))
    assert verdict("p == Rz(θ_0)*Rz(e)", p=turn) == "proved"
    assert verdict("p == Rz(θ_0)", p=turn) == "refuted"


def test_gates_of_ones_own_keep_their_phase_and_not_their_name():
    a = Parameter("a")
    inner = QuantumCircuit(2, name="cx", global_phase=a / 2)
    inner.ry(a, 0)
    inner.iswap(1, 0)
    circuit = QuantumCircuit(3)
    circuit.append(inner.to_gate().control(1, ctrl_state=0, annotated=True), [2, 0, 1])
    circuit.append(inner.to_gate().control(1, annotated=False), [1, 0, 2])
    expected = QuantumCircuit(3)
    bound = inner.assign_parameters([0.8]).to_gate()
    expected.append(bound.control(1, ctrl_state=0, annotated=True), [2, 0, 1])
    expected.append(bound.control(1, annotated=True), [1, 0, 2])
    assert np.allclose(unitary(read(circuit), a=0.8), matrix_of(expected))


@pytest.mark.parametrize("annotated", [False, True])
def test_parameters_that_are_bound_after_a_gate_is_controlled(annotated):
    a, b = Parameter("a"), Parameter("b")
    inner = QuantumCircuit(1, global_phase=a / 2)
    inner.ry(a, 0)
    inner.rz(b, 0)
    circuit = alone(inner.to_gate().control(1, annotated=annotated))
    for binding in ({}, {a: b, b: a}, {a: 2 * a}, {a: 1.5}, {a: 0.1, b: 2}):
        bound = circuit.assign_parameters(binding)
        expected = matrix_of(bound.assign_parameters({a: 0.3, b: 0.9}, strict=False))
        assert same_up_to_phase(unitary(read(bound), a=0.3, b=0.9), expected)


@pytest.mark.parametrize(
    "gate",
    [
        library.MCXGate(4, ctrl_state=5),
        library.MCPhaseGate(0.3, 3),
        library.MCMTGate(library.HGate(), 2, 2),
        library.CUGate(1, 2, 3, 4, ctrl_state=0),
        library.CUGate(1, 2, 3, 4).control(1, annotated=False),
        library.QFTGate(3),
        library.PermutationGate([2, 0, 1]),
        library.PauliGate("XYZ"),
        library.HGate().power(0.5, annotated=True),
    ],
    ids=lambda gate: gate.name,
)
def test_other_gates(gate):
    assert same_up_to_phase(unitary(read(alone(gate))), matrix_of(alone(gate)))


def test_while_and_if():
    circuit = QuantumCircuit(QuantumRegister(1, "input"), QuantumRegister(1, "coin"))
    circuit.add_register(flag := ClassicalRegister(1, "flag"))
    with circuit.while_loop((flag, 0)):
        circuit.h(1)
        circuit.measure(1, 0)
        with circuit.if_test((flag[0], True)) as otherwise:
            circuit.t(0)
        with otherwise:
            circuit.id(0)
    p = {"circuit": circuit, "inputs": [0], "outputs": circuit.qregs[0]}
    assert verdict("p == T", p=p) == verdict("steps(p) == 2", p=p) == "proved"


def test_for_switch_and_variables():
    """The count goes 3, 0, 1, 2 as it wraps, and the loop breaks at 2."""
    circuit = QuantumCircuit(3, 3)
    count = circuit.add_var("count", expr.lift(3, types.Uint(2)))
    with circuit.for_loop(range(10, 0, -2)):
        circuit.store(count, expr.add(count, 1))
        with circuit.switch(count) as case:
            with case(0, 1):
                circuit.sx(0)
            with case(2):
                circuit.x(2)
            with case(case.DEFAULT):
                circuit.x(1)
        circuit.measure([0, 1, 2][2:], [2])
        with circuit.if_test(expr.logic_and(circuit.clbits[2], expr.less(expr.add(count, 2), 1))):
            circuit.break_loop()
    circuit.measure([0, 1], [0, 1])
    assert verdict('prob(p, input=|000>, outcome="c=5") == 1', p=circuit) == "proved"


def test_a_loop_counter_in_an_angle():
    circuit = QuantumCircuit(1)
    with circuit.for_loop([1, 2, 4]) as k:
        circuit.rx(k / 2, 0)
    assert verdict("p == Rx(7/2)", p=circuit) == "proved"


@pytest.mark.parametrize(
    "gate, words",
    [
        (library.get_standard_gate_name_mapping()["delay"], "timing"),
        (library.UnitaryGate(np.eye(2)), "`unitary`"),
        (library.PauliEvolutionGate(Pauli("X"), 0.1), "`PauliEvolution`"),
        (library.Initialize([0, 1]), "`initialize`"),
        (Gate("x", 1, []), "no definition"),
        (library.RZGate(math.inf), "inf"),
    ],
    ids=lambda case: getattr(case, "name", ""),
)
def test_what_has_no_exact_meaning_is_refused(gate, words):
    with pytest.raises(InputError, match=words):
        read(alone(gate))


def test_qiskit_is_not_imported():
    code = "import sys, qcheck.api, qcheck.syntax.qasm; sys.exit('qiskit' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
