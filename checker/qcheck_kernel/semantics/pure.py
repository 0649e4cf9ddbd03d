"""The pure denotational semantics (Definition 3.4), and its abstraction (Definition 3.8).

A function from kets to valuations is kept as weighted operators: (w, K) sends φ to the state
Kφ/‖Kφ‖ with probability w·‖Kφ‖². Operators are merged only when they differ by a scalar, so two
mixtures with one density matrix stay apart.
"""

from typing import TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.exact.maps import Map, kraus
from qcheck_kernel.exact.matrix import Matrix, eye, sparse
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.trees import Tree

Valuation: TypeAlias = dict[Tree, Map]  # the weighted operators that end at each node


def unit(program: Program, node: Tree) -> Valuation:
    """η: stay at the node."""
    return {node: kraus(eye(program.dimension(node)))}


def chi(program: Program, node: Tree, later: dict[Tree, Valuation]) -> Valuation:
    """χ: the sum over the node's actions, each followed by the Kleisli extension of `later`."""
    valuation: Valuation = {}
    for edge in program.edges[node]:
        action = kraus(program.carry(node, edge, eye(program.dimension(node))))
        for end, rest in later[edge.target].items():
            part = rest @ action
            valuation[end] = (valuation[end] + part if end in valuation else part).merged()
            limits.within(len(valuation[end].terms), limits.BRANCHES, "the number of pure branches")
    return valuation


def denotation(program: Program, start: Tree) -> Valuation:
    """Ψ's fixed point, for a program without loops."""
    solved: dict[Tree, Valuation] = {}
    for (node,) in reversed(program.components([start])):
        solved[node] = unit(program, node) if node in program.finals else chi(program, node, solved)
    return solved[start]


def alpha(branches: Map, ket: Matrix) -> Matrix:
    """α of the valuation that `ket` is sent to: Σ probability·|ψ⟩⟨ψ|, where the norms cancel."""
    kets = [(term.weight, term.left @ ket) for term in branches.terms]
    parts = ((state @ state.dagger()).scaled(weight) for weight, state in kets)
    return sparse(branches.outputs, branches.outputs, (e for part in parts for e in part.entries()))
