"""Which way a product or a merger is worked out, and that its size is refused beforehand."""

from fractions import Fraction

import pytest

from by_hand import assert_limit
from qcheck_kernel import limits
from qcheck_kernel.exact import functions as fn
from qcheck_kernel.exact import packing
from qcheck_kernel.exact.maps import Map, Term, ratio
from qcheck_kernel.exact.matrix import Matrix, combine, dense, eye, sparse
from qcheck_kernel.exact.packing import packed_product
from qcheck_kernel.exact.scalar import ONE, ZERO, number, total

X = fn.variable("x")


def ones(height, width, count=None):
    places = range(height * width if count is None else count)
    return sparse(height, width, ((*divmod(k, width), ONE) for k in places))


@pytest.mark.parametrize(
    ("left", "right", "packed"),
    [
        (ones(8, 8, 16), ones(8, 8), True),  # a quarter full
        (ones(8, 8, 15), ones(8, 8), False),
        (ones(8, 8), eye(8), False),
        (ones(7, 8), ones(8, 8), False),
    ],
)
def test_only_large_dense_factors_are_packed(monkeypatch, left, right, packed):
    monkeypatch.setattr(packing, "packed_product", lambda *_: {})
    assert (not (left @ right).rows) == packed


def in_monomials(count):
    return {0: {0: total(X**k for k in range(count))}}


def test_many_monomials_are_not_packed():
    assert packed_product(in_monomials(16), in_monomials(1), 1) == in_monomials(16)
    assert packed_product(in_monomials(17), in_monomials(1), 1) is None


def test_one_product_with_a_denominator_rules_packing_out():
    half = fn.phase(fn.arccos(number(Fraction(3, 5))).scaled(fn.HALF))
    assert packed_product({0: {0: ONE + half}}, {0: {0: half}}, 1) is None


@pytest.mark.parametrize("sign", [1, -1])
def test_a_product_of_monomials_may_have_a_large_coefficient(sign):
    root = fn.sqrt(number(1097))
    left, right = {0: {0: root.scaled(31 * sign)}}, {0: {0: root, 2: root}}
    entry = number(31 * 1097 * sign)
    assert packed_product(left, right, 3) == {0: {0: entry, 2: entry}}


def test_a_row_that_is_only_moved_is_shared():
    row = {0: X}
    assert combine([(ONE, row)]) is row
    assert combine([(ZERO, row)]) == {}


@pytest.fixture
def unchecked_results(monkeypatch):
    """A limit that is met only once the result is built comes too late."""

    def build(self, height, width, rows):
        self.height, self.width, self.rows = height, width, rows

    monkeypatch.setattr(Matrix, "__init__", build)


@pytest.mark.usefixtures("unchecked_results")
@pytest.mark.parametrize(
    ("name", "size", "work"),
    [
        ("ENTRIES", 12, lambda: ones(3, 1) @ ones(1, 4)),
        ("ENTRIES", 90, lambda: ones(9, 8) @ ones(8, 10)),
        ("PRODUCTS", 90, lambda: ones(9, 8) @ ones(8, 10)),
        ("ENTRIES", 12, lambda: ones(3, 1).kron(ones(1, 4))),
        ("DIMENSION", 12, lambda: ones(3, 1).kron(ones(4, 1))),
        ("DIMENSION", 12, lambda: ones(1, 3).kron(ones(1, 4))),
        ("DIMENSION", 5, lambda: eye(5)),
    ],
)
def test_limits(name, size, work):
    assert_limit(limits, name, size, work)


def test_the_size_of_any_matrix():
    assert_limit(limits, "ENTRIES", 6, lambda: ones(2, 3))


@pytest.mark.parametrize("unit", [ONE, -ONE, fn.IMAGINARY, -fn.IMAGINARY])
def test_a_power_of_i_is_a_ratio_even_with_no_division(unit):
    b = dense([[X, ONE + X]])
    assert ratio(b.scaled(unit), b) == unit
    assert ratio(b.scaled(unit.scaled(2)), b) is None


def test_a_map_is_rewritten_only_if_that_shortens_it():
    def terms(count):
        return Map(2, 3, tuple(Term(ONE, ones(3, 2), ones(3, 2)) for _ in range(count)))

    assert (few := terms(6)).compact() == few
    assert len(terms(7).compact().terms) == 6
