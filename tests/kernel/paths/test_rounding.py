"""`round` moves an angle, and the claim's bound must pay for it."""

import math
import random

import pytest

import path_cases as cases
from path_schedules import qasm
from qcheck.tactics.prover import Attempt, Unknown
from qcheck.tactics.search import Effort
from qcheck_kernel.errors import Limit
from support import rejection, verdict_of

ENDING = "(join) (close)"


def certificate(claim, body, steps, verdict="proved", **block):
    statement = {"claim": claim, "programs": {"p": qasm(body, qubits="a"), "q": qasm(qubits="a")}}
    statement["parameters"] = {"t": "angle"}
    block = {"method": "paths", "precision": "64", **block}
    block = {key: value for key, value in block.items() if value}
    at = {"point": {"t": "0"}}
    if verdict == "proved":
        block["offers"] = {"(equal (goal channels))": f"(unit ({steps}))"}
    else:
        at |= block | {"counterexample": {"goal": "channels"}}
        at["offers"] = {"different": f"((input e) ({steps}) left ())"}
    proof = {"everywhere": block, "at": at}
    return {"certificate": "1", "statement": statement, "verdict": verdict, "proof": proof}


# Phase(0.1) is 2·sin(0.05) = 0.099958… from the identity.
@pytest.mark.parametrize(
    "bound, body, step, more, reason",
    [
        ("0.09996", "(p 0.1 a)", "(round 2 0)", {}, None),
        ("0.09995", "(p 0.1 a)", "(round 2 0)", {}, "sign"),
        ("0", "(p 1e-40 a)", "(round 2 0)", {}, "sign"),
        ("0.09996", "(p (+ 0.1 (* 2 pi)) a)", "(round 2 0)", {}, None),
        ("0.09996", "(p -0.1 a)", "(round 2 4)", {}, None),
        ("1.9", "(p 0.1 a)", "(round 2 1)", {}, "sign"),  # paid for, but S is not the identity
        ("1", "(p 0.1 a)", "(round 3 0)", {}, "no-such-gadget"),
        ("1", "(p 0.1 a)", "(round 2 0) (round 2 0)", {}, "no-such-gadget"),
        ("1", "(p 0.1 a)", "(expand) (round 2 0)", {}, "schedule"),
        ("1", "(p 0.1 a)", "(round 2 0)", {"precision": ""}, "rounding"),
        ("1", "(p (arccos 0.999) a)", "(round 2 0)", {"precision": "0"}, "sign"),
        ("3", "(p t a)", "(round 2 0)", {}, "rounding"),
    ],
)
def test_rounding(bound, body, step, more, reason):
    steps = f"(left 1) {step} {ENDING} (finish 1 2)"
    assert rejection(certificate(f"(<= (distance p q) {bound})", body, steps, **more)) == reason


@pytest.mark.parametrize("bound, reason", [("0.19992", None), ("0.19991", "sign")])
def test_errors_add_up_whatever_their_signs(bound, reason):
    steps = f"(left 1) (round 2 0) (left 1) (round 2 0) {ENDING} (finish 1 2)"
    claim = f"(<= (distance p q) {bound})"
    assert rejection(certificate(claim, "(p 0.1 a) (p -0.1 a)", steps)) == reason


def test_a_refutation_may_not_round():
    steps = f"(left 1) (round 2 1) (left 1) {ENDING} (finish 1 2)"
    forged = certificate("(== p q)", "(p 0.1 a) (p -0.1 a)", steps, "refuted")
    assert rejection(forged) == "schedule"


def test_a_proved_bound_is_above_what_numpy_sees(monkeypatch):
    monkeypatch.setitem(cases.ANGLES, "0.004", 0.004)
    proved = 0
    for seed in range(40):
        rng = random.Random(seed)
        p, _ = cases.random_pair(rng, "clifford+t", dynamic=False)
        body = cases.rewritten(rng, p[5:])
        for _ in range(rng.randint(1, 3)):
            body.insert(rng.randint(0, len(body)), ("rx", "0.004", rng.choice(p[1][1:])))
        q, bound = (*p[:5], *body), rng.choice(["0.003", "0.009", "0.013"])
        statement = cases.statement_of(p, q, f"(<= (distance p q) {bound})")
        try:
            verdict = Attempt(statement, Effort(method="paths")).decide().verdict
        except (Unknown, Limit):
            continue
        # Two pure states are 2·√(1 - overlap) apart, which the diamond distance is at least.
        seen = 2 * math.sqrt(abs(1 - cases.overlap(p, q, "e" * (len(p[3]) - 1))))
        assert verdict == "refuted" or seen <= float(bound), seed
        proved += verdict == "proved"
    assert proved >= 10


@pytest.mark.parametrize("share, expected", [(1.001, "proved"), (3, "proved"), (0.999, "refuted")])
def test_one_rounded_angle_may_take_the_whole_bound(share, expected):
    """Too wide for matrices. H·Rx(θ) = Rz(θ)·H, and Rz(δ) is 2·sin(δ/2) from the identity."""
    head = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[12];'
    bodies = {"a": "h q; s q[0];", "b": "rx(1.5708) q[0]; h q;"}
    programs = {k: {"language": "qasm", "source": f"{head} {body}"} for k, body in bodies.items()}
    bound = share * 2 * math.sin((1.5708 - math.pi / 2) / 2)
    assert verdict_of(f"distance(a, b) <= {bound:.15f}", programs=programs) == expected


def test_an_error_that_the_precision_cannot_enclose_is_not_left_out():
    steps = f"(left 1) (round 2 0) {ENDING} (finish 1 2)"
    forged = certificate("(<= (distance p q) 1)", "(p (/ (arccos 1/3) 2) a)", steps, precision="0")
    assert rejection(forged) == "rounding"
