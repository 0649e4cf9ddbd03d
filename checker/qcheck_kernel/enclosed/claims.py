"""The claims that enclosures decide: bounds on `distance` and `prob`, and that programs differ."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from qcheck_kernel.display import COMPARISONS
from qcheck_kernel.enclosed import attained, differences, runs, vectors
from qcheck_kernel.enclosed.differences import Difference
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.enclosure import Ball, TooWide, at_precision
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Scalar, number
from qcheck_kernel.programs import builders
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.quantities import KEYWORDS, Every, Quantities
from qcheck_kernel.rules import claims
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Goals, Maps
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree, arguments


def goals(claim: Tree, scope: Quantities) -> Goals | None:
    if isinstance(claim, str) or len(claim) != 3 or claim[0] not in COMPARISONS:
        return None
    relation, sides = str(claim[0]), [scope.resolve(side) for side in claim[1:]]
    for call, other, at_most in ((sides[0], claim[2], True), (sides[1], claim[1], False)):
        if isinstance(call, tuple) and call[:1] == ("distance",) and relation in ("<", "<="):
            deltas, bound = _differences(*arguments(call, 2)[0], scope=scope), scope.scalar(other)
            claims.require_ordered(scope.matrix(other), other, scope)
            goal = partial(Distance, claim, deltas, bound, at_most, relation == "<")
            return iter([(("distance",), goal)])
    if any(map(scope.is_strategy, sides)):
        return None
    if any(map(scope.is_program, sides)) and relation in ("==", "<="):
        deltas = _differences(*claim[1:], scope=scope)
        return ((("maps", s), partial(Related, (claim, s), relation, d)) for s, d in deltas.items())
    if relation == "==" and any(side[:1] == ("state",) for side in sides):
        return _states(claim, sides, scope)
    return _chances(claim, relation, sides, scope)


def _differences(*sides: Tree, scope: Quantities) -> dict[Tree, Difference]:
    pairs, outputs = claims.interfaces(sides[0], sides[1], scope)
    return {start: Difference(pair, outputs, scope.facts) for start, pair in pairs.items()}


class Bound(NamedTuple):
    """What a prover is asked: to show a norm below the bound for one Δ, or above it for any."""

    deltas: Mapping[Tree, Difference]
    bound: Scalar
    strict: bool
    below: bool


@dataclass(frozen=True)
class Distance:
    """The largest ‖Δ‖⋄ over the starts is at most the bound, or at least it."""

    address: Tree
    deltas: Mapping[Tree, Difference]
    bound: Scalar
    at_most: bool
    strict: bool

    def prove(self, address: Tree, facts: Facts) -> None:
        (self._below if self.at_most else self._above)(self.strict, facts)

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        (self._above if self.at_most else self._below)(not self.strict, facts)

    def _below(self, strict: bool, facts: Facts) -> None:
        sign = ">" if strict else ">="
        facts.require(sign, self.bound)
        for start, delta in self.deltas.items():
            address = ("below", self.address, start)
            problem = Bound({start: delta}, self.bound, strict, True)
            match facts.witnesses.offer(address, problem, facts):
                case ("equal",):
                    for value in delta.exact().values():
                        Maps("==", value, Map(value.inputs, value.outputs)).prove(address, facts)
                case ("channels",):
                    # Each side has diamond norm at most 1.
                    for side in delta.sides:
                        observable.require_known(side, facts)
                        observable.require_superoperators(side, side.reachable(), facts)
                    facts.require(sign, self.bound - number(2))
                case ("exact", table):
                    attained.upper(delta, table, self.bound, strict, address)
                case ("split", plan, table, padding):
                    most = differences.upper(delta, plan, table, padding)
                    facts.require(sign, self.bound - number(most))
                case _:
                    raise Rejected("unknown-rule", "no such witness for an upper bound")

    def _above(self, strict: bool, facts: Facts) -> None:
        """Sound because ‖Δ‖⋄·⟨ψ|ψ⟩ is at least the trace norm of the output, and never negative."""
        sign, address = ">" if strict else ">=", ("above", self.address)
        problem = Bound(self.deltas, self.bound, strict, False)
        match facts.witnesses.offer(address, problem, facts):
            case ("norm",):
                facts.require(sign, -self.bound)
                return
            case ("exact", start, state, table) if start in self.deltas:
                least = attained.tested(self.deltas[start], state, table, address)
            case ("tests", start, state, plan, table) if start in self.deltas:
                centre, error = differences.tested(self.deltas[start], state, plan, table)
                least = number(centre - error)
            case _:
                raise Rejected("unknown-rule", "no such witness, or start, for a lower bound")
        facts.require(sign, least - self.bound * differences.weight(self.deltas[start], state))


@dataclass(frozen=True)
class Related:
    """Two programs are equal from one start, or ordered. Enclosures can only refute that."""

    address: Tree
    relation: str
    delta: Difference

    def prove(self, address: Tree, facts: Facts) -> None:
        raise Rejected("no-slack", "enclosures cannot show that programs are equal or ordered")

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        """Accept only if the tests tell the sides apart; for <=, positive ones, for the left.

        Sound because a completely positive right - left gives no positive test a negative value.
        """
        match facts.witnesses.offer(("differ", self.address), self, facts):
            case (state, plan, result, test):
                table = ((result, ((test,), ())),)
                centre, error = differences.tested(self.delta, state, plan, table)
                if (abs(centre) if self.relation == "==" else centre) > error:
                    return
        raise Rejected("no-counterexample", "the two sides do not differ there as claimed")


def _states(claim: Tree, sides: list[Tree], scope: Quantities) -> Goals | None:
    """Two matrices are equal exactly when the programs that prepare them are."""
    programs = []
    for side in sides:
        if isinstance(side, tuple) and side[:1] == ("state",) and len(scope.calls(side)) == 1:
            program, state, _ = scope.asked(side)
            observable.require_denotation(program, scope.facts)
            ket = state.width == 1
            first = builders.channel(side, [state]) if ket else builders.choi(side, state, 1)
            programs.append(builders.then(side, first, builders.forget(side, program)))
        elif scope.calls(side) or side == "0":
            return None
        elif (matrix := scope.matrix(side)).height == matrix.width:
            programs.append(builders.choi(side, matrix, 1))
    sizes = [p.dimension(node) for p in programs for node in list(p.reached())[:1]]
    if len(sizes) != 2 or sizes[0] != sizes[1]:
        return None
    delta = Difference(programs, {NOTHING: sizes[0]}, scope.facts)
    return iter([(("maps", NOTHING), partial(Related, (claim, NOTHING), "==", delta))])


Side = Scalar | tuple[Program, Matrix]  # a constant, or the chance that a program ends on an input


def _chances(claim: Tree, relation: str, sides: list[Tree], scope: Quantities) -> Goals | None:
    """Each side is a constant, or `prob` on one input of a program made of Kraus operators."""
    calls = [side for side in sides if isinstance(side, tuple) and side[:1] == ("prob",)]
    if not calls or len(scope.calls(claim)) != len(calls):
        return None
    for call in calls:
        (inner,), named = arguments(call, 1, *KEYWORDS["prob"])
        program = scope.program(inner)
        pure = all(edge.pure for edges in program.edges.values() for edge in edges)
        given = "input" in named or all(program.dimension(n) == 1 for n in program.starts.values())
        if "reaches" in named or not (pure and given):
            return None
    found = []
    for start in scope.starts(claim):
        scope.about(Every(start))
        values: list[Side] = []
        for side in sides:
            if isinstance(side, tuple) and side in calls:
                program, state, _ = scope.asked(side)
                observable.require_denotation(program, scope.facts)
                values.append((program, state))
            else:
                values.append(scope.scalar(side))
                if relation in ("<", "<="):
                    claims.require_ordered(scope.matrix(side), side, scope)
        found.append((("values", start), partial(Chances, (claim, start), relation, values)))
    return iter(found)


def _enclosed(side: Side, plan: Tree, facts: Facts) -> Ball:
    """The trace of an output is off by at most the trace norm of its error."""
    bits = runs.precision(plan)
    if isinstance(side, Scalar):
        try:
            return at_precision(bits)(side)
        except TooWide:
            raise Rejected("too-wide", "a value has a parameter, or needs more bits") from None
    program, first = side[0], observable.preparation(side[1])
    outputs = runs.run(program, first, set(program.finals.values()), plan, facts).values()
    trace = sum(vectors.inner(b, a)[0] for value in outputs for a, b in value.terms)
    return Ball(trace >> bits, 0, 1 + sum(value.radius for value in outputs), bits)


class Chances:
    """A comparison holds, or fails, if it does so for all values in the sides' enclosures."""

    def __init__(self, address: Tree, relation: str, sides: list[Side]) -> None:
        self.address, self.relation, self.sides = address, relation, sides
        self.balls: dict[Tree, list[Ball]] = {}

    def decided(self, plan: Tree, facts: Facts) -> bool | None:
        if plan not in self.balls:
            self.balls[plan] = [_enclosed(side, plan, facts) for side in self.sides]
        left, right = self.balls[plan]
        if self.relation in ("==", "!="):
            return self.relation == "!=" if (left + right.scaled(-1)).excludes_zero() else None
        return True if left.high < right.low else False if right.high < left.low else None

    def _require(self, holds: bool, facts: Facts) -> None:
        plan = facts.witnesses.offer(("chances", self.address), self, facts)
        if self.decided(plan, facts) is not holds:
            raise Rejected("no-slack", "the enclosures do not give this verdict")

    def prove(self, address: Tree, facts: Facts) -> None:
        self._require(True, facts)

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        self._require(False, facts)
