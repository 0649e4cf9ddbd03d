"""A circuit as a graph, with a node after each measurement and before each round of a loop.

A qubit that is known to be |0⟩ or |1⟩ is kept in the store beside the variables, and gets a wire
only when a gate needs one. A node forgets what will not be read again, so that branches meet.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from qcheck_kernel import limits
from qcheck_kernel.circuits.code import Code
from qcheck_kernel.circuits.gates import Gate
from qcheck_kernel.circuits.integers import evaluate
from qcheck_kernel.errors import Invalid
from qcheck_kernel.exact.functions import phase
from qcheck_kernel.exact.gates import GATES
from qcheck_kernel.exact.matrix import Matrix, eye, ket
from qcheck_kernel.exact.scalar import ONE, Scalar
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

AREA = 2**31  # a circuit's instructions times its qubits and variables


class State(NamedTuple):
    place: int
    store: dict[Tree, int]  # the variables, and the qubits that have no wire
    wired: set[Tree]


@cache
def _matrix(kind: str, width: int, angle: Scalar) -> Matrix:
    d = 2**width
    last = (
        {d - 1: {d - 1: phase(angle)}}
        if kind == "p"
        else {d - 1: {d - 2: ONE}, d - 2: {d - 1: ONE}}
    )
    return GATES["H"] if kind == "h" else Matrix(d, d, eye(d).rows | last)


def _layout(names: list[Tree]) -> Layout:
    return tuple((name, 2) for name in names)


class Lowering:
    def __init__(self, code: Code) -> None:
        self.code, self.names = code, list(code.qubits)
        self.outputs = [self.names[k] for k in code.outputs]
        discarded = [self.names[k] for k in sorted({*code.qubits.values()} - {*code.outputs})]
        self.instructions = [*code.instructions, *(("reset", q, (), 0) for q in discarded)]
        inputs = [self.names[k] for k in code.inputs]
        self.wires: dict[Tree, Layout] = {"start": _layout(inputs)}
        dimension(self.wires["start"])
        self.index = {name: k for k, name in enumerate([*self.names, *code.variables])}
        size = len(self.instructions) * len(self.index)
        limits.within(size, AREA, "a circuit's instructions times its names")
        self.live = self._liveness()
        self.edges: dict[Tree, list[Edge]] = {}
        self.finals: dict[Tree, Tree] = {}
        self._nodes: dict[object, Tree] = {}
        self._pending: list[tuple[Tree, State]] = [("start", State(0, {}, set(inputs)))]

    def _mask(self, names: Iterable[Tree]) -> int:
        return sum(1 << self.index[name] for name in set(names) if name in self.index)

    def _liveness(self) -> list[int]:
        """Before each instruction, the names whose values may yet matter: a least fixed point."""
        live = [0] * len(self.instructions) + [self._mask([*self.outputs, *self.code.results])]
        changed = True
        while changed:
            changed = False
            for k, (kind, first, second, skip) in reversed(list(enumerate(self.instructions))):
                now = live[skip] if kind == "jump" else live[k + 1]
                now |= live[skip] if kind == "unless" else 0
                if kind == "reset" and isinstance(first, str):
                    now &= ~self._mask([first])
                elif kind != "set" or now & self._mask([second]):
                    now = now & ~self._mask([second]) | self._mask(self._read(kind, first))
                changed, live[k] = changed or now != live[k], now
        return live

    def _read(self, kind: str, tree: Tree) -> set[str]:
        if kind in ("set", "unless"):
            return self.code.reads(tree)
        atoms = (part for part in subtrees(tree) if isinstance(part, str))
        return {atom for atom in atoms if atom in self.code.qubits} | self.code.uses(tree)

    def _classically(self, place: int, store: dict[Tree, int]) -> int:
        """Run up to the next instruction that is not classical. Each cycle holds a `tick`."""
        while place < len(self.instructions):
            kind, first, second, skip = self.instructions[place]
            if kind not in ("set", "unless", "jump"):
                break
            if kind == "set" and self.live[place + 1] & self._mask([second]):
                store[second] = evaluate(first, store)
            jumps = kind == "jump" or (kind == "unless" and not evaluate(first, store))
            place = skip if jumps else place + 1
        return place

    def _node(self, place: int, store: dict[Tree, int], wired: set[Tree]) -> Tree:
        place = self._classically(place, store)
        kept = {name: n for name, n in store.items() if n and self.live[place] & self._mask([name])}
        key = place, frozenset(kept.items()), frozenset(wired)
        if key not in self._nodes:
            limits.within(
                len(self._nodes), limits.CIRCUIT_NODES, "the number of a circuit's states"
            )
            node = self._nodes[key] = f"n{len(self._nodes)}"
            self.wires[node] = _layout([name for name in self.names if name in wired])
            self._pending.append((node, State(place, kept, set(wired))))
        return self._nodes[key]

    def _wire(self, name: Tree, state: State, operators: list[Operator]) -> None:
        if name not in state.wired:
            state.wired.add(name)
            limits.within(
                2 ** len(state.wired), limits.DIMENSION, "the dimension of the live wires"
            )
            operators.append(Operator(ket(state.store.pop(name, 0), 2), (), _layout([name])))

    def _apply(self, gate: Gate, state: State, operators: list[Operator]) -> None:
        names = [self.names[k] for k in gate.wires]
        controls, targets = (names, []) if gate.kind == "p" else (names[:-1], names[-1:])
        if not all(name in state.wired or state.store.get(name) for name in controls):
            return
        controls = [name for name in controls if name in state.wired]
        if gate.kind == "x" and not controls and targets[0] not in state.wired:
            state.store[targets[0]] = 1 - state.store.get(targets[0], 0)
        elif names := controls + targets:  # else it is a phase on this whole branch
            self._wire(names[-1], state, operators)
            matrix = _matrix(gate.kind, len(names), gate.angle)
            operators.append(Operator(matrix, tuple(names), _layout(names)))

    def _final(self, state: State, operators: list[Operator]) -> Tree:
        for name in self.outputs:
            self._wire(name, state, operators)
        bits = [str(state.store.get(name, 0)) for name in self.code.results]
        if not set(bits) <= {"0", "1"}:
            raise Invalid("a result is a bit, so must be 0 or 1", tuple(self.code.results))
        node = f"end{''.join(bits)}"
        self.wires[node], self.finals[node] = (
            _layout(self.outputs),
            ("bits", *bits) if bits else NOTHING,
        )
        return node

    def _step(self, state: State) -> list[Edge]:
        (place, store, wired), operators = state, list[Operator]()
        cost = 0
        while (place := self._classically(place, store)) < len(self.instructions):
            kind, first, second, _ = self.instructions[place]
            if kind == "tick" and (cost or place != state.place):
                return [Edge(self._node(place, store, wired), tuple(operators), cost)]
            place, cost = place + 1, cost or int(kind == "tick")
            for gate in self.code.gates(first, store) if kind == "gate" else ():
                self._apply(gate, state, operators)
            if kind in ("measure", "reset"):
                name, edges = self.names[self.code.qubit(first, store)], []
                for bit in (0, 1) if name in wired else (store.get(name, 0),):
                    seen = {name: bit if kind == "measure" else 0, second: bit}
                    if name not in wired:
                        store |= seen
                        break
                    bra = Operator(ket(bit, 2).dagger(), (name,), ())
                    target = self._node(place, store | seen, wired - {name})
                    edges.append(Edge(target, (*operators, bra), cost))
                if edges:
                    return edges
        target = self._final(state, operators)
        return [Edge(target, tuple(operators), cost)]

    def graph(self, name: Tree) -> Program:
        for node, state in self._pending:  # grows as it is read
            self.edges[node] = self._step(state)
        bits = {bit: k for k, bit in enumerate(self.code.results)}
        results = ("bits", *(UNKNOWN for _ in bits)) if bits else NOTHING
        registers: dict[Tree, list[Tree]] = {}
        for bit in self.code.variables:
            registers.setdefault(str(bit).partition("[")[0], []).append(bit)
        places = {
            register: tuple(bits[bit] for bit in members)
            for register, members in (registers | {bit: [bit] for bit in bits}).items()
            if set(members) <= bits.keys()
        }
        return Program(
            name,
            frozenset(["qasm"]),
            self.wires,
            self.edges,
            {NOTHING: "start"},
            self.finals,
            (results,),
            registers=places,
        )
