"""A program cut at the heads of its loops, and what one round of it shows.

T takes an observable at each head back through one round: to each head, from the next one reached.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from qcheck_kernel import limits
from qcheck_kernel.enclosed import maps, observables
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.enclosed.observables import BITS, UNIT, Observable, diagonal
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import Map, kraus
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.programs.graph import NOTHING, Edge, Program
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree, write

WORK = 2**25  # products of entries in one sweep
Observables = Mapping[Tree, Observable]  # by node; one that is left out is zero


def work(program: Program) -> int:
    """Of one sweep; refuses a program that is beyond reach."""
    products = 0
    for node in program.reachable():
        for edge in program.edges.get(node, ()):
            d = max(program.dimension(node), program.dimension(edge.target), 8)
            products += d * d * (d + len(edge.operators))
    limits.within(products, WORK, "the work of a ranking function (branches × dimension³)")
    return products


class Rounds:
    """For a program with one start. `once` stops at each head, and goes on from a copy of it."""

    def __init__(self, program: Program, facts: Facts) -> None:
        self.program, self.facts, self.start = program, facts, program.starts[NOTHING]
        work(program)
        try:
            observable.require_superoperators(program, program.reachable(), facts)
        except observable.NoDenotation as error:  # outside a loop, that is no fault of the input
            raise Rejected("not-superoperator", error.detail) from None
        heads = self.offer("heads")
        if isinstance(heads, str) or not set(heads) <= program.edges.keys() & program.reachable():
            raise Rejected("no-such-node", "a head is a node that is reached and not final")
        self.copies: dict[Tree, Tree] = {head: ("from", head) for head in heads}
        edges = {self.copies.get(node, node): own for node, own in program.edges.items()}
        wires = {copy: program.wires[head] for head, copy in self.copies.items()}
        finals = {**program.finals, **self.copies}
        self.once = replace(program, wires={**program.wires, **wires}, edges=edges, finals=finals)
        parts = self.once.components([self.start, *self.copies.values()])
        if any(map(self.once.is_loop, parts)):
            raise Rejected("uncut-loop", "a cycle passes no head")
        self.order = [node for (node,) in reversed(parts)]
        self._steps: dict[Tree, list[Enclosed]] = {}

    def offer(self, kind: str, about: Tree = (), *data: object) -> Tree:
        address = (kind, self.program.name, about)
        return self.facts.witnesses.offer(address, (kind, self, *data), self.facts)

    def at_heads(self, witness: Tree) -> dict[Tree, Tree]:
        if isinstance(witness, str) or len(witness) != len(self.copies):
            raise Rejected("wrong-shape", "expected one witness for each head")
        return dict(zip(self.copies, witness, strict=True))

    def _read(self, witness: Tree) -> Observables:
        parts = self.at_heads(witness).items()
        return {head: observables.read(tree, self.program.dimension(head)) for head, tree in parts}

    def _enclosed(self, node: Tree, edge: Edge) -> Enclosed:
        first, wires = maps.enclose(kraus(eye(self.once.dimension(node))), BITS), self.once.wires
        with observables.constants():
            return maps.follow(first, wires[node], edge.operators, wires[edge.target], BITS)

    def _sweep(self, given: Observables, counted: bool) -> Observables:
        """The observable at each node, from those where `once` stops; plus costs if `counted`."""
        values = dict(given)
        for node in (node for node in self.order if node not in given):
            edges = self.once.edges.get(node, [])
            if node not in self._steps:
                self._steps[node] = [self._enclosed(node, edge) for edge in edges]
            after = [
                values[target].plus(diagonal(self.once.dimension(target)), counted * cost)
                for target, _, cost in edges
            ]
            branches = zip(self._steps[node], after, strict=True)
            values[node] = observables.pulled_back(branches, self.once.dimension(node))
        return values

    @cached_property
    def horizon(self) -> int:
        """A bound on ‖Σ Tⁿ(1)‖, in units, from a ranking function: W with ‖W - T(W) - 1‖ ≤ 1/2.

        Sound because W's Hermitian part then has W - T(W) ⪰ 1/2. T is positive and increases no
        norm, so the first n terms sum to at most 2·(W - Tⁿ(W)), and that to at most 4·‖W‖.
        """
        ranks = self._read(self.offer("ranking"))
        after = self._sweep(ranks, counted=False)
        for head, rank in ranks.items():
            drop = rank.plus(after[self.copies[head]], -1)
            if 2 * drop.plus(diagonal(rank.dimension), -1).norm() > UNIT:
                raise Rejected("not-ranking", f"W - T(W) is not near 1 at {write(head)}")
        return 4 * max((rank.norm() for rank in ranks.values()), default=0)

    def estimate(self, about: Tree, ends: Mapping[Tree, Matrix], counted: bool) -> Observable:
        """At the start: the mean of `ends` at the finals, plus if `counted` the cost of all runs.

        At the heads that is the least X = A + T(X). A witness Y with residual R = A + T(Y) - Y
        has X - Y = Σ Tⁿ(R), and a completely positive map has its norm at 1: the horizon.
        """
        horizon, guess = self.horizon, self._read(self.offer("estimate", about, ends, counted))
        given = {node: observables.enclose(matrix) for node, matrix in ends.items()}
        values = self._sweep({**given, **guess}, counted)
        residuals = (values[self.copies[head]].plus(y, -1).norm() for head, y in guess.items())
        centre, radius = values[self.start]
        return Observable(centre, radius + (horizon * max(residuals, default=0) >> BITS) + 1)

    def require_complete(self) -> None:
        """Accept only if no step loses probability. A circuit's can only by having no edge."""
        program = self.program
        for node in (node for node in program.reachable() if node not in program.finals):
            if not (program.languages == {"qasm"} and program.edges[node]):
                loss = eye(program.dimension(node)) - observable.step_effect(program, node)
                if not all(self.facts.holds("==", x) for *_, x in loss.entries()):
                    raise Rejected("incomplete", f"runs may get stuck at {write(node)}")

    def require_trap(self, witness: Tree) -> Matrix:
        """Return B from (B (P ...)), if no run ends from a state in the range of B.

        Sound because one round from there, or from the range of a head's P, reaches no final, and
        reaches a head only with a state ρ = P·ρ, which is again in the range of its P.
        """
        if isinstance(witness, str) or len(witness) != 2:
            raise Rejected("malformed", "a trap is (B (P ...))")
        first, held = self.facts.values.matrix(witness[0]), {}
        for head, tree in self.at_heads(witness[1]).items():
            held[head] = self.facts.values.matrix(tree)
            if held[head].shape != (self.program.dimension(head),) * 2:
                raise Rejected("wrong-shape", f"the trap at {write(head)}")
        if first.height != self.program.dimension(self.start):
            raise Rejected("wrong-shape", "the trap at the start")
        for source, basis in [(self.start, first), *((self.copies[h], p) for h, p in held.items())]:
            for node, value in observable.forward(self.once, source, kraus(basis)).items():
                state = value(eye(basis.width))
                outside = state - held[node] @ state if node in held else state
                if not all(self.facts.holds("==", x) for *_, x in outside.entries()):
                    raise Rejected("not-a-trap", f"a state leaves it at {write(node)}")
        return first

    def substituted(self, source: Tree, given: Mapping[Tree, Map], zero: Map) -> Map:
        """The exact map of one round from a node, followed by the map given where it stops."""
        arrived = observable.forward(self.once, source, kraus(eye(zero.inputs)))
        return sum((given[node] @ value for node, value in arrived.items() if node in given), zero)
