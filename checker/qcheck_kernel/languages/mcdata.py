"""Delbecque's MCdata: typing (Table 1) and the big-step semantics with stores (Table 2).

(mcdata (inputs i ...) (outputs i ...) plus_signal order Q), with `(outputs ascending)` by default.

Q: x   (state (i ...) ket)   (prep i Q)   (E i j Q)   (meas i signal W Q)   (X i B Q)   (Z i B Q)
B: true   false   (! signal)   (xor B B)          W: (angle value)   (+ W W)   (rot W B B)
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.display import render
from qcheck_kernel.errors import IllFormed, Invalid
from qcheck_kernel.exact.functions import PI
from qcheck_kernel.exact.gates import GATES, KETS, ROTATIONS
from qcheck_kernel.exact.matrix import Matrix, eye
from qcheck_kernel.exact.scalar import ONE, Scalar
from qcheck_kernel.programs.graph import NOTHING, Edge, Layout, Operator, Program, signal_settings
from qcheck_kernel.scope import Scope
from qcheck_kernel.terms.configurations import acting, layout
from qcheck_kernel.trees import Tree, natural, write

Store = frozenset[Tree]  # the signals that are true
Reduction = tuple[Store, tuple[Operator, ...]]
ORDERS = ("qubits-first", "conditions-first")


class Command(NamedTuple):
    """`classical` is a correction's condition, or a measurement's angle."""

    kind: str
    labels: list[Tree]
    classical: Tree = ()
    signal: Tree = ()


def _labels(trees: list[Tree]) -> list[Tree]:
    labels: list[Tree] = [str(natural(tree)) for tree in trees]
    for k, label in enumerate(labels):
        if label in labels[:k]:
            raise IllFormed(f"the label {label} is given twice", trees[k], "labels are distinct")
    return labels


@dataclass(frozen=True)
class Term:
    """A well-typed term: a state or the input, under commands listed from the innermost out."""

    inputs: list[Tree]
    held: list[Tree]  # the labels of the innermost term
    state: Matrix  # which takes the inputs to those
    commands: list[Command]
    outputs: list[Tree]
    angles: dict[Tree, Scalar]
    plus_signal: int
    qubits_first: bool
    wanted: tuple[tuple[Tree, bool], ...] = ()

    def boolean(self, b: Tree, store: Store) -> bool:
        if isinstance(b, str):
            return b == "true"
        if b[0] == "!":
            return b[1] in store
        return self.boolean(b[1], store) != self.boolean(b[2], store)

    def angle(self, w: Tree, store: Store) -> Scalar:
        if w[0] == "angle":
            return self.angles[w]
        if w[0] == "+":
            return self.angle(w[1], store) + self.angle(w[2], store)
        s, t = self.boolean(w[2], store), self.boolean(w[3], store)
        return self.angle(w[1], store).scaled(-1 if s else 1) + PI.scaled(int(t))

    def reductions(self, command: Command, store: Store) -> list[Reduction]:
        """From the store that the qubit argument left. A classical argument that runs before it
        reads the store from before every measurement, since those are all inside that argument."""
        kind, labels, classical, signal = command
        read = store if self.qubits_first else frozenset[Tree]()
        if kind == "meas":
            turn = ROTATIONS["Phase"](self.angle(classical, read))
            plus, minus = (acting((turn @ KETS[sign]).dagger(), labels, []) for sign in "+-")
            true, false = (plus, minus) if self.plus_signal else (minus, plus)
            return [(store, false), (store | {signal}, true)]
        if kind == "prep":
            return [(store, acting(KETS["+"], [], labels))]
        if kind == "E":
            return [(store, acting(GATES["CZ"], labels, labels))]
        gate = GATES[kind] if self.boolean(classical, read) else eye(2)
        return [(store, acting(gate, labels, labels))]

    def graph(self) -> Program:
        """A node for each command and store, less the signals that nothing later reads."""
        live, stores = list(self.held), [frozenset[Tree]()]
        wires: dict[Tree, Layout] = {"start": layout(self.inputs), ("0",): layout(live)}
        first = () if self.inputs else acting(self.state, [], live)
        edges: dict[Tree, list[Edge]] = {"start": [Edge(("0",), first, 0)]}
        last_read = {p[1]: k for k, c in enumerate(self.commands) for p in _reads(c.classical)}
        written = {command.signal for command in self.commands}

        def node(k: int, store: Store) -> Tree:
            return (*sorted(map(write, store)), str(k))

        for k, command in enumerate(self.commands):
            live = [i for i in live if command.kind != "meas" or i not in command.labels]
            live += command.labels if command.kind == "prep" else []
            following: dict[Store, None] = {}
            wanted = [(s, value) for s, value in self.wanted if s == command.signal]
            for store in stores:
                limits.within(len(wires), limits.NODES, "the number of stores")
                edges[node(k, store)] = []
                for after, operators in self.reductions(command, store):
                    if all((s in after) == value for s, value in wanted):
                        kept = frozenset(s for s in after if last_read.get(s, -1) > k)
                        following[kept], wires[node(k + 1, kept)] = None, layout(live)
                        edges[node(k, store)].append(Edge(node(k + 1, kept), operators, 0))
            stores = list(following)
        possible = not any(value and s not in written for s, value in self.wanted)
        edges |= {node(len(self.commands), s): [Edge("end", (), 0)] * possible for s in stores}
        wires["end"], kind = layout(self.outputs), frozenset(["mcdata"])
        ends: tuple[dict[Tree, Tree], dict[Tree, Tree]] = {NOTHING: "start"}, {"end": NOTHING}
        return Program((), kind, wires, edges, *ends, (NOTHING,), signals=self.select)

    def select(self, settings: list[tuple[Tree, Tree]]) -> Program:
        known = [c.signal for c in self.commands if c.signal]
        known += [read[1] for c in self.commands for read in _reads(c.classical)]
        return replace(self, wanted=self.wanted + signal_settings(settings, known)).graph()


def _reads(classical: Tree) -> list[Tree]:
    if isinstance(classical, str) or classical[:1] == ("angle",):
        return []
    if classical[:1] == ("!",):
        return [classical]
    return [read for part in classical[1:] for read in _reads(part)]


def _classical(tree: Tree, is_angle: bool, angles: dict[Tree, Scalar], scope: Scope) -> Tree:
    match is_angle, tree:
        case True, ("angle", value):
            angles[tree] = scope.angle(value)
        case (True, ("+", _, _) | ("rot", _, _, _)) | (False, ("xor", _, _)):
            for k, part in enumerate(tree[1:]):
                _classical(part, is_angle and (tree[0] == "+" or k == 0), angles, scope)
        case False, "true" | "false" | ("!", str()):
            pass
        case _:
            raise Invalid(f"expected {'an angle' if is_angle else 'a Boolean'} of MCdata", tree)
    return tree


def _commands(
    q: Tree, angles: dict[Tree, Scalar], scope: Scope
) -> tuple[list[tuple[Tree, Command]], Tree]:
    found: list[tuple[Tree, Command]] = []
    while True:
        match q:
            case ("prep", i, _):
                command = Command("prep", _labels([i]))
            case ("E", i, j, _):
                command = Command("E", _labels([i, j]))
            case ("meas", i, str(s), w, _):
                command = Command("meas", _labels([i]), _classical(w, True, angles, scope), s)
            case ("X" | "Z" as kind, i, b, _):
                command = Command(kind, _labels([i]), _classical(b, False, angles, scope))
            case _:
                return found[::-1], q
        found, q = [*found, (q, command)], q[-1]


def check(name: Tree, tree: Tree, scope: Scope) -> Term:
    match tree:
        case (_, ("inputs", *given), ("outputs", *listed), "0" | "1" as plus, order, q) if (
            order in ORDERS
        ):
            inputs, angles = _labels(given), dict[Tree, Scalar]()
        case _:
            raise Invalid(
                "expected (mcdata (inputs ...) (outputs ...) plus_signal order term)", tree
            )
    commands, innermost = _commands(q, angles, scope)
    match innermost:
        case "x":
            held, state = inputs, eye(2 ** len(inputs))
        case ("state", (*labels,), value) if not inputs:
            held, state = _labels(labels), scope.matrix(value)
            if state.shape != (2 ** len(held), 1):
                detail = f"this is no ket of {len(held)} qubit(s)"
                raise IllFormed(detail, value, "one for each label")
            fault = "this ket does not have norm 1"
            scope.facts.require_formed(state.inner(state) - ONE, (fault, value))
        case _:
            raise Invalid("expected `x`, or with no `inputs`, a state", innermost)
    live, used, signals = set(held), set(held), set[Tree]()
    for part, (kind, labels, _, signal) in commands:
        if kind == "prep" and labels[0] in used:
            detail = f"the label {labels[0]} is already used"
            raise IllFormed(detail, part[1], "prep needs a new one")
        for label in (label for label in labels if kind != "prep" and label not in live):
            detail = f"the argument of `{kind}` has no qubit {label}"
            raise IllFormed(detail, part[1 + labels.index(label)], "prepare it first")
        if signal in signals:
            raise IllFormed(f"the signal `{signal}` is written twice", signal, "use another name")
        signals |= {signal} - {()}
        live, used = live - {*labels} if kind == "meas" else live | {*labels}, used | {*labels}
    outputs = sorted(live, key=natural) if listed == ["ascending"] else _labels(listed)
    if set(outputs) != live:
        hint = f"those are {', '.join(map(write, sorted(live, key=natural)))}"
        raise IllFormed("the outputs are not the labels of the term's type", tree[2], hint)
    steps = [command for _, command in commands]
    return Term(inputs, held, state, steps, outputs, angles, int(plus), order == ORDERS[0])


def lower(name: Tree, tree: Tree, scope: Scope) -> Program:
    return replace(check(name, tree, scope).graph(), name=name)


def _text(tree: Tree) -> str:
    match tree:
        case ("state", labels, value):
            return f"state[{','.join(map(write, labels))}] ({render(value)})"
        case ("angle", value):
            return render(value, 5)
        case ("!", signal):
            return f"!{signal}"
        case ("xor" | "+" as operator, a, b):
            return f"({_text(a)} {operator} {_text(b)})"
        case ("rot", *parts):
            return f"(rot {' '.join(map(_text, parts))})"
        case ("E", i, j, q):
            return f"E[{i},{j}] {_text(q)}"
        case (kind, i, *parts):
            return f"{kind}[{i}] {' '.join(map(_text, parts))}"
    return write(tree)


def describe(tree: Tree) -> list[str]:
    ends = "; ".join(" ".join(map(write, part)) for part in tree[1:3])
    return [f"{ends}; plus_signal {tree[3]}; {tree[4]}", _text(tree[5])]
