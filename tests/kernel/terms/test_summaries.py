"""Bounds on recursion: a chain from below, and a pre-fixed point from above."""

from itertools import product

import pytest

from by_hand import P0, proof
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit
from support import rejection
from written_terms import COIN, interval, terms

# Φ(x) = (1 + x³)/2, whose fixed points are (√5 - 1)/2 ≈ 0.618, 1 and -(√5 + 1)/2.
BRANCHING = f"letrec f (u: 1): 1 = if {COIN} then skip else (f skip; f skip; f skip) in f skip"


def witnesses(summary):
    """The characteristic polynomial settles whether any rational matrix is positive."""
    places = product(("0", "1", "upper"), ("positive", "post-fixed", "pre-fixed"))
    positive = {f"(p {table} {check} 0)": "(characteristic)" for table, check in places}
    return {"summaries": {"p": summary}, "explore": "4", "positive": positive}


def certificate(source, summary):
    # The claim holds of every term, so only the summary can be at fault.
    return proof("(normalised p)", terms(p=source), **witnesses(summary))


@pytest.mark.parametrize(
    ("summary", "reason"),
    [
        ("((lower) (upper))", None),
        ("((lower (1/2) (9/16)) (upper (5/8)))", None),
        ("((lower (1/2) ((+ 9/16 1e-30))) (upper))", "not-post-fixed"),
        ("((lower (9/16)) (upper))", "not-post-fixed"),  # a true bound, but a link is missing
        ("((lower (1)) (upper))", "not-post-fixed"),  # a fixed point, but not the least
        ("((lower (1/2) (0) (9/16)) (upper))", "not-post-fixed"),  # only the last link counts
        ("((lower (-1)) (upper))", "not-positive"),
        ("((lower) (upper (1)))", None),
        ("((lower) (upper (0.618034)))", None),
        ("((lower) (upper (0.618033)))", "not-pre-fixed"),
        ("((lower) (upper (2)))", "not-pre-fixed"),  # a true bound, but Φ(2) = 9/2
        ("((lower) (upper (-2)))", "not-positive"),  # Φ(-2) = -7/2 is below it
        ("((lower) (upper (i)))", "not-positive"),
        ("((lower) (upper ((var x))))", "not-positive"),
        ("((lower ()) (upper))", "wrong-shape"),
        ("((lower (1/2 1/2)) (upper))", "wrong-shape"),
        ("((lower) (upper (I)))", "wrong-shape"),
        ("((lower) (upper 1))", "wrong-shape"),
        ("((lower) (upper (1) (1)))", "malformed"),
        ("((upper (1)) (lower))", "malformed"),
    ],
)
def test_a_summary_of_a_probability(summary, reason):
    assert rejection(certificate(BRANCHING, summary)) == reason


@pytest.mark.parametrize(
    ("summary", "bounds"),
    [
        ("((lower) (upper))", ("0", "1")),
        ("((lower (1/2)) (upper))", ("1/2", "1")),
        ("((lower (1/2) (9/16)) (upper (5/8)))", ("9/16", "5/8")),
    ],
)
def test_the_bounds_are_the_tables(summary, bounds):
    assert interval("(prob p)", terms(p=BRANCHING), **witnesses(summary)) == bounds


def choi(phase, weight):
    """Of ρ ↦ weight·UρU†, for U = diag(1, phase)."""
    ket = f"(+ |00> (* {phase} |11>))"
    return f"(* {weight} {ket} (dagger {ket}))"


# Φ(F) = S/2 + F∘F/4. Dephasing D has D∘D = D and S ≤ 2D, so Φ(2D) = S/2 + D ≤ 2D.
PHASES = f"letrec f (q: qbit): qbit = if {COIN} then S q else if {COIN} then bot else f (f q) in f"
HALF_S, DEPHASING = choi("i", "1/2"), "(+ (* |00> <00|) (* |11> <11|))"


@pytest.mark.parametrize(
    ("lower", "upper", "reason"),
    [
        (f"({HALF_S}) ((+ {HALF_S} {choi(-1, '1/16')}))", f"((* 2 {DEPHASING}))", None),
        # Each of these would pass if only probabilities were compared.
        (f"({choi('(- i)', '1/2')})", "", "not-post-fixed"),
        (f"({HALF_S}) ((+ {HALF_S} {choi(1, '1/16')}))", "", "not-post-fixed"),
        ("", f"({choi('i', 1)})", "not-pre-fixed"),
        ("", f"({DEPHASING})", "not-pre-fixed"),
        # Below Φ(0), and zero on the diagonal.
        (f"((+ {HALF_S} (* -1/2 {DEPHASING})))", "", "not-positive"),
        ("", "(SWAP)", "not-positive"),  # the transpose is positive, but not completely
        ("((/ S 2))", "", "wrong-shape"),  # an operator, not its Choi matrix
    ],
)
def test_a_summary_on_a_qubit(lower, upper, reason):
    assert rejection(certificate(PHASES, f"((lower {lower}) (upper {upper}))")) == reason


# This ends on |-i⟩ and never on |+i⟩. Its Choi matrix is the transpose of that effect: |+i⟩⟨+i|.
FILTER = "letrec f (q: qbit): 1 = if meas (H (S q)) then bot else skip in f"
EXACT = "((/ (+ I Y) 2))"


@pytest.mark.parametrize(
    ("summary", "phase", "bounds"),
    [
        (f"((lower) (upper {EXACT}))", "(- i)", ("0", "1")),
        (f"((lower) (upper {EXACT}))", "i", ("0", "0")),
        (f"((lower {EXACT}) (upper))", "(- i)", ("1", "1")),
        (f"((lower {EXACT}) (upper))", "i", ("0", "1")),
    ],
)
def test_the_gap_is_not_transposed(summary, phase, bounds):
    chance = f"(prob p (= input (/ (+ |0> (* {phase} |1>)) (sqrt 2))))"
    assert interval(chance, terms(p=FILTER), **witnesses(summary)) == bounds


@pytest.mark.parametrize(("outcome", "chance"), [("ff", "1/2"), ("tt", "0")])
def test_a_qubit_that_waits_for_a_call_stays_entangled(outcome, chance):
    source = """letrec f (q: qbit): 1 = if meas q then bot else skip in
        let (a, b) = CX (H (new ff), new ff) in f a; meas b"""
    exact = witnesses(f"((lower ({P0})) (upper ({P0})))")
    assert interval(f"(prob p (= outcome {outcome}))", terms(p=source), **exact) == (chance, chance)


def test_each_value_returned_has_its_own_bound():
    source = f"letrec f (u: 1): bit = {COIN} in f skip"
    assert rejection(certificate(source, "((lower) (upper (1/2 1/2)))")) is None
    assert rejection(certificate(source, "((lower) (upper (1 0)))")) == "not-pre-fixed"
    assert rejection(certificate(source, "((lower) (upper (0 1)))")) == "not-pre-fixed"


@pytest.mark.parametrize(
    "source",
    [
        "letrec f (l: list 1): 1 = f (cons skip l) in f nil",
        f"letrec f (u: 1): list 1 = if {COIN} then nil else cons skip (f u) in f skip",
    ],
)
def test_endless_arguments_or_values_have_no_summary(source):
    with pytest.raises(Limit):
        verdicts.check(certificate(source, "((lower) (upper))"))
