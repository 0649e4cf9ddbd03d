"""The conditions on one strategy, by near misses and against the definition of a drop."""

import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from by_hand import HIDDEN_ZERO, assert_rejected, proof, real, refutation
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.exact.scalar import number
from qcheck_kernel.games import claims
from qcheck_kernel.games.conditions import _same_values
from qcheck_kernel.games.structures import members
from support import rejection, verdict_of

CALL = "(move q - () 2) (move r + (q) 2) (event a q ()) (event b r (a))"
TWO = "(move x + () 1) (move y + () 1) (event a x ()) (event b y ())"
THREE = f"{TWO} (move z + () 1) (event c z ())"
# Any two of three events exclude each other in value, so only all three together exceed 1.
CROWDED = f"{THREE} (value (a) 2/5) (value (b) 2/5) (value (c) 2/5) (value (a b) 0)"
CROWDED += " (value (a c) 0) (value (b c) 0) (value (a b c) 0)"
HALVES = "(value (a) 1/2) (value (b) 1/2)"
AFTER = "(move q - () 1) (move x + (q) 1) (move y + (q) 1) (event o q ()) (event a x (o))"
AFTER += " (event b y (o)) (value (o a) 1/2) (value (o b) 1/2)"
JOIN = "(move p - () 1) (move q - () 1) (move r + () 1) (event a p ()) (event b q ())"
ONE = {"input": "1", "test": "1"}


def written(lines, context=None):
    return {"programs": {"s": f"(strategy {lines})"}, **(context or {})}


@pytest.mark.parametrize(
    ("condition", "lines", "goal", "vectors"),
    [
        ("normalised", "(value () 1/2)", "empty", ONE),
        ("oblivious", "(move q - () 1) (event a q ()) (value (a) 1/2)", "(oblivious () a)", ONE),
        ("oblivious", f"{JOIN} (value (b) 1) (value (a b) 0)", "(oblivious (b) a)", ONE),
        ("monotone", f"{TWO} (conflict a b) (value (a) 1/2) (value (b) 2/3)", "(drop ())", ONE),
        ("monotone", CROWDED, "(drop ())", ONE),
        ("monotone", f"{TWO} {HALVES} (value (a b) 2/3)", "(drop (a))", ONE),
        ("monotone", f"{TWO} (value (a) 0) (value (b) 0) (value (a b) -1)", "(drop (a b))", ONE),
        ("monotone", f"{CALL} (value (a b) (kron (* 2 |1> <1|) (/ I 2)))", "(drop (a))", "|1>"),
        ("superoperator", f"{CALL} (value (a b) (kron I Z))", "(value (a b))", "|01>"),
        ("superoperator", f"{CALL} (value (a b) (kron I I))", "(trace (a b))", "|0>"),
        ("superoperator", "(value () i)", "(value ())", ONE),  # not even Hermitian
        ("sequential", f"{JOIN} (event c r (a b)) (value (a b c) 1)", "(merges c)", {}),
        ("sequential", f"{TWO} {HALVES} (value (a b) 0)", "(spawns (a b))", {}),
        ("sequential", f"{AFTER} (value (o a b) 0)", "(spawns (a b))", {}),
    ],
)
def test_each_condition_has_a_near_miss(condition, lines, goal, vectors):
    vectors = {"input": "1", "test": vectors} if isinstance(vectors, str) else vectors
    claim, at = f"({condition} s)", {"precision": "64"}
    assert rejection(proof(claim, written(lines))) == "sign"
    assert rejection(refutation(claim, written(lines), goal, at, **vectors)) is None


@pytest.mark.parametrize(
    ("condition", "lines", "goal", "reason"),
    [
        ("normalised", "", "empty", "no-counterexample"),
        ("oblivious", JOIN, "(oblivious (b) a)", "no-counterexample"),
        ("oblivious", f"{TWO} (conflict a b) {HALVES}", "(oblivious () a)", "no-such-goal"),
        ("monotone", f"{TWO} (conflict a b) {HALVES}", "(drop ())", "no-counterexample"),
        ("monotone", f"{TWO} (conflict a b) {HALVES}", "(drop (a b))", "no-such-goal"),
        ("monotone", JOIN, "(drop ())", "no-counterexample"),  # Opponent's events take nothing
        ("superoperator", CROWDED, "(trace (a))", "no-counterexample"),
        ("sequential", f"{AFTER} (conflict a b)", "(spawns (a b))", "no-counterexample"),
        ("sequential", JOIN, "(spawns (a b))", "no-such-goal"),  # Opponent may branch
    ],
)
def test_what_holds_cannot_be_refuted(condition, lines, goal, reason):
    assert rejection(proof(f"({condition} s)", written(lines))) is None
    assert rejection(refutation(f"({condition} s)", written(lines), goal, **ONE)) == reason


def test_a_value_that_does_not_cancel_is_no_counterexample():
    context, at = written(f"(value () (+ 1 {HIDDEN_ZERO}))"), {"precision": "64"}
    certificate = refutation("(normalised s)", context, "empty", at, **ONE)
    assert rejection(certificate) == "no-counterexample"


def test_a_refutation_needs_every_value_to_have_a_meaning_everywhere():
    context = written(f"{TWO} (conflict a b) (value (a) 2) (value (b) (/ 1 w))", real(w="1"))
    assert rejection(refutation("(monotone s)", context, "(drop ())", **ONE)) == "side-condition"


def term(source):
    return {"t": {"language": "lambda", "source": source}}


@pytest.mark.parametrize(
    ("source", "verdict"),
    [
        (r"\q: qbit. H q", "proved"),
        (r"\b: bit. if b then ff else tt", "proved"),  # one answer to each initial move
        (r"\b: bit. if b then (bot : 1) else skip", "refuted"),  # none
        (r"\u: 1. meas (new ff)", "refuted"),  # two, though one has no weight
        (r"\f: 1 -o 1. f skip", "refuted"),  # on the left
        (r"\u: 1. if meas (H (new ff)) then skip else bot", "refuted"),  # not for sure
    ],
)
def test_thunkable(source, verdict):
    assert verdict_of("thunkable(strategy(t, uncurry=1))", programs=term(source)) == verdict


def test_thunkable_needs_types():
    assert_rejected(proof("(thunkable s)", written("")), "invalid", "strategy of a term")


def doubled_where(monkeypatch, condition):
    """Every term's strategy is symmetric, so spoil the values of some sets of Player's returns."""
    honest = claims.strategy_of

    def spoilt(tree, scope):
        s = honest(tree, scope)

        def valuation(x):
            answers = (s.move(e) for e in members(x) if s.move(e).positive)
            calls = [s.moves[m.parent] for m in answers if m.label[1] == "ret"]
            copies = [int(call.label[1][2]) for call in calls if call.label[1][2]]
            return s.valuation(x).scaled(number(1 + condition(sorted(copies))))

        return replace(s, valuation=valuation)

    monkeypatch.setattr(claims, "strategy_of", spoilt)


FUNCTION = r"(\u: 1. skip : !(1 -o 1))"
TWICE = r"\f: !(!(1 -o 1) -o 1). f (\u: 1. skip); f (\u: 1. skip)"


@pytest.mark.parametrize(
    ("source", "copies", "condition", "verdict"),
    [
        (FUNCTION, 3, lambda copies: len(copies) == 2, "proved"),
        (FUNCTION, 2, lambda copies: copies == [0], "refuted"),
        (FUNCTION, 3, lambda copies: copies == [2], "refuted"),  # the first exchange keeps it
        # Exchanging copies below both of Player's calls at once would keep this one.
        (TWICE, 2, lambda copies: copies in ([0, 0], [1, 1]), "refuted"),
    ],
)
def test_symmetric_sees_every_permutation(monkeypatch, source, copies, condition, verdict):
    doubled_where(monkeypatch, condition)
    claim = f"symmetric(strategy(t, copies={copies}))"
    assert verdict_of(claim, programs=term(source)) == verdict


def test_symmetric_counts_configurations(monkeypatch):
    honest = claims.strategy_of

    def spoilt(tree, scope):
        s = honest(tree, scope)
        s.events.configurations = [x for x in s.events.configurations if x.bit_length() < 6]
        return s

    monkeypatch.setattr(claims, "strategy_of", spoilt)
    assert verdict_of("symmetric(strategy(t, copies=2))", programs=term(FUNCTION)) == "refuted"


def test_values_that_do_not_pair_up_give_no_verdict():

    ours, theirs = ([lambda k=k: eye(1).scaled(number(k)) for k in ks] for ks in ((1, 2), (3, 4)))
    with pytest.raises(Limit):
        _same_values(ours, theirs)


def subsets(items):
    return [frozenset(c) for n in range(len(items) + 1) for c in combinations(items, n)]


class RandomStrategy:
    """Four events, one for each move, with values that are near the edge of being monotone."""

    def __init__(self, rng):
        self.player = {e for e in range(4) if rng.random() < 0.8}
        self.dims, self.below = [rng.choice([1, 1, 2]) for _ in range(4)], []
        for e in range(4):
            parents = [c for c in range(e) if rng.random() < 0.2]
            self.below.append({e}.union(*(self.below[c] for c in parents)))
        free = (set(pair) for pair in combinations(self.player, 2) if rng.random() < 0.3)
        self.conflicts = [pair for pair in free if not any(pair <= h for h in self.below)]
        self.values = {
            x: 0
            for x in subsets(range(4))
            if all(self.below[e] <= x for e in x) and not any(c <= x for c in self.conflicts)
        }
        stops = {x: self._square(x, rng) for x in self.values}
        for y in self.values:
            self.values[y] = sum(self.traced(stops[z], z, y) for z in (y, *self.above(y)))
        x = rng.choice(list(self.values))
        self.values[x] = self.values[x] + rng.choice([-2, -1, 1, 2]) * self._square(x, rng)

    def _square(self, x, rng):
        d = int(np.prod([self.dims[e] for e in x]))
        v = np.array([rng.choice([0, 1, -1, 1j, 1 + 1j]) for _ in range(d)])
        return np.outer(v, v.conj()) + rng.randrange(2) * np.eye(d)

    def above(self, y):
        return [x for x in self.values if y < x and x - y <= self.player]

    def traced(self, matrix, x, y):
        rows, columns = sorted(x), [e + 4 * (e in y) for e in sorted(x)]
        tensor = matrix.reshape([self.dims[e] for e in rows] * 2)
        kept = np.einsum(tensor, rows + columns, sorted(y) + [e + 4 for e in sorted(y)])
        return kept.reshape(round(kept.size**0.5), -1)

    def drops(self):
        """Definition 4.2, for every family. A set that contains another adds nothing to it."""
        for y in self.values:
            families = [[]]
            for x in self.above(y):
                families += [[*f, x] for f in families if not any(z < x for z in f)]
            traced = {x: self.traced(self.values[x], x, y) for x in (y, *self.above(y))}
            for family in families:
                yield sum((-1) ** len(i) * traced.get(y.union(*i), 0) for i in subsets(family))

    def source(self):
        def after(e, prefix):
            causes = ", ".join(f"{prefix}{c}" for c in self.below[e] - {e})
            return f" after {causes}" if causes else ""

        def matrix(value):
            rows = (", ".join(f"{z.real:.0f} + ({z.imag:.0f})*i" for z in row) for row in value)
            return "[" + ", ".join(f"[{row}]" for row in rows) + "]"

        signs = ["+" if e in self.player else "-" for e in range(4)]
        lines = [f"move m{e} {signs[e]}{after(e, 'm')} dim {self.dims[e]}" for e in range(4)]
        for e in sorted(range(4), key=lambda e: (len(self.below[e]), -e)):
            lines.append(f"event e{e} = m{e}{after(e, 'e')}")
        lines += [f"conflict e{a} e{b}" for a, b in self.conflicts]
        lines += [f"conflict m{a} m{b}" for a, b in self.conflicts]
        for x, value in self.values.items():
            lines.append(f"value {{{', '.join(f'e{e}' for e in x)}}} = {matrix(value)}")
        return "\n".join(lines)


def test_monotone_is_the_drop_condition_on_every_family():
    verdicts = []
    for seed in range(40):
        s = RandomStrategy(random.Random(seed))
        least = min(np.linalg.eigvalsh(drop).min() for drop in s.drops())
        verdicts.append("proved" if least > -1e-9 else "refuted")
        programs = {"s": {"language": "strategy", "source": s.source()}}
        assert verdict_of("monotone(s)", programs=programs) == verdicts[-1], seed
    assert min(map(verdicts.count, ("proved", "refuted"))) >= 5
