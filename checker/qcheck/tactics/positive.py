"""Find the witness that a Hermitian matrix is positive."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from qcheck.tactics import inputs, vectors
from qcheck.tactics.constants import Point, ordered
from qcheck.tactics.notation import matrix_tree, scalar_tree
from qcheck.tactics.quotients import is_algebraic, simplify
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import ZERO, Scalar
from qcheck_kernel.rules.facts import Facts, Undecided
from qcheck_kernel.rules.positive import characteristic
from qcheck_kernel.trees import Tree

if TYPE_CHECKING:
    from qcheck.tactics.search import Search

SMALL = 4  # exact factors of a larger matrix can be far longer than rounded ones
SAMPLED = 32


class NotPositive(Rejected):
    """No witness was found. At `point`, if there is one, the matrix is seen to fail."""

    def __init__(self, point: Point | None = None) -> None:
        super().__init__("not-positive", "no witness was found that a matrix is positive")
        self.point = point


def _factors(lower: Matrix, weights: list[Scalar]) -> Tree:
    if not weights:  # a matrix needs a column
        lower, weights = Matrix(lower.height, 1, {}), [ZERO]
    return ("factors", matrix_tree(lower), tuple(map(scalar_tree, weights)))


def find_factors(matrix: Matrix, strict: bool, search: Search, facts: Facts) -> Tree:
    entries = [x for _, _, x in matrix.entries()]
    if any(x.variables() for x in entries):
        return _with_parameters(matrix, strict, search, facts)
    if matrix.height > SMALL or not all(map(is_algebraic, entries)):
        if (root := vectors.cholesky(matrix)) is not None:
            return ("dominant", matrix_tree(root))
        if vectors.guessed_failing_ket(matrix, strict) is not None:
            raise NotPositive({})
    factored = vectors.factorise(matrix, strict)
    if isinstance(factored, Matrix):
        raise NotPositive({})
    return _factors(*factored)


def _failing_sample(matrix: Matrix, search: Search, facts: Facts) -> Point | None:
    entries = list(matrix.entries())
    if matrix.height > SAMPLED or any(inputs.input_variables(x) for _, _, x in entries):
        return None
    region = search.region(*(x for _, _, x in entries))
    arrays = np.zeros((len(region.values(entries[0][2])), *matrix.shape), dtype=complex)
    for r, c, x in entries:
        arrays[:, r, c] = region.values(x)
    values = np.linalg.eigvalsh(np.nan_to_num(arrays, nan=0, posinf=0, neginf=0))
    return next(region.samples(values[:, 0] < -1e-8 * (1 + values[:, -1])), None)


def _with_parameters(matrix: Matrix, strict: bool, search: Search, facts: Facts) -> Tree:
    """Elimination with pivots that divide safely; or else no division at all; or a split."""
    point = _failing_sample(matrix, search, facts)
    if search.suspect(point):
        raise NotPositive(point)
    rest = matrix.map(simplify)
    columns: list[Matrix] = []
    weights: list[Scalar] = []
    while True:
        rest = rest.map(lambda x: x.scaled(0) if facts.holds("==", x) else x)
        if len(weights) == matrix.height or not (strict or rest.rows):
            return _factors(vectors.side_by_side(columns, matrix.height), weights)
        diagonal = sorted(rest.rows, key=lambda k: (len(rest[k, k].terms), k))
        for k in [len(weights)] if strict else diagonal:
            if not facts.holds(">" if strict else ">=", rest[k, k]):
                raise NotPositive
        step = _safe_step(rest, [len(weights)] if strict else diagonal, facts)
        if step is None:
            break
        weights.append(rest[step[0], step[0]])
        columns.append(step[1])
        rest = step[2]
    if matrix.height <= SMALL and all(facts.holds(">=", e) for e in characteristic(matrix)):
        return ("characteristic",)
    pivots = [rest[k, k] for k in diagonal if rest[k, k].terms]
    for _, _, x in rest.entries():
        search.suspect(search.failing_point("==", x) if not pivots else None)
    raise Undecided(pivots[0]) if pivots else NotPositive


def _safe_step(rest: Matrix, places: list[int], facts: Facts) -> tuple[int, Matrix, Matrix] | None:
    for k in (k for k in places if rest[k, k].terms):
        column, remaining = vectors.eliminated(rest, k)
        if all(facts.holds("!=", d) for d in divisors([column])):
            return k, column, remaining
    return None


def divisors(matrices: list[Matrix]) -> list[Scalar]:
    found = (g for m in matrices for _, _, x in m.entries() for g in x.generators())
    return [g.base for g in ordered(found) if g.kind == "inverse"]
