"""Van Tonder's history track, and the claim `reversible`.

Each step but a measurement leaves an entry: where the redex was, and the redex with a placeholder
for each part that the result still holds. From the entry and the result, `undo` rebuilds the redex.
"""

from collections.abc import Iterator
from functools import partial

from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.languages import vantonder
from qcheck_kernel.languages.vantonder import BITS, Term, binding, leaves, matched, refilled
from qcheck_kernel.programs.graph import Operator
from qcheck_kernel.quantities import Quantities
from qcheck_kernel.rules.goals import Goals, Matrices, truth
from qcheck_kernel.terms.configurations import fresh_qubits
from qcheck_kernel.terms.syntax import Path, at, is_qubit, qubits, replaced, substitute
from qcheck_kernel.trees import Tree

HOLE: Tree = ("_",)


def _outline(term: Tree, names: set[Tree]) -> Tree:
    """t̄: the term with a placeholder for each subterm in which none of the names is free."""
    if isinstance(term, str):
        return term if term in names else HOLE
    if term[0] == "bind":
        body = _outline(term[2], names - set(term[1]))
        return HOLE if body == HOLE else ("bind", term[1], body)
    parts = [_outline(part, names) for part in term[1:]]
    return HOLE if all(part == HOLE for part in parts) else (term[0], *parts)


def _restored(outline: Tree, result: Tree, found: dict[Tree, Tree]) -> Tree:
    """The body before substitution. What stands at each of its variables goes into `found`."""
    if outline == HOLE:
        return result
    if isinstance(outline, str):
        found[outline] = result
        return outline
    if outline[0] == "bind":
        return ("bind", outline[1], _restored(outline[2], result[2], found))
    return (outline[0], *map(partial(_restored, found=found), outline[1:], result[1:]))


def record(redex: Tree) -> Tree:
    """An argument that the body never uses is lost from the term, so the entry keeps it."""
    if (parts := binding(redex)) is not None:
        pattern, (_, names, body), value = parts[0], tuple(parts[1]), parts[2]
        given = zip(names, matched(pattern, value) or (), strict=True)
        used = [name for name in names if _outline(body, {name}) != HOLE]
        lost = tuple(
            HOLE if x in used and x not in names[k + 1 :] else v for k, (x, v) in enumerate(given)
        )
        return (redex[0], pattern, names, _outline(body, set(names)), lost)
    if redex[0] == "app":
        blanked = (HOLE if is_qubit(leaf) else leaf for leaf in leaves(redex[2]))
        return ("applied", redex[1], refilled(redex[2], blanked))
    return ("prepared", redex)


def undo(entry: Tree, result: Tree) -> Tree:
    match entry:
        case ("prepared", redex):
            return redex
        case ("applied", gate, argument):
            pairs = zip(leaves(argument), leaves(result), strict=True)
            return (
                "app",
                gate,
                refilled(argument, (now if was == HOLE else was for was, now in pairs)),
            )
    head, pattern, names, outline, lost = tuple(entry)
    found: dict[Tree, Tree] = {}
    bound = ("bind", names, _restored(outline, result, found))
    given = (
        found[name] if value == HOLE else value for name, value in zip(names, lost, strict=True)
    )
    banged = (
        ("!", v) if kind == ("!",) else v for kind, v in zip(leaves(pattern), given, strict=True)
    )
    value = refilled(pattern, banged)
    return (
        ("app", ("lam", pattern, bound), value) if head == "app" else ("let", value, pattern, bound)
    )


def _is_definite(redex: Tree) -> bool:
    """Whether the entry is the same in every branch of a superposition, where each qubit is a bit.

    An entry copies a qubit or leaves it out, so the two branches that differ in all of them tell.
    """
    branches = (dict.fromkeys(qubits(redex), f"#{bit}") for bit in BITS)
    return len({record(substitute(redex, branch)) for branch in branches}) == 1


def _run(term: Term, start: Tree) -> Iterator[tuple[Tree, Path, Tree, tuple[Operator, ...]]]:
    """The steps from a configuration to the next, or to the measurement that ends the track."""
    current, fresh = start, fresh_qubits(len(qubits(start)))
    while (path := term.focus(current)) is not None:
        redex = at(current, path)
        reductions = term.contract(redex, fresh)
        if len(reductions) != 1 or (current is not start and term.recurs(redex)):
            return
        current = replaced(current, path, reductions[0].term)
        yield redex, path, current, reductions[0].operators


def reversible(name: Tree, scope: Quantities) -> Goals:
    """From each configuration, run forwards and then replay the track backwards.

    The term must come back, each entry must be definite, and each operator must be undone by its
    adjoint. The configurations' runs are all the steps that there are.
    """
    term = Term(name, scope)
    graph, _ = vantonder.explored(term, scope)
    for node, start in graph.terms.items():
        steps = list(_run(term, start))
        track = [(path, record(redex)) for redex, path, _, _ in steps]
        back = steps[-1][2] if steps else start
        for path, entry in reversed(track):
            back = replaced(back, path, undo(entry, at(back, path)))
        yield ("undone", node), partial(truth, back == start)
        yield ("definite", node), partial(truth, all(_is_definite(step[0]) for step in steps))
        for k, (m, *_) in enumerate(operator for step in steps for operator in step[3]):
            yield ("inverse", node, str(k)), partial(Matrices, "==", m.dagger() @ m, eye(m.width))
    if any(node not in graph.edges and graph.redex(node) is not None for node in graph.terms):
        raise Limit("the term keeps reaching new configurations")
