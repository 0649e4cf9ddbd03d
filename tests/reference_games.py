"""Concurrent quantum strategies as whole event structures, in floating point.

It uses nothing of qcheck. Numbers refer to Clairambault, de Visme and Winskel, *Game Semantics for
Quantum Programming*. Types are those of `random_terms`, without `!`.

A move is its whole path in the arena: (side, shape, place, shape, ..., shape). A shape is a value
with its qubits and functions blanked; a place is RETURN, or the way to a function inside a shape.
A qubit is a move followed by the way to it, so one renaming of paths serves moves and qubits.

A value is a Choi matrix, kept as a list of tensor factors (qubits, array). Each qubit has one axis
of size 4, for its row and column together.
"""

from collections import defaultdict
from functools import cache, cached_property

import numpy as np

LEFT, RIGHT, RETURN = "left", "right", "return"
SKIP, QUBIT, FUNCTION = ("skip",), ("qubit",), ("function",)
FF, TT = ("inl", SKIP), ("inr", SKIP)
EMPTY = frozenset()
LENGTH = 2  # the arena of a list is infinite, so it is cut here
MOST_STATES = 4000


class TooLarge(Exception):
    pass


def unfolded(a):
    return ("+", "1", ("*", a[1], a)) if a[0] == "list" else a


@cache
def shapes(a):
    """The initial moves of an arena (section 5.1.1)."""
    match a:
        case ("*", left, right):
            return [("pair", v, w) for v in shapes(left) for w in shapes(right)]
        case ("+", left, right):
            return [("inl", v) for v in shapes(left)] + [("inr", w) for w in shapes(right)]
        case ("list", item):
            lists = [FF]
            for _ in range(LENGTH):
                lists = [FF, *(("inr", ("pair", v, w)) for v in shapes(item) for w in lists)]
            return lists
        case ("-o", _, _):
            return [FUNCTION]
    return [{"1": SKIP, "qbit": QUBIT}[a]]


@cache
def places(shape, leaf):
    """The ways to the qubits, or the functions, from left to right."""
    inner = [(k, *way) for k in range(1, len(shape)) for way in places(shape[k], leaf)]
    return [()] if shape == leaf else inner


def type_at(a, shape, way):
    for k in way:
        a, shape = unfolded(a)[2 if shape[0] == "inr" else k], shape[k]
    return a


def at(tree, way):
    return at(tree[way[0]], way[1:]) if way else tree


def qubits(move):
    return [(*move, way) for way in places(move[-1], QUBIT)]


def is_player(move):
    return (move[0] == RIGHT) == (len(move) % 4 == 2)


def renamed(factors, rename):
    return [(tuple(map(rename, wires)), array) for wires, array in factors]


def contracted(factors):
    """Composition in CPM: sum over each qubit that two factors share."""
    done = []
    for wires, array in factors:
        apart = []
        for others, other in done:
            if shared := [w for w in wires if w in others]:
                axes = [wires.index(w) for w in shared], [others.index(w) for w in shared]
                array = np.tensordot(array, other, axes)
                wires = tuple(w for w in (*wires, *others) if w not in shared)
            else:
                apart.append((others, other))
        done = [*apart, (wires, array)]
    return done


class Strategy:
    """From arena `source` to `target`. Events are numbers, and a configuration is a set of them."""

    def __init__(self, source, target):
        self.source, self.target = source, target
        self.moves, self.causes = [], []  # the order is the transitive closure of `causes`
        self.values = {}  # for each configuration, a function that gives its factors
        self._known = {}

    def add(self, move, causes=()):
        self.moves.append(move)
        self.causes.append(frozenset(causes))
        return len(self.moves) - 1

    def value(self, x):
        """Only on demand: most configurations of a subterm never meet their match."""
        if x not in self._known:
            self._known[x] = self.values[x]()
        return self._known[x]

    def matrix(self, x, events):
        """Q(x), with its factors in the order of these events."""
        wires, array = (), np.ones(())
        for own, factor in self.value(x):
            wires, array = wires + own, np.multiply.outer(array, factor)
        order = [2 * wires.index(w) for e in events for w in qubits(self.moves[e])]
        array = array.reshape([2, 2] * len(wires)).transpose(order + [k + 1 for k in order])
        return array.reshape(2 ** len(wires), -1)

    @cached_property
    def extensions(self):
        found = {x: [] for x in self.values}
        for x in self.values:
            for e in x.difference(*(self.causes[e] for e in x)):
                found[x - {e}].append(e)
        return found


def within(count):
    if count > MOST_STATES:
        raise TooLarge


def synchronised(s, t, s_key, t_key):
    """The secured bijections of Definition 3.3, between the moves to which the keys give a name.

    A bijection is secured just when it can be built one event, or one matching pair, at a time.
    The events, each (of S or None, of T or None, all the events below it), are the bijections with
    one top. Each state, a pair of configurations, has its set of them. Smaller states come first.
    """
    keys = [list(map(s_key, s.moves)), list(map(t_key, t.moves))]
    numbers, events = {}, []
    found, states = [(EMPTY, EMPTY, {}, {})], {(EMPTY, EMPTY): EMPTY}
    for x, y, of_s, of_t in found:
        offers = defaultdict(list)
        for f in t.extensions[y]:
            offers[keys[1][f]].append(f)
        steps = [(None, f) for f in offers[None]]
        for e in s.extensions[x]:
            steps += [(e, None)] if keys[0][e] is None else [(e, f) for f in offers[keys[0][e]]]
        for e, f in steps:
            state = (x if e is None else x | {e}, y if f is None else y | {f})
            if state in states:
                continue
            causes = [] if e is None else [of_s[c] for c in s.causes[e]]
            causes += [] if f is None else [of_t[c] for c in t.causes[f]]
            event = e, f, frozenset(causes).union(*(events[c][2] for c in causes))
            if (n := numbers.setdefault(event, len(events))) == len(events):
                events.append(event)
            states[state] = states[x, y] | {n}
            found.append((*state, {**of_s, e: n}, {**of_t, f: n}))
        within(len(found))
    return events, states


def compose(s, t):
    """τ ⊙ σ (Proposition 3.4), valued as in section 4.2.1."""
    assert s.target == t.source, (s.target, t.source)

    def middle(side):
        return lambda path: path[1:] if path[0] == side else None

    def value(x, y):
        first = renamed(s.value(x), lambda w: middle(RIGHT)(w) or w)
        return contracted(first + renamed(t.value(y), lambda w: middle(LEFT)(w) or w))

    events, states = synchronised(s, t, middle(RIGHT), middle(LEFT))
    result, visible = Strategy(s.source, t.target), {}
    for n, (e, f, below) in enumerate(events):
        if e is None or f is None:
            move = t.moves[f] if e is None else s.moves[e]
            visible[n] = result.add(move, (visible[c] for c in below if c in visible))
    for (x, y), state in states.items():
        # The first state with these visible events is the minimal one.
        z = frozenset(visible[n] for n in state if n in visible)
        result.values.setdefault(z, lambda x=x, y=y: value(x, y))
    return result


def then(s, *others):
    for t in others:
        s = compose(s, t)
    return s


def tensor(s, t):
    """σ ⊗ τ (Proposition 5.3): the two play each side's initial move together."""

    def side_of_root(move):
        return move[0] if len(move) == 2 else None

    def merging(k, state):
        """The paths of the k-th strategy, below the paired roots of a state."""
        roots = {move[0]: move for n in state if len(move := result.moves[n]) == 2}
        return lambda path: (*roots[path[0]], (k, *path[2]), *path[3:])

    def value(x, y, state):
        return renamed(s.value(x), merging(1, state)) + renamed(t.value(y), merging(2, state))

    events, states = synchronised(s, t, side_of_root, side_of_root)
    result = Strategy(("*", s.source, t.source), ("*", s.target, t.target))
    for e, f, below in events:
        if f is None:
            result.add(merging(1, below)(s.moves[e]), below)
        elif e is None:
            result.add(merging(2, below)(t.moves[f]), below)
        else:
            result.add((s.moves[e][0], ("pair", s.moves[e][1], t.moves[f][1])), below)
    for (x, y), state in states.items():
        result.values[state] = lambda x=x, y=y, state=state: value(x, y, state)
    return result
