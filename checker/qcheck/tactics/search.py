"""Witnesses on demand: the kernel runs its own rules, and each request starts a search."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from qcheck import clock
from qcheck.tactics import inputs, loops, methods
from qcheck.tactics.constants import FIRST_BITS, Point, Undefined, looks_true, separated, substitute
from qcheck.tactics.notation import matrix_tree, scalar_tree
from qcheck.tactics.positive import divisors, find_factors
from qcheck.tactics.region import Region
from qcheck.tactics.signs import Tactics
from qcheck_kernel.exact.functions import PI, is_zero
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.rules.facts import Facts, Undecided
from qcheck_kernel.rules.loops import Loop
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree, write
from qcheck_kernel.witnesses import Witnesses

if TYPE_CHECKING:
    from qcheck_kernel.games.comparisons import EventMap
    from qcheck_kernel.terms.summaries import Calls

WEIGHT = 2**40
DEPTH = 10  # of lemmas that lean on lemmas
RULE_BITS = 2 * FIRST_BITS  # for covers and dominance, which ask for the precision of π


class Effort(NamedTuple):
    """What to do about a program with infinitely many configurations, or too large a matrix."""

    explore: int = 32
    summarise: bool = False
    method: str = ""


class Search(Witnesses):
    """Records each witness that it finds, as the kernel would have read it."""

    def __init__(self, statement: Statement, effort: Effort, symbolic: bool) -> None:
        super().__init__({})
        self.unknowns = list(statement.unknowns().values()) if symbolic else []
        self.statement, self.effort = statement, effort
        self.suspects: list[Point] = []  # where something that a proof wanted is false
        self.pivots: list[Scalar] = []  # values on whose vanishing a split might help
        self.squeezed = False  # an endless recursion has bounds that no unfolding would better
        self._regions: dict[object, Region] = {}
        self._failed: set[tuple[str, Scalar, int]] = set()
        self._systems: loops.Systems = {}
        self._depth = 0
        self.facts = Facts(self)

    def option(self, name: str) -> int:
        self.options.setdefault(name, str(self.effort.explore if name == "explore" else WEIGHT))
        return super().option(name)

    def method(self) -> Tree | None:
        return self.options.setdefault("method", self.effort.method) if self.effort.method else None

    def offer(self, address: Tree, problem: object, facts: Facts) -> Tree:
        if write(address) not in self.offers:
            self.offers[write(address)] = methods.tactic(self.effort.method).find(problem, self)
        return self.offers[write(address)]

    def precision(self, x: Scalar) -> int | None:
        ball = separated(x)
        if ball is None:
            return None
        needed = max(RULE_BITS if x is PI else 0, ball.bits, super().precision(x) or 0)
        self.options["precision"] = str(needed)
        return needed

    def lemma(self, relation: str, x: Scalar, facts: Facts) -> tuple[Tree, Tree] | None:
        key = relation, x, len(facts.assumed)
        if key in self._failed or self._depth >= DEPTH:
            return None
        known = super().lemma(relation, x, facts)
        if known is not None:
            return known
        self._depth += 1
        try:
            argument = Tactics(relation, x, self, facts).argument()
        except Undecided as undecided:
            self.pivots.append(undecided.x)
            argument = None
        finally:
            self._depth -= 1
        if argument is None:
            self._failed.add(key)
            return None
        self.suggest(relation, x, argument)
        return super().lemma(relation, x, facts)

    def suggest(self, relation: str, x: Scalar, argument: Tree) -> None:
        self._failed = {key for key in self._failed if key[:2] != (relation, x)}
        self.lemmas.append((relation, x, scalar_tree(x), argument))

    def before_solving(self, program: Program) -> None:
        loops.require_within_reach(program)

    def solution(self, loop: Loop, facts: Facts) -> dict[Tree, Tree]:
        if any(write((*loop.address, node)) not in self.loops for node in loop.exits):
            solved = loops.solve(loop, self.always_zero, self._systems)
            for divisor in divisors(list(solved.values())):
                if not facts.holds("!=", divisor):
                    raise Undecided(divisor)
            self.loops |= {write((*loop.address, n)): matrix_tree(y) for n, y in solved.items()}
        return super().solution(loop, facts)

    def positive(self, address: Tree, matrix: Matrix, strict: bool, facts: Facts) -> Tree:
        if write(address) not in self.factors:
            self.factors[write(address)] = find_factors(matrix, strict, self, facts)
        return self.factors[write(address)]

    def game(self, problem: EventMap, against: bool, facts: Facts) -> Tree:
        with clock.importing():
            from qcheck.tactics import event_maps
        address = write(("cases" if against else "map", problem.address))
        if address not in self.maps:
            find = event_maps.find_cases if against else event_maps.find_map
            self.maps[address] = find(problem, self)
        return self.maps[address]

    def summarises(self, name: Tree) -> bool:
        return self.effort.summarise

    def summary(self, calls: Calls) -> Tree:
        from qcheck.tactics import summaries

        if write(calls.name) not in self.summaries:
            found = self.summaries[write(calls.name)] = summaries.find(calls)
            self.squeezed |= len(found[1]) > 1 and summaries.nests_for_ever(calls)
        return super().summary(calls)

    def always_zero(self, x: Scalar) -> bool:
        if is_zero(x) or not x.variables():
            return looks_true("==", x)
        return self.region(x).failing_sample("==", x) is None and self.facts.holds("==", x)

    def region(self, *scalars: Scalar) -> Region:
        """Over the parameters that are still variables, so that its points are whole."""
        variables = frozenset().union(*(x.variables() for x in [*scalars, *self.unknowns]))
        key = variables, tuple(self.facts.assumed)
        if key not in self._regions:
            angles = {name for name, kind in self.statement.parameters.items() if kind == "angle"}
            self._regions[key] = Region(variables, list(self.facts.assumed), angles)
        return self._regions[key]

    def failing_point(self, relation: str, x: Scalar) -> Point | None:
        """Allowed values, and an input if x needs one, at which `x relation 0` is false."""
        if not x.variables() and not self.unknowns:
            return None if looks_true(relation, x) else {}
        free = inputs.input_variables(x)
        if not free:
            return self.region(x).failing_point(relation, x)[0]
        for state in inputs.small_states(inputs.place(free[0])[0]):
            point = inputs.as_point(inputs.density(state) if state.width == 1 else state)
            try:
                fixed = substitute(x, point)
            except Undefined:
                continue
            if (found := self.region(fixed).failing_sample(relation, fixed)) is not None:
                return found
        return None

    def suspect(self, point: Point | None) -> bool:
        if point is not None and point not in self.suspects:
            self.suspects.append(point)
        return point is not None


class Used(Witnesses):
    """Hands out what a search found and keeps what is asked for, so dead ends leave no trace."""

    def __init__(self, found: Witnesses) -> None:
        super().__init__({})
        self.found = Witnesses(block(found))
        self.options, self.summaries, self.maps = found.options, found.summaries, found.maps

    def lemma(self, relation: str, x: Scalar, facts: Facts) -> tuple[Tree, Tree] | None:
        lemma = self.found.lemma(relation, x, facts)
        self.lemmas += [(relation, x, *lemma)] if lemma else []
        return lemma

    def solution(self, loop: Loop, facts: Facts) -> dict[Tree, Tree]:
        solution = self.found.solution(loop, facts)
        self.loops |= {write((*loop.address, node)): tree for node, tree in solution.items()}
        return solution

    def offer(self, address: Tree, problem: object, facts: Facts) -> Tree:
        return self.offers.setdefault(write(address), self.found.offer(address, problem, facts))

    def positive(self, address: Tree, matrix: Matrix, strict: bool, facts: Facts) -> Tree:
        self.factors[write(address)] = self.found.positive(address, matrix, strict, facts)
        return self.factors[write(address)]


def block(witnesses: Witnesses) -> dict[str, object]:
    """The witnesses as they stand in a certificate."""
    tables = {
        "loops": {address: write(tree) for address, tree in witnesses.loops.items()},
        "positive": {address: write(tree) for address, tree in witnesses.factors.items()},
        "summaries": {name: write(tree) for name, tree in witnesses.summaries.items()},
        "maps": {address: write(tree) for address, tree in witnesses.maps.items()},
        "offers": {address: write(tree) for address, tree in witnesses.offers.items()},
        "signs": list(dict.fromkeys(write((r, e, a)) for r, _, e, a in witnesses.lemmas)),
    }
    options = {name: write(value) for name, value in sorted(witnesses.options.items())}
    return {**options, **{key: table for key, table in tables.items() if table}}
