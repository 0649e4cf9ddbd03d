"""An operation on discs holds its result on every point of them, even where each rounding shows."""

import cmath
import contextlib
import math
import random
from fractions import Fraction

import mpmath
import pytest

from qcheck_kernel.errors import Limit
from qcheck_kernel.exact import enclosure
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact.enclosure import Ball, Enclosure, TooWide, between, interval, one
from qcheck_kernel.exact.scalar import ONE, ZERO, number

RIM = [cmath.rect(1, k * math.pi / 4) for k in range(8)]
X = fn.variable("x")


def points(ball):
    return [(complex(ball.re, ball.im) + ball.radius * u) / 2**ball.bits for u in RIM]


def holds(ball, value):
    return abs(value * 2**ball.bits - complex(ball.re, ball.im)) <= ball.radius + 1e-9


def balls(seed):
    draw = random.Random(seed)
    for _ in range(40):
        parts = (draw.choice([0, draw.randint(-9, 9), draw.randint(-999, 999)]) for _ in range(3))
        re, im, radius = parts
        yield Ball(re, im, abs(radius), 3)


def test_sums_and_products():
    for a, b in zip(balls(0), balls(1), strict=True):
        total, product = a + b, a * b
        assert all(holds(total, x + y) for x in points(a) for y in points(b))
        assert all(holds(product, x * y) for x in points(a) for y in points(b))


def test_size_and_zero():
    for ball in [*balls(2), Ball(3, 4, 5, 0), Ball(3, 4, 4, 0), Ball(0, 0, 0, 0), Ball(1, 1, 0, 0)]:
        modulus = math.hypot(ball.re, ball.im)
        exact = not (ball.re and ball.im)
        assert modulus + ball.radius <= ball.size() <= modulus + ball.radius + (not exact)
        assert ball.excludes_zero() == (modulus > ball.radius)


def test_the_centre_and_the_radius_may_both_lose_most_of_a_unit():
    ball = Ball(255, 255, 255, 8)
    for x in points(ball):
        assert holds(ball * Ball(1, 0, 0, 8), x / 256)
        assert holds(ball.scaled(Fraction(1, 256)), x / 256)
        assert holds(ball.scaled(-7), -7 * x)
        assert holds(ball.rounded(0), x)


@pytest.mark.parametrize("low", [-3, -2, 0, 5])
@pytest.mark.parametrize("width", range(4))
def test_an_interval_holds_both_ends(low, width):
    ball = between(low, low + width, 0)
    assert low - 1 <= ball.low <= low
    assert (ball.high, ball.im) == (low + width, 0)
    ends = Fraction(low, 7), Fraction(low + width, 7)
    ball = interval(*ends, 4)
    assert ball.low <= 16 * ends[0] < ball.low + 2
    assert ball.high - 1 <= 16 * ends[1] <= ball.high
    assert type(ball.re) is type(ball.radius) is int


def test_zero_and_one_are_exact():
    assert (Enclosure(5)(ZERO), one(5)) == (Ball(0, 0, 0, 5), Ball(32, 0, 0, 5))


@pytest.mark.parametrize("bits", [0, 1, 4])
@pytest.mark.parametrize(
    ("operation", "function", "allowed"),
    [
        (enclosure._sqrt, math.sqrt, lambda x: x >= 0),
        (enclosure._inverse, lambda x: 1 / x, lambda x: x != 0),
        (enclosure._phase, lambda x: cmath.exp(1j * x), lambda x: True),
    ],
)
def test_functions_on_every_small_interval(operation, function, allowed, bits):
    for centre in range(-12, 13):
        for radius in range(3):
            ball = Ball(centre, 0, radius, bits)
            if operation is enclosure._inverse and abs(centre) <= radius:
                with pytest.raises(TooWide):
                    operation(ball)
            else:
                inside = (k / 2**bits for k in range(ball.low, ball.high + 1))
                assert all(holds(operation(ball), function(x)) for x in inside if allowed(x))


@pytest.mark.parametrize("bits", [8, 12, 30])
def test_inverse_angles_to_the_ends_of_their_domains(bits):
    for k in range(-8, 9):
        assert holds(enclosure._arctan(Ball(k << bits - 4, 0, 0, bits)), math.atan(k / 16))
        assert holds(enclosure._arccos(Ball(k << bits - 3, 0, 0, bits)), math.acos(k / 8))


@pytest.mark.parametrize("bits", [0, 7, 300])
@pytest.mark.parametrize("angle", [1, -3, 2**70 + 1])
def test_series_lose_nothing_but_the_last_rounding(angle, bits):
    with mpmath.workprec(500):
        for ball, true in [
            (enclosure._pi.__wrapped__(bits), mpmath.pi),
            (enclosure._phase(Ball(angle << bits, 0, 0, bits)), mpmath.expj(angle)),
        ]:
            assert abs(true * 2**bits - mpmath.mpc(ball.re, ball.im)) <= ball.radius <= 3


def test_an_angle_too_long_to_halve():
    with pytest.raises(Limit, match="bits of an angle"):
        enclosure._phase(Ball(1 << 9000, 0, 0, 0))


@pytest.mark.parametrize(
    ("value", "function"),
    [
        (X**5 - X**2, lambda x: x**5 - x**2),
        (fn.PI**3 * X, lambda x: math.pi**3 * x),
        (fn.phase(X.scaled(3)), lambda x: cmath.exp(3j * x)),
        (fn.root_of_unity(Fraction(1, 7)) * X, lambda x: cmath.rect(x, math.tau / 7)),
        (fn.arccos(X) * fn.sqrt(X), lambda x: math.acos(x) * x**0.5),
        (fn.inverse(ONE + X) + number(2), lambda x: 1 / (1 + x) + 2),
    ],
)
def test_a_scalar_over_a_box(value, function):
    ends = Fraction(300, 1000), Fraction(301, 1000)
    ball = Enclosure(30, {X.generators()[0]: interval(*ends, 30)})(value)
    assert all(holds(ball, function(float(end))) for end in ends)
    assert ball.radius < 2**30 / 20
    with pytest.raises(TooWide):
        Enclosure(30)(value)


def test_an_arccosine_of_a_wide_disc_is_declined():
    for radius in range(200, 1024, 40):
        with contextlib.suppress(TooWide):
            assert enclosure._arccos(Ball(0, 0, radius, 10)).radius < 2**16
