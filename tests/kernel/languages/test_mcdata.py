"""MCdata: each typing rule has a near miss, and both semantics match a plain simulation."""

import random

import numpy as np
import pytest

from by_hand import HIDDEN_ZERO, assert_rejected, proof, refutation
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel import verdicts
from qcheck_kernel.programs.graph import NOTHING
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.semantics import observable
from qcheck_kernel.statement import read_statement
from qcheck_kernel.witnesses import Witnesses
from support import rejection

ZERO = "(angle 0)"
PAULI = {"X": np.array([[0, 1], [1, 0]]), "Z": np.diag([1, -1])}


def term(q, inputs="1", outputs="ascending", plus=0, order="qubits-first"):
    return {"programs": {"p": f"(mcdata (inputs {inputs}) (outputs {outputs}) {plus} {order} {q})"}}


@pytest.mark.parametrize(
    ("context", "detail"),
    [
        (term("x", inputs="1 1"), "given twice"),
        (term("x", inputs="1 01"), "given twice"),
        (term("x", outputs="1 1"), "given twice"),
        (term("(E 1 1 x)"), "given twice"),
        (term("(state (1 1) |00>)", inputs=""), "given twice"),
        (term("(state (1 2) |0>)", inputs=""), "no ket of 2"),
        (term("(state (1) (* |0> <0|))", inputs=""), "no ket of 1"),
        (term("(state (1) (* 2 |0>))", inputs=""), "norm 1"),
        (term("(prep 1 x)"), "already used"),
        (term(f"(prep 1 (meas 1 s {ZERO} x))"), "already used"),
        (term("(E 1 2 x)"), "no qubit 2"),
        (term("(E 2 1 x)"), "no qubit 2"),
        (term("(X 2 false x)"), "no qubit 2"),
        (term(f"(Z 1 true (meas 1 s {ZERO} x))"), "no qubit 1"),
        (term(f"(meas 1 t {ZERO} (meas 1 s {ZERO} x))"), "no qubit 1"),
        (term(f"(meas 2 s {ZERO} (meas 1 s {ZERO} x))", inputs="1 2"), "written twice"),
        (term("x", outputs=""), "the outputs are not"),
        (term("x", outputs="1 2"), "the outputs are not"),
    ],
)
def test_each_typing_rule(context, detail):
    for claim in ("(normalised p)", "(adequate p)"):
        assert_rejected(proof(claim, context), "invalid", detail)
    assert rejection(proof("(wellformed p)", context)) == "sign"
    assert rejection(refutation("(wellformed p)", context, "formation")) is None


@pytest.mark.parametrize(
    "context",
    [
        term("y"),
        term("(state (1) |0>)"),  # beside an input
        term("x", plus=2),
        term("x", order="any"),
        term("(prep -1 x)"),
        term("(Y 1 true x)"),
        term(f"(X 1 {ZERO} x)"),
        term("(X 1 (xor true) x)"),
        term("(X 1 (! (s)) x)"),
        term("(meas 1 s true x)"),
        term(f"(meas 1 s (+ {ZERO} true) x)"),
        term(f"(meas 1 s (rot {ZERO} {ZERO} true) x)"),
        term("(meas 1 s (angle i) x)"),
    ],
)
def test_a_tree_with_no_meaning_gets_neither_verdict(context):
    assert rejection(proof("(wellformed p)", context)) == "invalid"
    assert rejection(refutation("(wellformed p)", context, "formation")) == "invalid"


def test_a_norm_that_does_not_cancel_is_not_thereby_wrong():
    context = term(f"(state (1) (* (+ 1 {HIDDEN_ZERO}) |0>))", inputs="")
    certificate = refutation("(wellformed p)", context, "formation", {"precision": "64"})
    assert rejection(certificate) == "sign"


@pytest.mark.parametrize(
    ("plus", "where", "chance"),
    [
        (0, "(s 0)", "1"),
        (1, "(s 0)", "0"),
        (1, "(s 1)", "1"),
        (0, "(s 0) (s 1)", "0"),
        (0, "(never 0)", "1"),
        (0, "(never 1)", "0"),
    ],
)
def test_an_outcome_selects_on_signals(plus, where, chance):
    context = term(f"(meas 1 s {ZERO} (Z 1 (! never) x))", plus=plus)
    claim = f"(== (prob p (= input |+>) (= outcome (where {where}))) {chance})"
    assert rejection(proof(claim, context)) is None


def boolean(rng):
    """A tree, and its value in a store. It may read a signal that is written later."""
    s, t = rng.choices(["s1", "s2", "s3"], k=2)
    return rng.choice(
        [
            ("true", lambda store: True),
            ("false", lambda store: False),
            (f"(! {s})", lambda store: s in store),
            (f"(! {t})", lambda store: t in store),
            (f"(xor (! {s}) (! {t}))", lambda store: (s in store) != (t in store)),
        ]
    )


def angle(rng):
    j, k, (s, flips), (t, turns) = rng.randrange(8), rng.randrange(8), boolean(rng), boolean(rng)
    tree = f"(rot (+ (angle (* {j}/4 pi)) (angle (* {k}/4 pi))) {s} {t})"
    return tree, lambda store: np.pi * ((-1) ** flips(store) * (j + k) / 4 + turns(store))


def random_term(rng, plus, stale):
    """Its tree, its outputs, and a Kraus operator for each reduction, by the rules of Table 2."""

    def on(label, matrix, k):
        before = live.index(label)
        return (
            np.kron(np.kron(np.eye(2**before), matrix), np.eye(2 ** (len(live) - before - 1))) @ k
        )

    q, live, fresh, runs = "x", [1, 2], [4, 3], [(frozenset(), np.eye(4))]
    for kind in ["E", "prep", *rng.choices(["prep", "E", "E", "meas", "meas", "X", "Z"], k=6)]:
        i, j = rng.sample(live * (1 + (len(live) == 1)), 2)
        if kind == "prep" and fresh:
            live.append(fresh.pop())
            q = f"(prep {live[-1]} {q})"
            runs = [(s, np.kron(k, [[1], [1]]) / np.sqrt(2)) for s, k in runs]
        elif kind == "E" and i != j:
            q, one = f"(E {i} {j} {q})", np.diag([0, 1])
            runs = [(s, k - 2 * on(i, one, on(j, one, k))) for s, k in runs]
        elif kind == "meas" and i != j:
            w, value = angle(rng)
            q, following = f"(meas {i} s{i} {w} {q})", []
            for s, k in runs:
                phase = np.exp(-1j * value(() if stale else s))
                for sign, signal in ((1, plus), (-1, 1 - plus)):
                    bra = np.array([[1, sign * phase]]) / np.sqrt(2)
                    following.append((s | {f"s{i}"} if signal else s, on(i, bra, k)))
            runs = following
            live.remove(i)
        elif kind in PAULI:
            b, holds = boolean(rng)
            q = f"({kind} {i} {b} {q})"
            runs = [(s, on(i, PAULI[kind], k) if holds(() if stale else s) else k) for s, k in runs]
    return q, live, [k for _, k in runs]


@pytest.mark.parametrize("seed", range(16))
def test_both_semantics_match_a_simulation(seed):
    plus, stale = seed % 2, seed % 8 > 4
    q, live, operators = random_term(random.Random(seed), plus, stale)
    order = "conditions-first" if stale else "qubits-first"
    certificate = proof("(adequate p)", term(q, "1 2", " ".join(map(str, live)), plus, order))
    scope = verdicts.assuming(read_statement(certificate["statement"]), Facts(Witnesses({})))
    found = observable.denotation(scope.program("p"), scope.facts)[NOTHING].choi()
    vectors = [k.T.reshape(-1) for k in operators]
    assert np.allclose(to_numpy(found), sum(np.outer(v, v.conj()) for v in vectors))
    if len(live) == 1:  # the game is slow on wider results
        assert rejection(certificate) is None
