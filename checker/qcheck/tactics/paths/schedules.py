"""Evaluate one overlap: first with parities, and where that sticks, with polynomials."""

from contextlib import suppress
from typing import NamedTuple

from qcheck.tactics.constants import approximate
from qcheck.tactics.paths.linear import Linear
from qcheck.tactics.paths.nonlinear import Nonlinear
from qcheck.tactics.paths.plans import SIDES, Plan
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.paths.circuits import Circuit
from qcheck_kernel.paths.parities import Parities
from qcheck_kernel.trees import Tree

RETRIED = 6  # discarded wires that are still entangled, and are looked at again
FEW = 24  # variables
REMAINDER = 3 * 10**7  # the most effort that goes into what parities leave
Sides = tuple[Circuit, Circuit]


class Schedule(NamedTuple):
    value: Scalar
    steps: Tree


class Budget:
    """Effort that several searches draw on."""

    def __init__(self, effort: int) -> None:
        self.left = effort


def _rewriter(plan: Plan) -> Linear | Nonlinear:
    paths = plan.overlap.sum
    return Linear(plan, paths) if isinstance(paths, Parities) else Nonlinear(plan, paths)


def _forget(plan: Plan, rewriter: Linear | Nonlinear, wires: list[int]) -> list[int]:
    """Returns those that have to stay."""
    kept = []
    for wire in wires:
        if rewriter.is_factor(wire):
            plan.do("forget", wire)
        else:
            kept.append(wire)
    return kept


def run_gates(plan: Plan) -> Linear | Nonlinear:
    rewriter, overlap = _rewriter(plan), plan.overlap
    waiting: list[int] = []
    for side, (kind, wires, _) in plan.gates():
        rewriter.before(kind, wires)
        plan.do(SIDES[side], 1)
        rewriter.settle()
        if ended := [wire for wire in wires if overlap.hidden.get(wire) == overlap.done[side]]:
            waiting = _forget(plan, rewriter, waiting[-RETRIED:] + ended)
    return rewriter


def _close(plan: Plan) -> None:
    overlap, rewriter = plan.overlap, run_gates(plan)

    def then(name: str, *numbers: int) -> None:
        plan.do(name, *numbers)
        rewriter.unsettle()
        rewriter.settle()

    then("join")
    hidden = sorted(_forget(plan, rewriter, list(overlap.hidden)))
    if overlap.coherent:
        for a, b in zip(*([w for w in hidden if w % 2 == side] for side in (0, 1)), strict=False):
            then("pair", a, b)
    if overlap.joined or overlap.hidden:
        then("rephase")
    then("close")


def _finish(plan: Plan) -> Schedule:
    overlap, rewriter = plan.overlap, _rewriter(plan)
    if overlap.sum.variables and not overlap.sum.vanished and isinstance(rewriter, Linear):
        plan.budget = min(plan.budget, plan.spent + REMAINDER)
        if (effort := rewriter.expansion()) > REMAINDER:
            count = len(rewriter.paths.gadgets)
            raise Limit(f"{count} rotations are left in the sum over paths, and do not cancel")
        plan.spend(effort)
        plan.do("expand")
        rewriter = _rewriter(plan)
        rewriter.settle()
    order = rewriter.order() if isinstance(rewriter, Nonlinear) and not overlap.sum.vanished else []
    plan.do("finish", *order)
    return Schedule(overlap.replay(()), tuple(plan.steps))


def evaluate(plan: Plan) -> Schedule:
    _close(plan)
    return _finish(plan)


def schedule(sides: Sides, given: str, coherent: bool, budget: Budget) -> Schedule:
    """Raises `Limit` if neither form gets to a value."""
    plans: list[Plan] = []

    def begin(share: int) -> Plan:
        plans.append(
            Plan(sides, given, coherent, (budget.left - sum(p.spent for p in plans)) // share)
        )
        return plans[-1]

    def polynomials(share: int) -> Schedule:
        (plan := begin(share)).do("expand")
        return evaluate(plan)

    try:
        _close(parities := begin(1))
        # Much that parities leave is a Toffoli identity, which is far easier from the start.
        if parities.overlap.sum.variables.bit_count() > FEW and not parities.overlap.sum.vanished:
            with suppress(Limit):
                return polynomials(16)
        return _finish(parities)
    except Limit:
        if plans[0].overlap.stage == "open":  # parities never got as far as a remainder
            return polynomials(3)
        with suppress(Limit):
            return polynomials(3)
        raise
    finally:
        budget.left -= sum(plan.spent for plan in plans)


def rounded(sides: Sides, given: str, tolerance: float, budget: Budget) -> tuple[Schedule, float]:
    """The coherent overlap of circuits whose angles are a little off, and by how much in all."""
    plan = Plan(sides, given, True, budget.left)
    plan.tolerance = tolerance
    try:
        return evaluate(plan), sum(abs(approximate(x)) for x in plan.overlap.errors)
    finally:
        budget.left -= plan.spent
