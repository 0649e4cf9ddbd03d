"""The forms of scalars: their order, their products and their limits."""

from fractions import Fraction

import pytest

from by_hand import assert_limit
from qcheck_kernel import limits
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact import scalar
from qcheck_kernel.exact.scalar import ONE, UNIT, Monomial, Scalar, dot, number, total

X, Y, Z = map(fn.variable, "xyz")


def test_a_generator_follows_those_in_its_base():
    inner = fn.sqrt(ONE + fn.sqrt(ONE + X))
    outer = fn.inverse(Y + inner)
    assert [g.kind for g in (outer + inner + Y).generators()] == ["variable", "sqrt", "inverse"]


def test_equal_forms_only():
    third = number(Fraction(1, 3))
    assert Scalar({UNIT: 2}, 6) == third
    assert third not in (ONE, number(Fraction(2, 3)), Fraction(1, 3))


def test_a_product_of_monomials_may_have_a_denominator():
    # e^(i·arccos(3/5)) = (3 + 4i)/5
    half = fn.phase(fn.arccos(number(Fraction(3, 5))).scaled(fn.HALF))
    found = dot([(half.scaled(Fraction(5, 7)), half.scaled(14)), (X, ONE)])
    assert found == number(6) + fn.IMAGINARY.scaled(8) + X


def test_negative_powers_of_a_phase_use_the_conjugate():
    angle = fn.arccos(number(Fraction(3, 5)))
    assert fn.phase(angle.scaled(-2)).scaled(25) == number(-7) - fn.IMAGINARY.scaled(24)


def test_conjugation_keeps_what_is_real():
    x = (X + fn.IMAGINARY * fn.phase(Y)).scaled(Fraction(1, 3))
    assert x.conj().scaled(3) == X - fn.IMAGINARY * fn.phase(-Y)


@pytest.mark.parametrize("n", range(6))
def test_powers(n):
    assert number(Fraction(-2, 3)) ** n == number(Fraction(-2, 3) ** n)


def test_coefficients_by_power():
    (x,) = X.generators()
    assert (X * X * Y + Z + ONE).by_power(x) == {2: Y, 0: Z + ONE}


def test_a_monomial_remembers_only_so_many_products():
    fresh = Monomial(())
    for k in range(300):
        (other,) = fn.phase(number(k + 1)).terms
        assert fresh.times(other) == Scalar({other: 1})
    assert len(fresh.products) == 256


@pytest.mark.parametrize(
    ("name", "size", "work"),
    [
        ("EXPONENT", 9, lambda: X**9),
        ("PRODUCT_TERMS", 6, lambda: (X + Y) * total([X, Y, Z])),
        # Three bits to a digit, of the numerator and the denominator.
        ("DIGITS", 100, lambda: number(2**298).short()),
        ("DIGITS", 100, lambda: number(2**148) ** 2),
    ],
)
def test_limits(name, size, work):
    assert_limit(limits, name, size, work)


def test_a_radicand_may_be_as_long_as_many_numerals(monkeypatch):
    monkeypatch.setattr(limits, "DIGITS", 10)
    scalar.generator.__wrapped__("sqrt", number(10**485))
    with pytest.raises(Limit, match="radicand"):
        scalar.generator.__wrapped__("sqrt", number(10**500))


def test_a_whole_power_of_a_phase_is_its_value():
    angle = fn.arccos(number(Fraction(3, 5)))
    assert fn.phase(angle).scaled(5) == number(3) + fn.IMAGINARY.scaled(4)


def test_the_cube_of_a_root():
    assert fn.sqrt(X) ** 3 == X * fn.sqrt(X)
    (g,) = fn.sqrt(X).generators()
    assert scalar.power_product({g: 5}) == X * X * fn.sqrt(X)
