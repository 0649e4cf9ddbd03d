"""Scalars: sparse polynomials over the rationals, in generators that stand for numbers.

Products are rewritten by true identities only, so a form always denotes the right number.
Generators may depend on each other, so a form with terms left may still denote zero.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from math import floor, gcd, lcm
from typing import Literal, TypeAlias

from qcheck_kernel import limits

Kind: TypeAlias = Literal["root", "phase", "variable", "pi", "arccos", "sqrt", "inverse"]
Exponent: TypeAlias = int | Fraction


@dataclass(frozen=True, eq=False)
class Generator:
    """Made only by `generator`, so equal generators are identical. To the power q it is:

    root      e^(2πi·q), where q's denominator is a power of the prime `base` (0: has no small one)
    phase     e^(i·q·base), for a real `base`; `turn` is its value at q = 1, if that is algebraic
    the rest  a real number to a natural power: a variable, π, or arccos, √ or 1/ of `base`
    """

    kind: Kind
    base: Scalar
    name: str
    turn: Scalar | None
    key: tuple[int, str]  # a fixed order, in which a generator follows those in its base
    variables: frozenset[Generator] = field(repr=False)  # those in `base`


@cache
def generator(kind: Kind, base: Scalar, name: str = "", turn: Scalar | None = None) -> Generator:
    depth = 1 + max((g.key[0] for g in base.generators()), default=0)
    text = sorted(f"{c}*{m.key}" for m, c in base.terms.items())
    key = f"{kind} {name} {' '.join(text)} /{base.den};"
    limits.within(len(key), 50 * limits.DIGITS, "the size of a radicand or divisor")
    return Generator(kind, base, name, turn, (depth, key), frozenset(base.variables()))


class Monomial:
    """A product of powers of generators in normal form, with its products remembered."""

    __slots__ = ("key", "powers", "products")

    def __init__(self, powers: tuple[tuple[Generator, Exponent], ...]) -> None:
        self.powers = powers
        self.key = "".join(f"[{g.key[1]}^{e}]" for g, e in powers)
        self.products: dict[Monomial, Scalar] = {}

    def times(self, other: Monomial) -> Scalar:
        powers = dict(self.powers)
        for g, e in other.powers:
            powers[g] = powers.get(g, 0) + e
        product = power_product(powers)
        if len(self.products) < 256:
            self.products[other] = product
        return product


_monomial = cache(Monomial)
UNIT = _monomial(())


def power_product(powers: Mapping[Generator, Exponent]) -> Scalar:
    """The normal form of a product of powers."""
    ordered = sorted(((g, e) for g, e in powers.items() if e), key=lambda power: power[0].key)
    for g, e in ordered:
        rewritten = _rewrite(g, e)
        if rewritten is not None:
            return power_product({h: f for h, f in ordered if h is not g}) * rewritten
    return Scalar({_monomial(tuple(ordered)): 1})


def _rewrite(g: Generator, e: Exponent) -> Scalar | None:
    """gᵉ in lower powers, or None if it is in normal form."""
    if g.kind == "sqrt" and e >= 2:
        return g.base ** int(e // 2) * power_product({g: e % 2})
    if g.turn is not None and not 0 <= e < 1:
        turn = g.turn if e > 0 else g.turn.conj()
        return turn ** abs(floor(e)) * power_product({g: e % 1})
    if g.kind == "root":
        p = g.base.terms.get(UNIT, 0)
        if not 0 <= e < 1:
            return power_product({g: e % 1})
        # The p-th roots of unity sum to zero. Dropping one of each such p leaves a basis.
        if p and 0 <= e - Fraction(1, 2) < Fraction(1, p):
            return -total(power_product({g: e + Fraction(j, p)}) for j in range(1, p))
    return None


@cache
def _conjugate(monomial: Monomial) -> Scalar:
    return power_product({g: -e if g.kind in ("root", "phase") else e for g, e in monomial.powers})


class Scalar:
    """Σ terms[m]·m / den. `==` compares forms; `functions.is_zero` is the test on values."""

    __slots__ = ("den", "terms")

    def __init__(self, terms: dict[Monomial, int], den: int = 1) -> None:
        common = gcd(den, *terms.values())
        self.terms = {m: c // common for m, c in terms.items() if c}
        self.den = den // common

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Scalar) and self.den == other.den and self.terms == other.terms

    def __hash__(self) -> int:
        return hash((self.den, frozenset(self.terms.items())))

    def __add__(self, other: Scalar) -> Scalar:
        return total((self, other))

    def __neg__(self) -> Scalar:
        return self.scaled(-1)

    def __sub__(self, other: Scalar) -> Scalar:
        return self + -other

    def __mul__(self, other: Scalar) -> Scalar:
        return dot([(self, other)])

    def __pow__(self, exponent: int) -> Scalar:
        limits.within(exponent, limits.EXPONENT, "an exponent")
        if exponent <= 1:
            return self if exponent else ONE
        half = (self ** (exponent // 2)).short(2)
        return half * half * self if exponent % 2 else half * half

    def short(self, growth: int = 1) -> Scalar:
        """This, if it would still be within the limit at so many times its length."""
        bits = sum(map(int.bit_length, [self.den, *self.terms.values()]))
        limits.within(growth * bits // 3, limits.DIGITS, "the number of digits of a value")
        return self

    def scaled(self, factor: Exponent) -> Scalar:
        terms = {m: c * factor.numerator for m, c in self.terms.items()}
        return Scalar(terms, self.den * factor.denominator)

    def conj(self) -> Scalar:
        return dot([(Scalar({UNIT: c}, self.den), _conjugate(m)) for m, c in self.terms.items()])

    def real(self) -> Scalar:
        return (self + self.conj()).scaled(Fraction(1, 2))

    def norm2(self) -> Scalar:
        """|x|²."""
        return self * self.conj()

    def rational(self) -> Fraction | None:
        """The value, if the form is a plain rational."""
        if any(m is not UNIT for m in self.terms):
            return None
        return Fraction(self.terms.get(UNIT, 0), self.den)

    def generators(self) -> list[Generator]:
        return sorted({g for m in self.terms for g, _ in m.powers}, key=lambda g: g.key)

    def variables(self) -> set[Generator]:
        """The variables that the value depends on, at any depth."""
        found = self.generators()
        return {g for g in found if g.kind == "variable"}.union(*(g.variables for g in found))

    def by_power(self, g: Generator) -> dict[Exponent, Scalar]:
        """The coefficient of each power of `g`."""
        parts: dict[Exponent, dict[Monomial, int]] = {}
        for m, c in self.terms.items():
            rest = _monomial(tuple(power for power in m.powers if power[0] is not g))
            parts.setdefault(dict(m.powers).get(g, 0), {})[rest] = c
        return {e: Scalar(terms, self.den) for e, terms in parts.items()}


def number(value: Exponent) -> Scalar:
    return Scalar({UNIT: value.numerator}, value.denominator)


def total(scalars: Iterable[Scalar]) -> Scalar:
    listed = list(scalars)
    den = lcm(*(x.den for x in listed))
    terms: dict[Monomial, int] = {}
    for x in listed:
        scale = den // x.den
        for m, c in x.terms.items():
            terms[m] = terms.get(m, 0) + c * scale
    return Scalar(terms, den)


def dot(pairs: list[tuple[Scalar, Scalar]]) -> Scalar:
    """Σ a·b, reduced once. Nearly all of the kernel's time is spent here."""
    den = lcm(*[a.den * b.den for a, b in pairs])
    terms: dict[Monomial, int] = {}
    fractional: list[Scalar] = []
    for a, b in pairs:
        limits.within(len(a.terms) * len(b.terms), limits.PRODUCT_TERMS, "the size of a product")
        scale = den // (a.den * b.den)
        for m, x in a.terms.items():
            x *= scale
            for n, y in b.terms.items():
                product = m.products.get(n) or m.times(n)
                if product.den == 1:
                    for k, z in product.terms.items():
                        terms[k] = terms.get(k, 0) + x * y * z
                else:
                    fractional.append(product.scaled(Fraction(x * y, den)))
    return total([Scalar(terms, den), *fractional]) if fractional else Scalar(terms, den)


ZERO, ONE = number(0), number(1)
