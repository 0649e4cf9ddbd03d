"""Vectors of whole complex numbers, in units of 2^-bits. Callers account for each rounding."""

from collections.abc import Iterable, Sequence
from itertools import chain, combinations_with_replacement, compress
from math import isqrt, prod
from operator import add, mul, sub
from typing import NamedTuple, TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.exact.enclosure import GUARD, at_precision
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.programs.graph import Layout
from qcheck_kernel.trees import Tree

Complex: TypeAlias = tuple[int, int]
SIZE = 2**18  # entries of one vector
WORK = 2**28  # products of entries, in one run of a program or one rule


class Vector(NamedTuple):
    """A matrix is the vector of its rows, one after another."""

    re: list[int]
    im: list[int]

    @property
    def size(self) -> int:
        return len(self.re)

    def part(self, start: int, step: int) -> "Vector":
        return Vector(self.re[start::step], self.im[start::step])

    def negated(self) -> "Vector":
        return Vector([-x for x in self.re], [-x for x in self.im])


def zeros(size: int) -> Vector:
    limits.within(size, SIZE, f"an enclosure of {size} amplitudes")
    return Vector([0] * size, [0] * size)


def joined(vectors: Sequence[Vector]) -> Vector:
    return Vector(list(chain(*(v.re for v in vectors))), list(chain(*(v.im for v in vectors))))


def _dot(a: list[int], b: list[int]) -> int:
    return sum(map(mul, a, b))


def inner(u: Vector, v: Vector) -> Complex:
    """u†v, in units squared."""
    return _dot(u.re, v.re) + _dot(u.im, v.im), _dot(u.re, v.im) - _dot(u.im, v.re)


def length(v: Vector) -> int:
    """An upper bound."""
    return isqrt(_dot(v.re, v.re) + _dot(v.im, v.im)) + 1


def trimmed(vectors: Sequence[Vector]) -> list[Vector]:
    """Without the places where all are 0, as most are after a measurement. No product changes."""
    used = list(map(any, zip(*chain(*vectors), strict=True)))
    return [Vector(list(compress(re, used)), list(compress(im, used))) for re, im in vectors]


def norm2(columns: Sequence[Vector]) -> int:
    """An upper bound on ‖M‖², in units squared: by Gershgorin, the largest row sum of M†M."""
    columns = trimmed(columns)
    work = len(columns) * sum(column.size for column in columns)
    limits.within(work, WORK, "the work of bounding a norm")
    sums = [0] * len(columns)
    for j, k in combinations_with_replacement(range(len(columns)), 2):
        re, im = inner(columns[j], columns[k])
        for row in {j, k}:
            sums[row] += isqrt(re * re + im * im) + 1
    return max(sums, default=0)


def _sum(parts: list[tuple[int, list[int]]], size: int, bits: int) -> list[int]:
    parts = [(c, xs) for c, xs in parts if c]
    match parts:  # nearly every gate has one of the first three forms
        case [(a, xs)]:
            return xs if a == 1 << bits else [(a * x) >> bits for x in xs]
        case [(a, xs), (b, ys)] if abs(a) == abs(b):
            return [(a * x) >> bits for x in map(add if a == b else sub, xs, ys)]
        case [(a, xs), (b, ys)]:
            return [(a * x + b * y) >> bits for x, y in zip(xs, ys, strict=True)]
    total = [0] * size
    for c, xs in parts:
        total = [t + c * x for t, x in zip(total, xs, strict=True)]
    return [t >> bits for t in total]


def combination(parts: Sequence[tuple[Complex, Vector]], size: int, bits: int) -> Vector:
    """Σ c·v, rounded down once: it is within `rounding(size)` of the true sum."""
    re = [term for (a, b), v in parts for term in ((a, v.re), (-b, v.im))]
    im = [term for (a, b), v in parts for term in ((a, v.im), (b, v.re))]
    return Vector(_sum(re, size, bits), _sum(im, size, bits))


def rounding(size: int) -> int:
    return isqrt(2 * size) + 1


def _cut(part: int) -> int:
    return part >> GUARD if part >= 0 else -(-part >> GUARD)


def enclose(matrix: Matrix, bits: int) -> tuple[dict[int, Complex], int]:
    """The centres of the entries by their places, and a bound on the length of the error.

    Parts are cut towards 0 at a coarser scale than they are enclosed, so that 0 stays 0 and -x
    stays the negative of x, which spares work. Cutting moves an entry by under 2 units.
    """
    centres, error = {}, 0
    for r, c, x in matrix.entries():
        ball = at_precision(bits + GUARD)(x)
        centres[r * matrix.width + c] = _cut(ball.re), _cut(ball.im)
        error += (ball.radius >> GUARD) + 3
    return centres, error


def filled(entries: dict[int, Complex], size: int) -> Vector:
    vector = zeros(size)
    for k, (re, im) in entries.items():
        vector.re[k], vector.im[k] = re, im
    return vector


def split(v: Vector, layout: Layout, wires: Iterable[Tree]) -> tuple[list[Vector], Layout]:
    """One part for each basis state of the wires, and the layout that the parts have."""
    parts = [v.re, v.im]
    for wire in wires:
        at = [name for name, _ in layout].index(wire)
        before, d, after = layout[:at], layout[at][1], layout[at + 1 :]
        high, low = (prod(size for _, size in side) for side in (before, after))
        # Either way is right; take the one with fewer slices.
        if high <= low:
            starts = [range(k * low, high * d * low, d * low) for k in range(d)]
            cuts, layout = [[slice(j, j + low) for j in own] for own in starts], before + after
        else:
            starts = [range(k * low, (k + 1) * low) for k in range(d)]
            cuts, layout = (
                [[slice(j, None, d * low) for j in own] for own in starts],
                after + before,
            )
        parts = [list(chain(*(part[cut] for cut in own))) for part in parts for own in cuts]
    half = len(parts) // 2
    return list(map(Vector, parts[:half], parts[half:])), layout
