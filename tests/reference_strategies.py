"""The basic strategies and constructions of section 5, as structures of `reference_games`."""

from collections import defaultdict
from functools import cache

import numpy as np

from reference_games import (
    EMPTY,
    FF,
    FUNCTION,
    LEFT,
    QUBIT,
    RETURN,
    RIGHT,
    SKIP,
    TT,
    Strategy,
    at,
    is_player,
    places,
    qubits,
    renamed,
    shapes,
    tensor,
    then,
    type_at,
    within,
)

IDENTITY = np.array([1, 0, 0, 1])  # the operator; np.eye(4) is the identity channel


class Forwarder(Strategy):
    """A strategy like copycat (section 4.2.2): its only conflicts are those of the game."""

    def __init__(self, source, target):
        super().__init__(source, target)
        self.copies = {}  # for each of Opponent's events, and its qubit: Player's

    def link(self, a, heard, said, routes):
        """`routes` pairs the way to a part of Opponent's move with its way in Player's."""
        ours, theirs = self.moves[said], self.moves[heard]
        for old, new in routes:
            part = at(theirs[-1], old)
            for way in places(part, QUBIT):
                self.copies[heard, (*theirs, old + way)] = said, (*ours, new + way)
            for way in places(part, FUNCTION):
                _, takes, gives = type_at(a, theirs[-1], old + way)
                self.copy(takes, (said, (*ours, new + way)), (heard, (*theirs, old + way)), gives)

    def copy(self, a, source, target, returns=None):
        """Each end is an enabling event, and the path where a value of type A may follow it."""
        within(len(self.moves))
        for v in shapes(a):
            heard = self.add((*source[1], v), [source[0]])
            said = self.add((*target[1], v), [heard, target[0]])
            self.link(a, heard, said, [((), ())])
            if returns:
                ends = [(e, (*self.moves[e], RETURN)) for e in (said, heard)]
                self.copy(returns, *ends)

    def _value(self, x):
        """The identity channel on what has been copied; obliviousness decides the rest."""
        factors = []
        for e in (e for e in x if not is_player(self.moves[e])):
            for wire in qubits(self.moves[e]):
                said, copy = self.copies.get((e, wire), (None, None))
                factors.append(((wire, copy), np.eye(4)) if said in x else ((wire,), IDENTITY))
        return factors

    def finished(self):
        after, found = defaultdict(list), [EMPTY]
        for e, causes in enumerate(self.causes):
            after[max(causes, default=None)].append(e)
        for x in found:  # each once, from itself without its last event
            self.values[x] = lambda x=x: self._value(x)
            taken, last = {self.moves[e][:-1] for e in x}, max(x, default=-1)
            for e in (e for c in (None, *x) for e in after[c] if e > last):
                if self.causes[e] <= x and self.moves[e][:-1] not in taken:
                    found.append(x | {e})
            within(len(found))
        return self


def structural(a, b, route):
    """`route` gives the answer to an initial move, and the parts that are copied into it."""
    s = Forwarder(a, b)
    for v in shapes(a):
        w, routes = route(v)
        heard = s.add((LEFT, v))
        s.link(a, heard, s.add((RIGHT, w), [heard]), routes)
    return s.finished()


@cache
def copycat(a, b=None):
    """With B, `fold` or `unfold`: a list and its unfolding have the same shapes."""
    return structural(a, b or a, lambda v: (v, [((), ())]))


@cache
def injection(side, b):
    return structural(b[1 + (side == "inr")], b, lambda v: ((side, v), [((), (1,))]))


@cache
def distribution(a, b, c):
    """(A ⊕ B) ⊗ C → (A ⊗ C) ⊕ (B ⊗ C)."""

    def route(v):
        _, (side, inner), rest = v
        return (side, ("pair", inner, rest)), [((1, 1), (1, 1)), ((2,), (1, 2))]

    return structural(("*", ("+", a, b), c), ("+", ("*", a, c), ("*", b, c)), route)


@cache
def evaluation(a, b):
    """ev: (A ⊸ B) ⊗ A → B (Proposition 5.7)."""
    s = Forwarder(("*", ("-o", a, b), a), b)
    for v in shapes(s.source):
        heard = s.add((LEFT, v))
        call = s.add((LEFT, v, (1,), v[2]), [heard])
        s.link(s.source, heard, call, [((2,), ())])
        s.copy(b, (call, (*s.moves[call], RETURN)), (call, (RIGHT,)))
    return s.finished()


@cache
def bottom(b):
    s = Forwarder("1", b)
    s.add((LEFT, SKIP))
    return s.finished()


def primitive(a, b, operators):
    """Figure 18, from one Kraus operator for each initial move and each answer to it."""
    s = Strategy(a, b)
    s.values[EMPTY] = list
    for v, answers in operators.items():
        heard = s.add((LEFT, v))
        s.values[frozenset([heard])] = lambda v=v: [((w,), IDENTITY) for w in qubits((LEFT, v))]
        for w, kraus in answers.items():
            wires = (*qubits((RIGHT, w)), *qubits((LEFT, v)))
            n, rows = len(wires), np.reshape(kraus, [2] * len(wires))
            array = np.multiply.outer(rows, rows.conj())
            array = array.transpose([k + half for k in range(n) for half in (0, n)])
            factors = [(wires, array.reshape([4] * n))]
            s.values[frozenset([heard, s.add((RIGHT, w), [heard])])] = factors.copy
    return s


NEW = primitive(("+", "1", "1"), "qbit", {FF: {QUBIT: [1, 0]}, TT: {QUBIT: [0, 1]}})
MEAS = primitive("qbit", ("+", "1", "1"), {QUBIT: {FF: [1, 0], TT: [0, 1]}})


def unitary(matrix):
    a = {2: "qbit", 4: ("*", "qbit", "qbit")}[len(matrix)]
    (v,) = shapes(a)
    return primitive(a, a, {v: {v: matrix}})


TENSORS = {
    "left-to-right": lambda s, t: then(tensor(s, copycat(t.source)), tensor(copycat(s.target), t)),
    "right-to-left": lambda s, t: then(tensor(copycat(s.source), t), tensor(s, copycat(t.target))),
    "parallel": tensor,
}


def _graft(result, s, renaming, base):
    """Add σ, renamed. Each initial move gives the renaming, and the events that go below it."""
    number, root = {}, {}
    for e, move in enumerate(s.moves):
        root[e] = root[min(s.causes[e])] if s.causes[e] else move[1]
        causes = [*base(root[e]), *(number[c] for c in s.causes[e])]
        number[e] = result.add(renaming(root[e], move), causes)
    for x in filter(None, s.values):
        v = root[min(x)]
        z = frozenset([*base(v), *map(number.get, x)])
        result.values[z] = lambda x=x, v=v: renamed(s.value(x), lambda w: renaming(v, w))


def copairing(s, t):
    """[σ, τ]: A ⊕ B → C."""
    assert s.target == t.target, (s.target, t.target)
    result = Strategy(("+", s.source, t.source), s.target)
    result.values[EMPTY] = list
    for side, part in (("inl", s), ("inr", t)):

        def renaming(v, path, side=side):
            inner = ((1, *path[2]), *path[3:]) if path[2:] else ()
            return (LEFT, (side, v), *inner) if path[0] == LEFT else path

        _graft(result, part, renaming, lambda v: ())
    return result


def curry(s):
    """λ(σ): Γ → (A ⊸ B), from σ: Γ ⊗ A → B. It is thunkable, and σ's root becomes the call."""
    _, context, a = s.source
    result, openings = Strategy(context, ("-o", a, s.target)), {}
    result.values[EMPTY] = list
    for v in shapes(context):
        heard = result.add((LEFT, v))
        openings[v] = heard, result.add((RIGHT, FUNCTION), [heard])
        for x in (frozenset([heard]), frozenset(openings[v])):
            result.values[x] = lambda v=v: [((w,), IDENTITY) for w in qubits((LEFT, v))]

    def renaming(v, path):
        call = (RIGHT, FUNCTION, (), v[2])
        if path[0] == RIGHT:
            return (*call, RETURN, *path[1:])
        if not path[2:]:
            return call
        return (*((LEFT, v[1]) if path[2][0] == 1 else call), path[2][1:], *path[3:])

    _graft(result, s, renaming, lambda v: openings[v[1]])
    return result
