"""Plays, histories and consistency in Delbecque's qbit arena (section 2.2)."""

from itertools import product

import numpy as np
import pytest

from by_hand import P0, P1, assert_rejected, proof, refutation
from qcheck.tactics.vectors import to_numpy
from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.statement import read_statement
from qcheck_kernel.trees import parse
from qcheck_kernel.witnesses import Witnesses
from support import rejection

PAULI = {"X": np.array([[0, 1], [1, 0]]), "Y": np.array([[0, -1j], [1j, 0]]), "Z": np.diag([1, -1])}
PSI = np.array([[3], [4]]) * np.array([[1], [np.exp(1j * np.pi / 4)]]) / 5
RHO, HADAMARD = PSI @ PSI.conj().T, (PAULI["X"] + PAULI["Z"]) / np.sqrt(2)
CONTEXT = {
    "define": {
        **{f"M{p}": f"(measurement (/ (+ I {p}) 2) (/ (+ I (- {p})) 2))" for p in PAULI},
        "psi": "(* T (matrix (3/5) (4/5)))",
    },
    "programs": {
        "h": "(mcdata (inputs 1) (outputs 2) 0 qubits-first"
        " (X 2 (! s) (meas 1 s (angle 0) (E 1 2 (prep 2 x)))))"
    },
}


def value(text):
    statement = read_statement(proof("()", CONTEXT)["statement"])
    return to_numpy(verdicts.assuming(statement, Facts(Witnesses({}))).matrix(parse(text))).item()


def projector(name, answer):
    return (np.eye(2) + (-1) ** answer * PAULI[name]) / 2


def play(subject, ask, answers):
    return f"(play {subject} (= ask (list {ask})) (= answers (list {answers})))"


@pytest.mark.parametrize("answers", list(product((0, 1), repeat=3)))
def test_weights_follow_the_formulas_for_both_threadings(answers):
    p, q, r = map(projector, "YXZ", answers)
    asked = "MY MX MZ", " ".join(map(str, answers))
    fresh = np.prod([np.trace(each @ RHO) for each in (p, q, r)])
    assert np.isclose(value(play("psi (= threads fresh)", *asked)), fresh)
    assert np.isclose(value(play("psi", *asked)), np.linalg.norm(r @ q @ p @ PSI) ** 2)
    through = np.linalg.norm(r @ q @ p @ HADAMARD @ PSI) ** 2
    assert np.isclose(value(play("h (= input psi)", *asked)), through)


def test_the_functional_puts_the_first_history_on_the_left():
    expected = projector("X", 0) @ projector("Z", 0) @ RHO @ projector("Z", 1) @ projector("X", 0)
    plus = "(* |+> <+|)"
    found = value(f"(decoherence psi (list {P0} {plus}) (list {P1} {plus}))")
    assert np.isclose(found, np.trace(expected))
    assert found.imag


@pytest.mark.parametrize(
    ("quantity", "reason", "detail"),
    [
        (play("|0>", "MZ", ""), "invalid", "not answers"),
        (play("|0>", "MZ", "0 0"), "invalid", "not answers"),
        (play("|0>", "MZ", "2"), "invalid", "not answers"),
        (play("|0>", "MZ", "-1"), "invalid", "whole number"),
        ("(play |0> (= ask (list)))", "invalid", "expected a list"),
        (play("|0>", "Z", "0"), "invalid", "expected a measurement"),
        (play("|00>", "MZ", "0"), "invalid", "4 × 4 projector"),
        (play("|0>", f"(measurement {P0})", "0"), "side-condition", "sum to I"),
        (play("|0>", "(measurement)", "0"), "side-condition", "sum to I"),
        (play("|0>", "(measurement (/ I 2) (/ I 2))", "0"), "side-condition", "not a projector"),
        (play("(* 2 |0>)", "MZ", "0"), "side-condition", "norm 1"),
        (play("(matrix (2 0) (0 -1))", "MZ", "0"), "not-a-state", ""),
        (play("|0> (= input |0>)", "MZ", "0"), "invalid", "takes no input"),
        (play("|0> (= threads both)", "MZ", "0"), "invalid", "threads"),
        (play("h", "MZ", "0"), "invalid", "needs an input"),
        (play("h (= input |00>)", "MZ", "0"), "invalid", "needs an input"),
        (play("h (= input |0>) (= threads fresh)", "MZ", "0"), "invalid", "shared threads"),
        (f"(decoherence |0> (list {P0}) (list))", "invalid", "differ in length"),
        # Idempotent, but not Hermitian.
        ("(decoherence |0> (list (matrix (1 1) (0 0))) (list I))", "side-condition", "projector"),
    ],
)
def test_each_side_condition(quantity, reason, detail):
    assert_rejected(proof(f"(== {quantity} {quantity})", CONTEXT), reason, detail)


def test_consistency_is_not_only_about_real_parts():
    claim = "(consistent (* S |+>) (= ask (list MZ MX)))"  # the functional is ±i/4
    assert rejection(proof(claim, CONTEXT)) == "sign"
    at = {"precision": "64"}
    assert rejection(refutation(claim, CONTEXT, "(histories (0 0) (1 0))", at)) is None
    assert rejection(refutation(claim, CONTEXT, "(histories (0 0) (0 0))", at)) == "no-such-goal"
    orthogonal = refutation(claim, CONTEXT, "(histories (0 0) (0 1))", at)
    assert rejection(orthogonal) == "no-counterexample"


def test_too_many_histories_are_refused_before_they_are_listed():
    with pytest.raises(Limit):
        verdicts.check(proof(f"(consistent |0> (= ask (list {'MZ ' * 60})))", CONTEXT))
