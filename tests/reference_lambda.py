"""The quantum λ-calculus in floating point, with environments and closures. Uses nothing of qcheck.

It runs the trees of `random_terms`. Tail calls of `letrec` functions return to a trampoline, which
sums the series of their superoperators; so a loop must have finitely many calls, up to renaming.
"""

from functools import cache
from itertools import count
from typing import NamedTuple

import numpy as np

H, S, T = np.array([[1, 1], [1, -1]]) / 2**0.5, np.diag([1, 1j]), np.diag([1, 1j**0.5])
I2, X, CX = np.eye(2), np.eye(2)[::-1], np.eye(4)[[0, 1, 3, 2]]
MATRICES = {
    "H": H,
    "S": S,
    "X": X,
    "CX": CX,
    "[S*H]": S @ H,
    "[H*T]": H @ T,
    "[[[3/5, 4*i/5], [4/5, -3*i/5]]]": np.array([[3, 4j], [4, -3j]]) / 5,
    "[CX*kron(H, S)]": CX @ np.kron(H, S),
    "[kron(S*H, I)*CX]": np.kron(S @ H, I2) @ CX,
}
SKIP = ("skip",)
FF, TT = ("inl", SKIP), ("inr", SKIP)
fresh = count()  # a qubit is an int


class Store(NamedTuple):
    """Kraus operators from the input: the axes are operator, wires in order, input."""

    wires: tuple
    kraus: np.ndarray

    @classmethod
    def identity(cls, wires):
        return cls(tuple(wires), np.eye(2 ** len(wires), dtype=complex)[None])

    def split(self, first):
        rest = [wire for wire in self.wires if wire not in first]
        k, _, d = self.kraus.shape
        order = [0, *(1 + self.wires.index(wire) for wire in [*first, *rest]), -1]
        tensor = self.kraus.reshape(k, *[2] * len(self.wires), d).transpose(order)
        return rest, tensor.reshape(k, 2 ** len(first), 2 ** len(rest), d)

    def apply(self, operators, inputs, outputs):
        rest, tensor = self.split(inputs)
        operators = operators.reshape(-1, 2 ** len(outputs), 2 ** len(inputs))
        tensor = np.einsum("jab,kbrd->jkard", operators, tensor)
        shape = (-1, 2 ** (len(outputs) + len(rest)), tensor.shape[-1])
        return Store((*outputs, *rest), tensor.reshape(shape))

    def superoperator(self, kept):
        """Its axes are output row and column, input row and column. Other wires are traced out."""
        _, tensor = self.split(kept)
        return np.einsum("kari,kbrj->abij", tensor, tensor.conj(), optimize=True)

    @property
    def possible(self):
        return np.abs(self.kraus).max(initial=0) > 1e-9


def choi(superoperator):
    size = superoperator.shape[0] * superoperator.shape[2]
    return superoperator.transpose(2, 0, 3, 1).reshape(size, size)


def kraus_of(superoperator):
    weights, vectors = np.linalg.eigh(choi(superoperator))
    vectors = vectors[:, weights > 1e-14] * np.sqrt(weights[weights > 1e-14])
    return vectors.T.reshape(-1, superoperator.shape[2], superoperator.shape[0]).transpose(0, 2, 1)


def qubits(value):
    if isinstance(value, tuple):
        return [wire for part in value for wire in qubits(part)]
    return [value] if isinstance(value, int) else []


def shape(value):
    """With `_` for each qubit."""
    if isinstance(value, tuple):
        return tuple(map(shape, value))
    return "_" if isinstance(value, int) else value


def filled(value):
    if isinstance(value, tuple):
        return tuple(map(filled, value))
    return next(fresh) if value == "_" else value


@cache
def free(term):
    match term:
        case str():
            return {term}
        case ("gate", _):
            return set()
        case ("as", t, _):
            return free(t)
        case ("lam", x, _, t):
            return free(t) - {x}
        case ("let", x, t, u, *_):
            return free(t) | (free(u) - {x})
        case ("unpair", x, y, t, u):
            return free(t) | (free(u) - {x, y})
        case ("match", t, x, u, y, v):
            return free(t) | (free(u) - {x}) | (free(v) - {y})
        case ("letrec", f, x, _, _, t, u):
            return (free(t) - {f, x}) | (free(u) - {f})
    return set().union(*map(free, term[1:]))


def captured(names, env):
    """Only what the body needs: a dropped qubit must not live on in a closure."""
    return tuple((name, env[name]) for name in sorted(names))


class Evaluator:
    """Each call of a `letrec` function multiplies the weight of a run by `toll`."""

    def __init__(self, toll=1):
        self.toll, self.summaries = toll, {}

    def run(self, term, env, store, tail=False):
        """The branches, as (value, store). In `tail` position, a value may be a pending call."""
        match term:
            case str():
                yield env[term], store
            case ("bot",):
                return
            case ("ff" | "nil" | "tt" as name,):
                yield TT if name == "tt" else FF, store
            case (_,) | ("gate", _):
                yield term, store
            case ("as", t, _):
                yield from self.run(t, env, store, tail)
            case ("lam", x, _, t):
                yield ("closure", x, t, captured(free(term), env)), store
            case ("letrec", f, x, _, _, t, u):
                function = ("rec", f, x, t, captured(free(t) - {f, x}, env))
                yield from self.run(u, {**env, f: function}, store, tail)
            case ("inl" | "inr" as side, t):
                yield from (((side, v), after) for v, after in self.run(t, env, store))
            case ("cons", t, u):
                yield from self.run(("inr", ("pair", t, u)), env, store)
            case ("pair" | "app" as head, t, u):
                for v, between in self.run(t, env, store):
                    for w, after in self.run(u, env, between):
                        if head == "pair":
                            yield ("pair", v, w), after
                        else:
                            yield from self.call(v, w, after, tail)
            case _:
                first = term[{"let": 2, "unpair": 3}.get(term[0], 1)]
                for v, after in self.run(first, env, store):
                    rest, bound = self.chosen(term, v)
                    yield from self.run(rest, {**env, **bound}, after, tail)

    def chosen(self, term, v):
        match term:
            case ("seq", _, u):
                return u, {}
            case ("let", x, _, u, *_):
                return u, {x: v}
            case ("unpair", x, y, _, u):
                return u, {x: v[1], y: v[2]}
            case ("if", _, yes, no):
                return yes if v == TT else no, {}
            case ("match", _, x, left, y, right):
                return (left, {x: v[1]}) if v[0] == "inl" else (right, {y: v[1]})

    def call(self, function, v, store, tail=False):
        match function:
            case ("closure", x, body, env):
                yield from self.run(body, {**dict(env), x: v}, store, tail)
            case ("rec", *_) if tail:
                yield ("call", function, v), store
            case ("rec", *_):
                for result, operators in self.summary(("call", function, shape(v))).items():
                    w = filled(result)
                    if (after := store.apply(operators, qubits(v), qubits(w))).possible:
                        yield w, after
            case ("split",):
                yield v, store
            case ("new",):
                wire = next(fresh)
                yield wire, store.apply(I2[int(v == TT)], [], [wire])
            case ("meas",):
                for bit, bra in zip((FF, TT), I2, strict=True):
                    if (after := store.apply(bra, [v], [])).possible:
                        yield bit, after
            case ("gate", name):
                yield v, store.apply(MATRICES[name], qubits(v), qubits(v))

    def summary(self, start):
        """Kraus operators for each value that the call may return."""
        if start in self.summaries:
            return self.summaries[start]
        calls, steps = [start], {}
        for call in calls:
            _, function, v = filled(call)
            _, f, x, body, env = function
            branches = self.run(body, {**dict(env), f: function, x: v}, entry(v), tail=True)
            steps[call] = gathered(branches)
            calls += [
                target for target in steps[call] if target[0] == "call" and target not in calls
            ]
        sizes = [4 ** len(qubits(filled(call))) for call in calls]
        ends = np.cumsum(sizes)
        at = {c: slice(end - n, end) for c, n, end in zip(calls, sizes, ends, strict=True)}
        power = np.zeros((ends[-1], ends[-1]), dtype=complex)
        for call in calls:
            for target in steps[call].keys() & at.keys():
                block = power[at[target], at[call]]
                block += self.toll * steps[call][target].reshape(block.shape)
        # The first 2^12 terms of the series, by doubling. 1 − step may have no inverse.
        visits = np.eye(ends[-1])[:, at[start]]
        for _ in range(12):
            visits, power = visits + power @ visits, power @ power
        results, d = {}, 2 ** len(qubits(filled(start)))
        for call in calls:
            for target, step in steps[call].items():
                if target not in at:
                    total = self.toll * step.reshape(*step.shape[:2], -1) @ visits[at[call]]
                    results[target] = results.get(target, 0) + total.reshape(*step.shape[:2], d, d)
        self.summaries[start] = {result: kraus_of(total) for result, total in results.items()}
        return self.summaries[start]


def entry(value):
    return Store.identity(qubits(value))


def gathered(branches):
    """One superoperator for each classical result."""
    maps = {}
    for value, store in branches:
        maps[shape(value)] = maps.get(shape(value), 0) + store.superoperator(qubits(value))
    return maps


def inputs_of(a):
    """The classical values of a type with no list or arrow."""
    if isinstance(a, str):
        return ["_" if a == "qbit" else SKIP]
    if a[0] == "*":
        return [("pair", v, w) for v in inputs_of(a[1]) for w in inputs_of(a[2])]
    return [("inl", v) for v in inputs_of(a[1])] + [("inr", v) for v in inputs_of(a[2])]


def denotation(term, takes=None, toll=1):
    """{classical input: {classical result: Choi matrix}}; the input is None if there is none."""
    evaluator, table = Evaluator(toll), {}
    for start in inputs_of(takes) if takes else [None]:
        v = filled(start)
        branches = evaluator.run(("app", term, "input") if takes else term, {"input": v}, entry(v))
        table[start] = {result: choi(total) for result, total in gathered(branches).items()}
    return table


def output(matrix, rho):
    """The image of ρ under the map with this Choi matrix."""
    d = len(rho)
    return np.einsum("ij,iajb->ab", rho, matrix.reshape(d, len(matrix) // d, d, -1))
