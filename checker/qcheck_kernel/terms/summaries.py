"""Bounds on recursion that has infinitely many configurations, from summaries of the calls.

A call is a recursive function with its argument, up to the renaming of qubits. Its summary is one
completely positive map for each value that it may return. Running each body once, with a table F
of summaries for the calls in it, gives a table Φ(F). Φ is monotone on completely positive tables,
and the true summaries are its least fixed point.
"""

from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.maps import Map, from_choi, kraus
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.programs.graph import Edge, Operator, Program, dimension
from qcheck_kernel.rules import positive
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics import observable
from qcheck_kernel.terms.configurations import QUBITS, Configurations, fresh_qubits, layout
from qcheck_kernel.terms.syntax import numbered, qubits, replaced, substitute
from qcheck_kernel.trees import Tree

Table = dict[tuple[Tree, Tree], Matrix]  # (body, value returned) → Choi matrix


class Return(NamedTuple):
    """One way on from a call: the summary takes `inputs` to `outputs`, and `rest` follows."""

    key: tuple[Tree, Tree]
    inputs: list[Tree]
    outputs: list[Tree]
    rest: Edge


def _edges(value: Map, inputs: list[Tree], outputs: list[Tree], rest: Edge) -> list[Edge]:
    steps = (Operator(a.scaled(w), tuple(inputs), layout(outputs), b) for w, a, b in value.terms)
    return [rest._replace(operators=(step, *rest.operators)) for step in steps]


class Calls:
    """The graph in which a call is not entered, but goes on with each value that it may return."""

    def __init__(self, name: Tree, graph: Configurations, roots: list[Tree], budget: int) -> None:
        self.name, self.graph, self.roots, self.budget = name, graph, roots, budget
        self.callee: dict[Tree, Tree] = {}  # the body that each calling node runs
        self.returns: dict[Tree, dict[Tree, Return]] = {}  # by calling node, and value
        self.values: dict[Tree, list[Tree]] = {}  # that each body may return
        size = -1
        while size != (
            size := sum(map(len, [self.values, *self.values.values(), *self.returns.values()]))
        ):
            for root in roots:
                self._walk(root)
            for body in list(self.values):
                self.values[body] += [v for v in self._walk(body) if v not in self.values[body]]
        self.keys = [(body, value) for body, values in self.values.items() for value in values]

    def _walk(self, root: Tree) -> list[Tree]:
        """The values that a node can reach, with what is known so far of its calls."""
        graph, found, seen, values = self.graph, [root], {root}, []
        for node in found:  # grows as it is read
            if node not in graph.edges:
                redex = graph.redex(node)
                if redex is None:
                    values.append(node)
                elif graph.calculus.recurs(redex):
                    self._call(node, redex)
                else:
                    graph.edges[node] = graph.successors(node)
            edges = graph.edges.get(node) or [r.rest for r in self.returns.get(node, {}).values()]
            for target in (edge.target for edge in edges):
                found += [] if target in seen else [target]
                seen.add(target)
        return values

    def _call(self, node: Tree, redex: Tree) -> None:
        graph, passed = self.graph, qubits(redex)
        term, live = graph.terms[node], qubits(graph.terms[node])
        limits.within(len(live), QUBITS // 2, "the number of qubits at a summarised call")
        entry = graph.node(substitute(redex, dict(zip(passed, numbered(len(passed)), strict=True))))
        body = self.callee[node] = ("body", entry)
        if body not in self.values:
            limits.within(len(self.values), self.budget, "the number of distinct calls")
            self.values[body] = []
            graph.wires[body], graph.edges[body] = graph.wires[entry], graph.successors(entry)
        limits.within(len(self.values[body]), self.budget, "the number of values of a call")
        known = self.returns.setdefault(node, {})
        for value in (value for value in self.values[body] if value not in known):
            renamed = dict(zip(qubits(graph.terms[value]), fresh_qubits(len(live)), strict=False))
            returned = substitute(graph.terms[value], renamed)
            after = [wire for wire in live if wire not in passed] + [*renamed.values()]
            path = graph.calculus.focus(term) or ()
            rest = graph.edge(replaced(term, path, returned), after, (), 0)
            known[value] = Return((body, value), passed, [*renamed.values()], rest)

    def shape(self, key: tuple[Tree, Tree]) -> tuple[int, int]:
        return dimension(self.graph.wires[key[0]]), dimension(self.graph.wires[key[1]])

    def _with(self, table: Table) -> dict[Tree, list[Edge]]:
        """The edges of each calling node."""
        maps = {key: from_choi(table[key], self.shape(key)[0]) for key in self.keys}
        return {
            node: [edge for way in ways.values() for edge in _edges(maps[way.key], *way[1:])]
            for node, ways in self.returns.items()
        }

    def phi(self, table: Table) -> Table:
        """A stuck node's own loop leads nowhere, so it is left out."""
        edges = {n: [e for e in own if e.target != n] for n, own in self.graph.edges.items()}
        finals = {value: value for _, value in self.keys}
        program = Program(
            (), frozenset(), self.graph.wires, edges | self._with(table), {}, finals, ()
        )
        if any(map(program.is_loop, program.components(self.values))):
            raise Limit("a function that a call returns leads back to that call")
        ends = {
            b: observable.forward(program, b, kraus(eye(program.dimension(b)))) for b in self.values
        }
        return {key: ends[key[0]].get(key[1], Map(*self.shape(key))).choi() for key in self.keys}

    def zero(self) -> Table:
        return {key: Map(*self.shape(key)).choi() for key in self.keys}

    def _table(self, tree: Tree, label: str, facts: Facts) -> Table:
        """A table of the proof, shown to be completely positive."""
        table = dict(zip(self.keys, map(facts.values.matrix, tree), strict=False))
        shapes = [matrix.shape for matrix in self.zero().values()]
        if isinstance(tree, str) or [facts.values.matrix(m).shape for m in tree] != shapes:
            raise Rejected("wrong-shape", "a table has one Choi matrix for each call and value")
        self._below(self.zero(), table, (label, "positive"), facts)
        return table

    def _below(self, low: Table, high: Table, label: tuple[str, str], facts: Facts) -> None:
        for k, key in enumerate(self.keys):
            try:
                positive.require(high[key] - low[key], False, (self.name, *label, str(k)), facts)
            except Rejected as error:
                raise Rejected(f"not-{label[1]}", f"summary {label[0]}: {error}") from None

    def bounds(self, facts: Facts) -> tuple[Table, Table | None]:
        """Accept a chain from 0 with each link below Φ of the last, and perhaps U with Φ(U) ≤ U.

        By monotonicity and induction, every link is below the least fixed point, and every Φⁿ(0),
        hence their limit, is below U.
        """
        match facts.witnesses.summary(self):
            case (("lower", *links), ("upper", *above)) if len(above) <= 1:
                low = self.zero()
            case _:
                raise Rejected("malformed", "a summary is ((lower table ...) (upper table))")
        for k, link in enumerate(links):
            table = self._table(link, str(k), facts)
            self._below(table, self.phi(low), (str(k), "post-fixed"), facts)
            low = table
        if not above:
            return low, None
        high = self._table(above[0], "upper", facts)
        self._below(self.phi(high), high, ("upper", "pre-fixed"), facts)
        return low, high

    def bounded(self, facts: Facts) -> Configurations:
        """Each call goes on by its lower bound; what more it may return goes to an open node."""
        low, high = self.bounds(facts)
        graph = self.graph

        def effect(table: Table, body: Tree) -> Matrix:
            d = dimension(graph.wires[body])
            parts = (from_choi(table[body, value], d).effect() for value in self.values[body])
            return sum(parts, Matrix(d, d, {}))

        for node, edges in self._with(low).items():
            body, passed = self.callee[node], qubits(graph.redex(node) or ())
            most = eye(2 ** len(passed)) if high is None else effect(high, body)
            gap = from_choi(most - effect(low, body), 1).adjoint()
            left = ("more", node)
            graph.wires[left] = tuple(wire for wire in graph.wires[node] if wire[0] not in passed)
            nothing = Operator(Matrix(1, gap.inputs, {}), tuple(passed), ())
            leak = _edges(gap, passed, [], Edge(left, (), 0)) or [Edge(left, (nothing,), 0)]
            graph.edges[node] = edges + leak
        return graph
