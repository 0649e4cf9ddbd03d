"""A program's loops in floats: where to cut them, their fixed points, and their traps."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from qcheck import clock
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel.errors import Limit
from qcheck_kernel.programs.graph import Edge, Program
from qcheck_kernel.rules.rounds import Rounds, work
from qcheck_kernel.trees import Tree

Array: TypeAlias = NDArray[np.complex128]
Observables: TypeAlias = Mapping[Tree, Array]  # by node; one that is left out is zero

DIRECT = 1024  # unknowns for which 1 - T is written down
ITERATION_WORK = 2**34  # Σ d³ over the edges and the iterations
NEGLIGIBLE = 1e-12  # the chance of leaving below which a state seems trapped


def find_heads(program: Program) -> list[Tree]:
    """Nodes that every cycle passes: each loop's entry, then those of the loops that remain."""
    heads: list[Tree] = []
    while True:
        cut = replace(program, edges={n: e for n, e in program.edges.items() if n not in heads})
        roots = [*program.starts.values(), *(n for head in heads for n in program.targets(head))]
        entries = [part[0] for part in cut.components(roots) if cut.is_loop(part)]
        if not entries:
            return heads
        heads += entries


def operator(program: Program, node: Tree, edge: Edge) -> Array:
    wires, d = [wire for wire, _ in program.wires[node]], program.dimension(node)
    state = np.eye(d, dtype=complex).reshape(*(n for _, n in program.wires[node]), d)
    for matrix, inputs, outputs, _ in edge.operators:
        state = np.moveaxis(state, [wires.index(wire) for wire in inputs], range(len(inputs)))
        shape = *(n for _, n in outputs), *state.shape[len(inputs) :]
        state = (to_numpy(matrix) @ state.reshape(matrix.width, -1)).reshape(shape)
        wires = [wire for wire, _ in outputs] + [wire for wire in wires if wire not in inputs]
    order = [wires.index(wire) for wire, _ in program.wires[edge.target]]
    return state.transpose(*order, len(wires)).reshape(-1, d)


class FloatRounds:
    """Mirrors the kernel's `Rounds`. T takes observables at the heads back through one round."""

    def __init__(self, rounds: Rounds) -> None:
        self.program, self.heads, once = rounds.program, rounds.copies, rounds.once
        self.start, self.order = rounds.start, rounds.order
        self.steps = {
            node: [(edge, operator(once, node, edge)) for edge in once.edges[node]]
            for node in self.order
            if node in once.edges
        }
        self.sizes = {node: once.dimension(node) for node in self.order}

    def identity(self, node: Tree) -> Array:
        return np.eye(self.program.dimension(node), dtype=complex)

    def endings(self) -> Observables:
        return {node: self.identity(node) for node in self.program.reached()}

    def sweep(self, given: Observables, counted: bool = False) -> Observables:
        """Observables may be stacked along a first axis."""
        values: dict[Tree, Array] = {}
        for node in self.order:
            value = given.get(node, np.zeros((self.sizes[node],) * 2, dtype=complex))
            for edge, k in self.steps.get(node, ()):
                after = values[edge.target] + counted * edge.cost * np.eye(len(k))
                value = value + k.conj().T @ after @ k
            values[node] = value
        return values

    def round(self, given: Observables, counted: bool = False) -> Observables:
        values = self.sweep(given, counted)
        return {head: values[copy] for head, copy in self.heads.items()}

    def fixed_point(self, given: Observables, counted: bool = False) -> Observables:
        return self.series(self.round(given, counted))

    def at_start(self, given: Observables, counted: bool = False) -> Array:
        return self.sweep({**given, **self.fixed_point(given, counted)}, counted)[self.start]

    def is_endless(self) -> bool:
        """Whether from some state at a head, every run goes on for ever."""
        ones = {head: self.identity(head) for head in self.heads}
        going = self.round(ones)
        traps = self._never(lambda p: {h: ones[h] - going[h] + x for h, x in self.round(p).items()})
        return any(trap.trace().real > 0.5 for trap in traps.values())

    def traps(self) -> Observables:
        """At the heads and the start, projectors on the states from which no run ends."""
        ends = self.endings()
        traps = self._never(lambda leaving: self.round({**ends, **leaving}))
        leaving = {head: self.identity(head) - trap for head, trap in traps.items()}
        first = _support(self.sweep({**ends, **leaving})[self.start])
        return {**traps, self.start: self.identity(self.start) - first}

    def _never(self, step: Callable[[Observables], Observables]) -> Observables:
        """Projectors on what stays outside the supports of all the iterates from 0."""
        leaving: Observables = {head: 0 * self.identity(head) for head in self.heads}
        rank = -1
        while (now := sum(round(p.trace().real) for p in leaving.values())) > rank:
            rank, values = now, step(leaving)
            leaving = {head: _support(value) for head, value in values.items()}
        return {node: self.identity(node) - p for node, p in leaving.items()}

    def series(self, first: Observables) -> Observables:
        """Σ Tⁿ(first), if that converges; otherwise anything finite."""
        if not first:
            return {}
        with np.errstate(all="ignore"):
            if (again := self._sole_operator()) is not None:
                found = {head: _by_doubling(again, value) for head, value in first.items()}
            else:
                found = self._unpacked(self._solved(self._packed(first, ())))
        if not all(np.abs(value).max() < 1e15 for value in found.values()):
            raise Limit("a loop is left too rarely, if ever, for a ranking function in floats")
        return {head: (value + value.conj().T) / 2 for head, value in found.items()}

    def _sole_operator(self) -> Array | None:
        """K, if there is one head and T(X) = K†·X·K."""
        (head, copy), *others = self.heads.items()
        paths: dict[Tree, list[Array]] = {head: [self.identity(head)]}
        for node in (node for node in self.order if node in self.steps and not others):
            steps = self.steps[node]
            paths[node] = [rest @ k for e, k in steps for rest in paths.get(e.target, ())][:2]
        return paths[copy][0] if len(paths.get(copy, ())) == 1 else None

    def _packed(self, values: Observables, stack: tuple[int, ...]) -> Array:
        whole = (np.broadcast_to(x, (*stack, *x.shape[-2:])) for x in values.values())
        return np.concatenate([x.reshape(*stack, -1) for x in whole], axis=-1)

    def _unpacked(self, vector: Array) -> dict[Tree, Array]:
        sizes = [self.program.dimension(head) for head in self.heads]
        parts = np.split(vector, np.cumsum([d * d for d in sizes])[:-1], axis=-1)
        stack = vector.shape[:-1]
        return {
            h: x.reshape(*stack, d, d) for h, x, d in zip(self.heads, parts, sizes, strict=True)
        }

    def _residual(self, vector: Array) -> Array:
        return vector - self._packed(self.round(self._unpacked(vector)), vector.shape[:-1])

    def _solved(self, right: Array) -> Array:
        n = len(right)
        if n <= DIRECT and n * sum(d * d for d in self.sizes.values()) <= 2**24:
            try:
                matrix = self._residual(np.eye(n, dtype=complex)).T
                return np.asarray(np.linalg.solve(matrix, right), dtype=complex)
            except np.linalg.LinAlgError:
                return np.full(n, np.inf, dtype=complex)
        with clock.importing():
            from scipy.sparse.linalg import LinearOperator, gmres
        restart = 50
        cycles = max(2, min(40, ITERATION_WORK // (work(self.program) * restart)))
        system = LinearOperator((n, n), self._residual, dtype=complex)
        solved = gmres(system, right, rtol=1e-13, restart=restart, maxiter=cycles)[0]
        return np.asarray(solved, dtype=complex)


@lru_cache(maxsize=2)
def floats_of(rounds: Rounds) -> FloatRounds:
    return FloatRounds(rounds)


def _by_doubling(again: Array, value: Array) -> Array:
    """Each pass doubles the number of terms, so a rare success costs little."""
    for _ in range(52):
        value, again = value + again.conj().T @ value @ again, again @ again
        if np.abs(again).max() < 1e-12:
            break
    return value


def _support(value: Array) -> Array:
    weights, vectors = np.linalg.eigh(value)
    kept = vectors[:, weights > NEGLIGIBLE]
    return np.asarray(kept @ kept.conj().T, dtype=complex)
