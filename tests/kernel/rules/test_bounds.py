"""A program that is known only in part gets a verdict only if all that fits its bounds agrees."""

import pytest

from by_hand import proof, refutation
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit
from support import rejection
from written_terms import COIN, interval, terms

# Ends with probability 1/2. After one call 1/4 has ended, 1/4 never will, and 1/2 is open.
HALF = f"""letrec f (u: 1): 1 =
    if {COIN} then (if {COIN} then skip else bot) else (f skip; skip) in f skip"""
# Discards its qubit. With no call explored, that is known of |0⟩ only.
DISCARD = r"letrec f (u: 1): 1 = u in \q: qbit. if meas q then f skip else skip"


def weight(c):
    return f"(choi {c} 1)"


def refuted(claim, source, calls, state="1", test="1"):
    at = {"explore": calls}
    return rejection(refutation(claim, terms(p=source), "(maps () ())", at, input=state, test=test))


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        (f"(<= {weight('1/4')} p)", None),
        (f"(<= {weight('1/2')} p)", "sign"),  # true, but above the lower bound
        # These hold of the lower bound, and are false.
        (f"(<= p {weight('1/4')})", "bounds"),
        (f"(== p {weight('1/4')})", "bounds"),
        (f"(== {weight('1/4')} p)", "bounds"),
        (f"(== (forget p) {weight('1/4')})", "bounds"),
        (f"(== (branch p (= outcome skip)) {weight('1/4')})", "bounds"),
        (f"(== (then p 1) {weight('1/4')})", "bounds"),
        (f"(== (then 1 p) {weight('1/4')})", "bounds"),
        (f"(== (kron p 1) {weight('1/4')})", "bounds"),
        (f"(== (kron 1 p) {weight('1/4')})", "bounds"),
    ],
)
def test_proofs_about_maps(claim, reason):
    assert rejection(proof(claim, terms(p=HALF), explore="1")) == reason


def test_a_comparison_needs_a_proof_even_with_no_result_in_sight():
    context = terms(q="(bot : 1)", p="letrec f (u: 1): 1 = if ff then q else u in f skip")
    assert rejection(proof("(== p q)", context, explore="0")) == "bounds"


def test_an_open_node_that_has_no_chance_does_not_count():
    source = "letrec f (u: 1): 1 = f u in if meas (new ff) then f skip else skip"
    assert rejection(proof("(== p (channel 1))", terms(p=source), explore="0")) is None


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        (f"(<= p {weight('1/5')})", None),
        (f"(<= p {weight('1/4')})", "no-counterexample"),
        (f"(<= p {weight('4/5')})", "no-counterexample"),  # apart, but the right way round
        (f"(<= {weight('4/5')} p)", None),
        (f"(<= {weight('3/4')} p)", "no-counterexample"),  # exactly the upper bound
        (f"(== p {weight('1/5')})", None),
        (f"(== p {weight('4/5')})", None),
        (f"(== p {weight('3/4')})", "no-counterexample"),
        (f"(== p {weight('1/2')})", "no-counterexample"),
        (f"(== {weight('1/2')} p)", "no-counterexample"),
    ],
)
@pytest.mark.parametrize(("state", "test"), [("1", "1"), ("10", "1"), ("1", "10"), ("1/9", "1/9")])
def test_refutations_about_maps_at_any_scale(claim, reason, state, test):
    assert refuted(claim, HALF, "1", state, test) == reason


@pytest.mark.parametrize(
    ("other", "state", "test", "reason"),
    [
        ("(* 2 <0|)", "|0>", "1", None),
        ("<1|", "|1>", "1", "no-counterexample"),
        # The reference comes first, and the gap is on the second qubit.
        ("(* 5/4 <0|)", "|10>", "|1>", None),
        ("<1|", "|01>", "|0>", "no-counterexample"),
    ],
)
def test_the_gap_depends_on_the_input(other, state, test, reason):
    assert refuted(f"(<= {other} p)", DISCARD, "0", state, test) == reason


@pytest.mark.parametrize(
    ("program", "bounds"),
    [
        ("p", ("1/4", "3/4")),
        ("(forget p)", ("1/4", "3/4")),
        ("(then 1/2 p)", ("1/16", "3/16")),
        ("(then p 1/2)", ("1/16", "9/16")),  # nothing is assumed of what follows an open node
        ("(kron p p)", ("1/16", "11/16")),  # open in the first, 1/2, or in the second, 1/4·1/2
    ],
)
def test_builders_keep_the_gap(program, bounds):
    assert interval(f"(prob {program})", terms(p=HALF), explore="1") == bounds


@pytest.mark.parametrize("program", ["(then p 2)", "(kron p 2)", "(then p (choi -1 1))"])
def test_only_superoperators_may_follow_an_open_node(program):
    certificate = proof(f"(<= {weight(0)} {program})", terms(p=HALF), explore="1")
    assert rejection(certificate) == "not-superoperator"


@pytest.mark.parametrize(
    ("outcome", "bounds"),
    [("(pair ff _)", ("1/2", "1/2")), ("(pair tt ff)", ("0", "1/2")), ("_", ("1/2", "1"))],
)
def test_an_open_node_counts_for_each_outcome_that_it_may_yet_have(outcome, bounds):
    source = f"letrec f (u: 1): bit = tt in if {COIN} then (tt, f skip) else (ff, ff)"
    assert interval(f"(prob p (= outcome {outcome}))", terms(p=source), explore="0") == bounds


@pytest.mark.parametrize("claim", ["(== (prob p) 1/4)", "(== (prob p) 3/4)", "(== (prob p) 1/2)"])
def test_a_value_within_the_bounds_gets_neither_verdict(claim):
    context = terms(p=HALF)
    assert rejection(proof(claim, context, explore="1")) == "sign"
    assert rejection(refutation(claim, context, at={"explore": "1"})) == "no-counterexample"


def test_termination_is_not_judged_by_the_lower_bound():
    context, at = terms(p=DISCARD), {"explore": "0"}
    assert rejection(proof("(terminates p)", context, **at)) == "sign"
    assert rejection(refutation("(terminates p)", context, "(ends ())", at)) == "no-counterexample"
    assert rejection(proof("(terminates p)", context, explore="1")) is None


@pytest.mark.parametrize(
    "claim",
    [
        "(== (state p (= input |1>)) 0)",
        "(deterministic p)",
        "(== (steps p (= input |1>)) 0)",
        "(== (prob p (= input |1>) (= reaches 1)) 0)",
    ],
)
def test_what_has_no_bounds_needs_the_whole_graph(claim):
    # Each holds of the explored runs, and is false.
    with pytest.raises(Limit):
        verdicts.check(proof(claim, terms(p=DISCARD), explore="0"))


def test_longer_lists_than_were_tried_are_not_vouched_for():
    context = terms(p=r"\l: list 1. skip")
    assert rejection(proof("(== (prob p (= start (cons skip nil))) 1)", context)) is None
    assert rejection(proof("(terminates p)", context, explore="0")) == "sign"
    long = "(cons skip " * 9 + "nil" + ")" * 9
    with pytest.raises(Limit):
        verdicts.check(proof(f"(== (prob p (= start {long})) 0)", context))


@pytest.mark.parametrize(("state", "reason"), [("(eye 2)", "wrong-shape"), ("|0>", "wrong-shape")])
def test_a_test_against_bounds_has_the_right_shape(state, reason):
    assert refuted(f"(== p {weight(1)})", HALF, "1", state) == reason


@pytest.mark.parametrize(("bound", "reason"), [("0.76", None), ("0.75", "no-counterexample")])
def test_the_gap_counts_beside_a_reference_system(bound, reason):
    assert refuted(f"(== p {weight(bound)})", HALF, "1", "|1>", "|1>") == reason


@pytest.mark.parametrize("claim", ["(< 1/4 (prob p))", "(< (prob p) 3/4)"])
def test_a_quantity_may_be_at_either_bound(claim):
    share = "(var (share ((prob p) (start p ())) 1))"
    left = f"(+ 1 (- {share}))"
    lemmas = [f"(> (/ {x} 2) (by (* (> 1/2) (> {x}))))" for x in (share, left)]
    weak = [lemma.replace("(> (", "(>= (") for lemma in lemmas]
    assert (
        rejection(proof(claim.replace("<", "<="), terms(p=HALF), explore="1", signs=weak)) is None
    )
    assert rejection(proof(claim, terms(p=HALF), explore="1", signs=lemmas)) == "sign"
