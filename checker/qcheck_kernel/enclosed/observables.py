"""Enclosed square matrices: a centre in units of 2^-BITS, and a radius in the operator norm."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import isqrt
from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.enclosed import maps, vectors
from qcheck_kernel.enclosed.maps import Enclosed
from qcheck_kernel.enclosed.vectors import Vector, inner, length, rounding
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.enclosure import TooWide
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.semantics.observable import preparation
from qcheck_kernel.trees import Tree, natural, rational, truncated

BITS = 96
UNIT = 1 << BITS


@contextmanager
def constants() -> Iterator[None]:
    try:
        yield
    except TooWide:
        raise Rejected("too-wide", "a value has a parameter, or needs more bits") from None


class Observable(NamedTuple):
    centre: Vector
    radius: int = 0

    @property
    def dimension(self) -> int:
        return isqrt(self.centre.size)

    def plus(self, other: "Observable", times: int = 1) -> "Observable":
        parts = [((1, 0), self.centre), ((times, 0), other.centre)]
        centre = vectors.combination(parts, self.centre.size, 0)
        return Observable(centre, self.radius + abs(times) * other.radius)

    def norm(self) -> int:
        """An upper bound, since the operator norm is at most the length."""
        return length(self.centre) + self.radius

    def mean(self, state: Matrix) -> "Observable":
        """As a 1 × 1 matrix, for a density matrix or a ket of norm at most 1."""
        with constants():
            return pulled_back([(maps.enclose(preparation(state), BITS), self)], 1)


def diagonal(d: int, units: int = UNIT) -> Observable:
    return Observable(vectors.filled({k * d + k: (units, 0) for k in range(d)}, d * d))


def enclose(matrix: Matrix) -> Observable:
    with constants():
        centres, error = vectors.enclose(matrix, BITS)
    return Observable(vectors.filled(centres, matrix.height**2), error)


def read(tree: Tree, d: int) -> Observable:
    """(n re im re im ...), row after row, in units of 2^-n. A witness needs no radius."""
    if isinstance(tree, str) or len(tree) != 1 + 2 * d * d:
        raise Rejected("wrong-shape", f"expected a scale and the parts of {d} × {d} entries")
    limits.within(scale := natural(tree[0]), limits.PRECISION, "the precision")
    parts = [truncated(rational(part)) << BITS >> scale for part in tree[1:]]
    return Observable(Vector(parts[::2], parts[1::2]))


def _product(a: Vector, b: Vector, height: int) -> Vector:
    """A†B, not rounded, for matrices of this height."""
    ours, theirs = ([m.part(c, m.size // height) for c in range(m.size // height)] for m in (a, b))
    entries = [inner(u, v) for u in ours for v in theirs]
    return Vector([re for re, _ in entries], [im for _, im in entries])


def pulled_back(branches: Iterable[tuple[Enclosed, Observable]], d: int) -> Observable:
    """Σ Φ*(X) over the branches of one superoperator, whose input has dimension d.

    Its adjoint increases no operator norm, so the largest radius of an X covers them all. Using
    the centre of Φ then costs its radius, which bounds a diamond norm, times the norm of X.
    """
    parts, inherited, error = [], 0, rounding(d * d)
    for step, after in branches:
        inherited = max(inherited, after.radius)
        error += (step.radius * length(after.centre) >> BITS) + 1
        for a, b in step.terms if any(after.centre.re) or any(after.centre.im) else ():
            half = _product(after.centre, b, after.dimension)
            parts.append(((1, 0), _product(half, a, after.dimension)))
    return Observable(vectors.combination(parts, d * d, 2 * BITS), inherited + error)


def require_definite(value: Observable, witness: Tree) -> None:
    """Accept only if ‖M - B†B - μ‖ < μ for the witness (μ B), with μ in units.

    Sound because the Hermitian M then exceeds B†B, which is positive.
    """
    if isinstance(witness, str) or len(witness) != 2:
        raise Rejected("malformed", "expected (margin root)")
    d, margin = value.dimension, natural(witness[0])
    root = read(witness[1], d).centre
    square = vectors.combination([((1, 0), _product(root, root, d))], d * d, BITS)
    rest = value.plus(Observable(square, rounding(d * d)), -1).plus(diagonal(d, margin), -1)
    if rest.norm() >= margin:
        raise Rejected("not-definite", "M - B†B is too far from the margin")
