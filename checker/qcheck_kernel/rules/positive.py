"""Rules that show a matrix to be positive semidefinite, or definite (`strict`)."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.enclosure import TooWide, at_precision
from qcheck_kernel.exact.functions import PI
from qcheck_kernel.exact.matrix import Matrix, eye, sparse
from qcheck_kernel.exact.scalar import ONE, Scalar
from qcheck_kernel.trees import Tree
from qcheck_kernel.values import Condition

if TYPE_CHECKING:
    from qcheck_kernel.rules.facts import Facts


def require_zero(matrix: Matrix, facts: Facts, condition: Condition | None = None) -> None:
    for _, _, x in matrix.entries():
        facts.require("==", x, condition)


def require_hermitian(matrix: Matrix, facts: Facts, condition: Condition | None = None) -> None:
    if matrix.height != matrix.width:
        raise Rejected("wrong-shape", "expected a square matrix")
    require_zero(matrix - matrix.dagger(), facts, condition)


def require(matrix: Matrix, strict: bool, address: Tree, facts: Facts) -> None:
    """Accept only if the matrix is positive. A diagonal one needs only its entries' signs."""
    require_hermitian(matrix, facts)
    if all(r == c for r, c, _ in matrix.entries()):
        for k in range(matrix.height) if strict else matrix.rows:
            facts.require(">" if strict else ">=", matrix[k, k])
    else:
        check(matrix, strict, facts.witnesses.positive(address, matrix, strict, facts), facts)


def check(matrix: Matrix, strict: bool, witness: Tree, facts: Facts) -> None:
    """For a Hermitian matrix."""
    match witness:
        case ("factors", lower, (*weights,)):
            diagonal = [facts.values.scalar(weight) for weight in weights]
            by_factors(matrix, strict, facts.values.matrix(lower), diagonal, facts)
        case ("dominant", root):
            by_dominance(matrix, facts.values.matrix(root), facts)
        case ("characteristic",):
            for coefficient in characteristic(matrix):
                facts.require(">" if strict else ">=", coefficient)
        case _:
            raise Rejected("unknown-rule", "no such witness for a positive matrix")


def by_factors(
    matrix: Matrix, strict: bool, lower: Matrix, diagonal: list[Scalar], facts: Facts
) -> None:
    """Accept only if M = L·D·L† with D ≥ 0; if strict, with D > 0 and L unit lower triangular.

    Sound because v†Mv = Σ Dₖ·|(L†v)ₖ|², and a unit triangular L† sends no v ≠ 0 to 0.
    """
    if lower.shape != (matrix.height, len(diagonal)):
        raise Rejected("wrong-shape", "L must have the matrix's rows, and a column for each weight")
    for weight in diagonal:
        facts.require(">" if strict else ">=", weight)
    above = any(c > r for r, c, _ in lower.entries())
    if strict and (above or any(lower[k, k] != ONE for k in range(matrix.height))):
        raise Rejected("not-triangular", "L must be unit lower triangular")
    middle = sparse(lower.width, lower.width, ((k, k, x) for k, x in enumerate(diagonal)))
    if not all(
        facts.holds("==", x) for *_, x in (matrix - lower @ middle @ lower.dagger()).entries()
    ):
        raise Rejected("wrong-factors", "L·D·L† is not the matrix")


def by_dominance(matrix: Matrix, root: Matrix, facts: Facts) -> None:
    """Accept only if M - B·B† is strictly diagonally dominant, with a positive diagonal.

    Sound by Gershgorin: that Hermitian difference is then positive definite, and B·B† ⪰ 0.
    """
    if root.height != matrix.height:
        raise Rejected("wrong-shape", "B must have the matrix's rows")
    bits = facts.witnesses.precision(PI)
    if bits is None:
        raise Rejected("missing-witness", "dominance needs a `precision`")
    rest, enclose = matrix - root @ root.dagger(), at_precision(bits)
    for r in range(matrix.height):
        try:
            others = sum(enclose(x).size() for c, x in rest.rows.get(r, {}).items() if c != r)
            dominant = enclose(rest[r, r]).low > others
        except TooWide:
            dominant = False
        if not dominant:
            raise Rejected("not-dominant", f"row {r} of M - B·B†")


def characteristic(matrix: Matrix) -> list[Scalar]:
    """e₁ … eₙ with det(t + M) = tⁿ + e₁tⁿ⁻¹ + … + eₙ, by Faddeev and LeVerrier.

    If none is negative, no t > 0 is a root, so the Hermitian M has no negative eigenvalue. If
    all are positive, 0 is no root either. This needs no division, so no pivot can vanish.
    """
    identity = eye(matrix.height)
    coefficients, partial = [], identity
    for k in range(1, matrix.height + 1):
        product = matrix @ partial
        coefficients.append(product.trace().scaled(Fraction(1, k)))
        partial = identity.scaled(coefficients[-1]) - product
    return coefficients
