"""A program as a graph: nodes hold named wires, and edges apply operators to some of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import prod
from typing import NamedTuple, TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.display import classical
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.maps import Map, Term, kraus
from qcheck_kernel.exact.matrix import Matrix, Row, combine, eye
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.trees import Tree, natural, subtrees, write

Layout: TypeAlias = tuple[tuple[Tree, int], ...]  # wires and dimensions, most significant first
NOTHING: Tree = ()  # the classical input or result of a program that has none
UNKNOWN: Tree = "..."  # any part of a classical value that is not yet computed
# What the terms' words for bits and lists stand for.
SUGAR: dict[Tree, Tree] = {"ff": ("inl", "skip"), "tt": ("inr", "skip"), "nil": ("inl", "skip")}
TAILS = (("cons",), ("inl",), ("inr",))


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


def indices(layout: Layout, wires: Iterable[Tree]) -> list[int]:
    """For each basis state of the layout, the index that it has on the given wires."""
    weights, weight, sizes = {}, 1, dict(layout)
    for wire in reversed(list(wires)):
        weights[wire], weight = weight, weight * sizes[wire]
    found = [0]
    for wire, d in layout:
        found = [index + k * weights.get(wire, 0) for index in found for k in range(d)]
    return found


def _apply(state: Matrix, layout: Layout, operator: Operator, matrix: Matrix) -> Matrix:
    """Multiply the rows of `state` by a local matrix, whose output wires come last."""
    rest = tuple(wire for wire in layout if wire[0] not in operator.inputs)
    local, others = indices(layout, operator.inputs), indices(layout, (w for w, _ in rest))
    columns: dict[int, list[tuple[int, Scalar]]] = {}
    for r, c, x in matrix.entries():
        columns.setdefault(c, []).append((r, x))
    parts: dict[int, list[tuple[Scalar, Row]]] = {}
    for index, row in state.rows.items():
        for r, x in columns.get(local[index], ()):
            parts.setdefault(others[index] * matrix.height + r, []).append((x, row))
    rows = {r: combine(part) for r, part in parts.items()}
    return Matrix(dimension(rest + operator.outputs), state.width, rows)


def transport(
    state: Matrix,
    layout: Layout,
    operators: Sequence[Operator],
    target: Layout,
    right: bool = False,
) -> Matrix:
    """Apply operators to the rows of `state`, and put the wires in the target's order."""
    for left, operator in zip(range(len(operators), 0, -1), operators, strict=True):
        work = left * sum(map(len, state.rows.values()))
        limits.within(work, limits.PRODUCTS, "the number of gates times the size of their matrix")
        matrix = operator.right if right and operator.right else operator.matrix
        state = _apply(state, layout, operator, matrix)
        layout = tuple(w for w in layout if w[0] not in operator.inputs) + operator.outputs
    order = indices(layout, (wire for wire, _ in target))
    return Matrix(*state.shape, {order[r]: row for r, row in state.rows.items()})


def signal_settings(
    settings: list[tuple[Tree, Tree]], known: list[Tree]
) -> tuple[tuple[Tree, bool], ...]:
    for name, value in settings:
        if name not in known:
            raise Invalid(f"the program has no signal `{name}`", name, known=map(str, known))
        if value not in ("0", "1"):
            raise Invalid("a signal is 0 or 1", value)
    return tuple((name, value == "1") for name, value in settings)


def matches(pattern: Tree, value: Tree, in_term: bool = False) -> bool:
    """Whether a classical value may fit an outcome, in which `_` stands for any part."""
    if pattern == "_" or value == UNKNOWN:
        return True
    if isinstance(pattern, str) and isinstance(value, str):
        return pattern == value or (in_term and SUGAR.get(pattern) == SUGAR.get(value, value))
    a, b = (
        ("inr", ("pair", *side[1:])) if side[:1] == ("cons",) else SUGAR.get(side, side)
        for side in (pattern, value)
    )
    if pattern[:1] == ("cons",) and not (pattern[-1] in ("_", "nil") or pattern[-1][:1] in TAILS):
        raise Invalid("the tail of a list is a list", pattern[-1], "write `nil`, `cons` or `_`")
    if isinstance(a, str) or isinstance(b, str) or len(a) != len(b):
        return False
    in_term = in_term or a[:1] in (("inl",), ("inr",))  # elsewhere `ff` may name a process
    return all(matches(x, y, in_term) for x, y in zip(a, b, strict=True))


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
    # Nodes whose future was not worked out, each with what is already certain of the result.
    open: Mapping[Tree, Tree] = field(default_factory=dict)
    partial: frozenset[Tree] = frozenset()  # those, and any that a start or an outcome rules out
    # For each register of a circuit, the places of its bits in a result, least significant first.
    registers: Mapping[Tree, tuple[int, ...]] = field(default_factory=dict)
    memo: dict[Tree, dict[Tree, Map]] = field(default_factory=dict, init=False, compare=False)

    def __post_init__(self) -> None:
        limits.within(len(self.wires), limits.NODES, "the number of nodes of a program")

    def dimension(self, node: Tree) -> int:
        return dimension(self.wires[node])

    def carry(self, node: Tree, edge: Edge, state: Matrix, right: bool = False) -> Matrix:
        """The edge's operator times `state`, whose rows are the basis states of the node."""
        return transport(state, self.wires[node], edge.operators, self.wires[edge.target], right)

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

    def reachable(self) -> list[Tree]:
        return [node for part in self.components(self.starts.values()) for node in part]

    def reached(self) -> dict[Tree, Tree]:
        """The finals that have a path from some start, with their results."""
        nodes = set(self.reachable())
        return {node: result for node, result in self.finals.items() if node in nodes}

    def unexplored(self) -> Program:
        """The program that ends, instead, on reaching an open node."""
        edges = {node: own for node, own in self.edges.items() if node not in self.open}
        edges |= {node: [] for node in self.finals}
        finals = {node: node for node in self.open}
        return replace(self, name=("open", self.name), edges=edges, finals=finals, open={})

    def known_steps(self) -> list[Tree]:
        """The nodes whose steps are given in full.

        The rest are steps of a term: a unitary, a new qubit or a measurement, so complete.
        """
        return [n for n in self.edges if not any(m in self.partial for m in (n, *self.targets(n)))]

    def entered(self, start: Tree) -> Program:
        """The program on one classical input. A sole initial process also answers to its name."""
        sole = self.starts.get(NOTHING) if self.languages == {"process"} else None
        found = [start] if start in self.starts else [v for v in self.starts if matches(start, v)]
        found = [NOTHING] if start == sole else found
        if len(found) != 1:
            known = [classical(value or sole or "_") for value in self.starts]
            fault = "fits several starts" if found else "is no start"
            raise Invalid(
                f"`{classical(start)}` {fault} of the program",
                start,
                known=known,
            )
        if start != found[0] and UNKNOWN in subtrees(found[0]):
            raise Limit("this input is a longer list than qcheck explores")
        one = replace(
            self, name=("start", self.name, found[0]), starts={NOTHING: self.starts[found[0]]}
        )
        nodes = set(one.reachable()) if self.open else ()
        return replace(one, open={node: part for node, part in self.open.items() if node in nodes})

    def selected(self, outcome: Tree) -> Program:
        """The program with other outcomes stuck. A sole final process answers to its name."""
        if self.signals is not None:
            chosen = self.signals(_settings(outcome, "signals", "s1=0, s2=1"))
            return replace(chosen, name=("outcome", self.name, outcome))
        if self.registers:
            outcome = self._bits(_settings(outcome, "bits", "c=2, d[0]=1"))
        names = [*self.results, self.sole_final]
        if not any(matches(outcome, name) for name in names):
            known = [classical(name) for name in names if name not in ("_", NOTHING)]
            raise Invalid(
                f"the program has no outcome `{classical(outcome)}`", outcome, known=known
            )
        kept, left = (
            {node: r for node, r in ends.items() if r == NOTHING or matches(outcome, r)}
            for ends in (self.finals, self.open)
        )
        edges = {**self.edges, **{node: [] for node in self.finals if node not in kept}}
        name = ("outcome", self.name, outcome)
        return replace(self, name=name, edges=edges, finals=kept, open=left)

    def _bits(self, settings: list[tuple[Tree, Tree]]) -> Tree:
        bits = ["_"] * (len(self.results[0]) - 1)
        for name, value in settings:
            if name not in self.registers:
                known = map(write, self.registers)
                raise Invalid(f"`{write(name)}` is not among the results", name, known=known)
            if natural(value) >> len(self.registers[name]):
                raise Invalid(f"`{name}` has too few bits for this value", value)
            for k, place in enumerate(self.registers[name]):
                if bits[place] != "_":
                    raise Invalid("this sets a bit a second time", name)
                bits[place] = str(natural(value) >> k & 1)
        return ("bits", *bits)


def _settings(outcome: Tree, what: str, example: str) -> list[tuple[Tree, Tree]]:
    if outcome[:1] != ("where",) or any(isinstance(s, str) or len(s) != 2 for s in outcome[1:]):
        raise Invalid(f"this program's outcomes are {what}", outcome, f'write "{example}"')
    return [(setting[0], setting[1]) for setting in outcome[1:]]
