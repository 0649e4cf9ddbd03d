"""The rules of the method `enclosures`, on witnesses that are worked out by hand."""

import pytest

from by_hand import HALF, P0, P1, proof, real, refutation
from qcheck_kernel.errors import Limit
from support import rejection
from written_terms import terms

PLAN = "(60 0)"
FLIPPED = "(state (channel X) (= input |0>))"


def one(*places):
    """A vector with 1 at these places."""
    return f"(entries 60 {' '.join(f'({k} 1 0)' for k in places)})"


def below(claim, witness, context=None, starts=("()",), **more):
    offers = {f"(below {claim} {start})": witness for start in starts}
    return rejection(proof(claim, context, method="enclosures", offers=offers, **more))


def above(claim, witness, **more):
    offers = {f"(above {claim})": witness}
    return rejection(proof(claim, method="enclosures", offers=offers, **more))


def refuted(claim, goal, address, witness):
    at = {"method": "enclosures", "offers": {address: witness}}
    return rejection(refutation(claim, goal=goal, at=at))


# I and X as vectors, whose effects sum to 2.
BOTH = f"((() (({one(0, 3)}) ({one(1, 2)}))))"
# Δ = K·K† has the effect [[1, 2], [2, 4]], of norm 5 and row sum 6.
ROW = "(distance (matrix (1 2)) (matrix (0 0)))"
ROW_SPLIT = "((() (((mix 60 (0 1 0))) ())))"


@pytest.mark.parametrize(
    ("claim", "witness", "reason"),
    [
        ("(<= (distance I X) 2.001)", f"(split {PLAN} {BOTH} ())", None),
        ("(<= (distance I X) 1.999)", f"(split {PLAN} {BOTH} ())", "sign"),
        ("(<= (distance I X) 1.999)", f"(split {PLAN} () ())", "sign"),  # all is left over
        ("(<= (distance I X) 4.001)", f"(split {PLAN} () ())", None),
        ("(<= (distance I X) 1.999)", f"(split {PLAN} ((() (({one(0, 3)}) ()))) ())", "sign"),
        ("(<= (distance I (Rz 1e-30)) 1e-31)", f"(split {PLAN} () ())", "sign"),  # the radius
        ("(<= (distance I (Rz 1e-30)) 3e-30)", "(split (150 0) () ())", None),
        (f"(<= {ROW} 5.001)", f"(split {PLAN} {ROW_SPLIT} ())", "sign"),
        (f"(<= {ROW} 5.001)", f"(split {PLAN} {ROW_SPLIT} ((entries 60 (0 2 0) (1 -1 0))))", None),
        (
            f"(<= {ROW} 4.999)",
            f"(split {PLAN} {ROW_SPLIT} ((entries 60 (0 2 0) (1 -1 0))))",
            "sign",
        ),
        ("(<= (distance coin 1) 1e-3)", "(split (60 12) () ())", None),
        ("(<= (distance coin 1/2) 0.3)", "(split (60 1) () ())", "sign"),  # half is still looping
        ("(<= (distance growing 1) 99)", "(split (60 9) () ())", "not-superoperator"),
        ("(<= (distance I X) 9)", f"(split {PLAN} ((no (() ()))) ())", "no-such-result"),
        ("(<= (distance I X) 9)", f"(split {PLAN} (x) ())", "malformed"),
        ("(<= (distance I X) 9)", f"(split {PLAN} ((() x)) ())", "malformed"),
        ("(<= (distance I X) 9)", f"(split {PLAN} () (x))", "malformed"),
        ("(<= (distance I X) 9)", "(split 60 () ())", "malformed"),
        ("(<= (distance I X) 9)", f"(split {PLAN} () ({one(2)}))", "wrong-shape"),
        (
            "(<= (distance I X) 9)",
            f"(split {PLAN} ((() (((mix 0 (2 1 0))) ()))) ())",
            "wrong-shape",
        ),
        ("(<= (distance I X) 9)", "(trust me)", "unknown-rule"),
        ("(<= (distance I (- I)) 0)", "(equal)", None),
        ("(< (distance I (- I)) 0)", "(equal)", "sign"),
        ("(<= (distance I X) 1)", "(equal)", "sign"),
        ("(<= (distance I X) 2)", "(channels)", None),
        ("(< (distance I X) 2)", "(channels)", "sign"),
        ("(<= (distance I (* 2 I)) 2)", "(channels)", "not-superoperator"),
        (f"(<= (distance {P0} {P1}) 1)", "(exact ((() (sparse 4 4 (0 0 1) (3 3 1)))))", None),
        (f"(< (distance {P0} {P1}) 1)", "(exact ((() (sparse 4 4 (0 0 1) (3 3 1)))))", "sign"),
        (f"(<= (distance {P0} {P1}) 1)", "(exact ((() (sparse 4 4 (0 0 1)))))", "sign"),
        (f"(<= (distance {P0} {P1}) 1)", "(exact ((() (sparse 4 4 (3 3 1)))))", "sign"),
        (f"(<= (distance {P0} {P1}) 1)", "(exact ())", "sign"),
        (f"(<= (distance {P0} {P1}) 1)", "(exact ((() I)))", "wrong-shape"),
        ("(<= (distance I CX) 9)", "(channels)", "invalid"),
        ("(<= (distance I look) 9)", "(channels)", "invalid"),
        ("(<= (distance I X) (+ 9 i))", "(channels)", "side-condition"),
        ("(== (distance I X) 2)", "(channels)", "invalid"),
    ],
)
def test_upper_bounds(claim, witness, reason):
    assert below(claim, witness) == reason


def test_an_upper_bound_is_for_every_start():
    claim = "(<= (distance either either) 0)"
    assert below(claim, "(equal)", starts="ab") is None
    assert below(claim, "(equal)", starts="a") == "missing-witness"


@pytest.mark.parametrize("witness", [f"(split {PLAN} () ())", "(equal)", "(channels)"])
def test_runs_that_were_not_explored_are_not_dropped(witness):
    source = "letrec f (u: 1): 1 = if meas (H (new ff)) then skip else (f skip; skip) in f skip"
    with pytest.raises(Limit, match="configurations"):
        below("(<= (distance p (channel 0)) 2)", witness, terms(p=source), explore="0")


def test_a_parameter_has_no_enclosure():
    claim = "(<= (distance I (Rz (* pi t))) 1)"
    assert below(claim, f"(split {PLAN} () ())", real(t="0")) == "too-wide"


@pytest.mark.parametrize("plan", ["(99999 0)", "(60 999999999)"])
def test_a_plan_past_the_limits(plan):
    with pytest.raises(Limit):
        below("(<= (distance I X) 9)", f"(split {plan} () ())")


SIGNS = f"((() (({one(0)}) ({one(1)}))))"


@pytest.mark.parametrize(
    ("claim", "witness", "reason"),
    [
        ("(<= 1.999 (distance I X))", f"(tests () |0> {PLAN} {SIGNS})", None),
        ("(<= 2.001 (distance I X))", f"(tests () |0> {PLAN} {SIGNS})", "sign"),
        ("(<= 2.001 (distance I X))", f"(tests () (* 2 |0>) {PLAN} {SIGNS})", "sign"),
        ("(<= 1.999 (distance I X))", f"(tests () |1> {PLAN} {SIGNS})", "sign"),
        ("(<= 2.5 (distance I X))", f"(tests () |0> {PLAN} ((() (({one(0) * 3}) ()))))", "sign"),
        ("(<= 1.5 (distance I X))", f"(tests () |0> {PLAN} ((() (({one(0)}) ()))))", "sign"),
        ("(<= 2.5 (distance I X))", f"(tests () |0> {PLAN} ({SIGNS[1:-1] * 2}))", "sign"),
        (
            "(<= 1.999 (distance I X))",
            f"(tests () I {PLAN} ((() (({one(0, 3)}) ({one(1, 2)})))))",
            None,
        ),
        ("(<= 0.3 (distance 1 coin))", f"(tests () 1 (60 1) ((() (({one(0)}) ()))))", "sign"),
        ("(<= 9 (distance I X))", "(exact () (* 0 |0>) ())", "zero-vector"),
        ("(<= 1 (distance I X))", f"(tests () |00> {PLAN} {SIGNS})", "wrong-shape"),
        ("(<= 1 (distance I X))", f"(tests other |0> {PLAN} {SIGNS})", "unknown-rule"),
        ("(<= 2 (distance I X))", "(exact () |0> ((() Z)))", None),
        ("(< 2 (distance I X))", "(exact () |0> ((() Z)))", "sign"),
        ("(<= 3 (distance I X))", "(exact () |0> ((() (matrix (2 0) (0 -1)))))", "sign"),
        ("(<= 3 (distance I X))", "(exact () |0> ((() (matrix (1 0) (0 -2)))))", "sign"),
        ("(<= 2 (distance I X))", "(exact other |0> ((() Z)))", "unknown-rule"),
        ("(<= 0 (distance I I))", "(norm)", None),
        ("(< 0 (distance I I))", "(norm)", "sign"),
    ],
)
def test_lower_bounds(claim, witness, reason):
    assert above(claim, witness) == reason


@pytest.mark.parametrize(
    ("claim", "side", "witness", "reason"),
    [
        ("(< (distance I X) 2)", "(above {})", "(exact () |0> ((() Z)))", None),
        ("(<= (distance I X) 2)", "(above {})", "(exact () |0> ((() Z)))", "sign"),
        ("(< 2 (distance I X))", "(below {} ())", "(channels)", None),
        ("(<= 2 (distance I X))", "(below {} ())", "(channels)", "sign"),
    ],
)
def test_a_refutation_is_the_opposite_bound(claim, side, witness, reason):
    assert refuted(claim, "(distance)", side.format(claim), witness) == reason


@pytest.mark.parametrize(
    ("claim", "witness", "reason"),
    [
        ("(== (channel I) X)", f"(|0> {PLAN} () {one(0)})", None),
        ("(== (channel I) X)", f"(|0> {PLAN} () {one(1)})", None),
        ("(<= (channel I) X)", f"(|0> {PLAN} () {one(0)})", None),
        ("(<= (channel I) X)", f"(|0> {PLAN} () {one(1)})", "no-counterexample"),
        ("(== (channel I) X)", f"(|+> {PLAN} () {one(0)})", "no-counterexample"),
        ("(== (channel I) X)", f"(|0> {PLAN} () (entries 0))", "no-counterexample"),
        ("(== (then H H) I)", f"(|0> {PLAN} () {one(0)})", "no-counterexample"),  # only rounding
        ("(== coin 1)", f"(1 (60 3) () {one(0)})", "no-counterexample"),
        ("(== (channel I) X)", f"(|0> {PLAN} other {one(0)})", "no-such-result"),
        (f"(== {FLIPPED} {P0})", f"(1 {PLAN} () {one(0)})", None),
        (f"(== {FLIPPED} {P1})", f"(1 {PLAN} () {one(1)})", "no-counterexample"),
        (f"(== {FLIPPED} |0>)", f"(1 {PLAN} () {one(0)})", "no-such-goal"),
        (f"(== {FLIPPED} CX)", f"(1 {PLAN} () {one(0)})", "no-such-goal"),
        ("(== (state growing) 7)", f"(1 (60 1) () {one(0)})", "not-superoperator"),
        ("(== (channel I) X)", "nothing", "no-counterexample"),
        ("(< (channel I) X)", f"(|0> {PLAN} () {one(0)})", "invalid"),
    ],
)
def test_programs_that_differ(claim, witness, reason):
    assert refuted(claim, "(maps ())", f"(differ ({claim} ()))", witness) == reason


def test_enclosures_prove_no_equation():
    assert rejection(proof("(== (channel I) I)", method="enclosures")) == "no-slack"


ZERO = "(prob look (= input |+>) (= outcome zero))"


@pytest.mark.parametrize(
    ("claim", "plan", "verdict"),
    [
        (f"(< {ZERO} 0.501)", PLAN, "proved"),
        (f"(<= {ZERO} 0.499)", PLAN, "refuted"),
        (f"(== {ZERO} 0.499)", PLAN, "refuted"),
        (f"(!= {ZERO} 0.499)", PLAN, "proved"),
        (f"(< {ZERO} (prob coin))", "(60 9)", "proved"),
        (f"(< {ZERO} 1/2)", PLAN, None),
        (f"(== {ZERO} 1/2)", PLAN, None),
        (f"(!= {ZERO} 1/2)", PLAN, None),
        ("(< (prob coin) 0.9)", "(60 1)", None),
        ("(< (prob coin) 0.9)", "(60 9)", "refuted"),
        (f"(< (prob (channel {P0}) (= input (* I 1/2))) 0.501)", PLAN, "proved"),
        (f"(< (prob (channel {HALF})) (+ 9 i))", PLAN, None),
        ("(< (prob growing) 99)", "(60 1)", None),
        # Each of these is false on some input, or is not about the probability of ending.
        (f"(< (prob (channel {P1})) 1/2)", PLAN, None),
        ("(< 1/2 (prob (channel I) (= input |0>) (= reaches |1>)))", PLAN, "plain"),
        ("(< (prob (choi i 1)) 1/2)", PLAN, None),
    ],
)
def test_probabilities(claim, plan, verdict):
    block = {"method": "enclosures", "offers": {f"(chances ({claim} ()))": plan}}
    assert (rejection(proof(claim, **block)) is None) == (verdict == "proved")
    if verdict != "plain":
        assert (rejection(refutation(claim, at=block)) is None) == (verdict == "refuted")
