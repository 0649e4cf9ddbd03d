"""The witnesses of the method `ranking`: found in floats, and rounded."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np

from qcheck import clock
from qcheck.tactics.constants import approximate
from qcheck.tactics.loop_sizes import priority as priority
from qcheck.tactics.notation import matrix_tree, scalar_tree
from qcheck.tactics.quotients import divide, is_algebraic
from qcheck.tactics.rounds import Array, FloatRounds, find_heads, floats_of
from qcheck.tactics.vectors import rounded, to_numpy
from qcheck_kernel.enclosed.observables import UNIT, Observable
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.functions import IMAGINARY
from qcheck_kernel.exact.maps import kraus
from qcheck_kernel.exact.matrix import Matrix, dense, eye
from qcheck_kernel.exact.scalar import number
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.goals import Goal
from qcheck_kernel.rules.ranking import Bounded, Ends, Same
from qcheck_kernel.rules.rounds import Rounds
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree

if TYPE_CHECKING:
    from qcheck.tactics.search import Search

CLEAR = 1e-11  # a difference that rounding errors do not explain
EXACT_ANGLES = 6  # each further angle that is no root of unity doubles an exact entry


def find(problem: Any, search: Search) -> Tree:
    kind, rounds, *data = problem
    match kind, *data:
        case ("heads",):
            return tuple(find_heads(rounds.program))
        case ("ranking",):
            return _ranking(floats_of(rounds))
        case "estimate", ends, counted:
            given = {node: to_numpy(matrix) for node, matrix in ends.items()}
            return tuple(map(_written, floats_of(rounds).fixed_point(given, counted).values()))
        case "definite", slack:
            return _definite(slack)
        case "returns", goal:
            return _returns(rounds, goal)
        case "failure", Same() as goal:
            return _difference(goal, rounds)
    return _failure(data[0], floats_of(rounds))


def explain(claim: Tree, label: Tree, goal: Goal, scope: Quantities) -> list[str]:
    with clock.importing():
        from qcheck.derive.loop_failures import lines
    return list(lines(claim, goal, scope.facts))


def _missing(what: str) -> Rejected:
    return Rejected("missing-witness", what)


def _written(array: Array, scale: int | None = None) -> Tree:
    if scale is None:
        scale = min(90, max(0, 52 - int(np.frexp(np.abs(array).max())[1])))
    parts = np.stack([array.real, array.imag], axis=-1).ravel() * 2.0**scale
    return (str(scale), *(str(round(part)) for part in parts.tolist()))


def _ranking(floats: FloatRounds) -> Tree:
    ones = {head: floats.identity(head) for head in floats.heads}
    if floats.is_endless():
        raise _missing("from some state a loop seems never to be left, so has no ranking function")
    ranks = floats.series(ones)
    after = floats.round(ranks)
    if any(np.linalg.norm(ranks[head] - after[head] - one) > 0.3 for head, one in ones.items()):
        raise Limit("a loop is left too rarely for a ranking function in floats")
    return tuple(_written(rank, 4 + len(rank).bit_length()) for rank in ranks.values())


def _definite(slack: Observable) -> Tree:
    d, (re, im) = slack.dimension, slack.centre
    if max(map(abs, re)) >> 1000:
        raise Limit("the bound is too large to search in floats")
    array = (np.array(re, dtype=float) + 1j * np.array(im, dtype=float)).reshape(d, d) / UNIT
    weights, vectors = np.linalg.eigh((array + array.conj().T) / 2)
    margin = weights[0] * 0.99
    if margin * UNIT <= slack.radius or margin <= 1e-15 * d * weights[-1]:
        raise _missing(f"the bound is within {slack.radius / UNIT:.0e} of the truth, or false")
    root = np.sqrt(weights - margin)[:, None] * vectors.conj().T
    return str(int(margin * UNIT)), _written(root)


def _telling(value: Array) -> Tree | None:
    """A ket of norm at most 1 on which the mean is clearly positive: a basis state, if one is."""
    weights, vectors = np.linalg.eigh(value)
    if weights[-1] <= CLEAR:
        return None
    best = vectors[:, -1:] / vectors[np.abs(vectors[:, -1]).round(9).argmax(), -1]
    basis = np.eye(len(value), dtype=complex)
    guesses = [basis[:, [k]] for k in np.flatnonzero(value.diagonal().real > weights[-1] / 100)[:1]]
    for ket in [*guesses, *((best * 10**n).round() for n in range(12))]:
        weight = (ket.conj().T @ ket).real.item()
        if (ket.conj().T @ value @ ket).real.item() > weights[-1] / 100 * weight:
            shrink = number(Fraction(1, int(np.ceil(np.sqrt(weight) * (1 + 1e-12 * (weight > 1))))))
            return matrix_tree(rounded(ket, 1).scaled(shrink))
    return None


def _density(state: Matrix) -> Array:
    array = to_numpy(state)
    return array @ array.conj().T if state.width == 1 else array


def _on_input(value: Array, state: Matrix | None) -> Array:
    return value if state is None else np.array([[np.trace(value @ _density(state))]])


def _failure(goal: Ends | Bounded, floats: FloatRounds) -> Tree:
    ends = goal if isinstance(goal, Ends) else goal.ends
    one = floats.identity(floats.start)
    unending = isinstance(goal, Ends) or (goal.counted and goal.at_most)
    if floats.is_endless():
        if unending:
            return "trap", _trap(floats, ends.state)
        raise _missing("a loop has no ranking function")
    if unending and (
        ket := _telling(_on_input(one - floats.at_start(floats.endings()), ends.state))
    ):
        return "stuck", ket
    if isinstance(goal, Bounded):
        value = floats.at_start({} if goal.counted else floats.endings(), goal.counted)
        excess = (value - approximate(goal.bound) * one) * (1 if goal.at_most else -1)
        if ket := _telling(_on_input(excess, ends.state)):
            return "beyond", ket
    raise _missing("no input was found on which it clearly fails")


def _require_short_entries(programs: Iterable[Program]) -> None:
    edges = (edge for program in programs for own in program.edges.values() for edge in own)
    matrices = {operator.matrix for edge in edges for operator in edge.operators}
    inexact = [m for m in matrices if not all(is_algebraic(x) for *_, x in m.entries())]
    if len(inexact) > EXACT_ANGLES:
        raise Limit(
            f"this needs exact entries, and the loop has over {EXACT_ANGLES} decimal angles"
        )


def _exact(projector: Array) -> Tree:
    """The same projector, if its entries are simple fractions."""

    def part(x: float) -> Fraction:
        if abs((near := Fraction(x).limit_denominator(2**12)) - x) > 1e-9:
            raise Limit("a loop seems to have a trap, but no exact basis of it was found")
        return near

    rows = projector.tolist()
    return matrix_tree(
        dense([[number(part(z.real)) + IMAGINARY.scaled(part(z.imag)) for z in r] for r in rows])
    )


def _trap(floats: FloatRounds, state: Matrix | None) -> Tree:
    traps = floats.traps()
    if _on_input(traps[floats.start], state).trace().real < CLEAR:
        raise _missing("a loop has a trap, but no input lies in it")
    _require_short_entries([floats.program])
    return _exact(traps[floats.start]), tuple(_exact(traps[head]) for head in floats.heads)


def _tests(d: int) -> Iterator[Array]:
    """Simple ones first; and last a generic one, which any difference between maps shows."""
    yield from (np.eye(d, dtype=complex)[:, [k]] for k in range(min(d, 2)))
    scale, rng = 2 ** int(np.ceil(np.log2(d) / 2)), np.random.default_rng(0)
    yield np.ones((d, 1), dtype=complex) / scale
    yield (rng.integers(-5, 6, (d, 1)) + 1j * rng.integers(-5, 6, (d, 1))) / (8 * scale)


def _told_apart(goal: Same, rounds: Rounds) -> Tree | None:
    sides = [floats_of(Rounds(side, rounds.facts)) for side in goal.sides]
    for test in _tests(goal.outputs):
        passed = test @ test.conj().T
        left, right = (s.at_start(dict.fromkeys(goal.finals(s.program), passed)) for s in sides)
        if ket := _telling(left - right) or _telling(right - left):
            return "differ", ket, matrix_tree(rounded(test, 2**20))
    return None


def _difference(goal: Same, rounds: Rounds) -> Tree:
    if (found := _told_apart(goal, rounds)) is None:
        raise _missing("no test was found that tells the sides apart")
    return found


def _returns(rounds: Rounds, goal: Same) -> Tree:
    """For each head, undo a way of getting there: in a repeat-until-success loop, any will do."""
    if _told_apart(goal, rounds):
        raise _missing("the sides seem to differ")
    if all(map(find_heads, goal.sides)):
        raise Limit("both sides have loops, so neither can be substituted into the other")
    _require_short_entries(goal.sides)
    inputs = rounds.program.dimension(rounds.start)
    ways: dict[Tree, Matrix] = {}
    pending = [(rounds.start, eye(inputs))]
    for source, way in pending:  # grows as it is read
        arrived = observable.forward(rounds.once, source, kraus(way))
        for head, first in _first_operators(arrived).items():
            if head in rounds.copies and head not in ways:
                ways[head] = first
                pending += [(rounds.copies[head], first)] * (len(ways) < len(rounds.copies))
    found = []
    for head in rounds.copies:
        way = ways.get(head, Matrix(rounds.program.dimension(head), inputs, {}))
        weight = divide(number(inputs), way.inner(way)) if way.rows else number(0)
        found.append((scalar_tree(weight), matrix_tree(way.dagger())))
    return tuple(found)


def _first_operators(arrived: Mapping[Tree, Any]) -> dict[Tree, Matrix]:
    return {node: value.terms[0].left for node, value in arrived.items() if value.terms}
