"""In MCdata, `X` and `Z` are commands before a bracket, and signals elsewhere."""

import pytest

from term_claims import check

MCDATA = {"language": "mcdata", "inputs": "1"}


@pytest.mark.parametrize(
    "source, claim",
    [
        ("prep[2] X[1] true x", "p == kron(X, |+>)"),
        ("E[1,2] Z [2] true prep[2] x", "p == CZ*kron(I, |->)"),
        ("X[2] !X X[2] false meas[1] X 0 E[1,2] prep[2] x", "p == H"),
    ],
)
def test_a_correction_may_follow_any_command(source, claim):
    check(claim, True, MCDATA, p=source)
