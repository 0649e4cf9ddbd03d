"""Adequacy (Theorem 3.5) and exact abstraction (Theorem 3.9), for one program.

With a `depth`, the semantics of the runs within that many transitions are computed in full, each
by its own module, and compared. Without one, they are compared on each single step, for every
input. That is enough: all three are sums over runs, so by induction they agree at every depth,
and α and the limits preserve this.
"""

from collections.abc import Iterator
from functools import partial

from qcheck_kernel.errors import Invalid, Rejected
from qcheck_kernel.exact.functions import IMAGINARY, variable
from qcheck_kernel.exact.maps import Map, kraus
from qcheck_kernel.exact.matrix import dense, eye
from qcheck_kernel.programs import builders
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.rules.goals import Goals, Maps, Matrices
from qcheck_kernel.semantics import observable, operational, pure
from qcheck_kernel.trees import Tree


class Valuations(Maps):
    """Both sides give each pure state the same probability. Unequal maps refute that."""

    def prove(self, address: Tree, facts: Facts) -> None:
        if (self.right - self.left).merged().terms:
            raise Rejected("valuations", "the weighted operators do not cancel one by one")


def _subject(subject: Tree, scope: Quantities, depth: int | None) -> Program:
    program = scope.program(subject) if depth is None else scope.process(subject, "pattern")
    observable.require_known(program, scope.facts)
    operational.require_pure(program)
    if depth is not None:
        return builders.approx(("approx", subject, str(depth)), program, depth)
    observable.require_denotation(program, scope.facts)
    return program


def _pure_sides(program: Program, depth: int | None) -> Iterator[tuple[Tree, pure.Valuation]]:
    """The pure semantics of each step, or with a depth, of the whole from each start."""
    if depth is None:
        for node in program.edges:
            stay = {target: pure.unit(program, target) for target in program.targets(node)}
            yield node, pure.chi(program, node, stay)
    else:
        yield from ((node, pure.denotation(program, node)) for node in program.starts.values())


def adequate(subject: Tree, scope: Quantities, depth: int | None = None) -> Goals:
    """Transitions are linear, so running the basis states side by side covers every input."""
    if scope.program(subject).languages & {"lambda", "mcdata"}:
        raise Invalid("only a term itself has a game semantics", subject, "name the term")
    program = _subject(subject, scope, depth)
    for node, valuation in _pure_sides(program, depth):
        first = operational.Configuration(node, eye(program.dimension(node)))
        runs = (operational.transitions if depth is None else operational.endings)(program, first)
        for end in dict.fromkeys([*valuation, *(run.node for run in runs)]):
            zero = Map(program.dimension(node), program.dimension(end))
            paths = sum((kraus(run.state) for run in runs if run.node == end), zero)
            yield ("runs", node, end), partial(Valuations, "==", paths, valuation.get(end, zero))


def exact_abstraction(subject: Tree, scope: Quantities, depth: int | None = None) -> Goals:
    """α ∘ pure = observable ∘ α on a ket of variables, and so on every valuation by linearity."""
    program = _subject(subject, scope, depth)
    for node, valuation in _pure_sides(program, depth):
        d = program.dimension(node)
        ket = dense([[variable(f"(x {k})") + IMAGINARY * variable(f"(y {k})")] for k in range(d)])
        if depth is None:
            maps = program.step(node)
        else:
            maps = observable.forward(program, node, kraus(eye(d)))
        for end in dict.fromkeys([*valuation, *maps]):
            zero = Map(d, program.dimension(end))
            abstracted = pure.alpha(valuation.get(end, zero), ket)
            observed = maps.get(end, zero)(ket @ ket.dagger())
            yield ("abstraction", node, end), partial(Matrices, "==", abstracted, observed)
