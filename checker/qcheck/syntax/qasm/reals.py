"""Exact real numbers, as sums of rational multiples of products.

A product is a power of π and some factors that only the kernel can evaluate: parameters, run-time
integers, roots and trigonometric functions. Collecting terms keeps the result of inlining small.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from math import floor
from typing import TypeAlias

from qcheck.syntax.qasm.faults import BITS, Fault, unsupported
from qcheck.syntax.source import Name
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.enclosure import TooWide, at_precision
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.trees import Tree, subtrees, write
from qcheck_kernel.values import Condition, Values

Product: TypeAlias = tuple[int, tuple[Tree, ...]]
UNIT: Product = (0, ())
TERMS, FACTORS, LENGTH, PRECISION = 256, 32, 2000, 256


def too_large() -> Fault:
    return Fault(f"this number needs over {BITS} bits", "use a smaller one")


def _too_long() -> Fault:
    return Fault("this value's exact form is too long", "simplify the calculation")


@dataclass(frozen=True, slots=True)
class Real:
    terms: dict[Product, Fraction]

    def rational(self) -> Fraction | None:
        if not self.terms:
            return Fraction(0)
        return self.terms.get(UNIT) if len(self.terms) == 1 else None

    def is_constant(self) -> bool:
        parts = (part for _, factors in self.terms for part in subtrees(factors))
        return not any(isinstance(part, Name) or part == "int" for part in parts)

    def __add__(self, other: Real) -> Real:
        return _collected([*self.terms.items(), *other.terms.items()])

    def __neg__(self) -> Real:
        return Real({product: -c for product, c in self.terms.items()})

    def __sub__(self, other: Real) -> Real:
        return self + -other

    def __mul__(self, other: Real) -> Real:
        if len(self.terms) * len(other.terms) > 4 * TERMS:
            raise _too_long()
        return _collected(
            ((j + k, tuple(sorted(f + g, key=write)) if f and g else f + g), c * d)
            for (j, f), c in self.terms.items()
            for (k, g), d in other.terms.items()
        )

    def __truediv__(self, other: Real) -> Real:
        if not other.terms:
            raise Fault("division by zero", "check the divisor")
        ((power, factors), c), *rest = other.terms.items()
        if rest or factors:
            return self * opaque(("/", "1", other.tree()))
        return self * Real({(-power, ()): 1 / c})

    def __pow__(self, other: Real) -> Real:
        n = other.rational()
        if n is None or n.denominator != 1:
            return opaque(("^", self.tree(), other.tree()))
        if abs(n) > BITS:
            raise too_large()
        result = ONE
        for digit in f"{abs(n.numerator):b}":
            result = result * result * self if digit == "1" else result * result
        return result if n >= 0 else ONE / result

    def substituted(self, change: Callable[[Tree], Tree]) -> Real:
        """With each run-time integer changed."""

        def walk(tree: Tree) -> Tree:
            if isinstance(tree, str):
                return tree
            return ("int", change(tree[1])) if tree[0] == "int" else tuple(map(walk, tree))

        return _collected(((k, tuple(map(walk, f))), c) for (k, f), c in self.terms.items())

    def tree(self) -> Tree:
        terms = [_term(product, c) for product, c in self.terms.items()]
        return ("+", *terms) if len(terms) > 1 else terms[0] if terms else "0"

    def bounds(self) -> tuple[Fraction, Fraction]:
        """Equal if the value is known to be rational."""
        exact = self.rational()
        if exact is not None:
            return exact, exact
        if not self.is_constant():
            feature = "comparing or rounding a real that depends on an input or a measurement"
            raise unsupported(feature, "such a value can only be a gate's angle")
        try:
            return _bounds(Values({}, _Evident()).scalar(self.tree()))
        except Invalid as error:
            raise Fault(error.detail, "check the calculation") from None
        except (Limit, TooWide):
            raise _undecided() from None

    def sign(self) -> int:
        low, high = self.bounds()
        if low <= 0 <= high and low != high:
            raise _undecided()
        return (low > 0) - (high < 0)

    def floor(self) -> int:
        low, high = map(floor, self.bounds())
        if low != high:
            raise _undecided()
        return low

    def truncated(self) -> int:
        return self.floor() if self.sign() >= 0 else -(-self).floor()


def _undecided() -> Fault:
    return Fault("qcheck cannot compare or round this exactly", "write the result in its place")


def _bounds(x: Scalar) -> tuple[Fraction, Fraction]:
    exact = x.rational()
    if exact is not None:
        return exact, exact
    ball = at_precision(PRECISION)(x)
    return Fraction(ball.low, 2**PRECISION), Fraction(ball.high, 2**PRECISION)


class _Evident:
    """Side conditions that an enclosure settles. Every value here is real."""

    def require(self, relation: str, x: Scalar, condition: Condition | None = None) -> None:
        low, high = _bounds(x)
        if not {"==": low == high == 0, ">=": low >= 0, "!=": low > 0 or high < 0}[relation]:
            raise Invalid(condition[0] if condition else "this has no value")


def _collected(terms: Iterable[tuple[Product, Fraction]]) -> Real:
    found: dict[Product, Fraction] = {}
    for product, c in terms:
        c = found[product] = found[product] + c if product in found else c
        if c.numerator.bit_length() > BITS or c.denominator.bit_length() > BITS:
            raise too_large()
        if abs(product[0]) + len(product[1]) > FACTORS or len(found) > TERMS:
            raise _too_long()
    return Real({product: c for product, c in found.items() if c})


def number(value: int | Fraction) -> Real:
    return Real({UNIT: value if isinstance(value, Fraction) else Fraction(value)} if value else {})


def opaque(tree: Tree) -> Real:
    if len(write(tree)) > LENGTH:
        raise _too_long()
    return Real({(0, (tree,)): Fraction(1)})


def numeral(c: Fraction) -> str:
    """A decimal, where one is exact and short."""
    if c.denominator == 1 or 10**40 % c.denominator:
        return str(c)
    digits = f"{abs(c.numerator) * (10**40 // c.denominator):041}"
    return f"{'-' * (c.numerator < 0)}{digits[:-40]}.{digits[-40:].rstrip('0')}"


def _term(product: Product, c: Fraction) -> Tree:
    if product == UNIT:
        return numeral(c)
    power, factors = product
    above: list[Tree] = [*["pi"] * power, *factors]
    below: list[Tree] = ["pi"] * -power
    if c.denominator > 1024 and c.denominator % 5 == 0:
        above.insert(0, numeral(c))
    else:
        above[:0] = [str(c.numerator)] * (c.numerator != 1 or not above)
        below[:0] = [str(c.denominator)] * (c.denominator != 1)
    top = ("*", *above) if above[1:] else above[0]
    return ("/", top, ("*", *below) if below[1:] else below[0]) if below else top


ZERO, ONE, HALF = number(0), number(1), number(Fraction(1, 2))
PI = Real({(1, ()): Fraction(1)})
TAU = PI + PI


def function(name: str, x: Real) -> Real:
    if name == "tan":
        return function("sin", x) / function("cos", x)
    if name not in ("exp", "ln", "log"):
        return opaque((name, x.tree()))
    if x == (ZERO if name == "exp" else ONE):
        return ONE - x
    raise unsupported(f"`{name}`, whose value has no exact form in qcheck,", "write a decimal")
