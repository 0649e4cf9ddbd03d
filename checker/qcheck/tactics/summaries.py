"""Find a chain of lower bounds, and an upper bound, on the summaries of a term's calls.

Iterating Φ exactly would square the digits at each round, so each iterate is rounded. A summary is
usually singular, as a unitary's is, so rounding must stay inside its range to keep it positive.
"""

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from qcheck.tactics.notation import matrix_tree
from qcheck.tactics.quotients import divide, simplify
from qcheck.tactics.vectors import rounded, to_numpy
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.matrix import Matrix, ket
from qcheck_kernel.exact.scalar import number
from qcheck_kernel.terms.summaries import Calls, Table
from qcheck_kernel.trees import Tree

LINKS, SIZE = 400, 16
DIGITS = 10**16
MARGIN = Fraction(1, 10**13)  # far above the rounding error, far below what a claim asks
TOLERANCE = 1e-12


def _projector(matrix: Matrix) -> Matrix:
    """Onto the range, by Gram and Schmidt."""
    result = Matrix(*matrix.shape, {})
    for c in range(matrix.width):
        column = matrix @ ket(c, matrix.width)
        rest = (column - result @ column).map(simplify)
        if not rest.is_zero():
            result += (rest @ rest.dagger()).scaled(divide(number(1), rest.inner(rest)))
    return result.map(simplify)


def _rank(table: Table) -> list[object]:
    return [_projector(matrix).trace() for matrix in table.values()]


def _distance(a: Table, b: Table) -> float:
    return max((float(np.abs(to_numpy(a[key] - b[key])).max()) for key in a), default=0.0)


def _moved(table: Table, ranges: Table, shift: Fraction) -> Table:
    """Rounded within each range, and shifted by a multiple of its projector."""
    moved = {}
    for key, matrix in table.items():
        near, projector = rounded(to_numpy(matrix), DIGITS), ranges[key]
        near = (near + near.dagger()).scaled(number(Fraction(1, 2)))
        moved[key] = (projector @ near @ projector + projector.scaled(number(shift))).map(simplify)
    return moved


def _is_inside(table: Table, ranges: Table) -> bool:
    """Whether each matrix is clearly positive on its range."""
    arrays = (to_numpy(table[key] - ranges[key]) + np.eye(table[key].height) for key in table)
    return all(np.linalg.eigvalsh(array)[0] > float(MARGIN) / 10 for array in arrays)


def _iterates(step: Callable[[Table], Table], table: Table) -> tuple[list[Table], bool]:
    """Those after `table`, and whether they settled."""
    found = [table]
    while len(found) <= LINKS and _distance(found[-1], table) < 10 * SIZE:
        found.append(step(found[-1]))
        if _distance(found[-2], found[-1]) < TOLERANCE:
            return found[1:], True
    return found[1:], False


def nests_for_ever(calls: Calls) -> bool:
    """Whether a call leads back to itself with work pending, so that no unfolding is complete."""
    graph = calls.graph

    def reached(root: Tree) -> set[Tree]:
        found, seen = [root], {root}
        for node in found:  # grows as it is read
            ways = calls.returns.get(node, {}).values()
            targets = {edge.target for edge in graph.edges.get(node) or [w.rest for w in ways]}
            targets |= {calls.callee[node]} if node in calls.callee else set()
            found += targets - seen
            seen |= targets
        return seen

    inside = {body: reached(body) for body in calls.values}
    pending = (node for node in calls.callee if graph.calculus.focus(graph.terms[node]))
    return any(node in inside[calls.callee[node]] for node in pending)


def find(calls: Calls) -> Tree:
    if any(matrix.height > SIZE for matrix in calls.zero().values()):
        raise Limit("a recursive call holds too many qubits to be summarised")
    chain = [calls.zero()]
    # The range of Φ(F) depends only on that of F, so once it stops growing it is the limit's.
    while _rank(following := calls.phi(chain[-1])) != _rank(chain[-1]):
        if any(x.variables() for matrix in following.values() for _, _, x in matrix.entries()):
            raise Limit("recursion with parameters cannot be summarised")
        chain.append(following)
    ranges = {key: _projector(matrix) for key, matrix in chain[-1].items()}
    rising, _ = _iterates(lambda table: _moved(calls.phi(table), ranges, -MARGIN), chain[-1])
    if all(_is_inside(table, ranges) for table in rising):
        chain += rising
    # A fixed point of Φ + ε is above its image under Φ by ε, with room for what is unsettled.
    room = 100 * MARGIN
    above, settled = _iterates(lambda table: _moved(calls.phi(table), ranges, room), chain[-1])

    def tree(table: Table) -> Tree:
        return tuple(matrix_tree(table[key]) for key in calls.keys)

    return ("lower", *map(tree, chain[1:])), ("upper", *map(tree, above[-1:] if settled else []))
