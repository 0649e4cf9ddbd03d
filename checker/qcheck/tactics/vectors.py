"""Small kets, and vectors on which a constant Hermitian matrix fails to be positive."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, islice

import numpy as np
from numpy.typing import NDArray

from qcheck.tactics.constants import approximate, looks_zero, sign
from qcheck.tactics.quotients import divide, simplify
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.functions import IMAGINARY, inverse, sqrt
from qcheck_kernel.exact.matrix import Matrix, dense, eye, ket, sparse
from qcheck_kernel.exact.scalar import ONE, Scalar, number

PHASES = (ONE, IMAGINARY, -ONE, -IMAGINARY)
DENSE = 2048  # the largest matrix that is handed to numpy


def small_kets(d: int) -> Iterator[Matrix]:
    """Not normalised, simplest first. Their projectors span all d × d matrices."""
    yield from (ket(k, d) for k in range(d))
    for j, k in combinations(range(d), 2):
        yield from (ket(j, d) + ket(k, d).scaled(phase) for phase in PHASES)


def normalised(vector: Matrix) -> Matrix:
    return vector.scaled(inverse(sqrt(simplify(vector.inner(vector)))))


def to_numpy(matrix: Matrix) -> NDArray[np.complex128]:
    if max(matrix.shape) > DENSE:
        raise Limit(f"a {matrix.height} × {matrix.width} matrix is too large to search densely")
    array = np.zeros(matrix.shape, dtype=complex)
    for r, c, x in matrix.entries():
        array[r, c] = approximate(x)
    return array


def rounded(array: NDArray[np.complex128], denominator: int) -> Matrix:
    def entry(z: complex) -> Scalar:
        re, im = (Fraction(round(part * denominator), denominator) for part in (z.real, z.imag))
        return number(re) + IMAGINARY.scaled(im)

    return dense([[entry(complex(z)) for z in row] for row in array])


def form(matrix: Matrix, v: Matrix) -> Scalar:
    """v†Mv, reading only the entries that v needs."""
    return ((v.dagger() @ matrix) @ v)[0, 0]


def telling_ket(matrix: Matrix) -> Matrix | None:
    """A small v with v†Mv ≠ 0."""
    places = [(r != c, r, c) for r, c, x in matrix.entries() if not looks_zero(x)]
    if not places:
        return None
    differ, r, c = min(places)
    d = matrix.height
    pair = (ket(min(r, c), d) + ket(max(r, c), d).scaled(phase) for phase in PHASES)
    tried = pair if differ else [ket(r, d)]
    return next((v for v in tried if not looks_zero(form(matrix, v))), None)


def guessed_failing_ket(matrix: Matrix, strict: bool) -> Matrix | None:
    """A small or a rounded v with v†Mv < 0, or if strict, ≤ 0."""

    def guesses() -> Iterator[Matrix]:
        yield from islice(small_kets(matrix.height), matrix.height + 120)
        values, vectors = np.linalg.eigh(to_numpy(matrix))
        if values[0] < 1e-9 * abs(values).max():
            lowest = vectors[:, :1] / vectors[np.abs(vectors[:, 0]).round(9).argmax(), 0]
            yield from (rounded(lowest, n) for n in (1, 2, 4, 10, 100, 10**4, 10**7))

    most = 0 if strict else -1
    return next((v for v in guesses() if sign(form(matrix, v)) <= most), None)


def failing_ket(matrix: Matrix, strict: bool) -> Matrix | None:
    """The same, and failing a guess, an exact one."""
    found = guessed_failing_ket(matrix, strict)
    if found is not None or cholesky(matrix) is not None:
        return found
    factored = factorise(matrix, strict)
    return factored if isinstance(factored, Matrix) else None


def cholesky(matrix: Matrix) -> Matrix | None:
    """A rounded B that leaves M - B·B† diagonally dominant, if M is clearly positive definite."""
    array = to_numpy(matrix)
    values, d = np.linalg.eigvalsh(array), matrix.height
    if not values[0] > 1e-9 * d * values[-1] or not 1e-100 < values[0] <= values[-1] < 1e100:
        return None
    root = np.linalg.cholesky(array - np.eye(d) * values[0] / 2)
    needed = 16 * d * d * np.sqrt(values[-1]) / values[0]
    return rounded(root.astype(complex), 10 ** max(0, int(np.ceil(np.log10(needed)))))


def eliminated(matrix: Matrix, k: int) -> tuple[Matrix, Matrix]:
    """Column k over its pivot, and what is left of the matrix without that column's share."""
    column = matrix @ ket(k, matrix.height)
    scaled = column.map(lambda x: divide(x, matrix[k, k]))
    return scaled, (matrix - scaled @ column.dagger()).map(simplify)


def side_by_side(columns: list[Matrix], height: int) -> Matrix:
    entries = ((r, k, x) for k, column in enumerate(columns) for r, _, x in column.entries())
    return sparse(height, len(columns), entries)


def factorise(matrix: Matrix, strict: bool) -> tuple[Matrix, list[Scalar]] | Matrix:
    """L and D with M = L·D·L†, or else a vector on which M fails."""
    d, rest = matrix.height, matrix.map(simplify)
    columns: list[Matrix] = []
    pivots: list[int] = []
    weights: list[Scalar] = []
    for k in range(d):
        pivot = sign(rest[k, k])
        if pivot > 0:
            weights.append(rest[k, k])
            column, rest = eliminated(rest, k)
            columns.append(column)
            pivots.append(k)
            continue
        vector = ket(k, d)
        if pivot == 0 and not strict:
            others = [c for c, x in sorted(rest.rows.get(k, {}).items()) if not looks_zero(x)]
            if not others:
                continue
            # With a zero pivot, v†Mv = M[c,c] + 2·Re(t̄·M[k,c]) for v = t·|k⟩ + |c⟩: make it -1.
            c = others[0]
            t = divide(-ONE - rest[c, c], rest[c, k].scaled(2))
            vector = vector.scaled(t) + ket(c, d)
        for place, column in reversed(list(zip(pivots, columns, strict=True))):
            vector = (vector - ket(place, d).scaled(column.inner(vector))).map(simplify)
        return vector
    return side_by_side(columns, d), weights


def entangled(d: int) -> Matrix:
    """Σ |j⟩|j⟩."""
    return sparse(d * d, 1, ((r * d + c, 0, x) for r, c, x in eye(d).entries()))
