"""Which table of goals a claim gets, and what is refused before any goal is tried."""

import pytest

from by_hand import P0, P1, assert_rejected, proof, real, refutation
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit
from support import rejection
from written_terms import COIN, terms

BIT = "(process (initial s) (final zero one) (s (zero 3/5) (one 4/5)))"
UNIT = "(process (initial a b) (final f) (a (f 1)) (b (f 1)))"
PARTLY = f"letrec f (u: 1): bit = tt in if {COIN} then f skip else ff"
LOOK = "(process (initial s) (final zero one) (s (zero <0|) (one <1|)))"


def beside_look(source):
    return {"programs": terms(p=source)["programs"] | {"look": LOOK}}


def test_an_unknown_method():
    assert_rejected(proof("(== 1 1)", method="trust"), "unknown-rule", "no such method")


@pytest.mark.parametrize("claim", ["()", "(adequate)", "(consistent)", "adequate"])
def test_a_claim_with_no_subject(claim):
    assert rejection(proof(claim)) == "invalid"


def test_a_strict_order_is_on_real_numbers():
    assert_rejected(proof("(< i (+ 1 i))"), "side-condition", "not real")


def test_an_input_that_is_left_out_does_not_reach_the_next_conjunct():
    claim = "(and (== (prob I) 1) (adequate 1 (= depth (prob I))))"
    assert_rejected(proof(claim), "invalid", "needs an input")


def test_sides_with_different_results_are_named():
    assert_rejected(proof("(== look <0|)"), "invalid", "zero, one against none")


def test_a_term_with_no_value_in_sight_fits_any_results():
    programs = terms("vantonder", p=r"(\!x. (x !x, !|0>)) !(\!x. (x !x, !|0>))")["programs"]
    context = {"programs": programs | {"unit": UNIT, "bit": BIT}}
    for claim in ("(<= p bit)", "(== bit p)"):
        assert rejection(proof(claim, context, explore="1")) == "bounds"
    with pytest.raises(Limit, match="too little is known"):
        verdicts.check(proof("(== p (kron unit unit))", context, explore="1"))


def test_results_that_are_known_in_part_are_not_called_different():
    lists = f"letrec f (u: 1): list 1 = nil in if {COIN} then cons skip (f skip) else nil"
    with pytest.raises(Limit, match="too little is known"):
        verdicts.check(proof("(== p look)", beside_look(lists), explore="0"))
    for source in (PARTLY, f"if {COIN} then cons skip nil else nil"):
        certificate = proof("(== p look)", beside_look(source), explore="0")
        assert_rejected(certificate, "invalid", "different results")


def test_a_function_is_no_result_to_compare():
    context = terms("vantonder", p=r"(!|0>, \q. q)")
    assert_rejected(proof("(== p p)", context, explore="9"), "invalid", "returns a function")


@pytest.mark.parametrize(
    "claim",
    [
        "(== p |0>)",
        "(<= |0> p)",
        "(== (forget p) |0>)",
        "(== (branch p (= outcome _)) |0>)",
        "(== (then p I) |0>)",
        "(== (kron p I) (kron |0> I))",
        f"(== (state p) {P0})",
        "(== (prob p (= reaches |0>)) 1)",
        "(deterministic p)",
    ],
)
def test_the_qubits_that_a_function_holds_are_no_output(claim):
    """Each holds of the qubit that the function has captured, and has yet to flip."""
    context = terms("vantonder", p=r"(\x. \!u. X x) |0>")
    assert_rejected(proof(claim, context, explore="9"), "invalid", "returns a function")
    assert rejection(proof("(== (prob p) 1)", context, explore="9")) is None


def test_a_typed_term_with_no_value_in_sight_keeps_its_results():
    context = beside_look("letrec f (u: 1): bit = tt in f skip")
    assert_rejected(proof("(== p look)", context, explore="0"), "invalid", "different results")


@pytest.mark.parametrize(
    ("subject", "explore", "known"),
    [
        ("p", "0", True),
        ("(branch p (= start ()))", "0", True),
        ("(branch p (= outcome _))", "0", False),
        ("(branch (branch p (= start ())) (= outcome _))", "0", False),
        ("(branch p (= outcome _))", "9", True),
    ],
)
def test_an_outcome_may_leave_out_runs_that_were_not_explored(subject, explore, known):
    certificate = proof(f"(normalised {subject})", terms(p=PARTLY), explore=explore)
    if known:
        assert rejection(certificate) is None
    else:
        with pytest.raises(Limit, match="left out"):
            verdicts.check(certificate)


def test_a_formation_rule_that_is_not_settled_is_the_claim_itself():
    context = real(x="1") | {"programs": {"p": "(lambda (gate (matrix (1 0) (0 x))))"}}
    assert rejection(proof("(wellformed p)", context)) == "sign"


def test_a_superoperator_is_positive():
    assert rejection(proof("(superoperator (choi -1 1))")) == "sign"


@pytest.mark.parametrize(
    ("operator", "state", "test", "reason"),
    [
        # M = |0⟩⟨0| + |0⟩⟨1| has M² = M, and M†M - M = |1⟩⟨0| + |1⟩⟨1|.
        ("(matrix (1 1) (0 0))", "|1>", "|1>", None),
        ("(matrix (1 1) (0 0))", "|0>", "|0>", "no-counterexample"),
    ],
)
def test_an_oblique_projector_is_no_measurement(operator, state, test, reason):
    claim, goal = f"(measurement_only {operator})", "(projector in 0)"
    assert rejection(refutation(claim, goal=goal, input=state, test=test)) == reason


def test_termination_between_bounds():
    never = f"letrec f (u: 1): 1 = u in if {COIN} then f skip else bot"
    at = {"explore": "0", "signs": []}
    context = terms(p=never)
    assert rejection(proof("(terminates p)", context, **at)) == "sign"
    surely = "letrec f (u: 1): 1 = f u in if meas (new ff) then f skip else skip"
    assert rejection(proof("(terminates p)", terms(p=surely), **at)) is None


def test_only_a_vantonder_term_is_reversible():
    assert_rejected(proof("(reversible H)"), "invalid", "history track")


@pytest.mark.parametrize(
    ("subject", "reason"),
    [
        ("(choi 4 1)", None),  # tr(J) is not 1
        (f"(choi (* 2 (+ {P0} {P1})) 1)", "sign"),
        ("(then 1 (choi -1 1))", "sign"),  # not every step needs to be at fault
        ("(branch look (= outcome zero))", None),
    ],
)
def test_deterministic(subject, reason):
    assert rejection(proof(f"(deterministic {subject})")) == reason


@pytest.mark.parametrize("theorem", ["adequate", "exact_abstraction"])
def test_the_theorems_need_the_whole_graph_and_its_own_steps(theorem):
    circuit = {"programs": {"p": "(qasm (qubits q) (variables) (inputs q) (outputs q) (h q))"}}
    assert rejection(proof(f"({theorem} p)", circuit)) is None
    assert_rejected(proof(f"({theorem} p (= depth 1))", circuit), "invalid", "only to processes")


def test_the_theorems_on_terms():
    context = terms(p=PARTLY)
    with pytest.raises(Limit, match="configurations"):
        verdicts.check(proof("(exact_abstraction p)", context, explore="0"))
    assert_rejected(proof("(adequate (forget p))", context, explore="9"), "invalid", "term itself")


def test_the_state_of_a_counterexample_is_constant_in_every_entry():
    state = "(matrix (3/5) ((* 4/5 (exp (* i (var t))))))"
    assert rejection(refutation("(== (prob I) 0)", state=state)) == "not-constant"


def test_a_final_process_may_be_called_function():
    context = {"programs": {"p": LOOK.replace("zero", "function")}}
    assert rejection(proof("(== p p)", context)) is None
    assert rejection(proof("(== (forget p) (channel <0| <1|))", context)) is None
