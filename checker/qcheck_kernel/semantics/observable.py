"""The observable semantics (Definition 3.7): a map on density matrices for each result.

Every function here takes a program with a single start, as `Program.entered` gives.
"""

from functools import lru_cache

from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.exact.maps import Map, from_choi, kraus
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.programs.graph import NOTHING, Edge, Layout, Program, dimension, transport
from qcheck_kernel.rules import positive
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.loops import Loop, least_solution
from qcheck_kernel.trees import Tree, write


class NoDenotation(Rejected):
    """Nothing shows that the step at `node` is a superoperator, as a loop or `steps` needs."""

    def __init__(self, program: Program, node: Tree, cause: Rejected) -> None:
        super().__init__("not-superoperator", f"at {write(node)}: {cause}")
        self.program, self.node, self.cause = program, node, cause


def step_effect(program: Program, node: Tree) -> Matrix:
    """Σ M†M over the operators of the node's definition."""
    edges = tuple((edge, program.wires[edge.target]) for edge in program.edges[node])
    return _step_effect(program.wires[node], edges)


@lru_cache(maxsize=16)
def _step_effect(layout: Layout, edges: tuple[tuple[Edge, Layout], ...]) -> Matrix:
    """Several rules ask for each. Matrices never change, and are compared by identity here."""
    identity = eye(dimension(layout))
    effect = Matrix(*identity.shape, {})
    for edge, target in edges:
        left = transport(identity, layout, edge.operators, target)
        right = left if edge.pure else transport(identity, layout, edge.operators, target, True)
        effect += right.dagger() @ left
    return effect


def require_completely_positive(value: Map, address: Tree, facts: Facts) -> None:
    """Kraus operators with positive weights are so by their form; otherwise by Choi's theorem."""
    value = value.merged()
    if not all(term.pure and (term.weight.rational() or 0) > 0 for term in value.terms):
        positive.require(value.choi(), False, address, facts)


def require_superoperators(program: Program, nodes: list[Tree], facts: Facts) -> None:
    """Circuits and patterns have only unitaries, new qubits and outcomes of measurements."""
    if program.languages <= {"qasm", "pattern"}:
        return
    for node in (node for node in nodes if node in program.edges):
        try:
            for target, step in program.step(node).items():
                require_completely_positive(step, (program.name, "step", node, target), facts)
            slack = eye(program.dimension(node)) - step_effect(program, node)
            positive.require(slack, False, (program.name, "step", node), facts)
        except Rejected as cause:
            raise NoDenotation(program, node, cause) from None


def require_denotation(program: Program, facts: Facts) -> bool:
    """Check the loops that a start can reach, and say whether there are any."""
    parts = program.components(program.starts.values())
    looping = [node for part in parts if program.is_loop(part) for node in part]
    require_superoperators(program, looping, facts)
    return bool(looping)


def forward(program: Program, start: Tree, state: Map) -> dict[Tree, Map]:
    """Without loops: push a map along the edges, merging where they meet. By final node."""
    arrived = {start: state}
    for (node,) in program.components([start]):
        arrived[node] = arrived[node].compact()
        if node not in program.finals:
            here = arrived.pop(node)
            for edge in program.edges[node]:
                _add(arrived, edge.target, program.follow(node, edge, here))
    return arrived


def _add(table: dict[Tree, Map], key: Tree, value: Map) -> None:
    table[key] = table[key] + value if key in table else value


def _backward(
    program: Program, question: Tree, inputs: int, given: dict[Tree, Map], facts: Facts
) -> dict[Tree, Map]:
    """The least X with X[q] = given[q] + Σ step(q → r)* ∘ X[r]: Ψ's fixed point, on observables."""
    if question in program.memo:
        return program.memo[question]
    require_denotation(program, facts)
    facts.witnesses.before_solving(program)
    solved: dict[Tree, Map] = {}
    for part in reversed(program.components(program.starts.values())):
        exits = {node: given.get(node, Map(inputs, program.dimension(node))) for node in part}
        inside: dict[Tree, dict[Tree, Map]] = {node: {} for node in part}
        for node in (node for node in part if node in program.edges):
            for target, step in program.step(node).items():
                if target in inside:
                    inside[node][target] = step.merged().adjoint()
                else:
                    exits[node] += step.adjoint() @ solved[target]
        exits = {node: value.compact() for node, value in exits.items()}
        if program.is_loop(part) and any(value.terms for value in exits.values()):
            exits = least_solution(Loop((program.name, question), inside, exits), facts)
        solved |= exits
    program.memo[question] = solved
    return solved


def denotation(program: Program, facts: Facts, state: Matrix | None = None) -> dict[Tree, Map]:
    """The map to each result that has a path; after preparing `state`, a ket or ρ, if given."""
    start = program.starts[NOTHING]
    if state is None and "maps" in program.memo:
        return program.memo["maps"]
    first = kraus(eye(program.dimension(start))) if state is None else preparation(state)
    maps: dict[Tree, Map] = {}
    if require_denotation(program, facts):
        reached = program.reached()
        for result, d in {r: program.dimension(node) for node, r in reached.items()}.items():
            given = {node: kraus(eye(d)) for node in reached if reached[node] == result}
            solved = _backward(program, ("map", result), d, given, facts)
            maps[result] = solved[start].adjoint() @ first
    else:
        for node, value in forward(program, start, first).items():
            _add(maps, program.finals[node], value)
    if state is None:
        program.memo["maps"] = maps
    return maps


def preparation(state: Matrix) -> Map:
    return kraus(state) if state.width == 1 else from_choi(state, 1)


def _ending(program: Program, facts: Facts) -> dict[Tree, Map]:
    """For each node, the observable whose mean is the probability of ending from there."""
    given = {node: from_choi(eye(program.dimension(node)), 1) for node in program.reached()}
    return _backward(program, "ends", 1, given, facts)


def effect(program: Program, facts: Facts) -> Matrix:
    """E such that the program ends on ρ with probability tr(E·ρ)."""
    start = program.starts[NOTHING]
    if require_denotation(program, facts):
        return _ending(program, facts)[start](eye(1))
    d = program.dimension(start)
    return sum((value.effect() for value in denotation(program, facts).values()), Matrix(d, d, {}))


def gap(program: Program, facts: Facts) -> Matrix:
    """The effect of reaching an open node: a bound on the weight of all that is not known."""
    d = program.dimension(program.starts[NOTHING])
    return effect(program.unexplored(), facts) if program.open else Matrix(d, d, {})


def require_known(program: Program, facts: Facts) -> None:
    """For what has no bounds to offer: no open node may be reached."""
    gaps = (gap(program.entered(start), facts) for start in program.starts if program.open)
    if not all(facts.holds("==", x) for effect in gaps for _, _, x in effect.entries()):
        raise Limit("the term has too many configurations, and this needs its exact denotation")


def cost(program: Program, facts: Facts) -> Matrix:
    """N such that tr(N·ρ) = Σ probability·cost over the runs on ρ that end.

    An edge's cost counts once for the probability of taking it and then ending. All steps are
    superoperators, so what the loop rule sums is positive, and its partial sums increase.
    """
    nodes = program.reachable()
    if program.partial and not all(e.pure for node in nodes for e in program.edges.get(node, ())):
        raise Limit("a summary of a call does not count the steps inside it")
    require_superoperators(program, nodes, facts)
    ends = _ending(program, facts)
    given: dict[Tree, Map] = {}
    for node in (node for node in nodes if node in program.edges):
        for target, step in program.step(node, least_cost=1).items():
            _add(given, node, step.adjoint() @ ends[target])
    return _backward(program, "cost", 1, given, facts)[program.starts[NOTHING]](eye(1))
