"""The first levels of a program's reduction tree, with exact probabilities and states."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from qcheck.derive.formulas import ket_text, text
from qcheck.tactics.quotients import divide
from qcheck.tactics.search import Search
from qcheck_kernel import limits
from qcheck_kernel.display import render
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.functions import sqrt
from qcheck_kernel.exact.matrix import Matrix, ket
from qcheck_kernel.exact.scalar import ONE
from qcheck_kernel.languages import quantum_lambda, vantonder
from qcheck_kernel.programs.graph import NOTHING, Edge, Program, matches
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.semantics import operational
from qcheck_kernel.terms import syntax
from qcheck_kernel.terms.configurations import after, fresh_qubits, layout
from qcheck_kernel.trees import Tree, write

LINES = 2000
Term = quantum_lambda.Term | vantonder.Term


class Configuration(NamedTuple):
    """The state is not renormalised, so its squared norm is the path's probability."""

    control: Tree  # a process, or a term
    wires: list[Tree]
    state: Matrix


class Machine(NamedTuple):
    first: Configuration
    successors: Callable[[Configuration], list[Configuration] | None]  # None at a proper end
    describe: Callable[[Tree], str]


def trace(
    tree: Tree,
    levels: int,
    start: Tree | None,
    state: Tree | None,
    scope: Quantities,
    search: Search,
) -> Iterator[str]:
    """A line for each configuration; a branch is indented, and starts with its probability."""
    source = scope.statement.programs.get(write(tree), ("",))
    if source[0] in ("lambda", "vantonder"):
        machine = _of_term(tree, str(source[0]), start, scope)
    elif source[0] not in ("", "process"):
        hint = "leave out --trace; it is for `process`, `lambda` and `vantonder`"
        raise Invalid(f"a `{source[0]}` program has no reduction tree", tree, hint)
    else:
        machine = _of_process(scope.process(tree), start)
    first = machine.first
    if state is not None:
        given = scope.input(state)
        if given.shape != first.state.shape:
            raise Invalid(f"expected a ket of dimension {first.state.height}", state)
        first = first._replace(state=given)
    pending = [(first, 0, "", "")]
    for count in range(LINES + 1):
        if not pending:
            return
        limits.within(count + 1, LINES, "the number of lines of a trace")
        here, level, indent, chance = pending.pop()
        norm, following = here.state.inner(here.state), machine.successors(here)
        possible = [c for c in following or () if not search.always_zero(c.state.inner(c.state))]
        remark = "  (end)" if following is None else "" if possible else "  (stuck)"
        yield f"{indent}{level}: {chance}{machine.describe(here.control)}{_state(here)}{remark}"
        for successor in reversed(possible) if level < levels else ():
            p = divide(successor.state.inner(successor.state), norm)
            branch = len(possible) > 1 or p != ONE
            pending.append((successor, level + 1, indent + "  " * branch, f"[{text(p)}] " * branch))


def _state(here: Configuration) -> str:
    if here.state.height == 1:
        return ""
    norm, state = here.state.inner(here.state), here.state
    if not norm.variables() and not any(x.variables() for _, _, x in state.entries()):
        state = state.map(partial(divide, y=state[min(state.rows), 0]))
    elif not norm.variables():
        state = state.map(partial(divide, y=sqrt(norm)))
    return f"  with {' '.join(map(write, here.wires)) or 'the state'} = {ket_text(state)}"


def _of_process(program: Program, start: Tree | None) -> Machine:
    operational.require_pure(program)
    node = (program if start is None else program.entered(start)).starts
    first = next(iter(node.values()))

    def successors(here: Configuration) -> list[Configuration] | None:
        steps = operational.transitions(
            program, operational.Configuration(here.control, here.state)
        )
        found = [Configuration(step.node, [], step.state) for step in steps]
        return None if here.control in program.finals else found

    return Machine(Configuration(first, [], ket(0, program.dimension(first))), successors, write)


def _of_term(name: Tree, language: str, start: Tree | None, scope: Quantities) -> Machine:
    term: Term
    if language == "vantonder":
        term = vantonder.Term(name, scope)
        first = term.term
    else:
        term = quantum_lambda.Term(name, scope)
        first = _applied(term, name, start)
    wires = syntax.qubits(first)

    def successors(here: Configuration) -> list[Configuration] | None:
        path = term.focus(here.control)
        if path is None:
            return None
        unused = max((int(write(wire)[1:]) + 1 for wire in here.wires), default=0)
        found = []
        for part, operators in term.contract(syntax.at(here.control, path), fresh_qubits(unused)):
            live = sorted(after(here.wires, operators), key=lambda wire: int(write(wire)[1:]))
            ends = {"from": layout(here.wires), NOTHING: layout(live)}
            step = Program(name, frozenset(), ends, {}, {}, {}, ())
            state = step.carry("from", Edge(NOTHING, operators), here.state)
            found.append(Configuration(syntax.replaced(here.control, path, part), live, state))
        return found

    describe = partial(_term_text, term)
    return Machine(Configuration(first, wires, ket(0, 2 ** len(wires))), successors, describe)


def _applied(term: quantum_lambda.Term, name: Tree, start: Tree | None) -> Tree:
    """A function is applied to the classical input asked for, or to the first that there is."""
    a = term.type[1] if term.type[0] == "!" else term.type
    if a[0] != "-o" or "-o" in write(a[1]):
        return term.term
    for value in quantum_lambda.inputs_of(a[1]):
        shape = quantum_lambda.shape(a[1], value)
        if "..." not in write(shape) and matches(start or "_", shape):
            return ("app", term.term, quantum_lambda.with_qubits(value, fresh_qubits(0)))
    raise Invalid("the term has no such classical input, of lists up to four long", start or name)


def _term_text(term: Term, control: Tree) -> str:
    def own(part: Tree) -> str | None:
        match part, term:
            case ("gate", index), quantum_lambda.Term():
                return _bracket(term.gates[int(write(index))][0])
            case ("gate" | "ket", index, *bits), vantonder.Term():
                given = ", ".join(syntax.render_term(bit, own) for bit in bits)
                return _bracket(term.brackets[int(write(index))][0]) + (given and f"{{{given}}}")
            case ("inl" | "inr" as side, ("skip",)), _:
                return "ff" if side == "inl" else "tt"
            case ("rec", (_, (name, _), _)), _:
                return write(name)
            case ("let", ("rec", _), (_, (name,), body)), _:
                return f"letrec {name} = … in {syntax.render_term(body, own)}"
        special = vantonder.special if isinstance(term, vantonder.Term) else quantum_lambda.special
        return special(part, partial(syntax.render_term, special=own))

    return syntax.render_term(control, own)


def _bracket(value: Tree) -> str:
    return (
        render(value) if isinstance(value, str) and value.isidentifier() else f"[{render(value)}]"
    )
