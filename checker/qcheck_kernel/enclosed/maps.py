"""Enclosed maps: a Choi matrix in whole numbers, with one radius in the trace norm.

That norm bounds the diamond norm, and a unitary does not change it, so errors only add up.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import isqrt
from typing import NamedTuple, TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.enclosed import vectors
from qcheck_kernel.enclosed.vectors import Complex, Vector, combination, inner, length, rounding
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.programs.graph import Layout, Operator, dimension

Terms: TypeAlias = tuple[tuple[Vector, Vector], ...]  # Σ l·r†, or as a map, ρ ↦ Σ L·ρ·R†
COLUMN: tuple[()] = ()  # the wire of the input's index; a program's own are wrapped in a tuple


class Enclosed(NamedTuple):
    terms: Terms = ()
    radius: int = 0

    def plus(self, other: "Enclosed") -> "Enclosed":
        return Enclosed(self.terms + other.terms, self.radius + other.radius)

    def minus(self, other: "Enclosed") -> "Enclosed":
        return self.plus(Enclosed(tuple((a, b.negated()) for a, b in other.terms), other.radius))

    @property
    def entries(self) -> int:
        return sum(a.size * (1 if a is b else 2) for a, b in self.terms)


def _spread(count: int, size: int, error: int, bits: int) -> int:
    """The radius of `count` terms whose vectors are within `error` of centres up to `size` long."""
    return (count * error * (2 * size + error) >> bits) + 1


def _longest(terms: Terms) -> int:
    return max((length(v) for a, b in terms for v in ((a,) if a is b else (a, b))), default=0)


def enclose(value: Map, bits: int) -> Enclosed:
    terms, error = [], 0
    for weight, left, right in value.terms:
        sides = {}
        for matrix in dict.fromkeys([left.scaled(weight), right]):
            centres, own = vectors.enclose(matrix, bits)
            sides[matrix] = vectors.filled(centres, value.inputs * value.outputs)
            error = max(error, own)
        terms.append((next(iter(sides.values())), sides[right]))
    return Enclosed(tuple(terms), _spread(len(terms), _longest(tuple(terms)), error, bits))


def pairing(a: Terms, b: Terms) -> int:
    """The real part of tr(A†B), in units to the fourth."""
    work = 4 * len(a) * sum(v.size for v, _ in b)
    limits.within(work, vectors.WORK, "the work of comparing Kraus operators")
    products = ((inner(p, r), inner(s, q)) for p, q in a for r, s in b)
    return sum(x[0] * y[0] - x[1] * y[1] for x, y in products)


def compact(value: Enclosed, bits: int) -> Enclosed:
    """If there are many more terms than the Choi matrix has columns, one for each of those."""
    size = value.terms[0][0].size if value.terms else 0
    if len(value.terms) <= 2 * size:
        return value
    limits.within(4 * len(value.terms) * size**2, vectors.WORK, "the work of a Choi matrix")
    terms = []
    for k in range(size):
        column = combination([((b.re[k], -b.im[k]), a) for a, b in value.terms], size, bits)
        terms.append((column, vectors.filled({k: (1 << bits, 0)}, size)))
    return Enclosed(tuple(terms), value.radius + size * rounding(size))


def trace_norm(value: Enclosed, bits: int) -> int:
    """An upper bound: a matrix of rank m has ‖J‖₁ ≤ √m·‖J‖₂, by Cauchy and Schwarz."""
    terms, radius = compact(value, bits)
    sides = (vectors.trimmed([term[k] for term in terms]) for k in (0, 1))
    terms = tuple(zip(*sides, strict=True))
    return (isqrt(len(terms) * pairing(terms, terms)) >> bits) + 1 + radius


class Gate(NamedTuple):
    """A local matrix. It is within `error` of its centre, and `norm` bounds both."""

    rows: list[list[tuple[int, Complex]]]
    error: int
    norm: int


@lru_cache(maxsize=2**14)
def gate(matrix: Matrix, bits: int) -> Gate:
    centres, error = vectors.enclose(matrix, bits)
    rows: list[list[tuple[int, Complex]]] = [[] for _ in range(matrix.height)]
    for place, centre in centres.items():
        rows[place // matrix.width].append((place % matrix.width, centre))
    # The sum of all squares is the cruder bound, but large matrices are few.
    squared = sum(re * re + im * im for re, im in centres.values())
    if matrix.height * matrix.width <= 2**10:
        whole = vectors.filled(centres, matrix.height * matrix.width)
        squared = vectors.norm2([whole.part(c, matrix.width) for c in range(matrix.width)])
    return Gate(rows, error, isqrt(squared) + 1 + error)


def _wrapped(layout: Layout) -> Layout:
    return tuple(((wire,), d) for wire, d in layout)


def _carry(
    v: Vector, source: Layout, steps: list[tuple[Operator, Gate]], target: Layout, bits: int
) -> Vector:
    """Apply each gate to its operator's wires, and put the wires in the target's order."""
    layout = (*_wrapped(source), (COLUMN, v.size // dimension(source)))
    for operator, local in steps:
        parts, rest = vectors.split(v, layout, ((wire,) for wire in operator.inputs))
        size = parts[0].size
        limits.within(size * len(local.rows), vectors.SIZE, "the number of amplitudes enclosed")
        rows = [combination([(x, parts[c]) for c, x in row], size, bits) for row in local.rows]
        v, layout = vectors.joined(rows), _wrapped(operator.outputs) + rest
    return vectors.joined(vectors.split(v, layout, ((wire,) for wire, _ in target))[0])


def follow(
    value: Enclosed, source: Layout, operators: Sequence[Operator], target: Layout, bits: int
) -> Enclosed:
    """The operators' map after `value`.

    If v is within e of v̂, and G within δ of Ĝ, then Gv is within ‖G‖·e + δ·‖v̂‖ of Ĝv̂. The old
    radius grows by the square of the operators' norms, as ‖A·E·B†‖₁ ≤ ‖A‖·‖E‖₁·‖B‖.
    """
    lefts = [(op, gate(op.matrix, bits)) for op in operators]
    rights = [(op, gate(op.right or op.matrix, bits)) for op in operators]
    radius, size, error = value.radius, _longest(value.terms), 0
    for (_, left), (_, right) in zip(lefts, rights, strict=True):
        norm, lost = max(left.norm, right.norm), rounding(vectors.SIZE) + 1
        error = ((norm * error + max(left.error, right.error) * size) >> bits) + lost
        size = (norm * size >> bits) + lost
        radius = (norm * norm * radius >> 2 * bits) + 1
    terms, pure = [], all(op.right is None for op in operators)
    for a, b in value.terms:
        new = _carry(a, source, lefts, target, bits)
        if any(new.re) or any(new.im):
            terms.append((new, new if pure and a is b else _carry(b, source, rights, target, bits)))
    return Enclosed(tuple(terms), radius + _spread(len(value.terms), size, error, bits))
