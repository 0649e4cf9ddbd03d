"""The least solution of a loop."""

from dataclasses import dataclass

from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import Map, from_choi
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import Tree, write


@dataclass(frozen=True)
class Loop:
    """The equations X[q] = exits[q] + Σ steps[q][r] ∘ X[r], on observables."""

    address: tuple[Tree, ...]
    steps: dict[Tree, dict[Tree, Map]]
    exits: dict[Tree, Map]

    def residual(self, x: dict[Tree, Map]) -> dict[Tree, Map]:
        """(1 - T)·x, where T is one round of the loop."""
        result = dict(x)
        for node, steps in self.steps.items():
            for target, step in steps.items():
                result[node] -= step @ x[target]
        return {node: from_choi(value.choi(), value.inputs) for node, value in result.items()}


def least_solution(loop: Loop, facts: Facts) -> dict[Tree, Map]:
    """Return X = Σ Tⁿ·A for the exits A, given a witness Y with (1 - T)²·Y = A.

    The caller has shown each step to be a superoperator, so the powers of T are bounded, and the
    series converges or increases. With X = (1 - T)·Y, its first n terms sum to X - Tⁿ·X. The
    averages of Tⁿ·X = (Tⁿ - Tⁿ⁺¹)·Y go to 0, so those of the sums go to X, and so do the sums.
    Checking only X = A + T·X would accept other fixed points, where a state never leaves.
    """
    witness = {}
    for node, tree in facts.witnesses.solution(loop, facts).items():
        choi, shape = facts.values.matrix(tree), loop.exits[node]
        if choi.shape != (shape.inputs * shape.outputs,) * 2:
            raise Rejected("wrong-shape", f"the loop's witness at {write(node)}")
        witness[node] = from_choi(choi, shape.inputs)
    solution = loop.residual(witness)
    for node, value in loop.residual(solution).items():
        difference = (value - loop.exits[node]).choi()
        if not all(facts.holds("==", x) for _, _, x in difference.entries()):
            raise Rejected("not-least", f"(1 - T)²·Y differs from the exits at {write(node)}")
    return solution
