"""A circuit's formation rules, integers, control flow and registers, from trees written by hand."""

import numpy as np
import pytest

from by_hand import proof, reason_of, refutation
from circuit_matrices import operator_of
from path_cases import circuits_of
from path_schedules import qasm
from qcheck_kernel import verdicts
from qcheck_kernel.circuits.integers import evaluate
from qcheck_kernel.errors import Invalid, Limit
from qcheck_kernel.trees import parse


def proving(claim, program):
    return reason_of(verdicts.check, proof(claim, {"programs": {"p": program}}))


def formation(program):
    against = refutation("(wellformed p)", {"programs": {"p": program}}, "formation")
    reasons = proving("(wellformed p)", program), reason_of(verdicts.check, against)
    meanings = {(None, "no-such-goal"): "good", ("sign", None): "ill", ("invalid",) * 2: "invalid"}
    return meanings[reasons]


@pytest.mark.parametrize(
    "body, expected",
    [
        ("(cx (at k a b) (at c a b))", "good"),
        ("(cx (at k a b) (at ghost a b))", "ill"),
        ("(ctrl (at k a b) (x (at ghost a b)))", "ill"),
        ("(rz (int k) (at ghost a b))", "ill"),
        ("(rz (int k) (at (junk) a b))", "invalid"),
        ("(measure (at ghost a b) c)", "ill"),
        ("(x (at k a ghost))", "ill"),
        ("(x (at))", "ill"),
        ("(rz (/ pi (+ (int k) (int 2))) a)", "good"),
        ("(rz (/ pi (int k)) a)", "good"),  # a fault only if it is run
        ("(rz (* (int k) (int ghost)) a)", "ill"),
        ("(rz (* (int k) ghost) a)", "invalid"),
        ("(rz (junk (int k)) a)", "invalid"),
        ("(rz (int k k) a)", "invalid"),
        ("(rz i a)", "invalid"),
        ("(rz a)", "ill"),
        ("(cx a a)", "ill"),
        ("(negctrl a (x a))", "ill"),
        ("(c a)", "ill"),
        ("(inv (reset a))", "ill"),
        ("(reset a c)", "ill"),
        ("(measure a c k)", "ill"),
        ("(measure a b)", "ill"),
        ("(measure c)", "ill"),
        ("(set a 1)", "ill"),
        ("(set c a)", "ill"),
        ("(if 0 ((x ghost)) ())", "ill"),
        ("(while ghost)", "ill"),
        ("(block e) (exit e)", "ill"),
        ("(set c (+ 1))", "invalid"),
        ("(set c ())", "invalid"),
        ("()", "invalid"),
        ("x", "invalid"),
    ],
)
def test_formation_of_statements(body, expected):
    assert formation(qasm(body)) == expected


@pytest.mark.parametrize(
    "keys, expected",
    [
        ({"qubits": "a a"}, "ill"),
        ({"variables": "a"}, "ill"),
        ({"inputs": "a a"}, "ill"),
        ({"inputs": "c"}, "ill"),
        ({"outputs": "c c"}, "ill"),
        ({"outputs": "ghost"}, "ill"),
        ({"variables": "1"}, "invalid"),
        ({"variables": "()"}, "invalid"),
    ],
)
def test_formation_of_declarations(keys, expected):
    assert formation(qasm(**keys)) == expected


@pytest.mark.parametrize(
    "text, expected",
    [
        ("(/ -7 2)", -3),
        ("(% -7 2)", -1),
        ("(% 7 -2)", 1),
        ("(>> -7 1)", -4),
        ("(unsigned 3 -1)", 7),
        ("(signed 3 4)", -4),
        ("(signed 3 3)", 3),
        ("(bits 1 1 0)", 3),
        ("(bits)", 0),
        ("(if 0 (/ 1 0) 5)", 5),
        ("(** -1 8191)", -1),
        ("(>> (** 2 8191) 8190)", 2),
        ("(% 1 0)", Invalid),
        ("(** 2 -1)", Invalid),
        ("(<< 1 -1)", Invalid),
        ("(signed 0 1)", Invalid),
        ("(** 2 8192)", Limit),
        (f"(** {'9' * 4000} 8192)", Limit),
        ("(** 9 (** 9 9))", Limit),
        ("(<< 1 99999999999)", Limit),
        ("(bits 0 (** 2 8191))", Limit),
    ],
    ids=lambda value: str(value)[:30],
)
def test_integers(text, expected):
    if isinstance(expected, int):
        assert evaluate(parse(text), {}) == expected
    else:
        with pytest.raises(expected):
            evaluate(parse(text), {})


COUNT = "(set k (+ k 1))"


@pytest.mark.parametrize(
    "body, bits",
    [
        ("(set k 1) (x (at k a b))", "01"),
        ("(x a) (x b) (set k 1) (reset (at k a b))", "10"),
        # In these, what is read later must survive a node.
        ("(x a) (h b) (reset b) (reset (at 1 a b))", "10"),
        ("(set k 1) (h b) (reset b) (rx (* pi (int k)) a)", "10"),
        ("(set k 1) (h b) (reset b) (set c k) (if c ((x a)) ())", "10"),
        ("(set k 1) (h b) (reset b) (if c () ((x (at k a b))))", "01"),
        ("(x a) (h b) (reset b) (negctrl a (x b)) (reset a)", "00"),
        ("(x b) (set c 1) (h a) (reset a) (measure (at c a b) c) (if c ((x a)) ())", "11"),
        (f"(while (< k 3) {COUNT} (x a))", "10"),
        (f"(while (< k 2) (if c ((x b)) ()) (set c 1) {COUNT})", "01"),
        (f"(block e (while 1 {COUNT} (x a) (if (== k 3) ((exit e)) ()) (x b)))", "10"),
        ("(block e (block e (exit e) (x a)) (x b))", "01"),
        ("(block e (block f (exit e)) (x a)) (x b)", "01"),
        ("(h a) (measure a c) (if c ((x a)) ((gphase 1))) (x b)", "01"),
        ("(h a) (measure a c) (x a) (if c () ((if (== c 0) ((x a)) ((x b)))))", "00"),
    ],
)
def test_control_flow_means_the_same_in_a_graph_and_a_circuit(body, bits):
    program = qasm(body, "", "a b")
    assert proving(f"(== p |{bits}>)", program) is None
    circuit, _ = circuits_of(parse(program), parse(program))
    chances = (abs(operator_of(circuit).reshape(-1, 4)) ** 2).sum(axis=0)
    assert np.allclose(chances, np.eye(4)[int(bits, 2)])


@pytest.mark.parametrize(
    "body",
    ["(x (at -1 a b))", "(x (at 2 a b))", "(cx a (at k a b))", "(rz (/ 1 (int k)) a)", "(set c 2)"],
)
def test_faults_at_run_time(body):
    assert proving("(== p p)", qasm(body, outputs="a c")) in ("invalid", "side-condition")


@pytest.mark.parametrize(
    "body", ["(if c ((if (/ 1 c) ((x a)) ())) ())", "(set k (/ 1 c)) (if c ((x a)) ())"]
)
def test_a_fault_that_no_run_reads_is_no_fault(body):
    assert proving("(== p |0>)", qasm(f"(h a) (measure a c) {body}", "")) is None


@pytest.mark.parametrize("limit", ["limits.CIRCUIT_NODES", "circuits.lowering.AREA"])
def test_a_graph_is_bounded(monkeypatch, limit):
    monkeypatch.setattr(f"qcheck_kernel.{limit}", 10)
    with pytest.raises(Limit):
        proving("(== p I)", qasm(f"(while (< k 20) {COUNT})"))


@pytest.mark.parametrize(
    "subject, settings, chance",
    [
        ("p", "(c 1)", "1/2"),
        ("p", "(c 3)", "1/2"),
        ("p", "(c 2)", "0"),
        ("p", "(c[0] 1)", "1"),
        ("p", "(c[1] 0) (d[1] 0)", "1/2"),
        ("(then (eye 1) p)", "(c 1)", "1/2"),
        ("p", "(c 4)", None),
        ("p", "(c -1)", None),
        ("p", "(c 1) (c[0] 1)", None),
        ("p", "(d 0)", None),  # only part of it is a result
        ("p", "(d[0] 0)", None),
        ("p", "(c)", None),
        ("p", "((c) 1)", None),
        ("(forget p)", "(c 1)", None),
        ("(kron p p)", "(c 1)", None),
    ],
)
def test_registers(subject, settings, chance):
    body = "(set c[0] 1) (h a) (measure a c[1])"
    program = qasm(body, "", "c[1] d[1] c[0]", "a", "c[0] c[1] d[0] d[1]")
    claim = f"(== (prob {subject} (= outcome (where {settings}))) {chance or 0})"
    assert proving(claim, program) == (None if chance else "invalid")
