"""The deepest unfolding is tried only where it could settle more than the summaries did."""

import pytest

from qcheck.tactics import prover
from qcheck.tactics.search import Effort
from term_claims import settled
from written_terms import COIN

# Ends with the least p = 1/2 + p³/2.
BRANCHING = f"letrec f (u: 1): 1 = if {COIN} then skip else (f skip; f skip; f skip) in f skip"
# Calls nest here too, but only as deep as the list is long.
TREE = f"""
letrec f (l: list 1): bit = match split l with inl u -> {COIN}
  | inr p -> let (u, r) = p in if f r then {COIN} else ff
in f (cons skip (cons skip nil))
"""
RETRY = f"letrec f (b: bit): 1 = if {COIN} then skip else f (if b then ff else tt) in f ff"


@pytest.mark.parametrize(
    "source, claim, verdict, deepest",
    [
        (BRANCHING, "prob(p) == (sqrt(5) - 1)/2", "unknown", 4),
        (TREE, 'prob(p, outcome="tt") == 1/8', "proved", 16),
        (RETRY, "steps(p) == 2", "proved", 16),
    ],
)
def test_deepest_effort(source, claim, verdict, deepest, monkeypatch):
    tried = []

    class Attempt(prover.Attempt):
        def decide(self):
            tried.append(self.effort.explore)
            return super().decide()

    monkeypatch.setattr(prover, "Attempt", Attempt)
    monkeypatch.setattr(prover, "EFFORTS", (Effort(1), Effort(4, summarise=True), Effort(16)))
    assert (settled(claim, p=source).verdict, max(tried)) == (verdict, deepest)


def test_bounds_closer_than_floats_do_not_read_as_one_number(monkeypatch):
    monkeypatch.setattr(prover, "EFFORTS", (Effort(64),))
    source = f"letrec f (u: 1): 1 = if {COIN} then skip else (f skip; skip) in f skip"
    assert "[0.999999999999, 1]" in settled("prob(p) == 1", p=source).detail  # 1 - 2⁻⁶⁴ and 1
