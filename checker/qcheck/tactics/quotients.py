"""Division that keeps forms small: exact inverses of algebraic numbers, and cancelled fractions."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from math import gcd, lcm
from typing import Any

import flint

from qcheck.tactics.constants import ordered, powers_in
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.scalar import ONE, UNIT, ZERO, Generator, Scalar, power_product, total

FIELD_DEGREE = 256


def fraction(value: Any) -> Fraction:
    """Of a flint rational."""
    return Fraction(int(value.p), int(value.q))


def is_algebraic(x: Scalar) -> bool:
    """Whether the powers of x stay within finitely many monomials."""
    return all(
        g.kind in ("root", "sqrt") or (g.turn is not None and is_algebraic(g.turn))
        for g, _ in powers_in([x])
    )


def _field_inverse(x: Scalar) -> Scalar | None:
    """Solve x·y = 1 for y's rational coordinates."""
    basis, images = [UNIT], []
    for monomial in basis:  # grows as it is read
        images.append(x * Scalar({monomial: 1}))
        basis += [m for m in images[-1].terms if m not in basis]
        if len(basis) > FIELD_DEGREE:
            return None
    rows = [[flint.fmpq(y.terms.get(m, 0), y.den) for y in images] for m in basis]
    try:
        solved = flint.fmpq_mat(rows).solve(flint.fmpq_mat([[int(m is UNIT)] for m in basis]))
    except ZeroDivisionError:
        return None
    return total(Scalar({m: 1}).scaled(fraction(solved[k, 0])) for k, m in enumerate(basis))


@lru_cache(maxsize=1024)
def invert(x: Scalar) -> Scalar:
    """1/x, with no divisor left in it where that can be had."""
    exact = fn.reciprocal(x) or (_field_inverse(x) if is_algebraic(x) else None)
    return exact or fn.inverse(x)


def as_fraction(x: Scalar) -> tuple[Scalar, Scalar]:
    """A numerator and a denominator, with no divisor outside their radicands."""
    denominator = ONE
    while inverses := [g for g in x.generators() if g.kind == "inverse"]:
        x, count = fn.cleared(x, inverses[-1])
        top, bottom = as_fraction(inverses[-1].base)
        x, denominator = x * bottom**count, denominator * top**count
    return x, denominator


def simplify(x: Scalar) -> Scalar:
    if not any(g.kind == "inverse" for g in x.generators()):
        return x
    return divide(x, ONE)


def divide(x: Scalar, y: Scalar) -> Scalar:
    (a, b), (c, d) = as_fraction(x), as_fraction(y)
    top, bottom = a * d, b * c
    if is_algebraic(bottom) or top == ZERO:
        return top * invert(bottom)
    ring = FreeRing([top, bottom])
    return ring.scalar(ring.quotient(top) / ring.quotient(bottom))


class Quotient:
    """A fraction of flint polynomials, in lowest terms."""

    __slots__ = ("bottom", "top")

    def __init__(self, top: Any, bottom: Any) -> None:
        common = top.gcd(bottom)
        self.top, self.bottom = top / common, bottom / common

    def __sub__(self, other: "Quotient") -> "Quotient":
        return Quotient(
            self.top * other.bottom - other.top * self.bottom, self.bottom * other.bottom
        )

    def __mul__(self, other: "Quotient") -> "Quotient":
        return Quotient(self.top * other.top, self.bottom * other.bottom)

    def __truediv__(self, other: "Quotient") -> "Quotient":
        return Quotient(self.top * other.bottom, self.bottom * other.top)

    def size(self) -> int:
        return len(self.top) + len(self.bottom)


class FreeRing:
    """Scalars as polynomials with no relation between the generators, so that flint's gcd applies.

    What is an identity here is one for the true values too.
    """

    def __init__(self, scalars: Iterable[Scalar]) -> None:
        powers = [p for x in scalars for m in x.terms for p in m.powers]
        self.generators = ordered(g for g, _ in powers) or fn.PI.generators()  # flint needs one
        self.steps: dict[Generator, int] = dict.fromkeys(self.generators, 1)
        for g, e in powers:
            self.steps[g] = lcm(self.steps[g], e.denominator)
        self.context = flint.fmpq_mpoly_ctx.get(("x", len(self.generators)), "lex")

    def quotient(self, x: Scalar) -> Quotient:
        """A phase's negative powers go to the denominator."""
        exponents = {
            m: [int(dict(m.powers).get(g, 0) * self.steps[g]) for g in self.generators]
            for m in x.terms
        }
        count = self.context.nvars()
        shift = [-min([0, *(e[k] for e in exponents.values())]) for k in range(count)]
        top = {
            tuple(e + s for e, s in zip(exponents[m], shift, strict=True)): flint.fmpq(c, x.den)
            for m, c in x.terms.items()
        }
        return Quotient(self.context.from_dict(top), self.context.from_dict({tuple(shift): 1}))

    def polynomial(self, value: Any) -> Scalar:
        terms = []
        for exponents, c in value.terms():
            pairs = zip(self.generators, exponents, strict=True)
            powers = {g: Fraction(int(e), self.steps[g]) for g, e in pairs}
            terms.append(power_product(powers).scaled(fraction(c)))
        return total(terms)

    def scalar(self, value: Quotient) -> Scalar:
        """One divisor for each factor of the denominator, so that entries share them."""
        content = value.bottom.term_content()
        rest = value.bottom / content
        # Factor in the largest power of each phase, so that a sine does not split into halves.
        strides = [
            gcd(*(int(e[k]) for e in rest.monoms())) or 1 for k in range(len(self.generators))
        ]
        strides = [
            n if g.kind == "phase" else 1 for g, n in zip(self.generators, strides, strict=True)
        ]
        unit, factors = rest.deflate(strides).factor()
        factors = [(factor.inflate(strides), n) for factor, n in factors] + content.factor()[1]
        result = self.polynomial(value.top).scaled(1 / fraction(unit))
        for factor, multiplicity in factors:
            divisor, turn = centred(self.polynomial(factor))
            result *= (turn * invert(divisor)) ** int(multiplicity)
        return result


def centred(x: Scalar) -> tuple[Scalar, Scalar]:
    """x·u and u, for a phase u that makes the product real if one does: 1 - e^(iθ) is a sine."""
    turn = ONE
    for g in (g for g in x.generators() if g.kind == "phase" and g.turn is None):
        exponents = x.by_power(g)
        turn *= power_product({g: -Fraction(max(exponents) + min(exponents), 2)})
    for unit in (turn, turn * fn.IMAGINARY):
        if (x * unit).conj() == x * unit:
            return x * unit, unit
    return x, ONE
