import copy

import pytest

from by_hand import HIDDEN_ZERO, assert_rejected, proof, real, refutation
from qcheck_kernel import verdicts
from support import rejection

X = "(var x)"
ENDS, COST = "((start coin ()) ends s)", "((start coin ()) cost s)"
# A fair coin is tossed twice on average.
PROVED = proof("(== (steps coin) 2)", loops={ENDS: "2", COST: "4"})
REFUTED = refutation("(< (* x x) 1)", real("(<= 0 x)", "(<= x 1)", x="1"))
ANOTHER = proof("(== (prob trap (= input |1>)) 0)", loops={"((start trap ()) ends q)": "I"})
BIASED = "(process (initial s) (final f) (s (f 3/5) (s 4/5)))"


def changed(certificate, path, value):
    """A copy with the value at a path replaced, or removed if it is None."""
    result = place = copy.deepcopy(certificate)
    *outer, last = path.split(".")
    for key in outer:
        place = place[key]
    if value is None:
        del place[last]
    else:
        place[last] = value
    return result


def test_the_originals_are_accepted():
    found = [verdicts.check(certificate)[1] for certificate in (PROVED, REFUTED, ANOTHER)]
    assert found == ["proved", "refuted", "proved"]


@pytest.mark.parametrize(
    ("path", "value", "reason"),
    [
        ("verdict", "refuted", "missing-witness"),
        ("statement.claim", "(== (steps coin) 3)", "sign"),
        ("statement.claim", "(< (steps coin) 2)", "sign"),
        ("statement.programs.coin", BIASED, "not-least"),
        (f"proof.everywhere.loops.{COST}", "6", "not-least"),
        (f"proof.everywhere.loops.{COST}", None, "missing-witness"),
        ("proof", {}, "missing-witness"),
        ("proof", ANOTHER["proof"], "missing-witness"),
        ("proof", {"at": PROVED["proof"]["everywhere"]}, "missing-witness"),  # in the wrong block
        ("certificate", "2", "version"),
    ],
)
def test_tampering_with_a_proof(path, value, reason):
    assert rejection(changed(PROVED, path, value)) == reason


@pytest.mark.parametrize(
    ("path", "value", "reason"),
    [
        ("statement.claim", "(<= (* x x) 1)", "no-counterexample"),
        ("statement.assume", ["(<= 0 x)", "(< x 1)"], "assumption"),
        ("proof.at.point.x", "1/2", "no-counterexample"),
        ("proof.at.point.x", "2", "assumption"),  # the claim fails there, but x ≤ 1 does too
        ("proof.at.point.x", "-1", "assumption"),
        ("proof.at.point.x", None, "point"),
        ("proof.at.point.y", "1", "point"),
        ("proof.at.point.x", "(var t)", "point"),
        ("proof.at.point.x", "(abs (var t))", "point"),
        ("proof.at.point.x", "i", "point"),
        ("proof.at.point.x", "(/ 0 0)", "side-condition"),
        ("proof.at.counterexample", None, "missing-witness"),
        ("proof.at.counterexample.goal", "(values a)", "no-such-goal"),
    ],
)
def test_tampering_with_a_refutation(path, value, reason):
    assert rejection(changed(REFUTED, path, value)) == reason


def test_a_verdict_cannot_be_flipped_with_its_proof_reshaped():
    # The claim holds at x = 0, but a proof's point shows only that the assumptions can be met.
    assert rejection(proof("(< (* x x) 1)", real("(<= 0 x)", "(<= x 1)", x="0"))) == "sign"
    flipped = refutation(PROVED["statement"]["claim"], at=PROVED["proof"]["everywhere"])
    assert rejection(flipped) == "no-counterexample"


@pytest.mark.parametrize(
    ("certificate", "path", "value", "detail"),
    [
        (REFUTED, "verdict", "proved", "unknown key 'counterexample'"),
        (PROVED, "verdict", "unknown", "a verdict is"),
        (PROVED, "verdict", ["proved"], "a verdict is"),
        (PROVED, "proof", None, "has the keys"),
        (PROVED, "note", "text", "unknown key 'note'"),
        (PROVED, "statement", "text", "must be a mapping"),
        (PROVED, "statement.claim", None, "expected a syntax tree"),
        (PROVED, "statement.assume", "(< 0 1)", "must be a list"),
        (PROVED, "proof.everywhere.assume", ["(< 1 0)"], "unknown key 'assume'"),
        (PROVED, "proof.everywhere.signs", ["(> 1)"], "a sign lemma is"),
        (PROVED, "proof.everywhere.loops", {"(a b)": "1", "(a  b)": "2"}, "repeats a key"),
        (REFUTED, "proof.at.counterexample.value", "1", "unknown key 'value'"),
    ],
)
def test_the_shape_of_a_certificate(certificate, path, value, detail):
    assert_rejected(changed(certificate, path, value), "malformed", detail)


@pytest.mark.parametrize(
    ("context", "detail"),
    [
        (real(pi="3"), "built in"),
        (real(x="1") | {"define": {"x": "1"}}, "used twice"),
        ({"define": {"2": "1"}}, "cannot be a name"),
        ({"parameters": {"x": "integer"}}, "a parameter is"),
        ({"define": {"x": "(+ y 1)", "y": "x"}}, "in terms of itself"),
        (
            {"define": {"x": "(var t)"}},
            "expected a scalar or a matrix",
        ),  # only proofs name variables
        (real("(== I I)", x="1"), "compares two scalars"),
        (real("(== (prob 1) 1)", x="1"), "compares two scalars"),
    ],
)
def test_a_statement_with_no_meaning(context, detail):
    assert_rejected(proof("(== x x)", context), "invalid", detail)


@pytest.mark.parametrize(
    ("assume", "point", "reason"),
    [
        (["(< 0 x)"], "1", None),
        (["(< 0 x)", "(< x 0)"], "1", "assumption"),
        (["(< 0 x)", "(< x 0)"], "-1", "assumption"),
        (["(< 0 x)", "(== x 0)"], "0", "assumption"),
        (["(< 0 x)", "(!= x x)"], "1", "assumption"),
        (["(< 0 x)", f"(!= {HIDDEN_ZERO} 0)"], "1", "assumption"),
        (["(< 0 x)", "(< (* x x) 0)"], "i", "point"),
    ],
)
def test_contradictory_assumptions_prove_nothing(assume, point, reason):
    certificate = proof("(< 0 x)", real(*assume, x=point))
    assert rejection(changed(certificate, "proof.at.precision", "64")) == reason


@pytest.mark.parametrize(
    ("kind", "reason"), [("complex", None), ("real", "point"), ("angle", "point")]
)
def test_only_a_complex_parameter_leaves_the_real_line(kind, reason):
    context = {"parameters": {"z": kind}, "point": {"z": "i"}}
    assert rejection(refutation("(== z (conj z))", context, at={"precision": "8"})) == reason
    at_zero = context | {"point": {"z": "0"}}
    assert rejection(proof("(== z (conj z))", at_zero)) == (None if reason else "sign")


@pytest.mark.parametrize(
    ("assume", "reason"),
    [
        (["(!= 0 x)"], None),
        (["(> x 0)"], None),
        ([], "side-condition"),
        (["(>= x 0)"], "side-condition"),
        (["(> (/ 1 x) 0)", "(!= 0 x)"], None),  # in any order
        (["(== (/ x x) 1)"], "side-condition"),  # an assumption does not define itself
        (["(!= 0 (/ x (/ x x)))"], "side-condition"),
    ],
)
def test_a_divisor_that_can_be_zero(assume, reason):
    # It is not zero at the point, so only the check over all values can object.
    assert rejection(proof("(== (/ x x) 1)", real(*assume, x="1"))) == reason
    assert rejection(refutation("(== (/ x x) 2)", real(*assume, x="1"))) == reason


@pytest.mark.parametrize(
    ("state", "reason"),
    [
        ("|1>", None),
        ("(/ I 2)", None),
        ("|0>", "no-counterexample"),
        ("(/ |0> 2)", "side-condition"),
        ("(* |0> <0| 1/2)", "side-condition"),
        ("(matrix (-1 0) (0 2))", "not-a-state"),
    ],
)
def test_a_counterexample_is_a_state(state, reason):
    assert rejection(refutation("(== (prob look (= outcome zero)) 1)", state=state)) == reason


ZERO = {"signs": [f"(>= (^ {X} 2) (by (square (== {X}))))"]}
NONZERO = {"signs": [f"(>= (^ {X} 2) (by (square (!= {X}))))"]}


@pytest.mark.parametrize(
    ("split", "reason"),
    [
        ({"split": X, "zero": ZERO, "nonzero": NONZERO}, None),
        (
            {"split": X, "zero": ZERO, "nonzero": {"split": X, "zero": ZERO, "nonzero": NONZERO}},
            None,
        ),
        ({"split": X, "zero": ZERO, "nonzero": {}}, "sign"),
        ({"split": X, "zero": {}, "nonzero": NONZERO}, "sign"),
        ({"split": X, "zero": ZERO, "nonzero": ZERO}, "sign"),  # a case does not leak into the next
        ({"split": X, "zero": NONZERO, "nonzero": NONZERO}, "sign"),
        ({"split": f"(+ {X} 1)", "zero": ZERO, "nonzero": NONZERO}, "sign"),
        ({"split": f"(/ 1 {X})", "zero": ZERO, "nonzero": NONZERO}, "side-condition"),
    ],
)
def test_split(split, reason):
    assert rejection(proof("(<= 0 (^ x 2))", real(x="0"), **split)) == reason


@pytest.mark.parametrize(("claim", "branch"), [("(== 0 x)", "zero"), ("(!= 0 x)", "nonzero")])
def test_a_split_with_a_missing_branch(claim, branch):
    # The branch that is there does prove the claim in its own case.
    assert rejection(proof(claim, real(claim, x="0" if branch == "zero" else "1"))) is None
    certificate = proof(claim, real(x="0"), split=X, **{branch: {}})
    assert_rejected(certificate, "malformed", "a block of the proof must be a mapping")


SCALED = {"programs": {"p": "(process (initial s) (final f) (s (s x)))"}}


@pytest.mark.parametrize(
    ("claim", "assume", "reason"),
    [
        ("(== (prob 1 (= input x)) 2)", ["(== 1 (* x x))"], None),
        ("(== (prob 1 (= input x)) 2)", [], "side-condition"),
        ("(== (prob p) 1)", ["(<= (* x x) 1)"], None),
        ("(== (prob p) 1)", [], "not-superoperator"),
    ],
)
def test_a_refuted_statement_has_a_meaning_away_from_its_point(claim, assume, reason):
    assert rejection(refutation(claim, real(*assume, x="1") | SCALED)) == reason


@pytest.mark.parametrize(
    ("depth", "reason"), [("1", "no-counterexample"), ("(/ x x)", "side-condition")]
)
def test_a_bound_has_a_meaning_away_from_the_point(depth, reason):
    claim = f"(adequate 1 (= depth {depth}))"
    certificate = refutation(claim, real(x="1"), "(runs in out)", input="1", test="1")
    assert rejection(certificate) == reason
