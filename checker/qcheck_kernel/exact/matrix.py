"""Sparse matrices of scalars."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.exact.functions import is_zero
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar, dot, total

Row: TypeAlias = dict[int, Scalar]


class Matrix:
    """An entry that is left out is zero. Rows are shared between matrices, so never changed."""

    __slots__ = ("height", "rows", "width")

    def __init__(self, height: int, width: int, rows: dict[int, Row]) -> None:
        limits.within(sum(map(len, rows.values())), limits.ENTRIES, "the size of a matrix")
        self.height, self.width = height, width
        self.rows = {r: row for r, row in rows.items() if row}

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width

    def __getitem__(self, at: tuple[int, int]) -> Scalar:
        return self.rows.get(at[0], {}).get(at[1], ZERO)

    def entries(self) -> Iterator[tuple[int, int, Scalar]]:
        return ((r, c, x) for r, row in self.rows.items() for c, x in row.items())

    def map(self, function: Callable[[Scalar], Scalar]) -> Matrix:
        """Apply a function that keeps zero at zero to each entry."""
        return sparse(*self.shape, ((r, c, function(x)) for r, c, x in self.entries()))

    def scaled(self, factor: Scalar) -> Matrix:
        return self if factor == ONE else self.map(factor.__mul__)

    def __add__(self, other: Matrix) -> Matrix:
        return sparse(*self.shape, [*self.entries(), *other.entries()])

    def __sub__(self, other: Matrix) -> Matrix:
        return self + other.map(Scalar.__neg__)

    def _is_dense(self) -> bool:
        count = sum(map(len, self.rows.values()))
        return min(self.shape) >= 8 and 4 * count >= self.height * self.width

    def __matmul__(self, other: Matrix) -> Matrix:
        if self._is_dense() and other._is_dense():
            limits.within(
                self.height * self.width * other.width // 8, limits.PRODUCTS, "a product's work"
            )
            from qcheck_kernel.exact.packing import packed_product

            limits.within(self.height * other.width, limits.ENTRIES, "the size of a matrix")
            if (packed := packed_product(self.rows, other.rows, other.width)) is not None:
                return Matrix(self.height, other.width, packed)
        rows, size = {}, 0
        for r, row in self.rows.items():
            rows[r] = combine([(x, other.rows[k]) for k, x in row.items() if k in other.rows])
            size += len(rows[r])
            limits.within(size, limits.ENTRIES, "the size of a matrix")
        return Matrix(self.height, other.width, rows)

    def dagger(self) -> Matrix:
        return sparse(self.width, self.height, ((c, r, x.conj()) for r, c, x in self.entries()))

    def kron(self, other: Matrix) -> Matrix:
        h, w = other.shape
        limits.within(max(self.height * h, self.width * w), limits.DIMENSION, "a dimension")
        left, right = list(self.entries()), list(other.entries())
        limits.within(len(left) * len(right), limits.ENTRIES, "the size of a matrix")
        entries = ((r * h + s, c * w + d, x * y) for r, c, x in left for s, d, y in right)
        return sparse(self.height * h, self.width * w, entries)

    def trace(self) -> Scalar:
        return total(self[r, r] for r in self.rows)

    def inner(self, other: Matrix) -> Scalar:
        """tr(self†·other)."""
        return dot([(x.conj(), other[r, c]) for r, c, x in self.entries()])

    def is_zero(self) -> bool:
        """As for scalars, False means nothing."""
        return all(is_zero(x) for _, _, x in self.entries())


def combine(parts: list[tuple[Scalar, Row]]) -> Row:
    """Σ factor·row."""
    if len(parts) == 1 and parts[0][0] == ONE:
        return parts[0][1]
    columns: dict[int, list[tuple[Scalar, Scalar]]] = {}
    for factor, row in parts:
        for c, x in row.items():
            columns.setdefault(c, []).append((factor, x))
    return {c: x for c, pairs in columns.items() if (x := dot(pairs)).terms}


def sparse(height: int, width: int, entries: Iterable[tuple[int, int, Scalar]]) -> Matrix:
    """Entries at the same place are added."""
    rows: dict[int, Row] = {}
    for r, c, x in entries:
        row = rows.setdefault(r, {})
        row[c] = row[c] + x if c in row else x
        if not row[c].terms:
            del row[c]
    return Matrix(height, width, rows)


def dense(rows: Sequence[Sequence[Scalar]]) -> Matrix:
    entries = ((r, c, x) for r, row in enumerate(rows) for c, x in enumerate(row))
    return sparse(len(rows), len(rows[0]), entries)


def eye(dimension: int) -> Matrix:
    limits.within(dimension, limits.DIMENSION, "a dimension")
    return Matrix(dimension, dimension, {k: {k: ONE} for k in range(dimension)})


def ket(k: int, dimension: int) -> Matrix:
    return Matrix(dimension, 1, {k: {0: ONE}})
