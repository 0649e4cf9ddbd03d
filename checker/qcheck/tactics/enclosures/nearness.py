"""Advice for programs that are not equal, but close."""

from fractions import Fraction
from math import ceil, log10, pi

from qcheck.syntax.snapping import DENOMINATOR, TOLERANCE
from qcheck.tactics.enclosures import bounds, plans
from qcheck_kernel.display import render
from qcheck_kernel.enclosed.differences import Difference
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules import claims
from qcheck_kernel.statement import Statement
from qcheck_kernel.trees import Tree

CLOSE = 1e-3
SNAPPED = 1e-9  # snapping moves an angle by at most 1e-12
QUICK = 2 * 10**6  # products: about a second
ROUNDS = 64


def closeness(claim: Tree, scope: Quantities) -> list[str]:
    """Nothing here is certified, and nothing is said unless it is quick."""
    sides = claim[1:]
    if not any(map(scope.is_program, sides)) or any(map(scope.is_strategy, sides)):
        return []
    try:
        distance = _distance(claim, scope)
        snapping = distance < SNAPPED and _has_rounded_angle(scope.statement)
    except (Rejected, Limit, ArithmeticError, ValueError):
        return []
    if not 0 < distance < CLOSE:
        return []
    bound, names = f"1e{ceil(log10(1.1 * distance))}", ", ".join(map(render, sides))
    lines = [
        f"the programs are close: their distance is about {distance:.2g}",
        f"hint: claim `distance({names}) <= {bound}`, or give `qcheck equiv` `--within {bound}`",
    ]
    if snapping:
        lines.append("hint: `snap_angles: true` reads a rounded multiple of pi as that multiple")
    return lines


def _has_rounded_angle(statement: Statement) -> bool:
    """Whether `snap_angles` would change some decimal of the programs."""
    turns = (float(x) / pi for x in plans.rounded_numerals(statement))
    misses = (abs(x - Fraction(x).limit_denominator(DENOMINATOR)) * pi for x in turns)
    return any(miss <= TOLERANCE for miss in misses)


def _distance(claim: Tree, scope: Quantities) -> float:
    """The largest over the starts, or 0 if it is not known."""
    pairs, outputs = claims.interfaces(claim[1], claim[2], scope)
    if sum(_work(side) for pair in pairs.values() for side in pair) > QUICK:
        return 0
    largest = 0.0
    for pair in pairs.values():
        delta = Difference(pair, outputs, scope.facts)
        enclosed = delta.enclosed(None, (str(plans.FINE), str(ROUNDS)), outputs)
        _, programme, radius = bounds.estimate(enclosed, plans.FINE, delta.inputs)
        programme.iterate(None, 30)
        if radius > max(programme.upper / 100, 1e-35):
            return 0
        largest = max(largest, programme.upper)
    return largest


def _work(program: Program) -> int:
    nodes = program.reachable()
    inputs = program.dimension(program.starts[NOTHING])
    edges = [(node, edge) for node in nodes for edge in program.edges.get(node, ())]
    work = sum(
        (len(edge.operators) + 4) * inputs * max(map(program.dimension, (node, edge.target)))
        for node, edge in edges
    )
    # Each meeting of branches may double the Kraus operators, until the Choi matrix is smaller.
    meetings = len(edges) - len(nodes) + 1 + len(program.reached())
    meetings -= len(set(program.reached().values()))
    size = inputs * max(map(program.dimension, nodes))
    if plans.looping([program]):
        return work * ROUNDS * size
    return work * (1 << meetings if 1 << meetings <= 2 * size else size * max(4, size // 2))
