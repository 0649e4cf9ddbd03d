"""The value language's gates and kets, against Qiskit's."""

import numpy as np
import pytest
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.quantum_info import Operator, Statevector

from qcheck.tactics.vectors import to_numpy
from qcheck_kernel.exact.gates import GATES, KETS, ROTATIONS
from qcheck_kernel.exact.scalar import number

THEIRS = get_standard_gate_name_mapping()


def assert_same(ours, theirs):
    np.testing.assert_allclose(to_numpy(ours), theirs, atol=1e-12, strict=True)


@pytest.mark.parametrize("name", GATES)
def test_gates(name):
    gate = THEIRS["id" if name == "I" else name.lower()]
    assert_same(GATES[name], Operator(gate).reverse_qargs().data)


@pytest.mark.parametrize("name", ROTATIONS)
def test_rotations(name):
    gate = THEIRS["p" if name == "Phase" else name.lower()].base_class(1)
    assert_same(ROTATIONS[name](number(1)), Operator(gate).data)


@pytest.mark.parametrize("name", KETS)
def test_kets(name):
    assert_same(KETS[name], Statevector.from_label(name).data.reshape(2, 1))
