"""Sums over paths against numpy. QCHECK_PATH_SEEDS sets the number of cases of each kind."""

import os
import random

import pytest

import path_cases as cases
from qcheck.certificates import certificate_text
from qcheck.tactics.constants import approximate
from qcheck.tactics.paths import schedules
from qcheck.tactics.paths.plans import Plan
from qcheck.tactics.prover import Attempt, Unknown
from qcheck.tactics.search import Effort
from qcheck_kernel import documents, verdicts
from qcheck_kernel.errors import Limit

SEEDS = int(os.environ.get("QCHECK_PATH_SEEDS", 130))
KINDS = [(kind, dynamic) for kind in cases.GATE_SETS for dynamic in (False, True)]


def verdict(statement, method):
    try:
        decision = Attempt(statement, Effort(method=method)).decide()
    except (Unknown, Limit):
        return "unknown"
    text = certificate_text(statement, decision.verdict, decision.proof)
    return verdicts.check(documents.load(text.encode()))[1]


@pytest.mark.parametrize("expanded", [False, True], ids=["parities", "polynomials"])
@pytest.mark.parametrize("kind, dynamic", KINDS)
def test_overlaps_have_their_true_values(kind, dynamic, expanded):
    values = []
    for seed in range(SEEDS):
        rng = random.Random(f"{kind} {seed}")
        p, q = cases.random_pair(rng, kind, dynamic)
        given = "".join(rng.choices("01+-ieeeee", k=len(p[3]) - 1))
        plan = Plan(cases.circuits_of(p, q), given, False, 10**6)
        try:
            if expanded:
                plan.do("expand")
            value = approximate(schedules.evaluate(plan).value)
        except Limit:
            assert kind != "clifford", seed
            continue
        assert value == pytest.approx(cases.overlap(p, q, given), abs=1e-9), seed
        values.append(round(value.real, 6))
    assert len(values) > 0.7 * SEEDS
    assert len(set(values)) >= 4


@pytest.mark.parametrize("kind, dynamic", KINDS)
def test_verdicts_agree_with_matrices(kind, dynamic):
    found = []
    for seed in range(SEEDS):
        p, q = cases.random_pair(random.Random(f"verdict {kind} {seed}"), kind, dynamic)
        found.append(verdict(cases.statement_of(p, q), "paths"))
        assert found[-1] in ("proved" if cases.equal(p, q) else "refuted", "unknown"), seed
    assert found.count("unknown") <= (0 if kind == "clifford" else SEEDS // 20)
    assert min(found.count("proved"), found.count("refuted")) > SEEDS // 8


@pytest.mark.parametrize("kind, dynamic", KINDS)
def test_the_graph_of_a_circuit_agrees_too(kind, dynamic):
    for seed in range(SEEDS // 10):
        p, q = cases.random_pair(random.Random(f"graph {kind} {seed}"), kind, dynamic)
        expected = "proved" if cases.equal(p, q) else "refuted"
        assert verdict(cases.statement_of(p, q), "") == expected, seed
