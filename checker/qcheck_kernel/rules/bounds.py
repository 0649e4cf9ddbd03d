"""Goals about a program that is known only in part.

Its runs that avoid the open nodes give a lower bound on each map. What is missing is completely
positive, and weighs at most the probability of reaching an open node, since all that follows one
is a superoperator.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Maps, tested
from qcheck_kernel.trees import Tree


@dataclass(frozen=True)
class BoundedMaps(Maps):
    """`left` and `right` are lower bounds; `gaps` are the effects of reaching an open node."""

    gaps: tuple[Matrix, Matrix]

    def prove(self, address: Tree, facts: Facts) -> None:
        """The left side must be known in full, and for an equation the right one too."""
        for gap in self.gaps if self.relation == "==" else self.gaps[:1]:
            if not all(facts.holds("==", x) for _, _, x in gap.entries()):
                raise Rejected("bounds", "the recursion is known only between bounds")
        super().prove(address, facts)

    def refute(self, witness: Mapping[str, Matrix], facts: Facts) -> None:
        """Accept only if one side's lower bound on a test exceeds the other's upper bound."""
        super().refute(witness, facts)
        state, test = witness["input"], witness["test"]
        excess = tested(self.left - self.right, state, test)
        reference = eye(state.height // self.left.inputs)
        left, right = (state.inner(reference.kron(g) @ state) * test.inner(test) for g in self.gaps)
        if not facts.holds(">", excess - right) and not (
            self.relation == "==" and facts.holds(">", -excess - left)
        ):
            raise Rejected("no-counterexample", "the sides' bounds overlap on this test")
