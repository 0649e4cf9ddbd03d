"""Each witness Y below is solved by hand from (1 - T)·Y = X, where X sums the series."""

import pytest

from by_hand import HALF, P0, P1, proof, real, refutation
from support import rejection


def looping(definitions):
    return {"programs": {"p": f"(process (initial s) (final f) {definitions})"}}


def ends(program, node):
    return f"((start {program} ()) ends {node})"


@pytest.mark.parametrize(
    ("claim", "witness", "reason"),
    [
        ("(terminates coin)", "2", None),
        ("(terminates coin)", "1", "not-least"),  # X itself is not the witness
        ("(terminates coin)", "(+ 2 1e-30)", "not-least"),
        ("(== (prob coin) 3/2)", "3", "not-least"),
        ("(terminates coin)", "(var y)", "not-least"),
        ("(terminates coin)", "(/ (* 2 (var y)) (var y))", "side-condition"),
        ("(terminates coin)", "(* 2 I)", "wrong-shape"),
        ("(terminates coin)", "(matrix (2) (0))", "wrong-shape"),
        ("(terminates coin)", None, "missing-witness"),
    ],
)
def test_fair_coin(claim, witness, reason):
    loops = {ends("coin", "s"): witness} if witness else {}
    assert rejection(proof(claim, loops=loops)) == reason


@pytest.mark.parametrize(
    "witness", [P0, "I", f"(+ {P0} (* -7 {P1}))", f"(+ {P0} (* (var y) {P1}))"]
)
def test_no_fixed_point_of_trap_counts_but_the_least(witness):
    # Every |0⟩⟨0| + c·|1⟩⟨1| solves X = A + T·X. Offered any of them, the rule yields c = 0.
    loops = {ends("trap", "q"): witness}
    assert rejection(proof("(terminates trap)", loops=loops)) == "sign"
    assert rejection(proof("(== (prob trap (= input |1>)) 1)", loops=loops)) == "sign"
    assert rejection(proof("(== (prob trap (= input |1>)) 0)", loops=loops)) is None
    wrongly = refutation("(== (prob trap (= input |1>)) 0)", at={"loops": loops})
    assert rejection(wrongly) == "no-counterexample"


@pytest.mark.parametrize(("other", "reason"), [(P0, None), (f"(channel {P0} {P1})", "sign")])
def test_the_map_of_trap_is_not_the_measurement(other, reason):
    # Measuring and ending on both outcomes is a fixed point too. This is its Choi matrix.
    loops = {"((start trap ()) (map ()) q)": "(sparse 4 4 (0 0 1) (3 3 1))"}
    assert rejection(proof(f"(== trap {other})", loops=loops)) == reason


def test_coherence_cannot_be_smuggled_out_of_trap():
    assert (
        rejection(proof("(terminates trap)", loops={ends("trap", "q"): "(+ I X)"})) == "not-least"
    )


@pytest.mark.parametrize(
    ("witnesses", "reason"),
    [
        ({"s": "3", "t": "4"}, None),
        ({"s": "7", "t": "10"}, "not-least"),  # meets the equation at s only
        ({"s": "6", "t": "8"}, "not-least"),  # at t only
        ({"s": "3"}, "missing-witness"),
    ],
)
def test_every_node_of_a_loop_is_checked(witnesses, reason):
    context = looping(f"(s (f {HALF}) (t {HALF})) (t (s 1))")
    loops = {ends("p", node): witness for node, witness in witnesses.items()}
    assert rejection(proof("(terminates p)", context, loops=loops)) == reason


@pytest.mark.parametrize(
    ("cost", "state", "steps", "reason"),
    [
        ("(matrix (1 0) (0 3))", "|0>", "1", None),
        ("(matrix (1 0) (0 3))", "|1>", "2", None),
        ("(matrix (1 0) (0 3))", "|+>", "3/2", None),
        ("(matrix (3 0) (0 1))", "|0>", "2", "not-least"),  # solves it with T acting on states
    ],
)
def test_steps_act_on_observables(cost, state, steps, reason):
    context = looping(f"(s (f {P0}) (s (* |0> <1|)))")
    loops = {ends("p", "s"): "(matrix (1 0) (0 2))", "((start p ()) cost s)": cost}
    claim = f"(== (steps p (= input {state})) {steps})"
    assert rejection(proof(claim, context, loops=loops)) == reason


@pytest.mark.parametrize(
    ("gate", "corner", "reason"),
    [
        ("S", "(* 2 i)", None),
        ("(dagger S)", "(* 2 i)", "sign"),
        ("(dagger S)", "(* -2 i)", "not-least"),
    ],
)
def test_the_phase_of_a_loops_map(gate, corner, reason):
    # Y is twice the Choi matrix of E ↦ S†·E·S.
    context = looping(f"(s (f (* {HALF} S)) (s (* {HALF} I)))")
    witness = f"(sparse 4 4 (0 0 2) (0 3 {corner}) (3 0 (conj {corner})) (3 3 2))"
    loops = {"((start p ()) (map ()) s)": witness}
    assert rejection(proof(f"(== p {gate})", context, loops=loops)) == reason


def test_a_divergent_series_has_no_sum():
    # Y = 1 meets the equation, and would give 1 + 2 + 4 + … = -1.
    loops = {ends("growing", "s"): "1"}
    assert rejection(proof("(== (prob growing) -1)", loops=loops)) == "not-superoperator"


@pytest.mark.parametrize(
    ("assume", "reason"), [(["(<= (^ x 2) 1)"], None), ([], "not-superoperator")]
)
def test_a_loop_is_bounded_for_all_parameters(assume, reason):
    # With no exit, the least solution is 0 and needs no witness.
    context = real(*assume, x="0") | looping("(s (s x))")
    assert rejection(proof("(== (prob p) 0)", context)) == reason
