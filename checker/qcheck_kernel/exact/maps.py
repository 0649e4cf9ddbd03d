"""Linear maps on density matrices."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from qcheck_kernel.exact.functions import IMAGINARY, is_zero, reciprocal
from qcheck_kernel.exact.matrix import Matrix, eye, sparse
from qcheck_kernel.exact.scalar import ONE, Scalar, total


class Term(NamedTuple):
    """ρ ↦ weight·left·ρ·right†. It is pure, a Kraus operator, if both sides are one object."""

    weight: Scalar
    left: Matrix
    right: Matrix

    @property
    def pure(self) -> bool:
        return self.left is self.right

    def map(self, function: Callable[[Matrix], Matrix]) -> Term:
        left = function(self.left)
        return Term(self.weight, left, left if self.pure else function(self.right))


@dataclass(frozen=True)
class Map:
    """A sum of terms. A unitary stays one d × d matrix until a rule asks for its Choi matrix."""

    inputs: int
    outputs: int
    terms: tuple[Term, ...] = ()

    def __add__(self, other: Map) -> Map:
        return Map(self.inputs, self.outputs, self.terms + other.terms)

    def __sub__(self, other: Map) -> Map:
        negated = tuple(Term(-w, a, b) for w, a, b in other.terms)
        return Map(self.inputs, self.outputs, self.terms + negated)

    def __matmul__(self, first: Map) -> Map:
        """This map after `first`."""
        terms = []
        for s in self.terms:
            for t in first.terms:
                left = s.left @ t.left
                right = left if s.pure and t.pure else s.right @ t.right
                terms.append(Term(s.weight * t.weight, left, right))
        return Map(first.inputs, self.outputs, tuple(terms))

    def adjoint(self) -> Map:
        """The map on observables: tr(adjoint(E)·ρ) = tr(E·self(ρ))."""
        terms = (Term(w, b, a).map(Matrix.dagger) for w, a, b in self.terms)
        return Map(self.outputs, self.inputs, tuple(terms))

    def __call__(self, state: Matrix) -> Matrix:
        parts = ((a @ state @ b.dagger()).scaled(w) for w, a, b in self.terms)
        return sparse(self.outputs, self.outputs, (e for part in parts for e in part.entries()))

    def effect(self) -> Matrix:
        """E with tr(self(ρ)) = tr(E·ρ)."""
        return self.adjoint()(eye(self.outputs))

    def choi(self) -> Matrix:
        """Σ |j⟩⟨k| ⊗ self(|j⟩⟨k|)."""
        size, count, d = self.inputs * self.outputs, len(self.terms), self.outputs
        left, right = [], []
        for k, (w, a, b) in enumerate(self.terms):
            left += [(c * d + r, k, x) for r, c, x in a.scaled(w).entries()]
            right += [(k, c * d + r, x.conj()) for r, c, x in b.entries()]
        return sparse(size, count, left) @ sparse(count, size, right)

    def norm2(self) -> Scalar:
        """The sum of the squared moduli of the Choi matrix's entries, without building it."""
        return total(
            s.weight.conj() * t.weight * s.left.inner(t.left) * t.right.inner(s.right)
            for s in self.terms
            for t in self.terms
        )

    def merged(self) -> Map:
        """The same map, with Kraus operators that differ by a scalar made one."""
        kept = [t for t in self.terms if not t.pure and t.left.rows and t.right.rows]
        alike: dict[frozenset[tuple[int, int]], list[Term]] = {}
        for term in (t for t in self.terms if t.pure and t.left.rows):
            group = alike.setdefault(frozenset((r, c) for r, c, _ in term.left.entries()), [])
            for k, (weight, operator, _) in enumerate(group):
                factor = ratio(term.left, operator)
                if factor is not None:
                    group[k] = Term(weight + term.weight * factor.norm2(), operator, operator)
                    break
            else:
                group.append(term)
        kept += [t for group in alike.values() for t in group if t.weight.terms]
        return Map(self.inputs, self.outputs, tuple(kept))

    def compact(self) -> Map:
        """The same map, in no more terms than its Choi matrix has rows."""
        merged = self.merged()
        if len(merged.terms) <= self.inputs * self.outputs:
            return merged
        return from_choi(merged.choi(), self.inputs)


def ratio(a: Matrix, b: Matrix) -> Scalar | None:
    """A scalar c with a = c·b, if one is evident; b has entries. Each guess is checked."""
    (r, c, pivot), *rest = b.entries()
    if not all(is_zero(a[s, d] * pivot - x * a[r, c]) for s, d, x in rest[:3] if len(x.terms) < 9):
        return None
    for unit in (ONE, -ONE, IMAGINARY, -IMAGINARY):
        if a[r, c] == unit * pivot and a.rows == b.scaled(unit).rows:
            return unit
    if (scale := reciprocal(pivot)) is not None:
        guess = a[r, c] * scale
    elif len(pivot.terms) <= 64 and (scale := reciprocal(b.inner(b))) is not None:
        guess = b.inner(a) * scale
    else:
        return None
    return guess if (a - b.scaled(guess)).is_zero() else None


def kraus(operator: Matrix) -> Map:
    return Map(operator.width, operator.height, (Term(ONE, operator, operator),))


def from_choi(choi: Matrix, inputs: int) -> Map:
    """One term for each row of the Choi matrix."""
    d = choi.height // inputs

    def operator(entries: Iterable[tuple[int, Scalar]]) -> Matrix:
        return sparse(d, inputs, ((k % d, k // d, x.conj()) for k, x in entries))

    terms = (Term(ONE, operator([(r, ONE)]), operator(row.items())) for r, row in choi.rows.items())
    return Map(inputs, d, tuple(terms))
