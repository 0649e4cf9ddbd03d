"""The packed product agrees with the definition of a product."""

import random
from fractions import Fraction

import pytest

from qcheck_kernel.exact.functions import PI, root_of_unity, sqrt
from qcheck_kernel.exact.matrix import dense
from qcheck_kernel.exact.packing import packed_product
from qcheck_kernel.exact.scalar import ONE, ZERO, dot, number, total

EIGHTH, FIFTH = (root_of_unity(Fraction(1, n)) for n in (8, 5))
BASES = [[ONE], [ONE, EIGHTH, EIGHTH**3], [ONE, FIFTH, FIFTH**2, PI], [sqrt(number(9) + PI), ONE]]


def assert_is_product(a, b):
    rows = packed_product(a.rows, b.rows, b.width)
    for r in range(a.height):
        for c in range(b.width):
            wanted = dot([(a[r, k], b[k, c]) for k in range(a.width)])
            assert rows.get(r, {}).get(c) == (wanted if wanted != ZERO else None)


@pytest.mark.parametrize("seed", range(24))
def test_random_factors(seed):
    rng = random.Random(seed)
    size = rng.choice((1, 9, 2**70))

    def entry():
        scales = (Fraction(rng.randint(-size, size), rng.choice((1, 2, 3))) for _ in range(9))
        return total(x.scaled(q) for x, q in zip(BASES[seed % 4], scales, strict=False))

    a, b = (dense([[entry() for _ in range(w)] for _ in range(h)]) for h, w in ((3, 5), (5, 4)))
    assert_is_product(a, b)


@pytest.mark.parametrize("n", [1, -1, 7, -7, 8, -8])
def test_a_coefficient_that_meets_the_bound(n):
    assert_is_product(dense([[number(n)]]), dense([[ZERO, ONE, ZERO]]))


def test_declines_products_of_monomials_with_a_denominator():
    root = dense([[sqrt(PI + number(Fraction(1, 3)))]])
    rows = packed_product(root.rows, root.rows, 1)
    assert rows in (None, {0: {0: PI + number(Fraction(1, 3))}})
