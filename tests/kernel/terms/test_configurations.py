"""The kernel builds a term's graph itself, so no witness can make two configurations one.

In each loop below, node 1 is the call and node 2 follows a coin that asks for another round. If
every round is the same, X = (A, A) for the result's effect A, and (1 - T)·Y = X gives (3A, 4A).
"""

import pytest

from by_hand import P1, proof
from support import rejection
from written_terms import COIN, interval, terms


def verdict(source, claim, witness):
    loops = {f"((start (outcome p tt) ()) ends {node})": y for node, y in witness.items()}
    return rejection(proof(claim, terms(p=source), explore="9", loops=loops))


FIRST, SECOND = f"(kron {P1} I)", f"(kron I {P1})"
AS_IF_IN_ORDER = {1: f"(* 3 {FIRST})", 2: f"(* 4 {FIRST})"}
SWAPPING = {
    1: f"(+ (* 14/9 {FIRST}) (* 13/9 {SECOND}))",
    2: f"(+ (* 16/9 {FIRST}) (* 20/9 {SECOND}))",
}


@pytest.mark.parametrize(
    ("again", "chance", "witness", "reason"),
    [
        ("(a, b)", "1", AS_IF_IN_ORDER, None),
        ("(b, a)", "1", AS_IF_IN_ORDER, "not-least"),
        ("(b, a)", "2/3", SWAPPING, None),  # the 1 is read in odd rounds: 1/2 + 1/8 + ...
        ("(b, a)", "1", SWAPPING, "sign"),
    ],
)
def test_the_order_of_qubits_counts(again, chance, witness, reason):
    body = f"let (a, b) = s in if {COIN} then meas a else f {again}"
    source = f"letrec f (s: qbit * qbit): bit = {body} in f"
    claim = f"(== (prob p (= input |10>) (= outcome tt)) {chance})"
    assert verdict(source, claim, witness) == reason


FLIP = "(if b then ff else tt)"


# Nodes 4 and 6 are like 1 and 2, with the other bit.
@pytest.mark.parametrize(
    ("again", "chance", "witness", "reason"),
    [
        ("b", "1", {1: "3", 2: "4"}, None),
        (FLIP, "1", {1: "3", 2: "4"}, "missing-witness"),
        (FLIP, "1", {1: "3", 2: "4", 4: "3", 6: "4"}, "not-least"),
        (FLIP, "2/3", {1: "14/9", 2: "16/9", 4: "13/9", 6: "20/9"}, None),
    ],
)
def test_a_classical_value_counts(again, chance, witness, reason):
    source = f"letrec f (b: bit): bit = if {COIN} then b else f {again} in f tt"
    assert verdict(source, f"(== (prob p (= outcome tt)) {chance})", witness) == reason


@pytest.mark.parametrize(
    ("source", "state"),
    [
        ("let a = new ff in let b = new tt in (b, a)", "(* |10> <10|)"),
        ("let (a, b, c) = (new tt, new ff, new ff) in (b, c, a)", "(* |001> <001|)"),
        ("let (a, b, c) = (new tt, H (new ff), new ff) in (c, a)", "(* |01> <01|)"),
        ("let (a, b) = CX (H (new ff), new ff) in b", "(/ I 2)"),  # a lost qubit is traced out
        ("let a = new tt in let a = new ff in a", "(* |0> <0|)"),
        (r"let x = new tt in let f = \y: qbit. (x, y) in let x = new ff in f x", "(* |10> <10|)"),
        # Variables named like a gate, and like the heads of running terms.
        (r"let X = \q: qbit. q in X (new ff)", "(* |0> <0|)"),
        ("let (pair, app, bind) = (new tt, new ff, skip) in (X pair, X app)", "(* |01> <01|)"),
    ],
)
def test_qubits_and_names_are_kept_apart(source, state):
    assert rejection(proof(f"(== (state p) {state})", terms(p=source))) is None


@pytest.mark.parametrize(("calls", "low"), [("0", "0"), ("1", "1/2"), ("3", "7/8")])
def test_calls_that_differ_only_in_what_waits_for_them_stay_apart(calls, low):
    source = f"letrec f (u: 1): 1 = if {COIN} then skip else (f skip; skip) in f skip"
    assert interval("(prob p)", terms(p=source), explore=calls) == (low, "1")
