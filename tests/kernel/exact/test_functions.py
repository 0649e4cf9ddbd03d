"""Which identities the normal forms show by themselves. Each is a textbook one."""

import cmath
from fractions import Fraction

import pytest
import sympy

from by_hand import assert_limit
from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.enclosure import at_precision
from qcheck_kernel.exact.functions import IMAGINARY, PI, is_zero, reciprocal, root_of_unity, sqrt
from qcheck_kernel.exact.scalar import ONE, ZERO, number, total

X = fn.variable("x")
TWO, THREE, FIVE = (sqrt(number(n)) for n in (2, 3, 5))


def value(x):
    ball = at_precision(64)(x)
    return pytest.approx(complex(ball.re, ball.im) / 2**64)


def root(n):
    return root_of_unity(Fraction(1, n))


def test_primes_and_factors():
    assert list(sympy.primerange(1100)) == fn.PRIMES
    for n in (1, 2**13 * 3**6 * 1097, 5 * 1103, 7**31):
        factors = sympy.factorint(n)
        rest = 1103 ** factors.pop(1103, 0)
        assert fn._factor(n) == (factors, rest)


@pytest.mark.parametrize("n", [2, 8, 12, 15, 35, 63, 5 * 1103, 1109 * 1103])
def test_roots_of_unity(n):
    assert value(root(n)) == cmath.rect(1, cmath.tau / n)
    assert root(n).conj() * root(n) == ONE


@pytest.mark.parametrize("p", [2, 3, 5, 7, 13])
def test_gauss_sums(p):
    assert value(fn.gauss_sum(p)) == p**0.5


def test_square_roots():
    assert sqrt(number(8)) == (root(8) + root(8).conj()).scaled(2)
    assert sqrt(number(1103**2)) == number(1103)
    assert value(sqrt(number(Fraction(1103, 18)))) == (1103 / 18) ** 0.5


def test_several_surds_and_divisors_are_cleared():
    thirds, fifths = fn.cos(PI.scaled(Fraction(1, 6))), fn.cos(PI.scaled(Fraction(1, 5)))
    assert is_zero(thirds.scaled(2) - THREE + fifths.scaled(4) - ONE - FIVE)
    inner = fn.inverse(ONE + PI)
    assert is_zero(fn.inverse(ONE + inner) * (number(2) + PI) - ONE - PI)
    assert not is_zero(fn.inverse(ONE + inner) - ONE)


@pytest.mark.parametrize(
    "x",
    [
        number(-3),
        ONE + IMAGINARY,
        ONE + TWO,
        ONE + THREE,
        number(2) + root(3),
        THREE + FIVE + TWO + IMAGINARY,
        ONE + root(32).real(),
        number(3) + sqrt(ONE + THREE),
        fn.phase(X),
    ],
)
def test_a_reciprocal_by_conjugates(x):
    assert reciprocal(x) * x == ONE


@pytest.mark.parametrize(
    "x",
    [
        ZERO,
        PI,
        ONE + X,
        number(2) + fn.phase(X),
        ONE + root(7).real(),
        fn.phase(X) * (ONE + THREE) + ONE,
    ],
)
def test_no_reciprocal_is_made_up(x):
    assert reciprocal(x) is None


def test_an_inverse_of_zero():
    with pytest.raises(Invalid, match="division by zero"):
        fn.inverse(ZERO)
    assert is_zero(fn.inverse(PI + IMAGINARY) * (PI + IMAGINARY) - ONE)


@pytest.mark.parametrize("k", range(13))
def test_the_arccosines_of_twelfths(k):
    angle = PI.scaled(Fraction(k, 12))
    assert fn.arccos(fn.cos(angle)) == angle


def test_the_precision_of_an_angle():
    turns = Fraction(1, 2**20)
    assert_limit(limits, "PRECISION", 21, lambda: root_of_unity.__wrapped__(turns))


def test_half():
    assert total([ONE.scaled(fn.HALF)] * 2) == ONE
