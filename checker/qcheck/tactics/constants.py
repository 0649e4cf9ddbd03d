"""Numerical opinions about constants, and the values of scalars at a point."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.enclosure import Ball, TooWide, at_precision
from qcheck_kernel.exact.scalar import ONE, Exponent, Generator, Scalar, power_product, total

Point: TypeAlias = Mapping[Generator, Scalar]
FIRST_BITS = 64
APPLY: dict[str, Callable[[Scalar], Scalar]] = {
    "sqrt": fn.sqrt,
    "inverse": fn.inverse,
    "arccos": fn.arccos,
}


class Undefined(Exception):
    """At this point a divisor is zero, or a radicand negative."""


def separated(x: Scalar, most: int = limits.PRECISION) -> Ball | None:
    """The coarsest enclosure of a constant whose radius is small beside its centre."""
    bits = FIRST_BITS
    while bits <= most and not fn.is_zero(x):
        try:
            ball = at_precision(bits)(x)
            if max(abs(ball.re), abs(ball.im)) > ball.radius << 40:
                return ball
        except TooWide:
            pass
        bits *= 2
    return None


def looks_zero(x: Scalar) -> bool:
    return separated(x) is None


def sign(x: Scalar) -> int:
    """Of the real part of a constant; 0 if it cannot be told from zero."""
    ball = separated(x.real())
    return 0 if ball is None else 1 if ball.re > 0 else -1


def looks_true(relation: str, x: Scalar) -> bool:
    if relation in ("==", "!="):
        return looks_zero(x) == (relation == "==")
    return looks_zero(x - x.conj()) and sign(x) >= (1 if relation == ">" else 0)


@lru_cache(4096)
def approximate(x: Scalar) -> complex:
    ball = separated(x, 1024)
    if ball is None:
        return 0j
    cap, unit = 1 << (ball.bits + 1000), 1 << ball.bits
    parts = (part if abs(part) > ball.radius else 0 for part in (ball.re, ball.im))
    return complex(*(max(-cap, min(cap, part)) / unit for part in parts))


def powers_in(scalars: Iterable[Scalar]) -> Iterator[tuple[Generator, Exponent]]:
    """Every power of a generator, inside radicands and divisors too; not the angle of a phase."""
    for x in scalars:
        found = {power for monomial in x.terms for power in monomial.powers}
        for g, e in sorted(found, key=lambda power: (power[0].key, power[1])):
            yield g, e
            if g.kind != "phase":
                yield from powers_in([g.base])


def ordered(generators: Iterable[Generator]) -> list[Generator]:
    return sorted(set(generators), key=lambda g: g.key)


def scalar_of(g: Generator) -> Scalar:
    return power_product({g: 1})


def substitute(x: Scalar, point: Point) -> Scalar:
    """x with some of its variables given values."""
    if not x.variables() & point.keys():
        return x
    values = {power: _power(*power, point) for power in {p for m in x.terms for p in m.powers}}
    terms = []
    for monomial, c in x.terms.items():
        term = ONE
        for power in monomial.powers:
            term *= values[power]
        terms.append(term.scaled(c))
    return total(terms) * fn.inverse(ONE.scaled(x.den))


def _power(g: Generator, e: Exponent, point: Point) -> Scalar:
    if g in point:
        return point[g] ** int(e)
    if not g.variables & point.keys():
        return power_product({g: e})
    base = substitute(g.base, point)
    if g.kind == "phase":
        return fn.phase(base.scaled(e))
    needed = ("!=", base) if g.kind == "inverse" else (">=", base)
    if g.kind == "arccos":
        needed = (">=", ONE - base * base)
    if not base.variables() and not looks_true(*needed):
        raise Undefined
    return APPLY[g.kind](base) ** int(e)
