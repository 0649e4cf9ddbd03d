"""The difference of two programs from one start, and the rules that bound its diamond norm."""

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction

from qcheck_kernel import limits
from qcheck_kernel.enclosed import maps, runs, vectors
from qcheck_kernel.enclosed.maps import Enclosed, Terms
from qcheck_kernel.enclosed.vectors import Vector
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import Map, kraus
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.programs.graph import NOTHING, Program
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics import observable
from qcheck_kernel.trees import Tree, natural, rational, truncated

Outputs = dict[Tree, Enclosed]  # by result


class Difference:
    """Δ = left - right, with a block for each result. `outputs` gives their dimensions."""

    def __init__(self, sides: Sequence[Program], outputs: Mapping[Tree, int], facts: Facts) -> None:
        self.sides, self.outputs, self.facts = sides, outputs, facts
        self.inputs = sides[0].dimension(sides[0].starts[NOTHING])
        self._asked: object = None
        self._wanted: set[Tree] = set()
        self._found: list[Outputs] = []

    def input(self, tree: Tree | None) -> Matrix:
        """A column for each basis state of a reference system. `None` leaves the input open."""
        given = eye(self.inputs) if tree is None else self.facts.values.matrix(tree)
        if given.height != self.inputs:
            raise Rejected("wrong-shape", f"the input must have {self.inputs} rows")
        return given

    def run(self, tree: Tree | None, plan: Tree, wanted: Collection[Tree]) -> list[Outputs]:
        """Each side's outputs. The last are kept, since a prover asks just before the rule does."""
        if self._asked != (tree, plan) or not self._wanted.issuperset(wanted):
            first, results = kraus(self.input(tree)), set(wanted)
            self._found = [runs.run(side, first, results, plan, self.facts) for side in self.sides]
            self._asked, self._wanted = (tree, plan), results
        return self._found

    def enclosed(self, tree: Tree | None, plan: Tree, wanted: Collection[Tree]) -> Outputs:
        left, right = self.run(tree, plan, wanted)
        return {r: left.get(r, Enclosed()).minus(right.get(r, Enclosed())) for r in wanted}

    def exact(self) -> dict[Tree, Map]:
        for side in self.sides:
            observable.require_known(side, self.facts)
        left, right = (observable.denotation(side, self.facts) for side in self.sides)
        zeros = {result: Map(self.inputs, d) for result, d in self.outputs.items()}
        return {r: (left.get(r, zero) - right.get(r, zero)).merged() for r, zero in zeros.items()}

    def by_result(self, table: Tree) -> dict[Tree, Tree]:
        if any(isinstance(row, str) or len(row) != 2 for row in table):
            raise Rejected("malformed", "expected a list of (result witness)")
        if any(row[0] not in self.outputs for row in table):
            raise Rejected("no-such-result", "a witness is for a result that neither side has")
        return {row[0]: row[1] for row in table}


def vector(tree: Tree, value: Enclosed, size: int, bits: int) -> Vector:
    """Its entries, or its coefficients over the left vectors of `value`. Any vector is sound."""
    match tree:
        case ("entries" | "mix" as kind, shift, *rows) if all(len(row) == 3 for row in rows):
            limits.within(natural(shift), 4 * limits.PRECISION, "a shift")
            unit = 1 << natural(shift)
            given = {
                natural(k): (truncated(rational(re)) * unit, truncated(rational(im)) * unit)
                for k, re, im in map(tuple, rows)
            }
            if any(k >= (size if kind == "entries" else len(value.terms)) for k in given):
                raise Rejected("wrong-shape", "an index is past the end of a vector")
            if kind == "entries":
                return vectors.filled(given, size)
            parts = [(c, value.terms[k][0]) for k, c in given.items()]
            return vectors.combination(parts, vectors.zeros(size).size, bits)
    raise Rejected("malformed", "a vector is (entries shift (k re im) ...) or (mix shift ...)")


def signed(tree: Tree, value: Enclosed, size: int, bits: int) -> Terms:
    """Σ p·p† - Σ n·n†, from ((p ...) (n ...))."""
    if isinstance(tree, str) or len(tree) != 2:
        raise Rejected("malformed", "expected two lists of vectors")
    limits.within((len(tree[0]) + len(tree[1])) * size, runs.HELD, "the size of a witness")
    plus, minus = ([vector(v, value, size, bits) for v in side] for side in tree)
    return (*((p, p) for p in plus), *((n, n.negated()) for n in minus))


def upper(delta: Difference, plan: Tree, table: Tree, padding: Tree) -> Fraction:
    """An upper bound on ‖Δ‖⋄, from operators with Δ ≈ Σ P·P† - Σ N·N† in each result.

    Let M stack all P and N. That sum is ρ ↦ MρM†, then a change of signs, then a partial trace,
    so its diamond norm is at most ‖M‖². Padding M with more rows cannot lower its norm, but can
    make M†M diagonal. What the sum leaves of Δ is bounded by the trace norm of its Choi matrix.
    """
    bits, d, given = runs.precision(plan), delta.inputs, delta.by_result(table)
    stack, rest = [vector(row, Enclosed(), d, bits) for row in padding], 0
    for result, value in delta.enclosed(None, plan, delta.outputs).items():
        terms = signed(given.get(result, ((), ())), value, d * delta.outputs[result], bits)
        stack += [operator for operator, _ in terms]
        limits.within(sum(v.size for v in stack), 2 * runs.HELD, "the size of a witness")
        rest += maps.trace_norm(value.minus(Enclosed(terms)), bits)
    whole = vectors.joined(stack)
    squared = vectors.norm2([whole.part(c, d) for c in range(d)])
    return Fraction(squared, 4**bits) + Fraction(rest, 2**bits)


def tested(delta: Difference, state: Tree, plan: Tree, table: Tree) -> tuple[Fraction, Fraction]:
    """Σ tr(O·Δ(ψ)) for observables O = Σ p·p† - Σ n·n†, and a bound on its error.

    Each O is scaled to norm at most 1: it lies between ±M·M†, where M has the columns p and n.
    """
    bits, given, width = runs.precision(plan), delta.by_result(table), delta.input(state).width
    centre = error = Fraction(0)
    for result, value in delta.enclosed(state, plan, given).items():
        terms = signed(given[result], value, width * delta.outputs[result], bits)
        norm = max(vectors.norm2([v for v, _ in terms]), 1)
        centre += Fraction(maps.pairing(terms, value.terms), norm * 4**bits)
        error += Fraction(value.radius, 2**bits)
    return centre, error


def weight(delta: Difference, state: Tree) -> Scalar:
    """⟨ψ|ψ⟩, by which a lower bound is divided."""
    given = delta.input(state)
    if not delta.facts.holds(">", squared := given.inner(given)):
        raise Rejected("zero-vector", "nothing shows that the input is not 0")
    return squared
