"""An enclosure holds the true Choi matrix, even at so few bits that every rounding shows."""

import random

import numpy as np
import pytest

from by_hand import knowing
from qcheck_kernel.enclosed import maps, runs, vectors
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.enclosed.vectors import Vector
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.maps import kraus
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.programs.graph import NOTHING, Operator
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import parse

H, X = np.array([[1, 1], [1, -1]]) / np.sqrt(2), np.array([[0, 1], [1, 0]])


def choi(*operators):
    return sum(np.outer(k.ravel(), k.conj().ravel()) for k in operators)


def miss(value, true, bits):
    """How far the centre is from the truth, and how far it may be."""
    sides = [[np.array(v.re) + 1j * np.array(v.im) for v in term] for term in value.terms]
    centre = sum(np.outer(a, b.conj()) for a, b in sides) / 4**bits
    return np.linalg.norm(centre - true, "nuc"), value.radius / 2**bits


def ran(source, bits, rounds=0):
    scope = Quantities(Statement("p", {}, [], {}, {"p": parse(source)}), {}, knowing())
    program = scope.program("p").entered(NOTHING)
    first = kraus(eye(program.dimension(program.starts[NOTHING])))
    return runs.run(program, first, [NOTHING], (str(bits), str(rounds)), scope.facts)[NOTHING]


@pytest.mark.parametrize("seed", range(12))
def test_local_operators_on_wires_of_any_size(seed):
    draw, bits, values = random.Random(seed), 30, knowing().values
    layout = (("a", 2), ("b", 3), ("c", 2))
    true, operators = np.eye(12).reshape(2, 3, 2, 12) + 0j, []
    for _ in range(5):
        axes = draw.sample(range(3), draw.randint(0, 2))
        wires = tuple(layout[k] for k in axes)
        shape = [d for _, d in wires]
        size = int(np.prod(shape))
        re, im = (np.array(draw.choices(range(-4, 5), k=size**2)).reshape(size, -1) for _ in "ri")
        rows = [
            [("+", f"{a}/7", ("*", f"{b}/7", "i")) for a, b in zip(*row, strict=True)]
            for row in zip(re, im, strict=True)
        ]
        matrix = values.matrix(("matrix", *map(tuple, rows)))
        operators.append(Operator(matrix, tuple(name for name, _ in wires), wires))
        local, n = ((re + 1j * im) / 7).reshape(shape * 2), len(axes)
        true = np.moveaxis(np.tensordot(local, true, (range(n, 2 * n), axes)), range(n), axes)
    first = maps.enclose(kraus(eye(12)), bits)
    value = maps.follow(first, layout, operators, layout[::-1], bits)
    expected = choi(true.transpose(2, 1, 0, 3))
    error, radius = miss(value, expected, bits)
    assert error <= radius < 1e-2 * max(1, np.trace(expected).real)


def test_errors_add_up_and_do_not_multiply():
    gates = "(h q) (p 0.1 q) " * 1000
    value = ran(f"(qasm (qubits q) (variables) (inputs q) (outputs q) {gates})", 40)
    true = np.linalg.matrix_power(np.diag([1, np.exp(0.1j)]) @ H, 1000)
    error, radius = miss(value, choi(true), 40)
    assert error <= radius < 2e-5


def test_the_radius_grows_with_an_operator_that_is_no_contraction():
    wires = (("w", 1),)
    big = Operator(knowing().values.matrix("1000"), ("w",), wires)
    assert maps.follow(Enclosed((), 1), wires, [big], wires, 30).radius >= 10**6


def test_the_error_of_a_gate_counts_on_a_long_vector():
    wires, long = (("w", 1),), Vector([10**9 << 20], [0])
    third = Operator(knowing().values.matrix("1/3"), ("w",), wires)
    value = maps.follow(Enclosed(((long, long),)), wires, [third], wires, 20)
    error, radius = miss(value, np.array([[1e18 / 9]]), 20)
    assert 1e9 < error <= radius


@pytest.mark.parametrize("rounds", [0, 1, 5, 40])
def test_runs_that_are_still_looping_widen_the_exit(rounds):
    loop = "(s (m (* (sqrt 1/2) I)) (s (* (sqrt 1/2) X)))"
    value = ran(f"(process (initial s) (final f) {loop} (m (f (* 3 H))))", 50, rounds)
    error, radius = miss(value, 6 * choi(H) + 3 * choi(H @ X), 50)
    assert error <= radius < 100 * 2**-rounds + 1e-8


def test_errors_made_inside_a_loop_widen_the_exit():
    """Nothing is left looping, but the step before the loop was rounded."""
    source = "(process (initial a) (final f) (a (s 1000/3)) (s (f 1) (s 0)))"
    error, radius = miss(ran(source, 20, 50), np.array([[1e6 / 9]]), 20)
    assert 0 < error <= radius
    wide = "(process (initial a) (final f) (a (b 1/3)) (b (s 1e6)) (s (f 1e-6) (s 0)))"
    assert ran(wide, 40, 50).radius > 10**12


def test_each_entry_is_rounded():
    size, wires = 2**14, (("w", 1),)
    odd, half = Vector([1] * size, [0] * size), knowing().values.matrix("1/2")
    start = Enclosed(((odd, vectors.filled({0: (2**30, 0)}, size)),))
    kept = Operator(half, ("w",), wires, knowing().values.matrix("1"))
    value = maps.follow(start, wires, [kept], wires, 30)
    assert not value.terms
    assert value.radius >= 2**7 / 2


def test_the_input_is_rounded():
    value = maps.enclose(kraus(knowing().values.matrix("1000/3")), 10)
    error, radius = miss(value, np.array([[1e6 / 9]]), 10)
    assert 0 < error <= radius


def test_an_operator_with_a_right_side_of_its_own():
    wires, values = (("w", 2),), knowing().values
    step = Operator(values.matrix("H"), ("w",), wires, values.matrix("S"))
    value = maps.follow(maps.enclose(kraus(eye(2)), 30), wires, [step], wires, 30)
    error, radius = miss(value, np.outer(H.ravel(), [1, 0, 0, -1j]), 30)
    assert error <= radius < 1e-4


def test_many_terms_become_one_for_each_column():
    draw = random.Random(0)
    whole = [Vector(*(draw.choices(range(-99, 99), k=2) for _ in "ri")) for _ in range(18)]
    value = Enclosed(tuple(zip(whole[:9], whole[9:], strict=True)))
    arrays = [np.array(v.re) + 1j * np.array(v.im) for v in whole]
    true = sum(np.outer(a, b.conj()) for a, b in zip(arrays[:9], arrays[9:], strict=True)) / 4**5
    error, radius = miss(maps.compact(value, 5), true, 5)
    assert len(maps.compact(value, 5).terms) == 2
    assert 0 < error <= radius
    assert np.linalg.norm(true, "nuc") <= maps.trace_norm(value, 5) / 2**5


def test_the_trace_norm_counts_the_rank():
    units = [vectors.filled({k: (1024, 0)}, 4) for k in range(4)]
    assert maps.trace_norm(Enclosed(tuple((v, v) for v in units), 7), 10) == 4 * 1024 + 1 + 7


def test_a_norm_counts_the_overlap_of_columns():
    assert 100 <= vectors.norm2([Vector([3, 4], [0, 0]), Vector([0, 0], [3, 4])] * 2) <= 104


def test_too_many_amplitudes():
    qubits = " ".join(f"q{k}" for k in range(10))
    with pytest.raises(Limit, match="amplitudes"):
        ran(f"(qasm (qubits {qubits}) (variables) (inputs {qubits}) (outputs {qubits}))", 30)
