"""Enclosures: discs with whole-number centres and radii, which contain the true value."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from math import isqrt

from qcheck_kernel import limits
from qcheck_kernel.exact.scalar import Exponent, Generator, Scalar

GUARD = 32  # extra bits for the series below


class TooWide(Exception):
    """No finite disc is known: a divisor's disc holds zero, or a variable has no range."""


@dataclass(frozen=True, slots=True)
class Ball:
    """The disc of centre re + i·im and radius `radius`, all in units of 2^-bits.

    Rounding the centre down moves it by under √2 units and the radius by under 1: hence `+ 3`.
    """

    re: int
    im: int
    radius: int
    bits: int

    @property
    def low(self) -> int:
        return self.re - self.radius

    @property
    def high(self) -> int:
        return self.re + self.radius

    def _centre_size(self) -> int:
        return isqrt(self.re**2 + self.im**2) + 1 if self.re and self.im else abs(self.re + self.im)

    def size(self) -> int:
        """An upper bound on the modulus."""
        return self._centre_size() + self.radius

    def excludes_zero(self) -> bool:
        return self.re**2 + self.im**2 > self.radius**2

    def __add__(self, other: Ball) -> Ball:
        return Ball(self.re + other.re, self.im + other.im, self.radius + other.radius, self.bits)

    def __mul__(self, other: Ball) -> Ball:
        re = self.re * other.re - self.im * other.im
        im = self.re * other.im + self.im * other.re
        radius = self.size() * other.radius + other._centre_size() * self.radius
        return Ball(re >> self.bits, im >> self.bits, (radius >> self.bits) + 3, self.bits)

    def scaled(self, factor: Exponent) -> Ball:
        n, d = factor.numerator, factor.denominator
        return Ball(self.re * n // d, self.im * n // d, self.radius * abs(n) // d + 3, self.bits)

    def widened(self, extra: int) -> Ball:
        return Ball(self.re, self.im, self.radius + extra, self.bits)

    def rounded(self, bits: int) -> Ball:
        drop = self.bits - bits
        return Ball(self.re >> drop, self.im >> drop, (self.radius >> drop) + 3, bits)


def between(low: int, high: int, bits: int) -> Ball:
    return Ball((low + high) // 2, 0, (high - low + 1) // 2, bits)


def interval(low: Fraction, high: Fraction, bits: int) -> Ball:
    return between((low * 2**bits) // 1, (high * 2**bits) // 1 + 1, bits)


def one(bits: int) -> Ball:
    return Ball(1 << bits, 0, 0, bits)


def _sqrt(x: Ball) -> Ball:
    """For a value known to be real and non-negative."""
    return between(isqrt(max(x.low, 0) << x.bits), isqrt(max(x.high, 0) << x.bits) + 1, x.bits)


def _inverse(x: Ball) -> Ball:
    """For a real value."""
    if x.low <= 0 <= x.high:
        raise TooWide
    return between((1 << 2 * x.bits) // x.high, (1 << 2 * x.bits) // x.low + 1, x.bits)


def _arctan(x: Ball) -> Ball:
    """For a real value of size at most 1/2: the terms left out sum to under one unit."""
    result, power, step = x, x, (x * x).scaled(-1)
    for n in range(3, x.bits + 3, 2):
        power *= step
        result += power.scaled(Fraction(1, n))
    return result.widened(1)


@cache
def _pi(bits: int) -> Ball:
    """By Machin's formula."""
    fifth, small = (_arctan(one(bits + GUARD).scaled(Fraction(1, n))) for n in (5, 239))
    return (fifth.scaled(16) + small.scaled(-4)).rounded(bits)


def _arccos(c: Ball) -> Ball:
    """Three halvings bring an angle in [0, π] to one whose tangent is under 1/2."""
    unit, half = one(c.bits), Fraction(1, 2)
    sine, cosine = _sqrt((unit + c.scaled(-1)).scaled(half)), _sqrt((unit + c).scaled(half))
    tangent = sine * _inverse(unit + cosine)
    tangent *= _inverse(unit + _sqrt(unit + tangent * tangent))
    if tangent.size() > unit.re:
        raise TooWide
    return _arctan(tangent).scaled(8)


def _phase(angle: Ball) -> Ball:
    """e^(i·angle) for a real angle: a series at the centre halved to under 1/2, then squarings.

    At that size the tail is smaller than the last term, and |e^(ia) - e^(ib)| ≤ |a - b|.
    """
    halvings = max(angle.re.bit_length() - angle.bits, 0) + 8
    limits.within(halvings, limits.PRECISION, "the number of bits of an angle")
    bits = angle.bits + halvings + GUARD
    small = Ball(0, angle.re << GUARD, 0, bits)
    result, term, n = one(bits), one(bits), 0
    while term.size() > 16:
        n += 1
        term = (term * small).scaled(Fraction(1, n))
        result += term
    result = result.widened(term.size())
    for _ in range(halvings):
        result *= result
    return result.rounded(angle.bits).widened(angle.radius)


class Enclosure:
    """Encloses scalars at one precision, each variable being anywhere in its disc in `box`."""

    def __init__(self, bits: int, box: Mapping[Generator, Ball] | None = None) -> None:
        self.bits = bits
        self.powers: dict[tuple[Generator, Exponent], Ball] = {
            (g, 1): ball for g, ball in (box or {}).items()
        }

    def __call__(self, x: Scalar) -> Ball:
        result = Ball(0, 0, 0, self.bits)
        for monomial, c in x.terms.items():
            term = one(self.bits)
            for power in monomial.powers:
                term *= self._power(*power)
            result += term.scaled(Fraction(c, x.den))
        return result

    def _power(self, g: Generator, e: Exponent) -> Ball:
        if (g, e) not in self.powers:
            self.powers[g, e] = self._compute(g, e)
        return self.powers[g, e]

    def _compute(self, g: Generator, e: Exponent) -> Ball:
        if g.kind == "root":
            return _phase(_pi(self.bits).scaled(2 * e))
        if g.kind == "phase":
            return _phase(self(g.base.scaled(e)))
        if e > 1:
            return self._power(g, e // 2) * self._power(g, e - e // 2)
        if g.kind == "pi":
            return _pi(self.bits)
        if g.kind == "variable":
            raise TooWide
        return {"sqrt": _sqrt, "inverse": _inverse, "arccos": _arccos}[g.kind](self(g.base))


@cache
def at_precision(bits: int) -> Enclosure:
    """The enclosure of constants, shared so that each root of unity is computed once."""
    return Enclosure(bits)
