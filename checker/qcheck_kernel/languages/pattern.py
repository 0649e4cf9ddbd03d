"""The measurement calculus of Danos, Kashefi and Panangaden: syntax and formation rules.

(pattern (inputs v ...) (outputs v ...) command ...), the commands in the order that they run:

(N v)   (E u v)   (M v plane angle (s ...) (t ...))   (C v gate ...)
(X v (signal ...))   (Z v (signal ...))   (S v (signal ...))

`(outputs ascending)` stands for the unmeasured nodes in ascending order.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, reduce

from qcheck_kernel.display import render
from qcheck_kernel.errors import IllFormed, Invalid
from qcheck_kernel.exact.gates import GATES
from qcheck_kernel.exact.matrix import Matrix
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.programs.graph import Program
from qcheck_kernel.programs.one_way import PLANES, Command, Pattern, Word
from qcheck_kernel.trees import Tree, natural, write
from qcheck_kernel.values import Values

CLIFFORDS = {name: GATES[name] for name in "IXYZHS"} | {"Sdg": GATES["S"].dagger()}
CONDITIONS = {
    "D0": "no command depends on a signal that is not yet measured",
    "D1": "no command acts on a node that is already measured",
    "D2": "a node is prepared at most once, before any other use, and an input never",
    "D3": "the outputs are exactly the nodes that are not measured, each listed once",
    "D4": "an edge joins two different nodes",
}


def _domain(signals: Tree) -> frozenset[int]:
    if isinstance(signals, str) or len(set(map(natural, signals))) != len(signals):
        raise Invalid("a domain lists each signal once", signals)
    return frozenset(map(natural, signals))


def _basis(plane: str, angle: Scalar) -> tuple[Matrix, Word]:
    words: dict[str, Word] = {"XY": (("p", -angle), ("h",)), "YZ": (("rx", angle),)}
    return PLANES[plane](angle), words.get(plane, (("ry", -angle),))


def _command(tree: Tree, basis: Callable[[str, Tree], tuple[Matrix, Word]]) -> Command:
    match tree:
        case ("N", node):
            return Command("N", (natural(node),))
        case ("E", node, other):
            return Command("E", (natural(node), natural(other)))
        case ("M", node, str(plane), angle, s, t) if plane in PLANES:
            return Command("M", (natural(node),), _domain(s), _domain(t), *basis(plane, angle))
        case ("X" | "Z" | "S" as kind, node, signals):
            return Command(kind, (natural(node),), _domain(signals))
        case ("C", node, *word) if word and all(gate in CLIFFORDS for gate in word):
            product = reduce(Matrix.__matmul__, (CLIFFORDS[write(gate)] for gate in word))
            gates = tuple(("id" if gate == "I" else write(gate).lower(),) for gate in word[::-1])
            return Command("C", (natural(node),), matrix=product, word=gates)
    raise Invalid("expected a command of the measurement calculus", tree)


def _breaks(condition: str, fault: str, tree: Tree) -> IllFormed:
    return IllFormed(f"{fault}, which breaks {condition}", tree, CONDITIONS[condition])


def _unmeasured(inputs: list[int], commands: list[tuple[Tree, Command]]) -> set[int]:
    """Check each command in turn, and return the nodes that are live at the end."""
    live, measured = set(inputs), set[int]()
    for tree, command in commands:
        acted = set() if command.kind == "S" else set(command.nodes)
        read = command.s | command.t | (set(command.nodes) - acted)
        if early := read - measured:
            raise _breaks(
                "D0", f"{show(tree)} uses the signal of node {min(early)} too early", tree
            )
        if late := acted & measured:
            raise _breaks("D1", f"{show(tree)} acts on the measured node {min(late)}", tree)
        if command.kind == "N" and acted <= live:
            raise _breaks("D2", f"{show(tree)} prepares a live node", tree)
        if command.kind == "E" and len(acted) == 1:
            raise _breaks("D4", f"{show(tree)} joins a node to itself", tree)
        live |= acted
        if command.kind == "M":
            live -= acted
            measured |= acted
    return live


def _parts(tree: Tree) -> tuple[list[Tree], list[Tree], list[Tree]]:
    match tree:
        case ("pattern", ("inputs", *inputs), ("outputs", *outputs), *commands):
            return inputs, outputs, commands
    raise Invalid("expected (pattern (inputs ...) (outputs ...) command ...)", tree)


def read(tree: Tree, values: Values) -> Pattern:
    given, listed, trees = _parts(tree)
    basis = cache(lambda plane, angle: _basis(plane, values.angle(angle)))
    commands = [_command(command, basis) for command in trees]
    inputs = [natural(node) for node in given]
    if len(set(inputs)) != len(inputs):
        raise _breaks("D2", "an input is listed twice", tree[1])
    live = _unmeasured(inputs, list(zip(trees, commands, strict=True)))
    outputs = sorted(live) if listed == ["ascending"] else [natural(node) for node in listed]
    if sorted(outputs) != sorted(live):
        raise _breaks(
            "D3", f"the outputs are {outputs}, but {sorted(live)} are unmeasured", tree[2]
        )
    return Pattern(inputs, outputs, commands)


def check(name: Tree, tree: Tree, values: Values) -> None:
    read(tree, values)


def lower(name: Tree, tree: Tree, values: Values) -> Program:
    return replace(read(tree, values).graph(), name=name)


def show(command: Tree) -> str:
    """In graphix's notation."""

    def domain(signals: Tree) -> str:
        return "{" + ",".join(map(write, signals)) + "}" if signals else ""

    match command:
        case ("M", node, plane, angle, s, t):
            text = f"M({node},{'' if plane == 'XY' else f'{plane},'}{render(angle)})"
            return f"{domain(t)}[{text}]{domain(s)}" if s or t else text
        case ("X" | "Z" | "S" as kind, node, signals):
            return f"{kind}({node},{domain(signals) or '{}'})"
        case ("C", node, *word):
            return f"C({node},{' '.join(map(write, word))})"
    return f"{command[0]}({','.join(map(write, command[1:]))})"


def describe(tree: Tree) -> list[str]:
    inputs, outputs, commands = _parts(tree)
    ends = [", ".join(map(write, nodes)) or "none" for nodes in (inputs, outputs)]
    lines = [" ".join(map(show, commands[k : k + 8])) for k in range(0, len(commands), 8)]
    return [f"inputs {ends[0]}; outputs {ends[1]}; run from left to right", *lines]
