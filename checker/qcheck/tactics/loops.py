"""Find the witness Y with (1 - T)²·Y = A for a loop."""

from collections.abc import Callable
from typing import Any, TypeAlias

import flint

from qcheck.tactics.quotients import (
    FreeRing,
    Quotient,
    as_fraction,
    fraction,
    is_algebraic,
    simplify,
)
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.matrix import Matrix, sparse
from qcheck_kernel.exact.scalar import ONE, Monomial, Scalar
from qcheck_kernel.rules.loops import Loop
from qcheck_kernel.trees import Tree

UNKNOWNS = 4096  # rational ones; past this, exact solving takes minutes and gigabytes
SYMBOLIC_UNKNOWNS = 600

Entry: TypeAlias = tuple[Tree, int, int]  # a node, and a place in an observable there
Vector: TypeAlias = dict[Entry, Scalar]


def solve(loop: Loop, vanishes: Callable[[Scalar], bool]) -> dict[Tree, Matrix]:
    """Each Y[q] as a Choi matrix. T acts on each block of it separately."""
    blocks: dict[tuple[int, int], Vector] = {}
    for node, value in loop.exits.items():
        d = value.outputs
        for r, c, x in value.choi().entries():
            blocks.setdefault((r // d, c // d), {})[node, r % d, c % d] = simplify(x)
    exits = list(blocks.values())
    images = _round(loop, exits)
    solutions = None
    if all(is_algebraic(x) for image in images.values() for x in image.values()):
        solutions = _over_rationals(images, exits)
    if solutions is None:
        solutions = _over_fractions(images, exits, vanishes)
    entries: dict[Tree, list[tuple[int, int, Scalar]]] = {node: [] for node in loop.exits}
    for (j, k), solution in zip(blocks, solutions, strict=True):
        for (node, r, c), x in solution.items():
            d = loop.exits[node].outputs
            entries[node].append((j * d + r, k * d + c, x))
    sizes = {node: value.inputs * value.outputs for node, value in loop.exits.items()}
    return {node: sparse(size, size, entries[node]) for node, size in sizes.items()}


def _too_large(limit: int) -> Limit:
    return Limit(f"solving this loop exactly takes over {limit} unknowns")


def _round(loop: Loop, exits: list[Vector]) -> dict[Entry, Vector]:
    """T's image of each entry that the exits can lead to."""
    into: dict[Tree, list[tuple[Tree, Scalar, Matrix, Matrix]]] = {node: [] for node in loop.steps}
    for node, steps in loop.steps.items():
        for target, step in steps.items():
            into[target] += [(node, w, a.dagger(), b.dagger()) for w, a, b in step.terms]
    images: dict[Entry, Vector] = {}
    pending = [entry for vector in exits for entry in vector]
    while pending:
        target, r, c = entry = pending.pop()
        if entry in images:
            continue
        image: Vector = {}
        for node, weight, left, right in into[target]:
            for j, x in left.rows.get(r, {}).items():
                factor = weight * x.conj()
                for k, y in right.rows.get(c, {}).items():
                    place = node, j, k
                    image[place] = image[place] + factor * y if place in image else factor * y
        images[entry] = {place: simplify(x) for place, x in image.items() if x.terms}
        pending += images[entry]
        if len(images) > UNKNOWNS:
            raise _too_large(UNKNOWNS)
    return images


def _over_rationals(images: dict[Entry, Vector], exits: list[Vector]) -> list[Vector] | None:
    """Algebraic coefficients have finitely many monomials: give each its own rational unknown."""
    index: dict[tuple[Entry, Monomial], int] = {}
    order: list[tuple[Entry, Monomial]] = []

    def coordinates(vector: Vector) -> dict[int, Any]:
        found = {}
        for entry, x in vector.items():
            for monomial, c in x.terms.items():
                if (entry, monomial) not in index:
                    index[entry, monomial] = len(order)
                    order.append((entry, monomial))
                found[index[entry, monomial]] = flint.fmpq(c, x.den)
        return found

    def matrix(columns: list[dict[int, Any]]) -> Any:
        result = flint.fmpq_mat(len(order), len(columns))
        for c, column in enumerate(columns):
            for r, value in column.items():
                result[r, c] = value
        return result

    given, columns = [coordinates(vector) for vector in exits], []
    for k, (entry, monomial) in enumerate(order):  # grows as it is read
        minus = Scalar({monomial: -1})
        columns.append(coordinates({place: x * minus for place, x in images[entry].items()}))
        columns[k][k] = columns[k].get(k, 0) + 1
        if len(order) > UNKNOWNS:
            return None
    residual, right = matrix(columns), matrix(given)
    try:
        solved = residual.solve(residual.solve(right))
    except ZeroDivisionError:
        solved = solve_singular(residual * residual, right)
    if solved is None:
        return None
    solutions: list[Vector] = [{} for _ in exits]
    for (entry, monomial), row in zip(order, solved.tolist(), strict=True):
        for solution, value in zip(solutions, row, strict=True):
            if value:
                term = Scalar({monomial: 1}).scaled(fraction(value))
                solution[entry] = solution[entry] + term if entry in solution else term
    return solutions


def solve_singular(left: Any, right: Any) -> Any:
    """Some X with left·X = right, its free entries zero; None if there is none."""
    n = left.ncols()
    rows = [a + b for a, b in zip(left.tolist(), right.tolist(), strict=True)]
    reduced, rank = flint.fmpq_mat(rows).rref()
    solved = [[0] * right.ncols() for _ in range(n)]
    for row in reduced.tolist()[:rank]:
        pivot = next(k for k, value in enumerate(row) if value)
        if pivot >= n:
            return None
        solved[pivot] = row[n:]
    return flint.fmpq_mat(solved)


def _over_fractions(
    images: dict[Entry, Vector], exits: list[Vector], vanishes: Callable[[Scalar], bool]
) -> list[Vector]:
    """Solve (1 - T)·X = A and (1 - T)·Y = X together, by sparse elimination."""
    if len(images) > SYMBOLIC_UNKNOWNS:
        raise _too_large(SYMBOLIC_UNKNOWNS)
    scalars = [x for vector in [*images.values(), *exits] for x in vector.values()]
    ring = FreeRing(part for x in scalars for part in as_fraction(x))

    def lift(x: Scalar) -> Quotient:
        top, bottom = as_fraction(x)
        return ring.quotient(top) / ring.quotient(bottom)

    n, index = len(images), {entry: k for k, entry in enumerate(images)}
    rows: list[dict[int, Quotient]] = [{} for _ in range(2 * n)]
    for entry, c in index.items():
        column = {place: -x for place, x in images[entry].items()}
        column[entry] = column[entry] + ONE if entry in column else ONE
        for place, x in column.items():
            rows[index[place]][c] = rows[n + index[place]][n + c] = lift(x)
        rows[n + c][c] = lift(-ONE)
    for k, vector in enumerate(exits):
        for entry, x in vector.items():
            rows[index[entry]][2 * n + k] = lift(x)
    solved = _eliminate(rows, 2 * n, lambda x: vanishes(ring.polynomial(x.top)))
    return [
        {
            entry: ring.scalar(solved[n + c][2 * n + k])
            for entry, c in index.items()
            if 2 * n + k in solved.get(n + c, {})
        }
        for k in range(len(exits))
    ]


def _eliminate(
    rows: list[dict[int, Quotient]], unknowns: int, vanishes: Callable[[Quotient], bool]
) -> dict[int, dict[int, Quotient]]:
    """Gauss and Jordan: the reduced row of each unknown that is not free.

    An entry may be zero only because of the generators' relations or the assumptions, so each
    pivot is tested at its true value.
    """
    solved: dict[int, dict[int, Quotient]] = {}
    for column in range(unknowns):
        holding = [row for row in rows if column in row]
        holding.sort(key=lambda row: (row[column].size(), len(row)))
        while holding and vanishes(holding[0][column]):
            del holding.pop(0)[column]
        if not holding:
            continue
        rows = [row for row in rows if row is not holding[0]]
        pivot = holding[0].pop(column)
        reduced = {c: x / pivot for c, x in holding[0].items() if not vanishes(x)}
        for row in [*holding[1:], *(row for row in solved.values() if column in row)]:
            factor = row.pop(column)
            for c, x in reduced.items():
                row[c] = (row[c] if c in row else x - x) - factor * x
                if row[c].top.is_zero():
                    del row[c]
        solved[column] = reduced
    return solved
