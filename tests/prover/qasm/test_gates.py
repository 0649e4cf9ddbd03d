"""Library gates and modifiers, global phase included."""

import cmath
import math

import numpy as np
import pytest
import qiskit.qasm2
import scipy.linalg
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.quantum_info import Operator

from prover.qasm.reading import (
    FIXED,
    QELIB,
    STD,
    controlled,
    error_of,
    tree_of,
    u,
    unitary,
    verdict,
)
from qcheck.syntax.qasm.library import LIBRARIES

ANGLES = (0.7, -1.9, 2.3, 0.4)
QISKIT = get_standard_gate_name_mapping()
ALIASES = {"CX": "cx", "phase": "p", "cphase": "cp", "rc3x": "rcccx", "c3sqrtx": "c3sx"}
LEGACY = {gate.name: gate for gate in qiskit.qasm2.LEGACY_CUSTOM_INSTRUCTIONS}
BOTH = 'OPENQASM 3; include "qelib1.inc";\n'


def qiskit_matrix(name, angles):
    if name in ("c3x", "c4x", "u0"):
        gate = LEGACY[name].constructor(*[1] * len(angles))
    else:
        gate = QISKIT[ALIASES.get(name, name)].base_class(*angles)
    return Operator(gate).reverse_qargs().data


def under_control(file, name):
    angles, qubits, _ = LIBRARIES[file][name]
    wires = ", ".join(f"q[{k}]" for k in range(qubits + 1))
    call = f"ctrl @ {name}({', '.join(map(str, ANGLES[:angles]))}) {wires};"
    return unitary(f'include "{file}"; qubit[{qubits + 1}] q; {call}'), ANGLES[:angles]


def test_qelib1_is_qiskits_with_ccz():
    assert set(LIBRARIES["qelib1.inc"]) == set(LEGACY) - {"delay"} | {"ccz", "CX"}


@pytest.mark.parametrize("name", LIBRARIES["qelib1.inc"])
def test_qelib1_has_qiskits_matrices(name):
    matrix, angles = under_control("qelib1.inc", name)
    assert np.allclose(matrix, controlled(qiskit_matrix(name, angles)))


@pytest.mark.parametrize("name", LIBRARIES["stdgates.inc"])
def test_stdgates_has_qiskits_matrices_but_for_the_phase_of_u2_and_u3(name):
    matrix, angles = under_control("stdgates.inc", name)
    phase = cmath.exp(-0.5j * sum(angles[-2:])) if name in ("u2", "u3") else 1
    assert np.allclose(matrix, controlled(phase * qiskit_matrix(name, angles)))


@pytest.mark.parametrize("name", sorted(set(LIBRARIES["stdgates.inc"]) - {"CX"}))
def test_stdgates_agrees_with_the_file_of_the_specification(name):
    """Its CX is `ctrl @ U(π, 0, π)`, which is off by i; the specification's text says it is cx."""
    text = (qiskit.qasm2.LEGACY_INCLUDE_PATH[0] / "stdgates.inc").read_text(encoding="utf-8")
    angles, qubits, _ = LIBRARIES["stdgates.inc"][name]
    wires = ", ".join(f"q[{k}]" for k in range(qubits))
    call = f"qubit[{qubits}] q; {name}({', '.join(map(str, ANGLES[:angles]))}) {wires};"
    assert np.allclose(unitary(STD + call), unitary(text + call))


def test_built_in_u_is_the_specifications():
    theta, phi, lam = ANGLES[:3]
    e = [cmath.exp(1j * angle) for angle in (theta, phi, lam)]
    rows = [[1 + e[0], -1j * e[2] * (1 - e[0])], [1j * e[1] * (1 - e[0]), e[1] * e[2] * (1 + e[0])]]
    assert np.allclose(unitary(f"qubit q; U({theta}, {phi}, {lam}) q;"), np.array(rows) / 2)


@pytest.mark.parametrize(
    "call, matrix",
    [
        ("ctrl @ U(pi, 0, pi) q[0], q[1];", "kron(S, I)*CX"),
        ("ctrl @ u3(pi, 0, pi) q[0], q[1];", "kron(dagger(S), I)*CX"),
        ("CX q[0], q[1];", "CX"),
        ("cu(pi, 0, pi, pi/4) q[0], q[1];", "kron(T, I)*CX"),
        ("ctrl @ gphase(pi/2) q[1];", "kron(I, S)"),
        ("negctrl @ gphase(pi) q;", "kron(Z, Z)"),
        ("gphase(1) q;", "eye(4)"),
        ("negctrl @ x q[0], q[1];", "kron(I, X)*CX"),
        ("pow(1/2) @ cz q[0], q[1]; pow(0.5) @ cz q[1], q[0];", "CZ"),
        ("pow(1/3) @ swap q[0], q[1]; pow(2/3) @ swap q[0], q[1];", "SWAP"),
        ("gate g a, b { h a; cx a, b; } inv @ g q[0], q[1];", "kron(H, I)*CX"),
        ("gate x a { h a; } x q[0];", "kron(H, I)"),
    ],
)
def test_through_the_kernel(call, matrix):
    assert verdict(f"p == {matrix}", p=f"{STD} qubit[2] q; {call}") == "proved"


def principal_power(matrix, exponent):
    triangle, basis = scipy.linalg.schur(np.array(matrix, dtype=complex), output="complex")
    arguments = np.angle(np.diag(triangle))
    arguments[arguments < -math.pi + 1e-9] = math.pi
    return basis @ np.diag(np.exp(1j * exponent * arguments)) @ basis.conj().T


ONE = "x y z h s sdg t tdg sx sxdg id p(4) p(-pi) rz(2*pi) rz(7) rx(-9.5) ry(pi) ry(arccos(1/3))"
ONE += " u(1,2,-2) u(0,1,4) u(pi,1,0.3) u(0.4,1,pi-1) U(1,2,-2) U(pi,0,pi) U(0.4,1,pi-1) own"
TWO = "cx cz ch swap crz(11) cp(-4) csx rzz(8) rxx(0.3) cu3(pi,1,2)"


@pytest.mark.parametrize("gate", [*ONE.split(), *TWO.split(), "cswap"])
def test_powers_are_principal(gate):
    width = 3 if gate == "cswap" else 2 if gate in TWO.split() else 1
    head = f"{BOTH} gate own a {{ gphase(2); s a; ry(3) a; sdg a; }} qubit[{width}] q;"
    call = f"{gate} {', '.join(f'q[{k}]' for k in range(width))};"
    matrix = unitary(head + call)
    for exponent in (0.5, -1.25, 0, 3, -2, 9):
        assert np.allclose(
            unitary(f"{head} pow({exponent}) @ {call}"), principal_power(matrix, exponent)
        )
    inverse = principal_power(matrix.conj().T, 0.5)
    assert np.allclose(unitary(f"{head} pow(1/2) @ inv @ {call}"), inverse)
    twice = principal_power(matrix @ matrix @ matrix, 0.5)
    if (
        gate not in ["s", "sdg", "t", "tdg", "sx", "sxdg", "csx"]
        and gate[0] not in "uU"
        and "u3" not in gate
    ):
        assert np.allclose(unitary(f"{head} pow(1/2) @ pow(3) @ {call}"), twice)


@pytest.mark.parametrize("gate", ["s", "tdg", "sx"])
def test_a_power_of_a_power(gate):
    matrix = np.linalg.matrix_power(unitary(f"{STD} qubit q; {gate} q;"), 7)
    assert np.allclose(
        unitary(f"{STD} qubit q; pow(0.5) @ pow(7) @ {gate} q;"), principal_power(matrix, 0.5)
    )


def test_a_power_may_be_a_parameter():
    source = f"{STD} input float a; qubit q; pow(a) @ h q;"
    assert np.allclose(unitary(source, a=0.3), principal_power(FIXED["h"], 0.3))


@pytest.mark.parametrize(
    "call", ["pow(0.5) @ U(1, 2, 3) q;", "pow(0.5) @ rz(a) q;", "pow(0.5) @ g q;"]
)
def test_other_powers_are_refused(call):
    error = error_of(f"{STD} input angle a; gate g b {{ h b; t b; }} qubit q;\n{call}")
    assert "`pow`" in error.message and (error.place.line, error.place.column) == (3, 1)


def test_controls_come_in_the_order_written():
    source = f"{STD} qubit[4] q; ctrl @ inv @ negctrl(2) @ U(1, 2, 3) q[0], q[1], q[2], q[3];"
    inner = (cmath.exp(0.5j) * u(1, 2, 3)).conj().T
    assert np.allclose(unitary(source), controlled(controlled(controlled(inner, 0), 0)))


def test_broadcast():
    tree = tree_of(f"{QELIB} qreg a[2]; qreg b[2]; cx a, b; cz a[0], b;")
    pairs = ["cx a[0] b[0]", "cx a[1] b[1]", "cz a[0] b[0]", "cz a[0] b[1]"]
    assert [" ".join(gate) for gate in tree[5:]] == pairs


@pytest.mark.parametrize(
    "header, angle, expected",
    [
        (QELIB, "pi/2^3", math.pi / 8),
        (QELIB, "-2^2", -4),
        (QELIB, "2^-1", 0.5),
        (QELIB, "2^3^2/100", 5.12),
        (QELIB, "+1.e-1", 0.1),
        (QELIB, "ln(1) + exp(0) + tan(pi/4)", 2),
        (STD, "-2**2", -4),
        (STD, "2^3", 1),
        (STD, "3/2", 1.5),
        (STD, "int(7/2) + 1_0.5e-1", 4.05),
        (STD, "τ/4 - π/3 + tau*.5", math.pi * 7 / 6),
        (STD, "(0.5*pi/pi)*pi", math.pi / 2),
        (STD, "2*arcsin(sqrt(1/3)) - atan(2)", 2 * math.asin(3**-0.5) - math.atan(2)),
        (STD, "floor(-pi) + ceiling(sqrt(2)) + mod(7, 4) + pow(2, -2)", 1.25),
        (STD, "mod(7.0, pi)", 7 - 2 * math.pi),
        (STD, "0x1F/0b11/0o7", 31 / 21),
    ],
)
def test_angles(header, angle, expected):
    matrix = unitary(f"{header} qreg q[1]; p({angle}) q[0];")
    assert np.isclose(matrix[1, 1], cmath.exp(1j * expected))


@pytest.mark.parametrize(
    "a, b, expected",
    [
        ("0.1 + 0.2", "0.3", "proved"),
        ("0.30000000000000000000001", "0.3", "refuted"),
        ("pi/2**40", "0", "refuted"),
        ("3.141592653589793", "pi", "refuted"),
    ],
)
def test_decimals_are_exact(a, b, expected):
    a, b = (f"{STD} qubit q; rz({angle}) q;" for angle in (a, b))
    assert verdict("a == b", a=a, b=b) == expected
