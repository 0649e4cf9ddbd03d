"""The kernel's message-passing machines against composition of whole event structures.

Set QCHECK_GAME_SEEDS for a longer run.
"""

import os
from collections import Counter, defaultdict
from contextlib import suppress
from functools import cache
from typing import NamedTuple

import numpy as np
import pytest

import reference_games as games
from qcheck.tactics.search import Effort, Search
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel import verdicts
from qcheck_kernel.games.claims import strategy_of
from qcheck_kernel.games.structures import members
from random_terms import BIT, QBIT, UNIT, Generator, Variable, app, arrow, heads, source
from reference_interpretation import Interpretation, uncurried
from reference_strategies import TENSORS
from support import spec_of

SEEDS = range(int(os.environ.get("QCHECK_GAME_SEEDS", "48")))
ORDERS = list(TENSORS)
MOST_QUBITS = 7  # in one configuration, whose matrix is compared entry by entry


def gate(name, argument):
    return app(("gate", name), argument)


def new(bit):
    return app(("new",), (bit,))


def meas(qubit):
    return app(("meas",), qubit)


def on_qubit(body):
    return ("lam", "q", QBIT, body)


class Annotated(Generator):
    """Every subterm has its type, and Opponent's functions are often called side by side."""

    def term(self, a, scope, size):
        return ("as", super().term(a, scope, size), a)

    def value(self, a, scope, size):
        if a == BIT and self.chance(0.15):  # one outcome is impossible, but still an event
            return meas(new(self.rng.choice(["ff", "tt"])))
        return super().value(a, scope, size)

    def step(self, scope, size, rest):
        found = [(x, v.type) for x, v in self.available(scope) if v.type[0] == "-o"]
        if len(found) < 2 or self.chance(0.2):
            return super().step(scope, size, rest)
        (f, (_, a, b)), (g, (_, c, d)) = self.rng.sample(found, 2)
        self.use(f, scope), self.use(g, scope)
        left, right = app(f, self.term(a, scope, 0)), app(g, self.term(c, scope, 0))
        x, y = self.names(scope, 2)
        body = rest({**scope, x: Variable(b), y: Variable(d)}, size - 1)
        if self.chance(0.7):
            return ("unpair", x, y, ("pair", left, right), body)
        return app(("let", x, left, ("lam", y, d, body)), right)


def random_term(seed, attempt):
    generator = Annotated(f"{seed}, {attempt}", affine=True)
    gives = generator.type(generator.rng.choice([0, 1, 1, 2]))
    if seed % 4 == 2:
        gives = ("*", BIT, gives)
    if seed % 2:
        a, b = (arrow(generator.type(0), generator.type(seed % 4 == 1)) for _ in range(2))
        body = generator.step(
            {"f": Variable(a), "y": Variable(b)}, 2, lambda *rest: generator.term(gives, *rest)
        )
        return ("lam", "x", ("*", a, b), ("unpair", "f", "y", "x", body))
    takes = generator.type(generator.rng.choice([0, 1, 2]))
    return ("lam", "x", takes, generator.term(gives, {"x": Variable(takes)}, 3))


class Table(NamedTuple):
    """A strategy. The configurations of an event structure determine its order and conflict."""

    moves: list
    values: dict  # by configuration, with the factors in the order of the moves' text


def in_order(x, moves):
    return sorted(x, key=lambda e: repr(moves[e]))


def reference_table(s):
    if any(sum(len(games.qubits(s.moves[e])) for e in x) > MOST_QUBITS for x in s.values):
        raise games.TooLarge
    return Table(s.moves, {x: s.matrix(x, in_order(x, s.moves)) for x in s.values})


def reference(term, order="left-to-right", uncurry=0):
    s = Interpretation(order).strategy(term)
    return reference_table(uncurried(s) if uncurry else s)


def shape_of(words):
    if isinstance(words, str):
        leaves = {"_": games.QUBIT, "fn": games.FUNCTION, "skip": games.SKIP, "tt": games.TT}
        return (leaves | {"ff": games.FF, "nil": games.FF})[words]
    rest = map(shape_of, words[1:])
    return ("inr", ("pair", *rest)) if words[0] == "cons" else (words[0], *rest)


def path_of(label):
    above, step, words = label
    if not above:
        return step, shape_of(words)
    parent = path_of(above)
    place = (
        games.RETURN if step == "ret" else games.places(parent[-1], games.FUNCTION)[int(step[1])]
    )
    return (*parent, place, shape_of(words))


def kernel(term, order="left-to-right", uncurry=0):
    text = f'strategy(p, order="{order}", uncurry={uncurry}, length={games.LENGTH})'
    programs = {"p": {"language": "lambda", "source": source(term)}}
    spec = spec_of(f"wellformed({text})", programs=programs)
    statement = spec.statement(spec.claims[0].tree, [])
    scope = verdicts.assuming(statement, Search(statement, Effort(), True).facts)
    s = strategy_of(statement.claim[1], scope)
    moves = [path_of(s.move(e).label) for e in range(len(s.plays))]
    assert [s.move(e).positive for e in range(len(moves))] == list(map(games.is_player, moves))
    configurations = {frozenset(members(x)): x for x in s.events.configurations}
    values = {x: to_numpy(s.value(bits, in_order(x, moves))) for x, bits in configurations.items()}
    return Table(moves, values)


def isomorphic(s, t):
    """Whether a bijection of events keeps the moves, the configurations and their values."""
    met = defaultdict(list)

    def kind(table, x):
        """Equal for configurations with the same moves and value."""
        moves, value = frozenset(table.moves[e] for e in x), table.values[x]
        if not any(near := [np.abs(value - other).max() < 1e-9 for other in met[moves]]):
            met[moves].append(value)
        return moves, [*near, True].index(True)

    def colours(table, kinds):
        """What any isomorphism keeps. Without it, failure would try every order of duplicates."""
        around = [Counter() for _ in table.moves]
        for x, own in kinds.items():
            for e in x:
                around[e][own] += 1
        return [(move, frozenset(c.items())) for move, c in zip(table.moves, around, strict=True)]

    ours, theirs = ({x: kind(table, x) for x in table.values} for table in (s, t))
    left, right = colours(s, ours), colours(t, theirs)
    if Counter(left) != Counter(right) or Counter(ours.values()) != Counter(theirs.values()):
        return False
    ending = defaultdict(list)
    for x in filter(None, ours):
        ending[max(x)].append(x)

    def extend(image):
        if (e := len(image)) == len(left):
            return True
        for longer in ([*image, f] for f, c in enumerate(right) if c == left[e] and f not in image):
            mapped = ((x, frozenset(longer[d] for d in x)) for x in ending[e])
            if all(theirs.get(y) == ours[x] for x, y in mapped) and extend(longer):
                return True
        return False

    return extend([])


class Sample(NamedTuple):
    term: tuple
    uncurry: int
    tables: dict  # by order
    redrawn: int


@cache
def sample(seed):
    """A term too large for whole structures is drawn again, without asking the kernel."""
    for attempt in range(20):
        term, uncurry = random_term(seed, attempt), int(seed % 3 == 0)
        with suppress(games.TooLarge):
            tables = {order: reference(term, order, uncurry) for order in ORDERS}
            return Sample(term, uncurry, tables, attempt)
    raise games.TooLarge


@pytest.mark.parametrize("seed", SEEDS)
def test_random_terms(seed):
    term, uncurry, tables, _ = sample(seed)
    for order, expected in tables.items():
        assert isomorphic(kernel(term, order, uncurry), expected), (order, source(term))


def features(seed):
    term, _, tables, redrawn = sample(seed)
    table, found = tables["parallel"], heads(term)
    pairs = zip(ORDERS, ORDERS[1:] + ORDERS[:1], strict=True)
    checks = {
        "redrawn": redrawn,
        "orders differ": not any(isomorphic(tables[a], tables[b]) for a, b in pairs),
        "nested calls": any(len(move) > 8 for move in table.moves),
        "duplicates": len({frozenset(table.moves[e] for e in x) for x in table.values})
        < len(table.values),
        "zero": any(np.abs(value).max() < 1e-9 for value in table.values.values()),
        "complex": any(np.abs(value.imag).max() > 0.01 for value in table.values.values()),
    }
    return found | {name for name, holds in checks.items() if holds}


def test_the_sample_is_varied():
    seen = Counter(feature for seed in SEEDS for feature in features(seed))
    assert seen["redrawn"] <= len(SEEDS) / 5, seen
    wanted = ["orders differ", "nested calls", "duplicates", "zero", "complex"]
    assert all(seen[f] >= 3 for f in [*wanted, "meas", "if", "match", "seq", "cons"]), seen


THUNK = arrow(UNIT, UNIT)
COIN = meas(gate("H", new("ff")))
CALLS = ("pair", app("f", ("skip",)), app("g", ("skip",)))
FIGURE_17 = (
    *("lam", "x", ("*", THUNK, THUNK)),
    ("unpair", "f", "g", "x", ("unpair", "y", "z", CALLS, ("seq", "y", "z"))),
)


@pytest.mark.parametrize(
    "order, sizes",
    [
        # Figure 7 is a chain; Figure 17 has two independent calls with their returns. Before them
        # come the context, λ and the pair of functions, and after them the result.
        ("left-to-right", [0, 1, 2, 3, 4, 5, 6, 7, 8]),
        ("parallel", [0, 1, 2, 3, 4, 4, 5, 5, 5, 6, 6, 7, 8]),
    ],
)
def test_the_reference_draws_the_papers_figures(order, sizes):
    table = reference(FIGURE_17, order)
    assert sorted(map(len, table.values)) == sizes
    assert all(value == 1 for value in table.values.values())


def test_the_reference_gives_a_gate_its_choi_matrix():
    table = reference(on_qubit(gate("S", gate("H", "q"))), uncurry=1)
    vector = np.array([1, 1j, 1, -1j]) / 2**0.5  # Σ |j⟩ ⊗ SH|j⟩
    assert np.allclose(table.values[frozenset([0, 1])], np.outer(vector, vector.conj()))


def test_a_deadlock_is_not_secured():
    """As in Figure 8: each side waits for the other, though their full configurations match."""

    def waiting(first, second, *moves):
        s = games.Strategy(first, second)
        for k, move in enumerate(moves):
            s.add(move, range(k))
        s.values = {frozenset(range(k)): list for k in range(len(moves) + 1)}
        return s

    a, root = ("*", THUNK, THUNK), ("pair", games.FUNCTION, games.FUNCTION)
    f, g = ((root, (k,), games.SKIP) for k in (1, 2))
    start = [(games.LEFT, games.SKIP), (games.RIGHT, root)]
    t = waiting(a, UNIT, *((games.LEFT, *p) for p in [(root,), f, g]), (games.RIGHT, games.SKIP))
    for calls, events in (((f, g), 2), ((g, f), 1)):
        s = waiting(UNIT, a, *start, *((games.RIGHT, *path) for path in calls))
        assert len(games.compose(s, t).moves) == events


BOTH = ("lam", "x", ("*", QBIT, QBIT))


@pytest.mark.parametrize(
    "one, other",
    [
        pytest.param((FIGURE_17, "parallel"), (FIGURE_17, "left-to-right"), id="less order"),
        pytest.param((FIGURE_17, "right-to-left"), (FIGURE_17, "left-to-right"), id="reversed"),
        pytest.param((gate("S", gate("H", new("ff"))),), (gate("H", new("ff")),), id="a phase"),
        pytest.param(
            (gate("[S*H]", new("ff")),), (gate("[S*H]", new("tt")),), id="complex conjugates"
        ),
        pytest.param(
            (on_qubit(gate("S", gate("H", "q"))),),
            (on_qubit(gate("H", gate("S", "q"))),),
            id="transposed gates",
        ),
        pytest.param(
            ((*BOTH, "x"),),
            ((*BOTH, ("unpair", "y", "z", "x", ("pair", "z", "y"))),),
            id="swapped qubits",
        ),
        pytest.param((meas(new("ff")),), (("ff",),), id="an event of value zero"),
        pytest.param((("if", COIN, ("tt",), ("tt",)),), (("tt",),), id="duplicates"),
        pytest.param((("as", ("bot",), BIT),), (("tt",),), id="no answer"),
    ],
)
def test_the_comparison_can_fail(one, other):
    assert isomorphic(kernel(*one), reference(*one))
    assert isomorphic(kernel(*other), reference(*other))
    assert not isomorphic(kernel(*one), reference(*other))
    assert not isomorphic(kernel(*other), reference(*one))


def test_the_comparison_sees_conflict():
    """Six events compatible in one ring, or in two rings of three: no count tells them apart."""

    def compatible(*pairs):
        sets = [(), *((e,) for e in range(6)), *pairs]
        return Table(["a"] * 6, {frozenset(x): np.ones((1, 1)) for x in sets})

    ring = compatible((0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0))
    assert isomorphic(ring, compatible((0, 2), (2, 4), (4, 1), (1, 3), (3, 5), (5, 0)))
    assert not isomorphic(ring, compatible((0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3)))
