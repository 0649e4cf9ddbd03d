import pytest

from by_hand import HALF, P0, P1, PROGRAMS, assert_rejected, proof, refutation
from support import rejection


def process(definitions, initial="s", final="f"):
    return f"(process (initial {initial}) (final {final}) {definitions})"


CONTEXT = {
    "programs": PROGRAMS
    | {
        "swapped": process("(s (zero <1|) (one <0|))", final="zero one"),
        "reordered": process("(s (one <1|) (zero <0|))", final="one zero"),
        "half": process("(s (zero <0|))", final="zero one"),
        "same": process("(a (f I)) (b (f I))", initial="a b"),
        "late": process(f"(s (t I)) (t (f {P0}))"),
        "unreachable": process("(s (f I)) (t (f (* 2 I)))"),
        "unknown": process("(s (g I))"),
        "twice": process("(s (f I)) (s (f X))"),
        "misfit": process("(s (t I)) (t (f CX))"),
    }
}
ZERO, ONE = {"input": "|0>", "test": "|0>"}, {"input": "|1>", "test": "|1>"}
SCALAR = {"input": "1", "test": "1"}
ENTANGLED = {"input": "(+ |00> |11>)", "test": "(+ |01> (- |10>))"}
DAMPING = f"(channel {P0} (* |0> <1|))"


@pytest.mark.parametrize(
    ("claim", "goal", "vectors"),
    [
        ("(and (== 1 1) (< 1 2))", "(1 (values ()))", {}),
        ("(== look reordered)", "(maps () zero)", {"input": "|0>", "test": "1"}),
        ("(<= half look)", "(maps () one)", {"input": "|1>", "test": "1"}),
        (
            "(== half <0|)",
            "(maps () ())",
            {"input": "|0>", "test": "1"},
        ),  # the sole result is dropped
        ("(== (forget look) (forget swapped))", "(maps () ())", {"input": "|0>", "test": "1"}),
        ("(== (prob same) 1)", "(values b)", {"state": "|1>"}),
        ("(== (prob either (= start a)) 1)", "(values ())", {"state": "|1>"}),
        ("(== (+ (prob look (= outcome zero)) (prob look (= outcome one))) 1)", "(values ())", {}),
        (f"(normalised {DAMPING})", "(complete in)", ONE),
        ("(normalized trap)", "(complete q)", ONE),  # complete, though it need not end
        ("(normalised (state H (= input |0>)))", "trace", {}),
        ("(monotone growing)", "(positive s s)", SCALAR),
        (f"(superoperator {P0})", "(bounded in)", {"input": "|1>"}),
        ("(measurement_only trap)", "(projector q 1)", ONE),
        ("(terminates same)", "(ends b)", ONE),
        ("(deterministic (channel (* 3/5 H) (* 4/5 i H)))", "(rank ())", {}),
        ("(deterministic (channel (* 0 I)))", "(rank ())", {}),  # rank 0
        ("(deterministic (choi (* |00> <00|) 2))", "(rank ())", {}),
    ],
)
def test_a_true_claim_is_proved_and_not_refuted(claim, goal, vectors):
    assert rejection(proof(claim, CONTEXT)) is None
    assert rejection(refutation(claim, CONTEXT, goal, **vectors)) == "no-counterexample"


@pytest.mark.parametrize(
    ("claim", "goal", "vectors"),
    [
        ("(and (== 1 1) (< 2 1))", "(1 (values ()))", {}),
        ("(and (== 1 2) (< 1 2))", "(0 (values ()))", {}),
        ("(== look swapped)", "(maps () zero)", {"input": "|0>", "test": "1"}),
        ("(== half look)", "(maps () one)", {"input": "|1>", "test": "1"}),  # no path on the left
        ("(<= look half)", "(maps () one)", {"input": "|1>", "test": "1"}),  # none on the right
        ("(== same either)", "(maps b ())", ONE),  # only from the second start
        ("(== (prob either) 1)", "(values b)", {"state": "|1>"}),
        ("(== (prob look (= outcome zero)) 1)", "(values ())", {"state": "(/ I 2)"}),
        ("(wellformed unknown)", "formation", {}),
        ("(wellformed twice)", "formation", {}),
        ("(wellformed misfit)", "formation", {}),
        ("(normalised late)", "(complete t)", ONE),
        ("(normalised unreachable)", "(complete t)", ONE),
        (f"(normalised (channel {P0} (* |1> <0|)))", "(complete in)", ONE),  # Σ MM† = I is not it
        (f"(normalised (state {P0} (= input |+>)))", "trace", {}),
        ("(monotone (choi SWAP 2))", "(positive in out)", ENTANGLED),
        ("(superoperator (choi SWAP 2))", "(positive in out)", ENTANGLED),  # it keeps the trace
        ("(superoperator growing)", "(bounded s)", {"input": "1"}),
        ("(measurement_only Z)", "(projector in 0)", ONE),  # Hermitian and complete
        (f"(measurement_only (channel (* {HALF} I) (* {HALF} I)))", "(projector in 0)", ZERO),
        (f"(measurement_only {P0})", "(complete in)", ONE),
        ("(measurement_only look)", "(square s 0)", {}),
        ("(terminates either)", "(ends b)", ONE),
        (f"(deterministic {DAMPING})", "(rank ())", {}),
        ("(deterministic look)", "(rank ())", {}),  # each result alone has rank 1
        ("(deterministic (choi -1 1))", "(kraus ())", SCALAR),  # rank 1, but no Kraus operator
    ],
)
def test_a_false_claim_is_refuted_and_not_proved(claim, goal, vectors):
    positive = {"(goal (positive in out))": "(characteristic)"}
    assert rejection(refutation(claim, CONTEXT, goal, {"precision": "32"}, **vectors)) is None
    assert rejection(proof(claim, CONTEXT, precision="32", positive=positive)) == "sign"


def test_a_well_formed_program_has_no_goal_to_fail():
    assert rejection(proof("(wellformed growing)")) is None
    assert rejection(refutation("(wellformed growing)", goal="formation")) == "no-such-goal"


@pytest.mark.parametrize(
    ("claim", "reason", "detail"),
    [
        ("(and)", "invalid", "expected a claim"),
        ("(== 1 1 2)", "invalid", "expected a claim"),
        ("(terminates I I)", "invalid", "takes 1 argument"),
        ("(terminates I (= depth 1))", "invalid", "no argument `depth`"),
        ("(== I CX)", "invalid", "cannot compare"),
        ("(== I 1)", "invalid", "cannot compare"),
        ("(!= I X)", "invalid", "compares scalars"),
        ("(<= |0> |0>)", "invalid", "only square"),
        ("(<= i i)", "side-condition", "not real"),  # though the difference is
        ("(<= S S)", "side-condition", "not Hermitian"),
        ("(< look look)", "invalid", "programs are compared"),
        ("(== look <0|)", "invalid", "different results"),
        ("(== same I)", "invalid", "different starts"),
        ("(== (channel <0|) <00|)", "invalid", "inputs differ"),
        ("(== (channel |0>) |00>)", "invalid", "outputs differ"),
        ("(== growing growing)", "not-superoperator", "at s"),
        ("(terminates unknown)", "invalid", "unknown process"),
        ("(measurement_only (choi 1 1))", "invalid", "no pure transitions"),
        ("(== (prob I) (prob CX))", "invalid", "the input has dimension 2"),
        ("(== (prob I (= input (* 2 |0>))) 4)", "side-condition", "norm 1"),
        ("(== (prob I (= input I)) 2)", "side-condition", "trace 1"),
        (f"(== (prob {P1} (= input (matrix (2 0) (0 -1)))) -1)", "not-a-state", "sign"),
    ],
)
def test_a_claim_with_no_meaning_has_no_verdict(claim, reason, detail):
    assert_rejected(proof(claim, CONTEXT), reason, detail)
    assert_rejected(refutation(claim, CONTEXT), reason, detail)


@pytest.mark.parametrize(
    ("bound", "explore", "reason"),
    [
        ("== {} 1/2", "2", None),
        ("== {} 1/2", "1", "sign"),  # the other half is still open, and might hit too
        ("== {} 1", "1", "sign"),
        ("== {} 1", "2", "sign"),
        (">= {} 0", "0", None),
        ("<= {} 1", "0", None),
        ("== {} 1/2", None, "missing-witness"),
    ],
)
def test_reaches_leaves_unexplored_runs_open(bound, explore, reason):
    context = {"programs": {"p": process(f"(s (f (* {HALF} i I)) (t (* {HALF} I))) (t (f H))")}}
    claim = f"({bound.format('(prob p (= input |0>) (= reaches |0>))')})"
    witnesses = {"precision": "32", **({"explore": explore} if explore else {})}
    assert rejection(proof(claim, context, **witnesses)) == reason
