"""Each gate under each modifier, as a circuit and as a graph, against OpenQASM's matrices."""

import numpy as np
import pytest

from circuit_matrices import operator_of
from path_cases import FIXED, X, Y, Z, circuits_of, statement_of
from path_schedules import qasm
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel.circuits.gates import ARITIES
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import parse
from qcheck_kernel.verdicts import assuming
from qcheck_kernel.witnesses import Witnesses

THETA, PHI, LAMBDA = ANGLES = 0.3, 1.1, -2.5
COS, SIN, TURN = np.cos(THETA / 2), np.sin(THETA / 2), np.exp(1j * THETA)
ROWS, COLUMNS = np.diag([1, np.exp(1j * PHI)]), np.diag([1, np.exp(1j * LAMBDA)])
MATRICES = {
    **FIXED,
    "id": np.eye(2),
    "sxdg": FIXED["sx"].conj().T,
    "p": np.diag([1, TURN]),
    "gphase": np.array([[TURN]]),
    **{f"r{n}": COS * np.eye(2) - 1j * SIN * m for n, m in zip("xyz", (X, Y, Z), strict=True)},
    "u": ROWS @ np.array([[COS, -SIN], [SIN, COS]]) @ COLUMNS,
    "U": ROWS @ np.array([[1 + TURN, -1j * (1 - TURN)], [1j * (1 - TURN), 1 + TURN]]) @ COLUMNS / 2,
}


def controlled(matrix, bit=1):
    on = np.diag([1 - bit, bit])
    return np.kron(on, matrix) + np.kron(np.eye(2) - on, np.eye(len(matrix)))


FORMS = {
    "({name} {angles} {qubits})": ("", lambda m: m),
    "(c{name} {angles} e {qubits})": ("e", controlled),
    "(inv (negctrl e ({name} {angles} {qubits})))": ("e", lambda m: controlled(m.conj().T, 0)),
    "(negctrl f (inv (c{name} {angles} e {qubits})))": (
        "f e",
        lambda m: controlled(controlled(m.conj().T), 0),
    ),
}


def assert_equal_up_to_a_phase(found, expected):
    phase = np.vdot(expected, found) / len(expected)
    assert abs(phase) == pytest.approx(1)
    assert np.allclose(found, phase * expected)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", ARITIES)
def test_gate(name, form):
    (count, width), (controls, modified) = ARITIES[name], FORMS[form]
    qubits, angles = " ".join("ab"[:width]), " ".join(map(str, ANGLES[:count]))
    wires, expected = f"{controls} {qubits}", modified(MATRICES[name])
    program = parse(qasm(form.format(name=name, angles=angles, qubits=qubits), *[wires] * 3))
    circuit, _ = circuits_of(program, program)
    assert_equal_up_to_a_phase(operator_of(circuit).reshape(expected.shape), expected)
    graph = assuming(statement_of(program, program), Facts(Witnesses({}))).program("p")
    (edge,) = graph.edges["start"]
    assert_equal_up_to_a_phase(to_numpy(graph.carry("start", edge, eye(len(expected)))), expected)
