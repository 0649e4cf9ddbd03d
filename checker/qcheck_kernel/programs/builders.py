"""Programs made from matrices and from other programs. Each result is again a graph."""

from dataclasses import replace

from qcheck_kernel import limits
from qcheck_kernel.display import classical
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.exact.maps import from_choi
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.programs.graph import (
    NOTHING,
    UNKNOWN,
    Edge,
    Layout,
    Operator,
    Program,
    dimension,
)
from qcheck_kernel.trees import Tree, subtrees

FORGET_HINT = "forget(P) sums over results, and branch(P, outcome=...) keeps one"


def one_step(
    name: Tree, height: int, width: int, pairs: list[tuple[Matrix, Matrix | None]]
) -> Program:
    wires: dict[Tree, Layout] = {"in": (("w", width),), "out": (("w", height),)}
    edges = [Edge("out", (Operator(a, ("w",), wires["out"], b),)) for a, b in pairs]
    kind, results = frozenset(["matrix"]), (NOTHING,)
    return Program(name, kind, wires, {"in": edges}, {NOTHING: "in"}, {"out": NOTHING}, results)


def channel(name: Tree, operators: list[Matrix]) -> Program:
    if len({operator.shape for operator in operators}) != 1:
        raise Invalid("a channel needs one or more Kraus operators, all of one shape", name)
    return one_step(name, *operators[0].shape, [(operator, None) for operator in operators])


def choi(name: Tree, matrix: Matrix, inputs: int) -> Program:
    if matrix.height != matrix.width or matrix.height % inputs:
        hint = "a Choi matrix is square, and its size is the input's dimension times the output's"
        raise Invalid(f"this is no Choi matrix for an input of dimension {inputs}", name, hint)
    pairs = [(term.left, term.right) for term in from_choi(matrix, inputs).terms]
    return one_step(name, matrix.height // inputs, inputs, list(pairs))


def require_data(program: Program) -> dict[Tree, Tree]:
    """The finals reached. Qubits that a returned function holds are no output: it may yet act."""
    reached = program.reached()
    if any(part[:1] == ("function",) for result in reached.values() for part in subtrees(result)):
        raise Invalid("a term that returns a function has no map or state", program.name)
    return reached


def forget(name: Tree, program: Program) -> Program:
    """All results become one, so their dimensions must agree."""
    finals = dict.fromkeys(program.finals, NOTHING)
    if len({program.dimension(node) for node in require_data(program)}) > 1:
        hint = 'choose results of one dimension with outcome="..."'
        raise Invalid("the results to be summed differ in dimension", name, hint)
    left = dict.fromkeys(program.open, NOTHING)
    return replace(
        program,
        name=name,
        finals=finals,
        results=(NOTHING,),
        sole_final="_",
        open=left,
        registers={},
    )


def without_sole_result(program: Program) -> Program:
    """The program with no result, if just one was possible; otherwise as it is."""
    if program.open and (len(program.results) > 1 or UNKNOWN in subtrees(program.results)):
        return program
    if program.results != (NOTHING,) and len(set(program.reached().values())) <= 1:
        return forget(("forget", program.name), program)
    return program


def approx(name: Tree, program: Program, bound: int) -> Program:
    """The graph unrolled: each node that is not final also counts the transitions so far."""

    def at(node: Tree, count: int) -> Tree:
        return node if node in program.finals or not count else (str(count), node)

    wires = {node: program.wires[node] for node in program.finals}
    if any(map(program.is_loop, program.components(program.starts.values()))):
        limits.within(bound, limits.NODES, "the number of transitions of an approximant")
    edges: dict[Tree, list[Edge]] = {}
    pending = [(node, 0) for node in program.starts.values()]
    while pending:
        node, count = pending.pop()
        if at(node, count) not in wires:
            limits.within(len(wires), limits.NODES, "the number of nodes of an approximant")
            kept = [edge for edge in program.edges[node] if count + edge.cost <= bound]
            wires[at(node, count)] = program.wires[node]
            edges[at(node, count)] = [e._replace(target=at(e.target, count + e.cost)) for e in kept]
            pending += [(edge.target, count + edge.cost) for edge in kept]
    starts = {value: at(node, 0) for value, node in program.starts.items()}
    return replace(program, name=name, wires=wires, edges=edges, starts=starts, signals=None)


def _tagged(tag: str, layout: Layout) -> Layout:
    return tuple(((tag, wire), d) for wire, d in layout)


class _Union:
    """A graph put together from copies of programs, whose wires are kept apart by a tag."""

    def __init__(self) -> None:
        self.wires: dict[Tree, Layout] = {}
        self.edges: dict[Tree, list[Edge]] = {}
        self.open: dict[Tree, Tree] = {}
        self.partial: frozenset[Tree] = frozenset()

    def add(
        self, program: Program, prefix: tuple[str, Tree], before: Layout = (), after: Layout = ()
    ) -> None:
        """Copy a program in, with idle wires before and after its own."""
        tag = prefix[0]
        self.partial |= {(*prefix, node) for node in program.partial}
        self.open |= {(*prefix, node): UNKNOWN for node in program.open}
        for node, layout in program.wires.items():
            self.wires[*prefix, node] = before + _tagged(tag, layout) + after
        for node, edges in program.edges.items():
            self.edges[*prefix, node] = []
            for target, operators, cost in edges:
                renamed = (
                    Operator(a, tuple((tag, wire) for wire in inputs), _tagged(tag, outputs), b)
                    for a, inputs, outputs, b in operators
                )
                self.edges[*prefix, node].append(Edge((*prefix, target), tuple(renamed), cost))

    def program(
        self,
        name: Tree,
        languages: frozenset[str],
        starts: dict[Tree, Tree],
        finals: dict[Tree, Tree],
        results: tuple[Tree, ...],
    ) -> Program:
        return Program(
            name,
            languages,
            self.wires,
            self.edges,
            starts,
            finals,
            results,
            open=self.open,
            partial=self.partial,
        )


def then(name: Tree, first: Program, second: Program) -> Program:
    """Each final of the first program leads, at no cost, to the start that its result names."""
    if NOTHING in second.starts:
        first = without_sole_result(first)
    union = _Union()
    union.add(first, ("1", NOTHING))
    union.add(second, ("2", NOTHING))
    for node, result in first.reached().items():
        if result not in second.starts:
            if first.open or second.open:
                raise Limit("too little is known of a term's results, or inputs, to match them")
            said = "no result" if result == NOTHING else f"the result `{classical(result)}`"
            detail = f"the first program ends with {said}, which is no start of the second"
            raise Invalid(detail, name, FORGET_HINT)
        source, target = ("1", NOTHING, node), ("2", NOTHING, second.starts[result])
        given, taken = dimension(union.wires[source]), dimension(union.wires[target])
        if given != taken:
            raise Invalid(
                f"the first program gives dimension {given}, the second takes {taken}", name
            )
        link = Operator(eye(given), tuple(w for w, _ in union.wires[source]), union.wires[target])
        union.edges[source] = [Edge(target, (link,), 0)]
    starts: dict[Tree, Tree] = {value: ("1", NOTHING, node) for value, node in first.starts.items()}
    finals: dict[Tree, Tree] = {("2", NOTHING, node): r for node, r in second.finals.items()}
    languages = first.languages | second.languages
    joined = union.program(name, languages, starts, finals, second.results)
    return replace(joined, registers=second.registers)


def _pair(a: Tree, b: Tree) -> Tree:
    if a[:1] == b[:1] == ("bits",):  # as if the two circuits were written as one
        return (*a, *b[1:])
    return b if a == NOTHING else a if b == NOTHING else ("pair", a, b)


def beside(name: Tree, left: Program, right: Program) -> Program:
    """The left program runs while the right one's input waits; then the right one runs."""
    union = _Union()
    starts: dict[Tree, Tree] = {}
    finals: dict[Tree, Tree] = {}
    if not left.finals:  # never reached, but its steps are still steps of the whole
        union.add(right, ("2", NOTHING))
    for final, result in left.finals.items():
        union.add(right, ("2", final), before=_tagged("1", left.wires[final]))
        finals |= {("2", final, node): _pair(result, r) for node, r in right.finals.items()}
    for value, entry in right.starts.items():
        union.add(left, ("1", entry), after=_tagged("2", right.wires[entry]))
        union.edges |= {("1", entry, f): [Edge(("2", f, entry), (), 0)] for f in left.finals}
        starts |= {_pair(v, value): ("1", entry, node) for v, node in left.starts.items()}
    results = tuple(_pair(a, b) for a in left.results for b in right.results)
    languages = left.languages | right.languages
    return union.program(name, languages, starts, finals, results)
