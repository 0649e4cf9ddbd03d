"""A well-formed measurement pattern as a graph, whose size follows the live qubits.

Two rewritings, both exact up to each branch's global phase, keep it small. A node is prepared and
entangled only when it is needed. And each Pauli that depends on a signal is moved back to just
after that signal's measurement, so the signal dies there and its two branches meet again. All that
a node of the graph must remember is which qubits yet to be prepared will start in |−⟩.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from qcheck_kernel import limits
from qcheck_kernel.exact.gates import GATES, KETS, ROTATIONS
from qcheck_kernel.exact.matrix import Matrix, eye, ket
from qcheck_kernel.exact.scalar import Scalar
from qcheck_kernel.programs.graph import NOTHING, Edge, Layout, Operator, Program, signal_settings
from qcheck_kernel.trees import Tree

Signals: TypeAlias = frozenset[int]  # stands for the parity of these nodes' signals
Pauli: TypeAlias = tuple[str, int]  # X or Z on a node; or "ask" and the index of a wanted signal
Word: TypeAlias = tuple[tuple[str, *tuple[Scalar, ...]], ...]  # gates, each with its angles
Layer: TypeAlias = dict[frozenset[Pauli], Tree]

# Column k is the eigenvector for signal k.
PLANES: dict[str, Callable[[Scalar], Matrix]] = {
    "XY": lambda angle: ROTATIONS["Phase"](angle) @ GATES["H"],
    "YZ": lambda angle: ROTATIONS["Rx"](-angle),
    "XZ": ROTATIONS["Ry"],
}


class Command(NamedTuple):
    """`s` is the domain of X, Z and S too. `matrix` is M's basis, or C's unitary. As circuit
    gates, `word` is C itself, or what turns M's basis into the standard one."""

    kind: str
    nodes: tuple[int, ...]
    s: Signals = frozenset()
    t: Signals = frozenset()
    matrix: Matrix = eye(2)
    word: Word = ()


def _layout(nodes: tuple[int, ...] | list[int]) -> Layout:
    return tuple((str(node), 2) for node in nodes)


def _on(matrix: Matrix, *nodes: int) -> Operator:
    return Operator(matrix, tuple(map(str, nodes)), _layout(nodes))


def _anticommute(a: Matrix, b: Matrix) -> bool:
    return (a @ b + b @ a).is_zero()


@dataclass(frozen=True)
class Pattern:
    inputs: list[int]
    outputs: list[int]
    commands: list[Command]
    wanted: tuple[tuple[int, bool], ...] = ()  # signals that an outcome fixes

    def lazily(self) -> list[Command]:
        """With each N and E put off until its node is measured or acted on, or the end.

        E commutes with Z, with other Es, and with all that acts on other nodes.
        """
        ordered: list[Command] = []
        born, waiting = set(self.inputs), defaultdict[int, set[int]](set)

        def wake(node: int) -> None:
            neighbours = sorted(waiting.pop(node, ()))
            ordered.extend(Command("N", (v,)) for v in (node, *neighbours) if v not in born)
            born.update((node, *neighbours))
            for other in neighbours:
                waiting[other].remove(node)
                ordered.append(Command("E", (node, other)))

        for command in self.commands:
            if command.kind == "E":
                for node, other in (command.nodes, command.nodes[::-1]):
                    waiting[node] ^= {other}
            elif command.kind != "N":
                if command.kind in "MCX":
                    wake(command.nodes[0])
                ordered.append(command)
        for node in self.outputs:
            wake(node)
        return ordered

    def effects(self, commands: list[Command]) -> dict[int, list[Pauli]]:
        """For each measured node, the Paulis to apply straight away if its outcome is 1.

        Going backwards, the commands passed so far equal those same commands with no dependency,
        after each Pauli in `frame` to the power of its signals.
        """
        frame = defaultdict[Pauli, Signals](frozenset)
        frame.update({("ask", k): frozenset([v]) for k, (v, _) in enumerate(self.wanted)})
        effects = {}
        for kind, (v, *other), s, t, matrix, _ in reversed(commands):
            if kind in "MS":
                reading = sorted(pauli for pauli, signals in frame.items() if v in signals)
                for pauli in reading:
                    frame[pauli] ^= s if kind == "S" else {v}
            if kind == "M":
                effects[v], frame["X", v], frame["Z", v] = reading, s, t
                frame = defaultdict(frozenset, {pauli: on for pauli, on in frame.items() if on})
            elif kind in "XZ":
                frame[kind, v] ^= s
            elif kind == "E":  # X after E is X and a Z on the other end, before E
                frame["Z", v] ^= frame["X", other[0]]
                frame["Z", other[0]] ^= frame["X", v]
            elif kind == "C":  # P after C is C†PC before it, again a Pauli
                for name, signals in [(name, frame.pop((name, v), frozenset())) for name in "XZ"]:
                    moved = matrix.dagger() @ GATES[name] @ matrix
                    for part, opposite in ("XZ", "ZX"):
                        frame[part, v] ^= signals if _anticommute(moved, GATES[opposite]) else set()
            elif kind == "N":  # X leaves |+⟩ as it is
                frame.pop(("X", v), None)
        return effects

    def graph(self) -> Program:
        """Each measurement takes two layers of nodes: one before its gates, one after them."""
        commands = self.lazily()
        builder = _Layers(self, self.effects(commands))
        start, gates = builder.start, list[Command]()
        for command in commands:
            if command.kind == "M":
                builder.measure(command, builder.run(gates, f"M{command.nodes[0]}"))
                gates = []
            else:
                gates.append(command)
        ended = builder.run(gates, "end", self.outputs)
        finals = {node: NOTHING for flags, node in ended.items() if not flags}
        kind, wires, edges = frozenset(["pattern"]), builder.wires, builder.edges
        edges = {node: edges.get(node, []) for node in wires if node not in finals}
        return Program(
            (), kind, wires, edges, {NOTHING: start}, finals, (NOTHING,), signals=self.select
        )

    def select(self, settings: list[tuple[Tree, Tree]]) -> Program:
        """The runs whose signals, after any shifts, are as in `s1=0, s2=1`."""
        signals: dict[Tree, int] = {
            f"s{c.nodes[0]}": c.nodes[0] for c in self.commands if c.kind == "M"
        }
        more = tuple(
            (signals[name], value) for name, value in signal_settings(settings, [*signals])
        )
        return replace(self, wanted=self.wanted + more).graph()


class _Layers:
    """Builds the graph. A layer has one node for each set of flags: the Paulis still owed.

    A wanted signal's flag is up while the signal differs from what is wanted.
    """

    def __init__(self, pattern: Pattern, effects: dict[int, list[Pauli]]) -> None:
        self.effects, self.live = effects, list(pattern.inputs)
        self.settled_by = {p: v for v in reversed(effects) for p in effects[v] if p[0] == "ask"}
        self.wires: dict[Tree, Layout] = {}
        self.edges: dict[Tree, list[Edge]] = {}
        flags = frozenset(("ask", k) for k, (_, value) in enumerate(pattern.wanted) if value)
        self.layer: Layer = {}
        self.start = self._node(self.layer, flags, "start")

    def _node(self, layer: Layer, flags: frozenset[Pauli], name: str) -> Tree:
        limits.within(len(self.wires), limits.NODES, "the number of branches of a pattern")
        layer[flags] = (*(f"{kind}{v}" for kind, v in sorted(flags)), name)
        self.wires[layer[flags]] = _layout(self.live)
        return layer[flags]

    def run(self, commands: list[Command], name: str, order: list[int] | None = None) -> Layer:
        """Apply the N, E and C commands; the others are in `effects`."""
        born = [command.nodes[0] for command in commands if command.kind == "N"]
        self.live = self.live + born if order is None else order
        after: Layer = {}
        for flags, source in self.layer.items():
            operators = []
            for kind, nodes, _, _, matrix, _ in commands:
                if kind == "N":
                    state = KETS["-" if ("Z", nodes[0]) in flags else "+"]
                    operators.append(Operator(state, (), _layout(nodes)))
                elif kind in "EC":
                    operators.append(_on(GATES["CZ"] if kind == "E" else matrix, *nodes))
            target = self._node(after, flags - {("Z", v) for v in born}, name)
            self.edges[source] = [Edge(target, tuple(operators), 0)]
        return after

    def measure(self, command: Command, before: Layer) -> None:
        """A branch is dropped as soon as a wanted signal is settled the wrong way."""
        (v,), self.layer = command.nodes, {}
        self.live.remove(v)
        owed = {(kind, w) for kind, w in self.effects[v] if kind == "ask" or w not in self.live}
        now = tuple(_on(GATES[kind], w) for kind, w in self.effects[v] if (kind, w) not in owed)
        for outcome in (0, 1):
            bra = Operator((command.matrix @ ket(outcome, 2)).dagger(), (str(v),), ())
            for flags, source in before.items():
                after = flags ^ owed if outcome else flags
                if not any(self.settled_by.get(flag) == v for flag in after):
                    edge = Edge(self._node(self.layer, after, f"s{v}"), (bra, *now * outcome))
                    self.edges.setdefault(source, []).append(edge)
