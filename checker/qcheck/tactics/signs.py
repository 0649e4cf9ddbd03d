"""Find an argument that a scalar stands in a relation to 0.

Each tactic returns an argument or None. One that needs other facts asks the kernel whether they
hold, which comes back here for their arguments.
"""

from __future__ import annotations

from collections import Counter
from fractions import Fraction
from math import lcm
from typing import TYPE_CHECKING

from qcheck import clock
from qcheck.tactics import inputs
from qcheck.tactics.constants import looks_zero, scalar_of
from qcheck.tactics.hypotheses import bearing_on, periods, stated
from qcheck.tactics.notation import matrix_tree, scalar_tree
from qcheck.tactics.polynomials import Problem
from qcheck.tactics.positive import NotPositive, find_factors
from qcheck.tactics.quotients import invert
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.scalar import (
    ONE,
    UNIT,
    ZERO,
    Generator,
    Scalar,
    number,
    power_product,
    total,
)
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import Tree

if TYPE_CHECKING:
    from qcheck.tactics.search import Search


class Tactics:
    def __init__(self, relation: str, x: Scalar, search: Search, facts: Facts) -> None:
        self.relation, self.x, self.search, self.facts = relation, x, search, facts
        self.holds = facts.holds

    def argument(self) -> Tree | None:
        if not self.x.variables():
            return self.for_constant()
        shares = [g for g in self.x.generators() if g.name.startswith("(share ")]
        if (
            shares
            and set(self.x.by_power(shares[0])) <= {0, 1}
            and not any(shares[0] in g.variables for g in self.x.generators())
        ):
            return self.by_sign() if self.relation == "!=" else self.at_both_ends(shares[0])
        if inputs.input_variables(self.x):
            return self.for_every_input()
        return self.for_parameters()

    def for_constant(self) -> Tree | None:
        """Enclosures have settled every constant but a zero that does not cancel."""
        if self.relation in (">", "!=") or not looks_zero(self.x):
            return None
        if self.relation == ">=":
            return ("by", stated("==", self.x)) if self.holds("==", self.x) else None
        return self.as_angle() or self.as_quotient() or self.without_root()

    def at_both_ends(self, share: Generator) -> Tree | None:
        """x is linear in a share u of [0, 1], so it is the lower end's value plus a rise."""
        parts, u = self.x.by_power(share), scalar_of(share)
        first, slope = parts.get(0, ZERO), parts[1]
        last = first + slope
        if not (self.holds(self.relation, first) and self.holds(self.relation, last)):
            return None
        if self.relation == ">":
            for end, rise, weight in ((first, slope, u), (last, -slope, ONE - u)):
                if self.holds(">=", rise):
                    return (
                        "by",
                        ("+", stated(">", end), ("*", stated(">=", rise), stated(">=", weight))),
                    )
            return None
        terms: list[Tree] = [
            ("*", stated(self.relation, end), stated(">=", w))
            for end, w in ((first, ONE - u), (last, u))
        ]
        return ("by", ("+", *terms))

    def for_every_input(self) -> Tree | None:
        if any(g.kind == "inverse" for g in self.x.generators()):
            return self.as_quotient()
        if self.relation == "==":
            return self.by_coefficients()
        if self.relation == "!=":
            return self.by_sign()
        observable = inputs.observable_of(self.x)
        if observable is None:
            return self.by_factors()
        try:
            factors = find_factors(observable, self.relation == ">", self.search, self.facts)
        except NotPositive:
            return None
        return ("states", matrix_tree(observable), factors)

    def for_parameters(self) -> Tree | None:
        """Cheap tactics first. z3 can be slow, so it is asked only before the dear ones."""
        region = self.search.region(self.x)
        if self.search.suspect(region.failing_sample(self.relation, self.x)):
            return None
        found = self.as_assumption() or self.as_quotient() or self._cheaply()
        if found or self.search.suspect(region.failing_point(self.relation, self.x)[0]):
            return found
        if self.relation == "==":
            return self.without_root() or self.by_combination(2) or self.by_squeeze()
        if self.relation == "!=":
            return self.by_sign() or self.by_cofactor() or self.by_factors() or self.by_modulus()
        return (
            self.without_surd()
            or self.with_slack()
            or self.by_combination(2)
            or self.by_strictness()
            or self.by_sum_of_squares(0, 2)
            or self.by_sum_of_squares(2, 2)
            or self.by_cover()
        )

    def _cheaply(self) -> Tree | None:
        if self.relation in ("==", "!="):
            return self.by_parts() or self.by_combination(0) if self.relation == "==" else None
        # Only boxes can relate an angle to its own sine.
        mixed = any(g in periods([self.x]) for g in self.x.generators())
        found = self.by_combination(0) or (self.by_cover() if mixed else None) or self.by_factors()
        return found or self.without_root() or self.by_sum_of_squares(0, 1)

    def with_slack(self) -> Tree | None:
        """A bound a hair looser than a tight one has too little room to round: prove that one."""
        constant = Fraction(self.x.terms.get(UNIT, 0), self.x.den)
        slack = constant - constant.limit_denominator(1000)
        if 0 < slack < Fraction(1, 10**6) and self.holds(">=", self.x - number(slack)):
            return ("by", ("+", (">", str(slack)), stated(">=", self.x - number(slack))))
        return None

    def as_assumption(self) -> Tree | None:
        """A rational multiple of an assumption."""
        for known, y in self.facts.assumed:
            monomial = next(iter(y.terms), None)
            if monomial is not None and monomial in self.x.terms:
                c = Fraction(self.x.terms[monomial] * y.den, self.x.den * y.terms[monomial])
                sign = known if c > 0 or known in ("==", "!=") else {">": "!="}.get(known)
                enough = sign == self.relation or (sign, self.relation) in WEAKER
                if enough and y.scaled(c) == self.x:
                    return ("by", ("*", (">" if c > 0 else "!=", str(c)), stated(known, y)))
        return None

    def as_angle(self) -> Tree | None:
        try:
            turned = fn.phase(self.x.scaled(self.x.den))
        except Invalid:
            return None
        return ("angle", str(self.x.den)) if self.holds("==", turned - ONE) else None

    def as_quotient(self) -> Tree | None:
        """Multiply the outermost divisor away."""
        inverses = [g for g in self.x.generators() if g.kind == "inverse"]
        if not inverses:
            return None
        divisor, (top, count) = inverses[-1].base, fn.cleared(self.x, inverses[-1])
        if not self.holds("!=", divisor):
            return None
        below: list[Tree] = [("inverse", stated("!=", divisor))] * count
        if self.relation in (">", ">="):
            side = next((s for s in (1, -1) if count % 2 and self.holds(">", divisor.scaled(s))), 0)
            if side:
                top, below = (
                    top.scaled(side),
                    [("inverse", stated(">", divisor.scaled(side)))] * count,
                )
            else:
                top, below = top * divisor ** (count % 2), [("square", below[0])] * -(-count // 2)
        return (
            ("by", ("*", stated(self.relation, top), *below))
            if self.holds(self.relation, top)
            else None
        )

    def without_root(self) -> Tree | None:
        """With x = a + b·s for a square root s: both parts have the sign, or compare squares."""
        for g in reversed(self.x.generators()):
            parts = self.x.by_power(g)
            finest = lcm(*(e.denominator for e in parts))
            if g.kind == "sqrt" and (g.variables or not self.x.variables()):
                root = scalar_of(g)
            elif g.turn is not None and finest % 2 == 0 and self.relation == "==":
                root = power_product({g: Fraction(1, finest)})
            else:
                continue
            odd = [e for e in parts if e * finest % 2]
            b = total(parts[e] * power_product({g: e - Fraction(1, finest)}) for e in odd)
            a = self.x - b * root
            if self.relation == "==":
                return self._zero_with_root(a, b, root)
            return self._positive_with_root(a, b, root, g.base)
        return None

    def _zero_with_root(self, a: Scalar, b: Scalar, root: Scalar) -> Tree | None:
        if self.holds("==", a) and self.holds("==", b):
            return ("by", ("+", stated("==", a), ("*", stated("==", b), stated("any", root))))
        if self.holds("==", a**2 - (b * root) ** 2) and self.holds(">=", -a * (b * root).conj()):
            return ("squares", scalar_tree(a))
        return None

    def _positive_with_root(
        self, a: Scalar, b: Scalar, root: Scalar, radicand: Scalar
    ) -> Tree | None:
        for first, second in ((self.relation, ">="), (">=", self.relation)):
            if self.holds(first, a) and self.holds(second, b) and self.holds(second, radicand):
                above: Tree = ("sqrt", stated(second, radicand))
                return ("by", ("+", stated(first, a), ("*", stated(second, b), above)))
        return self._by_squaring(a, b * root)

    def without_surd(self) -> Tree | None:
        """Square a constant root away, to leave rational coefficients."""
        for g in reversed(self.x.generators()):
            parts = self.x.by_power(g)
            eighths = g.kind == "root" and any(e.denominator == 8 for e in parts)
            if not g.variables and (g.kind == "sqrt" or eighths):
                odd = [e for e in parts if (e.denominator == 8 if eighths else e)]
                surd = total(parts[e] * power_product({g: e}) for e in odd)
                return self._by_squaring(self.x - surd, surd)
        return None

    def _by_squaring(self, a: Scalar, b: Scalar) -> Tree | None:
        for big, small in ((a, b), (b, a)):
            if (
                small.terms
                and self.holds(self.relation, big**2 - small**2)
                and self.holds(">=", big)
            ):
                return ("squares", scalar_tree(big))
        return None

    def by_coefficients(self) -> Tree | None:
        g = inputs.input_variables(self.x)[0]
        parts = sorted(self.x.by_power(g).items())
        if parts[-1][0] == 0 or not all(self.holds("==", part) for _, part in parts):
            return None
        terms: list[Tree] = [
            ("*", stated("any", power_product({g: e})), stated("==", c)) for e, c in parts
        ]
        return ("by", ("+", *terms))

    def by_parts(self) -> Tree | None:
        re, im = self.x.real(), fn.imaginary_part(self.x)
        if im == ZERO or not (self.holds("==", re) and self.holds("==", im)):
            return None
        return ("by", ("+", stated("==", re), ("*", ("any", "i"), stated("==", im))))

    def by_squeeze(self) -> Tree | None:
        return ("squeeze",) if self.holds(">=", -self.x.norm2()) else None

    def by_sign(self) -> Tree | None:
        for side in (1, -1):
            if self.holds(">", self.x.scaled(side)):
                return ("by", ("*", ("!=", str(side)), stated(">", self.x.scaled(side))))
        return None

    def by_modulus(self) -> Tree | None:
        """|x|² can have a sign where x has none."""
        values = self.search.region(self.x).values(self.x).real
        both_signs = len(values) and values.min() < 0 < values.max()
        if (both_signs or self.x != self.x.conj()) and self.holds("!=", self.x.norm2()):
            return ("divides", scalar_tree(self.x.conj()))
        return None

    def by_strictness(self) -> Tree | None:
        shown = self.relation == ">" and self.holds(">=", self.x) and self.holds("!=", self.x)
        return ("strict",) if shown else None

    def by_cofactor(self) -> Tree | None:
        """x divides something that is assumed not to be zero, or its square."""
        with clock.importing():
            from qcheck.tactics.combinations import cofactor
        problem = Problem(self.x, self.facts.assumed)
        nonzero = [y for r, y in bearing_on(self.x, self.facts.assumed) if r in (">", "!=")]
        for y, count in [(ONE, 1), *((y, count) for count in (1, 2) for y in nonzero)]:
            degree = max(count * problem.degree(y), problem.degree(self.x)) + 1
            if found := cofactor(problem, y**count, degree):
                term = ("+", ("*", *[stated("!=", y)] * count), found[1])
                self.search.suggest("!=", self.x * found[0], ("by", term))
                if self.holds("!=", self.x * found[0]):
                    return ("divides", scalar_tree(found[0]))
        return None

    def by_factors(self) -> Tree | None:
        """Pairs of conjugate factors are squares; the others need a sign each, or together."""
        with clock.importing():
            from qcheck.tactics.factors import factors
        found = factors(self.x)
        if sum(bool(factor.variables()) for factor in found) < 2:
            return None
        if self.relation == "!=":
            shown = all(self.holds("!=", factor) for factor in found)
            return ("by", ("*", *(stated("!=", factor) for factor in found))) if shown else None
        terms: list[Tree] = []
        rest, left = ONE, Counter(found)
        for factor in left:
            while left[factor]:
                left[factor] -= 1
                twin, scale = _conjugate_among(factor, +left)
                if twin and (self.relation == ">=" or self.holds("!=", factor)):
                    left[twin] -= 1
                    terms.append(
                        ("square", stated("any" if self.relation == ">=" else "!=", factor))
                    )
                    rest *= scale
                elif factor.variables() and (side := self._side(factor)):
                    terms.append(stated(self.relation, factor.scaled(side)))
                    rest = rest.scaled(side)
                else:
                    rest *= factor
        if terms and self.holds(self.relation, rest):
            return ("by", ("*", stated(self.relation, rest), *terms))
        return None

    def _side(self, factor: Scalar) -> int:
        real = factor == factor.conj()
        return next((s for s in (1, -1) if real and self.holds(self.relation, factor.scaled(s))), 0)

    def _problem(self, extra: int) -> tuple[Problem, int]:
        problem = Problem(self.x, self.facts.assumed)
        return problem, max(1, problem.degree(problem.target)) + extra

    def by_combination(self, extra: int) -> Tree | None:
        with clock.importing():
            from qcheck.tactics.combinations import combination
        problem, degree = self._problem(extra)
        term = combination(problem, self.relation, degree, min(degree, 4 + extra))
        return term and ("by", term)

    def by_sum_of_squares(self, extra: int, most: int) -> Tree | None:
        with clock.importing():
            from qcheck.tactics.squares import sum_of_squares
        problem, degree = self._problem(extra)
        term = sum_of_squares(problem, self.relation == ">", degree + degree % 2, most)
        return term and ("by", term)

    def by_cover(self) -> Tree | None:
        with clock.importing():
            from qcheck.tactics.covers import cover
        return cover(self.x, self.search.region(self.x), self.facts)


WEAKER = {(">", ">="), (">", "!="), ("==", ">=")}


def _conjugate_among(factor: Scalar, others: Counter[Scalar]) -> tuple[Scalar | None, Scalar]:
    """Another factor that is a unit times this one's conjugate, and that unit."""
    for other in others if factor.variables() else ():
        if len(other.terms) <= 4 * len(factor.terms) and other.variables() == factor.variables():
            unit = ONE if other == factor.conj() else _unit_ratio(other, factor.conj())
            if unit is not None:
                return other, unit
    return None, ONE


def _unit_ratio(a: Scalar, b: Scalar) -> Scalar | None:
    """u with a = u·b, where u is a constant times phases: the ratio of the leading terms."""
    turn, leads = ONE, [a, b]
    for g in (g for g in reversed((a * b).generators()) if g.variables or g.kind == "variable"):
        parts = [x.by_power(g) for x in leads]
        if g.kind == "phase":
            turn *= power_product({g: max(parts[0]) - max(parts[1])})
        leads = [part[max(part)] for part in parts]
    if leads[1].variables():
        return None
    unit = turn * leads[0] * invert(leads[1])
    return unit if fn.is_zero(a - unit * b) else None
