"""Bounds on a diamond norm in exact arithmetic, for those that leave no slack."""

from qcheck_kernel.enclosed.differences import Difference
from qcheck_kernel.errors import Rejected
from qcheck_kernel.exact.maps import from_choi, kraus
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.exact.scalar import ZERO, Scalar
from qcheck_kernel.rules import positive
from qcheck_kernel.trees import Tree


def _between(inside: Matrix, bound: Matrix, address: Tree, delta: Difference) -> None:
    """Accept only if -bound ⪯ inside ⪯ bound."""
    if inside.shape != bound.shape:
        raise Rejected("wrong-shape", "a matrix must have the size of the Choi matrix")
    positive.require(bound - inside, False, (address, "above"), delta.facts)
    positive.require(bound + inside, False, (address, "below"), delta.facts)


def upper(delta: Difference, table: Tree, bound: Scalar, strict: bool, address: Tree) -> None:
    """Accept only if -Z ⪯ J ⪯ Z for the Choi matrix J of each result, and Σ tr_out(Z) ⪯ bound.

    Sound because Δ is then the difference of the completely positive maps (Z ± J)/2, whose sum Z
    has at least its diamond norm; and that of a completely positive map is the norm of its effect.
    """
    given, slack = delta.by_result(table), eye(delta.inputs).scaled(bound)
    for result, value in delta.exact().items():
        choi = value.choi()
        cover = delta.facts.values.matrix(given[result]) if result in given else choi.scaled(ZERO)
        _between(choi, cover, (address, result), delta)
        slack -= from_choi(cover, delta.inputs).effect()
    positive.require(slack, strict, address, delta.facts)


def tested(delta: Difference, state: Tree, table: Tree, address: Tree) -> Scalar:
    """Σ tr(O·Δ(ψ)) for observables -1 ⪯ O ⪯ 1, which is at most the trace norm of Δ(ψ)."""
    exact, first, value = delta.exact(), kraus(delta.input(state)), ZERO
    for result, tree in delta.by_result(table).items():
        output, test = (exact[result] @ first).choi(), delta.facts.values.matrix(tree)
        _between(test, eye(output.height), (address, result), delta)
        value += test.inner(output).real()
    return value
