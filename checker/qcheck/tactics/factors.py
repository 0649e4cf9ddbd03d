"""Factor a scalar with sympy, over the field of the roots of unity in it."""

from fractions import Fraction
from math import lcm
from typing import Any

import sympy

from qcheck.tactics.constants import ordered
from qcheck.tactics.hypotheses import period
from qcheck.tactics.polynomials import canonical
from qcheck.tactics.quotients import centred
from qcheck_kernel.exact.functions import is_zero, root_of_unity
from qcheck_kernel.exact.scalar import Exponent, Generator, Scalar, power_product, total

MAX_ORDER, MAX_DEGREE, MAX_TERMS = 120, 40, 400


def _step(x: Scalar, g: Generator, lowest: Exponent) -> Fraction:
    """The power of g that becomes the variable is 1/this. For a phase it is as large as can be,
    or else a sine would split into those of half its angle without end."""
    return period(e - lowest for e in x.by_power(g)) if g.kind == "phase" else Fraction(1)


def factors(x: Scalar) -> list[Scalar]:
    """Scalars whose product is x, repeats included; each is made real where a phase can do it."""
    x = canonical(x, (3, 5))
    powers = [power for m in x.terms for power in m.powers]
    order = lcm(*(e.denominator for g, e in powers if g.kind == "root"))
    free = ordered(g for g, _ in powers if g.kind != "root")
    lowest = [min(x.by_power(g)) if g.kind == "phase" else 0 for g in free]
    steps = [_step(x, g, low) for g, low in zip(free, lowest, strict=True)]
    spans = [(max(x.by_power(g)) - low) * n for g, low, n in zip(free, lowest, steps, strict=True)]
    if not free or order > MAX_ORDER or max(spans) > MAX_DEGREE or len(x.terms) > MAX_TERMS:
        return [x]
    field = sympy.QQ.cyclotomic_field(order) if order > 2 else sympy.QQ
    zeta = field([1, 0]) if order > 2 else field.one
    coefficients: dict[tuple[int, ...], Any] = {}
    for monomial, c in x.terms.items():
        own = dict(monomial.powers)
        turns = sum(e for g, e in monomial.powers if g.kind == "root")
        key = tuple(
            int((own.get(g, 0) - low) * n) for g, low, n in zip(free, lowest, steps, strict=True)
        )
        term = field.convert(sympy.QQ(c, x.den)) * zeta ** int(turns * order)
        coefficients[key] = coefficients.get(key, field.zero) + term
    ring = sympy.ring([f"x{k}" for k in range(len(free))], field)[0]

    def constant(value: Any) -> Scalar:
        digits = reversed(value.to_list()) if order > 2 else [value]
        return total(
            root_of_unity(Fraction(k, order)).scaled(Fraction(int(c.numerator), int(c.denominator)))
            for k, c in enumerate(digits)
        )

    def scalar(polynomial: Any) -> Scalar:
        return total(
            constant(c) * power_product(dict(zip(free, map(Fraction, key, steps), strict=True)))
            for key, c in polynomial.terms()
        )

    polynomial = ring(coefficients)
    # Over a number field, full factoring in several variables is slow; repeated factors are not.
    split = polynomial.factor_list if order <= 2 or len(free) == 1 else polynomial.sqf_list
    lead, found = split()
    unit = constant(lead) * power_product(dict(zip(free, lowest, strict=True)))
    listed = []
    for factor, multiplicity in found:
        value, turn = centred(scalar(factor))
        listed += [value] * multiplicity
        unit *= turn.conj() ** multiplicity
    product = unit
    for value in listed:
        product *= value
    return [*listed, unit] if is_zero(product - x) else [x]
