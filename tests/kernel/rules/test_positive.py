import pytest

from by_hand import HIDDEN_ZERO, knowing, proof, reason_of
from qcheck_kernel.exact.scalar import number
from qcheck_kernel.rules import positive
from qcheck_kernel.trees import parse
from support import rejection

DEFINITE = "(matrix (2 1) (1 2))"  # eigenvalues 1 and 3
SINGULAR = "(matrix (1 1) (1 1))"  # 0 and 2
INDEFINITE = "(matrix (1 2) (2 1))"  # -1 and 3
COMPLEX = "(matrix (1 (- i)) (i 1))"  # 0 and 2


def above_zero(relation, matrix, witness, **witnesses):
    table = {"(goal (values ()))": witness} if witness else {}
    return rejection(proof(f"({relation} {matrix} 0)", positive=table, **witnesses))


@pytest.mark.parametrize(
    ("relation", "matrix", "reason"),
    [
        (">=", "(matrix (1 0) (0 0))", None),
        (">", "(matrix (1 0) (0 2))", None),
        (">", "(matrix (1 0) (0 0))", "sign"),  # the zero is not stored, but counts
        (">=", "(matrix (1 0) (0 -1e-30))", "sign"),
        (">", f"(matrix (1 0) (0 {HIDDEN_ZERO}))", "sign"),
        (">=", DEFINITE, "missing-witness"),
    ],
)
def test_only_a_diagonal_matrix_needs_no_witness(relation, matrix, reason):
    assert above_zero(relation, matrix, None, precision="64") == reason


@pytest.mark.parametrize(
    ("relation", "matrix", "lower", "weights", "reason"),
    [
        (">", DEFINITE, "(matrix (1 0) (1/2 1))", "2 3/2", None),
        (">=", SINGULAR, "(matrix (1) (1))", "1", None),
        (">=", COMPLEX, "(matrix (1) (i))", "1", None),
        (">=", COMPLEX, "(matrix (1) ((- i)))", "1", "wrong-factors"),  # gives the conjugate
        (">=", INDEFINITE, "(matrix (1 0) (2 1))", "1 -3", "sign"),
        (">=", INDEFINITE, "(matrix (1 0) (2 1))", "1 0", "wrong-factors"),
        (">=", INDEFINITE, "(matrix (1 0) (2 1))", "1", "wrong-shape"),
        (">=", INDEFINITE, "(sparse 2 1)", "", "wrong-shape"),
        (">=", SINGULAR, "(matrix (1) (1) (0))", "1", "wrong-shape"),
        (">", SINGULAR, "(matrix (1 0) (1 1))", "1 0", "sign"),
        (">", SINGULAR, "(matrix (1) (1))", "1", "not-triangular"),
        (">", SINGULAR, "(matrix (1 0) (1 0))", "1 1", "not-triangular"),
        (">", SINGULAR, SINGULAR, "1/2 1/2", "not-triangular"),  # a unit diagonal is not enough
        (">=", SINGULAR, SINGULAR, "1/2 1/2", None),
    ],
)
def test_factors(relation, matrix, lower, weights, reason):
    assert above_zero(relation, matrix, f"(factors {lower} ({weights}))") == reason


@pytest.mark.parametrize(
    ("matrix", "root", "reason"),
    [
        (DEFINITE, "(sparse 2 1)", None),
        ("(matrix (2 3) (3 10))", "(matrix (1) (3))", None),  # what is left is I
        ("(matrix (2 3) (3 10))", "(sparse 2 1)", "not-dominant"),
        ("(matrix (10 3) (3 2))", "(sparse 2 1)", "not-dominant"),  # in the last row only
        (SINGULAR, "(sparse 2 1)", "not-dominant"),  # dominant, but not strictly
        (SINGULAR, "(matrix (1) (1))", "not-dominant"),  # nothing is left
        ("(matrix (-2 1) (1 -2))", "(sparse 2 1)", "not-dominant"),  # the diagonal's sign counts
        ("(matrix (1 -2) (-2 1))", "(sparse 2 1)", "not-dominant"),  # that of the rest does not
        ("(matrix (1 (* 2 i)) ((* -2 i) 1))", "(sparse 2 1)", "not-dominant"),
        ("(matrix (-1 1) (1 -1))", "(* 2 i I)", "not-dominant"),  # B·Bᵀ would be negative
        (DEFINITE, "(matrix ((var t)) (0))", "not-dominant"),
        (DEFINITE, "(sparse 3 1)", "wrong-shape"),
    ],
)
def test_dominant(matrix, root, reason):
    assert above_zero(">", matrix, f"(dominant {root})", precision="32") == reason


def test_dominance_needs_a_precision():
    assert above_zero(">", DEFINITE, "(dominant (sparse 2 1))") == "missing-witness"


@pytest.mark.parametrize(
    ("relation", "matrix", "reason"),
    [
        (">", DEFINITE, None),
        (">=", COMPLEX, None),
        (">", COMPLEX, "sign"),
        (">=", INDEFINITE, "sign"),  # only the determinant is negative
        (">=", f"(- {DEFINITE})", "sign"),  # only the trace is
        (">=", "(matrix (1 2 2) (2 1 2) (2 2 1))", "sign"),  # 5, -1, -1: only the middle one is
    ],
)
def test_characteristic(relation, matrix, reason):
    assert above_zero(relation, matrix, "(characteristic)") == reason


def test_characteristic_coefficients():
    # The eigenvalues are 1, 1 and 4.
    matrix = knowing().values.matrix(parse("(matrix (2 1 1) (1 2 1) (1 1 2))"))
    assert positive.characteristic(matrix) == [number(6), number(9), number(4)]


@pytest.mark.parametrize(
    ("matrix", "reason"),
    [
        (DEFINITE, None),
        ("(matrix (1 9) (0 1))", "sign"),  # positive eigenvalues, but not Hermitian
        ("(matrix (1 i) (i 1))", "sign"),  # symmetric, but not Hermitian
        ("(matrix (1 0 0) (0 1 0))", "wrong-shape"),
    ],
)
def test_a_positive_matrix_is_hermitian(matrix, reason):
    facts = knowing(positive={"m": "(characteristic)"})
    assert (
        reason_of(positive.require, facts.values.matrix(parse(matrix)), False, "m", facts) == reason
    )


@pytest.mark.parametrize("witness", ["(trust)", "characteristic", "(factors I 1)"])
def test_unknown_witness(witness):
    assert above_zero(">=", DEFINITE, witness) == "unknown-rule"
