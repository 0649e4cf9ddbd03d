"""The single runs of a program, shortest first, each with the operator that it applies."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from qcheck.tactics.constants import looks_zero
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.trees import Tree, write

TRANSITIONS = 400


class Run(NamedTuple):
    name: str
    result: Tree
    operator: Matrix


def parallel(a: Matrix, b: Matrix) -> bool:
    """Of two constant operators, by Cauchy and Schwarz."""
    return looks_zero(a.inner(b).norm2() - a.inner(a) * b.inner(b))


def runs(program: Program, start: Tree) -> Iterator[Run]:
    """Those with an operator other than 0, as far as a short search finds them."""
    if not all(edge.pure for edges in program.edges.values() for edge in edges):
        return
    node = program.starts[start]
    pending = deque([(node, _last(node), eye(program.dimension(node)))])
    for _ in range(TRANSITIONS):
        if not pending:
            return
        node, path, operator = pending.popleft()
        if node in program.finals:
            yield Run(f"the run {path}", program.finals[node], operator)
        edges = program.edges.get(node, [])
        for k, edge in enumerate(edges, 1):
            following = program.carry(node, edge, operator)
            step = (
                f" →{f'({k})' if len(edges) > 1 else ''} {_last(edge.target)}" if edge.cost else ""
            )
            if not following.is_zero():
                pending.append((edge.target, path + step, following))


def _last(node: Tree) -> str:
    """A node's own name, without the tags that builders add."""
    return _last(node[-1]) if isinstance(node, tuple) and node else write(node)
