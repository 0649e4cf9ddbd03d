"""The bits of an `angle[n]`: the integer k for which it is 2πk/2ⁿ. Nothing is ever rounded."""

from fractions import Fraction

from qcheck.syntax.qasm import integers, reals
from qcheck.syntax.qasm.faults import Fault, unsupported
from qcheck.syntax.qasm.integers import Int, Term
from qcheck.syntax.qasm.reals import Real

HINT = "only an `angle[n]` that is a whole multiple of 2*pi/2**n has bits; qcheck never rounds"


def no_bits() -> Fault:
    return unsupported("taking the bits of a real number", HINT)


def as_real(x: Int | Real) -> Real:
    if isinstance(x, Real):
        return x
    return reals.number(x.term) if isinstance(x.term, int) else reals.opaque(("int", x.term))


def from_bits(x: Int, width: int) -> Real:
    return as_real(x) * reals.TAU * reals.number(Fraction(1, 1 << width))


def to_bits(x: Real, width: int) -> Int:
    if not width:
        raise no_bits()
    terms: list[Term] = []
    for (power, factors), c in x.terms.items():
        count = c * (1 << width - 1)
        if power != 1 or count.denominator != 1 or any(f[:1] != ("int",) for f in factors):
            raise no_bits()
        terms.append(integers.balanced("*", [int(count), *(factor[1] for factor in factors)]))
    total = integers.balanced("+", terms or [0])
    return Int(integers.wrapped(Int(total), width, False), width, False, True)


def to_real(x: Int | Real, width: int) -> Real:
    """As a cast to `angle[width]`, which takes bits as they are; a width of 0 is any other real."""
    if isinstance(x, Int) and (x.register or (width, x.width, x.signed) == (1, 1, False)):
        if x.width != width:
            hint = "cast them to `uint` for their number, or to an `angle` of their own size"
            raise unsupported("reading these bits as a real number", hint)
        return from_bits(x, width)
    return as_real(x)
