"""How soon a loop ends, in floating point: for a plot, never for a verdict."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from qcheck.derive.formulas import assignments
from qcheck.tactics import failures
from qcheck.tactics.constants import approximate
from qcheck.tactics.notation import scalar_tree
from qcheck.tactics.prover import Attempt
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.functions import PI
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.exact.scalar import ONE
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.semantics import observable
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree

Array = NDArray[np.complex128]
DIMENSION = 128
FEWEST, MOST = 8, 60  # steps; the plot stops between them, once little more would happen
SWEEPS = 200  # round a loop whose edges count no step


class Endings(NamedTuple):
    """The probability of having ended by step 0, 1, ..., on the worst input and on the best."""

    least: list[float]
    most: list[float]
    point: str  # the parameters' values
    partial: bool  # whether some runs were not explored, so that these are lower bounds


def endings(statement: Statement) -> Endings | None:
    """Of the program that the claim names; None if it has no loop."""
    attempt = Attempt(statement)
    for values in _points(attempt):
        search = attempt.search(symbolic=False)
        named = {name: scalar_tree(x) for name, x in values.items()}
        with suppress(Rejected):
            program = verdicts.at_point(statement, named, search.facts).program(statement.claim)
            counted = any(edge.cost for edges in program.edges.values() for edge in edges)
            if counted and (observable.require_denotation(program, search.facts) or program.open):
                return Endings(*_extremes(program), assignments(values), bool(program.open))
            return None
    return None  # it has no denotation


def _points(attempt: Attempt) -> Iterator[failures.Values]:
    """Ordinary values first: at 0, which a search prefers, a loop is often trivial."""
    statement = attempt.statement
    for share in (Fraction(1, 3), Fraction(2, 3), Fraction(1, 10)):
        yield {
            name: (PI if kind == "angle" else ONE).scaled(share)
            for name, kind in statement.parameters.items()
        }
    point, _ = attempt.assumed().region().some_point()
    if point is not None:
        yield failures.values_at(statement, point)


def _array(matrix: Matrix) -> Array:
    array = np.zeros(matrix.shape, np.complex128)
    for r, c, x in matrix.entries():
        array[r, c] = approximate(x)
    return array


def _extremes(program: Program) -> tuple[list[float], list[float]]:
    """The eigenvalues of Eₙ[start], where Eₙ[q] = Σ K†·Eₙ₋cost[target]·K and Eₙ[final] = I."""
    sizes = {node: program.dimension(node) for node in program.reachable()}
    if max(sizes.values()) > DIMENSION:
        raise Limit(f"too large to plot: the dimension is past {DIMENSION}")
    steps = {
        node: [
            (edge, _array(program.carry(node, edge, eye(d))))
            for edge in program.edges.get(node, ())
        ]
        for node, d in sizes.items()
        if node not in program.finals
    }
    free = replace(program, edges={n: [e for e, _ in steps[n] if not e.cost] for n in steps})
    parts = [part for part in reversed(free.components(sizes)) if part[0] in steps]
    zero: dict[Tree, Array] = {node: np.zeros((d, d), np.complex128) for node, d in sizes.items()}
    ended = {node: np.eye(d, dtype=np.complex128) for node, d in sizes.items() if node not in steps}
    least, most, before = [], [], zero
    for _ in range(MOST + 1):
        now = zero | ended
        for part in parts:
            for node in part * (SWEEPS if free.is_loop(part) else 1):
                terms = (k.conj().T @ (now, before)[e.cost][e.target] @ k for e, k in steps[node])
                now[node] = sum(terms, zero[node])
        # An unexplored start is no input that the plot knows anything of.
        starts = [node for node in program.starts.values() if node not in program.open]
        spectrum = [float(x) for node in starts for x in np.linalg.eigvalsh(now[node])] or [0.0]
        least.append(max(0.0, min(spectrum)))
        most.append(max(0.0, *spectrum))
        before = now
    settled = (n for n in range(FEWEST, MOST) if least[-1] - least[n] + most[-1] - most[n] < 0.005)
    count = next(settled, MOST) + 1
    return least[:count], most[:count]
