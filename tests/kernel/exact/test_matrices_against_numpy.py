"""Matrices, gates and maps against numpy.

The data are complex and not square, since real symmetric data hide a missing conjugate or
transpose.
"""

from fractions import Fraction
from functools import reduce

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from scipy.linalg import block_diag, expm

from qcheck_kernel.exact.enclosure import at_precision
from qcheck_kernel.exact.maps import Map, Term, from_choi, kraus
from qcheck_kernel.exact.matrix import dense
from qcheck_kernel.trees import parse
from qcheck_kernel.values import Values, as_matrix

seeded = settings(
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)


class InDomain:
    """The expressions below keep to each function's domain, so nothing needs a proof."""

    def require(self, relation, x, condition=None):
        pass


def exact(text):
    return Values({}, InDomain()).value(parse(text))


def floats(value):
    matrix = as_matrix(value)
    result = np.zeros(matrix.shape, dtype=complex)
    for r, c, x in matrix.entries():
        ball = at_precision(128)(x)
        result[r, c] = complex(ball.re / 2**128, ball.im / 2**128)
    return result


def assert_equal(value, expected):
    np.testing.assert_allclose(floats(value), np.atleast_2d(expected) + 0j, atol=1e-9, strict=True)


ENTRIES = {
    "(+ 2 (* -3 i))": 2 - 3j,
    "0": 0,
    "1": 1,
    "i": 1j,
    "-1/2": -0.5,
    "(+ 1/3 i)": 1 / 3 + 1j,
    "(sqrt 3)": 3**0.5,
    "(exp (* i pi 1/4))": np.exp(1j * np.pi / 4),
    "(exp (* i pi 2/3))": np.exp(2j * np.pi / 3),
    "(+ 1 (exp (* i 0.3)))": 1 + np.exp(0.3j),
}
entries = st.sampled_from(list(ENTRIES))
sizes = st.sampled_from([2, 3, 1])


@st.composite
def matrices(draw, height, width):
    """As text and in floating point."""
    rows = [[draw(entries) for _ in range(width)] for _ in range(height)]
    text = " ".join(f"({' '.join(row)})" for row in rows)
    return f"(matrix {text})", np.array([[ENTRIES[x] for x in row] for row in rows], dtype=complex)


@seeded
@given(st.data(), sizes, sizes, sizes, entries, st.integers(0, 5))
def test_matrix_operations(data, h, w, k, z, n):
    shapes = [(h, w), (h, w), (w, k), (h, h)]
    (a, x), (b, y), (c, u), (d, v) = (data.draw(matrices(*shape)) for shape in shapes)
    for text, expected in {
        f"(+ {a} (- {b}))": x - y,
        f"(* {a} {z} {c})": ENTRIES[z] * x @ u,
        f"(/ {a} (+ 2 i))": x / (2 + 1j),
        f"(dagger {a})": x.conj().T,
        f"(conj {a})": x.conj(),
        f"(kron {a} {c} {d})": np.kron(np.kron(x, u), v),
        f"(trace {d})": np.trace(v),
        f"(^ {d} {n})": np.linalg.matrix_power(v, n),
    }.items():
        assert_equal(exact(text), expected)
    left, right = as_matrix(exact(a)), as_matrix(exact(b))
    assert_equal(left.inner(right), np.vdot(x, y))
    assert_equal(left - right, x - y)
    assert (left - right).is_zero() == np.allclose(x, y)


PAULIS = {"X": [[0, 1], [1, 0]], "Y": [[0, -1j], [1j, 0]], "Z": [[1, 0], [0, -1]]}
TEXTBOOK = {
    **PAULIS,
    "I": np.eye(2),
    "H": np.array([[1, 1], [1, -1]]) / 2**0.5,
    "S": np.diag([1, 1j]),
    "T": np.diag([1, (1 + 1j) / 2**0.5]),
    "CX": block_diag(np.eye(2), PAULIS["X"]),
    "CZ": np.diag([1, 1, 1, -1]),
    "SWAP": [[1, 0, 0, 0], [0, 0, 1, 0], [0, 1, 0, 0], [0, 0, 0, 1]],
    "CCX": block_diag(np.eye(6), PAULIS["X"]),
    "|01>": [[0], [1], [0], [0]],
    "|1->": np.array([[0], [0], [1], [-1]]) / 2**0.5,
    "<+0|": np.array([[1, 0, 1, 0]]) / 2**0.5,
    "(ket 2 3)": [[0], [0], [1]],
    "(eye 3)": np.eye(3),
}


@pytest.mark.parametrize("name", TEXTBOOK)
def test_gates_and_kets(name):
    assert_equal(exact(name), TEXTBOOK[name])


@seeded
@given(st.integers(-40, 40), st.sampled_from([1, 2, 3, 4, 7, 12, 1103]), st.integers(-9, 9))
def test_rotations(k, n, tenths):
    # Angles past 2π matter: a full turn is -I.
    text, angle = f"(+ (* {Fraction(k, n)} pi) {tenths}/10)", k / n * np.pi + tenths / 10
    for axis, pauli in PAULIS.items():
        assert_equal(exact(f"(R{axis.lower()} {text})"), expm(-0.5j * angle * np.array(pauli)))
    assert_equal(exact(f"(Phase {text})"), np.diag([1, np.exp(1j * angle)]))


@st.composite
def maps(draw, inputs, outputs, most=4):
    """A Map, and T such that T[a, b, j, k] is entry (a, b) of the image of |j⟩⟨k|."""
    terms, tensor = [], np.zeros((outputs, outputs, inputs, inputs), dtype=complex)
    a, x = draw(matrices(outputs, inputs))
    for _ in range(draw(st.integers(1, most))):
        kind, weight = draw(st.sampled_from(["multiple", "pure", "two-sided"])), draw(entries)
        if kind == "multiple":  # of the operator before, which gives `merged` its work
            z = draw(entries)
            a, x = f"(* {z} {a})", ENTRIES[z] * x
        else:
            a, x = draw(matrices(outputs, inputs))
        left = as_matrix(exact(a))
        right, y = left, x
        if kind == "two-sided":
            b, y = draw(matrices(outputs, inputs))
            right = as_matrix(exact(b))
        terms.append(Term(exact(weight), left, right))
        tensor += ENTRIES[weight] * np.einsum("aj,bk->abjk", x, y.conj())
    return Map(inputs, outputs, tuple(terms)), tensor


def choi(tensor):
    e, _, d, _ = tensor.shape
    return np.einsum("abjk->jakb", tensor).reshape(d * e, d * e)


@seeded
@given(st.data(), sizes, sizes)
def test_a_map_and_its_views(data, d, e):
    f, tensor = data.draw(maps(d, e))
    text, rho = data.draw(matrices(d, d))
    assert_equal(f(as_matrix(exact(text))), np.einsum("abjk,jk->ab", tensor, rho))
    assert_equal(f.choi(), choi(tensor))
    assert_equal(from_choi(f.choi(), d).choi(), choi(tensor))
    assert_equal(f.norm2(), np.vdot(tensor, tensor))
    # tr(adjoint(E)·ρ) = tr(E·f(ρ)), with no conjugate: f need not keep ρ Hermitian.
    assert_equal(f.adjoint().choi(), choi(np.einsum("abjk->kjba", tensor)))
    assert_equal(f.effect(), np.einsum("aajk->kj", tensor))


@seeded
@given(st.data(), sizes, sizes, sizes)
def test_sums_and_composition(data, d, e, k):
    (f, s), (g, t), (h, u) = (data.draw(maps(*shape, 2)) for shape in [(d, e), (d, e), (e, k)])
    assert_equal((f + g).choi(), choi(s + t))
    assert_equal((h @ (f - g)).choi(), choi(np.einsum("abcd,cdjk->abjk", u, s - t)))


@seeded
@given(st.data(), sizes, sizes)
def test_merging_and_compacting_keep_the_map(data, d, e):
    f, tensor = data.draw(maps(d, e, 7))
    assert_equal(f.merged().choi(), choi(tensor))
    assert_equal(f.compact().choi(), choi(tensor))
    assert len(f.compact().terms) <= d * e


def test_multiples_of_one_operator_merge_but_a_near_multiple_does_not():
    texts = ["(Rx 0.3)", "(* i (Rx 0.3))", "(* (+ 2 i) (Rx 0.3))"]
    f = reduce(Map.__add__, (kraus(exact(text)) for text in texts))
    (term,) = f.merged().terms
    assert_equal(term.weight, 7)
    # The two differ only in the last of nine entries.
    rows = [[exact(str(3 * r + c + 1)) for c in range(3)] for r in range(3)]
    near = [*rows[:2], [*rows[2][:2], exact("(+ 9 1e-40)")]]
    assert len((kraus(dense(rows)) + kraus(dense(near))).merged().terms) == 2
