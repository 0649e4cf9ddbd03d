import operator

import pytest

from by_hand import HALF, HIDDEN_ZERO, P0, P1, proof, real, refutation
from support import rejection

RELATIONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
NEVER = "(steps (channel 0))"  # every run gets stuck
NUMBERS = {"1": 1, "2": 2, "(steps 1)": 1, NEVER: float("inf"), f"(+ 5 {NEVER})": float("inf")}
DEPHASING = f"(channel (* {HALF} I) (* {HALF} Z))"
TRANSPOSE = "(choi SWAP 2)"
SINGLET, BELL = "(+ |01> (- |10>))", "(+ |00> |11>)"


@pytest.mark.parametrize("relation", RELATIONS)
@pytest.mark.parametrize("left", NUMBERS)
def test_numbers_get_the_true_verdict_only(relation, left):
    for right in NUMBERS:
        claim = f"({relation} {left} {right})"
        true = RELATIONS[relation](NUMBERS[left], NUMBERS[right])
        assert rejection(proof(claim)) == (None if true else "sign")
        assert rejection(refutation(claim)) == ("no-counterexample" if true else None)


@pytest.mark.parametrize("claim", [f"(== {HIDDEN_ZERO} 0)", f"(<= {HIDDEN_ZERO} 0)"])
def test_not_cancelling_refutes_nothing(claim):
    assert rejection(refutation(claim, at={"precision": "64"})) == "no-counterexample"


# (steps |0⟩⟨0|) is 1 on |0⟩ and infinite on every other input. Its finite part is 1 - ρ₁₁.
@pytest.mark.parametrize(
    ("claim", "weight", "reason"),
    [
        (f"(== (steps {P0}) (steps (* X {P0})))", None, None),
        (f"(== (steps {P0}) (+ 1 (steps {P0})))", None, "sign"),  # the finite parts differ
        (f"(== (steps {P0}) (prob {P0}))", None, "sign"),  # only the finite parts agree
        (f"(<= 1 (steps {P0}))", "1", None),
        (f"(<= 1 (steps {P0}))", "0", "sign"),
        (f"(<= 1 (steps {P0}))", None, "missing-witness"),
        (f"(< 1 (steps {P0}))", "1", "sign"),
        (f"(<= (steps {P0}) (prob {P0}))", "0", "sign"),  # the left side may be infinite
        (f"(<= (steps {P0}) {NEVER})", None, None),
        (f"(< (steps {P0}) {NEVER})", "9", "sign"),
    ],
)
def test_steps_that_are_infinite_on_some_inputs(claim, weight, reason):
    assert rejection(proof(claim, **({"weight": weight} if weight else {}))) == reason


@pytest.mark.parametrize(
    ("state", "reason"),
    [
        ({"state": "|+>"}, None),
        ({"state": "|0>"}, "no-counterexample"),
        ({}, "no-counterexample"),  # it is not known whether the left side is infinite
    ],
)
def test_refuting_a_bound_on_steps(state, reason):
    assert rejection(refutation(f"(<= (steps {P0}) 1)", **state)) == reason


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        ("(== (* H Z H) X)", None),
        ("(== (* X Z) (* Z X))", "sign"),  # matrices differ by a phase that maps ignore
        ("(== (channel (* X Z)) (* Z X))", None),
        ("(== S (dagger S))", "sign"),  # in the last entry only
        ("(== (channel S) (dagger S))", "sign"),
        (f"(<= {P0} I)", None),
        (f"(< {P0} I)", "sign"),
        (f"(<= I {P0})", "sign"),
        (f"(== (channel {P0} {P1}) {DEPHASING})", None),
        (f"(== (channel {P0} {P1}) (channel (* {HALF} I) (* {HALF} X)))", "sign"),
        (f"(<= (channel {P0}) (channel {P0} {P1}))", None),
        (f"(<= (channel {P0} {P1}) (channel {P0}))", "sign"),
        # With few terms for their size, maps are compared by a norm.
        (
            f"(== (kron (channel {P0} {P1}) (eye 16)) (kron {DEPHASING} (eye 16)))",
            None,
        ),
        ("(== (channel (kron S (eye 16))) (kron (dagger S) (eye 16)))", "sign"),
    ],
)
def test_proving_matrices_and_maps(claim, reason):
    assert rejection(proof(claim)) == reason


def test_the_order_on_maps_is_complete_positivity():
    witness = {"(goal (maps () ()))": "(characteristic)"}
    assert rejection(proof(f"(<= (channel (* 0 I)) {TRANSPOSE})", positive=witness)) == "sign"


@pytest.mark.parametrize(
    ("claim", "vectors", "reason"),
    [
        ("(== X I)", {"input": "|0>", "test": "|1>"}, None),
        ("(== X I)", {"input": "|+>", "test": "|1>"}, "no-counterexample"),
        ("(== X I)", {"input": "(* (var t) |0>)", "test": "|1>"}, "zero-vector"),
        ("(== X I)", {"input": "|0>", "test": "(* (var t) |1>)"}, "no-counterexample"),
        ("(== X I)", {"input": "|0>"}, "missing-witness"),
        ("(== X I)", {"test": "|0>"}, "missing-witness"),
        ("(== X I)", {"input": "|00>", "test": "|1>"}, "wrong-shape"),
        ("(== X I)", {"input": "|0>", "test": "<1|"}, "wrong-shape"),
        ("(== <0| <1|)", {"input": "|0>", "test": "1"}, None),
        (f"(== (* {HIDDEN_ZERO} I) 0)", {"input": "|0>", "test": "|0>"}, "no-counterexample"),
        ("(<= I Z)", {"input": "|1>"}, None),
        ("(<= I Z)", {"input": "|0>"}, "no-counterexample"),  # equal there
        (
            "(<= Z I)",
            {"input": "|1>", "test": "(- |1>)"},
            "no-counterexample",
        ),  # an order has no test
        ("(<= Z I)", {"input": "(* i |1>)"}, "no-counterexample"),  # vᵀMv would be positive
        ("(< Z I)", {"input": "|0>"}, None),
        ("(< 0 I)", {"input": "(sparse 2 1)"}, "zero-vector"),
        ("(< 0 I)", {"input": f"(* {HIDDEN_ZERO} |0>)"}, "zero-vector"),
    ],
)
def test_refuting_matrices(claim, vectors, reason):
    assert rejection(refutation(claim, at={"precision": "64"}, **vectors)) == reason


@pytest.mark.parametrize(
    ("claim", "state", "test", "reason"),
    [
        ("(== (channel Z) I)", "|+>", "|+>", None),
        ("(== (channel Z) I)", "|0>", "|+>", "no-counterexample"),
        ("(== (channel Z) I)", "|+>", "|0>", "no-counterexample"),
        ("(== (channel Z) I)", BELL, BELL, None),
        ("(== (channel Z) I)", BELL, "|0>", "wrong-shape"),
        ("(== (channel Z) I)", "(ket 0 3)", "|0>", "wrong-shape"),
        ("(== (channel Z) I)", "1", "|0>", "wrong-shape"),
        ("(== (channel Z) I)", "|+0>", "|++>", "no-counterexample"),  # the reference comes first
        ("(== (channel Z) I)", "|0+>", "|++>", None),
        (f"(<= (channel I) {P0})", "|1>", "|1>", None),
        (
            f"(<= (channel {P0}) (channel {P0} {P1}))",
            "|1>",
            "|1>",
            "no-counterexample",
        ),  # they differ
        ("(<= (channel S) (* 0 I))", "|+>", "(+ |0> (* i |1>))", None),
        ("(<= (channel S) (* 0 I))", "|+>", "(+ |0> (* -1 i |1>))", "no-counterexample"),
        (f"(<= (* 0 I) {TRANSPOSE})", BELL, SINGLET, None),
        (f"(<= (* 0 I) {TRANSPOSE})", "|+>", "|->", "no-counterexample"),  # positive on its own
        ("(<= 0 (choi (+ 1 i) 1))", "1", "1", None),  # the value is not real
    ],
)
def test_refuting_maps(claim, state, test, reason):
    certificate = refutation(
        claim, goal="(maps () ())", at={"precision": "32"}, input=state, test=test
    )
    assert rejection(certificate) == reason


@pytest.mark.parametrize(("below", "reason"), [("<", None), ("<=", "sign")])
def test_a_side_is_infinite_only_where_some_run_surely_fails_to_end(below, reason):
    context = real("(<= 0 x)", f"({below} x 1)", x="0")
    assert rejection(proof(f"(== (steps (choi x 1)) {NEVER})", context)) == reason
