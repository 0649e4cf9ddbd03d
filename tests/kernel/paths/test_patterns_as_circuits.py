"""A pattern's circuit, run by numpy, against the pattern run one command and branch at a time."""

import itertools
import random

import numpy as np
import pytest

from circuit_matrices import operator_of
from path_cases import FIXED, X, Y, Z, circuits_of
from qcheck.tactics.constants import approximate
from qcheck.tactics.paths.plans import Plan
from qcheck.tactics.paths.schedules import evaluate

AXES = {"XY": (X, Y), "YZ": (Z, Y), "XZ": (Z, X)}
NODES = 5


def random_pattern(rng, inputs):
    """Most have no flow. Nodes 0 and 1 are the outputs."""
    free, measured, commands = list(range(NODES)), [], []
    while len(commands) < 14 or len(free) > 2:
        v, kind = rng.choice(free), rng.choice("EEEMMXZCS")
        s, t = (tuple(str(u) for u in measured if rng.random() < 0.5) for _ in range(2))
        if kind == "E":
            commands.append(("E", *map(str, rng.sample(free, 2))))
        elif kind == "M" and v > 1:
            angle = ("*", "pi", f"{rng.randrange(-8, 8)}/4")
            commands.append(("M", str(v), rng.choice(list(AXES)), angle, s, t))
            free.remove(v)
            measured.append(v)
        elif kind in "XZ":
            commands.append((kind, str(v), s))
        elif kind == "C":
            commands.append(("C", str(v), *rng.choices(["X", "Y", "Z", "H", "S", "Sdg"], k=2)))
        elif kind == "S" and measured:
            commands.append(("S", str(rng.choice(measured)), s))
    ends = ("inputs", *map(str, inputs)), ("outputs", *rng.sample("01", 2))
    return ("pattern", *ends, *commands, ("Z", "0", ()), ("Z", "1", ()))


def branch(pattern, outcomes):
    """One Kraus operator, as a vector. Axis v is node v; the last is the input."""
    inputs, outputs = ([int(v) for v in ends[1:]] for ends in pattern[1:3])
    state = np.zeros((2,) * NODES + (2 ** len(inputs),), dtype=complex)
    for index in np.ndindex((2,) * NODES):
        state[*index, int("0" + "".join(str(index[v]) for v in inputs), 2)] = 1
    state, signals = state / np.sqrt(2) ** (NODES - len(inputs)), {}

    def power(matrix, domain):
        return np.linalg.matrix_power(matrix, sum(signals[u] for u in domain))

    for kind, name, *rest in pattern[3:]:
        v, matrix = int(name), None
        if kind == "E":
            state[tuple(1 if k in (v, int(rest[0])) else slice(None) for k in range(NODES))] *= -1
        elif kind == "S":
            signals[name] += sum(signals[u] for u in rest[0])
        elif kind == "M":
            plane, angle, s, t = rest
            a = int(angle[2][:-2]) * np.pi / 4
            vectors = np.linalg.eigh(np.cos(a) * AXES[plane][0] + np.sin(a) * AXES[plane][1])[1]
            matrix = vectors[:, [1 - outcomes[v - 2]]].conj().T @ power(Z, t) @ power(X, s)
            signals[name] = outcomes[v - 2]
        elif kind == "C":
            matrix = FIXED[rest[0].lower()] @ FIXED[rest[1].lower()]
        else:
            matrix = power(FIXED[kind.lower()], rest[0])
        if matrix is not None:
            state = np.moveaxis(np.tensordot(matrix, state, (1, v)), 0, v)
    return np.moveaxis(state, outputs, (0, 1)).reshape(-1)


def choi(pattern):
    vectors = [branch(pattern, bits) for bits in itertools.product((0, 1), repeat=NODES - 2)]
    return sum(np.outer(vector, vector.conj()) for vector in vectors)


@pytest.mark.parametrize("seed", range(40))
def test_agrees_with_simulation(seed):
    rng = random.Random(seed)
    inputs = rng.sample(range(NODES), rng.randint(0, 2))
    p, q = (random_pattern(rng, inputs) for _ in range(2))
    circuits, expected = circuits_of(p, q), [choi(p), choi(q)]
    for circuit, matrix in zip(circuits, expected, strict=True):
        kraus = operator_of(circuit).reshape(-1, len(matrix))
        assert np.allclose(kraus.T @ kraus.conj(), matrix)
    if seed < 15:
        value = evaluate(Plan(circuits, "e" * len(inputs), False, 10**8)).value
        overlap = np.trace(expected[0] @ expected[1]) / 4 ** len(inputs)
        assert approximate(value) == pytest.approx(overlap, abs=1e-9)
