"""Random processes with exact entries, and what they mean by plain iteration in numpy.

Nothing here imports qcheck, so that the two can check each other.
"""

import cmath
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

DOUBLINGS = 12  # the iteration sums the runs of up to 2^12 transitions


@dataclass(frozen=True)
class Exact:
    """A number as a spec writes it, and in floating point."""

    text: str
    value: complex

    def __add__(self, other):
        value = self.value + other.value
        if abs(value) < 1e-13:
            return ZERO
        if ZERO in (self, other):
            return other if self == ZERO else self
        return Exact(f"({self.text} + {other.text})", value)

    def __mul__(self, other):
        if ZERO in (self, other):
            return ZERO
        if ONE in (self, other):
            return other if self == ONE else self
        return Exact(f"{self.text}*{other.text}", self.value * other.value)

    def conjugate(self):
        return Exact(f"conj({self.text})", self.value.conjugate()) if self.value.imag else self


ZERO, ONE, MINUS, IMAGINARY = Exact("0", 0), Exact("1", 1), Exact("(-1)", -1), Exact("i", 1j)
ROOT_HALF = Exact("sqrt(1/2)", 0.5**0.5)
# Cosines and sines. The rotation by arccos(3/5) has infinite order.
RATIONAL_TURNS = [(Exact("(3/5)", 0.6), Exact("0.8", 0.8)), (Exact("0.8", 0.8), Exact("0.6", 0.6))]
TURNS = [(ROOT_HALF, ROOT_HALF), (Exact("(1/2)", 0.5), Exact("sqrt(3/4)", 0.75**0.5))]
RATIONAL_PHASES = [ONE, MINUS, IMAGINARY, IMAGINARY, Exact("((3 - 4*i)/5)", 0.6 - 0.8j)]
PHASES = [Exact("exp(i*pi/4)", cmath.exp(1j * cmath.pi / 4))]


def text(matrix):
    return "[" + ", ".join(f"[{', '.join(x.text for x in row)}]" for row in matrix) + "]"


def floats(matrix):
    return np.array([[x.value for x in row] for row in matrix], dtype=complex)


def dagger(matrix):
    return np.conjugate(matrix.T)


def eye(dimension):
    return np.where(np.eye(dimension, dtype=bool), ONE, ZERO)


class Sampler:
    """Most samples stay in Q(i), where a probability is a fraction that a test can state."""

    def __init__(self, rng):
        self.rng = rng
        surds = rng.random() < 0.35
        self.turns = RATIONAL_TURNS + [rng.choice(TURNS)] * 2 * surds
        self.phases = RATIONAL_PHASES + PHASES * surds

    def isometry(self, height, width, rotations=None):
        rng = self.rng
        matrix = eye(height)[rng.sample(range(height), height), :width]
        for _ in range(rng.randint(1, 3) if rotations is None else rotations):
            j = rng.choice([r for r in range(height) if floats(matrix)[r].any()])
            matrix[j] = matrix[j] * rng.choice(self.phases)
            if height > 1:
                k = rng.choice([r for r in range(height) if r != j])
                c, s = rng.choice(self.turns)
                a, b = matrix[j], matrix[k]
                matrix[j], matrix[k] = a * c + b * (MINUS * s), a * s + b * c
        return matrix

    def ket(self, dimension):
        return self.isometry(dimension, 1, self.rng.choice([0, 2, 3]))

    def input(self, dimension):
        """A ket or a mixed state, as text and as a density matrix."""
        a, b = self.ket(dimension), self.ket(dimension)
        first, second = (floats(v) @ floats(v).conj().T for v in (a, b))
        if self.rng.random() < 0.7:
            return text(a), first
        mixture = f"{text(a)}*dagger({text(a)})/3 + 2*{text(b)}*dagger({text(b)})/3"
        return mixture, (first + 2 * second) / 3

    def _definition(self, name, dims, targets):
        rng, d = self.rng, dims[name]
        trapped = rng.randint(1, d - 1) if d > 1 and rng.random() < 0.3 else 0
        while sum(dims[target] for target in targets) < d:
            targets = [*targets, rng.choice(targets)]
        stack = self.isometry(sum(dims[target] for target in targets), d - trapped)
        stack = np.hstack([np.full((len(stack), trapped), ZERO), stack])
        blocks = np.split(stack, np.cumsum([dims[target] for target in targets])[:-1])
        edges = list(zip(targets, blocks, strict=True))
        if trapped:
            # A subspace that never leaves, and may turn for ever, off the axes half of the time.
            stay = np.full((d, d), ZERO)
            stay[:trapped, :trapped] = self.isometry(trapped, trapped, rng.randint(0, 1))
            basis = self.isometry(d, d, rng.randint(0, 1))
            edges = [(target, m @ dagger(basis)) for target, m in [*edges, (name, basis @ stay)]]
        if rng.random() < 0.12:
            target, matrix = edges.pop(rng.randrange(len(edges)))
            edges.append((target, matrix * rng.choice([ZERO, self.turns[0][0]])))
        return edges

    def process(self, starts=None, finals=None, size=3, largest=3):
        """`starts` and `finals` give the dimensions of those processes, by name."""
        rng = self.rng

        def some(names):
            shared = rng.choice([1, 2, 2, largest])
            chosen = names[: rng.choice([1, 1, 2])]
            return {n: shared if rng.random() < 0.7 else rng.randint(1, largest) for n in chosen}

        starts, finals = starts or some(["s", "t"]), finals or some(["f", "g"])
        while True:
            extra = ["u", "v", "w"][: rng.randint(0, max(size - len(starts), 0))]
            inner = starts | {name: rng.randint(1, largest) for name in extra}
            names, dims = list(inner), inner | finals
            # Each process has a way in, so that no claim turns on an unreachable definition.
            targets = {name: [] for name in names}
            for name in [*extra, *finals]:
                earlier = names[: names.index(name)] if name in extra else names
                targets[rng.choice(earlier)].append(name)
            for name in names:
                targets[name] += rng.choices([*dims, *inner], k=rng.randint(1, 2))
            edges = {name: self._definition(name, dims, targets[name]) for name in names}
            made = Process(dims, edges, list(starts), list(finals))
            if made.converged:
                return made


@dataclass(frozen=True)
class Process:
    dims: dict
    edges: dict  # for each defined process, its (target, operator) pairs
    starts: list
    finals: list

    def spec(self):
        lines = []
        for name, edges in self.edges.items():
            branches = {}
            for target, matrix in edges:
                branches.setdefault(target, []).append(text(matrix))
            summands = (f"[{', '.join(ms)}].{target}" for target, ms in branches.items())
            lines.append(f"{name} = " + "\n  + ".join(summands))
        keys = {"initial": list(self.starts), "final": list(self.finals)}
        return {"language": "process", **keys, "source": "\n".join(lines)}

    def with_edges(self, name, edges):
        return replace(self, edges=self.edges | {name: edges})

    @cached_property
    def _at(self):
        """Where each process's density matrix lies, row by row, in one long vector."""
        ends = np.cumsum([d * d for d in self.dims.values()])
        pairs = zip(self.dims.items(), ends, strict=True)
        return {name: slice(end - d * d, end) for (name, d), end in pairs}

    @cached_property
    def _step(self):
        size = sum(d * d for d in self.dims.values())
        step = np.zeros((size, size), dtype=complex)
        for name, edges in self.edges.items():
            for target, matrix in edges:
                m = floats(matrix)
                step[self._at[target], self._at[name]] += np.kron(m, m.conj())
        return step

    def _doubled(self, times):
        visits, power = np.eye(len(self._step)), self._step
        for _ in range(times):
            visits, power = visits + power @ visits, power @ power
        return visits

    @cached_property
    def _visits(self):
        return self._doubled(DOUBLINGS)

    @property
    def converged(self):
        late = self._visits - self._doubled(DOUBLINGS - 2)
        return all(abs(late[self._at[final]]).max() < 1e-13 for final in self.finals)

    def transfer(self, start, final, within=None):
        """T[a, b, j, k] is entry (a, b) of the image of |j⟩⟨k|."""
        visits = self._visits
        if within is not None:
            visits = sum(np.linalg.matrix_power(self._step, n) for n in range(within + 1))
        d, e = self.dims[start], self.dims[final]
        return visits[self._at[final], self._at[start]].reshape(e, e, d, d)

    def effect(self, start, targets=None, within=None):
        """E such that tr(Eρ) is the expected number of visits to the targets (the finals)."""
        parts = (self.transfer(start, target, within) for target in targets or self.finals)
        return sum(np.einsum("aajk->kj", part) for part in parts)

    def cost(self, start):
        """A run that ends makes one transition for each visit to a defined process."""
        return self.effect(start, list(self.edges))

    def completeness(self, name):
        return sum(floats(m).conj().T @ floats(m) for _, m in self.edges[name])

    @property
    def normalised(self):
        return all(np.allclose(self.completeness(n), np.eye(self.dims[n])) for n in self.edges)

    @property
    def terminates(self):
        return all(np.allclose(self.effect(s), np.eye(self.dims[s])) for s in self.starts)

    def alive(self, start, transitions):
        """The greatest probability of still running after so many transitions."""
        power = np.linalg.matrix_power(self._step, transitions)
        d = self.dims[start]
        rows = (np.eye(self.dims[n]).ravel() @ power[self._at[n]] for n in self.edges)
        return np.linalg.eigvalsh(sum(rows)[self._at[start]].reshape(d, d)).max()

    def pure_runs(self, start, ket, depth):
        """(final, the operators in order, the unnormalised ket) of each run that ends in time."""
        running, ended = [(start, [], ket)], []
        for _ in range(depth):
            moved = [
                (target, [*path, m], floats(m) @ v)
                for name, path, v in running
                for target, m in self.edges[name]
                if np.linalg.norm(floats(m) @ v) > 1e-9
            ]
            ended += [run for run in moved if run[0] in self.finals]
            running = [run for run in moved if run[0] not in self.finals]
        return ended

    def pure_limit(self, start, ket, final, wanted):
        """The probability of ending in the ray `wanted`, or None if the rays are many."""
        states, moves = [(start, ket, 0)], []
        for source, (name, v, depth) in enumerate(states):
            if depth > 5 or len(states) > 30:
                return None
            for target, m in self.edges.get(name, []):
                w = floats(m) @ v
                if (norm := np.linalg.norm(w)) > 1e-9:
                    same = [n == target and same_ray(u, w) for n, u, _ in states]
                    if not any(same):
                        states.append((target, w / norm, depth + 1))
                    moves.append(([*same, True].index(True), source, norm**2))
        chain = np.diag([float(name in self.finals) for name, _, _ in states])
        for target, source, probability in moves:
            chain[target, source] += probability
        limit = np.linalg.matrix_power(chain, 2**DOUBLINGS)[:, 0]
        return limit @ [name == final and same_ray(v, wanted) for name, v, _ in states]


def same_ray(a, b):
    a, b = a / np.linalg.norm(a), b / np.linalg.norm(b)
    return np.linalg.norm(b - a * np.vdot(a, b)) < 1e-11


def apply(transfer, state):
    return np.einsum("abjk,jk->ab", transfer, state)


def choi(transfer):
    e, _, d, _ = transfer.shape
    return np.einsum("abjk->jakb", transfer).reshape(d * e, d * e)
