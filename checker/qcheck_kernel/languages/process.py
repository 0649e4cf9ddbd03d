"""Jorrand and Perdrix's quantum calculus: Definition 2.1, apart from completeness.

(process (initial q ...) (final f ...) (q (target M ...) ...) ...)
"""

from qcheck_kernel.display import render
from qcheck_kernel.errors import IllFormed, Invalid
from qcheck_kernel.programs.graph import NOTHING, Edge, Layout, Operator, Program
from qcheck_kernel.trees import Tree, write
from qcheck_kernel.values import Values

Definition = tuple[str, list[tuple[str, tuple[Tree, ...]]]]  # a process and its actions


def _read(tree: Tree) -> tuple[list[Tree], list[Tree], list[Definition]]:
    def action(part: Tree) -> tuple[str, tuple[Tree, ...]]:
        match part:
            case (str(target), first, *rest):
                return target, (first, *rest)
        raise Invalid("expected an action (target operator ...)", part)

    def definition(part: Tree) -> Definition:
        match part:
            case (str(process), first, *rest):
                return process, [action(each) for each in (first, *rest)]
        raise Invalid("expected a definition (process action ...)", part)

    match tree:
        case ("process", ("initial", *initial), ("final", *final), *definitions):
            if initial and all(isinstance(name, str) for name in initial + final):
                return initial, final, [definition(part) for part in definitions]
    raise Invalid("expected (process (initial ...) (final ...) definition ...)", tree)


def _check_names(initial: list[Tree], final: list[Tree], definitions: list[Definition]) -> None:
    declared = [*final, *(process for process, _ in definitions)]
    for names in (initial, declared):
        seen: set[Tree] = set()
        for name in names:
            if name == "_" or not write(name).rstrip("'").isidentifier():
                raise Invalid(f"`{name}` cannot name a process", name, "use letters and digits")
            if name in seen:
                hint = "a process is final or has one definition; join alternatives with `+`"
                raise IllFormed(f"process `{name}` is declared twice", name, hint)
            seen.add(name)
    for name in [*initial, *(target for _, actions in definitions for target, _ in actions)]:
        if name not in seen:
            hint = "define it, or list it under `final`"
            raise IllFormed(f"unknown process `{name}`", name, hint, map(write, declared))


def lower(name: Tree, tree: Tree, values: Values) -> Program:
    initial, final, definitions = _read(tree)
    branches = [
        (process, target, operator, values.matrix(operator))
        for process, actions in definitions
        for target, operators in actions
        for operator in operators
    ]
    _check_names(initial, final, definitions)
    wires: dict[Tree, Layout] = {}
    edges: dict[Tree, list[Edge]] = {}
    for process, target, operator, matrix in branches:
        for end, d, verb in ((process, matrix.width, "takes"), (target, matrix.height, "gives")):
            known = wires.setdefault(end, (("w", d),))[0][1]
            if known != d:
                detail = f"this operator {verb} dimension {d}, but process `{end}` has {known}"
                raise IllFormed(detail, operator, "an earlier operator fixed that dimension")
        step = Operator(matrix, ("w",), wires[target])
        edges.setdefault(process, []).append(Edge(target, (step,)))
    for start in initial:
        wires.setdefault(start, ())  # final too, and nothing gives it a dimension
    starts = {process if len(initial) > 1 else NOTHING: process for process in initial}
    results = {process: process if len(final) > 1 else NOTHING for process in final}
    finals = {process: result for process, result in results.items() if process in wires}
    declared = tuple(results.values()) or (NOTHING,)
    sole = final[0] if len(final) == 1 else "_"
    return Program(name, frozenset(["process"]), wires, edges, starts, finals, declared, sole)


def describe(tree: Tree) -> list[str]:
    initial, final, definitions = _read(tree)
    lines = [f"initial {', '.join(map(write, initial))}; final {', '.join(map(write, final))}"]
    for process, actions in definitions:
        sums = (f"[{', '.join(map(render, operators))}].{target}" for target, operators in actions)
        lines.append(f"{process} = {' + '.join(sums)}")
    return lines
