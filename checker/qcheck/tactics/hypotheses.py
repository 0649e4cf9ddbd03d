"""What a sign argument may lean on: the assumptions, and what plainly follows from them."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from math import gcd, lcm
from typing import NamedTuple

from qcheck.tactics.constants import ordered, powers_in, scalar_of, sign
from qcheck.tactics.notation import scalar_tree
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.scalar import ZERO, Exponent, Generator, Scalar
from qcheck_kernel.trees import Tree

Sign = tuple[str, Scalar]


class Hypothesis(NamedTuple):
    """A real value, its relation to 0, and the signed term that shows it."""

    relation: str
    value: Scalar
    term: Tree


def stated(relation: str, x: Scalar) -> Tree:
    return (relation, scalar_tree(x))


def bearing_on(x: Scalar, assumed: list[Sign]) -> list[Sign]:
    """The assumptions that share a variable with x, or with another that does."""
    variables = x.variables()
    while True:
        kept = [(relation, y) for relation, y in assumed if y.variables() & variables]
        wider = variables.union(*(y.variables() for _, y in kept))
        if wider == variables:
            return kept
        variables = wider


def period(exponents: Iterable[Exponent]) -> Fraction:
    """The least n > 0 that makes each n·e whole."""
    listed = list(exponents)
    return Fraction(lcm(*(e.denominator for e in listed)), gcd(*(e.numerator for e in listed)) or 1)


def periods(scalars: Iterable[Scalar]) -> dict[Generator, Fraction]:
    """For each angle variable θ, the least n for which its phases are all powers of e^(iθ/n)."""
    found: dict[Generator, list[Exponent]] = {}
    for g, e in powers_in(scalars):
        if g.kind == "phase" and [h.kind for h in g.base.generators()] == ["variable"]:
            found.setdefault(g.base.generators()[0], []).append(e)
    return {angle: period(exponents) for angle, exponents in found.items()}


def hypotheses(x: Scalar, assumed: list[Sign]) -> list[Hypothesis]:
    assumed = bearing_on(x, assumed)
    found: list[Hypothesis] = []
    for relation, y in assumed:
        term = stated(relation, y)
        if relation == "!=":
            found.append(Hypothesis(">", y.norm2(), ("square", term)))
        elif relation != "==" or y == y.conj():
            found.append(Hypothesis(relation, y, term))
        else:
            for z, t in ((y, term), (fn.IMAGINARY * y, ("*", ("any", "i"), term))):
                found.append(Hypothesis("==", z + z.conj(), ("+", t, ("conj", t))))
    scalars = [x, *(y for _, y in assumed)]
    for g in ordered(g for g, _ in powers_in(scalars) if g.kind == "sqrt" and g.variables):
        found.append(Hypothesis(">=", scalar_of(g), ("sqrt", stated(">=", g.base))))
    return [hypothesis for hypothesis in found + arcs(x, assumed) if hypothesis.value != ZERO]


def arcs(x: Scalar, assumed: list[Sign]) -> list[Hypothesis]:
    """What bounds on angles say about their phases."""
    turning = periods([x, *(y for _, y in assumed)])
    return [arc for angle, n in turning.items() for arc in _arcs(angle, n, assumed)]


def _distances(angle: Generator, assumed: list[Sign], side: int) -> Iterator[Sign]:
    """θ - l for each lower bound l that is an angle (side 1); u - θ for each upper one (-1)."""
    for relation, y in assumed:
        slope = y.by_power(angle).get(1, ZERO).rational()
        if not slope or relation == "!=" or (slope * side < 0 and relation != "=="):
            continue
        distance = y.scaled(side / slope)
        try:
            fn.phase(distance)
        except Invalid:
            continue
        if distance.variables() == {angle}:
            yield ">" if relation == ">" else ">=", distance


def _arcs(angle: Generator, n: Fraction, assumed: list[Sign]) -> Iterator[Hypothesis]:
    """l ≤ θ ≤ u confines e^(iθ/n) to an arc, which sines describe."""

    def sine(bound: Sign, other: Sign, divisor: Fraction) -> Hypothesis | None:
        room = sign(fn.PI.scaled(divisor) - bound[1] - other[1])
        if room < 0:
            return None
        relation = ">" if bound[0] == ">" and (room or other[0] == ">") else ">="
        part = bound[1].scaled(1 / divisor)
        return Hypothesis(relation, fn.sin(part), ("sin", relation, scalar_tree(part)))

    for low in _distances(angle, assumed, 1):
        for high in _distances(angle, assumed, -1):
            yield from filter(None, (sine(low, high, n), sine(high, low, n)))
            a, b = sine(low, high, 2 * n), sine(high, low, 2 * n)
            if a and b:
                relation = ">" if a.relation == b.relation == ">" else ">="
                yield Hypothesis(relation, a.value * b.value, ("*", a.term, b.term))
