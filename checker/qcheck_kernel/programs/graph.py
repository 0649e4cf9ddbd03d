"""A program as a graph: nodes hold named wires, and edges apply operators to some of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from math import prod
from typing import NamedTuple, TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.maps import Map, Term, kraus
from qcheck_kernel.exact.matrix import Matrix, Row, combine, eye
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.trees import Tree, write

Layout: TypeAlias = tuple[tuple[Tree, int], ...]  # wires and dimensions, most significant first
NOTHING: Tree = ()  # the classical input or result of a program that has none


class Operator(NamedTuple):
    """Consumes the wires `inputs` and produces `outputs`: ρ ↦ matrix·ρ·matrix†.

    Only a map given by its Choi matrix sets `right`, which then replaces the second `matrix`.
    """

    matrix: Matrix
    inputs: tuple[Tree, ...]
    outputs: Layout
    right: Matrix | None = None


class Edge(NamedTuple):
    """One branch of a step. `cost` is what it adds to `steps`: 0 or 1."""

    target: Tree
    operators: tuple[Operator, ...]
    cost: int = 1

    @property
    def pure(self) -> bool:
        return all(operator.right is None for operator in self.operators)


def dimension(layout: Layout) -> int:
    result = prod(d for _, d in layout)
    limits.within(result, limits.DIMENSION, "the dimension of the live wires")
    return result


def _indices(layout: Layout, wires: Iterable[Tree]) -> list[int]:
    """For each basis state of the layout, the index that it has on the given wires."""
    weights, weight, sizes = {}, 1, dict(layout)
    for wire in reversed(list(wires)):
        weights[wire], weight = weight, weight * sizes[wire]
    indices = [0]
    for wire, d in layout:
        indices = [index + k * weights.get(wire, 0) for index in indices for k in range(d)]
    return indices


def _apply(state: Matrix, layout: Layout, operator: Operator, matrix: Matrix) -> Matrix:
    """Multiply the rows of `state` by a local matrix, whose output wires come last."""
    rest = tuple(wire for wire in layout if wire[0] not in operator.inputs)
    local, others = _indices(layout, operator.inputs), _indices(layout, (w for w, _ in rest))
    columns: dict[int, list[tuple[int, Scalar]]] = {}
    for r, c, x in matrix.entries():
        columns.setdefault(c, []).append((r, x))
    parts: dict[int, list[tuple[Scalar, Row]]] = {}
    for index, row in state.rows.items():
        for r, x in columns.get(local[index], ()):
            parts.setdefault(others[index] * matrix.height + r, []).append((x, row))
    rows = {r: combine(part) for r, part in parts.items()}
    return Matrix(dimension(rest + operator.outputs), state.width, rows)


def matches(pattern: Tree, value: Tree) -> bool:
    """Whether a classical value fits an outcome, in which `_` stands for any part."""
    if isinstance(pattern, str) or isinstance(value, str):
        return pattern in ("_", value)
    return len(pattern) == len(value) and all(map(matches, pattern, value))


@dataclass(frozen=True)
class Program:
    """A node is final or has a list of edges; with an empty list, runs get stuck there."""

    name: Tree  # the expression that it came from: the address of its witnesses
    languages: frozenset[str]
    wires: Mapping[Tree, Layout]
    edges: Mapping[Tree, list[Edge]]
    starts: Mapping[Tree, Tree]  # classical input → node
    finals: Mapping[Tree, Tree]  # node → classical result
    results: tuple[Tree, ...]  # all that are declared, reached or not
    sole_final: Tree = "_"  # the name by which an outcome may ask for a process's only final
    # Signals are not results: selecting on them, as (name, value) pairs, gives another graph.
    signals: Callable[[list[tuple[Tree, Tree]]], Program] | None = None
    memo: dict[Tree, dict[Tree, Map]] = field(default_factory=dict, init=False, compare=False)

    def __post_init__(self) -> None:
        limits.within(len(self.wires), limits.NODES, "the number of nodes of a program")

    def dimension(self, node: Tree) -> int:
        return dimension(self.wires[node])

    def carry(self, node: Tree, edge: Edge, state: Matrix, right: bool = False) -> Matrix:
        """The edge's operator times `state`, whose rows are the basis states of the node."""
        layout = self.wires[node]
        for operator in edge.operators:
            matrix = operator.right if right and operator.right else operator.matrix
            state = _apply(state, layout, operator, matrix)
            layout = tuple(w for w in layout if w[0] not in operator.inputs) + operator.outputs
        order = _indices(layout, (wire for wire, _ in self.wires[edge.target]))
        return Matrix(*state.shape, {order[r]: row for r, row in state.rows.items()})

    def follow(self, node: Tree, edge: Edge, arrived: Map) -> Map:
        """The edge's map after `arrived`."""
        terms = []
        for term in arrived.terms:
            left = self.carry(node, edge, term.left)
            right = left if term.pure and edge.pure else self.carry(node, edge, term.right, True)
            terms.append(Term(term.weight, left, right))
        return Map(arrived.inputs, self.dimension(edge.target), tuple(terms))

    def step(self, node: Tree, least_cost: int = 0) -> dict[Tree, Map]:
        """The map from the node to each of its targets."""
        identity = kraus(eye(self.dimension(node)))
        maps: dict[Tree, Map] = {}
        for edge in self.edges[node]:
            if edge.cost >= least_cost:
                part = self.follow(node, edge, identity)
                maps[edge.target] = maps[edge.target] + part if edge.target in maps else part
        return maps

    def targets(self, node: Tree) -> list[Tree]:
        return [edge.target for edge in self.edges.get(node, ())]

    def components(self, roots: Iterable[Tree]) -> list[list[Tree]]:
        """The strongly connected parts that the roots reach, each before those it leads to."""
        finished: list[Tree] = []
        sources: dict[Tree, list[Tree]] = {}
        stack = [(False, root) for root in roots]
        while stack:
            done, node = stack.pop()
            if done:
                finished.append(node)
            elif node not in sources:
                sources[node] = []
                stack += [(True, node), *((False, target) for target in self.targets(node))]
        for node in finished:
            for target in self.targets(node):
                sources[target].append(node)
        found = []
        for root in reversed(finished):
            part, pending = [], [root]
            while pending:
                if (node := pending.pop()) in sources:
                    part.append(node)
                    pending += sources.pop(node)
            found += [part] if part else []
        return found

    def is_loop(self, part: list[Tree]) -> bool:
        return len(part) > 1 or part[0] in self.targets(part[0])

    def reached(self) -> dict[Tree, Tree]:
        """The finals that have a path from some start, with their results."""
        nodes = {node for part in self.components(self.starts.values()) for node in part}
        return {node: result for node, result in self.finals.items() if node in nodes}

    def entered(self, start: Tree) -> Program:
        """The program on one classical input. A sole initial process also answers to its name."""
        for value, node in self.starts.items():
            if start == value or (value == NOTHING and start == node):
                return replace(self, name=("start", self.name, value), starts={NOTHING: node})
        known = [write(node if value == NOTHING else value) for value, node in self.starts.items()]
        raise Invalid(f"the program has no start `{write(start)}`", start, known=known)

    def selected(self, outcome: Tree) -> Program:
        """The program with other outcomes stuck. A sole final process answers to its name."""
        if self.signals is not None:
            if outcome[:1] != ("where",) or any(
                isinstance(s, str) or len(s) != 2 for s in outcome[1:]
            ):
                raise Invalid("this program's outcomes are signals", outcome, 'write "s1=0, s2=1"')
            chosen = self.signals([(setting[0], setting[1]) for setting in outcome[1:]])
            return replace(chosen, name=("outcome", self.name, outcome))
        names = [*self.results, self.sole_final]
        if not any(matches(outcome, name) for name in names):
            known = [write(name) for name in names if isinstance(name, str) and name != "_"]
            raise Invalid(f"the program has no outcome `{write(outcome)}`", outcome, known=known)
        kept = {n: r for n, r in self.finals.items() if r == NOTHING or matches(outcome, r)}
        edges = {**self.edges, **{node: [] for node in self.finals if node not in kept}}
        return replace(self, name=("outcome", self.name, outcome), edges=edges, finals=kept)
