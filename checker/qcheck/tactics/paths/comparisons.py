"""Which overlaps show that two circuits are equal, or that they differ."""

import random
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from qcheck.tactics.constants import approximate, looks_true
from qcheck.tactics.paths.schedules import Budget, Schedule, Sides, rounded, schedule
from qcheck_kernel.circuits.gates import Gate
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.functions import PI, is_zero
from qcheck_kernel.exact.scalar import ONE, Scalar
from qcheck_kernel.paths.overlaps import ENTANGLED
from qcheck_kernel.trees import Tree

PAIRS = ((0, 1), (0, 0), (1, 1))
EFFORT, PER_GATE = 2 * 10**8, 4000  # for a proof; a refutation gets as much again
ENDLESS = 10**30
COARSEST = 0.01  # radians by which one angle is rounded
POLISH = 10**7  # for a plain input, when an entangled one is already known


class Difference(NamedTuple):
    given: str
    across: Schedule
    side: int
    own: Schedule

    def witness(self) -> Tree:
        side = ("left", "right")[self.side]
        return (("input", *self.given), self.across.steps, side, self.own.steps)


def inputs(n: int) -> Iterator[str]:
    """Plainest first. Basis states miss a phase, and superpositions make the sums harder."""
    rng = random.Random(0)
    yield "0" * n
    for pluses in (0, 0, 1, 1, 2, 0, 3, n // 4):
        symbols = rng.choices("01", k=n)
        for k in rng.sample(range(n), min(n, pluses)):
            symbols[k] = "+"
        yield "".join(symbols)
    yield from ("+" * n, "1" * n)
    yield from ("1".rjust(n * k // 4, "0").ljust(n, "0") for k in range(1, 5) if n >= 4)
    yield from ("".join(rng.choices("01+i", k=n)) for _ in range(4))


def _is_clifford(gate: Gate) -> bool:
    if len(gate.wires) > 2 or not gate.angle.terms.keys() <= PI.terms.keys():
        return False
    return gate.angle.den * len(gate.wires) <= 2


class Comparison:
    """Remembers its overlaps, since a proof that fails has done most of a refutation's work."""

    def __init__(self, sides: Sides) -> None:
        self.sides, self.everything = sides, ENTANGLED * len(sides[0].inputs)
        self.effort = EFFORT + PER_GATE * sum(len(side.gates) for side in sides)
        if all(_is_clifford(gate) for side in sides for gate in side.gates):
            self.effort = ENDLESS  # these always reduce, in polynomial time
        self.spent = 0
        self.found: Difference | None = None
        self._known: dict[tuple[int, int, str, bool], Schedule | Limit] = {}

    def overlap(self, a: int, b: int, given: str, coherent: bool, budget: Budget) -> Schedule:
        sides = self.sides[a], self.sides[b]
        if a == b and sides[0].pure:
            return Schedule(ONE, ())
        key = a, b, given, coherent and not all(side.pure for side in sides)
        if key not in self._known:
            before = budget.left
            try:
                self._known[key] = schedule(sides, given, key[3], budget)
            except Limit as reason:
                self._known[key] = reason
            self.spent += before - budget.left
        if isinstance(known := self._known[key], Limit):
            raise known
        return known

    def equal(self) -> Tree:
        budget, pure = Budget(self.effort), all(side.pure for side in self.sides)
        with suppress(*[] if pure else [Limit]):
            value, steps = self.overlap(0, 1, self.everything, True, budget)
            if is_zero(value - ONE) or (pure and value.variables()):
                return ("unit", steps)
        three = [self.overlap(a, b, self.everything, False, budget) for a, b in PAIRS]
        gaps = [three[0].value - own.value for own in three[1:]]
        if not all(gap.variables() or looks_true("==", gap) for gap in gaps):
            raise Rejected("different", "the circuits differ")
        return ("overlaps", *(each.steps for each in three))

    def close(self, slack: Scalar) -> Tree:
        """Round timidly at first, since a small angle that is meant need not use up the slack."""
        bound = 0.0 if slack.variables() else approximate(slack).real
        budget, count = Budget(self.effort), sum(len(side.gates) for side in self.sides)
        tolerances = bound / (count + 1), min(bound / 2, COARSEST), min(bound, COARSEST)
        for tolerance in dict.fromkeys(tolerances) if bound > 0 else ():
            with suppress(Limit):
                (value, steps), error = rounded(self.sides, self.everything, tolerance, budget)
                if is_zero(value - ONE) and error < bound:
                    return ("unit", steps)
        try:
            return self.equal()
        except Rejected:
            raise Limit(
                "the circuits are not equal, and rounding angles does not make them so"
            ) from None

    def _differs(self, given: str, slack: Scalar, budget: Budget) -> Difference | None:
        with suppress(Limit):
            across = self.overlap(0, 1, given, False, budget)
            for side in sorted((0, 1), key=lambda k: not self.sides[k].pure):
                own = self.overlap(side, side, given, False, budget)
                gap = own.value - across.value
                squared = gap.scaled(4) if all(s.pure for s in self.sides) else gap * gap
                if looks_true(">", squared - slack * slack):
                    return Difference(given, across, side, own)
                if self.sides[side].pure:
                    break
        return None

    def different(self, slack: Scalar) -> Tree:
        entangled = self._differs(self.everything, slack, Budget(self.effort // 2))
        budget = Budget(POLISH + self.spent // 2 if entangled else self.effort // 2)
        for given in dict.fromkeys(inputs(len(self.everything))):
            if budget.left > 0 and (plain := self._differs(given, slack, budget)):
                self.found = plain
                return plain.witness()
        if entangled is None:
            raise Rejected("no-counterexample", "no input was found on which the circuits differ")
        self.found = entangled
        return entangled.witness()
