"""A sign problem in real polynomials: its atoms, their products, and products of hypotheses."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations_with_replacement
from math import gcd
from typing import NamedTuple

from qcheck.tactics.constants import approximate, ordered, powers_in, scalar_of, sign
from qcheck.tactics.hypotheses import Hypothesis, Sign, hypotheses, periods, stated
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.scalar import (
    ONE,
    Exponent,
    Generator,
    Scalar,
    number,
    power_product,
    total,
)

TRUE = Hypothesis(">", ONE, (">", "1"))
CONSTANTS = 4


class Atom(NamedTuple):
    value: Scalar
    once: bool  # its square is a polynomial in the other atoms


def canonical(x: Scalar, primes: tuple[int, ...] = ()) -> Scalar:
    """With √p written in p-th roots of unity if x has those too, or p is one of `primes`."""
    roots = [*primes, *(g.base.rational() for g in x.generators() if g.kind == "root")]
    for g in x.generators():
        if g.kind == "sqrt" and (p := g.base.rational()) and p in roots:
            root = fn.gauss_sum(int(p))
            x = total(part * root ** int(e) for e, part in x.by_power(g).items())
    return x


def times(a: Hypothesis, b: Hypothesis) -> Hypothesis:
    if TRUE in (a, b):
        return b if a == TRUE else a
    both = {a.relation, b.relation}
    relation = "==" if "==" in both else ">" if both == {">"} else ">="
    return Hypothesis(relation, canonical(a.value * b.value), ("*", a.term, b.term))


class Problem:
    """To show that `target` has a sign, under some assumptions."""

    def __init__(self, target: Scalar, assumed: list[Sign]) -> None:
        self.target = canonical(target)
        known = [h._replace(value=canonical(h.value)) for h in hypotheses(target, assumed)]
        turning = periods([target])
        if turning and not any(g in turning for g, _ in powers_in([target])):
            # The angles' own bounds have said all they can, through the arcs.
            known = [h for h in known if not any(g in turning for g in h.value.generators())]
        self.equations = [h for h in known if h.relation == "=="]
        self.inequalities = [h for h in known if h.relation != "=="]
        scalars = [self.target, *(h.value for h in known)]
        self.periods = periods(scalars)
        self.atoms = list(self._atoms(scalars))
        self.constants = _constants(scalars)[:CONSTANTS]

    def _atoms(self, scalars: list[Scalar]) -> Iterator[Atom]:
        for angle, n in self.periods.items():
            part = scalar_of(angle).scaled(1 / n)
            yield from (Atom(fn.cos(part), False), Atom(fn.sin(part), True))
        for g in ordered(g for g, _ in powers_in(scalars)):
            if g.kind == "variable" or (g.variables and g.kind != "phase"):
                yield Atom(scalar_of(g), g.kind == "sqrt")

    def degree(self, x: Scalar) -> int:
        def of(g: Generator, e: Exponent) -> int:
            if g.kind == "phase" and g.variables:
                return abs(int(e * self.periods.get(g.base.generators()[0], 1)))
            return int(e) if g.variables or g.kind == "variable" else 0

        return max((sum(of(*power) for power in m.powers) for m in x.terms), default=0)

    def monomials(self, degree: int) -> Iterator[Scalar]:
        """The products of atoms up to a degree, lowest first."""
        for size in range(degree + 1):
            for chosen in combinations_with_replacement(self.atoms, size):
                if all(chosen.count(atom) == 1 for atom in chosen if atom.once):
                    product = ONE
                    for atom in chosen:
                        product *= atom.value
                    yield product

    def products(self, degree: int, most: int) -> Iterator[Hypothesis]:
        """Of at most so many inequalities, up to a degree, fewest first."""
        layer = [(0, TRUE)]
        for _ in range(most + 1):
            yield from (product for _, product in layer)
            layer = [
                (k, times(product, factor))
                for first, product in layer
                for k, factor in list(enumerate(self.inequalities))[first:]
                if self.degree(product.value) + self.degree(factor.value) <= degree
            ]

    def scales(self, bounds: bool) -> list[Hypothesis]:
        """Positive constants, whose rational combinations are the multipliers on offer."""
        values = list(self.constants)
        for constant in self.constants if bounds else []:
            near = Fraction(round(approximate(constant).real * 10**12), 10**12)
            gap = Fraction(1, 10**11)
            values += [constant - number(near - gap), number(near + gap) - constant]
        return [TRUE, *(Hypothesis(">", x, stated(">", x)) for x in values if sign(x) > 0)]


def _constants(scalars: list[Scalar]) -> list[Scalar]:
    """The irrational real constants in the coefficients, made positive."""
    found: dict[Scalar, None] = {}
    for x in scalars:
        for monomial in sorted(x.terms, key=lambda m: m.key):
            fixed = {g: e for g, e in monomial.powers if not g.variables and g.kind != "variable"}
            value = power_product(fixed)
            for part in (value.real(), fn.imaginary_part(value)):
                if part.rational() is None:
                    found[
                        part.scaled(Fraction(sign(part) * part.den, gcd(*part.terms.values())))
                    ] = None
    return [x for x in found if x.terms]
