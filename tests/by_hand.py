"""Certificates written by hand, so that the kernel is tested without the prover.

A context is the rest of a statement, with a `point` that meets its assumptions.
"""

import pytest

from qcheck_kernel import verdicts
from qcheck_kernel.errors import Limit, Rejected
from qcheck_kernel.rules.facts import Facts
from qcheck_kernel.trees import parse
from qcheck_kernel.witnesses import Witnesses

P0, P1, HALF = "(* |0> <0|)", "(* |1> <1|)", "(sqrt 1/2)"
# Zero, as (1 + √2)² = 3 + 2√2, though no rewriting cancels it.
HIDDEN_ZERO = "(+ (sqrt (+ 3 (* 2 (sqrt 2)))) -1 (- (sqrt 2)))"
PROGRAMS = {
    "look": "(process (initial s) (final zero one) (s (zero <0|) (one <1|)))",
    "trap": f"(process (initial q) (final f) (q (f {P0}) (q {P1})))",
    "coin": f"(process (initial s) (final f) (s (f {HALF}) (s {HALF})))",
    "growing": "(process (initial s) (final f) (s (f 1) (s (sqrt 2))))",
    "either": f"(process (initial a b) (final f) (a (f I)) (b (f {P0})))",
}


def real(*assume, **point):
    """The context of real parameters, each given with its value at the point."""
    return {"parameters": dict.fromkeys(point, "real"), "assume": list(assume), "point": point}


def _certificate(verdict, claim, context, everywhere, at):
    statement = {"claim": claim, "programs": PROGRAMS, **(context or {})}
    proof = {"everywhere": everywhere, "at": {"point": statement.pop("point", {}), **at}}
    return {"certificate": "1", "statement": statement, "verdict": verdict, "proof": proof}


def proof(claim, context=None, **witnesses):
    return _certificate("proved", claim, context, witnesses, {})


def refutation(claim, context=None, goal="(values ())", at=(), **vectors):
    at = {"counterexample": {"goal": goal, **vectors}, **dict(at)}
    return _certificate("refuted", claim, context, {}, at)


def knowing(*given, **witnesses):
    """Facts that assume each `(relation value)`."""
    facts = Facts(Witnesses(witnesses))
    for relation, value in map(parse, given):
        facts.assume(relation, facts.values.scalar(value))
    return facts


def reason_of(check, *arguments):
    """The reason with which a call is rejected, or None if it returns."""
    try:
        check(*arguments)
    except Rejected as error:
        return error.reason
    return None


def assert_rejected(certificate, reason, detail):
    """For the reasons that many conditions share, where the detail tells them apart."""
    with pytest.raises(Rejected) as caught:
        verdicts.check(certificate)
    assert caught.value.reason == reason
    assert detail in caught.value.detail


def assert_limit(owner, name, size, work, what=None):
    """The work is done if the limit of that name is `size`, and refused if it is one less."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(owner, name, size)
        work()
        patch.setattr(owner, name, size - 1)
        with pytest.raises(Limit, match=what):
            work()
