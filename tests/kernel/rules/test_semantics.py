"""The side conditions and bounds of the three semantics, and what they do not work out twice."""

from contextlib import nullcontext
from dataclasses import replace

import pytest

from by_hand import (
    HALF,
    P0,
    P1,
    PROGRAMS,
    assert_limit,
    assert_rejected,
    proof,
    reason_of,
    refutation,
)
from qcheck_kernel import limits, verdicts
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.maps import kraus
from qcheck_kernel.exact.matrix import eye
from qcheck_kernel.semantics import observable, operational
from qcheck_kernel.trees import parse
from support import rejection
from written_terms import scope_of

FAIR = f"(* {HALF} I)"
NEGATIVE = "(choi -1 1)"  # ρ ↦ -ρ: it increases no trace, but is not positive


def process(definitions):
    return {"programs": {"p": f"(process (initial s) (final f) {definitions})"}}


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        ("(== (steps (choi 1 1)) 1)", None),
        ("(== (steps (then 1 1)) 2)", None),  # the link between them is no step
        ("(== (steps (then 2 1/2)) 2)", "not-superoperator"),
        (f"(== (steps (then {NEGATIVE} {NEGATIVE})) 2)", "not-superoperator"),
        ("(== (steps (then (choi 1/4 1) 2)) 2)", "not-superoperator"),
        ("(normalised (choi (matrix (1/3 0) (0 2/3)) 1))", None),
        ("(<= (channel 1) (channel 1/2 1))", None),
        (f"(<= (channel {P0}) (channel {P1}))", "sign"),  # one weight of two is positive
    ],
)
def test_steps_and_weights(claim, reason):
    assert rejection(proof(claim)) == reason


def test_kraus_operators_with_small_weights_need_no_witness():
    assert rejection(proof("(<= (channel (* 3/5 H)) (channel H))")) is None


def test_a_loop_after_a_preparation():
    # The loop is S, so Y is twice the Choi matrix of E ↦ S†·E·S.
    context = process(f"(s (f (* {HALF} S)) (s {FAIR}))")
    witness = "(sparse 4 4 (0 0 2) (0 3 (* 2 i)) (3 0 (* -2 i)) (3 3 2))"
    loops = {"((state p (= input |+>)) (map ()) s)": witness}
    claim = "(== (state p (= input |+>)) (/ (+ I Y) 2))"
    assert rejection(proof(claim, context, loops=loops)) is None


@pytest.mark.parametrize("summarised", [False, True])
def test_a_summary_hides_steps(summarised):
    scope = scope_of({})
    program = scope.program(parse("(then 1 (choi 1 1))" if summarised else "(then 1 1)"))
    program = replace(program, partial=frozenset(["elsewhere"]))
    with pytest.raises(Limit, match="summary") if summarised else nullcontext():
        assert observable.cost(program, scope.facts)[0, 0].rational() == 2


@pytest.mark.parametrize(
    ("definitions", "chance", "explore"),
    [
        # Only states up to a scalar recur, and there are two of them.
        (f"(s (f {FAIR}) (s (* {HALF} X)))", "2/3", "2"),
        (f"(s (f {P0}) (t {P1})) (t (f X))", "1", "1"),  # a branch with no chance is no state
    ],
)
def test_configurations_that_recur_are_one(definitions, chance, explore):
    call = "(prob p (= input |0>) (= reaches |0>))"
    name = f"(outcome ({call} (start p ())) hit)"
    loops = {f"({name} ends 0)": "10/9", f"({name} ends 2)": "8/9"}
    claim = f"(== {call} {chance})"
    assert rejection(proof(claim, process(definitions), explore=explore, loops=loops)) is None


@pytest.mark.parametrize(
    "claim",
    [
        "(== (prob (then 1 (choi 1 1)) (= reaches 1)) 1)",
        "(adequate (then 1 (choi 1 1)))",
        "(exact_abstraction (then 1 (choi 1 1)))",
    ],
)
def test_one_map_among_the_steps_has_no_pure_transitions(claim):
    assert_rejected(proof(claim, explore="9"), "invalid", "no pure transitions")


@pytest.mark.parametrize(
    ("claim", "count", "what"),
    [
        ("(adequate (channel I X Z) (= depth 1))", 4, "paths"),
        ("(exact_abstraction (channel I X Z) (= depth 1))", 3, "pure branches"),
        ("(== (prob (then X X) (= input |0>) (= reaches |0>)) 1)", 4, "configurations"),
    ],
)
def test_branches_are_counted(claim, count, what):
    assert_limit(limits, "BRANCHES", count, lambda: verdicts.check(proof(claim, explore="9")), what)


def test_branches_that_meet_are_merged():
    scope = scope_of({})
    program = scope.program(parse(f"(then {f'(channel {P0} {P1}) ' * 5})"))
    (value,) = observable.forward(program, program.starts[()], kraus(eye(2))).values()
    assert len(value.terms) == 2


def test_each_question_is_solved_once():
    loops = {"((start coin ()) ends s)": "2", "((start coin ()) (map ()) s)": "2"}
    scope, told = scope_of({"programs": PROGRAMS}, loops=loops), []
    scope.facts.witnesses.before_solving = told.append
    program = scope.program("coin").entered(())
    for _ in range(2):
        observable.effect(program, scope.facts)
    assert told == [program]
    whole = observable.denotation(program, scope.facts)
    assert observable.denotation(program, scope.facts, eye(1)) is not whole
    assert observable.denotation(program, scope.facts) is whole


def test_a_circuit_needs_no_check_of_its_steps(monkeypatch):
    circuit = "(qasm (qubits q) (variables) (inputs q) (outputs q) (h q))"
    scope = scope_of({"programs": {"c": circuit}})
    monkeypatch.setattr(observable, "step_effect", lambda program, node: eye(2) + eye(2))
    for tree, reason in (("c", None), ("(then c I)", "not-superoperator")):
        program = scope.program(parse(tree))
        check = observable.require_superoperators
        assert reason_of(check, program, program.reachable(), scope.facts) == reason


def test_a_failed_step_is_named():
    assert_rejected(refutation("(== (prob growing) 0)"), "not-superoperator", "at s: sign")


def test_no_loop_is_solved_before_its_steps_are_checked():
    """Y = 1 solves (1 - 2)²·Y = 1, and would give the chance -1."""
    scope = scope_of({"programs": PROGRAMS}, loops={"(growing ends s)": "1"})
    assert (
        reason_of(observable.effect, scope.program("growing"), scope.facts) == "not-superoperator"
    )


@pytest.mark.parametrize(
    ("definitions", "count"),
    [(f"(s (f {P0}) (f {P1}))", 2), (f"(s (t {FAIR}) (t (* {HALF} Z))) (t (f I))", 3)],
)
def test_a_chain_has_no_state_twice_and_none_without_a_chance(definitions, count):
    scope = scope_of(process(definitions), explore="9")
    program, zero = scope.program("p"), scope.matrix("|0>")
    assert len(operational.chain(program, zero, zero, "chain", scope.facts).wires) == count
