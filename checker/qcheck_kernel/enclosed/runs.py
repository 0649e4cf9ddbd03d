"""Run a program on enclosures, by a plan that the proof gives: (bits rounds) or (bits solved)."""

from collections.abc import Container

from qcheck_kernel import limits
from qcheck_kernel.enclosed import maps, vectors
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.enclosure import TooWide
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree, natural

HELD = 3 * 2**20  # amplitudes in all the branches of one run
ROUNDS = 2**14


def precision(plan: Tree) -> int:
    if isinstance(plan, str) or len(plan) != 2:
        raise Rejected("malformed", "a plan is (bits rounds) or (bits solved)")
    limits.within(natural(plan[0]), limits.PRECISION, "the precision")
    return natural(plan[0])


def run(
    program: Program, first: Map, wanted: Container[Tree], plan: Tree, facts: Facts
) -> dict[Tree, Enclosed]:
    """The map to each wanted result after `first`. One that is left out is zero.

    The caller has checked that the steps of loops are superoperators.
    """
    bits = precision(plan)
    observable.require_known(program, facts)
    try:
        if plan[1] != "solved":
            limits.within(natural(plan[1]), ROUNDS, "the number of rounds")
            return _Run(program, wanted, bits).results(maps.enclose(first, bits), natural(plan[1]))
        exact = observable.denotation(program, facts)
        return {r: maps.enclose(value @ first, bits) for r, value in exact.items() if r in wanted}
    except TooWide:
        raise Rejected("too-wide", "a value has a parameter, or needs more bits") from None


class _Run:
    def __init__(self, program: Program, wanted: Container[Tree], bits: int) -> None:
        self.program, self.bits = program, bits
        self.parts = program.components(program.starts.values())
        self.useful = {node for node, result in program.finals.items() if result in wanted}
        for part in reversed(self.parts):
            if any(target in self.useful for node in part for target in program.targets(node)):
                self.useful.update(part)
        self.arrived: dict[Tree, Enclosed] = {}
        self.held = self.work = 0

    def results(self, first: Enclosed, rounds: int) -> dict[Tree, Enclosed]:
        self._add(self.program.starts[NOTHING], first)
        found: dict[Tree, Enclosed] = {}
        for part in (part for part in self.parts if part[0] in self.useful):
            if part[0] in self.program.finals:
                result, value = self.program.finals[part[0]], self.arrived.get(part[0], Enclosed())
                found[result] = maps.compact(found.get(result, Enclosed()).plus(value), self.bits)
            elif self.program.is_loop(part):
                self._loop(part, rounds)
            else:
                self._step(part[0], self._take(part[0]))
        return found

    def _take(self, node: Tree) -> Enclosed:
        value = self.arrived.pop(node, Enclosed())
        self.held -= value.entries
        return value

    def _add(self, node: Tree, value: Enclosed) -> None:
        self.arrived[node] = maps.compact(self._take(node).plus(value), self.bits)
        self.held += self.arrived[node].entries
        limits.within(self.held * (1 + self.bits // 256), HELD, "the size of all the branches")

    def _step(self, node: Tree, value: Enclosed) -> None:
        wires, d = self.program.wires, self.program.dimension(node)
        for target, operators, _ in self.program.edges[node]:
            if target in self.useful:
                widest = max(d, self.program.dimension(target))
                for matrix, *_ in operators:
                    products = 1 + sum(map(len, matrix.rows.values())) // matrix.height
                    self.work += products * (value.entries * widest // d + 32 * len(value.terms))
                limits.within(
                    self.work, vectors.WORK, "the work of running it (gates × amplitudes)"
                )
                moved = maps.follow(value, wires[node], operators, wires[target], self.bits)
                self._add(target, moved)

    def _loop(self, part: list[Tree], rounds: int) -> None:
        """Follow some rounds. What is still in the loop, and each error, widens every exit.

        Sound because the steps are superoperators, so the map from any node of the loop to any
        exit is one too, and a superoperator increases no trace norm.
        """
        lost = 0
        for node in part[::-1] * rounds:
            terms, radius = self._take(node)
            lost += radius
            if terms:
                self._step(node, Enclosed(terms))
        lost += sum(maps.trace_norm(self._take(node), self.bits) for node in part)
        for target in {t for node in part for t in self.program.targets(node)}.difference(part):
            self._add(target, Enclosed((), lost))
