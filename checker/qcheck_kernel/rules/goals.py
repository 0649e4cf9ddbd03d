"""A goal compares two scalars, two matrices or two maps. Here is how one is proved or refuted."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import Map
from qcheck_kernel.exact.matrix import Matrix, eye, sparse
from qcheck_kernel.exact.scalar import ONE, ZERO, Scalar, total
from qcheck_kernel.quantities import Extended
from qcheck_kernel.rules import positive
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics.observable import require_completely_positive
from qcheck_kernel.trees import Tree

# `left relation right` says this of right - left, and its negation says that of left - right.
SIGN = {"==": "==", "!=": "!=", "<=": ">=", "<": ">"}
NEGATION = {"==": "!=", "!=": "==", "<=": ">", "<": ">="}


class Goal(Protocol):
    def prove(self, address: Tree, facts: Facts) -> None: ...

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None: ...


@dataclass(frozen=True)
class Numbers:
    """For an order, both sides are real. Infinity equals itself, and exceeds all else."""

    relation: str
    left: Extended
    right: Extended

    def _settled(self, facts: Facts) -> tuple[Scalar, Scalar] | None:
        """Finite numbers that compare as the sides do, if it is known which sides are infinite."""
        infinite = []
        for _, divergence in (self.left, self.right):
            infinite.append(not facts.holds("==", divergence))
            if infinite[-1] and not facts.holds(">", divergence):
                return None
        if any(infinite):
            return ONE if infinite[0] else ZERO, ONE if infinite[1] else ZERO
        return self.left.value, self.right.value

    def prove(self, address: Tree, facts: Facts) -> None:
        """Where it depends on the input whether a side is infinite, two cases are covered.

        Sides with equal divergences are infinite together. And a finite side is below the other
        if it is below value + weight·divergence, which is the value wherever that is finite.
        """
        sides, (a, left_diverges), (b, right_diverges) = self._settled(facts), self.left, self.right
        if sides is not None:
            facts.require(SIGN[self.relation], sides[1] - sides[0])
        elif self.relation == "==":
            facts.require("==", right_diverges - left_diverges)
            facts.require("==", b - a)
        elif not (self.relation == "<=" and facts.holds(">", right_diverges)):
            facts.require("==", left_diverges)
            weight = facts.witnesses.option("weight")
            facts.require(SIGN[self.relation], b + right_diverges.scaled(weight) - a)

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        sides = self._settled(facts)
        if sides is None or not facts.holds(NEGATION[self.relation], sides[0] - sides[1]):
            raise Rejected("no-counterexample", "nothing shows that the comparison fails")


@dataclass(frozen=True)
class Matrices:
    """Of one shape. For an order, both sides are Hermitian."""

    relation: str
    left: Matrix
    right: Matrix

    def prove(self, address: Tree, facts: Facts) -> None:
        if self.relation == "==":
            positive.require_zero(self.right - self.left, facts)
        else:
            positive.require(self.right - self.left, self.relation == "<", address, facts)

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        """Accept only if u†(left - right)v is not 0, or for an order, v†(left - right)v is too big.

        Sound because equal matrices agree on all u and v, and the Löwner order is the order of
        v†Mv for every v, strictly for every v but 0.
        """
        difference = self.left - self.right
        v = _vector(witness, "input", difference.width)
        u = _vector(witness, "test", difference.height) if self.relation == "==" else v
        if not facts.holds("!=", v.inner(v)):
            raise Rejected("zero-vector", "nothing shows that the input is not 0")
        if not facts.holds(NEGATION[self.relation], u.inner(difference @ v)):
            raise Rejected("no-counterexample", "the two sides do not differ there as claimed")


@dataclass(frozen=True)
class Maps:
    """Of one shape. The relation is ==, or <= for "right - left is completely positive"."""

    relation: str
    left: Map
    right: Map

    def prove(self, address: Tree, facts: Facts) -> None:
        """Two maps are equal if their difference has Choi matrix 0, or, what is cheaper when there
        are few terms for the size, if that matrix has norm 0."""
        difference = (self.right - self.left).merged()
        if self.relation == "<=":
            require_completely_positive(difference, address, facts)
        elif 64 * len(difference.terms) < difference.inputs * difference.outputs:
            facts.require("==", difference.norm2())
        else:
            positive.require_zero(difference.choi(), facts)

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        """Accept only if a test tells the sides apart on an input; for <=, in favour of the left.

        Both kets may extend over a reference system, their first factor. Sound because a
        completely positive map, beside the identity on any system, gives each test a real value
        that is not negative; and the zero map gives it 0.
        """
        given = witness.get("input", eye(1)).height
        reference = max(1, given // self.left.inputs)
        state = _vector(witness, "input", reference * self.left.inputs)
        test = _vector(witness, "test", reference * self.left.outputs)
        excess = tested(self.left - self.right, state, test)
        if self.relation == "<=" and not facts.holds("!=", excess - excess.conj()):
            failed = facts.holds(">", excess)
        else:
            failed = facts.holds("!=", excess)
        if not failed:
            raise Rejected("no-counterexample", "the two sides do not differ there as claimed")


def truth(holds: bool) -> Numbers:
    """A goal that the kernel has decided outright."""
    return Numbers("==", Extended(ONE if holds else ZERO), Extended(ONE))


def tested(value: Map, state: Matrix, test: Matrix) -> Scalar:
    """⟨test|(id ⊗ value)(|state⟩⟨state|)|test⟩."""

    def folded(ket: Matrix, d: int) -> Matrix:
        return sparse(d, ket.height // d, ((k % d, k // d, x) for k, _, x in ket.entries()))

    before, after = folded(state, value.inputs), folded(test, value.outputs)
    return total(w * after.inner(a @ before) * (b @ before).inner(after) for w, a, b in value.terms)


def _vector(witness: Mapping[str, Matrix], key: str, dimension: int) -> Matrix:
    if key not in witness:
        raise Rejected("missing-witness", f"the counterexample has no `{key}`")
    if witness[key].shape != (dimension, 1):
        raise Rejected("wrong-shape", f"`{key}` must be a ket of dimension {dimension}")
    return witness[key]


Goals = Iterator[tuple[Tree, Callable[[], Goal]]]  # each with its label
