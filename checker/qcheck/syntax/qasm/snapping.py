"""`snap_angles`, for the terms of an angle that are written with decimals."""

from fractions import Fraction
from functools import cache, lru_cache

from qcheck.syntax.qasm.faults import Syntax
from qcheck.syntax.qasm.names import inside
from qcheck.syntax.qasm.reals import PI, UNIT, Product, Real, number
from qcheck.syntax.snapping import DENOMINATOR, TOLERANCE

LARGEST = 2**64  # beyond which the enclosure of π is too coarse to be sure


def is_decimal(term: Syntax) -> bool:
    """Whether it holds a decimal, and otherwise only numbers and π."""
    leaves, pending = set[str](), [term]
    while pending:
        part = pending.pop()
        if part.kind in ("unary", "binary", "group"):
            pending += inside(part.parts)
        elif part.kind != "whole" and part.parts not in (("pi",), ("π",)):
            leaves.add(part.kind)
    return leaves == {"decimal"}


@cache
def _pi() -> Fraction:
    return PI.bounds()[0]


def snapped(x: Real) -> Real:
    """kπ/n, if that is within 1e-12 for some n ≤ 1024."""
    if not x.terms.keys() <= {UNIT, *PI.terms}:
        return x
    return _snapped(tuple(x.terms.items())) or x


@lru_cache(maxsize=1024)
def _snapped(terms: tuple[tuple[Product, Fraction], ...]) -> Real | None:
    turns = sum((c / _pi() if key == UNIT else c for key, c in terms), Fraction(0))
    multiple = turns.limit_denominator(DENOMINATOR)
    near = abs(turns) < LARGEST and abs(turns - multiple) * _pi() <= TOLERANCE
    return PI * number(multiple) if near else None
