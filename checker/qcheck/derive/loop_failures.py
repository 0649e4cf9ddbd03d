"""In words, a counterexample that the kernel has accepted by the method `ranking`."""

from collections.abc import Iterator
from math import floor, log10

from qcheck.derive.formulas import brief, ket_text
from qcheck.tactics.constants import approximate
from qcheck_kernel.display import classical, render
from qcheck_kernel.enclosed.observables import UNIT, Observable
from qcheck_kernel.exact.matrix import Matrix, ket
from qcheck_kernel.exact.scalar import ZERO
from qcheck_kernel.programs.graph import NOTHING
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Goal
from qcheck_kernel.rules.ranking import Bounded, Ends, Same
from qcheck_kernel.rules.rounds import Rounds
from qcheck_kernel.trees import NUMERAL, Tree

SHOWN = 8  # amplitudes of a ket that is worth printing


def lines(claim: Tree, goal: Goal, facts: Facts) -> Iterator[str]:
    if isinstance(goal, Same):
        yield from _different(claim, goal, facts)
    elif isinstance(goal, Ends | Bounded):
        yield from _failed(claim, goal, facts)


def _ket(vector: Matrix) -> str:
    if len(vector.rows) > SHOWN:
        return f"a ket of {len(vector.rows)} amplitudes, which the certificate lists"
    return ket_text(vector)


def _about(value: Observable, *vectors: Matrix, near: float | None = None) -> str:
    """As if the vectors had norm 1; with enough digits to tell it from `near`."""
    mean = value.centre.re[0] / UNIT
    for vector in vectors:
        mean /= approximate(vector.inner(vector)).real
    gap = abs(mean - near) if near is not None else 1
    digits = min(14, max(6, 1 - floor(log10(gap or 1e-14))))
    return f"about {round(mean, digits) + 0.0:.{digits}f}".rstrip("0").rstrip(".")


def _different(claim: Tree, goal: Same, facts: Facts) -> Iterator[str]:
    witness = Rounds(goal.sides[0], facts).offer("failure", goal.about)
    given, test = witness[1], witness[2]
    vectors = [facts.values.matrix(tree) for tree in (given, test)]
    if vectors[0].height > 1:
        yield f"input: {_ket(vectors[0])}"
    if goal.result != NOTHING:
        yield f"outcome: {classical(goal.result)}"
    if vectors[1].height > 1:
        yield f"test: is the output {_ket(vectors[1])}?"
    chances = goal.chances(given, test, facts)
    for side, chance, other in zip(claim[1:], chances, chances[::-1], strict=True):
        near = other.centre.re[0] / UNIT
        for vector in vectors:
            near /= approximate(vector.inner(vector)).real
        yield f"{render(side)} has probability {_about(chance, *vectors, near=near)}"


def _failed(claim: Tree, goal: Ends | Bounded, facts: Facts) -> Iterator[str]:
    ends = goal if isinstance(goal, Ends) else goal.ends
    rounds = Rounds(ends.program, facts)
    witness = rounds.offer("failure", ends.claim)
    vector = facts.values.matrix(witness[1][0] if witness[0] == "trap" else witness[1])
    if witness[0] == "trap":
        vector = vector @ ket(min(c for _, c, _ in vector.entries()), vector.width)
    if ends.state is None and vector.height > 1:
        yield f"input: {_ket(vector)}"
    infinite = ", so `steps` is ∞" if isinstance(goal, Bounded) else ""
    if witness[0] == "trap" and ends.state is None:
        yield f"it ends with probability 0{infinite}"
    elif witness[0] == "trap":
        yield f"the input overlaps states from which no run ends{infinite}"
    elif witness[0] == "stuck":
        chance = ends.excess(rounds, False, ZERO, 1).mean(vector)
        yield f"it ends with probability {_about(chance, vector, near=1)}{infinite}"
    elif isinstance(goal, Bounded):
        value = ends.excess(rounds, goal.counted, ZERO, 1).mean(vector)
        side, other = (claim[1], claim[2]) if goal.at_most else (claim[2], claim[1])
        yield f"{render(side)} is {_about(value, vector, near=approximate(goal.bound).real)}"
        if not NUMERAL.fullmatch(render(other)):
            yield f"{render(other)} is {brief(goal.bound)}"
