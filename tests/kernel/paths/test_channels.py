"""Whole certificates with `method: paths`, written by hand."""

import pytest

from by_hand import knowing, proof, real, reason_of, refutation
from path_schedules import qasm
from qcheck.tactics.paths.schedules import Budget
from qcheck.tactics.paths.schedules import schedule as tactic_schedule
from qcheck_kernel import limits, verdicts
from qcheck_kernel.errors import Limit
from qcheck_kernel.exact.scalar import ZERO
from qcheck_kernel.paths.sources import circuit
from qcheck_kernel.trees import parse
from support import verdict_of

ADDRESS = "(equal (goal channels))"
MEASURED = qasm("(measure a)", qubits="a")


def schedule(left=0, right=0, variables=2, middle=""):
    order = " ".join(f"{k + 1:x}" for k in range(variables))
    return f"((left {left}) (right {right}) (join) {middle} (close) (finish {order}))"


def proving(claim, offer, context=None, **programs):
    context = {"programs": programs, **(context or {})}
    return reason_of(verdicts.check, proof(claim, context, method="paths", offers={ADDRESS: offer}))


def refuting(claim, offer, **programs):
    at = {"method": "paths", "offers": {"different": offer}}
    return reason_of(verdicts.check, refutation(claim, {"programs": programs}, "channels", at))


@pytest.mark.parametrize("relation", ["==", "<="])
@pytest.mark.parametrize(
    "left, right, counts, reason",
    [
        ("(* S S)", "Z", (2, 1), None),
        ("(* X Z)", "(* Z X)", (2, 2), None),  # up to a phase
        ("(dagger S)", "(* Z S)", (1, 2), None),
        ("(dagger S)", "S", (1, 1), "sign"),
        ("T", "(eye 2)", (1, 0), "sign"),
        ("(* X S)", "(then S X)", (2, 2), None),
        ("(* X S)", "(then X S)", (2, 2), "sign"),
        ("(* (forget S) S)", "Z", (2, 1), "invalid"),
        ("(dagger (kron (eye 1) (forget Z)))", "Z", (1, 1), "invalid"),
        ("CX", "X", (1, 1), "invalid"),
        ("|0>", "X", (0, 1), "invalid"),
    ],
)
def test_products_of_gates(relation, left, right, counts, reason):
    assert proving(f"({relation} (forget {left}) {right})", f"(unit {schedule(*counts)})") == reason


@pytest.mark.parametrize(
    "side",
    ["(* 2 X)", "(dagger |0>)", "<0|", "(eye 3)", "(* CX X)", "(channel X)", "(then coin X)", "()"],
)
def test_other_matrices_and_builders_are_out_of_reach(side):
    with pytest.raises(Limit):
        proving(f"(== (forget X) {side})", "()", coin=qasm("(h b) (measure b c)", outputs="a c"))


@pytest.mark.parametrize("offer", ["()", "unit", "(unit)", "(unit a)", "(overlaps () ())"])
def test_malformed_offers(offer):
    assert proving("(== (forget X) X)", offer) == "unknown-rule"
    assert refuting("(== (forget X) I)", offer) == "unknown-rule"


@pytest.mark.parametrize("claim, counts", [("(== m I)", (1, 0)), ("(== I m)", (0, 1))])
def test_all_three_overlaps_must_agree(claim, counts):
    """tr(ρ·σ) is 1/2, as is the purity of the measured side; the other's is 1."""
    across, own = schedule(*counts, variables=5), schedule(1, 1, variables=6)
    assert proving(claim, f"(overlaps {across} {own} {own})", m=MEASURED) == "sign"
    assert proving("(== m m)", f"(overlaps {own} {own} {own})", m=MEASURED) is None


@pytest.mark.parametrize(
    "claim, given, reason",
    [
        ("(== (forget Z) I)", "+", None),
        ("(== (forget Z) I)", "e", None),
        ("(== (forget Z) I)", "(e)", "wrong-shape"),
        ("(== (forget Z) I)", "e e", "wrong-shape"),
        ("(== (forget (Phase (* 2 pi))) I)", "e", "no-counterexample"),
        # The distances are 2, and √2 = 1.41421….
        ("(<= (distance Z I) 1.999)", "e", None),
        ("(<= (distance Z I) 2)", "e", "no-counterexample"),
        ("(<= (distance S I) 1.4142)", "e", None),
        ("(<= (distance S I) (sqrt 2))", "e", "no-counterexample"),
        ("(<= (distance S I) i)", "e", "side-condition"),
    ],
)
def test_refutations_of_pure_circuits(claim, given, reason):
    steps = schedule(1 + (given == "+"), int(given == "+"), 2 + (given == "+"))
    assert refuting(claim, f"((input {given}) {steps} left ())") == reason


@pytest.mark.parametrize(
    "bound, side, reason",
    [
        ("0.499", "right", None),
        ("0.5", "right", "no-counterexample"),
        ("1", "right", "no-counterexample"),  # the true distance; the pure formula gives √2
        ("0", "left", "no-counterexample"),
    ],
)
def test_refutations_of_mixed_circuits(bound, side, reason):
    offer = f"((input e) {schedule(1, 0, 5)} {side} {schedule(1, 1, 6)})"
    assert refuting(f"(<= (distance m I) {bound})", offer, m=MEASURED) == reason


@pytest.mark.parametrize("bound, reason", [("0", None), ("1", None), ("-1e-9", "sign")])
def test_equal_circuits_are_within_any_bound_that_is_not_negative(bound, reason):
    assert proving(f"(<= (distance X X) {bound})", f"(unit {schedule(1, 1)})") == reason


@pytest.mark.parametrize(
    "angle, other, assume, reason",
    [
        ("(* pi t)", "(* t pi)", [], None),
        ("(* pi t)", "pi", [], "sign"),  # true only at the point
        ("t", "t", [], "invalid"),
        ("(/ (* 0 pi) t)", "0", [], "side-condition"),
        ("(/ (* 0 pi) t)", "0", ["(!= t 0)"], "side-condition"),
        ("(/ (* 0 pi) t)", "0", ["(!= 0 t)"], None),
    ],
)
def test_parameters(angle, other, assume, reason):
    program, offer = qasm(f"(rz {angle} a)", qubits="a"), f"(unit {schedule(1, 1)})"
    assert proving(f"(== p (Phase {other}))", offer, real(*assume, t="1"), p=program) == reason


@pytest.mark.parametrize(
    "body",
    [
        "(measure a c) (if c ((reset a)) ())",
        "(measure a c) (if c () ((set k 1)))",
        "(measure a c) (block e (if c ((exit e)) ()) (x a))",
        "(measure a c) (while c (measure a c))",
        "(measure a c) (rz (int c) a)",
        "(measure a c) (x (at c a b))",
        "(set c 2)",
        "(while 1)",
        # Valid: no run divides by zero.
        "(measure a c) (if c ((if (/ 1 c) ((x a)) ())) ())",
        "(measure b c) (set k (/ 1 (- 1 c)))",
    ],
)
def test_what_measurements_cannot_be_deferred_past(monkeypatch, body):
    monkeypatch.setattr(limits, "CIRCUIT_NODES", 100)
    with pytest.raises(Limit):
        proving("(== p p)", "()", p=qasm(body, outputs="a c"))


def test_only_a_sole_result_is_dropped():
    offer = f"(unit {schedule(1, 0, middle='(forget 2)')})"
    assert proving("(== p I)", offer, p=qasm("(set c 1)", outputs="a c", qubits="a")) is None
    with pytest.raises(Limit):
        proving("(== p I)", offer, p=qasm("(measure b c)", outputs="a c"))


def doubling(head, first, depth):
    names = {f"d{k + 1}": f"({head} d{k} d{k})" for k in range(depth)}
    return {"define": {"d0": first, **names}}


@pytest.mark.parametrize("head, first", [("*", "I"), ("then", "I"), ("kron", "(eye 1)")])
def test_a_definition_is_built_once(head, first):
    claim = "(== (kron d80 (forget (eye 1))) I)" if first == "I" else "(== (kron d80 (forget I)) I)"
    assert proving(claim, f"(unit {schedule()})", doubling(head, first, 80)) is None


@pytest.mark.parametrize("head, first", [("*", "X"), ("then", "X"), ("kron", "I")])
def test_a_circuit_cannot_double_for_ever(monkeypatch, head, first):
    monkeypatch.setattr(limits, "GATES", 1000)
    with pytest.raises(Limit):
        proving("(== (forget d80) I)", "()", doubling(head, first, 80))


@pytest.mark.parametrize("head", ["*", "then"])
def test_a_definition_in_terms_of_itself(head):
    assert proving("(== d (forget I))", "()", {"define": {"d": f"({head} d d)"}}) == "invalid"


def test_a_vast_identity(monkeypatch):
    monkeypatch.setattr("qcheck_kernel.paths.sums.VARIABLES", 100)
    with pytest.raises(Limit):
        proving("(== (forget (eye (^ 2 1000))) (eye (^ 2 1000)))", "(unit ())")


@pytest.mark.parametrize("bound, reason", [("0", None), ("-1", "sign")])
def test_equal_circuits_are_no_closer_than_0(bound, reason):
    own = schedule(1, 1, variables=6)
    offer = f"(overlaps {own} {own} {own})"
    assert proving(f"(<= (distance m m) {bound})", offer, m=MEASURED) == reason


def test_a_fault_in_a_branch_that_no_run_takes_is_left_to_other_methods():
    """The bit is surely 0, so the program never divides by 1 - 1."""
    body = "(measure b c) (if (/ 1 (- 1 c)) ((x a)) ())"
    with pytest.raises(Limit, match="every branch"):
        proving("(== p p)", "()", p=qasm(body))


def test_an_input_may_use_every_symbol():
    """X moves |0⟩ to an orthogonal state, whatever the other qubits hold."""
    wires = "a b d e f g"
    sides = [
        circuit(parse(qasm(body, wires, wires, wires)), knowing().values) for body in ("(x a)", "")
    ]
    assert tactic_schedule(tuple(sides), "01+-ie", False, Budget(10**8)).value == ZERO


def test_forty_variables_at_once():
    head = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[40];'
    bodies = {"a": "h q; z q;", "b": "x q; h q;"}  # Z·H = H·X
    programs = {k: {"language": "qasm", "source": f"{head} {body}"} for k, body in bodies.items()}
    assert verdict_of("a == b", programs=programs) == "proved"
