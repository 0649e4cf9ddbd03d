"""Sums of squares times hypotheses: found by a semidefinite programme, then made exact.

A tight bound leaves the programme no interior point to round. The squares must then vanish where
the bound is attained, so the search narrows to the rational polynomials that do, and starts again.
"""

from fractions import Fraction
from itertools import islice
from math import lcm, sqrt
from typing import Any, NamedTuple

import clarabel
import flint
import numpy as np
from numpy.typing import NDArray
from scipy import linalg, sparse

from qcheck.tactics.combinations import vanishing
from qcheck.tactics.hypotheses import Hypothesis, stated
from qcheck.tactics.polynomials import Problem, canonical, times
from qcheck.tactics.quotients import fraction
from qcheck.tactics.vectors import factorise
from qcheck_kernel.exact.matrix import Matrix, dense
from qcheck_kernel.exact.scalar import ONE, Scalar, number, total
from qcheck_kernel.trees import Tree

UNKNOWNS, BASIS, ROUNDS = 3500, 60, 6
SLACK, NULL = 1e-7, 1e-5


class Block(NamedTuple):
    """factor·(basisᵀ·G·basis), for a positive matrix G that is to be found."""

    factor: Hypothesis
    basis: list[Scalar]

    def places(self) -> list[tuple[int, int]]:
        return [(r, c) for c in range(len(self.basis)) for r in range(c + 1)]


def sum_of_squares(problem: Problem, strict: bool, degree: int, most: int) -> Tree | None:
    blocks = []
    for product in problem.products(degree, most):
        monomials = list(
            islice(problem.monomials((degree - problem.degree(product.value)) // 2), 99)
        )
        basis = [canonical(m * c) for m in monomials for c in [ONE, *problem.constants[:1]]]
        for factor in (times(product, scale) for scale in problem.scales(bounds=False)):
            blocks.append(Block(factor._replace(relation=">="), basis))
            blocks += [Block(factor, [ONE])] if strict and factor.relation == ">" else []
    zeros = list(islice(vanishing(problem, degree), UNKNOWNS))
    sizes = [len(block.basis) for block in blocks]
    if max(sizes) > BASIS or len(zeros) + sum(n * (n + 1) // 2 for n in sizes) > UNKNOWNS:
        return None
    for _ in range(ROUNDS):
        if not blocks or (strict and all(block.factor.relation != ">" for block in blocks)):
            return None
        equations = _equations(problem.target, blocks, zeros)
        solved = _solve(equations, blocks, len(zeros))
        if solved is None or solved[0] < -NULL:
            return None
        slack, values = solved
        if slack > SLACK and (term := _exact(equations, values, blocks, zeros)):
            return term
        grams = _grams(values, blocks)
        narrowed = [_narrowed(b, np.array(g)) for b, g in zip(blocks, grams, strict=True)]
        if narrowed == blocks:
            return None
        blocks = [block for block in narrowed if block.basis]
    return None


def _equations(target: Scalar, blocks: list[Block], zeros: list[Hypothesis]) -> list[list[Any]]:
    """Independent rational equations, one column for each unknown and the last for the target."""
    columns = [
        canonical(block.factor.value * block.basis[r] * block.basis[c]).scaled(1 if r == c else 2)
        for block in blocks
        for r, c in block.places()
    ]
    columns += [*(zero.value for zero in zeros), target]
    monomials = sorted({m for column in columns for m in column.terms}, key=lambda m: m.key)
    rows = {monomial: k for k, monomial in enumerate(monomials)}
    matrix = flint.fmpq_mat(len(rows), len(columns))
    for k, column in enumerate(columns):
        for monomial, c in column.terms.items():
            matrix[rows[monomial], k] = flint.fmpq(c, column.den)
    reduced, rank = matrix.rref()
    return list(reduced.tolist()[:rank])


def _solve(
    equations: list[list[Any]], blocks: list[Block], free: int
) -> tuple[float, list[float]] | None:
    """Make the smallest eigenvalue t of all the blocks as large as can be, up to 1."""
    table = np.array([[float(x) if x else 0.0 for x in row] for row in equations])
    table /= np.abs(table).max(axis=1, keepdims=True)
    places = [place for block in blocks for place in block.places()]
    count = len(places) + free
    weights = [-1.0 if r == c else -sqrt(2) for r, c in places]
    constraints = sparse.bmat(
        [
            [sparse.csc_matrix(table[:, :-1]), None],
            [None, np.ones((1, 1))],
            [
                sparse.diags([weights], [0], shape=(len(places), count)),
                np.array([[float(r == c)] for r, c in places]),
            ],
        ],
        format="csc",
    )
    bounds = np.concatenate([table[:, -1], [1.0], np.zeros(len(places))])
    cones = [clarabel.ZeroConeT(len(table)), clarabel.NonnegativeConeT(1)]
    cones += [clarabel.PSDTriangleConeT(len(block.basis)) for block in blocks]
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.max_threads = False, 1
    settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-11
    objective = np.concatenate([np.zeros(count), [-1.0]])
    no_quadratic = sparse.csc_matrix((count + 1, count + 1))
    found = clarabel.DefaultSolver(
        no_quadratic, objective, constraints, bounds, cones, settings
    ).solve()
    if "Infeasible" in str(found.status) or not np.isfinite(found.x).all():
        return None
    return found.x[-1], found.x[:-1]


def _grams(values: list[Any], blocks: list[Block]) -> list[list[list[Any]]]:
    remaining, grams = iter(values), []
    for block in blocks:
        entries = {place: next(remaining) for place in block.places()}
        side = range(len(block.basis))
        grams.append([[entries[min(r, c), max(r, c)] for c in side] for r in side])
    return grams


def _rational_range(rows: NDArray[np.float64]) -> list[list[int]]:
    """The rows' span, if in echelon form its entries are close to simple fractions."""
    pivots = linalg.qr(rows, pivoting=True)[2][: len(rows)]
    found = []
    for row in np.linalg.solve(rows[:, pivots], rows):
        near = [_simple_fraction(float(x)) for x in row]
        scale = lcm(*(x.denominator for x in near))
        if scale > 5000:
            return []
        found.append([int(x * scale) for x in near])
    return found


def _simple_fraction(x: float) -> Fraction:
    guesses = (Fraction(x).limit_denominator(n) for n in (1, 4, 12, 40, 120, 400, 10**6))
    return next(guess for guess in guesses if abs(guess - x) < 3e-5)


def _short_vectors(null: NDArray[np.float64]) -> list[list[int]]:
    """Where the bound is attained at an irrational point, only part of the span is rational."""
    n = len(null)
    lattice = np.hstack([np.eye(n), np.round(null * 3000)]).astype(int)
    rows = np.array(flint.fmpz_mat(lattice.tolist()).lll().tolist(), dtype=float)[:, :n]
    return [
        [int(c) for c in v] for v in rows if np.linalg.norm(v @ null) < 2e-3 and abs(v).max() < 200
    ]


def _narrowed(block: Block, gram: NDArray[np.float64]) -> Block:
    """Keep the whole combinations of the basis that miss the null space."""
    values, vectors = np.linalg.eigh(gram)
    null, n = vectors[:, values < NULL], len(block.basis)
    if null.shape[1] in (0, n):
        return block if null.shape[1] == 0 else Block(block.factor, [])
    short = _rational_range(vectors[:, values >= NULL].T) or _short_vectors(null)
    basis = [total(x.scaled(c) for x, c in zip(block.basis, v, strict=True)) for v in short]
    return Block(block.factor, basis[: n - null.shape[1]])


def _exact(
    equations: list[list[Any]], floats: list[float], blocks: list[Block], zeros: list[Hypothesis]
) -> Tree | None:
    """Round the free unknowns, solve for the rest, and factor each block."""
    rows = [{k: fraction(x) for k, x in enumerate(row) if x} for row in equations]
    if any(min(row) == len(floats) for row in rows):
        return None
    for denominator in (4, 120, 10**4, 10**7, 10**10):
        values = [Fraction(round(x * denominator), denominator) for x in floats] + [Fraction(-1)]
        for row in rows:
            values[min(row)] -= sum(c * values[k] for k, c in row.items())
        terms: list[Tree] = []
        for block, gram in zip(blocks, _grams(values, blocks), strict=True):
            factored = factorise(dense([[number(x) for x in row] for row in gram]), True)
            if isinstance(factored, Matrix):
                break
            roots = dense([block.basis]) @ factored[0]
            for k, weight in enumerate(factored[1]):
                root = stated(">" if roots[0, k] == ONE else "any", roots[0, k])
                terms.append(("*", stated(">", weight), block.factor.term, ("square", root)))
        else:
            multiples = zip(zeros, values[len(floats) - len(zeros) : -1], strict=True)
            terms += [("*", stated("any", number(c)), zero.term) for zero, c in multiples if c]
            return ("+", *terms)
    return None
