"""The graph of a term's configurations, up to the renaming of qubits.

A node is a term whose qubits are numbered in order of appearance. Two configurations are one node
only if those terms are equal, so they have the same future. Nodes stand only where runs branch,
where a call may recur, and at the ends.
"""

from collections import deque
from collections.abc import Callable, Iterator, Mapping
from itertools import count
from typing import NamedTuple, Protocol

from qcheck_kernel import limits
from qcheck_kernel.exact.matrix import Matrix, eye, ket
from qcheck_kernel.programs.graph import UNKNOWN, Edge, Layout, Operator, Program
from qcheck_kernel.terms.syntax import Path, at, numbered, qubits, replaced, substitute
from qcheck_kernel.trees import Tree, subtrees

SIZE_PER_CALL = 400  # of the terms that one unit of `explore` pays for, on average
QUBITS = 12  # a call that holds more is left open


class Reduction(NamedTuple):
    """What a redex becomes. A redex with several of these is a measurement."""

    term: Tree
    operators: tuple[Operator, ...] = ()


class Calculus(Protocol):
    def focus(self, term: Tree) -> Path | None: ...

    def contract(self, redex: Tree, fresh: Iterator[Tree]) -> list[Reduction]:
        """Nothing if the redex is stuck. New qubits take their names from `fresh`."""

    def recurs(self, redex: Tree) -> bool:
        """Every endless run passes through such redexes, and `steps` counts them."""


def layout(wires: list[Tree]) -> Layout:
    return tuple((wire, 2) for wire in wires)


def acting(matrix: Matrix, inputs: list[Tree], outputs: list[Tree]) -> tuple[Operator]:
    return (Operator(matrix, tuple(inputs), layout(outputs)),)


def bra(k: int, wire: Tree) -> tuple[Operator]:
    return acting(ket(k, 2).dagger(), [wire], [])


def fresh_qubits(used: int) -> Iterator[Tree]:
    return (f"#{k}" for k in count(used))


class Configurations:
    def __init__(self, calculus: Calculus) -> None:
        self.calculus = calculus
        self.terms: dict[Tree, Tree] = {}  # by node
        self.wires: dict[Tree, Layout] = {}
        self.edges: dict[Tree, list[Edge]] = {}
        self._nodes: dict[Tree, Tree] = {}

    def node(self, term: Tree) -> Tree:
        if term not in self._nodes:
            limits.within(len(self.wires), limits.NODES, "the number of configurations")
            name = self._nodes[term] = str(len(self._nodes))
            self.terms[name], self.wires[name] = term, layout(qubits(term))
        return self._nodes[term]

    def edge(
        self, term: Tree, live: list[Tree], operators: tuple[Operator, ...], cost: int
    ) -> Edge:
        """To the term's node. A live qubit that the term has lost is measured, and forgotten."""
        kept = qubits(term)
        order, names = kept + [wire for wire in live if wire not in kept], numbered(len(live))
        target = self.node(substitute(term, dict(zip(kept, names, strict=False))))
        for k in range(len(kept), len(live)):
            below, target = target, ("drop", target)
            self.wires[target] = layout(names[: k + 1])
            self.edges[target] = [Edge(below, bra(bit, names[k]), 0) for bit in (0, 1)]
        if order != names:
            operators += acting(eye(2 ** len(live)), order, names)
        return Edge(target, operators, cost)

    def redex(self, node: Tree) -> Tree | None:
        path = self.calculus.focus(self.terms[node])
        return None if path is None else at(self.terms[node], path)

    def successors(self, node: Tree) -> list[Edge]:
        """Reduce as far as the next node. A stuck term, like `bot`, goes round for ever."""
        term, live = self.terms[node], qubits(self.terms[node])
        fresh, operators, cost = fresh_qubits(len(live)), tuple[Operator, ...](), 0
        for step in count():
            limits.within(step, limits.NODES, "the number of reductions between calls")
            path = self.calculus.focus(term)
            if path is None or (step and self.calculus.recurs(at(term, path))):
                break
            cost += self.calculus.recurs(at(term, path))
            reductions = self.calculus.contract(at(term, path), fresh)
            if not reductions:
                break
            branches = [
                (replaced(term, path, part), after(live, more), operators + more)
                for part, more in reductions
            ]
            if len(branches) > 1:
                return [self.edge(*branch, cost) for branch in branches]
            term, live, operators = branches[0]
        return [self.edge(term, live, operators, cost)]

    def explore(self, root: Tree, budget: Callable[[], int]) -> None:
        """Breadth first, expanding as many recurring configurations as the budget allows."""
        pending, seen, calls, size = deque([root]), {root}, 0, 0
        while pending:
            node = pending.popleft()
            if node not in self.edges and (redex := self.redex(node)) is not None:
                if self.calculus.recurs(redex):
                    calls, size = calls + 1, size + sum(1 for _ in subtrees(self.terms[node]))
                    too_much = calls > budget() or size > SIZE_PER_CALL * budget()
                    if too_much or len(self.wires[node]) > QUBITS:
                        continue
                self.edges[node] = self.successors(node)
            targets = dict.fromkeys(edge.target for edge in self.edges.get(node, ()))
            pending += [target for target in targets if target not in seen]
            seen.update(targets)

    def program(
        self,
        name: Tree,
        language: str,
        starts: Mapping[Tree, Tree],
        shape: Callable[[Tree], Tree],
        results: tuple[Tree, ...],
    ) -> Program:
        """`shape` reads off a term's classical result, with UNKNOWN for what is yet to run."""
        ends = [node for node in self.wires if node not in self.edges]
        values = {n for n in ends if n in self.terms and self.redex(n) is None}
        finals = {node: shape(self.terms[node]) for node in ends if node in values}
        left = {n: shape(self.terms.get(n, (UNKNOWN,))) for n in ends if n not in values}
        edges = {node: self.edges.get(node, []) for node in self.wires if node not in values}
        kind = frozenset([language])
        return Program(
            name,
            kind,
            self.wires,
            edges,
            starts,
            finals,
            results,
            open=left,
            partial=frozenset(left),
        )


def after(live: list[Tree], operators: tuple[Operator, ...]) -> list[Tree]:
    for operator in operators:
        live = [wire for wire in live if wire not in operator.inputs]
        live += [wire for wire, _ in operator.outputs]
    return live
