"""What the OpenQASM tests share, with a floating-point reading of the kernel's gate statements."""

import cmath
import math

import numpy as np
import pytest

from qcheck.errors import InputError
from qcheck.syntax import qasm
from qcheck.syntax.objects import spec_text
from qcheck.syntax.source import File
from qcheck.syntax.spec import parse_spec
from qcheck.worker import settle
from support import ROOT

STD = 'OPENQASM 3; include "stdgates.inc";\n'
QELIB = 'OPENQASM 2.0; include "qelib1.inc";\n'
FIXED = {
    "id": [[1, 0], [0, 1]],
    "x": [[0, 1], [1, 0]],
    "y": [[0, -1j], [1j, 0]],
    "z": [[1, 0], [0, -1]],
    "h": np.array([[1, 1], [1, -1]]) / math.sqrt(2),
    "s": [[1, 0], [0, 1j]],
    "t": [[1, 0], [0, cmath.exp(1j * math.pi / 4)]],
    "sx": np.array([[1 + 1j, 1 - 1j], [1 - 1j, 1 + 1j]]) / 2,
    "swap": np.eye(4)[[0, 2, 1, 3]],
}
FUNCTIONS = {
    "+": lambda *terms: sum(terms),
    "*": lambda *factors: math.prod(factors),
    "/": lambda a, b: a / b,
    "^": pow,
    **{name: getattr(math, name) for name in ("sqrt", "cos", "sin")},
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("cos", "sin", "tan")},
}


def tree_of(source, notes=None):
    return qasm.read(File("p.qasm", source).text().span(), {}, [] if notes is None else notes)


def error_of(source):
    with pytest.raises(InputError) as caught:
        tree_of(source)
    return caught.value


def program(source, **keys):
    return {"language": "qasm", "source": source, **keys}


def spec_from(claim, sections=(), **programs):
    """A program is OpenQASM text, or anything that a dict given to `qcheck.verify` may hold."""
    programs = {name: program(p) if isinstance(p, str) else p for name, p in programs.items()}
    text = spec_text({**dict(sections), "programs": programs, "claims": {"c": claim}})
    return parse_spec(File("<dict>", text), ROOT / "spec")


def result(claim, sections=(), **programs):
    spec = spec_from(claim, sections, **programs)
    return settle(spec.statement(spec.claims[0].tree, []))


def verdict(claim, sections=(), **programs):
    found = result(claim, sections, **programs)
    return found.verdict if found.verdict in ("proved", "refuted") else found.detail


def value(angle, parameters):
    if not isinstance(angle, str):
        return FUNCTIONS[angle[0]](*(value(part, parameters) for part in angle[1:]))
    known = {"pi": math.pi, **parameters}
    top, _, bottom = angle.partition("/")
    return known[angle] if angle in known else float(top) / float(bottom or 1)


def u(theta, phi, lam):
    c, s = math.cos(theta / 2), math.sin(theta / 2)
    rows = [
        [c, -cmath.exp(1j * lam) * s],
        [cmath.exp(1j * phi) * s, cmath.exp(1j * (phi + lam)) * c],
    ]
    return np.array(rows)


def controlled(matrix, on=1):
    fires = np.diag([1 - on, on])
    return np.kron(fires, matrix) + np.kron(np.eye(2) - fires, np.eye(len(matrix)))


def _gate(statement, parameters):
    """Its matrix and its qubits."""
    name, *rest = statement
    if name == "inv":
        matrix, qubits = _gate(rest[0], parameters)
        return matrix.conj().T, qubits
    if name in ("ctrl", "negctrl"):
        matrix, qubits = _gate(rest[1], parameters)
        return controlled(matrix, int(name == "ctrl")), [rest[0], *qubits]
    base = name.lstrip("c")
    count = 0 if base.removesuffix("dg") in FIXED else 3 if base in "uU" else 1
    a = [value(angle, parameters) for angle in rest[:count]]
    if not count:
        matrix = np.array(FIXED[base.removesuffix("dg")])
        matrix = matrix.conj().T if base.endswith("dg") else matrix
    elif count == 3:
        matrix = u(*a) * cmath.exp(0.5j * a[0] * (base == "U"))
    elif base in ("p", "gphase"):
        matrix = np.diag([1, cmath.exp(1j * a[0])][base == "gphase" :])
    else:
        matrix = math.cos(a[0] / 2) * np.eye(2) - 1j * math.sin(a[0] / 2) * np.array(FIXED[base[1]])
    for _ in range(len(name) - len(base)):
        matrix = controlled(matrix)
    return matrix, rest[count:]


def unitary(tree, **parameters):
    """With its global phase. The first qubit is the most significant."""
    tree = tree_of(tree) if isinstance(tree, str) else tree
    wires = tree[1][1:]
    total = np.eye(2 ** len(wires), dtype=complex).reshape([2] * len(wires) + [-1])
    for statement in tree[5:]:
        matrix, qubits = _gate(statement, parameters)
        axes, front = [wires.index(qubit) for qubit in qubits], range(len(qubits))
        moved = np.moveaxis(total, axes, front)
        moved = (matrix @ moved.reshape(len(matrix), -1)).reshape(moved.shape)
        total = np.moveaxis(moved, front, axes)
    return total.reshape(2 ** len(wires), -1)


def same_up_to_phase(a, b, tolerance=1e-9):
    overlap = np.vdot(a, b)
    return abs(overlap) > 0 and np.allclose(a * overlap / abs(overlap), b, rtol=0, atol=tolerance)
