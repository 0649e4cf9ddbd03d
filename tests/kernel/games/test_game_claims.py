"""What a claim about games may say: bounds, types, and the inputs that it can see."""

import pytest

from by_hand import PROGRAMS, assert_rejected, proof, refutation
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit
from support import rejection

BIT, BANG = "(+ 1 1)", "(! (-o 1 1))"
RETRY = "(if (app (meas) (app H (app (new) (ff)))) (skip) (app f (skip)))"
CONTEXT = {
    "programs": {
        **PROGRAMS,
        "unit": "(lambda (skip))",
        "retry": f"(lambda (letrec (bind (f u) {RETRY}) (bind (f) (app f (skip))) 1 1))",
        "lists": "(lambda (lam (bind (x) x) (list qbit)))",
        "higher": "(lambda (lam (bind (f) (app f (skip))) (-o 1 1)))",
        "giver": f"(lambda (lam (bind (f) (app f (lam (bind (u) u) 1))) (-o {BANG} 1)))",
        "named": "(lambda (let (skip) (bind (rec) rec)))",
        "half": "(lambda (if (app (meas) (app H (app (new) (ff)))) (skip) (bot)))",
        "two": "(process (initial a b) (final f) (a (f 0)) (b (f 1)))",
        "greedy": "(strategy (value () (prob two)))",
        "turned": "(lambda (app (gate (* (prob two) X)) (app (new) (ff))))",
        "peeking": "(mcdata (inputs) (outputs 1) 0 qubits-first (state (1) (* (prob look) |0>)))",
    }
}
GIVER = "(strategy giver (= uncurry 1))"


def copycat(a, **bounds):
    return f"(copycat {a} {' '.join(f'(= {key} {n})' for key, n in bounds.items())})"


@pytest.mark.parametrize(
    ("strategy", "detail"),
    [
        ("(strategy look)", "a `lambda` program"),
        ("(strategy retry)", "infinite"),
        ("(strategy retry (= unfold -1))", "whole number"),
        ("(strategy unit (= uncurry 1))", "cannot be uncurried"),
        ("(strategy lists (= uncurry 2) (= length 1))", "0 or 1"),
        ("(strategy unit (= order any))", "unknown order"),
        ("(strategy lists)", "choose the length"),
        ("(strategy lists (= copies 1))", "choose the length"),
        (GIVER, "choose the copies"),
        (copycat(BANG), "choose the copies"),
        (copycat("(-o 1 (list 1))"), "choose the length"),
        (f"(then {copycat(1)} {copycat(BIT)})", "the first plays to"),
        (f"(then {copycat(1)} greedy)", "expected strategy(t)"),
        (f"(then {copycat(BANG, copies=1)} {copycat(BANG, copies=2)})", "choose the copies"),
        (f"(then {GIVER} {copycat(1, copies=1)} {copycat(1, copies=2)})", "choose the copies"),
    ],
)
def test_a_strategy_with_no_meaning_gets_neither_verdict(strategy, detail):
    claim = f"(wellformed {strategy})"
    assert_rejected(proof(claim, CONTEXT), "invalid", detail)
    assert_rejected(refutation(claim, CONTEXT, "formation"), "invalid", detail)


@pytest.mark.parametrize(
    ("claim", "detail"),
    [
        (f"(== {copycat(1)} {copycat(BIT)})", "different games"),
        (f"(== {copycat(BANG, copies=1)} {copycat(BANG, copies=2)})", "different games"),
        (f"(< {copycat(1)} {copycat(1)})", "are compared by"),
        (f"(!= {copycat(1)} {copycat(1)})", "are compared by"),
        (f"(terminates {copycat(1)})", "does not apply"),
        (f"(monotone {copycat(1)} {copycat(1)})", "takes 1"),
        ("(oblivious unit)", "expected strategy(t)"),
        ("(adequate higher)", "no program"),
        ("(adequate unit (= depth 0))", "no argument"),
    ],
)
def test_a_claim_with_no_meaning(claim, detail):
    assert_rejected(proof(claim, CONTEXT), "invalid", detail)


@pytest.mark.parametrize("claim", ["(adequate retry)", "(adequate lists)"])
def test_a_bound_is_never_a_default(claim):
    with pytest.raises(Limit):
        verdicts.check(proof(claim, CONTEXT))


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        ("(adequate named)", None),
        ("(adequate lists (= length 2))", None),
        ("(== (strategy retry (= unfold 1)) (strategy half))", None),  # letrec₁ tosses once
        ("(== (strategy retry (= unfold 0)) (strategy half))", "sign"),
        ("(== (strategy retry (= unfold 2)) (strategy half))", "sign"),
        (f"(== (then {GIVER} {copycat(1, copies=2)}) {GIVER[:-1]} (= copies 2)))", None),
    ],
)
def test_bounds_mean_what_they_say(claim, reason):
    assert rejection(proof(claim, CONTEXT)) == reason


@pytest.mark.parametrize(
    "claim",
    [
        "(normalised greedy)",
        "(adequate turned)",
        "(consistent (* (prob two) |0>) (= ask (list)))",
        "(== 1 (play peeking (= ask (list)) (= answers (list))))",
    ],
)
def test_the_input_of_a_comparison_reaches_no_game(claim):
    """`prob(two)` is 0 from one start and 1 from the last, so it is no number."""
    assert rejection(proof(claim, CONTEXT)) == "invalid"
    assert rejection(proof(f"(and (<= (prob two) 1) {claim})", CONTEXT)) == "invalid"


@pytest.mark.parametrize("claim", ["(== (copycat 1) I)", "(== I (copycat 1))"])
def test_a_strategy_on_either_side_asks_for_one_on_the_other(claim):
    assert_rejected(proof(claim), "invalid", "expected strategy(t)")
