"""Exact witnesses, for a bound that is attained or that has parameters. Each guess is tried out."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np

from qcheck.tactics.constants import Point, Undefined, approximate, sign, substitute
from qcheck.tactics.enclosures import plans, probes, words
from qcheck.tactics.notation import matrix_tree
from qcheck.tactics.quotients import simplify
from qcheck.tactics.vectors import small_kets, to_numpy
from qcheck_kernel.enclosed import attained
from qcheck_kernel.enclosed.claims import Bound
from qcheck_kernel.enclosed.differences import Difference
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.functions import IMAGINARY, inverse, sqrt
from qcheck_kernel.exact.maps import Map, kraus
from qcheck_kernel.exact.matrix import Matrix, dense, eye
from qcheck_kernel.exact.scalar import number
from qcheck_kernel.rules.goals import Maps
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree

if TYPE_CHECKING:
    from qcheck.tactics.search import Search

SMALL = 64  # rows of a Choi matrix, and inputs that are tried
DECIMALS = 16  # beyond these, exact amplitudes are out of reach
NEAR = 1e-9


def _passes(search: Search, check: Callable[[], object]) -> bool:
    """Factors are filed by address, so those of a trial must not outlive it."""
    before = dict(search.factors)
    try:
        check()
    except Rejected:
        return False
    finally:
        search.factors = before
    return True


def evident(problem: Bound, search: Search) -> Tree | None:
    """Two superoperators are never further apart than 2."""
    (delta,), facts = problem.deltas.values(), search.facts

    def check() -> None:
        facts.require(">" if problem.strict else ">=", problem.bound - number(2))
        for side in delta.sides:
            observable.require_superoperators(side, side.reachable(), facts)

    if not _passes(search, check):
        return None
    words.at_most(search, 2)
    return ("channels",)


def below(problem: Bound, search: Search, known: str) -> Tree:
    (delta,) = problem.deltas.values()
    if (witness := evident(problem, search)) is not None:
        return witness
    if plans.decimals(search.statement) > DECIMALS:
        raise Rejected("no-slack", known)
    exact = delta.exact()

    def equal() -> None:
        for value in exact.values():
            Maps("==", value, Map(value.inputs, value.outputs)).prove((), search.facts)

    if _passes(search, equal):
        return ("equal",)
    if _is_small(delta):
        point, chois = _point(search), {result: value.choi() for result, value in exact.items()}
        covers = {r: (_sign(choi, point) @ choi).map(simplify) for r, choi in chois.items()}
        table = tuple((result, matrix_tree(cover)) for result, cover in covers.items())
        if _passes(search, lambda: attained.upper(delta, table, problem.bound, problem.strict, ())):
            words.at_most(search, approximate(substitute(problem.bound, point)).real)
            return ("exact", table)
    raise Rejected("no-slack", known)


def above(start: Tree, delta: Difference, problem: Bound, search: Search) -> Tree | None:
    if plans.decimals(search.statement) > DECIMALS or not _is_small(delta):
        return None
    point, exact, facts = _point(search), delta.exact(), search.facts
    target = approximate(substitute(problem.bound, point)).real

    def check(state: Matrix, table: Tree) -> None:
        least = attained.tested(delta, matrix_tree(state), table, ())
        facts.require(">" if problem.strict else ">=", least - problem.bound * state.inner(state))

    for state in [*islice(small_kets(delta.inputs), SMALL), eye(delta.inputs)]:
        outputs = {result: (value @ kraus(state)).choi() for result, value in exact.items()}
        value = sum(abs(_eigen(output, point)[0]).sum() for output in outputs.values())
        value /= float(words.weight(state))
        if value >= target * (1 - NEAR):
            table = tuple((r, matrix_tree(_sign(output, point))) for r, output in outputs.items())
            if _passes(search, partial(check, state, table)):
                text = words.ket(to_numpy(state)[:, 0]) if state.width == 1 else probes.ENTANGLED
                words.remember(search, "distance", words.apart(start, text, value))
                return ("exact", start, matrix_tree(state), table)
    return None


def _is_small(delta: Difference) -> bool:
    return all(delta.inputs * d <= SMALL for d in delta.outputs.values())


def _point(search: Search) -> Point:
    """Signs are read off at one point, in the hope that they are the same at the others."""
    if not search.unknowns:
        return {}
    points = list(search.region().generic_samples())
    if not points:
        raise Rejected("no-slack", "no point meets the assumptions")
    return points[-1]


def _eigen(matrix: Matrix, point: Point) -> tuple[np.ndarray, np.ndarray]:
    try:
        array = to_numpy(matrix.map(lambda x: substitute(x, point)))
    except Undefined:
        raise Rejected("no-slack", "a value is undefined at the point that was tried") from None
    values, turn = np.linalg.eigh(array)
    kept = abs(values) > NEAR * abs(values).max()
    return values[kept], turn[:, kept]


def _sign(matrix: Matrix, point: Point) -> Matrix:
    """The matrix with its eigenvalues made ±1: exact if that is rational, or they are all ±λ."""
    values, turn = _eigen(matrix, point)
    signs = turn * np.sign(values) @ turn.conj().T
    near = [
        [[Fraction(x).limit_denominator(999) for x in (z.real, z.imag)] for z in r] for r in signs
    ]
    rational = dense([[number(re) + IMAGINARY.scaled(im) for re, im in row] for row in near])
    if abs(to_numpy(rational) - signs).max() < NEAR**1.5:
        return rational
    squared = simplify(matrix.inner(matrix).scaled(Fraction(1, len(values))))
    if squared.variables() or sign(squared) <= 0:
        return rational
    return matrix.scaled(inverse(sqrt(squared)))
