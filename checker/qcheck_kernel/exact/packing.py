"""Products of dense matrices in few monomials, with a row of the right factor as one number."""

from collections.abc import Iterable
from math import lcm

from qcheck_kernel.exact.scalar import Monomial, Scalar, dot, total

Rows = dict[int, dict[int, Scalar]]
MONOMIALS = 16  # in a factor; with more, most of a packed row would be zeros


def _whole(rows: Rows) -> tuple[Rows, int]:
    """The rows times their common denominator, and that denominator."""
    den = lcm(*{x.den for row in rows.values() for x in row.values()})
    return {r: {c: x.scaled(den) for c, x in row.items()} for r, row in rows.items()}, den


def _weight(scalars: Iterable[Scalar]) -> int:
    return sum(abs(c) for x in scalars for c in x.terms.values())


def packed_product(left: Rows, right: Rows, width: int) -> Rows | None:
    """The product's rows, or None where this method does not fit. Neither factor is empty.

    Row k of the right factor becomes Σ right[k][c]·2^(bits·c), so one `dot` gives a whole row of
    the product in that form. No coefficient reaches 2^(bits - 1), so they can be told apart.
    """
    ours, theirs = (
        {m for row in rows.values() for x in row.values() for m in x.terms}
        for rows in (left, right)
    )
    if max(len(ours), len(theirs)) > MONOMIALS:
        return None
    products = [m.products.get(n) or m.times(n) for m in ours for n in theirs]
    if any(product.den != 1 for product in products):
        return None
    (left, a), (right, b) = _whole(left), _whole(right)
    p, q = (max(_weight(row.values()) for row in rows.values()) for rows in (left, right))
    bits = (p * q * _weight(products)).bit_length() + 1
    packed = {
        k: total(Scalar({m: n << bits * c for m, n in x.terms.items()}) for c, x in row.items())
        for k, row in right.items()
    }
    sums = {
        r: dot([(x, packed[k]) for k, x in row.items() if k in packed]) for r, row in left.items()
    }
    return {r: _unpacked(row, bits, width, a * b) for r, row in sums.items()}


def _unpacked(row: Scalar, bits: int, width: int, den: int) -> dict[int, Scalar]:
    entries: list[dict[Monomial, int]] = [{} for _ in range(width)]
    half = 1 << bits - 1
    for monomial, rest in row.terms.items():
        for terms in entries:
            terms[monomial] = ((rest + half) & (2 * half - 1)) - half
            rest = (rest + half) >> bits
    return {c: Scalar(terms, den) for c, terms in enumerate(entries) if any(terms.values())}
