"""The functions of the value language on exact scalars, and the zero test.

Nothing here checks a domain: `values` proves each side condition before it calls.
"""

from fractions import Fraction
from functools import cache
from math import gcd, isqrt

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.scalar import (
    ONE,
    ZERO,
    Generator,
    Monomial,
    Scalar,
    generator,
    number,
    power_product,
    total,
)

# Larger primes go unfactored, which only makes the zero test less complete.
PRIMES = [n for n in range(2, 1100) if all(n % k for k in range(2, isqrt(n) + 1))]
HALF = Fraction(1, 2)


def _factor(n: int) -> tuple[dict[int, int], int]:
    """The small primes of n > 0 with their multiplicities, and what is left."""
    found: dict[int, int] = {}
    for p in PRIMES:
        while n % p == 0:
            k = 1
            while n % p ** (2 * k) == 0:  # one factor at a time is too slow for 1e99999
                k *= 2
            n, found[p] = n // p**k, found.get(p, 0) + k
    return found, n


@cache
def root_of_unity(turns: Fraction) -> Scalar:
    """e^(2πi·turns), split by partial fractions into one root for each prime."""
    limits.within(turns.denominator.bit_length(), limits.PRECISION, "the precision of an angle")
    primes, rest = _factor(turns.denominator)
    powers = {}
    for p, modulus in [*((p, p**k) for p, k in primes.items()), (0, rest)]:
        share = turns.numerator * pow(turns.denominator // modulus, -1, modulus)
        powers[generator("root", number(p))] = Fraction(share % modulus, modulus)
    return power_product(powers)


IMAGINARY = root_of_unity(Fraction(1, 4))
PI = power_product({generator("pi", ZERO): 1})


def variable(name: str) -> Scalar:
    return power_product({generator("variable", ZERO, name): 1})


def _primitive(x: Scalar) -> tuple[Fraction, Scalar]:
    """x as a positive rational times a form with coprime whole coefficients."""
    content = Fraction(gcd(*x.terms.values()), x.den)
    return content, x.scaled(1 / content)


@cache
def sqrt(x: Scalar) -> Scalar:
    """The non-negative root of x ≥ 0."""
    if x == ZERO:
        return ZERO
    content, rest = _primitive(x)
    primes, large = _factor(content.numerator * content.denominator)
    result = number(Fraction(1, content.denominator))
    for p, k in primes.items():
        root = gauss_sum(2) if p == 2 else power_product({generator("sqrt", number(p)): 1})
        result *= root**k
    if isqrt(large) ** 2 == large:
        result = result.scaled(isqrt(large))
    else:
        result *= power_product({generator("sqrt", number(large)): 1})
    return result if rest == ONE else result * power_product({generator("sqrt", rest): 1})


@cache
def gauss_sum(p: int) -> Scalar:
    """√p in roots of unity: Σ e^(2πi·k²/p) is √p if p ≡ 1 (mod 4), and i√p if p ≡ 3."""
    if p == 2:
        return root_of_unity(Fraction(1, 8)) + root_of_unity(Fraction(-1, 8))
    gauss = total(root_of_unity(Fraction(k * k, p)) for k in range(p))
    return gauss if p % 4 == 1 else -IMAGINARY * gauss


def _flipped(x: Scalar) -> Scalar | None:
    """x with the sign of its outermost square root changed, so that their product lacks it."""
    top = x.generators()[-1]
    parts = x.by_power(top)
    if top.kind != "sqrt" and (top.kind, top.base) != ("root", number(2)):
        return None
    finest = max(e.denominator for e in parts)
    odd = [e for e in parts if e and e.denominator == finest]
    return x - total(parts[e] * power_product({top: e}) for e in odd).scaled(2)


def reciprocal(x: Scalar) -> Scalar | None:
    """1/x, if a few conjugates multiply x to a rational other than 0, which proves x ≠ 0."""
    cofactor = ONE
    for attempt in range(8):
        value = x.rational()
        if value is not None:
            return cofactor.scaled(1 / value) if value else None
        if len(x.terms) > 64 or (attempt and x.variables()):
            return None
        conjugate = x.conj() if x.conj() != x else _flipped(x)
        if conjugate is None:
            return None
        x, cofactor = x * conjugate, cofactor * conjugate
    return None


@cache
def inverse(x: Scalar) -> Scalar:
    """1/x for x ≠ 0. A complex x goes through |x|², so that the generator is real."""
    known = reciprocal(x)
    if known is not None:
        return known
    cofactor = ONE if x.conj() == x else x.conj()
    if x * cofactor == ZERO:
        raise Invalid("division by zero")
    content, rest = _primitive(x * cofactor)
    return cofactor.scaled(1 / content) * power_product({generator("inverse", rest): 1})


def arccos(x: Scalar) -> Scalar:
    """The angle in [0, π] whose cosine is x, for -1 ≤ x ≤ 1."""
    for k in range(13):
        if is_zero(x - root_of_unity(Fraction(k, 24)).real()):
            return PI.scaled(Fraction(k, 12))
    return power_product({generator("arccos", x): 1})


def _phase_of(monomial: Monomial, q: Fraction) -> Scalar:
    match monomial.powers:
        case ():
            return power_product({generator("phase", ONE): q})
        case ((g, 1),) if g.kind == "pi":
            return root_of_unity(q / 2)
        case ((g, 1), (h, 1)) if (g.kind, h.kind) == ("pi", "variable"):
            return power_product({generator("phase", Scalar({monomial: 1})): q})
        case ((g, 1),) if g.kind in ("variable", "arccos"):
            turn = g.base + IMAGINARY * sqrt(ONE - g.base**2) if g.kind == "arccos" else None
            return power_product({generator("phase", Scalar({monomial: 1}), "", turn): q})
    hint = "write exp(i*a), cos(a) or Rz(a) with `a` linear in pi, angle parameters and arccos(...)"
    raise Invalid("this is not an angle", hint=hint)


@cache
def phase(angle: Scalar) -> Scalar:
    """e^(i·angle)."""
    result = ONE
    for monomial, c in angle.terms.items():
        result *= _phase_of(monomial, Fraction(c, angle.den))
    return result


def cos(angle: Scalar) -> Scalar:
    return phase(angle).real()


def sin(angle: Scalar) -> Scalar:
    return imaginary_part(phase(angle))


def imaginary_part(x: Scalar) -> Scalar:
    return (-IMAGINARY * x).real()


def cleared(x: Scalar, g: Generator) -> tuple[Scalar, int]:
    """x·dⁿ and n, for the least n that rids x of the generator g = 1/d."""
    parts = x.by_power(g)
    n = int(max(parts))
    return total(part * g.base ** int(n - e) for e, part in parts.items()), n


def is_zero(x: Scalar) -> bool:
    """True only if x = 0 wherever it is defined. False means nothing.

    Sound because multiplying by a divisor, which is not zero, and writing √p as its Gauss sum
    both keep a zero zero and a non-zero non-zero.
    """
    while x.terms:
        found = x.generators()
        inverses = [g for g in found if g.kind == "inverse"]
        primes = {g.base for g in found if g.kind == "root"}
        surds = [g for g in found if g.kind == "sqrt" and g.base in primes]
        if inverses:
            x, _ = cleared(x, inverses[-1])
        elif surds:
            gauss = gauss_sum(int(surds[0].base.rational() or 0))
            x = total(part * gauss ** int(e) for e, part in x.by_power(surds[0]).items())
        else:
            return False
    return True
