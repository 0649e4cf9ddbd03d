"""The operational semantics (section 2.2): probabilistic transitions between configurations.

A state is kept as Mₙ…M₁|φ⟩ without renormalising, so its squared norm is the probability of the
path that led to it, and no square root is needed.
"""

from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.functions import inverse, is_zero
from qcheck_kernel.exact.matrix import Matrix, dense, eye
from qcheck_kernel.programs.graph import NOTHING, UNKNOWN, Edge, Operator, Program
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import Tree


class Configuration(NamedTuple):
    node: Tree
    state: Matrix


def require_pure(program: Program) -> None:
    if not all(edge.pure for edges in program.edges.values() for edge in edges):
        detail = "a map given by its Choi matrix has no pure transitions"
        raise Invalid(detail, program.name, "give its Kraus operators, with channel(...)")


def transitions(program: Program, source: Configuration) -> list[Configuration]:
    """⟨q, φ⟩ → ⟨q', Mφ⟩ for each M on an action from q to q'."""
    node, state = source
    edges = program.edges.get(node, ())
    return [Configuration(e.target, program.carry(node, e, state)) for e in edges]


def endings(program: Program, first: Configuration) -> list[Configuration]:
    """The final configuration of each path of a program without loops."""
    pending, ended, seen = [first], [], 0
    while pending:
        current = pending.pop()
        seen += 1
        limits.within(seen, limits.BRANCHES, "the number of paths")
        if current.node in program.finals:
            ended.append(current)
        pending += [step for step in transitions(program, current) if step.state.rows]
    return ended


def chain(program: Program, state: Matrix, goal: Matrix, name: Tree, facts: Facts) -> Program:
    """The Markov chain of configurations from a unit ket, with states equal up to a scalar as one.

    Its results are `hit` (ends in `goal`, up to phase) and `miss`. The configurations that the
    proof's `explore` leaves unexpanded are open. By Cauchy and Schwarz, two kets other than 0
    are parallel exactly when |⟨u|v⟩|² = ‖u‖²·‖v‖². Failing to merge two loses nothing but time.
    """
    require_pure(program)
    found = [Configuration(program.starts[NOTHING], state)]
    norms, at_node = [state.inner(state)], {found[0].node: [0]}
    edges: dict[Tree, list[Edge]] = {}
    finals: dict[Tree, Tree] = {}
    left: dict[Tree, Tree] = {}
    budget = facts.witnesses.option("explore")
    for index, (node, ket) in enumerate(found):  # `found` grows as it is read
        limits.within(len(found), limits.BRANCHES, "the number of configurations")
        if node in program.finals:
            same = goal.shape == ket.shape and facts.vanishes(
                goal.inner(ket).norm2() - norms[index]
            )
            finals[str(index)] = "hit" if same else "miss"
        elif len(edges) >= budget:
            edges[str(index)], left[str(index)] = [], UNKNOWN
        else:
            edges[str(index)] = []
            for step in transitions(program, found[index]):
                norm = step.state.inner(step.state)
                if facts.vanishes(norm):
                    continue
                for known in at_node.setdefault(step.node, []):
                    if is_zero(found[known].state.inner(step.state).norm2() - norms[known] * norm):
                        break
                else:
                    known = len(found)
                    at_node[step.node].append(known)
                    found.append(step)
                    norms.append(norm)
                chance = Operator(dense([[norm * inverse(norms[index])]]), (), (), eye(1))
                edges[str(index)].append(Edge(str(known), (chance,)))
    wires = dict.fromkeys([*edges, *finals], ())
    results = ("hit", "miss")
    return Program(
        name, program.languages, wires, edges, {NOTHING: "0"}, finals, results, open=left
    )
